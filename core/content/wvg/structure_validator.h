#pragma once

#include "core/base/problems/problem.h"
#include "core/content/wvg/shape.h"

namespace ems::wvg {

/// Limits on points and characters, as stored and as painted. Fields may be zero bits wide, so the length of
/// a stream bounds neither.
constexpr std::size_t kMaxStoredPoints = 1'000'000;
constexpr std::size_t kMaxExpandedPoints = 16'000'000;

/// Follows the elements of a stream in order, checking references and limits. Every call except closeGroup()
/// refers to the element begun by the last next(). A call that fails changes nothing.
class StructureValidator {
public:
    void next() { m_entries.emplace_back(); }
    std::size_t index() const { return m_entries.size() - 1; }
    std::size_t openGroups() const { return m_open.size() - 1; }

    Result<void> addShape(const Geometry& geometry);
    Result<void> addReuse(std::size_t target, std::size_t copies);
    Result<void> openGroup();
    void closeGroup();

    /// The target must be a shape, a reuse or a closed group.
    Result<void> checkTarget(std::size_t target) const;

    /// Counts one more animation of the element at `target`, which may be yet to come.
    Result<void> addAnimation(std::size_t target);

private:
    /// The cost of painting an element, with reuse expanded.
    struct PaintCost {
        std::size_t elements = 1;
        std::size_t points = 0;
        std::size_t depth = 0;

        void addMember(const PaintCost& member) {
            elements += member.elements;
            points += member.points;
            depth = std::max(depth, member.depth + 1);
        }
    };
    struct OpenGroup {
        std::size_t index = 0;
        PaintCost cost;
    };

    Result<void> add(const PaintCost& cost);

    std::vector<std::optional<PaintCost>> m_entries;
    std::vector<OpenGroup> m_open{OpenGroup{}};  ///< The first stands for the drawing.
    std::vector<std::uint8_t> m_animations;
    std::size_t m_elements = 0;
    std::size_t m_points = 0;
    std::size_t m_storedPoints = 0;
};

/// Whether `problem` reports an exceeded limit.
bool isLimitError(const Problem& problem);

}  // namespace ems::wvg
