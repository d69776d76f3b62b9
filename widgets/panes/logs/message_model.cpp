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

/// The standard's name without the prefix that all TPDUs share.
QString shortNameOf(PduType type) {
    return type == PduType::Broadcast ? MessageModel::tr("Broadcast")
           : type == PduType::Ussd    ? QStringLiteral("USSD")
                                      : translated(nameOf(type)).remove(QStringLiteral("SMS-"));
}

/// The tooltip has the zone, and always the date.
QString shortTimeOf(const Timestamp& time, bool withDate) {
    constexpr int kUpToSeconds = 19;
    const QString text = QString::fromStdString(toString(time)).left(kUpToSeconds).replace(u'T', u' ');
    return withDate ? text : text.section(u' ', 1);
}

}  // namespace

MessageModel::MessageModel(double pixelRatio, QObject* parent)
    : QAbstractTableModel(parent),
      m_stateIcons{QPixmap(), severityIcon(Severity::Warning, kStateIconSize, pixelRatio),
                   severityIcon(Severity::Error, kStateIconSize, pixelRatio),
                   severityIcon(Severity::Note, kStateIconSize, pixelRatio)} {
    m_stateIcons[0] = m_stateIcons[1];
    m_stateIcons[0].fill(Qt::transparent);
}

void MessageModel::setMessages(LogPtr log, MessageSet messages, std::vector<std::uint32_t> order) {
    beginResetModel();
    m_log = std::move(log);
    m_messages = std::move(messages);
    m_order = std::move(order);
    m_rows = static_cast<int>(std::min(m_messages.size(), kRowsPerFetch));
    m_summarizedRow = -1;
    endResetModel();
}

void MessageModel::markRelatives(std::size_t message, const QColor& tint) {
    m_marked = message;
    m_tint = tint;
    if (m_rows > 0)
        Q_EMIT dataChanged(index(0, 0), index(m_rows - 1, Columns - 1), {Qt::BackgroundRole});
}

bool MessageModel::isRelative(std::size_t message) const {
    const auto reportsOn = [this](std::size_t report, std::size_t subject) {
        const ReportLink* link = m_log->reportLinks().linkOf(report);
        return link && link->message == subject;
    };
    return reportsOn(message, m_marked) || reportsOn(m_marked, message);
}

bool MessageModel::countsPackets() const {
    return m_log && m_log->messageCount() > 0 && m_log->pdu(0).metadata.packet;
}

QString MessageModel::placeOf(std::size_t message) const {
    return (countsPackets() ? tr("packet %1") : tr("line %1"))
        .arg(m_log->summaryOf(message).line.value_or(0));
}

/// Puts before the text of a report what it reports on.
QString MessageModel::withSubject(std::size_t message, const QString& text) const {
    const ReportLink* link = m_log->reportLinks().linkOf(message);
    if (!link)
        return text;
    const QString place = placeOf(link->message);
    const QString subject = m_log->summaryOf(link->message).totalParts > 1
                                ? tr("For %1, part %2").arg(place).arg(int{link->part})
                                : tr("For %1").arg(place);
    return text.isEmpty() ? subject : subject + QStringLiteral(" · ") + text;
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
    std::optional<std::size_t> row = m_messages.positionOf(message);
    if (row && !m_order.empty())
        row = std::ranges::find(m_order, message) - m_order.begin();
    return row ? index(static_cast<int>(*row), LineColumn) : QModelIndex();
}

QString MessageModel::textOf(const MessageSummary& message, int column) const {
    switch (column) {
    case StateColumn:
        return message.state == MessageState::PartsMissing
                   ? tr("%1 of %2 parts")
                         .arg(message.totalParts - message.missing.size())
                         .arg(message.totalParts)
                   : translated(nameOf(message.state));
    case LineColumn: return message.line ? QString::number(*message.line) : QString();
    case TypeColumn: return message.type ? shortNameOf(*message.type) : QString();
    case TimeColumn: return message.time ? shortTimeOf(*message.time, m_log->spansDays()) : QString();
    case AddressColumn: return message.address;
    case StatusColumn: return message.status ? translated(nameOf(*message.status)) : QString();
    default: return message.text.left(kMaxShownCharacters);
    }
}

QString MessageModel::detailsOf(const MessageSummary& message) const {
    QStringList details;
    if (message.type)
        details << translated(nameOf(*message.type));
    if (message.time)
        details << QString::fromStdString(toString(*message.time));
    if (message.status)
        details << translated(nameOf(*message.status));
    details << tr("%n part(s)", nullptr, static_cast<int>(message.totalParts));
    QStringList missing;
    for (const std::size_t number : message.missing)
        missing << QString::number(number);
    if (!missing.isEmpty())
        details << tr("missing: %1").arg(missing.join(u", "));
    return details.join(u" · ") + u'\n' + textOf(message, TextColumn);
}

QVariant MessageModel::data(const QModelIndex& index, int role) const {
    if (std::exchange(m_summarizedRow, index.row()) != index.row()) {
        const std::size_t message = messageAt(index.row());
        m_summary = m_log->summaryOf(message);
        m_summary.text = withSubject(message, m_summary.text);
    }
    if (role == Qt::BackgroundRole && m_log->hasStatuses() && isRelative(messageAt(index.row())))
        return m_tint;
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
    return QStringList{tr("State"),  countsPackets() ? tr("Packet") : tr("Line"),
                       tr("Type"),   tr("Text"),
                       tr("Status"), tr("Time"),
                       tr("Address")}
        .value(section);
}

}  // namespace ems::ui
