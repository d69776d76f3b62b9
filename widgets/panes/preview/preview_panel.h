#pragma once

#include "widgets/panes/preview/handset_view.h"
#include "widgets/panes/preview/message_playback.h"

class QLabel;
class QMenu;

namespace ems::ui {

/// The handset with its controls for playing and zooming.
class PreviewPanel : public QWidget {
    Q_OBJECT

public:
    explicit PreviewPanel(audio::AudioPlayer& player, QWidget* parent = nullptr);

    HandsetView& handset() { return *m_handset; }
    void setSnapshot(SnapshotPtr snapshot);
    void addActionsTo(QMenu& menu);

    /// Starts, pauses or resumes playback.
    void play();
    void stop() { m_playback.stop(); }
    void zoomBy(int steps);
    /// None: the largest that fits.
    void setZoom(std::optional<int> zoom);

Q_SIGNALS:
    /// Emitted before playback starts, so that the snapshot can be brought up to date.
    void aboutToPlay();

    void soundProblem(const ems::Problem& problem);

private:
    QLayout* makeControls(audio::AudioPlayer& player);
    void showState();
    void showLosses();

    HandsetView* m_handset;
    QLabel* m_losses;
    MessagePlayback m_playback;
    SnapshotPtr m_snapshot = std::make_shared<const MessageSnapshot>();
    QAction* m_play;
    QAction* m_stop;
    QAction* m_zoomIn;
    QAction* m_zoomOut;
};

}  // namespace ems::ui
