#include "core/content/midi/notes.h"

#include <algorithm>
#include <list>
#include <map>
#include <utility>

namespace ems::midi {
namespace {

class NoteFinder {
public:
    explicit NoteFinder(const Song& song) : m_end(song.end) {
        m_notes.reserve(song.events.size() / 2);  // A note usually has two events.
        for (const MidiEvent& event : song.events) {
            m_tick = event.tick;
            m_instruments.process(event);
            if (const ChannelMessage* message = event.message())
                process(*message, m_keyboards[message->channel]);
            else if (event.isReset())
                std::ranges::for_each(m_keyboards, [this](Keyboard& each) { reset(each); });
            ++m_index;
        }
    }

    std::vector<MidiNote> take() { return std::move(m_notes); }

private:
    /// Notes by their key.
    struct Keyboard {
        std::map<int, std::list<std::size_t>> down;
        std::map<int, std::vector<std::size_t>> held;
        bool damper = false;
    };

    void process(const ChannelMessage& message, Keyboard& keyboard) {
        if (message.startsNote()) {
            press(message, keyboard);
        } else if (message.endsNote()) {
            if (auto& down = keyboard.down[message.data1]; !down.empty()) {
                m_notes[down.front()].offEvent = m_index;
                release(message.data1, keyboard);
            }
        } else if (message.isController(control::kDamper)) {
            setDamper(keyboard, message.data2 >= kCenter);
        } else if (message.isController(control::kResetControllers)) {
            setDamper(keyboard, false);
        } else if (message.isController(control::kAllSoundOff)) {
            releaseAll(keyboard);
            endHeld(keyboard);
        } else if (message.kind == ChannelMessage::Kind::Control && message.data1 >= control::kAllNotesOff) {
            releaseAll(keyboard);
        }
    }

    /// Pressing a key again ends its note that the pedal was holding. It also ends the previous note of a
    /// drum, which often gets no note-off at all.
    void press(const ChannelMessage& message, Keyboard& keyboard) {
        const int key = message.data1;
        const Instrument instrument = m_instruments.of(message.channel);
        if (instrument.role == InstrumentRole::Rhythm && !keyboard.down[key].empty())
            release(key, keyboard);
        endNotes(keyboard.held[key]);
        keyboard.down[key].push_back(m_notes.size());
        m_notes.push_back({message.channel, key, message.data2, instrument, m_tick, m_end, m_end, m_index});
    }

    void release(int key, Keyboard& keyboard) {
        const std::size_t oldest = keyboard.down[key].front();
        keyboard.down[key].pop_front();
        m_notes[oldest].keyUp = m_tick;
        if (keyboard.damper)
            keyboard.held[key].push_back(oldest);
        else
            m_notes[oldest].end = m_tick;
    }

    void releaseAll(Keyboard& keyboard) {
        for (auto& [key, down] : keyboard.down)
            while (!down.empty())
                release(key, keyboard);
        keyboard.down.clear();
    }

    void endNotes(std::vector<std::size_t>& notes) {
        for (const std::size_t note : std::exchange(notes, {}))
            m_notes[note].end = m_tick;
    }

    void endHeld(Keyboard& keyboard) {
        for (auto& [key, held] : std::exchange(keyboard.held, {}))
            endNotes(held);
    }

    void setDamper(Keyboard& keyboard, bool down) {
        keyboard.damper = down;
        if (!down)
            endHeld(keyboard);
    }

    void reset(Keyboard& keyboard) {
        releaseAll(keyboard);
        setDamper(keyboard, false);
    }

    Tick m_end;
    Tick m_tick = 0;
    std::size_t m_index = 0;
    InstrumentTracker m_instruments;
    std::array<Keyboard, kChannelCount> m_keyboards;
    std::vector<MidiNote> m_notes;
};

}  // namespace

std::vector<MidiNote> extractNotes(const Song& song) {
    return NoteFinder(song).take();
}

Channels channelsOf(std::span<const MidiNote> notes) {
    Channels channels;
    for (const MidiNote& note : notes)
        channels.set(note.channel);
    return channels;
}

int peakPolyphony(std::span<const MidiNote> notes, Channels channels) {
    std::vector<Tick> ends;  // A heap, with the earliest on top.
    std::size_t peak = 0;
    for (const MidiNote& note : notes) {
        if (!channels[note.channel] || !note.takesVoice())
            continue;
        for (; !ends.empty() && ends.front() <= note.start; ends.pop_back())
            std::ranges::pop_heap(ends, std::greater{});
        // A note of no length, as drums often are, still needs a voice.
        ends.push_back(std::max(note.end, note.start + 1));
        std::ranges::push_heap(ends, std::greater{});
        peak = std::max(peak, ends.size());
    }
    return static_cast<int>(peak);
}

std::optional<int> leadChannel(std::span<const MidiNote> notes) {
    std::array<double, kChannelCount> counts{};
    std::array<double, kChannelCount> keySums{};
    for (const MidiNote& note : notes) {
        if (note.instrument.role == InstrumentRole::Melodic) {
            ++counts[note.channel];
            keySums[note.channel] += note.key;
        }
    }
    const double busy = std::max(1.0, std::ranges::max(counts) / 4);
    const auto meanKey = [&](int channel) { return keySums[channel] / counts[channel]; };
    std::optional<int> lead;
    for (int channel = 0; channel < kChannelCount; ++channel)
        if (counts[channel] >= busy && (!lead || meanKey(channel) > meanKey(*lead)))
            lead = channel;
    return lead;
}

}  // namespace ems::midi
