#include "tests/app/composer/composer_fixture.h"

#include <QMenu>
#include <QMenuBar>

namespace ems::ui {
namespace {

using Shortcuts = Composer;

void claim(QMap<QKeySequence, QString>& taken, const QKeySequence& keys, const QString& text) {
    EXPECT_FALSE(taken.contains(keys)) << (text + " and " + taken.value(keys)).toStdString();
    if (!keys.isEmpty())
        taken[keys] = text;
}

TEST_F(Shortcuts, NoTwoActionsShareTheirKeys) {
    QMap<QKeySequence, QString> taken;
    for (const QAction* action : window.findChildren<QAction*>())
        for (const QKeySequence& keys :
             action->shortcutContext() == Qt::WindowShortcut ? action->shortcuts() : QList<QKeySequence>{})
            claim(taken, keys, action->text());
    EXPECT_GT(taken.size(), 40);
}

TEST_F(Shortcuts, NoTwoEntriesOfAMenuShareTheirLetter) {
    QWidgetList menus{window.menuBar()};
    for (QMenu* menu : window.menuBar()->findChildren<QMenu*>())
        menus << menu;
    for (const QWidget* menu : menus) {
        QMap<QKeySequence, QString> taken;
        for (const QAction* action : menu->actions())
            claim(taken, QKeySequence::mnemonic(action->text()), action->text());
    }
}

}  // namespace
}  // namespace ems::ui
