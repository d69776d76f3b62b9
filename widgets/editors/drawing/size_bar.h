#pragma once

#include "widgets/editors/drawing/background_encoder.h"

class QCheckBox;
class QPushButton;
class QSlider;
class QSpinBox;

namespace ems::ui::drawing_editor {

/// The controls that trade detail against encoded size.
class SizeBar : public QWidget {
    Q_OBJECT

public:
    SizeBar(DrawingDocument& document, BackgroundEncoder& encoder, QWidget* parent = nullptr);

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    void setDetail(const DetailSettings& detail);
    void refresh();

    DrawingDocument& m_document;
    BackgroundEncoder& m_encoder;
    bool m_hasOwnGrid;
    QSlider* m_level;
    QCheckBox* m_keepGrid;
    QPushButton* m_fit;
    QSpinBox* m_segments;
};

}  // namespace ems::ui::drawing_editor
