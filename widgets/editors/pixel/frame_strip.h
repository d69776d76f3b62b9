#pragma once

#include "widgets/editors/pixel/pixel_document.h"

#include <QListWidget>

namespace ems::ui::pixel {

/// The frames in a row: a click chooses one, and a drag moves it.
class FrameStrip : public QListWidget {
    Q_OBJECT

public:
    explicit FrameStrip(PixelDocument& document, QWidget* parent = nullptr);

protected:
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    void syncWithDocument();
    int placeAt(int x) const;

    PixelDocument& m_document;
    bool m_syncing = false;
    bool m_holding = false;
    std::optional<int> m_dragX;
};

}  // namespace ems::ui::pixel
