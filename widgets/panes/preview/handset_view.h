#pragma once

#include "core/document/snapshot/message_snapshot.h"
#include "core/document/snapshot/selection.h"
#include "widgets/panes/preview/handset_body.h"

#include <QAbstractScrollArea>
#include <QElapsedTimer>
#include <QTimer>

namespace ems::ui {

/// The message on a handset's screen: that of the target, if it is a model. Enter and Delete are the soft
/// keys. Its timer runs only when something in view is about to change.
class HandsetView : public QAbstractScrollArea {
    Q_OBJECT

public:
    static constexpr int kMinZoom = 1;
    static constexpr int kMaxZoom = 6;

    explicit HandsetView(QWidget* parent = nullptr);

    void setSnapshot(SnapshotPtr snapshot);
    void setSelection(const MessageSelection& selection);
    /// Marks the position that playback has reached.
    void setReadingPosition(std::optional<std::size_t> position);
    void setSwitches(bool led, bool vibration, bool backlight);
    /// For the play button of a ringing tone.
    void setPlaying(bool playing);
    void restartAnimations();
    /// Also takes back the answers to prompts.
    void restartMessage();
    const SoftKeys& softKeys() const { return m_softKeys; }
    void pressSoftKey(SoftKeys::Key key);

    int zoom() const { return m_zoom; }
    /// None: the largest that fits.
    void setZoom(std::optional<int> zoom);

    /// The part of the viewport that shows the message.
    QRect screenRect() const { return body().screen(); }

    /// Where a character or an object is, in the viewport.
    QRectF rectOf(std::size_t position) const;
    /// Without spare room at the sides, and as high as a handset at least, for a picture.
    QSize wholeSize() const;
    QSize sizeHint() const override;
    QSize minimumSizeHint() const override;

Q_SIGNALS:
    void picked(ems::ContentRange range);
    /// Emitted for a double click, after picked().
    void activated();
    void playClicked();

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    HandsetBody body() const;
    QTransform screenTransform() const;
    QRectF visibleArea() const;
    std::optional<std::size_t> positionUnder(QPoint point) const;
    void paintMessage(QPainter& painter, qint64 timeMs);
    void paintSelection(QPainter& painter) const;
    const Object* objectWithSelectedPixels() const;
    void paintSelectedPixels(QPainter& painter, const Object& object) const;
    void paintObjectStates(QPainter& painter) const;
    void pick(ContentRange shown);
    int fittingZoom() const;
    void updateScrollRange();
    void scrollToPosition(std::size_t position);

    SnapshotPtr m_snapshot = std::make_shared<const MessageSnapshot>();
    HandsetBehavior m_behavior;
    QString m_notice;
    SoftKeys m_softKeys;
    MessageSelection m_selection;  ///< In the positions of what the handset shows.
    std::optional<std::size_t> m_readingPosition;
    std::optional<std::size_t> m_anchor;
    QElapsedTimer m_clock;
    QTimer m_nextFrame;
    std::optional<int> m_chosenZoom;
    int m_zoom = 2;
    bool m_playing = false;
    bool m_led = false;
    bool m_vibration = false;
    bool m_backlight = false;
};

}  // namespace ems::ui
