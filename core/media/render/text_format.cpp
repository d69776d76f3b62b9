#include "core/media/render/text_format.h"

#include <QFontMetricsF>

#include <array>
#include <utility>

namespace ems {

QFont screenFont(const TextStyle& style) {
    QFont font(QStringLiteral("DejaVu Sans"));
    font.setPixelSize(charFormatOf(style, kScreenFontPixels).intProperty(QTextFormat::FontPixelSize));
    // Unhinted text has the same shape at every zoom.
    font.setHintingPreference(QFont::PreferNoHinting);
    font.setStyleStrategy(QFont::NoSubpixelAntialias);
    return font;
}

double screenLineHeight(const TextStyle& style) {
    return QFontMetricsF(screenFont(style)).height();
}

QColor toQColor(TextColor color) {
    constexpr std::array<QRgb, kTextColors> kColors{
        0x000000, 0x555555, 0x990000, 0x888800, 0x007700, 0x008888, 0x000099, 0x880088,
        0xAAAAAA, 0xFFFFFF, 0xFF0000, 0xFFFF00, 0x00FF00, 0x00FFFF, 0x0000FF, 0xFF00FF};
    return QColor::fromRgb(kColors[std::to_underlying(color)]);
}

Qt::Alignment toQtAlignment(TextAlignment alignment) {
    constexpr std::array<Qt::Alignment, 4> kAlignments{Qt::AlignLeft | Qt::AlignAbsolute, Qt::AlignHCenter,
                                                       Qt::AlignRight | Qt::AlignAbsolute, Qt::AlignLeading};
    return kAlignments[std::to_underlying(alignment)];
}

QTextCharFormat charFormatOf(const TextStyle& style, int pixelSize) {
    const double scale = style.size == FontSize::Large ? 1.4 : style.size == FontSize::Small ? 0.78 : 1.0;
    QTextCharFormat format;
    format.setProperty(QTextFormat::FontPixelSize, qRound(pixelSize * scale));
    format.setFontWeight(style.bold ? QFont::Bold : QFont::Normal);
    format.setFontItalic(style.italic);
    format.setFontUnderline(style.underline);
    format.setFontStrikeOut(style.strikethrough);
    format.setForeground(toQColor(style.color));
    if (style.background != TextColor::White)
        format.setBackground(toQColor(style.background));
    return format;
}

QTextCharFormat placeholderFormat(double width) {
    QFont tiny = screenFont();
    tiny.setPixelSize(1);
    QTextCharFormat format;
    format.setFont(tiny);
    format.setForeground(Qt::transparent);
    format.setFontLetterSpacingType(QFont::AbsoluteSpacing);
    format.setFontLetterSpacing(width - QFontMetricsF(tiny).horizontalAdvance(kPlaceholder));
    return format;
}

}  // namespace ems
