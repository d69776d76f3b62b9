#pragma once

#include "widgets/editors/melody/note_input.h"
#include "widgets/editors/melody/roll_painter.h"

#include <QAbstractScrollArea>

namespace ems::ui {

/// Shows a tune by pitch and time, and edits it by mouse and keyboard.
class PianoRoll : public QAbstractScrollArea {
    Q_OBJECT

public:
    explicit PianoRoll(NoteInput& noteInput, QWidget* parent = nullptr);

    const RollGeometry& rollGeometry() const { return m_geometry; }
    std::optional<melody::Ticks> playCursor() const { return m_playing; }

    /// Scrolls to keep it in view.
    void setPlayCursor(std::optional<melody::Ticks> tick);
    void zoom(int steps);

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void showEvent(QShowEvent* event) override;
    void scrollContentsBy(int dx, int dy) override;
    bool viewportEvent(QEvent* event) override;

    // In piano_roll_input.cpp.
    void keyPressEvent(QKeyEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;

private:
    enum class Drag : std::uint8_t { None, Click, Range, Pitch, Length, Move };

    /// Each step of a sideways drag starts from here, so that passing through a repeat leaves no trace.
    struct MoveStart {
        melody::Tune tune;
        melody::ItemRange items;
        RollGeometry geometry;
        int scroll = 0;
        melody::Tune latest;  ///< What the drag has made of `tune` so far.
    };

    void layOut(double pixelsPerTick);
    void updateView();
    void scrollToSelection();
    void fitViewToTune();
    void ensureItemVisible(std::size_t item);
    void ensureKeyVisible(int key);

    bool navigate(const QKeyEvent& event);
    void step(bool forwards);
    void extend(bool forwards);
    void pressItem(std::size_t item, QPoint point);
    void drag(QPoint point);
    void startMove();
    void dragSideways(int x);
    void scrollTowards(int x);
    void click(QPoint point);
    std::optional<std::size_t> itemUnder(QPoint point) const;
    bool isOnEnd(std::size_t item, QPoint point) const;
    std::optional<RollInsertPreview> insertPreviewAt(QPoint point) const;

    NoteInput& m_noteInput;
    TuneDocument& m_document;
    RollGeometry m_geometry;
    std::optional<melody::Ticks> m_playing;
    std::optional<QPoint> m_hover;
    Drag m_drag = Drag::None;
    MoveStart m_moveStart;
    QPoint m_pressed;
    bool m_moved = false;
    std::size_t m_grabbed = 0;  ///< The item that is dragged, or the place where a range started.
    bool m_growsBackwards = false;
    bool m_viewFitted = false;
};

}  // namespace ems::ui
