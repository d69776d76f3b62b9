#include "widgets/editors/drawing/open_group.h"

#include "core/media/vector/painting/scene.h"
#include "widgets/editors/drawing/arrange.h"
#include "widgets/editors/drawing/element_transform.h"
#include "widgets/editors/drawing/reuse_links.h"

namespace ems::ui::drawing_editor {

namespace {

/// Returns false if that only wraps the one member in the same transform again.
bool passTransformToMembers(wvg::Group& group, QPointF reference) {
    const QTransform own = drawing::toQt(group.transform);
    if (own.isIdentity())
        return true;
    DrawingElements members = group.elements;
    for (wvg::WvgElement& member : members)
        if (isSelectable(member))
            transformElement(member, own, own.inverted().map(reference));
    const auto* wrapper = members.size() == 1 ? std::get_if<wvg::Group>(&members.front().content) : nullptr;
    if (wrapper && wrapper->elements.size() == 1 &&
        wrapper->elements.front().content == group.elements.front().content)
        return false;
    group.elements = std::move(members);
    group.transform = {};
    return true;
}

/// Whether `reuse` paints a hidden group of this page just as it is, and nothing else paints that group.
bool hasOwnOriginal(const DrawingState& state, const wvg::Reuse& reuse) {
    const wvg::Group* original = state.groupOnPage(reuse.target);
    int uses = 0;
    wvg::forEachElement(state.drawing, [&](const wvg::WvgElement& element) {
        const auto* other = std::get_if<wvg::Reuse>(&element.content);
        uses += other && other->target == reuse.target ? 1 : 0;
    });
    return original && !original->shown && uses == 1 && reuse.style == wvg::StyleOverride{} &&
           drawing::toQt(original->transform).isIdentity() && drawing::toQt(reuse.transform).isIdentity();
}

/// A hidden group that holds what `reuse` paints in its first column and row.
wvg::Group originalFor(wvg::Reuse reuse, const wvg::WvgDrawing& drawing, QPointF reference) {
    reuse.array = {};
    DrawingElements first = copiesOf(reuse, *wvg::elementsById(drawing).at(reuse.target));
    auto* group = std::get_if<wvg::Group>(&first.front().content);
    if (group && passTransformToMembers(*group, reference))
        return {.elements = std::move(group->elements), .shown = false};
    return {.elements = std::move(first), .shown = false};
}

}  // namespace

bool hasMembersToEdit(const DrawingState& state) {
    const auto selected = state.selected();
    if (selected.size() != 1)
        return false;
    if (const auto* reuse = std::get_if<wvg::Reuse>(&selected.front()->content))
        return reuse->array != wvg::ReuseArray{} ||
               !std::holds_alternative<wvg::Shape>(
                   wvg::elementsById(state.drawing).at(reuse->target)->content);
    const auto* group = std::get_if<wvg::Group>(&selected.front()->content);
    return group && std::ranges::any_of(group->elements, isSelectable);
}

bool enterGroup(DrawingState& state) {
    wvg::WvgElement& element = *state.selected().front();
    const QPointF reference = drawing::DrawingScene(state.drawing).referencePointOf(element);
    wvg::ElementId opened = element.id;
    if (auto* group = std::get_if<wvg::Group>(&element.content)) {
        if (!passTransformToMembers(*group, reference))
            return false;
    } else if (auto& reuse = std::get<wvg::Reuse>(element.content); hasOwnOriginal(state, reuse)) {
        opened = reuse.target;
    } else {
        wvg::WvgElement original{originalFor(reuse, state.drawing, reference), wvg::unusedId(state.drawing)};
        reuse = {.target = original.id, .array = reuse.array};
        const wvg::ElementId user = std::exchange(opened, original.id);
        state.insertBefore(user, std::move(original));
    }
    state.openGroups.push_back(opened);
    state.selection.clear();
    return true;
}

void leaveGroup(DrawingState& state) {
    const wvg::ElementId left = state.openGroups.back();
    state.openGroups.pop_back();
    state.selection.clear();
    for (const wvg::WvgElement& element : state.elements()) {
        const auto* reuse = std::get_if<wvg::Reuse>(&element.content);
        if (isSelectable(element) && (element.id == left || (reuse && reuse->target == left))) {
            state.selection = {element.id};
            return;
        }
    }
}

void removeEmptyOpenGroups(DrawingState& state) {
    while (state.openGroup() && std::ranges::none_of(state.elements(), isSelectable)) {
        leaveGroup(state);
        removeSelection(state);
    }
}

}  // namespace ems::ui::drawing_editor
