#include "core/content/wvg/round/mend.h"

#include "core/base/bytes/overloaded.h"
#include "core/base/text/unicode.h"
#include "core/content/wvg/coding.h"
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
constexpr ProblemKind kHiddenColours{
    "wvg-hidden-colour", Severity::Warning, "G.2.7",
    sayN("Problem", "A reuse that adds a fill or line without a colour has only one to give, so %n shape(s) "
                    "change colour there.")};

/// Far past any grid, and small enough for products to stay finite.
constexpr double kHugeNumber = 1e100;

void mendNumber(double& value, Changes& changes) {
    if (std::abs(value) < kHugeNumber)
        return;
    value = 0;
    changes.note(kNotNumbers);
}

void mendPoint(Point& point, Changes& changes) {
    mendNumber(point.x, changes);
    mendNumber(point.y, changes);
}

void mendCount(int& count, int least, int most, Changes& changes) {
    changes.set(count, std::clamp(count, least, most), kCountsLimited);
}

void mendText(std::u16string& text, Changes& changes) {
    if (text.size() <= kMostCharacters)
        return;
    text.resize(kMostCharacters - (isHighSurrogate(text[kMostCharacters - 1]) ? 1 : 0));
    changes.note(kTextsCut);
}

void mendEnvelope(std::optional<LocalEnvelope>& envelope) {
    const bool usable = envelope && envelope->resolution < kResolutions.size() && envelope->bits >= 3 &&
                        envelope->bits <= 6 &&
                        std::hypot(envelope->origin.x, envelope->origin.y) < kHugeNumber;
    if (!usable)
        envelope.reset();
}

void mendShape(Shape& shape, Changes& changes) {
    forEachPoint(shape.geometry, [&](Point& point) { mendPoint(point, changes); });
    forEachAngle(shape.geometry, [&](double& angle) { mendNumber(angle, changes); });
    forEachLength(shape.geometry, [&](double& length, std::size_t) {
        mendNumber(length, changes);
        length = std::abs(length);
    });
    std::visit(Overloaded{[&](Path& path) {
                              for (Node& node : path.nodes)
                                  mendNumber(node.bulge, changes);
                              mendPath(path, changes);
                          },
                          [&](RegularPolygon& polygon) { mendCount(polygon.vertices, 3, 10, changes); },
                          [&](Star& star) {
                              mendCount(star.vertices, 3, 10, changes);
                              const auto off = [&](int angle) {
                                  return std::abs(std::int64_t{angle} - star.vertexAngle);
                              };
                              changes.set(star.vertexAngle, std::ranges::min(kVertexAngles, {}, off),
                                          kCountsLimited);
                          },
                          [&](GridShape& grid) {
                              mendCount(grid.rows, 1, 16, changes);
                              mendCount(grid.columns, 1, 16, changes);
                          },
                          [&](Text& text) {
                              mendText(text.characters, changes);
                              // Text ignores both, and "no line" would take its colour with it.
                              shape.style.type = LineType::Solid;
                              shape.style.width = LineWidth::Fine;
                          },
                          [](auto&) {}},
               shape.geometry);
}

void mendTransform(Transform& transform, Changes& changes) {
    mendPoint(transform.translation, changes);
    for (double* number : {&transform.angle, &transform.scaleX, &transform.scaleY})
        mendNumber(*number, changes);
    if (transform.centre)
        mendPoint(*transform.centre, changes);
}

void mendArray(Array& array, Changes& changes) {
    mendCount(array.columns, 1, 16, changes);
    mendCount(array.rows, 1, 16, changes);
    array.width = array.columns > 1 ? array.width : 0;
    array.height = array.rows > 1 ? array.height : 0;
    mendNumber(array.width, changes);
    mendNumber(array.height, changes);
}

void mendTime(std::chrono::milliseconds& time, Changes& changes) {
    changes.set(time, std::clamp(time, std::chrono::milliseconds{0}, ((1 << kTimeBits) - 1) * kTimeUnit),
                kTimesLimited);
    changes.set(time, (time + kTimeUnit / 2) / kTimeUnit * kTimeUnit, kTimesRounded);
}

void mendElement(Element& element, std::size_t pagesLeft, Changes& changes) {
    if (auto* shape = std::get_if<Shape>(&element.content))
        mendShape(*shape, changes);
    if (auto* reuse = std::get_if<Reuse>(&element.content))
        mendArray(reuse->array, changes);
    forEachTransform(element, [&](Transform& transform) { mendTransform(transform, changes); });
    mendEnvelope(element.envelope);
    forEachAnimation(element, [](auto& animation) { mendEnvelope(animation.envelope); });
    std::size_t earliest = 0;
    for (Animation& animation : element.animations) {
        if (auto* timed = std::get_if<StandardAnimation>(&animation)) {
            mendTime(timed->start, changes);
            mendTime(timed->duration, changes);
            earliest = std::clamp(timed->pagesLater, earliest, pagesLeft);
            changes.set(timed->pagesLater, earliest, kPagesLimited);
        }
    }
}

bool isEmptyPath(const Element& element) {
    const auto* shape = std::get_if<Shape>(&element.content);
    const auto* path = shape ? std::get_if<Path>(&shape->geometry) : nullptr;
    return path && path->nodes.empty();
}

/// One that is reused becomes an empty group, so that the reuse keeps its target.
void dropEmptyPaths(std::vector<Element>& elements, const std::set<ElementId>& reused, Changes& changes) {
    for (Element& element : elements) {
        changes.note(kEmptyPaths, isEmptyPath(element) ? 1 : 0);
        if (isEmptyPath(element) && reused.contains(element.id))
            element.content = Group{};
        else if (auto* group = std::get_if<Group>(&element.content))
            dropEmptyPaths(group->elements, reused, changes);
    }
    std::erase_if(elements, isEmptyPath);
}

void mendHeader(Drawing& drawing, Changes& changes) {
    for (double* edge : {&drawing.width, &drawing.height})
        changes.set(*edge, *edge > 1 / kHugeNumber && *edge < kHugeNumber ? *edge : 1, kNotNumbers);
    mendText(drawing.info.author, changes);
    mendText(drawing.info.title, changes);
    if (drawing.info.time && !isValid(*drawing.info.time))
        changes.set(drawing.info.time, {}, kTimeStampDropped);
    if (drawing.pages.empty())
        drawing.pages.emplace_back();
    drawing.background = std::exchange(drawing.pages.front().background, {}).value_or(drawing.background);
    drawing.pages.front().keepsPrevious = false;
}

/// Which unused colours the reuses around an element would show.
struct Exposure {
    bool line = false;
    bool fill = false;

    void add(Exposure more) {
        line |= more.line;
        fill |= more.fill;
    }
};

Exposure exposureWithin(const Override& style, Exposure outer) {
    return {!style.line && (outer.line || style.width.value_or(LineWidth::None) != LineWidth::None),
            !style.fill && (outer.fill || style.filled.value_or(false))};
}

/// Goes backwards, so as to meet each reuse before its target.
void uncover(const std::vector<Element>& elements, Exposure outer, std::map<ElementId, Exposure>& targets,
             Uncovered& found) {
    for (const Element& element : std::views::reverse(elements)) {
        Exposure exposure = outer;
        if (const auto reused = targets.find(element.id); reused != targets.end())
            exposure.add(reused->second);
        if (const auto* group = std::get_if<Group>(&element.content))
            uncover(group->elements, exposure, targets, found);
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

Uncovered findUncovered(const Drawing& drawing) {
    Uncovered found;
    std::map<ElementId, Exposure> targets;
    for (const Page& page : std::views::reverse(drawing.pages))
        uncover(page.elements, {}, targets, found);
    return found;
}

void mend(Drawing& drawing, Changes& changes) {
    mendHeader(drawing, changes);
    std::set<ElementId> reused;
    forEachElement(drawing, [&](const Element& element) {
        if (const auto* reuse = std::get_if<Reuse>(&element.content))
            reused.insert(reuse->target);
    });
    std::size_t pagesLeft = drawing.pages.size();
    for (Page& page : drawing.pages) {
        --pagesLeft;
        dropEmptyPaths(page.elements, reused, changes);
        forEachIn(page.elements, [&](Element& element) { mendElement(element, pagesLeft, changes); });
    }
    if (drawing.size == DrawingSize::Character)
        mendGlyph(drawing, changes);
    const Uncovered uncovered = findUncovered(drawing);
    forEachShape(drawing, [&](Shape& shape) {
        if (uncovered.lines.contains(&shape))
            changes.set(shape.style.line, *uncovered.line, kHiddenColours);
        if (uncovered.fills.contains(&shape))
            changes.set(shape.style.fill, *uncovered.fill, kHiddenColours);
    });
}

}  // namespace ems::wvg
