#include "tests/app/cli/emsc.h"
#include "tests/support/smpp_peers.h"

#include <QProcess>

namespace ems::test {
namespace {

/// `emsc listen` on a free port, until it ends or the test does.
class ListeningEmsc {
public:
    explicit ListeningEmsc(const QStringList& arguments, const char* password = "") {
        QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
        environment.insert("LC_ALL", "C");
        environment.insert("EMSC_SMPP_PASSWORD", password);
        m_process.setProcessEnvironment(environment);
        m_process.start(emscPath(), QStringList{"listen", "--smpp", "0"} + arguments);
        const QString line = QString::fromStdString(lineOf(QProcess::StandardError));
        EXPECT_TRUE(line.startsWith(u"emsc: Listening on 127.0.0.1:")) << line.toStdString();
        port = line.section(u':', -1).toUShort();
    }

    std::string lineOf(QProcess::ProcessChannel channel) {
        m_process.setReadChannel(channel);
        while (!m_process.canReadLine() && m_process.waitForReadyRead(60'000)) {
        }
        return m_process.readLine().toStdString();
    }

    void interrupt() { m_process.terminate(); }

    int exitStatus() {
        EXPECT_TRUE(m_process.state() == QProcess::NotRunning || m_process.waitForFinished(60'000));
        out = m_process.readAllStandardOutput().toStdString();
        err = m_process.readAllStandardError().toStdString();
        return m_process.exitStatus() == QProcess::NormalExit ? m_process.exitCode() : -1;
    }

    std::uint16_t port = 0;
    std::string out;
    std::string err;

private:
    QProcess m_process;
};

std::string sendTo(std::uint16_t port) {
    return "send --yes --system-id me --smpp 127.0.0.1:" + std::to_string(port) + ' ';
}

TEST_F(Emsc, SendsOverSmppAndTellsHowToSendTheRest) {
    const FakeServiceCenter center([](const WirePdu& pdu, int number) -> std::optional<std::string> {
        return pdu.command == 4 && number == 2 ? std::optional(pdu.response(0x08).octets()) : std::nullopt;
    });
    setVariable("EMSC_SMPP_PASSWORD", "hunter2");
    const std::string command =
        sendTo(center.port()) + "--from Shop --to 1234 --text " + std::string(400, 'a');
    const RunResult first = emsc(command);
    EXPECT_EQ(first.status, 1);
    EXPECT_EQ(first.out, "Sent segment 1 of 3, message ID id1\n");
    EXPECT_THAT(first.err,
                testing::AllOf(HasSubstr("segment 2: error"), HasSubstr("ESME_RSYSERR"),
                               testing::EndsWith("--segments 2-3\n"), testing::Not(HasSubstr("hunter2"))));
    EXPECT_EQ(runOk(command + " --segments 2-3"),
              "Sent segment 2 of 3, message ID id3\nSent segment 3 of 3, message ID id4\n");
    EXPECT_THAT(center.received().at(0).body, HasSubstr("hunter2"));
    EXPECT_THAT(center.received().at(1).body, HasSubstr("Shop"));
}

TEST_F(Emsc, ConnectsOnlyWhenAllIsGivenAndConfirmed) {
    const FakeServiceCenter center;
    const std::string port = std::to_string(center.port());
    const std::string server = "--smpp 127.0.0.1:" + port;
    for (const auto& [options, words] : std::vector<std::pair<std::string, std::string>>{
             {server + " --system-id me", "--yes"},
             {server + " --yes", "--system-id"},
             {"--yes --system-id me --smpp " + port, "HOST:PORT"},
             {server + " --yes --system-id me --device x", "either"},
             {server + " --yes --system-id me --baud 9600", "only with --device"},
             {server + " --yes --system-id me --smpp-style tight", "packed"}})
        EXPECT_THAT(runFailing(2, "send --to 1 --text a " + options), HasSubstr(words));
    EXPECT_THAT(runFailing(1, sendTo(center.port()) + "--text a"), HasSubstr("without an address"));
    EXPECT_THAT(center.commands(), testing::IsEmpty());
    EXPECT_THAT(runFailing(2, "listen"), HasSubstr("--smpp"));
    EXPECT_THAT(runFailing(1, "listen --smpp " + port), HasSubstr("Cannot listen on 127.0.0.1:" + port));
}

TEST_F(Emsc, ListensToItselfInEveryStyle) {
    ListeningEmsc listener({"--count", "4"}, "secret");
    const std::string words = std::string(200, 'a') + "€";
    put("a.json", R"({"envelope": {"address": "+123", "statusReport": true},
                      "content": [{"type": "text", "bold": true, "text": ")" +
                      words + R"("}]})");
    EXPECT_THAT(runFailing(1, sendTo(listener.port) + "a.json"), HasSubstr("ESME_RINVPASWD"));
    setVariable("EMSC_SMPP_PASSWORD", "secret");
    for (const char* style :
         {"", "--smpp-style packed", "--smpp-style sar,payload", "--smpp-style data_sm"}) {
        EXPECT_THAT(runOk(sendTo(listener.port) + "a.json " + style), HasSubstr("Receipt for segment 2: "));
        EXPECT_THAT(listener.lineOf(QProcess::StandardOutput),
                    testing::AllOf(HasSubstr(words), HasSubstr("\"bold\":true"), HasSubstr("+123")))
            << style;
    }
    EXPECT_EQ(listener.exitStatus(), 0);
    EXPECT_EQ(listener.out, "");
    EXPECT_THAT(listener.err, testing::AllOf(HasSubstr("wrong password"), testing::Not(HasSubstr("secret"))));
}

TEST_F(Emsc, TheListenerPrintsWhatLacksPartsAfterATimeOrAtTheEnd) {
    for (const bool interrupted : {false, true}) {
        ListeningEmsc listener(interrupted ? QStringList() : QStringList{"--timeout", "1", "--count", "1"});
        {
            WireSocket peer = WireSocket::connectTo(listener.port);
            peer.write(bindPdu(2, "gw", "").octets() +
                       submitSm(2, "55", "half", std::string("\5\0\3\7\2\1", 6)).octets());
            ASSERT_TRUE(peer.read(60'000) && peer.read(60'000));
        }
        if (interrupted)
            listener.interrupt();
        EXPECT_EQ(listener.exitStatus(), 0);
        EXPECT_THAT(listener.out, testing::AllOf(HasSubstr("half"), HasSubstr("\"missing\":[2]")));
    }
}

}  // namespace
}  // namespace ems::test
