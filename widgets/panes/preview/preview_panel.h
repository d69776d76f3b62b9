#pragma once

#include "widgets/panes/preview/handset_view.h"
#include "widgets/panes/preview/walkthrough.h"

class QMenu;

namespace ems::ui {

/// The handset with its controls for playing and zooming.
class PreviewPanel : public QWidget {
    Q_OBJECT

public:
    explicit PreviewPanel(audio::Player& player, QWidget* parent = nullptr);

    HandsetView& handset() { return *m_handset; }
    void setPresentation(PresentationPtr presentation);
    void addActionsTo(QMenu& menu) const;

    /// Plays, pauses or goes on.
    void play();
    void stop() { m_walk.stop(); }
    void zoomBy(int steps);

Q_SIGNALS:
    /// Before playing starts, for the presentation to be brought up to date.
    void aboutToPlay();
    void zoomChanged();
    void soundProblem(const ems::Problem& problem);

private:
    QLayout* makeControls(audio::Player& player);
    void showState();

    HandsetView* m_handset;
    Walkthrough m_walk;
    PresentationPtr m_presentation = std::make_shared<const Presentation>();
    QAction* m_play;
    QAction* m_stop;
    QAction* m_zoomIn;
    QAction* m_zoomOut;
};

}  // namespace ems::ui
