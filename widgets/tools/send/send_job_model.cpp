#include "widgets/tools/send/send_job_model.h"

#include "core/platform/translation/language.h"

namespace ems::ui {

SendJobModel::SendJobModel(const Sender& sender, QObject* parent)
    : QAbstractTableModel(parent), m_sender(sender) {
    connect(&sender, &Sender::finished, this, [this] { m_attempted = true; });
}

int SendJobModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(m_sender.job().segments.size());
}

QVariant SendJobModel::data(const QModelIndex& index, int role) const {
    if (role != Qt::DisplayRole && role != Qt::ToolTipRole)
        return {};
    const QString text = textOf(index.row(), index.column());
    return role == Qt::DisplayRole || text.isEmpty() ? text : plainToolTip(text);
}

QVariant SendJobModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (role != Qt::DisplayRole || orientation != Qt::Horizontal)
        return {};
    return QStringList{tr("Segment"), tr("To"), tr("State"), tr("Receipt")}.value(section);
}

QString SendJobModel::textOf(std::size_t row, int column) const {
    const JobSegment& segment = m_sender.job().segments[row];
    switch (column) {
    case NumberColumn:
        return !segment.pdu.concatenation() || segment.pdu.sequence() == row + 1
                   ? QString::number(row + 1)
                   : tr("%1 (part %2)").arg(row + 1).arg(segment.pdu.sequence());
    case AddressColumn: return QString::fromStdString(toString(segment.address()));
    case StateColumn: return stateOf(row);
    default: return receiptOf(segment);
    }
}

QString SendJobModel::stateOf(std::size_t row) const {
    const JobSegment& segment = m_sender.job().segments[row];
    if (segment.status == SendStatus::Sent)
        return segment.reference.empty()
                   ? tr("Sent")
                   : tr("Sent, with reference %1").arg(QString::fromStdString(segment.reference));
    if (segment.status == SendStatus::Skipped)
        return tr("Skipped");
    if (segment.refusal)
        return tr("Refused: %1").arg(translated(*segment.refusal));
    if (m_sender.current() == row)
        return tr("Sending…");
    if (segment.status == SendStatus::Unknown)
        return tr("Perhaps sent: there was no answer");
    return m_attempted && !m_sender.running() ? tr("Not sent") : tr("Waiting");
}

QString SendJobModel::receiptOf(const JobSegment& segment) const {
    if (segment.receipt)
        return translated(segment.receipt->text);
    if (!segment.lacksReceipt())
        return {};
    return m_sender.running() ? tr("Waiting") : tr("None came");
}

}  // namespace ems::ui
