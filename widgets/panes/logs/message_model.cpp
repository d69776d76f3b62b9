#include "widgets/panes/logs/message_model.h"

#include "core/platform/translation/language.h"
#include "widgets/common/shades.h"

#include <utility>

namespace ems::ui {

namespace {

constexpr int kMarkSide = 14;
/// More than a row or a tooltip shows; laying out all of a long message would slow the scrolling.
constexpr int kShownCharacters = 200;

}  // namespace

MessageModel::MessageModel(double pixelRatio, QObject* parent)
    : QAbstractTableModel(parent), m_marks{QPixmap(), markOf(Severity::Warning, kMarkSide, pixelRatio),
                                           markOf(Severity::Error, kMarkSide, pixelRatio)} {
    m_marks[0] = m_marks[1];
    m_marks[0].fill(Qt::transparent);
}

void MessageModel::show(LogPtr log, std::vector<std::size_t> messages) {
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
                         .arg(message.announced - message.missing.size())
                         .arg(message.announced)
                   : translated(nameOf(message.state));
    case LineColumn: return message.line ? QString::number(*message.line) : QString();
    case AddressColumn: return message.address;
    default: return message.text.left(kShownCharacters);
    }
}

QString MessageModel::detailsOf(const MessageSummary& message) {
    QStringList facts;
    if (message.type)
        facts << translated(nameOf(*message.type));
    if (message.time)
        facts << QString::fromStdString(toString(*message.time));
    facts << tr("%n part(s)", nullptr, static_cast<int>(message.announced));
    QStringList missing;
    for (const std::size_t number : message.missing)
        missing << QString::number(number);
    if (!missing.isEmpty())
        facts << tr("missing: %1").arg(missing.join(u", "));
    return facts.join(u" · ") + u'\n' + textOf(message, TextColumn);
}

QVariant MessageModel::data(const QModelIndex& index, int role) const {
    const MessageSummary& message = m_log->messages[messageAt(index.row())];
    if (role == Qt::DisplayRole)
        return textOf(message, index.column());
    if (role == Qt::DecorationRole && index.column() == StateColumn)
        return m_marks[std::to_underlying(message.state)];
    if (role == Qt::TextAlignmentRole && index.column() == LineColumn)
        return static_cast<int>(Qt::AlignRight | Qt::AlignVCenter);
    return role == Qt::ToolTipRole ? plainToolTip(detailsOf(message)) : QVariant();
}

QVariant MessageModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (role != Qt::DisplayRole || orientation != Qt::Horizontal)
        return {};
    const bool packets = m_log && !m_log->messages.empty() &&
                         m_log->inbox->pdusOf(m_log->inbox->groups().front()).front().clues.packet;
    return QStringList{tr("State"), packets ? tr("Packet") : tr("Line"), tr("Address"), tr("Text")}.value(
        section);
}

}  // namespace ems::ui
