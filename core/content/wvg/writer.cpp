#include "core/content/wvg/writer.h"

#include "core/content/wvg/round/steps.h"
#include "core/content/wvg/write/search.h"

namespace ems::wvg {

namespace {

constexpr ProblemKind kNeedsRepair{"wvg-not-rounded", Severity::Error, "G.6",
                                   say("Problem", "The drawing must be rounded first, with this change: %1")};
constexpr ProblemKind kOffGrid{
    "wvg-not-rounded", Severity::Error, "G.1.3",
    say("Problem",
        "Element %1 of the drawing lies between the lines of its grid, or beyond what WVG can reach.")};
constexpr ProblemKind kNoGrid{
    "wvg-not-rounded", Severity::Error, "G.1.3",
    say("Problem", "The drawing must be rounded first: no grid of WVG has its shape.")};

/// Keeps the shortest of the streams that it tries.
class StreamSearch {
public:
    StreamSearch(const WvgDrawing& drawing, RepeatHandling repeats)
        : m_drawing(drawing), m_exposed(findExposedColors(drawing)), m_repeats(repeats) {}

    Result<Bytes> run() {
        const Result<StreamElements> items =
            listStreamElements(m_drawing, m_exposed, EnvelopeHandling::Ignore);
        if (!items)
            return fail(items.error());
        const Result<CodingParameters> parameters = chooseParameters(m_drawing, m_exposed, *items);
        if (!parameters)
            return fail(parameters.error());
        const std::vector<Grid> grids = likelyGrids(m_drawing);
        for (const Grid& grid : grids)
            tryGrid(grid, *items, *parameters);
        if (!grids.empty() && std::holds_alternative<CompactGrid>(grids.front()))
            tryEnvelopes(grids.front(), items->size());
        if (m_best)
            return m_best->bytes();
        return fail(m_firstOffGridElement ? kOffGrid(*m_firstOffGridElement) : kNoGrid());
    }

private:
    void tryEnvelopes(const Grid& grid, std::size_t itemsWithout) {
        const Result<StreamElements> items = listStreamElements(m_drawing, m_exposed, EnvelopeHandling::Keep);
        if (items && items->size() > itemsWithout)
            tryGrid(grid, *items, *chooseParameters(m_drawing, m_exposed, *items));
    }

    /// Keeps the stream if it is the shortest so far. Returns the bits of each item, or an empty list on
    /// failure.
    std::vector<std::size_t> tryCandidate(const Grid& grid, const StreamElements& items,
                                          const CodingParameters& parameters) {
        auto written = writeOn(grid, m_drawing, items, parameters);
        if (!written) {
            m_firstOffGridElement = m_firstOffGridElement.value_or(written.error());
            return {};
        }
        if (!m_best || written->bits.size() < m_best->size())
            m_best = std::move(written->bits);
        return std::move(written->itemBits);
    }

    std::vector<std::size_t> tryWithReuse(const Grid& grid, StreamElements items,
                                          std::span<const std::pair<std::size_t, StreamElement>> repeats) {
        for (const auto& [index, reuse] : repeats)
            items[index] = reuse;
        if (!checkLimits(items))
            return {};
        const GridScope global = globalScope(grid, m_drawing.width, m_drawing.height);
        if (const StreamElements joined = withArrays(items, global, {m_drawing.width, m_drawing.height});
            joined.size() < items.size())
            tryCandidate(grid, joined, *chooseParameters(m_drawing, m_exposed, joined));
        return tryCandidate(grid, items, *chooseParameters(m_drawing, m_exposed, items));
    }

    /// Tries the grid without reuse, with every repeated shape reused, and with only the reuses that saved
    /// bits.
    void tryGrid(const Grid& grid, const StreamElements& items, const CodingParameters& parameters) {
        const std::vector<std::size_t> bitsWithoutReuse = tryCandidate(grid, items, parameters);
        if (bitsWithoutReuse.empty() || m_repeats == RepeatHandling::Keep ||
            m_drawing.size == DrawingSize::Character)
            return;
        auto repeats = findRepeats(items, globalScope(grid, m_drawing.width, m_drawing.height));
        if (repeats.empty())
            return;
        const std::vector<std::size_t> reused = tryWithReuse(grid, items, repeats);
        const auto savesNothing = [&](const auto& repeat) {
            return reused[repeat.first] >= bitsWithoutReuse[repeat.first];
        };
        if (!reused.empty() && std::erase_if(repeats, savesNothing) > 0 && !repeats.empty())
            tryWithReuse(grid, items, repeats);
    }

    const WvgDrawing& m_drawing;
    ExposedColors m_exposed;
    RepeatHandling m_repeats;
    std::optional<BitWriter> m_best;
    std::optional<std::size_t> m_firstOffGridElement;  ///< On the first grid that failed.
};

}  // namespace

Result<Bytes> writeDrawing(const WvgDrawing& drawing, RepeatHandling repeats) {
    WvgDrawing repaired = drawing;
    RoundingChanges changes;
    repair(repaired, changes);
    if (const Problems needed = changes.problems(); !needed.empty())
        return fail(needed.front().severity == Severity::Error ? needed.front()
                                                               : kNeedsRepair(needed.front().cause));
    return StreamSearch(repaired, repeats).run();
}

}  // namespace ems::wvg
