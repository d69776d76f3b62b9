// The control elements, against octets worked out from TS 23.040 9.2.3.24.
#include "core/sms/tpdu/email.h"
#include "core/sms/tpdu/scheme_fields.h"
#include "tests/core/sms/tpdu/pdu_round_trip.h"
#include "tests/support/random_message.h"

namespace ems::test {
namespace {

/// A SUBMIT of 8-bit data. Its first element starts at bit 72.
std::string withHeader(std::string_view elements) {
    const std::size_t size = hex(elements).size();
    return "00 41 00 0081 00 04" + toHex(octet(size + 1)) + toHex(octet(size)) + std::string(elements);
}

TEST(ControlElements, AreWrittenReadAndSummedUp) {
    const Address mailbox{0x81, "123"};
    const std::vector<std::tuple<Element, std::string, std::string>> cases{
        {MessageWaiting{WaitingKind::Voicemail, 4, false}, "0102 0004", "Voicemail: 4"},
        {MessageWaiting{WaitingKind::Fax, 2}, "0102 8102", "Fax: 2"},
        {MessageWaiting{WaitingKind::Other, 255, true, 3, 1}, "0102 C7FF", "Video: 255"},
        {SmscControl{.completed = true, .givenUp = true, .cancelRest = true}, "0601 45",
         "Reports on 2 kinds of outcome"},
        {SmscControl{.permanentError = true, .stillTrying = true, .includeHeader = true}, "0601 8A",
         "Reports on 2 kinds of outcome"},
        {SourceIndicator{HeaderSource::Receiver}, "0701 02", "The original receiver"},
        {Wcmp{{0x33, 0x04}}, "0902 3304", "2 octets"},
        {ToolkitSecurity{15}, "7F00", "The data starts with a security header"},
        {EmailHeader{6}, "2001 06", "The text starts with a header of length 6"},
        {Hyperlink{0x114, 8, 22}, "2104 0114 08 16", "From character 276 on"},
        {ReplyAddress{{0x91, "123"}}, "2204 03 91 21F3", "+123"},
        {VoiceMail{false,
                   mailbox,
                   7,
                   {{0x1234, 30, 21, true, {0x91, "45"}}, {2, 255, 31, false, {0, ""}}},
                   true,
                   true,
                   false,
                   2},
         "2314 34 038121F3 07 02  1234 1E 55 029154  0002 FF 1F 0000", "2 new, 7 unread"},
        {VoiceMail{true,
                   mailbox,
                   0,
                   {{.id = 9}, {.id = 10, .extension = Bytes{0xEE}}},
                   false,
                   false,
                   true,
                   1,
                   Bytes{}},
         "2310 C1 038121F3 00 02 00  0009 00  000A 80 01EE", "2 deleted, 0 unread"},
        {FillerElement{3}, "2603 000000", "3 octets"},
        {DataRequest{}, "1A00", "Asks which formats the handset supports"},
        {DataFormats{{0, 1, 7, 9}, 5}, "1409 05 0002 00 FF 0000 83 02", "Supports 4 formats"},
    };
    for (const auto& [control, digits, summary] : cases) {
        SCOPED_TRACE(digits);
        expectRoundTrip({.dcs = 4, .userData = {{control}, {}}}, withHeader(digits));
        EXPECT_TRUE(elementOf(rawOf(control).value()) == control);
        const DecodedPdu decoded = readPdu(hex(withHeader(digits)), {}, Explain::Yes);
        EXPECT_EQ(toEnglish(fieldAt(decoded.fields, decoded.layout.elements.at(0))->meaning), summary);
        EXPECT_FALSE(fieldNamed(decoded.fields, "IED"));
    }
}

TEST(ControlElements, NameEachFieldWithItsClause) {
    EXPECT_EQ(explanationOf(withHeader("0102 0000"), "count"), "None: the indicator is cleared (9.2.3.24.2)");
    EXPECT_EQ(explanationOf(withHeader("230B 00 0081 01 01 0001 05 03 0000"), "retention"),
              "3 days (9.2.3.24.13.1)");
    EXPECT_EQ(explanationOf(withHeader("2305 0D 0081 00 00"), "profile"), "Profile 4 (9.2.3.24.13.2)");
    EXPECT_EQ(explanationOf(withHeader("1408 00 0001 00 FF 0000 80"), "supported"),
              "2-bit grey animation: Yes (E.12)");
}

TEST(ControlElements, ThatAreFaultyAreReportedAndKept) {
    const std::map<std::string, std::string> cases{{"0101 80", "element-length@80"},
                                                   {"7001 00", "element-length@80"},
                                                   {"2205 02 81 21 AAAA", "element-length@112"},
                                                   {"2203 06 81 21", "cut-short@104"},
                                                   {"2305 00 0081 00 01", "cut-short@128"}};
    for (const auto& [digits, problems] : cases) {
        const DecodedPdu decoded = readPdu(hex(withHeader(digits)), {.smsc = true}, Explain::Yes);
        EXPECT_EQ(problemBitsOf(decoded.problems), problems);
        EXPECT_TRUE(fieldsCoverPdu(decoded));
        EXPECT_EQ(writePdu(*decoded.pdu).value(), decoded.octets);
        EXPECT_FALSE(interpret(std::get<RawElement>(decoded.pdu->userData.header.at(0))));
    }
}

TEST(ControlElements, WithReservedBitsHaveAValueThatIsNotExact) {
    const RawElement element{Iei::SmscControl, {0x31}};
    EXPECT_TRUE(elementAs<SmscControl>(element) == SmscControl{.completed = true});
    EXPECT_TRUE(elementOf(element) == Element(element));
}

TEST(ControlElements, AreRefusedWhereTheirFieldsCannotHoldThem) {
    EXPECT_EQ(rawOf(VoiceMail{.messages = std::vector<VoiceMessage>(16)}).error().id, "voice-message-count");
    EXPECT_EQ(rawOf(Wcmp{Bytes(256)}).error().id, "control-too-long");
    EXPECT_EQ(rawOf(ReplyAddress{parseAddress("+1x")}).error().id, "address-character");
    EXPECT_EQ(writePdu({.userData = {{ReplyAddress{parseAddress("+1x")}}, {}}}).error().id,
              "address-character");
}

TEST(ControlElements, OfAnyOctetsHaveEveryBitNamedAndAreKept) {
    constexpr std::array kIeis{0x01, 0x06, 0x07, 0x09, 0x1A, 0x20, 0x21, 0x22, 0x23, 0x23, 0x23, 0x26, 0x73};
    RandomGenerator generator(5);
    for (int round = 0; round < 2000; ++round) {
        const RawElement element{
            Iei{octet(kIeis[generator.below(kIeis.size())])},
            generator.octets(generator.below(generator.oneIn(2) ? 5 : 30), generator.oneIn(2) ? 4 : 256)};
        const Pdu pdu{.userData = {{elementOf(element)}, {0x41}}};
        const DecodedPdu decoded = readPdu(writePdu(pdu).value(), {true, PduType::Submit}, Explain::Yes);
        ASSERT_TRUE(fieldsCoverPdu(decoded));
        ASSERT_TRUE(decoded.pdu == pdu);
    }
}

TEST(DataFormats, AreNotSeenInTheMiddleOfAnObject) {
    const DecodedPdu decoded = readPdu(hex(withHeader("0804 0001 02 02  1408 00 0001 00 FF 0000 80")));
    EXPECT_TRUE(std::holds_alternative<Fragment>(decoded.pdu->userData.header.at(1)));
}

TEST(QuotedElements, SayNothingAboutTheReport) {
    const DecodedPdu decoded = readPdu(hex("00 40 06 04 0D 0C 070101 0003070201 0B020501"));
    EXPECT_EQ(decoded.type, PduType::DeliverReport);
    EXPECT_FALSE(decoded.concatenation());
    EXPECT_FALSE(decoded.pdu->userData.find<BasicObject>());
    EXPECT_EQ(writePdu(*decoded.pdu).value(), decoded.octets);
}

TEST(Email, IsComposedAndReadInTheFormsOfTheGateway) {
    const std::string address = "ann@example.com";
    const std::vector<std::pair<Email, std::string>> cases{
        {{.to = address, .body = "Hi there"}, "ann@example.com Hi there"},
        {{.to = "a@b.c,d@e.f", .subject = "Lunch", .body = "At one?"}, "a@b.c,d@e.f(Lunch)At one?"},
        {{.to = address, .subject = "Hi :)", .body = "x"}, "ann@example.com##Hi :)#x"},
        {{.to = address, .subject = "S", .body = "x", .realName = "Bo Li"}, "ann@example.com#Bo Li##S#x"},
        {{.to = address, .body = "x", .realName = "Bo"}, "ann@example.com#Bo#x"},
        {{.to = address, .body = "x", .controlFlag = "A"}, "#A#ann@example.com x"},
        {{.to = address, .body = "(so) yes"}, "ann@example.com()(so) yes"},
        {{.from = "Ann Lee <ann@example.com>", .body = "x"}, "Ann Lee <ann@example.com> x"},
        {{.body = "No address, 3 < 4"}, "No address, 3 < 4"},
    };
    for (const auto& [email, text] : cases) {
        EXPECT_EQ(gatewayText(email), text);
        EXPECT_TRUE(parseGatewayText(text, email.from.empty()) == email) << text;
    }
    EXPECT_TRUE(parseGatewayText("a$b*c.d, e@f.g  (S)  x", true) ==
                (Email{.to = "a_b@c.d,e@f.g", .subject = "S", .body = "x"}));
    EXPECT_TRUE(parseGatewayText("a@b.c###S#x", true) == (Email{.to = "a@b.c", .subject = "S", .body = "x"}));
    EXPECT_TRUE(parseGatewayText("3*4 is 12", false) == (Email{.body = "3*4 is 12"}));
    EXPECT_TRUE(parseEmailHeader("FROM: a@b.c\r\nX-To: no\nSubject:Re: x\n", "y") ==
                (Email{.from = "a@b.c", .subject = "Re: x", .body = "y"}));
}

TEST(Email, IsExplainedInTheTree) {
    const Pdu pdu{{.protocol = kEmailProtocol}, 0, {{}, toBytes(asBytes("a*b.c(Lunch)x"))}};
    EXPECT_THAT(explanationOf(toHex(writePdu(pdu).value()), "text"),
                testing::StartsWith("E-mail to a@b.c: Lunch"));
}

TEST(Subaddresses, StartAtTheFirstHash) {
    EXPECT_EQ(explanationOf("00 01 00 0C 81 2143 5BB6 87A9 00 00 00", "TP-DA"),
              "Routed by “1234”, with the subaddress “#56#789*” (9.2.3.8)");
    EXPECT_EQ(subaddressOf({0xD0, "No #1"}), "");
}

TEST(Schemes, AreAllInWords) {
    EXPECT_EQ(toEnglish(protocolName(0x32)), "To or from Internet e-mail");
    EXPECT_EQ(toEnglish(protocolName(0x43)), "Replaces a stored message of type 3");
    EXPECT_EQ(toEnglish(codingSchemeName(0x78)),
              "UCS-2; compressed under TS 23.042; Class 0: flash, shown at once; deleted after reading");
    EXPECT_EQ(toEnglish(codingSchemeName(0xC9)), "GSM 7-bit; Fax indicator on; the text may be discarded");
    EXPECT_EQ(toEnglish(codingSchemeName(0x84)), "Reserved: read as GSM 7-bit");
    int reserved = 0;
    for (unsigned pid = 0; pid < 256; ++pid) {
        reserved += isReservedProtocol(pid) ? 1 : 0;
        EXPECT_EQ(toEnglish(protocolName(pid)).contains("Reserved"), isReservedProtocol(pid)) << pid;
    }
    EXPECT_EQ(reserved, 2 + 5 + 21 + 28 + 64);
}

}  // namespace
}  // namespace ems::test
