#include "core/media/vector/svg/fit.h"

#include "core/media/vector/painting/scene.h"
#include "core/media/vector/svg/refit.h"
#include "core/media/vector/svg/trace.h"

#include <algorithm>
#include <set>

namespace ems::svg {

namespace {

/// Below these, colours are rounded to 12 and to 6 bits.
constexpr int kDetailOfTrueColour = 40;
constexpr int kDetailOfRgb12 = 15;
/// In octets. A shorter stream has little ink, in which any error shows, and room to spare.
constexpr double kShortStream = 60;
/// A stream so long that no message holds it is not worth trying on further grids.
constexpr std::size_t kLongestWorthChoosing = 40'000;

constexpr ProblemKind kShapesLeftOut{
    "drawing-shapes-left-out", Severity::Warning, "",
    sayN("Svg", "Even the least detail is too long, so the drawing loses its %n smallest element(s).")};
constexpr ProblemKind kCannotFit{
    "drawing-cannot-fit", Severity::Error, "",
    say("Svg", "The drawing cannot be made to fit %1 octets: the least that it needs is %2.")};

using Drafter = std::function<Draft(const Lattice&)>;
using Fitter = std::function<Result<Fitted>(int detail)>;

wvg::ColourDepth coloursFor(int detail) {
    if (detail >= kDetailOfTrueColour)
        return wvg::ColourDepth::Rgb24;
    return detail >= kDetailOfRgb12 ? wvg::ColourDepth::Rgb12 : wvg::ColourDepth::Rgb6;
}

Result<Fitted> written(Draft draft, const Lattice& lattice) {
    wvg::Rounded rounded = wvg::roundOnto(std::move(draft.drawing), lattice.grid, coloursFor(lattice.detail));
    Result<Bytes> stream = wvg::writeDrawing(rounded.drawing);
    if (!stream)
        return fail(stream.error());
    append(draft.notes, rounded.changes);
    return Fitted{std::move(rounded.drawing), std::move(*stream), lattice.detail, std::move(draft.notes)};
}

/// On the lattice where length and error together cost least.
Result<Fitted> bestOf(const std::vector<Lattice>& lattices, const Drafter& drafter) {
    std::optional<Result<Fitted>> best;
    double least = 0;
    double strayWeight = 0;
    for (const Lattice& lattice : lattices) {
        Draft draft = drafter(lattice);
        const double strayCost = draft.strayCost;
        Result<Fitted> fitted = written(std::move(draft), lattice);
        const std::size_t octets = fitted ? fitted->stream.size() : 0;
        if (strayWeight == 0 && octets > 0)
            strayWeight = std::max(1.0, kShortStream / static_cast<double>(octets));
        const double cost = 8 * static_cast<double>(octets) + strayWeight * strayCost;
        if (!best || (fitted && (!*best || cost < least))) {
            best = std::move(fitted);
            least = cost;
        }
        if (octets > kLongestWorthChoosing)
            break;
    }
    return std::move(*best);
}

Fitter fitterOf(const wvg::Drawing& drawing) {
    const auto* flat = drawing.grid ? std::get_if<wvg::FlatGrid>(&*drawing.grid) : nullptr;
    const double ownSteps =
        flat ? std::max(flat->width, flat->height) : std::max(drawing.width, drawing.height);
    return
        [&drawing, ownSteps, refitter = Refitter(drawing), asItIs = wvg::writeDrawing(drawing)](int detail) {
            if (asItIs && detail == kMostDetail)
                return Result<Fitted>({drawing, *asItIs, detail, {}});
            Result<Fitted> fitted =
                bestOf(latticesFor({drawing.width, drawing.height}, drawing.size, detail, ownSteps),
                       [&](const Lattice& lattice) { return refitter.draft(lattice); });
            if (asItIs && (!fitted || asItIs->size() <= fitted->stream.size()))
                return Result<Fitted>({drawing, *asItIs, detail, {}});
            return fitted;
        };
}

/// The places of the pages' own elements that nothing reuses, from the one that covers least.
std::vector<std::pair<std::size_t, std::size_t>> smallestFirst(const wvg::Drawing& drawing) {
    std::set<wvg::ElementId> reused;
    wvg::forEachElement(drawing, [&](const wvg::Element& element) {
        if (const auto* reuse = std::get_if<wvg::Reuse>(&element.content))
            reused.insert(reuse->target);
    });
    std::multimap<double, std::pair<std::size_t, std::size_t>> bySize;
    const drawing::Scene scene(drawing);
    for (std::size_t page = 0; page < drawing.pages.size(); ++page) {
        for (std::size_t index = 0; const wvg::Element& element : drawing.pages[page].elements) {
            bool needed = false;
            const std::span one(&element, 1);
            wvg::forEachIn(one,
                           [&](const wvg::Element& part) { needed = needed || reused.contains(part.id); });
            if (!needed) {
                const QSizeF size = scene.outlineOf(element).controlPointRect().size();
                bySize.emplace(size.width() + size.height(), std::pair(page, index));
            }
            ++index;
        }
    }
    std::vector<std::pair<std::size_t, std::size_t>> places;
    for (const auto& [size, place] : bySize)
        places.push_back(place);
    return places;
}

Result<Fitted> withoutSmallest(const Fitted& least, std::size_t octets) {
    const auto places = smallestFirst(least.drawing);
    const auto without = [&](std::size_t count) -> Result<Fitted> {
        Fitted fewer = least;
        const std::set gone(places.begin(), places.begin() + static_cast<std::ptrdiff_t>(count));
        for (std::size_t page = 0; page < fewer.drawing.pages.size(); ++page) {
            std::vector<wvg::Element> kept;
            for (std::size_t index = 0; wvg::Element & element : fewer.drawing.pages[page].elements) {
                if (!gone.contains({page, index++}))
                    kept.push_back(std::move(element));
            }
            fewer.drawing.pages[page].elements = std::move(kept);
        }
        fewer.notes.push_back(kShapesLeftOut(count));
        Result<Bytes> stream = wvg::writeDrawing(fewer.drawing);
        if (!stream)
            return fail(stream.error());
        fewer.stream = std::move(*stream);
        return fewer;
    };
    std::size_t enough = places.empty() ? 0 : places.size() - 1;
    Result<Fitted> best = without(enough);
    if (best && best->stream.size() > octets)
        return fail(kCannotFit(octets, best->stream.size()));
    for (std::size_t tooFew = 0; best && tooFew + 1 < enough;) {
        const std::size_t count = (tooFew + enough) / 2;
        if (Result<Fitted> tried = without(count); tried && tried->stream.size() <= octets) {
            best = std::move(tried);
            enough = count;
        } else {
            tooFew = count;
        }
    }
    return best;
}

/// Length grows with detail only by and large, so this halves the range, and then looks a little further.
Result<Fitted> mostDetailWithin(std::size_t octets, const Fitter& fitter) {
    std::optional<Fitted> best;
    const auto fits = [&](int detail) {
        Result<Fitted> tried = fitter(detail);
        const bool small = tried && tried->stream.size() <= octets;
        if (small)
            best = std::move(*tried);
        return small;
    };
    int under = -1;
    int over = kMostDetail + 1;
    while (under + 1 < over) {
        const int detail = (under + over) / 2;
        (fits(detail) ? under : over) = detail;
    }
    for (const int detail : {over + 4, over + 2}) {
        if (detail <= kMostDetail && fits(detail))
            break;
    }
    if (best)
        return std::move(*best);
    const Result<Fitted> least = fitter(0);
    return least ? withoutSmallest(*least, octets) : least;
}

}  // namespace

Result<Fitted> fitAtDetail(const Artwork& artwork, int detail) {
    detail = std::clamp(detail, 0, kMostDetail);
    return bestOf(latticesFor(artwork.size, wvg::DrawingSize::Standard, detail, artwork.ownSteps),
                  [&](const Lattice& lattice) { return trace(artwork, lattice); });
}

Result<Fitted> fitAtDetail(const wvg::Drawing& drawing, int detail) {
    return fitterOf(drawing)(std::clamp(detail, 0, kMostDetail));
}

Result<Fitted> fitToOctets(const Artwork& artwork, std::size_t octets) {
    return mostDetailWithin(octets, [&](int detail) { return fitAtDetail(artwork, detail); });
}

Result<Fitted> fitToOctets(const wvg::Drawing& drawing, std::size_t octets) {
    return mostDetailWithin(octets, fitterOf(drawing));
}

Result<Fitted> importSvg(const QByteArray& file, int detail) {
    const Result<Artwork> artwork = readSvg(file);
    return artwork ? fitAtDetail(*artwork, detail) : fail(artwork.error());
}

}  // namespace ems::svg
