#include "core/media/vector/painting/paint.h"

#include "core/media/vector/painting/scene.h"

#include <QPainter>

#include <algorithm>

namespace ems::drawing {

namespace {

// Work is counted rather than timed, so that a drawing looks the same on every machine. A unit is about a
// nanosecond.
constexpr double kWorkBudget = 1e9;
constexpr double kWorkPerShape = 2000;
constexpr double kWorkPerPoint = 700;
constexpr double kWorkPerEdgePixel = 100;
constexpr double kWorkPerAreaPixel = 0.1;
constexpr double kWorkPerCharacter = 50'000;
constexpr double kWorkPerDash = 8000;
/// Larger pictures get a proportionally larger budget.
constexpr double kScreenSide = 1000;
/// In pixels. Qt cannot handle larger coordinates.
constexpr double kMaxCoordinate = 1e9;

/// Paints shapes until the work budget is spent.
class ShapePainter {
public:
    ShapePainter(QPainter& painter, const wvg::WvgDrawing& drawing, const QRectF& picture,
                 const PaintOptions& options)
        : m_painter(painter), m_options(options), m_picture(picture),
          m_toArea(QTransform::fromTranslate(picture.x(), picture.y())
                       .scale(picture.width() / drawing.width, picture.height() / drawing.height)),
          m_zoom(std::sqrt(std::abs(painter.deviceTransform().determinant()))),
          m_glyph(drawing.size == wvg::DrawingSize::Character),
          m_workLeft(kWorkBudget * std::max(1.0, longerSide() * m_zoom / kScreenSide)) {}

    bool paint(const PlacedShape& placed) {
        const wvg::ShapeStyle& style = placed.style;
        const Paths& paths = pathsOf(placed);
        const QTransform transform = placed.transform * m_toArea;
        const double width = widthOf(style.width);
        const QRectF bounds = transform.mapRect(paths.bounds).adjusted(-width, -width, width, width);
        const bool sane =
            lengthOf(bounds.topLeft()) + lengthOf(bounds.bottomRight()) < kMaxCoordinate / m_zoom;
        if (!sane || !bounds.intersects(m_picture))
            return spend(kWorkPerShape / 10);

        if (style.filled && !fill(transform.map(paths.outline), toQt(style.fill)))
            return false;
        const QColor ink = m_glyph ? m_options.textColor : toQt(style.line);
        if (std::holds_alternative<wvg::TextShape>(placed.shape.geometry))
            return fill(transform.map(paths.glyphs), ink);
        return width == 0 || stroke(transform.map(paths.outline), ink, width, style.type);
    }

private:
    struct Paths {
        QPainterPath outline;
        QPainterPath glyphs;
        QRectF bounds;
    };

    /// Filling closes an open line, so that is part of the key.
    const Paths& pathsOf(const PlacedShape& placed) {
        const auto [entry, fresh] = m_paths.try_emplace({&placed.shape, placed.style.filled});
        Paths& paths = entry->second;
        if (fresh) {
            paths.outline = outlineOf({placed.shape.geometry, placed.style});
            paths.bounds = paths.outline.controlPointRect();
            if (const auto* text = std::get_if<wvg::TextShape>(&placed.shape.geometry)) {
                paths.glyphs = glyphsOf(*text);
                m_workLeft -= kWorkPerCharacter * static_cast<double>(text->characters.size());
            }
        }
        return paths;
    }

    double longerSide() const { return std::max(m_picture.width(), m_picture.height()); }

    double widthOf(wvg::LineWidth width) const {
        if (width == wvg::LineWidth::None)
            return 0;
        return std::max(relativeWidthOf(width) * std::min(m_picture.width(), m_picture.height()),
                        m_options.minLineWidth);
    }

    bool spend(double work) {
        m_workLeft -= work;
        return m_workLeft >= 0;
    }

    /// Along the control points, counting no edge as longer than `longestEdge`.
    static double roughLength(const QPainterPath& path, double longestEdge) {
        double length = 0;
        for (int index = 1; index < path.elementCount(); ++index) {
            const QPainterPath::Element to = path.elementAt(index);
            if (!to.isMoveTo())
                length += std::min(lengthOf(QPointF(to) - path.elementAt(index - 1)), longestEdge);
        }
        return length;
    }

    double workOfEdges(const QPainterPath& path, double extraPerPoint) const {
        const double length = roughLength(path, 2 * longerSide()) + extraPerPoint * path.elementCount();
        // The rasteriser slows down as more edges cross each row of pixels.
        const double crowding = 1 + std::min(length / longerSide(), longerSide() * m_zoom) / 12;
        return kWorkPerShape + kWorkPerPoint * path.elementCount() +
               kWorkPerEdgePixel * length * m_zoom * crowding;
    }

    bool fill(const QPainterPath& path, const QColor& color) {
        const QSizeF covered = (path.controlPointRect() & m_picture).size() * m_zoom;
        if (!spend(workOfEdges(path, 0) + kWorkPerAreaPixel * covered.width() * covered.height()))
            return false;
        m_painter.fillPath(path, color);
        return true;
    }

    bool stroke(const QPainterPath& path, const QColor& color, double width, wvg::LineType type) {
        if (path.controlPointRect().isNull()) {
            QPainterPath dot;
            dot.addEllipse(path.currentPosition(), width / 2, width / 2);
            return fill(dot, color);
        }
        QPen pen(color, width, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin);
        double work = 2 * workOfEdges(path, width);
        if (const QList<qreal> dashes = dashesOf(type); !dashes.empty()) {
            pen.setDashPattern(dashes);
            work += kWorkPerDash * roughLength(path, kMaxCoordinate) / (width * (dashes[0] + dashes[1]));
        }
        if (!spend(work))
            return false;
        // Qt draws a pen of one pixel with a quicker method, which is uneven.
        if (width * m_zoom <= 1)
            pen.setWidthF(1.01 / m_zoom);
        m_painter.strokePath(path, pen);
        return true;
    }

    QPainter& m_painter;
    const PaintOptions& m_options;
    QRectF m_picture;
    QTransform m_toArea;
    double m_zoom;  ///< Pixels to one unit of the painter.
    bool m_glyph;
    double m_workLeft;
    std::map<std::pair<const wvg::Shape*, bool>, Paths> m_paths;
};

bool paintInto(QPainter& painter, const wvg::WvgDrawing& drawing, const QRectF& picture, const QRectF& clip,
               const PaintOptions& options) {
    if (!picture.isValid())
        return true;
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setClipRect(clip, Qt::IntersectClip);
    if (drawing.size == wvg::DrawingSize::Standard)
        painter.fillRect(picture, toQt(backgroundOf(drawing, options.position.page)));
    ShapePainter shapes(painter, drawing, picture, options);
    const bool complete =
        DrawingScene(drawing, options.position).forEachShape([&](const PlacedShape& placed) {
            return shapes.paint(placed);
        });
    painter.restore();
    return complete;
}

}  // namespace

QRectF pictureRect(const wvg::WvgDrawing& drawing, const QRectF& area) {
    QRectF picture({}, QSizeF(drawing.width, drawing.height).scaled(area.size(), Qt::KeepAspectRatio));
    picture.moveCenter(area.center());
    return picture;
}

bool paint(QPainter& painter, const wvg::WvgDrawing& drawing, const QRectF& area,
           const PaintOptions& options) {
    const QRectF picture = pictureRect(drawing, area);
    return paintInto(painter, drawing, picture, picture, options);
}

double glyphWidth(const wvg::WvgDrawing& drawing, double lineHeight) {
    return lineHeight * drawing.width / drawing.height;
}

void paintGlyph(QPainter& painter, const wvg::WvgDrawing& drawing, QPointF topLeft, double lineHeight,
                const QColor& color) {
    constexpr double kStemsPerLine = 14;
    const double stem = lineHeight / kStemsPerLine;
    const QRectF room(topLeft, QSizeF(glyphWidth(drawing, lineHeight), lineHeight));
    paintInto(painter, drawing, room.adjusted(stem / 2, stem / 2, -stem / 2, -stem / 2), room,
              {.textColor = color, .minLineWidth = stem});
}

QSize sizeAt(const wvg::WvgDrawing& drawing, int width) {
    return {width, qRound(std::clamp(width * drawing.height / drawing.width, 1.0, kMaxCoordinate))};
}

RenderedDrawing render(const wvg::WvgDrawing& drawing, int width, PlaybackPosition position) {
    RenderedDrawing rendered{QImage(sizeAt(drawing, width), QImage::Format_RGB32)};
    rendered.image.fill(Qt::white);
    const QRectF all = rendered.image.rect();
    QPainter painter(&rendered.image);
    rendered.complete = paintInto(painter, drawing, all, all, {position});
    painter.end();
    return rendered;
}

}  // namespace ems::drawing
