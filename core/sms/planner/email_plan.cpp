#include "core/sms/planner/email_plan.h"

#include "core/sms/planner/alphabet_choice.h"
#include "core/sms/planner/flattened_content.h"
#include "core/sms/planner/plan_problems.h"
#include "core/sms/planner/segment_parameters.h"
#include "core/sms/planner/separate_messages.h"
#include "core/sms/tpdu/email.h"

#include <algorithm>

namespace ems {

namespace {

constexpr ProblemKind kNotForChain{"email-chain", Severity::Error, "3.8.3",
                                   say("Problem", "Only the plain text of a message can be chained with “+”: "
                                                  "no styles, objects or e-mail header element.")};
constexpr ProblemKind kPlusInChain{
    "email-chain", Severity::Error, "3.8.3",
    say("Problem", "A text that is chained with “+” can neither start nor end with that sign.")};

bool isEmailHeader(const Element& element) {
    return std::holds_alternative<EmailHeader>(element);
}

/// In the units of the body.
std::size_t countedHeaderUnits(std::span<const PackedSegment> segments, const TextCodec& codec) {
    std::u16string text;
    for (const PackedSegment& segment : segments)
        text += codec.decode(segment.userData.body);
    Bytes units;
    codec.encode(std::u16string_view(text).substr(0, emailHeaderLengthOf(text)), units);
    return units.size();
}

bool canBeChained(const Message& message) {
    const auto isPlainText = [](const ContentItem& item) {
        const auto* run = std::get_if<TextRun>(&item);
        return run && run->style.isPlain();
    };
    return traitsOf(message.envelope.head.type()).isMessage && !message.envelope.nokia &&
           std::ranges::all_of(message.content, isPlainText) &&
           std::ranges::none_of(message.envelope.elements, isEmailHeader, &ExtraElement::element);
}

/// The bits that a message leaves for text.
std::size_t textBitsIn(const Message& message, const TextCodec& codec, bool first) {
    const Envelope& envelope = message.envelope;
    std::size_t octets = sizeOf(commonElementsOf(envelope, codec, ConcatReference::None));
    for (const ExtraElement& extra : envelope.elements)
        octets += extra.once && first ? sizeOf(extra.element) : 0;
    return codec.bitsPerUnit() *
           static_cast<std::size_t>(std::max(
               0, UserDataUsage{codec.alphabet(), octets, 0, message.options.segmentOctets}.freeUnits()));
}

/// Empty if the header leaves no room.
std::vector<std::u16string> chainedTexts(const EncodedText& text, const Message& message) {
    const std::size_t plus = text.codec().unitsFor(u'+') * text.codec().bitsPerUnit();
    const std::size_t size = text.text().size();
    std::vector<std::u16string> texts;
    for (std::size_t begin = 0, end = 0; texts.empty() || begin < size; begin = end) {
        const std::size_t room = textBitsIn(message, text.codec(), texts.empty());
        const std::size_t opening = texts.empty() ? 0 : plus;
        const bool last = opening + text.bits(begin, size) <= room;
        end = last ? size : text.fittingEnd(begin, size, room - std::min(room, opening + plus));
        if (const std::size_t space = text.text().substr(0, end + 1).rfind(u' ');
            !last && message.options.cutAtWords && space > begin && space < end)
            end = space + 1;
        if (end == begin && !last)
            return {};
        texts.push_back((texts.empty() ? u"" : u"+") +
                        std::u16string(text.text().substr(begin, end - begin)) + (last ? u"" : u"+"));
    }
    return texts;
}

}  // namespace

void shareOutEmailHeader(std::span<PackedSegment> segments, const TextCodec& codec) {
    const std::size_t unit = codec.alphabet() == Alphabet::Ucs2 ? 2 : 1;
    std::optional<std::size_t> counted;
    std::size_t before = 0;
    for (PackedSegment& segment : segments) {
        const std::size_t own = segment.userData.body.size() / unit;
        for (Element& element : segment.userData.header) {
            auto* header = std::get_if<EmailHeader>(&element);
            if (!header)
                continue;
            if (!header->length && !counted)
                counted = countedHeaderUnits(segments, codec) / unit;
            const std::size_t whole = header->length ? *header->length : *counted;
            const std::size_t left = whole - std::min(whole, before);
            // The last segment keeps a length that is too great, for the check to find.
            header->length = octet(std::min(left, &segment == &segments.back() ? 0xFF : own));
        }
        before += own;
    }
}

Plan planEmailChain(const Message& message) {
    if (!canBeChained(message))
        return failedPlan({kNotForChain().at({.key = "envelope.emailChain"})});
    const auto codecs = codecsFor(message);
    if (!codecs)
        return failedPlan({codecs.error()});
    const std::u16string text = plainText(message.content);
    const auto texts = chainedTexts(EncodedText(text, codecs->front()), message);
    if (texts.empty())
        return failedPlan(
            {problem::kHeaderFull(kUserDataOctets - textBitsIn(message, codecs->front(), true) / 8)});
    if (texts.size() > 1 && (text.starts_with(u'+') || text.ends_with(u'+')))
        return failedPlan({kPlusInChain().at({.position = text.starts_with(u'+') ? 0 : text.size() - 1})});
    if (const std::size_t limit = segmentLimit(message.options, {}); texts.size() > limit)
        return failedPlan({problem::kTooManySegments(texts.size(), limit)});
    Message carrier{message.envelope, message.options, {}};
    carrier.envelope.emailChain = false;
    if (codecs->front().alphabet() == Alphabet::Ucs2)
        carrier.options.alphabet = AlphabetChoice::Ucs2;
    return planSeparateMessages(std::move(carrier), texts,
                                say("Cut", "Full: a “+” says that another message follows."));
}

}  // namespace ems
