#include "core/content/wvg/coding.h"
#include "core/content/wvg/round/steps.h"

#include <cmath>
#include <numbers>
#include <utility>

namespace ems::wvg {

namespace {

constexpr ProblemKind kNotLines{
    "wvg-glyph-element", Severity::Warning, "G.5",
    sayN("Problem", "A character-size drawing has only lines, so %n other element(s) are left out.")};
constexpr ProblemKind kGlyphStyles{
    "wvg-glyph-style", Severity::Warning, "G.5",
    sayN("Problem",
         "A character-size drawing has one plain pen, so %n line(s) lose their colour, fill or style.")};
constexpr ProblemKind kGlyphExtras{
    "wvg-glyph-extra", Severity::Warning, "G.5",
    sayN("Problem", "A character-size drawing has no animation, further page, background or general "
                    "information: %n such part(s) are left out.")};
constexpr ProblemKind kGlyphLines{
    "wvg-glyph-lines", Severity::Warning, "G.6",
    sayN("Problem", "A character-size drawing has at most 127 lines, so the last %n line(s) are left out.")};
constexpr ProblemKind kGlyphOpened{
    "wvg-glyph-simplified", Severity::Note, "G.5",
    sayN("Problem", "%n group(s) or polygon(s) are now plain lines that look the same.")};

void applyTransform(Path& path, const Transform& transform) {
    if (!fuzzyEqual(std::abs(transform.scaleX), std::abs(transform.scaleY)))
        arcsToCubics(path);
    const Point center = transform.center.value_or(Point{});
    const double cosine = std::cos(transform.angle * std::numbers::pi / 180);
    const double sine = std::sin(transform.angle * std::numbers::pi / 180);
    for (PathNode& node : path.nodes) {
        const Point scaled{(node.at.x - center.x) * transform.scaleX,
                           (node.at.y - center.y) * transform.scaleY};
        node.at = {transform.translation.x + center.x + scaled.x * cosine - scaled.y * sine,
                   transform.translation.y + center.y + scaled.x * sine + scaled.y * cosine};
        if (transform.scaleX * transform.scaleY < 0)
            node.bulge = -node.bulge;
    }
}

Path* pathIn(WvgElement& element) {
    auto* shape = std::get_if<Shape>(&element.content);
    return shape ? std::get_if<Path>(&shape->geometry) : nullptr;
}

void makePlainLine(Shape& shape, RoundingChanges& changes) {
    Path& path = std::get<Path>(shape.geometry);
    if (std::exchange(path.closed, false) || shape.style.filled) {
        path.nodes.push_back({path.nodes.front().at});
        changes.record(kGlyphOpened);
    }
    if (!shape.style.filled)
        shape.style.fill = kBlack;
    changes.set(shape.style, ShapeStyle{}, kGlyphStyles);
}

std::vector<WvgElement> linesOf(std::vector<WvgElement> elements, RoundingChanges& changes) {
    std::vector<WvgElement> lines;
    for (WvgElement& element : elements) {
        changes.record(kGlyphExtras, std::exchange(element.animations, {}).size());
        element.envelope.reset();
        if (auto* group = std::get_if<Group>(&element.content); group && group->shown) {
            changes.record(kGlyphOpened);
            for (WvgElement& line : linesOf(std::move(group->elements), changes)) {
                applyTransform(*pathIn(line), group->transform);
                lines.push_back(std::move(line));
            }
        } else if (pathIn(element)) {
            makePlainLine(std::get<Shape>(element.content), changes);
            lines.push_back(std::move(element));
        } else {
            changes.record(kNotLines);
        }
    }
    return lines;
}

}  // namespace

void repairGlyph(WvgDrawing& drawing, RoundingChanges& changes) {
    changes.set(drawing.info, GeneralInfo{}, kGlyphExtras);
    changes.set(drawing.background, kWhite, kGlyphExtras);
    changes.record(kGlyphExtras, drawing.pages.size() - 1);
    drawing.pages.resize(1);
    std::vector<WvgElement>& lines = drawing.pages.front().elements;
    lines = linesOf(std::move(lines), changes);
    if (lines.size() > kMaxGlyphElements) {
        changes.record(kGlyphLines, lines.size() - kMaxGlyphElements);
        lines.resize(kMaxGlyphElements);
    }
}

}  // namespace ems::wvg
