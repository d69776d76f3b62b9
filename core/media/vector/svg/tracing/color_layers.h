#pragma once

#include "core/media/vector/svg/tracing/mask.h"

#include <QColor>

namespace ems::svg::tracing {

struct TraceRules {
    int tolerance = 0;  ///< How far a pixel may be from its layer's colour, in any one channel,
    int colors = 0;     ///< unless that would take more layers than this.
    int speck = 0;      ///< Fewer pixels than this are not worth an outline.
};

struct ColorLayer {
    QColor color;
    Mask mask;
};

/// Reduces the pixels of `image` that are in `wanted` to a few colours, to be painted in order. A layer
/// reaches under later ones, and out of `wanted`, wherever that simplifies its outline. `edge` is how many
/// pixels the blur between two colours spans.
std::vector<ColorLayer> separateColors(const QImage& image, const Mask& wanted, const TraceRules& rules,
                                       int edge = 2);

}  // namespace ems::svg::tracing
