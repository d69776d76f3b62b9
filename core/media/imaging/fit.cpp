#include "core/media/imaging/fit.h"

#include "core/base/bytes/limits.h"
#include "core/media/imaging/error_metric.h"
#include "core/media/imaging/image.h"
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
/// A smaller picture is unrecognisable.
constexpr int kMinSide = 8;
constexpr int kBasicFrames = 4;

/// Prefers the crop's size, whose aspect ratio is more exact than that of the rounded target size.
QSize aspectOf(const ImageSettings& settings) {
    return hasAspectRatio(targetSizeOf(settings), settings.crop->size()) ? settings.crop->size()
                                                                         : targetSizeOf(settings);
}

class ImageFitter {
public:
    /// `start` must be resolved, with the source's own depth and dithering.
    ImageFitter(const SourceImage& source, const ImageSettings& start, int budget,
                const ImageSegmentCounter& count)
        : m_source(source), m_start(start), m_budget(budget), m_count(count), m_aspect(aspectOf(start)),
          m_maxSide(std::clamp(longerSideOf(start.crop->size()), longerSideOf(targetSizeOf(start)),
                               limits::kPictureSide)),
          m_errorMetric(source, *start.crop, isAnimated()) {}

    std::optional<ImageSettings> run() {
        // If the picture fits unreduced, no search is needed.
        if (const auto cost = attempt(m_start, withLongerSide(m_aspect, m_maxSide));
            cost && *cost <= m_budget)
            return m_best;
        searchDepths(m_start);
        if (isAnimated() && !m_start.frames)
            searchFewerFrames();
        if (m_best)
            searchDithers(*m_best);
        if (!m_best || (m_aspect.width() == m_aspect.height() && isAnimated() && !m_start.frames))
            tryBasicShapes();
        return m_best;
    }

private:
    int frameCountOf(const ImageSettings& settings) const {
        Problems unused;
        return static_cast<int>(scheduleFrames(m_source, settings.frames, unused).frames.size());
    }

    bool isAnimated() const { return frameCountOf(m_start) > 1; }

    /// Returns the segment count for `settings` at `size`, and keeps them if they fit and are the best so
    /// far.
    std::optional<int> attempt(ImageSettings settings, QSize size) {
        settings.width = size.width();
        settings.height = size.height();
        Problems unused;
        const auto media = convert(m_source, settings, unused);
        const auto cost = media ? m_count(*media) : std::nullopt;
        if (cost && *cost <= m_budget) {
            const double error = m_errorMetric.errorOf(*media);
            if (!m_best || error < m_bestError) {
                m_best = settings;
                m_bestError = error;
            }
        }
        return cost;
    }

    int firstGuess(const ImageSettings& settings) const {
        const double pixels =
            m_budget * kBitsPerSegment / bitsPerPixel(*settings.depth) / frameCountOf(settings);
        const double aspect =
            static_cast<double>(longerSideOf(m_aspect)) / std::min(m_aspect.width(), m_aspect.height());
        return static_cast<int>(std::min<double>(std::sqrt(pixels * aspect), m_maxSide));
    }

    /// The longest side that fits, to within 3%, or zero. Cost goes roughly by area, which guides the steps.
    int searchSizes(const ImageSettings& settings) {
        const int smallest = std::min(kMinSide, m_maxSide);
        int fits = 0;
        int tooLarge = m_maxSide + 1;
        int side = std::max(firstGuess(settings), smallest);
        for (int step = 0;; ++step) {
            const auto cost = attempt(settings, withLongerSide(m_aspect, side));
            (cost && *cost <= m_budget ? fits : tooLarge) = side;
            const bool bracketed = fits > 0 && tooLarge <= m_maxSide;
            if (tooLarge == smallest || tooLarge - fits <= (bracketed ? std::max(1, fits / 32) : 1))
                return fits;
            if (!cost && fits == 0)
                side = smallest;  // Shows at once whether this kind of object can be sent at all.
            else if (bracketed || !cost)
                side = (fits + tooLarge) / 2;
            else
                side = qRound(side * std::sqrt((m_budget + 0.5) / std::max<double>(*cost, 0.5))) +
                       (fits > 0 ? 1 << step : -(1 << step));
            side = std::clamp(side, std::max(fits + 1, smallest), tooLarge - 1);
        }
    }

    void searchDepths(ImageSettings settings) {
        for (const Depth depth : {Depth::Color, Depth::Gray, Depth::Mono}) {
            settings.depth = depth;
            if (depth <= *m_start.depth && searchSizes(settings) == m_maxSide)
                return;
        }
    }

    void searchDithers(ImageSettings settings) {
        for (const Dither dither : {Dither::None, Dither::Ordered, Dither::Diffusion}) {
            settings.dither = dither;
            if (dither != m_start.dither)
                searchSizes(settings);
        }
    }

    /// Halves the frame count as long as the larger picture that this allows lowers the error.
    void searchFewerFrames() {
        for (int frames = frameCountOf(m_start); frames > kBasicFrames;) {
            frames = std::max(frames / 2, kBasicFrames);
            ImageSettings settings = m_best.value_or(m_start);
            settings.frames = frames;
            if (m_best)
                searchSizes(settings);
            else
                searchDepths(settings);
            if (m_best && m_best->frames != frames)
                return;
        }
    }

    /// Tries the fixed sizes of basic EMS (9.2.3.24.10.3.2 and .3).
    void tryBasicShapes() {
        ImageSettings settings = m_start;
        settings.depth = Depth::Mono;
        if (isAnimated())
            settings.frames = kBasicFrames;
        for (const int side : {isAnimated() ? 16 : 32, isAnimated() ? 8 : 16})
            attempt(settings, {side, side});
    }

    const SourceImage& m_source;
    ImageSettings m_start;
    int m_budget;
    const ImageSegmentCounter& m_count;
    QSize m_aspect;
    int m_maxSide;  ///< The largest useful length of the longer side.
    ImageErrorMetric m_errorMetric;
    std::optional<ImageSettings> m_best;
    double m_bestError = 0;
};

}  // namespace

Result<ImageSettings> fitToSegments(const SourceImage& source, const ImageSettings& start, int segments,
                                    const ImageSegmentCounter& count) {
    ImageSettings open = start;
    open.depth.reset();
    open.dither.reset();
    auto full = resolveSettings(source, open);
    if (!full)
        return full;
    if (const auto best = segments > 0 ? ImageFitter(source, *full, segments, count).run() : std::nullopt)
        return *best;
    return fail(kDoesNotFit(segments));
}

}  // namespace ems::imaging
