#pragma once

#include "core/platform/translation/field_text.h"

namespace ems::ui {

/// valueOf() for the screen. Few fonts have its pictures of control characters, so these become "↵" for a
/// line feed and a code such as "‹0D›" for the others.
inline QString visibleValueOf(const Field& field, Passwords passwords = Passwords::Masked) {
    QString text;
    for (const QChar character : valueOf(field, passwords)) {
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

}  // namespace ems::ui
