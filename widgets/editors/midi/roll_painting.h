#pragma once

#include "widgets/editors/midi/arrangement.h"

#include <QPainter>

namespace ems::ui {

/// Lays the time of a song across the width of a rectangle.
struct TimeScale {
    QRect area;
    midi::Time length{1};

    double xOf(midi::Time time) const;
    midi::Time timeAt(double x) const;

    /// A round interval whose labels have room.
    midi::Time step() const;
};

/// A colour for each channel that stands out against the palette's base.
QColor channelColour(int channel, const QPalette& palette);

/// The notes of one channel, with its own range of keys filling the height.
void paintRoll(QPainter& painter, const TimeScale& scale, const MidiSource& source, int channel,
               const QColor& colour);

/// Such as "1:05", with tenths of a second on request.
QString clockText(midi::Time time, bool tenths);

}  // namespace ems::ui
