#include "core/sms/planner/alphabet_choice.h"

#include "core/base/alphabet/gsm7_tables.h"
#include "core/base/text/unicode.h"
#include "core/sms/planner/bearer.h"
#include "core/sms/planner/flattened_content.h"
#include "core/sms/planner/plan_problems.h"

#include <algorithm>
#include <bitset>

namespace ems {

namespace {

std::optional<Alphabet> chosenAlphabet(const Message& message) {
    switch (message.options.alphabet) {
    case AlphabetChoice::Gsm7: return Alphabet::Gsm7;
    case AlphabetChoice::Ucs2: return Alphabet::Ucs2;
    case AlphabetChoice::EightBit: return Alphabet::EightBit;
    case AlphabetChoice::Auto:
    case AlphabetChoice::National: break;
    }
    return std::nullopt;
}

std::optional<Alphabet> fixedAlphabet(const Message& message) {
    const Envelope& envelope = message.envelope;
    return envelope.dcs ? payloadAlphabetOf(decodeDcs(envelope.head.type(), *envelope.dcs))
                        : chosenAlphabet(message);
}

int shiftElementsOf(const TextCodec& codec) {
    return (codec.tables().locking != 0 ? 1 : 0) + (codec.tables().single != 0 ? 1 : 0);
}

/// Codecs with one national table come before those with two.
std::vector<TextCodec> nationalCodecs() {
    std::vector<TextCodec> codecs;
    for (std::uint8_t locking = 0; locking < kLanguageCount; ++locking)
        for (std::uint8_t single = 0; single < kLanguageCount; ++single)
            if (hasLockingTable(locking) && (locking != 0 || single != 0))
                codecs.emplace_back(Alphabet::Gsm7, ShiftTables{locking, single});
    std::ranges::stable_partition(codecs, [](const TextCodec& codec) { return shiftElementsOf(codec) == 1; });
    return codecs;
}

/// The characters that an item puts into the text. Those of a link are kept in `scratch`.
std::u16string_view charactersOf(const ContentItem& item, std::u16string& scratch) {
    if (const auto* run = std::get_if<TextRun>(&item))
        return run->text;
    const auto* link = mediaIf<Link>(item);
    scratch = link ? sentTextOf(*link) : std::u16string();
    return scratch;
}

std::optional<Problem> findMissingCharacter(const Content& content, const TextCodec& codec) {
    std::size_t position = 0;
    std::u16string scratch;
    for (const ContentItem& item : content) {
        const std::u16string_view text = charactersOf(item, scratch);
        if (const auto index = codec.findMissing(text); index != std::u16string::npos)
            return problem::kNotInAlphabet(toUtf8(text.substr(index, unitsAt(text, index))),
                                           codePointName(codePointAt(text, index)), nameOf(codec.alphabet()))
                .at({.position = position + std::min(index, lengthOf(item) - 1)});
        position += lengthOf(item);
    }
    return std::nullopt;
}

std::u16string differentCharactersOf(const Content& content) {
    std::u16string different;
    std::u16string scratch;
    std::bitset<0x10000> seen;
    for (const ContentItem& item : content) {
        for (const char16_t character : charactersOf(item, scratch)) {
            if (!seen[character])
                different += character;
            seen[character] = true;
        }
    }
    return different;
}

/// Skips tables that cannot give a shorter encoding than an earlier codec.
void addNationalCodecs(const Content& content, std::vector<TextCodec>& codecs) {
    const std::u16string characters = differentCharactersOf(content);
    for (const TextCodec& codec : nationalCodecs()) {
        const auto asGood = [&](const TextCodec& earlier) {
            return earlier.alphabet() == Alphabet::Gsm7 &&
                   shiftElementsOf(earlier) <= shiftElementsOf(codec) &&
                   std::ranges::all_of(characters, [&](char16_t each) {
                       return earlier.unitsFor(each) <= codec.unitsFor(each);
                   });
        };
        if (codec.findMissing(characters) == std::u16string::npos && std::ranges::none_of(codecs, asGood))
            codecs.push_back(codec);
    }
}

}  // namespace

std::optional<Problem> findOverruledAlphabet(const Message& message) {
    const auto chosen = chosenAlphabet(message);
    const auto fixed = fixedAlphabet(message);
    if (!chosen || chosen == fixed)
        return std::nullopt;
    return problem::kAlphabetOverruled(nameOf(*fixed)).at({.key = "envelope.dcs"});
}

Result<std::vector<TextCodec>> codecsFor(const Message& message) {
    const auto fixed = fixedAlphabet(message);
    if (std::ranges::any_of(message.content, mediaIf<BinaryData>)) {
        if (fixed && fixed != Alphabet::EightBit)
            return fail(problem::kDataAlphabet(nameOf(*fixed)));
        return std::vector{TextCodec(Alphabet::EightBit)};
    }
    const TextCodec first(fixed.value_or(Alphabet::Gsm7));
    const auto missing = findMissingCharacter(message.content, first);
    std::vector<TextCodec> codecs;
    if (!missing)
        codecs.push_back(first);
    else if (!fixed)
        codecs.emplace_back(Alphabet::Ucs2);
    if (allowsNationalTables(message.options) && first.alphabet() == Alphabet::Gsm7)
        addNationalCodecs(message.content, codecs);
    if (codecs.empty())
        return fail(*missing);
    return codecs;
}

}  // namespace ems
