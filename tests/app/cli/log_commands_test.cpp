// Logs into emsc, other formats out of it, and emsc send.
#include "core/io/logs/log_index.h"
#include "tests/app/cli/emsc.h"
#include "tests/support/content.h"
#include "tests/support/fake_modem.h"

#include <QBuffer>
#include <QRegularExpression>

namespace ems::test {
namespace {

TEST_F(Emsc, DecodesEachFormatThatItEncodes) {
    const std::string message = "encode --to 1234 --text " + std::string(200, 'a');
    const std::string expected = runOk("decode -", runOk(message));
    for (const char* format : {"at", "pcap", "gammu"})
        EXPECT_EQ(runOk("decode -", runOk(message + " --format " + format)), expected) << format;
    EXPECT_THAT(runOk("inspect -", runOk(message + " --format pcap")), HasSubstr("\nPacket 2: 4101"));
    EXPECT_THAT(
        runFailing(1, "encode - --format smpp", R"({"envelope": {"type": "deliver"}, "content": []})"),
        HasSubstr("cannot hold an SMS-DELIVER"));
}

TEST_F(Emsc, KeepsTheOrderBehindAMessageThatEndsLast) {
    // More output than is kept in memory.
    const std::string single = runOk("encode --text " + std::string(160, 'a'));
    put("in.txt",
        "00410000810008080500030702020062\n" + repeated(single, 14'000) + "00410000810008080500030702010061");
    EXPECT_EQ(runOk("decode in.txt -o out.txt"), "");
    const std::string out = get("out.txt");
    EXPECT_THAT(out.substr(0, out.find('\n')), HasSubstr(R"("text":"ab")"));
    EXPECT_TRUE(out.substr(out.find('\n') + 1) == repeated(runOk("decode -", single), 14'000));
}

TEST_F(Emsc, KeepsFaultsOutOfTheOutputThatWaitedWithThem) {
    const std::string single = runOk("encode --text " + std::string(160, 'a'));
    const std::string first = "00410000810008080500030702020062\n";
    const std::string last = "00410000810008080500030702010061\n";
    const std::string others = repeated(repeated(single, 999) + "0001\n", 16);
    const RunResult waited = emsc("decode -", first + others + last);
    const RunResult direct = emsc("decode -", single + others);
    const auto afterFirstLine = [](const std::string& text) { return text.substr(text.find('\n')); };
    EXPECT_TRUE(afterFirstLine(waited.out) == afterFirstLine(direct.out));
    EXPECT_EQ(waited.err, direct.err);
    EXPECT_THAT(waited.err, HasSubstr("line 16001"));
}

TEST_F(Emsc, KeepsMessagesAndFaultsInOrderThroughManyBatches) {
    // 8-bit data in two parts, whose references and octets count up; a bad line follows every 301st.
    std::string log;
    std::string faults;
    std::size_t lines = 0;
    const auto hexOf = [](int number) { return QString::asprintf("%04X", number).toStdString(); };
    constexpr int kMessages = 3000;
    for (int number = 0; number < kMessages; ++number) {
        for (const char* part : {"02", "01"})
            log += "0041000081000409060804" + hexOf(number) + "02" + part + hexOf(number) + '\n';
        lines += 2;
        if (number % 301 == 0) {
            log += "z\n";
            faults += "line " + std::to_string(++lines) + ',';
        }
    }
    const RunResult outcome = emsc("decode -", log);
    EXPECT_EQ(outcome.status, 1);
    const QStringList documents = QString::fromStdString(outcome.out).split(u'\n', Qt::SkipEmptyParts);
    ASSERT_EQ(documents.size(), kMessages);
    for (int number = 0; number < kMessages; ++number)
        ASSERT_THAT(
            documents[number].toStdString(),
            HasSubstr(QByteArray::fromHex(repeated(hexOf(number), 2).c_str()).toBase64().toStdString()));
    std::string places;
    for (const auto& match :
         QRegularExpression("line \\d+,").globalMatch(QString::fromStdString(outcome.err)))
        places += match.captured().toStdString();
    EXPECT_EQ(places, faults);
}

TEST_F(Emsc, ClosesTheOldestIncompleteMessagesLikeTheWindow) {
    constexpr int kMessages = 45'000;
    const auto part = [](int reference, int number) {
        return QString::asprintf("0041000081000407060804%04X02%02X\n", reference, number).toStdString();
    };
    std::string log;
    for (int reference = 0; reference < kMessages; ++reference)
        log += part(reference, 1) + std::string(reference % 100 == 0 ? kHelloPdu : "");
    log += part(0, 2) + part(kMessages - 1, 2);
    const RunResult outcome = emsc("decode -", log);
    EXPECT_EQ(outcome.status, 0);
    EXPECT_THAT(outcome.err.substr(0, 300), HasSubstr("line 1: note: Too many PDUs were waiting"));

    QBuffer device;
    device.setData(QByteArray::fromStdString(log));
    device.open(QIODevice::ReadOnly);
    const LogIndex index(device);
    const MessageSet all = index.find({});
    const QStringList documents = QString::fromStdString(outcome.out).split(u'\n', Qt::SkipEmptyParts);
    ASSERT_EQ(documents.size(), kMessages + kMessages / 100 + 1);
    ASSERT_EQ(all.size(), static_cast<std::size_t>(documents.size()));
    for (std::size_t row = 0; const QString& document : documents) {
        const Problems notes = index.notesOn(all[row++]);
        for (const char* id : {"closed-early", "likely-references-differ"})
            ASSERT_EQ(document.contains(QLatin1String(id)), std::ranges::count(notes, id, &Problem::id) > 0)
                << row;
    }
}

TEST_F(Emsc, TakesAHeaderAndBodyApart) {
    const std::string bold = R"({"type":"text","text":"Hi","bold":true)";
    for (const char* body :
         {"--body '48 69'", "--text Hi", "--body 9069 --packed", "--dcs 0x08 --body %00%48%00%69"})
        EXPECT_THAT(runOk(std::string("decode --udh 050A03000213 ") + body), HasSubstr(bold));
    EXPECT_THAT(runOk("decode --udh 050003070202 --text b --udh 050003070201 --text a"),
                HasSubstr(R"("text":"ab")"));
    EXPECT_THAT(runOk("inspect --udh 040B020003"), StartsWith("004100008100000604"));
    EXPECT_THAT(runFailing(1, "decode --text ж"), HasSubstr("lacks the character “ж”"));
    for (const char* wrong : {"--body 4", "--body 41 in.txt", "--body 41 --dcs 256",
                              "--udh 00 --udh 00 --body 41", "--text a --body 41", "--dcs 8 in.txt"})
        EXPECT_THAT(runFailing(2, std::string("decode ") + wrong), HasSubstr("emsc decode --help"));
}

std::string sendThrough(const FakeModem& modem) {
    return "send --to 1234 --text " + std::string(400, 'a') + " --device " + modem.device();
}

TEST_F(Emsc, SendsAndTellsHowToSendTheRest) {
    const FakeModem modem({.pdus = {{2, "\r\n+CMS ERROR: 42\r\n"}}});
    const RunResult first = emsc(sendThrough(modem) + " --yes");
    EXPECT_EQ(first.status, 1);
    EXPECT_EQ(first.out, "Sent segment 1 of 3, message reference 101\n");
    EXPECT_THAT(
        first.err,
        HasSubstr(modem.device() + ", segment 2: error: The segment was not sent: the network is congested"));
    EXPECT_THAT(first.err, testing::EndsWith("--segments 2-3\n"));
    EXPECT_THAT(runOk(sendThrough(modem) + " --yes --segments 2-3"), StartsWith("Sent segment 2 of 3"));
    const std::vector<std::string> pdus = modem.pdus();
    ASSERT_EQ(pdus.size(), 4U);
    EXPECT_EQ(pdus[0] + '\n' + pdus[2] + '\n' + pdus[3] + '\n',
              runOk("encode --to 1234 --text " + std::string(400, 'a')));
}

TEST_F(Emsc, SendsAFileOfPdusAsItIsButNotAPartOfOne) {
    const FakeModem modem;
    const std::string faulty = "00410004812143000008FF0003070201C2";
    const std::string command = "send - --yes --device " + modem.device();
    EXPECT_THAT(runFailing(1, command, faulty + "\n0001000481zz\n"), HasSubstr("add --force"));
    EXPECT_EQ(emsc(command, faulty + '\n' + faulty + "\n010004812143000001E1\n").status, 0);
    EXPECT_THAT(modem.pdus(), testing::ElementsAre(faulty, faulty, "00010004812143000001E1"));
}

TEST_F(Emsc, SendsOnlyWhenItIsConfirmed) {
    const FakeModem modem;
    EXPECT_THAT(runFailing(2, sendThrough(modem), "y\n"), HasSubstr("--yes"));
    EXPECT_THAT(runFailing(2, "send --to 1 --text a --yes"), HasSubstr("--device"));
    EXPECT_THAT(runFailing(2, sendThrough(modem) + " --yes --segments 4"), HasSubstr("from 1 to 3"));

    // A second pseudo-terminal stands for the user's.
    const FakeModem keyboard;
    keyboard.writeToPort("\n");
    EXPECT_THAT(runFailing(1, sendThrough(modem) + " < " + keyboard.device()),
                StartsWith("Send 3 segments to 1234 through"));
    EXPECT_THAT(modem.receivedLines(), testing::IsEmpty());
    keyboard.writeToPort("y\n");
    EXPECT_EQ(emsc(sendThrough(modem) + " < " + keyboard.device()).status, 0);
    EXPECT_EQ(modem.pdus().size(), 3U);
}

}  // namespace
}  // namespace ems::test
