#pragma once

#include "core/media/vector/svg/tracing/color_layers.h"

namespace ems::svg::tracing {

/// The few colours that stand for the pixels in `wanted`. The blends along edges do not get their own.
std::vector<QRgb> choosePalette(const QImage& image, const Mask& wanted, const TraceRules& rules, int edge);

int squaredDistanceOf(QRgb one, QRgb other);
std::size_t nearestIn(std::span<const QRgb> palette, QRgb color);

/// Whether the pixel lies on a slope between two clearly different colours, and not on a ridge or a plain.
bool isOnEdge(const QImage& image, QPoint at, int edge);

}  // namespace ems::svg::tracing
