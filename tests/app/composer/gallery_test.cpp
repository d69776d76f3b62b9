#include "app/composer/actions/file_actions.h"
#include "tests/app/composer/files_fixture.h"
#include "widgets/learn/gallery/gallery_dialog.h"
#include "widgets/learn/gallery/gallery_hint.h"

#include <QFile>
#include <QListWidget>
#include <QTabBar>

namespace ems::ui {
namespace {

class Gallery : public ComposerWithFiles {
protected:
    /// By keyboard alone. `then` answers the question that follows.
    void takeSecondExample(const QString& then = {}) {
        onDialog([this, then](QWidget& dialog) {
            QTest::keyClick(dialog.focusWidget(), Qt::Key_Right);
            QTest::keyClick(dialog.focusWidget(), Qt::Key_Return);
            if (!then.isEmpty())
                onDialog([this, then](QWidget& question) {
                    buttonIn(question, then)->click();
                    asked = true;
                });
        });
        press(Qt::Key_G, Qt::ControlModifier);
    }

    bool showsTheExample() { return window.windowTitle().startsWith("Copy of Every style"); }

    bool asked = false;
};

TEST_F(Gallery, OpensACopyThatIsSavedUnderANewName) {
    const std::string_view own = R"({"content": []})";
    const QString ownPath = write("own.ems.json", own);
    open(ownPath);
    takeSecondExample();
    ASSERT_TRUE(eventually([this] { return showsTheExample(); }));
    EXPECT_TRUE(editor().toPlainText().startsWith("Large normal small"));
    EXPECT_FALSE(window.isWindowModified());

    const QString copy = answerWithFile("copy.ems.json");
    press(Qt::Key_S, Qt::ControlModifier);
    EXPECT_TRUE(eventually([&] { return QFile::exists(copy); }));
    EXPECT_EQ(readFile(ownPath).value().toStdString(), own);
}

TEST_F(Gallery, AsksBeforeReplacingUnsavedWork) {
    QTest::keyClicks(&editor(), "mine");
    takeSecondExample("Cancel");
    ASSERT_TRUE(eventually([this] { return asked; }));
    EXPECT_EQ(editor().toPlainText(), "mine");
    EXPECT_FALSE(showsTheExample());

    takeSecondExample("Discard");
    EXPECT_TRUE(eventually([this] { return showsTheExample(); }));
}

TEST_F(Gallery, EveryExampleGivesTheSamePdusFromTheEditor) {
    for (const Example& example : examples()) {
        const Message message = readExample(example).message;
        load(message);
        EXPECT_EQ(toHexLines(*messageDocument().snapshot()), toHexLines(*makeSnapshot(message)))
            << example.name;
    }
}

TEST_F(Gallery, IsPointedToOnlyByTheEmptyEditor) {
    auto& hint = pane<GalleryHint>();
    EXPECT_TRUE(hint.isVisible());
    EXPECT_EQ(window.findChild<GalleryDialog*>(), nullptr);
    press(Qt::Key_A);
    EXPECT_EQ(editor().toPlainText(), "a");
    EXPECT_FALSE(hint.isVisible());
    press(Qt::Key_Backspace);
    EXPECT_TRUE(hint.isVisible());

    QString title;
    onDialog([&title](QWidget& dialog) {
        title = dialog.windowTitle();
        dialog.close();
    });
    QTest::mouseClick(&hint, Qt::LeftButton);
    EXPECT_EQ(title, "Examples");
    EXPECT_EQ(window.focusWidget(), &editor());
}

TEST_F(Gallery, ShowsOneCategoryAndChoosesWithinIt) {
    GalleryDialog dialog;
    const auto* list = dialog.findChild<QListWidget*>();
    const auto shown = [list] {
        std::vector<std::string> names;
        for (int row = 0; row < list->count(); ++row)
            if (!list->isRowHidden(row))
                names.emplace_back(examples()[row].name);
        return names;
    };
    auto* tabs = dialog.findChild<QTabBar*>();
    tabs->setCurrentIndex(1 + static_cast<int>(ExampleCategory::Sounds));
    EXPECT_EQ(shown(), (std::vector<std::string>{"sounds", "ringtone", "waltz"}));
    tabs->setCurrentIndex(0);
    EXPECT_EQ(shown().size(), examples().size());
    EXPECT_STREQ(dialog.selectedExample().name, "sounds");
}

TEST_F(Gallery, DescribesTheChosenExampleAndThenCountsItsSegments) {
    GalleryDialog dialog;
    auto* list = dialog.findChild<QListWidget*>();
    list->setCurrentItem(list->findItems("Cat in black and white", Qt::MatchExactly).value(0));
    EXPECT_TRUE(dialog.findChild<QLabel*>("description")->text().contains("32×32"));
    const auto* cost = dialog.findChild<QLabel*>("cost");
    EXPECT_EQ(cost->text(), "");
    EXPECT_TRUE(eventually([cost] { return cost->text() == "3 segments"; }));
}

}  // namespace
}  // namespace ems::ui
