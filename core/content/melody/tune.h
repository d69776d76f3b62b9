#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <variant>
#include <vector>

/// Ringing tones of one voice. The model is that of iMelody 1.2, with every pitch settled.
namespace ems::melody {

constexpr int kSlowestBeat = 25;
constexpr int kFastestBeat = 900;
constexpr int kDefaultBeat = 120;
constexpr int kLoudestVolume = 15;
constexpr int kDefaultVolume = 7;
constexpr int kDefaultOctave = 4;
constexpr int kHighestOctave = 8;
constexpr int kShortestDuration = 5;

/// The least number that makes every length whole.
constexpr int kTicksPerBeat = 96;

/// The MIDI key of the note `semitone` above the C of an iMelody octave: `*4a` is 81, or 880 Hz.
constexpr int keyOf(int octave, int semitone) {
    return 12 * (octave + 2) + semitone;
}

constexpr int kLowestKey = keyOf(0, -1);                // *0&c
constexpr int kHighestKey = keyOf(kHighestOctave, 12);  // *8#b

/// In the order of S0, S1 and S2.
enum class Style : std::uint8_t { Natural, Continuous, Staccato };

enum class Specifier : std::uint8_t { None, Dotted, DoubleDotted, TwoThirds };

struct Length {
    int duration = 2;  ///< From 0, a whole note, to 5, a 32nd.
    Specifier specifier = Specifier::None;
    bool operator==(const Length&) const = default;

    constexpr int ticks() const {
        const int plain = 4 * kTicksPerBeat >> duration;
        switch (specifier) {
        case Specifier::Dotted: return plain * 3 / 2;
        case Specifier::DoubleDotted: return plain * 7 / 4;
        case Specifier::TwoThirds: return plain * 2 / 3;
        case Specifier::None: break;
        }
        return plain;
    }
};

/// The length nearest to `ticks`, of those that have one of `specifiers`.
Length nearestLength(double ticks,
                     std::initializer_list<Specifier> specifiers = {
                         Specifier::None, Specifier::Dotted, Specifier::DoubleDotted, Specifier::TwoThirds});

struct Note {
    int key = keyOf(kDefaultOctave, 0);  ///< From kLowestKey to kHighestKey.
    Length length;
    bool operator==(const Note&) const = default;
};

struct Rest {
    Length length;
    bool operator==(const Rest&) const = default;
};

struct Volume {
    int level = kDefaultVolume;  ///< From 0, silent, to 15.
    bool operator==(const Volume&) const = default;
};

enum class VolumeStep : std::uint8_t { Down, Up };

enum class Device : std::uint8_t { Led, Vibrator, Backlight };

struct Switch {
    Device device = Device::Led;
    bool on = false;
    bool operator==(const Switch&) const = default;
};

/// Octets of the text that was read, folds included. Empty for what was not read from a text.
struct Source {
    std::size_t begin = 0;
    std::size_t end = 0;
};

using Command = std::variant<Note, Rest, Volume, VolumeStep, Switch>;

struct Item {
    Command command;
    Source source;
    bool operator==(const Item& other) const { return command == other.command; }
};

struct Repeat {
    static constexpr int kForEver = 0;

    int count = 2;                   ///< How often the block plays in all.
    std::optional<VolumeStep> step;  ///< Taken after each pass.
    Source source;                   ///< From one bracket to the other.
    bool operator==(const Repeat& other) const { return count == other.count && step == other.step; }
};

/// A run of items, played once or repeated. Repeats do not nest.
struct Block {
    std::vector<Item> items;
    std::optional<Repeat> repeat;
    bool operator==(const Block&) const = default;

    bool endless() const { return repeat && repeat->count == Repeat::kForEver; }

    /// An endless repeat counts as one.
    int passes() const { return repeat && !endless() ? repeat->count : 1; }
};

/// A header line that does not change the sound, such as COPYRIGHT.
struct Property {
    std::string name;
    std::string value;
    bool operator==(const Property&) const = default;
};

/// Tunes are equal when they say the same, wherever in a text they say it.
struct Tune {
    std::string name;  ///< UTF-8, as are the other texts.
    std::string composer;
    int beat = kDefaultBeat;  ///< Quarter notes a minute.
    Style style = Style::Natural;
    int volume = kDefaultVolume;
    std::vector<Property> properties;
    std::vector<Block> blocks;
    bool operator==(const Tune&) const = default;

    /// Adds an item at the end, outside any repeat.
    void add(const Item& item);
};

/// The volume after `step`, which stops at either end of the scale.
int stepped(int volume, VolumeStep step);

/// The volume in force after `command`.
int volumeAfter(const Command& command, int volume);

/// The volume in force after every pass of `block`, or after one of an endless repeat.
int volumeAfter(const Block& block, int volume);

/// The items of every pass of `block`, with its volume steps; an endless repeat gives one pass.
std::vector<Item> writtenOut(const Block& block);

/// How many items the tune has with every block written out.
std::size_t writtenOutSize(const Tune& tune);

/// How long `command` takes: 0 unless it is a note or a rest.
int ticksOf(const Command& command);

}  // namespace ems::melody
