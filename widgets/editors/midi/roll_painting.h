#pragma once

#include "widgets/editors/midi/arrangement.h"

#include <QPainter>

namespace ems::ui {

/// Maps the time of a song to x coordinates in a rectangle.
struct TimeScale {
    QRect area;
    midi::MidiTime length{1};

    double xOf(midi::MidiTime time) const;
    midi::MidiTime timeAt(double x) const;

    /// A round interval between axis labels that leaves room for their text.
    midi::MidiTime step() const;
};

/// A colour for each channel that stands out against the palette's base.
QColor channelColor(int channel, const QPalette& palette);

/// The notes of one channel, with its own range of keys filling the height.
void paintRoll(QPainter& painter, const TimeScale& scale, const MidiSource& source, int channel,
               const QColor& color);

}  // namespace ems::ui
