#pragma once

#include "core/content/melody/editing.h"

namespace ems::melody {

using Ticks = std::int64_t;

/// iMelody has no metre; bars are only a visual aid.
constexpr int kDefaultBeatsPerBar = 4;

/// A repeat, and the items in it.
struct RepeatRange {
    ItemRange items;
    Repeat repeat;
};

/// The items of a tune as a flat list in written order. A repeat takes the time of one pass.
class Timeline {
public:
    explicit Timeline(const Tune& tune = {});

    std::size_t size() const { return m_items.size(); }
    const MelodyItem& operator[](std::size_t index) const { return m_items[index]; }
    std::span<const RepeatRange> repeatRanges() const { return m_repeatRanges; }

    /// Null unless there is such an item and it is a note.
    const Note* noteAt(std::size_t index) const;

    /// The start time of an item. For index size(), the end of the tune.
    Ticks startOf(std::size_t index) const { return m_starts[index]; }

    /// The note or rest that is playing at `tick`, or size() at and after the end.
    std::size_t itemAt(Ticks tick) const;

    /// The repeat that contains all of `items`. An insertion point at either end of a repeat is outside it.
    std::optional<RepeatRange> repeatContaining(ItemRange items) const;

    /// The first item after an endless repeat, or size() if there is none.
    std::size_t firstUnreachable() const;

    /// The length including all passes of the repeats, or nothing if the tune never ends.
    std::optional<Ticks> playedLength() const;

    /// The playback position `elapsed` ticks after starting at item `first`.
    Ticks positionAfter(std::size_t first, Ticks elapsed) const;

    /// The items that overlap a range of the text or, if there are none, the insertion point there.
    ItemRange selectionOf(SourceRange text) const;
    SourceRange sourceOf(ItemRange items) const;

private:
    std::vector<MelodyItem> m_items;
    std::vector<Ticks> m_starts{0};
    std::vector<RepeatRange> m_repeatRanges;
};

/// 3 if bar lines at every fourth beat would cut through notes and those at every third would not, else 4.
int guessBeatsPerBar(const Timeline& timeline);

}  // namespace ems::melody
