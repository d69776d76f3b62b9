#include "widgets/learn/help/help_window.h"
#include "widgets/learn/help/key_list.h"
#include "widgets/learn/help/manual.h"
#include "widgets/learn/help/manual_browser.h"

#include <QLineEdit>
#include <QMainWindow>
#include <QMenuBar>
#include <QScrollBar>
#include <QTemporaryDir>
#include <QTest>

#include <gmock/gmock.h>

namespace ems::ui {
namespace {

using testing::HasSubstr;
using testing::Not;

struct Help : testing::Test {
    QMainWindow window;
    HelpWindow& help = HelpWindow::of(window);
    ManualBrowser& browser = *help.findChild<ManualBrowser*>();

    std::string shownText() const { return browser.toPlainText().toStdString(); }
};

TEST_F(Help, ShowsEveryPageOfTheContentsWithinItsWidth) {
    const QList<ManualPage> pages = manualContents();
    ASSERT_GT(pages.size(), 20);
    EXPECT_EQ(pages.first().part, "Tutorials");
    help.showPage("README.md");
    for (const ManualPage& page : pages) {
        browser.showPage(page.url);
        EXPECT_EQ(browser.source(), page.url);
        EXPECT_THAT(shownText(), Not(HasSubstr("|---"))) << page.title.toStdString();
        EXPECT_LE(browser.document()->size().width(), browser.viewport()->width())
            << page.title.toStdString();
    }
}

TEST_F(Help, FollowsALinkToASectionAndGoesBackAndForward) {
    help.showPage("README.md");
    Q_EMIT browser.anchorClicked(QUrl("document-format.md#limits"));
    EXPECT_THAT(shownText(), HasSubstr("255 segments"));
    EXPECT_GT(browser.verticalScrollBar()->value(), 1000);
    browser.backward();
    EXPECT_EQ(browser.source(), manualUrl("README.md"));
    EXPECT_THAT(shownText(), Not(HasSubstr("<p")));
    browser.forward();
    EXPECT_THAT(shownText(), HasSubstr("255 segments"));
}

TEST_F(Help, LoadsNothingFromOutsideTheManual) {
    const QTemporaryDir folder;
    const QUrl picture = QUrl::fromLocalFile(folder.filePath("outside.png"));
    ASSERT_TRUE(QImage(50, 50, QImage::Format_Mono).save(picture.toLocalFile()));
    const QUrl page = QUrl::fromLocalFile(folder.filePath("outside.md"));
    ASSERT_TRUE(QFile::copy(":/manual/docs/glossary.md", page.toLocalFile()));
    help.showPage("README.md");
    const auto widthOf = [&](const QUrl& url) {
        return browser.document()->resource(QTextDocument::ImageResource, url).value<QImage>().width();
    };
    EXPECT_EQ(widthOf(picture), 1);
    EXPECT_GT(widthOf(QUrl("images/composer.png")), 200);
    Q_EMIT browser.anchorClicked(page);
    EXPECT_EQ(browser.source(), manualUrl("README.md"));
}

TEST_F(Help, SearchesAsYouTypeAndOpensTheBestSectionOnEnter) {
    help.showPage("README.md");
    ASSERT_TRUE(QTest::qWaitForWindowActive(&help));
    auto* query = help.findChild<QLineEdit*>();
    QTest::keyClicks(query, "FUZZING target");
    QTest::keyClick(query, Qt::Key_Return);
    EXPECT_EQ(browser.source(), manualUrl("hardening.md#fuzzing"));
    EXPECT_FALSE(browser.extraSelections().isEmpty());
    EXPECT_TRUE(searchManual("fuzzing xylophonist").isEmpty());
    EXPECT_TRUE(searchManual(" ").isEmpty());
    EXPECT_EQ(searchManual("fill bits").value(0).title, "Glossary › Fill bits");
}

TEST_F(Help, ListsTheKeysOfTheRealActions) {
    QMenu* menu = window.menuBar()->addMenu("&Tools");
    menu->addAction("No key");
    menu->addMenu("&Size")->addAction("&Large <b>…", QKeySequence("Ctrl+\\"));
    window.addAction("Loose", QKeySequence("|"));
    (new QDialog(&window))->addAction("Of a dialog", QKeySequence("F2"));
    help.showKeys();
    EXPECT_THAT(shownText(), HasSubstr("Ctrl+\\\nSize › Large <b>\n"));
    EXPECT_THAT(shownText(), HasSubstr("|\nLoose"));
    EXPECT_THAT(keyListOf(window).toStdString(), Not(testing::ContainsRegex("No key|Of a dialog")));
}

TEST(ManualAnchors, AreThoseOfGitHub) {
    EXPECT_EQ(anchorOfHeading("Annex G: WVG"), "annex-g-wvg");
    EXPECT_EQ(anchorOfHeading("envelope.elements"), "envelopeelements");
    EXPECT_EQ(anchorOfHeading("E-mail"), "e-mail");
}

}  // namespace
}  // namespace ems::ui
