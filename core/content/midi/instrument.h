#pragma once

#include "core/base/text/phrase.h"
#include "core/content/midi/song.h"

#include <array>

namespace ems::midi {

// The banks of General MIDI 2, and the vibrator of the 3GPP profile (RP-035).
constexpr int kRhythmBank = 0x78;
constexpr int kMelodyBank = 0x79;
constexpr int kVibratorBankLsb = 0x06;
constexpr int kVibratorProgram = 0x7C;

enum class InstrumentRole : std::uint8_t { Melodic, Rhythm, Vibrator };

struct Instrument {
    InstrumentRole role = InstrumentRole::Melodic;
    int program = 0;  ///< From 0.
    bool operator==(const Instrument&) const = default;
};

/// The General MIDI name of a program, or "Drums" or "Vibrator".
SourceText nameOf(Instrument instrument);

/// Follows which instrument each channel has. A bank takes effect with the next program change.
class InstrumentTracker {
public:
    InstrumentTracker() { m_channels[kDrumChannel].instrument.role = InstrumentRole::Rhythm; }

    void process(const MidiEvent& event);
    Instrument of(int channel) const { return m_channels[channel].instrument; }

private:
    struct ChannelState {
        Instrument instrument;
        int bankMsb = 0;
        int bankLsb = 0;
    };

    std::array<ChannelState, kChannelCount> m_channels;
};

}  // namespace ems::midi
