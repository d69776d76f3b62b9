#include "core/melody/tune.h"

#include <algorithm>

namespace ems::melody {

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

int ticksOf(const Command& command) {
    if (const auto* note = std::get_if<Note>(&command))
        return note->length.ticks();
    if (const auto* rest = std::get_if<Rest>(&command))
        return rest->length.ticks();
    return 0;
}

}  // namespace ems::melody
