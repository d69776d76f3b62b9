#pragma once

#include "core/base/problems/problem.h"
#include "core/content/wvg/coding.h"

namespace ems::wvg {

struct ExposedColors;

struct GroupEnd {};
struct EnvelopeEnd {};

/// An element as the stream lists it. It points into the drawing.
struct StreamElement {
    std::variant<const Shape*, const Group*, GroupEnd, Reuse, const SimpleAnimation*,
                 const StandardAnimation*, const Page*, const ExtendedElement*, LocalEnvelope, EnvelopeEnd>
        content;
    std::optional<LocalEnvelope> envelope;  ///< The local envelope that applies.
    std::size_t target = 0;                 ///< The index of what a reuse or a standard animation refers to.
    bool repeatable = false;                ///< A shape that the writer may reuse.
    bool replaceable = false;               ///< A shape that the writer may replace with a reuse.
    bool isRepeatInOneColor = false;        ///< Such a reuse, of a shape with only a fill or only a line.

    const Shape* shape() const {
        const auto* held = std::get_if<const Shape*>(&content);
        return held ? *held : nullptr;
    }
};

using StreamElements = std::vector<StreamElement>;

enum class EnvelopeHandling : std::uint8_t { Ignore, Keep };

/// Fails for a reference without its target, for both kinds of animation, and past a limit.
Result<StreamElements> listStreamElements(const WvgDrawing& drawing, const ExposedColors& exposed,
                                          EnvelopeHandling envelopes);
Result<void> checkLimits(const StreamElements& items);

GridScope scopeOf(const StreamElement& item, const GridScope& global);

/// For each shape that equals an earlier one apart from position and style: its index, and a reuse to replace
/// it.
std::vector<std::pair<std::size_t, StreamElement>> findRepeats(const StreamElements& items,
                                                               const GridScope& global);

/// Joins reuses that follow each other, and lie in rows and columns, into arrays (G.2.7).
StreamElements withArrays(const StreamElements& items, const GridScope& global, Point picture);

/// Chooses the coding parameters that do not depend on the grid, except for the mask bits of open paths.
/// Fails if the angles, scales or arcs have no unit in common.
Result<CodingParameters> chooseParameters(const WvgDrawing& drawing, const ExposedColors& exposed,
                                          const StreamElements& items);
void chooseColors(const WvgDrawing& drawing, const ExposedColors& exposed, const StreamElements& items,
                  CodingParameters& coding);

}  // namespace ems::wvg
