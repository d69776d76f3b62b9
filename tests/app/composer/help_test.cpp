#include "tests/app/composer/composer_fixture.h"
#include "widgets/learn/help/help_window.h"
#include "widgets/learn/help/manual_browser.h"

namespace ems::ui {
namespace {

using HelpMenu = Composer;

std::string helpTextOf(QWidget& window) {
    return HelpWindow::of(window).findChild<ManualBrowser*>()->toPlainText().toStdString();
}

TEST_F(HelpMenu, ListsTheKeysOfTheWindow) {
    press(Qt::Key_F1, Qt::ShiftModifier);
    EXPECT_THAT(helpTextOf(window), testing::HasSubstr("Ctrl+B\nBold"));
}

TEST_F(HelpMenu, AnEditorHasItsOwnPageAndKeys) {
    onDialog([](QWidget& editor) {
        for (QAction* action : editor.actions())
            if (action->shortcut() == QKeySequence(Qt::Key_F1))
                action->trigger();
        EXPECT_THAT(helpTextOf(editor), testing::StartsWith("The pixel editor"));
        HelpWindow::of(editor).showKeys();
        EXPECT_THAT(helpTextOf(editor), testing::HasSubstr("P\nPencil"));
        editor.close();
    });
    press(Qt::Key_D, Qt::ControlModifier | Qt::ShiftModifier);
}

}  // namespace
}  // namespace ems::ui
