#pragma once

#include "widgets/editors/card/parsed_card.h"
#include "widgets/editors/kit/editor_dialog.h"

class QScrollArea;
class QStackedWidget;
class QTabWidget;

namespace ems::ui {

class CardForm;
class CardPreview;
class CardTextEdit;
class NoteList;

Media newContact();
/// An event that starts at the next full hour and lasts one hour.
Media newEvent();
Media newTodo();

/// Edits a contact, an event or a to-do, in a form and as text. The text is authoritative. The form exists
/// only while it shows that text, so that a stale one can never be edited.
class CardEditor : public EditorDialog {
    Q_OBJECT

public:
    /// `card` is a VCard or a VCalendar, and need not be valid.
    CardEditor(Media card, CostFunction cost, QWidget* parent = nullptr);

    /// The given card, octet for octet, unless it was edited.
    Media media() const override;

protected:
    bool isEdited() const override;
    bool confirmAccept() override;

private:
    QWidget* makeNotice();
    QLayout* makeSideColumn();

    void formEdited(const QWidget* field);
    /// Makes `text` the card. `source` is the form, the text edit or the button that made it.
    void recordEdit(const QString& name, std::string text, const QWidget* source);
    void setText(const std::string& text);
    void resolveFormatProblem();

    void showForm();
    void updatePreviewAndNotes();
    void showNotes(const Problems& notes);
    void makeFormFor(const std::string& entryName);
    void putFormFirstInTabOrder();

    Media m_originalMedia;
    std::string m_text;
    ParsedCard m_parsed;
    const QWidget* m_editSource = nullptr;  ///< While an edit is recorded: the view that already shows it.

    QTabWidget* m_tabs;
    QStackedWidget* m_pages;
    QScrollArea* m_formArea;
    CardForm* m_form = nullptr;
    std::string m_formEntryName;
    QLabel* m_notice;
    QPushButton* m_resolveButton;
    CardTextEdit* m_textEdit;
    CardPreview* m_preview;
    NoteList* m_notes;
};

}  // namespace ems::ui
