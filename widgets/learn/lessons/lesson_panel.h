#pragma once

#include "widgets/learn/lessons/lesson.h"

#include <QWidget>

class QLabel;
class QListWidget;
class QPushButton;
class QScrollArea;
class QStackedLayout;
class QToolButton;

namespace ems::ui {

/// A step, as indices into lessons().
struct LessonPosition {
    std::size_t lesson = 0;
    std::size_t step = 0;

    const LessonStep& operator*() const { return lessons()[lesson].steps[step]; }
    bool operator==(const LessonPosition&) const = default;
};

/// Shows the list of lessons, or the text of one step. The panel only requests a step; its owner loads the
/// step's message and calls showStep().
class LessonPanel : public QWidget {
    Q_OBJECT

public:
    explicit LessonPanel(QWidget* parent = nullptr);

    /// Empty while the list is shown.
    const std::optional<LessonPosition>& position() const { return m_position; }
    void showList();
    void showStep(LessonPosition position);

    /// Going forward from a lesson's last step opens the next lesson. Going past the last lesson, or back
    /// from a first step, shows the list.
    void goForward();
    void goBack();

    QSize sizeHint() const override;
    QSize minimumSizeHint() const override;

Q_SIGNALS:
    void stepRequested(ems::ui::LessonPosition position);
    void toolRequested();

private:
    QLayout* makeHeader();
    QWidget* makeListPage();
    QWidget* makeStepPage();
    QWidget* makeStepContent();

    std::optional<LessonPosition> m_position;
    QStackedLayout* m_pages;
    QToolButton* m_toList = nullptr;
    QListWidget* m_list = nullptr;
    QScrollArea* m_scroll = nullptr;
    QLabel* m_title = nullptr;
    QLabel* m_progress = nullptr;
    QLabel* m_text = nullptr;
    QLabel* m_exercise = nullptr;
    QPushButton* m_toolButton = nullptr;
    QPushButton* m_next = nullptr;
};

}  // namespace ems::ui
