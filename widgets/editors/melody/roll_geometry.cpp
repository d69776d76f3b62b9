#include "widgets/editors/melody/roll_geometry.h"

#include <cmath>

namespace ems::ui {

void RollGeometry::layOut(const melody::Timeline& timeline, double pixelsPerTick) {
    m_timeline = &timeline;
    m_pixelsPerTick = pixelsPerTick;
    m_edges.assign(1, 0);
    for (std::size_t i = 0; i < timeline.size(); ++i)
        m_edges.push_back(m_edges.back() + widthOf(timeline[i].command));
}

void RollGeometry::setView(QSize size, QPoint scroll) {
    m_size = size;
    m_scroll = scroll;
}

QSize RollGeometry::contentSize() const {
    const int end = xOf(m_timeline->size()) + m_scroll.x() - kKeysWidth;
    return {end + grid().width() / 2, (melody::kHighestKey - melody::kLowestKey + 1) * kRowHeight};
}

QRect RollGeometry::grid() const {
    return {kKeysWidth, 2 * kStripHeight, m_size.width() - kKeysWidth, m_size.height() - 3 * kStripHeight};
}

QRect RollGeometry::keys() const {
    return {0, grid().top(), kKeysWidth, grid().height()};
}

QRect RollGeometry::bars() const {
    return {kKeysWidth, 0, grid().width(), kStripHeight};
}

QRect RollGeometry::repeats() const {
    return bars().translated(0, kStripHeight);
}

QRect RollGeometry::rests() const {
    return bars().translated(0, m_size.height() - kStripHeight);
}

int RollGeometry::xOf(std::size_t index) const {
    return toView(m_edges[index]);
}

int RollGeometry::xOfTick(melody::Ticks tick) const {
    const std::size_t item = m_timeline->itemAt(tick);
    return toView(m_edges[item] + static_cast<double>(tick - m_timeline->startOf(item)) * m_pixelsPerTick);
}

int RollGeometry::yOf(int key) const {
    return grid().top() + (melody::kHighestKey - key) * kRowHeight - m_scroll.y();
}

std::size_t RollGeometry::itemAt(int x) const {
    const auto after = std::partition_point(m_edges.begin() + 1, m_edges.end(),
                                            [&](double edge) { return toView(edge) <= x; });
    return after - m_edges.begin() - 1;
}

std::size_t RollGeometry::insertPositionNear(int x) const {
    const std::size_t item = itemAt(x);
    return item < m_timeline->size() && x - xOf(item) > xOf(item + 1) - x ? item + 1 : item;
}

int RollGeometry::keyAt(int y) const {
    return std::clamp(melody::kHighestKey - (y - yOf(melody::kHighestKey)) / kRowHeight, melody::kLowestKey,
                      melody::kHighestKey);
}

QRect RollGeometry::rectOf(std::size_t index) const {
    QRect rect = rectOf((*m_timeline)[index].command, xOf(index));
    rect.setRight(xOf(index + 1) - 1);
    return rect;
}

QRect RollGeometry::rectOf(const melody::MelodyCommand& command, int x) const {
    const int width = qRound(widthOf(command));
    if (const auto* note = std::get_if<melody::Note>(&command))
        return {x, yOf(note->key), width, kRowHeight};
    const QRect lane = std::holds_alternative<melody::Rest>(command) ? rests() : grid();
    return {x, lane.top(), width, lane.height()};
}

double RollGeometry::widthOf(const melody::MelodyCommand& command) const {
    constexpr double kInstantWidth = 18;
    const int ticks = melody::ticksOf(command);
    return ticks > 0 ? ticks * m_pixelsPerTick : kInstantWidth;
}

int RollGeometry::toView(double x) const {
    constexpr double kFarthest = 1e9;
    return kKeysWidth + kMargin + qRound(std::min(x, kFarthest)) - m_scroll.x();
}

}  // namespace ems::ui
