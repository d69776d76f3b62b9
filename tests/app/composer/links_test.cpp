#include "tests/app/composer/composer_fixture.h"
#include "widgets/editors/pickers/link_dialog.h"

#include <QMessageBox>

namespace ems::ui {
namespace {

using Links = Composer;

TEST_F(Links, SelectedWordsBecomeTheTitleInOneStepOfUndo) {
    load({.content = {TextRun{u"See our shop", {}}}});
    editor().select({8, 12});
    onDialog([](QWidget& dialog) {
        QTest::keyClicks(dialog.focusWidget(), " example.org ");
        QTest::keyClick(dialog.focusWidget(), Qt::Key_Return);
    });
    press(Qt::Key_K, Qt::ControlModifier);
    EXPECT_EQ(editor().content(), (Content{TextRun{u"See our ", {}}, Object{Link{u"shop", u"example.org"}}}));
    press(Qt::Key_Z, Qt::ControlModifier);
    EXPECT_EQ(editor().toPlainText(), u"See our shop");
}

TEST_F(Links, TheQuestionShowsTheRealAddressAndOffersOnlyHarmlessKinds) {
    struct Case {
        std::u16string url;
        QString shown;
        bool openable;
    };
    for (const Case& each :
         std::vector<Case>{{u"example.org/<b>", "http://example.org/%3Cb%3E", true},
                           {u"example.org:8080", "http://example.org:8080", true},
                           {u"https://ex\u0430mple.org", "https://xn--exmple-4nf.org", true},
                           {u"tel:+15555550100", "tel:+15555550100", true},
                           {u"file:///notes.txt", "file:///notes.txt", false},
                           {u"/notes.txt", "/notes.txt", false}}) {
        onDialog([&](QWidget& dialog) {
            auto& box = *qobject_cast<QMessageBox*>(&dialog);
            EXPECT_TRUE(box.text().endsWith(each.shown)) << box.text().toStdString();
            EXPECT_EQ(box.button(QMessageBox::Open) != nullptr, each.openable) << box.text().toStdString();
            EXPECT_EQ(box.standardButton(box.defaultButton()), QMessageBox::Cancel);
            box.defaultButton()->click();
        });
        confirmAndOpenLink({u"Your bank", each.url}, &window);
    }
}

}  // namespace
}  // namespace ems::ui
