#pragma once

#include "core/base/problems/problem.h"

#include <QScrollArea>

namespace ems::ui {

/// Problems or remarks, each with its place, its clause and a button for each thing that can be done about
/// it.
class ProblemList : public QScrollArea {
    Q_OBJECT

public:
    struct Row {
        Problem problem;
        QStringList buttons;
    };

    /// `name` is for screen readers; `whenEmpty` is shown in place of rows.
    ProblemList(const QString& name, QString whenEmpty, QWidget* parent = nullptr);

    /// Of a great many, the first are shown and the rest counted.
    void setRows(const std::vector<Row>& rows);

Q_SIGNALS:
    void buttonClicked(std::size_t row, int button);

private:
    QWidget* makeRow(const Row& row, std::size_t index);

    QString m_whenEmpty;
    std::optional<QStringList> m_shown;  ///< The words of the rows, to leave them alone while they hold.
};

}  // namespace ems::ui
