#pragma once

#include <QColor>

#include <span>

class QPainter;
class QRectF;

/// The artwork of the Nokia scenes. It is dark on light, so that it also shows on a black and white display.
namespace ems {

constexpr QRgb kSceneInk = 0x1C2A1E;
constexpr QRgb kSceneQuietInk = 0x566074;

/// The room that paintMeters() takes at each side.
constexpr int kMeterWidth = 6;

/// The green glass of a phone of the time.
void paintGlass(QPainter& painter, const QRectF& box);

/// The signal strength up the left side of the glass, and the charge up the right.
void paintMeters(QPainter& painter, const QRectF& glass);

/// While the tone plays it offers to pause.
void paintPlayButton(QPainter& painter, const QRectF& box, bool playing);

/// A note of a tune; a rest has the key 0.
struct ContourNote {
    int key = 0;
    int ticks = 0;
};

/// The rise and fall of a tune as a small piano roll.
void paintContour(QPainter& painter, const QRectF& box, std::span<const ContourNote> notes);

}  // namespace ems
