// Dynamic programming, a segment at a time. A state is how far the pieces and the cargo have got. One that is
// no further in either than another is dropped, unless the other is within a cargo that it is not in: cargo
// that has begun must go on in the next segment, which can be in the way.
#include "core/sms/planner/weaver.h"

#include "core/base/text/unicode.h"

#include <algorithm>
#include <array>
#include <utility>

namespace ems {

namespace {

constexpr int kFragmentOctets = kElementHeadOctets;
/// The bands of a front of which each keeps its best state, when there is no time for all.
constexpr int kBands = 5;

/// A place between two characters or blocks. Cargo is counted as one row of octets, with one element head
/// each.
struct Stop {
    int bits = 0;  ///< Of all before it.
    /// The same, less the head of a strip that a segment which starts here has to repeat.
    int blockCredit = 0;
    /// Less the format element too, which it repeats once it has a character.
    int credit = 0;
    int nextText = 0;  ///< The first stop from here on that has a character behind it.
    int leastCargo = 0;
    int mostCargo = 0;
    int piece = 0;
    int character = 0;
};

struct State {
    int stop = 0;
    int cargo = 0;
    int parent = -1;
};

class Weaver {
public:
    Weaver(const Arrangement& arrangement, const Setting& setting, std::size_t most)
        : m_cargo(arrangement.cargo), m_capacity(static_cast<int>(setting.freeBits)),
          m_share(static_cast<int>(setting.room()) - kFragmentOctets), m_most(static_cast<int>(most)),
          m_reached(m_cargo.size() + 1) {
        measureCargo();
        measurePieces(arrangement.pieces, *setting.text);
        m_best.resize(m_stops.size());
        m_closedBeyond.resize(m_stops.size());
        m_work = m_stops.size();
    }

    Weave run(std::size_t allowance) && {
        m_states.emplace_back();
        m_fronts.push_back({closed(), 0, 1});
        bool exact = true;
        for (m_left = m_most - 1; m_left >= 0 && !m_fronts.empty(); --m_left) {
            const std::size_t before = m_work;
            for (const Front& front : std::exchange(m_fronts, {}))
                advance(front);
            if (m_goal)
                return {cutsTo(*m_goal), exact, m_work};
            keepUndominated();
            if (m_work - before > allowance / m_most && thinOut())
                exact = false;
        }
        return {std::nullopt, exact, m_work};
    }

private:
    /// States, by rising stop, that are within one cargo or all between two.
    struct Front {
        std::size_t within = 0;
        int begin = 0;
        int end = 0;
    };

    std::size_t closed() const { return m_cargo.size(); }
    int lastStop() const { return static_cast<int>(m_stops.size()) - 1; }
    int startedAt(std::size_t cargo) const {
        return m_starts[cargo] + kFragmentOctets + static_cast<int>(m_cargo[cargo].head);
    }

    void measureCargo() {
        m_starts.push_back(0);
        for (const Cargo& cargo : m_cargo)
            m_starts.push_back(m_starts.back() + kFragmentOctets + static_cast<int>(cargo.octets));
        m_repeats.resize(m_starts.size());
        for (std::size_t index = m_cargo.size(); index-- > 0;)
            m_repeats[index] = m_repeats[index + 1] + (static_cast<int>(m_cargo[index].octets) - 1) / m_share;
    }

    void measurePieces(std::span<const Piece> pieces, const CodedText& text) {
        m_stops.reserve(text.text().size() + pieces.size() + 1);
        std::size_t due = 0;
        std::size_t allowed = 0;
        Stop stop;
        for (std::size_t index = 0;; ++index) {
            while (allowed < m_cargo.size() && m_cargo[allowed].after <= index)
                ++allowed;
            stop.mostCargo = m_starts[allowed];
            stop.piece = static_cast<int>(index);
            m_stops.push_back(stop);
            if (index == pieces.size())
                break;
            while (due < m_cargo.size() && m_cargo[due].before <= index)
                ++due;
            stop.leastCargo = pieces[index].tied ? m_starts[due] : due == 0 ? 0 : startedAt(due - 1);
            passOver(pieces[index], text, stop);
        }
        findCredits(pieces);
    }

    /// Adds the stops within a piece, and moves `stop` to its end.
    void passOver(const Piece& piece, const CodedText& text, Stop& stop) {
        stop.bits += 8 * static_cast<int>(piece.octets - piece.shared);
        for (std::size_t at = piece.begin; at < piece.end;) {
            const std::size_t next = at + unitsAt(text.text(), at);
            stop.bits += static_cast<int>(text.bits(at, next));
            stop.character = static_cast<int>(next);
            if (next < piece.end)
                m_stops.push_back(stop);
            at = next;
        }
    }

    void findCredits(std::span<const Piece> pieces) {
        int nextText = lastStop();
        int repeated = 0;
        for (int index = lastStop(); index >= 0; --index) {
            Stop& stop = m_stops[index];
            if (index < lastStop() && pieces[stop.piece].isText()) {
                const Piece& piece = pieces[stop.piece];
                nextText = index;
                const bool within = piece.shared > 0 || stop.character > static_cast<int>(piece.begin);
                repeated = within ? 8 * static_cast<int>(piece.octets) : 0;
            }
            stop.nextText = nextText;
            const bool block = index < lastStop() && !pieces[stop.piece].isText();
            stop.blockCredit = stop.bits - (block ? 8 * static_cast<int>(pieces[stop.piece].shared) : 0);
            stop.credit = stop.blockCredit - repeated;
        }
    }

    /// What a state has got done, in bits. Of two that reach a stop, the one with more gets further in the
    /// cargo.
    int progressOf(const State& state) const { return m_stops[state.stop].credit + 8 * state.cargo; }

    /// Finds the states one segment on.
    void advance(const Front& front) {
        const bool open = front.within != closed();
        const int capacity = m_capacity - (open ? 8 * kFragmentOctets : 0);
        const int forPieces = capacity - (open ? 8 : 0);
        // Up to the next character no format is repeated.
        for (int index = front.begin; index < front.end; ++index) {
            const State from = m_states[index];
            const Stop& start = m_stops[from.stop];
            for (int to = from.stop;
                 to <= start.nextText && m_stops[to].bits - start.blockCredit <= forPieces; ++to)
                reach(to, start.blockCredit + 8 * from.cargo + capacity, index);
        }
        // Beyond it, the best state to come from is a maximum over a sliding window.
        m_window.clear();
        std::size_t first = 0;
        int next = front.begin;
        const auto opensAt = [this](int index) { return m_stops[m_states[index].stop].nextText + 1; };
        for (int to = 0; next < front.end || first < m_window.size(); ++to) {
            if (first == m_window.size())
                to = opensAt(next);
            if (to > lastStop())
                break;
            for (; next < front.end && opensAt(next) <= to; ++next) {
                while (first < m_window.size() &&
                       progressOf(m_states[m_window.back()]) <= progressOf(m_states[next]))
                    m_window.pop_back();
                m_window.push_back(next);
            }
            while (first < m_window.size() &&
                   m_stops[to].bits - m_stops[m_states[m_window[first]].stop].credit > forPieces)
                ++first;
            if (first < m_window.size())
                reach(to, progressOf(m_states[m_window[first]]) + capacity, m_window[first]);
        }
    }

    /// Fills with cargo a segment that ends at a stop: as far as it goes, and to the last end of a cargo.
    void reach(int to, int progress, int parent) {
        ++m_work;
        const Stop& stop = m_stops[to];
        const int cargo = std::min((progress - stop.bits) / 8, stop.mostCargo);
        while (m_starts[m_within] > cargo)
            --m_within;
        while (m_within < closed() && m_starts[m_within + 1] <= cargo)
            ++m_within;
        const State& from = m_states[parent];
        const int whole = m_starts[m_within];
        if (whole > from.cargo || (whole == from.cargo && to > from.stop))
            offer(closed(), {to, whole, parent}, m_repeats[m_within]);
        if (m_within < closed() && cargo >= startedAt(m_within))
            offer(m_within, {to, cargo, parent},
                  m_repeats[m_within + 1] + 1 + (m_starts[m_within + 1] - cargo - 1) / m_share);
    }

    /// `fragments` is how many more element heads the rest of the cargo is sure to need.
    void offer(std::size_t within, const State& state, int fragments) {
        const int rest =
            m_stops.back().bits + 8 * (m_starts.back() + kFragmentOctets * fragments) - progressOf(state);
        if (state.cargo < m_stops[state.stop].leastCargo || rest > m_left * m_capacity)
            return;
        if (state.stop == lastStop() && state.cargo == m_starts.back())
            m_goal = state;
        m_reached[within].push_back(state);
        m_low = std::min(m_low, state.stop);
        m_high = std::max(m_high, state.stop);
    }

    void keepUndominated() {
        if (m_low > m_high)
            return;
        std::fill(&m_closedBeyond[m_low], &m_closedBeyond[m_high] + 1, -1);
        keepFront(closed());
        for (int stop = m_high; stop > m_low; --stop)
            m_closedBeyond[stop - 1] = std::max(m_closedBeyond[stop - 1], m_closedBeyond[stop]);
        for (std::size_t within = 0; within < closed(); ++within)
            keepFront(within);
        m_work += closed() / 4 + (m_high - m_low) / 8;
        m_low = std::numeric_limits<int>::max();
        m_high = 0;
    }

    void keepFront(std::size_t within) {
        std::vector<State>& reached = m_reached[within];
        if (reached.empty())
            return;
        int low = m_high;
        int high = m_low;
        for (const State& state : reached) {
            if (State& best = m_best[state.stop]; best.parent < 0 || state.cargo > best.cargo)
                best = state;
            low = std::min(low, state.stop);
            high = std::max(high, state.stop);
        }
        reached.clear();
        const int begin = static_cast<int>(m_states.size());
        for (int stop = high, beyond = -1; stop >= low; --stop) {
            const State best = std::exchange(m_best[stop], {});
            if (best.parent < 0 || best.cargo <= std::max(beyond, m_closedBeyond[stop]))
                continue;
            beyond = best.cargo;
            m_states.push_back(best);
            if (within == closed())
                m_closedBeyond[stop] = best.cargo;
        }
        std::reverse(m_states.begin() + begin, m_states.end());
        if (const int end = static_cast<int>(m_states.size()); end > begin)
            m_fronts.push_back({within, begin, end});
    }

    /// Keeps the state that has wasted least in each band, and the one that has saved most cargo for later
    /// gaps; both among those within a cargo and among the others. Says whether any was dropped.
    bool thinOut() {
        int low = lastStop();
        int high = 0;
        for (const Front& front : m_fronts) {
            low = std::min(low, m_states[front.begin].stop);
            high = std::max(high, m_states[front.end - 1].stop);
        }
        std::array<int, 2UZ * (kBands + 1)> kept{};
        for (const Front& front : m_fronts) {
            for (int index = front.begin; index < front.end; ++index) {
                const int band = high == low ? 0 : (m_states[index].stop - low) * kBands / (high - low);
                int& best = kept[2 * band + (front.within == closed() ? 0 : 1)];
                if (best == 0 || progressOf(m_states[index]) >= progressOf(m_states[best]))
                    best = index;
            }
        }
        bool dropped = false;
        for (Front& front : m_fronts) {
            int end = front.begin;
            for (int index = front.begin; index < front.end; ++index)
                if (std::ranges::find(kept, index) != kept.end())
                    m_states[end++] = m_states[index];
            dropped = std::exchange(front.end, end) != end || dropped;
        }
        std::erase_if(m_fronts, [](const Front& front) { return front.begin == front.end; });
        return dropped;
    }

    Cuts cutsTo(State state) const {
        Cuts cuts;
        for (; state.parent >= 0; state = m_states[state.parent]) {
            const auto start = std::prev(std::ranges::upper_bound(m_starts, state.cargo));
            const Stop& stop = m_stops[state.stop];
            cuts.push_back({static_cast<std::size_t>(stop.piece), static_cast<std::size_t>(stop.character),
                            static_cast<std::size_t>(start - m_starts.begin()),
                            static_cast<std::size_t>(std::max(0, state.cargo - *start - kFragmentOctets))});
        }
        std::ranges::reverse(cuts);
        return cuts;
    }

    std::span<const Cargo> m_cargo;
    int m_capacity;
    int m_share;  ///< The most cargo in one element.
    int m_most;
    std::vector<int> m_starts;   ///< Of each cargo, and then the end.
    std::vector<int> m_repeats;  ///< The elements beyond their first that the cargo from each on needs.
    std::vector<Stop> m_stops;

    std::vector<State> m_states;
    std::vector<Front> m_fronts;
    int m_left = 0;  ///< The segments that may follow this one.
    std::optional<State> m_goal;
    std::size_t m_work = 0;

    // Scratch for one segment.
    std::vector<std::vector<State>> m_reached;
    std::vector<State> m_best;
    std::vector<int> m_closedBeyond;
    std::vector<int> m_window;
    std::size_t m_within = 0;
    int m_low = std::numeric_limits<int>::max();
    int m_high = 0;
};

}  // namespace

Weave weave(const Arrangement& arrangement, const Setting& setting, std::size_t most, std::size_t allowance) {
    return Weaver(arrangement, setting, most).run(allowance);
}

}  // namespace ems
