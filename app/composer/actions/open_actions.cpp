#include "app/composer/actions/open_actions.h"

#include "app/composer/actions/file_actions.h"
#include "app/composer/file_dialogs.h"
#include "app/composer/preferences.h"
#include "app/composer/shared_selection.h"
#include "app/composer/workspace.h"
#include "core/platform/jobs/background.h"
#include "widgets/common/actions.h"
#include "widgets/panes/logs/header_and_body_dialog.h"
#include "widgets/panes/logs/message_list.h"
#include "widgets/panes/logs/read_as_dialog.h"
#include "widgets/panes/logs/read_progress_bar.h"
#include "widgets/panes/problems/notice_bar.h"

#include <QClipboard>
#include <QFileInfo>
#include <QGuiApplication>
#include <QMenu>
#include <QToolBar>

namespace ems::ui {

OpenActions::OpenActions(Workspace& workspace, FileActions& fileActions)
    : QObject(&workspace), m_workspace(workspace), m_fileActions(fileActions) {
    connect(&workspace.messages(), &MessageList::messageSelected, this, &OpenActions::chooseMessage);
}

void OpenActions::addTo(QMenu& fileMenu, QToolBar& bar) {
    const QList<QAction*> first{
        makeAction(this, tr("&New"), "new", QKeySequence::New, [this] { startNew(); }),
        makeAction(this, tr("&Open…"), "open", QKeySequence::Open, [this] { chooseAndOpen(); })};
    bar.addActions(first);
    fileMenu.addActions(first);
    QMenu* recent = fileMenu.addMenu(tr("Open &Recent"));
    connect(recent, &QMenu::aboutToShow, this, [this, recent] { fillRecentMenu(*recent); });
    fileMenu.addAction(
        makeAction(this, tr("Open &Header and Body…"), "", {}, [this] { openHeaderAndBody(); }));
    fileMenu.addSeparator();
}

void OpenActions::addToEditMenu(QMenu& menu) {
    menu.addAction(makeAction(this, tr("Open PDUs from Clip&board"), "", tr("Ctrl+Shift+V"), [this] {
        loadInBackground(
            {.loader = textLoader(QGuiApplication::clipboard()->text()), .title = tr("Pasted PDUs")});
    }));
    MessageList* list = &m_workspace.messages();
    QAction* find =
        makeAction(this, tr("&Find Message"), "", QKeySequence::Find, [list] { list->focusSearch(); });
    find->setEnabled(false);
    connect(list, &MessageList::selectionChanged, find,
            [list, find] { find->setEnabled(!list->isHidden()); });
    menu.addAction(find);
}

void OpenActions::addToExperimentMenu(QMenu& menu) {
    menu.addAction(makeAction(this, tr("Read A&s…"), "", {}, [this] { chooseDecodeOptions(); }));
    menu.addSeparator();
}

QString OpenActions::name() const {
    return m_log ? nameOf(m_messageIndex) : m_fileActions.title();
}

QString OpenActions::nameOf(std::size_t message) const {
    return tr("%1, at %2").arg(m_source.title, QString::number(m_log->summaryOf(message).line.value_or(0)));
}

void OpenActions::startNew() {
    startWith({}, tr("Untitled"));
}

bool OpenActions::startWith(const Message& message, const QString& title) {
    ++m_loadRequestId;
    m_workspace.readProgressBar().stop();
    const int previousRequestId = m_selectRequestId;
    showLoaded({.contents = message}, {.title = title});
    return m_selectRequestId != previousRequestId;
}

void OpenActions::chooseAndOpen() {
    const QString filter = filterFor(tr("Documents, logs and captures"), messageSuffixes());
    if (const QString path = askFileToOpen(&m_workspace, tr("Open"), filter); !path.isEmpty())
        open(path);
}

void OpenActions::open(const QString& path) {
    openWithNotes(path, {});
}

void OpenActions::openWithNotes(const QString& path, const Problems& notes) {
    loadInBackground({.loader = fileLoader(path), .path = path, .title = QFileInfo(path).fileName()}, notes);
}

void OpenActions::openPdus(PduSequence pdus, const QString& title) {
    std::erase_if(pdus, [](const EditablePdu& pdu) { return pdu.raw.octets.empty(); });
    if (pdus.empty())
        return;
    const auto loader = [shared = std::make_shared<const PduSequence>(std::move(pdus))](const auto&...) {
        return LoadResult{.contents = makeSnapshot(shared)};
    };
    loadInBackground({.loader = loader, .title = title});
}

void OpenActions::openHeaderAndBody() {
    if (HeaderAndBodyDialog dialog(&m_workspace); dialog.exec() == QDialog::Accepted)
        openPdus({{.raw = *dialog.pdu()}}, tr("Header and body"));
}

void OpenActions::loadInBackground(const LoadSource& source, const Problems& notes) {
    runInBackground(
        this,
        [source, progress = m_workspace.readProgressBar().start(source.title)] {
            return source.loader(source.decodeOptions, progress);
        },
        [this, source, notes, request = ++m_loadRequestId](LoadResult loaded) {
            if (request != m_loadRequestId)
                return;
            m_workspace.readProgressBar().stop();
            if (confirmEmbedding(&m_workspace, source.title, loaded.outsideFiles)) {
                loadInBackground({loaded.withOutsideFiles, source.path, source.title, source.decodeOptions},
                                 notes);
                return;
            }
            append(loaded.problems, notes);
            showLoaded(std::move(loaded), source);
        });
}

void OpenActions::showLoaded(LoadResult loaded, const LoadSource& source) {
    const auto* message = std::get_if<Message>(&loaded.contents);
    const auto* loadedSnapshot = std::get_if<SnapshotPtr>(&loaded.contents);
    if (!message && !loadedSnapshot) {
        m_workspace.notices().showProblems(std::move(loaded.problems));
        return;
    }
    if (!m_fileActions.maybeSave())
        return;
    if (message)
        m_workspace.document().load(*message);
    else
        m_workspace.document().load(*loadedSnapshot);
    if (loadedSnapshot && !loaded.log) {
        // The notice omits their locations, which the problem list shows.
        for (const Problem& problem : (*loadedSnapshot)->problems)
            loaded.problems.push_back(Problem(problem).at({}));
        append(loaded.problems, ambiguousDecodingNote(**loadedSnapshot));
    }
    ++m_selectRequestId;
    m_source = source;
    m_messageIndex = 0;
    const bool hadList = std::exchange(m_log, std::move(loaded.log)) != nullptr;
    m_workspace.messages().setLog(m_log);
    m_workspace.messages().setCurrent(m_messageIndex);
    if (hadList != (m_log != nullptr))
        m_workspace.fitTopPanes();
    if (!source.path.isEmpty())
        preferences::addRecentFile(source.path);
    // PDUs are not a document: saving asks for a name, and never writes over them.
    m_fileActions.setFile(message ? source.path : QString(), source.title, loaded.fingerprint);
    m_workspace.notices().showProblems(std::move(loaded.problems));
}

void OpenActions::chooseMessage(std::size_t message) {
    const int request = ++m_selectRequestId;
    if (message == m_messageIndex)
        return;
    runInBackground(
        this,
        [log = m_log, message, logOptions = decodeOptions()] {
            return openMessage(*log, message, logOptions);
        },
        [this, message, request](const SnapshotPtr& snapshot) {
            if (request != m_selectRequestId)
                return;
            if (m_fileActions.maybeSave() && request == m_selectRequestId) {
                m_messageIndex = message;
                m_workspace.document().load(snapshot);
                m_fileActions.setFile({}, m_source.title);
                Problems notes = ambiguousDecodingNote(*snapshot);
                append(notes, m_log->notesOn(message));
                m_workspace.notices().showProblems(std::move(notes));
            }
            m_workspace.messages().setCurrent(m_messageIndex);
        });
}

/// Unedited opened PDUs are reloaded, so that the editor is updated too. For any other PDUs the change counts
/// as a manual edit.
void OpenActions::chooseDecodeOptions() {
    const SnapshotPtr snapshot = m_workspace.sendableSnapshot();
    if (!snapshot)
        return;
    PduSequence pdus = toPduSequence(*snapshot);
    ReadAsDialog dialog(pdus[snapshot->positionOf(m_workspace.selection().current().part)], m_log != nullptr,
                        &m_workspace);
    if (dialog.exec() != QDialog::Accepted)
        return;
    for (EditablePdu& pdu : pdus)
        pdu.decodeOptions = dialog.decodeOptions();
    if (dialog.forWholeLog()) {
        loadInBackground({m_source.loader, m_source.path, m_source.title, dialog.decodeOptions()});
    } else if (snapshot->plan || snapshot->beforeManualEdits) {
        m_workspace.document().applyManualEdit(std::move(pdus));
    } else {
        m_workspace.document().load(makeSnapshot(std::make_shared<const PduSequence>(std::move(pdus))));
        m_workspace.notices().showProblems({});
    }
}

void OpenActions::fillRecentMenu(QMenu& menu) {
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
