// What people expect from other editors: Find and Replace, rich text on the clipboard, a second window.
#include "tests/app/composer/composer_fixture.h"
#include "tests/support/content.h"
#include "widgets/panes/problems/notice_bar.h"

#include <QMimeData>
#include <QTextBlock>

namespace ems::ui {
namespace {

using test::kBold;
using test::text;

class EditingHabits : public Composer {
protected:
    static void putHtmlOnClipboard(const QString& html, const QString& plain) {
        auto* data = new QMimeData;
        data->setHtml(html);
        data->setText(plain);
        QGuiApplication::clipboard()->setMimeData(data);
    }
};

TEST_F(EditingHabits, FindGoesRoundAndCountsAnObjectAsOnePosition) {
    load({.content = {text(u"Cat "), Object{PredefinedSound{1}}, text(u"cat")}});
    editor().select({0, 0});
    press(Qt::Key_F, Qt::ControlModifier);
    QTest::keyClicks(window.focusWidget(), "cat");
    EXPECT_EQ(editor().selectedRange(), (ContentRange{0, 3}));
    press(Qt::Key_Return);
    EXPECT_EQ(editor().selectedRange(), (ContentRange{5, 8}));
    press(Qt::Key_F3);
    EXPECT_EQ(editor().selectedRange(), (ContentRange{0, 3}));
    press(Qt::Key_Escape);
    EXPECT_TRUE(editor().hasFocus());
}

TEST_F(EditingHabits, ReplaceAllKeepsStylesAndIsOneStepOfUndo) {
    const Content before{text(u"a cat, "), text(u"a cat", kBold)};
    load({.content = before});
    press(Qt::Key_H, Qt::ControlModifier);
    window.findChild<QLineEdit*>("find")->setText("cat");
    window.findChild<QLineEdit*>("replacement")->setText("catfish");
    buttonIn(window, "Replace All")->click();
    EXPECT_EQ(editor().content(), (Content{text(u"a catfish, "), text(u"a catfish", kBold)}));
    messageDocument().undo();
    EXPECT_EQ(editor().content(), before);
}

TEST_F(EditingHabits, PastedRichTextKeepsWhatEmsHasAndNamesTheRest) {
    putHtmlOnClipboard(R"(<p align="right"><b>a</b></p><p><span style="color:#f10505">b</span>)"
                       R"(<a href="https://example.com/">c</a><img src="x.png"></p>)",
                       "plain");
    press(Qt::Key_V, Qt::ControlModifier);
    const Content content = editor().content();
    EXPECT_EQ(std::get<TextRun>(content.front()).style,
              (TextStyle{.bold = true, .align = TextAlignment::Right}));
    EXPECT_EQ(std::get<TextRun>(content[content.size() - 2]).style.color, TextColor::BrightRed);
    EXPECT_EQ(std::get<Link>(std::get<Object>(content.back()).media).url, u"https://example.com/");
    EXPECT_TRUE(window.workspace().notices().isVisible());
}

TEST_F(EditingHabits, PasteAsPlainTextLeavesTheStyles) {
    putHtmlOnClipboard("<b>rich</b>", "plain");
    press(Qt::Key_V, Qt::ControlModifier | Qt::AltModifier);
    EXPECT_EQ(editor().content(), Content{text(u"plain")});
}

TEST_F(EditingHabits, CopiedHtmlHasTheStylesAndTheTextAsText) {
    load({.content = {text(u"<i>&", kBold)}});
    editor().selectAll();
    press(Qt::Key_C, Qt::ControlModifier);
    QTextDocument other;
    other.setHtml(QGuiApplication::clipboard()->mimeData()->html());
    EXPECT_EQ(other.toPlainText(), "<i>&");
    EXPECT_EQ(other.begin().begin().fragment().charFormat().fontWeight(), QFont::Bold);
}

TEST_F(EditingHabits, ObjectsAreCopiedIntoANewWindow) {
    const Content content{text(u"a", kBold), Object{PredefinedAnimation{3}}};
    load({.content = content});
    editor().selectAll();
    press(Qt::Key_C, Qt::ControlModifier);
    press(Qt::Key_N, Qt::ControlModifier | Qt::AltModifier);
    ASSERT_TRUE(eventually([this] { return QApplication::activeWindow() != &window; }));
    const std::unique_ptr<MainWindow> second(qobject_cast<MainWindow*>(QApplication::activeWindow()));
    ASSERT_TRUE(second);
    QTest::keyClick(second->focusWidget(), Qt::Key_V, Qt::ControlModifier);
    EXPECT_EQ(second->workspace().editor().content(), content);
}

}  // namespace
}  // namespace ems::ui
