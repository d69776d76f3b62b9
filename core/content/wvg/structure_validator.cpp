#include "core/content/wvg/structure_validator.h"

#include "core/base/bytes/limits.h"

#include <algorithm>

namespace ems::wvg {

namespace {

constexpr std::string_view kLimitId = "wvg-limit";

constexpr ProblemKind kTooManyExpanded{
    kLimitId, Severity::Error, "",
    say("Problem", "With reuse expanded, the drawing has more than the limit of %1 elements.")};
constexpr ProblemKind kTooManyPoints{kLimitId, Severity::Error, "",
                                     say("Problem", "The drawing has more than the limit of %1 points.")};
constexpr ProblemKind kTooDeep{
    kLimitId, Severity::Error, "",
    say("Problem", "Groups and reuse are nested deeper than the limit of %1 levels.")};
constexpr ProblemKind kTooManyAnimations{
    kLimitId, Severity::Error, "", say("Problem", "An element has more than the limit of %1 animations.")};
constexpr ProblemKind kBadTarget{
    "wvg-bad-reference", Severity::Error, "G.2.7",
    say("Problem",
        "Element %1 refers to element %2, which is not a shape, group or reuse that ends before it.")};

std::size_t pointsIn(const Geometry& geometry) {
    if (const auto* path = std::get_if<Path>(&geometry))
        return path->nodes.size();
    const auto* text = std::get_if<TextShape>(&geometry);
    return text ? text->characters.size() : 1;
}

}  // namespace

Result<void> StructureValidator::addShape(const Geometry& geometry) {
    const std::size_t points = pointsIn(geometry);
    if (m_storedPoints + points > kMaxStoredPoints)
        return fail(kTooManyPoints(kMaxStoredPoints));
    Result<void> added = add({.points = points});
    if (added)
        m_storedPoints += points;
    return added;
}

Result<void> StructureValidator::addReuse(std::size_t target, std::size_t copies) {
    if (Result<void> found = checkTarget(target); !found)
        return found;
    const PaintCost one = *m_entries[target];
    return add({1 + copies * one.elements, copies * one.points, one.depth + 1});
}

Result<void> StructureValidator::openGroup() {
    if (Result<void> added = add({.depth = 1}); !added)
        return added;
    m_open.back().cost.elements -= 1;  // It is counted there when it closes.
    m_open.push_back({index(), {.depth = 1}});
    m_entries.back().reset();
    return {};
}

void StructureValidator::closeGroup() {
    const OpenGroup group = m_open.back();
    m_open.pop_back();
    m_entries[group.index] = group.cost;
    m_open.back().cost.addMember(group.cost);
}

Result<void> StructureValidator::checkTarget(std::size_t target) const {
    if (target >= index() || !m_entries[target])
        return fail(kBadTarget(index(), target));
    return {};
}

Result<void> StructureValidator::addAnimation(std::size_t target) {
    m_animations.resize(std::max(m_animations.size(), target + 1));
    if (m_animations[target] == limits::kNesting)
        return fail(kTooManyAnimations(limits::kNesting));
    ++m_animations[target];
    return {};
}

Result<void> StructureValidator::add(const PaintCost& cost) {
    if (openGroups() + cost.depth > limits::kNesting)
        return fail(kTooDeep(limits::kNesting));
    if (m_elements + cost.elements > limits::kExpandedElements)
        return fail(kTooManyExpanded(limits::kExpandedElements));
    if (m_points + cost.points > kMaxExpandedPoints)
        return fail(kTooManyPoints(kMaxExpandedPoints));
    m_elements += cost.elements;
    m_points += cost.points;
    m_open.back().cost.addMember(cost);
    m_entries.back() = cost;
    return {};
}

bool isLimitError(const Problem& problem) {
    return problem.id == kLimitId;
}

}  // namespace ems::wvg
