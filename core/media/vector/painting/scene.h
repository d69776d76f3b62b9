#pragma once

#include "core/media/vector/painting/geometry.h"
#include "core/media/vector/painting/timing.h"

#include <functional>

namespace ems::drawing {

/// One shape as it shows: a reuse yields many of these.
struct PlacedShape {
    const wvg::Shape& shape;
    wvg::Style style;      ///< After overrides and colour animations.
    QTransform transform;  ///< From the shape's own numbers to the picture.
};

wvg::Override outermostOf(const wvg::Override& outer, const wvg::Override& inner);

/// The transform of each copy that a reuse paints.
std::vector<QTransform> copiesOf(const wvg::Reuse& reuse);

/// A drawing at one moment, with its groups, reuse and animations worked out. It refers to the drawing, which
/// must outlive it unchanged, as must the elements given to it be the drawing's own.
class Scene {
public:
    explicit Scene(const wvg::Drawing& drawing, Moment moment = {});

    /// Returns whether to go on.
    using Visit = std::function<bool(const PlacedShape&)>;

    /// Visits what shows, in paint order. False if `visit` or a limit cut it short.
    bool forEachShape(const Visit& visit) const;

    /// Likewise for one element, at any depth and on any page.
    bool forEachShape(const wvg::Element& element, const Visit& visit) const;

    /// The outlines of all that the element shows, in the picture's units.
    QPainterPath outlineOf(const wvg::Element& element) const;

    /// The topmost of the page's own elements whose fill covers `point`, or whose line is within `reach`.
    const wvg::Element* elementAt(QPointF point, double reach) const;

    /// That of a group's first shape or a reuse's first copy, after the element's own transform.
    QPointF referencePointOf(const wvg::Element& element) const;

    struct Home {
        const wvg::Element* element = nullptr;
        std::size_t page = 0;
    };

    /// Null if no element has that id.
    const Home* targetOf(const wvg::Reuse& reuse) const;

private:
    class Walk;

    const wvg::Drawing& m_drawing;
    Moment m_moment;
    std::map<wvg::ElementId, Home> m_named;
};

}  // namespace ems::drawing
