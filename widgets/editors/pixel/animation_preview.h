#pragma once

#include "widgets/editors/pixel/pixel_document.h"

#include <QTimer>
#include <QWidget>

namespace ems::ui::pixel {

/// Plays the frames with their delay and repeat count. When stopped it shows the current frame.
class AnimationPreview : public QWidget {
    Q_OBJECT

public:
    explicit AnimationPreview(const PixelDocument& document, QWidget* parent = nullptr);

    void setPlaying(bool playing);
    int shownFrame() const;
    QSize sizeHint() const override { return {184, 132}; }

Q_SIGNALS:
    /// The last repeat is over.
    void finished();

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    void syncWithDocument();
    void advance();

    const PixelDocument& m_document;
    QTimer m_timer{this};
    bool m_playing = false;
    int m_frame = 0;
    int m_loopsPlayed = 0;
};

}  // namespace ems::ui::pixel
