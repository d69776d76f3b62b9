#include "core/content/melody/scanner.h"
#include "widgets/editors/melody/piano_roll.h"

#include <QApplication>
#include <QKeyEvent>
#include <QScrollBar>

namespace ems::ui {

using melody::ItemRange;

void PianoRoll::keyPressEvent(QKeyEvent* event) {
    const bool plain =
        !event->modifiers().testAnyFlags(Qt::ControlModifier | Qt::AltModifier | Qt::MetaModifier);
    const bool letter = plain && event->key() >= Qt::Key_A && event->key() <= Qt::Key_G;
    if (m_document.isValid() && letter)
        m_noteInput.insertLetter(*melody::semitoneOf(static_cast<char>('a' + event->key() - Qt::Key_A)));
    else if (!m_document.isValid() || !navigate(*event))
        QAbstractScrollArea::keyPressEvent(event);
}

bool PianoRoll::navigate(const QKeyEvent& event) {
    const ItemRange now = m_document.selection();
    const std::size_t count = m_document.timeline().size();
    const bool shift = event.modifiers().testFlag(Qt::ShiftModifier);
    switch (event.key()) {
    case Qt::Key_Left:
    case Qt::Key_Right:
        if (shift)
            extend(event.key() == Qt::Key_Right);
        else
            step(event.key() == Qt::Key_Right);
        return true;
    case Qt::Key_Home:
        m_growsBackwards = true;
        m_document.select({0, shift ? now.end : 0});
        ensureItemVisible(0);
        return true;
    case Qt::Key_End:
        m_growsBackwards = false;
        m_document.select({shift ? now.begin : count, count});
        ensureItemVisible(count);
        return true;
    case Qt::Key_Backspace: m_noteInput.erase(m_noteInput.target()); return true;
    default: break;
    }
    if (event.matches(QKeySequence::SelectAll))
        m_document.select({0, count});
    return event.matches(QKeySequence::SelectAll);
}

void PianoRoll::step(bool forwards) {
    const ItemRange now = m_document.selection();
    if (forwards)
        m_noteInput.selectAndPlay(now.end < m_document.timeline().size() ? ItemRange::of(now.end)
                                                                         : ItemRange::at(now.end));
    else
        m_noteInput.selectAndPlay(now.begin > 0 ? ItemRange::of(now.begin - 1) : ItemRange::at(0));
}

void PianoRoll::extend(bool forwards) {
    ItemRange items = m_document.selection();
    if (items.size() <= 1)
        m_growsBackwards = !forwards;
    std::size_t& edge = m_growsBackwards ? items.begin : items.end;
    if (edge == (forwards ? m_document.timeline().size() : 0))
        return;
    edge = forwards ? edge + 1 : edge - 1;
    m_document.select(items);
    ensureItemVisible(m_growsBackwards ? items.begin : items.end - 1);
}

void PianoRoll::mousePressEvent(QMouseEvent* event) {
    if (!m_document.isValid())
        return;
    const QPoint point = event->position().toPoint();
    const ItemRange now = m_document.selection();
    const auto item = itemUnder(point);
    if (event->button() != Qt::LeftButton) {
        if (item && !now.contains(*item))
            m_document.select(ItemRange::of(*item));
        return;
    }
    m_hover.reset();
    m_pressed = point;
    m_moved = false;
    if (event->modifiers().testFlag(Qt::ShiftModifier)) {
        const ItemRange to =
            item ? ItemRange::of(*item) : ItemRange::at(m_geometry.insertPositionNear(point.x()));
        m_document.select({std::min(now.begin, to.begin), std::max(now.end, to.end)});
    } else if (item) {
        pressItem(*item, point);
    } else {
        m_drag = Drag::Click;
        m_grabbed = m_geometry.insertPositionNear(point.x());
    }
}

void PianoRoll::pressItem(std::size_t item, QPoint point) {
    m_grabbed = item;
    m_drag = isOnEnd(item, point) ? Drag::Length : Drag::Pitch;
    if (m_drag == Drag::Length || m_document.selection().size() == 1 ||
        !m_document.selection().contains(item))
        m_noteInput.selectAndPlay(ItemRange::of(item));
}

void PianoRoll::mouseMoveEvent(QMouseEvent* event) {
    const QPoint point = event->position().toPoint();
    if (m_drag == Drag::None) {
        const auto item = itemUnder(point);
        viewport()->setCursor(item && isOnEnd(*item, point) ? Qt::SizeHorCursor : Qt::ArrowCursor);
        m_hover = point;
        viewport()->update();
        return;
    }
    if (const QPoint way = point - m_pressed;
        !m_moved && way.manhattanLength() >= QApplication::startDragDistance()) {
        m_moved = true;
        // A drag keeps to its first direction, since the rows are too narrow to stay in by hand.
        if (m_drag == Drag::Pitch &&
            (std::abs(way.x()) > std::abs(way.y()) || !m_document.timeline().noteAt(m_grabbed)))
            startMove();
    }
    if (m_moved)
        drag(point);
}

void PianoRoll::drag(QPoint point) {
    using melody::DurationSpecifier;
    if (m_drag == Drag::Click || m_drag == Drag::Range) {
        m_drag = Drag::Range;
        const std::size_t place = m_geometry.insertPositionNear(point.x());
        m_document.select({std::min(place, m_grabbed), std::max(place, m_grabbed)});
        scrollTowards(point.x());
    } else if (m_drag == Drag::Move) {
        dragSideways(point.x());
    } else if (!m_document.selection().contains(m_grabbed)) {
        m_drag = Drag::None;  // A key has changed the tune meanwhile.
    } else if (m_drag == Drag::Length) {
        const double ticks = (point.x() - m_geometry.xOf(m_grabbed)) / m_geometry.pixelsPerTick();
        m_noteInput.dragLength(
            melody::nearestLength(ticks, {DurationSpecifier::None, DurationSpecifier::Dotted}));
    } else if (const melody::Note* note = m_document.timeline().noteAt(m_grabbed)) {
        if (const int semitones = m_geometry.keyAt(point.y()) - note->key; semitones != 0)
            m_noteInput.transpose(m_document.selection(), semitones, UndoMerge::Continuous);
    }
}

void PianoRoll::startMove() {
    m_drag = Drag::Move;
    m_moveStart = {m_document.tune(), m_document.selection(), m_geometry, horizontalScrollBar()->value(),
                   m_document.tune()};
    viewport()->setCursor(Qt::ClosedHandCursor);
}

void PianoRoll::dragSideways(int x) {
    MoveStart& start = m_moveStart;
    if (m_document.tune() != start.latest) {
        m_drag = Drag::None;  // A key has changed the tune meanwhile.
        return;
    }
    scrollTowards(x);
    const int shift = x - m_pressed.x() + horizontalScrollBar()->value() - start.scroll;
    const int leadingEdge = start.geometry.xOf(shift < 0 ? start.items.begin : start.items.end) + shift;
    m_noteInput.move(start.tune, start.items, start.geometry.insertPositionNear(leadingEdge),
                     UndoMerge::Continuous);
    start.latest = m_document.tune();
}

void PianoRoll::scrollTowards(int x) {
    const QRect grid = m_geometry.grid();
    horizontalScrollBar()->setValue(horizontalScrollBar()->value() + x -
                                    std::clamp(x, grid.left(), grid.right()));
}

void PianoRoll::mouseReleaseEvent(QMouseEvent* event) {
    if (event->button() != Qt::LeftButton)
        return;
    const Drag ended = std::exchange(m_drag, Drag::None);
    viewport()->unsetCursor();
    if (ended == Drag::Click)
        click(m_pressed);
    else if (ended == Drag::Pitch && !m_moved && m_document.selection().size() > 1)
        m_noteInput.selectAndPlay(ItemRange::of(m_grabbed));
    else if (const melody::Note* note = m_document.timeline().noteAt(m_grabbed); note && ended == Drag::Pitch)
        ensureKeyVisible(note->key);
}

void PianoRoll::click(QPoint point) {
    if (const auto insertPreview = insertPreviewAt(point)) {
        // Setting m_drag stops the roll from scrolling to the previous note.
        m_drag = Drag::Click;
        m_document.select(ItemRange::at(insertPreview->place));
        m_drag = Drag::None;
        m_noteInput.insertCommand(insertPreview->command);
    } else if (point.x() >= m_geometry.grid().left()) {
        const auto passage =
            m_document.timeline().repeatContaining(ItemRange::of(m_geometry.itemAt(point.x())));
        const bool onRepeat = passage && m_geometry.repeats().contains(point);
        m_document.select(onRepeat ? passage->items
                                   : ItemRange::at(m_geometry.insertPositionNear(point.x())));
    }
}

void PianoRoll::wheelEvent(QWheelEvent* event) {
    const int turn = event->angleDelta().y();
    if (event->modifiers().testFlag(Qt::ControlModifier) && turn != 0)
        zoom(turn > 0 ? 1 : -1);
    else if (event->modifiers().testFlag(Qt::ShiftModifier))
        horizontalScrollBar()->setValue(horizontalScrollBar()->value() - turn);
    else
        QAbstractScrollArea::wheelEvent(event);
}

std::optional<std::size_t> PianoRoll::itemUnder(QPoint point) const {
    const std::size_t item = m_geometry.itemAt(point.x());
    if (item == m_document.timeline().size())
        return std::nullopt;
    const bool isRest = std::holds_alternative<melody::Rest>(m_document.timeline()[item].command);
    const QRect shown = m_geometry.rectOf(item) & (isRest ? m_geometry.rests() : m_geometry.grid());
    return shown.contains(point) ? std::optional(item) : std::nullopt;
}

bool PianoRoll::isOnEnd(std::size_t item, QPoint point) const {
    const QRect rect = m_geometry.rectOf(item);
    return melody::lengthOf(m_document.timeline()[item].command) &&
           point.x() > rect.right() - std::min(7, rect.width() / 3);
}

std::optional<RollInsertPreview> PianoRoll::insertPreviewAt(QPoint point) const {
    const melody::Note note{m_geometry.keyAt(point.y()), m_noteInput.length()};
    if (m_geometry.keys().contains(point))
        return RollInsertPreview{m_document.selection().end, note};
    if (itemUnder(point))
        return std::nullopt;
    if (m_geometry.grid().contains(point))
        return RollInsertPreview{m_geometry.insertPositionNear(point.x()), note};
    if (m_geometry.rests().contains(point))
        return RollInsertPreview{m_geometry.insertPositionNear(point.x()),
                                 melody::Rest{m_noteInput.length()}};
    return std::nullopt;
}

}  // namespace ems::ui
