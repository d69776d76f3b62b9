#include "widgets/editors/midi/roll_painting.h"

#include <QPalette>

namespace ems::ui {

double TimeScale::xOf(midi::MidiTime time) const {
    return area.x() + area.width() * static_cast<double>(time.count()) / static_cast<double>(length.count());
}

midi::MidiTime TimeScale::timeAt(double x) const {
    const double share = std::clamp((x - area.x()) / std::max(area.width(), 1), 0.0, 1.0);
    return midi::MidiTime(std::llround(share * static_cast<double>(length.count())));
}

midi::MidiTime TimeScale::step() const {
    constexpr int kLabelRoom = 60;
    for (const int seconds : {1, 2, 5, 10, 15, 30, 60, 120, 300, 600, 1800, 3600})
        if (xOf(std::chrono::seconds(seconds)) - area.x() >= kLabelRoom)
            return std::chrono::seconds(seconds);
    return std::chrono::hours(6);
}

QColor channelColor(int channel, const QPalette& palette) {
    // Steps of the golden angle keep neighbours apart.
    const int hue = (212 + 137 * channel) % 360;
    const bool dark = palette.color(QPalette::Base).lightness() < 128;
    return dark ? QColor::fromHsl(hue, 170, 170) : QColor::fromHsl(hue, 165, 100);
}

void paintRoll(QPainter& painter, const TimeScale& scale, const MidiSource& source, int channel,
               const QColor& color) {
    constexpr double kTallestKey = 5;
    constexpr double kThinnestNote = 2;
    const std::vector<midi::MidiNote>& notes = source.parts[channel].notes;
    const auto [lowest, highest] = std::ranges::minmax(notes, {}, &midi::MidiNote::key);
    const double pitch = std::min(kTallestKey, scale.area.height() / (highest.key - lowest.key + 1.0));
    const double height = std::max(pitch, kThinnestNote);
    const double middle = (lowest.key + highest.key) / 2.0;
    std::array<double, midi::kKeyCount>
        paintedUpTo{};  // In a long song most notes fall on pixels already painted.
    for (const midi::MidiNote& note : notes) {
        const double left = scale.xOf(source.clock.timeOf(note.start));
        const double width = std::max(scale.xOf(source.clock.timeOf(note.keyUp)) - left - 1, kThinnestNote);
        if (left + width < paintedUpTo[note.key] + 0.5)
            continue;
        paintedUpTo[note.key] = left + width;
        const double y = QRectF(scale.area).center().y() + (middle - note.key) * pitch - height / 2;
        painter.fillRect(QRectF(left, y, width, height), color);
    }
}

}  // namespace ems::ui
