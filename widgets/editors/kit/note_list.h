#pragma once

#include "core/base/problems/problem.h"

#include <QListWidget>

namespace ems::ui {

/// Lists the notes, warnings and errors of an object, each with the icon of its severity.
class NoteList : public QListWidget {
public:
    explicit NoteList(const QString& name);

    /// `text` is what to show of `note`. The tooltip has all of it.
    void addNote(const Problem& note, const QString& text);
};

/// The line and column of a problem in a text, if it has them, and its cause.
QString lineAndCauseOf(const Problem& problem);

}  // namespace ems::ui
