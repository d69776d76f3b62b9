#include "core/content/melody/tune.h"

#include <algorithm>
#include <cmath>

namespace ems::melody {

NoteLength nearestLength(double ticks, std::initializer_list<DurationSpecifier> specifiers) {
    NoteLength nearest;
    for (const DurationSpecifier specifier : specifiers)
        for (NoteLength each{0, specifier}; each.duration <= kShortestDuration; ++each.duration)
            if (std::abs(each.ticks() - ticks) < std::abs(nearest.ticks() - ticks))
                nearest = each;
    return nearest;
}

void Tune::add(const MelodyItem& item) {
    if (blocks.empty() || blocks.back().repeat)
        blocks.emplace_back();
    blocks.back().items.push_back(item);
}

int steppedVolume(int volume, VolumeStep step) {
    return std::clamp(volume + (step == VolumeStep::Up ? 1 : -1), 0, kMaxVolume);
}

int volumeAfter(const MelodyCommand& command, int volume) {
    if (const auto* set = std::get_if<Volume>(&command))
        return set->level;
    if (const auto* step = std::get_if<VolumeStep>(&command))
        return steppedVolume(volume, *step);
    return volume;
}

int volumeAfter(const MelodyBlock& block, int volume) {
    // The volume changes in only one direction from pass to pass, so it is constant after kMaxVolume passes.
    for (int pass = 0; pass < std::min(block.passes(), kMaxVolume); ++pass) {
        for (const MelodyItem& item : block.items)
            volume = volumeAfter(item.command, volume);
        if (block.repeat && block.repeat->step)
            volume = steppedVolume(volume, *block.repeat->step);
    }
    return volume;
}

std::vector<MelodyItem> expandRepeat(const MelodyBlock& block) {
    std::vector<MelodyItem> items;
    for (int pass = 0; pass < block.passes(); ++pass) {
        items.insert(items.end(), block.items.begin(), block.items.end());
        if (block.repeat && block.repeat->step)
            items.push_back({*block.repeat->step, block.repeat->source});
    }
    return items;
}

std::size_t expandedSize(const Tune& tune) {
    std::size_t size = 0;
    for (const MelodyBlock& block : tune.blocks)
        size += block.items.size() * block.passes();
    return size;
}

std::optional<NoteLength> lengthOf(const MelodyCommand& command) {
    if (const auto* note = std::get_if<Note>(&command))
        return note->length;
    if (const auto* rest = std::get_if<Rest>(&command))
        return rest->length;
    return std::nullopt;
}

int ticksOf(const MelodyCommand& command) {
    const auto length = lengthOf(command);
    return length ? length->ticks() : 0;
}

}  // namespace ems::melody
