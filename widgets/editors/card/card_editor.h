#pragma once

#include "widgets/editors/card/parsed_card.h"
#include "widgets/editors/kit/cost.h"
#include "widgets/editors/kit/object_dialog.h"

class QListWidget;
class QPushButton;
class QScrollArea;
class QStackedWidget;
class QTabWidget;
class QUndoStack;

namespace ems::ui {

class CardForm;
class CardPreview;
class CardTextEdit;

Media newContact();
/// An event that starts at the next full hour and lasts one hour.
Media newEvent();
Media newTodo();

/// Edits a contact, an event or a to-do, in a form and as text. The text is authoritative; the form mirrors
/// it.
class CardEditor : public ObjectDialog {
    Q_OBJECT

public:
    /// `card` is a VCard or a VCalendar, and need not be valid.
    CardEditor(Media card, CostFunction cost, QWidget* parent = nullptr);

    /// The given card, octet for octet, unless it was edited.
    Media media() const override;

    void done(int result) override;

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    QWidget* makeNotice();
    QLayout* makeSideColumn();
    QLayout* makeFooter();

    void formEdited(const QWidget* field);
    /// Makes `text` the card, as one step of the history.
    void recordEdit(std::string text, const QWidget* field);
    void restore(const std::string& text);
    void resolveFormatProblem();

    void showText();
    void showForm();
    void updatePreviewAndNotes();
    void showNotes(const Problems& notes);
    CardForm* formFor(const std::string& entryName);
    void putFormFirstInTabOrder();

    Media m_originalMedia;
    std::string m_text;
    ParsedCard m_parsed;

    QUndoStack* m_history;
    QTabWidget* m_tabs;
    QStackedWidget* m_pages;
    QScrollArea* m_formArea;
    CardForm* m_form = nullptr;
    std::string m_formEntryName;
    QLabel* m_notice;
    QPushButton* m_resolveButton;
    CardTextEdit* m_textEdit;
    CardPreview* m_preview;
    QListWidget* m_notes;
    CostLabel* m_cost;
};

}  // namespace ems::ui
