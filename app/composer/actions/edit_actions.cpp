#include "app/composer/actions/edit_actions.h"

#include "app/composer/actions/object_actions.h"
#include "app/composer/workspace.h"
#include "widgets/common/actions.h"
#include "widgets/panes/editor/find_bar.h"
#include "widgets/panes/editor/message_editor.h"

#include <QMenu>
#include <QToolBar>

namespace ems::ui {

EditActions::EditActions(Workspace& workspace) : QObject(&workspace), m_workspace(workspace) {}

void EditActions::addTo(QMenu& menu, QToolBar& bar) {
    MessageEditor* editor = &m_workspace.editor();
    const auto command = [&](const QString& text, const char* iconName, QKeySequence::StandardKey keys,
                             void (QTextEdit::*run)(), void (QTextEdit::*available)(bool) = nullptr) {
        QAction* action = makeAction(this, text, iconName, keys, [editor, run] { (editor->*run)(); });
        action->setShortcuts(keys);
        action->setEnabled(available == nullptr);
        if (available)
            connect(editor, available, action, &QAction::setEnabled);
        return action;
    };
    const QList<QAction*> history{
        command(tr("&Undo"), "undo", QKeySequence::Undo, &QTextEdit::undo, &QTextEdit::undoAvailable),
        command(tr("&Redo"), "redo", QKeySequence::Redo, &QTextEdit::redo, &QTextEdit::redoAvailable)};
    m_clipboardActions = {
        command(tr("Cu&t"), "", QKeySequence::Cut, &QTextEdit::cut, &QTextEdit::copyAvailable),
        command(tr("&Copy"), "copy", QKeySequence::Copy, &QTextEdit::copy, &QTextEdit::copyAvailable),
        command(tr("&Paste"), "paste", QKeySequence::Paste, &QTextEdit::paste),
        makeAction(this, tr("Paste as P&lain Text"), "", tr("Ctrl+Alt+V"),
                   [editor] { editor->pastePlainText(); }),
        command(tr("Select &All"), "", QKeySequence::SelectAll, &QTextEdit::selectAll)};

    for (const QList<QAction*>& group : {history, m_clipboardActions}) {
        menu.addActions(group);
        menu.addSeparator();
    }
    bar.addActions(history);
    bar.addSeparator();

    auto* findBar = new FindBar(*editor);
    m_workspace.addBelowEditor(findBar);
    findBar->addActionsTo(menu);
    connect(findBar, &FindBar::opened, this, [this] { m_workspace.panes().setShown(PaneId::Editor, true); });
    menu.addSeparator();
}

void EditActions::addContextMenu(ObjectActions& objectActions, QMenu& objectMenu, QAction* cutHere) {
    MessageEditor* editor = &m_workspace.editor();
    editor->setContextMenuPolicy(Qt::CustomContextMenu);
    connect(editor, &QWidget::customContextMenuRequested, this,
            [this, editor, &objectActions, &objectMenu, cutHere](QPoint point) {
                QMenu menu;
                if (objectActions.currentObject()) {
                    menu.addActions(objectMenu.actions());
                    menu.addSeparator();
                }
                menu.addActions(m_clipboardActions);
                menu.addSeparator();
                menu.addAction(cutHere);
                menu.exec(editor->viewport()->mapToGlobal(point));
            });
}

}  // namespace ems::ui
