#include "core/platform/translation/field_text.h"

#include "core/platform/translation/language.h"

namespace ems {

QString labelOf(const Field& field) {
    const QString name = QString::fromUtf8(field.spec->name);
    const QString title = translated(field.spec->title);
    return name.front().isUpper() ? QStringLiteral("%1: %2").arg(name, title) : title;
}

QString valueOf(const Field& field, PasswordDisplay passwords) {
    if (isMasked(field, passwords))
        return QString::fromUtf8(kPasswordMask);
    constexpr char16_t kControlPictures = 0x2400;
    QString text = QString::fromStdString(toString(field.value));
    for (QChar& character : text) {
        if (character < u' ')
            character = QChar(kControlPictures + character.unicode());
        else if (character.category() == QChar::Other_Control ||
                 character.category() == QChar::Separator_Line ||
                 character.category() == QChar::Separator_Paragraph)
            character = QChar::ReplacementCharacter;
    }
    return text == u" " ? QStringLiteral("␣") : text;
}

}  // namespace ems
