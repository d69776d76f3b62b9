#include "core/content/wvg/scope.h"

#include "core/content/wvg/drawing.h"

#include <algorithm>
#include <cmath>

namespace ems::wvg {

namespace {

/// As a share of a step.
constexpr double kTolerance = 1e-6;

std::int64_t nearestWhole(double value) {
    return std::llround(std::clamp(value, -1e15, 1e15));
}

std::vector<Axis> glyphAxes() {
    std::vector<Axis> axes;
    for (unsigned bits = 3; bits <= 6; ++bits)
        axes.insert(axes.end(), {{bits}, {bits, 1, 6, 1}, {bits, 1, 4, 1}, {bits, 1, 8, 1}});
    return axes;
}

std::vector<Axis> standardAxes() {
    std::vector<Axis> axes;
    for (unsigned bits = 4; bits <= 7; ++bits) {
        axes.push_back({bits});
        for (unsigned peak = 1; peak <= 3; ++peak)
            for (unsigned width = 0; width + peak <= 4; ++width)
                for (unsigned position = 0; position <= 12; ++position)
                    axes.push_back({bits, peak, position, width});
    }
    return axes;
}

}  // namespace

bool fuzzyEqual(double a, double b) {
    return std::abs(a - b) <= 1e-11 * std::max(std::abs(a), std::abs(b));
}

std::optional<std::int64_t> multipleOf(double value, double unit) {
    const double count = value / unit;
    const std::int64_t whole = nearestWhole(count);
    return std::abs(count - static_cast<double>(whole)) <= kTolerance ? std::optional(whole) : std::nullopt;
}

GridLines::GridLines(const Axis& axis, double edge) : m_step(edge / axis.steps()) {
    if (axis.peak == 0)
        return;
    const double center = axis.peakPosition / 12.0;
    const double half = (3 + axis.peakWidth) / 20.0;
    m_steps = axis.steps();
    m_from = std::max(0.0, center - half);
    m_to = std::min(1.0, center + half);
    m_peak = 1 + axis.peak / 2.0;
    m_valley = std::max(0.0, (1 - m_peak * (m_to - m_from)) / (1 - (m_to - m_from)));
}

double GridLines::position(std::int64_t line) const {
    if (line <= 0 || line >= m_steps)
        return m_origin + static_cast<double>(line) * m_step;
    const double area = static_cast<double>(line) / m_steps;
    const double before = m_valley * m_from;
    const double edge = m_steps * m_step;
    if (area < before)
        return edge * area / m_valley;
    if (area <= before + m_peak * (m_to - m_from))
        return edge * (m_from + (area - before) / m_peak);
    return edge * (1 - (1 - area) / m_valley);
}

std::int64_t GridLines::nearest(double at) const {
    const double even = (at - m_origin) / m_step;
    if (even <= 0 || even >= m_steps)
        return nearestWhole(even);
    const double share = even / m_steps;
    const double inPeak = std::clamp(share, m_from, m_to) - m_from;
    const double area = m_peak * inPeak + m_valley * (share - inPeak);
    const auto below = std::min<std::int64_t>(static_cast<std::int64_t>(area * m_steps), m_steps - 1);
    return at - position(below) <= position(below + 1) - at ? below : below + 1;
}

std::optional<std::int64_t> GridLines::lineAt(double at) const {
    const std::int64_t line = nearest(at);
    return std::abs(position(line) - at) <= kTolerance * m_step ? std::optional(line) : std::nullopt;
}

GridScope globalScope(const Grid& grid, double width, double height) {
    GridScope scope{.shortEdge = std::min(width, height)};
    if (const auto* compact = std::get_if<CompactGrid>(&grid)) {
        scope.gridLines = {GridLines(compact->x, width), GridLines(compact->y, height)};
        scope.bits = {compact->x.bits, compact->y.bits};
        scope.flat = false;
    } else {
        const auto& flat = std::get<FlatGrid>(grid);
        scope.gridLines = {GridLines(0, width / flat.width), GridLines(0, height / flat.height)};
    }
    return scope;
}

GridScope localScope(const LocalEnvelope& envelope, const GridScope& global) {
    const double step = global.shortEdge / kResolutions[envelope.resolution];
    return {.gridLines = {GridLines(envelope.origin.x, step), GridLines(envelope.origin.y, step)},
            .bits = {envelope.bits, envelope.bits},
            .shortEdge = global.shortEdge,
            .flat = false,
            .local = true};
}

double ratioOf(unsigned aspect) {
    return std::pow(4.0 / 3, aspect);
}

unsigned nearestAspect(double width, double height) {
    const double power = std::abs(std::log(width / height)) / std::log(4.0 / 3);
    return static_cast<unsigned>(std::min<std::int64_t>(nearestWhole(power), kWidestAspect));
}

std::span<const Axis> axesFor(DrawingSize size) {
    static const std::vector<Axis> glyph = glyphAxes();
    static const std::vector<Axis> standard = standardAxes();
    return size == DrawingSize::Character ? glyph : standard;
}

Axis normalizedAxis(Axis axis) {
    return axis.peak == 0 ? Axis{axis.bits} : axis;
}

bool isValid(const Grid& grid, DrawingSize size) {
    if (const auto* flat = std::get_if<FlatGrid>(&grid))
        return size == DrawingSize::Standard && std::min(flat->width, flat->height) >= 1 &&
               std::max(flat->width, flat->height) <= 0xFFFF;
    const auto exists = [axes = axesFor(size)](const Axis& axis) {
        return std::ranges::find(axes, normalizedAxis(axis)) != axes.end();
    };
    return exists(std::get<CompactGrid>(grid).x) && exists(std::get<CompactGrid>(grid).y);
}

}  // namespace ems::wvg
