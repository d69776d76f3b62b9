#pragma once

#include "core/sms/message/message.h"
#include "core/sms/planner/plan_cache.h"

namespace ems {

/// An object that has header elements.
struct Subject {
    const Object* object = nullptr;
    std::size_t position = 0;   ///< In the content.
    std::size_t character = 0;  ///< The characters of the sent text before it.
    /// Null where it cannot be an extended object.
    std::shared_ptr<PackedMedia> packed;
    /// The first subject that this one could be a reuse of; else itself.
    std::size_t first = 0;
};

/// Characters of one style with no object between them.
struct Passage {
    std::size_t begin = 0;
    std::size_t end = 0;
    TextStyle style;
};

/// A message's content as the text that is sent and the objects beside it, before any coding is chosen.
struct Manuscript {
    std::u16string text;  ///< With that of links, and with a payload as Latin-1.
    std::vector<Passage> passages;
    std::vector<Subject> subjects;
};

/// For a message that has passed checkSendable(), and that outlives the result.
Manuscript manuscriptOf(const Message& message, PlanCache& cache);

/// Title, a space and the URL (9.2.3.24.12).
std::u16string sentTextOf(const Link& link);

/// A text in the units of one codec.
class CodedText {
public:
    /// The codec must have every character, and `text` must outlive this.
    CodedText(std::u16string_view text, const TextCodec& codec);

    const TextCodec& codec() const { return m_codec; }
    std::u16string_view text() const { return m_text; }

    /// Of the characters from `begin` to `end`.
    ByteSpan units(std::size_t begin, std::size_t end) const;
    std::size_t bits(std::size_t begin, std::size_t end) const;

    /// How far towards `end` the text from `begin` gets within `room` bits. No pair is split.
    std::size_t reach(std::size_t begin, std::size_t end, std::size_t room) const;

private:
    std::size_t unitsBefore(std::size_t character) const;

    std::u16string_view m_text;
    TextCodec m_codec;
    Bytes m_units;
    std::vector<std::size_t> m_escaped;  ///< The characters that take an escape.
};

}  // namespace ems
