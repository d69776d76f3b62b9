#include "widgets/learn/gallery/example_thumbnail.h"

#include "core/media/render/nokia_scene.h"
#include "core/media/render/screen_layout.h"
#include "core/media/render/text_look.h"
#include "core/platform/translation/language.h"
#include "core/sms/reassembly/reaction.h"
#include "core/sms/reassembly/read_back.h"

#include <QPainter>
#include <QStringList>

#include <algorithm>
#include <cmath>

namespace ems::ui {

namespace {

constexpr int kGlassWidth = ScreenLayout::kUsualWidth;
constexpr int kGlassHeight = kGlassWidth * kExampleThumbnailSize.height() / kExampleThumbnailSize.width();
/// Painted at a whole multiple and then scaled down, so that a picture's pixels stay even.
constexpr int kGlassZoom = 4;
constexpr QMargins kBandMargins(6, 4, 6, 4);

/// What the handset does besides showing the content; some examples have nothing else.
QString bandTextOf(const Received& received) {
    QStringList lines;
    if (!received.purpose.empty())
        lines << translated(received.purpose);
    for (const Phrase& line : describe(reactionTo(received)))
        lines << translated(line);
    return lines.join(u'\n');
}

/// Gives its height.
int paintBand(QPainter& painter, const QString& text, bool alone) {
    if (text.isEmpty())
        return 0;
    const int flags = int{Qt::AlignCenter} | Qt::TextWordWrap;
    painter.setFont(screenFont({}));
    QRect band(0, 0, kGlassWidth, kGlassHeight);
    if (!alone)
        band.setHeight((painter.boundingRect(band - kBandMargins, flags, text) + kBandMargins).height());
    painter.fillRect(band, QColor(0xFE, 0xF3, 0xC7));
    painter.setPen(QColor(0x45, 0x2B, 0x05));
    painter.drawText(band - kBandMargins, flags, text);
    return band.height();
}

/// In the middle of `room`, and enlarged where there is little of it.
void paintContent(QPainter& painter, const std::shared_ptr<const Received>& received, const QRectF& room) {
    const ScreenLayout screen(received);
    const QRectF area(QPointF(), room.size());
    QRectF used = hasScene(received->message) ? QRectF(0, 0, screen.width(), screen.height()) : QRectF();
    for (const QRectF& box : screen.boxesOf({0, lengthOf(received->message.content)}, area))
        used |= box;
    used &= area;
    if (used.isEmpty())
        return;
    const double fit = std::min(room.width() / used.width(), room.height() / used.height());
    const double zoom = std::clamp(std::floor(fit * 0.95 * kGlassZoom) / kGlassZoom, 1.0, 3.0);
    painter.translate((room.center() - used.center() * zoom).toPoint());
    painter.scale(zoom, zoom);
    screen.paint(painter, area, 0);
}

QImage paintGlass(const std::shared_ptr<const Received>& received) {
    QImage glass(QSize(kGlassWidth, kGlassHeight) * kGlassZoom, QImage::Format_RGB32);
    glass.fill(Qt::white);
    QPainter painter(&glass);
    painter.scale(kGlassZoom, kGlassZoom);
    // A Nokia scene says for itself what it is.
    const int top = hasScene(received->message)
                        ? 0
                        : paintBand(painter, bandTextOf(*received), received->message.content.empty());
    paintContent(painter, received, QRectF(0, top, kGlassWidth, kGlassHeight - top));
    painter.end();
    return glass;
}

QImage framed(const QImage& glass, double pixelRatio) {
    QImage image(kExampleThumbnailSize * pixelRatio, QImage::Format_ARGB32_Premultiplied);
    image.fill(Qt::transparent);
    QPainter painter(&image);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setBrush(glass.scaled(image.size(), Qt::IgnoreAspectRatio, Qt::SmoothTransformation));
    painter.setPen(QPen(QColor(0xB8, 0xC0, 0xCC), pixelRatio));
    const double inset = pixelRatio / 2;
    painter.drawRoundedRect(QRectF(image.rect()).adjusted(inset, inset, -inset, -inset), 5 * pixelRatio,
                            5 * pixelRatio);
    painter.end();
    image.setDevicePixelRatio(pixelRatio);
    return image;
}

}  // namespace

ExampleThumbnail renderThumbnail(const Example& example, double pixelRatio) {
    const Plan plan = planMessage(readExample(example).message);
    return {framed(paintGlass(std::make_shared<const Received>(readBack(plan))), pixelRatio),
            plan.segments.size()};
}

}  // namespace ems::ui
