#pragma once

#include "core/analysis/journey/journey.h"
#include "widgets/learn/slides/large_font_mode.h"

#include <QObject>

class QMainWindow;
class QMenu;

namespace ems::ui {

class LessonActions;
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

    /// Asks about a lesson that is being written. Returns false if it must not be discarded.
    bool maybeSaveLesson();

private:
    void showJourneyOf(journey::JourneyInput input);
    void setLargeType(bool large);

    QMainWindow& m_window;
    Workspace& m_workspace;
    SlideActions* m_slideActions;
    LessonActions* m_lessonActions;
    LargeFontMode m_largeType;
};

}  // namespace ems::ui
