#include "core/content/melody/timeline.h"

#include <algorithm>

namespace ems::melody {

Timeline::Timeline(const Tune& tune) {
    for (const MelodyBlock& block : tune.blocks) {
        if (block.repeat)
            m_repeatRanges.push_back({{size(), size() + block.items.size()}, *block.repeat});
        for (const MelodyItem& item : block.items) {
            m_items.push_back(item);
            m_starts.push_back(m_starts.back() + ticksOf(item.command));
        }
    }
}

const Note* Timeline::noteAt(std::size_t index) const {
    return index < size() ? std::get_if<Note>(&m_items[index].command) : nullptr;
}

std::size_t Timeline::itemAt(Ticks tick) const {
    return std::upper_bound(m_starts.begin() + 1, m_starts.end(), tick) - m_starts.begin() - 1;
}

std::optional<RepeatRange> Timeline::repeatContaining(ItemRange items) const {
    for (const RepeatRange& repeatRange : m_repeatRanges) {
        const ItemRange all = repeatRange.items;
        if (items.begin >= all.begin && items.end <= all.end && items.end > all.begin &&
            items.begin < all.end)
            return repeatRange;
    }
    return std::nullopt;
}

std::size_t Timeline::firstUnreachable() const {
    for (const RepeatRange& repeatRange : m_repeatRanges)
        if (repeatRange.repeat.count == Repeat::kForever)
            return repeatRange.items.end;
    return size();
}

std::optional<Ticks> Timeline::playedLength() const {
    Ticks length = m_starts.back();
    for (const auto& [items, repeat] : m_repeatRanges) {
        if (repeat.count == Repeat::kForever)
            return std::nullopt;
        length += (startOf(items.end) - startOf(items.begin)) * (repeat.count - 1);
    }
    return length;
}

Ticks Timeline::positionAfter(std::size_t first, Ticks elapsed) const {
    Ticks position = startOf(first) + elapsed;
    for (const auto& [items, repeat] : m_repeatRanges) {
        const Ticks start = startOf(items.begin);
        const Ticks pass = startOf(items.end) - start;
        if (items.end <= first || pass == 0)
            continue;
        if (position < start)
            break;
        if (repeat.count == Repeat::kForever || position < start + pass * repeat.count)
            return start + (position - start) % pass;
        position -= pass * (repeat.count - 1);
    }
    return std::min(position, m_starts.back());
}

ItemRange Timeline::selectionOf(SourceRange text) const {
    const auto count = [this](auto isBefore) -> std::size_t {
        return std::ranges::partition_point(m_items, isBefore, &MelodyItem::source) - m_items.begin();
    };
    return {count([&](SourceRange item) { return item.end <= text.begin; }),
            count([&](SourceRange item) { return item.begin < text.end; })};
}

SourceRange Timeline::sourceOf(ItemRange items) const {
    if (m_items.empty())
        return {};
    if (!items.empty())
        return {m_items[items.begin].source.begin, m_items[items.end - 1].source.end};
    const std::size_t place =
        items.begin == 0 ? m_items[0].source.begin : m_items[items.begin - 1].source.end;
    return {place, place};
}

int guessBeatsPerBar(const Timeline& timeline) {
    const auto cutsNotes = [&timeline](int beats) {
        const Ticks bar = Ticks{beats} * kTicksPerBeat;
        for (std::size_t i = 0; i < timeline.size(); ++i)
            if (timeline.noteAt(i) && timeline.startOf(i) / bar != (timeline.startOf(i + 1) - 1) / bar)
                return true;
        return false;
    };
    return cutsNotes(kDefaultBeatsPerBar) && !cutsNotes(3) ? 3 : kDefaultBeatsPerBar;
}

}  // namespace ems::melody
