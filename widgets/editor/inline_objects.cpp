#include "widgets/editor/inline_objects.h"

#include "core/artwork/icons.h"
#include "core/render/object_painter.h"
#include "widgets/editor/rich_text.h"

#include <QPainter>

namespace ems::ui {

namespace {

constexpr int kObjectPadding = 3;
constexpr int kFlagSide = 12;
constexpr int kLargestDoubled = 64;

/// At the preview's size, but for large pictures and for cards, which would crowd out the text.
QSize shownSize(const Media& media) {
    const QSize size = naturalSize(media);
    if (framesOf(media).empty())
        return size * (size.width() <= kLargestDoubled ? 2 : 1.4);
    return size.height() <= kLargestDoubled ? size * 2 : size;
}

std::vector<const char*> flagsOf(const Object& object) {
    std::vector<const char*> icons;
    if (std::holds_alternative<Animation>(object.media))
        icons.push_back("play");
    if (object.prompt)
        icons.push_back("prompt");
    if (!object.forward)
        icons.push_back("no-forward");
    return icons;
}

}  // namespace

QSizeF InlineObjects::intrinsicSize(QTextDocument*, int, const QTextFormat& format) {
    const ObjectPtr object = objectOf(format);
    if (!object)
        return {};
    const QSize size = shownSize(object->media);
    const auto flags = static_cast<int>(flagsOf(*object).size());
    return QSize(size.width() + (flags > 0 ? kFlagSide + 1 : 0) + 2 * kObjectPadding,
                 std::max(size.height(), flags * kFlagSide) + kObjectPadding);
}

void InlineObjects::drawObject(QPainter* painter, const QRectF& rect, QTextDocument*, int,
                               const QTextFormat& format) {
    const ObjectPtr object = objectOf(format);
    if (!object)
        return;
    const QSize size = shownSize(object->media);
    const QRect box(QPoint(qRound(rect.left()) + kObjectPadding, qRound(rect.bottom()) - size.height()),
                    size);
    painter->save();
    // A frame shows the extent of a picture that is white at its edges.
    if (!framesOf(object->media).empty())
        painter->fillRect(box.adjusted(-1, -1, 1, 1), QColor(0xC4, 0xCA, 0xD4));
    paintObject(*painter, *object, box, 0);
    QRectF flag(box.right() + 3, box.bottom() + 1 - kFlagSide, kFlagSide, kFlagSide);
    for (const char* name : flagsOf(*object)) {
        paintIcon(*painter, QLatin1String(name), flag, QColor(0x47, 0x54, 0x67));
        flag.translate(0, -kFlagSide);
    }
    painter->restore();
}

}  // namespace ems::ui
