#include "widgets/editors/pixel/commands.h"

#include "core/base/bytes/limits.h"
#include "core/media/imaging/convert.h"
#include "core/media/imaging/image.h"
#include "core/platform/jobs/workers.h"
#include "core/platform/translation/language.h"
#include "widgets/editors/pixel/resize_dialog.h"

#include <QClipboard>
#include <QFutureWatcher>
#include <QGuiApplication>
#include <QMessageBox>
#include <QProgressDialog>
#include <QPushButton>
#include <QtConcurrentRun>

namespace ems::ui::pixel {

namespace {

/// Work on more pixels than this is done behind a progress dialog.
constexpr qint64 kPixelsAtOnce = 1'000'000;

qint64 pixelsIn(QSize size) {
    return qint64{size.width()} * size.height();
}

/// Nothing when the user cancels, so `work` must own what it uses.
template <typename Work>
auto awaited(QWidget* window, const QString& label, qint64 pixels, const Work& work)
    -> std::optional<decltype(work())> {
    if (pixels <= kPixelsAtOnce)
        return work();
    QProgressDialog progress(Commands::tr("Working…"), Commands::tr("Cancel"), 0, 0, window);
    progress.setWindowTitle(label);
    QFutureWatcher<decltype(work())> watcher;
    QObject::connect(&watcher, &QFutureWatcherBase::finished, &progress, &QDialog::accept);
    watcher.setFuture(QtConcurrent::run(workers(), work));
    if (progress.exec() != QDialog::Accepted)
        return std::nullopt;
    return watcher.result();
}

struct Pasted {
    Result<Media> picture;
    Problems notes;
};

Pasted convertedForPaste(const QImage& image, QSize size, Depth depth) {
    Problems notes;
    auto picture = imaging::convert(imaging::sourceFrom(image),
                                    {.width = size.width(), .height = size.height(), .depth = depth}, notes);
    return {std::move(picture), std::move(notes)};
}

}  // namespace

Commands::Commands(Document& document, QWidget* window)
    : QObject(window), m_document(document), m_window(window) {}

void Commands::copy() {
    QGuiApplication::clipboard()->setImage(imaging::toImage(m_document.sheet().selectedPixels()));
}

void Commands::cut() {
    copy();
    m_document.edit(tr("Cut"), &Sheet::clearSelected);
}

void Commands::clear() {
    m_document.edit(tr("Clear"), &Sheet::clearSelected);
}

bool Commands::paste(QPoint firstVisiblePixel) {
    const QImage image = QGuiApplication::clipboard()->image();
    if (image.isNull()) {
        Q_EMIT remarked(tr("The clipboard holds no image."));
        return false;
    }
    const auto size = sizeToPaste(image.size());
    if (!size)
        return false;
    const auto pasted = awaited(
        m_window, tr("Paste"), pixelsIn(image.size()),
        [image, size, depth = m_document.sheet().depth()] { return convertedForPaste(image, *size, depth); });
    if (!pasted)
        return false;
    if (!pasted->picture) {
        Q_EMIT remarked(translated(pasted->picture.error().cause));
        return false;
    }
    m_document.edit(tr("Paste"), [&](Sheet& sheet) {
        const QPoint wanted = sheet.selection ? sheet.selection->area.topLeft() : firstVisiblePixel;
        const QSize spare = (sheet.size() - *size).expandedTo({0, 0});
        sheet.place(makeFrame(framesOf(*pasted->picture).front()),
                    {std::clamp(wanted.x(), 0, spare.width()), std::clamp(wanted.y(), 0, spare.height())});
    });
    QStringList remarks;
    for (const Problem& note : pasted->notes)
        remarks << translated(note.cause);
    Q_EMIT remarked(remarks.join(u' '));
    return true;
}

std::optional<QSize> Commands::sizeToPaste(QSize size) {
    const QSize room = m_document.sheet().size();
    if (size.boundedTo(room) == size)
        return size;
    QMessageBox question(QMessageBox::Question, tr("Paste"),
                         tr("The image is %1×%2, but the picture is only %3×%4.")
                             .arg(size.width())
                             .arg(size.height())
                             .arg(room.width())
                             .arg(room.height()),
                         QMessageBox::Cancel, m_window);
    QPushButton* scale = question.addButton(tr("&Scale to Fit"), QMessageBox::AcceptRole);
    if (std::max(size.width(), size.height()) <= limits::kPictureSide)
        question.addButton(tr("&Keep Its Size"), QMessageBox::AcceptRole);
    question.setDefaultButton(scale);
    question.exec();
    if (question.buttonRole(question.clickedButton()) != QMessageBox::AcceptRole)
        return std::nullopt;
    return question.clickedButton() == scale ? size.scaled(room, Qt::KeepAspectRatio).expandedTo({1, 1})
                                             : size;
}

void Commands::transform(const QString& label, const Transform& transform, Reach reach) {
    const Sheet& before = m_document.sheet();
    if (before.selection) {
        m_document.edit(label, [&](Sheet& sheet) { sheet.transformSelected(transform); });
        return;
    }
    if (reach == Reach::AllFrames || before.frameCount() == 1) {
        transformFrames(label, transform);
        return;
    }
    const Bitmap result = transform(before.bitmap());
    if (result.width() == before.size().width()) {
        m_document.edit(label, [&](Sheet& sheet) { sheet.setBitmap(result); });
        return;
    }
    transformFrames(label, transform);
    if (m_document.sheet().size().width() == result.width())
        Q_EMIT remarked(tr("All frames were turned, because they must be of one size."));
}

void Commands::transformFrames(const QString& label, const Transform& transform) {
    const Sheet& before = m_document.sheet();
    const Bitmap sample = transform(before.bitmap());
    const qint64 pixels = pixelsIn(before.size().expandedTo({sample.width(), sample.height()}));
    const auto frames =
        awaited(m_window, label, pixels * before.frameCount(), [old = before.frames, transform] {
            std::vector<Frame> results = old;
            for (Frame& frame : results)
                frame = makeFrame(transform(*frame));
            return results;
        });
    if (frames)
        m_document.edit(label, [&](Sheet& sheet) {
            sheet.frames = *frames;
            sheet.selection.reset();
        });
}

void Commands::resize() {
    ResizeDialog dialog(m_document.sheet().size(), m_window);
    if (dialog.exec() == QDialog::Accepted)
        transformFrames(tr("Resize"), dialog.transform());
}

void Commands::setDepth(Depth depth) {
    const Depth old = m_document.sheet().depth();
    if (depth == old)
        return;
    transformFrames(tr("Change Depth"), [depth](const Bitmap& bitmap) { return withDepth(bitmap, depth); });
    if (m_document.sheet().depth() < old)
        Q_EMIT remarked(tr("Each colour became the nearest one left. Undo brings them back."));
}

void Commands::addFrame() {
    m_document.edit(tr("Add Frame"), [](Sheet& sheet) {
        sheet.insertFrame(makeFrame({sheet.size().width(), sheet.size().height(), sheet.depth()}));
    });
}

void Commands::duplicateFrame() {
    m_document.edit(tr("Duplicate Frame"),
                    [](Sheet& sheet) { sheet.insertFrame(sheet.frames[sheet.current]); });
}

void Commands::deleteFrame() {
    m_document.edit(tr("Delete Frame"), &Sheet::removeFrame);
}

void Commands::moveFrameTo(int index) {
    m_document.edit(tr("Move Frame"), [index](Sheet& sheet) { sheet.moveFrameTo(index); });
}

void Commands::setDelay(std::optional<int> delayMs) {
    m_document.edit(
        tr("Change Delay"), [&](Sheet& sheet) { sheet.delayMs = delayMs; }, Document::Step::Continued);
}

void Commands::setRepeat(int repeat) {
    m_document.edit(
        tr("Change Repeat"), [&](Sheet& sheet) { sheet.repeat = repeat; }, Document::Step::Continued);
}

}  // namespace ems::ui::pixel
