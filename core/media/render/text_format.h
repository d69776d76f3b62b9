#pragma once

#include "core/sms/tpdu/text_style.h"

#include <QColor>
#include <QTextCharFormat>

/// Converts text styles to Qt fonts and formats. Shared by the handset's screen and the editor.
namespace ems {

constexpr int kScreenFontPixels = 9;

/// The handset's own font, in its pixels.
QFont screenFont(const TextStyle& style = {});
double screenLineHeight(const TextStyle& style);

QColor toQColor(TextColor color);
Qt::Alignment toQtAlignment(TextAlignment alignment);

/// All of a style but its alignment, with normal text `pixelSize` high. A white background is left unpainted.
QTextCharFormat charFormatOf(const TextStyle& style, int pixelSize);

/// Stands for an object in a text layout. It has no direction of its own, and lets a line break on either
/// side.
constexpr QChar kPlaceholder(0x261A);

/// Makes a placeholder invisible and `width` wide.
QTextCharFormat placeholderFormat(double width);

}  // namespace ems
