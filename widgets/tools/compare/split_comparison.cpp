#include "widgets/tools/compare/split_comparison.h"

#include "core/platform/translation/language.h"
#include "widgets/common/colors.h"
#include "widgets/panes/segments/segment_bar.h"

#include <QHeaderView>
#include <QPainter>
#include <QStyledItemDelegate>

namespace ems::ui {

namespace {

constexpr int kPartRole = Qt::UserRole;
constexpr int kMovedRole = Qt::UserRole + 1;
constexpr QMargins kBarMargins(5, 4, 9, 4);

/// Paints the segments of one side.
class SegmentBarDelegate : public QStyledItemDelegate {
public:
    SegmentBarDelegate(SnapshotPtr snapshot, QWidget* view)
        : QStyledItemDelegate(view), m_snapshot(std::move(snapshot)), m_bar(view->font(), view->palette()) {}

    void paint(QPainter* painter, const QStyleOptionViewItem& option,
               const QModelIndex& index) const override {
        const QVariant part = index.data(kPartRole);
        if (!part.isValid())
            return;
        const QRect bar = barIn(option.rect);
        painter->save();
        m_bar.paint(*painter, bar, m_snapshot->overview[part.toULongLong()]);
        if (index.data(kMovedRole).toBool())
            painter->fillRect(QRect(bar.right() + 2, bar.top(), 4, bar.height()), colorOf(Severity::Warning));
        painter->restore();
    }

    QSize sizeHint(const QStyleOptionViewItem&, const QModelIndex&) const override {
        return QSize(0, m_bar.heightFor(2)).grownBy(kBarMargins);
    }

private:
    QRect barIn(QRect cell) const {
        cell -= kBarMargins;
        cell.setHeight(m_bar.heightFor(2));
        return cell;
    }

    SnapshotPtr m_snapshot;
    SegmentBar m_bar;
};

}  // namespace

SplitComparison::SplitComparison(const std::array<SnapshotPtr, 2>& sides,
                                 const std::vector<ComparedCut>& cuts, const QStringList& titles,
                                 QWidget* parent)
    : QTableWidget(static_cast<int>(cuts.size()), 3, parent) {
    setAccessibleName(tr("Segments of both messages"));
    setHorizontalHeaderLabels(titles + QStringList{tr("Cut")});
    setEditTriggers(NoEditTriggers);
    setSelectionBehavior(SelectRows);
    setSelectionMode(SingleSelection);
    setTabKeyNavigation(false);
    setShowGrid(false);
    setVerticalScrollMode(ScrollPerPixel);
    horizontalHeader()->setTextElideMode(Qt::ElideMiddle);
    horizontalHeader()->setHighlightSections(false);
    horizontalHeader()->setStretchLastSection(true);
    for (const Column side : {FirstColumn, SecondColumn})
        setItemDelegateForColumn(side, new SegmentBarDelegate(sides[side], this));
    for (int row = 0; const ComparedCut& cut : cuts) {
        setVerticalHeaderItem(row, new QTableWidgetItem(QString::number(cut.number)));
        for (const Column side : {FirstColumn, SecondColumn}) {
            auto* item = new QTableWidgetItem;
            if (const auto part = cut.parts[side]) {
                const QString contents = contentsText(sides[side]->overview[*part]);
                item->setData(kPartRole, qulonglong{*part});
                item->setData(kMovedRole, cut.moved);
                item->setData(Qt::AccessibleTextRole, contents);
                item->setToolTip(plainToolTip(contents));
            }
            setItem(row, side, item);
        }
        auto* words = new QTableWidgetItem(translated(cut.description));
        if (cut.moved || !cut.parts[0] || !cut.parts[1])
            words->setBackground(blend(palette().base().color(), colorOf(Severity::Warning), 0.2));
        else
            words->setForeground(secondaryTextColor(palette()));
        setItem(row++, CutColumn, words);
    }
}

void SplitComparison::resizeEvent(QResizeEvent* event) {
    QTableWidget::resizeEvent(event);
    for (const Column side : {FirstColumn, SecondColumn})
        setColumnWidth(side, viewport()->width() * 35 / 100);
    resizeRowsToContents();
}

}  // namespace ems::ui
