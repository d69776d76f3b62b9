#pragma once

#include "core/base/problems/problem.h"
#include "core/content/wvg/coding.h"

namespace ems::wvg {

struct Uncovered;

struct GroupEnd {};
struct EnvelopeEnd {};

/// An element as the stream lists it. It points into the drawing.
struct Item {
    std::variant<const Shape*, const Group*, GroupEnd, Reuse, const SimpleAnimation*,
                 const StandardAnimation*, const Page*, const Extended*, LocalEnvelope, EnvelopeEnd>
        content;
    std::optional<LocalEnvelope> envelope;  ///< That in force.
    std::size_t target = 0;                 ///< The index of what a reuse or a standard animation refers to.
    bool repeatable = false;                ///< A shape that the writer may reuse.
    bool replaceable = false;               ///< A shape that the writer may replace with a reuse.

    const Shape* shape() const {
        const auto* held = std::get_if<const Shape*>(&content);
        return held ? *held : nullptr;
    }
};

using Items = std::vector<Item>;

enum class Envelopes : std::uint8_t { Ignore, Keep };

/// Fails for a reference without its target, for both kinds of animation, and past a limit.
Result<Items> listItems(const Drawing& drawing, const Uncovered& uncovered, Envelopes envelopes);
Result<void> checkLimits(const Items& items);

Scope scopeOf(const Item& item, const Scope& global);

/// For each shape that repeats an earlier one but for its place and style: its index, and a reuse to stand
/// in.
std::vector<std::pair<std::size_t, Item>> findRepeats(const Items& items, const Scope& global);

/// All of a coding that does not depend on the grid, except for the mask bits of open paths. Fails if the
/// angles, scales or arcs have no unit in common.
Result<Coding> chooseParameters(const Drawing& drawing, const Uncovered& uncovered, const Items& items);
void chooseColours(const Drawing& drawing, const Uncovered& uncovered, const Items& items, Coding& coding);

}  // namespace ems::wvg
