#include "core/document/steps/picture_steps.h"

#include <algorithm>
#include <bitset>

namespace ems::ui {

PixelPosition PictureSteps::PixelRun::at(int index) const {
    const int width = source->shape.width;
    return {frame, source->left + (first + index) % width, (first + index) / width};
}

PictureSteps::PictureSteps(const MessageSnapshot& snapshot, std::size_t position)
    : m_frames(framesOf(objectAtPosition(*snapshot.decoded, position)->media)), m_runs(1),
      m_pixelSteps(m_frames.size() * m_frames.front().pixels().size()) {
    addStep({});
    for (const ContentOrigin& origin : snapshot.decoded->origins) {
        if (origin.kind != ContentOrigin::Kind::Object || origin.content.begin != position)
            continue;
        if (origin.pixels)
            addRuns(origin);
        else if (count() == 1)
            addPlace(0, origin.place);
    }
}

/// A run that a segment boundary or the end of a slice cuts is still one step.
void PictureSteps::addRuns(const ContentOrigin& origin) {
    const PixelSource& source = *origin.pixels;
    const std::size_t pixelBits = bitsPerPixel(source.shape.depth);
    const std::size_t runBits = source.shape.depth == Depth::Color ? pixelBits : 8;
    const std::size_t frameBits = source.shape.octets() * 8;
    const bool copied = source.packed.bits != origin.place.bits.bits;
    for (std::size_t bit = source.packed.bit; bit < source.packed.end();) {
        const std::size_t frame = bit / frameBits;
        const std::size_t start = bit % frameBits / runBits * runBits;
        const std::size_t end =
            std::min(frame * frameBits + std::min(start + runBits, frameBits), source.packed.end());
        PartBits place = origin.place;
        if (!copied)
            place.bits = {place.bits.bit + bit - source.packed.bit, end - bit};
        bit = end;

        const auto first = static_cast<int>(start / pixelBits);
        const int pixels =
            std::min(static_cast<int>(runBits / pixelBits), source.shape.width * source.shape.height - first);
        const PixelRun run{&source, static_cast<int>(frame), first, pixels, copied};
        if (pixels <= 0 || frame >= m_frames.size() ||
            !m_frames.front().contains(source.left + source.shape.width - 1, source.shape.height - 1))
            continue;
        if (const auto begun = stepOfPixel(run.at(0))) {
            addPlace(*begun, place);
            continue;
        }
        const auto step = static_cast<std::uint32_t>(addStep(std::array{place}));
        m_runs.push_back(run);
        for (int index = 0; index < pixels; ++index)
            m_pixelSteps[indexOf(run.at(index))] = step;
    }
}

std::size_t PictureSteps::indexOf(const PixelPosition& pixel) const {
    const Bitmap& first = m_frames.front();
    return (static_cast<std::size_t>(pixel.frame) * first.height() + pixel.y) * first.width() + pixel.x;
}

std::vector<PixelPosition> PictureSteps::pixelsOfStep(std::size_t step) const {
    std::vector<PixelPosition> pixels;
    pixels.reserve(m_runs[step].count);
    for (int index = 0; index < m_runs[step].count; ++index)
        pixels.push_back(m_runs[step].at(index));
    return pixels;
}

std::optional<std::size_t> PictureSteps::stepOfPixel(const PixelPosition& pixel) const {
    const std::size_t step = m_pixelSteps[indexOf(pixel)];
    return step == 0 ? std::nullopt : std::optional(step);
}

std::string PictureSteps::bitsOfPixel(const PixelPosition& pixel) const {
    const Bitmap& frame = m_frames[pixel.frame];
    return std::bitset<8>(frame.at(pixel.x, pixel.y)).to_string().substr(8 - bitsPerPixel(frame.depth()));
}

std::chrono::milliseconds PictureSteps::durationOf(std::size_t step) const {
    return step == 0 ? StepSequence::durationOf(step) : std::chrono::milliseconds(400);
}

std::vector<Phrase> PictureSteps::explain(std::size_t step) const {
    if (step == 0)
        return explainHeader();
    std::vector sentences{explainPixels(step)};
    if (auto start = explainStart(step))
        sentences.insert(sentences.begin(), std::move(*start));
    else if (m_runs[step].copied)
        sentences.push_back(say("Steps", "A slice of the compressed stream supplies these bits.")());
    return sentences;
}

std::vector<Phrase> PictureSteps::explainHeader() const {
    const Bitmap& first = m_frames.front();
    std::vector sentences{
        sayN("Steps", "The header announces %1×%2 pixels of %n bit(s) each, which follow row by "
                      "row from the top left.")(bitsPerPixel(first.depth()), first.width(), first.height())};
    if (m_runs.size() > 1 && m_runs[1].source->shape.width < first.width())
        sentences.push_back(
            say("Steps", "The picture is sent in upright strips, each with its own header.")());
    if (m_frames.size() > 1)
        sentences.push_back(sayN("Steps", "The animation has %n frame(s).")(m_frames.size()));
    if (const auto lost = std::ranges::count(m_pixelSteps, 0U); lost > 0)
        sentences.push_back(sayN("Steps", "The hatched area, %n pixel(s), did not arrive.")(lost));
    return sentences;
}

Phrase PictureSteps::explainPixels(std::size_t step) const {
    const std::vector<PixelPosition> pixels = pixelsOfStep(step);
    const PixelPosition& from = pixels.front();
    const PixelPosition& to = pixels.back();
    const Depth depth = m_frames.front().depth();
    if (depth == Depth::Color) {
        const std::string bits = bitsOfPixel(from);
        return say("Steps", "Six bits make pixel %1 of row %2: %3 for red, %4 for green and %5 for blue.")(
            from.x + 1, from.y + 1, bits.substr(0, 2), bits.substr(2, 2), bits.substr(4));
    }
    std::string bits;
    for (const PixelPosition& pixel : pixels)
        bits += (depth == Depth::Gray && !bits.empty() ? " " : "") + bitsOfPixel(pixel);
    if (from.y != to.y)
        return say("Steps", "The bits %1 start at pixel %2 of row %3 and run on into row %4, since rows are "
                            "not filled up to whole octets.")(bits, from.x + 1, from.y + 1, to.y + 1);
    return (depth == Depth::Mono
                ? say("Steps", "The bits %1 make pixels %2 to %3 of row %4, where 1 is black and 0 is white.")
                : say("Steps", "The bits %1 make pixels %2 to %3 of row %4, from 00 for black to 11 for "
                               "white."))(bits, from.x + 1, to.x + 1, from.y + 1);
}

/// Why a step does not go on where the one before it ended.
std::optional<Phrase> PictureSteps::explainStart(std::size_t step) const {
    const PixelRun& run = m_runs[step];
    const PixelRun& before = m_runs[step - 1];
    if (run.first == 0 && run.source->left > 0)
        return say("Steps", "The next strip begins.")();
    if (run.first == 0 && run.frame > 0)
        return say("Steps", "Frame %1 begins.")(run.frame + 1);
    if (run.first != 0 && (run.frame != before.frame || run.first != before.first + before.count))
        return say("Steps", "The hatched pixels before these were lost with a segment.")();
    return std::nullopt;
}

}  // namespace ems::ui
