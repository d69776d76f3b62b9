#include "widgets/editors/glyph/glyph_sample.h"

#include "core/media/vector/painting/geometry.h"
#include "core/media/vector/painting/paint.h"

#include <QPainter>

namespace ems::ui::drawing_editor {

GlyphSample::GlyphSample(QWidget* parent) : QWidget(parent) {
    setAccessibleName(tr("Sample in a line of text"));
    setBackgroundRole(QPalette::Base);
    setAutoFillBackground(true);
    setFixedHeight(78);
}

void GlyphSample::setGlyphs(std::vector<Glyph> glyphs) {
    m_glyphs = std::move(glyphs);
    update();
}

void GlyphSample::paintEvent(QPaintEvent*) {
    constexpr double kInset = 10;
    QPainter painter(this);
    painter.setPen(palette().text().color());
    double top = kInset;
    for (const int size : {15, 28}) {
        QFont sample = drawing::textFont();
        sample.setPixelSize(size);
        painter.setFont(sample);
        const QFontMetricsF metrics(sample);
        const QString before = tr("Your writing ");
        painter.drawText(QPointF(kInset, top + metrics.ascent()), before);
        double left = kInset + metrics.horizontalAdvance(before);
        for (const Glyph& glyph : m_glyphs) {
            drawing::paintGlyph(painter, glyph.drawing, {left, top}, metrics.height(),
                                palette().text().color());
            left += drawing::glyphWidth(glyph.drawing, metrics.height());
        }
        painter.drawText(QPointF(left, top + metrics.ascent()), tr(" sits in the line."));
        top += metrics.height() + kInset / 2;
    }
}

}  // namespace ems::ui::drawing_editor
