#include "core/io/logs/tshark.h"

#include "core/base/text/strings.h"
#include "core/io/logs/dissected_packets.h"
#include "core/platform/files/files.h"

#include <QProcess>
#include <QStandardPaths>

namespace ems {

namespace {

constexpr int kTsharkPollMs = 50;
constexpr qsizetype kTsharkLogBytes = 4096;
constexpr std::size_t kTsharkErrorCharacters = 300;

constexpr ProblemKind kTsharkNotStarted{"tshark-failed", Severity::Error, "",
                                        say("Problem", "The program “%1” cannot be started: %2.")};
constexpr ProblemKind kTsharkEnded{
    "tshark-failed", Severity::Error, "",
    say("Problem", "tshark ended before the capture did, and gave no reason.")};
constexpr ProblemKind kTsharkRefuses{
    "broken-capture", Severity::Error, "",
    say("Problem", "The capture cannot be read to its end. tshark says: %1")};
constexpr ProblemKind kNoSmsInCapture{
    "no-pdus", Severity::Error, "",
    say("Problem",
        "tshark finds no SMS in the capture. If it is encrypted or on a port of another protocol, set "
        "that up in Wireshark, whose preferences and saved Decode As rules apply here too.")};

QStringList tsharkArguments() {
    return {u"-n"_qs, u"-r"_qs, u"-"_qs, u"-T"_qs, u"json"_qs, u"-x"_qs,
            // SMPP has no fixed port, and is often on one that belongs to another protocol.
            u"-o"_qs, u"tcp.try_heuristic_first:TRUE"_qs, u"-o"_qs, u"gsm_sms.reassemble:FALSE"_qs,
            // TcpFlows does that.
            u"-o"_qs, u"tcp.analyze_sequence_numbers:FALSE"_qs,
            // An ICMP error quotes a packet that was not delivered.
            u"-Y"_qs, u"(gsm_sms || gsm_a.rp || smpp || gsm_cbs) && !icmp && !icmpv6"_qs};
}

/// tshark's own errors start with its name, and follow its warnings.
Problem tsharkFailureIn(const QByteArray& log) {
    const QByteArray prefix = "tshark: ";
    const qsizetype start = log.lastIndexOf(prefix);
    if (start < 0)
        return kTsharkEnded();
    return kTsharkRefuses(
        excerpt(QString::fromUtf8(log.mid(start + prefix.size())).simplified().toStdString(),
                kTsharkErrorCharacters));
}

/// Writes and reads in turn, so that neither side holds more than about a block. Returns the end of the log.
QByteArray pumpTshark(QProcess& process, BlockSource& source, TsharkJsonReader& output) {
    QByteArray log;
    bool inputEnded = false;
    while (process.state() != QProcess::NotRunning && !source.hasStopped()) {
        if (process.bytesToWrite() > 0) {
            process.waitForBytesWritten(kTsharkPollMs);
        } else if (inputEnded) {
            process.waitForReadyRead(kTsharkPollMs);
        } else if (const std::string_view block = source.take(); !block.empty()) {
            process.write(toByteArray(asBytes(block)));
        } else {
            process.closeWriteChannel();
            inputEnded = true;
        }
        const QByteArray text = process.readAllStandardOutput();
        output.add({text.data(), static_cast<std::size_t>(text.size())});
        log = (log + process.readAllStandardError()).right(kTsharkLogBytes);
    }
    return log;
}

}  // namespace

QString findTshark() {
    return QStandardPaths::findExecutable(qEnvironmentVariable("EMS_TSHARK", u"tshark"_qs));
}

void readWithTshark(const QString& program, BlockSource& source, const LogSink& sink) {
    QProcess process;
    process.start(program, tsharkArguments());
    if (!process.waitForStarted())
        return sink.problem(kTsharkNotStarted(program.toStdString(), process.errorString().toStdString()));
    DissectedPacketReader packets(sink);
    TsharkJsonReader output([&packets](const DissectedPacket& packet) { packets.add(packet); });
    const QByteArray log = pumpTshark(process, source, output);
    packets.finish();
    if (source.failure()) {
        process.kill();
        process.waitForFinished();
    } else if (process.exitStatus() != QProcess::NormalExit || process.exitCode() != 0) {
        sink.problem(tsharkFailureIn(log));
    } else if (packets.pduCount() == 0) {
        sink.problem(kNoSmsInCapture());
    }
}

}  // namespace ems
