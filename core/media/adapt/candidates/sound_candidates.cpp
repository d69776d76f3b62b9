#include "core/content/melody/imelody.h"
#include "core/content/midi/reduce.h"
#include "core/content/midi/smf.h"
#include "core/content/midi/tune_conversion.h"
#include "core/media/adapt/candidates/candidate.h"

#include <algorithm>
#include <cmath>

namespace ems {

namespace {

using melody::MelodyItem;
using melody::Tune;

bool isPlayedNote(const MelodyItem& item) {
    return std::holds_alternative<melody::Note>(item.command);
}

/// Each repeat plays once.
std::vector<MelodyItem> itemsOf(const Tune& tune) {
    std::vector<MelodyItem> items;
    for (const melody::MelodyBlock& block : tune.blocks)
        items.insert(items.end(), block.items.begin(), block.items.end());
    return items;
}

/// How many items to keep, at most `most`. A phrase ends on a long note or before a rest, so the cut goes
/// behind the note of the last quarter that leaves the most time until the next.
std::size_t phraseEndBefore(std::span<const MelodyItem> items, std::size_t most) {
    std::size_t best = most;
    int longest = 0;
    for (std::size_t count = most; count > most * 3 / 4; --count) {
        if (!isPlayedNote(items[count - 1]))
            continue;
        int ticks = melody::ticksOf(items[count - 1].command);
        for (std::size_t next = count; next < items.size() && !isPlayedNote(items[next]); ++next)
            ticks += melody::ticksOf(items[next].command);
        if (ticks > longest) {
            longest = ticks;
            best = count;
        }
    }
    return best;
}

/// A tune that is cut short must not leave the handset vibrating or lit.
Tune startOf(const Tune& whole, std::span<const MelodyItem> items) {
    Tune tune{.beat = whole.beat, .style = whole.style, .volume = whole.volume};
    std::vector<melody::SwitchedDevice> switchedOn;
    for (const MelodyItem& item : items) {
        tune.add(item);
        if (const auto* change = std::get_if<melody::DeviceSwitch>(&item.command)) {
            std::erase(switchedOn, change->device);
            if (change->on)
                switchedOn.push_back(change->device);
        }
    }
    for (const melody::SwitchedDevice device : switchedOn)
        tune.add({melody::DeviceSwitch{device, false}});
    return tune;
}

void addMelodies(CandidateList& list, const Tune& tune, AdaptMethod method, double quality) {
    constexpr std::size_t kFewestItems = 6;
    const auto add = [&](const Tune& each, double share, Phrase loss) {
        list.add(method, Melody{melody::writeIMelody(each)}, quality * share, std::move(loss));
    };
    add(tune, 0.99, {});
    add({.beat = tune.beat, .style = tune.style, .volume = tune.volume, .blocks = tune.blocks}, 0.96,
        say("Adapt", "It loses its name and other text.")());

    const std::vector<MelodyItem> items = itemsOf(tune);
    const auto notes = std::ranges::count_if(items, isPlayedNote);
    const bool repeats =
        std::ranges::any_of(tune.blocks, [](const auto& each) { return each.repeat.has_value(); });
    // No item takes less than two octets.
    const std::size_t longest = std::min<std::size_t>(items.size() * 7 / 8, list.target().maxOctets / 2);
    for (std::size_t most = longest; most >= kFewestItems && notes > 0; most = most * 7 / 8) {
        const auto kept = std::span(items).first(phraseEndBefore(items, most));
        const auto keptNotes = std::ranges::count_if(kept, isPlayedNote);
        if (keptNotes > 0)
            add(startOf(tune, kept),
                0.85 * std::sqrt(static_cast<double>(keptNotes) / static_cast<double>(notes)),
                (repeats ? sayN("Adapt", "It keeps the first %1 of its %n note(s), without repeats.")
                         : sayN("Adapt", "It keeps the first %1 of its %n note(s)."))(notes, keptNotes));
    }
}

}  // namespace

void addSoundCandidates(CandidateList& list) {
    constexpr double kOneVoice = 0.7;
    if (!list.target().takesMelodies())
        return;
    const Media& media = list.master().media;
    if (const auto* sound = std::get_if<Melody>(&media)) {
        if (const auto tune = melody::readIMelody(sound->imelody))
            addMelodies(list, *tune, AdaptMethod::Reduced, 1);
        return;
    }
    Problems ignored;
    if (auto reduced = midi::reduceFile(octetsOf(media), ignored))
        list.add(AdaptMethod::Reduced, Midi{std::move(*reduced)}, 0.98,
                 say("Adapt", "Only what cannot be heard is removed.")());
    const auto song = midi::readSong(octetsOf(media));
    if (const auto tune = song ? midi::songToTune(*song, {}, ignored) : fail(song.error()))
        addMelodies(list, *tune, AdaptMethod::Melody, kOneVoice);
}

}  // namespace ems
