#pragma once

#include "core/media/render/card_painter.h"

#include <QAbstractTableModel>
#include <QIcon>

namespace ems::ui {

/// Cards in two columns, a title and its details, with a tick for each. A search hides rows, not ticks.
class EntryList : public QAbstractTableModel {
    Q_OBJECT

public:
    void setFaces(QList<CardFace> faces);
    /// Shows the entries that hold each word, whatever its case and accents.
    void search(const QString& words);
    void tickShown(bool ticked);
    void toggle(int row);

    bool isTicked(std::size_t entry) const { return m_ticks[entry]; }
    int tickCount() const;

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

private:
    QList<CardFace> m_faces;
    QStringList m_searchTexts;  ///< Made by the first search.
    std::vector<bool> m_ticks;
    std::vector<int> m_shown;
    QIcon m_contactIcon;
    QIcon m_calendarIcon;
};

}  // namespace ems::ui
