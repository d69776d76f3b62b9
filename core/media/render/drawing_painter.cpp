#include "core/media/render/drawing_painter.h"

#include "core/content/wvg/reader.h"
#include "core/media/render/text_look.h"
#include "core/media/vector/painting/paint.h"
#include "core/media/vector/painting/scene.h"

#include <QCache>
#include <QPainter>

#include <mutex>

namespace ems {

namespace {

/// "A largest possible size" (9.2.3.24.10.1.11) that leaves a line of text in view.
constexpr QSizeF kDrawingRoom(148, 100);
constexpr int kDrawingFrameMs = 40;
constexpr int kRememberedDrawings = 512;
constexpr std::size_t kMostLivePoints = 4000;
constexpr int kStillSide = 400;

struct DecodedDrawing {
    std::optional<wvg::Drawing> drawing;
    Timing timing;
    bool needsStill = false;
    QImage still;
};

using DecodedDrawingPtr = std::shared_ptr<const DecodedDrawing>;

bool isSlowToPaint(const wvg::Drawing& drawing) {
    std::size_t points = 0;
    const auto count = [&points](const drawing::PlacedShape& placed) {
        const auto* path = std::get_if<wvg::Path>(&placed.shape.geometry);
        points += path ? path->nodes.size() + 1 : 8;
        return points <= kMostLivePoints;
    };
    const drawing::Scene scene(drawing);
    return std::ranges::any_of(drawing.pages, [&](const wvg::Page& page) {
        return std::ranges::any_of(
            page.elements, [&](const wvg::Element& each) { return !scene.forEachShape(each, count); });
    });
}

Timing timingOfDrawing(const wvg::Drawing& drawing) {
    const auto cycleMs = static_cast<int>(drawing::cycleOf(drawing).count());
    if (!drawing::moves(drawing) || cycleMs == 0)
        return {};
    const auto pages = static_cast<int>(drawing.pages.size());
    if (!wvg::isAnimated(drawing))
        return {pages, cycleMs / pages, 0};
    const int frames = (cycleMs + kDrawingFrameMs - 1) / kDrawingFrameMs;
    // One that comes to rest has a last frame, with its end state.
    return drawing::repeats(drawing) ? Timing{frames, kDrawingFrameMs, 0}
                                     : Timing{frames + 1, kDrawingFrameMs, 1};
}

class DrawingMemory {
public:
    DecodedDrawingPtr find(const Drawing& object) {
        {
            const std::scoped_lock lock(m_mutex);
            if (const DecodedDrawingPtr* known = m_known.object(keyOf(object)))
                return *known;
        }
        DecodedDrawing decoded{wvg::readDrawing(object.stream).drawing};
        decoded.needsStill = decoded.drawing && isSlowToPaint(*decoded.drawing);
        if (decoded.drawing && !decoded.needsStill)
            decoded.timing = timingOfDrawing(*decoded.drawing);
        return keep(object, std::move(decoded));
    }

    DecodedDrawingPtr keep(const Drawing& object, DecodedDrawing decoded) {
        auto shared = std::make_shared<const DecodedDrawing>(std::move(decoded));
        const std::scoped_lock lock(m_mutex);
        // A late decoding must not push out the still of an earlier one.
        if (!shared->still.isNull() || !m_known.contains(keyOf(object)))
            m_known.insert(keyOf(object), new DecodedDrawingPtr(shared));
        return shared;
    }

private:
    static QByteArray keyOf(const Drawing& object) { return QByteArrayView(object.stream).toByteArray(); }

    std::mutex m_mutex;
    QCache<QByteArray, DecodedDrawingPtr> m_known{kRememberedDrawings};
};

DrawingMemory& drawingMemory() {
    static DrawingMemory memory;
    return memory;
}

}  // namespace

std::optional<QSizeF> drawingSize(const Drawing& object, const TextStyle& around) {
    const auto summary = wvg::summaryOf(object.stream);
    if (!summary)
        return std::nullopt;
    const QSizeF shape(summary->width, summary->height);
    if (object.isCharacterSize())
        return shape * (screenLineHeight(around) / shape.height());
    return shape.scaled(kDrawingRoom, Qt::KeepAspectRatio).expandedTo({1, 1});
}

Timing drawingTiming(const Drawing& object) {
    return drawingMemory().find(object)->timing;
}

void prepareDrawing(const Drawing& object) {
    const DecodedDrawingPtr known = drawingMemory().find(object);
    if (!known->needsStill || !known->still.isNull())
        return;
    DecodedDrawing decoded = *known;
    const wvg::Drawing& drawing = *decoded.drawing;
    const double width = kStillSide * std::min(1.0, drawing.width / drawing.height);
    decoded.still = drawing::render(drawing, std::max(1, qRound(width))).image;
    drawingMemory().keep(object, std::move(decoded));
}

bool paintDrawing(QPainter& painter, const Drawing& object, const QRectF& box, qint64 timeMs,
                  const TextStyle& around) {
    const DecodedDrawingPtr decoded = drawingMemory().find(object);
    if (!decoded->drawing || (decoded->needsStill && decoded->still.isNull()))
        return false;
    const wvg::Drawing& drawing = *decoded->drawing;
    if (decoded->needsStill) {
        painter.setRenderHint(QPainter::SmoothPixmapTransform);
        painter.drawImage(box, decoded->still);
    } else if (object.isCharacterSize()) {
        if (around.background != Color::White)
            painter.fillRect(box, toQColor(around.background));
        drawing::paintGlyph(painter, drawing, box.topLeft(), box.height(), toQColor(around.color));
    } else {
        drawing::paint(painter, drawing, box, {drawing::momentAt(drawing, drawing::Time(timeMs))});
    }
    return true;
}

}  // namespace ems
