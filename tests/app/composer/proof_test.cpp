#include "tests/app/composer/files_fixture.h"

#include <QPrintDialog>
#include <QPrinter>

namespace ems::ui {
namespace {

using ClientProof = ComposerWithFiles;

TEST_F(ClientProof, IsOnTheTargetAndTitledLikeItsFile) {
    load({.options = {.profile = findProfile("t68i")}, .content = {TextRun{u"Hello", {}}}});
    const QString path = answerWithFile("For Anna.html");
    choose("Export Proof for a Client…");
    ASSERT_TRUE(eventually([&] { return QFile::exists(path); }));
    const QByteArray page = readFile(path).value();
    EXPECT_TRUE(page.contains("<title>For Anna<") && page.contains("T68i"));
    EXPECT_FALSE(page.contains("TP-DCS"));
}

TEST_F(ClientProof, IsPrintedWithCtrlP) {
    load({.content = {TextRun{u"Hello", {}}}});
    const QString path = folder.filePath("printed.pdf");
    onDialog([&path](QWidget& dialog) {
        auto* printDialog = qobject_cast<QPrintDialog*>(&dialog);
        ASSERT_NE(printDialog, nullptr);
        printDialog->printer()->setOutputFileName(path);
        // Unlike accept(), this does not put the dialog's own choice of printer back.
        printDialog->done(QDialog::Accepted);
    });
    press(Qt::Key_P, Qt::ControlModifier);
    EXPECT_TRUE(eventually([&] { return readFile(path).value_or("").trimmed().endsWith("%%EOF"); }));
}

}  // namespace
}  // namespace ems::ui
