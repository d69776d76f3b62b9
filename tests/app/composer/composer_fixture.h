#pragma once

#include "app/composer/main_window.h"
#include "app/composer/workspace.h"
#include "widgets/panes/editor/message_editor.h"

#include <QApplication>
#include <QClipboard>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QSettings>
#include <QTest>
#include <QTimer>

#include <gtest/gtest.h>

namespace ems::ui {

/// The real window, driven by keys and clicks.
class Composer : public testing::Test {
protected:
    void SetUp() override {
        window.resize(1280, 720);
        // Inspect shows all views at once.
        window.workspace().panes().setCurrentLayout(Layout::Inspect);
        window.show();
        ASSERT_TRUE(QTest::qWaitForWindowActive(&window));
    }

    /// The next window starts from the presets again.
    void TearDown() override {
        QSettings().remove("layout");
        QSettings().remove("layouts");
    }

    template <typename Widget>
    Widget& pane() {
        return *window.findChild<Widget*>();
    }

    MessageEditor& editor() { return window.workspace().editor(); }
    QLineEdit& address() { return *window.findChild<QLineEdit*>("address"); }
    MessageDocument& messageDocument() { return window.workspace().document(); }
    const DecodedMessage& shownMessage() { return *messageDocument().upToDateSnapshot()->decoded; }

    void press(Qt::Key key, Qt::KeyboardModifiers modifiers = {}) {
        window.activateWindow();
        ASSERT_TRUE(QTest::qWaitForWindowActive(&window));
        QTest::keyClick(window.focusWidget(), key, modifiers);
    }

    void load(const Message& message) {
        MessageDocument& document = messageDocument();
        document.text().setModified(false);
        document.markSaved(document.editedPdus());
        EXPECT_TRUE(document.load(message));
        shownMessage();
    }

    QString counter() {
        shownMessage();
        return window.findChild<QLabel*>("counter")->text();
    }

    QStringList copiedPdus() {
        QGuiApplication::clipboard()->clear();
        press(Qt::Key_C, Qt::ControlModifier | Qt::ShiftModifier);
        return QGuiApplication::clipboard()->text().split(u'\n', Qt::SkipEmptyParts);
    }

    void pastePdus(const QStringList& pdus) {
        QGuiApplication::clipboard()->setText(pdus.join(u'\n'));
        press(Qt::Key_V, Qt::ControlModifier | Qt::ShiftModifier);
        ASSERT_TRUE(eventually([this] { return window.windowTitle().startsWith("Pasted"); }));
        shownMessage();
    }

    static bool eventually(const std::function<bool()>& condition) {
        return QTest::qWaitFor(condition, 30'000);
    }

    /// Acts on the next modal dialog, once it is up.
    void onDialog(std::function<void(QWidget&)> act) {
        auto* timer = new QTimer(&window);
        QObject::connect(timer, &QTimer::timeout, timer, [timer, act = std::move(act)] {
            if (QWidget* dialog = QApplication::activeModalWidget()) {
                timer->stop();
                act(*dialog);
            }
        });
        timer->start(10);
    }

    static QPushButton* buttonIn(const QWidget& parent, const QString& text) {
        const auto buttons = parent.findChildren<QPushButton*>();
        const auto found = std::ranges::find_if(buttons, [&](const QPushButton* each) {
            return each->isVisible() && each->text().remove(u'&') == text;
        });
        return found == buttons.end() ? nullptr : *found;
    }

    MainWindow window;
};

}  // namespace ems::ui
