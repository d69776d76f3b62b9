#include "core/io/files/file_formats.h"
#include "core/platform/files/files.h"
#include "tests/app/composer/composer_fixture.h"
#include "widgets/editors/drawing/drawing_editor.h"
#include "widgets/editors/glyph/glyph_pad.h"
#include "widgets/editors/picture_import/picture_import_dialog.h"

#include <QRadioButton>
#include <QSpinBox>
#include <QTemporaryDir>

namespace ems::ui {
namespace {

using Drawings = Composer;

TEST_F(Drawings, AnSvgFileGoesThroughTheEditorAndComesBackFromItsPdus) {
    const QTemporaryDir folder;
    const QString path = folder.filePath("a.svg");
    ASSERT_TRUE(writeFile(
        path,
        asBytes(std::string_view(
            R"(<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 9 9"><circle cx="4" cy="4" r="3"/></svg>)"))));
    onDialog([](QWidget& dialog) { qobject_cast<DrawingEditor*>(&dialog)->accept(); });
    Q_EMIT editor().filesInserted({path});
    ASSERT_TRUE(eventually([this] { return !shownMessage().message.content.empty(); }));
    const Content sent = editor().content();
    EXPECT_FALSE(std::get<Drawing>(std::get<Object>(sent.at(0)).media).isCharacterSize());

    editor().document()->setModified(false);
    pastePdus(copiedPdus());
    EXPECT_TRUE(currentOriginalOf(std::get<Object>(sent.at(0))));
    EXPECT_EQ(editor().content(), withoutMasterData(sent));
}

TEST_F(Drawings, FitInTheWindowGivesWhatTheCommandLineGives) {
    QByteArray file = R"(<svg viewBox="0 0 90 90">)";
    for (int at = 0; at < 24; ++at)
        file += QString(R"(<path d="M%1 %2q9 %3 20 9t-%3 20z" fill="#8b5a%1"/>)")
                    .arg(10 + at * 37 % 60)
                    .arg(at * 53 % 70)
                    .arg(5 + at)
                    .toUtf8();
    file += "</svg>";
    const QTemporaryDir folder;
    const QString path = folder.filePath("a.svg");
    ASSERT_TRUE(writeFile(path, asBytes(file)));
    onDialog([](QWidget& dialog) {
        for (QSpinBox* box : dialog.findChildren<QSpinBox*>())
            if (box->accessibleName() == "Segments to fit to")
                box->setValue(1);
        buttonIn(dialog, "Fit")->click();
        qobject_cast<DrawingEditor*>(&dialog)->accept();
    });
    Q_EMIT editor().filesInserted({path});
    ASSERT_TRUE(eventually([this] { return !shownMessage().message.content.empty(); }));
    Problems notes;
    EXPECT_EQ(
        std::get<Object>(editor().content().at(0)).media,
        importFile({file, path}, {.rasterize = false, .budget = SegmentBudget{1}}, notes).value().at(0));
}

TEST_F(Drawings, APictureCanBeInsertedAsItsTracedDrawing) {
    QImage image(80, 60, QImage::Format_RGB32);
    image.fill(Qt::white);
    QPainter(&image).fillRect(20, 10, 40, 30, Qt::red);
    onDialog([](QWidget& dialog) {
        dialog.findChildren<QRadioButton*>().at(1)->click();
        qobject_cast<PictureImportDialog*>(&dialog)->accept();
    });
    Q_EMIT editor().imageInserted(image);
    ASSERT_TRUE(eventually([this] { return !shownMessage().message.content.empty(); }));
    EXPECT_EQ(shownMessage().parts.size(), 1U);
    EXPECT_NE(mediaIf<Drawing>(editor().content().at(0)), nullptr);
}

TEST_F(Drawings, ThePadInsertsGlyphs) {
    onDialog([](QWidget& dialog) {
        QWidget* pad = dialog.focusWidget();
        QTest::mousePress(pad, Qt::LeftButton, {}, {40, 60});
        QTest::mouseMove(pad, {90, 120});
        QTest::mouseRelease(pad, Qt::LeftButton, {}, {90, 120});
        qobject_cast<GlyphPad*>(&dialog)->accept();
    });
    press(Qt::Key_W, Qt::ControlModifier | Qt::ShiftModifier);
    ASSERT_EQ(shownMessage().message.content.size(), 1U);
    EXPECT_TRUE(
        std::get<Drawing>(std::get<Object>(shownMessage().message.content[0]).media).isCharacterSize());
}

}  // namespace
}  // namespace ems::ui
