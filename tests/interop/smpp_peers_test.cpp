// Kannel is a client of our listener, and Wireshark's dissector reads the session that we send.
#include "core/io/pdu_export/export_formats.h"
#include "core/io/send/sender.h"
#include "core/io/smpp/listener.h"
#include "core/platform/files/files.h"
#include "core/sms/reassembly/read_back.h"
#include "tests/support/content.h"
#include "tests/support/files.h"
#include "tests/support/smpp_peers.h"

#include <QDir>
#include <QProcess>
#include <QStandardPaths>
#include <QTemporaryDir>
#include <QTest>

namespace ems::test {
namespace {

using namespace std::chrono_literals;

Message messageWithPicture(std::u16string words) {
    Bitmap picture(32, 32, Depth::Mono);
    for (int index = 0; index < 32; ++index)
        picture.set(index, index * 7 % 32, 1);
    return {{.head = {.address = parseAddress("+15555550100")}},
            optionsFor("basic"),
            {text(u"Look: ", kBold), object(Picture{picture}), text(std::move(words))}};
}

/// The local address of each socket on which a process listens, as the kernel lists it, without the port.
QStringList listeningAddressesOf(qint64 process) {
    QStringList own;
    for (const auto& entry :
         std::filesystem::directory_iterator("/proc/" + std::to_string(process) + "/fd")) {
        std::error_code closedMeanwhile;
        own << QString::fromStdString(std::filesystem::read_symlink(entry, closedMeanwhile).string());
    }
    QStringList addresses;
    for (const QString& table : QStringList{"tcp", "tcp6", "udp", "udp6"}) {
        QFile file("/proc/net/" + table);
        const QString rows = file.open(QIODevice::ReadOnly) ? QString::fromLatin1(file.readAll()) : QString();
        for (const QString& row : rows.split(u'\n')) {
            const QStringList columns = row.split(u' ', Qt::SkipEmptyParts);
            const bool listens = columns.value(3) == u"0A" || table.startsWith(u"udp");
            if (listens && own.contains("socket:[" + columns.value(9) + u']'))
                addresses << columns[1].section(u':', 0, 0);
        }
    }
    return addresses;
}

/// Kannel's two daemons, bound to our listener.
class Kannel : public testing::Test {
protected:
    void SetUp() override {
        if (programPath("bearerbox").isEmpty() || programPath("smsbox").isEmpty())
            GTEST_SKIP() << "Kannel is not installed";
        QObject::connect(&listener, &smpp::Listener::received,
                         [this](const RawPdu& raw) { grouper.add(readRawPdu(raw), raw.metadata); });
        QObject::connect(&listener, &smpp::Listener::notice,
                         [this](const Problem& each) { notices.push_back(each); });
        ASSERT_TRUE(listener.listen({.password = "secret"}));
        writeConfiguration();
        ASSERT_NO_FATAL_FAILURE(start(m_bearerbox, "bearerbox", 2));
        ASSERT_TRUE(eventually([this] { return listener.boundPeers() == 1; })) << log();
        ASSERT_NO_FATAL_FAILURE(start(m_smsbox, "smsbox", 1));
        ASSERT_TRUE(eventually([this] { return log().contains("Connected to bearerbox"); })) << log();
    }

    void TearDown() override {
        for (QProcess* process : {&m_smsbox, &m_bearerbox}) {
            process->kill();
            process->waitForFinished();
        }
    }

    static bool eventually(const std::function<bool()>& condition) {
        return QTest::qWaitFor(condition, 60'000);
    }
    std::string log() const { return readFile(m_folder.filePath("log")).value_or("").toStdString(); }

    /// Gives Kannel our own export of the message, and returns what the listener makes of it.
    DecodedMessage pass(const Message& message) {
        Problems problems;
        const auto queries =
            exportPdusAs(readBack(planMessage(message)).parts, *findPduExportFormat("kannel"), problems,
                         {.from = parseAddress("Shop")});
        std::vector<WireSocket> requests;
        for (const QString& query :
             QString::fromStdString(queries.value()).split(u'\n', Qt::SkipEmptyParts)) {
            requests.push_back(WireSocket::connectTo(m_sendsmsPort));
            requests.back().write("GET /cgi-bin/sendsms?username=u&password=p&" + query.toStdString() +
                                  " HTTP/1.0\r\n\r\n");
        }
        EXPECT_TRUE(eventually([this] { return !messages.empty(); })) << log();
        return std::exchange(messages, {}).at(0);
    }

    std::vector<DecodedMessage> messages;
    Problems notices;
    PduGrouper grouper{
        {.message = [this](PduGroup group) { messages.push_back(assembleGroup(std::move(group))); }},
        PduGrouper::Repeats::NewMessages};
    smpp::Listener listener;

private:
    static QString programPath(const char* name) {
        const QString unpacked =
            QString::fromStdString(sourcePath("build/unpacked/kannel/usr/sbin").string());
        return QStandardPaths::findExecutable(name, {"/usr/sbin", "/usr/local/sbin", unpacked});
    }

    void writeConfiguration() {
        // These three hold free ports until the function ends.
        const FakeServiceCenter admin;
        const FakeServiceCenter boxes;
        const FakeServiceCenter sendsms;
        m_sendsmsPort = sendsms.port();
        const QString configuration = QStringLiteral(R"(group = core
admin-port = %1
admin-interface = 127.0.0.1
admin-password = unused
smsbox-port = %2
smsbox-interface = 127.0.0.1

group = smsc
smsc = smpp
smsc-id = listener
host = 127.0.0.1
port = %4
transceiver-mode = true
smsc-username = kannel
smsc-password = secret
system-type = ""

group = smsbox
bearerbox-host = 127.0.0.1
sendsms-port = %3
sendsms-interface = 127.0.0.1

group = sendsms-user
username = u
password = p
)")
                                          .arg(admin.port())
                                          .arg(boxes.port())
                                          .arg(sendsms.port())
                                          .arg(listener.endpoint().port);
        EXPECT_TRUE(writeFile(m_folder.filePath("kannel.conf"), asBytes(configuration.toStdString())));
    }

    void start(QProcess& process, const char* name, int ports) const {
        process.setProcessChannelMode(QProcess::MergedChannels);
        process.setStandardOutputFile(m_folder.filePath("log"), QIODevice::Append);
        process.start(programPath(name), {m_folder.filePath("kannel.conf")});
        ASSERT_TRUE(process.waitForStarted());
        QStringList addresses;
        eventually([&] {
            if (process.state() == QProcess::Running)
                addresses = listeningAddressesOf(process.processId());
            return addresses.size() >= ports || process.state() != QProcess::Running;
        });
        const QString loopback = QSysInfo::ByteOrder == QSysInfo::LittleEndian ? "0100007F" : "7F000001";
        ASSERT_EQ(addresses, QStringList(ports, loopback)) << log();
    }

    QTemporaryDir m_folder;
    std::uint16_t m_sendsmsPort = 0;
    QProcess m_bearerbox;
    QProcess m_smsbox;
};

TEST_F(Kannel, CarriesMessagesWithAPictureToOurListenerAndReadsItsReceipt) {
    for (const std::u16string& words :
         {std::u16string(200, u'a') + u" @ 5€ {ü}", std::u16string(u"Привет 🙂")}) {
        const Message sent = messageWithPicture(words);
        const DecodedMessage received = pass(sent);
        EXPECT_EQ(received.message.content, sent.content);
        EXPECT_EQ(received.message.envelope.head.address, sent.envelope.head.address);
        EXPECT_GT(received.totalParts, 1U);
        EXPECT_EQ(problemTextOf(received.problems), "");
    }
    pass({{.head = {.address = parseAddress("1234"), .statusReport = true}}, {}, {text(u"Tell me")}});
    EXPECT_TRUE(eventually([this] { return log().contains("DLR[internal]: created DLR message"); })) << log();
    EXPECT_THAT(idsOf(notices), testing::ElementsAre("smpp-bound"));
}

TEST_F(Kannel, SendsTheSenderTheFlagsAndTheWaitingIndicatorOfOurExport) {
    for (const std::uint8_t dcs : Bytes{0xD8, 0xC1, 0xEA}) {
        const PduHead head{
            .address = parseAddress("1234"), .statusReport = dcs == 0xD8, .replyPath = dcs == 0xC1};
        const DecodedPdu received = pass({{.head = head, .dcs = dcs}, {}, {text(u"Call")}}).parts.at(0);
        EXPECT_EQ(received.pdu.value().dcs, dcs);
        EXPECT_EQ(received.pdu->head.statusReport, head.statusReport);
        EXPECT_EQ(received.pdu->head.replyPath, head.replyPath);
        EXPECT_EQ(received.wrapping->otherParty.value().value, "Shop");
    }
}

QString outputOf(const QString& program, const QStringList& arguments, const QTemporaryDir& folder) {
    QProcess process;
    QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
    environment.insert("WIRESHARK_CONFIG_DIR", folder.path());
    process.setProcessEnvironment(environment);
    process.setWorkingDirectory(folder.path());
    process.start(program, arguments);
    EXPECT_TRUE(process.waitForFinished(120'000) && process.exitCode() == 0)
        << process.readAllStandardError().toStdString();
    return QString::fromUtf8(process.readAllStandardOutput());
}

TEST(TsharkOnSmpp, DissectsTheSessionThatWeSend) {
    for (const char* tool : {"tshark", "text2pcap"})
        if (QStandardPaths::findExecutable(QLatin1String(tool)).isEmpty())
            GTEST_SKIP() << tool << " is not installed";
    Message message = messageWithPicture(u"Привет");
    message.envelope.head.statusReport = true;
    Sender sender(makeSendJob(readBack(planMessage(message)).parts).value());
    ASSERT_EQ(sender.job().segments.size(), 3U);
    const FakeServiceCenter center([](const WirePdu& pdu, int number) -> std::optional<std::string> {
        if (pdu.command != 4 || number < 3)
            return std::nullopt;
        std::string octets = pdu.response(0, "id3").octets() + WirePdu{0x15, 0, 50, {}}.octets();
        for (std::uint32_t each = 1; each <= 3; ++each)
            octets += receiptSm(50 + each, "id" + std::to_string(each), "DELIVRD").octets();
        return octets;
    });
    sender.start(smpp::ClientSettings{.server = {"127.0.0.1", center.port()},
                                      .credentials = {"me", "secret", "test"},
                                      .source = parseAddress("Shop"),
                                      .times = {.unbind = 30s}});
    ASSERT_TRUE(QTest::qWaitFor([&] { return !sender.running(); }, 60'000));

    const QTemporaryDir folder;
    std::string lines;
    for (const WirePdu& pdu : center.received())
        lines += toHex(asBytes(pdu.octets())) + '\n';
    ASSERT_TRUE(writeFile(folder.filePath("sent.txt"), asBytes(lines)));
    outputOf("text2pcap", {"-q", "-r", "^(?<data>[0-9A-F]+)$", "-T", "40000,2775", "sent.txt", "sent.pcap"},
             folder);
    QStringList arguments{"-n", "-r", "sent.pcap", "-d", "tcp.port==2775,smpp", "-T", "fields"};
    for (const char* field :
         {"smpp.command_id", "smpp.sequence_number", "smpp.system_id", "smpp.password", "smpp.system_type",
          "smpp.source_addr", "smpp.destination_addr", "smpp.data_coding", "smpp.regdel.receipt",
          "gsm_sms.udh.mm.msg_part", "_ws.malformed"})
        arguments << "-e" << field;
    std::vector<std::string> rows;
    for (const QString& row : outputOf("tshark", arguments, folder).split(u'\n', Qt::SkipEmptyParts))
        rows.push_back(row.simplified().toStdString());
    EXPECT_THAT(
        rows, testing::ElementsAre("0x00000009 1 me secret test", "0x00000004 2 Shop 15555550100 0x08 0x01 1",
                                   "0x00000004 3 Shop 15555550100 0x08 0x01 2",
                                   "0x00000004 4 Shop 15555550100 0x08 0x01 3", "0x80000015 50",
                                   "0x80000005 51", "0x80000005 52", "0x80000005 53", "0x00000006 5"));
}

}  // namespace
}  // namespace ems::test
