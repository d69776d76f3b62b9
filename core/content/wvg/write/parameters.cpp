#include "core/base/bytes/overloaded.h"
#include "core/content/wvg/walk.h"
#include "core/content/wvg/write/stream_elements.h"

#include <algorithm>
#include <cmath>

namespace ems::wvg {

namespace {

constexpr ProblemKind kNoCommonUnit{
    "wvg-not-rounded", Severity::Error, "G.6",
    say("Problem", "The drawing must be rounded first: no unit of WVG fits all its %1.")};

/// The cheapest way to code `values`. Any coding other than `byDefault` costs `headerBits` more.
std::optional<ValueCoding> cheapestValueCoding(std::span<const double> values, std::span<const double> units,
                                               ValueCoding byDefault, unsigned maxBits, unsigned headerBits) {
    std::optional<ValueCoding> best;
    const auto cost = [&](ValueCoding each) {
        return values.size() * each.bits + (each == byDefault ? 0 : headerBits);
    };
    for (unsigned unit = 0; unit < units.size(); ++unit) {
        unsigned bits = 1;
        for (const double value : values) {
            const auto steps = multipleOf(value, units[unit]);
            bits = std::max(bits, steps ? signedBits(*steps) : maxBits + 1);
        }
        for (const ValueCoding each :
             {ValueCoding{unit, bits}, ValueCoding{unit, std::max(bits, byDefault.bits)}})
            if (bits <= maxBits && (!best || cost(each) < cost(*best)))
                best = each;
    }
    return best;
}

/// The values that must be written, which excludes those equal to their defaults.
struct CodedValues {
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
            for (const PathNode& node : path->nodes)
                if (node.bulge != 0)
                    bulges.push_back(node.bulge);
    }

    bool bulgesFit(int steps) const {
        return std::ranges::all_of(bulges,
                                   [&](double bulge) { return multipleOf(bulge, 1.0 / steps).has_value(); });
    }
};

unsigned maskBitOf(const Geometry& geometry) {
    return std::visit(
        Overloaded{[](const Path& path) { return path.closed ? bitOf(WvgElementKind::Polygon) : 0; },
                   [](const OneOf<Rectangle, Ellipse> auto&) { return bitOf(WvgElementKind::SimpleShape); },
                   [](const TextShape&) { return bitOf(WvgElementKind::TextShape); },
                   [](const auto&) { return bitOf(WvgElementKind::SpecialShape); }},
        geometry);
}

unsigned maskBitOf(const StreamElement& item) {
    return std::visit(
        Overloaded{[](const Shape* shape) { return maskBitOf(shape->geometry); },
                   [](const Group*) { return bitOf(WvgElementKind::Group); },
                   [](const Reuse&) { return bitOf(WvgElementKind::Reuse); },
                   [](const SimpleAnimation*) { return bitOf(WvgElementKind::AnimationElement); },
                   [](const StandardAnimation*) { return bitOf(WvgElementKind::AnimationElement); },
                   [](const Page*) { return bitOf(WvgElementKind::Frame); },
                   [](const ExtendedElement*) { return bitOf(WvgElementKind::ExtendedElement); },
                   [](const LocalEnvelope&) { return bitOf(WvgElementKind::Envelope); },
                   [](const auto&) { return 0U; }},
        item.content);
}

void chooseMaskAndIndices(const StreamElements& items, CodingParameters& coding) {
    std::size_t indices = 0;
    unsigned bits = 1;
    for (const StreamElement& item : items) {
        coding.kinds |= maskBitOf(item);
        const bool standard = std::holds_alternative<const StandardAnimation*>(item.content);
        coding.standardAnimation |= standard;
        indices += standard || std::holds_alternative<Reuse>(item.content) ? 1 : 0;
        bits = std::max(bits, unsignedBits(item.target));
    }
    if (bits > kDefaultIndexBits || 4 + indices * bits < indices * kDefaultIndexBits)
        coding.indexBits = bits;
}

}  // namespace

Result<CodingParameters> chooseParameters(const WvgDrawing& drawing, const ExposedColors& exposed,
                                          const StreamElements& items) {
    CodedValues values;
    forEachShape(drawing, [&](const Shape& shape) { values.add(shape.geometry); });
    forEachElement(drawing, [&](const WvgElement& element) {
        forEachTransform(element, [&](const Transform& transform) { values.add(transform); });
    });
    const auto angles = cheapestValueCoding(values.angles, kAngleUnits, kDefaultAngles, kMaxAngleBits, 5);
    const auto scales = cheapestValueCoding(values.scales, kScaleUnits, kDefaultScales, kMaxScaleBits, 6);
    if (!angles)
        return fail(kNoCommonUnit(say("Problem", "angles")));
    if (!scales)
        return fail(kNoCommonUnit(say("Problem", "scales")));
    CodingParameters coding{.size = drawing.size, .angles = *angles, .scales = *scales};
    if (drawing.size == DrawingSize::Standard && !values.bulgesFit(coding.curveSteps()))
        coding.curveBits = 5;
    if (!values.bulgesFit(coding.curveSteps()))
        return fail(kNoCommonUnit(say("Problem", "arcs")));
    chooseMaskAndIndices(items, coding);
    chooseColors(drawing, exposed, items, coding);
    return coding;
}

}  // namespace ems::wvg
