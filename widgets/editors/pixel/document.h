#pragma once

#include "widgets/editors/pixel/sheet.h"

#include <QUndoStack>

namespace ems::ui::pixel {

/// The sheet that is being edited, and its history.
class Document : public QObject {
    Q_OBJECT

public:
    /// Whether an edit is undone together with a like one just before it.
    enum class Step { Separate, Continued };

    explicit Document(Sheet sheet, QObject* parent = nullptr);

    const Sheet& sheet() const { return m_sheet; }
    QUndoStack& history() { return m_history; }
    bool isEdited() const { return !m_sheet.hasContentOf(m_original); }

    /// Makes an undo step named `label`, unless the content stays as it is.
    void edit(const QString& label, const std::function<void(Sheet&)>& change, Step step = Step::Separate);

    void goTo(int frame);
    void select(const QRect& area);

Q_SIGNALS:
    void changed();

private:
    class Replacement;

    void show(Sheet sheet);

    Sheet m_original;
    Sheet m_sheet;
    QUndoStack m_history;
};

}  // namespace ems::ui::pixel
