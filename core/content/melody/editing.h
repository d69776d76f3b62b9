#pragma once

#include "core/base/problems/problem.h"
#include "core/content/melody/tune.h"

/// Edits of a tune. Items are counted from 0 through all its blocks, as they are written.
namespace ems::melody {

/// A range of items. An empty range is the insertion point before item `begin`.
struct ItemRange {
    std::size_t begin = 0;
    std::size_t end = 0;
    bool operator==(const ItemRange&) const = default;

    static ItemRange at(std::size_t place) { return {place, place}; }
    static ItemRange of(std::size_t item) { return {item, item + 1}; }

    bool empty() const { return begin == end; }
    std::size_t size() const { return end - begin; }
    bool contains(std::size_t item) const { return item >= begin && item < end; }
};

/// The key nearest to `near` that lies `semitone` above a C. A tie goes to the higher key.
int nearestKey(int semitone, int near);

/// The item joins a repeat only when it goes between two of its items.
void insertItem(Tune& tune, std::size_t place, const MelodyCommand& command);

/// A repeat is removed when its last item is removed.
void eraseItems(Tune& tune, ItemRange items);

/// Puts a copy after the items. Whole repeats are copied as repeats, unless the copy lands inside one.
void duplicateItems(Tune& tune, ItemRange items);

/// The items as a tune of their own, with the same header. Only a whole repeat is copied as a repeat.
Tune copyItems(const Tune& tune, ItemRange items);

/// Puts the items of `pasted` in place of `items`, and returns where they are. They join a repeat that goes
/// on around them. Repeats do not nest, so their own are then written out, which `notes` says.
ItemRange replaceItems(Tune& tune, ItemRange items, const Tune& pasted, Problems& notes);

/// Moves the items to `place`, which counts them where they are now, and returns where they end up. A whole
/// repeat passes over another, since it cannot go inside it.
ItemRange moveItems(Tune& tune, ItemRange items, std::size_t place);

/// Moves every note, or none if one would leave the range of iMelody.
Result<void> transpose(Tune& tune, ItemRange items, int semitones);

/// These apply to notes and rests. Each changes one part of the length and keeps the other.
void setDuration(Tune& tune, ItemRange items, int duration);
void setSpecifier(Tune& tune, ItemRange items, DurationSpecifier specifier);

/// Turns the items into one repeat or, without `repeat`, makes them play once. Repeats do not nest, so any
/// part of an existing repeat that lies outside `items` becomes a separate repeat.
void setRepeat(Tune& tune, ItemRange items, const std::optional<Repeat>& repeat);

/// The rest of the tune from the first pass of item `first`, starting with the volume and switch states that
/// apply there.
Tune tuneFromItem(const Tune& tune, std::size_t first);

}  // namespace ems::melody
