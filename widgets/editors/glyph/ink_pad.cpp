#include "widgets/editors/glyph/ink_pad.h"

#include "core/media/vector/painting/geometry.h"
#include "widgets/editors/drawing/drawing_state.h"

#include <QPainter>

namespace ems::ui::drawing_editor {

namespace {

// The guide lines match the handset's font, and lie on the grid of 30 steps.
constexpr double kCapitalLine = 5.0 / 30;
constexpr double kXHeightLine = 10.0 / 30;
constexpr double kBaseline = 24.0 / 30;
constexpr double kPenWidth = 0.04;
constexpr double kPadMargin = 4;

}  // namespace

InkPad::InkPad(Handwriting writing, EditHistory& history)
    : DrawingSurface(nullptr), m_writing(std::move(writing)), m_history(history) {
    setAccessibleName(tr("Writing pad"));
    setAccessibleDescription(tr("Hold Space and use the arrow keys to write."));
    setMinimumSize(sizeHint() / 2);
    placePointer({0.2, kBaseline});
    setErasing(false);
}

void InkPad::setGrouping(GlyphGrouping grouping) {
    recordEdit(tr("Spacing"), {m_writing.strokes, grouping, m_writing.editedGlyph});
}

void InkPad::clear() {
    recordEdit(tr("Clear"), {{}, m_writing.grouping, m_writing.editedGlyph});
}

void InkPad::setErasing(bool erasing) {
    m_erasing = erasing;
    setCursor(erasing ? Qt::PointingHandCursor : Qt::CrossCursor);
}

void InkPad::showGlyphs(std::vector<Glyph> glyphs) {
    m_glyphs = std::move(glyphs);
    m_encodedStrokes = m_writing.strokes;
    update();
}

QTransform InkPad::toView() const {
    const QSizeF paper(kLettersInLine, 1 + (lines() - 1) * kLineDistance);
    const double scale =
        std::min((width() - 2 * kPadMargin) / paper.width(), (height() - 2 * kPadMargin) / paper.height());
    const QSizeF margins = (size() - paper * scale) / 2;
    return QTransform::fromTranslate(margins.width(), margins.height()).scale(scale, scale);
}

QSize InkPad::sizeHint() const {
    constexpr double kLineHeight = 160;
    return (QSizeF(kLettersInLine, 1 + (lines() - 1) * kLineDistance) * kLineHeight +
            QSizeF(2, 2) * kPadMargin)
        .toSize();
}

void InkPad::pointerPressed(const PointerState& pointer) {
    if (m_erasing)
        eraseAt(pointer.at);
    else
        m_stroke = {clampedTo(lineAt(pointer.at.y()), pointer.at)};
}

void InkPad::pointerMoved(const PointerState& pointer) {
    if (m_stroke.empty()) {
        if (m_erasing && isPressed())
            eraseAt(pointer.at);
    } else if (const QPointF at = clampedTo(lineAt(m_stroke.front().y()), pointer.at);
               at != m_stroke.back()) {
        m_stroke << at;
    }
}

void InkPad::pointerReleased(const PointerState& /*pointer*/) {
    if (m_stroke.empty())
        return;
    Handwriting next = m_writing;
    next.strokes.emplace_back(std::exchange(m_stroke, {}));
    recordEdit(tr("Stroke"), std::move(next));
}

QPointF InkPad::positionAfterArrowKey(QPoint direction, Qt::KeyboardModifiers keys) {
    const double step = (keys.testFlag(Qt::ControlModifier) ? 8.0 : 2.0) / 30;
    return clampedTo(lineAt(0) | lineAt(lines()), pointer() + QPointF(direction) * step);
}

QRectF InkPad::lineAt(double y) const {
    const double line = std::clamp<double>(std::round((y - 0.5) / kLineDistance), 0, lines() - 1);
    return {0, line * kLineDistance, kLettersInLine, 1};
}

void InkPad::recordEdit(const QString& label, Handwriting writing) {
    m_history.record(label, m_writing, std::move(writing), [this](const Handwriting& now) {
        m_writing = now;
        update();
        Q_EMIT changed();
    });
}

void InkPad::eraseAt(QPointF at) {
    const QPainterPathStroker wide(QPen(Qt::black, 20, Qt::SolidLine, Qt::RoundCap));
    Handwriting next = m_writing;
    std::erase_if(next.strokes, [&](const InkStroke& stroke) {
        return wide.createStroke(toView().map(outlineOf(stroke))).contains(toView().map(at));
    });
    recordEdit(tr("Erase"), std::move(next));
}

void InkPad::paintEvent(QPaintEvent*) {
    QPainter painter(this);
    for (int line = 0; line < lines(); ++line)
        paintPaper(painter, toView().mapRect(lineAt(line * kLineDistance + 0.5)).toRect());
    painter.setRenderHint(QPainter::Antialiasing);
    const auto ink = [&](const QPainterPath& line, const QTransform& toPad, double opacity) {
        painter.setOpacity(opacity);
        painter.strokePath((toPad * toView()).map(line), QPen(palette().text(), kPenWidth / pixelSize(),
                                                              Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
    };
    // The raw strokes show faintly under the encoded glyphs.
    for (const InkStroke& stroke : m_writing.strokes)
        ink(outlineOf(stroke), {}, std::ranges::count(m_encodedStrokes, stroke) > 0 ? 0.14 : 1);
    for (const Glyph& glyph : m_glyphs) {
        const QTransform toPad = QTransform::fromTranslate(glyph.place.x(), glyph.place.y())
                                     .scale(glyph.place.width() / glyph.drawing.width, 1);
        for (const wvg::WvgElement& line : glyph.drawing.pages.front().elements)
            ink(outlineOf(*geometryIf<wvg::Path>(line)), toPad, 1);
    }
    if (!m_stroke.empty())
        ink(outlineOf(m_stroke), {}, 1);
    painter.setOpacity(1);
    paintCursor(painter);
}

void InkPad::paintPaper(QPainter& painter, const QRectF& line) const {
    painter.fillRect(line, palette().base());
    const QColor guideColor = palette().placeholderText().color();
    for (const double share : {kCapitalLine, kXHeightLine, kBaseline}) {
        const double y = std::round(line.top() + share * line.height());
        painter.setPen(share == kBaseline ? QPen(guideColor, 2) : QPen(guideColor, 1, Qt::DotLine));
        painter.drawLine(QLineF(line.left(), y, line.right(), y));
    }
    painter.setPen(guideColor);
    const auto rule = [&](double x) {
        painter.drawLine(
            QLineF(0, line.top(), 0, line.bottom()).translated(line.left() + x * line.height(), 0));
    };
    for (int box = 1; box < kLettersInLine && m_writing.grouping == GlyphGrouping::Letters; ++box)
        rule(box);
    if (m_writing.editedGlyph)
        rule(m_glyphs.empty() ? m_writing.editedGlyph->width : m_glyphs.front().place.width());
    painter.setPen(hasFocus() ? palette().highlight().color() : guideColor);
    painter.drawRect(line);
}

}  // namespace ems::ui::drawing_editor
