#pragma once

#include "core/media/vector/painting/geometry.h"
#include "core/media/vector/painting/timing.h"

#include <functional>

namespace ems::drawing {

/// One shape as it is painted. A reuse element yields many of these.
struct PlacedShape {
    const wvg::Shape& shape;
    wvg::ShapeStyle style;  ///< After overrides and colour animations.
    QTransform transform;   ///< From the shape's coordinates to the picture's.
};

wvg::StyleOverride mergeOverrides(const wvg::StyleOverride& outer, const wvg::StyleOverride& inner);

/// The transform of each copy that a reuse paints.
std::vector<QTransform> copiesOf(const wvg::Reuse& reuse);

/// A drawing at one playback position, with its groups, reuse elements and animations resolved. The drawing
/// must outlive the scene and stay unchanged. Elements passed to the scene must belong to that drawing.
class DrawingScene {
public:
    explicit DrawingScene(const wvg::WvgDrawing& drawing, PlaybackPosition position = {});

    /// Returns whether to go on.
    using Visitor = std::function<bool(const PlacedShape&)>;

    /// Visits the visible shapes in paint order. Returns false if `visit` or a limit stopped it early.
    bool forEachShape(const Visitor& visit) const;

    /// Likewise for one element, at any depth and on any page.
    bool forEachShape(const wvg::WvgElement& element, const Visitor& visit) const;

    /// The outlines of all that the element shows, in the picture's units.
    QPainterPath outlineOf(const wvg::WvgElement& element) const;

    /// The topmost top-level element of the page whose fill covers `point`, or whose line is within
    /// `tolerance`.
    const wvg::WvgElement* elementAt(QPointF point, double tolerance) const;

    /// The reference point of a group's first shape or a reuse's first copy, after the element's own
    /// transform.
    QPointF referencePointOf(const wvg::WvgElement& element) const;

    struct ElementLocation {
        const wvg::WvgElement* element = nullptr;
        std::size_t page = 0;
    };

    /// Null if no element has that id.
    const ElementLocation* targetOf(const wvg::Reuse& reuse) const;

private:
    class Walk;

    const wvg::WvgDrawing& m_drawing;
    PlaybackPosition m_position;
    std::map<wvg::ElementId, ElementLocation> m_byId;
};

}  // namespace ems::drawing
