#include "widgets/editors/drawing/arrange.h"

#include "core/media/vector/painting/scene.h"
#include "widgets/editors/drawing/motions.h"
#include "widgets/editors/drawing/reshape.h"
#include "widgets/editors/drawing/reuse_links.h"

namespace ems::ui::sketch {

namespace {

/// Moves each selected element in the range past the nearest selectable one before it.
template <typename Iterator>
void stepTowardsStart(const Sheet& sheet, const Iterator& begin, const Iterator& end) {
    Iterator passed = end;
    for (Iterator at = begin; at != end; ++at) {
        if (!sheet.isSelected(*at))
            passed = isSelectable(*at) ? at : passed;
        else if (passed != end)
            passed = std::rotate(passed, at, std::next(at));
    }
}

Elements piecesOf(const wvg::Element& whole, const wvg::Drawing& drawing) {
    Elements pieces;
    const QPointF reference = drawing::Scene(drawing).referencePointOf(whole);
    if (const auto* group = std::get_if<wvg::Group>(&whole.content)) {
        pieces = group->elements;
        const QTransform own = drawing::toQt(group->transform);
        for (wvg::Element& piece : pieces)
            reshape(piece, own, own.inverted().map(reference));
    } else {
        const auto& reuse = std::get<wvg::Reuse>(whole.content);
        pieces = copiesOf(reuse, *wvg::elementsById(drawing).at(reuse.target));
    }
    std::vector<wvg::Animation> shared = whole.animations;
    for (wvg::Animation& animation : shared) {
        wvg::Motion& motion = motionIn(animation);
        if (motion.fullTurn && !motion.begin.centre && !motion.end.centre)
            motion.begin.centre = motion.end.centre = drawing::toWvg(reference);
    }
    for (wvg::Element& piece : pieces)
        if (isSelectable(piece))
            piece.animations.insert(piece.animations.begin(), shared.begin(), shared.end());
    return pieces;
}

void renumber(Sheet& sheet, wvg::ElementId offset) {
    wvg::forEachElement(sheet.drawing, [&](wvg::Element& element) {
        element.id += element.id == 0 ? 0 : offset;
        if (auto* reuse = std::get_if<wvg::Reuse>(&element.content))
            reuse->target += offset;
    });
    for (const wvg::ElementId id : std::exchange(sheet.selection, {}))
        sheet.selection.insert(id + offset);
}

/// A stream names a background only where it changes, so `change` works on pages that each have their own.
void changePages(Sheet& sheet, const std::function<void(std::vector<wvg::Page>&)>& change) {
    std::vector<wvg::Page>& pages = sheet.drawing.pages;
    for (wvg::Colour colour = sheet.drawing.background; wvg::Page & page : pages) {
        colour = page.background.value_or(colour);
        page.background = colour;
    }
    change(pages);
    sheet.drawing.background = pages.front().background.value();
    pages.front().keepsPrevious = false;
    for (wvg::Colour colour = sheet.drawing.background; wvg::Page & page : pages)
        if (std::exchange(colour, page.background.value()) == page.background)
            page.background.reset();
}

}  // namespace

void reshapeSelection(Sheet& sheet, const QTransform& change, QPointF near) {
    for (wvg::Element* element : sheet.selected())
        reshape(*element, change, near);
}

void reorder(Sheet& sheet, Order order) {
    Elements& elements = sheet.elements();
    switch (order) {
    case Order::Forward: stepTowardsStart(sheet, elements.rbegin(), elements.rend()); break;
    case Order::Backward: stepTowardsStart(sheet, elements.begin(), elements.end()); break;
    case Order::Front:
    case Order::Back:
        std::ranges::stable_partition(elements, [&](const wvg::Element& element) {
            return sheet.isSelected(element) == (order == Order::Back);
        });
    }
}

void groupSelection(Sheet& sheet) {
    const auto selected = sheet.selected();
    if (selected.empty())
        return;
    const wvg::ElementId id = wvg::unusedId(sheet.drawing);
    wvg::Group group;
    for (const wvg::Element* member : selected)
        group.elements.push_back(*member);
    *selected.back() = {std::move(group), id};
    removeSelection(sheet);
    sheet.selection = {id};
}

bool comesApart(const wvg::Element& element) {
    return std::holds_alternative<wvg::Group>(element.content) ||
           std::holds_alternative<wvg::Reuse>(element.content);
}

void ungroupSelection(Sheet& sheet) {
    wvg::ElementId next = wvg::unusedId(sheet.drawing);
    Elements result;
    for (const wvg::Element& element : sheet.elements()) {
        if (!sheet.isSelected(element) || !comesApart(element)) {
            result.push_back(element);
            continue;
        }
        for (wvg::Element& piece : piecesOf(element, sheet.drawing)) {
            piece.id = piece.id == 0 ? next++ : piece.id;
            sheet.selection.insert(piece.id);
            result.push_back(std::move(piece));
        }
    }
    sheet.elements() = std::move(result);
}

void removeSelection(Sheet& sheet) {
    std::erase_if(sheet.elements(), [&](const wvg::Element& element) { return sheet.isSelected(element); });
}

void addCopies(Sheet& sheet, Sheet source, QPointF shift) {
    if (const auto kind = animationKindOf(sheet.drawing))
        convertAnimations(source.drawing, *kind);
    renumber(source, wvg::unusedId(sheet.drawing));
    const double scale =
        std::min(sheet.drawing.height / source.drawing.height, sheet.drawing.width / source.drawing.width);
    Sheet copies{.selection = source.selection};
    for (const wvg::Element* element : source.selected())
        copies.elements().push_back(*element);
    reshapeSelection(copies, QTransform::fromTranslate(shift.x(), shift.y()).scale(scale, scale), {});
    mendReuse(source.drawing, copies.drawing);
    std::ranges::move(copies.elements(), std::back_inserter(sheet.elements()));
    sheet.selection = copies.selection;
}

void addPage(Sheet& sheet) {
    changePages(sheet, [&](auto& pages) {
        pages.insert(pages.begin() + static_cast<std::ptrdiff_t>(sheet.page) + 1,
                     {.background = pages[sheet.page].background});
    });
    ++sheet.page;
}

void duplicatePage(Sheet& sheet) {
    addPage(sheet);
    const wvg::Page& original = sheet.drawing.pages[sheet.page - 1];
    sheet.drawing.pages[sheet.page].keepsPrevious = original.keepsPrevious;
    for (const wvg::Element& element : original.elements)
        if (isSelectable(element))
            sheet.elements().push_back(namelessCopy(element));
}

void removePage(Sheet& sheet) {
    changePages(sheet,
                [&](auto& pages) { pages.erase(pages.begin() + static_cast<std::ptrdiff_t>(sheet.page)); });
    sheet.page = std::min(sheet.page, sheet.drawing.pages.size() - 1);
}

void movePage(Sheet& sheet, int by) {
    changePages(sheet, [&](auto& pages) { std::swap(pages[sheet.page], pages[sheet.page + by]); });
    sheet.page += by;
}

void setPageBackground(Sheet& sheet, wvg::Colour colour) {
    changePages(sheet, [&](auto& pages) { pages[sheet.page].background = colour; });
}

}  // namespace ems::ui::sketch
