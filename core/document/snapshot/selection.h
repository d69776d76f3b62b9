#pragma once

#include "core/sms/reassembly/received.h"

namespace ems::ui {

/// The one selection that runs through editor, preview, hex and tree.
struct Selection {
    ContentRange content;
    std::vector<PartBits> bits;      ///< All that light up.
    std::optional<PartBits> focus;   ///< The bits whose field is shown.
    std::vector<PixelPlace> pixels;  ///< Within the object that `content` is, when only some are meant.
    std::size_t part = 0;            ///< The part to keep in view.
};

/// An empty range lights nothing, and only picks the part.
Selection selectContent(const Received& received, ContentRange range);
Selection selectBits(const Received& received, const PartBits& place);

/// The lit bits of one octet of a part.
std::uint8_t litMask(const Selection& selection, std::size_t part, std::size_t octetIndex);

}  // namespace ems::ui
