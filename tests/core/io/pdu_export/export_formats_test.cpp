#include "core/base/text/strings.h"
#include "core/io/pdu_export/export_formats.h"
#include "core/io/pdu_export/ucs2_fix.h"
#include "core/sms/reassembly/read_back.h"
#include "tests/core/io/logs/logs.h"
#include "tests/support/random_message.h"

namespace ems::test {
namespace {

/// The file, then the problems.
std::string handed(const char* format, const Message& message, const PduExportOptions& options = {}) {
    Problems problems;
    const auto file =
        exportPdusAs(readBack(planMessage(message)).parts, *findPduExportFormat(format), problems, options);
    EXPECT_NE(file.has_value(), hasError(problems));
    return file.value_or("") + problemTextOf(problems);
}

std::string kannelQuery(const Message& message) {
    return handed("kannel", message, {.from = parseAddress("99")});
}

Message messageTo(const char* address, Content content) {
    return {.envelope = {.head = {.address = parseAddress(address)}}, .content = std::move(content)};
}

TEST(HandOver, WritesBoldHiInEachFormat) {
    const Message hi = messageTo("1234", {text(u"Hi", kBold)});
    const std::string pdu = toHex(planMessage(hi).segments.at(0).pdu);
    const std::string header = pdu.substr(20, 12);
    ASSERT_EQ(pdu, "00410004812143000009050A030002139069");
    EXPECT_EQ(handed("hex", hi), pdu + '\n');
    EXPECT_EQ(handed("at", hi), "AT+CMGF=0\nAT+CMGS=17\n" + pdu + "\x1A\n");
    EXPECT_EQ(kannelQuery(hi), "to=1234&from=99&coding=0&udh=%05%0A%03%00%02%13&text=Hi\n");
    EXPECT_EQ(
        handed("smpp", hi),
        R"({"dest_addr_ton":0,"dest_addr_npi":1,"destination_addr":"1234","esm_class":64,"protocol_id":0,)"
        R"("validity_period":"","registered_delivery":0,"data_coding":0,"sm_length":8,"short_message":")" +
            header + "4869\"}\n");
    EXPECT_THAT(handed("gammu", hi),
                testing::EndsWith("Class = -1\nUDH = " + header + "\nText00 = 00480069\n\n"));
    EXPECT_EQ(toHex(asBytes(handed("pcap", hi).substr(40))),
              "000C000867736D5F736D7300002300040000000100000000" + pdu.substr(2));
}

TEST(HandOver, EscapesKannelsParameters) {
    Message message = messageTo("+1234", {text(u"a&b=1 +€%")});
    message.envelope.handling = {.messageClass = 1, .classGroup = true};
    message.envelope.head.protocol = 0x41;
    message.envelope.head.kind = Submit{.validity = RelativeValidity{60}};
    EXPECT_EQ(kannelQuery(message), "to=%2B1234&from=99&coding=0&mclass=1&alt-dcs=1&pid=65&validity=60&text="
                                    "a%26b%3D1%20%2B%E2%82%AC%25\n");
    EXPECT_EQ(kannelQuery(messageTo("1", {text(u"жa")})), "to=1&from=99&coding=2&text=%04%36%00%61\n");
}

TEST(HandOver, GivesTheSenderToGatewaysAndSaysWhereItIsLostOrLacking) {
    const Message hi = messageTo("1234", {text(u"Hi")});
    EXPECT_EQ(handed("kannel", hi, {parseSender("A&B Café").value()}),
              "to=1234&from=A%26B%20Caf%C3%A9&coding=0&text=Hi\n");
    EXPECT_THAT(handed("smpp", hi, {parseSender("+1 555-0100").value()}),
                testing::StartsWith(R"({"source_addr_ton":1,"source_addr_npi":1,"source_addr":"15550100",)"));
    EXPECT_THAT(handed("smpp", hi, {parseSender("Bakery").value()}),
                testing::StartsWith(R"({"source_addr_ton":5,"source_addr_npi":0,"source_addr":"Bakery",)"));
    EXPECT_THAT(handed("kannel", hi), HasSubstr("No sender is given"));
    EXPECT_THAT(handed("at", hi, {parseAddress("1")}), HasSubstr("does not carry a sender"));
    for (const char* faulty : {"", " ", "+", "Twelve chars", "Жук", "123456789012345678901"})
        EXPECT_FALSE(parseSender(faulty)) << faulty;
}

// The coding schemes are those that Kannel 1.4.5 sent for these parameters.
TEST(HandOver, GivesKannelTheStatusReportReplyPathAndWaitingIndicator) {
    Message message = messageTo("1", {text(u"a")});
    message.envelope.head.statusReport = true;
    message.envelope.head.replyPath = true;
    EXPECT_EQ(kannelQuery(message), "to=1&from=99&coding=0&dlr-mask=3&rpi=1&text=a\n");

    const auto withDcs = [](std::uint8_t dcs) {
        Message waiting = messageTo("1", {text(u"a")});
        waiting.envelope.dcs = dcs;
        return kannelQuery(waiting);
    };
    EXPECT_EQ(withDcs(0x10), "to=1&from=99&coding=0&mclass=0&text=a\n");
    EXPECT_EQ(withDcs(0xD8), "to=1&from=99&coding=0&mwi=0&text=a\n");
    EXPECT_EQ(withDcs(0xEA), "to=1&from=99&coding=2&mwi=2&text=%00%61\n");
    EXPECT_EQ(withDcs(0xC1), "to=1&from=99&coding=0&mwi=5&text=a\n");
    EXPECT_THAT(withDcs(0xD1), testing::AllOf(HasSubstr("&mwi=5&"), HasSubstr("coding scheme")));
    EXPECT_THAT(withDcs(0xE0), testing::AllOf(HasSubstr("&coding=2&text="), HasSubstr("coding scheme")));
    EXPECT_THAT(kannelQuery(messageTo("*100#", {text(u"a")})), HasSubstr("sendsms-chars"));
}

TEST(HandOver, RefusesWhatGammuWouldGarbleAndFindsThatUcs2Passes) {
    const Message styled = messageTo("1234", {text(std::u16string(200, u'a'), kBold)});
    const PduExportFormat& gammu = *findPduExportFormat("gammu");
    Problems problems;
    EXPECT_FALSE(exportPdusAs(readBack(planMessage(styled)).parts, gammu, problems));
    EXPECT_EQ(problems.at(0).id, "gammu-fill-bits");
    EXPECT_THAT(handed("gammu", styled, {.force = true}),
                testing::AllOf(HasSubstr("[SMSBackup001]"), HasSubstr("garbled")));
    // 64 characters fit beside the concatenation and the format.
    EXPECT_EQ(segmentsIfUcs2Passes(styled, gammu), 4U);
    EXPECT_EQ(segmentsIfUcs2Passes(messageTo("1", {text(std::u16string(u"a\0", 2))}), gammu), std::nullopt);
}

TEST(HandOver, SaysOnceWhatAFormatCannotCarry) {
    using Change = void (*)(Message&);
    const auto cases = std::to_array<std::tuple<Change, const char*, std::string_view>>({
        {[](Message& m) { m.envelope.head.smsc = parseAddress("+1"); }, "service centre’s address",
         "pcap smpp smpp-hex kannel"},
        {[](Message& m) { m.envelope.head.statusReport = true; }, "status report", "gammu"},
        {[](Message& m) { m.envelope.head.replyPath = true; }, "reply path", ""},
        {[](Message& m) { m.envelope.head.protocol = 0x7F; }, "protocol identifier", "gammu"},
        {[](Message& m) { m.envelope.head.address.type = 0xA1; }, "type of the address", "kannel gammu"},
        {[](Message& m) { m.envelope.head.address = {}; }, "no address", "at smpp smpp-hex kannel gammu"},
        {[](Message& m) { m.envelope.handling.autoDelete = true; }, "coding scheme",
         "smpp smpp-hex kannel gammu"},
        {[](Message& m) { m.envelope.head.kind = Submit{.messageReference = 9}; }, "message reference",
         "smpp smpp-hex kannel"},
        {[](Message& m) { m.envelope.head.kind = Submit{.rejectDuplicates = true}; }, "duplicates",
         "smpp smpp-hex kannel"},
        {[](Message& m) { m.envelope.head.kind = Submit{.validity = RelativeValidity{}}; }, "validity",
         "gammu"},
        {[](Message& m) { m.envelope.head.kind = Submit{.validity = Timestamp{}}; }, "validity",
         "kannel gammu"},
        {[](Message& m) { m.envelope.head.kind = Deliver{}; }, "an SMS-DELIVER", "at smpp smpp-hex kannel"},
        {[](Message& m) { m.content = {text(std::u16string(u"ж\0", 2))}; }, "U+0000", "gammu"},
        {[](Message& m) { m.envelope.ports = Ports{1, 2}; }, "garbled", "gammu"},
        {[](Message& m) { m.content = {text(std::u16string(8000, u'a'))}; }, "at most 50", "gammu"},
        {[](Message& m) {
             m.options.alphabet = AlphabetChoice::National;
             m.content = {text(std::u16string(100, u'ş'))};
         },
         "would change the text", "kannel gammu"},
    });
    for (const auto& [change, words, losers] : cases) {
        Message message = messageTo("1234", {text(std::u16string(200, u'a'))});
        change(message);
        for (const PduExportFormat& format : pduExportFormats()) {
            Problems problems;
            exportPdusAs(readBack(planMessage(message)).parts, format, problems,
                         {.from = format.hasSender ? std::optional(parseAddress("99")) : std::nullopt});
            std::erase_if(problems, [](const Problem& each) { return each.id == "no-smsc"; });
            const bool loses = std::ranges::count(splitTrimmed(losers, " "), format.name) > 0;
            EXPECT_THAT(problemTextOf(problems), HasSubstr(loses ? words : "")) << format.name;
            EXPECT_EQ(problems.size(), loses ? 1U : 0U) << format.name << ' ' << words;
        }
    }
}

TEST(HandOver, PassesAFaultyPduOnlyAsOctets) {
    const std::array cut{readPdu(hex(kSubmitTpdu.substr(0, 24)), {.smsc = false})};
    for (const PduExportFormat& format : pduExportFormats()) {
        Problems problems;
        EXPECT_EQ(exportPdusAs(cut, format, problems).has_value(),
                  std::string_view("hex at pcap relay").contains(format.name));
    }
}

TEST(HandOver, GivesEachTypeItsDirectionAndItsCommand) {
    for (const PduType type :
         {PduType::StatusReport, PduType::Command, PduType::SubmitReport, PduType::DeliverReport}) {
        const Bytes octets =
            writePdu({.head = {.kind = kindOf(type), .address = parseAddress("12")}}).value();
        const std::array pdus{readPdu(octets, {true, type})};
        Problems problems;
        const LogContents log = readAllOf(exportPdusAs(pdus, *findPduExportFormat("pcap"), problems).value());
        EXPECT_EQ(readRawPdu(log.pdus.at(0)).type, type);
        EXPECT_EQ(toAtSubmission(pdus[0]).value_or(AtSubmission()).command,
                  type == PduType::Command ? "AT+CMGC=9" : "");
    }
}

TEST(HandOver, IsReadBackAsTheSameUserData) {
    for (unsigned seed = 0; seed < 40; ++seed) {
        const std::vector<DecodedPdu> parts =
            readBack(planMessage(RandomGenerator(seed).message("extended"))).parts;
        for (const char* format : {"at", "pcap", "gammu"}) {
            Problems problems;
            const auto file = exportPdusAs(parts, *findPduExportFormat(format), problems, {.force = true});
            ASSERT_TRUE(file || problems.front().id == "modem-type") << seed << problemTextOf(problems);
            if (!file)
                continue;
            const LogContents log = readAllOf(*file);
            EXPECT_EQ(problemTextOf(log.problems), "");
            ASSERT_EQ(log.pdus.size(), parts.size());
            for (std::size_t index = 0; index < parts.size(); ++index) {
                const Pdu back = readRawPdu(log.pdus[index]).pdu.value();
                const Pdu& given = *parts[index].pdu;
                EXPECT_TRUE(back.userData == given.userData && back.dcs == given.dcs &&
                            back.head.address == given.head.address && back.head.type() == given.head.type())
                    << format << ' ' << seed;
            }
        }
    }
}

}  // namespace
}  // namespace ems::test
