#include "core/media/render/drawing_painter.h"

#include "core/content/wvg/reader.h"
#include "core/media/render/text_format.h"
#include "core/media/vector/painting/paint.h"
#include "core/media/vector/painting/scene.h"

#include <QCache>
#include <QPainter>

#include <mutex>

namespace ems {

namespace {

/// "A largest possible size" (9.2.3.24.10.1.11) that leaves a line of text in view.
constexpr QSizeF kMaxDrawingSize(148, 100);
constexpr int kDrawingFrameMs = 40;
constexpr int kCachedDrawings = 512;
constexpr std::size_t kMaxLivePoints = 4000;
constexpr int kStillSide = 400;

struct DecodedDrawing {
    std::optional<wvg::WvgDrawing> drawing;
    AnimationTiming timing;
    bool needsStill = false;
    QImage still;
};

using DecodedDrawingPtr = std::shared_ptr<const DecodedDrawing>;

bool isSlowToPaint(const wvg::WvgDrawing& drawing) {
    std::size_t points = 0;
    const auto count = [&points](const drawing::PlacedShape& placed) {
        const auto* path = std::get_if<wvg::Path>(&placed.shape.geometry);
        points += path ? path->nodes.size() + 1 : 8;
        return points <= kMaxLivePoints;
    };
    const drawing::DrawingScene scene(drawing);
    return std::ranges::any_of(drawing.pages, [&](const wvg::Page& page) {
        return std::ranges::any_of(
            page.elements, [&](const wvg::WvgElement& each) { return !scene.forEachShape(each, count); });
    });
}

AnimationTiming timingOfDrawing(const wvg::WvgDrawing& drawing) {
    const auto cycleMs = static_cast<int>(drawing::cycleOf(drawing).count());
    if (!drawing::changesOverTime(drawing) || cycleMs == 0)
        return {};
    const auto pages = static_cast<int>(drawing.pages.size());
    if (!wvg::isAnimated(drawing))
        return {pages, cycleMs / pages, 0};
    const int frames = (cycleMs + kDrawingFrameMs - 1) / kDrawingFrameMs;
    // A drawing that does not repeat gets an extra frame for its end state.
    return drawing::repeats(drawing) ? AnimationTiming{frames, kDrawingFrameMs, 0}
                                     : AnimationTiming{frames + 1, kDrawingFrameMs, 1};
}

class DrawingCache {
public:
    DecodedDrawingPtr find(const Drawing& object) {
        {
            const std::scoped_lock lock(m_mutex);
            if (const DecodedDrawingPtr* known = m_entries.object(keyOf(object)))
                return *known;
        }
        DecodedDrawing decoded{wvg::readDrawing(object.stream).drawing};
        decoded.needsStill = decoded.drawing && isSlowToPaint(*decoded.drawing);
        if (decoded.drawing && !decoded.needsStill)
            decoded.timing = timingOfDrawing(*decoded.drawing);
        return insert(object, std::move(decoded));
    }

    DecodedDrawingPtr insert(const Drawing& object, DecodedDrawing decoded) {
        auto shared = std::make_shared<const DecodedDrawing>(std::move(decoded));
        const std::scoped_lock lock(m_mutex);
        // A decode that finishes late must not replace an entry that already has its still image.
        if (!shared->still.isNull() || !m_entries.contains(keyOf(object)))
            m_entries.insert(keyOf(object), new DecodedDrawingPtr(shared));
        return shared;
    }

private:
    static QByteArray keyOf(const Drawing& object) { return QByteArrayView(object.stream).toByteArray(); }

    std::mutex m_mutex;
    QCache<QByteArray, DecodedDrawingPtr> m_entries{kCachedDrawings};
};

DrawingCache& drawingCache() {
    static DrawingCache cache;
    return cache;
}

}  // namespace

std::optional<QSizeF> drawingSize(const Drawing& object, const TextStyle& surroundingStyle) {
    const auto header = wvg::readDrawingHeader(object.stream);
    if (!header)
        return std::nullopt;
    const QSizeF shape(header->width, header->height);
    if (object.isCharacterSize())
        return shape * (screenLineHeight(surroundingStyle) / shape.height());
    return shape.scaled(kMaxDrawingSize, Qt::KeepAspectRatio).expandedTo({1, 1});
}

AnimationTiming drawingTiming(const Drawing& object) {
    return drawingCache().find(object)->timing;
}

std::size_t frameCountOf(const Drawing& object) {
    const DecodedDrawingPtr decoded = drawingCache().find(object);
    return decoded->drawing && !decoded->needsStill ? decoded->drawing->pages.size() : 1;
}

void prepareDrawing(const Drawing& object) {
    const DecodedDrawingPtr known = drawingCache().find(object);
    if (!known->needsStill || !known->still.isNull())
        return;
    DecodedDrawing decoded = *known;
    const wvg::WvgDrawing& drawing = *decoded.drawing;
    const double width = kStillSide * std::min(1.0, drawing.width / drawing.height);
    decoded.still = drawing::render(drawing, std::max(1, qRound(width))).image;
    drawingCache().insert(object, std::move(decoded));
}

bool paintDrawing(QPainter& painter, const Drawing& object, const QRectF& box, ObjectMoment moment,
                  const TextStyle& surroundingStyle) {
    const DecodedDrawingPtr decoded = drawingCache().find(object);
    if (!decoded->drawing || (decoded->needsStill && decoded->still.isNull()))
        return false;
    const wvg::WvgDrawing& drawing = *decoded->drawing;
    if (decoded->needsStill) {
        painter.setRenderHint(QPainter::SmoothPixmapTransform);
        painter.drawImage(box, decoded->still);
    } else if (object.isCharacterSize()) {
        if (surroundingStyle.background != TextColor::White)
            painter.fillRect(box, toQColor(surroundingStyle.background));
        drawing::paintGlyph(painter, drawing, box.topLeft(), box.height(), toQColor(surroundingStyle.color));
    } else {
        const drawing::DrawingTime time(moment.timeMs);
        drawing::paint(painter, drawing, box,
                       {moment.frame && drawing.pages.size() > 1
                            ? drawing::PlaybackPosition{time, *moment.frame % drawing.pages.size()}
                            : drawing::playbackPositionAt(drawing, time)});
    }
    return true;
}

}  // namespace ems
