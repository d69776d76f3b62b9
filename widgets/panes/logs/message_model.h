#pragma once

#include "core/io/logs/message_order.h"

#include <QAbstractTableModel>
#include <QColor>
#include <QPixmap>

#include <array>
#include <utility>

namespace ems::ui {

using LogPtr = std::shared_ptr<const LogIndex>;

/// A subset of the messages of a log. A row's text is formatted only when it is shown.
class MessageModel : public QAbstractTableModel {
    Q_OBJECT

public:
    /// In the order of MessageSortKey.
    enum Column : std::uint8_t {
        StateColumn,
        LineColumn,
        TypeColumn,
        TextColumn,
        StatusColumn,
        TimeColumn,
        AddressColumn,
        Columns
    };

    MessageModel(double pixelRatio, QObject* parent);

    /// `order` is that of sortMessages().
    void setMessages(LogPtr log, MessageSet messages, std::vector<std::uint32_t> order = {});
    /// Tints the reports on this message, and what it reports on itself.
    void markRelatives(std::size_t message, const QColor& tint);

    std::size_t messageAt(int row) const { return m_order.empty() ? m_messages[row] : m_order[row]; }
    /// Such as "line 7" or "packet 7".
    QString placeOf(std::size_t message) const;
    /// Invalid for a message that is not shown.
    QModelIndex indexOf(std::size_t message) const;

    int rowCount(const QModelIndex& parent = {}) const override { return parent.isValid() ? 0 : m_rows; }
    bool canFetchMore(const QModelIndex&) const override { return std::cmp_less(m_rows, m_messages.size()); }
    void fetchMore(const QModelIndex& parent) override;
    int columnCount(const QModelIndex& parent = {}) const override { return parent.isValid() ? 0 : Columns; }
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

private:
    QString textOf(const MessageSummary& message, int column) const;
    QString detailsOf(const MessageSummary& message) const;
    QString withSubject(std::size_t message, const QString& text) const;
    bool isRelative(std::size_t message) const;
    bool countsPackets() const;

    LogPtr m_log;
    MessageSet m_messages;
    std::vector<std::uint32_t> m_order;
    std::size_t m_marked = 0;
    QColor m_tint;
    int m_rows = 0;
    mutable int m_summarizedRow = -1;  ///< The view asks about each row many times in turn.
    mutable MessageSummary m_summary;
    std::array<QPixmap, kMessageStates> m_stateIcons;  ///< By MessageState.
};

}  // namespace ems::ui
