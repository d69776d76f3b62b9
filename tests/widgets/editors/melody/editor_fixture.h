#pragma once

#include "core/media/audio/playback/player.h"
#include "widgets/editors/melody/melody_editor.h"
#include "widgets/editors/melody/melody_text_edit.h"
#include "widgets/editors/melody/piano_roll.h"

#include <QDialogButtonBox>
#include <QPushButton>
#include <QTest>

#include <gmock/gmock.h>

namespace ems::ui {

/// An open melody editor, driven with the mouse and the keyboard.
class MelodyEditorTest : public testing::Test {
protected:
    void open(std::string imelody) {
        const auto cost = [](const Media& media) { return costOf(Object{media}, EncodingOptions{}); };
        editor = std::make_unique<MelodyEditor>(Melody{std::move(imelody)}, cost, player);
        editor->show();
        ASSERT_TRUE(QTest::qWaitForWindowActive(editor.get()));
    }

    template <typename Widget>
    Widget& named(const char* name) const {
        for (Widget* widget : editor->findChildren<Widget*>())
            if (widget->accessibleName() == QLatin1String(name))
                return *widget;
        throw std::invalid_argument(name);
    }

    PianoRoll& roll() const { return named<PianoRoll>("Piano roll"); }
    MelodyTextEdit& text() const { return named<MelodyTextEdit>("iMelody text"); }
    std::string label(const char* name) const { return named<QLabel>(name).text().toStdString(); }
    std::string result() const { return std::get<Melody>(editor->media()).imelody; }

    bool canAccept() const {
        return editor->findChild<QDialogButtonBox*>()->button(QDialogButtonBox::Ok)->isEnabled();
    }

    /// The value of MELODY in the text pane, without its folds.
    std::string notes() const {
        const QString after = text().toPlainText().section(QStringLiteral("MELODY:"), 1);
        return after.section(QStringLiteral("\nEND"), 0, 0).remove(QStringLiteral("\n ")).toStdString();
    }

    static void type(const char* keys) { QTest::keyClicks(QApplication::focusWidget(), QLatin1String(keys)); }

    static void press(Qt::Key key, Qt::KeyboardModifiers modifiers = {}) {
        QTest::keyClick(QApplication::focusWidget(), key, modifiers);
    }

    static void pressIn(QWidget& widget, Qt::Key key) {
        widget.setFocus();
        press(key);
    }

    void click(QPoint point) const { QTest::mouseClick(roll().viewport(), Qt::LeftButton, {}, point); }

    void drag(QPoint from, QPoint to) const {
        QTest::mousePress(roll().viewport(), Qt::LeftButton, {}, from);
        QTest::mouseMove(roll().viewport(), (from + to) / 2);
        QTest::mouseMove(roll().viewport(), to);
        QTest::mouseRelease(roll().viewport(), Qt::LeftButton, {}, to);
    }

    audio::AudioPlayer player;
    std::unique_ptr<MelodyEditor> editor;
};

}  // namespace ems::ui
