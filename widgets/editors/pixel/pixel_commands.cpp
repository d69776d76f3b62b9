#include "widgets/editors/pixel/pixel_commands.h"

#include "core/base/bytes/limits.h"
#include "core/media/imaging/convert.h"
#include "core/media/imaging/image.h"
#include "core/platform/jobs/background.h"
#include "core/platform/translation/language.h"
#include "widgets/editors/pixel/resize_dialog.h"

#include <QClipboard>
#include <QMessageBox>
#include <QProgressDialog>
#include <QPushButton>

namespace ems::ui::pixel {

namespace {

/// Work on more pixels than this is done behind a progress dialog.
constexpr qint64 kMaxPixelsWithoutProgress = 1'000'000;

qint64 pixelsIn(QSize size) {
    return qint64{size.width()} * size.height();
}

/// Returns nothing if the user cancels. `work` then keeps running, so it must own what it uses.
template <typename Work>
auto runWithProgress(QWidget* window, const QString& label, qint64 pixels, const Work& work)
    -> std::optional<decltype(work())> {
    if (pixels <= kMaxPixelsWithoutProgress)
        return work();
    QProgressDialog progress(PixelCommands::tr("Working…"), PixelCommands::tr("Cancel"), 0, 0, window);
    progress.setWindowTitle(label);
    std::optional<decltype(work())> result;
    runInBackground(
        &progress, [work] { return catchExceptions(work); },
        [&](auto outcome) {
            progress.accept();
            if (outcome)
                result = std::move(*outcome);
            else
                Q_EMIT JobFailures::instance().failed(outcome.error());
        });
    progress.exec();
    return result;
}

struct PastedPicture {
    Result<Media> picture;
    Problems notes;
};

PastedPicture convertedForPaste(const QImage& image, QSize size, Depth depth) {
    Problems notes;
    auto picture = imaging::convert(imaging::sourceFrom(image),
                                    {.width = size.width(), .height = size.height(), .depth = depth}, notes);
    return {std::move(picture), std::move(notes)};
}

}  // namespace

PixelCommands::PixelCommands(PixelDocument& document, QWidget* window)
    : QObject(window), m_document(document), m_window(window) {}

void PixelCommands::copy() {
    QGuiApplication::clipboard()->setImage(imaging::toImage(m_document.state().selectedPixels()));
}

bool PixelCommands::paste(QPoint firstVisiblePixel) {
    const QImage image = QGuiApplication::clipboard()->image();
    if (image.isNull()) {
        Q_EMIT statusMessage(tr("The clipboard holds no image."));
        return false;
    }
    const auto size = sizeToPaste(image.size());
    if (!size)
        return false;
    const auto pasted = runWithProgress(
        m_window, tr("Paste"), pixelsIn(image.size()),
        [image, size, depth = m_document.state().depth()] { return convertedForPaste(image, *size, depth); });
    if (!pasted)
        return false;
    if (!pasted->picture) {
        Q_EMIT statusMessage(translated(pasted->picture.error().cause));
        return false;
    }
    m_document.edit(tr("Paste"), [&](PixelState& state) {
        const QPoint wanted = state.selection ? state.selection->area.topLeft() : firstVisiblePixel;
        const QSize spare = (state.size() - *size).expandedTo({0, 0});
        state.place(makeFrame(framesOf(*pasted->picture).front()),
                    {std::clamp(wanted.x(), 0, spare.width()), std::clamp(wanted.y(), 0, spare.height())});
    });
    QStringList messages;
    for (const Problem& note : pasted->notes)
        messages << translated(note.cause);
    Q_EMIT statusMessage(messages.join(u' '));
    return true;
}

std::optional<QSize> PixelCommands::sizeToPaste(QSize size) {
    const QSize room = m_document.state().size();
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

void PixelCommands::transform(const QString& label, const BitmapTransform& transform, FrameScope scope) {
    const PixelState& before = m_document.state();
    if (before.selection) {
        m_document.edit(label, [&](PixelState& state) { state.transformSelected(transform); });
        return;
    }
    if (scope == FrameScope::AllFrames || before.frameCount() == 1) {
        transformFrames(label, transform);
        return;
    }
    const Bitmap result = transform(before.bitmap());
    if (result.width() == before.size().width()) {
        m_document.edit(label, [&](PixelState& state) { state.setBitmap(result); });
        return;
    }
    transformFrames(label, transform);
    if (m_document.state().size().width() == result.width())
        Q_EMIT statusMessage(tr("All frames were turned, because they must be of one size."));
}

void PixelCommands::drawOnAllFrames(const QString& label, const PixelGesture& gesture) {
    transformFrames(label, std::bind_front(&PixelGesture::appliedTo, gesture), gesture.draft().strokeEnd);
}

void PixelCommands::transformFrames(const QString& label, const BitmapTransform& transform,
                                    std::optional<QPoint> strokeEnd) {
    const PixelState& before = m_document.state();
    const Bitmap sample = transform(before.bitmap());
    const qint64 pixels = pixelsIn(before.size().expandedTo({sample.width(), sample.height()}));
    const auto frames =
        runWithProgress(m_window, label, pixels * before.frameCount(), [old = before.frames, transform] {
            std::vector<PixelFramePtr> results = old;
            for (PixelFramePtr& frame : results)
                frame = makeFrame(transform(*frame));
            return results;
        });
    if (frames)
        m_document.edit(label, [&](PixelState& state) {
            state.frames = *frames;
            state.selection.reset();
            state.strokeEnd = strokeEnd;
        });
}

void PixelCommands::resize() {
    ResizeDialog dialog(m_document.state().size(), m_window);
    if (dialog.exec() == QDialog::Accepted)
        transformFrames(tr("Resize"), dialog.transform());
}

void PixelCommands::setDepth(Depth depth) {
    const Depth old = m_document.state().depth();
    if (depth == old)
        return;
    transformFrames(tr("Change Depth"), [depth](const Bitmap& bitmap) { return withDepth(bitmap, depth); });
    if (m_document.state().depth() < old)
        Q_EMIT statusMessage(tr("Each colour became the nearest one left. Undo brings them back."));
}

}  // namespace ems::ui::pixel
