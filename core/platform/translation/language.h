#pragma once

#include "core/base/problems/problem.h"

#include <QLocale>
#include <QString>

namespace ems {

/// Installs the first language of `locale` that has a translation. If none has, it returns false and English
/// is used. Existing widgets keep their texts.
bool installLanguage(const QLocale& locale);

/// A phrase of the core in the user's language, as plain text.
QString translated(const Phrase& phrase);
QString translated(const SourceText& sourceText);

/// Place, severity, cause and clause on one line.
QString translated(const Problem& problem);

/// Makes `text` show as it is in a tooltip or anywhere else that would guess at rich text.
QString plainToolTip(const QString& text);

}  // namespace ems
