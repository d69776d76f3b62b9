#include "widgets/editors/melody/piano_roll.h"

#include <QPainter>
#include <QScrollBar>

#include <cmath>

namespace ems::ui {

PianoRoll::PianoRoll(NoteInput& noteInput, QWidget* parent)
    : QAbstractScrollArea(parent), m_noteInput(noteInput), m_document(noteInput.document()) {
    setAccessibleName(tr("Piano roll"));
    setFocusPolicy(Qt::StrongFocus);
    setMinimumSize(360, 220);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOn);
    horizontalScrollBar()->setSingleStep(24);
    verticalScrollBar()->setSingleStep(RollGeometry::kRowHeight);
    viewport()->setMouseTracking(true);
    layOut(0.5);

    connect(&m_document, &TuneDocument::changed, this, [this] {
        m_hover.reset();
        layOut(m_geometry.pixelsPerTick());
        scrollToSelection();
    });
    connect(&m_document, &TuneDocument::selectionChanged, this, &PianoRoll::scrollToSelection);
    connect(&noteInput, &NoteInput::lengthChanged, viewport(), qOverload<>(&QWidget::update));
}

void PianoRoll::setPlayCursor(std::optional<melody::Ticks> tick) {
    const melody::Timeline& timeline = m_document.timeline();
    const auto before = std::exchange(m_playing, tick);
    viewport()->update();
    if (!tick)
        return;
    // Scrolls a page at a time, because notes that move continuously cannot be read.
    const QRect grid = m_geometry.grid();
    if (const int x = m_geometry.xOfTick(*tick); x < grid.left() || x > grid.right() - grid.width() / 10)
        horizontalScrollBar()->setValue(horizontalScrollBar()->value() + x - grid.left() - grid.width() / 10);
    const std::size_t item = timeline.itemAt(*tick);
    if (const melody::Note* note = timeline.noteAt(item);
        note && (!before || timeline.itemAt(*before) != item))
        ensureKeyVisible(note->key);
}

void PianoRoll::zoom(int steps) {
    const std::size_t cursor = m_document.selection().end;
    const QRect grid = m_geometry.grid();
    const bool cursorInView = m_geometry.xOf(cursor) >= grid.left() && m_geometry.xOf(cursor) <= grid.right();
    const std::size_t pivot = cursorInView ? cursor : m_geometry.insertPositionNear(grid.center().x());
    const int x = m_geometry.xOf(pivot);
    layOut(std::clamp(m_geometry.pixelsPerTick() * std::exp2(steps / 2.0), 0.125, 4.0));
    horizontalScrollBar()->setValue(horizontalScrollBar()->value() + m_geometry.xOf(pivot) - x);
}

void PianoRoll::paintEvent(QPaintEvent* /*event*/) {
    RollScene scene{m_document.timeline(), m_geometry, palette(), m_document.selection(), m_playing};
    scene.palette.setCurrentColorGroup(QPalette::Active);
    scene.beatsPerBar = m_document.beatsPerBar();
    scene.focused = hasFocus();
    scene.dimmed = !m_document.isValid();
    if (scene.dimmed)
        scene.message = tr("The piano roll is updated again once the text has no error.");
    else if (m_hover)
        scene.insertPreview = insertPreviewAt(*m_hover);
    else if (!m_document.hasItems())
        scene.message = tr("Click here to add a note, type the letters A to G, or paste an RTTTL ringtone.");
    QPainter painter(viewport());
    paintRoll(painter, scene);
}

void PianoRoll::resizeEvent(QResizeEvent* /*event*/) {
    updateView();
}

void PianoRoll::showEvent(QShowEvent* event) {
    QAbstractScrollArea::showEvent(event);
    if (!std::exchange(m_viewFitted, true))
        fitViewToTune();
}

void PianoRoll::scrollContentsBy(int /*dx*/, int /*dy*/) {
    m_geometry.setView(viewport()->size(), {horizontalScrollBar()->value(), verticalScrollBar()->value()});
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
    m_geometry.layOut(m_document.timeline(), pixelsPerTick);
    updateView();
}

void PianoRoll::updateView() {
    scrollContentsBy(0, 0);
    const QSize page = m_geometry.grid().size();
    const QSize range = (m_geometry.contentSize() - page).expandedTo({0, 0});
    horizontalScrollBar()->setPageStep(page.width());
    verticalScrollBar()->setPageStep(page.height());
    // The view must not slide from under a note that is being shortened.
    const int held = m_drag == Drag::Length ? horizontalScrollBar()->value() : 0;
    horizontalScrollBar()->setMaximum(std::max(range.width(), held));
    verticalScrollBar()->setMaximum(range.height());
}

void PianoRoll::scrollToSelection() {
    viewport()->update();
    const melody::ItemRange items = m_noteInput.target();
    const QRect grid = m_geometry.grid();
    const bool partlyInView =
        m_geometry.xOf(items.end) > grid.left() && m_geometry.xOf(items.begin) < grid.right();
    if (m_drag == Drag::None && (items.size() <= 1 || !partlyInView))
        ensureItemVisible(items.begin);
}

/// Zooms so that a note of median length is easy to click, and centres the median pitch.
void PianoRoll::fitViewToTune() {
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
    const int middle = m_geometry.yOf(median(keys, melody::keyOf(melody::kDefaultOctave, 6)));
    verticalScrollBar()->setValue(verticalScrollBar()->value() + middle - m_geometry.grid().center().y());
}

void PianoRoll::ensureItemVisible(std::size_t item) {
    constexpr int kScrollMargin = 40;
    const melody::Timeline& timeline = m_document.timeline();
    const QRect grid = m_geometry.grid();
    const int before = m_geometry.xOf(item) - grid.left();
    const int beyond = m_geometry.xOf(std::min(item + 1, timeline.size())) + kScrollMargin - grid.right();
    if (before < 0 || beyond > 0)
        horizontalScrollBar()->setValue(
            horizontalScrollBar()->value() +
            (before < 0 ? before - kScrollMargin : std::min(beyond + kScrollMargin, before)));
    if (const melody::Note* note = timeline.noteAt(item))
        ensureKeyVisible(note->key);
}

void PianoRoll::ensureKeyVisible(int key) {
    constexpr int kScrollMargin = 2 * RollGeometry::kRowHeight;
    const int above = m_geometry.yOf(key) - m_geometry.grid().top();
    const int below = m_geometry.yOf(key - 1) - 1 - m_geometry.grid().bottom();
    if (above < 0 || below > 0)
        verticalScrollBar()->setValue(verticalScrollBar()->value() +
                                      (above < 0 ? above - kScrollMargin : below + kScrollMargin));
}

}  // namespace ems::ui
