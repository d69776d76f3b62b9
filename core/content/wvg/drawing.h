#pragma once

#include "core/base/bytes/bytes.h"
#include "core/content/wvg/animation.h"

#include <map>

/// What a Wireless Vector Graphics drawing means (TS 23.040 annex G), apart from how it is coded.
///
/// Build one from any real numbers and give it to encode() (rounding.h). shape.h defines the units.
namespace ems::wvg {

/// Names an element for a Reuse. Unique within the drawing, except that any number may have 0: no name.
using ElementId = std::uint32_t;

struct Element;

struct Group {
    std::vector<Element> elements;
    Transform transform;
    bool shown = true;  ///< If not, it is painted only where it is reused.
    bool operator==(const Group&) const = default;
};

/// Copies in rows and columns, along the picture's axes and after the reuse's transform. The copy in column c
/// and row r is moved by (c width / columns, r height / rows).
struct Array {
    int columns = 1;    ///< 1 to 16.
    int rows = 1;       ///< 1 to 16.
    double width = 0;   ///< 0 with one column.
    double height = 0;  ///< 0 with one row.
    bool operator==(const Array&) const = default;
};

/// Replaces parts of the Style of every shape that a reuse paints. The outermost one wins.
struct Override {
    std::optional<LineType> type;
    std::optional<LineWidth> width;
    std::optional<Colour> line;
    std::optional<bool> filled;
    std::optional<Colour> fill;
    bool operator==(const Override&) const = default;
};

/// Paints another element again, with `transform` on top of that element's own. The groups around the target,
/// its own animations and its own `shown` are ignored; those of the elements within it are not.
struct Reuse {
    ElementId target = 0;  ///< A shape, group or reuse that ends before this one, on any page.
    Transform transform;
    Array array;
    Override style;
    bool operator==(const Reuse&) const = default;
};

/// No type is defined, so it paints nothing (G.2.11).
struct Extended {
    std::uint8_t type = 0;
    Bytes payload;
    bool operator==(const Extended&) const = default;
};

struct Element {
    std::variant<Shape, Group, Reuse, Extended> content;
    ElementId id = 0;
    /// All apply at once, the first outermost; the element shows only while each of them shows it.
    std::vector<Animation> animations;
    /// The local grid on which a stream had this element. Its numbers are in the drawing's units all the
    /// same, so only the writer looks here. Rounding clears it if the element no longer fits.
    std::optional<LocalEnvelope> envelope;
    bool operator==(const Element&) const = default;
};

/// A "frame" (G.2.9): it stays until the user asks for the next. Later elements are painted over earlier
/// ones.
struct Page {
    std::vector<Element> elements;
    bool keepsPrevious = false;        ///< What the page before showed stays under this one's elements.
    std::optional<Colour> background;  ///< From this page on, under kept content too. Not on the first page.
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
    /// A glyph in a line of text (G.5): one page of at most 127 open paths in the default Style, painted in
    /// the
    /// text's colour with no background. It is square or wide, and on a CompactGrid.
    Character,
    Standard,
};

struct Drawing {
    DrawingSize size = DrawingSize::Standard;
    /// The picture, to which painting is clipped. Only the ratio is sent: a stream has no size in pixels.
    /// Read from a stream, a unit is one step of a flat grid, or one even step along X of a compact one.
    double width = 100;
    double height = 100;
    Colour background = kWhite;
    GeneralInfo info;
    std::vector<Page> pages{Page{}};  ///< At least one.
    /// A grid on which all of it lies, as reading and rounding leave it. The writer starts its search here;
    /// without one it takes the drawing's units for steps.
    std::optional<Grid> grid;
    bool operator==(const Drawing&) const = default;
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

/// The elements that have a name. The pointers last until the drawing changes.
std::map<ElementId, const Element*> elementsById(const Drawing& drawing);

/// A name that no element has yet.
ElementId unusedId(const Drawing& drawing);

bool isAnimated(const Drawing& drawing);

Style overridden(Style style, const Override& by);

}  // namespace ems::wvg
