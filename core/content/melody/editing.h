#pragma once

#include "core/base/problems/problem.h"
#include "core/content/melody/tune.h"

/// Edits of a tune. Items are counted from 0 through all its blocks, as they are written.
namespace ems::melody {

/// A run of items. An empty one is the place before item `begin`.
struct Selection {
    std::size_t begin = 0;
    std::size_t end = 0;
    bool operator==(const Selection&) const = default;

    static Selection at(std::size_t place) { return {place, place}; }
    static Selection of(std::size_t item) { return {item, item + 1}; }

    bool empty() const { return begin == end; }
    std::size_t size() const { return end - begin; }
    bool contains(std::size_t item) const { return item >= begin && item < end; }
};

/// Nothing unless `command` is a note or a rest.
std::optional<Length> lengthOf(const Command& command);

/// The key nearest to `near` that lies `semitone` above a C. Of two as near, the higher.
int nearestKey(int semitone, int near);

/// The item joins a repeat only when it goes between two of its items.
void insertItem(Tune& tune, std::size_t place, const Command& command);

/// A repeat goes with the last of its items.
void eraseItems(Tune& tune, Selection items);

/// Puts a copy after the items. Whole repeats are copied as repeats, unless the copy lands inside one.
void duplicateItems(Tune& tune, Selection items);

/// Moves every note, or none if one would leave the range of iMelody.
Result<void> transpose(Tune& tune, Selection items, int semitones);

/// These change notes and rests, and leave the other half of each length as it is.
void setDuration(Tune& tune, Selection items, int duration);
void setSpecifier(Tune& tune, Selection items, Specifier specifier);

/// Makes one repeat of the items or, given none, makes them play once. Repeats do not nest, so what lies
/// outside `items` of an earlier repeat stays a repeat of its own.
void setRepeat(Tune& tune, Selection items, const std::optional<Repeat>& repeat);

/// What is heard from the first pass of item `first` on, with the volume and switches in force there.
Tune tailOf(const Tune& tune, std::size_t first);

}  // namespace ems::melody
