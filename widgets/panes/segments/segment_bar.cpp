#include "widgets/panes/segments/segment_bar.h"

#include "core/media/render/field_roles.h"
#include "core/media/render/object_painter.h"
#include "core/platform/translation/language.h"
#include "widgets/common/colors.h"

#include <QPainter>

#include <numeric>

namespace ems::ui {

namespace {

constexpr int kLabelPadding = 3;
constexpr int kArrowDepth = 6;

QFont smallerFont(QFont font) {
    font.setPixelSize(qRound(QFontInfo(font).pixelSize() * 0.92));
    return font;
}

/// An object that goes on ends in a point, and its next block starts with the matching notch.
QPolygon outlineOf(const QRect& area, const SegmentBlock& block) {
    const int depth = std::min(kArrowDepth, area.width() / 3);
    const int right = area.right() + 1;
    const int bottom = area.bottom() + 1;
    const int middle = area.top() + area.height() / 2;
    const int corner = right - (block.goesOn() ? depth : 0);
    return {area.topLeft(),        {corner, area.top()},
            {right, middle},       {corner, bottom},
            {area.left(), bottom}, {area.left() + (block.continuesEarlier() ? depth : 0), middle}};
}

}  // namespace

SegmentBar::SegmentBar(const QFont& font, QPalette palette)
    : m_font(smallerFont(font)), m_metrics(m_font), m_palette(std::move(palette)) {}

int SegmentBar::heightFor(int lines) const {
    return lines * m_metrics.height() + 6;
}

std::vector<QRect> SegmentBar::blockRects(const QRect& bar, const SegmentOverview& segment) {
    const double room = 8.0 * static_cast<double>(std::max({segment.roomOctets, segment.usedOctets, 1UZ}));
    const double most = 0.8 * bar.width() / static_cast<double>(std::max(segment.blocks.size(), 1UZ));
    // In a segment that is mostly empty, a short text borrows some of the free room for its label.
    const int narrowestText =
        2 * segment.usedOctets < segment.roomOctets ? 3 * bar.height() : bar.height() / 3;
    std::vector<double> least;
    std::vector<double> more;
    double free = bar.width();
    for (const SegmentBlock& block : segment.blocks) {
        const double exact = bar.width() * static_cast<double>(block.bits) / room;
        const int narrowest = block.object ? bar.height() : block.content.empty() ? 3 : narrowestText;
        least.push_back(std::min<double>(most, narrowest));
        more.push_back(std::max(0.0, exact - least.back()));
        free -= exact;
    }
    const double scale = (bar.width() - std::reduce(least.begin(), least.end())) /
                         std::max(1.0, std::reduce(more.begin(), more.end()) + std::max(free, 0.0));
    std::vector<QRect> rects;
    double right = bar.left();
    for (std::size_t index = 0; index < least.size(); ++index) {
        const int left = qRound(right);
        right += least[index] + more[index] * scale;
        rects.emplace_back(left, bar.top(), std::max(1, qRound(right) - left - 1), bar.height());
    }
    return rects;
}

void SegmentBar::paint(QPainter& painter, const QRect& bar, const SegmentOverview& segment,
                       ContentRange selected) const {
    const std::vector<QRect> rects = blockRects(bar, segment);
    painter.setFont(m_font);
    painter.fillRect(bar, m_palette.base());
    if (segment.usedOctets < segment.roomOctets) {
        QRect free = bar;
        free.setLeft(std::min(bar.right(), rects.empty() ? bar.left() : rects.back().right() + 2));
        painter.fillRect(free, blend(m_palette.base().color(), m_palette.text().color(), 0.07));
        const QString label =
            tr("%n octet(s) free", nullptr, static_cast<int>(segment.roomOctets - segment.usedOctets));
        painter.setPen(secondaryTextColor(m_palette));
        if (m_metrics.horizontalAdvance(label) + 2 * kLabelPadding <= free.width())
            painter.drawText(free, Qt::AlignCenter, label);
    }
    for (std::size_t index = 0; index < rects.size(); ++index) {
        paintBlock(painter, rects[index], segment.blocks[index]);
        if (!selected.empty() && selected.overlaps(segment.blocks[index].content))
            paintSelection(painter, rects[index], segment.blocks[index], selected);
    }
}

void SegmentBar::paintPlaceholder(QPainter& painter, const QRect& bar, const QString& text,
                                  const QColor& color) const {
    painter.setFont(m_font);
    painter.setPen(QPen(color, 1, Qt::DashLine));
    painter.setBrush(Qt::NoBrush);
    painter.drawRect(bar.adjusted(0, 0, -1, -1));
    painter.drawText(bar, Qt::AlignCenter, m_metrics.elidedText(text, Qt::ElideRight, bar.width() - 4));
}

void SegmentBar::paintBlock(QPainter& painter, const QRect& area, const SegmentBlock& block) const {
    const QColor fill = blend(m_palette.base().color(), colorOf(block), block.content.empty() ? 0.55 : 0.3);
    if (block.pieces == 1) {
        painter.fillRect(area, fill);
    } else {
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setPen(Qt::NoPen);
        painter.setBrush(fill);
        painter.drawPolygon(outlineOf(area, block));
        painter.setRenderHint(QPainter::Antialiasing, false);
    }
    const int arrow = area.width() > 2 * area.height() ? kArrowDepth : 0;
    QRect inner = area.adjusted(kLabelPadding + (block.continuesEarlier() ? arrow : 0), kLabelPadding,
                                -kLabelPadding - (block.goesOn() ? arrow : 0), -kLabelPadding);
    if (block.object)
        inner.setLeft(inner.left() + paintThumbnail(painter, inner, *block.object));
    const QString label = translated(labelOf(block));
    // Of text, both ends are kept: they show where the cuts fall.
    if (block.kind == SegmentBlock::Kind::Text)
        paintLabel(painter, inner, label, Qt::ElideMiddle);
    else if (inner.width() >= (block.object ? 2 * m_metrics.height() : m_metrics.horizontalAdvance(label)))
        paintLabel(painter, inner, label, Qt::ElideRight);
}

int SegmentBar::paintThumbnail(QPainter& painter, const QRect& area, const Object& object) const {
    if (area.width() < 6)
        return 0;
    const auto [entry, isNew] = m_thumbnails.try_emplace({&object, area.height()});
    if (isNew)
        entry->second = thumbnailOf(object, QSize(2 * area.height(), area.height()) *
                                                painter.device()->devicePixelRatio());
    if (entry->second.isNull())
        return 0;
    const QSize size = entry->second.size().scaled(area.size().boundedTo({2 * area.height(), area.height()}),
                                                   Qt::KeepAspectRatio);
    painter.setRenderHint(QPainter::SmoothPixmapTransform);
    painter.drawImage(QRect(QPoint(area.left(), area.top() + (area.height() - size.height()) / 2), size),
                      entry->second);
    return size.width() + kLabelPadding + 1;
}

void SegmentBar::paintLabel(QPainter& painter, const QRect& area, const QString& label,
                            Qt::TextElideMode mode) const {
    const int lines = std::max(1, area.height() / m_metrics.height());
    const auto fits = [&](const QString& text) {
        return m_metrics.boundingRect(area, Qt::TextWordWrap, text).size().expandedTo(area.size()) ==
               area.size();
    };
    painter.setPen(m_palette.text().color());
    if (lines > 1 && m_metrics.horizontalAdvance(label) < lines * area.width() && fits(label)) {
        painter.drawText(area, Qt::AlignVCenter | Qt::TextWordWrap, label);
        return;
    }
    QString shown = m_metrics.elidedText(label, mode, area.width());
    if (lines > 1 && area.width() > 4 * m_metrics.height()) {
        // A name goes on in the second line; of a text, the second line shows the end.
        const qsizetype fitting = m_metrics.elidedText(label, Qt::ElideRight, area.width()).size() - 1;
        const qsizetype space = label.lastIndexOf(u' ', fitting);
        const qsizetype split = space > 0 ? space + 1 : fitting;
        shown = label.left(split) + u'\n' +
                m_metrics.elidedText(label.mid(split), mode == Qt::ElideRight ? mode : Qt::ElideLeft,
                                     area.width());
    }
    painter.drawText(area, Qt::AlignVCenter, shown);
}

/// A block that is selected in part gets a line under that share of it.
void SegmentBar::paintSelection(QPainter& painter, const QRect& area, const SegmentBlock& block,
                                ContentRange selected) const {
    const QColor color = m_palette.color(QPalette::Active, QPalette::Highlight);
    const ContentRange& own = block.content;
    if (selected.begin <= own.begin && selected.end >= own.end) {
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setPen(QPen(color, 2));
        painter.setBrush(Qt::NoBrush);
        painter.drawPolygon(outlineOf(area.adjusted(1, 1, -1, -1), block));
        painter.setRenderHint(QPainter::Antialiasing, false);
        return;
    }
    const auto xOf = [&](std::size_t position) {
        return area.left() +
               static_cast<int>(area.width() * (std::clamp(position, own.begin, own.end) - own.begin) /
                                (own.end - own.begin));
    };
    painter.fillRect(QRect(xOf(selected.begin), area.bottom() - 2,
                           std::max(2, xOf(selected.end) - xOf(selected.begin)), 3),
                     color);
}

QString contentsText(const SegmentOverview& segment) {
    QStringList lines;
    for (const SegmentBlock& block : segment.blocks)
        lines << translated(describe(block));
    return lines.join(u'\n');
}

}  // namespace ems::ui
