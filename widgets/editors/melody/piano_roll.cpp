#include "widgets/editors/melody/piano_roll.h"

#include <QPainter>
#include <QScrollBar>

#include <cmath>

namespace ems::ui {

PianoRoll::PianoRoll(NotePen& pen, QWidget* parent)
    : QAbstractScrollArea(parent), m_pen(pen), m_document(pen.document()) {
    setAccessibleName(tr("Piano roll"));
    setFocusPolicy(Qt::StrongFocus);
    setMinimumSize(360, 220);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOn);
    horizontalScrollBar()->setSingleStep(24);
    verticalScrollBar()->setSingleStep(RollGeometry::kRow);
    viewport()->setMouseTracking(true);
    layOut(0.5);

    connect(&m_document, &TuneDocument::changed, this, [this] {
        m_hover.reset();
        layOut(m_places.pixelsPerTick());
        followSelection();
    });
    connect(&m_document, &TuneDocument::selectionChanged, this, &PianoRoll::followSelection);
    connect(&pen, &NotePen::lengthChanged, viewport(), qOverload<>(&QWidget::update));
}

void PianoRoll::setPlayCursor(std::optional<melody::Ticks> tick) {
    const melody::Timeline& timeline = m_document.timeline();
    const auto before = std::exchange(m_playing, tick);
    viewport()->update();
    if (!tick)
        return;
    // By the page, since notes that slide all the time cannot be read.
    const QRect grid = m_places.grid();
    if (const int x = m_places.xOfTick(*tick); x < grid.left() || x > grid.right() - grid.width() / 10)
        horizontalScrollBar()->setValue(horizontalScrollBar()->value() + x - grid.left() - grid.width() / 10);
    const std::size_t item = timeline.itemAt(*tick);
    if (const melody::Note* note = timeline.noteAt(item);
        note && (!before || timeline.itemAt(*before) != item))
        revealKey(note->key);
}

void PianoRoll::zoom(int steps) {
    const std::size_t cursor = m_document.selection().end;
    const QRect grid = m_places.grid();
    const bool cursorInView = m_places.xOf(cursor) >= grid.left() && m_places.xOf(cursor) <= grid.right();
    const std::size_t pivot = cursorInView ? cursor : m_places.placeNear(grid.center().x());
    const int x = m_places.xOf(pivot);
    layOut(std::clamp(m_places.pixelsPerTick() * std::exp2(steps / 2.0), 0.125, 4.0));
    horizontalScrollBar()->setValue(horizontalScrollBar()->value() + m_places.xOf(pivot) - x);
}

void PianoRoll::paintEvent(QPaintEvent* /*event*/) {
    RollScene scene{m_document.timeline(), m_places, palette(), m_document.selection(), m_playing};
    scene.palette.setCurrentColorGroup(QPalette::Active);
    scene.focused = hasFocus();
    scene.veiled = !m_document.isReadable();
    if (scene.veiled)
        scene.message = tr("The roll follows again once the text has no error.");
    else if (m_hover)
        scene.ghost = ghostAt(*m_hover);
    else if (!m_document.hasItems())
        scene.message = tr("Click here to add a note, or type the letters A to G.");
    QPainter painter(viewport());
    paintRoll(painter, scene);
}

void PianoRoll::resizeEvent(QResizeEvent* /*event*/) {
    updateView();
}

void PianoRoll::showEvent(QShowEvent* event) {
    QAbstractScrollArea::showEvent(event);
    if (!std::exchange(m_framed, true))
        frameTune();
}

void PianoRoll::scrollContentsBy(int /*dx*/, int /*dy*/) {
    m_places.setView(viewport()->size(), {horizontalScrollBar()->value(), verticalScrollBar()->value()});
    viewport()->update();
}

bool PianoRoll::viewportEvent(QEvent* event) {
    if (event->type() == QEvent::Leave) {
        m_hover.reset();
        viewport()->update();
    }
    return QAbstractScrollArea::viewportEvent(event);
}

void PianoRoll::layOut(double pixelsPerTick) {
    m_places.layOut(m_document.timeline(), pixelsPerTick);
    updateView();
}

void PianoRoll::updateView() {
    scrollContentsBy(0, 0);
    const QSize page = m_places.grid().size();
    const QSize range = (m_places.contentSize() - page).expandedTo({0, 0});
    horizontalScrollBar()->setPageStep(page.width());
    verticalScrollBar()->setPageStep(page.height());
    // The view must not slide from under a note that is being shortened.
    const int held = m_drag == Drag::Length ? horizontalScrollBar()->value() : 0;
    horizontalScrollBar()->setMaximum(std::max(range.width(), held));
    verticalScrollBar()->setMaximum(range.height());
}

void PianoRoll::followSelection() {
    viewport()->update();
    const melody::Selection items = m_pen.target();
    const QRect grid = m_places.grid();
    const bool partlyInView =
        m_places.xOf(items.end) > grid.left() && m_places.xOf(items.begin) < grid.right();
    if (m_drag == Drag::None && (items.size() <= 1 || !partlyInView))
        reveal(items.begin);
}

/// Wide enough for the usual note to be hit, and with the middle of the pitches in the middle.
void PianoRoll::frameTune() {
    const melody::Timeline& timeline = m_document.timeline();
    std::vector<int> keys;
    std::vector<int> ticks;
    for (std::size_t i = 0; i < timeline.size(); ++i) {
        if (const melody::Note* note = timeline.noteAt(i)) {
            keys.push_back(note->key);
            ticks.push_back(note->length.ticks());
        }
    }
    const auto median = [](std::vector<int>& values, int otherwise) {
        std::ranges::sort(values);
        return values.empty() ? otherwise : values[values.size() / 2];
    };
    layOut(std::clamp(28.0 / median(ticks, melody::kTicksPerBeat), 0.5, 2.0));
    const int middle = m_places.yOf(median(keys, melody::keyOf(melody::kDefaultOctave, 6)));
    verticalScrollBar()->setValue(verticalScrollBar()->value() + middle - m_places.grid().center().y());
}

void PianoRoll::reveal(std::size_t item) {
    constexpr int kRoom = 40;
    const melody::Timeline& timeline = m_document.timeline();
    const QRect grid = m_places.grid();
    const int before = m_places.xOf(item) - grid.left();
    const int beyond = m_places.xOf(std::min(item + 1, timeline.size())) + kRoom - grid.right();
    if (before < 0 || beyond > 0)
        horizontalScrollBar()->setValue(horizontalScrollBar()->value() +
                                        (before < 0 ? before - kRoom : std::min(beyond + kRoom, before)));
    if (const melody::Note* note = timeline.noteAt(item))
        revealKey(note->key);
}

void PianoRoll::revealKey(int key) {
    constexpr int kRoom = 2 * RollGeometry::kRow;
    const int above = m_places.yOf(key) - m_places.grid().top();
    const int below = m_places.yOf(key - 1) - 1 - m_places.grid().bottom();
    if (above < 0 || below > 0)
        verticalScrollBar()->setValue(verticalScrollBar()->value() +
                                      (above < 0 ? above - kRoom : below + kRoom));
}

}  // namespace ems::ui
