#include "widgets/panes/preview/handset_view.h"

#include "core/media/render/object_painter.h"
#include "core/media/render/scene_art.h"
#include "core/platform/translation/language.h"
#include "widgets/common/colors.h"

#include <QMouseEvent>
#include <QPainter>
#include <QScrollBar>

namespace ems::ui {

namespace {

constexpr int kBodyMargin = 6;
constexpr int kShakeMs = 35;
constexpr int kShakePixels = 3;

}  // namespace

HandsetView::HandsetView(QWidget* parent) : QAbstractScrollArea(parent) {
    setFrameShape(QFrame::NoFrame);
    setAccessibleName(tr("Handset preview"));
    viewport()->setBackgroundRole(QPalette::Window);
    m_clock.start();
    m_nextFrame.setSingleShot(true);
    m_nextFrame.setTimerType(Qt::PreciseTimer);
    connect(&m_nextFrame, &QTimer::timeout, viewport(), qOverload<>(&QWidget::update));
}

void HandsetView::setSnapshot(SnapshotPtr snapshot) {
    m_snapshot = std::move(snapshot);
    m_behavior = handsetBehaviorFor(*m_snapshot->decoded);
    m_notice = noticeFor(*m_snapshot->decoded);
    setAccessibleDescription(m_notice);
    setToolTip(m_notice.isEmpty() ? m_notice : plainToolTip(m_notice));
    // An animation that plays only a few times would otherwise be over before it is seen.
    const auto finite = [](const PlacedObject& placed) { return timingOf(placed.object->media).repeat > 0; };
    if (std::ranges::any_of(objectsOf(m_snapshot->decoded->message.content), finite))
        restartAnimations();
    updateScrollRange();
}

void HandsetView::setSelection(const MessageSelection& selection) {
    m_selection = selection;
    if (!m_anchor && (!selection.content.empty() || !selection.focus))
        scrollToPosition(selection.content.begin);
    viewport()->update();
}

void HandsetView::setReadingPosition(std::optional<std::size_t> position) {
    m_readingPosition = position;
    if (position)
        scrollToPosition(*position);
    viewport()->update();
}

void HandsetView::setSwitches(bool led, bool vibration, bool backlight) {
    m_led = led;
    m_vibration = vibration;
    m_backlight = backlight;
    viewport()->update();
}

void HandsetView::setPlaying(bool playing) {
    m_playing = playing;
    viewport()->update();
}

void HandsetView::restartAnimations() {
    m_clock.restart();
    viewport()->update();
}

void HandsetView::setZoom(int zoom) {
    m_zoom = std::clamp(zoom, kMinZoom, kMaxZoom);
    updateScrollRange();
}

QRectF HandsetView::rectOf(std::size_t position) const {
    const ScreenLayout& screen = m_snapshot->screen;
    const auto boxes = screen.boxesOf({position, position + 1}, screen.boxAt(position));
    return boxes.empty() ? QRectF() : screenTransform().mapRect(boxes.front());
}

QSize HandsetView::sizeHint() const {
    const int body = HandsetBody::widthFor(ScreenLayout::kDefaultWidth * m_zoom);
    return {body + 2 * kBodyMargin + verticalScrollBar()->sizeHint().width(), 260};
}

HandsetBody HandsetView::body() const {
    const int width = HandsetBody::widthFor(m_snapshot->screen.width() * m_zoom);
    const int left =
        std::max(kBodyMargin, (viewport()->width() - width) / 2) - horizontalScrollBar()->value();
    const PduHead& head = m_snapshot->decoded->message.envelope.head;
    const QString address = QString::fromStdString(toString(head.address));
    const QString title = !traitsOf(head.type()).isMessage ? translated(nameOf(head.type()))
                          : address.isEmpty()
                              ? tr("Message")
                              : (head.type() == PduType::Deliver ? tr("From %1") : tr("To %1")).arg(address);
    return {QRect(left, kBodyMargin, width, viewport()->height() - 2 * kBodyMargin),
            title,
            m_led,
            m_backlight,
            m_notice,
            m_behavior.disposition,
            m_behavior.indicators};
}

QTransform HandsetView::screenTransform() const {
    const QRect screen = body().screen();
    return QTransform::fromTranslate(screen.left(), screen.top() - verticalScrollBar()->value())
        .scale(m_zoom, m_zoom);
}

QRectF HandsetView::visibleArea() const {
    return screenTransform().inverted().mapRect(QRectF(body().screen()));
}

void HandsetView::paintEvent(QPaintEvent*) {
    QPainter painter(viewport());
    const qint64 now = m_clock.elapsed();
    if (m_vibration)
        painter.translate(now / kShakeMs % 2 == 0 ? kShakePixels : -kShakePixels, 0);
    const HandsetBody phone = body();
    phone.paint(painter);
    painter.setClipRect(phone.screen());
    if (m_snapshot->decoded->readable()) {
        painter.save();
        paintMessage(painter, now);
        painter.restore();
        phone.paintOverMessage(painter);
    } else if (!m_snapshot->problems.empty()) {
        painter.setPen(QColor(0x47, 0x54, 0x67));
        painter.drawText(phone.screen().adjusted(12, 0, -12, 0), Qt::AlignCenter | Qt::TextWordWrap,
                         m_snapshot->plan ? tr("Nothing arrives: the message cannot be sent as it is.")
                                          : tr("The handset cannot read this PDU."));
    }
}

void HandsetView::paintMessage(QPainter& painter, qint64 timeMs) {
    const ScreenLayout& screen = m_snapshot->screen;
    painter.setTransform(screenTransform(), true);
    // An animation is paused at the frame that has the selected pixels.
    qint64 frameTimeMs = timeMs;
    if (const Object* object = objectWithSelectedPixels(); object && framesOf(object->media).size() > 1)
        frameTimeMs = qint64{m_selection.pixels.front().frame} * timingOf(object->media).delayMs;
    screen.paint(painter, visibleArea(), frameTimeMs);
    paintSelection(painter);
    if (screen.playButton())
        paintPlayButton(painter, *screen.playButton(), m_playing);
    if (const Object* object = objectWithSelectedPixels())
        paintSelectedPixels(painter, *object);

    const auto next = screen.nextChange(visibleArea(), timeMs);
    if (m_vibration)
        m_nextFrame.start(kShakeMs);
    else if (next && frameTimeMs == timeMs)
        m_nextFrame.start(static_cast<int>(*next - timeMs));
}

void HandsetView::paintSelection(QPainter& painter) const {
    const ScreenLayout& screen = m_snapshot->screen;
    const auto outline = [&](ContentRange range, QColor color, int alpha) {
        QPen pen(color, 1.5);
        pen.setCosmetic(true);
        painter.setPen(pen);
        color.setAlpha(alpha);
        painter.setBrush(color);
        for (const QRectF& box : screen.boxesOf(range, visibleArea()))
            painter.drawRect(box);
    };
    outline(m_selection.content, QColor(0x25, 0x63, 0xEB), m_selection.pixels.empty() ? 55 : 0);
    if (m_readingPosition)
        outline({*m_readingPosition, *m_readingPosition + 1}, colorOf(Severity::Warning), 90);
}

const Object* HandsetView::objectWithSelectedPixels() const {
    const Content& content = m_snapshot->decoded->message.content;
    const auto item = m_selection.pixels.empty() ? std::nullopt : itemAt(content, m_selection.content.begin);
    return item ? std::get_if<Object>(&content[*item]) : nullptr;
}

/// Dims the picture and outlines the selected pixels, since a few pixels would be hard to see in a photo.
void HandsetView::paintSelectedPixels(QPainter& painter, const Object& object) const {
    const QRectF box = m_snapshot->screen.boxAt(m_selection.content.begin);
    const double side = box.width() / naturalSize(object.media).width();
    painter.fillRect(box, QColor(0xFF, 0xFF, 0xFF, 130));
    QRectF all;
    for (const PixelPosition& pixel : m_selection.pixels) {
        if (pixel.frame != m_selection.pixels.front().frame)
            continue;
        const QRectF cell(box.left() + pixel.x * side, box.top() + pixel.y * side, side, side);
        painter.fillRect(cell, QColor(0xFF, 0x00, 0x80));
        all |= cell;
    }
    painter.setPen(QPen(Qt::black, 0));
    painter.setBrush(Qt::NoBrush);
    painter.drawRect(all.adjusted(-1.5, -1.5, 1, 1));
}

void HandsetView::resizeEvent(QResizeEvent*) {
    updateScrollRange();
}

std::optional<std::size_t> HandsetView::positionUnder(QPoint point) const {
    return m_snapshot->screen.positionAt(screenTransform().inverted().map(QPointF(point)));
}

void HandsetView::mousePressEvent(QMouseEvent* event) {
    if (const auto& button = m_snapshot->screen.playButton();
        button && body().screen().contains(event->pos()) &&
        screenTransform().mapRect(*button).contains(event->position())) {
        m_anchor.reset();
        Q_EMIT playClicked();
        return;
    }
    m_anchor = body().screen().contains(event->pos()) ? positionUnder(event->pos()) : std::nullopt;
    if (m_anchor)
        Q_EMIT picked({*m_anchor, *m_anchor + 1});
}

void HandsetView::mouseMoveEvent(QMouseEvent* event) {
    if (const auto position = positionUnder(event->pos()); position && m_anchor)
        Q_EMIT picked({std::min(*position, *m_anchor), std::max(*position, *m_anchor) + 1});
}

void HandsetView::mouseReleaseEvent(QMouseEvent*) {
    m_anchor.reset();
}

void HandsetView::mouseDoubleClickEvent(QMouseEvent* event) {
    mousePressEvent(event);
    if (std::exchange(m_anchor, std::nullopt))
        Q_EMIT activated();
}

void HandsetView::updateScrollRange() {
    const HandsetBody phone = body();
    verticalScrollBar()->setRange(
        0, std::max(0, m_snapshot->screen.height() * m_zoom - phone.screen().height()));
    verticalScrollBar()->setPageStep(phone.screen().height());
    verticalScrollBar()->setSingleStep(12 * m_zoom);
    horizontalScrollBar()->setRange(
        0, std::max(0, phone.outline.width() + 2 * kBodyMargin - viewport()->width()));
    horizontalScrollBar()->setPageStep(viewport()->width());
    viewport()->update();
}

void HandsetView::scrollToPosition(std::size_t position) {
    const QRectF box = m_snapshot->screen.boxAt(position);
    const int top = qRound(box.top() - 4) * m_zoom;
    const int bottom = qRound(box.bottom() + 4) * m_zoom;
    QScrollBar& bar = *verticalScrollBar();
    // An item taller than the screen causes no scrolling as long as it fills the screen.
    const auto [least, most] = std::minmax({bottom - bar.pageStep(), top});
    bar.setValue(std::clamp(bar.value(), least, most));
}

}  // namespace ems::ui
