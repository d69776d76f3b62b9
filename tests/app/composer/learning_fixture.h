#pragma once

#include "app/composer/shared_selection.h"
#include "tests/app/composer/files_fixture.h"
#include "widgets/learn/lessons/lesson_panel.h"

#include <QListWidget>

namespace ems::ui {

class Learning : public ComposerWithFiles {
protected:
    /// The offscreen platform's screen is small, so the window has opened maximised.
    void SetUp() override {
        window.setWindowState(Qt::WindowNoState);
        ComposerWithFiles::SetUp();
    }

    LessonPanel& panel() { return pane<LessonPanel>(); }
    const MessageSelection& selection() { return window.workspace().selection().current(); }

    void startLesson(int index) {
        if (!window.findChild<LessonPanel*>() || !panel().isVisible())
            press(Qt::Key_F12);
        panel().showList();
        panel().findChild<QListWidget*>()->setCurrentRow(index);
        press(Qt::Key_Return);
    }

    void nextStep() { press(Qt::Key_PageDown); }
    std::u16string typed() { return plainText(editor().content()); }
};

}  // namespace ems::ui
