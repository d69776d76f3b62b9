#include "core/media/imaging/lossy/parse.h"

#include "core/sms/ems/lzss.h"

#include <algorithm>
#include <array>
#include <limits>

namespace ems::imaging::lossy {

namespace {

constexpr float kUnreached = std::numeric_limits<float>::infinity();
constexpr int kSliceOctets = 2;

constexpr int kMostPixelsInGroup = 8;

/// The best way found to the start of a group. Each group has two: one ends in literals, and one in a slice.
struct Arrival {
    float cost = kUnreached;
    int from = -1;
    int offset = 0;  ///< In groups.
    std::array<Pixel, kMostPixelsInGroup> literals{};
    bool isLaidOut = false;
};

/// A shortest-path search. What a slice can copy depends on the way taken so far, so the pixels of that way
/// are laid out before the search goes on from it.
class Parser {
public:
    Parser(const ToneImage& wanted, const ErrorModel& model, float octetCost)
        : m_wanted(wanted), m_model(model), m_group(wanted.depth), m_octetCost(octetCost),
          m_groups((wanted.size() + m_group.pixels - 1) / m_group.pixels), m_palette(paletteOf(wanted.depth)),
          m_targets(wanted.tones), m_pixels(static_cast<std::size_t>(m_groups) * m_group.pixels),
          m_shown(m_pixels.size()), m_arrivals(2 * static_cast<std::size_t>(m_groups) + 2),
          m_ahead(static_cast<std::size_t>(m_group.longest) * m_group.pixels) {
        m_targets.resize(m_pixels.size(), m_targets.back());
    }

    Parse run() && {
        m_arrivals[sliceArrival(0)] = {.cost = 0, .isLaidOut = true};
        m_way = {sliceArrival(0)};
        for (int index = 0; index < literalArrival(m_groups); ++index) {
            if (m_arrivals[index].cost > costAt(index / 2) + m_octetCost)
                continue;
            layOut(index);
            tryLiterals(index);
            if (m_arrivals[index].cost == costAt(index / 2))
                trySlices(index);
        }
        const int last = literalArrival(m_groups);
        layOut(m_arrivals[last].cost == costAt(m_groups) ? last : sliceArrival(m_groups));
        return takeParse();
    }

private:
    /// What the error of a coming pixel is weighed with.
    struct Ahead {
        PixelTone target;
        PixelTone fromAbove;
        PixelTone left;
        PixelTone secondLeft;
    };

    /// The errors of the last two pixels, and the squares summed so far.
    struct Run {
        PixelTone last{};
        PixelTone secondLast{};
        PixelTone squares{};

        void add(const Ahead& ahead, PixelTone shown) {
            const PixelTone error = shown - ahead.target;
            const PixelTone seen =
                error + ahead.fromAbove + ahead.left * last + ahead.secondLeft * secondLast;
            squares += seen * seen;
            secondLast = last;
            last = error;
        }
    };

    static int literalArrival(int group) { return 2 * group; }
    static int sliceArrival(int group) { return 2 * group + 1; }
    float costAt(int group) const {
        return std::min(m_arrivals[literalArrival(group)].cost, m_arrivals[sliceArrival(group)].cost);
    }
    float errorOf(const Run& run) const { return sumOf(run.squares * m_model.gain); }
    PixelTone errorAt(int pixel) const { return pixel < 0 ? PixelTone{} : m_shown[pixel] - m_targets[pixel]; }

    /// Ways soon merge, so only the last few tokens have to be written again.
    void layOut(int index) {
        m_missing.clear();
        int known = index;
        for (; !m_arrivals[known].isLaidOut; known = m_arrivals[known].from)
            m_missing.push_back(known);
        for (; m_way.back() != known; m_way.pop_back())
            m_arrivals[m_way.back()].isLaidOut = false;
        for (; !m_missing.empty(); m_missing.pop_back()) {
            Arrival& arrival = m_arrivals[m_missing.back()];
            const int begin = arrival.from / 2 * m_group.pixels;
            for (int at = begin; at < m_missing.back() / 2 * m_group.pixels; ++at) {
                m_pixels[at] = arrival.offset == 0 ? arrival.literals[at - begin]
                                                   : m_pixels[at - arrival.offset * m_group.pixels];
                m_shown[at] = m_palette[m_pixels[at]];
            }
            arrival.isLaidOut = true;
            m_way.push_back(m_missing.back());
        }
        m_begin = index / 2 * m_group.pixels;
        m_prepared = 0;
        m_start = {errorAt(m_begin - 1), errorAt(m_begin - 2)};
    }

    /// Prepares the first `count` coming pixels. Errors that are not yet known count as none.
    void lookAhead(int count) {
        const int width = m_wanted.width;
        for (; m_prepared < count; ++m_prepared) {
            const int at = m_begin + m_prepared;
            const int x = at % width;
            const int y = at / width % m_wanted.height;
            Ahead ahead{m_targets[at],
                        {},
                        x > 0 ? m_model.left : PixelTone{},
                        x > 1 ? m_model.secondLeft : PixelTone{}};
            for (const ErrorModel::Tap& tap : m_model.above)
                if (const int other = at + tap.down * width + tap.right;
                    y + tap.down >= 0 && x + tap.right >= 0 && x + tap.right < width && other < m_begin)
                    ahead.fromAbove += tap.weight * errorAt(other);
            m_ahead[m_prepared] = ahead;
        }
    }

    void tryLiterals(int from) {
        lookAhead(m_group.pixels);
        Arrival next{.from = from};
        Run run = m_start;
        for (int at = 0; at < m_group.pixels; ++at) {
            const Ahead& ahead = m_ahead[at];
            const PixelTone ideal =
                ahead.target - ahead.fromAbove - ahead.left * run.last - ahead.secondLeft * run.secondLast;
            float least = kUnreached;
            for (const Pixel pixel : m_wanted.usable) {
                const PixelTone miss = m_palette[pixel] - ideal;
                if (const float error = sumOf(miss * miss * m_model.gain); error < least) {
                    least = error;
                    next.literals[at] = pixel;
                }
            }
            run.add(ahead, m_palette[next.literals[at]]);
        }
        const int octets = m_group.octets + (from == sliceArrival(from / 2) ? 1 : 0);
        next.cost = m_arrivals[from].cost + errorOf(run) + m_octetCost * static_cast<float>(octets);
        if (Arrival& known = m_arrivals[literalArrival(from / 2 + 1)]; next.cost < known.cost)
            known = next;
    }

    void trySlices(int from) {
        const int group = from / 2;
        const float sliceCost = m_octetCost * kSliceOctets;
        const float base = m_arrivals[from].cost + sliceCost;
        for (int offset = m_group.shortest; offset <= std::min(group, m_group.furthest); ++offset) {
            const PixelTone* source = &m_shown[m_begin - offset * m_group.pixels];
            Run run = m_start;
            for (int size = 1, at = 0; size <= std::min({offset, m_group.longest, m_groups - group});
                 ++size) {
                if (m_prepared <= at)
                    lookAhead(size * m_group.pixels);
                for (; at < size * m_group.pixels; ++at)
                    run.add(m_ahead[at], source[at]);
                const float cost = base + errorOf(run);
                // From here on it would be cheaper to start this slice anew.
                if (cost > costAt(group + size) + sliceCost)
                    break;
                if (Arrival& known = m_arrivals[sliceArrival(group + size)];
                    size >= m_group.shortest && cost < known.cost)
                    known = {cost, from, offset};
            }
        }
    }

    Parse takeParse() {
        Parse parse{std::move(m_pixels)};
        parse.pixels.resize(m_wanted.tones.size());
        int literals = 0;
        for (const int index : std::span(m_way).subspan(1)) {
            const Arrival& arrival = m_arrivals[index];
            const int begin = arrival.from / 2 * m_group.pixels;
            const int end = std::min(index / 2 * m_group.pixels, m_wanted.size());
            parse.tokens.push_back({begin, end - begin, arrival.offset * m_group.pixels});
            parse.octets += arrival.offset > 0
                                ? kSliceOctets
                                : m_group.octets + (literals % int{kMaxLiterals} < m_group.octets ? 1 : 0);
            literals = arrival.offset > 0 ? 0 : literals + m_group.octets;
        }
        return parse;
    }

    const ToneImage& m_wanted;
    const ErrorModel& m_model;
    Grouping m_group;
    float m_octetCost;
    int m_groups;
    std::vector<PixelTone> m_palette;
    std::vector<PixelTone> m_targets;  ///< Padded to whole groups.
    std::vector<Pixel> m_pixels;
    std::vector<PixelTone> m_shown;
    std::vector<Arrival> m_arrivals;
    std::vector<int> m_way;  ///< The arrivals whose pixels are laid out.
    std::vector<int> m_missing;

    int m_begin = 0;  ///< The first pixel that is not laid out.
    Run m_start;
    std::vector<Ahead> m_ahead;
    int m_prepared = 0;
};

}  // namespace

Grouping::Grouping(Depth depth)
    : pixels(depth == Depth::Mono ? 8 : 4), octets(depth == Depth::Color ? 3 : 1),
      shortest(static_cast<int>(kMinSlice) / octets), longest(static_cast<int>(kMaxSlice) / octets),
      furthest(static_cast<int>(kMaxSliceOffset) / octets) {}

Parse chooseParse(const ToneImage& wanted, const ErrorModel& model, float octetCost) {
    return Parser(wanted, model, octetCost).run();
}

}  // namespace ems::imaging::lossy
