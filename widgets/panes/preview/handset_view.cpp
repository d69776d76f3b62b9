#include "widgets/panes/preview/handset_view.h"

#include "core/analysis/handsets/handset_simulation.h"
#include "core/media/render/display.h"
#include "core/media/render/icons.h"
#include "core/media/render/object_painter.h"
#include "core/media/render/scene_art.h"
#include "core/platform/translation/language.h"
#include "widgets/common/colors.h"
#include "widgets/common/dialog_helpers.h"

#include <QMouseEvent>
#include <QPainter>
#include <QScrollBar>

namespace ems::ui {

namespace {

constexpr int kBodyMargin = 6;
/// Of a screen that is no model's, the least height that a larger zoom may leave.
constexpr int kLeastScreenRows = 90;
constexpr int kShakeMs = 35;
constexpr int kShakePixels = 3;

}  // namespace

HandsetView::HandsetView(QWidget* parent) : QAbstractScrollArea(parent) {
    setFrameShape(QFrame::NoFrame);
    setAccessibleName(tr("Handset preview"));
    viewport()->setBackgroundRole(QPalette::Window);
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_clock.start();
    m_nextFrame.setSingleShot(true);
    m_nextFrame.setTimerType(Qt::PreciseTimer);
    connect(&m_nextFrame, &QTimer::timeout, viewport(), qOverload<>(&QWidget::update));
}

void HandsetView::setSnapshot(SnapshotPtr snapshot) {
    m_snapshot = std::move(snapshot);
    m_behavior = handsetBehaviorFor(*m_snapshot->shown);
    m_softKeys.setContent(m_snapshot->shown->message.content);
    m_notice =
        (QStringList{noticeFor(*m_snapshot->shown)} + m_softKeys.forwardingNotices()).join(u'\n').trimmed();
    setAccessibleDescription(m_notice);
    setToolTip(m_notice.isEmpty() ? m_notice : plainToolTip(m_notice));
    // An animation that plays only a few times would otherwise be over before it is seen.
    const auto finite = [](const PlacedObject& placed) { return timingOf(placed.object->media).repeat > 0; };
    if (std::ranges::any_of(objectsOf(m_snapshot->shown->message.content), finite))
        restartAnimations();
    updateScrollRange();
}

void HandsetView::setSelection(const MessageSelection& selection) {
    m_selection = selection;
    m_selection.content = mapByCharacters(selection.content, m_snapshot->decoded->message.content,
                                          m_snapshot->shown->message.content);
    if (m_selection.content.end - m_selection.content.begin != 1)
        m_selection.pixels.clear();
    if (!m_anchor && (!selection.content.empty() || !selection.focus))
        scrollToPosition(m_selection.content.begin);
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

void HandsetView::restartMessage() {
    m_softKeys.reset();
    restartAnimations();
}

void HandsetView::pressSoftKey(SoftKeys::Key key) {
    const std::size_t frame = m_softKeys.frame();
    m_softKeys.press(key);
    if (m_softKeys.frame() != frame)
        restartAnimations();
    if (const auto offer = m_softKeys.offer(); offer && offer->position)
        scrollToPosition(*offer->position);
    viewport()->update();
}

int HandsetView::fittingZoom() const {
    // Notices and soft keys come and go with the typing, and are left out so that the zoom does not.
    const QRect room =
        HandsetBody{rect().adjusted(kBodyMargin, kBodyMargin, -kBodyMargin, -kBodyMargin)}.screen();
    const int rows = m_snapshot->model ? m_snapshot->model->handset->screen.value.height : kLeastScreenRows;
    // A tall screen is cut short before it is made tiny.
    return std::min(room.width() / m_snapshot->screen.width(),
                    std::max(room.height() / rows, std::min(2, room.height() / kLeastScreenRows)));
}

void HandsetView::setZoom(std::optional<int> zoom) {
    m_chosenZoom = zoom;
    updateScrollRange();
}

QRectF HandsetView::rectOf(std::size_t position) const {
    const ScreenLayout& screen = m_snapshot->screen;
    const auto boxes = screen.boxesOf({position, position + 1}, screen.boxAt(position));
    return boxes.empty() ? QRectF() : screenTransform().mapRect(boxes.front());
}

QSize HandsetView::wholeSize() const {
    const int width = body().outline.width() + 2 * kBodyMargin;
    return {width, width};
}

QSize HandsetView::sizeHint() const {
    const int body = HandsetBody::widthFor(m_chosenZoom ? m_snapshot->screen.width() * m_zoom
                                                        : 2 * ScreenLayout::kDefaultWidth);
    return {body + 2 * kBodyMargin, 260};
}

QSize HandsetView::minimumSizeHint() const {
    return {HandsetBody::widthFor(ScreenLayout::kDefaultWidth) + 2 * kBodyMargin, 140};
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
    HandsetBody phone{QRect(left, kBodyMargin, width, viewport()->height() - 2 * kBodyMargin),
                      title,
                      m_led,
                      m_backlight,
                      m_notice,
                      m_behavior.disposition,
                      m_behavior.indicators,
                      m_softKeys.offer()};
    if (m_snapshot->model)
        if (const int spare =
                phone.screen().height() - m_snapshot->model->handset->screen.value.height * m_zoom;
            spare > 0)
            phone.outline.adjust(0, spare / 2, 0, spare / 2 - spare);
    return phone;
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
        paintScrollIndicator(painter, phone.screen(), m_snapshot->screen, visibleArea());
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
    const ObjectMoment moment{frameTimeMs, m_softKeys.frame()};
    if (m_snapshot->model)
        paintOnDisplay(painter, screen, visibleArea(), moment, m_snapshot->model->handset->display.value);
    else
        screen.paint(painter, visibleArea(), moment);
    paintObjectStates(painter);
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
    const auto outline = [&](ContentRange range, const QColor& color) {
        QPen pen(color, 2);
        pen.setCosmetic(true);
        painter.setPen(pen);
        painter.setBrush(Qt::NoBrush);
        for (const QRectF& box : screen.boxesOf(range, visibleArea()))
            painter.drawRect(box);
    };
    outline(m_selection.content, QColor(0x25, 0x63, 0xEB));
    if (m_readingPosition)
        outline({*m_readingPosition, *m_readingPosition + 1}, colorOf(Severity::Warning));
}

const Object* HandsetView::objectWithSelectedPixels() const {
    const Content& content = m_snapshot->shown->message.content;
    const auto item = m_selection.pixels.empty() ? std::nullopt : itemAt(content, m_selection.content.begin);
    return item ? std::get_if<Object>(&content[*item]) : nullptr;
}

/// Outlines the selected pixels in white and in colour, so that the line shows on any picture and covers none
/// of them.
void HandsetView::paintSelectedPixels(QPainter& painter, const Object& object) const {
    const QRectF box = painter.transform().mapRect(m_snapshot->screen.boxAt(m_selection.content.begin));
    const double side = box.width() / naturalSize(object.media).width();
    QRegion cells;
    for (const PixelPosition& pixel : m_selection.pixels)
        if (pixel.frame == m_selection.pixels.front().frame)
            cells +=
                QRectF(box.left() + pixel.x * side, box.top() + pixel.y * side, side, side).toAlignedRect();
    painter.save();
    painter.resetTransform();
    painter.setClipRegion(QRegion(rect()) - cells, Qt::IntersectClip);
    for (const auto& [margin, color] : {std::pair(3, QColor(0xFF, 0x00, 0x80)), {1, Qt::white}})
        for (const QRect& cell : cells)
            painter.fillRect(cell.adjusted(-margin, -margin, margin, margin), color);
    painter.restore();
}

/// Veils what the user has discarded, and marks what may not be forwarded.
void HandsetView::paintObjectStates(QPainter& painter) const {
    const auto paintBadge = [&](std::size_t position, const char* iconName, bool veiled) {
        const QRectF box = m_snapshot->screen.boxAt(position);
        if (!box.intersects(visibleArea()))
            return;
        if (veiled)
            painter.fillRect(box, QColor(0xFF, 0xFF, 0xFF, 200));
        const QRectF badge(box.right() - 5, veiled ? box.bottom() - 8 : box.top() - 1, 8, 8);
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setPen(Qt::NoPen);
        painter.setBrush(QColor(0xB4, 0x23, 0x18));
        painter.drawEllipse(badge);
        paintIcon(painter, QLatin1String(iconName), badge.adjusted(1, 1, -1, -1), Qt::white);
    };
    painter.save();
    for (const std::size_t position : m_softKeys.discardedPositions())
        paintBadge(position, "bin", true);
    for (const std::size_t position : m_softKeys.protectedPositions())
        paintBadge(position, "no-forward", false);
    painter.restore();
}

void HandsetView::resizeEvent(QResizeEvent*) {
    updateScrollRange();
}

std::optional<std::size_t> HandsetView::positionUnder(QPoint point) const {
    return m_snapshot->screen.positionAt(screenTransform().inverted().map(QPointF(point)));
}

void HandsetView::pick(ContentRange shown) {
    Q_EMIT picked(
        mapByCharacters(shown, m_snapshot->shown->message.content, m_snapshot->decoded->message.content));
}

void HandsetView::keyPressEvent(QKeyEvent* event) {
    if (isEnter(event->key()) || event->key() == Qt::Key_Delete)
        pressSoftKey(isEnter(event->key()) ? SoftKeys::Left : SoftKeys::Right);
    else
        QAbstractScrollArea::keyPressEvent(event);
}

void HandsetView::mousePressEvent(QMouseEvent* event) {
    for (const SoftKeys::Key key : {SoftKeys::Left, SoftKeys::Right}) {
        if (const HandsetBody phone = body(); phone.offer && phone.keyRect(key).contains(event->pos())) {
            m_anchor.reset();
            pressSoftKey(key);
            return;
        }
    }
    if (const auto& button = m_snapshot->screen.playButton();
        button && body().screen().contains(event->pos()) &&
        screenTransform().mapRect(*button).contains(event->position())) {
        m_anchor.reset();
        Q_EMIT playClicked();
        return;
    }
    m_anchor = body().screen().contains(event->pos()) ? positionUnder(event->pos()) : std::nullopt;
    if (m_anchor)
        pick({*m_anchor, *m_anchor + 1});
}

void HandsetView::mouseMoveEvent(QMouseEvent* event) {
    if (const auto position = positionUnder(event->pos()); position && m_anchor)
        pick({std::min(*position, *m_anchor), std::max(*position, *m_anchor) + 1});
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
    m_zoom = std::clamp(m_chosenZoom.value_or(fittingZoom()), kMinZoom, kMaxZoom);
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
