// Dynamic programming, one segment at a time. A state is how much of the chunks and of the splittable objects
// has been sent. A state that is no further than another in both is dropped, unless the other is in the
// middle of a splittable object that this one is not in: a started object must continue in the next segment,
// which can be a disadvantage.
#include "core/sms/planner/segmenter.h"

#include "core/base/text/unicode.h"

#include <algorithm>
#include <array>
#include <utility>

namespace ems {

namespace {

constexpr int kFragmentOctets = kElementHeaderOctets;
/// When the work limit is reached, the frontier is divided into this many bands, and each keeps its best
/// state.
constexpr int kBands = 5;

/// A position between two characters or blocks. Splittable objects are counted as one sequence of octets,
/// with one element header each.
struct BreakPoint {
    int bits = 0;  ///< The size of everything before it.
    /// `bits` minus the strip header that a segment starting here must repeat.
    int blockCredit = 0;
    /// `blockCredit` minus the format element, which that segment repeats if it has any text.
    int credit = 0;
    int nextText = 0;  ///< The first break point from here on that is followed by a character.
    int minSplittableOctets = 0;
    int maxSplittableOctets = 0;
    int chunk = 0;
    int character = 0;
    bool allowed = true;  ///< False within a word that is kept whole.
};

struct SegmenterState {
    int point = 0;
    int splittableOctets = 0;
    int parent = -1;
};

class Segmenter {
public:
    Segmenter(const ContentArrangement& arrangement, const SegmentParameters& parameters,
              std::size_t maxSegments)
        : m_splittables(arrangement.splittables), m_capacity(static_cast<int>(parameters.freeBits)),
          m_maxFragmentOctets(static_cast<int>(parameters.room()) - kFragmentOctets),
          m_maxSegments(static_cast<int>(maxSegments)), m_reached(m_splittables.size() + 1) {
        measureSplittables();
        measureChunks(arrangement.chunks, *parameters.text);
        for (BreakPoint& point : m_points)
            point.allowed = parameters.mayCutAt(point.character);
        m_best.resize(m_points.size());
        m_closedBeyond.resize(m_points.size());
        m_work = m_points.size();
    }

    Segmentation run(std::size_t workLimit) && {
        m_states.emplace_back();
        m_frontiers.push_back({closed(), 0, 1});
        bool exact = true;
        for (m_segmentsLeft = m_maxSegments - 1; m_segmentsLeft >= 0 && !m_frontiers.empty();
             --m_segmentsLeft) {
            const std::size_t before = m_work;
            for (const Frontier& frontier : std::exchange(m_frontiers, {}))
                advance(frontier);
            if (m_goal)
                return {boundariesTo(*m_goal), exact, m_work};
            keepUndominated();
            if (m_work - before > workLimit / m_maxSegments && pruneFrontiers())
                exact = false;
        }
        return {std::nullopt, exact, m_work};
    }

private:
    /// States, sorted by break point, that are all inside the same splittable object or all between objects.
    struct Frontier {
        std::size_t within = 0;
        int begin = 0;
        int end = 0;
    };

    std::size_t closed() const { return m_splittables.size(); }
    int lastPoint() const { return static_cast<int>(m_points.size()) - 1; }
    int startedAt(std::size_t splittable) const {
        return m_starts[splittable] + kFragmentOctets +
               static_cast<int>(m_splittables[splittable].headerOctets);
    }

    void measureSplittables() {
        m_starts.push_back(0);
        for (const SplittableObject& splittable : m_splittables)
            m_starts.push_back(m_starts.back() + kFragmentOctets + static_cast<int>(splittable.octets));
        m_repeats.resize(m_starts.size());
        for (std::size_t index = m_splittables.size(); index-- > 0;)
            m_repeats[index] = m_repeats[index + 1] +
                               (static_cast<int>(m_splittables[index].octets) - 1) / m_maxFragmentOctets;
    }

    void measureChunks(std::span<const InlineChunk> chunks, const EncodedText& text) {
        m_points.reserve(text.text().size() + chunks.size() + 1);
        std::size_t due = 0;
        std::size_t allowed = 0;
        BreakPoint point{.character = chunks.empty() ? 0 : static_cast<int>(chunks.front().begin)};
        for (std::size_t index = 0;; ++index) {
            while (allowed < m_splittables.size() && m_splittables[allowed].requiredChunks <= index)
                ++allowed;
            point.maxSplittableOctets = m_starts[allowed];
            point.chunk = static_cast<int>(index);
            m_points.push_back(point);
            if (index == chunks.size())
                break;
            while (due < m_splittables.size() && m_splittables[due].chunksBefore <= index)
                ++due;
            point.minSplittableOctets = chunks[index].tiedToNext ? m_starts[due]
                                        : due == 0               ? 0
                                                                 : startedAt(due - 1);
            addBreakPoints(chunks[index], text, point);
        }
        findCredits(chunks);
    }

    /// Adds the break points inside a chunk, and moves `point` to its end.
    void addBreakPoints(const InlineChunk& chunk, const EncodedText& text, BreakPoint& point) {
        point.bits += 8 * static_cast<int>(chunk.octets - chunk.sharedOctets);
        for (std::size_t at = chunk.begin; at < chunk.end;) {
            const std::size_t next = at + unitsAt(text.text(), at);
            point.bits += static_cast<int>(text.bits(at, next));
            point.character = static_cast<int>(next);
            if (next < chunk.end)
                m_points.push_back(point);
            at = next;
        }
    }

    void findCredits(std::span<const InlineChunk> chunks) {
        int nextText = lastPoint();
        int repeated = 0;
        for (int index = lastPoint(); index >= 0; --index) {
            BreakPoint& point = m_points[index];
            if (index < lastPoint() && chunks[point.chunk].isText()) {
                const InlineChunk& chunk = chunks[point.chunk];
                nextText = index;
                const bool within = chunk.sharedOctets > 0 || point.character > static_cast<int>(chunk.begin);
                repeated = within ? 8 * static_cast<int>(chunk.octets) : 0;
            }
            point.nextText = nextText;
            const bool block = index < lastPoint() && !chunks[point.chunk].isText();
            point.blockCredit =
                point.bits - (block ? 8 * static_cast<int>(chunks[point.chunk].sharedOctets) : 0);
            point.credit = point.blockCredit - repeated;
        }
    }

    /// The progress of a state, in bits. Of two states that reach a break point, the one with more progress
    /// gets further in the splittable objects.
    int progressOf(const SegmenterState& state) const {
        return m_points[state.point].credit + 8 * state.splittableOctets;
    }

    /// Finds the states that are reachable with one more segment.
    void advance(const Frontier& frontier) {
        const bool open = frontier.within != closed();
        const int capacity = m_capacity - (open ? 8 * kFragmentOctets : 0);
        const int chunkCapacity = capacity - (open ? 8 : 0);
        // Up to the next character no format is repeated.
        for (int index = frontier.begin; index < frontier.end; ++index) {
            const SegmenterState from = m_states[index];
            const BreakPoint& start = m_points[from.point];
            for (int to = from.point;
                 to <= start.nextText && m_points[to].bits - start.blockCredit <= chunkCapacity; ++to)
                fillSegmentTo(to, start.blockCredit + 8 * from.splittableOctets + capacity, index);
        }
        // Beyond it, the best state to come from is a maximum over a sliding window.
        m_window.clear();
        std::size_t first = 0;
        int next = frontier.begin;
        const auto opensAt = [this](int index) { return m_points[m_states[index].point].nextText + 1; };
        for (int to = 0; next < frontier.end || first < m_window.size(); ++to) {
            if (first == m_window.size())
                to = opensAt(next);
            if (to > lastPoint())
                break;
            for (; next < frontier.end && opensAt(next) <= to; ++next) {
                while (first < m_window.size() &&
                       progressOf(m_states[m_window.back()]) <= progressOf(m_states[next]))
                    m_window.pop_back();
                m_window.push_back(next);
            }
            while (first < m_window.size() &&
                   m_points[to].bits - m_points[m_states[m_window[first]].point].credit > chunkCapacity)
                ++first;
            if (first < m_window.size())
                fillSegmentTo(to, progressOf(m_states[m_window[first]]) + capacity, m_window[first]);
        }
    }

    /// Fills a segment that ends at a break point with splittable objects, in two ways: as far as possible,
    /// and up to the end of the last complete object.
    void fillSegmentTo(int to, int progress, int parent) {
        ++m_work;
        const BreakPoint& point = m_points[to];
        if (!point.allowed)
            return;
        const int splittable = std::min((progress - point.bits) / 8, point.maxSplittableOctets);
        while (m_starts[m_within] > splittable)
            --m_within;
        while (m_within < closed() && m_starts[m_within + 1] <= splittable)
            ++m_within;
        const SegmenterState& from = m_states[parent];
        const int whole = m_starts[m_within];
        if (whole > from.splittableOctets || (whole == from.splittableOctets && to > from.point))
            addCandidate(closed(), {to, whole, parent}, m_repeats[m_within]);
        if (m_within < closed() && splittable >= startedAt(m_within))
            addCandidate(m_within, {to, splittable, parent},
                         m_repeats[m_within + 1] + 1 +
                             (m_starts[m_within + 1] - splittable - 1) / m_maxFragmentOctets);
    }

    /// `fragments` is a lower bound on the additional element headers that the remaining splittable objects
    /// need.
    void addCandidate(std::size_t within, const SegmenterState& state, int fragments) {
        const int rest =
            m_points.back().bits + 8 * (m_starts.back() + kFragmentOctets * fragments) - progressOf(state);
        if (state.splittableOctets < m_points[state.point].minSplittableOctets ||
            rest > m_segmentsLeft * m_capacity)
            return;
        if (state.point == lastPoint() && state.splittableOctets == m_starts.back())
            m_goal = state;
        m_reached[within].push_back(state);
        m_low = std::min(m_low, state.point);
        m_high = std::max(m_high, state.point);
    }

    void keepUndominated() {
        if (m_low > m_high)
            return;
        std::fill(&m_closedBeyond[m_low], &m_closedBeyond[m_high] + 1, -1);
        keepFrontier(closed());
        for (int point = m_high; point > m_low; --point)
            m_closedBeyond[point - 1] = std::max(m_closedBeyond[point - 1], m_closedBeyond[point]);
        for (std::size_t within = 0; within < closed(); ++within)
            keepFrontier(within);
        m_work += closed() / 4 + (m_high - m_low) / 8;
        m_low = std::numeric_limits<int>::max();
        m_high = 0;
    }

    void keepFrontier(std::size_t within) {
        std::vector<SegmenterState>& reached = m_reached[within];
        if (reached.empty())
            return;
        int low = m_high;
        int high = m_low;
        for (const SegmenterState& state : reached) {
            if (SegmenterState& best = m_best[state.point];
                best.parent < 0 || state.splittableOctets > best.splittableOctets)
                best = state;
            low = std::min(low, state.point);
            high = std::max(high, state.point);
        }
        reached.clear();
        const int begin = static_cast<int>(m_states.size());
        for (int point = high, beyond = -1; point >= low; --point) {
            const SegmenterState best = std::exchange(m_best[point], {});
            if (best.parent < 0 || best.splittableOctets <= std::max(beyond, m_closedBeyond[point]))
                continue;
            beyond = best.splittableOctets;
            m_states.push_back(best);
            if (within == closed())
                m_closedBeyond[point] = best.splittableOctets;
        }
        std::reverse(m_states.begin() + begin, m_states.end());
        if (const int end = static_cast<int>(m_states.size()); end > begin)
            m_frontiers.push_back({within, begin, end});
    }

    /// Keeps the least wasteful state in each band, and the one that has the most splittable data left for
    /// later gaps. States inside a splittable object and the others are treated separately. Returns whether
    /// any was dropped.
    bool pruneFrontiers() {
        int low = lastPoint();
        int high = 0;
        for (const Frontier& frontier : m_frontiers) {
            low = std::min(low, m_states[frontier.begin].point);
            high = std::max(high, m_states[frontier.end - 1].point);
        }
        std::array<int, 2UZ * (kBands + 1)> kept{};
        for (const Frontier& frontier : m_frontiers) {
            for (int index = frontier.begin; index < frontier.end; ++index) {
                const int band = high == low ? 0 : (m_states[index].point - low) * kBands / (high - low);
                int& best = kept[2 * band + (frontier.within == closed() ? 0 : 1)];
                if (best == 0 || progressOf(m_states[index]) >= progressOf(m_states[best]))
                    best = index;
            }
        }
        bool dropped = false;
        for (Frontier& frontier : m_frontiers) {
            int end = frontier.begin;
            for (int index = frontier.begin; index < frontier.end; ++index)
                if (std::ranges::find(kept, index) != kept.end())
                    m_states[end++] = m_states[index];
            dropped = std::exchange(frontier.end, end) != end || dropped;
        }
        std::erase_if(m_frontiers, [](const Frontier& frontier) { return frontier.begin == frontier.end; });
        return dropped;
    }

    SegmentBoundaries boundariesTo(SegmenterState state) const {
        SegmentBoundaries boundaries;
        for (; state.parent >= 0; state = m_states[state.parent]) {
            const auto start = std::prev(std::ranges::upper_bound(m_starts, state.splittableOctets));
            const BreakPoint& point = m_points[state.point];
            boundaries.push_back(
                {static_cast<std::size_t>(point.chunk), static_cast<std::size_t>(point.character),
                 static_cast<std::size_t>(start - m_starts.begin()),
                 static_cast<std::size_t>(std::max(0, state.splittableOctets - *start - kFragmentOctets))});
        }
        std::ranges::reverse(boundaries);
        return boundaries;
    }

    std::span<const SplittableObject> m_splittables;
    int m_capacity;
    int m_maxFragmentOctets;  ///< The most object data in one element.
    int m_maxSegments;
    std::vector<int> m_starts;   ///< Of each splittable object, then the end.
    std::vector<int> m_repeats;  ///< Continuation elements needed from each object on.
    std::vector<BreakPoint> m_points;

    std::vector<SegmenterState> m_states;
    std::vector<Frontier> m_frontiers;
    int m_segmentsLeft = 0;  ///< The segments that may follow this one.
    std::optional<SegmenterState> m_goal;
    std::size_t m_work = 0;

    // Scratch for one segment.
    std::vector<std::vector<SegmenterState>> m_reached;
    std::vector<SegmenterState> m_best;
    std::vector<int> m_closedBeyond;
    std::vector<int> m_window;
    std::size_t m_within = 0;
    int m_low = std::numeric_limits<int>::max();
    int m_high = 0;
};

}  // namespace

Segmentation findBestSegmentation(const ContentArrangement& arrangement, const SegmentParameters& parameters,
                                  std::size_t maxSegments, std::size_t workLimit) {
    return Segmenter(arrangement, parameters, maxSegments).run(workLimit);
}

}  // namespace ems
