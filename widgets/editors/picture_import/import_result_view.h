#pragma once

#include "core/sms/message/object.h"

#include <QBasicTimer>
#include <QWidget>

namespace ems::ui {

/// A picture or a playing animation, enlarged with every pixel square and sharp.
class ImportResultView : public QWidget {
    Q_OBJECT

public:
    explicit ImportResultView(QWidget* parent = nullptr);

    void setMedia(std::optional<Media> media);

    QSize minimumSizeHint() const override { return {280, 280}; }

protected:
    void paintEvent(QPaintEvent* event) override;
    void timerEvent(QTimerEvent* event) override;

private:
    std::optional<Media> m_media;
    std::size_t m_ticks = 0;
    int m_delayMs = 0;
    QBasicTimer m_timer;
};

}  // namespace ems::ui
