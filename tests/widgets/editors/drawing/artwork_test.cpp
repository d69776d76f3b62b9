#include "tests/widgets/editors/drawing/drawing_editor_fixture.h"
#include "widgets/editors/drawing/artwork_loader.h"

#include <QMessageBox>
#include <QMimeData>
#include <QProgressDialog>
#include <QTemporaryDir>

namespace ems::ui::drawing_editor {
namespace {

constexpr const char* kFlagSvg = R"(<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 40 20">
    <rect width="40" height="20" fill="#00f"/><circle cx="10" cy="10" r="6" fill="#f00"/></svg>)";

class AddingArtwork : public DrawingEditing {
protected:
    QString fileWith(const QByteArray& contents) const {
        QFile file(folder.filePath("<b>art.svg"));
        EXPECT_TRUE(file.open(QFile::WriteOnly));
        file.write(contents);
        return file.fileName();
    }

    void waitForLoading() const {
        ASSERT_TRUE(QTest::qWaitFor([&] { return !dialog->findChild<QProgressDialog*>(); }, 60'000));
    }

    QRgb colorAt(int x, int y) const {
        return drawing::render(decoded(encodedMedia()), 96).image.pixel(x, y);
    }

    QTemporaryDir folder;
};

TEST_F(AddingArtwork, ItJoinsTheDrawingAtHalfSizeWithItsBackground) {
    drawBox({2, 2}, {10, 10});
    const wvg::WvgDrawing before = drawingState().drawing;
    dialog->findChild<ArtworkLoader*>()->load(fileWith(kFlagSvg));
    EXPECT_EQ(drawingState().drawing, before);
    waitForLoading();
    EXPECT_EQ(drawingState().elements().size(), 2U);
    EXPECT_EQ(selectionBounds().toRect(), QRect(24, 36, 48, 24));
    EXPECT_EQ(colorAt(36, 48), qRgb(255, 0, 0));
    EXPECT_EQ(colorAt(60, 48), qRgb(0, 0, 255));
    EXPECT_EQ(colorAt(80, 48), qRgb(255, 255, 255));
    dialog->history().undo();
    EXPECT_EQ(drawingState().drawing, before);
}

TEST_F(AddingArtwork, ADroppedFileFillsAnEmptyDrawing) {
    QMimeData files;
    files.setUrls({QUrl::fromLocalFile(fileWith(kFlagSvg))});
    QDragEnterEvent enterEvent(at({9, 9}), Qt::CopyAction, &files, Qt::LeftButton, {});
    QDropEvent dropEvent(at({9, 9}), Qt::CopyAction, &files, Qt::LeftButton, {});
    QCoreApplication::sendEvent(surface, &enterEvent);
    QCoreApplication::sendEvent(surface, &dropEvent);
    waitForLoading();
    EXPECT_EQ(selectionBounds().toRect(), QRect(0, 24, 96, 48));
}

TEST_F(AddingArtwork, WhatIsLostIsNotedUntilItIsUndone) {
    dialog->findChild<ArtworkLoader*>()->load(
        fileWith(R"(<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 9 9">
        <circle cx="4" cy="4" r="3"><animate attributeName="r" to="1" dur="1s"/></circle></svg>)"));
    waitForLoading();
    EXPECT_THAT(remark(), testing::HasSubstr("Notes"));
    ASSERT_FALSE(drawingState().importNotes.empty());
    dialog->history().undo();
    EXPECT_TRUE(drawingState().importNotes.empty());
}

TEST_F(AddingArtwork, ABadFileIsNamedAndChangesNothing) {
    for (const char* contents :
         {"", "not a drawing", R"(<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 9 9"/>)"}) {
        dialog->findChild<ArtworkLoader*>()->load(fileWith(contents));
        waitForLoading();
        const std::unique_ptr<QMessageBox> box(dialog->findChild<QMessageBox*>());
        ASSERT_TRUE(box) << contents;
        EXPECT_TRUE(box->text().contains(u"<b>art.svg")) << box->text().toStdString();
        EXPECT_EQ(box->textFormat(), Qt::PlainText);
    }
    EXPECT_EQ(dialog->history().count(), 0);
}

TEST_F(AddingArtwork, CancellingAddsNothing) {
    dialog->findChild<ArtworkLoader*>()->load(fileWith(kFlagSvg));
    dialog->findChild<QProgressDialog*>()->close();
    waitForLoading();
    workerPool()->waitForDone();
    QCoreApplication::processEvents();
    EXPECT_EQ(dialog->history().count(), 0);
}

}  // namespace
}  // namespace ems::ui::drawing_editor
