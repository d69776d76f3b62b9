#include "core/content/melody/editing.h"

#include <algorithm>
#include <map>

namespace ems::melody {
namespace {

constexpr ProblemKind kOutOfRange{"melody-out-of-range", Severity::Error, "iMelody 1.2",
                                  say("Melody", "A note would leave octaves 0 to 8, so nothing was moved")};

/// An item with the block that it belongs to. Edits are simple on a flat list of these.
struct FlatMelodyItem {
    MelodyItem item;
    std::optional<Repeat> repeat;
    std::size_t block = 0;
};

std::vector<FlatMelodyItem> flattenItems(const Tune& tune) {
    std::vector<FlatMelodyItem> flatItems;
    for (std::size_t block = 0; block < tune.blocks.size(); ++block)
        for (const MelodyItem& item : tune.blocks[block].items)
            flatItems.push_back({item, tune.blocks[block].repeat, block});
    return flatItems;
}

void rebuildBlocks(Tune& tune, std::span<const FlatMelodyItem> flatItems) {
    tune.blocks.clear();
    for (std::size_t i = 0; i < flatItems.size(); ++i) {
        const FlatMelodyItem& flatItem = flatItems[i];
        if (!flatItem.repeat)
            tune.add(flatItem.item);
        else if (i > 0 && flatItems[i - 1].repeat && flatItems[i - 1].block == flatItem.block)
            tune.blocks.back().items.push_back(flatItem.item);
        else
            tune.blocks.push_back({{flatItem.item}, flatItem.repeat});
    }
}

bool isInsideBlock(std::span<const FlatMelodyItem> flatItems, std::size_t place) {
    return place > 0 && place < flatItems.size() && flatItems[place - 1].block == flatItems[place].block;
}

void insertFlatItems(Tune& tune, std::vector<FlatMelodyItem> flatItems, std::size_t place,
                     std::vector<FlatMelodyItem> added) {
    if (isInsideBlock(flatItems, place) && flatItems[place].repeat)
        for (FlatMelodyItem& each : added)
            each = {each.item, flatItems[place].repeat, flatItems[place].block};
    flatItems.insert(flatItems.begin() + static_cast<std::ptrdiff_t>(place), added.begin(), added.end());
    rebuildBlocks(tune, flatItems);
}

std::vector<MelodyCommand*> commandsIn(Tune& tune, ItemRange items) {
    std::vector<MelodyCommand*> commands;
    std::size_t index = 0;
    for (MelodyBlock& block : tune.blocks)
        for (MelodyItem& item : block.items)
            if (items.contains(index++))
                commands.push_back(&item.command);
    return commands;
}

template <typename Part>
void setLengthPart(Tune& tune, ItemRange items, Part NoteLength::* part, Part value) {
    for (MelodyCommand* command : commandsIn(tune, items)) {
        if (auto* note = std::get_if<Note>(command))
            note->length.*part = value;
        else if (auto* rest = std::get_if<Rest>(command))
            rest->length.*part = value;
    }
}

/// The rest of the pass from item `first`, and then the other passes.
void addRestOfBlock(Tune& tail, const MelodyBlock& block, std::size_t first) {
    for (const MelodyItem& item : std::span(block.items).subspan(first))
        tail.add(item);
    if (block.repeat && block.repeat->step)
        tail.add({*block.repeat->step});
    if (block.endless() || block.passes() > 1) {
        tail.blocks.push_back(block);
        if (!block.endless())
            --tail.blocks.back().repeat->count;
    }
}

}  // namespace

int nearestKey(int semitone, int near) {
    const int up = (semitone - near % 12 + 12) % 12;
    const int key = near + (up > 6 ? up - 12 : up);
    if (key < kLowestKey)
        return key + 12;
    return key > kHighestKey ? key - 12 : key;
}

void insertItem(Tune& tune, std::size_t place, const MelodyCommand& command) {
    insertFlatItems(tune, flattenItems(tune), place, {FlatMelodyItem{MelodyItem{command}}});
}

void eraseItems(Tune& tune, ItemRange items) {
    std::vector<FlatMelodyItem> flatItems = flattenItems(tune);
    const auto first = flatItems.begin() + static_cast<std::ptrdiff_t>(items.begin);
    flatItems.erase(first, first + static_cast<std::ptrdiff_t>(items.size()));
    rebuildBlocks(tune, flatItems);
}

void duplicateItems(Tune& tune, ItemRange items) {
    const std::vector<FlatMelodyItem> flatItems = flattenItems(tune);
    std::vector<FlatMelodyItem> copies;
    for (FlatMelodyItem copy : std::span(flatItems).subspan(items.begin, items.size())) {
        if (isInsideBlock(flatItems, items.begin) && copy.block == flatItems[items.begin].block)
            copy.repeat.reset();
        copy.block += tune.blocks.size();
        copies.push_back(copy);
    }
    insertFlatItems(tune, flatItems, items.end, std::move(copies));
}

Result<void> transpose(Tune& tune, ItemRange items, int semitones) {
    std::vector<Note*> notes;
    for (MelodyCommand* command : commandsIn(tune, items))
        if (auto* note = std::get_if<Note>(command))
            notes.push_back(note);
    const auto leavesRange = [semitones](const Note* note) {
        return note->key + semitones < kLowestKey || note->key + semitones > kHighestKey;
    };
    if (std::ranges::any_of(notes, leavesRange))
        return fail(kOutOfRange());
    for (Note* note : notes)
        note->key += semitones;
    return {};
}

void setDuration(Tune& tune, ItemRange items, int duration) {
    setLengthPart(tune, items, &NoteLength::duration, duration);
}

void setSpecifier(Tune& tune, ItemRange items, DurationSpecifier specifier) {
    setLengthPart(tune, items, &NoteLength::specifier, specifier);
}

void setRepeat(Tune& tune, ItemRange items, const std::optional<Repeat>& repeat) {
    std::vector<FlatMelodyItem> flatItems = flattenItems(tune);
    for (FlatMelodyItem& flatItem : std::span(flatItems).subspan(items.begin, items.size()))
        flatItem = {flatItem.item, repeat, tune.blocks.size()};
    rebuildBlocks(tune, flatItems);
}

Tune tuneFromItem(const Tune& tune, std::size_t first) {
    Tune tail = tune;
    tail.blocks.clear();
    std::map<SwitchedDevice, bool> switches;
    const auto trackSwitch = [&switches](const MelodyItem& item) {
        if (const auto* change = std::get_if<DeviceSwitch>(&item.command))
            switches[change->device] = change->on;
    };
    auto block = tune.blocks.begin();
    for (; block != tune.blocks.end() && first >= block->items.size(); ++block) {
        first -= block->items.size();
        tail.volume = volumeAfter(*block, tail.volume);
        std::ranges::for_each(block->items, trackSwitch);
    }
    if (block == tune.blocks.end())
        return tail;
    for (const MelodyItem& item : std::span(block->items).first(first)) {
        tail.volume = volumeAfter(item.command, tail.volume);
        trackSwitch(item);
    }
    for (const auto& [device, on] : switches)
        if (on)
            tail.add({DeviceSwitch{device, on}});
    addRestOfBlock(tail, *block, first);
    tail.blocks.insert(tail.blocks.end(), block + 1, tune.blocks.end());
    return tail;
}

}  // namespace ems::melody
