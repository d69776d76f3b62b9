#pragma once

#include "core/content/melody/editing.h"

namespace ems::melody {

using Ticks = std::int64_t;

/// iMelody has no metre; bars of four beats only help the eye.
constexpr int kTicksPerBar = 4 * kTicksPerBeat;

/// A repeat, and the items in it.
struct Passage {
    Selection items;
    Repeat repeat;
};

/// The items of a tune in a row, as they are written: a repeat takes the time of one pass.
class Timeline {
public:
    explicit Timeline(const Tune& tune = {});

    std::size_t size() const { return m_items.size(); }
    const Item& operator[](std::size_t index) const { return m_items[index]; }
    std::span<const Passage> passages() const { return m_passages; }

    /// Null unless there is such an item and it is a note.
    const Note* noteAt(std::size_t index) const;

    /// At size(), the end of the tune.
    Ticks startOf(std::size_t index) const { return m_starts[index]; }

    /// The note or rest that lasts over `tick`; size() from the end on.
    std::size_t itemAt(Ticks tick) const;

    /// The repeat that holds all of `items`. A place at either end of a repeat is outside it.
    std::optional<Passage> passageAround(Selection items) const;

    /// The first item that an endless repeat keeps from being heard, or size().
    std::size_t firstUnheard() const;

    /// With every pass of the repeats; nothing if it never ends.
    std::optional<Ticks> playedLength() const;

    /// Where playing has got to, `elapsed` after it started at item `first`.
    Ticks positionAfter(std::size_t first, Ticks elapsed) const;

    /// The items that a part of the text touches, or else the place between items where it lies.
    Selection selectionOf(Source text) const;
    Source sourceOf(Selection items) const;

private:
    std::vector<Item> m_items;
    std::vector<Ticks> m_starts{0};
    std::vector<Passage> m_passages;
};

}  // namespace ems::melody
