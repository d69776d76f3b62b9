#include "core/base/bytes/limits.h"
#include "core/base/text/unicode.h"
#include "core/io/testset/test_cases.h"

#include <array>

namespace ems::testset {

namespace {

constexpr SourceText kFillsSegments = sayN("TestSet", "Fills %n segment(s) exactly, in %1.");
constexpr SourceText kOneMoreThanFits = sayN("TestSet", "One character more than fits %n segment(s), in %1.");

/// The characters of one segment without a header, and of each with an 8-bit reference (9.2.3.24.1).
struct TextCapacity {
    const char* name;
    Alphabet alphabet;
    AlphabetChoice choice;
    std::size_t alone;
    std::size_t concatenated;
};

constexpr auto kTextCapacities = std::to_array<TextCapacity>({
    {"gsm7", Alphabet::Gsm7, AlphabetChoice::Gsm7, 160, 153},
    {"ucs2", Alphabet::Ucs2, AlphabetChoice::Ucs2, 70, 67},
    {"8bit", Alphabet::EightBit, AlphabetChoice::EightBit, 140, 134},
});

Message messageOfText(std::u16string text, AlphabetChoice alphabet = AlphabetChoice::Auto) {
    return {.options = {.alphabet = alphabet}, .content = {TextRun{std::move(text), {}}}};
}

void addLengths(const TextCapacity& capacity, std::vector<ValidCase>& cases) {
    const auto add = [&](std::size_t length, const SourceText& tests, std::size_t segments) {
        const char16_t filler = capacity.alphabet == Alphabet::Ucs2 ? u'ж' : u'-';
        cases.push_back({std::string("text-") + capacity.name + '-' + std::to_string(length),
                         tests(segments, nameOf(capacity.alphabet)),
                         messageOfText(rulerText(length, filler), capacity.choice)});
    };
    add(capacity.alone, kFillsSegments, 1);
    add(capacity.alone + 1, kOneMoreThanFits, 1);
    add(2 * capacity.concatenated, kFillsSegments, 2);
    add(2 * capacity.concatenated + 1, kOneMoreThanFits, 2);
    if (capacity.alphabet == Alphabet::Gsm7)
        cases.push_back({"text-255-segments", kFillsSegments(limits::kSegments, nameOf(capacity.alphabet)),
                         messageOfText(rulerText(limits::kSegments * capacity.concatenated))});
}

/// An escape pair and a surrogate pair take two units, which must stay in one segment.
void addPair(const std::string& name, const TextCapacity& capacity, const std::u16string& pair,
             std::vector<ValidCase>& cases) {
    const std::string shown = toUtf8(pair);
    cases.push_back(
        {"text-" + name + "-fits",
         say("TestSet", "“%1” takes two units, and just fits at the end of a single segment.")(shown),
         messageOfText(rulerText(capacity.alone - 2) + pair)});
    cases.push_back({"text-" + name + "-overflows",
                     say("TestSet", "“%1” takes two units, and so makes a second segment necessary.")(shown),
                     messageOfText(rulerText(capacity.alone - 1) + pair)});
    cases.push_back(
        {"text-" + name + "-at-cut",
         say("TestSet", "“%1” would lie across the cut, and moves whole to the second segment.")(shown),
         messageOfText(rulerText(capacity.concatenated - 1) + pair + rulerText(20))});
}

std::u16string wholeDefaultAlphabet() {
    const Gsm7Alphabet alphabet;
    std::u16string text;
    for (std::uint8_t septet = 0; septet < 0x80; ++septet)
        if (septet != kEscape && septet != '\r')
            text += alphabet.decode(septet);
    return text + u"^{}\\[~]|€";
}

}  // namespace

std::u16string rulerText(std::size_t length, char16_t filler) {
    std::u16string text(length, filler);
    for (std::size_t count = 10; count <= length; count += 10) {
        const std::u16string digits = fromUtf8(std::to_string(count));
        text.replace(count - digits.size(), digits.size(), digits);
    }
    return text;
}

std::vector<ValidCase> textCases() {
    std::vector<ValidCase> cases{
        {"text-empty", say("TestSet", "No user data at all.")(), {}},
        {"text-seven-spare-bits",
         say("TestSet", "Seven characters leave seven spare bits, which must not show as “@”.")(),
         messageOfText(u"1234567")},
        {"text-at-sign-last", say("TestSet", "The same octets with one more in TP-UDL: the “@” must show.")(),
         messageOfText(u"1234567@")},
        {"text-alphabet",
         say("TestSet", "The printable characters of the default alphabet and its extension table.")(),
         messageOfText(wholeDefaultAlphabet())},
        {"text-right-to-left", say("TestSet", "Text that runs from right to left, with a number in it.")(),
         messageOfText(u"مرحبا 123 שלום")},
    };
    for (const TextCapacity& capacity : kTextCapacities)
        addLengths(capacity, cases);
    addPair("escape", kTextCapacities[0], u"€", cases);
    addPair("emoji", kTextCapacities[1], u"😀", cases);
    cases.push_back({"text-single-shift", nameOf(Iei::SingleShift)(),
                     messageOfText(u"á í ó ú " + rulerText(100), AlphabetChoice::National)});
    cases.push_back({"text-locking-shift", nameOf(Iei::LockingShift)(),
                     messageOfText(rulerText(150, u'ş'), AlphabetChoice::National)});
    cases.push_back(
        {"text-16-bit-reference", nameOf(Iei::Concatenation16)(), messageOfText(rulerText(2 * 152UZ))});
    cases.back().message.envelope.wideReference = true;
    // With its length octet, the header has three octets more than the filler's data.
    for (std::uint8_t fillBits = 0; fillBits < 7; ++fillBits) {
        Message message = messageOfText(u"Text behind a header");
        message.envelope.elements = {{FillerElement{octet((11 - fillBits) % 7)}, true}};
        cases.push_back(
            {"text-fill-bits-" + std::to_string(fillBits),
             sayN("TestSet", "A filler element makes the text start after %n fill bit(s).")(fillBits),
             std::move(message)});
    }
    return cases;
}

}  // namespace ems::testset
