#include "widgets/tools/merge/batch_send.h"

#include "core/base/text/strings.h"
#include "core/platform/translation/language.h"
#include "widgets/tools/send/send_dialog.h"

#include <QCoreApplication>
#include <QMessageBox>
#include <QPushButton>

namespace ems::ui {

namespace {

constexpr ProblemKind kBatchSent{"merge-sent", Severity::Note, "",
                                 say("Problem", "Every row has been sent.")};
constexpr ProblemKind kRowsLeft{"merge-rows-left", Severity::Warning, "",
                                say("Problem", "These rows are left: %1. Send again to go on with them.")};

struct BatchSendPrompts {
    Q_DECLARE_TR_FUNCTIONS(BatchSendPrompts)
};

/// Returns false if the user cancels.
bool askAboutEarlierRuns(QWidget* parent, BatchSending& sending) {
    QStringList lines;
    for (const Problem& remark : sending.remarks())
        lines << translated(remark.cause);
    if (lines.isEmpty())
        return true;
    QMessageBox box(QMessageBox::Question, BatchSendPrompts::tr("This List Was Used Before"),
                    lines.join(u'\n'), QMessageBox::Cancel, parent);
    box.setTextFormat(Qt::PlainText);
    const bool anySent = sending.job.count(SendStatus::Sent) > 0;
    QPushButton* goOn = sending.job.remaining().empty()
                            ? nullptr
                            : box.addButton(anySent ? BatchSendPrompts::tr("Send the &Rest…")
                                                    : BatchSendPrompts::tr("&Send Anyway…"),
                                            QMessageBox::AcceptRole);
    const QPushButton* startOver =
        anySent ? box.addButton(BatchSendPrompts::tr("Start &Over…"), QMessageBox::DestructiveRole) : nullptr;
    box.setDefaultButton(goOn ? goOn : static_cast<QPushButton*>(box.button(QMessageBox::Cancel)));
    box.exec();
    const QAbstractButton* clicked = box.clickedButton();
    if (clicked && clicked == startOver)
        sending.startOver();
    return clicked && (clicked == goOn || clicked == startOver);
}

}  // namespace

Problems sendBatchWithDialogs(QWidget* parent, const Batch& batch, BatchSending sending) {
    if (!askAboutEarlierRuns(parent, sending))
        return {};
    SendDialog dialog(std::move(sending.job), parent);
    Problems outcome;
    recordWhileSending(dialog.jobSender(), sending.record, [&](const Problem& problem) {
        outcome = {problem};
        dialog.reject();
    });
    dialog.exec();
    const SendJob& job = dialog.jobSender().job();
    if (job.remaining().empty())
        outcome.push_back(kBatchSent());
    else if (job.count(SendStatus::Sent) > 0)
        outcome.push_back(kRowsLeft(excerpt(rowsLeftOf(batch, *sending.record, job))));
    return outcome;
}

}  // namespace ems::ui
