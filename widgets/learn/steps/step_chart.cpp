#include "widgets/learn/steps/step_chart.h"

#include "widgets/common/colors.h"

#include <QKeyEvent>
#include <QMouseEvent>
#include <QPainter>
#include <QPainterPath>
#include <QWheelEvent>

#include <algorithm>

namespace ems::ui {

namespace {

constexpr int kChartMargin = 8;

}  // namespace

StepChart::StepChart() {
    setFocusPolicy(Qt::StrongFocus);
}

void StepChart::load(SnapshotPtr snapshot, std::optional<std::size_t> subject) {
    makeSteps(subject ? snapshot.get() : nullptr, subject.value_or(0));
    m_snapshot = std::move(snapshot);
    setCurrent(0);
}

void StepChart::setCurrent(std::size_t step) {
    m_current = step;
    if (count() > 0)
        currentChanged();
    update();
}

QSize StepChart::minimumSizeHint() const {
    return {12 * lineHeight(), 4 * lineHeight()};
}

QRectF StepChart::titleArea() const {
    return QRect(kChartMargin, kChartMargin / 2, width() - 2 * kChartMargin, lineHeight());
}

QRectF StepChart::bodyArea() const {
    const int top = lineHeight() + kChartMargin;
    return QRect(kChartMargin, top, width() - 2 * kChartMargin,
                 std::max(1, height() - top - kChartMargin / 2));
}

QColor StepChart::faint(const QColor& tint, double share) const {
    return blend(palette().base().color(), tint, share);
}

QFont StepChart::fontOfSize(double pixels, bool bold) const {
    QFont sized = font();
    sized.setPixelSize(std::max(1, qRound(pixels)));
    sized.setBold(bold);
    return sized;
}

void StepChart::paintEvent(QPaintEvent*) {
    QPainter painter(this);
    painter.fillRect(rect(), palette().base());
    if (count() > 0 || paintsWithoutSteps()) {
        painter.save();
        paintStep(painter);
        painter.restore();
    }
    if (hasFocus()) {
        painter.setPen(QPen(palette().text().color(), 1, Qt::DotLine));
        painter.drawRect(rect().adjusted(1, 1, -2, -2));
    }
}

void StepChart::mousePressEvent(QMouseEvent* event) {
    if (const auto step = count() > 0 ? stepAt(event->position()) : std::nullopt)
        Q_EMIT stepRequested(static_cast<int>(*step));
}

/// Page Up and Page Down are left to the lessons.
void StepChart::keyPressEvent(QKeyEvent* event) {
    const auto now = static_cast<int>(m_current);
    const auto all = static_cast<int>(count());
    const int stride = event->modifiers().testFlag(Qt::ShiftModifier) ? std::max(8, all / 16) : 1;
    switch (event->key()) {
    case Qt::Key_Left:
    case Qt::Key_Up: Q_EMIT stepRequested(now - stride); break;
    case Qt::Key_Right:
    case Qt::Key_Down: Q_EMIT stepRequested(now + stride); break;
    case Qt::Key_Home: Q_EMIT stepRequested(0); break;
    case Qt::Key_End: Q_EMIT stepRequested(all); break;
    case Qt::Key_Space: Q_EMIT playRequested(); break;
    default: QWidget::keyPressEvent(event);
    }
}

void StepChart::wheelEvent(QWheelEvent* event) {
    m_wheelAngle += event->angleDelta().y();
    const int steps = m_wheelAngle / QWheelEvent::DefaultDeltasPerStep;
    m_wheelAngle %= QWheelEvent::DefaultDeltasPerStep;
    if (steps != 0)
        Q_EMIT stepRequested(static_cast<int>(m_current) - steps);
}

void paintMark(QPainter& painter, const QPainterPath& outline, const QColor& color) {
    painter.strokePath(outline, QPen(Qt::white, 4.5, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
    painter.strokePath(outline, QPen(color, 2.5, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
}

QColor pendingPixelColor(const QPalette& palette) {
    return blend(palette.base().color(), QColor(0x6B, 0x8F, 0xC9), 0.3);
}

QString printableCharacter(std::uint8_t value) {
    return value >= ' ' && value <= '~' ? QChar(value) : QChar(u'·');
}

QRectF fittedInto(QSizeF shape, const QRectF& area) {
    QRectF fitted({}, shape.scaled(area.size(), Qt::KeepAspectRatio));
    fitted.moveCenter(area.center());
    return fitted;
}

}  // namespace ems::ui
