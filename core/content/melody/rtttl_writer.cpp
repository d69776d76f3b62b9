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
constexpr ProblemKind kLeftOut{"rtttl-left-out", Severity::Warning, "",
                               say("Melody", "This format has no place for %1")};
constexpr ProblemKind kNameChanged{
    "rtttl-name-changed", Severity::Warning, "",
    say("Melody", "The name becomes “%1”: it may have ten characters, and no colon or comma")};
constexpr ProblemKind kTuneRaised{"rtttl-transposed", Severity::Warning, "",
                                  sayN("Melody", "The tune goes up %n octave(s) to fit octaves 4 to 7")};
constexpr ProblemKind kTuneLowered{"rtttl-transposed", Severity::Warning, "",
                                   sayN("Melody", "The tune goes down %n octave(s) to fit octaves 4 to 7")};
constexpr ProblemKind kNotesFolded{
    "rtttl-notes-moved", Severity::Warning, "",
    sayN("Melody", "%n note(s) outside octaves 4 to 7 moved to the nearest of them")};
constexpr ProblemKind kLengthsChanged{
    "rtttl-lengths-changed", Severity::Warning, "",
    sayN("Melody", "RTTTL has no triplets or double dots, so a near length is taken for %n note(s)")};

/// A note, or without a key a pause.
struct Stroke {
    std::optional<int> key;
    Length length;
};

/// The value of RTX's `l` control when it can stand for the tune's only repeat.
std::optional<int> loopControlOf(const Tune& tune) {
    constexpr int kMostPasses = 15;
    if (tune.blocks.size() != 1 || !tune.blocks.front().repeat || tune.blocks.front().repeat->step)
        return std::nullopt;
    const Block& only = tune.blocks.front();
    if (only.endless())
        return kMostPasses;
    return only.passes() <= kMostPasses ? std::optional(only.passes() - 1) : std::nullopt;
}

std::vector<Stroke> strokesOf(const Tune& tune, bool looped, Problems& notes) {
    std::vector<Stroke> strokes;
    int volume = tune.volume;
    bool hasVolumes = false;
    bool hasSwitches = false;
    for (const Block& block : tune.blocks) {
        for (const Item& item : looped ? block.items : writtenOut(block)) {
            volume = volumeAfter(item.command, volume);
            if (const auto* note = std::get_if<Note>(&item.command)) {
                strokes.push_back({volume > 0 ? std::optional(note->key) : std::nullopt, note->length});
                hasVolumes = hasVolumes || volume != kDefaultVolume;
            } else if (const auto* rest = std::get_if<Rest>(&item.command)) {
                strokes.push_back({std::nullopt, rest->length});
            }
            hasSwitches = hasSwitches || std::holds_alternative<Switch>(item.command);
        }
    }
    if (hasVolumes)
        notes.push_back(kLeftOut(say("Melody", "the volume")));
    if (hasSwitches)
        notes.push_back(kLeftOut(say("Melody", "the LED, vibration or backlight")));
    if (!looped && std::ranges::any_of(tune.blocks, &Block::endless))
        notes.push_back(kLeftOut(say("Melody", "the endless repeat, which plays once")));
    return strokes;
}

/// The whole tune moves if that brings more of it into range; then each note that is still outside does.
void fitOctaves(std::span<Stroke> strokes, Problems& notes) {
    std::vector<int> keys;
    for (const Stroke& stroke : strokes)
        if (stroke.key)
            keys.push_back(*stroke.key);
    const OctaveFit fit = fitFourOctaves(keys);
    if (fit.shift != 0)
        notes.push_back(fit.shift > 0 ? kTuneRaised(fit.shift) : kTuneLowered(-fit.shift));
    if (fit.strays > 0)
        notes.push_back(kNotesFolded(fit.strays));
    for (Stroke& stroke : strokes)
        if (stroke.key)
            stroke.key = fit.keyFor(*stroke.key);
}

/// What one rounding gains the next gives back, so that the tune keeps time.
void fitLengths(std::span<Stroke> strokes, Problems& notes) {
    std::size_t changed = 0;
    int owed = 0;
    for (Stroke& stroke : strokes) {
        if (stroke.length.specifier == Specifier::None || stroke.length.specifier == Specifier::Dotted)
            continue;
        const int ticks = stroke.length.ticks();
        stroke.length = nearestLength(ticks + std::clamp(owed, -ticks / 4, ticks / 4),
                                      {Specifier::None, Specifier::Dotted});
        owed += ticks - stroke.length.ticks();
        ++changed;
    }
    if (changed > 0)
        notes.push_back(kLengthsChanged(changed));
}

std::string rtttlName(const std::string& name, Problems& notes) {
    constexpr int kNameCharacters = 10;
    std::u16string units = fromUtf8(name);
    std::erase_if(units, [](char16_t each) { return each < u' ' || each == u':' || each == u','; });
    std::size_t end = 0;
    for (int i = 0; i < kNameCharacters && end < units.size(); ++i)
        end += unitsAt(units, end);
    std::string fitting(trimmed(toUtf8(units.substr(0, end))));
    if (fitting != name)
        notes.push_back(kNameChanged(fitting));
    return fitting;
}

int rtttlOctaveOf(int key) {
    return key / 12 - 1;
}

/// The `d` and `o` controls that save the most characters.
struct RtttlDefaults {
    int divisor = 4;
    int octave = 5;

    explicit RtttlDefaults(std::span<const Stroke> strokes) {
        std::map<int, std::size_t> divisors{{divisor, 0}};
        std::map<int, std::size_t> octaves{{octave, 0}};
        for (const Stroke& stroke : strokes) {
            const int each = 1 << stroke.length.duration;
            divisors[each] += std::to_string(each).size();
            if (stroke.key)
                ++octaves[rtttlOctaveOf(*stroke.key)];
        }
        const auto saving = [](const auto& entry) { return entry.second; };
        divisor = std::ranges::max_element(divisors, {}, saving)->first;
        octave = std::ranges::max_element(octaves, {}, saving)->first;
    }
};

std::string spellStroke(const Stroke& stroke, RtttlDefaults defaults) {
    constexpr std::array<const char*, 12> kLetters{"c",  "c#", "d",  "d#", "e",  "f",
                                                   "f#", "g",  "g#", "a",  "a#", "b"};
    const int divisor = 1 << stroke.length.duration;
    std::string text = divisor == defaults.divisor ? "" : std::to_string(divisor);
    text += stroke.key ? kLetters[*stroke.key % 12] : "p";
    if (stroke.key && rtttlOctaveOf(*stroke.key) != defaults.octave)
        text += std::to_string(rtttlOctaveOf(*stroke.key));
    return stroke.length.specifier == Specifier::Dotted ? text + '.' : text;
}

}  // namespace

Result<std::string> writeRtttl(const Tune& tune, Problems& notes, RtttlDialect dialect) {
    if (writtenOutSize(tune) > limits::kExpandedElements)
        return fail(tooManyNotes());
    const auto loops = dialect == RtttlDialect::Rtx ? loopControlOf(tune) : std::nullopt;
    std::vector<Stroke> strokes = strokesOf(tune, loops.has_value(), notes);
    if (strokes.empty())
        return fail(kNothingToWrite());
    fitOctaves(strokes, notes);
    fitLengths(strokes, notes);
    if (!tune.composer.empty())
        notes.push_back(kLeftOut(say("Melody", "the composer")));
    for (const Property& property : tune.properties)
        notes.push_back(kLeftOut(property.name));

    const RtttlDefaults defaults(strokes);
    std::string text = rtttlName(tune.name, notes) + ":d=" + std::to_string(defaults.divisor) +
                       ",o=" + std::to_string(defaults.octave) + ",b=" + std::to_string(tune.beat);
    if (tune.style != Style::Natural && dialect == RtttlDialect::Rtx)
        text += tune.style == Style::Continuous ? ",s=C" : ",s=S";
    else if (tune.style != Style::Natural)
        notes.push_back(kLeftOut(say("Melody", "the style")));
    if (loops > 0)
        text += ",l=" + std::to_string(*loops);
    for (const Stroke& stroke : strokes)
        text += (&stroke == strokes.data() ? ':' : ',') + spellStroke(stroke, defaults);
    return text;
}

}  // namespace ems::melody
