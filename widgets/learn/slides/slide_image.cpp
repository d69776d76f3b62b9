#include "widgets/learn/slides/slide_image.h"

#include "core/platform/files/files.h"
#include "widgets/learn/slides/whole_view.h"
#include "widgets/tools/journey/sequence_chart.h"

#include <QAbstractScrollArea>
#include <QBuffer>
#include <QPainter>
#include <QRegularExpression>
#include <QSvgGenerator>

#include <algorithm>

namespace ems::ui {

namespace {

constexpr std::size_t kMaxStepsInImage = 80;
constexpr qint64 kMaxSlidePixels = 64'000'000;
constexpr int kMaxPaintedSide = 32'767;  ///< Qt paints no further.
constexpr int kEmbeddedSide = 1024;
constexpr int kMaxEmbeddedFactor = 16;
constexpr int kKeyMargin = 8;

constexpr ProblemKind kJourneyTooLong{
    "journey-too-long", Severity::Error, "",
    sayN("Problem", "The journey has %n step(s), and one picture holds at most %1. Try a shorter message.")};
constexpr ProblemKind kViewTooLong{
    "view-too-long", Severity::Error, "",
    say("Problem", "The whole view is higher than %1 pixels, which is the most that one picture holds.")};
constexpr ProblemKind kPictureNotMade{"picture-not-made", Severity::Error, "",
                                      say("Problem", "There is not enough memory for the picture.")};

/// The view with its key below it.
class SlidePainting {
public:
    explicit SlidePainting(const SlideSource& source) : m_view(*source.view), m_key(source.key) {
        const int width = m_view.width() - 2 * kKeyMargin;
        m_keyRect = {kKeyMargin, m_view.height() + kKeyMargin, width,
                     heightOfColorKey(m_view.fontMetrics(), width, m_key)};
    }

    QSize size() const {
        return {m_view.width(), m_key.empty() ? m_view.height() : m_keyRect.bottom() + 1 + kKeyMargin};
    }

    void paint(QPaintDevice& device) const {
        const auto* area = qobject_cast<QAbstractScrollArea*>(&m_view);
        const QWidget& ground = area ? *area->viewport() : m_view;
        QPainter painter(&device);
        painter.fillRect(QRect({}, size()), ground.palette().color(ground.backgroundRole()));
        m_view.render(&painter);
        painter.setFont(m_view.font());
        painter.setPen(m_view.palette().text().color());
        paintColorKey(painter, m_keyRect, m_key);
    }

private:
    QWidget& m_view;
    std::span<const ColorKeyEntry> m_key;
    QRect m_keyRect;
};

Result<SlideImage> toPixels(const SlidePainting& painting) {
    const QSize size = painting.size();
    int scale = kSlideScale;
    const auto tooLarge = [&] {
        return qint64{size.width()} * size.height() * scale * scale > kMaxSlidePixels ||
               size.height() * scale > kMaxPaintedSide;
    };
    while (scale > 1 && tooLarge())
        --scale;
    QImage picture(size * scale, QImage::Format_RGB32);
    if (picture.isNull())
        return fail(kPictureNotMade());
    picture.setDevicePixelRatio(scale);
    painting.paint(picture);
    return picture;
}

/// Most readers of SVG blur a magnified picture whatever they are told, so each is embedded enlarged.
QString withSharpPixels(const QString& svg) {
    static const QRegularExpression unsmoothed(
        QStringLiteral(R"(<image (?=[^>]*optimizeSpeed)[^>]*base64,([^"]*))"));
    QString sharp;
    qsizetype done = 0;
    for (const QRegularExpressionMatch& match : unsmoothed.globalMatch(svg)) {
        const QImage image = QImage::fromData(QByteArray::fromBase64(match.capturedView(1).toLatin1()));
        const int factor =
            std::clamp(kEmbeddedSide / std::max({1, image.width(), image.height()}), 1, kMaxEmbeddedFactor);
        QBuffer png;
        if (!image.scaled(image.size() * factor).save(&png, "PNG"))
            continue;
        sharp += svg.sliced(done, match.capturedStart(1) - done) + QString::fromLatin1(png.data().toBase64());
        done = match.capturedEnd(1);
    }
    return sharp + svg.sliced(done);
}

QByteArray toSvg(const SlidePainting& painting, const QWidget& view) {
    QBuffer text;
    QSvgGenerator generator;
    generator.setOutputDevice(&text);
    generator.setResolution(view.logicalDpiY());
    generator.setSize(painting.size());
    generator.setViewBox(QRect({}, painting.size()));
    generator.setTitle(view.accessibleName());
    generator.setDescription(QString());
    painting.paint(generator);
    return withSharpPixels(QString::fromUtf8(text.data())).toUtf8();
}

}  // namespace

SlideFormat slideFormatOf(const QString& path) {
    return path.endsWith(u".svg", Qt::CaseInsensitive) ? SlideFormat::Svg : SlideFormat::Png;
}

Result<SlideImage> renderSlide(const SlideSource& source, SlideFormat format) {
    WholeView whole(*source.view);
    if (!whole.grow(source.size, kMaxSlideHeight))
        return fail(kViewTooLong(kMaxSlideHeight));
    const SlidePainting painting(source);
    return format == SlideFormat::Svg ? toSvg(painting, *source.view) : toPixels(painting);
}

Result<SlideImage> renderSlide(std::vector<journey::JourneyStep> steps, SlideFormat format) {
    if (steps.size() > kMaxStepsInImage)
        return fail(kJourneyTooLong(steps.size(), kMaxStepsInImage));
    SequenceChart chart;
    chart.setAttribute(Qt::WA_DontShowOnScreen);
    chart.setSteps(std::move(steps));
    chart.clearSelection();
    chart.show();
    return renderSlide({.view = &chart, .size = {50 * chart.fontMetrics().height(), 0}}, format);
}

Result<void> saveSlide(const SlideImage& slide, const QString& path) {
    if (const auto* svg = std::get_if<QByteArray>(&slide))
        return writeFile(path, asBytes(*svg));
    QBuffer png;
    if (!std::get<QImage>(slide).save(&png, "PNG"))
        return fail(inFile(kPictureNotMade(), path));
    return writeFile(path, asBytes(png.data()));
}

}  // namespace ems::ui
