#include "widgets/learn/help/key_list.h"

#include <QAction>
#include <QCoreApplication>
#include <QMenu>
#include <QMenuBar>
#include <QSet>

namespace ems::ui {

namespace {

QString escapedForMarkdown(const QString& text) {
    QString escaped;
    for (const QChar character : text) {
        if (QStringView(u"\\`*_[]<>|&~#").contains(character))
            escaped += u'\\';
        escaped += character;
    }
    return escaped;
}

/// Without the mnemonic's "&" and the "…" of a dialog.
QString nameOfAction(const QAction& action) {
    return escapedForMarkdown(action.iconText().remove(u'…'));
}

class KeyTables {
public:
    /// Adds a table, unless all the keys of `actions` are already listed.
    void add(const QString& heading, const QList<QAction*>& actions) {
        const QString rows = rowsOf(actions, {});
        if (!rows.isEmpty())
            m_markdown += QStringLiteral("\n## %1\n\n| %2 | %3 |\n|---|---|\n%4")
                              .arg(heading, QCoreApplication::translate("KeyList", "Keys"),
                                   QCoreApplication::translate("KeyList", "Action"), rows);
    }

    const QString& markdown() const { return m_markdown; }

private:
    QString rowsOf(const QList<QAction*>& actions, const QString& prefix) {
        QString rows;
        for (const QAction* action : actions) {
            if (const QMenu* menu = action->menu())
                rows += rowsOf(menu->actions(), prefix + nameOfAction(*action) + QStringLiteral(" › "));
            QStringList keys;
            for (const QKeySequence& shortcut : action->shortcuts())
                keys << escapedForMarkdown(shortcut.toString(QKeySequence::NativeText));
            if (keys.isEmpty() || action->text().isEmpty() || m_listed.contains(action))
                continue;
            m_listed.insert(action);
            rows += QStringLiteral("| %1 | %2 |\n")
                        .arg(keys.join(QStringLiteral(", ")), prefix + nameOfAction(*action));
        }
        return rows;
    }

    QString m_markdown;
    QSet<const QAction*> m_listed;
};

/// Leaves out the actions of the window's dialogs.
QList<QAction*> actionsWithin(const QWidget& window) {
    QList<QAction*> actions = window.actions();
    for (const QWidget* widget : window.findChildren<QWidget*>())
        if (widget->window() == &window)
            actions += widget->actions();
    return actions;
}

}  // namespace

QString keyListOf(const QWidget& window) {
    KeyTables tables;
    if (const auto* bar = window.findChild<QMenuBar*>(QString(), Qt::FindDirectChildrenOnly))
        for (const QAction* title : bar->actions())
            if (const QMenu* menu = title->menu())
                tables.add(nameOfAction(*title), menu->actions());
    tables.add(tables.markdown().isEmpty() ? QCoreApplication::translate("KeyList", "In this window")
                                           : QCoreApplication::translate("KeyList", "Outside the menus"),
               actionsWithin(window));
    return QStringLiteral("# %1\n\n%2\n%3")
        .arg(QCoreApplication::translate("KeyList", "Keys"),
             QCoreApplication::translate("KeyList", "These are the keys of the window from which you opened "
                                                    "the help. Each editor has a list of its own."),
             tables.markdown());
}

}  // namespace ems::ui
