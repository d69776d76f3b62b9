#include "widgets/editors/card/card_entry_model.h"

#include "core/media/render/icons.h"

namespace ems::ui {

namespace {

QString normalizedForSearch(const QString& text) {
    return text.normalized(QString::NormalizationForm_KD).toCaseFolded().removeIf([](QChar each) {
        return each.isMark();
    });
}

}  // namespace

void CardEntryModel::setSummaries(QList<CardText> summaries) {
    m_contactIcon = icon(QStringLiteral("card"));
    m_calendarIcon = icon(QStringLiteral("calendar"));
    m_summaries = std::move(summaries);
    m_searchTexts.clear();
    m_checked.assign(m_summaries.size(), false);
    search({});
}

void CardEntryModel::search(const QString& words) {
    const QStringList wanted = normalizedForSearch(words).split(u' ', Qt::SkipEmptyParts);
    if (!wanted.isEmpty() && m_searchTexts.isEmpty())
        for (const CardText& summary : std::as_const(m_summaries))
            m_searchTexts += normalizedForSearch(summary.title + u' ' + summary.details.join(u' '));
    beginResetModel();
    m_visibleEntries.clear();
    for (int entry = 0; entry < m_summaries.size(); ++entry)
        if (std::ranges::all_of(wanted,
                                [&](const QString& word) { return m_searchTexts[entry].contains(word); }))
            m_visibleEntries.push_back(entry);
    endResetModel();
}

void CardEntryModel::setVisibleChecked(bool checked) {
    for (const int entry : m_visibleEntries)
        m_checked[entry] = checked;
    if (!m_visibleEntries.empty())
        Q_EMIT dataChanged(index(0, 0), index(rowCount() - 1, 0), {Qt::CheckStateRole});
}

void CardEntryModel::toggle(int row) {
    m_checked[m_visibleEntries[row]].flip();
    Q_EMIT dataChanged(index(row, 0), index(row, 0), {Qt::CheckStateRole});
}

int CardEntryModel::checkedCount() const {
    return static_cast<int>(std::ranges::count(m_checked, true));
}

int CardEntryModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(m_visibleEntries.size());
}

int CardEntryModel::columnCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : 2;
}

QVariant CardEntryModel::data(const QModelIndex& index, int role) const {
    const int entry = m_visibleEntries[index.row()];
    const CardText& summary = m_summaries[entry];
    const bool first = index.column() == 0;
    if (role == Qt::DisplayRole)
        return first ? summary.title : summary.details.join(QStringLiteral(" · "));
    if (role == Qt::CheckStateRole && first)
        return m_checked[entry] ? Qt::Checked : Qt::Unchecked;
    if (role == Qt::DecorationRole && first)
        return summary.kind == CardText::Kind::Contact ? m_contactIcon : m_calendarIcon;
    return {};
}

QVariant CardEntryModel::headerData(int section, Qt::Orientation /*orientation*/, int role) const {
    if (role != Qt::DisplayRole)
        return {};
    return section == 0 ? tr("Entry") : tr("Details");
}

}  // namespace ems::ui
