#include "app/composer/actions/compare_actions.h"

#include "app/composer/file_dialogs.h"
#include "app/composer/workspace.h"
#include "core/platform/jobs/background.h"
#include "widgets/common/actions.h"
#include "widgets/panes/logs/message_list.h"
#include "widgets/panes/problems/notice_bar.h"

#include <QClipboard>
#include <QFileInfo>
#include <QGuiApplication>
#include <QMenu>

namespace ems::ui {

namespace {

constexpr ProblemKind kNothingToCompare{"nothing-to-compare", Severity::Error, "",
                                        say("Problem", "There is nothing to compare in “%1”: %2")};
constexpr ProblemKind kSeveralToCompare{
    "several-to-compare", Severity::Error, "",
    sayN("Problem",
         "“%1” holds %n message(s). Keep this message for comparing, then open that and pick one.")};

Result<NamedMessage> singleMessageFrom(LoadResult loaded, const QString& name) {
    if (loaded.log && loaded.log->messageCount() > 1)
        return fail(kSeveralToCompare(loaded.log->messageCount(), name.toStdString()));
    if (auto* message = std::get_if<Message>(&loaded.contents)) {
        const SnapshotPtr planned = makeSnapshot(std::move(*message));
        loaded.problems = planned->problems;
        loaded.contents = planned;
    }
    if (const auto* snapshot = std::get_if<SnapshotPtr>(&loaded.contents);
        snapshot && !(*snapshot)->arrivalOrder.empty())
        return NamedMessage{name, *snapshot};
    const auto worst = std::ranges::max_element(loaded.problems, {}, &Problem::severity);
    return fail(
        kNothingToCompare(name.toStdString(), worst == loaded.problems.end() ? Phrase{} : worst->cause));
}

}  // namespace

CompareActions::CompareActions(Workspace& workspace) : QObject(&workspace), m_workspace(workspace) {}

void CompareActions::addTo(QMenu& menu) {
    QAction* keptAction = makeAction(this, tr("The &Kept Message"), "", Qt::Key_F9,
                                     [this] { compareWith([other = *m_keptMessage] { return other; }); });
    QAction* beforeEditsAction = makeAction(this, tr("The PDUs before the &Hand Edits"), "", {}, [this] {
        if (const SnapshotPtr origin = m_workspace.document().upToDateSnapshot()->beforeManualEdits)
            compareWith([other = NamedMessage{tr("Before the hand edits"), origin}] { return other; });
    });
    QAction* file = makeAction(this, tr("A &File…"), "", {}, [this] {
        const QString filter = filterFor(tr("Documents, logs and captures"), messageSuffixes());
        if (const QString path = askFileToOpen(&m_workspace, tr("Compare With"), filter); !path.isEmpty())
            compareWithLoaded(fileLoader(path), QFileInfo(path).fileName());
    });
    QAction* clipboard = makeAction(this, tr("The PDUs on the &Clipboard"), "", {}, [this] {
        compareWithLoaded(textLoader(QGuiApplication::clipboard()->text()), tr("Clipboard"));
    });
    QAction* selected = makeAction(this, tr("Compare the T&wo Selected Messages"), "", tr("Ctrl+F9"),
                                   [this] { compareSelected(); });
    menu.addAction(makeAction(this, tr("&Keep for Comparing"), "", tr("Shift+F9"), [this, keptAction] {
        keepForComparison();
        keptAction->setEnabled(m_keptMessage.has_value());
    }));
    QMenu* compareMenu = menu.addMenu(icon(QStringLiteral("compare")), tr("&Compare With"));
    compareMenu->addActions({keptAction, beforeEditsAction, file, clipboard});
    menu.addAction(selected);

    MessageList* list = &m_workspace.messages();
    list->addAction(selected);
    list->setContextMenuPolicy(Qt::ActionsContextMenu);
    keptAction->setEnabled(false);
    selected->setEnabled(false);
    connect(list, &MessageList::selectionChanged, selected,
            [list, selected] { selected->setEnabled(list->selectedPair().has_value()); });
    connect(compareMenu, &QMenu::aboutToShow, beforeEditsAction, [this, beforeEditsAction] {
        beforeEditsAction->setEnabled(m_workspace.document().snapshot()->beforeManualEdits != nullptr);
    });
}

QString CompareActions::nameInLog(std::size_t message) const {
    const MessageDocument& document = m_workspace.document();
    return tr("%1, at %2")
        .arg(document.source().title, QString::number(document.log()->summaryOf(message).line.value_or(0)));
}

std::optional<NamedMessage> CompareActions::currentMessage() {
    const SnapshotPtr snapshot = m_workspace.sendableSnapshot();
    if (!snapshot)
        return std::nullopt;
    const MessageDocument& document = m_workspace.document();
    const bool inLog = document.log() && document.indexInLog() != MessageDocument::kNotInLog;
    const QString name = inLog ? nameInLog(document.indexInLog()) : document.title();
    return NamedMessage{snapshot->beforeManualEdits ? tr("%1, hand-made").arg(name) : name, snapshot};
}

void CompareActions::keepForComparison() {
    if (const auto message = currentMessage()) {
        m_keptMessage = {tr("%1 (kept)").arg(message->name), message->snapshot};
        Q_EMIT m_workspace.statusMessage(
            tr("Kept. Change the message or open another, and compare with F9."));
    }
}

void CompareActions::compareWith(const MessageProvider& other) {
    if (const auto message = currentMessage())
        show(other, [message] { return *message; });
}

void CompareActions::compareWithLoaded(const Loader& loader, const QString& name) {
    runInBackground(
        this, [loader] { return loader({}, {}); },
        [this, name](LoadResult loaded) {
            if (confirmEmbedding(&m_workspace, name, loaded.outsideFiles))
                compareWithLoaded(loaded.withOutsideFiles, name);
            else
                compareWith([other = std::move(loaded), name] { return singleMessageFrom(other, name); });
        });
}

void CompareActions::compareSelected() {
    const auto makeProvider = [this](std::size_t message) -> MessageProvider {
        return
            [log = m_workspace.document().log(),
             decodeOptions = m_workspace.document().source().options.decodeOptions, name = nameInLog(message),
             message] { return NamedMessage{name, openMessage(*log, message, decodeOptions)}; };
    };
    if (const auto pair = m_workspace.messages().selectedPair())
        show(makeProvider(pair->front()), makeProvider(pair->back()));
}

void CompareActions::show(const MessageProvider& first, const MessageProvider& second) {
    const auto work = [first, second]() -> Result<ComparedMessages> {
        auto one = first();
        auto other = second();
        if (!one || !other)
            return fail(one ? other.error() : one.error());
        return compareMessages(std::move(*one), std::move(*other));
    };
    runInBackground(this, work, [this](Result<ComparedMessages> compared) {
        if (!compared) {
            m_workspace.notices().showProblems({compared.error()});
            return;
        }
        auto* dialog = new CompareDialog(std::move(*compared), &m_workspace);
        dialog->setAttribute(Qt::WA_DeleteOnClose);
        dialog->show();
    });
}

}  // namespace ems::ui
