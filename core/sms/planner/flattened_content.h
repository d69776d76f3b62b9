#pragma once

#include "core/sms/message/link.h"
#include "core/sms/message/message.h"
#include "core/sms/planner/plan_cache.h"

namespace ems {

/// An object that is sent in header elements.
struct PlannedObject {
    const Object* object = nullptr;
    std::size_t position = 0;      ///< In the content.
    std::size_t textPosition = 0;  ///< The characters of the sent text before it.
    /// Null where it cannot be an extended object.
    std::shared_ptr<PackedMedia> packed;
    /// The index of the first identical object, which this one could reuse; otherwise its own index.
    std::size_t firstIdentical = 0;
    std::size_t section = 0;  ///< The number of cuts before it.
};

/// Characters of one style with no object between them.
struct StyledSpan {
    std::size_t begin = 0;
    std::size_t end = 0;
    TextStyle style;
};

/// A cut that has content on both sides.
struct PlannedCut {
    std::size_t character = 0;  ///< The characters of the sent text before it.
    std::size_t objects = 0;    ///< The planned objects before it.
    bool operator==(const PlannedCut&) const = default;
};

/// A message's content split into the text to send and the objects, before any encoding is chosen.
struct FlattenedContent {
    std::u16string text;  ///< Includes the text of links, and an 8-bit payload as Latin-1.
    std::vector<StyledSpan> spans;
    std::vector<PlannedObject> objects;
    std::vector<PlannedCut> cuts;
    TextStyle defaultStyle;  ///< Unless it is plain, a default format at the start sets it.
    /// The first object of a last line without text, if that line needs a default format of its own.
    std::optional<std::size_t> alignedObject;
    TextAlignment lastLineAlignment = TextAlignment::Default;

    /// The size of the element that text in this style needs.
    std::size_t formatOctetsOf(const TextStyle& style) const {
        return style == defaultStyle ? 0 : sizeOf(TextFormat{.style = style});
    }
};

/// The message must have passed checkSendable() and must outlive the result.
FlattenedContent flattenContent(const Message& message, PlanCache& cache);

/// A text in the units of one codec.
class EncodedText {
public:
    /// The codec must have every character, and `text` must outlive this.
    EncodedText(std::u16string_view text, const TextCodec& codec);

    const TextCodec& codec() const { return m_codec; }
    std::u16string_view text() const { return m_text; }

    /// Of the characters from `begin` to `end`.
    ByteSpan units(std::size_t begin, std::size_t end) const;
    std::size_t bits(std::size_t begin, std::size_t end) const;

    /// The furthest position up to `end` for which the text from `begin` fits in `room` bits. Never splits an
    /// escape pair or a surrogate pair.
    std::size_t fittingEnd(std::size_t begin, std::size_t end, std::size_t room) const;

private:
    std::size_t unitsBefore(std::size_t character) const;

    std::u16string_view m_text;
    TextCodec m_codec;
    Bytes m_units;
    std::vector<std::size_t> m_escaped;  ///< The characters that take an escape.
};

}  // namespace ems
