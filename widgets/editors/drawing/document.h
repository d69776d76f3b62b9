#pragma once

#include "widgets/editors/drawing/survey.h"

#include <QUndoStack>

namespace ems::ui::sketch {

/// The sheet that is being edited, and its history.
class Document : public QObject {
    Q_OBJECT

public:
    using Change = std::function<void(Sheet&)>;
    /// Whether an edit is undone together with a like one of the same selection just before it.
    enum class Step { Separate, Continued };

    explicit Document(Sheet sheet, QObject* parent = nullptr);
    ~Document() override;

    const Sheet& sheet() const { return m_sheet; }
    const Survey& survey() const;
    QRectF selectionBounds() const { return survey().boundsOf(m_sheet.selection); }
    QPointF selectionPivot() const { return survey().pivotOf(m_sheet.selection); }
    QUndoStack& history() { return m_history; }
    bool isEdited() const { return !m_sheet.hasContentOf(m_original); }

    /// Makes an undo step named `label`, unless the content stays as it is. Whatever reused a changed
    /// element keeps its look.
    void edit(const QString& label, const Change& change, Step step = Step::Separate);

    /// Shows what `change` would do, in place of the last draft, while a gesture is under way.
    void draft(const Change& change);
    /// Makes the draft an edit, if there is one.
    void keepDraft(const QString& label);
    void dropDraft();
    const Sheet& drafted() const { return m_draft ? *m_draft : m_sheet; }

    void goTo(std::size_t page);
    void select(Ids selection);

Q_SIGNALS:
    /// The drawing or the detail.
    void contentChanged();
    /// Those, the page or the selection.
    void changed();
    void draftChanged();

private:
    class Snapshot;

    Sheet after(const Change& change) const;
    void record(const QString& label, Sheet sheet, Step step);
    void show(Sheet sheet);

    Sheet m_original;
    Sheet m_sheet;
    std::optional<Sheet> m_draft;
    mutable std::optional<Survey> m_survey;
    QUndoStack m_history;
};

}  // namespace ems::ui::sketch
