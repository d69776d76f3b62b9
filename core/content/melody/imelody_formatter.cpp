#include "core/content/melody/imelody_formatter.h"

#include "core/base/bytes/overloaded.h"

#include <algorithm>
#include <array>

namespace ems::melody {
namespace {

std::string headerLine(std::string_view name, std::string value) {
    std::ranges::replace_if(value, [](char each) { return each == '\r' || each == '\n'; }, ' ');
    return std::string(name) + ':' + value + "\r\n";
}

int octaveOf(int key) {
    return std::clamp(key / 12 - 2, 0, kHighestOctave);
}

std::string formatLength(NoteLength length) {
    constexpr std::array<const char*, 4> kMarks{"", ".", ":", ";"};
    return std::to_string(length.duration) + kMarks[static_cast<int>(length.specifier)];
}

std::string formatVolumeStep(VolumeStep step) {
    return step == VolumeStep::Up ? "V+" : "V-";
}

std::string formatSwitch(DeviceSwitch change) {
    constexpr std::array<const char*, 3> kDevices{"led", "vibe", "back"};
    return std::string(kDevices[static_cast<int>(change.device)]) + (change.on ? "on" : "off");
}

bool isShorterExpanded(const MelodyBlock& block) {
    // The brackets cost four characters, and the shortest item two.
    constexpr int kMaxPasses = 3;
    if (block.endless() || block.passes() > kMaxPasses)
        return false;
    return IMelodyFormatter().format(MelodyBlock{expandRepeat(block)}).size() <=
           IMelodyFormatter().format(block).size();
}

class TuneSimplifier {
public:
    explicit TuneSimplifier(Tune& tune) : m_tune(tune), m_pendingVolume(tune.volume) {
        m_tune.volume = kDefaultVolume;
        m_tune.blocks.clear();
    }

    void add(const MelodyBlock& block) {
        if (block.repeat && !isShorterExpanded(block)) {
            flushVolume();
            m_tune.blocks.push_back(block);
            m_volume = m_pendingVolume = volumeAfter(block, m_volume);
            return;
        }
        for (const MelodyItem& item : expandRepeat(block))
            add(item);
    }

    void flushVolume() {
        if (m_pendingVolume >= 10 && std::abs(m_pendingVolume - m_volume) == 1)
            m_tune.add({m_pendingVolume > m_volume ? VolumeStep::Up : VolumeStep::Down});
        else if (m_pendingVolume != m_volume)
            m_tune.add({Volume{m_pendingVolume}});
        m_volume = m_pendingVolume;
    }

private:
    void add(const MelodyItem& item) {
        m_pendingVolume = volumeAfter(item.command, m_pendingVolume);
        if (std::holds_alternative<Volume>(item.command) || std::holds_alternative<VolumeStep>(item.command))
            return;
        if (std::holds_alternative<Note>(item.command))
            flushVolume();
        m_tune.add(item);
        joinLastRests(m_tune.blocks.back().items);
    }

    static void joinLastRests(std::vector<MelodyItem>& items) {
        for (; items.size() > 1; items.pop_back()) {
            auto* first = std::get_if<Rest>(&items[items.size() - 2].command);
            const auto* second = std::get_if<Rest>(&items.back().command);
            if (!first || !second)
                return;
            const int ticks = first->length.ticks() + second->length.ticks();
            if (nearestLength(ticks).ticks() != ticks)
                return;
            first->length = nearestLength(ticks);
        }
    }

    Tune& m_tune;
    int m_pendingVolume;
    int m_volume = kDefaultVolume;
};

}  // namespace

std::string formatHeader(const Tune& tune) {
    std::string text = "BEGIN:IMELODY\r\nVERSION:1.2\r\nFORMAT:CLASS1.0\r\n";
    if (!tune.name.empty())
        text += headerLine("NAME", tune.name);
    if (!tune.composer.empty())
        text += headerLine("COMPOSER", tune.composer);
    if (tune.beat != kDefaultBeat)
        text += headerLine("BEAT", std::to_string(tune.beat));
    if (tune.style != MelodyStyle::Natural)
        text += headerLine("STYLE", 'S' + std::to_string(static_cast<int>(tune.style)));
    if (tune.volume != kDefaultVolume)
        text += headerLine("VOLUME", 'V' + std::to_string(tune.volume));
    for (const MelodyProperty& property : tune.properties)
        text += headerLine(property.name, property.value);
    return text;
}

std::string IMelodyFormatter::format(const MelodyCommand& command) {
    return std::visit(
        Overloaded{[this](Note note) { return formatPitch(note.key) + formatLength(note.length); },
                   [](Rest rest) { return 'r' + formatLength(rest.length); },
                   [](Volume volume) { return 'V' + std::to_string(volume.level); },
                   [](VolumeStep step) { return formatVolumeStep(step); },
                   [](DeviceSwitch change) { return formatSwitch(change); }},
        command);
}

std::string IMelodyFormatter::format(const MelodyBlock& block) {
    if (block.repeat) {
        // On later passes the first note follows the last.
        bool endsInDefaultOctave = true;
        for (const MelodyItem& item : block.items)
            if (const auto* note = std::get_if<Note>(&item.command))
                endsInDefaultOctave = octaveOf(note->key) == kDefaultOctave;
        m_inDefaultOctave = m_inDefaultOctave && endsInDefaultOctave;
    }
    std::string text;
    for (const MelodyItem& item : block.items)
        text += format(item.command);
    if (!block.repeat || text.empty())
        return text;
    const std::string step = block.repeat->step ? formatVolumeStep(*block.repeat->step) : "";
    return '(' + text + '@' + std::to_string(block.repeat->count) + step + ')';
}

std::string IMelodyFormatter::formatPitch(int key) {
    // The grammar has neither &c nor #b; only the two outermost keys need them.
    constexpr std::array<const char*, 14> kPitches{"&c", "c", "#c", "d", "#d", "e", "f",
                                                   "#f", "g", "#g", "a", "#a", "b", "#b"};
    const int octave = octaveOf(key);
    const bool omitPrefix = octave == kDefaultOctave && m_inDefaultOctave;
    m_inDefaultOctave = octave == kDefaultOctave;
    return (omitPrefix ? "" : '*' + std::to_string(octave)) + kPitches.at(key - keyOf(octave, -1));
}

std::string formatMelodyLine(const Tune& tune) {
    IMelodyFormatter formatter;
    std::string line(kMelodyName);
    for (const MelodyBlock& block : tune.blocks)
        line += formatter.format(block);
    return line;
}

Tune simplified(const Tune& tune) {
    Tune simple = tune;
    TuneSimplifier simplifier(simple);
    for (const MelodyBlock& block : tune.blocks)
        simplifier.add(block);
    simplifier.flushVolume();
    if (simple.blocks.empty() && !tune.blocks.empty())
        simple.add({Volume{}});
    return simple;
}

}  // namespace ems::melody
