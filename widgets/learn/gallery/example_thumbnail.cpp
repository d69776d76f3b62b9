#include "widgets/learn/gallery/example_thumbnail.h"

#include "core/media/render/nokia_scene.h"
#include "core/media/render/screen_layout.h"
#include "core/media/render/text_format.h"
#include "core/sms/reassembly/read_back.h"

#include <QPainter>

#include <algorithm>
#include <cmath>

namespace ems::ui {

namespace {

constexpr int kThumbnailScreenWidth = ScreenLayout::kDefaultWidth;
constexpr int kThumbnailScreenHeight =
    kThumbnailScreenWidth * kExampleThumbnailSize.height() / kExampleThumbnailSize.width();
/// Painted at a whole multiple and then scaled down, so that a picture's pixels stay even.
constexpr int kOversampling = 4;
constexpr QMargins kBannerMargins(6, 4, 6, 4);

/// Returns the banner's height.
int paintBanner(QPainter& painter, const QString& text, bool fillsScreen) {
    if (text.isEmpty())
        return 0;
    const int flags = int{Qt::AlignCenter} | Qt::TextWordWrap;
    painter.setFont(screenFont({}));
    QRect banner(0, 0, kThumbnailScreenWidth, kThumbnailScreenHeight);
    if (!fillsScreen)
        banner.setHeight(
            (painter.boundingRect(banner - kBannerMargins, flags, text) + kBannerMargins).height());
    painter.fillRect(banner, QColor(0xFE, 0xF3, 0xC7));
    painter.setPen(QColor(0x45, 0x2B, 0x05));
    painter.drawText(banner - kBannerMargins, flags, text);
    return banner.height();
}

/// Paints the content centred in `target`, and enlarges it if it is small.
void paintContent(QPainter& painter, const std::shared_ptr<const DecodedMessage>& decoded,
                  const QRectF& target) {
    const ScreenLayout screen(decoded);
    const QRectF area(QPointF(), target.size());
    QRectF used = hasScene(decoded->message) ? QRectF(0, 0, screen.width(), screen.height()) : QRectF();
    for (const QRectF& box : screen.boxesOf({0, lengthOf(decoded->message.content)}, area))
        used |= box;
    used &= area;
    if (used.isEmpty())
        return;
    const double fit = std::min(target.width() / used.width(), target.height() / used.height());
    const double zoom = std::clamp(std::floor(fit * 0.95 * kOversampling) / kOversampling, 1.0, 3.0);
    painter.translate((target.center() - used.center() * zoom).toPoint());
    painter.scale(zoom, zoom);
    screen.paint(painter, area, {});
}

QImage renderScreen(const std::shared_ptr<const DecodedMessage>& decoded) {
    QImage screenImage(QSize(kThumbnailScreenWidth, kThumbnailScreenHeight) * kOversampling,
                       QImage::Format_RGB32);
    screenImage.fill(Qt::white);
    QPainter painter(&screenImage);
    painter.scale(kOversampling, kOversampling);
    // A Nokia scene has its own caption, so it needs no banner.
    const int top = hasScene(decoded->message)
                        ? 0
                        : paintBanner(painter, noticeFor(*decoded), decoded->message.content.empty());
    paintContent(painter, decoded, QRectF(0, top, kThumbnailScreenWidth, kThumbnailScreenHeight - top));
    painter.end();
    return screenImage;
}

QImage framed(const QImage& screenImage, double pixelRatio) {
    QImage image(kExampleThumbnailSize * pixelRatio, QImage::Format_ARGB32_Premultiplied);
    image.fill(Qt::transparent);
    QPainter painter(&image);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setBrush(screenImage.scaled(image.size(), Qt::IgnoreAspectRatio, Qt::SmoothTransformation));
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
    return {framed(renderScreen(std::make_shared<const DecodedMessage>(readBack(plan))), pixelRatio),
            plan.segments.size()};
}

}  // namespace ems::ui
