#pragma once

#include <bitset>
#include <cstdint>

namespace ems::midi {

constexpr int kChannels = 16;
constexpr int kKeys = 128;
constexpr int kDrumChannel = 9;

using Channels = std::bitset<kChannels>;

/// The numbers of the controllers.
namespace control {
constexpr int kBankHigh = 0;
constexpr int kModulation = 1;
constexpr int kDataHigh = 6;
constexpr int kVolume = 7;
constexpr int kPan = 10;
constexpr int kExpression = 11;
constexpr int kBankLow = 32;
constexpr int kDataLow = 38;
constexpr int kDamper = 64;
constexpr int kFirstEffect = 91;
constexpr int kLastEffect = 95;
constexpr int kDataUp = 96;
constexpr int kParameterLow = 100;
constexpr int kParameterHigh = 101;
constexpr int kAllSoundOff = 120;
constexpr int kResetControllers = 121;
constexpr int kAllNotesOff = 123;  ///< The mode messages above it end all notes too.
}  // namespace control

/// The middle of a data byte's range: no bend, no pan, and the least value of a pedal that is down.
constexpr int kCentre = 64;

/// A channel message.
struct Message {
    enum class Kind : std::uint8_t {
        NoteOff = 0x80,
        NoteOn = 0x90,
        KeyPressure = 0xA0,
        Control = 0xB0,
        Program = 0xC0,
        ChannelPressure = 0xD0,
        PitchBend = 0xE0,
    };

    Kind kind = Kind::NoteOff;
    int channel = 0;  ///< From 0.
    int first = 0;    ///< The data bytes.
    int second = 0;
    bool operator==(const Message&) const = default;

    bool hasSecond() const { return kind != Kind::Program && kind != Kind::ChannelPressure; }
    bool startsNote() const { return kind == Kind::NoteOn && second > 0; }
    bool endsNote() const { return kind == Kind::NoteOff || (kind == Kind::NoteOn && second == 0); }
    bool controls(int controller) const { return kind == Kind::Control && first == controller; }
    bool selectsBank() const { return controls(control::kBankHigh) || controls(control::kBankLow); }
    bool bendsPitch() const { return kind == Kind::PitchBend && (first != 0 || second != kCentre); }
};

}  // namespace ems::midi
