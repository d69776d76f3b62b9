#pragma once

#include "widgets/learn/lessons/lesson_editor.h"
#include "widgets/learn/lessons/lesson_panel.h"

#include <QPointer>

namespace ems::ui {

class LessonPresenter;
class Workspace;

/// A lesson that is being written: its editor, which this owns, and its file.
class LessonAuthoring : public QObject {
    Q_OBJECT

public:
    LessonAuthoring(const ListedLesson& listed, std::size_t step, Workspace& workspace,
                    LessonPresenter& presenter, QObject* parent);
    ~LessonAuthoring() override;

    LessonEditor& editor() const { return *m_editor; }
    /// As it was last saved from here.
    const std::optional<ListedLesson>& saved() const { return m_saved; }

    void showCurrentStep();

    /// These return whether the lesson is saved.
    bool save();
    bool saveAs();
    /// Asks what to do with unsaved changes. Returns false if they must not be discarded.
    bool maybeSave();

private:
    void showPanes();
    bool saveTo(const KnownFile& target);

    Workspace& m_workspace;
    LessonPresenter& m_presenter;
    QPointer<LessonEditor> m_editor;
    KnownFile m_file;
    std::optional<ListedLesson> m_saved;
};

/// The title, without what a file's name cannot hold.
QString lessonFileName(const Lesson& lesson);

}  // namespace ems::ui
