#pragma once

#include "core/io/merge/batch.h"

#include <QAbstractTableModel>

#include <memory>

namespace ems::ui {

using BatchPtr = std::shared_ptr<const Batch>;

/// The rows of a batch: number, address, the cells that are used, segments and the chief remark.
class RecipientsModel : public QAbstractTableModel {
    Q_OBJECT

public:
    using QAbstractTableModel::QAbstractTableModel;

    /// With `leastSeverity`, only the rows that have such a problem, or a worse one.
    void setBatch(BatchPtr batch, std::optional<Severity> leastSeverity);

    const BatchRow& rowAt(int row) const { return m_batch->rows[m_shown[row]]; }
    int remarkColumn() const { return segmentsColumn() + 1; }

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

private:
    int segmentsColumn() const;
    QString textOf(const BatchRow& row, int column) const;

    BatchPtr m_batch = std::make_shared<const Batch>();
    std::vector<std::size_t> m_shown;
};

}  // namespace ems::ui
