#include "core/io/files/comparison_text.h"

#include "core/platform/translation/field_text.h"
#include "core/platform/translation/language.h"

#include <QStringList>

#include <algorithm>

namespace ems {

namespace {

/// Drops most of the start that `text` shares with `other`.
QString fromFirstDifference(const QString& text, const QString& other) {
    constexpr qsizetype kLeadIn = 12;
    const qsizetype start = std::ranges::mismatch(text, other).in1 - text.begin() - kLeadIn;
    return start <= kLeadIn ? text : u'…' + text.mid(text[start].isLowSurrogate() ? start - 1 : start);
}

}  // namespace

QString comparedValue(const ComparedField& compared, std::size_t side) {
    const Field* field = compared.fields[side];
    if (!field)
        return QStringLiteral("—");
    QString value = valueOf(*field);
    if (compared.differsAsOne())
        value = fromFirstDifference(value, valueOf(*compared.fields[1 - side]));
    const bool isShare = compared.differsAsOne() && field->role == FieldRole::Object;
    QStringList texts{
        value, isShare ? translated(sayN("Compare", "%n octet(s)")(octetsFor(field->range.bits))) : QString(),
        QString::fromStdString(compared.bits[side]), translated(field->meaning)};
    texts.removeAll(QString());
    return texts.join(u" · ");
}

}  // namespace ems
