#include "core/media/imaging/lossy/parse.h"

#include <algorithm>
#include <array>
#include <numeric>
#include <utility>

namespace ems::imaging::lossy {

namespace {

/// Changes one token at a time, together with all copies of its pixels, where that lowers the visible error.
class Refiner {
public:
    Refiner(Parse& parse, const ToneImage& wanted, const ErrorModel& model)
        : m_parse(parse), m_wanted(wanted), m_model(model), m_group(wanted.depth),
          m_palette(paletteOf(wanted.depth)), m_slopes(wanted.tones.size()),
          m_owners(wanted.tones.size(), -1), m_firstCopy(wanted.tones.size()),
          m_nextCopy(wanted.tones.size()) {
        for (int at = 0; at < wanted.size(); ++at)
            addError(at, shown(at) - wanted.tones[at]);
    }

    /// From the last token to the first, so that the copies of a token are settled when its turn comes.
    void refineAll() {
        std::ranges::fill(m_firstCopy, -1);
        for (std::size_t index = m_parse.tokens.size(); index-- > 0;) {
            Token& token = m_parse.tokens[index];
            collectCopies(token);
            if (token.offset == 0)
                chooseLiterals(token);
            else
                chooseOffset(token);
            for (const Copy& copy : m_copies)
                m_owners[copy.at] = -1;
            for (int at = token.begin; token.offset > 0 && at < token.begin + token.size; ++at)
                m_nextCopy[at] = std::exchange(m_firstCopy[at - token.offset], at);
        }
    }

private:
    struct Copy {
        int at;
        int owner;  ///< The pixel of the token, from 0.
    };

    /// How the visible error depends on a change of one pixel of the token.
    struct Effect {
        PixelTone slope{};
        std::array<PixelTone, 4> curvature{};  ///< With itself, and with the three pixels before it.
    };

    PixelTone shown(int at) const { return m_palette[m_parse.pixels[at]]; }

    template <typename Visit>
    void forEachNeighbour(int at, const Visit& visit) const {
        const int width = m_wanted.width;
        const int x = at % width;
        const int y = at / width % m_wanted.height;
        for (const ErrorModel::Tap& tap : m_model.pairs)
            if (x + tap.right >= 0 && x + tap.right < width && y + tap.down >= 0 &&
                y + tap.down < m_wanted.height)
                visit(at + tap.down * width + tap.right, tap.weight);
    }

    void addError(int at, PixelTone error) {
        forEachNeighbour(at, [&](int other, PixelTone weight) { m_slopes[other] += weight * error; });
    }

    void collectCopies(const Token& token) {
        m_copies.clear();
        for (int owner = 0; owner < token.size; ++owner)
            m_copies.push_back({token.begin + owner, owner});
        for (std::size_t index = 0; index < m_copies.size(); ++index) {
            const Copy copy = m_copies[index];
            m_owners[copy.at] = copy.owner;
            for (int next = m_firstCopy[copy.at]; next >= 0; next = m_nextCopy[next])
                m_copies.push_back({next, copy.owner});
        }
        m_effects.assign(token.size, {});
        for (const Copy& copy : m_copies) {
            Effect& effect = m_effects[copy.owner];
            effect.slope += m_slopes[copy.at];
            forEachNeighbour(copy.at, [&](int other, PixelTone weight) {
                if (const int before = copy.owner - m_owners[other];
                    m_owners[other] >= 0 && before >= 0 && before < std::ssize(effect.curvature))
                    effect.curvature[before] += weight;
            });
        }
    }

    /// Returns how much the visible error grows.
    float apply(std::span<const Pixel> pixels) {
        float growth = 0;
        for (const Copy& copy : m_copies) {
            if (pixels[copy.owner] == m_parse.pixels[copy.at])
                continue;
            const PixelTone change = m_palette[pixels[copy.owner]] - shown(copy.at);
            growth += sumOf(change * (2 * m_slopes[copy.at] + change * m_model.pairs.front().weight));
            m_parse.pixels[copy.at] = pixels[copy.owner];
            addError(copy.at, change);
        }
        return growth;
    }

    /// Undoes a change that proves to be for the worse.
    bool applyIfBetter(const Token& token, std::span<const Pixel> pixels) {
        const std::vector<Pixel> before(&m_parse.pixels[token.begin],
                                        &m_parse.pixels[token.begin] + token.size);
        if (apply(pixels) < 0)
            return true;
        apply(before);
        return false;
    }

    /// Leaves out how pixels that are far apart in the token act on each other through their copies.
    float estimateGrowth(const Token& token, std::span<const Pixel> pixels) const {
        std::array<PixelTone, 3> earlier{};
        PixelTone growth{};
        for (int owner = 0; owner < token.size; ++owner) {
            const auto& [slope, curvature] = m_effects[owner];
            const PixelTone change = m_palette[pixels[owner]] - shown(token.begin + owner);
            growth += change *
                      (change * curvature[0] + 2 * (slope + earlier[0] * curvature[1] +
                                                    earlier[1] * curvature[2] + earlier[2] * curvature[3]));
            earlier = {change, earlier[0], earlier[1]};
        }
        return sumOf(growth);
    }

    void chooseLiterals(const Token& token) {
        std::vector<Pixel> best(&m_parse.pixels[token.begin], &m_parse.pixels[token.begin] + token.size);
        float least = 0;
        for (int step = 0; step < 2 * token.size; ++step) {
            const int owner = step % token.size;
            std::vector<Pixel> tried = best;
            for (const Pixel pixel : m_wanted.usable) {
                tried[owner] = pixel;
                if (const float growth = estimateGrowth(token, tried); growth < least) {
                    least = growth;
                    best = tried;
                }
            }
        }
        if (least < 0)
            applyIfBetter(token, best);
    }

    void chooseOffset(Token& token) {
        const auto sourceAt = [&](int offset) {
            return std::span(m_parse.pixels).subspan(token.begin - offset, token.size);
        };
        int best = 0;
        float least = 0;
        const int step = m_group.pixels;
        for (int offset = std::max((token.size + step - 1) / step, m_group.shortest) * step;
             offset <= std::min(token.begin, m_group.furthest * step); offset += step) {
            if (const float growth = estimateGrowth(token, sourceAt(offset)); growth < least) {
                least = growth;
                best = offset;
            }
        }
        if (best > 0 && applyIfBetter(token, sourceAt(best)))
            token.offset = best;
    }

    Parse& m_parse;
    const ToneImage& m_wanted;
    const ErrorModel& m_model;
    Grouping m_group;
    std::vector<PixelTone> m_palette;
    std::vector<PixelTone> m_slopes;  ///< Half the derivative of the visible error by each pixel.
    std::vector<int> m_owners;        ///< Of the current token's copies; -1 elsewhere.
    // The direct copies of each pixel, as linked lists.
    std::vector<int> m_firstCopy;
    std::vector<int> m_nextCopy;
    std::vector<Copy> m_copies;  ///< The current token's own pixels, and all their copies.
    std::vector<Effect> m_effects;
};

}  // namespace

void refineParse(Parse& parse, const ToneImage& wanted, const ErrorModel& model, int rounds) {
    Refiner refiner(parse, wanted, model);
    for (int round = 0; round < rounds; ++round)
        refiner.refineAll();
}

}  // namespace ems::imaging::lossy
