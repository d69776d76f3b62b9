#include "widgets/panes/segments/overview_view.h"

#include "core/platform/translation/language.h"
#include "widgets/common/colors.h"

#include <QHelpEvent>
#include <QPainter>
#include <QScrollBar>
#include <QToolTip>

namespace ems::ui {

namespace {

constexpr QSize kOverviewGap(8, 5);
// The widths of a cell, in heights of a line of text.
constexpr int kWidestCell = 60;
constexpr int kNarrowestCell = 20;
constexpr int kNarrowestStripCell = 6;
constexpr int kMostRowsInOneColumn = 12;

}  // namespace

OverviewView::OverviewView(QWidget* parent) : QAbstractScrollArea(parent) {
    setFrameShape(QFrame::NoFrame);
    setAccessibleName(tr("All segments"));
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    viewport()->setBackgroundRole(QPalette::Base);
}

QSize OverviewView::minimumSizeHint() const {
    return {200, m_bar.heightFor(1) + 2 * kOverviewGap.height()};
}

int OverviewView::heightWithReason() const {
    return m_bar.heightFor(2) + QFontMetrics(m_bar.font()).height() + 1;
}

QSize OverviewView::wholeSize() const {
    const auto count = static_cast<int>(m_snapshot->segmentSlots.size());
    const int columns = count > kMostRowsInOneColumn ? 2 : 1;
    const int width = columns * kWidestCell * fontMetrics().height();
    return {width,
            SlotGrid::filling(width, std::max(count, 1), columns, heightWithReason(), kOverviewGap).height()};
}

void OverviewView::setSnapshot(SnapshotPtr snapshot) {
    m_bar.forgetThumbnails();
    m_snapshot = std::move(snapshot);
    arrange();
}

void OverviewView::setSelection(const MessageSelection& selection) {
    m_part = selection.part;
    m_selected = selection.content;
    scrollToSelection();
    viewport()->update();
}

void OverviewView::scrollToSelection() {
    if (m_part >= m_snapshot->arrivalOrder.size())
        return;
    const QRect cell = m_grid.rectOf(m_snapshot->slotOf(m_part));
    const int top = cell.top() - kOverviewGap.height();
    QScrollBar& bar = *verticalScrollBar();
    bar.setValue(
        std::clamp(bar.value(), std::min(top, cell.bottom() + kOverviewGap.height() - height()), top));
}

/// Takes the fewest columns that show all segments: first with reasons, then without.
void OverviewView::arrange() {
    const int line = fontMetrics().height();
    const auto count = static_cast<int>(m_snapshot->segmentSlots.size());
    const int tall = heightWithReason();
    const auto fit = [&](int cellHeight, int narrowest, int width) {
        const int most = std::max(1, width / (narrowest * line));
        SlotGrid grid;
        for (int columns = std::clamp(width / (kWidestCell * line), 1, most); columns <= most; ++columns)
            if (grid = SlotGrid::filling(width, count, columns, cellHeight, kOverviewGap);
                grid.height() <= height())
                break;
        return grid;
    };
    const bool stripFits = fit(m_bar.heightFor(1), kNarrowestStripCell, width()).height() <= height();
    m_showsReasons =
        fit(tall, kNarrowestCell, width()).height() <= height() || (!stripFits && height() >= 2 * tall);
    const auto chosen = [&](int width) {
        return m_showsReasons ? fit(tall, kNarrowestCell, width)
                              : fit(m_bar.heightFor(1), kNarrowestStripCell, width);
    };
    m_grid = chosen(width());
    if (m_grid.height() > height())
        m_grid = chosen(width() - verticalScrollBar()->sizeHint().width());
    verticalScrollBar()->setRange(0, std::max(0, m_grid.height() - height()));
    verticalScrollBar()->setPageStep(height());
    verticalScrollBar()->setSingleStep(m_grid.rowPitch() / 3);
    viewport()->update();
}

int OverviewView::numberWidth() const {
    return fontMetrics().horizontalAdvance(QString::number(m_snapshot->decoded->totalParts)) + 12;
}

QRect OverviewView::cellRect(std::size_t slot) const {
    return m_grid.rectOf(slot).translated(0, -verticalScrollBar()->value());
}

QRect OverviewView::barIn(const QRect& cell) const {
    return {cell.left() + numberWidth(), cell.top(), cell.width() - numberWidth(),
            m_bar.heightFor(m_showsReasons ? 2 : 1)};
}

QRect OverviewView::barRect(std::size_t part) const {
    return barIn(cellRect(m_snapshot->slotOf(part)));
}

QRect OverviewView::blockRect(std::size_t part, std::size_t block) const {
    return SegmentBar::blockRects(barRect(part), m_snapshot->overview[part])[block];
}

void OverviewView::paintEvent(QPaintEvent*) {
    QPainter painter(viewport());
    if (m_snapshot->segmentSlots.empty())
        paintWhyEmpty(painter);
    for (std::size_t slot = m_grid.firstSlotAt(verticalScrollBar()->value());
         slot < m_snapshot->segmentSlots.size() && cellRect(slot).top() < height(); ++slot)
        paintSlot(painter, slot);
}

void OverviewView::paintWhyEmpty(QPainter& painter) const {
    const auto error = std::ranges::find(m_snapshot->problems, Severity::Error, &Problem::severity);
    if (error == m_snapshot->problems.end())
        return;
    painter.setPen(colorOf(Severity::Error));
    painter.drawText(
        viewport()->rect().adjusted(24, 0, -24, 0), Qt::AlignCenter | Qt::TextWordWrap,
        translated(error->cause) + u'\n' +
            tr("There are no segments until this is fixed. F8 shows the problems and their fixes."));
}

void OverviewView::paintSlot(QPainter& painter, std::size_t slot) const {
    const auto& [part, number] = m_snapshot->segmentSlots[slot];
    const QRect cell = cellRect(slot);
    const QRect bar = barIn(cell);
    const QRect label(cell.left(), bar.top(), numberWidth() - 3, bar.height());
    const bool current = part == m_part;
    if (current)
        painter.fillRect(label, palette().color(QPalette::Active, QPalette::Highlight));
    QFont bold = font();
    bold.setBold(true);
    painter.setFont(bold);
    painter.setPen(palette().color(QPalette::Active, current ? QPalette::HighlightedText : QPalette::Text));
    painter.drawText(label, Qt::AlignCenter, QString::number(number));
    if (!part) {
        m_bar.paintPlaceholder(painter, bar, tr("Missing"), colorOf(Severity::Error));
        return;
    }
    if (m_snapshot->discardedAt(*part))
        m_bar.paintPlaceholder(painter, bar, translated(partTitle(*m_snapshot, *part)),
                               secondaryTextColor(palette()));
    else
        m_bar.paint(painter, bar, m_snapshot->overview[*part], m_selected);
    if (!m_showsReasons)
        return;
    painter.setPen(hasError(m_snapshot->pdu(*part).problems) ? colorOf(Severity::Error)
                                                             : secondaryTextColor(palette()));
    painter.drawText(QRect(bar.bottomLeft() + QPoint(0, 1), cell.bottomRight()), Qt::AlignVCenter,
                     painter.fontMetrics().elidedText(translated(partEndReason(*m_snapshot, *part)),
                                                      Qt::ElideRight, bar.width()));
}

std::optional<OverviewView::Hit> OverviewView::hitAt(QPoint point) const {
    const auto slot = m_grid.slotAt(point + QPoint(0, verticalScrollBar()->value()));
    const auto part = slot ? m_snapshot->segmentSlots[*slot].part : std::nullopt;
    if (!part)
        return std::nullopt;
    if (!m_snapshot->discardedAt(*part)) {
        const SegmentOverview& segment = m_snapshot->overview[*part];
        for (std::size_t index = 0; const QRect& rect : SegmentBar::blockRects(barRect(*part), segment))
            if (const SegmentBlock& block = segment.blocks[index++]; rect.contains(point))
                return Hit{*part, &block};
    }
    return Hit{*part};
}

void OverviewView::resizeEvent(QResizeEvent*) {
    arrange();
    scrollToSelection();
}

void OverviewView::mousePressEvent(QMouseEvent* event) {
    if (const auto hit = hitAt(event->pos()))
        Q_EMIT picked(hit->part, hit->block ? hit->block->content : ContentRange{});
}

void OverviewView::mouseDoubleClickEvent(QMouseEvent* event) {
    if (const auto hit = hitAt(event->pos()); hit && hit->block && hit->block->object)
        Q_EMIT activated();
}

std::vector<OverviewView::Hit> OverviewView::contentBlocks() const {
    std::vector<Hit> all;
    for (std::size_t part = 0; part < m_snapshot->overview.size(); ++part)
        for (const SegmentBlock& block : m_snapshot->overview[part].blocks)
            if (!block.content.empty())
                all.push_back({part, &block});
    return all;
}

void OverviewView::stepThroughBlocks(bool forwards) {
    const std::vector<Hit> all = contentBlocks();
    if (all.empty())
        return;
    const auto next = std::ranges::find_if(all, [this](const Hit& each) {
        return each.part > m_part ||
               (each.part == m_part && (m_selected.empty() || each.block->content.end > m_selected.begin));
    });
    const bool isCurrent = next != all.end() && next->part == m_part && next->block->content == m_selected;
    const std::ptrdiff_t index = next - all.begin() + (forwards ? (isCurrent ? 1 : 0) : -1);
    const Hit& target = all[std::clamp(index, 0Z, std::ssize(all) - 1)];
    Q_EMIT picked(target.part, target.block->content);
}

void OverviewView::keyPressEvent(QKeyEvent* event) {
    const auto count = static_cast<int>(m_snapshot->arrivalOrder.size());
    if (std::cmp_greater_equal(m_part, count))
        return;
    const int page = m_grid.columns * std::max(1, height() / m_grid.rowPitch());
    auto position = static_cast<int>(m_snapshot->positionOf(m_part));
    switch (event->key()) {
    case Qt::Key_Left:
    case Qt::Key_Right: stepThroughBlocks(event->key() == Qt::Key_Right); return;
    case Qt::Key_Return:
    case Qt::Key_Enter: Q_EMIT activated(); return;
    case Qt::Key_Up: position -= m_grid.columns; break;
    case Qt::Key_Down: position += m_grid.columns; break;
    case Qt::Key_PageUp: position -= page; break;
    case Qt::Key_PageDown: position += page; break;
    case Qt::Key_Home: position = 0; break;
    case Qt::Key_End: position = count; break;
    default: QAbstractScrollArea::keyPressEvent(event); return;
    }
    Q_EMIT picked(m_snapshot->arrivalOrder[std::clamp(position, 0, count - 1)], {});
}

bool OverviewView::event(QEvent* event) {
    if (event->type() == QEvent::FontChange || event->type() == QEvent::PaletteChange) {
        m_bar = {font(), palette()};
        updateGeometry();
        arrange();
    }
    return QAbstractScrollArea::event(event);
}

bool OverviewView::viewportEvent(QEvent* event) {
    if (event->type() != QEvent::ToolTip)
        return QAbstractScrollArea::viewportEvent(event);
    const auto* help = static_cast<QHelpEvent*>(event);
    if (const auto hit = hitAt(help->pos()))
        QToolTip::showText(help->globalPos(),
                           plainToolTip(translated(hit->block ? describe(*hit->block)
                                                              : partEndReason(*m_snapshot, hit->part))),
                           this);
    else
        QToolTip::hideText();
    return true;
}

}  // namespace ems::ui
