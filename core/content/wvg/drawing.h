#pragma once

#include "core/base/bytes/bytes.h"
#include "core/content/wvg/animation.h"

#include <map>

/// What a Wireless Vector Graphics drawing means (TS 23.040 annex G), apart from how it is coded.
///
/// Build one from any real numbers and give it to encode() (rounding.h). shape.h defines the units.
namespace ems::wvg {

/// Identifies an element as the target of a Reuse. Unique within the drawing, except for 0, which means no
/// id.
using ElementId = std::uint32_t;

struct WvgElement;

struct Group {
    std::vector<WvgElement> elements;
    Transform transform;
    bool shown = true;  ///< If not, it is painted only where it is reused.
    bool operator==(const Group&) const = default;
};

/// Copies in rows and columns, along the picture's axes and after the reuse's transform. The copy in column c
/// and row r is moved by (c width / columns, r height / rows).
struct ReuseArray {
    int columns = 1;    ///< 1 to 16.
    int rows = 1;       ///< 1 to 16.
    double width = 0;   ///< 0 with one column.
    double height = 0;  ///< 0 with one row.
    bool operator==(const ReuseArray&) const = default;
};

/// Replaces parts of the ShapeStyle of every shape that a reuse paints. The outermost override wins.
struct StyleOverride {
    std::optional<LineType> type;
    std::optional<LineWidth> width;
    std::optional<Color> line;
    std::optional<bool> filled;
    std::optional<Color> fill;
    bool operator==(const StyleOverride&) const = default;
};

/// Paints another element again, with `transform` on top of that element's own. The groups around the target,
/// its own animations and its own `shown` are ignored; those of the elements within it are not.
struct Reuse {
    ElementId target = 0;  ///< A shape, group or reuse that ends before this one, on any page.
    Transform transform;
    ReuseArray array;
    StyleOverride style;
    bool operator==(const Reuse&) const = default;
};

/// No type is defined, so it paints nothing (G.2.11).
struct ExtendedElement {
    std::uint8_t type = 0;
    Bytes payload;
    bool operator==(const ExtendedElement&) const = default;
};

struct WvgElement {
    std::variant<Shape, Group, Reuse, ExtendedElement> content;
    ElementId id = 0;
    /// All apply at once, the first outermost; the element shows only while each of them shows it.
    std::vector<ElementAnimation> animations;
    /// The local grid that this element had in a stream. The element's numbers are still in drawing units, so
    /// only the writer uses this. Rounding clears it if the element no longer fits.
    std::optional<LocalEnvelope> envelope;
    bool operator==(const WvgElement&) const = default;
};

/// A "frame" (G.2.9): it stays until the user asks for the next. Later elements are painted over earlier
/// ones.
struct Page {
    std::vector<WvgElement> elements;
    bool keepsPrevious = false;       ///< What the page before showed stays under this one's elements.
    std::optional<Color> background;  ///< From this page on, under kept content too. Not on the first page.
    bool operator==(const Page&) const = default;
};

struct TimeStamp {
    int year = 2000;  ///< -4096 to 4095.
    int month = 1;
    int day = 1;
    int hour = 0;
    int minute = 0;
    int second = 0;
    bool operator==(const TimeStamp&) const = default;
};

struct GeneralInfo {
    std::u16string author;  ///< At most 255 characters.
    std::u16string title;   ///< Likewise.
    std::optional<TimeStamp> time;
    bool operator==(const GeneralInfo&) const = default;
};

enum class DrawingSize : std::uint8_t {
    /// A glyph in a line of text (G.5): one page of at most 127 open paths in the default ShapeStyle, painted
    /// in the text's colour with no background. It is square or wide, and on a CompactGrid.
    Character,
    Standard,
};

struct WvgDrawing {
    DrawingSize size = DrawingSize::Standard;
    /// The picture, to which painting is clipped. Only the ratio is sent: a stream has no size in pixels.
    /// Read from a stream, a unit is one step of a flat grid, or one even step along X of a compact one.
    double width = 100;
    double height = 100;
    Color background = kWhite;
    GeneralInfo info;
    std::vector<Page> pages{Page{}};  ///< At least one.
    /// A grid on which the whole drawing lies, set by reading and by rounding. The writer starts its search
    /// with it; without one it uses a step of one drawing unit.
    std::optional<Grid> grid;
    bool operator==(const WvgDrawing&) const = default;
};

/// Calls `visit` for each element in paint order, a group before its members. Reuse is not followed.
template <typename Elements, typename Visit>
void forEachIn(Elements& elements, const Visit& visit) {
    for (auto& element : elements) {
        visit(element);
        if (auto* group = std::get_if<Group>(&element.content))
            forEachIn(group->elements, visit);
    }
}

/// Likewise for all pages of a drawing, const or not.
template <typename AnyDrawing, typename Visit>
void forEachElement(AnyDrawing& drawing, const Visit& visit) {
    for (auto& page : drawing.pages)
        forEachIn(page.elements, visit);
}

/// The elements that have an id. The pointers are valid until the drawing changes.
std::map<ElementId, const WvgElement*> elementsById(const WvgDrawing& drawing);

/// An id that no element has yet.
ElementId unusedId(const WvgDrawing& drawing);

bool isAnimated(const WvgDrawing& drawing);

ShapeStyle overridden(ShapeStyle style, const StyleOverride& by);

}  // namespace ems::wvg
