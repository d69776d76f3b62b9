#include "core/base/bytes/overloaded.h"
#include "core/base/text/unicode.h"
#include "core/content/wvg/coding.h"
#include "core/content/wvg/round/steps.h"
#include "core/content/wvg/walk.h"

#include <cmath>
#include <ranges>
#include <utility>

namespace ems::wvg {

namespace {

constexpr ProblemKind kNotNumbers{
    "wvg-not-a-number", Severity::Error, "",
    sayN("Problem", "The drawing has %n number(s) that are not finite, or an edge that is not above zero.")};
constexpr ProblemKind kEmptyPaths{"wvg-empty-path", Severity::Note, "G.2.1",
                                  sayN("Problem", "%n path(s) without a point are left out.")};
constexpr ProblemKind kCountsLimited{"wvg-count-limited", Severity::Warning, "G.6",
                                     sayN("Problem", "%n count(s) of vertices, rows or columns, or a star's "
                                                     "tip angle, are now the nearest that WVG has.")};
constexpr ProblemKind kTextsCut{"wvg-text-cut", Severity::Warning, "G.6",
                                sayN("Problem", "%n text(s) are cut to 255 characters.")};
constexpr ProblemKind kTimeStampDropped{
    "wvg-bad-time", Severity::Warning, "G.6",
    sayN("Problem", "%n time stamp(s) with no such date or time are left out.")};
constexpr ProblemKind kTimesRounded{"wvg-time-rounded", Severity::Note, "G.2.8.2",
                                    sayN("Problem", "%n animation time(s) are rounded to 10 ms.")};
constexpr ProblemKind kTimesLimited{"wvg-time-limited", Severity::Warning, "G.2.8.2",
                                    sayN("Problem", "%n animation time(s) are brought within 0 to 40.95 s.")};
constexpr ProblemKind kPagesLimited{
    "wvg-animation-page", Severity::Warning, "G.2.8.2",
    sayN("Problem",
         "%n animation(s) for a page past the last, or out of page order, are moved to another page.")};
constexpr ProblemKind kHiddenColors{
    "wvg-hidden-colour", Severity::Warning, "G.2.7",
    sayN("Problem", "A reuse that adds a fill or line without a colour has only one to give, so %n shape(s) "
                    "change colour there.")};

/// Far past any grid, and small enough for products to stay finite.
constexpr double kHugeNumber = 1e100;

void repairNumber(double& value, RoundingChanges& changes) {
    if (std::abs(value) < kHugeNumber)
        return;
    value = 0;
    changes.record(kNotNumbers);
}

void repairPoint(Point& point, RoundingChanges& changes) {
    repairNumber(point.x, changes);
    repairNumber(point.y, changes);
}

void repairCount(int& count, int minimum, int maximum, RoundingChanges& changes) {
    changes.set(count, std::clamp(count, minimum, maximum), kCountsLimited);
}

void repairText(std::u16string& text, RoundingChanges& changes) {
    if (text.size() <= kMaxCharacters)
        return;
    text.resize(kMaxCharacters - (isHighSurrogate(text[kMaxCharacters - 1]) ? 1 : 0));
    changes.record(kTextsCut);
}

void repairEnvelope(std::optional<LocalEnvelope>& envelope) {
    const bool usable = envelope && envelope->resolution < kResolutions.size() && envelope->bits >= 3 &&
                        envelope->bits <= 6 &&
                        std::hypot(envelope->origin.x, envelope->origin.y) < kHugeNumber;
    if (!usable)
        envelope.reset();
}

void repairShape(Shape& shape, RoundingChanges& changes) {
    forEachPoint(shape.geometry, [&](Point& point) { repairPoint(point, changes); });
    forEachAngle(shape.geometry, [&](double& angle) { repairNumber(angle, changes); });
    forEachLength(shape.geometry, [&](double& length, std::size_t) {
        repairNumber(length, changes);
        length = std::abs(length);
    });
    std::visit(Overloaded{[&](Path& path) {
                              for (PathNode& node : path.nodes)
                                  repairNumber(node.bulge, changes);
                              repairPath(path, changes);
                          },
                          [&](RegularPolygon& polygon) { repairCount(polygon.vertices, 3, 10, changes); },
                          [&](Star& star) {
                              repairCount(star.vertices, 3, 10, changes);
                              const auto off = [&](int angle) {
                                  return std::abs(std::int64_t{angle} - star.vertexAngle);
                              };
                              changes.set(star.vertexAngle, std::ranges::min(kVertexAngles, {}, off),
                                          kCountsLimited);
                          },
                          [&](GridShape& grid) {
                              repairCount(grid.rows, 1, 16, changes);
                              repairCount(grid.columns, 1, 16, changes);
                          },
                          [&](TextShape& text) {
                              repairText(text.characters, changes);
                              // Text ignores both, and "no line" would take its colour with it.
                              shape.style.type = LineType::Solid;
                              shape.style.width = LineWidth::Fine;
                          },
                          [](auto&) {}},
               shape.geometry);
}

void repairTransform(Transform& transform, RoundingChanges& changes) {
    repairPoint(transform.translation, changes);
    for (double* number : {&transform.angle, &transform.scaleX, &transform.scaleY})
        repairNumber(*number, changes);
    if (transform.center)
        repairPoint(*transform.center, changes);
}

void repairArray(ReuseArray& array, RoundingChanges& changes) {
    repairCount(array.columns, 1, 16, changes);
    repairCount(array.rows, 1, 16, changes);
    array.width = array.columns > 1 ? array.width : 0;
    array.height = array.rows > 1 ? array.height : 0;
    repairNumber(array.width, changes);
    repairNumber(array.height, changes);
}

void repairTime(std::chrono::milliseconds& time, RoundingChanges& changes) {
    changes.set(time, std::clamp(time, std::chrono::milliseconds{0}, ((1 << kTimeBits) - 1) * kTimeUnit),
                kTimesLimited);
    changes.set(time, (time + kTimeUnit / 2) / kTimeUnit * kTimeUnit, kTimesRounded);
}

void repairElement(WvgElement& element, std::size_t pagesLeft, RoundingChanges& changes) {
    if (auto* shape = std::get_if<Shape>(&element.content))
        repairShape(*shape, changes);
    if (auto* reuse = std::get_if<Reuse>(&element.content))
        repairArray(reuse->array, changes);
    forEachTransform(element, [&](Transform& transform) { repairTransform(transform, changes); });
    repairEnvelope(element.envelope);
    forEachAnimation(element, [](auto& animation) { repairEnvelope(animation.envelope); });
    std::size_t earliest = 0;
    for (ElementAnimation& animation : element.animations) {
        if (auto* standard = std::get_if<StandardAnimation>(&animation)) {
            repairTime(standard->start, changes);
            repairTime(standard->duration, changes);
            earliest = std::clamp(standard->pagesLater, earliest, pagesLeft);
            changes.set(standard->pagesLater, earliest, kPagesLimited);
        }
    }
}

bool isEmptyPath(const WvgElement& element) {
    const auto* shape = std::get_if<Shape>(&element.content);
    const auto* path = shape ? std::get_if<Path>(&shape->geometry) : nullptr;
    return path && path->nodes.empty();
}

/// An empty path that is reused becomes an empty group, so that the reuse keeps its target.
void dropEmptyPaths(std::vector<WvgElement>& elements, const std::set<ElementId>& reused,
                    RoundingChanges& changes) {
    for (WvgElement& element : elements) {
        changes.record(kEmptyPaths, isEmptyPath(element) ? 1 : 0);
        if (isEmptyPath(element) && reused.contains(element.id))
            element.content = Group{};
        else if (auto* group = std::get_if<Group>(&element.content))
            dropEmptyPaths(group->elements, reused, changes);
    }
    std::erase_if(elements, isEmptyPath);
}

void repairHeader(WvgDrawing& drawing, RoundingChanges& changes) {
    for (double* edge : {&drawing.width, &drawing.height})
        changes.set(*edge, *edge > 1 / kHugeNumber && *edge < kHugeNumber ? *edge : 1, kNotNumbers);
    repairText(drawing.info.author, changes);
    repairText(drawing.info.title, changes);
    if (drawing.info.time && !isValid(*drawing.info.time))
        changes.set(drawing.info.time, {}, kTimeStampDropped);
    if (drawing.pages.empty())
        drawing.pages.emplace_back();
    drawing.background = std::exchange(drawing.pages.front().background, {}).value_or(drawing.background);
    drawing.pages.front().keepsPrevious = false;
}

/// Which unused colours the reuses around an element would show.
struct ColorExposure {
    bool line = false;
    bool fill = false;

    void add(ColorExposure more) {
        line |= more.line;
        fill |= more.fill;
    }
};

ColorExposure exposureWithin(const StyleOverride& style, ColorExposure outer) {
    return {!style.line && (outer.line || style.width.value_or(LineWidth::None) != LineWidth::None),
            !style.fill && (outer.fill || style.filled.value_or(false))};
}

/// Iterates backwards, so that each reuse is visited before its target.
void collectExposedColors(const std::vector<WvgElement>& elements, ColorExposure outer,
                          std::map<ElementId, ColorExposure>& targets, ExposedColors& found) {
    for (const WvgElement& element : std::views::reverse(elements)) {
        ColorExposure exposure = outer;
        if (const auto reused = targets.find(element.id); reused != targets.end())
            exposure.add(reused->second);
        if (const auto* group = std::get_if<Group>(&element.content))
            collectExposedColors(group->elements, exposure, targets, found);
        if (const auto* reuse = std::get_if<Reuse>(&element.content))
            targets[reuse->target].add(exposureWithin(reuse->style, exposure));
        const auto* shape = std::get_if<Shape>(&element.content);
        if (shape && exposure.line && shape->style.width == LineWidth::None) {
            found.lines.insert(shape);
            found.line = shape->style.line;
        }
        if (shape && exposure.fill && !shape->style.filled) {
            found.fills.insert(shape);
            found.fill = shape->style.fill;
        }
    }
}

}  // namespace

ExposedColors findExposedColors(const WvgDrawing& drawing) {
    ExposedColors found;
    std::map<ElementId, ColorExposure> targets;
    for (const Page& page : std::views::reverse(drawing.pages))
        collectExposedColors(page.elements, {}, targets, found);
    return found;
}

void repair(WvgDrawing& drawing, RoundingChanges& changes) {
    repairHeader(drawing, changes);
    std::set<ElementId> reused;
    forEachElement(drawing, [&](const WvgElement& element) {
        if (const auto* reuse = std::get_if<Reuse>(&element.content))
            reused.insert(reuse->target);
    });
    std::size_t pagesLeft = drawing.pages.size();
    for (Page& page : drawing.pages) {
        --pagesLeft;
        dropEmptyPaths(page.elements, reused, changes);
        forEachIn(page.elements, [&](WvgElement& element) { repairElement(element, pagesLeft, changes); });
    }
    if (drawing.size == DrawingSize::Character)
        repairGlyph(drawing, changes);
    const ExposedColors exposed = findExposedColors(drawing);
    forEachShape(drawing, [&](Shape& shape) {
        if (exposed.lines.contains(&shape))
            changes.set(shape.style.line, *exposed.line, kHiddenColors);
        if (exposed.fills.contains(&shape))
            changes.set(shape.style.fill, *exposed.fill, kHiddenColors);
    });
}

}  // namespace ems::wvg
