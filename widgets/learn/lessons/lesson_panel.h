#pragma once

#include "core/document/model/saving.h"
#include "widgets/learn/lessons/step_page.h"

class QListWidget;
class QStackedLayout;

namespace ems::ui {

struct ListedLesson {
    Lesson lesson;
    KnownFile file;  ///< Empty for one of ours. It has no fingerprint if a part of it could not be read.
};

/// A step, as indices into LessonPanel::lessons().
struct LessonPosition {
    std::size_t lesson = 0;
    std::size_t step = 0;

    bool operator==(const LessonPosition&) const = default;
};

/// Shows the list of lessons, one step, or the lesson editor. The panel only requests a step; its owner loads
/// the step's message and calls showStep().
class LessonPanel : public QWidget {
    Q_OBJECT

public:
    explicit LessonPanel(const AnswerJudge& judge, QWidget* parent = nullptr);

    /// Ours, and then those that were opened.
    const std::vector<ListedLesson>& lessons() const { return m_lessons; }
    const LessonStep& stepAt(LessonPosition position) const {
        return m_lessons[position.lesson].lesson.steps[position.step];
    }
    /// It replaces one from the same file. Shows the list, and returns the index.
    std::size_t addLesson(ListedLesson lesson);
    /// The one that is shown, or marked in the list.
    const ListedLesson& currentLesson() const;

    /// Empty unless a step is shown.
    const std::optional<LessonPosition>& position() const { return m_position; }
    LessonStepPage& stepPage() const { return *m_stepPage; }
    void showList();
    void showStep(LessonPosition position);
    /// Shows the editor until it is destroyed, or another page is shown.
    void showEditor(QWidget* editor);

    /// Going forward from the last step of one of our lessons opens the next. Going past any other end shows
    /// the list.
    void goForward();
    void goBack();

    QSize sizeHint() const override;
    QSize minimumSizeHint() const override;

Q_SIGNALS:
    void stepRequested(ems::ui::LessonPosition position);
    void openRequested();
    void newRequested();
    void editRequested();

private:
    QWidget* makeListPage();
    QWidget* makeStepPage();
    QLayout* makeStepHeader();
    void fillList();
    std::optional<LessonPosition> positionAfter(LessonPosition position) const;

    std::vector<ListedLesson> m_lessons;
    std::size_t m_builtInCount = 0;
    std::optional<LessonPosition> m_position;
    QStackedLayout* m_pages;
    QListWidget* m_list = nullptr;
    LessonStepPage* m_stepPage;
    QLabel* m_title = nullptr;
    QLabel* m_progress = nullptr;
    QPushButton* m_next = nullptr;
};

}  // namespace ems::ui
