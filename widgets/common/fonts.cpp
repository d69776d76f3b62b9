#include "widgets/common/fonts.h"

#include <QFontDatabase>
#include <QFontInfo>

namespace ems::ui {

QFont fixedWidthFont(const QFont& text) {
    QFont font = QFontDatabase::systemFont(QFontDatabase::FixedFont);
    font.setStyleHint(QFont::TypeWriter);
    font.setPixelSize(QFontInfo(text).pixelSize());
    return font;
}

}  // namespace ems::ui
