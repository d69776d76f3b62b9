#pragma once

#include "core/sms/planner/allowance.h"
#include "core/sms/planner/basic_form.h"
#include "core/sms/planner/manuscript.h"

namespace ems {

/// The concatenation element.
enum class Joining : std::uint8_t { None, Narrow, Wide };

/// How an object travels, from what the most handsets show to what the fewest do. An extended object that has
/// been sent before is a reuse.
enum class Carriage : std::uint8_t { Basic, Plain, Compressed };

/// One for each subject.
using Assignment = std::vector<Carriage>;

/// What all segments of a message share, and what that leaves each object.
struct Setting {
    std::shared_ptr<const CodedText> text;
    std::uint8_t dcs = 0;
    Joining joining = Joining::None;
    /// The concatenation element, where there is one, comes first; it is numbered when it is written.
    std::vector<Element> everySegment;
    std::size_t segmentBits = 0;
    /// What `everySegment` and the header's length octet leave of those.
    std::size_t freeBits = 0;
    /// For each subject; null where it has to be an extended object.
    std::vector<std::shared_ptr<const BasicForm>> forms;
    bool extendedObjects = false;
    bool columns = false;  ///< See withColumns().

    /// The octets that an empty segment has for elements.
    std::size_t room() const { return freeBits / 8; }

    /// What a group of a subject's form saves where it shares a segment with the group before.
    std::size_t sharedOctets(std::size_t subject, std::size_t group) const;
};

std::vector<Element> everySegmentOf(const Envelope& envelope, const TextCodec& codec, Joining joining);

/// The octets that a segment has for elements beside those.
std::size_t roomForElements(std::span<const Element> everySegment, std::size_t segmentBits);

/// Makes the settings of one message.
class SettingMaker {
public:
    SettingMaker(const Message& message, const Manuscript& manuscript, const Bearer& bearer);

    /// Nothing, without an error, where the message is sure to need another concatenation element.
    Result<std::optional<Setting>> make(const std::shared_ptr<const CodedText>& text, Joining joining);

private:
    Result<std::shared_ptr<const BasicForm>> formOf(std::size_t index, std::size_t room);
    std::optional<Problem> findLackOfRoom(const Setting& setting) const;
    bool hasElements() const;

    const Message& m_message;
    const Manuscript& m_manuscript;
    const Bearer& m_bearer;
    /// Forms that are one group and exact, and so the same wherever they fit.
    std::vector<std::shared_ptr<const BasicForm>> m_whole;
};

}  // namespace ems
