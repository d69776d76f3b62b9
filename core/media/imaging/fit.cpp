#include "core/media/imaging/fit.h"

#include "core/base/bytes/limits.h"
#include "core/media/imaging/image.h"
#include "core/media/imaging/likeness.h"
#include "core/media/imaging/timing.h"

#include <algorithm>
#include <cmath>

namespace ems::imaging {

namespace {

constexpr ProblemKind kDoesNotFit{
    "does-not-fit", Severity::Error, "",
    sayN("Imaging", "No size or depth of this picture can be sent in %n segment(s).")};

/// Roughly what a segment holds of an extended object; only for a first guess.
constexpr double kBitsPerSegment = 128 * 8;
/// Smaller than this, nothing can be made out.
constexpr int kSmallestSide = 8;
constexpr int kBasicFrames = 4;

/// The crop's own shape is more exact than a size rounded from it.
QSize shapeOf(const Settings& settings) {
    return inProportion(sizeIn(settings), settings.crop->size()) ? settings.crop->size() : sizeIn(settings);
}

class Fitter {
public:
    /// `start` is complete, with the source's own depth and dithering.
    Fitter(const Source& source, const Settings& start, int budget, const SegmentCounter& count)
        : m_source(source), m_start(start), m_budget(budget), m_count(count), m_shape(shapeOf(start)),
          m_largest(std::clamp(longerSideOf(start.crop->size()), longerSideOf(sizeIn(start)),
                               limits::kPictureSide)),
          m_likeness(source, *start.crop, moves()) {}

    std::optional<Settings> run() {
        // Nothing is better than the picture as it is.
        if (const auto cost = attempt(m_start, withLongerSide(m_shape, m_largest)); cost && *cost <= m_budget)
            return m_best;
        searchDepths(m_start);
        if (moves() && !m_start.frames)
            searchFewerFrames();
        if (m_best)
            searchDithers(*m_best);
        if (!m_best || (m_shape.width() == m_shape.height() && moves() && !m_start.frames))
            tryBasicShapes();
        return m_best;
    }

private:
    int frameCountOf(const Settings& settings) const {
        Problems unused;
        return static_cast<int>(timingOf(m_source, settings.frames, unused).frames.size());
    }

    bool moves() const { return frameCountOf(m_start) > 1; }

    /// The cost of `settings` at `size`, which become the best if they fit and look better.
    std::optional<int> attempt(Settings settings, QSize size) {
        settings.width = size.width();
        settings.height = size.height();
        Problems unused;
        const auto media = convert(m_source, settings, unused);
        const auto cost = media ? m_count(*media) : std::nullopt;
        if (cost && *cost <= m_budget) {
            const double error = m_likeness.errorOf(*media);
            if (!m_best || error < m_bestError) {
                m_best = settings;
                m_bestError = error;
            }
        }
        return cost;
    }

    int firstGuess(const Settings& settings) const {
        const double pixels =
            m_budget * kBitsPerSegment / bitsPerPixel(*settings.depth) / frameCountOf(settings);
        const double aspect =
            static_cast<double>(longerSideOf(m_shape)) / std::min(m_shape.width(), m_shape.height());
        return static_cast<int>(std::min<double>(std::sqrt(pixels * aspect), m_largest));
    }

    /// The longest side that fits, to within 3%, or zero. Cost goes roughly by area, which guides the steps.
    int searchSizes(const Settings& settings) {
        const int smallest = std::min(kSmallestSide, m_largest);
        int fits = 0;
        int tooLarge = m_largest + 1;
        int side = std::max(firstGuess(settings), smallest);
        for (int step = 0;; ++step) {
            const auto cost = attempt(settings, withLongerSide(m_shape, side));
            (cost && *cost <= m_budget ? fits : tooLarge) = side;
            const bool bracketed = fits > 0 && tooLarge <= m_largest;
            if (tooLarge == smallest || tooLarge - fits <= (bracketed ? std::max(1, fits / 32) : 1))
                return fits;
            if (!cost && fits == 0)
                side = smallest;  // Settles at once whether this kind of object can be sent at all.
            else if (bracketed || !cost)
                side = (fits + tooLarge) / 2;
            else
                side = qRound(side * std::sqrt((m_budget + 0.5) / std::max<double>(*cost, 0.5))) +
                       (fits > 0 ? 1 << step : -(1 << step));
            side = std::clamp(side, std::max(fits + 1, smallest), tooLarge - 1);
        }
    }

    void searchDepths(Settings settings) {
        for (const Depth depth : {Depth::Color, Depth::Gray, Depth::Mono}) {
            settings.depth = depth;
            if (depth <= *m_start.depth && searchSizes(settings) == m_largest)
                return;
        }
    }

    void searchDithers(Settings settings) {
        for (const Dither dither : {Dither::None, Dither::Ordered, Dither::Diffusion}) {
            settings.dither = dither;
            if (dither != m_start.dither)
                searchSizes(settings);
        }
    }

    /// Halves the frames for as long as the larger picture makes up for them.
    void searchFewerFrames() {
        for (int frames = frameCountOf(m_start); frames > kBasicFrames;) {
            frames = std::max(frames / 2, kBasicFrames);
            Settings settings = m_best.value_or(m_start);
            settings.frames = frames;
            if (m_best)
                searchSizes(settings);
            else
                searchDepths(settings);
            if (m_best && m_best->frames != frames)
                return;
        }
    }

    /// 9.2.3.24.10.3.2 and .3.
    void tryBasicShapes() {
        Settings settings = m_start;
        settings.depth = Depth::Mono;
        if (moves())
            settings.frames = kBasicFrames;
        for (const int side : {moves() ? 16 : 32, moves() ? 8 : 16})
            attempt(settings, {side, side});
    }

    const Source& m_source;
    Settings m_start;
    int m_budget;
    const SegmentCounter& m_count;
    QSize m_shape;
    int m_largest;  ///< The longer side past which nothing is gained.
    Likeness m_likeness;
    std::optional<Settings> m_best;
    double m_bestError = 0;
};

}  // namespace

Result<Settings> fitToSegments(const Source& source, const Settings& start, int segments,
                               const SegmentCounter& count) {
    Settings open = start;
    open.depth.reset();
    open.dither.reset();
    auto full = completed(source, open);
    if (!full)
        return full;
    if (const auto best = segments > 0 ? Fitter(source, *full, segments, count).run() : std::nullopt)
        return *best;
    return fail(kDoesNotFit(segments));
}

}  // namespace ems::imaging
