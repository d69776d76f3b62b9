#include "app/composer/actions/render_actions.h"

#include "app/composer/file_dialogs.h"
#include "app/composer/preferences.h"
#include "app/composer/workspace.h"
#include "core/io/files/message_rendering.h"
#include "core/io/files/pdf/pdf_file.h"
#include "core/platform/jobs/background.h"
#include "widgets/common/actions.h"
#include "widgets/panes/problems/notice_bar.h"

#include <QFileInfo>
#include <QMenu>
#include <QPrintDialog>
#include <QPrinter>

namespace ems::ui {

namespace {

/// It points into `snapshot`.
RenderJob renderJobFor(const MessageSnapshot& snapshot, const MessageDocument& document, bool proof) {
    return {.decoded = snapshot.decoded,
            .plan = snapshot.plan ? &*snapshot.plan : nullptr,
            .soundFont = preferences::kSoundFont.value(),
            .target = snapshot.sourceMessage ? snapshot.sourceMessage->options.profile : snapshot.model,
            .title = document.baseName(),
            .proof = proof,
            .faultyPdus = faultyPdusOf(snapshot.discarded)};
}

/// Runs `render`, which takes a list for its notes, off the UI thread, and then shows how it went.
template <typename Render>
void renderInBackground(Workspace& workspace, const QString& success, Render render) {
    const auto work = [render = std::move(render)] {
        Problems notes;
        if (auto done = render(notes); !done)
            notes.push_back(std::move(done.error()));
        return notes;
    };
    const auto report = [&workspace, success](Problems notes) {
        Q_EMIT workspace.statusMessage(hasError(notes) ? QString() : success);
        workspace.notices().showProblems(std::move(notes));
    };
    runInBackground(&workspace, work, report, writerPool());
}

}  // namespace

RenderActions::RenderActions(Workspace& workspace) : QObject(&workspace), m_workspace(workspace) {}

void RenderActions::addTo(QMenu& fileMenu) {
    fileMenu.addActions(
        {makeAction(this, tr("&Export Preview as Picture, Sound or Report…"), "", {},
                    [this] { exportFor(Reader::Author); }),
         makeAction(this, tr("Export Proo&f for a Client…"), "", {}, [this] { exportFor(Reader::Client); })});
    fileMenu.addMenu(tr("Pr&int"))
        ->addActions(
            {makeAction(this, tr("&Proof…"), "", QKeySequence::Print, [this] { printFor(Reader::Client); }),
             makeAction(this, tr("&Report with PDUs…"), "", {}, [this] { printFor(Reader::Author); })});
}

void RenderActions::exportFor(Reader reader) {
    const SnapshotPtr snapshot = m_workspace.sendableSnapshot();
    if (!snapshot)
        return;
    RenderJob job = renderJobFor(*snapshot, m_workspace.document(), reader == Reader::Client);
    const QString path = askFileToSave(&m_workspace, job.proof ? tr("Export Proof") : tr("Export Preview"),
                                       job.title, job.proof ? proofSuffixes() : renderSuffixes());
    if (path.isEmpty())
        return;
    job.title = QFileInfo(path).completeBaseName();
    Q_EMIT m_workspace.statusMessage(tr("Exporting…"));
    renderInBackground(m_workspace, tr("Exported."), [snapshot, job, path](Problems& notes) {
        return saveRenderedMessage(job, path, notes);
    });
}

void RenderActions::printFor(Reader reader) {
    const SnapshotPtr snapshot = m_workspace.sendableSnapshot();
    if (!snapshot)
        return;
    const RenderJob job = renderJobFor(*snapshot, m_workspace.document(), reader == Reader::Client);
    // A printer that an earlier job still holds is left to that job.
    if (m_printer.use_count() != 1) {
        m_printer = std::make_shared<QPrinter>(QPrinter::HighResolution);
        if (m_printer->outputFormat() == QPrinter::PdfFormat)
            m_printer->setPageSize(defaultPageLayout().pageSize());
        m_printer->setPageMargins(defaultPageLayout().margins(), defaultPageLayout().units());
    }
    m_printer->setDocName(job.title);
    QPrintDialog dialog(m_printer.get(), &m_workspace);
    // Without this option, the print system picks the pages of a range itself.
    dialog.setOption(QAbstractPrintDialog::PrintPageRange, false);
    if (dialog.exec() != QDialog::Accepted)
        return;
    Q_EMIT m_workspace.statusMessage(tr("Printing…"));
    renderInBackground(m_workspace, tr("Printed."), [snapshot, job, printer = m_printer](Problems& notes) {
        return printMessage(job, *printer, notes);
    });
}

}  // namespace ems::ui
