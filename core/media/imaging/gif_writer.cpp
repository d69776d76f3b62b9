#include "core/media/imaging/gif_writer.h"

#include "core/media/imaging/image.h"

#include <QImage>

#include <gif_lib.h>

#include <algorithm>
#include <array>
#include <span>
#include <unordered_map>
#include <vector>

namespace ems::imaging {

namespace {

constexpr int kGifWordMax = 0xFFFF;

constexpr ProblemKind kGifFrameSizes{
    "gif-frames", Severity::Error, "",
    say("Imaging", "A GIF needs one or more frames of one size, with sides of 1 to 65535 pixels.")};
constexpr ProblemKind kGifTiming{
    "gif-timing", Severity::Error, "",
    say("Imaging", "A GIF holds delays of 0 to 655 seconds, and plays at most 65536 times or for ever.")};
constexpr ProblemKind kGifNotWritten{"cannot-write", Severity::Error, "",
                                     say("Imaging", "The GIF could not be made (giflib error %1).")};

constexpr std::size_t kGifColors = 256;

int distanceBetween(QRgb one, QRgb other) {
    const int red = qRed(one) - qRed(other);
    const int green = qGreen(one) - qGreen(other);
    const int blue = qBlue(one) - qBlue(other);
    return 3 * red * red + 4 * green * green + 2 * blue * blue;
}

struct HistogramEntry {
    QRgb color = 0;
    std::int64_t pixels = 0;
    int distance = std::numeric_limits<int>::max();  ///< To the nearest colour chosen so far.
};

std::vector<HistogramEntry> histogramOf(std::span<const QImage> images) {
    std::unordered_map<QRgb, std::int64_t> counts;
    for (const QImage& image : images) {
        for (int y = 0; y < image.height(); ++y) {
            const auto row = rowOf(image, y);
            for (std::size_t start = 0, x = 1; x <= row.size(); ++x)
                if (x == row.size() || row[x] != row[start]) {
                    counts[row[start]] += static_cast<std::int64_t>(x - start);
                    start = x;
                }
        }
    }
    std::vector<HistogramEntry> uses;
    uses.reserve(counts.size());
    for (const auto& [color, pixels] : counts)
        uses.push_back({color, pixels});
    std::ranges::sort(uses, {}, &HistogramEntry::color);
    return uses;
}

/// A palette of at most 256 colours for Format_RGB32 images. If they have more, it holds every EMS colour
/// among them, and the colours that best represent the rest.
class GifPalette {
public:
    /// Repeatedly adds the colour with the largest error (pixel count times distance), so flat areas are
    /// exact.
    explicit GifPalette(std::span<const QImage> images) {
        std::vector<HistogramEntry> uses = histogramOf(images);
        const auto choose = [&](QRgb color) {
            m_colors.push_back(color);
            for (HistogramEntry& use : uses)
                use.distance = std::min(use.distance, distanceBetween(use.color, color));
        };
        for (const HistogramEntry& use : uses)
            if (isEmsColor(use.color))
                choose(use.color);
        const auto weightedError = [](const HistogramEntry& use) { return use.pixels * use.distance; };
        while (m_colors.size() < std::min(kGifColors, uses.size()))
            choose(std::ranges::max_element(uses, {}, weightedError)->color);
    }

    std::span<const QRgb> colors() const { return m_colors; }

    /// The index of the nearest colour.
    std::uint8_t indexOf(QRgb color) {
        const auto [entry, added] = m_indices.try_emplace(color);
        if (added) {
            const auto distance = [color](QRgb other) { return distanceBetween(color, other); };
            entry->second = octet(std::ranges::min_element(m_colors, {}, distance) - m_colors.begin());
        }
        return entry->second;
    }

private:
    std::vector<QRgb> m_colors;
    std::unordered_map<QRgb, std::uint8_t> m_indices;
};

int collectGifBytes(GifFileType* gif, const GifByteType* bytes, int count) {
    append(*static_cast<Bytes*>(gif->UserData), ByteSpan(bytes, count));
    return count;
}

/// Never empty: a frame that changes nothing still needs a pixel to carry its delay.
QRect changedArea(const QImage& before, const QImage& after) {
    QRect area;
    for (int y = 0; y < after.height(); ++y) {
        const auto was = rowOf(before, y);
        const auto is = rowOf(after, y);
        if (std::ranges::equal(was, is))
            continue;
        const auto left = std::mismatch(is.begin(), is.end(), was.begin()).first - is.begin();
        const auto end = is.rend() - std::mismatch(is.rbegin(), is.rend(), was.rbegin()).first;
        area |= QRect(static_cast<int>(left), y, static_cast<int>(end - left), 1);
    }
    return area.isEmpty() ? QRect(0, 0, 1, 1) : area;
}

bool putScreen(GifFileType* gif, QSize size, std::span<const QRgb> colors) {
    std::array<GifColorType, 256> table{};
    std::ranges::transform(colors, table.begin(), [](QRgb color) {
        return GifColorType{octet(qRed(color)), octet(qGreen(color)), octet(qBlue(color))};
    });
    const int bits = GifBitSize(static_cast<int>(colors.size()));
    const ColorMapObject map{1 << bits, bits, false, table.data()};
    EGifSetGifVersion(gif, true);
    return EGifPutScreenDesc(gif, size.width(), size.height(), 8, 0, &map) == GIF_OK;
}

/// The extension counts the plays after the first; without it there is only that one.
bool putRepeat(GifFileType* gif, int repeat) {
    if (repeat == 1)
        return true;
    const int further = std::max(repeat - 1, 0);
    const std::array block{octet(1), octet(further), octet(further >> 8)};
    return EGifPutExtensionLeader(gif, APPLICATION_EXT_FUNC_CODE) == GIF_OK &&
           EGifPutExtensionBlock(gif, 11, "NETSCAPE2.0") == GIF_OK &&
           EGifPutExtensionBlock(gif, block.size(), block.data()) == GIF_OK &&
           EGifPutExtensionTrailer(gif) == GIF_OK;
}

bool putFrame(GifFileType* gif, const QImage& image, const QRect& area, int hundredths, GifPalette& palette) {
    const GraphicsControlBlock control{DISPOSE_DO_NOT, false, hundredths, NO_TRANSPARENT_COLOR};
    std::array<GifByteType, 4> block{};
    EGifGCBToExtension(&control, block.data());
    if (EGifPutExtension(gif, GRAPHICS_EXT_FUNC_CODE, block.size(), block.data()) != GIF_OK ||
        EGifPutImageDesc(gif, area.x(), area.y(), area.width(), area.height(), false, nullptr) != GIF_OK)
        return false;
    Bytes line(area.width());
    for (int y = area.top(); y <= area.bottom(); ++y) {
        const auto row = rowOf(image, y).subspan(area.left(), area.width());
        for (std::size_t x = 0; x < row.size(); ++x)
            line[x] = x > 0 && row[x] == row[x - 1] ? line[x - 1] : palette.indexOf(row[x]);
        if (EGifPutLine(gif, line.data(), area.width()) != GIF_OK)
            return false;
    }
    return true;
}

bool putAnimation(GifFileType* gif, std::span<const GifFrame> frames, int repeat) {
    std::vector<QImage> images;
    for (const GifFrame& frame : frames)
        images.push_back(flattened(frame.image));
    GifPalette palette(images);
    if (!putScreen(gif, images.front().size(), palette.colors()) ||
        (frames.size() > 1 && !putRepeat(gif, repeat)))
        return false;

    int remainderMs = 0;  // Carried over, so that rounding errors do not add up.
    for (std::size_t index = 0; index < frames.size(); ++index) {
        remainderMs += frames[index].delayMs;
        const int hundredths = (remainderMs + 5) / 10;
        remainderMs -= hundredths * 10;
        const QImage& image = images[index];
        const QRect area = index == 0 ? image.rect() : changedArea(images[index - 1], image);
        if (!putFrame(gif, image, area, hundredths, palette))
            return false;
    }
    return true;
}

}  // namespace

Result<Bytes> writeGif(std::span<const GifFrame> frames, int repeat) {
    const QSize size = frames.empty() ? QSize() : frames.front().image.size();
    if (size.isEmpty() || longerSideOf(size) > kGifWordMax ||
        std::ranges::any_of(frames, [size](const GifFrame& frame) { return frame.image.size() != size; }))
        return fail(kGifFrameSizes());
    const auto badDelay = [](const GifFrame& frame) {
        return frame.delayMs < 0 || frame.delayMs > kGifWordMax * 10;
    };
    if (repeat < 0 || repeat > kGifWordMax + 1 || std::ranges::any_of(frames, badDelay))
        return fail(kGifTiming());

    Bytes bytes;
    int error = 0;
    GifFileType* gif = EGifOpen(&bytes, collectGifBytes, &error);
    if (!gif)
        return fail(kGifNotWritten(error));
    const bool written = putAnimation(gif, frames, repeat);
    const int cause = gif->Error;
    if (EGifCloseFile(gif, &error) != GIF_OK || !written)
        return fail(kGifNotWritten(written ? error : cause));
    return bytes;
}

}  // namespace ems::imaging
