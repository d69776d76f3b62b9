#include "core/document/steps/drawing_steps.h"

#include "core/content/wvg/scope.h"

#include <algorithm>

namespace ems::ui {

namespace {

const Field* childNamed(const Field& parent, std::string_view name) {
    const auto found =
        std::ranges::find(parent.children, name, [](const Field& child) { return child.spec->name; });
    return found == parent.children.end() ? nullptr : &*found;
}

/// Returns whether the element `current` is among those that are left.
bool keepElementsUpTo(std::vector<wvg::WvgElement>& elements, std::size_t last, std::size_t current) {
    bool holdsCurrent = false;
    for (wvg::WvgElement& element : elements) {
        element.animations.clear();
        auto* group = std::get_if<wvg::Group>(&element.content);
        const bool within = group && keepElementsUpTo(group->elements, last, current);
        if (within)
            group->shown = true;
        holdsCurrent = holdsCurrent || within || element.id == current;
    }
    std::erase_if(elements, [last](const wvg::WvgElement& element) { return element.id > last; });
    return holdsCurrent;
}

Phrase explainShape(const wvg::Shape& shape) {
    if (const auto* path = std::get_if<wvg::Path>(&shape.geometry)) {
        const auto controls = std::ranges::count(path->nodes, false, &wvg::PathNode::onCurve);
        return controls == 0
                   ? sayN("Steps", "It is drawn through %n point(s) of the grid.")(path->nodes.size())
                   : sayN("Steps",
                          "It has %n point(s), and the hollow ones only pull the curve towards them.")(
                         path->nodes.size());
    }
    return std::holds_alternative<wvg::TextShape>(shape.geometry)
               ? say("Steps", "One point gives its top left corner, and its characters follow.")()
               : say("Steps", "One point gives its centre, and its size follows.")();
}

}  // namespace

DrawingSteps::DrawingSteps(const MessageSnapshot& snapshot, std::size_t position) {
    // In the PDUs the fields are cut at each segment, so the same reader records them once more in one piece.
    const ObjectDataOrigin& data =
        *std::ranges::find(snapshot.decoded->objectData, position, &ObjectDataOrigin::position);
    m_read = wvg::readDrawing(data.octets, &m_fields);
    std::erase_if(m_fields, [](const Field& each) {
        return each.role == FieldRole::Padding || each.role == FieldRole::Unread;
    });
    for (const Field& each : m_fields)
        addStep(placesOf(data.mappings, each.range));
    if (m_read.drawing)
        m_elements = wvg::elementsById(*m_read.drawing);
}

const wvg::WvgElement* DrawingSteps::element(std::size_t step) const {
    const auto found = m_elements.find(static_cast<wvg::ElementId>(step));
    return found == m_elements.end() ? nullptr : found->second;
}

wvg::WvgDrawing DrawingSteps::drawingUpTo(std::size_t last, std::size_t step) const {
    wvg::WvgDrawing partial = m_read.drawing.value_or(wvg::WvgDrawing{});
    const std::size_t frames = std::ranges::count(std::span(m_fields).first(step + 1), "frame",
                                                  [](const Field& each) { return each.spec->name; });
    partial.pages.resize(std::min(partial.pages.size(), frames + 1));
    for (wvg::Page& page : partial.pages)
        keepElementsUpTo(page.elements, last, step);
    return partial;
}

std::vector<Phrase> DrawingSteps::explain(std::size_t step) const {
    const Field& own = m_fields[step];
    std::vector<Phrase> sentences;
    if (step == 0) {
        sentences.push_back(explainHeader());
    } else {
        const Field* kind = childNamed(own, "shape-kind");
        sentences.push_back(sayN("Steps", "Element %1 takes %n bit(s): %2.")(
            own.range.bits, step - 1, kind ? kind->meaning : own.spec->title()));
    }
    const bool last = step + 1 == count();
    const auto fault = std::ranges::find_if(m_read.problems, [&](const Problem& each) {
        return each.place.bits && each.place.bits->bit >= own.range.bit &&
               (last || each.place.bits->bit < own.range.end());
    });
    if (fault != m_read.problems.end())
        sentences.push_back(fault->cause);
    else if (auto more = explainElement(step))
        sentences.push_back(std::move(*more));
    return sentences;
}

Phrase DrawingSteps::explainHeader() const {
    if (!m_read.drawing || !m_read.drawing->grid)
        return say("Steps", "The header cannot be read, so nothing is drawn.")();
    const auto lines = [](const wvg::Grid& grid) {
        if (const auto* flat = std::get_if<wvg::FlatGrid>(&grid))
            return std::pair(flat->width + 1, flat->height + 1);
        const auto& compact = std::get<wvg::CompactGrid>(grid);
        return std::pair(compact.x.steps() + 1, compact.y.steps() + 1);
    };
    const auto [across, down] = lines(*m_read.drawing->grid);
    return sayN("Steps",
                "The header takes %n bit(s). It lays a grid of %1 by %2 lines over the drawing, whose "
                "size in pixels is left to the handset.")(m_fields.front().range.bits, across, down);
}

std::optional<Phrase> DrawingSteps::explainElement(std::size_t step) const {
    if (const wvg::WvgElement* own = element(step)) {
        if (const auto* shape = std::get_if<wvg::Shape>(&own->content))
            return explainShape(*shape);
        if (const auto* reuse = std::get_if<wvg::Reuse>(&own->content))
            return sayN("Steps", "It paints element %1 again, %n time(s), without sending its points again.")(
                reuse->array.columns * reuse->array.rows, reuse->target - 1);
        if (const auto* group = std::get_if<wvg::Group>(&own->content))
            return group->shown
                       ? say("Steps", "The elements that follow belong together, until the group ends.")()
                       : say("Steps",
                             "The group is hidden: its elements are painted only where it is reused.")();
    }
    const std::string_view name = m_fields[step].spec->name;
    if (name == "group")
        return say("Steps", "The group ends here.")();
    if (name == "frame")
        return say("Steps", "A new page begins.")();
    if (name == "animation")
        return say("Steps", "It moves or changes another element, which is shown here at rest.")();
    if (name == "local-envelope")
        return say("Steps", "It starts or ends a small grid, on which points take fewer bits.")();
    return std::nullopt;
}

}  // namespace ems::ui
