// Whole PDUs, against octets worked out from TS 23.040 9.1.2 and 9.2.
#include "tests/core/sms/tpdu/pdu_round_trip.h"

namespace ems::test {
namespace {

TEST(Submit, HasEveryField) {
    expectRoundTrip({{Submit{0x2A, true, RelativeValidity{4 * 24 * 60}}, parseAddress("+15555550199"),
                      parseAddress("+15555550100"), true, true, 0x41},
                     0x11,
                     hello()},
                    "07 91 5155550591F9  B5 2A  0B 91 5155550501F0  41 11 AA  05 E8329BFD06");
}

TEST(Deliver, HasEveryField) {
    expectRoundTrip(
        {{Deliver{{2026, 3, 14, 15, 9, 26, 4}, true, true}, {}, parseAddress("5550100"), true, true, 0x7F},
         0xF2,
         hello()},
        "00 A8  07 81 550501F0  7F F2  62 30 41 51 90 62 40  05 E8329BFD06");
    expectRoundTrip({{.kind = Deliver{}}}, "00 04 0081 00 00 00101000000000 00");
}

TEST(Addresses, OfEveryTypeAreWrittenAndRead) {
    const std::vector<std::pair<Address, std::string>> cases{
        {{0x81, ""}, "00 81"},
        {{0x81, "*#abc0"}, "06 81 BADC0E"},
        {{0x91, "12345678901234567890"}, "14 91 21436587092143658709"},
        {{0xA1, "123"}, "03 A1 21F3"},
        {{0xB9, "1"}, "01 B9 F1"},
        {{0xC8, "12"}, "02 C8 21"},
        {{0xE0, "112"}, "03 E0 11F2"},
        {{0xD0, "hello"}, "09 D0 E8329BFD06"},
        {{0xD0, "hellohe"}, "0D D0 E8329BFD469701"},
        {{0xD0, "hellohel"}, "0E D0 E8329BFD4697D9"},
        {{0xD0, "ä€"}, "06 D0 FB4D19"},
    };
    for (const auto& [address, digits] : cases)
        expectRoundTrip({{.address = address}}, "00 01 00" + digits + "00 00 00");
}

TEST(Addresses, AreTakenAsPeopleTypeThem) {
    EXPECT_EQ(parseAddress("+1 (555) 555-0100"), (Address{0x91, "15555550100"}));
    EXPECT_EQ(parseAddress("*100#"), (Address{0x81, "*100#"}));
    EXPECT_EQ(parseAddress("cab"), (Address{0xD0, "cab"}));
    EXPECT_EQ(parseAddress("My Bank"), (Address{0xD0, "My Bank"}));
    EXPECT_EQ(parseAddress("0170", 0xA1), (Address{0xA1, "0170"}));
}

TEST(Addresses, ThatDoNotFitAreRefused) {
    const auto refusal = [](const char* address) {
        return writePdu({{.address = parseAddress(address)}}).error().id;
    };
    EXPECT_EQ(refusal("123456789012345678901"), "address-too-long");
    EXPECT_EQ(refusal("Twelve chars"), "address-too-long");
    EXPECT_EQ(refusal("Ten chars €"), "address-too-long");
    EXPECT_EQ(refusal("+12x"), "address-character");
    EXPECT_EQ(refusal("Банк"), "address-character");
    EXPECT_EQ(writePdu({{.smsc = parseAddress("Centre")}}).error().id, "smsc-name");
}

void expectValidity(const Validity& validity, const std::string& firstOctet, const std::string& digits) {
    expectRoundTrip({{.kind = Submit{.validity = validity}}},
                    "00" + firstOctet + "00 0081 00 00" + digits + "00");
}

TEST(Validity, RelativeHasFourRanges) {
    const std::map<int, std::string> codes{{5, "00"},         {720, "8F"},          {750, "90"},
                                           {1440, "A7"},      {2 * 1440, "A8"},     {30 * 1440, "C4"},
                                           {35 * 1440, "C5"}, {63 * 7 * 1440, "FF"}};
    for (const auto& [minutes, code] : codes)
        expectValidity(RelativeValidity{minutes}, "11", code);
    EXPECT_EQ(roundedValidityMinutes(721), 750);
}

TEST(Validity, AbsoluteHasTheSignOfItsZoneInBit3) {
    expectValidity(Timestamp{1999, 12, 31, 23, 59, 58, -14}, "19", "99 21 13 32 95 85 49");
    expectValidity(Timestamp{2089, 1, 2, 3, 4, 5, 23}, "19", "98 10 20 30 40 50 32");
}

TEST(Validity, EnhancedHasFourForms) {
    using Form = EnhancedValidity::Form;
    expectValidity(EnhancedValidity{true, Form::None, 0}, "09", "40 000000000000");
    expectValidity(EnhancedValidity{false, Form::Relative, 1440}, "09", "01 A7 0000000000");
    expectValidity(EnhancedValidity{true, Form::Seconds, 200}, "09", "42 C8 0000000000");
    expectValidity(EnhancedValidity{false, Form::Clock, 12 * 3600 + 34 * 60 + 56}, "09", "03 214365 000000");
}

TEST(Validity, EnhancedPeriodFollowsAnExtendedIndicator) {
    const DecodedPdu decoded = readPdu(hex("00 09 00 0081 00 00  82 00 1E 00000000  00"));
    EXPECT_EQ(std::get<EnhancedValidity>(std::get<Submit>(decoded.pdu->head.kind).validity).period, 30);
}

TEST(Timestamps, AreWrittenAndParsedAsIso8601) {
    const Timestamp time{2026, 3, 14, 15, 9, 26, -14};
    EXPECT_EQ(toString(time), "2026-03-14T15:09:26-03:30");
    EXPECT_EQ(parseTimestamp("2026-03-14T15:09:26-03:30").value(), time);
    EXPECT_EQ(parseTimestamp("2026-03-14 15:09Z").value(), (Timestamp{2026, 3, 14, 15, 9}));
    for (const char* bad : {"", "2026-03-14", "1989-01-01T00:00", "2090-01-01T00:00",
                            "2026-03-14T15:09+01:10", "2026-03-14T15:09+20:00"})
        EXPECT_FALSE(parseTimestamp(bad)) << bad;
}

TEST(UserData, TextStartsAtASeptetBoundaryBehindTheHeader) {
    // By the element's data length: TP-UDL, the header, then fill bits and the septet 7F.
    const std::array expected{"05 02 8000 F007",
                              "06 03 800100 F803",
                              "07 04 80020000 FC01",
                              "08 05 8003000000 FE",
                              "09 06 800400000000 7F",
                              "0B 07 80050000000000 C01F",
                              "0C 08 8006000000000000 E00F"};
    for (std::size_t size = 0; size < expected.size(); ++size)
        expectRoundTrip({.userData = {{RawElement{Iei{0x80}, Bytes(size)}}, {0x7F}}},
                        std::string("00 41 00 0081 00 00") + expected[size]);
}

TEST(UserData, HoldsConcatenationPortsAndShifts) {
    expectRoundTrip({.dcs = 4, .userData = {{Concatenation{0x12, 3, 2}, Ports{0xE2, 0xF5, false}}, {0xAB}}},
                    "00 41 00 0081 00 04  0B 09 0003120302 0402E2F5 AB");
    expectRoundTrip(
        {.dcs = 8, .userData = {{Concatenation{0x1234, 255, 255, true}, Ports{2948, 9200}}, {0x04, 0x36}}},
        "00 41 00 0081 00 08  0F 0C 08041234FFFF 05040B8423F0 0436");
    expectRoundTrip(
        {.userData = {{NationalShift{Iei::SingleShift, 2}, NationalShift{Iei::LockingShift, 1}}, {0x40}}},
        "00 41 00 0081 00 00  09 06 240102 250101 40");
}

TEST(UserDataUsage, AgreesWithTheLengthsOfTheStandard) {
    EXPECT_EQ((UserDataUsage{Alphabet::Gsm7}.freeUnits()), 160);
    EXPECT_EQ((UserDataUsage{Alphabet::Gsm7, 5}.freeUnits()), 153);
    EXPECT_EQ((UserDataUsage{Alphabet::Gsm7, 6}.freeUnits()), 152);
    EXPECT_EQ((UserDataUsage{Alphabet::EightBit, 5}.freeUnits()), 134);
    EXPECT_EQ((UserDataUsage{Alphabet::Gsm7, 5 + 131}.freeUnits()), 3);
    EXPECT_EQ((UserDataUsage{Alphabet::Gsm7, 5, 3}.freeElementOctets()), 131U);
    EXPECT_EQ((UserDataUsage{Alphabet::Gsm7, 5, 4}.freeElementOctets()), 130U);
}

TEST(Fields, NameBitsAndClauses) {
    const DecodedPdu decoded = readPdu(hex("00 11 2A 0081 00 00 AA 05 E8329BFD06"), {}, Explain::Yes);
    const Field* format = fieldAt(decoded.fields, {11, 2});
    EXPECT_EQ(format->spec->name, "TP-VPF");
    EXPECT_EQ(format->clause, "9.2.3.3");
    EXPECT_EQ(toEnglish(fieldAt(decoded.fields, BitRange::ofOctets(7, 1))->meaning), "4 days");
    // The high bit of the first octet of text is the low bit of the second character.
    const Field* character = fieldAt(decoded.fields, {72, 1});
    EXPECT_EQ(toString(character->value), "e");
    EXPECT_EQ(character->range, (BitRange{79, 7, BitOrder::LowFirst}));
}

}  // namespace
}  // namespace ems::test
