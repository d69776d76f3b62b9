// Captures of the protocols that carry SMS, which we read by running tshark.
#include "core/base/text/strings.h"
#include "core/io/logs/log_index.h"
#include "core/sms/wrappers/smpp_receipt.h"
#include "tests/core/io/logs/logs.h"
#include "tests/interop/capture_builder.h"
#include "tests/interop/wireshark.h"

namespace ems::test {
namespace {

using CapturedFrom = CaptureBuilder::From;

SmppMessage numberedMessage(std::uint32_t number) {
    return {.sequence = number, .destination = {1, 1, "1234"}, .shortMessage = {'m', octet('0' + number)}};
}

constexpr std::size_t kNumberedOctets = 39;

/// The octets of a connection with the messages "m0", "m1" and so on, in units of one message.
ByteSpan connectionPart(double from, double to) {
    static const Bytes kAll = [] {
        Bytes octets;
        for (std::uint32_t number = 0; number < 10; ++number) {
            SmppMessage message = numberedMessage(number);
            ++message.sequence;
            append(octets, writeSmppMessage(message).value());
        }
        return octets;
    }();
    return ByteSpan(kAll)
        .first(static_cast<std::size_t>(to * kNumberedOctets))
        .subspan(static_cast<std::size_t>(from * kNumberedOctets));
}

std::string captureOfParts(std::initializer_list<std::pair<double, double>> packets) {
    CaptureBuilder capture;
    for (const auto& [from, to] : packets)
        capture.tcp(static_cast<std::size_t>(from * kNumberedOctets), connectionPart(from, to));
    return capture.file();
}

/// Each message as "packet:text", then each problem as "id@place".
std::string foundIn(std::string_view capture) {
    const LogIndex index(*deviceWith(capture));
    const MessageSet messages = index.find({});
    std::vector<std::string> found;
    for (std::size_t row = 0; row < messages.size(); ++row) {
        const MessageSummary summary = index.summaryOf(messages[row]);
        found.push_back(std::to_string(summary.line.value()) + ':' + summary.text.toStdString());
    }
    for (const Problem& problem : index.problems)
        found.push_back(std::string(problem.id) + '@' + problem.place.key);
    return joined(found, " ");
}

TEST_F(Wireshark, EachCarrierGivesExactlyItsMessage) {
    using Case = std::tuple<const char*, Wrapper, PduType, std::size_t>;
    for (const auto& [name, wrapper, type, lastPacket] :
         {Case{"gsmtap-um.pcap", Wrapper::CpData, PduType::Deliver, 7},
          {"map-sigtran.pcap", Wrapper::None, PduType::Deliver, 2},
          {"sip-message.pcap", Wrapper::Relay, PduType::Submit, 2},
          {"smpp.pcap", Wrapper::Smpp, PduType::Submit, 2}}) {
        SCOPED_TRACE(name);
        const LogContents log = readAllOf(contentsOf(sourcePath("tests/cases/captures") / name));
        EXPECT_EQ(problemTextOf(log.problems), "");
        ASSERT_EQ(log.pdus.size(), 2U);
        EXPECT_EQ(log.pdus[1].line, lastPacket);
        EXPECT_EQ(log.pdus[1].metadata.captured->time_since_epoch().count(),
                  CaptureBuilder::kFirstSecond + lastPacket - 1);
        const Reassembler inbox(log.pdus);
        ASSERT_EQ(inbox.groups().size(), 1U);
        const DecodedMessage decoded = inbox.message(inbox.groups()[0]);
        EXPECT_EQ(problemTextOf(decoded.problems), "");
        EXPECT_EQ(decoded.parts[0].wrapper(), wrapper);
        EXPECT_EQ(decoded.parts[0].type, type);
        EXPECT_THAT(decoded.message.content,
                    ElementsAre(text(u"Your", {.bold = true, .align = TextAlignment::Left}),
                                text(u" parcel is at the depot. Bring your card.")));
    }
}

TEST_F(Wireshark, PdusAreFoundAcrossPacketsAndInEachFileFormat) {
    const std::string capture = captureOfParts({{0, 2.5}, {2.5, 4}});
    EXPECT_EQ(foundIn(capture), "1:m0 1:m1 2:m2 2:m3");
    for (const char* convert : {"editcap -F pcapng in -", "gzip -c in", "editcap -F pcapng in - | gzip"})
        EXPECT_EQ(foundIn(shell(convert, capture)), "1:m0 1:m1 2:m2 2:m3") << convert;
    EXPECT_EQ(
        foundIn(shell("editcap -F snoop in -", contentsOf(sourcePath("tests/cases/captures/smpp.pcap")))),
        "1:Your parcel is at the depot. Bring your card.");
}

TEST_F(Wireshark, WhatTcpRepeatsComesOnceAndWhatItLosesIsTold) {
    EXPECT_EQ(foundIn(captureOfParts({{0, 1}, {0, 1}, {1, 2}, {0, 3}, {4, 5}, {3, 4}})),
              "1:m0 3:m1 4:m2 5:m4 6:m3 retransmissions@packet 2");
    EXPECT_EQ(foundIn(captureOfParts({{0, 1}, {2, 3}, {3, 4}})), "1:m0 2:m2 3:m3 capture-gap@packet 2");
}

TEST_F(Wireshark, TheSameMessageSentTwiceIsTwo) {
    EXPECT_EQ(
        foundIn(
            CaptureBuilder().tcp(0, connectionPart(0, 1)).tcp(kNumberedOctets, connectionPart(0, 1)).file()),
        "1:m0 2:m0");
}

TEST_F(Wireshark, WhatSipAndTheRadioRepeatComesOnce) {
    const Bytes relay = hex("0001 00 00 0E" + kSubmitTpdu);
    const std::string sip =
        "MESSAGE sip:1234@ims.example SIP/2.0\r\nVia: SIP/2.0/UDP 192.0.2.1;branch=z9hG4bK1\r\nCall-ID: a\r\n"
        "CSeq: 1 MESSAGE\r\nContent-Type: application/vnd.3gpp.sms\r\nContent-Length: 19\r\n\r\n" +
        std::string(asText(relay));
    // GSMTAP of type 2 holds layer 3 alone.
    const Bytes radio = hex("02040200 00000000 00000000 00000000 090113" + toHex(relay));
    EXPECT_EQ(foundIn(CaptureBuilder().udp(5060, asBytes(sip)).udp(5060, asBytes(sip)).file()),
              "1:hello retransmissions@packet 2");
    EXPECT_EQ(foundIn(CaptureBuilder()
                          .udp(4729, radio)
                          .udp(4729, radio)
                          .udp(4729, hex("02040200 00000000 00000000 00000000 890104 0501012A"))
                          .file()),
              "1:hello refusal@packet 3 retransmissions@packet 2");
}

TEST_F(Wireshark, SmppIsFoundOnAnyPort) {
    EXPECT_EQ(foundIn(CaptureBuilder()
                          .tcp(0, connectionPart(0, 1), 13'013)
                          .tcp(0, connectionPart(1, 2), 8080)
                          .tcp(0, connectionPart(2, 3), 443)
                          .file()),
              "1:m0 2:m1 3:m2");
}

TEST_F(Wireshark, AReceiptIsTiedToItsMessageByTheResponse) {
    const auto response = [](std::uint32_t sequence, std::uint32_t status, const std::string& id) {
        return writeSmppPdu(responseTo(SmppCommand::SubmitSm), status, sequence, asBytes(id + '\0'));
    };
    Bytes answers = response(1, 0, "00ff");
    append(answers, response(2, 0, "b"));
    append(answers, response(3, 0x58, ""));
    append(answers, writeSmppMessage(makeReceipt(numberedMessage(0), {"255", SmppState::Delivered})).value());
    const LogIndex index(*deviceWith(
        CaptureBuilder().tcp(0, connectionPart(0, 3)).tcp(0, answers, 2775, CapturedFrom::Center).file()));
    EXPECT_EQ(index.summaryOf(0).status, DeliveryStatus::Delivered);
    EXPECT_EQ(index.summaryOf(2).status, std::nullopt);
    EXPECT_EQ(problemTextOf(index.problems), "packet 2: note: submit_sm_resp reports a failure: Too many "
                                             "messages were sent too fast (ESME_RTHROTTLED).\n");
}

TEST_F(Wireshark, ExportedPdusOfOtherProtocolsAndPagesAreRead) {
    const QString convert = "text2pcap -q -r '^(?<data>[0-9A-F]+)$' -P %1 in out >&2 && %2 out";
    EXPECT_EQ(foundIn(shell(convert.arg("smpp", "cat"), toHex(connectionPart(0, 1)) + '\n')), "1:m0");
    EXPECT_EQ(foundIn(shell(convert.arg("gsm_cbs", "gzip -c"), "011000320111E8329BFD06\n")), "1:hello");
}

TEST_F(Wireshark, ACaptureWithoutSmsOrWithoutItsEndSaysSo) {
    EXPECT_EQ(
        foundIn(CaptureBuilder().tcp(0, asBytes(std::string_view("GET / HTTP/1.0\r\n\r\n")), 80).file()),
        "no-pdus@");
    const std::string capture = captureOfParts({{0, 1}, {1, 2}});
    EXPECT_EQ(foundIn(capture.substr(0, capture.size() - 5)), "1:m0 broken-capture@");
}

/// A script in a folder of the test's own stands in for tshark.
class ScriptedTshark : public testing::Test {
protected:
    LogContents readWith(const std::string& script, const ReadProgress& progress = {}) const {
        const QString program = m_folder.filePath("tshark");
        EXPECT_TRUE(writeFile(program, asBytes("#!/bin/sh\n" + script + '\n')));
        QFile::setPermissions(program, QFile::ReadOwner | QFile::WriteOwner | QFile::ExeOwner);
        const OtherTshark other(program);
        return readAllOf(*deviceWith(captureOfParts({{0, 1}}) + std::string(300'000, '\0')), progress);
    }

private:
    QTemporaryDir m_folder;
};

TEST_F(ScriptedTshark, OneThatHangsEndsWithACancel) {
    int polls = 0;
    EXPECT_THAT(idsOf(readWith("exec sleep 1000", {.cancelled = [&polls] { return ++polls > 8; }}).problems),
                ElementsAre("cancelled"));
}

TEST_F(ScriptedTshark, OneThatDiesIsAnError) {
    EXPECT_THAT(idsOf(readWith("kill -KILL $$").problems), ElementsAre("tshark-failed"));
}

TEST_F(ScriptedTshark, ItIsToldToLookUpNoNames) {
    EXPECT_THAT(problemTextOf(readWith("echo \"tshark: $*\" >&2; exit 2").problems),
                HasSubstr("tshark says: -n -r - "));
}

}  // namespace
}  // namespace ems::test
