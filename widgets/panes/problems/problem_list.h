#pragma once

#include "core/base/problems/problem.h"

#include <QScrollArea>

namespace ems::ui {

/// Lists problems or advice, each with its location, its clause and a button for each available fix.
class ProblemList : public QScrollArea {
    Q_OBJECT

public:
    struct Row {
        Problem problem;
        QStringList buttons;
        QImage preview;  ///< In device pixels.
    };

    /// `name` is for screen readers; `placeholderText` is shown while there are no rows.
    ProblemList(const QString& name, QString placeholderText, QWidget* parent = nullptr);

    /// If there are very many rows, only the first are shown and the rest are counted.
    void setRows(const std::vector<Row>& rows);

Q_SIGNALS:
    void buttonClicked(std::size_t row, int button);

private:
    QWidget* makeRow(const Row& row, std::size_t index);

    QString m_placeholderText;
    std::optional<QStringList> m_shownTexts;  ///< The rows' texts, to skip rebuilding unchanged rows.
};

}  // namespace ems::ui
