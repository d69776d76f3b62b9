#include "core/platform/files/files.h"
#include "tests/app/composer/composer_fixture.h"
#include "widgets/editors/drawing/drawing_editor.h"
#include "widgets/editors/glyph/glyph_pad.h"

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
    EXPECT_EQ(editor().content(), sent);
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
