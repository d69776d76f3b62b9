#include "core/content/melody/timeline.h"

#include <algorithm>

namespace ems::melody {

Timeline::Timeline(const Tune& tune) {
    for (const Block& block : tune.blocks) {
        if (block.repeat)
            m_passages.push_back({{size(), size() + block.items.size()}, *block.repeat});
        for (const Item& item : block.items) {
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

std::optional<Passage> Timeline::passageAround(Selection items) const {
    for (const Passage& passage : m_passages) {
        const Selection all = passage.items;
        if (items.begin >= all.begin && items.end <= all.end && items.end > all.begin &&
            items.begin < all.end)
            return passage;
    }
    return std::nullopt;
}

std::size_t Timeline::firstUnheard() const {
    for (const Passage& passage : m_passages)
        if (passage.repeat.count == Repeat::kForEver)
            return passage.items.end;
    return size();
}

std::optional<Ticks> Timeline::playedLength() const {
    Ticks length = m_starts.back();
    for (const auto& [items, repeat] : m_passages) {
        if (repeat.count == Repeat::kForEver)
            return std::nullopt;
        length += (startOf(items.end) - startOf(items.begin)) * (repeat.count - 1);
    }
    return length;
}

Ticks Timeline::positionAfter(std::size_t first, Ticks elapsed) const {
    Ticks position = startOf(first) + elapsed;
    for (const auto& [items, repeat] : m_passages) {
        const Ticks start = startOf(items.begin);
        const Ticks pass = startOf(items.end) - start;
        if (items.end <= first || pass == 0)
            continue;
        if (position < start)
            break;
        if (repeat.count == Repeat::kForEver || position < start + pass * repeat.count)
            return start + (position - start) % pass;
        position -= pass * (repeat.count - 1);
    }
    return std::min(position, m_starts.back());
}

Selection Timeline::selectionOf(Source text) const {
    const auto count = [this](auto isBefore) -> std::size_t {
        return std::ranges::partition_point(m_items, isBefore, &Item::source) - m_items.begin();
    };
    return {count([&](Source item) { return item.end <= text.begin; }),
            count([&](Source item) { return item.begin < text.end; })};
}

Source Timeline::sourceOf(Selection items) const {
    if (m_items.empty())
        return {};
    if (!items.empty())
        return {m_items[items.begin].source.begin, m_items[items.end - 1].source.end};
    const std::size_t place =
        items.begin == 0 ? m_items[0].source.begin : m_items[items.begin - 1].source.end;
    return {place, place};
}

}  // namespace ems::melody
