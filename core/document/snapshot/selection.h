#pragma once

#include "core/sms/reassembly/decoded_message.h"

namespace ems::ui {

/// The selection shared by the editor, the preview, the hex view and the field tree.
struct MessageSelection {
    ContentRange content;
    std::vector<PartBits> bits;         ///< All highlighted bits.
    std::optional<PartBits> focus;      ///< The bits whose field is shown.
    std::vector<PixelPosition> pixels;  ///< Set if only some pixels of the object in `content` are selected.
    std::size_t part = 0;               ///< The part to keep in view.
};

/// An empty range highlights nothing, and only selects the part.
MessageSelection selectContent(const DecodedMessage& decoded, ContentRange range);
MessageSelection selectBits(const DecodedMessage& decoded, const PartBits& place);

/// The highlighted bits in one octet of a part.
std::uint8_t highlightMask(const MessageSelection& selection, std::size_t part, std::size_t octetIndex);

}  // namespace ems::ui
