#include "app/composer/actions/file_actions.h"

#include "app/composer/file_dialogs.h"
#include "app/composer/preferences.h"
#include "app/composer/shared_selection.h"
#include "app/composer/workspace.h"
#include "core/platform/translation/language.h"
#include "widgets/common/actions.h"
#include "widgets/learn/gallery/gallery_dialog.h"
#include "widgets/learn/gallery/gallery_hint.h"
#include "widgets/panes/editor/message_editor.h"
#include "widgets/panes/logs/header_and_body_dialog.h"
#include "widgets/panes/logs/message_list.h"
#include "widgets/panes/logs/read_as_dialog.h"

#include <QClipboard>
#include <QFileInfo>
#include <QGuiApplication>
#include <QMenu>
#include <QMessageBox>
#include <QPushButton>
#include <QToolBar>

namespace ems::ui {

namespace {

/// `Answer` has a value for each of the two buttons, and then one for Cancel. An empty text hides its button.
template <typename Answer>
Answer askQuestion(QWidget& parent, const QString& title, const QString& question, const QString& first,
                   const QString& second) {
    QMessageBox box(QMessageBox::Question, title, question, QMessageBox::Save | QMessageBox::Cancel, &parent);
    box.setTextFormat(Qt::PlainText);
    box.button(QMessageBox::Save)->setText(first);
    if (!second.isEmpty())
        box.addButton(QMessageBox::Discard)->setText(second);
    box.setDefaultButton(QMessageBox::Save);
    const int button = box.exec();
    if (button != QMessageBox::Save && button != QMessageBox::Discard)
        return Answer::Cancel;
    return static_cast<Answer>(button == QMessageBox::Save ? 0 : 1);
}

}  // namespace

FileActions::FileActions(Workspace& workspace)
    : QObject(&workspace), m_workspace(workspace), m_document(workspace.document()) {
    DocumentPrompts& prompts = m_document.prompts();
    prompts.askToSave = std::bind_front(&FileActions::askToSave, this);
    prompts.askPath = std::bind_front(&FileActions::askPath, this);
    prompts.askAboutConflict = std::bind_front(&FileActions::askAboutConflict, this);
    prompts.askToEmbed = std::bind_front(confirmEmbedding, &workspace);
    connect(&m_document, &MessageDocument::fileUsed, this, preferences::addRecentFile);
    // Queued, so that no dialog opens while a drop is still being handled.
    connect(&workspace.editor(), &MessageEditor::pdusPasted, this, &FileActions::offerToOpen,
            Qt::QueuedConnection);
}

void FileActions::addTo(QMenu& fileMenu, QToolBar& bar) {
    QAction* startNew =
        makeAction(this, tr("&New"), "new", QKeySequence::New, [this] { m_document.load({}); });
    QAction* example =
        makeAction(this, tr("New from Examp&le…"), "", tr("Ctrl+G"), [this] { chooseExample(); });
    QAction* open = makeAction(this, tr("&Open…"), "open", QKeySequence::Open, [this] { chooseAndOpen(); });
    QAction* save = makeAction(this, tr("&Save"), "save", QKeySequence::Save,
                               [this] { onSaveTriggered(&MessageDocument::save); });
    new GalleryHint(m_workspace.editor(), *example);
    bar.addActions({startNew, open, save});
    fileMenu.addActions({startNew, example, open});
    QMenu* recent = fileMenu.addMenu(tr("Open &Recent"));
    connect(recent, &QMenu::aboutToShow, this, [this, recent] { fillRecentMenu(*recent); });
    fileMenu.addAction(
        makeAction(this, tr("Open &Header and Body…"), "", {}, [this] { openHeaderAndBody(); }));
    fileMenu.addSeparator();
    fileMenu.addActions({save, makeAction(this, tr("Save &As…"), "", tr("Ctrl+Shift+S"),
                                          [this] { onSaveTriggered(&MessageDocument::saveAs); })});
    fileMenu.addSeparator();
}

void FileActions::addToEditMenu(QMenu& menu) {
    menu.addAction(makeAction(this, tr("Open PDUs from Clip&board"), "", tr("Ctrl+Shift+V"),
                              [this] { openPasted(QGuiApplication::clipboard()->text()); }));
    MessageList* list = &m_workspace.messages();
    QAction* find = makeAction(this, tr("Find &Message in Log"), "", tr("Ctrl+Alt+F"), [this, list] {
        m_workspace.panes().setShown(PaneId::Messages, true);
        list->focusSearch();
    });
    find->setEnabled(false);
    connect(list, &MessageList::selectionChanged, find,
            [list, find] { find->setEnabled(!list->isHidden()); });
    menu.addAction(find);
}

void FileActions::addToExperimentMenu(QMenu& menu) {
    menu.addAction(makeAction(this, tr("Read A&s…"), "", {}, [this] { chooseDecodeOptions(); }));
    menu.addSeparator();
}

void FileActions::chooseExample() {
    GalleryDialog dialog(&m_workspace);
    if (dialog.exec() != QDialog::Accepted)
        return;
    const Example& example = dialog.selectedExample();
    m_document.open({.loader = [example](const auto&...) { return loadResultOf(readExample(example)); },
                     .title = tr("Copy of %1").arg(translated(example.title))});
}

void FileActions::chooseAndOpen() {
    const QString filter = filterFor(tr("Documents, logs and captures"), messageSuffixes());
    if (const QString path = askFileToOpen(&m_workspace, tr("Open"), filter); !path.isEmpty())
        m_document.open(fileSource(path));
}

void FileActions::openHeaderAndBody() {
    if (HeaderAndBodyDialog dialog(&m_workspace); dialog.exec() == QDialog::Accepted)
        m_document.open({.loader = pduLoader({{.raw = *dialog.pdu()}}), .title = tr("Header and body")});
}

void FileActions::openPasted(const QString& text) {
    m_document.open({.loader = textLoader(text), .title = tr("Pasted PDUs")});
}

void FileActions::offerToOpen(const QString& pastedText) {
    enum class PasteAnswer : std::uint8_t { Open, Insert, Cancel };
    const bool fits = std::cmp_less_equal(pastedText.size(), MessageDocument::kMaxLength);
    const auto answer = askQuestion<PasteAnswer>(
        m_workspace, tr("Pasted PDUs"), tr("This text holds PDUs. Open them in place of the message?"),
        tr("&Open the PDUs"), fits ? tr("Insert as &Text") : QString());
    if (answer == PasteAnswer::Open)
        openPasted(pastedText);
    else if (answer == PasteAnswer::Insert)
        m_workspace.editor().insertText(pastedText);
}

void FileActions::chooseDecodeOptions() {
    const std::optional<LoadSource> lastLog = m_document.lastLogSource();
    const SnapshotPtr snapshot = lastLog ? m_document.upToDateSnapshot() : m_workspace.sendableSnapshot();
    if (!snapshot)
        return;
    ReadAsDialog dialog(&m_workspace);
    if (lastLog)
        dialog.offerForms(lastLog->title, lastLog->options);
    if (!snapshot->arrivalOrder.empty() && !(lastLog && m_document.isEmpty()))
        dialog.offerReadings(
            toPduSequence(*snapshot)[snapshot->positionOf(m_workspace.selection().current().part)],
            m_document.log() && !m_document.log()->isLive());
    if (dialog.exec() != QDialog::Accepted)
        return;
    const LoadSource& shown = m_document.source();
    if (const auto options = dialog.changedLogOptions())
        m_document.open({lastLog->loader, lastLog->path, lastLog->title, *options});
    else if (dialog.forWholeLog())
        m_document.open(
            {shown.loader, shown.path, shown.title, {*dialog.decodeOptions(), shown.options.form}});
    else if (dialog.decodeOptions())
        m_document.decodeAs(*dialog.decodeOptions());
}

void FileActions::fillRecentMenu(QMenu& menu) {
    menu.clear();
    const QStringList paths = preferences::kRecentFiles.value();
    for (const QString& path : paths) {
        const QString label = QStringLiteral("&%1  ").arg(menu.actions().size() + 1) +
                              QString(path).replace(u'&', QStringLiteral("&&"));
        menu.addAction(label, this, [this, path] { m_document.open(fileSource(path)); });
    }
    menu.addSeparator();
    menu.addAction(tr("&Clear List"), this, [] { preferences::kRecentFiles.clear(); })
        ->setEnabled(!paths.isEmpty());
}

void FileActions::onSaveTriggered(void (MessageDocument::*saveMessage)()) {
    enum class PartAnswer : std::uint8_t { Pdus, Message, Cancel };
    PartAnswer answer = PartAnswer::Message;
    if (m_document.editedPdus())
        answer = askQuestion<PartAnswer>(
            m_workspace, tr("Unsaved Changes"),
            tr("A document holds the message in the editor, and not the hand edits. Those can be saved as "
               "a file of PDUs."),
            tr("Save &PDUs…"), tr("Save the &Message"));
    if (answer == PartAnswer::Pdus)
        m_document.savePdus();
    else if (answer == PartAnswer::Message)
        (m_document.*saveMessage)();
}

SaveAnswer FileActions::askToSave(SavedPart part) {
    const bool pdus = part == SavedPart::Pdus;
    const QString question = pdus ? tr("The PDUs of “%1” were edited by hand. Save them first?")
                                  : tr("Save the changes to “%1” first?");
    return askQuestion<SaveAnswer>(m_workspace, tr("Unsaved Changes"), question.arg(m_document.title()),
                                   pdus ? tr("&Save PDUs…") : tr("&Save"), tr("&Discard"));
}

QString FileActions::askPath(SavedPart part) {
    if (part == SavedPart::Pdus)
        return askFileToSave(&m_workspace, tr("Save PDUs"), m_document.baseName(), {QStringLiteral("txt")});
    return askFileToSave(&m_workspace, tr("Save As"), m_document.baseName(), {QStringLiteral("ems.json")});
}

ConflictAnswer FileActions::askAboutConflict(const QString& path) {
    return askQuestion<ConflictAnswer>(
        m_workspace, tr("File Changed"),
        tr("“%1” was changed outside this window since it was opened or saved here. Overwriting it "
           "loses those changes.")
            .arg(QFileInfo(path).fileName()),
        tr("Save &As…"), tr("&Overwrite"));
}

}  // namespace ems::ui
