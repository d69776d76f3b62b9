#pragma once

#include "core/analysis/compare/moved_cuts.h"
#include "core/document/snapshot/message_snapshot.h"

#include <QTableWidget>

namespace ems::ui {

/// The overviews of two messages beside each other, a row for each segment, with where its cut moved.
class SplitComparison : public QTableWidget {
    Q_OBJECT

public:
    enum Column : std::uint8_t { FirstColumn, SecondColumn, CutColumn };

    SplitComparison(const std::array<SnapshotPtr, 2>& sides, const std::vector<ComparedCut>& cuts,
                    const QStringList& titles, QWidget* parent = nullptr);

protected:
    void resizeEvent(QResizeEvent* event) override;
};

}  // namespace ems::ui
