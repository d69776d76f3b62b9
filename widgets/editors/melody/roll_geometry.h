#pragma once

#include "core/content/melody/timeline.h"

#include <QRect>

namespace ems::ui {

/// Where things lie in the piano roll's viewport. Volumes and switches take no time, but get a narrow column
/// so that they can be seen and selected.
class RollGeometry {
public:
    static constexpr int kRowHeight = 14;
    static constexpr int kKeysWidth = 48;
    static constexpr int kStripHeight =
        20;  ///< The height of the bar numbers, of the repeats and of the rests.
    static constexpr int kMargin = 8;

    void layOut(const melody::Timeline& timeline, double pixelsPerTick);
    void setView(QSize size, QPoint scroll);

    double pixelsPerTick() const { return m_pixelsPerTick; }

    /// The size of the content that scrolls within grid().
    QSize contentSize() const;

    QRect grid() const;
    QRect keys() const;
    QRect bars() const;
    QRect repeats() const;
    QRect rests() const;

    /// The left edge of an item; at the count of items, the end of the tune.
    int xOf(std::size_t index) const;
    int xOfTick(melody::Ticks tick) const;
    int yOf(int key) const;

    /// Returns the item count if `x` is past the end.
    std::size_t itemAt(int x) const;
    std::size_t insertPositionNear(int x) const;
    int keyAt(int y) const;

    QRect rectOf(std::size_t index) const;

    /// The rectangle of a command that would start at `x`.
    QRect rectOf(const melody::MelodyCommand& command, int x) const;

private:
    double widthOf(const melody::MelodyCommand& command) const;
    int toView(double x) const;

    const melody::Timeline* m_timeline = nullptr;
    std::vector<double> m_edges;
    double m_pixelsPerTick = 1;
    QSize m_size;
    QPoint m_scroll;
};

}  // namespace ems::ui
