#include "widgets/tools/merge/recipients_model.h"

#include "core/base/text/strings.h"
#include "core/platform/translation/language.h"
#include "widgets/common/colors.h"

#include <QGuiApplication>

#include <algorithm>

namespace ems::ui {

namespace {

constexpr int kRowNumberColumn = 0;
constexpr int kAddressColumn = 1;
constexpr int kFirstCellColumn = 2;
constexpr int kRemarkIconSide = 16;

const Problem* chiefProblemOf(const BatchRow& row) {
    const auto worst = std::ranges::max_element(row.problems, {}, &Problem::severity);
    return worst == row.problems.end() ? nullptr : &*worst;
}

QString cellOnOneLine(const std::string& cell) {
    return QString::fromStdString(excerpt(cell, 200));
}

}  // namespace

void RecipientsModel::setBatch(BatchPtr batch, std::optional<Severity> leastSeverity) {
    beginResetModel();
    m_batch = std::move(batch);
    m_shown.clear();
    for (std::size_t index = 0; index < m_batch->rows.size(); ++index)
        if (const Problem* chief = chiefProblemOf(m_batch->rows[index]);
            !leastSeverity || (chief && chief->severity >= *leastSeverity))
            m_shown.push_back(index);
    endResetModel();
}

int RecipientsModel::segmentsColumn() const {
    return kFirstCellColumn + static_cast<int>(m_batch->columns.size());
}

int RecipientsModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(m_shown.size());
}

int RecipientsModel::columnCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : remarkColumn() + 1;
}

QString RecipientsModel::textOf(const BatchRow& row, int column) const {
    if (column == kRowNumberColumn)
        return QString::number(row.number);
    if (column == kAddressColumn)
        return cellOnOneLine(row.to);
    if (column < segmentsColumn())
        return cellOnOneLine(row.cells[column - kFirstCellColumn]);
    if (column == segmentsColumn())
        return row.pdus.empty() ? QString() : QString::number(row.pdus.size());
    const Problem* chief = chiefProblemOf(row);
    return chief ? translated(chief->cause) : QString();
}

QVariant RecipientsModel::data(const QModelIndex& index, int role) const {
    const BatchRow& row = rowAt(index.row());
    const int column = index.column();
    switch (role) {
    case Qt::DisplayRole: return textOf(row, column);
    case Qt::ToolTipRole: {
        const QString text = textOf(row, column);
        return text.isEmpty() ? text : plainToolTip(text);
    }
    case Qt::TextAlignmentRole:
        return column == kRowNumberColumn || column == segmentsColumn() ? QVariant(Qt::AlignCenter)
                                                                        : QVariant();
    case Qt::DecorationRole:
        if (const Problem* chief = chiefProblemOf(row); chief && column == remarkColumn())
            return severityIcon(chief->severity, kRemarkIconSide, qGuiApp->devicePixelRatio());
        return {};
    default: return {};
    }
}

QVariant RecipientsModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (orientation != Qt::Horizontal || role != Qt::DisplayRole)
        return {};
    if (section < kFirstCellColumn)
        return section == kRowNumberColumn ? tr("Row") : tr("To");
    if (section < segmentsColumn())
        return cellOnOneLine(m_batch->columns[section - kFirstCellColumn]);
    return section == segmentsColumn() ? tr("Segments") : tr("Remarks");
}

}  // namespace ems::ui
