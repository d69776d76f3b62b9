#pragma once

#include "core/analysis/overview/overview.h"

#include <QCoreApplication>
#include <QFont>
#include <QFontMetrics>
#include <QImage>
#include <QPalette>

#include <map>

class QPainter;

namespace ems::ui {

/// Paints a segment as a bar of labelled blocks, followed by its free room.
class SegmentBar {
    Q_DECLARE_TR_FUNCTIONS(SegmentBar)

public:
    SegmentBar(const QFont& font, QPalette palette);

    /// A little smaller than the widget's.
    const QFont& font() const { return m_font; }
    int heightFor(int lines) const;

    /// Call this before the objects that were painted are destroyed.
    void forgetThumbnails() { m_thumbnails.clear(); }

    /// One for each block. Widths are in proportion, except that each object keeps room for its thumbnail.
    static std::vector<QRect> blockRects(const QRect& bar, const SegmentOverview& segment);

    void paint(QPainter& painter, const QRect& bar, const SegmentOverview& segment,
               ContentRange selected = {}) const;
    /// For a segment that is missing or left aside.
    void paintPlaceholder(QPainter& painter, const QRect& bar, const QString& text,
                          const QColor& color) const;

private:
    void paintBlock(QPainter& painter, const QRect& area, const SegmentBlock& block) const;
    /// Returns the width that it took.
    int paintThumbnail(QPainter& painter, const QRect& area, const Object& object) const;
    void paintLabel(QPainter& painter, const QRect& area, const QString& label, Qt::TextElideMode mode) const;
    void paintSelection(QPainter& painter, const QRect& area, const SegmentBlock& block,
                        ContentRange selected) const;

    QFont m_font;
    QFontMetrics m_metrics;
    QPalette m_palette;
    mutable std::map<std::pair<const Object*, int>, QImage> m_thumbnails;  ///< By object and height.
};

/// All that a segment holds, a block to a line.
QString contentsText(const SegmentOverview& segment);

}  // namespace ems::ui
