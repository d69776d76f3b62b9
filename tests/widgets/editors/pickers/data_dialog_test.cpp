#include "widgets/editors/pickers/data_dialog.h"

#include <QDialogButtonBox>
#include <QLabel>
#include <QPlainTextEdit>
#include <QPushButton>

#include <gmock/gmock.h>

namespace ems::ui {
namespace {

TEST(DataDialog, TakesHexAndSaysWhatIsWrongWithIt) {
    const DataDialog dialog(BinaryData{{0xD0, 0x1A}}, {}, {});
    auto* hex = dialog.findChild<QPlainTextEdit*>();
    const QPushButton* ok = dialog.findChild<QDialogButtonBox*>()->button(QDialogButtonBox::Ok);
    EXPECT_EQ(hex->toPlainText().toStdString(), "D0 1A");
    hex->setPlainText("01:ab,\nFF");
    EXPECT_TRUE(ok->isEnabled());
    EXPECT_TRUE(dialog.media() == Media(BinaryData{{0x01, 0xAB, 0xFF}}));
    for (const auto& [typed, error] : {std::pair{"01 2x", "Octet 2 has “x”"}, {"01 2", "only one digit"}}) {
        hex->setPlainText(typed);
        std::string labels;
        for (const QLabel* label : dialog.findChildren<QLabel*>())
            labels += label->text().toStdString();
        EXPECT_FALSE(ok->isEnabled());
        EXPECT_THAT(labels, testing::HasSubstr(error));
    }
}

}  // namespace
}  // namespace ems::ui
