#pragma once

#include "core/media/render/card_painter.h"

#include <QAbstractTableModel>
#include <QIcon>

namespace ems::ui {

/// Cards in two columns, a title and its details, with a tick for each. Hidden rows keep their ticks.
class CardEntryModel : public QAbstractTableModel {
    Q_OBJECT

public:
    void setSummaries(QList<CardText> summaries);
    /// Shows the entries that hold each word, whatever its case and accents.
    void search(const QString& words);
    void setVisibleChecked(bool checked);
    void toggle(int row);

    bool isEntryChecked(std::size_t entry) const { return m_checked[entry]; }
    int checkedCount() const;

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

private:
    QList<CardText> m_summaries;
    QStringList m_searchTexts;  ///< Made by the first search.
    std::vector<bool> m_checked;
    std::vector<int> m_visibleEntries;
    QIcon m_contactIcon;
    QIcon m_calendarIcon;
};

}  // namespace ems::ui
