#include "widgets/editors/drawing/artwork_loader.h"

#include "core/platform/jobs/background.h"
#include "core/platform/translation/language.h"
#include "widgets/editors/drawing/add_artwork.h"

#include <QDropEvent>
#include <QFileDialog>
#include <QMessageBox>
#include <QMimeData>
#include <QProgressDialog>

namespace ems::ui::drawing_editor {

ArtworkLoader::ArtworkLoader(DrawingCanvas& canvas) : QObject(&canvas), m_canvas(canvas) {
    canvas.setAcceptDrops(true);
    canvas.installEventFilter(this);
}

void ArtworkLoader::chooseFile() {
    QFileDialog dialog(m_canvas.window(), tr("Add SVG File"));
    dialog.setFileMode(QFileDialog::ExistingFile);
    dialog.setNameFilters(
        {tr("SVG files (*.svg *.svgz)"), QCoreApplication::translate("Files", "All files (*)")});
    if (dialog.exec() == QDialog::Accepted)
        load(dialog.selectedFiles().value(0));
}

void ArtworkLoader::load(const QString& path) {
    auto* progress = new QProgressDialog(tr("Reading the file…"), tr("Cancel"), 0, 0, m_canvas.window());
    progress->setWindowTitle(tr("Add SVG File"));
    connect(progress, &QDialog::finished, progress, &QObject::deleteLater);
    connect(progress, &QProgressDialog::canceled, progress, &QObject::deleteLater);
    progress->setWindowModality(Qt::WindowModal);
    progress->show();
    runInBackground(
        progress, [path, detail = m_canvas.document().state().detail] { return readArtwork(path, detail); },
        [this, progress](const Result<svg::FittedDrawing>& artwork) {
            if (!progress->isVisible())
                return;
            progress->accept();
            add(artwork);
        });
}

bool ArtworkLoader::eventFilter(QObject* /*watched*/, QEvent* event) {
    if (event->type() != QEvent::DragEnter && event->type() != QEvent::Drop)
        return false;
    auto* drop = static_cast<QDropEvent*>(event);
    const QList<QUrl> files = drop->mimeData()->urls();
    if (files.size() != 1 || !files.front().isLocalFile())
        return false;
    drop->setDropAction(Qt::CopyAction);
    drop->accept();
    if (event->type() == QEvent::Drop)
        load(files.front().toLocalFile());
    return true;
}

void ArtworkLoader::add(const Result<svg::FittedDrawing>& artwork) {
    if (!artwork) {
        auto* box = new QMessageBox(QMessageBox::Warning, tr("Add SVG File"), translated(artwork.error()),
                                    QMessageBox::Ok, m_canvas.window());
        box->setTextFormat(Qt::PlainText);
        box->setAttribute(Qt::WA_DeleteOnClose);
        box->open();
        return;
    }
    m_canvas.setTool(ToolKind::Select);
    m_canvas.setFocus();
    m_canvas.document().edit(tr("Add SVG File"), [&](DrawingState& state) { addArtwork(state, *artwork); });
    if (!artwork->notes.empty())
        Q_EMIT m_canvas.statusMessage(tr("The Notes tab says what had to be changed in the artwork."));
}

}  // namespace ems::ui::drawing_editor
