#include "core/content/melody/editing.h"

#include <algorithm>
#include <map>

namespace ems::melody {
namespace {

constexpr ProblemKind kOutOfRange{"melody-out-of-range", Severity::Error, "iMelody 1.2",
                                  say("Melody", "A note would leave octaves 0 to 8, so nothing was moved")};

/// An item, and which of the blocks it is in. Edits are simple on a flat list of these.
struct Member {
    Item item;
    std::optional<Repeat> repeat;
    std::size_t block = 0;
};

std::vector<Member> membersOf(const Tune& tune) {
    std::vector<Member> members;
    for (std::size_t block = 0; block < tune.blocks.size(); ++block)
        for (const Item& item : tune.blocks[block].items)
            members.push_back({item, tune.blocks[block].repeat, block});
    return members;
}

void regroup(Tune& tune, std::span<const Member> members) {
    tune.blocks.clear();
    for (std::size_t i = 0; i < members.size(); ++i) {
        const Member& member = members[i];
        if (!member.repeat)
            tune.add(member.item);
        else if (i > 0 && members[i - 1].repeat && members[i - 1].block == member.block)
            tune.blocks.back().items.push_back(member.item);
        else
            tune.blocks.push_back({{member.item}, member.repeat});
    }
}

bool cutsBlock(std::span<const Member> members, std::size_t place) {
    return place > 0 && place < members.size() && members[place - 1].block == members[place].block;
}

void insertMembers(Tune& tune, std::vector<Member> members, std::size_t place, std::vector<Member> added) {
    if (cutsBlock(members, place) && members[place].repeat)
        for (Member& each : added)
            each = {each.item, members[place].repeat, members[place].block};
    members.insert(members.begin() + static_cast<std::ptrdiff_t>(place), added.begin(), added.end());
    regroup(tune, members);
}

std::vector<Command*> commandsIn(Tune& tune, Selection items) {
    std::vector<Command*> commands;
    std::size_t index = 0;
    for (Block& block : tune.blocks)
        for (Item& item : block.items)
            if (items.contains(index++))
                commands.push_back(&item.command);
    return commands;
}

template <typename Part>
void setLengthPart(Tune& tune, Selection items, Part Length::* part, Part value) {
    for (Command* command : commandsIn(tune, items)) {
        if (auto* note = std::get_if<Note>(command))
            note->length.*part = value;
        else if (auto* rest = std::get_if<Rest>(command))
            rest->length.*part = value;
    }
}

/// The rest of the pass from item `first`, and then the other passes.
void addRestOfBlock(Tune& tail, const Block& block, std::size_t first) {
    for (const Item& item : std::span(block.items).subspan(first))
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

std::optional<Length> lengthOf(const Command& command) {
    if (const auto* note = std::get_if<Note>(&command))
        return note->length;
    if (const auto* rest = std::get_if<Rest>(&command))
        return rest->length;
    return std::nullopt;
}

int nearestKey(int semitone, int near) {
    const int up = (semitone - near % 12 + 12) % 12;
    const int key = near + (up > 6 ? up - 12 : up);
    if (key < kLowestKey)
        return key + 12;
    return key > kHighestKey ? key - 12 : key;
}

void insertItem(Tune& tune, std::size_t place, const Command& command) {
    insertMembers(tune, membersOf(tune), place, {Member{Item{command}}});
}

void eraseItems(Tune& tune, Selection items) {
    std::vector<Member> members = membersOf(tune);
    const auto first = members.begin() + static_cast<std::ptrdiff_t>(items.begin);
    members.erase(first, first + static_cast<std::ptrdiff_t>(items.size()));
    regroup(tune, members);
}

void duplicateItems(Tune& tune, Selection items) {
    const std::vector<Member> members = membersOf(tune);
    std::vector<Member> copies;
    for (Member copy : std::span(members).subspan(items.begin, items.size())) {
        if (cutsBlock(members, items.begin) && copy.block == members[items.begin].block)
            copy.repeat.reset();
        copy.block += tune.blocks.size();
        copies.push_back(copy);
    }
    insertMembers(tune, members, items.end, std::move(copies));
}

Result<void> transpose(Tune& tune, Selection items, int semitones) {
    std::vector<Note*> notes;
    for (Command* command : commandsIn(tune, items))
        if (auto* note = std::get_if<Note>(command))
            notes.push_back(note);
    const auto leaves = [semitones](const Note* note) {
        return note->key + semitones < kLowestKey || note->key + semitones > kHighestKey;
    };
    if (std::ranges::any_of(notes, leaves))
        return fail(kOutOfRange());
    for (Note* note : notes)
        note->key += semitones;
    return {};
}

void setDuration(Tune& tune, Selection items, int duration) {
    setLengthPart(tune, items, &Length::duration, duration);
}

void setSpecifier(Tune& tune, Selection items, Specifier specifier) {
    setLengthPart(tune, items, &Length::specifier, specifier);
}

void setRepeat(Tune& tune, Selection items, const std::optional<Repeat>& repeat) {
    std::vector<Member> members = membersOf(tune);
    for (Member& member : std::span(members).subspan(items.begin, items.size()))
        member = {member.item, repeat, tune.blocks.size()};
    regroup(tune, members);
}

Tune tailOf(const Tune& tune, std::size_t first) {
    Tune tail = tune;
    tail.blocks.clear();
    std::map<Device, bool> switches;
    const auto passOver = [&switches](const Item& item) {
        if (const auto* change = std::get_if<Switch>(&item.command))
            switches[change->device] = change->on;
    };
    auto block = tune.blocks.begin();
    for (; block != tune.blocks.end() && first >= block->items.size(); ++block) {
        first -= block->items.size();
        tail.volume = volumeAfter(*block, tail.volume);
        std::ranges::for_each(block->items, passOver);
    }
    if (block == tune.blocks.end())
        return tail;
    for (const Item& item : std::span(block->items).first(first)) {
        tail.volume = volumeAfter(item.command, tail.volume);
        passOver(item);
    }
    for (const auto& [device, on] : switches)
        if (on)
            tail.add({Switch{device, on}});
    addRestOfBlock(tail, *block, first);
    tail.blocks.insert(tail.blocks.end(), block + 1, tune.blocks.end());
    return tail;
}

}  // namespace ems::melody
