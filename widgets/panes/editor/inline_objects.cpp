#include "widgets/panes/editor/inline_objects.h"

#include "core/media/render/icons.h"
#include "core/media/render/object_painter.h"
#include "core/media/render/text_look.h"
#include "widgets/panes/editor/rich_text.h"

#include <QPainter>
#include <QTextBlock>
#include <QTextDocument>

namespace ems::ui {

namespace {

constexpr int kObjectPadding = 3;
constexpr int kFlagSide = 12;
constexpr int kLargestDoubled = 64;

/// At the preview's size, but for large pictures and for cards, which would crowd out the text.
QSize shownSize(const Media& media, const TextStyle& around) {
    const QSize size = naturalSize(media, around);
    if (isLikeText(media))
        return size * (double{kEditorFontPixels} / kScreenFontPixels);
    if (framesOf(media).empty() && !std::holds_alternative<Drawing>(media))
        return size * (size.width() <= kLargestDoubled ? 2 : 1.4);
    return size.height() <= kLargestDoubled ? size * 2 : size;
}

double magnificationOf(const QTextDocument& document) {
    return static_cast<double>(document.defaultFont().pixelSize()) / kEditorFontPixels;
}

/// As on the handset: that of the text before the object, or else after it.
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
    // Not through a cursor, which would ask for the very layout that is being made.
    const QTextBlock block = document.findBlock(text);
    for (auto each = block.begin(); !each.atEnd(); ++each)
        if (each.fragment().contains(text))
            return styleOf(each.fragment().charFormat(), {});
    return block.next().isValid() ? styleOf(block.next().charFormat(), {}) : TextStyle{};
}

int paddingOf(const Media& media) {
    return isLikeText(media) ? 0 : kObjectPadding;
}

/// How far an object hangs below the baseline, as the tails of letters do.
int descentOf(const QTextDocument& document, const Media& media, const TextStyle& around) {
    return isLikeText(media) ? qFloor(QFontMetricsF(screenFont(around)).descent() *
                                      document.defaultFont().pixelSize() / kScreenFontPixels)
                             : 0;
}

std::vector<const char*> flagsOf(const Object& object) {
    std::vector<const char*> icons;
    if (!std::holds_alternative<PredefinedAnimation>(object.media) && timingOf(object.media).frames > 1)
        icons.push_back("play");
    if (object.prompt)
        icons.push_back("prompt");
    if (!object.forward)
        icons.push_back("no-forward");
    return icons;
}

}  // namespace

QSizeF InlineObjects::intrinsicSize(QTextDocument* document, int position, const QTextFormat& format) {
    const ObjectPtr object = objectOf(format);
    if (!object)
        return {};
    const TextStyle around = styleAround(*document, position, object->media);
    const QSize size = shownSize(object->media, around) * magnificationOf(*document);
    const auto flags = static_cast<int>(flagsOf(*object).size());
    return QSize(size.width() + (flags > 0 ? kFlagSide + 1 : 0) + 2 * paddingOf(object->media),
                 std::max(size.height() - descentOf(*document, object->media, around), flags * kFlagSide) +
                     paddingOf(object->media));
}

void InlineObjects::drawObject(QPainter* painter, const QRectF& rect, QTextDocument* document, int position,
                               const QTextFormat& format) {
    const ObjectPtr object = objectOf(format);
    if (!object)
        return;
    const TextStyle around = styleAround(*document, position, object->media);
    const QSize size = shownSize(object->media, around) * magnificationOf(*document);
    const int bottom = qRound(rect.bottom()) + descentOf(*document, object->media, around);
    const QRect box(QPoint(qRound(rect.left()) + paddingOf(object->media), bottom - size.height()), size);
    painter->save();
    // A frame shows the extent of a picture that is white at its edges.
    if (!framesOf(object->media).empty() ||
        (std::holds_alternative<Drawing>(object->media) && !isLikeText(object->media)))
        painter->fillRect(box.adjusted(-1, -1, 1, 1), QColor(0xC4, 0xCA, 0xD4));
    paintObject(*painter, *object, box, 0, around);
    QRectF flag(box.right() + 3, box.bottom() + 1 - kFlagSide, kFlagSide, kFlagSide);
    for (const char* name : flagsOf(*object)) {
        paintIcon(*painter, QLatin1String(name), flag, QColor(0x47, 0x54, 0x67));
        flag.translate(0, -kFlagSide);
    }
    painter->restore();
}

}  // namespace ems::ui
