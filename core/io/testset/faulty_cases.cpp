#include "core/io/testset/test_cases.h"

namespace ems::testset {

namespace {

constexpr std::uint8_t kGsm7Scheme = 0x00;
constexpr std::uint8_t kUcs2Scheme = 0x08;
constexpr std::u16string_view kFaultySentence = u"This is the text that the sender meant";

Bytes unitsIn(Alphabet alphabet, std::u16string_view text) {
    Bytes units;
    TextCodec(alphabet).encode(text, units);
    return units;
}

Bytes septetsIn(std::u16string_view text) {
    return unitsIn(Alphabet::Gsm7, text);
}

Bytes packedFrom(ByteSpan septets) {
    Bytes packed;
    packSeptets(septets, 0, packed);
    return packed;
}

/// Writes the octets itself, since the encoder refuses what these cases are about.
class FaultyCaseList {
public:
    FaultyCaseList(Address to, std::uint8_t firstReference)
        : m_to(std::move(to)), m_reference(firstReference) {}

    std::vector<FaultyCase> build() && {
        addPartCases();
        addSplitCases();
        addLengthCases();
        addElementCases();
        addGarbledCases();
        return std::move(m_cases);
    }

private:
    void add(const std::string& name, const SourceText& tests, std::vector<Bytes> pdus) {
        m_cases.push_back({"faulty-" + name, tests(), std::move(pdus)});
        m_reference += 2;
    }

    /// `userData` starts with TP-UDL.
    Bytes submit(bool hasHeader, std::uint8_t dcs, ByteSpan userData) const {
        Bytes pdu = writePdu({.head = {.address = m_to}, .dcs = dcs}).value();
        pdu[1] |= hasHeader ? 0x40 : 0;
        pdu.pop_back();
        append(pdu, userData);
        return pdu;
    }

    static Bytes written(const UserData& userData, std::uint8_t dcs = kGsm7Scheme) {
        Bytes octets;
        writeUserData(userData, decodeDcs(dcs).alphabet, octets);
        return octets;
    }

    Bytes submitOf(const UserData& userData, std::uint8_t dcs = kGsm7Scheme) const {
        return submit(!userData.header.empty(), dcs, written(userData, dcs));
    }

    Bytes partOf(int sequence, int total, Bytes body, std::uint8_t dcs = kGsm7Scheme) const {
        return submitOf({{Concatenation{m_reference, octet(total), octet(sequence)}}, std::move(body)}, dcs);
    }

    void addPartCases() {
        const auto numbered = [this](int sequence, int total) {
            return partOf(
                sequence, total,
                septetsIn(u"Part " + std::u16string(1, static_cast<char16_t>('0' + sequence)) + u". "));
        };
        add("part-missing", say("TestSet", "The second of three parts is never sent."),
            {numbered(1, 3), numbered(3, 3)});
        add("part-twice",
            say("TestSet", "The parts come out of order and one comes twice, as a network may deliver them."),
            {numbered(3, 3), numbered(1, 3), numbered(1, 3), numbered(2, 3)});
        add("part-zero", say("TestSet", "The part number is 0, so the element must be ignored."),
            {numbered(0, 2)});
        add("part-past-total",
            say("TestSet", "The part number is above the total, so the element must be ignored."),
            {numbered(3, 2)});
        add("references-differ", say("TestSet", "Each part has a reference of its own."),
            {numbered(1, 2),
             submitOf({{Concatenation{octet(m_reference + 1), 2, 2}}, septetsIn(u"Part 2.")})});
    }

    void addSplitCases() {
        const auto split = [this](const Bytes& units, std::size_t at, std::uint8_t dcs) {
            return std::vector{partOf(1, 2, toBytes(ByteSpan(units).first(at)), dcs),
                               partOf(2, 2, toBytes(ByteSpan(units).subspan(at)), dcs)};
        };
        add("split-escape", say("TestSet", "The cut falls between an escape and its character."),
            split(septetsIn(u"Pay €5"), 5, kGsm7Scheme));
        add("split-emoji", say("TestSet", "The cut falls between the halves of a surrogate pair."),
            split(unitsIn(Alphabet::Ucs2, u"Hi 😀 there"), 8, kUcs2Scheme));
        add("split-ucs2", say("TestSet", "The cut falls between the two octets of a UCS-2 character."),
            split(unitsIn(Alphabet::Ucs2, u"Привет"), 5, kUcs2Scheme));
    }

    void addLengthCases() {
        const Bytes plain = written({{}, septetsIn(kFaultySentence)});
        const Bytes styled = written({{TextFormat{0, 4, {.bold = true}}}, septetsIn(kFaultySentence)});
        const auto changed = [](Bytes userData, std::size_t at, int value) {
            userData[at] = octet(value);
            return userData;
        };
        add("length-too-high", say("TestSet", "TP-UDL announces more than follows."),
            {submit(false, kGsm7Scheme, changed(plain, 0, 100))});
        add("length-too-low", say("TestSet", "There are more octets than TP-UDL announces."),
            {submit(false, kGsm7Scheme, changed(plain, 0, 16))});
        add("user-data-too-long", say("TestSet", "161 characters in one segment."),
            {submitOf({{}, septetsIn(rulerText(161))})});
        add("header-too-long", say("TestSet", "The header is longer than the user data."),
            {submit(true, kGsm7Scheme, changed(styled, 1, 0xFF))});
        add("element-too-long",
            say("TestSet", "An element is longer than the header, so the header must be ignored."),
            {submit(true, kGsm7Scheme, changed(styled, 3, 9))});
        add("reserved-coding",
            say("TestSet", "A reserved coding scheme, which must be read as the default alphabet."),
            {submit(false, 0x80, plain)});
    }

    void addElementCases() {
        const auto with = [this](Element element) {
            return std::vector<Bytes>{submitOf({{std::move(element)}, septetsIn(kFaultySentence)})};
        };
        add("reserved-element",
            say("TestSet", "An element with a reserved identifier, which must be skipped."),
            with(RawElement{Iei{0x60}, {1, 2}}));
        add("style-past-text", say("TestSet", "A style starts after the end of the text."),
            with(TextFormat{90, 4, {.bold = true}}));
        add("picture-size", say("TestSet", "A picture has fewer pixels than its size announces."),
            with(RawElement{Iei::VariablePicture, {0, 2, 16, 0xFF, 0xFF}}));
        add("object-cut-short",
            say("TestSet", "An extended object announces more octets than the message has."),
            with(RawElement{Iei::ExtendedObject, {0, 0x01, 0x00, 0, 0x02, 0, 0, 8, 8, 0xFF}}));
        add("reuse-without-object", say("TestSet", "An object is reused that was never sent."),
            with(ReusedObject{7, 0}));
    }

    void addGarbledCases() {
        const Bytes septets = septetsIn(kFaultySentence);
        const Bytes styled = written({{TextFormat{0, 4, {.bold = true}}}, septets});
        add("udhi-clear", say("TestSet", "There is a header, but TP-UDHI is clear."),
            {submit(false, kGsm7Scheme, styled)});

        Bytes unfilled = toBytes(ByteSpan(styled).first(2 + styled[1]));
        append(unfilled, packedFrom(septets));
        unfilled.resize(styled.size());
        add("no-fill-bit", say("TestSet", "The text follows the header without its fill bit."),
            {submit(true, kGsm7Scheme, unfilled)});

        Bytes unpacked{octet(septets.size() * 8 / 7)};
        append(unpacked, septets);
        add("not-packed", say("TestSet", "The septets are not packed."),
            {submit(false, kGsm7Scheme, unpacked)});

        Bytes packed = packedFrom(septets);
        for (std::uint8_t& each : packed)
            each &= 0x7F;
        add("packed-twice", say("TestSet", "The septets are packed twice."), {submitOf({{}, packed})});

        Bytes swapped;
        for (const char16_t character : kFaultySentence)
            swapped.insert(swapped.end(), {octet(character), octet(character >> 8)});
        add("byte-order", say("TestSet", "UCS-2 with the low octet first."),
            {submitOf({{}, swapped}, kUcs2Scheme)});
    }

    Address m_to;
    std::uint8_t m_reference;  ///< A case may use this and the next.
    std::vector<FaultyCase> m_cases;
};

}  // namespace

std::vector<FaultyCase> faultyCases(const Address& to, std::uint8_t firstReference) {
    return FaultyCaseList(to, firstReference).build();
}

}  // namespace ems::testset
