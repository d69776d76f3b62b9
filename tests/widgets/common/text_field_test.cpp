#include "widgets/common/text_field.h"

#include <QClipboard>
#include <QMessageBox>
#include <QMimeData>
#include <QSignalSpy>
#include <QTest>

#include <gmock/gmock.h>

namespace ems::ui {
namespace {

class TextFieldTest : public testing::Test {
protected:
    /// A middle click and a drop come this way too.
    struct OpenField : TextField {
        using TextField::insertFromMimeData;
    };

    void paste(const QString& text) {
        QApplication::clipboard()->setText(text);
        QTest::keySequence(&field, QKeySequence::Paste);
    }

    OpenField field;
};

TEST_F(TextFieldTest, PastingNothingChangesNothing) {
    field.setText("kept");
    field.selectAll();
    QApplication::clipboard()->setMimeData(new QMimeData);
    QTest::keySequence(&field, QKeySequence::Paste);
    const QMimeData withoutFormats;
    field.insertFromMimeData(&withoutFormats);
    field.insertFromMimeData(nullptr);
    EXPECT_EQ(field.text(), u"kept");
}

TEST_F(TextFieldTest, APastePastTheLimitIsRefusedAloud) {
    const QString longest(TextField::kMaxCharacters, u'x');
    paste(longest);
    EXPECT_EQ(field.wordWrapMode(), QTextOption::WrapAnywhere);
    EXPECT_FALSE(field.findChild<QMessageBox*>());
    paste("y");
    EXPECT_TRUE(field.text() == longest);
    auto* refusal = field.findChild<QMessageBox*>();
    ASSERT_TRUE(refusal && refusal->isVisible());
    EXPECT_THAT(refusal->text().toStdString(), testing::ContainsRegex("100,?000"));
    refusal->accept();
    field.selectAll();
    paste("y");
    EXPECT_EQ(field.text(), u"y");
}

TEST_F(TextFieldTest, KeepsTheTextExactAndReportsOnlyTheUsersEdits) {
    const QSignalSpy edits(&field, &TextField::textEdited);
    EXPECT_TRUE(field.setText(QStringLiteral("a\u00A0b\nend")));
    EXPECT_TRUE(field.setText(QStringLiteral("a\u00A0bc\nend")));
    EXPECT_FALSE(field.setText(field.text()));
    EXPECT_TRUE(edits.empty());
    paste("d\r\ne");
    ASSERT_EQ(edits.size(), 1);
    EXPECT_EQ(edits[0][0].toString(), QStringLiteral("a\u00A0bcd\ne\nend"));
}

}  // namespace
}  // namespace ems::ui
