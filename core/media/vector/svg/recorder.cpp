#include "core/base/bytes/limits.h"
#include "core/media/vector/painting/geometry.h"
#include "core/media/vector/svg/artwork.h"
#include "core/media/vector/svg/tiny_svg.h"

#include <QPaintEngine>
#include <QSvgRenderer>
#include <QtMath>

#include <algorithm>
#include <array>
#include <numeric>
#include <utility>

namespace ems::svg {

namespace {

constexpr double kFlatness = 0.06;  ///< In the picture's units: a tenth of the finest tolerance.
constexpr std::size_t kMaxShapes = 0x7FFF;
constexpr double kMaxDashes = 2000;
/// Finding regions takes time and memory for each crossing. An outline can cross itself about as often as the
/// square of its length, measured in picture sides. The sum of those squares is limited to the square of
/// this.
constexpr double kMaxOutlineLength = 500;
constexpr double kMaxPenWidth = 30'000;  ///< QPen's limit.

constexpr ProblemKind kGradient{"svg-gradient", Severity::Warning, "G.3",
                                say("Svg", "WVG has no gradients, so each is replaced by its mean colour.")};
constexpr ProblemKind kTooManyShapes{
    "too-many-elements", Severity::Error, "G.6",
    say("Svg", "The picture has more than the %1 shapes that a drawing can hold.")};
constexpr ProblemKind kTooComplex{"svg-too-intricate", Severity::Error, "",
                                  say("Svg", "The outlines pass the limit of %1 points, or are as tangled "
                                             "as one line %2 times as long as the picture.")};
constexpr ProblemKind kFineDashes{"svg-dashes", Severity::Warning, "G.3",
                                  say("Svg", "A line with more than %1 dashes is drawn solid.")};

QColor meanOf(const QGradientStops& stops) {
    std::array<double, 4> sum{};
    for (qsizetype index = 0; index < stops.size(); ++index) {
        const double from = index == 0 ? 0 : (stops[index - 1].first + stops[index].first) / 2;
        const double to = index + 1 == stops.size() ? 1 : (stops[index].first + stops[index + 1].first) / 2;
        const QColor& color = stops[index].second;
        const double weight = (to - from) * color.alphaF();
        sum = {sum[0] + weight * color.red(), sum[1] + weight * color.green(), sum[2] + weight * color.blue(),
               sum[3] + weight};
    }
    if (sum[3] <= 0)
        return Qt::transparent;
    return {qRound(sum[0] / sum[3]), qRound(sum[1] / sum[3]), qRound(sum[2] / sum[3]),
            qRound(255 * std::min(sum[3], 1.0))};
}

/// The length through a path's control points, which is at least its own. QPainterPath::length() halves a
/// curve until it is exact to 0.01, and never gets there with huge coordinates.
double controlLengthOf(const QPainterPath& path) {
    double length = 0;
    for (int index = 1; index < path.elementCount(); ++index)
        if (!path.elementAt(index).isMoveTo())
            length += QLineF(path.elementAt(index - 1), path.elementAt(index)).length();
    return length;
}

/// Whether it only moves, turns and scales evenly.
bool isSimilarityTransform(const QTransform& transform) {
    return std::hypot(transform.m11() - transform.m22(), transform.m12() + transform.m21()) <
           0.05 * std::hypot(transform.m11(), transform.m12());
}

/// The largest text element whose glyphs fit `bounds`, centred on it.
std::optional<wvg::TextShape> textCovering(const QRectF& bounds, const QString& characters,
                                           const QTransform& transform) {
    wvg::TextShape text{
        {}, 1, qRadiansToDegrees(std::atan2(transform.m12(), transform.m11())), characters.toStdU16String()};
    const QRectF own = drawing::glyphsOf({{}, 1, 0, text.characters}).boundingRect();
    if (own.isEmpty())
        return std::nullopt;
    const double size = std::min(bounds.width() / own.width(), bounds.height() / own.height());
    text.corner = drawing::toWvg(transform.map(bounds.center() - own.center() * size));
    text.size = size * std::sqrt(transform.determinant());
    return text;
}

class RecordingEngine : public QPaintEngine {
public:
    RecordingEngine(QSizeF size, const QStringList& texts, Problems& notes)
        : QPaintEngine(AllFeatures), m_picture({}, size), m_texts(texts), m_notes(notes) {}

    Result<std::vector<SvgShape>> take() {
        return m_error ? Result<std::vector<SvgShape>>(fail(*m_error)) : std::move(m_shapes);
    }

    bool begin(QPaintDevice* /*device*/) override { return true; }
    bool end() override { return true; }
    Type type() const override { return User; }
    void updateState(const QPaintEngineState& /*state*/) override {}
    /// Images are taken out beforehand.
    void drawPixmap(const QRectF& /*to*/, const QPixmap& /*pixmap*/, const QRectF& /*from*/) override {}

    void drawPath(const QPainterPath& path) override {
        const auto label = std::llround((painter()->pen().miterLimit() - kFirstLabel) / kLabelStep);
        const qsizetype before = std::exchange(m_lastText, -1);
        if (fill(path) && label >= 0 && label < m_texts.size() && painter()->pen().brush() == Qt::NoBrush)
            recogniseText(path, label, label == before);
        stroke(path);
    }

    using QPaintEngine::drawPolygon;
    void drawPolygon(const QPointF* points, int count, PolygonDrawMode mode) override {
        QPainterPath path;
        path.addPolygon(QList<QPointF>(points, points + count));
        path.setFillRule(mode == OddEvenMode ? Qt::OddEvenFill : Qt::WindingFill);
        if (mode != PolylineMode) {
            path.closeSubpath();
            fill(path);
        }
        stroke(path);
    }

private:
    double scale() const { return std::sqrt(std::abs(painter()->transform().determinant())); }

    /// Attaches the text to the last shape. Qt paints a text in several parts if its script or font changes.
    void recogniseText(const QPainterPath& glyphs, qsizetype label, bool continued) {
        constexpr qsizetype kLongestText = 255;
        if (!isSimilarityTransform(painter()->transform()) || m_texts[label].size() > kLongestText)
            return;
        if (continued) {
            std::ranges::move(m_shapes.back().regions,
                              std::back_inserter(m_shapes[m_shapes.size() - 2].regions));
            m_shapes.pop_back();
        }
        m_lastText = label;
        m_textBounds = glyphs.boundingRect() | (continued ? m_textBounds : QRectF());
        m_shapes.back().text = textCovering(m_textBounds, m_texts[label], painter()->transform());
    }

    QColor colorOf(const QBrush& brush) {
        if (brush.style() == Qt::NoBrush)
            return Qt::transparent;
        if (brush.gradient())
            noteOnce(m_notes, kGradient());
        QColor color = brush.gradient() ? meanOf(brush.gradient()->stops()) : brush.color();
        color.setAlpha(qRound(color.alpha() * painter()->opacity()));
        return color;
    }

    bool add(const QPainterPath& area, const QColor& color) {
        if (m_error || !area.controlPointRect().intersects(m_picture))
            return false;
        const QList<QPolygonF> loops = drawing::flatten(area, kFlatness);
        double length = 0;
        for (const QPolygonF& loop : loops) {
            m_points += loop.size();
            for (qsizetype index = 1; index < loop.size(); ++index)
                length += std::min(drawing::lengthOf(loop[index] - loop[index - 1]), kArtworkSide);
        }
        m_complexity += std::pow(length / kArtworkSide, 2);
        if (m_points > limits::kExpandedElements || !(m_complexity < kMaxOutlineLength * kMaxOutlineLength))
            m_error = kTooComplex(limits::kExpandedElements, static_cast<int>(kMaxOutlineLength));
        else if (m_shapes.size() == kMaxShapes)
            m_error = kTooManyShapes(kMaxShapes);
        if (m_error)
            return false;
        std::vector<Region> regions = regionsOf(loops, area.fillRule(), m_picture);
        if (regions.empty())
            return false;
        m_shapes.push_back({color, std::move(regions)});
        m_lastFill.clear();
        return true;
    }

    bool fill(const QPainterPath& path) {
        const QColor color = colorOf(painter()->brush());
        const QPainterPath placed = painter()->transform().map(path);
        if (color.alpha() == 0 || !add(placed, color))
            return false;
        m_lastFill = placed;
        return true;
    }

    static wvg::LineType typeOf(const QPen& pen) {
        if (pen.dashPattern().empty())
            return wvg::LineType::Solid;
        return pen.dashPattern().front() <= 1.5 ? wvg::LineType::Dotted : wvg::LineType::Dashed;
    }

    void stroke(const QPainterPath& path) {
        QPen pen = painter()->pen();
        const QColor color = colorOf(pen.style() == Qt::NoPen ? QBrush() : pen.brush());
        if (m_error || color.alpha() == 0 || pen.widthF() <= 0 || !(scale() > 0))
            return;
        const QTransform& transform = painter()->transform();
        const QPainterPath placed = transform.map(path);
        // The stroker is exact only to a fraction of a unit, so it works at the picture's scale.
        const QTransform enlarged = pen.isCosmetic() ? transform : QTransform::fromScale(scale(), scale());
        pen.setWidthF(std::min(pen.widthF() * (pen.isCosmetic() ? 1 : scale()), kMaxPenWidth));
        const SvgStroke middle{drawing::flatten(placed, kFlatness), pen.widthF(), typeOf(pen),
                               pen.capStyle() == Qt::RoundCap && pen.joinStyle() == Qt::RoundJoin,
                               placed == m_lastFill};

        const QList<qreal> dashes = pen.dashPattern();
        const double period = std::reduce(dashes.begin(), dashes.end()) * pen.widthF();
        if (!dashes.empty() && !(controlLengthOf(placed) < period * kMaxDashes)) {
            noteOnce(m_notes, kFineDashes(static_cast<int>(kMaxDashes)));
            pen.setStyle(Qt::SolidLine);
        }
        QPainterPathStroker stroker(pen);
        stroker.setCurveThreshold(0.02);
        QPainterPath area = (enlarged.inverted() * transform).map(stroker.createStroke(enlarged.map(path)));
        area.setFillRule(Qt::WindingFill);
        const QRectF near = m_picture.adjusted(-kArtworkSide, -kArtworkSide, kArtworkSide, kArtworkSide);
        if (add(area, color) && near.contains(area.controlPointRect()))
            m_shapes.back().stroke = middle;
    }

    QRectF m_picture;
    const QStringList& m_texts;
    Problems& m_notes;
    std::vector<SvgShape> m_shapes;
    QPainterPath m_lastFill;
    qsizetype m_lastText = -1;  ///< The index of the last shape's text.
    QRectF m_textBounds;
    std::size_t m_points = 0;
    double m_complexity = 0;
    std::optional<Problem> m_error;
};

class RecordingDevice : public QPaintDevice {
public:
    explicit RecordingDevice(RecordingEngine& engine) : m_engine(engine) {}

    QPaintEngine* paintEngine() const override { return &m_engine; }

private:
    int metric(PaintDeviceMetric metric) const override {
        constexpr int kDotsPerInch = 96;
        switch (metric) {
        case PdmWidth:
        case PdmHeight: return static_cast<int>(kArtworkSide);
        case PdmDepth: return 32;
        case PdmDevicePixelRatio: return 1;
        case PdmDevicePixelRatioScaled: return static_cast<int>(devicePixelRatioFScale());
        default: return kDotsPerInch;
        }
    }

    RecordingEngine& m_engine;
};

}  // namespace

Result<std::vector<SvgShape>> record(QSvgRenderer& renderer, QSizeF size, const QStringList& texts,
                                     Problems& notes) {
    RecordingEngine engine(size, texts, notes);
    RecordingDevice device(engine);
    QPainter painter(&device);
    renderer.render(&painter, QRectF({}, size));
    painter.end();
    return engine.take();
}

}  // namespace ems::svg
