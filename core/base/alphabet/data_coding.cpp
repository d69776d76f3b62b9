#include "core/base/alphabet/data_coding.h"

#include <array>
#include <utility>

namespace ems {

namespace {

constexpr DataCoding decodeGeneralGroup(std::uint8_t dcs) {
    DataCoding coding{.handling = {.autoDelete = (dcs & 0x40) != 0}, .compressed = (dcs & 0x20) != 0};
    if (const int alphabet = dcs >> 2 & 3; alphabet != 3)
        coding.alphabet = static_cast<Alphabet>(alphabet);
    if ((dcs & 0x10) != 0)
        coding.handling.messageClass = dcs & 3;
    return coding;
}

constexpr DataCoding decodeAnyGroup(std::uint8_t dcs) {
    if (dcs < 0x80)
        return decodeGeneralGroup(dcs);
    if (dcs < 0xC0)
        return {};
    if (dcs >= 0xF0)
        return {(dcs & 0x04) != 0 ? Alphabet::EightBit : Alphabet::Gsm7,
                {.messageClass = dcs & 3, .classGroup = true}};
    const WaitingIndication waiting{static_cast<WaitingKind>(dcs & 3), (dcs & 0x08) != 0, dcs >= 0xD0};
    return {dcs >= 0xE0 ? Alphabet::Ucs2 : Alphabet::Gsm7, {.waiting = waiting}};
}

/// A lookup table, because decoding a message needs its coding many times.
constexpr auto kCodings = [] {
    std::array<DataCoding, 256> codings;
    for (std::size_t dcs = 0; dcs < codings.size(); ++dcs)
        codings[dcs] = decodeAnyGroup(octet(dcs));
    return codings;
}();

std::optional<std::uint8_t> encodeWaitingGroup(const WaitingIndication& waiting, Alphabet alphabet) {
    const int low = (waiting.active ? 0x08 : 0) | std::to_underlying(waiting.kind);
    if (alphabet == Alphabet::Gsm7)
        return octet((waiting.store ? 0xD0 : 0xC0) | low);
    if (alphabet == Alphabet::Ucs2 && waiting.store)
        return octet(0xE0 | low);
    return std::nullopt;
}

}  // namespace

DataCoding decodeDcs(std::uint8_t dcs) {
    return kCodings[dcs];
}

std::optional<std::uint8_t> encodeDcs(const DataCoding& coding) {
    const MessageHandling& handling = coding.handling;
    const bool needsGeneralGroup = handling.autoDelete || coding.compressed;
    if (handling.waiting) {
        if (needsGeneralGroup || handling.messageClass)
            return std::nullopt;
        return encodeWaitingGroup(*handling.waiting, coding.alphabet);
    }
    const int low = std::to_underlying(coding.alphabet) << 2 | handling.messageClass.value_or(0);
    // If group F cannot express the coding, the general group is equivalent.
    if (handling.classGroup && handling.messageClass && !needsGeneralGroup &&
        coding.alphabet != Alphabet::Ucs2)
        return octet(0xF0 | low);
    return octet((handling.autoDelete ? 0x40 : 0) | (coding.compressed ? 0x20 : 0) |
                 (handling.messageClass ? 0x10 : 0) | low);
}

SourceText nameOf(WaitingKind kind) {
    constexpr std::array kNames{say("Field", "Voicemail"), say("Field", "Fax"), say("Field", "E-mail"),
                                say("Field", "Other")};
    return kNames[std::to_underlying(kind)];
}

Phrase messageClassName(unsigned messageClass) {
    constexpr std::array kNames{
        say("Field", "Class 0: flash, shown at once"), say("Field", "Class 1: for the handset"),
        say("Field", "Class 2: for the SIM"), say("Field", "Class 3: for attached equipment")};
    return kNames[messageClass & 3]();
}

}  // namespace ems
