#pragma once

#include <QImage>

namespace ems {

constexpr int kPredefinedAnimationFrames = 4;
constexpr int kPredefinedAnimationDelayMs = 300;

/// One frame of an animation of 9.2.3.24.10.3.3, `side` device pixels square, on a transparent background.
/// `frame` wraps round, and a reserved number gives a still, neutral tile. Safe in any thread, and cached.
QImage predefinedAnimationFrame(int number, int frame, int side);

}  // namespace ems
