#include "widgets/editors/pixel/playback.h"

#include "widgets/editors/pixel/thumbnail.h"

#include <QPainter>

namespace ems::ui::pixel {

Playback::Playback(const Document& document, QWidget* parent) : QWidget(parent), m_document(document) {
    setAccessibleName(tr("Preview"));
    setMinimumHeight(48);
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Expanding);
    connect(&document, &Document::changed, this, &Playback::followDocument);
    connect(&m_timer, &QTimer::timeout, this, &Playback::advance);
}

void Playback::setPlaying(bool playing) {
    m_playing = playing;
    m_frame = m_rounds = 0;
    followDocument();
}

int Playback::shownFrame() const {
    const Sheet& sheet = m_document.sheet();
    return m_timer.isActive() ? std::min(m_frame, sheet.frameCount() - 1) : sheet.current;
}

void Playback::followDocument() {
    const Sheet& sheet = m_document.sheet();
    const int delayMs = std::max(sheet.delayMs.value_or(Animation::kDefaultDelayMs), 1);
    if (!m_playing || sheet.frameCount() == 1)
        m_timer.stop();
    else if (!m_timer.isActive() || m_timer.interval() != delayMs)
        m_timer.start(delayMs);
    update();
}

void Playback::advance() {
    const Sheet& sheet = m_document.sheet();
    if (++m_frame >= sheet.frameCount()) {
        m_frame = 0;
        if (sheet.repeat == 0) {
            m_rounds = 0;
        } else if (++m_rounds >= sheet.repeat) {
            setPlaying(false);
            Q_EMIT finished();
        }
    }
    update();
}

void Playback::paintEvent(QPaintEvent* /*event*/) {
    constexpr int kLargestZoom = 8;
    const Sheet& sheet = m_document.sheet();
    const QSize room = (size() - QSize(4, 4)).boundedTo(sheet.size() * kLargestZoom);
    QPainter painter(this);
    painter.fillRect(rect(), palette().window().color().darker(118));
    paintThumbnail(painter, thumbnailOf(*sheet.frames[shownFrame()], room, devicePixelRatio()), rect());
}

}  // namespace ems::ui::pixel
