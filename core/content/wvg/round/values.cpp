#include "core/content/wvg/coding.h"
#include "core/content/wvg/round/steps.h"
#include "core/content/wvg/walk.h"

#include <cmath>

namespace ems::wvg {

namespace {

constexpr ProblemKind kColorsRounded{"wvg-colour-rounded", Severity::Note, "G.1.4",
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

void roundTo(double& value, double unit, const ProblemKind& kind, RoundingChanges& changes) {
    changes.record(kind, multipleOf(value, unit) ? 0 : 1);
    value = std::round(value / unit) * unit;
}

/// Rounds all values to one shared unit: the finest for which each value fits in `bits`.
void roundTogether(std::span<double* const> values, std::array<double, 4> units, unsigned bits,
                   const ProblemKind& kind, RoundingChanges& changes) {
    std::ranges::sort(units);
    const double maximum = (1 << (bits - 1)) - 1;
    const auto reaches = [&](double unit) {
        return std::ranges::all_of(values, [&](const double* value) {
            return *value / unit > -maximum - 1.5 && *value / unit < maximum + 0.5;
        });
    };
    const double unit = *std::find_if(units.begin(), units.end() - 1, reaches);
    for (double* value : values) {
        changes.set(*value, std::clamp(*value, -(maximum + 1.49) * unit, (maximum + 0.49) * unit),
                    kValuesLimited);
        roundTo(*value, unit, kind, changes);
    }
}

/// Normalises an angle to the range from -180 to just below what would round to 180.
double withinHalfTurn(double degrees) {
    const double rest = std::remainder(degrees, 360);
    return rest >= 180 - kAngleUnits.front() / 2 ? rest - 360 : rest;
}

}  // namespace

Color nearestColor(Color color, ColorDepth depth) {
    static constexpr std::array kByDepth{ColorScheme::BlackAndWhite, ColorScheme::Gray,  ColorScheme::Rgb6,
                                         ColorScheme::WebSafe,       ColorScheme::Rgb12, ColorScheme::Rgb24};
    const ColorScheme scheme = kByDepth[static_cast<std::size_t>(depth)];
    return colorOf(scheme, nearestCode(scheme, color));
}

void roundColors(WvgDrawing& drawing, ColorDepth depth, RoundingChanges& changes) {
    std::map<Color, Color> nearest;
    const auto round = [&](Color& color) {
        const auto [entry, isNew] = nearest.try_emplace(color);
        if (isNew)
            entry->second = nearestColor(color, depth);
        changes.record(kColorsRounded, isNew && entry->second != color ? 1 : 0);
        color = entry->second;
    };
    const auto roundIfGiven = [&](std::optional<Color>& color) {
        if (color)
            round(*color);
    };
    round(drawing.background);
    for (Page& page : drawing.pages)
        roundIfGiven(page.background);
    forEachShape(drawing, [&](Shape& shape) {
        round(shape.style.line);
        round(shape.style.fill);
    });
    forEachElement(drawing, [&](WvgElement& element) {
        if (auto* reuse = std::get_if<Reuse>(&element.content)) {
            roundIfGiven(reuse->style.line);
            roundIfGiven(reuse->style.fill);
        }
        for (ElementAnimation& animation : element.animations)
            if (auto* standard = std::get_if<StandardAnimation>(&animation); standard && standard->colors)
                for (const auto part : {&ColorChange::beginLine, &ColorChange::beginFill,
                                        &ColorChange::endLine, &ColorChange::endFill})
                    round((*standard->colors).*part);
    });
}

void roundAnglesAndScales(WvgDrawing& drawing, RoundingChanges& changes) {
    std::vector<double*> angles;
    std::vector<double*> scales;
    forEachShape(drawing, [&](Shape& shape) {
        forEachAngle(shape.geometry, [&](double& angle) {
            angle = withinHalfTurn(angle);
            angles.push_back(&angle);
        });
    });
    forEachElement(drawing, [&](WvgElement& element) {
        if (Transform* own = ownTransform(element))  // In an animation, whole turns count.
            own->angle = withinHalfTurn(own->angle);
        forEachTransform(element, [&](Transform& transform) {
            angles.push_back(&transform.angle);
            scales.insert(scales.end(), {&transform.scaleX, &transform.scaleY});
        });
    });
    roundTogether(angles, kAngleUnits, kMaxAngleBits, kAnglesRounded, changes);
    roundTogether(scales, kScaleUnits, kMaxScaleBits, kScalesRounded, changes);
}

void roundArcs(WvgDrawing& drawing, double tolerance, RoundingChanges& changes) {
    constexpr double kCoarse = 1.0 / 14;
    constexpr double kFine = 1.0 / 30;
    std::vector<double*> bulges;
    bool coarseSuffices = true;
    bool allFine = true;
    forEachShape(drawing, [&](Shape& shape) {
        auto* path = std::get_if<Path>(&shape.geometry);
        for (std::size_t index = 1; path && index < path->nodes.size(); ++index) {
            PathNode& node = path->nodes[index];
            if (node.bulge == 0)
                continue;
            const Point from = path->nodes[index - 1].at;
            const double chord = std::hypot(node.at.x - from.x, node.at.y - from.y);
            coarseSuffices &= std::abs(std::remainder(node.bulge, kCoarse)) * chord <= tolerance;
            allFine &= multipleOf(node.bulge, kFine).has_value();
            bulges.push_back(&node.bulge);
        }
    });
    const bool coarse = drawing.size == DrawingSize::Character || (coarseSuffices && !allFine);
    for (double* bulge : bulges)
        roundTo(*bulge, coarse ? kCoarse : kFine, kArcsRounded, changes);
}

}  // namespace ems::wvg
