#include "widgets/panes/logs/message_model.h"

#include "core/platform/translation/language.h"
#include "widgets/common/colors.h"

#include <utility>

namespace ems::ui {

namespace {

constexpr int kStateIconSize = 14;
/// More than a row or a tooltip shows; laying out all of a long message would slow the scrolling.
constexpr int kMaxShownCharacters = 200;

}  // namespace

MessageModel::MessageModel(double pixelRatio, QObject* parent)
    : QAbstractTableModel(parent),
      m_stateIcons{QPixmap(), severityIcon(Severity::Warning, kStateIconSize, pixelRatio),
                   severityIcon(Severity::Error, kStateIconSize, pixelRatio)} {
    m_stateIcons[0] = m_stateIcons[1];
    m_stateIcons[0].fill(Qt::transparent);
}

void MessageModel::setMessages(LogPtr log, std::vector<std::size_t> messages) {
    beginResetModel();
    m_log = std::move(log);
    m_messages = std::move(messages);
    endResetModel();
}

QModelIndex MessageModel::indexOf(std::size_t message) const {
    const auto found = std::ranges::lower_bound(m_messages, message);
    return found != m_messages.end() && *found == message
               ? index(static_cast<int>(found - m_messages.begin()), 0)
               : QModelIndex();
}

int MessageModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(m_messages.size());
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
    const MessageSummary& message = m_log->messages[messageAt(index.row())];
    if (role == Qt::DisplayRole)
        return textOf(message, index.column());
    if (role == Qt::DecorationRole && index.column() == StateColumn)
        return m_stateIcons[std::to_underlying(message.state)];
    if (role == Qt::TextAlignmentRole && index.column() == LineColumn)
        return static_cast<int>(Qt::AlignRight | Qt::AlignVCenter);
    return role == Qt::ToolTipRole ? plainToolTip(detailsOf(message)) : QVariant();
}

QVariant MessageModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (role != Qt::DisplayRole || orientation != Qt::Horizontal)
        return {};
    const bool packets =
        m_log && !m_log->messages.empty() &&
        m_log->reassembler->pdusOf(m_log->reassembler->groups().front()).front().metadata.packet;
    return QStringList{tr("State"), packets ? tr("Packet") : tr("Line"), tr("Address"), tr("Text")}.value(
        section);
}

}  // namespace ems::ui
