#include "core/media/imaging/gif_writer.h"
#include "core/media/vector/painting/paint.h"
#include "core/media/vector/svg/export.h"
#include "core/platform/files/files.h"

#include <QBuffer>

#include <algorithm>

namespace ems::svg {

namespace {

using drawing::Time;

/// It divides the steps of a simple animation, and is not so short that browsers lengthen it.
constexpr Time kGifStep{50};
constexpr std::size_t kMostGifFrames = 600;

constexpr ProblemKind kBadWidth{
    "drawing-width", Severity::Error, "",
    say("Svg",
        "The width must be at least 1 pixel, and the image at most %1 pixels a side and %2 megapixels.")};
constexpr ProblemKind kCutShort{
    "drawing-too-much-work", Severity::Warning, "",
    say("Svg", "The drawing is too much work to paint, so its last elements are missing.")};
constexpr ProblemKind kOneMoment{"drawing-still", Severity::Note, "",
                                 say("Svg", "The drawing moves; the PNG shows it at %1 ms.")};
constexpr ProblemKind kFewFrames{
    "drawing-few-frames", Severity::Note, "",
    say("Svg", "To keep its size in bounds, the GIF has a frame only every %1 ms.")};
constexpr ProblemKind kGifEndsEarly{"drawing-too-much-work", Severity::Warning, "",
                                    say("Svg", "The GIF ends there, at %1 ms.")};
constexpr ProblemKind kPngNotWritten{"cannot-write", Severity::Error, "",
                                     say("Svg", "The PNG could not be made.")};

}  // namespace

Result<QSize> exportSize(const wvg::Drawing& drawing, int width) {
    constexpr int kLongestSide = 0x7FFF;  // Of what QPainter paints on.
    const QSize size = drawing::sizeAt(drawing, width);
    if (width < 1 || std::max(width, size.height()) > kLongestSide ||
        static_cast<std::size_t>(width) * size.height() > limits::kImportedPixels)
        return fail(kBadWidth(kLongestSide, limits::kImportedPixels / 1'000'000));
    return size;
}

Result<Bytes> exportPng(const wvg::Drawing& drawing, Problems& notes, int width, Time time) {
    if (const auto size = exportSize(drawing, width); !size)
        return fail(size.error());
    const auto [image, whole] = drawing::render(drawing, width, drawing::momentAt(drawing, time));
    if (!whole)
        notes.push_back(kCutShort());
    if (drawing::moves(drawing))
        notes.push_back(kOneMoment(time.count()));
    QBuffer file;
    if (!image.save(&file, "png"))
        return fail(kPngNotWritten());
    return toBytes(asBytes(file.data()));
}

Result<Bytes> exportGif(const wvg::Drawing& drawing, Problems& notes, int width) {
    const auto size = exportSize(drawing, width);
    if (!size)
        return fail(size.error());
    const std::size_t room = limits::kImportedPixels / (static_cast<std::size_t>(width) * size->height());
    const auto most = static_cast<Time::rep>(std::min(room, kMostGifFrames));
    const Time cycle = drawing::cycleOf(drawing);
    const Time step = kGifStep * (1 + std::max(cycle - Time(1), Time(0)) / (kGifStep * most));
    if (step > kGifStep)
        notes.push_back(kFewFrames(step.count()));
    if (drawing.pages.size() > 1)
        notes.push_back(problem::kPagesTurn());

    // One that comes to rest needs a last frame in which it has.
    const bool repeats = drawing::repeats(drawing);
    std::vector<imaging::GifFrame> frames;
    for (Time time{0}; time < cycle + (repeats ? Time(0) : step); time += step) {
        const auto [image, whole] = drawing::render(drawing, width, drawing::momentAt(drawing, time));
        if (frames.empty() || frames.back().image != image)
            frames.push_back({image});
        frames.back().delayMs += static_cast<int>((repeats ? std::min(step, cycle - time) : step).count());
        if (!whole) {
            append(notes, Problems{kCutShort(), kGifEndsEarly(time.count())});
            break;
        }
    }
    return imaging::writeGif(frames, repeats ? 0 : 1);
}

}  // namespace ems::svg
