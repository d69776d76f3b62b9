#pragma once

#include "core/sms/message/object.h"

#include <QBasicTimer>
#include <QWidget>

namespace ems::ui {

/// A drawing, a picture or a playing animation. Pictures have every pixel square and sharp.
class ImportResultView : public QWidget {
    Q_OBJECT

public:
    explicit ImportResultView(QWidget* parent = nullptr);

    void setMedia(std::optional<Media> media);
    /// With a width, it shows the result pixel for pixel on a screen that wide. Without, as large as fits.
    void setScreenWidth(std::optional<int> pixels);

    QSize minimumSizeHint() const override { return {220, 280}; }

protected:
    void paintEvent(QPaintEvent* event) override;
    void timerEvent(QTimerEvent* event) override;

private:
    void paintResult(QPainter& painter, const QRectF& area) const;

    std::optional<Media> m_media;
    std::optional<int> m_screenWidth;
    std::size_t m_ticks = 0;
    int m_delayMs = 0;
    QBasicTimer m_timer;
};

}  // namespace ems::ui
