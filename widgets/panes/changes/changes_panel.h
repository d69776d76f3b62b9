#pragma once

#include "core/document/snapshot/message_snapshot.h"

#include <QScrollArea>

class QLabel;
class QPushButton;
class QVBoxLayout;

namespace ems::ui {

class ChangeRow;

/// Lists how what is sent differs from the master.
class ChangesPanel : public QScrollArea {
    Q_OBJECT

public:
    explicit ChangesPanel(QWidget* parent = nullptr);

    /// A hidden panel catches up when it is shown.
    void setSnapshot(SnapshotPtr snapshot);

Q_SIGNALS:
    void adaptClicked();
    /// `index` counts the objects of the master.
    void variantChosen(std::size_t index, const std::optional<ems::ObjectVariant>& variant);
    void touchUpClicked(std::size_t index);

protected:
    void showEvent(QShowEvent* event) override;

private:
    void showSnapshot();
    QString summary() const;
    void setRowCount(std::size_t count);

    SnapshotPtr m_snapshot = std::make_shared<const MessageSnapshot>();
    QLabel* m_summary;
    QLabel* m_otherChanges;
    QPushButton* m_adapt;
    QVBoxLayout* m_rowLayout;
    std::vector<ChangeRow*> m_rows;
};

}  // namespace ems::ui
