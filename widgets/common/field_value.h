#pragma once

#include "core/platform/translation/field_text.h"

namespace ems::ui {

/// valueOf() for display. Few fonts have the Unicode control pictures that it returns, so a line feed becomes
/// "↵" and other control characters become a code such as "‹0D›".
inline QString withControlsSpelledOut(const QString& value) {
    QString text;
    for (const QChar character : value) {
        const int control = character.unicode() - u'␀';
        if (control == u'\n')
            text += u'↵';
        else if (control >= 0 && control < u' ')
            text += QStringLiteral("‹%1›").arg(control, 2, 16, QChar(u'0')).toUpper();
        else
            text += character;
    }
    return text;
}

inline QString visibleValueOf(const Field& field, PasswordDisplay passwords = PasswordDisplay::Masked) {
    return withControlsSpelledOut(valueOf(field, passwords));
}

}  // namespace ems::ui
