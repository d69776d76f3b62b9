#include "core/media/adapt/candidates/image_master.h"

#include "core/content/wvg/reader.h"
#include "core/media/adapt/candidates/line_art.h"
#include "core/media/adapt/original.h"
#include "core/media/imaging/adjust.h"
#include "core/media/imaging/image.h"
#include "core/media/render/predefined_animations.h"
#include "core/media/vector/painting/paint.h"
#include "core/sms/tpdu/elements.h"

#include <QPainter>

#include <algorithm>

namespace ems {

namespace {

using imaging::rowOf;

/// The sizes that count as whole for what has no pixels of its own.
constexpr double kDrawingSide = 96;
constexpr double kHandwritingHeight = 22;
constexpr int kFaceSide = 20;

constexpr int kRenderedSide = 288;
constexpr int kMaxPixelArtSide = 48;

drawing::PlaybackPosition positionOfFrame(const wvg::WvgDrawing& drawing, std::size_t frame) {
    return drawing::playbackPositionAt(drawing, drawing::cycleOf(drawing) * static_cast<int>(frame) /
                                                    int{kBasicAnimationFrames});
}

QRect figureIn(const QImage& image, const QRect& area) {
    constexpr int kWhite = 240;
    QRect figure;
    for (int y = area.top(); y <= area.bottom(); ++y)
        for (int x = area.left(); x <= area.right(); ++x)
            if (const QRgb color = rowOf(image, y)[x];
                std::min({qRed(color), qGreen(color), qBlue(color)}) < kWhite)
                figure |= QRect(x, y, 1, 1);
    return figure;
}

/// The share of the pixels that differ plainly from the one to their left.
double edgeShareOf(const QImage& image, const QRect& area) {
    constexpr int kPlainStep = 20;
    int edges = 0;
    for (int y = area.top(); y <= area.bottom(); ++y) {
        const auto row = rowOf(image, y);
        for (int x = area.left(); x < area.right(); ++x)
            edges += std::abs(imaging::lumaOf(row[x]) - imaging::lumaOf(row[x + 1])) > kPlainStep ? 1 : 0;
    }
    return 1.0 * edges / area.width() / area.height();
}

/// Spreads the tones over the whole range, which one bit a pixel needs more than a photo does.
void stretchTones(QImage& image) {
    std::vector<int> tones;
    for (int y = 0; y < image.height(); ++y)
        for (const QRgb color : rowOf(image, y))
            tones.push_back(imaging::lumaOf(color));
    std::ranges::sort(tones);
    const int darkest = std::min(tones[tones.size() / 50], 96);
    const int lightest = std::max(tones[tones.size() - 1 - tones.size() / 50], 160);
    for (int y = 0; y < image.height(); ++y) {
        for (QRgb& color : imaging::writableRowOf(image, y)) {
            const int tone =
                std::clamp((imaging::lumaOf(color) - darkest) * 255 / (lightest - darkest), 0, 255);
            color = qRgb(tone, tone, tone);
        }
    }
}

}  // namespace

std::optional<ImageMaster> ImageMaster::of(const Object& master) {
    ImageMaster image;
    if (const auto* drawn = std::get_if<Drawing>(&master.media)) {
        if (!image.readDrawing(*drawn))
            return std::nullopt;
    } else if (const auto* face = std::get_if<PredefinedAnimation>(&master.media)) {
        image.m_source = imaging::sourceFrom(
            predefinedAnimationFrame(face->number, 0, kFaceSide * imaging::kSamplesPerPixel));
        image.analyze({kFaceSide, kFaceSide});
    } else if (framesOf(master.media).empty() || framesOf(master.media).front().pixels().empty()) {
        return std::nullopt;
    } else {
        image.readPixels(master);
    }
    return image;
}

bool ImageMaster::readDrawing(const Drawing& drawn) {
    m_drawing = wvg::readDrawing(drawn.stream).drawing;
    if (!m_drawing)
        return false;
    const QSizeF shape(m_drawing->width, m_drawing->height);
    const int width =
        std::max(1, qRound(shape.scaled(kRenderedSide, kRenderedSide, Qt::KeepAspectRatio).width()));
    const std::size_t frames = drawing::changesOverTime(*m_drawing) ? kBasicAnimationFrames : 1;
    for (std::size_t frame = 0; frame < frames; ++frame)
        m_source.frames.push_back(
            {drawing::render(*m_drawing, width, positionOfFrame(*m_drawing, frame)).image});
    analyze(drawn.isCharacterSize() ? shape * (kHandwritingHeight / shape.height())
                                    : shape.scaled(kDrawingSide, kDrawingSide, Qt::KeepAspectRatio));
    return true;
}

void ImageMaster::readPixels(const Object& master) {
    // More edges than this are those of dithering.
    constexpr double kMostEdgesOfArtwork = 0.3;
    const Original* original = currentOriginalOf(master);
    const auto* kept = original ? std::get_if<OriginalImage>(&original->source) : nullptr;
    auto source = kept ? readOriginal(*kept) : fail({});
    if (source && imaging::resolveSettings(*source, kept->settings)) {
        m_source = std::move(*source);
        m_settings = {.crop = kept->settings.crop,
                      .threshold = kept->settings.threshold,
                      .contrast = kept->settings.contrast,
                      .sharpening = kept->settings.sharpening};
        if (std::holds_alternative<Picture>(master.media))
            m_source.frames.resize(1);
    } else {
        m_source = imaging::sourceFrom(master.media);
    }
    const Bitmap& shown = framesOf(master.media).front();
    analyze(QSize(shown.width(), shown.height()));
    const QImage& image = m_source.frames[m_bestFrame].image;
    const QRect& crop = *m_settings.crop;
    const bool hasEmsColors = std::ranges::all_of(rowOf(image, crop.center().y()), imaging::isEmsColor);
    const bool sameSize = crop.size() == QSize(shown.width(), shown.height());
    m_pixelArt = sameSize && imaging::longerSideOf(crop.size()) <= kMaxPixelArtSide;
    m_flat = m_pixelArt || (((sameSize && hasEmsColors) || !imaging::flatColorsIn(image, crop).empty()) &&
                            edgeShareOf(image, crop) < kMostEdgesOfArtwork);
}

void ImageMaster::analyze(QSizeF shownSize) {
    const QRect crop = m_settings.crop.value_or(m_source.rect());
    m_settings.crop = crop;
    double mostEdges = -1;
    for (std::size_t frame = 0; frame < m_source.frames.size(); ++frame) {
        const QImage& image = m_source.frames[frame].image;
        m_figure |= figureIn(image, crop);
        if (const double edges = edgeShareOf(image, crop); edges > mostEdges) {
            mostEdges = edges;
            m_bestFrame = frame;
        }
    }
    if (m_figure.isEmpty())
        m_figure = crop;
    m_figureSize = {shownSize.width() * m_figure.width() / crop.width(),
                    shownSize.height() * m_figure.height() / crop.height()};
}

imaging::SourceImage ImageMaster::still() const {
    return {.frames = {m_source.frames[m_bestFrame]}};
}

/// A drawing is painted anew, so that its lines are wide enough to show at any size.
QImage ImageMaster::samplesOf(std::size_t frame, QSize size) const {
    const QSize sampled = size * imaging::kSamplesPerPixel;
    if (!m_drawing) {
        const bool shrinks = m_figure.width() > sampled.width();
        return shrinks ? imaging::resampled(m_source.frames[frame], m_figure, sampled)
                       : m_source.frames[frame].image.copy(m_figure).scaled(sampled);
    }
    QImage image(sampled, QImage::Format_RGB32);
    image.fill(Qt::white);
    const double scale =
        std::min(1.0 * sampled.width() / m_figure.width(), 1.0 * sampled.height() / m_figure.height());
    const QPointF middle = QRectF(m_figure).center() * scale;
    QPainter painter(&image);
    drawing::paint(
        painter, *m_drawing, {QRectF(image.rect()).center() - middle, QSizeF(m_source.size()) * scale},
        {.position = positionOfFrame(*m_drawing, frame), .minLineWidth = imaging::kSamplesPerPixel});
    return image;
}

/// The screen around the figure is white, so a light figure needs an outline where it touches its edge.
Bitmap ImageMaster::lineArt(std::size_t frame, QSize size) const {
    QImage figure = imaging::shrinkWithoutBlending(samplesOf(frame, size));
    imaging::adjustContrast(figure, m_settings.contrast);
    imaging::applyThreshold(figure, m_settings.threshold);
    QImage onScreen(size + QSize(2, 2), QImage::Format_RGB32);
    onScreen.fill(Qt::white);
    QPainter(&onScreen).drawImage(1, 1, figure);
    return imaging::toLineArt(onScreen).cropped(1, 1, size.width(), size.height());
}

Bitmap ImageMaster::dithered(std::size_t frame, QSize size) const {
    constexpr int kLeastSharpening = 50;
    constexpr int kDitherStrength = 80;
    QImage image = imaging::resampled(m_source.frames[frame], m_figure, size);
    stretchTones(image);
    imaging::sharpen(image, std::max(m_settings.sharpening, kLeastSharpening));
    imaging::adjustContrast(image, m_settings.contrast);
    return imaging::quantize(image, Depth::Mono, imaging::Dither::Diffusion, m_settings.threshold,
                             kDitherStrength);
}

}  // namespace ems
