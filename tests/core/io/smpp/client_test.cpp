#include "core/io/send/sender.h"
#include "core/sms/reassembly/read_back.h"
#include "tests/support/content.h"
#include "tests/support/smpp_peers.h"

#include <QElapsedTimer>
#include <QTest>

namespace ems::test {
namespace {

using namespace std::chrono_literals;
using enum SendStatus;
using testing::ElementsAre;
using testing::HasSubstr;
using ScriptedAnswer = std::optional<std::string>;

SendJob smppJobOf(std::size_t segments, bool receipts = false, const char* to = "1234") {
    const Plan plan = planMessage({{.head = {.address = parseAddress(to), .statusReport = receipts}},
                                   {},
                                   {text(std::u16string(segments * 150, u'a'))}});
    return makeSendJob(readBack(plan).parts).value();
}

/// Answers the submissions with these numbers with these statuses.
FakeServiceCenter::Script refusing(std::map<int, std::uint32_t> statuses) {
    return [all = std::move(statuses)](const WirePdu& pdu, int number) -> ScriptedAnswer {
        if (pdu.command != 4 || !all.contains(number))
            return std::nullopt;
        return pdu.response(all.at(number)).octets();
    };
}

/// Answers each PDU with this command with the same octets.
FakeServiceCenter::Script answering(std::uint32_t command, const std::string& octets, int submissions = -1) {
    return [=](const WirePdu& pdu, int number) {
        const bool matches = pdu.command == command && (submissions < 0 || number == submissions);
        return matches ? ScriptedAnswer(octets) : std::nullopt;
    };
}

class SmppSending : public testing::Test {
protected:
    void start(const FakeServiceCenter& center) {
        settings.server = {"127.0.0.1", center.port()};
        sender->start(settings);
    }

    /// Gives the failure in words.
    std::string finish() const {
        EXPECT_TRUE(QTest::qWaitFor([this] { return !sender->running(); }, 60'000));
        return sender->failure() ? toEnglish(describe(*sender->failure())) : "";
    }

    std::string send(const FakeServiceCenter& center) {
        start(center);
        return finish();
    }

    std::vector<SendStatus> statuses() const {
        std::vector<SendStatus> all(sender->job().segments.size());
        std::ranges::transform(sender->job().segments, all.begin(), &JobSegment::status);
        return all;
    }

    const JobSegment& segment(std::size_t index) const { return sender->job().segments.at(index); }

    std::optional<Sender> sender{smppJobOf(3)};
    smpp::ClientSettings settings{
        .credentials = {"me", "s3cret", ""}, .times = {.unbind = 30s}, .firstPause = 20ms};
};

TEST_F(SmppSending, WritesTheOctetsOfTheStandard) {
    sender.emplace(makeSendJob(std::array{readPdu(*fromHex("00010004912143000002C834"))}).value());
    settings.source = parseAddress("Shop");
    const FakeServiceCenter center;
    EXPECT_EQ(send(center), "");
    std::vector<std::string> sent;
    for (const WirePdu& pdu : center.received())
        sent.push_back(toHex(asBytes(pdu.octets())));
    EXPECT_THAT(sent, ElementsAre("0000001F0000000200000000000000016D6500733363726574000034000000",
                                  "0000002B00000004000000000000000200050053686F7000010131323334000000000000"
                                  "00000000024869",
                                  "00000010000000060000000000000003"));
    EXPECT_EQ(segment(0).reference, "id1");
}

TEST_F(SmppSending, ARetrySendsOnlyTheRest) {
    const FakeServiceCenter center(refusing({{2, 0x45}}));
    EXPECT_THAT(send(center), testing::AllOf(HasSubstr("segment 2"), HasSubstr("ESME_RSUBMITFAIL")));
    EXPECT_THAT(statuses(), ElementsAre(Sent, Waiting, Waiting));
    EXPECT_EQ(send(center), "");
    EXPECT_THAT(center.commands(), ElementsAre(2, 4, 4, 6, 2, 4, 4, 6));
    EXPECT_EQ(center.received()[2].body, center.received()[5].body);
    EXPECT_FALSE(segment(1).refusal);
}

TEST_F(SmppSending, SlowsDownWhenThrottled) {
    const FakeServiceCenter center(refusing({{1, 0x58}, {2, 0x14}}));
    QElapsedTimer clock;
    clock.start();
    EXPECT_EQ(send(center), "");
    // Pauses of 20 and 40 ms, and then 30 and 22 before the other segments; a timer may be 5% early.
    EXPECT_GE(clock.elapsed(), 100);
    EXPECT_THAT(center.commands(), ElementsAre(2, 4, 4, 4, 4, 4, 6));
    EXPECT_EQ(center.received()[1].body, center.received()[3].body);
}

TEST_F(SmppSending, GivesUpWhenThrottlingDoesNotEnd) {
    settings.segmentTimeout = 10s;
    settings.firstPause = 11s;
    const FakeServiceCenter center(refusing({{2, 0x58}}));
    EXPECT_THAT(send(center), HasSubstr("ESME_RTHROTTLED"));
    EXPECT_THAT(statuses(), ElementsAre(Sent, Waiting, Waiting));
}

TEST_F(SmppSending, ABatchGoesOnAfterAnInvalidRecipient) {
    SendJob job = smppJobOf(2);
    job.segments.push_back(smppJobOf(1, false, "5678").segments.front());
    sender.emplace(job);
    const FakeServiceCenter center(refusing({{1, 0x0B}}));
    EXPECT_THAT(send(center), HasSubstr("ESME_RINVDSTADR"));
    EXPECT_THAT(statuses(), ElementsAre(Waiting, Waiting, Sent));
}

TEST_F(SmppSending, ARefusedBindNeverQuotesThePassword) {
    const FakeServiceCenter center(answering(2, WirePdu{0x8000'0002, 0x0E, 1, "s3cret"}.octets()));
    EXPECT_THAT(send(center), testing::AllOf(HasSubstr("ESME_RINVPASWD"), testing::Not(HasSubstr("s3cret"))));
    EXPECT_THAT(center.commands(), ElementsAre(2));
}

TEST_F(SmppSending, SaysWhichSegmentMayHaveGone) {
    for (const std::string& answer : {std::string(FakeServiceCenter::kHangUp),
                                      std::string("HTTP/1.1 400 Bad"), WirePdu{6, 0, 77, {}}.octets()}) {
        sender.emplace(smppJobOf(3));
        const FakeServiceCenter center(answering(4, answer, 2));
        EXPECT_THAT(send(center), testing::AllOf(HasSubstr("was lost"), HasSubstr("may have been sent")));
        EXPECT_THAT(statuses(), ElementsAre(Sent, Unknown, Waiting));
    }
}

TEST_F(SmppSending, OnlyTheRightResponseCounts) {
    settings.segmentTimeout = 200ms;
    const FakeServiceCenter center(
        answering(4, WirePdu{0x8000'0004, 0, 99, "x"}.octets() + WirePdu{0x8000'0005, 0, 2, "x"}.octets()));
    EXPECT_THAT(send(center), HasSubstr("did not answer in time"));
    EXPECT_THAT(statuses(), ElementsAre(Unknown, Waiting, Waiting));
}

TEST_F(SmppSending, ASilentServerTimesOutTheBind) {
    settings.times.bind = 50ms;
    const FakeServiceCenter center(answering(2, ""));
    EXPECT_THAT(send(center), HasSubstr("not completed in time"));
}

TEST_F(SmppSending, KeepsTheLinkAliveBothWays) {
    settings.times.silence = 400ms;
    // The first response waits for our enquire_link, and comes behind one of the centre's own.
    const FakeServiceCenter center([](const WirePdu& pdu, int number) -> ScriptedAnswer {
        if (pdu.command == 4 && number == 1)
            return "";
        if (pdu.command != 0x15)
            return std::nullopt;
        return pdu.response().octets() + WirePdu{0x15, 0, 500, {}}.octets() +
               WirePdu{0x8000'0004, 0, 2, "late"}.octets();
    });
    EXPECT_EQ(send(center), "");
    EXPECT_THAT(center.commands(), ElementsAre(2, 4, 0x15, 0x8000'0015, 4, 4, 6));
    EXPECT_EQ(center.received()[3].sequence, 500U);
}

TEST_F(SmppSending, CancelWaitsForTheAnswerUnlessRepeated) {
    const FakeServiceCenter center(answering(4, "", 2));
    start(center);
    ASSERT_TRUE(QTest::qWaitFor([&] { return center.received().size() == 3; }, 60'000));
    sender->cancel();
    QTest::qWait(20);
    EXPECT_TRUE(sender->running());
    sender->cancel();
    EXPECT_THAT(finish(), HasSubstr("cancelled"));
    EXPECT_THAT(statuses(), ElementsAre(Sent, Unknown, Waiting));

    QObject::connect(&*sender, &Sender::segmentSent, &*sender, &Sender::cancel);
    EXPECT_THAT(send(center), HasSubstr("cancelled"));
    EXPECT_THAT(statuses(), ElementsAre(Sent, Sent, Waiting));
}

TEST_F(SmppSending, TiesReceiptsToSegmentsAndLeavesOthersWithTheCenter) {
    sender.emplace(smppJobOf(3, true));
    const FakeServiceCenter center([](const WirePdu& pdu, int number) -> ScriptedAnswer {
        if (pdu.command != 4)
            return std::nullopt;
        if (number == 1)  // The receipt overtakes the response.
            return receiptSm(101, "first", "DELIVRD").octets() + pdu.response(0, "first").octets();
        if (number == 2)
            return pdu.response(0, "00abcdef").octets() + receiptSm(102, "stranger", "DELIVRD").octets();
        return pdu.response(0, "third").octets() + receiptSm(103, "third", "ENROUTE").octets() +
               receiptSm(104, "11259375", "UNDELIV").octets() + receiptSm(105, "third", "EXPIRED").octets();
    });
    settings.receiptWait = 10min;
    EXPECT_EQ(send(center), "");
    EXPECT_EQ(center.commands().front(), 9U);
    EXPECT_TRUE(segment(0).receipt.value().delivered);
    EXPECT_THAT(toEnglish(segment(1).receipt.value().text), HasSubstr("034"));
    EXPECT_TRUE(segment(2).receipt.value().isFinal && !segment(2).receipt->delivered);
    std::map<std::uint32_t, std::uint32_t> answers;
    for (const WirePdu& pdu : center.received())
        if (pdu.command == 0x8000'0005)
            answers[pdu.sequence] = pdu.status;
    EXPECT_EQ(answers, (decltype(answers){{101, 0}, {102, 0x64}, {103, 0}, {104, 0}, {105, 0}}));
}

TEST_F(SmppSending, MissingReceiptsAreNoFailure) {
    sender.emplace(smppJobOf(1, true));
    settings.receiptWait = 20ms;
    EXPECT_EQ(send(FakeServiceCenter()), "");
    EXPECT_TRUE(segment(0).lacksReceipt());
}

TEST_F(SmppSending, BindsAsTransmitterWhereThereIsNoTransceiver) {
    sender.emplace(smppJobOf(1, true));
    const FakeServiceCenter center(answering(9, WirePdu{0x8000'0000, 3, 1, {}}.octets()));
    EXPECT_EQ(send(center), "");
    EXPECT_THAT(center.commands(), ElementsAre(9, 2, 4, 6));
}

TEST_F(SmppSending, AMessageIdCannotSteerATerminal) {
    const FakeServiceCenter center(answering(4, WirePdu{0x8000'0004, 0, 2, "a\x1B[2J\x9B\n"}.octets(), 1));
    EXPECT_EQ(send(center), "");
    EXPECT_EQ(segment(0).reference, "a␛[2J\uFFFD␊");
}

TEST_F(SmppSending, RefusesBeforehandWhatItCannotSend) {
    const auto deliver = makeSendJob(std::array{readPdu(*fromHex("00040181F100006210100000000000"))});
    EXPECT_THAT(idsOf(checkSendable(deliver.value(), settings)), ElementsAre("smpp-type"));
    settings.credentials.password.assign(256, 'x');
    EXPECT_THAT(idsOf(checkSendable(smppJobOf(1), settings)), ElementsAre("smpp-credentials"));
}

TEST(SmppEndpoint, IsReadAsPeopleTypeIt) {
    using smpp::Endpoint;
    EXPECT_EQ(smpp::parseEndpoint(" sms.example.org:2775 "), (Endpoint{"sms.example.org", 2775}));
    EXPECT_EQ(smpp::parseEndpoint("[::1]:65535"), (Endpoint{"::1", 65535}));
    EXPECT_EQ(smpp::parseEndpoint("2775"), (Endpoint{{}, 2775}));
    EXPECT_EQ(toString(Endpoint{"::1", 1}), "[::1]:1");
    for (const char* wrong :
         {"", "host", "host:", ":1", "host:65536", "host:-1", "::1:2", "smpp://a:1", "a@b:1"})
        EXPECT_FALSE(smpp::parseEndpoint(wrong)) << wrong;
}

}  // namespace
}  // namespace ems::test
