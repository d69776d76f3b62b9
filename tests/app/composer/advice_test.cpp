#include "app/composer/advice_controller.h"
#include "tests/app/composer/composer_fixture.h"

#include <QTabWidget>

namespace ems::ui {
namespace {

class Advising : public Composer {
protected:
    QWidget& open(QWidget* page) {
        qobject_cast<QTabWidget*>(page->parentWidget()->parentWidget())->setCurrentWidget(page);
        return *page;
    }

    static bool says(const QWidget& page, const QString& words) {
        return std::ranges::any_of(page.findChildren<QLabel*>(), [&](const QLabel* label) {
            return label->isVisible() && label->text().contains(words);
        });
    }
};

TEST_F(Advising, OneClickSavesTheSegmentAndOneUndoBringsItBack) {
    const Content curly{TextRun{u"“" + std::u16string(100, u'a') + u"”", {}}};
    load({.content = curly});
    ASSERT_EQ(shownMessage().parts.size(), 2U);
    const QWidget& page = open(pane<AdviceController>().adviceList());
    ASSERT_TRUE(eventually([&] { return buttonIn(page, "Show Next") != nullptr; }));
    buttonIn(page, "Show Next")->click();
    buttonIn(page, "Show Next")->click();
    EXPECT_EQ(editor().selectedRange(), (ContentRange{101, 102}));

    buttonIn(page, "Replace")->setFocus();
    press(Qt::Key_Space);
    EXPECT_EQ(shownMessage().parts.size(), 1U);
    EXPECT_EQ(plainText(shownMessage().message.content), u'"' + std::u16string(100, u'a') + u'"');
    ASSERT_TRUE(eventually([&] { return says(page, "No small change"); }));
    EXPECT_EQ(window.focusWidget(), &page);
    press(Qt::Key_Z, Qt::ControlModifier);
    EXPECT_EQ(shownMessage().message.content, curly);
}

TEST_F(Advising, TheCostPageNamesWhatEachPartTakes) {
    load({.content = {TextRun{u"12345678", {.bold = true}}, Object{Picture{Bitmap(16, 16, Depth::Mono)}}}});
    const QWidget& page = open(pane<AdviceController>().costPage());
    EXPECT_TRUE(eventually([&] { return says(page, "black and white. With its headers: 35 octets"); }));
    EXPECT_TRUE(says(page, ": 5 octets"));
    EXPECT_TRUE(says(page, ": 7 octets"));
}

}  // namespace
}  // namespace ems::ui
