#pragma once

#include "core/analysis/compare/comparison.h"
#include "core/analysis/compare/moved_cuts.h"
#include "core/document/snapshot/message_snapshot.h"

#include <QDialog>
#include <QHash>

class QCheckBox;
class QTreeWidget;
class QTreeWidgetItem;

namespace ems::ui {

struct NamedMessage {
    QString name;
    SnapshotPtr snapshot;
};

/// Two messages and their comparison, which points into them. Its indices are part indices of the snapshots.
struct ComparedMessages {
    std::array<NamedMessage, 2> sides;
    Comparison comparison;
    std::vector<ComparedCut> cuts;
};

/// Thread-safe.
ComparedMessages compareMessages(NamedMessage first, NamedMessage second);

/// The splits of two messages beside each other, and below them their field trees as one, with a sign on each
/// row that differs.
class CompareDialog : public QDialog {
    Q_OBJECT

public:
    enum Column : std::uint8_t { FieldColumn, SignColumn, FirstColumn, SecondColumn };

    explicit CompareDialog(ComparedMessages compared, QWidget* parent = nullptr);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    QString summary() const;
    void fill();
    void addRow(QTreeWidgetItem& parent, QStringList texts, DiffStatus status,
                std::span<const ComparedField> children, bool asOne = false);
    void addChildren(QTreeWidgetItem* parent);
    void expandDifferences(QTreeWidgetItem& parent, int& rowsLeft);
    void stepToDifference(bool forwards);

    ComparedMessages m_compared;
    QTreeWidget* m_tree;
    QCheckBox* m_onlyDifferences;
    /// Rows are created when their parent is expanded, since two long messages have a hundred thousand.
    QHash<QTreeWidgetItem*, std::span<const ComparedField>> m_pendingChildren;
};

}  // namespace ems::ui
