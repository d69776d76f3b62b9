#include "core/content/wvg/coding.h"
#include "core/content/wvg/round/snap.h"
#include "core/content/wvg/walk.h"

#include <cmath>

namespace ems::wvg {

namespace {

constexpr ProblemKind kColoursRounded{"wvg-colour-rounded", Severity::Note, "G.1.4",
                                      sayN("Problem", "%n colour(s) are now the nearest of those allowed.")};
constexpr ProblemKind kAnglesRounded{"wvg-angle-rounded", Severity::Note, "G.6",
                                     sayN("Problem", "%n angle(s) are rounded to the nearest that WVG has.")};
constexpr ProblemKind kScalesRounded{"wvg-scale-rounded", Severity::Note, "G.6",
                                     sayN("Problem", "%n scale(s) are rounded to the nearest that WVG has.")};
constexpr ProblemKind kArcsRounded{
    "wvg-arc-rounded", Severity::Note, "G.2.1.2",
    sayN("Problem", "The heights of %n arc(s) are rounded to the nearest that WVG has.")};
constexpr ProblemKind kValuesLimited{
    "wvg-value-limited", Severity::Warning, "G.6",
    sayN("Problem", "%n angle(s) of more than eight turns, or scale(s) above 8191, are cut back to that.")};

void roundTo(double& value, double unit, const ProblemKind& kind, Changes& changes) {
    changes.note(kind, multipleOf(value, unit) ? 0 : 1);
    value = std::round(value / unit) * unit;
}

/// A drawing has one unit for all: the finest with which `bits` reach each value.
void roundTogether(std::span<double* const> values, std::array<double, 4> units, unsigned bits,
                   const ProblemKind& kind, Changes& changes) {
    std::ranges::sort(units);
    const double most = (1 << (bits - 1)) - 1;
    const auto reaches = [&](double unit) {
        return std::ranges::all_of(values, [&](const double* value) {
            return *value / unit > -most - 1.5 && *value / unit < most + 0.5;
        });
    };
    const double unit = *std::find_if(units.begin(), units.end() - 1, reaches);
    for (double* value : values) {
        changes.set(*value, std::clamp(*value, -(most + 1.49) * unit, (most + 0.49) * unit), kValuesLimited);
        roundTo(*value, unit, kind, changes);
    }
}

/// The same direction, from -180 up to what does not round to 180.
double withinHalfTurn(double degrees) {
    const double rest = std::remainder(degrees, 360);
    return rest >= 180 - kAngleUnits.front() / 2 ? rest - 360 : rest;
}

}  // namespace

Colour nearestColour(Colour colour, ColourDepth depth) {
    static constexpr std::array kByDepth{Scheme::BlackAndWhite, Scheme::Grey,  Scheme::Rgb6,
                                         Scheme::WebSafe,       Scheme::Rgb12, Scheme::Rgb24};
    const Scheme scheme = kByDepth[static_cast<std::size_t>(depth)];
    return colourOf(scheme, nearestCode(scheme, colour));
}

void roundColours(Drawing& drawing, ColourDepth depth, Changes& changes) {
    std::map<Colour, Colour> nearest;
    const auto round = [&](Colour& colour) {
        const auto [entry, isNew] = nearest.try_emplace(colour);
        if (isNew)
            entry->second = nearestColour(colour, depth);
        changes.note(kColoursRounded, isNew && entry->second != colour ? 1 : 0);
        colour = entry->second;
    };
    const auto roundIfGiven = [&](std::optional<Colour>& colour) {
        if (colour)
            round(*colour);
    };
    round(drawing.background);
    for (Page& page : drawing.pages)
        roundIfGiven(page.background);
    forEachShape(drawing, [&](Shape& shape) {
        round(shape.style.line);
        round(shape.style.fill);
    });
    forEachElement(drawing, [&](Element& element) {
        if (auto* reuse = std::get_if<Reuse>(&element.content)) {
            roundIfGiven(reuse->style.line);
            roundIfGiven(reuse->style.fill);
        }
        for (Animation& animation : element.animations)
            if (auto* timed = std::get_if<StandardAnimation>(&animation); timed && timed->colours)
                for (const auto part : {&ColourChange::beginLine, &ColourChange::beginFill,
                                        &ColourChange::endLine, &ColourChange::endFill})
                    round((*timed->colours).*part);
    });
}

void roundAnglesAndScales(Drawing& drawing, Changes& changes) {
    std::vector<double*> angles;
    std::vector<double*> scales;
    forEachShape(drawing, [&](Shape& shape) {
        forEachAngle(shape.geometry, [&](double& angle) {
            angle = withinHalfTurn(angle);
            angles.push_back(&angle);
        });
    });
    forEachElement(drawing, [&](Element& element) {
        if (Transform* own = ownTransform(element))  // In an animation, whole turns count.
            own->angle = withinHalfTurn(own->angle);
        forEachTransform(element, [&](Transform& transform) {
            angles.push_back(&transform.angle);
            scales.insert(scales.end(), {&transform.scaleX, &transform.scaleY});
        });
    });
    roundTogether(angles, kAngleUnits, kMostAngleBits, kAnglesRounded, changes);
    roundTogether(scales, kScaleUnits, kMostScaleBits, kScalesRounded, changes);
}

void roundArcs(Drawing& drawing, double slack, Changes& changes) {
    constexpr double kCoarse = 1.0 / 14;
    constexpr double kFine = 1.0 / 30;
    std::vector<double*> bulges;
    bool coarseWillDo = true;
    bool allFine = true;
    forEachShape(drawing, [&](Shape& shape) {
        auto* path = std::get_if<Path>(&shape.geometry);
        for (std::size_t index = 1; path && index < path->nodes.size(); ++index) {
            Node& node = path->nodes[index];
            if (node.bulge == 0)
                continue;
            const Point from = path->nodes[index - 1].at;
            const double chord = std::hypot(node.at.x - from.x, node.at.y - from.y);
            coarseWillDo &= std::abs(std::remainder(node.bulge, kCoarse)) * chord <= slack;
            allFine &= multipleOf(node.bulge, kFine).has_value();
            bulges.push_back(&node.bulge);
        }
    });
    const bool coarse = drawing.size == DrawingSize::Character || (coarseWillDo && !allFine);
    for (double* bulge : bulges)
        roundTo(*bulge, coarse ? kCoarse : kFine, kArcsRounded, changes);
}

}  // namespace ems::wvg
