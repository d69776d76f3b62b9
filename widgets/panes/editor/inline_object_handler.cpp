#include "widgets/panes/editor/inline_object_handler.h"

#include "core/document/model/rich_text.h"
#include "core/media/render/icons.h"
#include "core/media/render/object_painter.h"
#include "core/media/render/text_format.h"

#include <QPainter>
#include <QTextBlock>
#include <QTextDocument>

namespace ems::ui {

namespace {

constexpr int kObjectPadding = 2;
constexpr int kBadgeSize = 12;
constexpr int kMaxDoubledSize = 64;

/// Objects have the same size as in the preview, except large pictures and cards, which would crowd out the
/// text.
QSize displaySize(const Media& media, const TextStyle& surroundingStyle) {
    const QSize size = naturalSize(media, surroundingStyle);
    if (std::holds_alternative<SegmentCut>(media))
        return size.scaled(kEditorFontPixels, kEditorFontPixels, Qt::KeepAspectRatio);
    if (isLikeText(media))
        return size * (double{kEditorFontPixels} / kScreenFontPixels);
    if (!isCustomImage(media))
        return size * (size.width() <= kMaxDoubledSize ? 2 : 1.4);
    return size.height() <= kMaxDoubledSize ? size * 2 : size;
}

double magnificationOf(const QTextDocument& document) {
    return static_cast<double>(document.defaultFont().pixelSize()) / kEditorFontPixels;
}

/// Where lines wrap as on the handset, an object takes the same share of its line as there.
QSize sizeIn(const QTextDocument& document, const Media& media, const TextStyle& surroundingStyle) {
    const int line = document.property(kHandsetLineProperty).toInt();
    if (line == 0)
        return displaySize(media, surroundingStyle) * magnificationOf(document);
    const QSize size = naturalSize(media, surroundingStyle);
    return size * (std::min(1.0, (line - 4.0) / size.width()) * document.defaultFont().pixelSize() /
                   kScreenFontPixels);
}

/// As on the handset, this is the style of the text before the object, or else of the text after it.
TextStyle styleAround(const QTextDocument& document, int position, const Media& media) {
    if (!isLikeText(media))
        return {};
    const auto textFrom = [&](int step) {
        int at = position;
        while (document.characterAt(at) == QChar::ObjectReplacementCharacter)
            at += step;
        return at;
    };
    const int before = textFrom(-1);
    const int text = before >= 0 ? before : textFrom(1);
    // A QTextCursor cannot be used here: it would request the layout that is being computed.
    const QTextBlock block = document.findBlock(text);
    for (auto each = block.begin(); !each.atEnd(); ++each)
        if (each.fragment().contains(text))
            return styleOf(each.fragment().charFormat(), {});
    return block.next().isValid() ? styleOf(block.next().charFormat(), {}) : TextStyle{};
}

int paddingOf(const Media& media) {
    return isLikeText(media) ? 0 : kObjectPadding;
}

/// How far an object extends below the baseline, like a letter's descender.
int descentOf(const QTextDocument& document, const Media& media, const TextStyle& surroundingStyle) {
    return isLikeText(media) ? qFloor(QFontMetricsF(screenFont(surroundingStyle)).descent() *
                                      document.defaultFont().pixelSize() / kScreenFontPixels)
                             : 0;
}

std::vector<const char*> badgeIconsOf(const Object& object) {
    std::vector<const char*> icons;
    if (isCustomImage(object.media) && timingOf(object.media).frames > 1)
        icons.push_back("play");
    if (object.prompt)
        icons.push_back("prompt");
    if (!object.forward)
        icons.push_back("no-forward");
    return icons;
}

}  // namespace

QSizeF InlineObjectHandler::intrinsicSize(QTextDocument* document, int position, const QTextFormat& format) {
    const ObjectPtr object = objectOf(format);
    if (!object)
        return {};
    const TextStyle surroundingStyle = styleAround(*document, position, object->media);
    const QSize size = sizeIn(*document, object->media, surroundingStyle);
    const auto badges = static_cast<int>(badgeIconsOf(*object).size());
    return QSize(
        size.width() + (badges > 0 ? kBadgeSize + 1 : 0) + 2 * paddingOf(object->media),
        std::max(size.height() - descentOf(*document, object->media, surroundingStyle), badges * kBadgeSize) +
            paddingOf(object->media));
}

void InlineObjectHandler::drawObject(QPainter* painter, const QRectF& rect, QTextDocument* document,
                                     int position, const QTextFormat& format) {
    const ObjectPtr object = objectOf(format);
    if (!object)
        return;
    const TextStyle surroundingStyle = styleAround(*document, position, object->media);
    const QSize size = sizeIn(*document, object->media, surroundingStyle);
    const int bottom = qRound(rect.bottom()) + descentOf(*document, object->media, surroundingStyle);
    const QRect box(QPoint(qRound(rect.left()) + paddingOf(object->media), bottom - size.height()), size);
    painter->save();
    // A frame shows the extent of a picture that is white at its edges.
    if (isCustomImage(object->media) && !isLikeText(object->media))
        painter->fillRect(box.adjusted(-1, -1, 1, 1), QColor(0xC4, 0xCA, 0xD4));
    paintObject(*painter, *object, box, {}, surroundingStyle);
    QRectF badge(box.right() + 3, box.bottom() + 1 - kBadgeSize, kBadgeSize, kBadgeSize);
    for (const char* name : badgeIconsOf(*object)) {
        paintIcon(*painter, QLatin1String(name), badge, QColor(0x47, 0x54, 0x67));
        badge.translate(0, -kBadgeSize);
    }
    painter->restore();
}

}  // namespace ems::ui
