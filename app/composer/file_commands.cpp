#include "app/composer/file_commands.h"

#include "app/composer/file_dialogs.h"
#include "app/composer/opening.h"
#include "app/composer/preferences.h"
#include "app/composer/workspace.h"
#include "core/exchange/document/document.h"
#include "core/exchange/rendition.h"
#include "core/qt/files.h"
#include "widgets/common/actions.h"
#include "widgets/common/background.h"
#include "widgets/editor/message_editor.h"
#include "widgets/problems/notice_bar.h"

#include <QAbstractButton>
#include <QClipboard>
#include <QFileInfo>
#include <QGuiApplication>
#include <QMenu>
#include <QMessageBox>
#include <QToolBar>

namespace ems::ui {

namespace {

constexpr ProblemKind kNothingToHandOn{
    "cannot-be-sent", Severity::Error, "",
    say("Problem", "There are no PDUs until the problems of the message are mended.")};

QString baseNameOf(const QString& path) {
    return path.isEmpty() ? FileCommands::tr("message") : QFileInfo(path).baseName();
}

std::string linesOf(const Received& received) {
    std::string text;
    for (const DecodedPdu& part : received.parts)
        text += toHex(part.octets) + '\n';
    return text;
}

}  // namespace

FileCommands::FileCommands(Workspace& workspace)
    : QObject(&workspace), m_workspace(workspace), m_title(tr("Untitled")) {
    connect(&workspace, &Workspace::messageChosen, this, &FileCommands::chooseMessage);
}

void FileCommands::addTo(QMenu& fileMenu, QMenu& editMenu, QToolBar& bar) {
    QAction* fresh = makeAction(this, tr("&New"), "new", QKeySequence::New, [this] { startNew(); });
    QAction* opening =
        makeAction(this, tr("&Open…"), "open", QKeySequence::Open, [this] { chooseAndOpen(); });
    QAction* saving = makeAction(this, tr("&Save"), "save", QKeySequence::Save, [this] { save(); });
    bar.addActions({fresh, opening, saving});
    fileMenu.addActions({fresh, opening});
    QMenu* recent = fileMenu.addMenu(tr("Open &Recent"));
    connect(recent, &QMenu::aboutToShow, this, [this, recent] { fillRecentMenu(*recent); });
    fileMenu.addSeparator();
    fileMenu.addActions(
        {saving, makeAction(this, tr("Save &As…"), "", tr("Ctrl+Shift+S"), [this] { saveAs(); })});
    fileMenu.addSeparator();
    fileMenu.addActions({makeAction(this, tr("Export &PDUs…"), "export", {}, [this] { exportPdus(); }),
                         makeAction(this, tr("&Export Preview as Picture or Sound…"), "", {},
                                    [this] { exportRendition(); })});
    editMenu.addActions(
        {makeAction(this, tr("Copy P&DUs"), "", tr("Ctrl+Shift+C"), [this] { copyPdus(); }),
         makeAction(this, tr("Open PDUs from Clip&board"), "", tr("Ctrl+Shift+V"), [this] { pastePdus(); })});
}

bool FileCommands::mayDiscard() {
    if (!m_workspace.editor().document()->isModified())
        return true;
    QMessageBox question(QMessageBox::Question, tr("Unsaved Changes"),
                         tr("Save the changes to “%1” first?").arg(m_title),
                         QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel, &m_workspace);
    question.setTextFormat(Qt::PlainText);
    question.button(QMessageBox::Save)->setText(tr("&Save"));
    question.button(QMessageBox::Discard)->setText(tr("&Discard"));
    const int answer = question.exec();
    return answer == QMessageBox::Discard || (answer == QMessageBox::Save && save());
}

void FileCommands::startNew() {
    ++m_requests;
    take({.contents = Message{}}, {}, tr("Untitled"));
}

void FileCommands::chooseAndOpen() {
    const QString filter = filterFor(tr("Documents and PDUs"), messageSuffixes());
    if (const QString path = askFileToOpen(&m_workspace, tr("Open"), filter); !path.isEmpty())
        open(path);
}

void FileCommands::open(const QString& path) {
    openInBackground([path] { return openPath(path); }, path, QFileInfo(path).fileName());
}

void FileCommands::pastePdus() {
    openInBackground([text = QGuiApplication::clipboard()->text()] { return openPduText(text); }, {},
                     tr("Pasted PDUs"));
}

void FileCommands::chooseMessage(int number) {
    if (!m_inbox || number == m_messageNumber)
        return;
    openInBackground([inbox = m_inbox, number] { return openMessage(inbox, number); }, {}, m_inboxTitle);
}

void FileCommands::openInBackground(std::function<Opened()> read, const QString& path, const QString& title) {
    inBackground(this, std::move(read), [this, path, title, request = ++m_requests](Opened opened) {
        if (request == m_requests)
            take(std::move(opened), path, title);
    });
}

/// The question about unsaved work comes only now, when there is something to replace it with.
void FileCommands::take(Opened opened, const QString& path, const QString& title) {
    const auto* message = std::get_if<Message>(&opened.contents);
    const auto* received = std::get_if<PresentationPtr>(&opened.contents);
    if ((message || received) && mayDiscard()) {
        if (message)
            m_workspace.composition().load(*message);
        else
            m_workspace.composition().load(*received);
        // The list of problems has their places.
        for (const Problem& problem : received ? (*received)->problems : Problems{})
            opened.problems.push_back(Problem(problem).at({}));
        m_inbox = std::move(opened.inbox);
        m_inboxTitle = title;
        m_messageNumber = opened.messageNumber;
        if (!path.isEmpty())
            preferences::addRecentFile(path);
        // PDUs are not a document: saving asks for a name, and never writes over them.
        setFile(message ? path : QString(), title);
    }
    m_workspace.offerMessages(m_inbox ? static_cast<int>(m_inbox->groups().size()) : 0, m_messageNumber);
    m_workspace.notices().tell(std::move(opened.problems));
}

bool FileCommands::save() {
    return m_path.isEmpty() || m_path == u"-" ? saveAs() : saveTo(m_path);
}

bool FileCommands::saveAs() {
    const QString path =
        askFileToSave(&m_workspace, tr("Save As"), baseNameOf(m_path), {QStringLiteral("ems.json")});
    return !path.isEmpty() && saveTo(path);
}

bool FileCommands::saveTo(const QString& path) {
    const std::string text = writeDocument(m_workspace.composition().message());
    // A file past the limit could not be opened again.
    const auto written = text.size() > limits::kFileBytes
                             ? fail(inFile(problem::kFileTooLarge(limits::kFileBytes >> 20), path))
                             : writeFile(path, asBytes(text));
    if (!written) {
        m_workspace.notices().tell({written.error()});
        return false;
    }
    m_workspace.editor().document()->setModified(false);
    preferences::addRecentFile(path);
    setFile(path, QFileInfo(path).fileName());
    Q_EMIT done(tr("Saved."));
    return true;
}

std::shared_ptr<const Received> FileCommands::sendable() {
    auto received = m_workspace.composition().currentPresentation()->received;
    if (!received->parts.empty())
        return received;
    m_workspace.notices().tell({kNothingToHandOn()});
    m_workspace.showProblems();
    return nullptr;
}

void FileCommands::copyPdus() {
    if (const auto received = sendable()) {
        QGuiApplication::clipboard()->setText(QString::fromStdString(linesOf(*received)));
        Q_EMIT done(tr("Copied %n PDU(s).", nullptr, static_cast<int>(received->parts.size())));
    }
}

void FileCommands::exportPdus() {
    const auto received = sendable();
    const QString path =
        received ? askFileToSave(&m_workspace, tr("Export PDUs"), baseNameOf(m_path), {QStringLiteral("txt")})
                 : QString();
    if (path.isEmpty())
        return;
    if (const auto written = writeFile(path, asBytes(linesOf(*received))))
        Q_EMIT done(tr("Exported."));
    else
        m_workspace.notices().tell({written.error()});
}

void FileCommands::exportRendition() {
    const auto received = sendable();
    const QString path =
        received ? askFileToSave(&m_workspace, tr("Export Preview"), baseNameOf(m_path), renditionSuffixes())
                 : QString();
    if (path.isEmpty())
        return;
    const auto render = [received, path, soundFont = preferences::soundFont()] {
        Problems notes;
        if (auto saved = saveRendition(received, path, 0, notes, soundFont); !saved)
            notes.push_back(std::move(saved.error()));
        return notes;
    };
    inBackground(this, render, [this](Problems notes) {
        if (!hasError(notes))
            Q_EMIT done(tr("Exported."));
        m_workspace.notices().tell(std::move(notes));
    });
}

void FileCommands::fillRecentMenu(QMenu& menu) {
    menu.clear();
    const QStringList paths = preferences::recentFiles();
    for (const QString& path : paths) {
        const QString label = QStringLiteral("&%1  ").arg(menu.actions().size() + 1) +
                              QString(path).replace(u'&', QStringLiteral("&&"));
        menu.addAction(label, this, [this, path] { open(path); });
    }
    menu.addSeparator();
    menu.addAction(tr("&Clear List"), this, preferences::clearRecentFiles)->setEnabled(!paths.isEmpty());
}

void FileCommands::setFile(const QString& path, const QString& title) {
    m_path = path;
    m_title = title;
    Q_EMIT titleChanged();
}

}  // namespace ems::ui
