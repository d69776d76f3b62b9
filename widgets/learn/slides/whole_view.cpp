#include "widgets/learn/slides/whole_view.h"

#include <QApplication>
#include <QHeaderView>
#include <QScrollBar>
#include <QTextEdit>
#include <QTreeView>

#include <algorithm>

namespace ems::ui {

namespace {

/// In heights of a line. A longer value is elided.
constexpr int kWidestTreeColumn = 100;

/// The view itself, or the list within a page.
QAbstractScrollArea* scrollAreaOf(QWidget& view) {
    auto* area = qobject_cast<QAbstractScrollArea*>(&view);
    return area || view.isWindow() ? area : view.findChild<QAbstractScrollArea*>();
}

/// Returns the width of all columns.
int fitColumnsToContents(QTreeView& tree) {
    QHeaderView& header = *tree.header();
    header.setStretchLastSection(false);
    const int line = tree.fontMetrics().height();
    for (int column = 0; column < header.count(); ++column) {
        tree.resizeColumnToContents(column);
        tree.setColumnWidth(column, std::min(tree.columnWidth(column) + line, kWidestTreeColumn * line));
    }
    return header.length() + 2 * tree.frameWidth();
}

}  // namespace

WholeView::WholeView(QWidget& view) : m_view(view), m_area(scrollAreaOf(view)), m_size(view.size()) {
    if (QWidget* focused = QApplication::focusWidget(); !view.isWindow() && view.isAncestorOf(focused)) {
        m_focused = focused;
        focused->clearFocus();
    }
    if (!m_area)
        return;
    m_scrolled = {m_area->horizontalScrollBar()->value(), m_area->verticalScrollBar()->value()};
    m_horizontalPolicy = m_area->horizontalScrollBarPolicy();
    m_verticalPolicy = m_area->verticalScrollBarPolicy();
    if (const auto* tree = qobject_cast<QTreeView*>(m_area))
        m_columns = tree->header()->saveState();
    m_area->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_area->setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
}

WholeView::~WholeView() {
    if (m_area) {
        m_area->setHorizontalScrollBarPolicy(m_horizontalPolicy);
        m_area->setVerticalScrollBarPolicy(m_verticalPolicy);
    }
    if (const auto* tree = qobject_cast<QTreeView*>(m_area))
        tree->header()->restoreState(m_columns);
    fitsIn(m_size.width(), m_size.height());
    if (m_focused)
        m_focused->setFocus();
    if (m_area) {
        m_area->horizontalScrollBar()->setValue(m_scrolled.x());
        m_area->verticalScrollBar()->setValue(m_scrolled.y());
    }
}

bool WholeView::fitsIn(int width, int height) {
    m_view.resize(width, height);
    // These two lay out lazily.
    if (const auto* text = qobject_cast<QTextEdit*>(m_area))
        text->document()->size();
    if (auto* items = qobject_cast<QAbstractItemView*>(m_area))
        items->doItemsLayout();
    return !m_area || m_area->verticalScrollBar()->maximum() == 0;
}

bool WholeView::grow(QSize size, int maxHeight) {
    if (!size.isValid())
        size = m_size;
    if (!m_area)
        return fitsIn(size.width(), size.height());
    int low = std::max(size.height(), 3 * m_view.fontMetrics().height());
    int width = size.width();
    fitsIn(width, std::min(low, maxHeight));
    width += m_area->horizontalScrollBar()->maximum();
    if (low > maxHeight || !fitsIn(width, maxHeight))
        return false;
    // A tree measures only the rows in view, which now are all.
    if (auto* tree = qobject_cast<QTreeView*>(m_area))
        width = fitColumnsToContents(*tree);
    for (int high = maxHeight; low < high;) {
        if (const int middle = (low + high) / 2; fitsIn(width, middle))
            high = middle;
        else
            low = middle + 1;
    }
    return fitsIn(width, low);
}

}  // namespace ems::ui
