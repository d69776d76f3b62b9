#include "core/content/melody/editing.h"

#include <algorithm>
#include <map>

namespace ems::melody {
namespace {

constexpr ProblemKind kOutOfRange{"melody-out-of-range", Severity::Error, "iMelody 1.2",
                                  say("Melody", "A note would leave octaves 0 to 8, so nothing was moved")};
constexpr ProblemKind kRepeatWrittenOut{
    "melody-repeat-written-out", Severity::Note, "iMelody 1.2",
    say("Melody", "A repeat cannot hold another, so the pasted one is written out")};
constexpr ProblemKind kEndlessRepeatOnce{
    "melody-endless-repeat-once", Severity::Warning, "iMelody 1.2",
    say("Melody", "A repeat cannot hold another, so the endless one is pasted as one pass")};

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

/// Whether `items` lie in one repeat without being all of it. A place at either end of a repeat does not.
bool isPartOfRepeat(std::span<const FlatMelodyItem> flatItems, ItemRange items) {
    const bool goesOn = isInsideBlock(flatItems, items.begin) || isInsideBlock(flatItems, items.end);
    return goesOn && flatItems[items.begin].repeat &&
           (items.empty() || flatItems[items.begin].block == flatItems[items.end - 1].block);
}

/// Copies in blocks of their own, numbered from `firstBlock`. A repeat that is cut into is not kept.
std::vector<FlatMelodyItem> detachedCopies(std::span<const FlatMelodyItem> flatItems, ItemRange items,
                                           std::size_t firstBlock) {
    const auto isCutAt = [flatItems](std::size_t place, std::size_t block) {
        return isInsideBlock(flatItems, place) && flatItems[place].block == block;
    };
    std::vector<FlatMelodyItem> copies;
    for (FlatMelodyItem copy : flatItems.subspan(items.begin, items.size())) {
        if (isCutAt(items.begin, copy.block) || isCutAt(items.end, copy.block))
            copy.repeat.reset();
        copy.block += firstBlock;
        copies.push_back(copy);
    }
    return copies;
}

void eraseFlatItems(std::vector<FlatMelodyItem>& flatItems, ItemRange items) {
    const auto first = flatItems.begin() + static_cast<std::ptrdiff_t>(items.begin);
    flatItems.erase(first, first + static_cast<std::ptrdiff_t>(items.size()));
}

/// The items of `pasted` as members of the repeat that `host` is in.
std::vector<FlatMelodyItem> writtenOutInside(const FlatMelodyItem& host, const Tune& pasted,
                                             Problems& notes) {
    if (std::ranges::any_of(pasted.blocks, &MelodyBlock::endless))
        notes.push_back(kEndlessRepeatOnce());
    else if (std::ranges::any_of(pasted.blocks, [](const MelodyBlock& block) { return block.passes() > 1; }))
        notes.push_back(kRepeatWrittenOut());
    std::vector<FlatMelodyItem> flatItems;
    for (const MelodyBlock& block : pasted.blocks)
        for (const MelodyItem& item : expandRepeat(block))
            flatItems.push_back({item, host.repeat, host.block});
    return flatItems;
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
    eraseFlatItems(flatItems, items);
    rebuildBlocks(tune, flatItems);
}

void duplicateItems(Tune& tune, ItemRange items) {
    const std::vector<FlatMelodyItem> flatItems = flattenItems(tune);
    insertFlatItems(tune, flatItems, items.end, detachedCopies(flatItems, items, tune.blocks.size()));
}

Tune copyItems(const Tune& tune, ItemRange items) {
    Tune copy = tune;
    rebuildBlocks(copy, detachedCopies(flattenItems(tune), items, 0));
    return copy;
}

ItemRange replaceItems(Tune& tune, ItemRange items, const Tune& pasted, Problems& notes) {
    std::vector<FlatMelodyItem> flatItems = flattenItems(tune);
    std::vector<FlatMelodyItem> added = flattenItems(pasted);
    added = isPartOfRepeat(flatItems, items) ? writtenOutInside(flatItems[items.begin], pasted, notes)
                                             : detachedCopies(added, {0, added.size()}, tune.blocks.size());
    const ItemRange inserted{items.begin, items.begin + added.size()};
    eraseFlatItems(flatItems, items);
    insertFlatItems(tune, std::move(flatItems), items.begin, std::move(added));
    return inserted;
}

ItemRange moveItems(Tune& tune, ItemRange items, std::size_t place) {
    if (items.empty() || (place >= items.begin && place <= items.end))
        return items;
    std::vector<FlatMelodyItem> flatItems = flattenItems(tune);
    std::vector<FlatMelodyItem> moved = detachedCopies(flatItems, items, tune.blocks.size());
    const bool forwards = place > items.end;
    const FlatMelodyItem passed = flatItems[forwards ? place - 1 : place];
    if (isPartOfRepeat(flatItems, items) && passed.block == flatItems[items.begin].block) {
        // They stay in their repeat, also as its first or last items.
        for (FlatMelodyItem& each : moved)
            each = {each.item, passed.repeat, passed.block};
    } else if (std::ranges::any_of(moved,
                                   [](const FlatMelodyItem& each) { return each.repeat.has_value(); })) {
        while (isPartOfRepeat(flatItems, ItemRange::at(place)))
            place = forwards ? place + 1 : place - 1;
    }
    eraseFlatItems(flatItems, items);
    const std::size_t first = forwards ? place - items.size() : place;
    insertFlatItems(tune, std::move(flatItems), first, std::move(moved));
    return {first, first + items.size()};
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
