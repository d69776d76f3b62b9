#include "core/content/melody/tune.h"

#include <algorithm>
#include <cmath>

namespace ems::melody {

Length nearestLength(double ticks, std::initializer_list<Specifier> specifiers) {
    Length nearest;
    for (const Specifier specifier : specifiers)
        for (Length each{0, specifier}; each.duration <= kShortestDuration; ++each.duration)
            if (std::abs(each.ticks() - ticks) < std::abs(nearest.ticks() - ticks))
                nearest = each;
    return nearest;
}

void Tune::add(const Item& item) {
    if (blocks.empty() || blocks.back().repeat)
        blocks.emplace_back();
    blocks.back().items.push_back(item);
}

int stepped(int volume, VolumeStep step) {
    return std::clamp(volume + (step == VolumeStep::Up ? 1 : -1), 0, kLoudestVolume);
}

int volumeAfter(const Command& command, int volume) {
    if (const auto* set = std::get_if<Volume>(&command))
        return set->level;
    if (const auto* step = std::get_if<VolumeStep>(&command))
        return stepped(volume, *step);
    return volume;
}

int volumeAfter(const Block& block, int volume) {
    // From pass to pass the volume moves one way only, so later passes change nothing.
    for (int pass = 0; pass < std::min(block.passes(), kLoudestVolume); ++pass) {
        for (const Item& item : block.items)
            volume = volumeAfter(item.command, volume);
        if (block.repeat && block.repeat->step)
            volume = stepped(volume, *block.repeat->step);
    }
    return volume;
}

std::vector<Item> writtenOut(const Block& block) {
    std::vector<Item> items;
    for (int pass = 0; pass < block.passes(); ++pass) {
        items.insert(items.end(), block.items.begin(), block.items.end());
        if (block.repeat && block.repeat->step)
            items.push_back({*block.repeat->step, block.repeat->source});
    }
    return items;
}

std::size_t writtenOutSize(const Tune& tune) {
    std::size_t size = 0;
    for (const Block& block : tune.blocks)
        size += block.items.size() * block.passes();
    return size;
}

int ticksOf(const Command& command) {
    if (const auto* note = std::get_if<Note>(&command))
        return note->length.ticks();
    if (const auto* rest = std::get_if<Rest>(&command))
        return rest->length.ticks();
    return 0;
}

}  // namespace ems::melody
