#pragma once

#include <QColor>

#include <span>

class QPainter;
class QRectF;

/// The artwork of the Nokia scenes. It is dark on light, so that it also shows on a black and white display.
namespace ems {

constexpr QRgb kSceneColor = 0x1C2A1E;
constexpr QRgb kSceneDimColor = 0x566074;

/// The width that paintMeters() uses on each side.
constexpr int kMeterWidth = 6;

/// The green LCD of a phone of that period.
void paintLcd(QPainter& painter, const QRectF& box);

/// The signal strength on the left of the LCD, and the battery level on the right.
void paintMeters(QPainter& painter, const QRectF& lcd);

/// Shows a pause symbol while `playing`.
void paintPlayButton(QPainter& painter, const QRectF& box, bool playing);

/// A note of a tune; a rest has the key 0.
struct PianoRollNote {
    int key = 0;
    int ticks = 0;
};

/// Paints a tune as a small piano roll.
void paintPianoRoll(QPainter& painter, const QRectF& box, std::span<const PianoRollNote> notes);

}  // namespace ems
