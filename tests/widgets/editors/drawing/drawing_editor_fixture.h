#pragma once

#include "core/content/wvg/reader.h"
#include "core/media/vector/painting/paint.h"
#include "widgets/editors/drawing/drawing_canvas.h"
#include "widgets/editors/drawing/drawing_editor.h"

#include <QAbstractButton>
#include <QComboBox>
#include <QDoubleSpinBox>
#include <QTabWidget>
#include <QTest>

#include <gmock/gmock.h>

namespace ems::ui::drawing_editor {

inline Result<ObjectCost> realCost(const Media& media) {
    return costOf({media}, {});
}

inline wvg::WvgDrawing decoded(const Media& media) {
    const wvg::WvgReadResult read = wvg::readDrawing(std::get<Drawing>(media).stream);
    EXPECT_TRUE(read.problems.empty());
    return read.drawing.value();
}

/// The fraction of pixels that differ visibly.
inline double pixelDifference(const wvg::WvgDrawing& one, const wvg::WvgDrawing& other,
                              drawing::PlaybackPosition moment = {}) {
    const QImage first = drawing::render(one, 96, moment).image;
    const QImage second = drawing::render(other, 96, moment).image.scaled(first.size());
    double different = 0;
    for (int y = 0; y < first.height(); ++y)
        for (int x = 0; x < first.width(); ++x)
            different += std::abs(qGray(first.pixel(x, y)) - qGray(second.pixel(x, y))) > 60 ? 1 : 0;
    return different / first.width() / first.height();
}

MATCHER_P2(isAt, x, y, "") {
    return std::abs(arg.x - x) < 0.4 && std::abs(arg.y - y) < 0.4;
}

/// Drives a dialog with the mouse and the keyboard. Positions are in the units of its surface.
template <typename Dialog>
class DrawingDialogTest : public testing::Test {
protected:
    template <typename... Given>
    void open(Given&&... given) {
        dialog = std::make_unique<Dialog>(std::forward<Given>(given)..., realCost);
        dialog->show();
        dialog->activateWindow();
        ASSERT_TRUE(QTest::qWaitForWindowActive(dialog.get()));
        surface = dialog->template findChild<DrawingSurface*>();
    }

    QPoint at(QPointF point) const { return surface->toView().map(point).toPoint(); }

    void hover(QPointF point, Qt::KeyboardModifiers keys = {}) const {
        QMouseEvent move(QEvent::MouseMove, at(point), surface->mapToGlobal(at(point)), Qt::NoButton, {},
                         keys);
        QCoreApplication::sendEvent(surface, &move);
    }

    void drag(const QPolygonF& points, Qt::KeyboardModifiers keys = {}) const {
        QTest::mousePress(surface, Qt::LeftButton, keys, at(points.front()));
        for (const QPointF point : points)
            hover(point, keys);
        QTest::mouseRelease(surface, Qt::LeftButton, keys, at(points.back()));
    }
    void drag(QPointF from, QPointF to, Qt::KeyboardModifiers keys = {}) const {
        drag(QList{from, to}, keys);
    }
    void click(QPointF point, Qt::KeyboardModifiers keys = {}) const { drag(point, point, keys); }

    /// Such as "Shift+S Right*4 Ctrl+Z". "(" holds Space down and ")" lets it go.
    void type(const char* keys) const {
        for (const QString& word : QString::fromLatin1(keys).split(u' ')) {
            const QKeySequence key(word.section(u'*', 0, 0));
            for (int count = std::max(1, word.section(u'*', 1).toInt()); count > 0; --count) {
                if (word == u'(' || word == u')')
                    QTest::keyEvent(word == u'(' ? QTest::Press : QTest::Release, dialog->focusWidget(),
                                    Qt::Key_Space);
                else
                    QTest::keySequence(dialog->focusWidget(), key);
            }
        }
    }

    /// Finds a control by its accessible name or its text, and brings its tab to the front.
    template <typename Widget>
    Widget& control(const QString& name) const {
        for (Widget* widget : dialog->template findChildren<Widget*>()) {
            if (widget->accessibleName() != name && widget->property("text").toString().remove(u'&') != name)
                continue;
            auto* tabs = dialog->template findChild<QTabWidget*>();
            for (int tab = 0; tabs && tab < tabs->count(); ++tab)
                if (tabs->widget(tab)->isAncestorOf(widget))
                    tabs->setCurrentIndex(tab);
            if (widget->isVisible())
                return *widget;
        }
        throw std::runtime_error("no control shows as " + name.toStdString());
    }

    void push(const QString& name) const { QTest::keyClick(&control<QAbstractButton>(name), Qt::Key_Space); }

    void choose(const QString& name, const QString& item) const {
        auto& box = control<QComboBox>(name);
        ASSERT_GE(box.findText(item), 0);
        while (box.currentText() != item)
            QTest::keyClick(&box, box.findText(item) > box.currentIndex() ? Qt::Key_Down : Qt::Key_Up);
    }

    void enter(const QString& name, const QString& number) const {
        auto& box = control<QAbstractSpinBox>(name);
        box.setFocus();
        box.selectAll();
        QTest::keyClicks(&box, number);
        QTest::keyClick(&box, Qt::Key_Return);
        surface->setFocus();
    }

    std::string label(const QString& name) const { return control<QLabel>(name).text().toStdString(); }
    std::string remark() const { return dialog->template findChild<QLabel*>("remark")->text().toStdString(); }

    Media accepted() const {
        QTest::mouseClick(&control<QAbstractButton>("OK"), Qt::LeftButton);
        EXPECT_TRUE(QTest::qWaitFor([&] { return dialog->result() == QDialog::Accepted; }, 60'000));
        return dialog->media();
    }

    std::unique_ptr<Dialog> dialog;
    DrawingSurface* surface = nullptr;
};

/// It starts with a new drawing, which is 96 units square.
class DrawingEditing : public DrawingDialogTest<DrawingEditor> {
protected:
    void SetUp() override { open(Drawing{}); }

    const DrawingState& drawingState() const { return dialog->findChild<DrawingDocument*>()->state(); }
    QRectF selectionBounds() const { return dialog->findChild<DrawingDocument*>()->selectionBounds(); }

    template <typename Kind>
    const Kind& shape(std::size_t index = 0) const {
        return std::get<Kind>(std::get<wvg::Shape>(drawingState().elements().at(index).content).geometry);
    }

    void drawBox(QPointF from, QPointF to) const {
        type("R");
        drag(from, to);
    }

    Media encodedMedia() const {
        EXPECT_TRUE(
            QTest::qWaitFor([&] { return dialog->findChild<BackgroundEncoder*>()->isCurrent(); }, 60'000));
        return dialog->media();
    }
};

}  // namespace ems::ui::drawing_editor
