#pragma once

#include <QRect>

#include <algorithm>
#include <optional>
#include <utility>

namespace ems::ui {

/// Cells of one size in rows, read from left to right. Coordinates are those of the whole grid.
struct SlotGrid {
    int count = 0;
    int columns = 1;
    QSize cell;
    QSize gap;

    /// The cells share `width`, with a gap on each side.
    static SlotGrid filling(int width, int count, int columns, int cellHeight, QSize gap) {
        return {count, columns, {(width - gap.width()) / columns - gap.width(), cellHeight}, gap};
    }

    int rowPitch() const { return cell.height() + gap.height(); }
    int height() const { return (count + columns - 1) / columns * rowPitch() + gap.height(); }

    QRect rectOf(std::size_t slot) const {
        const auto index = static_cast<int>(slot);
        return {QPoint(gap.width() + index % columns * (cell.width() + gap.width()),
                       gap.height() + index / columns * rowPitch()),
                cell};
    }

    /// The first slot of the row at `y`, which may be past the last.
    std::size_t firstSlotAt(int y) const {
        return static_cast<std::size_t>(std::max(0, y - gap.height()) / rowPitch()) * columns;
    }

    std::optional<std::size_t> slotAt(QPoint point) const {
        const int column =
            std::clamp((point.x() - gap.width()) / std::max(1, cell.width() + gap.width()), 0, columns - 1);
        const std::size_t slot = firstSlotAt(point.y()) + column;
        return std::cmp_less(slot, count) ? std::optional(slot) : std::nullopt;
    }
};

}  // namespace ems::ui
