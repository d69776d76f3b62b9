#include "widgets/editors/pixel/animation_preview.h"

#include "widgets/editors/pixel/thumbnail.h"

#include <QPainter>

namespace ems::ui::pixel {

AnimationPreview::AnimationPreview(const PixelDocument& document, QWidget* parent)
    : QWidget(parent), m_document(document) {
    setAccessibleName(tr("Preview"));
    setMinimumHeight(48);
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Expanding);
    connect(&document, &PixelDocument::changed, this, &AnimationPreview::syncWithDocument);
    connect(&m_timer, &QTimer::timeout, this, &AnimationPreview::advance);
}

void AnimationPreview::setPlaying(bool playing) {
    m_playing = playing;
    m_frame = m_loopsPlayed = 0;
    syncWithDocument();
}

int AnimationPreview::shownFrame() const {
    const PixelState& state = m_document.state();
    return m_timer.isActive() ? std::min(m_frame, state.frameCount() - 1) : state.current;
}

void AnimationPreview::syncWithDocument() {
    const PixelState& state = m_document.state();
    const int delayMs = std::max(state.delayMs.value_or(Animation::kDefaultDelayMs), 1);
    if (!m_playing || state.frameCount() == 1)
        m_timer.stop();
    else if (!m_timer.isActive() || m_timer.interval() != delayMs)
        m_timer.start(delayMs);
    update();
}

void AnimationPreview::advance() {
    const PixelState& state = m_document.state();
    if (++m_frame >= state.frameCount()) {
        m_frame = 0;
        if (state.repeat == 0) {
            m_loopsPlayed = 0;
        } else if (++m_loopsPlayed >= state.repeat) {
            setPlaying(false);
            Q_EMIT finished();
        }
    }
    update();
}

void AnimationPreview::paintEvent(QPaintEvent* /*event*/) {
    constexpr int kLargestZoom = 8;
    const PixelState& state = m_document.state();
    const QSize room = (size() - QSize(4, 4)).boundedTo(state.size() * kLargestZoom);
    QPainter painter(this);
    painter.fillRect(rect(), palette().window().color().darker(118));
    paintThumbnail(painter, thumbnailOf(*state.frames[shownFrame()], room, devicePixelRatio()), rect());
}

}  // namespace ems::ui::pixel
