#pragma once

#include "core/sms/tpdu/text_style.h"

#include <QColor>
#include <QTextCharFormat>

/// How styles look: shared by the handset's screen and the editor.
namespace ems {

constexpr int kScreenFontPixels = 9;

/// The handset's own font, in its pixels.
QFont screenFont(const TextStyle& style = {});
double screenLineHeight(const TextStyle& style);

QColor toQColor(Color color);
Qt::Alignment toQtAlignment(Alignment alignment);

/// All of a style but its alignment, with normal text `pixelSize` high. A white background is left unpainted.
QTextCharFormat lookOf(const TextStyle& style, int pixelSize);

}  // namespace ems
