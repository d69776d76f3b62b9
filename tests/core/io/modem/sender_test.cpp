#include "core/io/modem/error_response.h"
#include "core/io/send/sender.h"
#include "core/sms/reassembly/read_back.h"
#include "tests/support/content.h"
#include "tests/support/fake_modem.h"
#include "tests/support/files.h"

#include <QTemporaryFile>
#include <QTest>

namespace ems::test {
namespace {

using namespace std::chrono_literals;
using testing::ElementsAre;
using testing::HasSubstr;

SendJob jobOf(std::size_t segments) {
    const Plan plan = planMessage(
        {{.head = {.address = parseAddress("1234")}}, {}, {text(std::u16string(segments * 150, u'a'))}});
    return makeSendJob(readBack(plan).parts).value();
}

class Sending : public testing::Test {
protected:
    Sending() {
        QObject::connect(&sender, &Sender::segmentSent, [this](std::size_t index) { sent.push_back(index); });
    }

    /// Gives the failure in words.
    std::string finish() const {
        EXPECT_TRUE(QTest::qWaitFor([this] { return !sender.running(); }, 60'000));
        return sender.failure() ? toEnglish(describe(*sender.failure())) : "";
    }

    void start(const FakeModem& fake) {
        settings.device = QString::fromStdString(fake.device());
        sender.start(settings);
    }

    std::string send(const FakeModem& fake) {
        start(fake);
        return finish();
    }

    std::vector<SendStatus> fates() const {
        std::vector<SendStatus> all(sender.job().segments.size());
        std::ranges::transform(sender.job().segments, all.begin(), &JobSegment::status);
        return all;
    }

    std::string pdu(std::size_t index) const { return toHex(sender.job().segments[index].pdu.octets); }

    Sender sender{jobOf(3)};
    modem::ModemSettings settings{.commandTimeout = 30s};
    std::vector<std::size_t> sent;
};

TEST_F(Sending, GivesEachSegmentWithTheLengthOfItsTpdu) {
    const FakeModem fake;
    EXPECT_EQ(send(fake), "");
    // 9 octets before the user data; the last has 7 septets of header and 144 of text, so 133 octets.
    EXPECT_THAT(fake.receivedLines(), ElementsAre("AT", "AT+CMEE=1", "AT+CMGF=0", "AT+CMMS=1", "AT+CMGS=149",
                                                  pdu(0), "AT+CMGS=149", pdu(1), "AT+CMGS=142", pdu(2)));
    EXPECT_THAT(pdu(0), testing::StartsWith("004100048121430000A0050003"));
    EXPECT_THAT(sent, ElementsAre(0, 1, 2));
    EXPECT_EQ(sender.job().segments[2].reference, "103");
}

TEST_F(Sending, CopesWithEchoChatterAndSettingsThatAreRefused) {
    const FakeModem fake(
        {.echo = true,
         .byteByByte = true,
         .unsolicited = "\r\nRING\r\n\r\n+CMT: ,14\r\n0004008100006210100000000000\r\n^RSSI: 9\r\n",
         .commands = {{"AT+CMEE=1", "\r\nERROR\r\n"}, {"AT+CMMS=1", "\r\n+CMS ERROR: 303\r\n"}},
         .pdus = {{2, "\r\nOK\r\n\r\n+CMGS:\r\n\r\nOK\r\n"}}});
    EXPECT_EQ(send(fake), "");
    EXPECT_THAT(fake.pdus(), ElementsAre(pdu(0), pdu(1), pdu(2)));
    EXPECT_EQ(sender.job().segments[1].reference, "");
    EXPECT_EQ(sender.job().segments[2].reference, "103");
}

TEST_F(Sending, DoesNotTakeAStrayOkForSent) {
    EXPECT_THAT(send(FakeModem({.pdus = {{1, "\r\nOK\r\n\r\n+CMS ERROR: 22\r\n"}}})),
                HasSubstr("The segment was not sent: the receiver’s memory is full"));
    settings.networkTimeout = 50ms;
    EXPECT_THAT(send(FakeModem({.pdus = {{1, "\r\nOK\r\n"}}})), HasSubstr("may have been sent"));
    EXPECT_THAT(sent, ElementsAre());
}

TEST_F(Sending, GoesOnWhenAnOptionalCommandIsNotSupported) {
    const std::string refusal = "\r\nCOMMAND NOT SUPPORT\r\n";
    EXPECT_EQ(send(FakeModem({.commands = {{"AT+CMEE=1", refusal}, {"AT+CMMS=1", refusal}}})), "");
    EXPECT_THAT(sent, ElementsAre(0, 1, 2));
}

TEST_F(Sending, UnderstandsNumericResults) {
    const FakeModem fake(
        {.commands = {{"AT", "0\r"}, {"AT+CMEE=1", "4\r"}, {"AT+CMGF=0", "0\r"}, {"AT+CMMS=1", "0\r"}},
         .pdus = {{1, "+CMGS: 5\r\n0\r"}, {2, "4\r"}}});
    EXPECT_EQ(send(fake), "segment 2: error: The segment was not sent: it gives no reason (ERROR).");
    EXPECT_EQ(sender.job().segments[0].reference, "5");
}

TEST_F(Sending, ShowsTheControlCharactersOfARefusal) {
    EXPECT_THAT(send(FakeModem({.pdus = {{1, "\r\n+CMS ERROR: \x1B[2J\r\n"}}})),
                HasSubstr("+CMS ERROR: ␛[2J"));
}

TEST_F(Sending, StopsAtARefusalAndRetriesOnlyTheRest) {
    const FakeModem fake({.pdus = {{2, "\r\n+CMS ERROR: 331\r\n"}}});
    EXPECT_EQ(send(fake),
              "segment 2: error: The segment was not sent: there is no network (+CMS ERROR: 331).");
    EXPECT_THAT(fates(), ElementsAre(SendStatus::Sent, SendStatus::Waiting, SendStatus::Waiting));
    EXPECT_EQ(send(fake), "");
    EXPECT_THAT(fake.pdus(), ElementsAre(pdu(0), pdu(1), pdu(1), pdu(2)));
    EXPECT_THAT(sent, ElementsAre(0, 1, 2));
}

TEST_F(Sending, SendsNothingToAModemThatRefusesPduModeOrTheCommand) {
    for (const std::string command : {"AT+CMGF=0", "AT+CMGS=149"}) {
        const FakeModem fake({.commands = {{command, "\r\n+CME ERROR: 11\r\n"}}});
        EXPECT_THAT(send(fake), HasSubstr("refused " + command + ": the SIM needs its PIN (+CME ERROR: 11)"));
        EXPECT_THAT(fake.pdus(), ElementsAre());
    }
}

TEST_F(Sending, SaysThatASegmentWithoutAnAnswerMayHaveGone) {
    settings.networkTimeout = 50ms;
    const FakeModem fake({.pdus = {{1, ""}}});
    EXPECT_EQ(send(fake),
              "segment 1: error: The modem did not answer in time. The segment may have been sent.");
    EXPECT_THAT(fates(), ElementsAre(SendStatus::Unknown, SendStatus::Waiting, SendStatus::Waiting));
    EXPECT_THAT(sender.job().remaining(), ElementsAre(0, 1, 2));
}

TEST_F(Sending, GivesUpOnASilentModem) {
    settings.commandTimeout = 50ms;
    EXPECT_EQ(send(FakeModem({.commands = {{"AT", ""}}})), "error: The modem did not answer AT in time.");
}

TEST_F(Sending, FreesAModemThatWasLeftAtItsPrompt) {
    settings.commandTimeout = 1s;
    const FakeModem fake({.atPrompt = true});
    EXPECT_EQ(send(fake), "");
    EXPECT_EQ(fake.receivedLines().front(), "ESC");
    EXPECT_THAT(fake.pdus(), ElementsAre(pdu(0), pdu(1), pdu(2)));
}

TEST_F(Sending, OnACancelStillLearnsTheFateOfTheSegmentUnderWay) {
    const FakeModem fake({.pdus = {{2, ""}}});
    start(fake);
    ASSERT_TRUE(QTest::qWaitFor([&] { return fake.pdus().size() == 2; }, 60'000));
    sender.cancel();
    fake.writeToPort("\r\n+CMGS: 7\r\n\r\nOK\r\n");
    EXPECT_EQ(finish(), "error: Sending was cancelled.");
    EXPECT_THAT(fates(), ElementsAre(SendStatus::Sent, SendStatus::Sent, SendStatus::Waiting));
}

TEST_F(Sending, OnASecondCancelDoesNotWait) {
    const FakeModem fake({.pdus = {{1, ""}}});
    start(fake);
    ASSERT_TRUE(QTest::qWaitFor([&] { return fake.pdus().size() == 1; }, 60'000));
    sender.cancel();
    sender.cancel();
    EXPECT_THAT(finish(), HasSubstr("cancelled. The segment may have been sent."));
}

TEST_F(Sending, OnACancelLeavesThePromptByEscape) {
    const FakeModem fake({.commands = {{"AT+CMGS=149", ""}}});
    start(fake);
    ASSERT_TRUE(QTest::qWaitFor([&] { return fake.receivedLines().size() == 5; }, 60'000));
    sender.cancel();
    fake.writeToPort("\r\n> ");
    EXPECT_THAT(finish(), HasSubstr("cancelled"));
    EXPECT_TRUE(QTest::qWaitFor([&] { return fake.receivedLines().back() == "ESC"; }, 60'000));
    EXPECT_THAT(fates(), testing::Each(SendStatus::Waiting));
}

TEST_F(Sending, NoticesThatTheModemIsUnplugged) {
    settings.networkTimeout = 20s;
    EXPECT_THAT(send(FakeModem({.pdus = {{2, ModemScript::kUnplug}}})),
                HasSubstr("connection to the modem was lost"));
    EXPECT_THAT(fates(), ElementsAre(SendStatus::Sent, SendStatus::Unknown, SendStatus::Waiting));
}

TEST_F(Sending, WritesNothingToAFileThatIsNoPort) {
    QTemporaryFile file;
    ASSERT_TRUE(file.open());
    for (const QString& device : {file.fileName(), file.fileName() + "-gone"}) {
        sender.start(modem::ModemSettings{.device = device});
        EXPECT_THAT(finish(), HasSubstr("Cannot open the device"));
    }
    EXPECT_EQ(file.size(), 0);
}

TEST(ModemBatch, GoesOnAfterARecipientIsRefused) {
    SendJob job = jobOf(2);
    job.segments.push_back({readPdu(hex("0001000181F5000005E8329BFD06"))});
    const FakeModem fake({.pdus = {{1, "\r\n+CMS ERROR: 1\r\n"}}});
    Sender sender(job);
    sender.start(
        modem::ModemSettings{.device = QString::fromStdString(fake.device()), .commandTimeout = 30s});
    ASSERT_TRUE(QTest::qWaitFor([&] { return !sender.running(); }, 60'000));
    EXPECT_EQ(fake.pdus().size(), 2U);
    EXPECT_THAT(sender.job().remaining(), ElementsAre(0, 1));
    EXPECT_THAT(toEnglish(sender.failure().value().cause), HasSubstr("the number is not assigned"));
}

TEST(ModemJob, IsConfinedToAListAndGivesItBack) {
    SendJob job = jobOf(7);
    for (const char* wrong : {"", "0", "8", "3-2", "1,", "1-2-3", "a", "-2"})
        EXPECT_FALSE(job.restrictTo(wrong)) << wrong;
    EXPECT_EQ(toRanges(job.remaining()), "1-7");
    EXPECT_TRUE(job.restrictTo("7, 2,4-5"));
    EXPECT_EQ(toRanges(job.remaining()), "2,4-5,7");
}

TEST(ModemJob, RefusesWhatCannotBeSent) {
    for (const auto& [pdu, id] : {std::pair{"0001000081000005E8329BFD06", "no-address"},
                                  {"00040181F100006210100000000000", "modem-type"},
                                  {"0001", "faulty-pdu"}}) {
        const auto job = makeSendJob(std::array{readPdu(hex(pdu), {.smsc = true})});
        EXPECT_EQ(job ? modem::checkSendable(*job).at(0).id : job.error().id, id);
    }
}

TEST(ModemRefusal, IsPutInWords) {
    for (const auto& [line, words] :
         {std::pair{"+CMS ERROR: 330", "no service centre’s address is set (+CMS ERROR: 330)"},
          {"+CMS ERROR:10", "calls are barred (+CMS ERROR:10)"},
          {"+CMS ERROR: 192", "Service centre busy (+CMS ERROR: 192)"},
          {"+CME ERROR: 10", "there is no SIM (+CME ERROR: 10)"},
          {"+CME ERROR: 1", "see the modem’s manual for this code (+CME ERROR: 1)"},
          {"+CME ERROR: SIM busy", "+CME ERROR: SIM busy"},
          {"ERROR", "it gives no reason (ERROR)"}})
        EXPECT_EQ(toEnglish(modem::parseErrorResponse(line).value()), words);
    EXPECT_FALSE(modem::parseErrorResponse("+CMGS: 5"));
}

}  // namespace
}  // namespace ems::test
