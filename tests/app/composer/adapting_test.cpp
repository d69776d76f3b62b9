#include "app/composer/shared_selection.h"
#include "tests/app/composer/composer_fixture.h"
#include "tests/core/media/adapt/adapt_helpers.h"
#include "widgets/editors/picture_import/picture_import_dialog.h"
#include "widgets/editors/pixel/pixel_editor.h"
#include "widgets/panes/changes/change_row.h"

#include <QCheckBox>
#include <QComboBox>
#include <QMimeData>
#include <QSpinBox>

namespace ems::ui {
namespace {

class Adapting : public Composer {
protected:
    void chooseTarget(const QString& title) {
        auto& box = *window.findChild<QComboBox*>("target");
        box.setCurrentText(title);
        Q_EMIT box.activated(box.currentIndex());
        shownMessage();
    }

    void setBudget(int segments) {
        press(Qt::Key_B, Qt::ControlModifier | Qt::AltModifier);
        QTest::keyClicks(window.focusWidget(), QString::number(segments) + u'\r');
        shownMessage();
    }

    ChangeRow& row(int index) { return *window.findChildren<ChangeRow*>().at(index); }
    const Adaptation& adaptation() { return *messageDocument().upToDateSnapshot()->adaptation; }

    void trigger(const QString& text) {
        for (QAction* action : window.findChildren<QAction*>())
            if (action->text().remove(u'&') == text)
                return action->trigger();
        FAIL() << text.toStdString();
    }

    /// Runs `change` once the dialog has its first result, and accepts it.
    void onImportDialog(std::function<void(PictureImportDialog&)> change) {
        onDialog([change = std::move(change)](QWidget& widget) {
            auto& dialog = dynamic_cast<PictureImportDialog&>(widget);
            ASSERT_TRUE(eventually([&dialog] { return !dialog.draft().empty(); }));
            change(dialog);
            dialog.accept();
        });
    }
};

TEST_F(Adapting, NoTargetChangesTheMaster) {
    const Message card = test::greetingCard();
    load(card);
    const Content master = messageDocument().message().content;
    for (const char* title : {"Nokia 3310", "Siemens C45", "Sony Ericsson T68i"}) {
        chooseTarget(title);
        EXPECT_FALSE(copiedPdus().empty()) << title;
        EXPECT_EQ(messageDocument().message().content, master) << title;
    }
    setBudget(3);
    EXPECT_TRUE(counter().startsWith("3 of at most 3 segments"));
    QStringList expected;
    for (const Segment& each : planMessage(adaptMessage(test::targeted(card, "t68i", 3)).message).segments)
        expected << QString::fromStdString(toHex(each.pdu));
    EXPECT_EQ(copiedPdus(), expected);
    EXPECT_TRUE(row(0).isVisible());
}

TEST_F(Adapting, AMethodALockAndATouchUpAreStepsOfUndo) {
    load(test::greetingCard());
    chooseTarget("Sony Ericsson T68i");
    auto& methods = *row(0).findChild<QComboBox*>();
    Q_EMIT methods.activated(methods.findText("Four frames"));
    EXPECT_EQ(adaptation().objects[0].method, AdaptMethod::FourFrames);
    messageDocument().undo();
    EXPECT_EQ(adaptation().objects[0].method, AdaptMethod::LineArt);

    const Content signature = adaptation().objects[2].result;
    row(2).findChild<QCheckBox*>()->click();
    setBudget(2);
    EXPECT_EQ(adaptation().objects[2].result, signature);

    onDialog([this](QWidget& dialog) {
        EXPECT_TRUE(
            eventually([&] { return dialog.findChild<QLabel*>("room")->text().contains("of 2 segments"); }));
        trigger("Invert");
        dynamic_cast<PixelEditor&>(dialog).accept();
    });
    buttonIn(row(2), "Touch Up…")->click();
    EXPECT_NE(adaptation().objects[2].result, signature);
    EXPECT_TRUE(mediaIf<Drawing>(messageDocument().message().content.back()));
}

TEST_F(Adapting, TheSelectionFollowsALinkThatBecameText) {
    load({.content = {Object{Link(u"map", u"http://a.example")}, TextRun{u"!", {}}}});
    chooseTarget("Plain text");
    editor().select({1, 2});
    EXPECT_EQ(window.workspace().selection().current().content, (ContentRange{20, 21}));
}

TEST_F(Adapting, PastedStylesReachTheMasterWhateverTheTarget) {
    chooseTarget("Plain text");
    auto* clipboard = new QMimeData;
    clipboard->setHtml(QStringLiteral("<b>Hi</b>"));
    QGuiApplication::clipboard()->setMimeData(clipboard);
    editor().paste();
    ASSERT_TRUE(eventually([this] { return !editor().content().empty(); }));
    EXPECT_EQ(editor().content(), Content{test::text(u"Hi", test::kBold)});
    EXPECT_EQ(shownMessage().message.content, Content{test::text(u"Hi")});
}

TEST_F(Adapting, TooSmallABudgetCanBeRaised) {
    load({.content = {TextRun{std::u16string(400, u'a'), {}}}});
    setBudget(2);
    EXPECT_EQ(counter(), "Cannot be sent");
    ASSERT_TRUE(eventually([this] { return buttonIn(window, "Raise the budget") != nullptr; }));
    buttonIn(window, "Raise the budget")->click();
    EXPECT_TRUE(eventually([this] { return window.findChild<QSpinBox*>("budget")->value() == 3; }));
}

TEST_F(Adapting, ThePanesGetTheFinalPictureWithoutBeingAsked) {
    Problems notes;
    const Message master{
        .options = {.adapt = true, .budget = 3},
        .content = {Object{imaging::convert(imaging::sourceFrom(test::photoOf(80)), {}, notes).value()}}};
    ASSERT_TRUE(messageDocument().load(master));
    ASSERT_TRUE(eventually([this] {
        const auto& shown = messageDocument().snapshot()->adaptation;
        return shown && shown->isFinal;
    }));
    EXPECT_EQ(*messageDocument().snapshot()->sourceMessage, adaptMessage(master).message);
}

TEST_F(Adapting, ResizingAgainStartsFromTheOriginal) {
    Problems notes;
    const Media whole = imaging::convert(imaging::sourceFrom(test::photoOf(32)), {}, notes).value();
    load({.content = {Object{whole}}});
    const auto resizeTo = [this](int width) {
        const std::size_t revision = messageDocument().revision();
        editor().select({0, 1});
        onImportDialog([width](PictureImportDialog& dialog) {
            for (QSpinBox* box : dialog.findChildren<QSpinBox*>())
                if (box->accessibleName() == u"Width")
                    box->setValue(width);
        });
        trigger("Crop, Resize or Reduce…");
        EXPECT_TRUE(eventually([&] { return messageDocument().revision() != revision; }));
        return std::get<Object>(messageDocument().message().content.at(0));
    };
    EXPECT_EQ(framesOf(resizeTo(8).media).front().width(), 8);
    EXPECT_EQ(resizeTo(32).media, whole);
    trigger("Remove All from the Document");
    EXPECT_EQ(messageDocument().message().content, Content{Object{whole}});
}

}  // namespace
}  // namespace ems::ui
