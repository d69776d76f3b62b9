#include "core/media/imaging/fit.h"

#include "core/base/bytes/limits.h"
#include "core/media/imaging/adjust.h"
#include "core/media/imaging/error_metric.h"
#include "core/media/imaging/image.h"
#include "core/media/imaging/loss_search.h"
#include "core/media/imaging/timing.h"
#include "core/sms/ems/extended_object.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <ranges>

namespace ems::imaging {

namespace {

constexpr ProblemKind kDoesNotFit{
    "does-not-fit", Severity::Error, "",
    sayN("Imaging", "No size or depth of this picture can be sent in %n segment(s).")};

constexpr ProblemKind kDoesNotFitAsGiven{
    "does-not-fit", Severity::Error, "",
    sayN(
        "Imaging",
        "With the size, depth and frames that were asked for, the picture cannot be sent in %n segment(s).")};

/// Roughly what a segment holds of an extended object; only for a first guess.
constexpr double kBitsPerSegment = 128 * 8;
/// A smaller picture is unrecognisable.
constexpr int kMinSide = 8;
constexpr int kBasicFrames = 4;

/// Eight segments, less the head of the object.
constexpr std::size_t kOctetsOfEveryReceiver = 8UZ * 131 - 7;
/// Above this, edges and lettering would fray.
constexpr int kMostLossWithoutDithering = 380;
/// More than any picture can differ from another.
constexpr double kErrorOfBlank = 1e6;

bool isTooLargeForSomeReceivers(const Media& media, const FitBudget& budget) {
    return budget.forEveryReceiver && extendedSizeOf(media) > kOctetsOfEveryReceiver;
}

/// A few stray pixels do not make a picture.
bool isBlank(const Media& media) {
    return std::ranges::all_of(framesOf(media), [](const Bitmap& frame) {
        std::array<std::size_t, paletteSize(Depth::Color)> counts{};
        for (const Pixel pixel : frame.pixels())
            ++counts[pixel];
        return 100 * std::ranges::max(counts) > 99 * frame.pixels().size();
    });
}

class ImageFitter {
public:
    /// `start` is `given`, resolved.
    ImageFitter(const SourceImage& source, const ImageSettings& given, const ImageSettings& start,
                const FitBudget& budget)
        : m_source(source), m_given(given), m_start(start), m_budget(budget),
          m_sizeIsGiven(given.width || given.height), m_aspect(start.crop->size()),
          m_maxSide(longerSideOf(targetSizeOf(start))),
          m_flatColors(flatColorsIn(source.frames.front().image, *start.crop)),
          m_errorMetric(source, start, isAnimated()) {
        if (!m_sizeIsGiven && *start.width > budget.screenWidth)
            m_maxSide = std::max(1, budget.screenWidth * longerSideOf(m_aspect) / m_aspect.width());
    }

    std::optional<ImageSettings> run() {
        // If the picture fits unreduced, no search is needed.
        if (attempt(atDepth(atSide(m_start, m_maxSide), *m_start.depth));
            m_best && m_best->error < kErrorOfBlank)
            return m_best->settings;
        searchDepths(m_start);
        if (m_best && m_budget.quick)
            return m_best->settings;
        m_room = m_given.dither == Dither::Ordered ? 0 : compressedRoomOf(m_budget);
        if (isAnimated() && !m_given.frames)
            searchFewerFrames();
        if (m_room > 0)
            searchWithLoss();
        else if (m_best && !m_given.dither && m_start.dither != Dither::None)
            searchDithers(m_best->settings);
        if (!m_sizeIsGiven && m_given.depth.value_or(Depth::Mono) == Depth::Mono &&
            (!m_best || (m_aspect.width() == m_aspect.height() && isAnimated() && !m_given.frames)))
            tryBasicShapes();
        return m_best.transform([](const Candidate& best) { return best.settings; });
    }

private:
    struct Candidate {
        ImageSettings settings;
        double error = 0;
    };

    int frameCountOf(const ImageSettings& settings) const {
        Problems unused;
        return static_cast<int>(scheduleFrames(m_source, settings.frames, unused).frames.size());
    }

    bool isAnimated() const { return frameCountOf(m_start) > 1; }

    ImageSettings atSide(ImageSettings settings, int side) const {
        const QSize size = m_sizeIsGiven ? targetSizeOf(m_start) : withLongerSide(m_aspect, side);
        settings.width = size.width();
        settings.height = size.height();
        return settings;
    }

    /// Returns the segment count, and keeps the settings if they fit and are the best so far.
    std::optional<int> attempt(const ImageSettings& settings) {
        Problems unused;
        const auto media = m_budget.isCancelled() ? fail({}) : convert(m_source, settings, unused);
        if (!media || isTooLargeForSomeReceivers(*media, m_budget))
            return std::nullopt;
        const auto cost = m_budget.count(*media);
        if (cost && *cost <= m_budget.segments) {
            m_lastError = m_errorMetric.errorOf(*media, scheduleFrames(m_source, settings.frames, unused)) +
                          (isBlank(*media) ? kErrorOfBlank : 0);
            std::optional<Candidate>& ofDepth = m_bestOfDepth[*settings.depth];
            if (!ofDepth || m_lastError < ofDepth->error)
                ofDepth = {settings, m_lastError};
            if (!m_best || m_lastError < m_best->error)
                m_best = ofDepth;
        }
        return cost;
    }

    int firstGuess(const ImageSettings& settings) const {
        const double pixels =
            m_budget.segments * kBitsPerSegment / bitsPerPixel(*settings.depth) / frameCountOf(settings);
        const double aspect =
            static_cast<double>(longerSideOf(m_aspect)) / std::min(m_aspect.width(), m_aspect.height());
        return static_cast<int>(std::min<double>(std::sqrt(pixels * aspect), m_maxSide));
    }

    /// The longest side that fits, to within 3%, or zero. Cost goes roughly by area, which guides the steps.
    int searchSizes(const ImageSettings& settings) {
        const int smallest = m_sizeIsGiven ? m_maxSide : std::min(kMinSide, m_maxSide);
        int fits = 0;
        int tooLarge = m_maxSide + 1;
        int side = std::max(firstGuess(settings), smallest);
        for (int step = 0;; ++step) {
            const auto cost = attempt(atSide(settings, side));
            (cost && *cost <= m_budget.segments ? fits : tooLarge) = side;
            const bool bracketed = fits > 0 && tooLarge <= m_maxSide;
            if (tooLarge == smallest || tooLarge - fits <= (bracketed ? std::max(1, fits / 32) : 1))
                return fits;
            if (!cost && fits == 0)
                side = smallest;  // Shows at once whether this kind of object can be sent at all.
            else if (bracketed || !cost)
                side = (fits + tooLarge) / 2;
            else
                side = qRound(side * std::sqrt((m_budget.segments + 0.5) / std::max<double>(*cost, 0.5))) +
                       (fits > 0 ? 1 << step : -(1 << step));
            side = std::clamp(side, std::max(fits + 1, smallest), tooLarge - 1);
        }
    }

    std::vector<Depth> depths() const {
        std::vector<Depth> all{Depth::Color, Depth::Gray, Depth::Mono};
        std::erase_if(all, [this](Depth depth) {
            return m_given.depth ? depth != m_given.depth : depth > m_start.depth;
        });
        return all;
    }

    ImageSettings atDepth(ImageSettings settings, Depth depth) const {
        settings.depth = depth;
        settings.threshold = thresholdAt(depth);
        return settings;
    }

    void searchDepths(const ImageSettings& settings) {
        for (const Depth depth : depths())
            if (searchSizes(atDepth(settings, depth)) == m_maxSide)
                return;
    }

    /// Where all colours of flat artwork would come out alike, the threshold goes between them.
    int thresholdAt(Depth depth) const {

        if (m_start.threshold != kNeutralThreshold || m_start.dither != Dither::None ||
            m_flatColors.empty() || depth == Depth::Color)
            return m_start.threshold;
        constexpr int kPlainContrast = 24;
        const int step = levelStepOf(depth);
        const auto [darkest, lightest] = std::ranges::minmax(m_flatColors | std::views::transform(lumaOf));
        const bool alike = (darkest + step / 2) / step == (lightest + step / 2) / step;
        return alike && lightest - darkest >= kPlainContrast ? (darkest + lightest) / 2 : m_start.threshold;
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
            ImageSettings settings = m_best ? m_best->settings : m_start;
            settings.frames = frames;
            searchDepths(settings);
            if (m_best && m_best->settings.frames != frames)
                return;
        }
    }

    /// A depth is not worth the time if it would have to gain more than loss usually gives.
    void searchWithLoss() {
        constexpr double kUsualGain = 1.7;
        ImageSettings settings = m_best ? m_best->settings : m_start;
        if (settings.dither == Dither::Ordered)
            settings.dither = Dither::Diffusion;
        for (const Depth depth : depths()) {
            if (const std::optional<Candidate> plain = m_bestOfDepth[depth];
                m_sizeIsGiven || (plain && plain->error <= kUsualGain * m_best->error))
                growWithLoss(atDepth(settings, depth),
                             m_sizeIsGiven ? m_maxSide : longerSideOf(targetSizeOf(plain->settings)));
        }
    }

    /// A slice copies whole octets. At these widths, a copy from the row above is either straight, which
    /// suits edges, or shifted by two pixels, which keeps a dithering pattern from forming vertical streaks.
    ImageSettings atWidthForSlices(const ImageSettings& settings, int side) const {
        ImageSettings sized = atSide(settings, side);
        const int group = lossy::Grouping(*settings.depth).pixels;
        const int width =
            *sized.width - (*sized.width + (settings.dither == Dither::None ? 0 : group - 2)) % group;
        if (!m_sizeIsGiven && width >= 2 * group) {
            sized.width = width;
            sized.height = std::max(1, qRound(1.0 * width * m_aspect.height() / m_aspect.width()));
        }
        return sized;
    }

    /// Makes the picture larger, with the loss that this takes, for as long as it gains.
    void growWithLoss(const ImageSettings& settings, int plainSide) {
        constexpr double kGrowth = 1.17;
        const int most =
            settings.dither == Dither::None && !m_sizeIsGiven ? kMostLossWithoutDithering : kMaxLoss;
        int guess = 200;
        double least = kErrorOfBlank;
        for (int side = plainSide, setbacks = 0; setbacks < 2;
             side = std::min(qRound(side * kGrowth) + 1, m_maxSide)) {
            ImageSettings sized = atWidthForSlices(settings, side);
            const auto loss = findLoss(lossyEncoderFor(m_source, sized), m_room, guess, most, m_budget);
            if (!loss)
                return;
            sized.loss = *loss;
            m_lastError = kErrorOfBlank;
            // The room is an estimate.
            for (int tries = 0; tries < 3 && attempt(sized) > m_budget.segments; ++tries)
                sized.loss = std::min(sized.loss + 4, kMaxLoss);
            if (m_lastError >= least)
                setbacks += m_lastError > 1.1 * least ? 2 : 1;
            least = std::min(least, m_lastError);
            guess = std::max(guess, *loss + 16);
            if (side == m_maxSide)
                return;
        }
    }

    /// Tries the fixed sizes of basic EMS (9.2.3.24.10.3.2 and .3).
    void tryBasicShapes() {
        ImageSettings settings = m_start;
        settings.depth = Depth::Mono;
        if (isAnimated())
            settings.frames = m_given.frames.value_or(kBasicFrames);
        for (const int side : {isAnimated() ? 16 : 32, isAnimated() ? 8 : 16}) {
            settings.width = settings.height = side;
            attempt(settings);
        }
    }

    const SourceImage& m_source;
    ImageSettings m_given;
    ImageSettings m_start;
    const FitBudget& m_budget;
    bool m_sizeIsGiven;
    QSize m_aspect;
    int m_maxSide;  ///< The largest useful length of the longer side.
    int m_room = 0;
    std::vector<QRgb> m_flatColors;
    ImageErrorMetric m_errorMetric;
    std::optional<Candidate> m_best;
    std::map<Depth, std::optional<Candidate>> m_bestOfDepth;
    double m_lastError = 0;  ///< Of the last attempt that fitted.
};

}  // namespace

bool FitBudget::holds(const Media& media) const {
    const auto taken = count(media);
    return taken && *taken <= segments && !isTooLargeForSomeReceivers(media, *this);
}

Result<ImageSettings> fitToSegments(const SourceImage& source, const ImageSettings& given,
                                    const FitBudget& budget) {
    auto start = resolveSettings(source, given);
    if (!start)
        return start;
    start->loss = 0;
    if (const auto best =
            budget.segments > 0 ? ImageFitter(source, given, *start, budget).run() : std::nullopt)
        return *best;
    const bool constrained = given.width || given.height || given.depth || given.frames;
    return fail(constrained ? kDoesNotFitAsGiven(budget.segments) : kDoesNotFit(budget.segments));
}

}  // namespace ems::imaging
