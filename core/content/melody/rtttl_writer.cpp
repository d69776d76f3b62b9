#include "core/base/bytes/limits.h"
#include "core/base/text/unicode.h"
#include "core/content/melody/octaves.h"
#include "core/content/melody/rtttl.h"
#include "core/content/melody/scanner.h"

#include <algorithm>
#include <array>
#include <map>

namespace ems::melody {
namespace {

constexpr ProblemKind kNothingToWrite{"rtttl-no-notes", Severity::Error, "",
                                      say("Melody", "The melody has no notes")};
constexpr ProblemKind kOmitted{"rtttl-left-out", Severity::Warning, "",
                               say("Melody", "This format has no place for %1")};
constexpr ProblemKind kNameChanged{
    "rtttl-name-changed", Severity::Warning, "",
    say("Melody", "The name becomes “%1”: it may have ten characters, and no colon or comma")};
constexpr ProblemKind kTuneRaised{"rtttl-transposed", Severity::Warning, "",
                                  sayN("Melody", "The tune goes up %n octave(s) to fit octaves 4 to 7")};
constexpr ProblemKind kTuneLowered{"rtttl-transposed", Severity::Warning, "",
                                   sayN("Melody", "The tune goes down %n octave(s) to fit octaves 4 to 7")};
constexpr ProblemKind kNotesOctaveShifted{
    "rtttl-notes-moved", Severity::Warning, "",
    sayN("Melody", "%n note(s) outside octaves 4 to 7 moved to the nearest of them")};
constexpr ProblemKind kLengthsChanged{
    "rtttl-lengths-changed", Severity::Warning, "",
    sayN("Melody", "RTTTL has no triplets or double dots, so a near length is taken for %n note(s)")};

/// A note, or a pause if it has no key.
struct RtttlNote {
    std::optional<int> key;
    NoteLength length;
};

/// The value of RTX's `l` control when it can stand for the tune's only repeat.
std::optional<int> loopControlOf(const Tune& tune) {
    constexpr int kMaxPasses = 15;
    if (tune.blocks.size() != 1 || !tune.blocks.front().repeat || tune.blocks.front().repeat->step)
        return std::nullopt;
    const MelodyBlock& only = tune.blocks.front();
    if (only.endless())
        return kMaxPasses;
    return only.passes() <= kMaxPasses ? std::optional(only.passes() - 1) : std::nullopt;
}

std::vector<RtttlNote> collectRtttlNotes(const Tune& tune, bool looped, Problems& problems) {
    std::vector<RtttlNote> notes;
    int volume = tune.volume;
    bool hasVolumes = false;
    bool hasSwitches = false;
    for (const MelodyBlock& block : tune.blocks) {
        for (const MelodyItem& item : looped ? block.items : expandRepeat(block)) {
            volume = volumeAfter(item.command, volume);
            if (const auto* note = std::get_if<Note>(&item.command)) {
                notes.push_back({volume > 0 ? std::optional(note->key) : std::nullopt, note->length});
                hasVolumes = hasVolumes || volume != kDefaultVolume;
            } else if (const auto* rest = std::get_if<Rest>(&item.command)) {
                notes.push_back({std::nullopt, rest->length});
            }
            hasSwitches = hasSwitches || std::holds_alternative<DeviceSwitch>(item.command);
        }
    }
    if (hasVolumes)
        problems.push_back(kOmitted(say("Melody", "the volume")));
    if (hasSwitches)
        problems.push_back(kOmitted(say("Melody", "the LED, vibration or backlight")));
    if (!looped && std::ranges::any_of(tune.blocks, &MelodyBlock::endless))
        problems.push_back(kOmitted(say("Melody", "the endless repeat, which plays once")));
    return notes;
}

/// Transposes the whole tune if that brings more notes into range, then moves each note that is still
/// outside.
void fitOctaves(std::span<RtttlNote> notes, Problems& problems) {
    std::vector<int> keys;
    for (const RtttlNote& note : notes)
        if (note.key)
            keys.push_back(*note.key);
    const OctaveFit fit = fitFourOctaves(keys);
    if (fit.shift != 0)
        problems.push_back(fit.shift > 0 ? kTuneRaised(fit.shift) : kTuneLowered(-fit.shift));
    if (fit.outOfRangeCount > 0)
        problems.push_back(kNotesOctaveShifted(fit.outOfRangeCount));
    for (RtttlNote& note : notes)
        if (note.key)
            note.key = fit.keyFor(*note.key);
}

/// Carries each rounding error over to the next rounded note, so that the tune keeps time.
void fitLengths(std::span<RtttlNote> notes, Problems& problems) {
    std::size_t changed = 0;
    int roundingError = 0;
    for (RtttlNote& note : notes) {
        if (note.length.specifier == DurationSpecifier::None ||
            note.length.specifier == DurationSpecifier::Dotted)
            continue;
        const int ticks = note.length.ticks();
        note.length = nearestLength(ticks + std::clamp(roundingError, -ticks / 4, ticks / 4),
                                    {DurationSpecifier::None, DurationSpecifier::Dotted});
        roundingError += ticks - note.length.ticks();
        ++changed;
    }
    if (changed > 0)
        problems.push_back(kLengthsChanged(changed));
}

std::string rtttlName(const std::string& name, Problems& problems) {
    constexpr int kNameCharacters = 10;
    std::u16string units = fromUtf8(name);
    std::erase_if(units, [](char16_t each) { return each < u' ' || each == u':' || each == u','; });
    std::size_t end = 0;
    for (int i = 0; i < kNameCharacters && end < units.size(); ++i)
        end += unitsAt(units, end);
    std::string shortName(trimmed(toUtf8(units.substr(0, end))));
    if (shortName != name)
        problems.push_back(kNameChanged(shortName));
    return shortName;
}

int rtttlOctaveOf(int key) {
    return key / 12 - 1;
}

/// The `d` and `o` controls that save the most characters.
struct RtttlDefaults {
    int divisor = 4;
    int octave = 5;

    explicit RtttlDefaults(std::span<const RtttlNote> notes) {
        std::map<int, std::size_t> divisors{{divisor, 0}};
        std::map<int, std::size_t> octaves{{octave, 0}};
        for (const RtttlNote& note : notes) {
            const int each = 1 << note.length.duration;
            divisors[each] += std::to_string(each).size();
            if (note.key)
                ++octaves[rtttlOctaveOf(*note.key)];
        }
        const auto saving = [](const auto& entry) { return entry.second; };
        divisor = std::ranges::max_element(divisors, {}, saving)->first;
        octave = std::ranges::max_element(octaves, {}, saving)->first;
    }
};

std::string formatRtttlNote(const RtttlNote& note, RtttlDefaults defaults) {
    constexpr std::array<const char*, 12> kLetters{"c",  "c#", "d",  "d#", "e",  "f",
                                                   "f#", "g",  "g#", "a",  "a#", "b"};
    const int divisor = 1 << note.length.duration;
    std::string text = divisor == defaults.divisor ? "" : std::to_string(divisor);
    text += note.key ? kLetters[*note.key % 12] : "p";
    if (note.key && rtttlOctaveOf(*note.key) != defaults.octave)
        text += std::to_string(rtttlOctaveOf(*note.key));
    return note.length.specifier == DurationSpecifier::Dotted ? text + '.' : text;
}

}  // namespace

Result<std::string> writeRtttl(const Tune& tune, Problems& problems, RtttlDialect dialect) {
    if (expandedSize(tune) > limits::kExpandedElements)
        return fail(tooManyNotes());
    const auto loops = dialect == RtttlDialect::Rtx ? loopControlOf(tune) : std::nullopt;
    std::vector<RtttlNote> notes = collectRtttlNotes(tune, loops.has_value(), problems);
    if (notes.empty())
        return fail(kNothingToWrite());
    fitOctaves(notes, problems);
    fitLengths(notes, problems);
    if (!tune.composer.empty())
        problems.push_back(kOmitted(say("Melody", "the composer")));
    for (const MelodyProperty& property : tune.properties)
        problems.push_back(kOmitted(property.name));

    const RtttlDefaults defaults(notes);
    std::string text = rtttlName(tune.name, problems) + ":d=" + std::to_string(defaults.divisor) +
                       ",o=" + std::to_string(defaults.octave) + ",b=" + std::to_string(tune.beat);
    if (tune.style != MelodyStyle::Natural && dialect == RtttlDialect::Rtx)
        text += tune.style == MelodyStyle::Continuous ? ",s=C" : ",s=S";
    else if (tune.style != MelodyStyle::Natural)
        problems.push_back(kOmitted(say("Melody", "the style")));
    if (loops > 0)
        text += ",l=" + std::to_string(*loops);
    for (const RtttlNote& note : notes)
        text += (&note == notes.data() ? ':' : ',') + formatRtttlNote(note, defaults);
    return text;
}

}  // namespace ems::melody
