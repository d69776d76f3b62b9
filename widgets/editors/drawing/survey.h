#pragma once

#include "core/media/vector/painting/scene.h"
#include "widgets/editors/drawing/sheet.h"

namespace ems::ui::sketch {

/// Without its animations: each element where it was drawn, and visible.
wvg::Drawing atRest(wvg::Drawing drawing);

/// Where the elements of a sheet's page lie when they are at rest.
class Survey {
public:
    explicit Survey(const Sheet& sheet);
    Q_DISABLE_COPY_MOVE(Survey)

    /// What can be selected, from the bottom up.
    const std::vector<wvg::ElementId>& ids() const { return m_ids; }

    const QPainterPath& outlineOf(wvg::ElementId id) const;
    QRectF boundsOf(const Ids& ids) const;
    /// What they turn about. A lone star would wobble about the middle of its bounds, so a shape gives its
    /// centre.
    QPointF pivotOf(const Ids& ids) const;

    /// That of the first shape that it paints.
    std::optional<wvg::Style> styleOf(wvg::ElementId id) const;

    std::optional<wvg::ElementId> elementAt(QPointF point, double reach) const;
    Ids within(const QRectF& area) const;

    /// The nearest point of a line, or centre of a shape.
    std::optional<QPointF> anchorNear(QPointF point, double reach) const;

private:
    wvg::Drawing m_still;
    drawing::Scene m_scene;
    std::vector<wvg::ElementId> m_ids;
    std::map<wvg::ElementId, const wvg::Element*> m_elements;
    mutable std::map<wvg::ElementId, QPainterPath> m_outlines;
};

}  // namespace ems::ui::sketch
