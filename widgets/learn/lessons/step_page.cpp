#include "widgets/learn/lessons/step_page.h"

#include "core/document/lessons/markdown.h"
#include "core/media/render/icons.h"
#include "widgets/editors/kit/form_builder.h"

#include <QBoxLayout>
#include <QLabel>
#include <QPushButton>
#include <QScrollBar>
#include <QTimer>

namespace ems::ui {

LessonStepPage::LessonStepPage(AnswerJudge judge, QWidget* parent)
    : QScrollArea(parent), m_judge(std::move(judge)), m_column(new QVBoxLayout), m_text(lessonTextLabel()),
      m_button(lessonButton({})) {
    auto* content = new QWidget;
    content->setLayout(m_column);
    content->setBackgroundRole(QPalette::Base);
    m_column->setContentsMargins(12, 12, 12, 12);
    m_column->setSpacing(10);
    m_text->setObjectName("lessonText");
    m_column->addWidget(m_text);
    m_column->addWidget(m_button, 0, Qt::AlignLeft);
    m_column->addStretch();
    setWidget(content);
    setWidgetResizable(true);
    setFocusPolicy(Qt::StrongFocus);
    setAccessibleName(tr("Text of the step"));
    m_button->hide();
    connect(m_button, &QPushButton::clicked, this, [this] { Q_EMIT buttonClicked(m_buttonKind); });
}

void LessonStepPage::showStep(const LessonStep& step) {
    m_text->setText(lessonTextHtml(step.text));
    m_text->setVisible(!step.text.isEmpty());
    setAccessibleDescription(lessonTextDocument(step.text)->toPlainText());
    m_buttonKind = step.button;
    const bool play = step.button == StepButton::Play;
    m_button->setVisible(step.button != StepButton::None);
    m_button->setText(play ? tr("Play It") : tr("Show the Journey"));
    m_button->setIcon(icon(play ? QStringLiteral("play") : QStringLiteral("send")));
    delete std::exchange(m_exercise, nullptr);
    if (step.exercise) {
        m_exercise = new ExerciseBox(*step.exercise, m_judge);
        m_column->insertWidget(m_column->count() - 1, m_exercise);
        m_exercise->show();
        insertInTabOrder(m_button, *m_exercise);
        connect(m_exercise, &ExerciseBox::grown, this, &LessonStepPage::scrollToEnd);
    }
    verticalScrollBar()->setValue(0);
}

void LessonStepPage::takeFocus() {
    if (m_exercise && m_exercise->numberField())
        m_exercise->numberField()->setFocus();
    else
        setFocus();
}

/// Waits until the layout has made room for the new text.
void LessonStepPage::scrollToEnd() {
    constexpr int kLayoutDelayMs = 30;
    QTimer::singleShot(kLayoutDelayMs, this,
                       [this] { verticalScrollBar()->setValue(verticalScrollBar()->maximum()); });
}

}  // namespace ems::ui
