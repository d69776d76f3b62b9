#pragma once

#include "core/io/send/sender.h"

#include <QAbstractTableModel>

namespace ems::ui {

/// A row for each segment of a sender's job. A row's text is formatted only when it is shown.
class SendJobModel : public QAbstractTableModel {
    Q_OBJECT

public:
    enum Column : std::uint8_t { NumberColumn, AddressColumn, StateColumn, ReceiptColumn, Columns };

    SendJobModel(const Sender& sender, QObject* parent);

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override { return parent.isValid() ? 0 : Columns; }
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

private:
    QString textOf(std::size_t row, int column) const;
    QString stateOf(std::size_t row) const;
    QString receiptOf(const JobSegment& segment) const;

    const Sender& m_sender;
    bool m_attempted = false;
};

}  // namespace ems::ui
