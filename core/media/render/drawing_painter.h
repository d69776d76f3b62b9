#pragma once

#include "core/media/render/object_painter.h"

/// Paints the WVG objects in a message. Each stream is decoded once and cached. All functions are
/// thread-safe.
namespace ems {

/// Nothing for a stream without a readable header.
std::optional<QSizeF> drawingSize(const Drawing& object, const TextStyle& surroundingStyle);

AnimationTiming drawingTiming(const Drawing& object);

/// A drawing of thousands of shapes is too slow to paint with each frame. This paints it once, as a still.
void prepareDrawing(const Drawing& object);

/// The frames of G.2.9, which a user turns.
std::size_t frameCountOf(const Drawing& object);

/// False when there is nothing to show: the header is unreadable, or a still is needed and not yet prepared.
bool paintDrawing(QPainter& painter, const Drawing& object, const QRectF& box, ObjectMoment moment,
                  const TextStyle& surroundingStyle);

}  // namespace ems
