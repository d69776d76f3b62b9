#pragma once

#include "core/media/vector/painting/geometry.h"

#include <random>

namespace ems::test {

/// "hello" in one joined-up stroke on a pad of 480 by 200, as a pointer reports it: shaky, in whole pixels.
inline QPolygonF handwrittenHello() {
    const drawing::Curve word{{20, 160},
                              {{{75, 25}, 0, {{60, 130}, {100, 35}}},
                               {{45, 170}, 0, {{50, 15}, {50, 110}}},
                               {{100, 120}, 0, {{55, 110}, {98, 85}}},
                               {{135, 160}, 0, {{100, 160}, {105, 185}}},
                               {{165, 100}, 0, {{175, 140}, {190, 100}}},
                               {{200, 160}, 0, {{130, 105}, {140, 195}}},
                               {{245, 22}, 0, {{245, 125}, {272, 25}}},
                               {{265, 162}, 0, {{215, 20}, {205, 205}}},
                               {{315, 22}, 0, {{310, 125}, {342, 25}}},
                               {{335, 162}, 0, {{285, 20}, {275, 205}}},
                               {{390, 102}, 0, {{355, 145}, {355, 105}}},
                               {{385, 170}, 0, {{345, 110}, {350, 172}}},
                               {{390, 102}, 0, {{425, 168}, {425, 102}}},
                               {{460, 105}, 0, {{385, 125}, {440, 125}}}}};
    const QPainterPath path = drawing::pathOf(word);
    std::mt19937 random(1);
    const auto shake = [&] { return static_cast<double>(random() % 100) / 70 - 0.7; };
    QPolygonF points;
    for (int step = 0; step <= 400; ++step)
        points << (path.pointAtPercent(step / 400.0) + QPointF{shake(), shake()}).toPoint();
    return points;
}

}  // namespace ems::test
