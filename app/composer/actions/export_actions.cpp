#include "app/composer/actions/export_actions.h"

#include "app/composer/actions/render_actions.h"
#include "app/composer/export_prompts.h"
#include "app/composer/file_dialogs.h"
#include "app/composer/shared_selection.h"
#include "app/composer/workspace.h"
#include "core/io/pdu_export/ucs2_fix.h"
#include "core/platform/files/files.h"
#include "core/platform/jobs/background.h"
#include "core/platform/translation/language.h"
#include "widgets/common/actions.h"
#include "widgets/panes/problems/notice_bar.h"
#include "widgets/tools/send/send_dialog.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QMenu>

namespace ems::ui {

ExportActions::ExportActions(Workspace& workspace) : QObject(&workspace), m_workspace(workspace) {}

void ExportActions::addTo(QMenu& fileMenu, QMenu& editMenu) {
    QMenu* formats = fileMenu.addMenu(icon(QStringLiteral("export")), tr("Export &PDUs As"));
    for (const PduExportFormat& format : pduExportFormats())
        formats->addAction(tr("%1…").arg(translated(format.title)), this,
                           [this, &format] { exportPdus(format); });
    (new RenderActions(m_workspace))->addTo(fileMenu);
    fileMenu.addAction(makeAction(this, tr("Send &Message…"), "send", {}, [this] { send(); }));
    editMenu.addAction(makeAction(this, tr("Copy P&DUs"), "", tr("Ctrl+Shift+C"), [this] { copyPdus(); }));
    editMenu.addAction(
        makeAction(this, tr("Copy This &Segment"), "", tr("Ctrl+Alt+C"), [this] { copySegment(); }));
}

void ExportActions::copyPdus() {
    if (const SnapshotPtr snapshot = m_workspace.sendableSnapshot()) {
        QGuiApplication::clipboard()->setText(QString::fromStdString(toHexLines(*snapshot)));
        Q_EMIT m_workspace.statusMessage(
            tr("Copied %n PDU(s).", nullptr, static_cast<int>(snapshot->arrivalOrder.size())));
    }
}

void ExportActions::copySegment() {
    if (const SnapshotPtr snapshot = m_workspace.sendableSnapshot()) {
        const std::size_t part = m_workspace.selection().current().part;
        QGuiApplication::clipboard()->setText(QString::fromStdString(toHex(snapshot->pdu(part).octets)));
        Q_EMIT m_workspace.statusMessage(tr("Copied: %1.").arg(translated(partTitle(*snapshot, part))));
    }
}

void ExportActions::exportPdus(const PduExportFormat& format) {
    if (!m_workspace.sendableSnapshot())
        return;
    const QString title = tr("Export as %1").arg(translated(format.title));
    const auto options = format.hasSender ? askForSender(&m_workspace, title) : PduExportOptions{};
    const QString path = options ? askFileToSave(&m_workspace, title, m_workspace.document().baseName(),
                                                 {QString::fromUtf8(format.suffix)})
                                 : QString();
    if (!path.isEmpty())
        writePdus(format, *options, path);
}

void ExportActions::writePdus(const PduExportFormat& format, const PduExportOptions& options,
                              const QString& path) {
    struct Outcome {
        Problems notes;
        std::optional<std::size_t> segmentsInUcs2;
    };
    const SnapshotPtr snapshot = m_workspace.sendableSnapshot();
    if (!snapshot)
        return;
    const auto write = [snapshot, path, options, &format, message = m_workspace.document().messageToSend()] {
        Outcome outcome;
        const auto contents =
            exportPdusAs(readEach(toPduSequence(*snapshot)), format, outcome.notes, options);
        // Encoding again would drop manual edits, and hide what is wrong with opened PDUs.
        if (!contents && !snapshot->beforeManualEdits && snapshot->discarded.empty() &&
            snapshot->decoded->gaps.empty() && !hasError(snapshot->problems))
            outcome.segmentsInUcs2 = segmentsIfUcs2Passes(message, format);
        if (auto written = contents ? writeFile(path, asBytes(*contents)) : Result<void>(); !written)
            outcome.notes.push_back(std::move(written.error()));
        return outcome;
    };
    const auto report = [this, snapshot, path, options, &format](const Outcome& outcome) {
        const Problems& notes = outcome.notes;
        Q_EMIT m_workspace.statusMessage(hasError(notes) ? tr("Nothing was exported.") : tr("Exported."));
        if (!hasError(notes) && format.name == "hex")
            m_workspace.document().markSaved(snapshot->pdus);
        m_workspace.notices().showProblems(notes);
        if (outcome.segmentsInUcs2 && m_workspace.document().upToDateSnapshot() == snapshot &&
            askToSwitchToUcs2(&m_workspace, notes, *outcome.segmentsInUcs2)) {
            Message message = m_workspace.document().message();
            overrideAlphabet(message, AlphabetChoice::Ucs2);
            m_workspace.document().changeSettings(message.envelope, message.options);
            writePdus(format, options, path);
        }
    };
    runInBackground(this, write, report, writerPool());
}

void ExportActions::send() {
    const SnapshotPtr snapshot = m_workspace.sendableSnapshot();
    if (!snapshot)
        return;
    const std::vector<DecodedPdu> pdus = readEach(toPduSequence(*snapshot));
    auto job = makeSendJob(pdus);
    m_workspace.notices().showProblems(job ? Problems{} : Problems{job.error()});
    if (!job)
        return;
    if (!m_sendDialog || !m_sendDialog->canResume(*job))
        delete std::exchange(m_sendDialog, new SendDialog(std::move(*job), &m_workspace));
    m_sendDialog->exec();
}

}  // namespace ems::ui
