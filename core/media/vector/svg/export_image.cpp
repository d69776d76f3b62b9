#include "core/base/bytes/limits.h"
#include "core/media/imaging/export.h"
#include "core/media/imaging/gif_writer.h"
#include "core/media/vector/painting/paint.h"
#include "core/media/vector/svg/export.h"

#include <algorithm>

namespace ems::svg {

namespace {

using drawing::DrawingTime;

/// It divides the steps of a simple animation, and is not so short that browsers lengthen it.
constexpr DrawingTime kGifStep{50};
constexpr std::size_t kMaxGifFrames = 600;

constexpr ProblemKind kBadWidth{
    "drawing-width", Severity::Error, "",
    say("Svg",
        "The width must be at least 1 pixel, and the image at most %1 pixels a side and %2 megapixels.")};
constexpr ProblemKind kPaintingIncomplete{
    "drawing-too-much-work", Severity::Warning, "",
    say("Svg", "The drawing is too much work to paint, so its last elements are missing.")};
constexpr ProblemKind kStillImage{"drawing-still", Severity::Note, "",
                                  say("Svg", "The drawing moves; the PNG shows it at %1 ms.")};
constexpr ProblemKind kFewFrames{
    "drawing-few-frames", Severity::Note, "",
    say("Svg", "To keep its size in bounds, the GIF has a frame only every %1 ms.")};
constexpr ProblemKind kGifEndsEarly{"drawing-too-much-work", Severity::Warning, "",
                                    say("Svg", "The GIF ends there, at %1 ms.")};

}  // namespace

Result<QSize> exportSize(const wvg::WvgDrawing& drawing, int width) {
    constexpr int kMaxSide = 0x7FFF;  // QPainter's limit.
    const QSize size = drawing::sizeAt(drawing, width);
    if (width < 1 || std::max(width, size.height()) > kMaxSide ||
        static_cast<std::size_t>(width) * size.height() > limits::kImportedPixels)
        return fail(kBadWidth(kMaxSide, limits::kImportedPixels / 1'000'000));
    return size;
}

Result<Bytes> exportPng(const wvg::WvgDrawing& drawing, Problems& notes, int width, DrawingTime time) {
    if (const auto size = exportSize(drawing, width); !size)
        return fail(size.error());
    const auto [image, complete] =
        drawing::render(drawing, width, drawing::playbackPositionAt(drawing, time));
    if (!complete)
        notes.push_back(kPaintingIncomplete());
    if (drawing::changesOverTime(drawing))
        notes.push_back(kStillImage(time.count()));
    return imaging::encodeImage(image, "png");
}

Result<Bytes> exportGif(const wvg::WvgDrawing& drawing, Problems& notes, int width) {
    const auto size = exportSize(drawing, width);
    if (!size)
        return fail(size.error());
    const std::size_t room = limits::kImportedPixels / (static_cast<std::size_t>(width) * size->height());
    const auto maxFrames = static_cast<DrawingTime::rep>(std::min(room, kMaxGifFrames));
    const DrawingTime cycle = drawing::cycleOf(drawing);
    const DrawingTime step =
        kGifStep * (1 + std::max(cycle - DrawingTime(1), DrawingTime(0)) / (kGifStep * maxFrames));
    if (step > kGifStep)
        notes.push_back(kFewFrames(step.count()));
    if (drawing.pages.size() > 1)
        notes.push_back(problem::kPagesAdvanceAutomatically());

    // A drawing that does not repeat needs an extra frame for its end state.
    const bool repeats = drawing::repeats(drawing);
    std::vector<imaging::GifFrame> frames;
    for (DrawingTime time{0}; time < cycle + (repeats ? DrawingTime(0) : step); time += step) {
        const auto [image, complete] =
            drawing::render(drawing, width, drawing::playbackPositionAt(drawing, time));
        if (frames.empty() || frames.back().image != image)
            frames.push_back({image});
        frames.back().delayMs += static_cast<int>((repeats ? std::min(step, cycle - time) : step).count());
        if (!complete) {
            append(notes, Problems{kPaintingIncomplete(), kGifEndsEarly(time.count())});
            break;
        }
    }
    return imaging::writeGif(frames, repeats ? 0 : 1);
}

}  // namespace ems::svg
