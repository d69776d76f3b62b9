#pragma once

#include "app/composer/layout/presets.h"
#include "core/analysis/journey/journey.h"
#include "widgets/learn/lessons/lesson_panel.h"
#include "widgets/learn/slides/large_font_mode.h"

#include <QObject>

class QMainWindow;
class QMenu;

namespace ems::ui {

class SlideActions;
class Workspace;

/// For teaching: the lessons, the packing view and large type. Their widgets are made on first use.
class LearnActions : public QObject {
    Q_OBJECT

public:
    LearnActions(QMainWindow& window, Workspace& workspace);

    void addTo(QMenu& menu);

    /// Opens the journey dialog, whose chart can be saved as a picture.
    void showJourney();

private:
    void showJourneyOf(journey::JourneyInput input);
    void addLessonActions(QMenu& menu);
    void createPanel();
    void toggleLessons();
    void followLessonPane();
    void goToStep(LessonPosition place);
    bool loadStepMessage(LessonPosition place);
    void simulateArrivalOrder(const std::vector<std::size_t>& arrivals);
    void highlightStep(const LessonStep& step);
    void runLessonTool();
    void setLargeType(bool large);

    QMainWindow& m_window;
    Workspace& m_workspace;
    SlideActions* m_slideActions;
    Layout m_layoutBeforeLessons = Layout::Compose;
    LessonPanel* m_panel = nullptr;
    QAction* m_showLessons = nullptr;
    QList<QAction*> m_stepActions;
    /// The lesson whose message is in the window. Reset when the message is saved or replaced, or the panel
    /// is closed: the message then belongs to the user, and no step may change it.
    std::optional<std::size_t> m_loadedLesson;
    LargeFontMode m_largeType;
};

}  // namespace ems::ui
