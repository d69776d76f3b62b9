#pragma once

#include "widgets/editors/pixel/sheet.h"

#include <QDialog>

class QCheckBox;
class QComboBox;
class QRadioButton;
class QSpinBox;

namespace ems::ui::pixel {

/// Asks for a new size, and whether to scale to it or to change the canvas.
class ResizeDialog : public QDialog {
    Q_OBJECT

public:
    explicit ResizeDialog(QSize size, QWidget* parent = nullptr);

    Transform transform() const;

private:
    QSize chosenSize() const;
    void offerChoices();
    void setChosenSize(QSize size);
    void followSide(Qt::Orientation side);

    QSize m_original;
    QComboBox* m_preset;
    QSpinBox* m_width;
    QSpinBox* m_height;
    QCheckBox* m_proportional;
    QRadioButton* m_scale;
    QComboBox* m_anchor;
};

}  // namespace ems::ui::pixel
