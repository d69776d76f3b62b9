#include "widgets/editors/drawing/survey.h"

namespace ems::ui::sketch {

wvg::Drawing atRest(wvg::Drawing drawing) {
    wvg::forEachElement(drawing, [](wvg::Element& element) { element.animations.clear(); });
    return drawing;
}

Survey::Survey(const Sheet& sheet) : m_still(atRest(sheet.drawing)), m_scene(m_still, {.page = sheet.page}) {
    for (const wvg::Element& element : m_still.pages[sheet.page].elements) {
        if (isSelectable(element)) {
            m_ids.push_back(element.id);
            m_elements[element.id] = &element;
        }
    }
}

const QPainterPath& Survey::outlineOf(wvg::ElementId id) const {
    const auto [entry, fresh] = m_outlines.try_emplace(id);
    if (fresh)
        entry->second = m_scene.outlineOf(*m_elements.at(id));
    return entry->second;
}

QRectF Survey::boundsOf(const Ids& ids) const {
    QRectF bounds;
    for (const wvg::ElementId id : ids)
        bounds |= outlineOf(id).boundingRect();
    return bounds;
}

QPointF Survey::pivotOf(const Ids& ids) const {
    const wvg::Element* only = ids.size() == 1 ? m_elements.at(*ids.begin()) : nullptr;
    if (only && (geometryIf<wvg::Star>(*only) || geometryIf<wvg::RegularPolygon>(*only)))
        return m_scene.referencePointOf(*only);
    return boundsOf(ids).center();
}

std::optional<wvg::Style> Survey::styleOf(wvg::ElementId id) const {
    std::optional<wvg::Style> first;
    m_scene.forEachShape(*m_elements.at(id), [&](const drawing::PlacedShape& placed) {
        first = placed.style;
        return false;
    });
    return first;
}

std::optional<wvg::ElementId> Survey::elementAt(QPointF point, double reach) const {
    const wvg::Element* found = m_scene.elementAt(point, reach);
    return found ? std::optional(found->id) : std::nullopt;
}

Ids Survey::within(const QRectF& area) const {
    Ids inside;
    for (const wvg::ElementId id : m_ids) {
        const QRectF bounds = outlineOf(id).boundingRect();
        if (area.contains(bounds.topLeft()) && area.contains(bounds.bottomRight()))
            inside.insert(id);
    }
    return inside;
}

std::optional<QPointF> Survey::anchorNear(QPointF point, double reach) const {
    std::optional<QPointF> nearest;
    const auto consider = [&](wvg::Point anchor) {
        if (const double distance = drawing::lengthOf(drawing::toQt(anchor) - point); distance < reach) {
            reach = distance;
            nearest = drawing::toQt(anchor);
        }
    };
    for (const auto& [id, element] : m_elements) {
        if (const auto* path = geometryIf<wvg::Path>(*element)) {
            for (const wvg::Node& node : path->nodes)
                if (node.onCurve)
                    consider(node.at);
        } else if (const auto* shape = std::get_if<wvg::Shape>(&element->content)) {
            consider(wvg::referencePoint(shape->geometry));
        }
    }
    return nearest;
}

}  // namespace ems::ui::sketch
