#pragma once

#include "core/sms/planner/plan.h"
#include "core/sms/reassembly/decoded_message.h"

/// What each segment of a message holds, for the window, the report and emsc.
namespace ems {

/// A share of a segment's user data.
struct SegmentBlock {
    enum class Kind : std::uint8_t { Header, Styles, Text, Object };

    Kind kind = Kind::Header;
    std::size_t bits = 0;
    ContentRange content;            ///< Empty for the header and the styles.
    std::u16string text;             ///< Of a block of text.
    const Object* object = nullptr;  ///< Points into the decoded message.
    std::size_t objectNumber = 0;    ///< Among the objects of the message, from 0.
    std::size_t piece = 0;           ///< Among the blocks of this object, from 0.
    std::size_t pieces = 1;

    bool continuesEarlier() const { return piece > 0; }
    bool goesOn() const { return piece + 1 < pieces; }
};

struct SegmentOverview {
    /// The header, the styles, and then text and objects in the order of the content.
    std::vector<SegmentBlock> blocks;
    std::size_t usedOctets = 0;
    std::size_t roomOctets = kUserDataOctets;
    Phrase endReason;
};

/// One for each part. `decoded` must have been read with Explain::Yes. `plan` is null for PDUs from
/// elsewhere.
std::vector<SegmentOverview> overviewOf(const DecodedMessage& decoded, const Plan* plan);

/// The text on one line, or a short name such as "Picture 2/4".
Phrase labelOf(const SegmentBlock& block);
/// In full, with its size.
Phrase describe(const SegmentBlock& block);

}  // namespace ems
