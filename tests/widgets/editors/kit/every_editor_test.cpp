#include "core/content/midi/smf.h"
#include "widgets/editors/card/card_editor.h"
#include "widgets/editors/drawing/drawing_editor.h"
#include "widgets/editors/glyph/glyph_pad.h"
#include "widgets/editors/melody/melody_editor.h"
#include "widgets/editors/midi/midi_panel.h"
#include "widgets/editors/picture_import/picture_import_dialog.h"
#include "widgets/editors/pixel/pixel_editor.h"

#include <QClipboard>
#include <QLineEdit>
#include <QMessageBox>
#include <QMimeData>
#include <QPlainTextEdit>
#include <QTest>
#include <QToolButton>

#include <gmock/gmock.h>

namespace ems::ui {
namespace {

Result<ObjectCost> costAlone(const Media& media) {
    return costOf({media}, {});
}

Midi twoChannels() {
    midi::Song song{96, {}};
    song.end = 96;
    for (const int velocity : {90, 0})
        for (const int channel : {0, 1})
            song.events.push_back(
                {velocity > 0 ? 0 : song.end,
                 midi::ChannelMessage{midi::ChannelMessage::Kind::NoteOn, channel, 60, velocity}});
    return {midi::writeSmf(song)};
}

struct EditorCase {
    const char* name;
    EditorDialog* (*make)(audio::AudioPlayer& player);
    QKeyCombination editKey;  ///< Makes one edit in the control that has the focus at the start.
};

void PrintTo(const EditorCase& editor, std::ostream* out) {
    *out << editor.name;
}

const std::array kEditorCases{
    EditorCase{"Card",
               [](audio::AudioPlayer&) -> EditorDialog* { return new CardEditor(newContact(), costAlone); },
               Qt::Key_A},
    EditorCase{"Drawing",
               [](audio::AudioPlayer&) -> EditorDialog* { return new DrawingEditor(Drawing{}, costAlone); },
               Qt::Key_Space},
    EditorCase{"Glyph", [](audio::AudioPlayer&) -> EditorDialog* { return new GlyphPad({}, costAlone); },
               Qt::Key_Space},
    EditorCase{"Melody",
               [](audio::AudioPlayer& player) -> EditorDialog* {
                   return new MelodyEditor({"MELODY:c2"}, costAlone, player);
               },
               Qt::Key_R},
    EditorCase{"Midi",
               [](audio::AudioPlayer& player) -> EditorDialog* {
                   return new MidiPanel(twoChannels(), costAlone, player);
               },
               Qt::Key_Space},
    EditorCase{"PictureImport",
               [](audio::AudioPlayer&) -> EditorDialog* {
                   return new PictureImportDialog(imaging::sourceFrom(Picture{{40, 30, Depth::Mono}}), {},
                                                  costAlone);
               },
               Qt::SHIFT | Qt::Key_Left},
    EditorCase{"Pixel",
               [](audio::AudioPlayer&) -> EditorDialog* {
                   return new PixelEditor(Picture{{8, 8, Depth::Mono}}, costAlone);
               },
               Qt::Key_Space}};

class EveryEditor : public testing::TestWithParam<EditorCase> {
protected:
    void SetUp() override {
        editor.reset(GetParam().make(player));
        // Each editor reports a draft once its first result is there, unless it had that at once.
        bool reported = false;
        const auto watch =
            QObject::connect(editor.get(), &ObjectDialog::draftChanged, [&] { reported = true; });
        editor->show();
        activate();
        ASSERT_TRUE(eventually([&] { return reported || cost().contains(u"segment"); }));
        QObject::disconnect(watch);
    }

    static bool eventually(const std::function<bool()>& holds) { return QTest::qWaitFor(holds, 60'000); }

    void activate() const {
        editor->activateWindow();
        ASSERT_TRUE(QTest::qWaitForWindowActive(editor.get()));
    }

    void press(QKeyCombination key) const {
        QTest::keyClick(editor->focusWidget(), key.key(), key.keyboardModifiers());
    }

    QString cost() const { return editor->findChild<CostLabel*>()->text(); }

    /// Closes the window, and returns the question if there was one.
    QString closeAndAnswer(QMessageBox::StandardButton answer) const {
        QString question;
        const QObject scope;
        QTimer::singleShot(0, &scope, [&] {
            if (auto* box = qobject_cast<QMessageBox*>(QApplication::activeModalWidget())) {
                question = box->text();
                box->button(answer)->click();
            }
        });
        editor->close();
        return question;
    }

    audio::AudioPlayer player;
    std::unique_ptr<EditorDialog> editor;
};

TEST_P(EveryEditor, UndoesAndRedoesWithTheSameKeysInEveryControl) {
    const Media before = editor->media();
    press(GetParam().editKey);
    ASSERT_EQ(editor->history().count(), 1);
    EXPECT_NE(editor->history().undoText(), QString());
    ASSERT_TRUE(eventually([&] { return editor->media() != before; }));
    for (QWidget* control : editor->findChildren<QWidget*>()) {
        const bool hasOwnUndo = qobject_cast<QLineEdit*>(control) || qobject_cast<QPlainTextEdit*>(control);
        if (control != editor->focusWidget() && !(hasOwnUndo && control->isVisible() && control->isEnabled()))
            continue;
        control->setFocus();
        for (const QKeyCombination redo : {Qt::CTRL | Qt::Key_Y, Qt::CTRL | Qt::SHIFT | Qt::Key_Z}) {
            press(Qt::CTRL | Qt::Key_Z);
            EXPECT_FALSE(editor->isWindowModified());
            press(redo);
            EXPECT_TRUE(editor->isWindowModified());
        }
    }
    press(Qt::CTRL | Qt::Key_Z);
    EXPECT_TRUE(eventually([&] { return editor->media() == before; }));
}

TEST_P(EveryEditor, TheUndoButtonNamesItsStep) {
    press(GetParam().editKey);
    const QString expected = QStringLiteral("Undo %1 (Ctrl+Z)").arg(editor->history().undoText());
    EXPECT_EQ(std::ranges::count(editor->findChildren<QToolButton*>(), expected, &QWidget::toolTip), 1);
}

TEST_P(EveryEditor, NoControlCoversAnother) {
    QApplication::sendPostedEvents(nullptr, QEvent::LayoutRequest);
    const auto parts = editor->findChildren<QWidget*>(Qt::FindDirectChildrenOnly);
    for (const QWidget* one : parts)
        for (const QWidget* other : parts)
            EXPECT_FALSE(one != other && one->isVisible() && other->isVisible() &&
                         one->geometry().intersects(other->geometry()))
                << one->metaObject()->className() << " and " << other->metaObject()->className();
}

TEST_P(EveryEditor, AsksBeforeDiscardingEdits) {
    press(GetParam().editKey);
    EXPECT_EQ(closeAndAnswer(QMessageBox::Cancel), u"Discard your changes?");
    EXPECT_TRUE(editor->isVisible());
    EXPECT_EQ(closeAndAnswer(QMessageBox::Discard), u"Discard your changes?");
    EXPECT_FALSE(editor->isVisible());
    EXPECT_EQ(editor->result(), QDialog::Rejected);
}

TEST_P(EveryEditor, DoesNotAskWhenTheEditsAreUndone) {
    press(GetParam().editKey);
    press(Qt::CTRL | Qt::Key_Z);
    EXPECT_EQ(closeAndAnswer(QMessageBox::Cancel), QString());
    EXPECT_FALSE(editor->isVisible());
}

TEST_P(EveryEditor, AcceptsTheLastEditAndShowsItsCost) {
    const Media before = editor->media();
    press(GetParam().editKey);
    editor->accept();
    ASSERT_TRUE(eventually([&] { return editor->result() == QDialog::Accepted; }));
    EXPECT_NE(editor->media(), before);
    const QString expected = QStringLiteral("%1 octets · %2 segment")
                                 .arg(costAlone(editor->media())->octets)
                                 .arg(costAlone(editor->media())->segments);
    EXPECT_TRUE(eventually([&] { return cost().startsWith(expected); })) << cost().toStdString();
}

TEST_P(EveryEditor, PastingNothingAnywhereIsNoEdit) {
    QApplication::clipboard()->setMimeData(new QMimeData);
    press(Qt::CTRL | Qt::Key_V);
    for (QPlainTextEdit* field : editor->findChildren<QPlainTextEdit*>())
        QTest::keySequence(field, QKeySequence::Paste);
    EXPECT_EQ(editor->history().count(), 0);
}

INSTANTIATE_TEST_SUITE_P(Kit, EveryEditor, testing::ValuesIn(kEditorCases),
                         testing::PrintToStringParamName());

}  // namespace
}  // namespace ems::ui
