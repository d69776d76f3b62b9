#pragma once

#include "widgets/learn/lessons/lesson_panel.h"
#include "widgets/learn/slides/large_type.h"

#include <QObject>

class QDockWidget;
class QMainWindow;
class QMenu;

namespace ems::ui {

class FileCommands;
class OpenCommands;
class PackingView;
class SlideCommands;
class Workspace;

/// For teaching: the lessons, the packing view and large type. Their widgets are made on first use.
class LearnCommands : public QObject {
    Q_OBJECT

public:
    LearnCommands(QMainWindow& window, Workspace& workspace, FileCommands& files, OpenCommands& opening);

    void addTo(QMenu& menu);

    /// The journey's dialog, whose chart can be saved as a picture.
    void showJourney(Message message);

private:
    void addLessonActions(QMenu& menu);
    void makePanel();
    void toggleLessons();
    void stage(LessonPlace place);
    bool putInWindow(LessonPlace place);
    void letArrive(const std::vector<std::size_t>& arrivals);
    void light(const LessonStep& step);
    void giveAid();
    PackingView& showPacking();
    void setLargeType(bool large);

    QMainWindow& m_window;
    Workspace& m_workspace;
    FileCommands& m_files;
    OpenCommands& m_opening;
    SlideCommands* m_slides;
    QDockWidget* m_dock = nullptr;
    LessonPanel* m_panel = nullptr;
    PackingView* m_packing = nullptr;
    QAction* m_showLessons = nullptr;
    QList<QAction*> m_stepActions;
    /// The lesson whose message is in the window. None once that was saved or replaced, or the panel closed:
    /// it is then the user's own, and no step may change it.
    std::optional<std::size_t> m_staged;
    LargeType m_largeType;
    int m_addedZoom = 0;
};

}  // namespace ems::ui
