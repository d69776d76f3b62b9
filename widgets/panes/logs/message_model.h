#pragma once

#include "core/io/logs/log_index.h"

#include <QAbstractTableModel>
#include <QPixmap>

#include <array>

namespace ems::ui {

using LogPtr = std::shared_ptr<const LogIndex>;

/// A subset of the messages of a log. A row's text is formatted only when it is shown.
class MessageModel : public QAbstractTableModel {
    Q_OBJECT

public:
    enum Column : std::uint8_t { StateColumn, LineColumn, AddressColumn, TextColumn, Columns };

    MessageModel(double pixelRatio, QObject* parent);

    /// `messages` must be in ascending order.
    void setMessages(LogPtr log, std::vector<std::size_t> messages);

    std::size_t messageAt(int row) const { return m_messages[row]; }
    /// Invalid for a message that is not shown.
    QModelIndex indexOf(std::size_t message) const;

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override { return parent.isValid() ? 0 : Columns; }
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

private:
    static QString textOf(const MessageSummary& message, int column);
    static QString detailsOf(const MessageSummary& message);

    LogPtr m_log;
    std::vector<std::size_t> m_messages;
    std::array<QPixmap, 3> m_stateIcons;  ///< By MessageState.
};

}  // namespace ems::ui
