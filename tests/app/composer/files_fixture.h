#pragma once

#include "core/platform/files/files.h"
#include "tests/app/composer/composer_fixture.h"

#include <QFileDialog>
#include <QMenuBar>
#include <QTemporaryDir>

namespace ems::ui {

class ComposerWithFiles : public Composer {
protected:
    QString write(const QString& name, std::string_view text) {
        const QString path = folder.filePath(name);
        EXPECT_TRUE(writeFile(path, asBytes(text)));
        return path;
    }

    void open(const QString& path) {
        window.open(path);
        ASSERT_TRUE(eventually([&] { return window.windowTitle().startsWith(QFileInfo(path).fileName()); }));
    }

    void answer(const QString& button) {
        onDialog([button](QWidget& dialog) { buttonIn(dialog, button)->click(); });
    }

    /// Enters a file name in the next file dialog and accepts it. Returns the path.
    QString answerWithFile(const QString& name) {
        const QString path = folder.filePath(name);
        onDialog([path](QWidget& dialog) {
            dialog.findChild<QLineEdit*>("fileNameEdit")->setText(path);
            static_cast<QDialog&>(dialog).accept();
        });
        return path;
    }

    /// Triggers the menu item with this text.
    void choose(const QString& text) {
        for (const QMenu* menu : window.menuBar()->findChildren<QMenu*>())
            for (QAction* action : menu->actions())
                if (action->text().remove(u'&') == text && action->isEnabled())
                    return action->trigger();
        FAIL() << "no such item: " << text.toStdString();
    }

    /// Parts 1 to 3 of 3 to 1234, with "a", "b" and "c".
    const QStringList abc{"00410004812143000008050003070301C2", "00410104812143000008050003070302C4",
                          "00410204812143000008050003070303C6"};
    QTemporaryDir folder;
};

}  // namespace ems::ui
