#pragma once

#include "core/media/vector/painting/scene.h"
#include "widgets/editors/drawing/drawing_state.h"

namespace ems::ui::drawing_editor {

/// Returns the drawing without its animations: each element is visible, where it was drawn.
wvg::WvgDrawing withoutAnimations(wvg::WvgDrawing drawing);

/// Adds a last page that shows only the members of the group `id`, which has no transform. The other pages
/// stay, since a member may reuse what is on them.
wvg::WvgDrawing withPageForGroup(wvg::WvgDrawing drawing, wvg::ElementId id);

/// The outlines and bounds of DrawingState::elements(), ignoring animations.
class HitTestIndex {
public:
    explicit HitTestIndex(const DrawingState& state);
    Q_DISABLE_COPY_MOVE(HitTestIndex)

    /// What can be selected, from the bottom up.
    const std::vector<wvg::ElementId>& ids() const { return m_ids; }

    const QPainterPath& outlineOf(wvg::ElementId id) const;
    QRectF boundsOf(const ElementIdSet& ids) const;
    /// The centre of rotation. A single star or regular polygon uses its own centre, because it would wobble
    /// around the centre of its bounds.
    QPointF pivotOf(const ElementIdSet& ids) const;

    /// The style of the first shape that the element paints.
    std::optional<wvg::ShapeStyle> styleOf(wvg::ElementId id) const;

    std::optional<wvg::ElementId> elementAt(QPointF point, double tolerance) const;
    ElementIdSet elementsWithin(const QRectF& area) const;

    /// The nearest on-curve point of a path, or centre of a shape, within `tolerance`.
    std::optional<QPointF> snapPointNear(QPointF point, double tolerance) const;

private:
    wvg::WvgDrawing m_staticDrawing;
    std::size_t m_page;
    drawing::DrawingScene m_scene;
    std::vector<wvg::ElementId> m_ids;
    std::map<wvg::ElementId, const wvg::WvgElement*> m_elements;
    mutable std::map<wvg::ElementId, QPainterPath> m_outlines;
};

}  // namespace ems::ui::drawing_editor
