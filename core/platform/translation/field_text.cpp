#include "core/platform/translation/field_text.h"

#include "core/base/text/strings.h"
#include "core/platform/translation/language.h"

namespace ems {

QString labelOf(const Field& field) {
    const QString name = QString::fromUtf8(field.spec->name);
    const QString title = translated(field.spec->title);
    // The standards' own names: abbreviations, and those of SMPP.
    return name.front().isUpper() || name.contains(u'_') ? QStringLiteral("%1: %2").arg(name, title) : title;
}

QString valueOf(const Field& field, PasswordDisplay passwords) {
    if (isMasked(field, passwords))
        return QString::fromUtf8(kPasswordMask);
    const QString text = QString::fromStdString(withVisibleControls(toString(field.value)));
    return text == u" " ? QStringLiteral("␣") : text;
}

}  // namespace ems
