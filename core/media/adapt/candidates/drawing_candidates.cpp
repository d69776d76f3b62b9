#include "core/content/wvg/reader.h"
#include "core/media/adapt/candidates/candidate.h"
#include "core/media/vector/svg/fit.h"

#include <cmath>

namespace ems {

namespace {

/// The artwork of an unedited import, since a drawing that is fitted twice is rounded twice.
using DrawingSource = std::variant<wvg::WvgDrawing, svg::SvgArtwork>;

std::optional<DrawingSource> drawingSourceOf(const Object& master) {
    const Original* original = currentOriginalOf(master);
    if (const auto* file = original ? std::get_if<OriginalSvg>(&original->source) : nullptr)
        if (auto artwork = svg::readSvg(QByteArrayView(file->file).toByteArray()))
            return std::move(*artwork);
    return wvg::readDrawing(octetsOf(master.media)).drawing;
}

Result<svg::FittedDrawing> fitSourceToOctets(const DrawingSource& source, std::size_t octets) {
    return std::visit([octets](const auto& each) { return svg::fitToOctets(each, octets); }, source);
}

}  // namespace

void addDrawingCandidates(CandidateList& list) {
    constexpr std::size_t kFewestOctets = 40;
    constexpr int kStepsWithoutShapes = 3;
    const auto source =
        list.target().presents(list.master().media) ? drawingSourceOf(list.master()) : std::nullopt;
    if (!source)
        return;
    const std::size_t whole = octetsOf(list.master().media).size();
    std::size_t smallest = whole;
    const auto add = [&](const Result<svg::FittedDrawing>& fitted) {
        if (!fitted || fitted->stream.size() >= smallest)
            return;
        smallest = fitted->stream.size();
        const double share = static_cast<double>(smallest) / static_cast<double>(whole);
        list.add(AdaptMethod::Reduced, Drawing{fitted->stream},
                 0.95 * std::pow(share, 0.25) * (fitted->losesShapes ? 0.7 : 1),
                 fitted->losesShapes ? say("Adapt", "Its smallest shapes are left out.")()
                                     : say("Adapt", "Its outlines are less exact.")());
    };
    for (const int detail : {65, 45, 30, 15, 0})
        add(std::visit([detail](const auto& each) { return svg::fitAtDetail(each, detail); }, *source));
    for (int step = 0; step < kStepsWithoutShapes && smallest / 2 >= kFewestOctets; ++step)
        add(fitSourceToOctets(*source, smallest / 2));
}

std::optional<Media> fitDrawing(const Object& master, int octets) {
    const auto source = drawingSourceOf(master);
    auto fitted = source ? fitSourceToOctets(*source, octets) : fail({});
    return fitted ? std::optional<Media>(Drawing{std::move(fitted->stream)}) : std::nullopt;
}

}  // namespace ems
