#pragma once

#include "widgets/learn/lessons/lesson.h"

#include <QWidget>

class QLabel;
class QListWidget;
class QPushButton;
class QScrollArea;
class QStackedLayout;

namespace ems::ui {

/// A step, as indices into lessons().
struct LessonPlace {
    std::size_t lesson = 0;
    std::size_t step = 0;

    const LessonStep& operator*() const { return lessons()[lesson].steps[step]; }
    bool operator==(const LessonPlace&) const = default;
};

/// The list of lessons, or the text of one step. It only asks for a step; its owner stages and shows it.
class LessonPanel : public QWidget {
    Q_OBJECT

public:
    explicit LessonPanel(QWidget* parent = nullptr);

    /// None while the list is shown.
    const std::optional<LessonPlace>& place() const { return m_place; }
    void showList();
    void showStep(LessonPlace place);

    /// Past a lesson's end comes the next lesson; at either end of all, and before a lesson, the list.
    void goOn();
    void goBack();

    QSize sizeHint() const override;
    QSize minimumSizeHint() const override;

Q_SIGNALS:
    void stepWanted(ems::ui::LessonPlace place);
    void aidWanted();
    void closeWanted();

private:
    QLayout* makeHead();
    QWidget* makeListPage();
    QWidget* makeStepPage();
    QWidget* makeSheet();

    std::optional<LessonPlace> m_place;
    QStackedLayout* m_pages;
    QWidget* m_toList = nullptr;
    QLabel* m_listTitle = nullptr;
    QListWidget* m_list = nullptr;
    QScrollArea* m_scroll = nullptr;
    QLabel* m_title = nullptr;
    QLabel* m_progress = nullptr;
    QLabel* m_text = nullptr;
    QLabel* m_exercise = nullptr;
    QPushButton* m_aid = nullptr;
    QPushButton* m_next = nullptr;
};

}  // namespace ems::ui
