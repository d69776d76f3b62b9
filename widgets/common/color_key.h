#pragma once

#include <QColor>
#include <QRect>
#include <QString>

#include <span>

class QFontMetrics;
class QPainter;

namespace ems::ui {

struct ColorKeyEntry {
    QColor color;
    QString name;
    bool operator==(const ColorKeyEntry&) const = default;
};

/// The height of all entries when they wrap at `width`.
int heightOfColorKey(const QFontMetrics& metrics, int width, std::span<const ColorKeyEntry> entries);

/// Paints as many entries as fit, in the painter's font and pen.
void paintColorKey(QPainter& painter, const QRect& area, std::span<const ColorKeyEntry> entries);

}  // namespace ems::ui
