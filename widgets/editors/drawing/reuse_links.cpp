#include "widgets/editors/drawing/reuse_links.h"

#include "core/media/vector/painting/geometry.h"
#include "widgets/editors/drawing/reshape.h"

namespace ems::ui::sketch {

namespace {

Ids targetsIn(const wvg::Drawing& drawing) {
    Ids targets;
    wvg::forEachElement(drawing, [&](const wvg::Element& element) {
        if (const auto* reuse = std::get_if<wvg::Reuse>(&element.content))
            targets.insert(reuse->target);
    });
    return targets;
}

bool holdsAnyOf(const wvg::Element& element, const Ids& ids) {
    bool found = false;
    const std::span one(&element, 1);
    wvg::forEachIn(one, [&](const wvg::Element& each) { found |= ids.contains(each.id); });
    return found;
}

/// Goes through a drawing in the order of its stream.
class LinkMender {
public:
    LinkMender(const wvg::Drawing& before, const wvg::Drawing& after)
        : m_old(wvg::elementsById(before)), m_next(std::max(wvg::unusedId(before), wvg::unusedId(after))) {}

    void mend(wvg::Page& page) {
        for (wvg::Element& element : std::exchange(page.elements, {})) {
            mend(element);
            m_open.clear();
            std::ranges::move(std::exchange(m_hidden, {}), std::back_inserter(page.elements));
            page.elements.push_back(std::move(element));
        }
    }

private:
    void mend(wvg::Element& element) {
        const auto old = m_old.find(element.id);
        const bool intact = old != m_old.end() && old->second->content == element.content;
        if (auto* group = std::get_if<wvg::Group>(&element.content)) {
            for (wvg::Element& member : group->elements)
                mend(member);
        } else if (std::holds_alternative<wvg::Reuse>(element.content)) {
            relink(element);
        }
        if (intact) {
            m_intact.insert(element.id);
            m_open.insert(element.id);
        }
    }

    void relink(wvg::Element& element) {
        auto& reuse = std::get<wvg::Reuse>(element.content);
        const auto old = m_old.find(reuse.target);
        if (old == m_old.end())
            return;
        // A hidden group is written before the whole of the page's element that needs it.
        if (m_intact.contains(reuse.target) && (m_hiding == 0 || !m_open.contains(reuse.target)))
            return;
        if (reuse.array == wvg::Array{} && std::holds_alternative<wvg::Shape>(old->second->content))
            element.content = copiesOf(reuse, *old->second).front().content;
        else
            reuse.target = standInFor(*old->second);
    }

    wvg::ElementId standInFor(const wvg::Element& target) {
        if (const auto made = m_standIns.find(target.id); made != m_standIns.end())
            return made->second;
        wvg::Element copy = namelessCopy({target.content});
        ++m_hiding;
        mend(copy);
        --m_hiding;
        copy.id = m_next++;
        m_standIns[target.id] = copy.id;
        m_hidden.push_back({wvg::Group{.elements = {std::move(copy)}, .shown = false}});
        return m_standIns[target.id];
    }

    std::map<wvg::ElementId, const wvg::Element*> m_old;
    wvg::ElementId m_next;
    Ids m_intact;  ///< Those passed so far that are as they were.
    Ids m_open;    ///< Those of them within the page's element that is being mended.
    int m_hiding = 0;
    std::map<wvg::ElementId, wvg::ElementId> m_standIns;
    Elements m_hidden;
};

}  // namespace

Elements copiesOf(const wvg::Reuse& reuse, const wvg::Element& target) {
    wvg::Element first = namelessCopy({target.content});
    if (auto* group = std::get_if<wvg::Group>(&first.content))
        group->shown = true;
    restyle(first, reuse.style);
    reshape(first, drawing::toQt(reuse.transform),
            drawing::toQt(reuse.transform.centre.value_or(wvg::Point{})));
    Elements copies;
    const auto& [columns, rows, width, height] = reuse.array;
    for (int cell = 0; cell < columns * rows; ++cell) {
        const auto [row, column] = std::div(cell, columns);
        reshape(copies.emplace_back(first),
                QTransform::fromTranslate(column * width / columns, row * height / rows), {});
    }
    return copies;
}

void mendReuse(const wvg::Drawing& before, wvg::Drawing& after) {
    const Ids used = targetsIn(before);
    if (used.empty())
        return;
    LinkMender mender(before, after);
    for (wvg::Page& page : after.pages)
        mender.mend(page);

    // One hidden group may have been the last user of another.
    for (std::size_t removed = 1; removed > 0;) {
        const Ids stillUsed = targetsIn(after);
        removed = 0;
        for (wvg::Page& page : after.pages)
            removed += std::erase_if(page.elements, [&](const wvg::Element& element) {
                return !isSelectable(element) && holdsAnyOf(element, used) && !holdsAnyOf(element, stillUsed);
            });
    }
}

}  // namespace ems::ui::sketch
