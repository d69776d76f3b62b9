#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <string>
#include <variant>
#include <vector>

/// Monophonic ringing tones. The model is that of iMelody 1.2, with every pitch resolved to a MIDI key.
namespace ems::melody {

constexpr int kMinBeat = 25;
constexpr int kMaxBeat = 900;
constexpr int kDefaultBeat = 120;
constexpr int kMaxVolume = 15;
constexpr int kDefaultVolume = 7;
constexpr int kDefaultOctave = 4;
constexpr int kHighestOctave = 8;
constexpr int kShortestDuration = 5;

/// The smallest value for which every note length is a whole number of ticks.
constexpr int kTicksPerBeat = 96;

/// The MIDI key of the note `semitone` above the C of an iMelody octave: `*4a` is 81, or 880 Hz.
constexpr int keyOf(int octave, int semitone) {
    return 12 * (octave + 2) + semitone;
}

constexpr int kLowestKey = keyOf(0, -1);                // *0&c
constexpr int kHighestKey = keyOf(kHighestOctave, 12);  // *8#b

/// In the order of S0, S1 and S2.
enum class MelodyStyle : std::uint8_t { Natural, Continuous, Staccato };

enum class DurationSpecifier : std::uint8_t { None, Dotted, DoubleDotted, TwoThirds };

struct NoteLength {
    int duration = 2;  ///< From 0, a whole note, to 5, a 32nd.
    DurationSpecifier specifier = DurationSpecifier::None;
    bool operator==(const NoteLength&) const = default;

    constexpr int ticks() const {
        constexpr std::array kTwelfths{12, 18, 21, 8};  // Of the plain length, by DurationSpecifier.
        return (4 * kTicksPerBeat >> duration) * kTwelfths[static_cast<std::size_t>(specifier)] / 12;
    }
};

/// The length nearest to `ticks`, of those that have one of `specifiers`.
NoteLength nearestLength(double ticks, std::initializer_list<DurationSpecifier> specifiers = {
                                           DurationSpecifier::None, DurationSpecifier::Dotted,
                                           DurationSpecifier::DoubleDotted, DurationSpecifier::TwoThirds});

struct Note {
    int key = keyOf(kDefaultOctave, 0);  ///< From kLowestKey to kHighestKey.
    NoteLength length;
    bool operator==(const Note&) const = default;
};

struct Rest {
    NoteLength length;
    bool operator==(const Rest&) const = default;
};

struct Volume {
    int level = kDefaultVolume;  ///< From 0, silent, to 15.
    bool operator==(const Volume&) const = default;
};

enum class VolumeStep : std::uint8_t { Down, Up };

enum class SwitchedDevice : std::uint8_t { Led, Vibrator, Backlight };

struct DeviceSwitch {
    SwitchedDevice device = SwitchedDevice::Led;
    bool on = false;
    bool operator==(const DeviceSwitch&) const = default;
};

/// A range of octets in the source text, including folds. Empty for items that were not read from text.
struct SourceRange {
    std::size_t begin = 0;
    std::size_t end = 0;
};

using MelodyCommand = std::variant<Note, Rest, Volume, VolumeStep, DeviceSwitch>;

struct MelodyItem {
    MelodyCommand command;
    SourceRange source;
    bool operator==(const MelodyItem& other) const { return command == other.command; }
};

struct Repeat {
    static constexpr int kForever = 0;

    int count = 2;                   ///< How often the block plays in all.
    std::optional<VolumeStep> step;  ///< Taken after each pass.
    SourceRange source;              ///< From one bracket to the other.
    bool operator==(const Repeat& other) const { return count == other.count && step == other.step; }
};

/// A run of items, played once or repeated. Repeats do not nest.
struct MelodyBlock {
    std::vector<MelodyItem> items;
    std::optional<Repeat> repeat;
    bool operator==(const MelodyBlock&) const = default;

    bool endless() const { return repeat && repeat->count == Repeat::kForever; }

    /// An endless repeat counts as one.
    int passes() const { return repeat && !endless() ? repeat->count : 1; }
};

/// A header line that does not change the sound, such as COPYRIGHT.
struct MelodyProperty {
    std::string name;
    std::string value;
    bool operator==(const MelodyProperty&) const = default;
};

/// Comparison ignores the source ranges.
struct Tune {
    std::string name;  ///< UTF-8, as are the other texts.
    std::string composer;
    int beat = kDefaultBeat;  ///< Quarter notes a minute.
    MelodyStyle style = MelodyStyle::Natural;
    int volume = kDefaultVolume;
    std::vector<MelodyProperty> properties;
    std::vector<MelodyBlock> blocks;
    bool operator==(const Tune&) const = default;

    /// Adds an item at the end, outside any repeat.
    void add(const MelodyItem& item);
};

/// The volume after `step`, clamped to the valid range.
int steppedVolume(int volume, VolumeStep step);

/// The volume in force after `command`.
int volumeAfter(const MelodyCommand& command, int volume);

/// The volume in force after every pass of `block`, or after one of an endless repeat.
int volumeAfter(const MelodyBlock& block, int volume);

/// The items of every pass of `block`, with its volume steps; an endless repeat gives one pass.
std::vector<MelodyItem> expandRepeat(const MelodyBlock& block);

/// The number of items in the tune with all repeats expanded.
std::size_t expandedSize(const Tune& tune);

/// Nothing unless `command` is a note or a rest.
std::optional<NoteLength> lengthOf(const MelodyCommand& command);

/// How long `command` takes: 0 unless it is a note or a rest.
int ticksOf(const MelodyCommand& command);

}  // namespace ems::melody
