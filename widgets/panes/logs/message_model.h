#pragma once

#include "core/io/logs/log_index.h"

#include <QAbstractTableModel>
#include <QPixmap>

#include <array>
#include <utility>

namespace ems::ui {

using LogPtr = std::shared_ptr<const LogIndex>;

/// A subset of the messages of a log. A row's text is formatted only when it is shown.
class MessageModel : public QAbstractTableModel {
    Q_OBJECT

public:
    enum Column : std::uint8_t { StateColumn, LineColumn, AddressColumn, TextColumn, Columns };

    MessageModel(double pixelRatio, QObject* parent);

    void setMessages(LogPtr log, MessageSet messages);

    std::size_t messageAt(int row) const { return m_messages[row]; }
    /// Invalid for a message that is not shown.
    QModelIndex indexOf(std::size_t message) const;

    int rowCount(const QModelIndex& parent = {}) const override { return parent.isValid() ? 0 : m_rows; }
    bool canFetchMore(const QModelIndex&) const override { return std::cmp_less(m_rows, m_messages.size()); }
    void fetchMore(const QModelIndex& parent) override;
    int columnCount(const QModelIndex& parent = {}) const override { return parent.isValid() ? 0 : Columns; }
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

private:
    static QString textOf(const MessageSummary& message, int column);
    static QString detailsOf(const MessageSummary& message);

    LogPtr m_log;
    MessageSet m_messages;
    int m_rows = 0;
    mutable int m_summarizedRow = -1;  ///< The view asks about each row many times in turn.
    mutable MessageSummary m_summary;
    std::array<QPixmap, 3> m_stateIcons;  ///< By MessageState.
};

}  // namespace ems::ui
