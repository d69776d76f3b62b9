#include "core/media/render/object_painter.h"

#include "core/base/bytes/overloaded.h"
#include "core/media/imaging/image.h"
#include "core/media/render/card_painter.h"
#include "core/media/render/drawing_painter.h"
#include "core/media/render/icons.h"
#include "core/media/render/link_painter.h"
#include "core/media/render/predefined_animations.h"

#include <QPainter>

#include <cmath>

namespace ems {

namespace {

constexpr QSize kPredefinedAnimationSize(18, 18);
constexpr QSize kBadgeSize(14, 14);

/// The kinds that are not images, and are shown as an icon.
template <typename Kind>
concept ShownAsBadge = OneOf<Kind, PredefinedSound, Melody, Midi, OpaqueObject, BinaryData, SegmentCut>;

double deviceScaleOf(const QPainter& painter) {
    return painter.deviceTransform().m11();
}

/// Scales without smoothing at an integer zoom. At other zooms it smooths just enough to keep the pixels
/// even.
void paintBitmap(QPainter& painter, const Bitmap& bitmap, const QRectF& box) {
    const double zoom = box.width() * deviceScaleOf(painter) / bitmap.width();
    const bool whole = std::abs(zoom - std::round(zoom)) < 0.001;
    QImage image = imaging::toImage(bitmap);
    if (!whole && zoom > 1)
        image = image.scaled(image.size() * std::ceil(zoom));
    painter.setRenderHint(QPainter::SmoothPixmapTransform, !whole);
    painter.drawImage(box, image);
}

void paintBadge(QPainter& painter, const QRectF& box, const char* iconName, QColor color) {
    const double inset = box.width() / 7;
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(Qt::NoPen);
    painter.setBrush(color);
    painter.drawRoundedRect(box, 2 * inset, 2 * inset);
    paintIcon(painter, QLatin1String(iconName), box.adjusted(inset, inset, -inset, -inset), Qt::white);
}

QRectF centeredBadge(const QRectF& box) {
    const double side = std::min({box.width(), box.height(), 2.0 * kBadgeSize.width()});
    return {box.center() - QPointF(side, side) / 2, QSizeF(side, side)};
}

void paintDamage(QPainter& painter, const QRectF& box) {
    const QColor red(0xD9, 0x2D, 0x20);
    const double side = std::min({box.width(), box.height(), 24 / deviceScaleOf(painter)});
    QPen pen(red, 2, Qt::DashLine);
    pen.setCosmetic(true);
    painter.setPen(pen);
    painter.setBrush(Qt::NoBrush);
    painter.drawRect(box);
    paintBadge(painter, {box.right() - side, box.top(), side, side}, "warning", red);
}

}  // namespace

int AnimationTiming::frameAt(qint64 timeMs) const {
    const qint64 step = timeMs / delayMs;
    return repeat > 0 && step >= qint64{frames} * repeat ? frames - 1 : static_cast<int>(step % frames);
}

std::optional<qint64> AnimationTiming::nextChange(qint64 timeMs) const {
    const qint64 next = timeMs / delayMs + 1;
    if (frames == 1 || (repeat > 0 && next >= qint64{frames} * repeat))
        return std::nullopt;
    return next * delayMs;
}

AnimationTiming timingOf(const Media& media) {
    return std::visit(
        Overloaded{[](const Animation& each) {
                       return AnimationTiming{static_cast<int>(each.frames.size()),
                                              each.delayMs.value_or(Animation::kDefaultDelayMs), each.repeat};
                   },
                   [](const PredefinedAnimation&) {
                       return AnimationTiming{kPredefinedAnimationFrames, kPredefinedAnimationDelayMs, 0};
                   },
                   [](const Drawing& each) { return drawingTiming(each); },
                   [](const Link& each) { return linkTiming(each); },
                   [](const OneOf<Picture, VCard, VCalendar> auto&) { return AnimationTiming{}; },
                   [](const ShownAsBadge auto&) { return AnimationTiming{}; }},
        media);
}

bool isLikeText(const Media& media) {
    const auto* drawing = std::get_if<Drawing>(&media);
    return drawing ? drawing->isCharacterSize() : std::holds_alternative<Link>(media);
}

QSize naturalSize(const Media& media, const TextStyle& surroundingStyle) {
    return std::visit(Overloaded{[&](const OneOf<Picture, Animation> auto&) {
                                     return QSize(framesOf(media).front().width(),
                                                  framesOf(media).front().height());
                                 },
                                 [](const PredefinedAnimation&) { return kPredefinedAnimationSize; },
                                 [&](const OneOf<VCard, VCalendar> auto&) { return cardSize(media); },
                                 [&](const Link& each) { return linkSize(each); },
                                 [&](const Drawing& each) {
                                     return drawingSize(each, surroundingStyle).value_or(kBadgeSize).toSize();
                                 },

                                 [](const ShownAsBadge auto&) { return kBadgeSize; }},
                      media);
}

void paintObject(QPainter& painter, const Object& object, const QRectF& box, ObjectMoment moment,
                 const TextStyle& surroundingStyle) {
    const int frame = timingOf(object.media).frameAt(moment.timeMs);
    const QColor sound(0x6D, 0x4A, 0xD8);
    const QColor unknown(0x66, 0x70, 0x85);
    painter.save();
    std::visit(Overloaded{[&](const Picture& each) { paintBitmap(painter, each.bitmap, box); },
                          [&](const Animation& each) { paintBitmap(painter, each.frames[frame], box); },
                          [&](const PredefinedAnimation& each) {
                              const int side = qRound(box.width() * deviceScaleOf(painter));
                              painter.drawImage(box, predefinedAnimationFrame(each.number, frame, side));
                          },
                          [&](const PredefinedSound&) { paintBadge(painter, box, "sound", sound); },
                          [&](const Melody&) { paintBadge(painter, box, "melody", sound); },
                          [&](const Midi&) { paintBadge(painter, box, "midi", sound); },
                          [&](const OneOf<VCard, VCalendar> auto&) { paintCard(painter, object.media, box); },
                          [&](const Link& each) { paintLink(painter, each, box, moment.timeMs); },
                          [&](const Drawing& each) {
                              if (!paintDrawing(painter, each, box, moment, surroundingStyle))
                                  paintBadge(painter, centeredBadge(box), "pencil", unknown);
                          },
                          [&](SegmentCut) { paintBadge(painter, box, "cut", QColor(0x25, 0x63, 0xEB)); },
                          [&](const OneOf<OpaqueObject, BinaryData> auto&) {
                              paintBadge(painter, box, "data", unknown);
                          }},
               object.media);
    if (object.damaged)
        paintDamage(painter, box);
    painter.restore();
}

QImage thumbnailOf(const Object& object, QSize limit) {
    if (const MediaFamily family = traitsOf(object.media).family;
        family == MediaFamily::Link || family == MediaFamily::Card)
        return {};
    QImage image(naturalSize(object.media).scaled(limit, Qt::KeepAspectRatio).expandedTo({1, 1}),
                 QImage::Format_ARGB32_Premultiplied);
    image.fill(isCustomImage(object.media) ? Qt::white : Qt::transparent);
    QPainter painter(&image);
    paintObject(painter, object, image.rect(), {});
    return image;
}

}  // namespace ems
