#include "core/content/wvg/writer.h"

#include "core/content/wvg/round/mend.h"
#include "core/content/wvg/write/search.h"

namespace ems::wvg {

namespace {

constexpr ProblemKind kNeedsMending{
    "wvg-not-rounded", Severity::Error, "G.6",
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
    StreamSearch(const Drawing& drawing, Repeats repeats)
        : m_drawing(drawing), m_uncovered(findUncovered(drawing)), m_repeats(repeats) {}

    Result<Bytes> run() {
        const Result<Items> items = listItems(m_drawing, m_uncovered, Envelopes::Ignore);
        if (!items)
            return fail(items.error());
        const Result<Coding> parameters = chooseParameters(m_drawing, m_uncovered, *items);
        if (!parameters)
            return fail(parameters.error());
        const std::vector<Grid> grids = likelyGrids(m_drawing);
        for (const Grid& grid : grids)
            tryGrid(grid, *items, *parameters);
        if (!grids.empty() && std::holds_alternative<CompactGrid>(grids.front()))
            tryEnvelopes(grids.front(), items->size());
        if (m_best)
            return m_best->bytes();
        return fail(m_misfit ? kOffGrid(*m_misfit) : kNoGrid());
    }

private:
    void tryEnvelopes(const Grid& grid, std::size_t itemsWithout) {
        const Result<Items> items = listItems(m_drawing, m_uncovered, Envelopes::Keep);
        if (items && items->size() > itemsWithout)
            tryGrid(grid, *items, *chooseParameters(m_drawing, m_uncovered, *items));
    }

    /// Gives the bits of each item, or none if they cannot be written.
    std::vector<std::size_t> offer(const Grid& grid, const Items& items, const Coding& parameters) {
        auto written = writeOn(grid, m_drawing, items, parameters);
        if (!written) {
            m_misfit = m_misfit.value_or(written.error());
            return {};
        }
        if (!m_best || written->bits.size() < m_best->size())
            m_best = std::move(written->bits);
        return std::move(written->itemBits);
    }

    std::vector<std::size_t> offerWith(const Grid& grid, Items items,
                                       std::span<const std::pair<std::size_t, Item>> repeats) {
        for (const auto& [index, reuse] : repeats)
            items[index] = reuse;
        if (!checkLimits(items))
            return {};
        return offer(grid, items, *chooseParameters(m_drawing, m_uncovered, items));
    }

    /// Without reuse; with each repeat reused; and with only those that this showed to gain.
    void tryGrid(const Grid& grid, const Items& items, const Coding& parameters) {
        const std::vector<std::size_t> inFull = offer(grid, items, parameters);
        if (inFull.empty() || m_repeats == Repeats::Keep || m_drawing.size == DrawingSize::Character)
            return;
        auto repeats = findRepeats(items, globalScope(grid, m_drawing.width, m_drawing.height));
        if (repeats.empty())
            return;
        const std::vector<std::size_t> reused = offerWith(grid, items, repeats);
        const auto loses = [&](const auto& repeat) { return reused[repeat.first] >= inFull[repeat.first]; };
        if (!reused.empty() && std::erase_if(repeats, loses) > 0 && !repeats.empty())
            offerWith(grid, items, repeats);
    }

    const Drawing& m_drawing;
    Uncovered m_uncovered;
    Repeats m_repeats;
    std::optional<BitWriter> m_best;
    std::optional<std::size_t> m_misfit;  ///< On the first grid that failed.
};

}  // namespace

Result<Bytes> writeDrawing(const Drawing& drawing, Repeats repeats) {
    Drawing mended = drawing;
    Changes changes;
    mend(mended, changes);
    if (const Problems needed = changes.problems(); !needed.empty())
        return fail(needed.front().severity == Severity::Error ? needed.front()
                                                               : kNeedsMending(needed.front().cause));
    return StreamSearch(mended, repeats).run();
}

}  // namespace ems::wvg
