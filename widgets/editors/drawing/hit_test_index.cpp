#include "widgets/editors/drawing/hit_test_index.h"

namespace ems::ui::drawing_editor {

wvg::WvgDrawing withoutAnimations(wvg::WvgDrawing drawing) {
    wvg::forEachElement(drawing, [](wvg::WvgElement& element) { element.animations.clear(); });
    return drawing;
}

wvg::WvgDrawing withPageForGroup(wvg::WvgDrawing drawing, wvg::ElementId id) {
    wvg::Page page;
    const auto elements = wvg::elementsById(drawing);
    if (const auto found = elements.find(id); found != elements.end())
        if (const auto* group = std::get_if<wvg::Group>(&found->second->content))
            page.elements = group->elements;
    drawing.pages.push_back(std::move(page));
    return drawing;
}

HitTestIndex::HitTestIndex(const DrawingState& state)
    : m_staticDrawing(withoutAnimations(
          state.openGroup() ? withPageForGroup(state.drawing, state.openGroups.back()) : state.drawing)),
      m_page(state.openGroup() ? state.drawing.pages.size() : state.page),
      m_scene(m_staticDrawing, {.page = m_page}) {
    for (const wvg::WvgElement& element : m_staticDrawing.pages[m_page].elements) {
        if (isSelectable(element)) {
            m_ids.push_back(element.id);
            m_elements[element.id] = &element;
        }
    }
}

const QPainterPath& HitTestIndex::outlineOf(wvg::ElementId id) const {
    const auto [entry, fresh] = m_outlines.try_emplace(id);
    if (fresh)
        entry->second = m_scene.outlineOf(*m_elements.at(id));
    return entry->second;
}

QRectF HitTestIndex::boundsOf(const ElementIdSet& ids) const {
    QRectF bounds;
    for (const wvg::ElementId id : ids)
        bounds |= outlineOf(id).boundingRect();
    return bounds;
}

QPointF HitTestIndex::pivotOf(const ElementIdSet& ids) const {
    const wvg::WvgElement* only = ids.size() == 1 ? m_elements.at(*ids.begin()) : nullptr;
    if (only && (geometryIf<wvg::Star>(*only) || geometryIf<wvg::RegularPolygon>(*only)))
        return m_scene.referencePointOf(*only);
    return boundsOf(ids).center();
}

std::optional<wvg::ShapeStyle> HitTestIndex::styleOf(wvg::ElementId id) const {
    std::optional<wvg::ShapeStyle> first;
    m_scene.forEachShape(*m_elements.at(id), [&](const drawing::PlacedShape& placed) {
        first = placed.style;
        return false;
    });
    return first;
}

std::optional<wvg::ElementId> HitTestIndex::elementAt(QPointF point, double tolerance) const {
    const wvg::WvgElement* found = m_scene.elementAt(point, tolerance);
    return found ? std::optional(found->id) : std::nullopt;
}

ElementIdSet HitTestIndex::elementsWithin(const QRectF& area) const {
    ElementIdSet inside;
    for (const wvg::ElementId id : m_ids) {
        const QRectF bounds = outlineOf(id).boundingRect();
        if (area.contains(bounds.topLeft()) && area.contains(bounds.bottomRight()))
            inside.insert(id);
    }
    return inside;
}

std::optional<QPointF> HitTestIndex::snapPointNear(QPointF point, double tolerance) const {
    std::optional<QPointF> nearest;
    const auto consider = [&](wvg::Point anchor) {
        if (const double distance = drawing::lengthOf(drawing::toQt(anchor) - point); distance < tolerance) {
            tolerance = distance;
            nearest = drawing::toQt(anchor);
        }
    };
    for (const auto& [id, element] : m_elements) {
        if (const auto* path = geometryIf<wvg::Path>(*element)) {
            for (const wvg::PathNode& node : path->nodes)
                if (node.onCurve)
                    consider(node.at);
        } else if (const auto* shape = std::get_if<wvg::Shape>(&element->content)) {
            consider(wvg::referencePoint(shape->geometry));
        }
    }
    return nearest;
}

}  // namespace ems::ui::drawing_editor
