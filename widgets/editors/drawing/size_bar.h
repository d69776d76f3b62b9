#pragma once

#include "widgets/editors/drawing/courier.h"

class QCheckBox;
class QPushButton;
class QSlider;
class QSpinBox;

namespace ems::ui::sketch {

/// Trades detail for size.
class SizeBar : public QWidget {
    Q_OBJECT

public:
    SizeBar(Document& document, Courier& courier, QWidget* parent = nullptr);

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    void setDetail(const Detail& detail);
    void refresh();

    Document& m_document;
    Courier& m_courier;
    bool m_hasOwnGrid;
    QSlider* m_level;
    QCheckBox* m_keepGrid;
    QPushButton* m_fit;
    QSpinBox* m_segments;
};

}  // namespace ems::ui::sketch
