#include "core/content/melody/spelling.h"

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

std::string spellLength(Length length) {
    constexpr std::array<const char*, 4> kMarks{"", ".", ":", ";"};
    return std::to_string(length.duration) + kMarks[static_cast<int>(length.specifier)];
}

std::string spellStep(VolumeStep step) {
    return step == VolumeStep::Up ? "V+" : "V-";
}

std::string spellSwitch(Switch change) {
    constexpr std::array<const char*, 3> kDevices{"led", "vibe", "back"};
    return std::string(kDevices[static_cast<int>(change.device)]) + (change.on ? "on" : "off");
}

bool isShorterWrittenOut(const Block& block) {
    // The brackets cost four characters, and the shortest item two.
    constexpr int kMostPasses = 3;
    if (block.endless() || block.passes() > kMostPasses)
        return false;
    return Speller().spell(Block{writtenOut(block)}).size() <= Speller().spell(block).size();
}

class Simplifier {
public:
    explicit Simplifier(Tune& tune) : m_tune(tune), m_wanted(tune.volume) {
        m_tune.volume = kDefaultVolume;
        m_tune.blocks.clear();
    }

    void add(const Block& block) {
        if (block.repeat && !isShorterWrittenOut(block)) {
            settleVolume();
            m_tune.blocks.push_back(block);
            m_volume = m_wanted = volumeAfter(block, m_volume);
            return;
        }
        for (const Item& item : writtenOut(block))
            add(item);
    }

    void settleVolume() {
        if (m_wanted >= 10 && std::abs(m_wanted - m_volume) == 1)
            m_tune.add({m_wanted > m_volume ? VolumeStep::Up : VolumeStep::Down});
        else if (m_wanted != m_volume)
            m_tune.add({Volume{m_wanted}});
        m_volume = m_wanted;
    }

private:
    void add(const Item& item) {
        m_wanted = volumeAfter(item.command, m_wanted);
        if (std::holds_alternative<Volume>(item.command) || std::holds_alternative<VolumeStep>(item.command))
            return;
        if (std::holds_alternative<Note>(item.command))
            settleVolume();
        m_tune.add(item);
        joinLastRests(m_tune.blocks.back().items);
    }

    static void joinLastRests(std::vector<Item>& items) {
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
    int m_wanted;
    int m_volume = kDefaultVolume;
};

}  // namespace

std::string spellHeader(const Tune& tune) {
    std::string text = "BEGIN:IMELODY\r\nVERSION:1.2\r\nFORMAT:CLASS1.0\r\n";
    if (!tune.name.empty())
        text += headerLine("NAME", tune.name);
    if (!tune.composer.empty())
        text += headerLine("COMPOSER", tune.composer);
    if (tune.beat != kDefaultBeat)
        text += headerLine("BEAT", std::to_string(tune.beat));
    if (tune.style != Style::Natural)
        text += headerLine("STYLE", 'S' + std::to_string(static_cast<int>(tune.style)));
    if (tune.volume != kDefaultVolume)
        text += headerLine("VOLUME", 'V' + std::to_string(tune.volume));
    for (const Property& property : tune.properties)
        text += headerLine(property.name, property.value);
    return text;
}

std::string Speller::spell(const Command& command) {
    return std::visit(
        Overloaded{[this](Note note) { return spellPitch(note.key) + spellLength(note.length); },
                   [](Rest rest) { return 'r' + spellLength(rest.length); },
                   [](Volume volume) { return 'V' + std::to_string(volume.level); },
                   [](VolumeStep step) { return spellStep(step); },
                   [](Switch change) { return spellSwitch(change); }},
        command);
}

std::string Speller::spell(const Block& block) {
    if (block.repeat) {
        // On later passes the first note follows the last.
        bool comesRoundInDefault = true;
        for (const Item& item : block.items)
            if (const auto* note = std::get_if<Note>(&item.command))
                comesRoundInDefault = octaveOf(note->key) == kDefaultOctave;
        m_inDefaultOctave = m_inDefaultOctave && comesRoundInDefault;
    }
    std::string text;
    for (const Item& item : block.items)
        text += spell(item.command);
    if (!block.repeat || text.empty())
        return text;
    const std::string step = block.repeat->step ? spellStep(*block.repeat->step) : "";
    return '(' + text + '@' + std::to_string(block.repeat->count) + step + ')';
}

std::string Speller::spellPitch(int key) {
    // The grammar has neither &c nor #b; only the two outermost keys need them.
    constexpr std::array<const char*, 14> kPitches{"&c", "c", "#c", "d", "#d", "e", "f",
                                                   "#f", "g", "#g", "a", "#a", "b", "#b"};
    const int octave = octaveOf(key);
    const bool bare = octave == kDefaultOctave && m_inDefaultOctave;
    m_inDefaultOctave = octave == kDefaultOctave;
    return (bare ? "" : '*' + std::to_string(octave)) + kPitches.at(key - keyOf(octave, -1));
}

std::string spellMelodyLine(const Tune& tune) {
    Speller speller;
    std::string line(kMelodyName);
    for (const Block& block : tune.blocks)
        line += speller.spell(block);
    return line;
}

Tune simplified(const Tune& tune) {
    Tune simple = tune;
    Simplifier simplifier(simple);
    for (const Block& block : tune.blocks)
        simplifier.add(block);
    simplifier.settleVolume();
    if (simple.blocks.empty() && !tune.blocks.empty())
        simple.add({Volume{}});
    return simple;
}

}  // namespace ems::melody
