#include "widgets/panes/logs/message_model.h"

#include "core/platform/translation/language.h"
#include "widgets/common/colors.h"

#include <algorithm>

namespace ems::ui {

namespace {

constexpr int kStateIconSize = 14;
/// More than a row or a tooltip shows; laying out all of a long message would slow the scrolling.
constexpr int kMaxShownCharacters = 200;
/// A table view takes eight octets for each row, which is more than the shortest lines of a log do.
constexpr std::size_t kRowsPerFetch = 2'000'000;

}  // namespace

MessageModel::MessageModel(double pixelRatio, QObject* parent)
    : QAbstractTableModel(parent),
      m_stateIcons{QPixmap(), severityIcon(Severity::Warning, kStateIconSize, pixelRatio),
                   severityIcon(Severity::Error, kStateIconSize, pixelRatio)} {
    m_stateIcons[0] = m_stateIcons[1];
    m_stateIcons[0].fill(Qt::transparent);
}

void MessageModel::setMessages(LogPtr log, MessageSet messages) {
    beginResetModel();
    m_log = std::move(log);
    m_messages = std::move(messages);
    m_rows = static_cast<int>(std::min(m_messages.size(), kRowsPerFetch));
    m_summarizedRow = -1;
    endResetModel();
}

void MessageModel::fetchMore(const QModelIndex& parent) {
    if (!canFetchMore(parent))
        return;
    const auto rows = static_cast<int>(std::min(m_messages.size(), m_rows + kRowsPerFetch));
    beginInsertRows({}, m_rows, rows - 1);
    m_rows = rows;
    endInsertRows();
}

QModelIndex MessageModel::indexOf(std::size_t message) const {
    const std::optional<std::size_t> row = m_messages.positionOf(message);
    return row ? index(static_cast<int>(*row), 0) : QModelIndex();
}

QString MessageModel::textOf(const MessageSummary& message, int column) {
    switch (column) {
    case StateColumn:
        return message.state == MessageState::PartsMissing
                   ? tr("%1 of %2 parts")
                         .arg(message.totalParts - message.missing.size())
                         .arg(message.totalParts)
                   : translated(nameOf(message.state));
    case LineColumn: return message.line ? QString::number(*message.line) : QString();
    case AddressColumn: return message.address;
    default: return message.text.left(kMaxShownCharacters);
    }
}

QString MessageModel::detailsOf(const MessageSummary& message) {
    QStringList details;
    if (message.type)
        details << translated(nameOf(*message.type));
    if (message.time)
        details << QString::fromStdString(toString(*message.time));
    details << tr("%n part(s)", nullptr, static_cast<int>(message.totalParts));
    QStringList missing;
    for (const std::size_t number : message.missing)
        missing << QString::number(number);
    if (!missing.isEmpty())
        details << tr("missing: %1").arg(missing.join(u", "));
    return details.join(u" · ") + u'\n' + textOf(message, TextColumn);
}

QVariant MessageModel::data(const QModelIndex& index, int role) const {
    if (std::exchange(m_summarizedRow, index.row()) != index.row())
        m_summary = m_log->summaryOf(messageAt(index.row()));
    if (role == Qt::DisplayRole)
        return textOf(m_summary, index.column());
    if (role == Qt::DecorationRole && index.column() == StateColumn)
        return m_stateIcons[std::to_underlying(m_summary.state)];
    if (role == Qt::TextAlignmentRole && index.column() == LineColumn)
        return static_cast<int>(Qt::AlignRight | Qt::AlignVCenter);
    return role == Qt::ToolTipRole ? plainToolTip(detailsOf(m_summary)) : QVariant();
}

QVariant MessageModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (role != Qt::DisplayRole || orientation != Qt::Horizontal)
        return {};
    const bool packets = m_log && m_log->messageCount() > 0 && m_log->pdu(0).metadata.packet;
    return QStringList{tr("State"), packets ? tr("Packet") : tr("Line"), tr("Address"), tr("Text")}.value(
        section);
}

}  // namespace ems::ui
