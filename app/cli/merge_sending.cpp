#include "app/cli/merge_sending.h"

#include "app/cli/sending.h"
#include "core/base/text/strings.h"
#include "core/io/merge/batch_sending.h"
#include "core/platform/translation/language.h"

#include <cstdio>

namespace ems::cli {

namespace {

/// Prints a line for each row once its last segment has gone, or one of them was refused.
void printProgress(Invocation& invocation, const Sender& sender, const Batch& batch,
                   const BatchRecord& record) {
    const auto print = [&](std::size_t index, const QString& state) {
        const BatchRow& row = batch.rows[record.rowOf(index)];
        const QString line = Invocation::tr("Row %1, %2: %3")
                                 .arg(QString::number(row.number), QString::fromStdString(row.to), state);
        invocation.write(withVisibleControls(line.toStdString()) + '\n');
        std::fflush(stdout);
    };
    QObject::connect(&sender, &Sender::segmentSent, &sender, [&, print](std::size_t index) {
        const std::size_t row = record.rowOf(index);
        if (index + 1 == sender.job().segments.size() || record.rowOf(index + 1) != row)
            print(index, Invocation::tr("sent, message %1 of %2").arg(row + 1).arg(batch.rows.size()));
    });
    QObject::connect(&sender, &Sender::segmentRefused, &sender, [&, print](std::size_t index) {
        print(index, Invocation::tr("refused: %1").arg(translated(*sender.job().segments[index].refusal)));
    });
    QObject::connect(&sender, &Sender::receiptArrived, &sender, [&, print](std::size_t index) {
        print(index,
              Invocation::tr("receipt: %1").arg(translated(sender.job().segments[index].receipt->text)));
    });
}

}  // namespace

void addBatchSendingOptions(Invocation& invocation) {
    addConnectionOptions(invocation);
    invocation.addOption(
        "record", Invocation::tr("Note here what has been sent, and not beside the spreadsheet."), "FILE");
    invocation.addOption("start-over", Invocation::tr("Also send what has been sent before."));
}

std::optional<Connection> parseBatchConnection(Invocation& invocation, const std::optional<Address>& from) {
    const bool sends = hasConnectionOption(invocation);
    for (const char* option : {"yes", "record", "start-over", "system-id"})
        if (!sends && invocation.has(option))
            invocation.reportUsageError(
                Invocation::tr("--%1 is for sending, with --device or --smpp.").arg(QLatin1String(option)));
    if (!sends)
        return std::nullopt;
    if (invocation.has("format") || invocation.has("o"))
        invocation.reportUsageError(Invocation::tr("The messages are either sent or written, not both."));
    else if (invocation.value("data") == u"-" && (!invocation.has("record") || !invocation.has("yes")))
        invocation.reportUsageError(
            Invocation::tr("To send rows from standard input, add --record FILE and --yes."));
    return parseConnection(invocation, from);
}

void sendBatch(Invocation& invocation, const Batch& batch, const Connection& connection) {
    const QString path =
        invocation.has("record") ? invocation.value("record") : recordPathFor(invocation.value("data"));
    auto sending = prepareSending(batch, path);
    if (!sending) {
        invocation.report(sending.error(), invocation.operands().value(0));
        return;
    }
    if (invocation.has("start-over"))
        sending->startOver();
    invocation.report(sending->remarks(), path);
    if (sending->job.remaining().empty()) {
        printError(Invocation::tr("emsc: To send them again, add --start-over."));
        return;
    }
    if (!confirmSending(invocation, sending->job, connection))
        return;

    Sender sender(std::move(sending->job));
    recordWhileSending(sender, sending->record, [&](const Problem& problem) {
        invocation.report(problem);
        sender.cancel();
    });
    printProgress(invocation, sender, batch, *sending->record);
    runSender(invocation, sender, connection);
    if (sender.failure())
        printError(
            Invocation::tr(
                "emsc: These rows are left: %1. To send them, repeat the command without --start-over.")
                .arg(QString::fromStdString(rowsLeftOf(batch, *sending->record, sender.job()))));
}

}  // namespace ems::cli
