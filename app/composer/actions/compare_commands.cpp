#include "app/composer/actions/compare_commands.h"

#include "app/composer/actions/open_commands.h"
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

Result<NamedMessage> onlyMessageOf(Opened opened, const QString& name) {
    if (opened.log && opened.log->messages.size() > 1)
        return fail(kSeveralToCompare(opened.log->messages.size(), name.toStdString()));
    if (auto* message = std::get_if<Message>(&opened.contents)) {
        const PresentationPtr planned = present(std::move(*message));
        opened.problems = planned->problems;
        opened.contents = planned;
    }
    if (const auto* shown = std::get_if<PresentationPtr>(&opened.contents); shown && !(*shown)->order.empty())
        return NamedMessage{name, *shown};
    const auto worst = std::ranges::max_element(opened.problems, {}, &Problem::severity);
    return fail(
        kNothingToCompare(name.toStdString(), worst == opened.problems.end() ? Phrase{} : worst->cause));
}

}  // namespace

CompareCommands::CompareCommands(Workspace& workspace, const OpenCommands& opening)
    : QObject(&workspace), m_workspace(workspace), m_opening(opening) {}

void CompareCommands::addTo(QMenu& menu) {
    QAction* kept = makeAction(this, tr("The &Kept Message"), "", Qt::Key_F9,
                               [this] { compareWith([other = *m_kept] { return other; }); });
    QAction* before = makeAction(this, tr("The PDUs before the &Hand Edits"), "", {}, [this] {
        if (const PresentationPtr origin = m_workspace.composition().currentPresentation()->beforeHandEdits)
            compareWith([other = NamedMessage{tr("Before the hand edits"), origin}] { return other; });
    });
    QAction* file = makeAction(this, tr("A &File…"), "", {}, [this] {
        const QString filter = filterFor(tr("Documents, logs and captures"), messageSuffixes());
        if (const QString path = askFileToOpen(&m_workspace, tr("Compare With"), filter); !path.isEmpty())
            compareWithOpened(fileOpener(path), QFileInfo(path).fileName());
    });
    QAction* clipboard = makeAction(this, tr("The PDUs on the &Clipboard"), "", {}, [this] {
        compareWithOpened(textOpener(QGuiApplication::clipboard()->text()), tr("Clipboard"));
    });
    QAction* selected = makeAction(this, tr("Compare the T&wo Selected Messages"), "", tr("Ctrl+F9"),
                                   [this] { compareSelected(); });
    menu.addAction(makeAction(this, tr("&Keep for Comparing"), "", tr("Shift+F9"), [this, kept] {
        keep();
        kept->setEnabled(m_kept.has_value());
    }));
    QMenu* others = menu.addMenu(icon(QStringLiteral("compare")), tr("&Compare With"));
    others->addActions({kept, before, file, clipboard});
    menu.addAction(selected);

    MessageList* list = &m_workspace.messages();
    list->addAction(selected);
    list->setContextMenuPolicy(Qt::ActionsContextMenu);
    kept->setEnabled(false);
    selected->setEnabled(false);
    connect(list, &MessageList::selectionChanged, selected,
            [list, selected] { selected->setEnabled(list->selectedPair().has_value()); });
    connect(others, &QMenu::aboutToShow, before, [this, before] {
        before->setEnabled(m_workspace.composition().presentation()->beforeHandEdits != nullptr);
    });
}

std::optional<NamedMessage> CompareCommands::current() {
    const PresentationPtr shown = m_workspace.sendable();
    if (!shown)
        return std::nullopt;
    return NamedMessage{shown->beforeHandEdits ? tr("%1, hand-made").arg(m_opening.name()) : m_opening.name(),
                        shown};
}

void CompareCommands::keep() {
    if (const auto message = current()) {
        m_kept = {tr("%1 (kept)").arg(message->name), message->shown};
        Q_EMIT m_workspace.told(tr("Kept. Change the message or open another, and compare with F9."));
    }
}

void CompareCommands::compareWith(const Fetch& other) {
    if (const auto message = current())
        show(other, [message] { return *message; });
}

void CompareCommands::compareWithOpened(const Opener& opener, const QString& name) {
    inBackground(
        this, [opener] { return opener({}, {}); },
        [this, name](Opened opened) {
            if (agreesToEmbed(&m_workspace, name, opened.outsideFiles))
                compareWithOpened(opened.withOutsideFiles, name);
            else
                compareWith([other = std::move(opened), name] { return onlyMessageOf(other, name); });
        });
}

void CompareCommands::compareSelected() {
    const auto fetch = [this](std::size_t message) -> Fetch {
        return [log = m_opening.log(), hints = m_opening.hints(), name = m_opening.nameOf(message), message] {
            return NamedMessage{name, openMessage(*log, message, hints)};
        };
    };
    if (const auto pair = m_workspace.messages().selectedPair())
        show(fetch(pair->front()), fetch(pair->back()));
}

void CompareCommands::show(const Fetch& first, const Fetch& second) {
    const auto work = [first, second]() -> Result<ComparedMessages> {
        auto one = first();
        auto other = second();
        if (!one || !other)
            return fail(one ? other.error() : one.error());
        return compareMessages(std::move(*one), std::move(*other));
    };
    inBackground(this, work, [this](Result<ComparedMessages> compared) {
        if (!compared) {
            m_workspace.notices().tell({compared.error()});
            return;
        }
        auto* dialog = new CompareDialog(std::move(*compared), &m_workspace);
        dialog->setAttribute(Qt::WA_DeleteOnClose);
        dialog->show();
    });
}

}  // namespace ems::ui
