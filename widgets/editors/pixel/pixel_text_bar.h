#pragma once

#include "core/content/bitmap/font.h"

#include <QWidget>

class QComboBox;
class QLabel;
class QLineEdit;

namespace ems::ui::pixel {

/// What the text tool writes, and in which font. It says which characters the font lacks, and if the text is
/// larger than the picture.
class PixelTextBar : public QWidget {
    Q_OBJECT

public:
    explicit PixelTextBar(QWidget* parent = nullptr);

    const raster::PixelText& text() const { return m_text; }
    void setPictureSize(QSize size);
    /// Takes the focus, with the old text selected.
    void startTyping();

Q_SIGNALS:
    void textChanged();
    /// Enter or Escape was pressed.
    void finished();

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    void typeset();
    void showWarnings();

    QLineEdit* m_field;
    QComboBox* m_font;
    QComboBox* m_scale;
    QLabel* m_warning;
    raster::PixelText m_text;
    QSize m_pictureSize;
};

}  // namespace ems::ui::pixel
