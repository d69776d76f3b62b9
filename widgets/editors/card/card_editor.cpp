#include "widgets/editors/card/card_editor.h"

#include "core/base/text/unicode.h"
#include "core/io/files/card_files.h"
#include "core/media/render/icons.h"
#include "core/platform/translation/language.h"
#include "widgets/common/dialog_helpers.h"
#include "widgets/editors/card/calendar_form.h"
#include "widgets/editors/card/card_preview.h"
#include "widgets/editors/card/card_text_command.h"
#include "widgets/editors/card/card_text_edit.h"
#include "widgets/editors/card/contact_form.h"

#include <QApplication>
#include <QBoxLayout>
#include <QDialogButtonBox>
#include <QKeyEvent>
#include <QListWidget>
#include <QPushButton>
#include <QScreen>
#include <QScrollArea>
#include <QStackedWidget>
#include <QTabBar>
#include <QTabWidget>
#include <QToolButton>
#include <QUndoStack>

namespace ems::ui {

namespace {

constexpr ProblemKind kOnlyInText{"card-only-in-text", Severity::Note, "",
                                  say("Card", "Kept, and shown only in the text: %1")};

const std::string& textOfCard(const Media& media) {
    const auto* contact = std::get_if<VCard>(&media);
    return contact ? contact->text : std::get<VCalendar>(media).text;
}

/// The position and the cause of a problem. The severity is shown by an icon.
QString cardNoteText(const Problem& note) {
    if (!note.place.line || !note.place.column)
        return translated(note.cause);
    return CardEditor::tr("Line %1, column %2: %3")
        .arg(QString::number(*note.place.line), QString::number(*note.place.column), translated(note.cause));
}

}  // namespace

CardEditor::CardEditor(Media card, CostFunction cost, QWidget* parent)
    : ObjectDialog(parent), m_originalMedia(std::move(card)), m_history(new QUndoStack(this)),
      m_tabs(new QTabWidget), m_pages(new QStackedWidget), m_formArea(new QScrollArea), m_notice(new QLabel),
      m_resolveButton(new QPushButton), m_textEdit(new CardTextEdit), m_preview(new CardPreview),
      m_notes(new QListWidget), m_cost(new CostLabel(std::move(cost))) {
    m_formArea->setWidgetResizable(true);
    m_formArea->setFrameShape(QFrame::NoFrame);
    m_formArea->setFocusPolicy(Qt::NoFocus);
    m_formArea->viewport()->setAutoFillBackground(false);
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
    layout->addLayout(makeFooter());
    resize(QSize(880, 600).boundedTo(screen()->availableSize()));

    connect(m_textEdit, &CardTextEdit::edited, this, [this] {
        recordEdit(m_textEdit->octets(), m_textEdit);
        showForm();
        updatePreviewAndNotes();
    });
    connect(m_tabs, &QTabWidget::currentChanged, this, [this] {
        if (m_tabs->currentWidget() == m_textEdit)
            m_textEdit->setFocus();
    });
    connect(qApp, &QApplication::focusChanged, this, [this](QWidget*, QWidget* focused) {
        if (isAncestorOf(focused))
            focused->installEventFilter(this);
    });
    restore(textOfCard(m_originalMedia));
    if (m_parsed.error) {
        resolveFormatProblem();
    } else {
        (m_parsed.isNewerFormat() ? static_cast<QWidget*>(m_resolveButton) : m_form)->setFocus();
    }
}

QWidget* CardEditor::makeNotice() {
    m_notice->setTextFormat(Qt::PlainText);
    m_notice->setWordWrap(true);
    m_notice->setAlignment(Qt::AlignCenter);
    m_resolveButton->setAutoDefault(false);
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
    auto* heading = new QLabel(tr("Preview"));
    QFont bold = heading->font();
    bold.setBold(true);
    heading->setFont(bold);
    heading->setMinimumHeight(m_tabs->tabBar()->sizeHint().height() - 8);

    m_notes->setAccessibleName(tr("Notes"));
    m_notes->setWordWrap(true);
    m_notes->setTextElideMode(Qt::ElideNone);
    m_notes->setIconSize({16, 16});
    m_notes->setSpacing(2);
    m_notes->setFrameShape(QFrame::NoFrame);
    m_notes->setSelectionMode(QAbstractItemView::NoSelection);
    m_notes->setFocusPolicy(Qt::TabFocus);
    m_notes->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_notes->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Expanding);
    m_notes->viewport()->setBackgroundRole(QPalette::Window);

    auto* history = new QHBoxLayout;
    history->setSpacing(2);
    history->addWidget(actionButton(m_history->createUndoAction(this, tr("Undo", "beside Cancel")), "undo",
                                    QKeySequence::keyBindings(QKeySequence::Undo)));
    history->addWidget(actionButton(m_history->createRedoAction(this), "redo",
                                    QKeySequence::keyBindings(QKeySequence::Redo)));
    history->addStretch();

    auto* column = new QVBoxLayout;
    column->setSpacing(8);
    column->addWidget(heading);
    column->addWidget(m_preview);
    column->addWidget(m_notes, 1);
    column->addLayout(history);
    return column;
}

QLayout* CardEditor::makeFooter() {
    auto* buttons = makeOkCancelButtons(*this);
    // With a proxy the box itself would be a stop for Shift+Tab, ahead of the form.
    buttons->setFocusProxy(nullptr);
    auto* footer = new QHBoxLayout;
    footer->addWidget(m_cost, 1);
    footer->addWidget(buttons);
    return footer;
}

Media CardEditor::media() const {
    if (m_text == textOfCard(m_originalMedia))
        return m_originalMedia;
    const bool contact = m_parsed.components.empty() ? std::holds_alternative<VCard>(m_originalMedia)
                                                     : m_parsed.components.front().name == "VCARD";
    return contact ? Media(VCard{m_text}) : VCalendar{m_text};
}

void CardEditor::done(int result) {
    if (m_text != textOfCard(m_originalMedia)) {
        if (result == Rejected && !confirm(*this, tr("Discard the changes to this card?")))
            return;
        if (result == Accepted && m_parsed.error &&
            !confirm(*this,
                     tr("The text has an error, and a handset may refuse it.\n\n%1")
                         .arg(cardNoteText(*m_parsed.error)),
                     tr("&Use It Anyway"))) {
            resolveFormatProblem();
            return;
        }
    }
    ObjectDialog::done(result);
}

bool CardEditor::eventFilter(QObject* watched, QEvent* event) {
    // A text field would claim these keys for a history of its own.
    if (event->type() == QEvent::ShortcutOverride || event->type() == QEvent::KeyPress) {
        const auto* key = static_cast<QKeyEvent*>(event);
        if (key->matches(QKeySequence::Undo) || key->matches(QKeySequence::Redo)) {
            event->ignore();
            return true;
        }
    }
    return ObjectDialog::eventFilter(watched, event);
}

void CardEditor::formEdited(const QWidget* field) {
    const std::string before = m_parsed.text();
    *m_parsed.entry() = m_form->entry();
    if (std::string after = m_parsed.text(); after != before) {
        recordEdit(std::move(after), field);
        showText();
        updatePreviewAndNotes();
    }
}

void CardEditor::recordEdit(std::string text, const QWidget* field) {
    if (text == m_text)
        return;
    std::string before = std::exchange(m_text, std::move(text));
    m_history->push(
        new CardTextCommand(std::move(before), m_text, field, std::bind_front(&CardEditor::restore, this)));
    m_parsed = parseCard(m_text);
    Q_EMIT draftChanged();
}

void CardEditor::restore(const std::string& text) {
    m_text = text;
    m_parsed = parseCard(m_text);
    showText();
    showForm();
    updatePreviewAndNotes();
    Q_EMIT draftChanged();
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
    recordEdit(text, m_resolveButton);
    restore(text);
    // The line numbers of these notes refer to the text that was just replaced.
    for (Problem& note : omitted)
        note.place = {};
    showNotes(omitted);
    m_form->setFocus();
}

void CardEditor::showText() {
    // Text that is not UTF-8 is written again, which converts its properties to UTF-8 and labels them so.
    m_textEdit->setOctets(isUtf8(m_text) || m_parsed.error ? m_text : m_parsed.text());
}

CardForm* CardEditor::formFor(const std::string& entryName) {
    if (std::exchange(m_formEntryName, entryName) == entryName)
        return m_form;
    if (entryName == "VCARD")
        m_form = new ContactForm;
    else
        m_form =
            new CalendarForm(entryName == "VTODO" ? CalendarForm::Kind::Todo : CalendarForm::Kind::Event);
    m_formArea->setWidget(m_form);
    m_form->setAutoFillBackground(false);
    connect(m_form, &CardForm::edited, this, &CardEditor::formEdited);
    putFormFirstInTabOrder();
    return m_form;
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
    setWindowTitle(contact                  ? tr("Contact")
                   : !entry                 ? tr("Calendar Entry")
                   : entry->name == "VTODO" ? tr("To-do")
                                            : tr("Event"));
    if (m_parsed.error) {
        m_notice->setText(tr("The form cannot show the card until its text is mended.\n\n%1")
                              .arg(cardNoteText(*m_parsed.error)));
        m_resolveButton->setText(tr("&Go to the Error"));
    } else if (m_parsed.isNewerFormat()) {
        const QString version = contact ? QStringLiteral("vCard 2.1") : QStringLiteral("vCalendar 1.0");
        m_notice->setText(
            tr("The text is in a newer format than handsets read. The form edits %1.").arg(version));
        m_resolveButton->setText(tr("Con&vert to %1").arg(version));
    } else {
        formFor(entry->name)->load(*entry);
    }
    m_pages->setCurrentIndex(m_parsed.error || m_parsed.isNewerFormat() ? 1 : 0);
}

void CardEditor::updatePreviewAndNotes() {
    m_preview->setMedia(media());
    m_cost->showCostOf(media());
    m_textEdit->markError(m_parsed.error ? m_parsed.error->place : Place());
    m_notes->clear();
    showNotes(m_parsed.error ? Problems{*m_parsed.error} : m_parsed.notes);
    if (m_pages->currentWidget() == m_formArea)
        if (const QStringList names = m_form->propertiesWithoutField(); !names.isEmpty())
            showNotes({kOnlyInText(names.join(u", ").toStdString())});
}

void CardEditor::showNotes(const Problems& notes) {
    for (const Problem& note : notes) {
        const char* name = note.severity == Severity::Error     ? "error"
                           : note.severity == Severity::Warning ? "warning"
                                                                : "note";
        m_notes->addItem(new QListWidgetItem(icon(QLatin1String(name)), cardNoteText(note)));
    }
}

}  // namespace ems::ui
