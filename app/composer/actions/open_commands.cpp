#include "app/composer/actions/open_commands.h"

#include "app/composer/actions/file_commands.h"
#include "app/composer/file_dialogs.h"
#include "app/composer/preferences.h"
#include "app/composer/shared_selection.h"
#include "app/composer/workspace.h"
#include "core/platform/jobs/background.h"
#include "widgets/common/actions.h"
#include "widgets/panes/logs/loose_parts_dialog.h"
#include "widgets/panes/logs/message_list.h"
#include "widgets/panes/logs/reading_bar.h"
#include "widgets/panes/logs/reading_dialog.h"
#include "widgets/panes/problems/notice_bar.h"

#include <QClipboard>
#include <QFileInfo>
#include <QGuiApplication>
#include <QMenu>
#include <QToolBar>

namespace ems::ui {

OpenCommands::OpenCommands(Workspace& workspace, FileCommands& files)
    : QObject(&workspace), m_workspace(workspace), m_files(files) {
    connect(&workspace.messages(), &MessageList::chosen, this, &OpenCommands::chooseMessage);
}

void OpenCommands::addTo(QMenu& fileMenu, QToolBar& bar) {
    const QList<QAction*> first{
        makeAction(this, tr("&New"), "new", QKeySequence::New, [this] { startNew(); }),
        makeAction(this, tr("&Open…"), "open", QKeySequence::Open, [this] { chooseAndOpen(); })};
    bar.addActions(first);
    fileMenu.addActions(first);
    QMenu* recent = fileMenu.addMenu(tr("Open &Recent"));
    connect(recent, &QMenu::aboutToShow, this, [this, recent] { fillRecentMenu(*recent); });
    fileMenu.addAction(makeAction(this, tr("Open &Header and Body…"), "", {}, [this] { openLooseParts(); }));
    fileMenu.addSeparator();
}

void OpenCommands::addToEditMenu(QMenu& menu) {
    menu.addAction(makeAction(this, tr("Open PDUs from Clip&board"), "", tr("Ctrl+Shift+V"), [this] {
        read({.opener = textOpener(QGuiApplication::clipboard()->text()), .title = tr("Pasted PDUs")});
    }));
    MessageList* list = &m_workspace.messages();
    QAction* find =
        makeAction(this, tr("&Find Message"), "", QKeySequence::Find, [list] { list->focusSearch(); });
    find->setEnabled(false);
    connect(list, &MessageList::selectionChanged, find,
            [list, find] { find->setEnabled(!list->isHidden()); });
    menu.addAction(find);
}

void OpenCommands::addToExperimentMenu(QMenu& menu) {
    menu.addAction(makeAction(this, tr("Read A&s…"), "", {}, [this] { chooseReading(); }));
    menu.addSeparator();
}

QString OpenCommands::name() const {
    return m_log ? nameOf(m_message) : m_files.title();
}

QString OpenCommands::nameOf(std::size_t message) const {
    return tr("%1, at %2").arg(m_source.title, QString::number(m_log->messages[message].line.value_or(0)));
}

void OpenCommands::startNew() {
    startWith({}, tr("Untitled"));
}

bool OpenCommands::startWith(const Message& message, const QString& title) {
    ++m_reads;
    m_workspace.reading().stop();
    const int choices = m_choices;
    take({.contents = message}, {.title = title});
    return m_choices != choices;
}

void OpenCommands::chooseAndOpen() {
    const QString filter = filterFor(tr("Documents, logs and captures"), messageSuffixes());
    if (const QString path = askFileToOpen(&m_workspace, tr("Open"), filter); !path.isEmpty())
        open(path);
}

void OpenCommands::open(const QString& path) {
    openAndTell(path, {});
}

void OpenCommands::openAndTell(const QString& path, const Problems& notes) {
    read({.opener = fileOpener(path), .path = path, .title = QFileInfo(path).fileName()}, notes);
}

void OpenCommands::openPdus(Wire wire, const QString& title) {
    std::erase_if(wire, [](const WirePdu& pdu) { return pdu.raw.octets.empty(); });
    if (wire.empty())
        return;
    const auto opener = [shared = std::make_shared<const Wire>(std::move(wire))](const auto&...) {
        return Opened{.contents = present(shared)};
    };
    read({.opener = opener, .title = title});
}

void OpenCommands::openLooseParts() {
    if (LoosePartsDialog dialog(&m_workspace); dialog.exec() == QDialog::Accepted)
        openPdus({{.raw = *dialog.pdu()}}, tr("Header and body"));
}

void OpenCommands::read(const OpenedFrom& source, const Problems& notes) {
    inBackground(
        this,
        [source, progress = m_workspace.reading().start(source.title)] {
            return source.opener(source.hints, progress);
        },
        [this, source, notes, request = ++m_reads](Opened opened) {
            if (request != m_reads)
                return;
            m_workspace.reading().stop();
            if (agreesToEmbed(&m_workspace, source.title, opened.outsideFiles)) {
                read({opened.withOutsideFiles, source.path, source.title, source.hints}, notes);
                return;
            }
            append(opened.problems, notes);
            take(std::move(opened), source);
        });
}

void OpenCommands::take(Opened opened, const OpenedFrom& source) {
    const auto* message = std::get_if<Message>(&opened.contents);
    const auto* received = std::get_if<PresentationPtr>(&opened.contents);
    if (!message && !received) {
        m_workspace.notices().tell(std::move(opened.problems));
        return;
    }
    if (!m_files.mayDiscard())
        return;
    if (message)
        m_workspace.composition().load(*message);
    else
        m_workspace.composition().load(*received);
    if (received && !opened.log) {
        // The list of problems has their places.
        for (const Problem& problem : (*received)->problems)
            opened.problems.push_back(Problem(problem).at({}));
        append(opened.problems, otherReadingsOf(**received));
    }
    ++m_choices;
    m_source = source;
    m_message = 0;
    const bool hadList = std::exchange(m_log, std::move(opened.log)) != nullptr;
    m_workspace.messages().setLog(m_log);
    m_workspace.messages().setCurrent(m_message);
    if (hadList != (m_log != nullptr))
        m_workspace.fitTopPanes();
    if (!source.path.isEmpty())
        preferences::addRecentFile(source.path);
    // PDUs are not a document: saving asks for a name, and never writes over them.
    m_files.setFile(message ? source.path : QString(), source.title, opened.fingerprint);
    m_workspace.notices().tell(std::move(opened.problems));
}

void OpenCommands::chooseMessage(std::size_t message) {
    const int request = ++m_choices;
    if (message == m_message)
        return;
    inBackground(
        this, [log = m_log, message, given = hints()] { return openMessage(*log, message, given); },
        [this, message, request](const PresentationPtr& shown) {
            if (request != m_choices)
                return;
            if (m_files.mayDiscard() && request == m_choices) {
                m_message = message;
                m_workspace.composition().load(shown);
                m_files.setFile({}, m_source.title);
                Problems notes = otherReadingsOf(*shown);
                append(notes, hiddenCopiesOf(*m_log, message));
                m_workspace.notices().tell(std::move(notes));
            }
            m_workspace.messages().setCurrent(m_message);
        });
}

/// PDUs as they came are opened anew, so that the editor follows. For any others it is one more hand edit.
void OpenCommands::chooseReading() {
    const PresentationPtr shown = m_workspace.sendable();
    if (!shown)
        return;
    Wire wire = wireOf(*shown);
    ReadingDialog dialog(wire[shown->positionOf(m_workspace.selection().current().part)], m_log != nullptr,
                         &m_workspace);
    if (dialog.exec() != QDialog::Accepted)
        return;
    for (WirePdu& pdu : wire)
        pdu.hints = dialog.hints();
    if (dialog.forWholeLog()) {
        read({m_source.opener, m_source.path, m_source.title, dialog.hints()});
    } else if (shown->plan || shown->beforeHandEdits) {
        m_workspace.composition().editByHand(std::move(wire));
    } else {
        m_workspace.composition().load(present(std::make_shared<const Wire>(std::move(wire))));
        m_workspace.notices().tell({});
    }
}

void OpenCommands::fillRecentMenu(QMenu& menu) {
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

}  // namespace ems::ui
