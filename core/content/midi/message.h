#pragma once

#include <bitset>
#include <cstdint>

namespace ems::midi {

constexpr int kChannelCount = 16;
constexpr int kKeyCount = 128;
constexpr int kDrumChannel = 9;

using Channels = std::bitset<kChannelCount>;

/// The numbers of the controllers.
namespace control {
constexpr int kBankSelectMsb = 0;
constexpr int kModulation = 1;
constexpr int kDataEntryMsb = 6;
constexpr int kVolume = 7;
constexpr int kPan = 10;
constexpr int kExpression = 11;
constexpr int kBankSelectLsb = 32;
constexpr int kDataEntryLsb = 38;
constexpr int kDamper = 64;
constexpr int kFirstEffect = 91;
constexpr int kLastEffect = 95;
constexpr int kDataIncrement = 96;
constexpr int kRpnLsb = 100;
constexpr int kRpnMsb = 101;
constexpr int kAllSoundOff = 120;
constexpr int kResetControllers = 121;
constexpr int kAllNotesOff = 123;  ///< The mode messages above it end all notes too.
}  // namespace control

/// The middle of a data byte's range: no bend, centre pan, and the lowest value for a pressed pedal.
constexpr int kCenter = 64;

struct ChannelMessage {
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
    int data1 = 0;    ///< The data bytes.
    int data2 = 0;
    bool operator==(const ChannelMessage&) const = default;

    bool hasData2() const { return kind != Kind::Program && kind != Kind::ChannelPressure; }
    bool startsNote() const { return kind == Kind::NoteOn && data2 > 0; }
    bool endsNote() const { return kind == Kind::NoteOff || (kind == Kind::NoteOn && data2 == 0); }
    bool isController(int controller) const { return kind == Kind::Control && data1 == controller; }
    bool selectsBank() const {
        return isController(control::kBankSelectMsb) || isController(control::kBankSelectLsb);
    }
    bool bendsPitch() const { return kind == Kind::PitchBend && (data1 != 0 || data2 != kCenter); }
};

}  // namespace ems::midi
