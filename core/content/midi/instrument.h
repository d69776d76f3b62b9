#pragma once

#include "core/base/text/phrase.h"
#include "core/content/midi/song.h"

#include <array>

namespace ems::midi {

// The banks of General MIDI 2, and the vibrator of the 3GPP profile (RP-035).
constexpr int kRhythmBank = 0x78;
constexpr int kMelodyBank = 0x79;
constexpr int kVibratorBankLow = 0x06;
constexpr int kVibratorProgram = 0x7C;

enum class Role : std::uint8_t { Melodic, Rhythm, Vibrator };

struct Instrument {
    Role role = Role::Melodic;
    int program = 0;  ///< From 0.
    bool operator==(const Instrument&) const = default;
};

/// The General MIDI name of a program, or "Drums" or "Vibrator".
Wording nameOf(Instrument instrument);

/// Follows which instrument each channel has. A bank takes effect with the next program change.
class Instruments {
public:
    Instruments() { m_channels[kDrumChannel].instrument.role = Role::Rhythm; }

    void follow(const Event& event);
    Instrument of(int channel) const { return m_channels[channel].instrument; }

private:
    struct Choice {
        Instrument instrument;
        int bankHigh = 0;
        int bankLow = 0;
    };

    std::array<Choice, kChannels> m_channels;
};

}  // namespace ems::midi
