#include "core/media/imaging/image.h"
#include "core/media/imaging/readers.h"
#include "core/platform/files/files.h"

#include <gif_lib.h>

#include <algorithm>

namespace ems::imaging {

namespace {

constexpr ProblemKind kGifWithoutTrailer{
    "image-cut-short", Severity::Warning, "",
    say("Imaging", "The GIF image has no end mark, so frames may be missing after frame %1.")};

constexpr QRgb kBackground = qRgb(255, 255, 255);

/// The rows of an image in the order in which they are stored (GIF89a, appendix E).
std::vector<int> storedRows(int height, bool interlaced) {
    using Passes = std::vector<std::pair<int, int>>;
    std::vector<int> rows;
    for (const auto& [first, step] : interlaced ? Passes{{0, 8}, {4, 8}, {2, 4}, {1, 2}} : Passes{{0, 1}})
        for (int y = first; y < height; y += step)
            rows.push_back(y);
    return rows;
}

class GifReader {
public:
    explicit GifReader(ByteSpan contents) : m_contents(contents) {}

    Result<SourceImage> read() {
        int error = 0;
        m_gif.reset(DGifOpen(this, &GifReader::readCallback, &error));
        if (!m_gif)
            return damaged(say("Imaging", "its header is wrong"));
        while (m_offset < m_contents.size()) {
            GifRecordType record = UNDEFINED_RECORD_TYPE;
            if (DGifGetRecordType(m_gif.get(), &record) == GIF_ERROR)
                return damaged(say("Imaging", "it holds a block of no known kind"));
            if (record == TERMINATE_RECORD_TYPE)
                return finish();
            if (const auto done = record == IMAGE_DESC_RECORD_TYPE ? readImage() : readExtension(); !done)
                return fail(done.error());
        }
        m_source.notes.push_back(kGifWithoutTrailer(m_source.frames.size()));
        m_truncated = true;
        return finish();
    }

private:
    struct Close {
        void operator()(GifFileType* gif) const { DGifCloseFile(gif, nullptr); }
    };

    static int readCallback(GifFileType* gif, GifByteType* to, int wanted) {
        auto& self = *static_cast<GifReader*>(gif->UserData);
        const std::size_t count = std::min<std::size_t>(wanted, self.m_contents.size() - self.m_offset);
        std::ranges::copy(self.m_contents.subspan(self.m_offset, count), to);
        self.m_offset += count;
        self.m_truncated |= std::cmp_less(count, wanted);
        return static_cast<int>(count);
    }

    std::unexpected<Problem> damaged(SourceText cause) const {
        return fail(
            (m_truncated ? kImageTruncated("GIF") : kImageDamaged("GIF", cause)).at({.offset = m_offset}));
    }

    Result<void> readExtension() {
        constexpr SourceText kBadExtension = say("Imaging", "an extension block is wrong");
        int code = 0;
        GifByteType* block = nullptr;  // Its first octet is its length.
        if (DGifGetExtension(m_gif.get(), &code, &block) == GIF_ERROR)
            return damaged(kBadExtension);
        if (block && code == GRAPHICS_EXT_FUNC_CODE &&
            DGifExtensionToGCB(block[0], block + 1, &m_control.emplace()) == GIF_ERROR)
            return damaged(kBadExtension);
        const std::string_view name = block ? asText({block + 1, block[0]}) : "";
        const bool loops =
            code == APPLICATION_EXT_FUNC_CODE && (name == "NETSCAPE2.0" || name == "ANIMEXTS1.0");
        while (block) {
            if (DGifGetExtensionNext(m_gif.get(), &block) == GIF_ERROR)
                return damaged(kBadExtension);
            if (loops && block && block[0] >= 3 && block[1] == 1) {
                const int extraPlays = block[2] | block[3] << 8;
                m_source.repeat = extraPlays == 0 ? 0 : extraPlays + 1;
            }
        }
        return {};
    }

    Result<void> readImage() {
        if (DGifGetImageHeader(m_gif.get()) == GIF_ERROR)
            return damaged(say("Imaging", "the header of a frame is wrong"));
        const QRect area(m_gif->Image.Left, m_gif->Image.Top, m_gif->Image.Width, m_gif->Image.Height);
        if (area.isEmpty())
            return damaged(say("Imaging", "a frame has no pixels"));
        // As in viewers, the first frame may enlarge the screen, and later ones are clipped to it.
        const QSize screen =
            m_canvas.isNull()
                ? QSize(m_gif->SWidth, m_gif->SHeight).expandedTo({area.right() + 1, area.bottom() + 1})
                : m_canvas.size();
        m_maxSize = m_maxSize.expandedTo(screen).expandedTo(area.size());
        if (auto allowed = checkImageLimits(m_maxSize, m_source.frames.size() + 1); !allowed)
            return allowed;
        if (m_canvas.isNull()) {
            m_canvas = QImage(screen, QImage::Format_RGB32);
            m_canvas.fill(kBackground);
        }

        const int disposal = m_control ? m_control->DisposalMode : DISPOSAL_UNSPECIFIED;
        const QImage previous = disposal == DISPOSE_PREVIOUS ? m_canvas : QImage();
        if (auto painted = paint(area); !painted)
            return painted;
        SourceFrame& frame = m_source.frames.emplace_back(SourceFrame{.image = m_canvas});
        if (m_control)
            frame.delayMs = m_control->DelayTime > 0 ? m_control->DelayTime * 10 : kViewerDelayMs;
        m_control.reset();

        if (disposal == DISPOSE_PREVIOUS)
            m_canvas = previous;
        else if (disposal == DISPOSE_BACKGROUND)
            clear(area & m_canvas.rect());
        return {};
    }

    Result<void> paint(const QRect& area) {
        const ColorMapObject* map = m_gif->Image.ColorMap ? m_gif->Image.ColorMap : m_gif->SColorMap;
        const int transparent = m_control ? m_control->TransparentColor : NO_TRANSPARENT_COLOR;
        const int shown = std::min(area.width(), m_canvas.width() - area.left());
        Bytes line(area.width());
        for (const int y : storedRows(area.height(), m_gif->Image.Interlace)) {
            if (DGifGetLine(m_gif.get(), line.data(), area.width()) == GIF_ERROR)
                return damaged(say("Imaging", "the pixels of a frame cannot be unpacked"));
            if (area.top() + y >= m_canvas.height())
                continue;
            const auto row = writableRowOf(m_canvas, area.top() + y);
            for (int x = 0; x < shown; ++x) {
                if (line[x] == transparent)
                    continue;
                if (!map || line[x] >= map->ColorCount)
                    return damaged(say("Imaging", "a pixel has a colour that is not in the palette"));
                const GifColorType& color = map->Colors[line[x]];
                row[area.left() + x] = qRgb(color.Red, color.Green, color.Blue);
            }
        }
        return {};
    }

    /// Viewers restore to transparency, not to the background colour.
    void clear(const QRect& area) {
        for (int y = area.top(); y <= area.bottom(); ++y)
            std::ranges::fill(writableRowOf(m_canvas, y).subspan(area.left(), area.width()), kBackground);
    }

    Result<SourceImage> finish() {
        auto& frames = m_source.frames;
        if (frames.empty())
            return damaged(say("Imaging", "it has no frames"));
        // Among timed images, one without a control block is only a layer under the next.
        const auto untimed = [](const SourceFrame& frame) { return !frame.delayMs; };
        if (!std::ranges::all_of(frames, untimed))
            frames.erase(std::remove_if(frames.begin(), frames.end() - 1, untimed), frames.end() - 1);
        for (SourceFrame& frame : frames)
            frame.delayMs = frame.delayMs.value_or(kViewerDelayMs);
        if (frames.size() == 1) {
            frames.front().delayMs.reset();
            m_source.repeat = 0;
        }
        return std::move(m_source);
    }

    ByteSpan m_contents;
    std::size_t m_offset = 0;
    bool m_truncated = false;
    std::unique_ptr<GifFileType, Close> m_gif;
    std::optional<GraphicsControlBlock> m_control;  ///< For the next image.
    QSize m_maxSize;
    QImage m_canvas;
    SourceImage m_source{.repeat = 1};
};

}  // namespace

Result<SourceImage> readGif(const QByteArray& contents) {
    return GifReader(asBytes(contents)).read();
}

}  // namespace ems::imaging
