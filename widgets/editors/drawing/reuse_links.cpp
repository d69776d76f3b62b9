#include "widgets/editors/drawing/reuse_links.h"

#include "core/media/vector/painting/geometry.h"
#include "widgets/editors/drawing/element_transform.h"

namespace ems::ui::drawing_editor {

namespace {

using ReuseCounts = std::map<wvg::ElementId, int>;

void countReuse(const wvg::WvgElement& element, ReuseCounts& counts) {
    if (const auto* reuse = std::get_if<wvg::Reuse>(&element.content))
        ++counts[reuse->target];
}

ReuseCounts reuseCountsOf(const wvg::WvgDrawing& drawing) {
    ReuseCounts counts;
    wvg::forEachElement(drawing, [&](const wvg::WvgElement& element) { countReuse(element, counts); });
    return counts;
}

/// Whether a part of `hidden` was reused before, and no reuse outside of it is left.
bool hasLostItsUse(const wvg::WvgElement& hidden, const ReuseCounts& before, const ReuseCounts& now) {
    const std::span one(&hidden, 1);
    ReuseCounts inside;
    wvg::forEachIn(one, [&](const wvg::WvgElement& part) { countReuse(part, inside); });
    bool wasUsed = false;
    bool isUsed = false;
    wvg::forEachIn(one, [&](const wvg::WvgElement& part) {
        wasUsed |= before.contains(part.id);
        isUsed |= now.contains(part.id) && now.at(part.id) > inside[part.id];
    });
    return wasUsed && !isUsed;
}

/// Returns how many it removed.
std::size_t removeUnusedHidden(DrawingElements& elements, const ReuseCounts& before, const ReuseCounts& now) {
    std::size_t removed = std::erase_if(elements, [&](const wvg::WvgElement& element) {
        return !isSelectable(element) && hasLostItsUse(element, before, now);
    });
    for (wvg::WvgElement& element : elements)
        if (auto* group = std::get_if<wvg::Group>(&element.content))
            removed += removeUnusedHidden(group->elements, before, now);
    return removed;
}

/// Visits the elements in stream order and repairs each reuse.
class ReuseRepairer {
public:
    ReuseRepairer(const wvg::WvgDrawing& before, const wvg::WvgDrawing& after, ElementIdSet followed)
        : m_old(wvg::elementsById(before)), m_followed(std::move(followed)),
          m_next(std::max(wvg::unusedId(before), wvg::unusedId(after))) {}

    void repair(wvg::Page& page) {
        for (wvg::WvgElement& element : std::exchange(page.elements, {})) {
            repair(element);
            m_unchangedInCurrent.clear();
            std::ranges::move(std::exchange(m_hidden, {}), std::back_inserter(page.elements));
            page.elements.push_back(std::move(element));
        }
    }

private:
    /// Returns whether `element` holds a reuse that follows its target, and so may look different.
    bool repair(wvg::WvgElement& element) {
        const auto old = m_old.find(element.id);
        const bool unchanged = old != m_old.end() && old->second->content == element.content;
        bool follows = false;
        if (auto* group = std::get_if<wvg::Group>(&element.content)) {
            for (wvg::WvgElement& member : group->elements)
                follows |= repair(member);
        } else if (const auto* reuse = std::get_if<wvg::Reuse>(&element.content)) {
            follows = m_hiddenDepth == 0 && m_followed.contains(reuse->target) &&
                      !m_unchanged.contains(reuse->target);
            if (!follows)
                relink(element);
        }
        if (unchanged && !follows) {
            m_unchanged.insert(element.id);
            m_unchangedInCurrent.insert(element.id);
        }
        return follows;
    }

    void relink(wvg::WvgElement& element) {
        auto& reuse = std::get<wvg::Reuse>(element.content);
        const auto old = m_old.find(reuse.target);
        if (old == m_old.end())
            return;
        // A hidden group is written before the top-level element that needs it, so it cannot refer into that.
        if (m_unchanged.contains(reuse.target) &&
            (m_hiddenDepth == 0 || !m_unchangedInCurrent.contains(reuse.target)))
            return;
        if (reuse.array == wvg::ReuseArray{} && std::holds_alternative<wvg::Shape>(old->second->content))
            element.content = copiesOf(reuse, *old->second).front().content;
        else
            reuse.target = hiddenCopyFor(*old->second);
    }

    wvg::ElementId hiddenCopyFor(const wvg::WvgElement& target) {
        if (const auto made = m_hiddenCopies.find(target.id); made != m_hiddenCopies.end())
            return made->second;
        wvg::WvgElement copy = copyWithoutIds({target.content});
        ++m_hiddenDepth;
        repair(copy);
        --m_hiddenDepth;
        copy.id = m_next++;
        m_hiddenCopies[target.id] = copy.id;
        m_hidden.push_back({wvg::Group{.elements = {std::move(copy)}, .shown = false}});
        return m_hiddenCopies[target.id];
    }

    std::map<wvg::ElementId, const wvg::WvgElement*> m_old;
    ElementIdSet m_followed;
    wvg::ElementId m_next;
    ElementIdSet m_unchanged;           ///< The unchanged elements visited so far.
    ElementIdSet m_unchangedInCurrent;  ///< Those of them inside the current top-level element.
    int m_hiddenDepth = 0;
    std::map<wvg::ElementId, wvg::ElementId> m_hiddenCopies;
    DrawingElements m_hidden;
};

}  // namespace

DrawingElements copiesOf(const wvg::Reuse& reuse, const wvg::WvgElement& target) {
    wvg::WvgElement first = copyWithoutIds({target.content});
    if (auto* group = std::get_if<wvg::Group>(&first.content))
        group->shown = true;
    applyStyleOverride(first, reuse.style);
    transformElement(first, drawing::toQt(reuse.transform),
                     drawing::toQt(reuse.transform.center.value_or(wvg::Point{})));
    DrawingElements copies;
    const auto& [columns, rows, width, height] = reuse.array;
    for (int cell = 0; cell < columns * rows; ++cell) {
        const auto [row, column] = std::div(cell, columns);
        transformElement(copies.emplace_back(first),
                         QTransform::fromTranslate(column * width / columns, row * height / rows), {});
    }
    return copies;
}

void repairReuseLinks(const wvg::WvgDrawing& before, wvg::WvgDrawing& after, ElementIdSet followed) {
    const ReuseCounts used = reuseCountsOf(before);
    if (used.empty())
        return;
    ReuseRepairer repairer(before, after, std::move(followed));
    for (wvg::Page& page : after.pages)
        repairer.repair(page);

    // One hidden group may have been the last user of another.
    for (std::size_t removed = 1; removed > 0;) {
        const ReuseCounts stillUsed = reuseCountsOf(after);
        removed = 0;
        for (wvg::Page& page : after.pages)
            removed += removeUnusedHidden(page.elements, used, stillUsed);
    }
}

}  // namespace ems::ui::drawing_editor
