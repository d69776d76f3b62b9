#include "widgets/editors/card/card_editor.h"

#include "core/base/text/unicode.h"
#include "core/content/vcard/writer.h"
#include "core/io/files/card_files.h"
#include "widgets/common/dialog_helpers.h"
#include "widgets/common/tool_buttons.h"
#include "widgets/editors/card/calendar_form.h"
#include "widgets/editors/card/card_preview.h"
#include "widgets/editors/card/card_text_edit.h"
#include "widgets/editors/card/contact_form.h"
#include "widgets/editors/card/date_time_field.h"
#include "widgets/editors/kit/note_list.h"

#include <QScopedValueRollback>
#include <QStackedWidget>
#include <QTabBar>
#include <QTabWidget>

namespace ems::ui {

namespace {

constexpr ProblemKind kOnlyInText{"card-only-in-text", Severity::Note, "",
                                  say("Card", "Kept, and shown only in the text: %1")};

const std::string& textOfCard(const Media& media) {
    const auto* contact = std::get_if<VCard>(&media);
    return contact ? contact->text : std::get<VCalendar>(media).text;
}

VCalendar calendarWith(card::Component entry) {
    return {card::write({"VCALENDAR", {{"VERSION", {"1.0"}}}, {std::move(entry)}})};
}

}  // namespace

Media newContact() {
    return VCard{card::write({"VCARD", {{"VERSION", {"2.1"}}, {"N"}}})};
}

Media newEvent() {
    const card::CalendarTime start = nextHour();
    return calendarWith(
        {"VEVENT", {{"DTSTART", {toText(start)}}, {"DTEND", {toText(start + std::chrono::hours(1))}}}});
}

Media newTodo() {
    return calendarWith({"VTODO"});
}

CardEditor::CardEditor(Media card, CostFunction cost, QWidget* parent)
    : EditorDialog(std::move(cost), parent), m_originalMedia(std::move(card)), m_tabs(new QTabWidget),
      m_pages(new QStackedWidget), m_formArea(formScrollArea()), m_notice(plainLabel()),
      m_resolveButton(pushButton({})), m_textEdit(new CardTextEdit), m_preview(new CardPreview),
      m_notes(new NoteList(tr("Notes"))) {
    m_pages->addWidget(m_formArea);
    m_pages->addWidget(makeNotice());
    m_tabs->setAccessibleName(tr("Views"));
    m_tabs->addTab(m_pages, tr("&Form"));
    m_tabs->addTab(m_textEdit, tr("&Text"));

    auto* layout = new QVBoxLayout(this);
    auto* body = new QHBoxLayout;
    layout->addLayout(body, 1);
    body->setSpacing(14);
    body->addWidget(m_tabs, 1);
    body->addLayout(makeSideColumn());
    addFooter(layout);
    resizeTo(880, 600);

    connect(m_textEdit, &TextField::textEdited, this,
            [this] { recordEdit(tr("Typing"), m_textEdit->octets(), m_textEdit); });
    connect(m_tabs, &QTabWidget::currentChanged, this, [this] {
        if (m_tabs->currentWidget() == m_textEdit)
            m_textEdit->setFocus();
    });
    setText(textOfCard(m_originalMedia));
    if (m_parsed.error)
        resolveFormatProblem();
    else
        (m_form ? static_cast<QWidget*>(m_form) : m_resolveButton)->setFocus();
}

QWidget* CardEditor::makeNotice() {
    m_notice->setAlignment(Qt::AlignCenter);
    connect(m_resolveButton, &QPushButton::clicked, this, &CardEditor::resolveFormatProblem);
    auto* page = new QWidget;
    auto* column = new QVBoxLayout(page);
    column->setContentsMargins(60, 0, 60, 0);
    column->setSpacing(14);
    column->addStretch();
    column->addWidget(m_notice);
    column->addWidget(m_resolveButton, 0, Qt::AlignCenter);
    column->addStretch();
    return page;
}

QLayout* CardEditor::makeSideColumn() {
    auto* top = new QHBoxLayout;
    top->addWidget(heading(tr("Preview")), 1);
    addToolButtons(top, historyActions());
    auto* column = new QVBoxLayout;
    column->setSpacing(8);
    column->addLayout(top);
    column->addWidget(m_preview);
    column->addWidget(m_notes, 1);
    return column;
}

Media CardEditor::media() const {
    if (!isEdited())
        return m_originalMedia;
    const bool contact = m_parsed.components.empty() ? std::holds_alternative<VCard>(m_originalMedia)
                                                     : m_parsed.components.front().name == "VCARD";
    return contact ? Media(VCard{m_text}) : VCalendar{m_text};
}

bool CardEditor::isEdited() const {
    return m_text != textOfCard(m_originalMedia);
}

bool CardEditor::confirmAccept() {
    if (!isEdited() || !m_parsed.error ||
        confirm(tr("The text has an error, and a handset may refuse it.\n\n%1")
                    .arg(lineAndCauseOf(*m_parsed.error)),
                tr("&Use It Anyway")))
        return true;
    resolveFormatProblem();
    return false;
}

void CardEditor::formEdited(const QWidget* field) {
    ParsedCard edited = m_parsed;
    *edited.entry() = m_form->entry();
    if (std::string text = edited.text(); text != m_parsed.text())
        recordEdit(field->accessibleName(), std::move(text), m_form);
}

void CardEditor::recordEdit(const QString& name, std::string text, const QWidget* source) {
    const QScopedValueRollback editing(m_editSource, source);
    history().record(name, m_text, std::move(text), std::bind_front(&CardEditor::setText, this),
                     UndoMerge::Continuous);
}

void CardEditor::setText(const std::string& text) {
    m_text = text;
    m_parsed = parseCard(m_text);
    // Text that is not UTF-8 is written again, which converts its properties to UTF-8 and labels them so.
    if (m_editSource != m_textEdit)
        m_textEdit->setOctets(isUtf8(m_text) || m_parsed.error ? m_text : m_parsed.text());
    // Loading the form would disturb the field that is being typed in.
    if (!m_form || m_editSource != m_form || !m_parsed.entry())
        showForm();
    updatePreviewAndNotes();
}

void CardEditor::resolveFormatProblem() {
    if (m_parsed.error) {
        m_tabs->setCurrentWidget(m_textEdit);
        m_textEdit->goToError();
        return;
    }
    Problems omitted;
    std::string text;
    for (const Media& entry :
         importCards(QByteArray::fromStdString(m_text), omitted).value_or(std::vector{media()}))
        text += textOfCard(entry);
    recordEdit(tr("Conversion"), text, m_resolveButton);
    // The line numbers of these notes refer to the text that was just replaced.
    for (Problem& note : omitted)
        note.place = {};
    showNotes(omitted);
    if (m_form)
        m_form->setFocus();
}

void CardEditor::makeFormFor(const std::string& entryName) {
    m_formEntryName = entryName;
    if (entryName == "VCARD")
        m_form = new ContactForm;
    else
        m_form =
            new CalendarForm(entryName == "VTODO" ? CalendarForm::Kind::Todo : CalendarForm::Kind::Event);
    m_formArea->setWidget(m_form);
    m_form->setAutoFillBackground(false);
    connect(m_form, &CardForm::edited, this, &CardEditor::formEdited);
    putFormFirstInTabOrder();
}

/// A new form is appended to the tab order, so the controls that should come after it are moved behind it.
void CardEditor::putFormFirstInTabOrder() {
    QWidget* last = nullptr;
    QWidgetList others;
    const QWidget* start = m_tabs->tabBar();
    for (QWidget* each = start->nextInFocusChain(); each != start; each = each->nextInFocusChain()) {
        if (each->focusProxy() || (each->focusPolicy() & Qt::TabFocus) == 0 || start->isAncestorOf(each))
            continue;
        if (m_form->isAncestorOf(each))
            last = each;
        else
            others += each;
    }
    for (QWidget* each : others)
        setTabOrder(std::exchange(last, each), each);
}

void CardEditor::showForm() {
    const card::Component* entry = m_parsed.entry();
    const bool contact = std::holds_alternative<VCard>(media());
    const QString title = contact                  ? tr("Contact")
                          : !entry                 ? tr("Calendar Entry")
                          : entry->name == "VTODO" ? tr("To-do")
                                                   : tr("Event");
    setWindowTitle(title + QStringLiteral("[*]"));
    if (entry && !m_parsed.error && !m_parsed.isNewerFormat()) {
        if (!m_form || m_formEntryName != entry->name)
            makeFormFor(entry->name);
        m_form->load(*entry);
        m_pages->setCurrentWidget(m_formArea);
        return;
    }
    if (m_parsed.error) {
        m_notice->setText(tr("The form cannot show the card until its text is corrected.\n\n%1")
                              .arg(lineAndCauseOf(*m_parsed.error)));
        m_resolveButton->setText(tr("&Go to the Error"));
    } else {
        const QString version = contact ? QStringLiteral("vCard 2.1") : QStringLiteral("vCalendar 1.0");
        m_notice->setText(
            tr("The text is in a newer format than handsets read. The form edits %1.").arg(version));
        m_resolveButton->setText(tr("Con&vert to %1").arg(version));
    }
    m_pages->setCurrentIndex(1);
    // Merely hidden, its fields could still get the focus back, and keys with it.
    if (std::exchange(m_form, nullptr))
        m_formArea->takeWidget()->deleteLater();
}

void CardEditor::updatePreviewAndNotes() {
    m_preview->setMedia(media());
    showResult(media());
    m_textEdit->markError(m_parsed.error ? m_parsed.error->place : Place());
    m_notes->clear();
    showNotes(m_parsed.error ? Problems{*m_parsed.error} : m_parsed.notes);
    if (m_form)
        if (const QStringList names = m_form->propertiesWithoutField(); !names.isEmpty())
            showNotes({kOnlyInText(names.join(u", ").toStdString())});
}

void CardEditor::showNotes(const Problems& notes) {
    for (const Problem& note : notes)
        m_notes->addNote(note, lineAndCauseOf(note));
}

}  // namespace ems::ui
