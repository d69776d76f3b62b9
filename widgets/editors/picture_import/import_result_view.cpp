#include "widgets/editors/picture_import/import_result_view.h"

#include "core/media/imaging/image.h"
#include "core/media/render/object_painter.h"
#include "core/platform/translation/language.h"
#include "widgets/editors/picture_import/backdrop.h"

#include <QPainter>

namespace ems::ui {

ImportResultView::ImportResultView(QWidget* parent) : QWidget(parent) {
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    setAccessibleName(tr("Result"));
}

void ImportResultView::setMedia(std::optional<Media> media) {
    m_media = std::move(media);
    setAccessibleDescription(m_media ? translated(describe(*m_media)) : QString());
    // The timer runs on through other changes, so that the animation plays while a control is dragged.
    const auto* animation = m_media ? std::get_if<Animation>(&*m_media) : nullptr;
    const int delayMs = animation ? animation->delayMs.value_or(Animation::kDefaultDelayMs) : 0;
    if (delayMs == 0)
        m_timer.stop();
    else if (delayMs != m_delayMs)
        m_timer.start(delayMs, this);
    m_delayMs = delayMs;
    update();
}

void ImportResultView::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    paintBackdrop(painter, *this);
    if (!m_media)
        return;
    const auto frames = framesOf(*m_media);
    if (m_screenWidth) {
        const QSizeF size = naturalSize(*m_media);
        const QSizeF shown = size * std::min(1.0, *m_screenWidth / size.width());
        const QSizeF screen(*m_screenWidth, shown.height());
        painter.fillRect(QRectF(backdropOrigin(*this, screen), screen), Qt::white);
        paintResult(painter, QRectF(backdropOrigin(*this, screen), shown));
        return;
    }
    const QSize size =
        frames.empty() ? naturalSize(*m_media) * 16 : QSize(frames[0].width(), frames[0].height());
    const QSizeF shown = QSizeF(size) * backdropScale(*this, size);
    paintResult(painter, QRectF(backdropOrigin(*this, shown), shown));
}

void ImportResultView::paintResult(QPainter& painter, const QRectF& area) const {
    if (const auto frames = framesOf(*m_media); !frames.empty())
        painter.drawImage(area, imaging::toImage(frames[m_ticks % frames.size()]));
    else
        paintObject(painter, {*m_media}, area, {});
}

void ImportResultView::setScreenWidth(std::optional<int> pixels) {
    m_screenWidth = pixels;
    update();
}

void ImportResultView::timerEvent(QTimerEvent* /*event*/) {
    ++m_ticks;
    update();
}

}  // namespace ems::ui
