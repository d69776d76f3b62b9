#include "app/composer/actions/split_actions.h"

#include "app/composer/workspace.h"
#include "core/analysis/overview/senders_cuts.h"
#include "widgets/common/actions.h"
#include "widgets/panes/editor/message_editor.h"
#include "widgets/panes/segments/overview_panel.h"

#include <QMenu>
#include <QToolBar>

namespace ems::ui {

SplitActions::SplitActions(Workspace& workspace)
    : QObject(&workspace), m_workspace(workspace),
      m_cutHere(makeAction(this, tr("&Cut Here"), "cut", tr("Ctrl+Return"), [this] { cutHere(); })) {}

void SplitActions::addTo(QMenu& menu, QToolBar& bar) {
    QAction* remove = makeAction(this, tr("&Remove All Cuts"), "", {}, [this] { removeCuts(); });
    QAction* keep = makeAction(this, tr("&Keep the Sender’s Cuts"), "cut", {}, [this] { keepSendersCuts(); });
    keep->setToolTip(tr("Put a cut wherever the sender ended a segment, so that an edit does not move it"));
    const auto enable = [this, remove, keep] {
        const MessageSnapshot& snapshot = *m_workspace.document().snapshot();
        remove->setEnabled(!snapshot.cuts.all().empty());
        keep->setEnabled(snapshot.pdus && !snapshot.beforeManualEdits && snapshot.decoded->parts.size() > 1);
    };
    enable();
    connect(&m_workspace.document(), &MessageDocument::snapshotChanged, this, enable);
    menu.addActions({m_cutHere, remove, keep});
    bar.addAction(m_cutHere);
    m_workspace.overview().addButton(keep);
}

/// The cut goes before a selection, and does not replace it.
void SplitActions::cutHere() {
    MessageEditor& editor = m_workspace.editor();
    const std::size_t position = editor.selectedRange().begin;
    editor.select({position, position});
    editor.insert({Object{SegmentCut{}}});
}

void SplitActions::removeCuts() {
    Message message = m_workspace.document().message();
    message.content = withoutCuts(message.content);
    m_workspace.document().changeMessage(message);
}

void SplitActions::keepSendersCuts() {
    MessageDocument& document = m_workspace.document();
    const SnapshotPtr snapshot = document.upToDateSnapshot();
    if (!snapshot->pdus)
        return;
    Message message = withSendersCuts(*snapshot->decoded);
    message.options.profile = document.options().profile;
    document.changeMessage(message);
}

}  // namespace ems::ui
