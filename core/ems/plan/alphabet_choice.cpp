#include "core/ems/plan/alphabet_choice.h"

#include "core/alphabet/gsm7_tables.h"
#include "core/bits/unicode.h"
#include "core/ems/plan/plan_problems.h"

#include <algorithm>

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
    return message.envelope.dcs ? payloadOf(decodeDcs(*message.envelope.dcs)) : chosenAlphabet(message);
}

/// Those with one table of their own before those with two.
std::vector<TextCodec> nationalCodecs() {
    std::vector<TextCodec> codecs;
    for (std::uint8_t locking = 0; locking < kLanguages; ++locking)
        for (std::uint8_t single = 0; single < kLanguages; ++single)
            if (hasLockingTable(locking) && (locking != 0 || single != 0))
                codecs.emplace_back(Alphabet::Gsm7, ShiftTables{locking, single});
    std::ranges::stable_partition(codecs, [](const TextCodec& codec) {
        return codec.tables().locking == 0 || codec.tables().single == 0;
    });
    return codecs;
}

std::optional<Problem> findMissingCharacter(const Content& content, const TextCodec& codec) {
    std::size_t position = 0;
    for (const Item& item : content) {
        const auto* run = std::get_if<TextRun>(&item);
        if (const auto index = run ? codec.findMissing(run->text) : std::u16string::npos;
            index != std::u16string::npos)
            return problem::kNotInAlphabet(toUtf8(run->text.substr(index, unitsAt(run->text, index))),
                                           codePointName(codePointAt(run->text, index)),
                                           nameOf(codec.alphabet()))
                .at({.position = position + index});
        position += lengthOf(item);
    }
    return std::nullopt;
}

bool hasPayload(const Content& content) {
    return std::ranges::any_of(objectsOf(content), [](const PlacedObject& placed) {
        return std::holds_alternative<Data>(placed.object->media);
    });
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
    if (hasPayload(message.content)) {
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
    if (message.options.alphabet == AlphabetChoice::National && first.alphabet() == Alphabet::Gsm7) {
        const std::u16string text = plainText(message.content);
        for (const TextCodec& codec : nationalCodecs())
            if (codec.findMissing(text) == std::u16string::npos)
                codecs.push_back(codec);
    }
    if (codecs.empty())
        return fail(*missing);
    return codecs;
}

}  // namespace ems
