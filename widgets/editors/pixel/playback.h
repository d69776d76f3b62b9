#pragma once

#include "widgets/editors/pixel/document.h"

#include <QTimer>
#include <QWidget>

namespace ems::ui::pixel {

/// Plays the frames at their delay, as often as they repeat. At rest it shows the current frame.
class Playback : public QWidget {
    Q_OBJECT

public:
    explicit Playback(const Document& document, QWidget* parent = nullptr);

    void setPlaying(bool playing);
    int shownFrame() const;
    QSize sizeHint() const override { return {184, 132}; }

Q_SIGNALS:
    /// The last repeat is over.
    void finished();

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    void followDocument();
    void advance();

    const Document& m_document;
    QTimer m_timer{this};
    bool m_playing = false;
    int m_frame = 0;
    int m_rounds = 0;
};

}  // namespace ems::ui::pixel
