#pragma once

#include "core/base/problems/problem.h"

#include <QListWidget>

namespace ems::ui {

/// What an editor has to say about its object, each note with the icon of its severity.
class NoteList : public QListWidget {
public:
    explicit NoteList(const QString& name);

    /// `text` is what to show of `note`. The tooltip has all of it.
    void addNote(const Problem& note, const QString& text);
};

}  // namespace ems::ui
