#pragma once

#include "widgets/editors/pixel/pixel_state.h"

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

    BitmapTransform transform() const;

private:
    QSize chosenSize() const;
    void fillComboBoxes();
    void setChosenSize(QSize size);
    void keepAspectRatio(Qt::Orientation side);

    QSize m_original;
    QComboBox* m_preset;
    QSpinBox* m_width;
    QSpinBox* m_height;
    QCheckBox* m_proportional;
    QRadioButton* m_scale;
    QComboBox* m_anchor;
};

}  // namespace ems::ui::pixel
