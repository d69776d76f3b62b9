#include "app/cli/commands.h"
#include "app/cli/inputs.h"
#include "core/base/text/strings.h"
#include "core/io/modem/sender.h"
#include "core/platform/system/posix.h"
#include "core/sms/reassembly/read_back.h"

#include <QEventLoop>
#include <QTimer>

#include <cstdio>
#include <iostream>

namespace ems::cli {

namespace {

using namespace std::chrono_literals;

constexpr ProblemKind kNotConfirmed{"not-confirmed", Severity::Error, "",
                                    say("Problem", "Nothing was sent.")};

void addModemOptions(Invocation& invocation) {
    invocation.addOption("device", Invocation::tr("The modem’s serial port. There is no default."), "PATH");
    invocation.addOption(
        "baud", Invocation::tr("The port’s speed; the default is %1.").arg(modem::ModemSettings{}.baud),
        "RATE");
    invocation.addOption("timeout", Invocation::tr("How long to wait for the network to take a segment."),
                         "SECONDS");
    invocation.addOption("segments", Invocation::tr("Send only these, such as 2,4-6."), "LIST");
    invocation.addOption("yes", Invocation::tr("Send without asking."));
}

modem::ModemSettings parseModemSettings(Invocation& invocation) {
    modem::ModemSettings settings{.device = invocation.value("device")};
    settings.baud = invocation.intValue("baud", 50, 4'000'000).value_or(settings.baud);
    if (const auto seconds = invocation.intValue("timeout", 1, 3600)) {
        settings.networkTimeout = std::chrono::seconds(*seconds);
        settings.commandTimeout = std::min(settings.commandTimeout, settings.networkTimeout);
    }
    if (settings.device.isEmpty())
        invocation.reportUsageError(Invocation::tr("--device must name the modem’s serial port."));
    else if (!invocation.has("yes") && (!posix::isTerminal(stdin) || invocation.operands().contains(u"-")))
        invocation.reportUsageError(
            Invocation::tr("There is no terminal to confirm on; --yes sends without asking."));
    return settings;
}

bool askConfirmation(const modem::SendJob& job, const Message& message, const QString& device) {
    const QString question =
        Invocation::tr("Send %n segment(s) to %1 through %2? [y/N] ", nullptr,
                       static_cast<int>(job.remaining().size()))
            .arg(QString::fromStdString(toString(message.envelope.head.address)), device);
    std::fputs(withVisibleControls(question.toStdString()).c_str(), stderr);
    std::string answer;
    std::getline(std::cin, answer);
    const QString word = QString::fromStdString(answer).trimmed().toLower();
    return word == u"y" || word == u"yes";
}

void printSegmentSent(Invocation& invocation, const modem::SendJob& job, std::size_t index) {
    QString line = Invocation::tr("Sent segment %1 of %2").arg(index + 1).arg(job.segments.size());
    if (const auto reference = job.segments[index].reference)
        line = Invocation::tr("%1, message reference %2").arg(line).arg(*reference);
    invocation.write(line.toStdString() + '\n');
    std::fflush(stdout);
}

/// Ctrl+C or a hang-up cancels the job instead of killing the process, so that the user still sees which
/// segments were sent.
void runSender(modem::ModemSender& sender, const modem::ModemSettings& settings) {
    posix::countInterrupts();
    QEventLoop loop;
    QTimer pollTimer;
    int handledInterrupts = 0;
    QObject::connect(&pollTimer, &QTimer::timeout, &sender, [&] {
        for (; handledInterrupts < posix::interruptCount(); ++handledInterrupts) {
            printError(
                Invocation::tr("emsc: Cancelling; interrupt again to stop without the modem’s answer."));
            sender.cancel();
        }
    });
    QObject::connect(&sender, &modem::ModemSender::finished, &loop, &QEventLoop::quit);
    pollTimer.start(50ms);
    sender.start(settings);
    loop.exec();
}

void sendJob(Invocation& invocation, modem::SendJob job, const modem::ModemSettings& settings) {
    modem::ModemSender sender(std::move(job));
    QObject::connect(&sender, &modem::ModemSender::segmentSent, &sender,
                     [&](std::size_t index) { printSegmentSent(invocation, sender.job(), index); });
    runSender(sender, settings);
    if (!sender.failure())
        return;
    invocation.report(*sender.failure(), settings.device);
    printError(Invocation::tr("emsc: To send what is left, repeat the command with --segments %1")
                   .arg(QString::fromStdString(modem::toRanges(sender.job().remaining()))));
}

}  // namespace

ExitCode send(Invocation& invocation, const QString& summary) {
    addDocumentOptions(invocation);
    addForceOption(invocation);
    addModemOptions(invocation);
    if (const auto exit = invocation.parse(summary, 0))
        return *exit;
    const modem::ModemSettings settings = parseModemSettings(invocation);
    const std::optional<ParsedDocument> document = loadDocument(invocation);
    if (!document)
        return ExitCode::UsageError;

    const QString path = invocation.operands().value(0);
    const auto plan = planConformingDocument(invocation, *document, path);
    if (!plan)
        return invocation.finish();
    auto job = modem::makeSendJob(readBack(*plan).parts);
    if (!job) {
        invocation.report(job.error(), path);
        return invocation.finish();
    }
    if (invocation.has("segments") && !job->restrictTo(invocation.value("segments").toStdString())) {
        invocation.reportInvalidValue(
            "segments", Invocation::tr("numbers and ranges from 1 to %1").arg(job->segments.size()));
        return ExitCode::UsageError;
    }
    if (invocation.has("yes") || askConfirmation(*job, document->message, settings.device))
        sendJob(invocation, std::move(*job), settings);
    else
        invocation.report(kNotConfirmed());
    return invocation.finish();
}

}  // namespace ems::cli
