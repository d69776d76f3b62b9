#pragma once

#include <QLabel>

namespace ems::ui {

/// One line of plain text that never widens its window. Where it is too long it ends with an ellipsis, and
/// its tool tip has it whole.
class ElidedLabel : public QLabel {
    Q_OBJECT

public:
    explicit ElidedLabel(const QString& text = {}, QWidget* parent = nullptr);

    /// Shows the tool tip without the mouse.
    void showWholeText();

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
};

}  // namespace ems::ui
