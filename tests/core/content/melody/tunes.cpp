#include "tests/core/content/melody/tunes.h"

#include <gtest/gtest.h>

#include <algorithm>

namespace ems::test {

using namespace melody;

namespace {

std::string inMs(PerformanceTime time) {
    return std::to_string(std::chrono::round<std::chrono::milliseconds>(time).count());
}

int below(int limit, std::mt19937& random) {
    return static_cast<int>(random() % limit);
}

MelodyCommand randomCommand(std::mt19937& random) {
    const NoteLength length{below(6, random), static_cast<DurationSpecifier>(below(4, random))};
    switch (below(12, random)) {
    case 0:
    case 1: return Rest{length};
    case 2: return Volume{below(16, random)};
    case 3: return static_cast<VolumeStep>(below(2, random));
    case 4: return DeviceSwitch{static_cast<SwitchedDevice>(below(3, random)), below(2, random) == 0};
    case 5: return Note{kLowestKey + below(kHighestKey - kLowestKey + 1, random), length};
    default: return Note{68 + below(20, random), length};
    }
}

}  // namespace

Tune tuneOf(std::string_view imelody, std::optional<OctavePrefixScope> reading) {
    Problems notes;
    const auto tune = readIMelody(imelody, notes, reading);
    EXPECT_TRUE(tune) << toEnglish(describe(tune.error())) << " in " << imelody;
    return tune.value_or(Tune());
}

std::vector<int> keysOf(const Tune& tune) {
    std::vector<int> keys;
    const Performance performance = perform(tune, 2).value();
    for (const PerformanceEvent& event : performance.events)
        if (const auto* tone = std::get_if<Tone>(&event.content))
            keys.push_back(tone->key);
    return keys;
}

std::vector<int> streamedKeys(std::string_view imelody) {
    std::string text(imelody.substr(imelody.find("\nMELODY:") + 8));
    text.erase(text.find('\r'));
    for (auto open = text.find('('); open != std::string::npos; open = text.find('(')) {
        const std::size_t at = text.find('@');
        std::string passes;
        for (int count = std::stoi(text.substr(at + 1)); count > 0; --count)
            passes += text.substr(open + 1, at - open - 1);
        text.replace(open, text.find(')') - open + 1, passes);
    }
    const std::map<char, int> semitones{{'c', 0}, {'d', 2}, {'e', 4}, {'f', 5},
                                        {'g', 7}, {'a', 9}, {'b', 11}};
    std::vector<int> keys;
    int octave = 4;
    text.insert(0, " ");
    for (std::size_t i = 1; i < text.size(); ++i) {
        if (text[i] == '*')
            octave = text[i + 1] - '0';
        if (semitones.contains(text[i]) && std::isdigit(text[i + 1]))
            keys.push_back(24 + 12 * octave + semitones.at(text[i]) + (text[i - 1] == '#') -
                           (text[i - 1] == '&'));
    }
    return keys;
}

std::vector<std::string> eventsOf(const Performance& performance) {
    std::vector<std::string> lines;
    for (const PerformanceEvent& event : performance.events) {
        std::ostringstream line;
        line << inMs(event.start) << ' ';
        if (const auto* tone = std::get_if<Tone>(&event.content))
            line << tone->key << " V" << tone->volume << ' ' << inMs(tone->length);
        else if (const auto* change = std::get_if<DeviceSwitch>(&event.content))
            line << "switch " << static_cast<int>(change->device) << (change->on ? " on" : " off");
        lines.push_back(line.str());
    }
    return lines;
}

std::vector<std::string> soundOf(const Tune& tune) {
    // At 625 beats a minute a tick is a millisecond.
    Tune exact = tune;
    exact.beat = 625;
    const Performance performance = perform(exact, 2).value();
    std::vector<std::string> sound;
    std::string switches = "---";
    for (const PerformanceEvent& event : performance.events) {
        if (const auto* change = std::get_if<DeviceSwitch>(&event.content)) {
            switches[static_cast<int>(change->device)] = change->on ? '+' : '-';
        } else {
            const std::string tone = eventsOf({{{.content = event.content}}}).front();
            sound.push_back(std::to_string(tune.beat).append(switches).append(tone));
        }
    }
    return sound;
}

std::vector<std::string_view> idsOf(const Problems& problems) {
    std::vector<std::string_view> ids;
    std::ranges::transform(problems, std::back_inserter(ids), &Problem::id);
    return ids;
}

std::string errorOf(const Result<Tune>& result) {
    if (result)
        return "read";
    const Place& place = result.error().place;
    return std::string(result.error().id) + ' ' + std::to_string(place.line.value_or(0)) + ':' +
           std::to_string(place.column.value_or(0));
}

Tune randomTune(std::mt19937& random) {
    Tune tune{.name = below(2, random) == 0 ? "" : "Für: dich",
              .beat = below(2, random) == 0 ? 120 : 25 + below(876, random),
              .style = static_cast<MelodyStyle>(below(3, random)),
              .volume = below(16, random)};
    for (int blocks = 1 + below(5, random); blocks > 0; --blocks) {
        MelodyBlock block{.repeat = Repeat{1 + below(5, random)}};
        if (below(3, random) == 0)
            block.repeat->step = static_cast<VolumeStep>(below(2, random));
        for (int items = 1 + below(1 + below(20, random), random); items > 0; --items)
            block.items.push_back({randomCommand(random)});
        if (below(2, random) == 0)
            tune.blocks.push_back(block);
        else
            std::ranges::for_each(block.items, [&tune](const MelodyItem& item) { tune.add(item); });
    }
    return tune;
}

std::string mutated(std::string text, std::mt19937& random) {
    for (int changes = 1 + below(3, random); changes > 0 && !text.empty(); --changes) {
        const char octet = below(4, random) == 0 ? static_cast<char>(random()) : text[random() % text.size()];
        const std::size_t at = random() % text.size();
        const std::size_t taken = random() % 4;
        text.replace(at, taken, random() % 2, octet);
    }
    return text;
}

}  // namespace ems::test
