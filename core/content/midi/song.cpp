#include "core/content/midi/song.h"

#include <algorithm>

namespace ems::midi {

bool SysEx::isReset() const {
    return !continues && data.size() == 5 && data[0] == 0x7E && data[2] == 0x09 &&
           (data[3] == 0x01 || data[3] == 0x03);
}

std::optional<double> SysEx::masterVolume() const {
    if (continues || data.size() != 7 || data[0] != 0x7F || data[2] != 0x04 || data[3] != 0x01)
        return std::nullopt;
    return std::min(1.0, (data[5] << 7 | data[4]) / double{0x3FFF});
}

TempoMap::TempoMap(const Song& song) : m_ticksPerBeat(song.ticksPerBeat) {
    for (const MidiEvent& event : song.events) {
        if (const auto* tempo = std::get_if<Tempo>(&event.content)) {
            const TempoSpan last = m_spans.back();
            m_spans.push_back(
                {event.tick, last.elapsed + (event.tick - last.start) * last.tempo.microseconds, *tempo});
        }
    }
}

MidiTime TempoMap::timeOf(Tick tick) const {
    const TempoSpan& in =
        *std::prev(std::ranges::upper_bound(m_spans, std::max<Tick>(tick, 0), {}, &TempoSpan::start));
    return MidiTime((in.elapsed + (tick - in.start) * in.tempo.microseconds) / m_ticksPerBeat);
}

Tick TempoMap::tickAt(MidiTime time) const {
    const std::int64_t elapsed = std::max<std::int64_t>(time.count(), 0) * m_ticksPerBeat;
    const TempoSpan& in = *std::prev(std::ranges::upper_bound(m_spans, elapsed, {}, &TempoSpan::elapsed));
    return in.start + (elapsed - in.elapsed + in.tempo.microseconds / 2) / in.tempo.microseconds;
}

}  // namespace ems::midi
