#include "app/cli/commands.h"
#include "app/cli/outgoing_input.h"
#include "app/cli/sending.h"
#include "core/platform/translation/language.h"

#include <cstdio>

namespace ems::cli {

namespace {

void printAtOnce(Invocation& invocation, const QString& line) {
    invocation.write(line.toStdString() + '\n');
    std::fflush(stdout);
}

QString sentLine(const SendJob& job, std::size_t index, const Connection& connection) {
    QString line = Invocation::tr("Sent segment %1 of %2").arg(index + 1).arg(job.segments.size());
    const QString reference = QString::fromStdString(job.segments[index].reference);
    if (reference.isEmpty())
        return line;
    return std::holds_alternative<modem::ModemSettings>(connection)
               ? Invocation::tr("%1, message reference %2").arg(line, reference)
               : Invocation::tr("%1, message ID %2").arg(line, reference);
}

void sendJob(Invocation& invocation, SendJob job, const Connection& connection) {
    Sender sender(std::move(job));
    QObject::connect(&sender, &Sender::segmentSent, &sender, [&](std::size_t index) {
        printAtOnce(invocation, sentLine(sender.job(), index, connection));
    });
    QObject::connect(&sender, &Sender::receiptArrived, &sender, [&](std::size_t index) {
        printAtOnce(invocation, Invocation::tr("Receipt for segment %1: %2")
                                    .arg(index + 1)
                                    .arg(translated(sender.job().segments[index].receipt->text)));
    });
    runSender(invocation, sender, connection);
    if (sender.failure())
        printError(Invocation::tr("emsc: To send what is left, repeat the command with --segments %1")
                       .arg(QString::fromStdString(toRanges(sender.job().remaining()))));
}

}  // namespace

ExitCode send(Invocation& invocation, const QString& summary) {
    addOutgoingOptions(invocation);
    addForceOption(invocation);
    addSenderOption(invocation);
    addConnectionOptions(invocation);
    invocation.addOption("segments", Invocation::tr("Send only these, such as 2,4-6."), "LIST");
    if (const auto exit = invocation.parse(summary, 0))
        return *exit;
    const std::optional<Connection> connection = parseConnection(invocation, parseSenderOption(invocation));
    if (!connection)
        return ExitCode::UsageError;
    const auto pdus = loadPdusToSend(invocation);
    if (!pdus)
        return finishWithoutInput(invocation);
    auto job = makeSendJob(*pdus);
    if (!job) {
        invocation.report(job.error(), invocation.operands().value(0));
        return invocation.finish();
    }
    if (invocation.has("segments") && !job->restrictTo(invocation.value("segments").toStdString())) {
        invocation.reportInvalidValue(
            "segments", Invocation::tr("numbers and ranges from 1 to %1").arg(job->segments.size()));
        return ExitCode::UsageError;
    }
    if (confirmSending(invocation, *job, *connection))
        sendJob(invocation, std::move(*job), *connection);
    return invocation.finish();
}

}  // namespace ems::cli
