#include "core/base/bytes/overloaded.h"
#include "core/content/wvg/walk.h"
#include "core/content/wvg/write/items.h"

#include <algorithm>
#include <cmath>

namespace ems::wvg {

namespace {

constexpr ProblemKind kNoCommonUnit{
    "wvg-not-rounded", Severity::Error, "G.6",
    say("Problem", "The drawing must be rounded first: no unit of WVG fits all its %1.")};

/// The cheapest way to code `values`; `headerBits` is the price of any but the `usual` one.
std::optional<Quantity> cheapestQuantity(std::span<const double> values, std::span<const double> units,
                                         Quantity usual, unsigned mostBits, unsigned headerBits) {
    std::optional<Quantity> best;
    const auto cost = [&](Quantity each) {
        return values.size() * each.bits + (each == usual ? 0 : headerBits);
    };
    for (unsigned unit = 0; unit < units.size(); ++unit) {
        unsigned bits = 1;
        for (const double value : values) {
            const auto steps = multipleOf(value, units[unit]);
            bits = std::max(bits, steps ? signedBits(*steps) : mostBits + 1);
        }
        for (const Quantity each : {Quantity{unit, bits}, Quantity{unit, std::max(bits, usual.bits)}})
            if (bits <= mostBits && (!best || cost(each) < cost(*best)))
                best = each;
    }
    return best;
}

/// The values that are written, and so not those that are left to their defaults.
struct Values {
    std::vector<double> angles;
    std::vector<double> scales;
    std::vector<double> bulges;

    void addAngle(double angle) {
        if (angle != 0)
            angles.push_back(angle);
    }

    void add(const Transform& transform) {
        addAngle(transform.angle);
        if (transform.scaleX != 1)
            scales.push_back(transform.scaleX);
        if (transform.scaleY != std::abs(transform.scaleX))
            scales.push_back(transform.scaleY);
    }

    void add(const Geometry& geometry) {
        forEachAngle(geometry, [&](double angle) { addAngle(angle); });
        if (const auto* path = std::get_if<Path>(&geometry))
            for (const Node& node : path->nodes)
                if (node.bulge != 0)
                    bulges.push_back(node.bulge);
    }

    bool bulgesFit(int steps) const {
        return std::ranges::all_of(bulges,
                                   [&](double bulge) { return multipleOf(bulge, 1.0 / steps).has_value(); });
    }
};

unsigned maskBitOf(const Geometry& geometry) {
    return std::visit(Overloaded{[](const Path& path) { return path.closed ? bitOf(Kind::Polygon) : 0; },
                                 [](const Rectangle&) { return bitOf(Kind::SimpleShape); },
                                 [](const Ellipse&) { return bitOf(Kind::SimpleShape); },
                                 [](const Text&) { return bitOf(Kind::Text); },
                                 [](const auto&) { return bitOf(Kind::SpecialShape); }},
                      geometry);
}

unsigned maskBitOf(const Item& item) {
    return std::visit(Overloaded{[](const Shape* shape) { return maskBitOf(shape->geometry); },
                                 [](const Group*) { return bitOf(Kind::Group); },
                                 [](const Reuse&) { return bitOf(Kind::Reuse); },
                                 [](const SimpleAnimation*) { return bitOf(Kind::AnimationElement); },
                                 [](const StandardAnimation*) { return bitOf(Kind::AnimationElement); },
                                 [](const Page*) { return bitOf(Kind::Frame); },
                                 [](const Extended*) { return bitOf(Kind::Extended); },
                                 [](const LocalEnvelope&) { return bitOf(Kind::Envelope); },
                                 [](const auto&) { return 0U; }},
                      item.content);
}

void chooseMaskAndIndices(const Items& items, Coding& coding) {
    std::size_t indices = 0;
    unsigned bits = 1;
    for (const Item& item : items) {
        coding.kinds |= maskBitOf(item);
        const bool timed = std::holds_alternative<const StandardAnimation*>(item.content);
        coding.standardAnimation |= timed;
        indices += timed || std::holds_alternative<Reuse>(item.content) ? 1 : 0;
        bits = std::max(bits, unsignedBits(item.target));
    }
    if (bits > kDefaultIndexBits || 4 + indices * bits < indices * kDefaultIndexBits)
        coding.indexBits = bits;
}

}  // namespace

Result<Coding> chooseParameters(const Drawing& drawing, const Uncovered& uncovered, const Items& items) {
    Values values;
    forEachShape(drawing, [&](const Shape& shape) { values.add(shape.geometry); });
    forEachElement(drawing, [&](const Element& element) {
        forEachTransform(element, [&](const Transform& transform) { values.add(transform); });
    });
    const auto angles = cheapestQuantity(values.angles, kAngleUnits, kDefaultAngles, kMostAngleBits, 5);
    const auto scales = cheapestQuantity(values.scales, kScaleUnits, kDefaultScales, kMostScaleBits, 6);
    if (!angles)
        return fail(kNoCommonUnit(say("Problem", "angles")));
    if (!scales)
        return fail(kNoCommonUnit(say("Problem", "scales")));
    Coding coding{.size = drawing.size, .angles = *angles, .scales = *scales};
    if (drawing.size == DrawingSize::Standard && !values.bulgesFit(coding.curveSteps()))
        coding.curveBits = 5;
    if (!values.bulgesFit(coding.curveSteps()))
        return fail(kNoCommonUnit(say("Problem", "arcs")));
    chooseMaskAndIndices(items, coding);
    chooseColours(drawing, uncovered, items, coding);
    return coding;
}

}  // namespace ems::wvg
