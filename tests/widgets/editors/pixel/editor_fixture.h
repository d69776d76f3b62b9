#pragma once

#include "core/content/bitmap/packing.h"
#include "widgets/editors/pixel/pixel_canvas.h"
#include "widgets/editors/pixel/pixel_editor.h"

#include <QApplication>
#include <QComboBox>
#include <QMessageBox>
#include <QPushButton>
#include <QTest>
#include <QTimer>

#include <gmock/gmock.h>

namespace ems::ui::pixel {

using Rows = std::vector<std::string>;
using testing::ElementsAre;

inline Bitmap monoBitmap(const Rows& rows) {
    Bitmap bitmap(static_cast<int>(rows.front().size()), static_cast<int>(rows.size()), Depth::Mono);
    for (int y = 0; y < bitmap.height(); ++y)
        for (int x = 0; x < bitmap.width(); ++x)
            bitmap.set(x, y, rows[y][x] == '#' ? 1 : 0);
    return bitmap;
}

/// Drives the editor with the mouse and the keyboard.
class PixelEditing : public testing::Test {
protected:
    void open(Media media) {
        // An octet for each pixel that is not white, and a segment for each frame.
        editor =
            std::make_unique<PixelEditor>(std::move(media), [](const Media& drawn) -> Result<ObjectCost> {
                ObjectCost cost{.segments = static_cast<int>(framesOf(drawn).size())};
                const Bitmap& first = framesOf(drawn).front();
                for (const Pixel pixel : first.pixels())
                    cost.octets += pixel == whitePixel(first.depth()) ? 0 : 1;
                return cost;
            });
        editor->show();
        activate();
        canvas = editor->findChild<PixelCanvas*>();
    }
    void open(const Rows& rows) { open(Picture{monoBitmap(rows)}); }
    void openBlank(int width, int height, Depth depth = Depth::Mono) {
        open(Picture{{width, height, depth}});
    }

    /// Without a window manager nothing gives the focus back after a dialog.
    void activate() const {
        editor->activateWindow();
        ASSERT_TRUE(QTest::qWaitForWindowActive(editor.get()));
    }

    Rows rows(int frame = 0) const {
        const Media media = editor->media();
        const Bitmap& bitmap = framesOf(media)[frame];
        Rows result;
        for (int y = 0; y < bitmap.height(); ++y)
            result.push_back(rowText(bitmap, y));
        return result;
    }

    QPoint at(QPoint pixel) const { return canvas->areaOf({pixel, pixel}).center(); }
    QRgb shownAt(QPoint pixel) const { return canvas->viewport()->grab().toImage().pixel(at(pixel)); }

    void drag(QPoint from, QPoint to, Qt::KeyboardModifiers modifiers = {},
              Qt::MouseButton button = Qt::LeftButton) const {
        QTest::mousePress(canvas->viewport(), button, modifiers, at(from));
        QTest::mouseRelease(canvas->viewport(), button, modifiers, at(to));
    }
    void click(QPoint pixel) const { drag(pixel, pixel); }

    /// Such as "Shift+R Right Ctrl+Z".
    void type(const char* keys) const {
        for (const QString& key : QString::fromLatin1(keys).split(u' '))
            QTest::keySequence(canvas, QKeySequence(key));
    }

    void choose(const QString& text) const {
        for (QComboBox* box : editor->findChildren<QComboBox*>())
            if (box->findText(text) >= 0) {
                while (box->currentText() != text)
                    QTest::keyClick(box,
                                    box->findText(text) > box->currentIndex() ? Qt::Key_Down : Qt::Key_Up);
                return;
            }
        FAIL() << "no list offers " << text.toStdString();
    }

    /// Types `keys`, which must open a dialog, and lets `answer` deal with that.
    void inDialog(const char* keys, const std::function<void(QWidget&)>& answer) const {
        bool opened = false;
        QTimer::singleShot(0, editor.get(), [&] {
            if (QWidget* dialog = QApplication::activeModalWidget()) {
                opened = true;
                answer(*dialog);
            }
        });
        type(keys);
        QCoreApplication::processEvents();
        EXPECT_TRUE(opened);
        if (editor->isVisible())
            activate();
    }

    void answerDialog(const char* keys, const QString& label) const {
        inDialog(keys, [&](QWidget& dialog) {
            for (QPushButton* button : dialog.findChildren<QPushButton*>())
                if (button->text().remove(u'&') == label)
                    QTest::mouseClick(button, Qt::LeftButton);
            EXPECT_FALSE(dialog.isVisible());
            dialog.close();
        });
    }

    std::string remark() const { return editor->findChild<QLabel*>("remark")->text().toStdString(); }

    std::unique_ptr<PixelEditor> editor;
    PixelCanvas* canvas = nullptr;
};

}  // namespace ems::ui::pixel
