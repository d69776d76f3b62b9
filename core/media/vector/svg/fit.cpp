#include "core/media/vector/svg/fit.h"

#include "core/media/vector/painting/paint.h"
#include "core/media/vector/painting/scene.h"
#include "core/media/vector/svg/candidates.h"
#include "core/media/vector/svg/tracing/mask.h"
#include "core/sms/ems/extended_object.h"

#include <algorithm>
#include <random>
#include <ranges>
#include <set>

namespace ems::svg {

namespace {

/// Below these, colours are rounded to 12 and to 6 bits.
constexpr int kDetailOfTrueColor = 40;
constexpr int kDetailOfRgb12 = 15;
/// In octets. Errors weigh more in a shorter stream: it has few shapes, so they show, and size matters less.
constexpr double kShortStream = 60;
/// A stream so long that no message holds it is not worth trying on further grids.
constexpr std::size_t kMaxOctetsToCompare = 40'000;

constexpr ProblemKind kShapesLeftOut{
    "drawing-shapes-left-out", Severity::Warning, "",
    sayN("Svg", "Even the least detail is too long, so the drawing loses its %n smallest element(s).")};
constexpr ProblemKind kCannotFit{
    "drawing-cannot-fit", Severity::Error, "",
    say("Svg", "The drawing cannot be made to fit %1 octets: the least that it needs is %2.")};

constexpr ProblemKind kUnlikeSource{
    "drawing-differs", Severity::Warning, "",
    say("Svg", "The drawing differs visibly from the original in %1% of its area. More detail, or a picture "
               "in its place, may come closer.")};

using DetailFitter = std::function<Result<FittedDrawing>(int detail)>;

wvg::ColorDepth colorsFor(int detail) {
    if (detail >= kDetailOfTrueColor)
        return wvg::ColorDepth::Rgb24;
    return detail >= kDetailOfRgb12 ? wvg::ColorDepth::Rgb12 : wvg::ColorDepth::Rgb6;
}

Result<FittedDrawing> encodeCandidate(FitCandidate candidate, const FitGrid& fitGrid) {
    wvg::RoundedDrawing rounded =
        wvg::roundToGrid(std::move(candidate.drawing), fitGrid.grid, colorsFor(fitGrid.detail));
    Result<Bytes> stream = wvg::writeDrawing(rounded.drawing);
    if (!stream)
        return fail(stream.error());
    append(candidate.notes, rounded.changes);
    return FittedDrawing{std::move(rounded.drawing), std::move(*stream), fitGrid.detail,
                         std::move(candidate.notes)};
}

/// Fits on each grid and returns the result with the lowest combined cost of length and error.
Result<FittedDrawing> bestOf(const std::vector<FitGrid>& fitGrids, const CandidateBuilder& buildCandidate) {
    std::optional<Result<FittedDrawing>> best;
    double least = 0;
    double errorWeight = 0;
    for (const FitGrid& fitGrid : fitGrids) {
        FitCandidate candidate = buildCandidate(fitGrid);
        const double errorCost = candidate.errorCost;
        Result<FittedDrawing> fitted = encodeCandidate(std::move(candidate), fitGrid);
        const std::size_t octets = fitted ? fitted->stream.size() : 0;
        if (errorWeight == 0 && octets > 0)
            errorWeight = std::max(1.0, kShortStream / static_cast<double>(octets));
        const double cost = 8 * static_cast<double>(octets) + errorWeight * errorCost;
        if (!best || (fitted && (!*best || cost < least))) {
            best = std::move(fitted);
            least = cost;
        }
        if (octets > kMaxOctetsToCompare)
            break;
    }
    return std::move(*best);
}

DetailFitter fitterOf(const SvgArtwork& artwork) {
    return [&artwork](int detail) {
        return bestOf(fitGridsFor(artwork.size, wvg::DrawingSize::Standard, detail, artwork.sourceSteps),
                      [&](const FitGrid& fitGrid) { return toElements(artwork, fitGrid); });
    };
}

Result<FittedDrawing> withWarningIfUnlike(Result<FittedDrawing> fitted, const QImage& reference) {
    constexpr int kComparedWidth = 128;
    constexpr int kPlainDifference = 64;
    constexpr double kVisibleShare = 0.02;
    if (!fitted)
        return fitted;
    const QImage ours = drawing::render(fitted->drawing, std::min(kComparedWidth, reference.width()))
                            .image.convertToFormat(QImage::Format_RGB32);
    const QImage theirs = reference.scaled(ours.size(), Qt::IgnoreAspectRatio, Qt::SmoothTransformation);
    const int wrong =
        tracing::maskWhere(ours.rect(), [&](QPoint at) {
            return tracing::isFarFromAllAround(tracing::colorAt(ours, at), theirs, at, kPlainDifference) ||
                   tracing::isFarFromAllAround(tracing::colorAt(theirs, at), ours, at, kPlainDifference);
        }).count();
    if (const double share = 1.0 * wrong / (ours.width() * ours.height()); share >= kVisibleShare)
        fitted->notes.push_back(kUnlikeSource(qRound(100 * share)));
    return fitted;
}

DetailFitter fitterOf(const wvg::WvgDrawing& drawing) {
    const auto* flat = drawing.grid ? std::get_if<wvg::FlatGrid>(&*drawing.grid) : nullptr;
    const double sourceSteps =
        flat ? std::max(flat->width, flat->height) : std::max(drawing.width, drawing.height);
    return [&drawing, sourceSteps, refitter = refitterFor(drawing),
            originalStream = wvg::writeDrawing(drawing)](int detail) {
        if (originalStream && detail == kMaxDetail)
            return Result<FittedDrawing>({drawing, *originalStream, detail, {}});
        Result<FittedDrawing> fitted =
            bestOf(fitGridsFor({drawing.width, drawing.height}, drawing.size, detail, sourceSteps), refitter);
        if (originalStream && (!fitted || originalStream->size() <= fitted->stream.size()))
            return Result<FittedDrawing>({drawing, *originalStream, detail, {}});
        return fitted;
    };
}

/// The page and index of each top-level element that is not reused, smallest first.
std::vector<std::pair<std::size_t, std::size_t>> smallestFirst(const wvg::WvgDrawing& drawing) {
    std::set<wvg::ElementId> reused;
    wvg::forEachElement(drawing, [&](const wvg::WvgElement& element) {
        if (const auto* reuse = std::get_if<wvg::Reuse>(&element.content))
            reused.insert(reuse->target);
    });
    std::multimap<double, std::pair<std::size_t, std::size_t>> bySize;
    const drawing::DrawingScene scene(drawing);
    for (std::size_t page = 0; page < drawing.pages.size(); ++page) {
        for (std::size_t index = 0; const wvg::WvgElement& element : drawing.pages[page].elements) {
            bool needed = false;
            const std::span one(&element, 1);
            wvg::forEachIn(one,
                           [&](const wvg::WvgElement& part) { needed = needed || reused.contains(part.id); });
            if (!needed) {
                const QSizeF size = scene.outlineOf(element).controlPointRect().size();
                bySize.emplace(size.width() + size.height(), std::pair(page, index));
            }
            ++index;
        }
    }
    const auto places = std::views::values(bySize);
    return {places.begin(), places.end()};
}

Result<FittedDrawing> withoutSmallest(const FittedDrawing& least, std::size_t octets) {
    const auto places = smallestFirst(least.drawing);
    const auto without = [&](std::size_t count) -> Result<FittedDrawing> {
        FittedDrawing fewer = least;
        fewer.losesShapes = true;
        const std::set gone(places.begin(), places.begin() + static_cast<std::ptrdiff_t>(count));
        for (std::size_t page = 0; page < fewer.drawing.pages.size(); ++page) {
            std::size_t index = 0;
            std::erase_if(fewer.drawing.pages[page].elements,
                          [&](const wvg::WvgElement&) { return gone.contains({page, index++}); });
        }
        fewer.notes.push_back(kShapesLeftOut(count));
        Result<Bytes> stream = wvg::writeDrawing(fewer.drawing);
        if (!stream)
            return fail(stream.error());
        fewer.stream = std::move(*stream);
        return fewer;
    };
    std::size_t enough = places.empty() ? 0 : places.size() - 1;
    Result<FittedDrawing> best = without(enough);
    if (best && best->stream.size() > octets)
        return fail(kCannotFit(octets, best->stream.size()));
    for (std::size_t tooFew = 0; best && tooFew + 1 < enough;) {
        const std::size_t count = (tooFew + enough) / 2;
        if (Result<FittedDrawing> tried = without(count); tried && tried->stream.size() <= octets) {
            best = std::move(tried);
            enough = count;
        } else {
            tooFew = count;
        }
    }
    return best;
}

/// Length grows only roughly with detail, so this does a binary search and then tries slightly higher levels.
Result<FittedDrawing> fitHighestDetail(std::size_t octets, const DetailFitter& fitter) {
    std::optional<FittedDrawing> best;
    const auto fits = [&](int detail) {
        Result<FittedDrawing> tried = fitter(detail);
        const bool small = tried && tried->stream.size() <= octets;
        if (small)
            best = std::move(*tried);
        return small;
    };
    int under = -1;
    int over = kMaxDetail + 1;
    while (under + 1 < over) {
        const int detail = (under + over) / 2;
        (fits(detail) ? under : over) = detail;
    }
    for (const int detail : {over + 4, over + 2}) {
        if (detail <= kMaxDetail && fits(detail))
            break;
    }
    if (best)
        return std::move(*best);
    const Result<FittedDrawing> least = fitter(0);
    return least ? withoutSmallest(*least, octets) : least;
}

}  // namespace

Result<FittedDrawing> fitAtDetail(const SvgArtwork& artwork, int detail) {
    return withWarningIfUnlike(fitterOf(artwork)(std::clamp(detail, 0, kMaxDetail)), artwork.reference);
}

Result<FittedDrawing> fitAtDetail(const wvg::WvgDrawing& drawing, int detail) {
    return fitterOf(drawing)(std::clamp(detail, 0, kMaxDetail));
}

Result<FittedDrawing> fitToOctets(const SvgArtwork& artwork, std::size_t octets) {
    return withWarningIfUnlike(fitHighestDetail(octets, fitterOf(artwork)), artwork.reference);
}

Result<FittedDrawing> fitToOctets(const wvg::WvgDrawing& drawing, std::size_t octets) {
    return fitHighestDetail(octets, fitterOf(drawing));
}

/// Measured with random data, since WVG does not compress either.
std::size_t roomForDrawing(const imaging::FitBudget& budget, bool characterSize) {
    const auto fits = [&](std::size_t size) {
        Bytes stream(size);
        std::ranges::generate(stream,
                              [random = std::minstd_rand()]() mutable { return octet(random() >> 8); });
        stream.front() = characterSize ? 0x00 : 0x80;
        return budget.holds(Drawing{std::move(stream)});
    };
    const auto sizes = std::views::iota(1, std::min<int>(budget.segments * 140, kMaxExtendedOctets) + 1);
    return std::ranges::partition_point(sizes, fits) - sizes.begin();
}

}  // namespace ems::svg
