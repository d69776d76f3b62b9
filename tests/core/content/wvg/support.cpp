#include "tests/core/content/wvg/support.h"

#include "core/base/bytes/bit_stream.h"
#include "core/base/bytes/overloaded.h"
#include "core/content/wvg/walk.h"
#include "tests/support/field_coverage.h"

#include <bitset>
#include <cmath>

namespace ems::wvg::test {

namespace {

/// Lists all that can be seen of a drawing as numbers, with reuse followed and lengths as shares of the
/// width.
class Likeness {
public:
    explicit Likeness(const WvgDrawing& drawing) : m_named(elementsById(drawing)), m_unit(drawing.width) {
        add(drawing.size, drawing.height / m_unit, drawing.background, drawing.pages.size());
        for (const Page& page : drawing.pages) {
            add(page.keepsPrevious, page.background);
            members(page.elements, {});
        }
    }

    std::vector<double> numbers;

private:
    using Overrides = std::vector<StyleOverride>;  ///< The innermost first.

    template <typename... Values>
    void add(const Values&... values) {
        (one(values), ...);
    }

    template <typename Value>
    void one(const Value& value) {
        numbers.push_back(static_cast<double>(value));
    }
    template <typename Value>
    void one(const std::optional<Value>& value) {
        add(value.has_value(), value.value_or(Value{}));
    }
    void one(Color color) { add(color.red, color.green, color.blue); }
    void one(Point point) { add(point.x / m_unit, point.y / m_unit); }
    void one(const Transform& t) { add(t.translation, t.angle, t.scaleX, t.scaleY, t.center); }
    void one(const Motion& motion) {
        add(motion.begin, motion.end, motion.fullTurn, motion.turnsClockwise());
    }
    void one(const ColorChange& c) { add(c.beginLine, c.beginFill, c.endLine, c.endFill); }
    void one(const SimpleAnimation& a) {
        add(a.motion, a.longCycle, a.visibility >> (a.longCycle ? 0 : 4), a.bounce);
    }
    void one(const StandardAnimation& a) {
        add(a.motion, a.colors, a.start.count(), a.duration.count(), a.endMode, a.pagesLater);
    }

    void members(const std::vector<WvgElement>& elements, const Overrides& overrides) {
        add(elements.size());
        for (const WvgElement& element : elements) {
            add(element.animations.size());
            forEachAnimation(element, [&](const auto& animation) { add(animation); });
            content(element, overrides, {});
        }
    }

    static bool onlyMoves(const Reuse& reuse) {
        return reuse.transform == Transform{reuse.transform.translation} && reuse.array == ReuseArray{};
    }

    bool isOneShape(const WvgElement& element) const {
        const auto* reuse = std::get_if<Reuse>(&element.content);
        return reuse ? onlyMoves(*reuse) && isOneShape(*m_named.at(reuse->target))
                     : std::holds_alternative<Shape>(element.content);
    }

    void content(const WvgElement& element, Overrides overrides, Point shift) {
        std::visit(Overloaded{[&](const Shape& each) { shape(each, overrides, shift); },
                              [&](const Group& group) {
                                  add(-1, group.transform, group.shown);
                                  members(group.elements, overrides);
                              },
                              [&](const Reuse& reuse) {
                                  const Point by = reuse.transform.translation;
                                  if (isOneShape(element))
                                      shift = {shift.x + by.x, shift.y + by.y};
                                  else
                                      add(-2, reuse.transform, reuse.array.columns, reuse.array.rows,
                                          Point{reuse.array.width, reuse.array.height});
                                  overrides.insert(overrides.begin(), reuse.style);
                                  content(*m_named.at(reuse.target), overrides, shift);
                              },
                              [&](const ExtendedElement& extended) {
                                  add(-3, extended.type);
                                  numbers.insert(numbers.end(), extended.payload.begin(),
                                                 extended.payload.end());
                              }},
                   element.content);
    }

    void shape(const Shape& shape, const Overrides& overrides, Point shift) {
        ShapeStyle style = shape.style;
        for (const StyleOverride& each : overrides)
            style = overridden(style, each);
        const bool text = std::holds_alternative<TextShape>(shape.geometry);
        add(shape.geometry.index(), style.filled, style.filled ? style.fill : kBlack);
        add(text || style.width != LineWidth::None ? style.line : kBlack);
        if (!text)
            add(style.type, style.width);
        forEachPoint(shape.geometry, [&](Point at) { add(Point{at.x + shift.x, at.y + shift.y}); });
        forEachLength(shape.geometry, [&](double length, std::size_t) { add(length / m_unit); });
        forEachAngle(shape.geometry, [&](double angle) { add(angle); });
        std::visit(
            Overloaded{[&](const Path& path) {
                           add(path.closed);
                           for (const PathNode& node : path.nodes)
                               add(node.onCurve, node.bulge);
                       },
                       [&](const Rectangle& rectangle) { add(rectangle.rounded); }, [](const Ellipse&) {},
                       [&](const RegularPolygon& polygon) { add(polygon.vertices); },
                       [&](const Star& star) { add(star.vertices, star.vertexAngle); },
                       [&](const GridShape& grid) { add(grid.rows, grid.columns); },
                       [&](const TextShape& each) {
                           numbers.insert(numbers.end(), each.characters.begin(), each.characters.end());
                       }},
            shape.geometry);
    }

    std::map<ElementId, const WvgElement*> m_named;
    double m_unit;
};

}  // namespace

Bytes bits(std::string_view digits) {
    BitWriter writer;
    for (const char digit : digits)
        if (digit == '0' || digit == '1')
            writer.write(digit == '1' ? 1 : 0, 1);
    return writer.bytes();
}

std::string binary(std::size_t value, unsigned width) {
    return std::bitset<32>(value).to_string().substr(32 - width);
}

std::string repeated(std::string_view text, std::size_t times) {
    std::string all;
    while (times-- > 0)
        all += text;
    return all;
}

std::string flatHeader(std::string_view mask, std::size_t elements, std::string_view animationMode) {
    const bool curves = mask[2] == '1' || mask.substr(8).starts_with("11");
    return "1 0000 0 00 000" + std::string(mask) + "0000 0 0 1 0111" + (curves ? "0" : "") + "0" +
           binary(100, 16) + "0 0111 0111 1 1000 0010 0100 0100 1000 1000" + std::string(animationMode) +
           "1" + binary(elements, 15);
}

std::vector<std::string_view> idsOf(const Problems& problems) {
    std::vector<std::string_view> ids;
    for (const Problem& problem : problems)
        ids.push_back(problem.id);
    return ids;
}

Problems withoutUnpaintedShapes(Problems problems) {
    std::erase_if(problems, [](const Problem& each) { return each.id == "wvg-no-line"; });
    return problems;
}

testing::AssertionResult lookAlike(const WvgDrawing& a, const WvgDrawing& b) {
    const std::vector<double> first = Likeness(a).numbers;
    const std::vector<double> second = Likeness(b).numbers;
    const auto near = [](double x, double y) { return std::abs(x - y) <= 1e-9 * (1 + std::abs(x)); };
    const auto [x, y] = std::ranges::mismatch(first, second, near);
    if (x != first.end() && y != second.end())
        return testing::AssertionFailure()
               << "number " << x - first.begin() << " is " << *x << ", then " << *y;
    return testing::AssertionResult(first.size() == second.size() && a.info == b.info)
           << "their ends or infos differ";
}

testing::AssertionResult isCovered(ByteSpan stream, const FieldTree& fields, const Problems& problems) {
    std::size_t end = 0;
    bool sound = ems::test::childrenFillParents(fields);
    forEachLeaf(fields, [&](const Field& leaf) {
        sound = sound && leaf.range.bit == end && leaf.range.bits > 0;
        end = leaf.range.end();
    });
    for (const Problem& problem : problems)
        sound = sound && problem.place.bits && problem.place.bits->end() <= end;
    return testing::AssertionResult(sound && end == stream.size() * 8) << "in " << toHex(stream);
}

testing::AssertionResult survivesWriting(const WvgDrawing& drawing) {
    const Result<Bytes> stream = writeDrawing(drawing);
    if (!stream)
        return testing::AssertionFailure() << toEnglish(stream.error().cause);
    WvgReadResult back = readDrawing(*stream);
    back.problems = withoutUnpaintedShapes(back.problems);
    if (!back.problems.empty())
        return testing::AssertionFailure()
               << toEnglish(describe(back.problems.front())) << " in " << toHex(*stream);
    return lookAlike(drawing, *back.drawing) << " in " << toHex(*stream);
}

WvgElement elementOf(Geometry geometry, ShapeStyle style, ElementId id) {
    return {Shape{std::move(geometry), style}, id};
}

WvgElement lineThrough(std::initializer_list<Point> points, ShapeStyle style, ElementId id) {
    Path path;
    for (const Point at : points)
        path.nodes.push_back({at});
    return elementOf(path, style, id);
}

WvgDrawing drawingOf(double width, double height, std::vector<WvgElement> elements) {
    return {.width = width, .height = height, .pages = {Page{std::move(elements)}}};
}

}  // namespace ems::wvg::test
