#include "widgets/learn/lessons/exercise_box.h"

#include "core/document/lessons/markdown.h"
#include "core/platform/translation/language.h"
#include "widgets/common/colors.h"
#include "widgets/common/dialog_helpers.h"

#include <QAccessible>
#include <QButtonGroup>
#include <QLineEdit>
#include <QPainter>
#include <QRadioButton>

namespace ems::ui {

namespace {

constexpr QRgb kRightAnswerColor = 0x1A9E55;

/// The text of a radio button, which cannot wrap its own.
class ChoiceLabel : public QLabel {
public:
    ChoiceLabel(const QString& text, QAbstractButton& button) : m_button(button) {
        setTextFormat(Qt::PlainText);
        setWordWrap(true);
        setText(text);
    }

protected:
    void mousePressEvent(QMouseEvent*) override { m_button.click(); }

private:
    QAbstractButton& m_button;
};

}  // namespace

QLabel* lessonTextLabel(const QString& markdown) {
    auto* label = new QLabel;
    label->setWordWrap(true);
    label->setTextFormat(Qt::RichText);
    label->setTextInteractionFlags(Qt::NoTextInteraction);
    label->setText(lessonTextHtml(markdown));
    return label;
}

QPushButton* lessonButton(const QString& text) {
    auto* button = new QPushButton(text);
    button->setFocusPolicy(Qt::TabFocus);
    // Enter then presses the button that has the focus.
    button->setAutoDefault(true);
    return button;
}

ExerciseBox::ExerciseBox(Exercise exercise, AnswerJudge judge, QWidget* parent)
    : QWidget(parent), m_exercise(std::move(exercise)), m_judge(std::move(judge)),
      m_choices(new QButtonGroup(this)), m_hint(lessonTextLabel(m_exercise.hint)),
      m_verdict(lessonTextLabel()) {
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(11, 7, 7, 7);
    column->addWidget(
        heading(std::holds_alternative<OpenTask>(m_exercise.task) ? tr("Try it") : tr("Exercise")));
    column->addWidget(lessonTextLabel(m_exercise.question));
    if (const auto* task = std::get_if<ChoiceTask>(&m_exercise.task))
        addChoices(*task, *column);
    if (std::holds_alternative<FieldTask>(m_exercise.task))
        column->addWidget(plainLabel(tr("Select it in the window, and press Check.")));
    column->addLayout(makeButtons());
    m_hint->setObjectName("hint");
    m_verdict->setObjectName("verdict");
    for (QLabel* label : {m_hint, m_verdict}) {
        column->addWidget(label);
        label->hide();
    }
}

void ExerciseBox::addChoices(const ChoiceTask& task, QBoxLayout& column) {
    for (int index = 0; index < task.choices.size(); ++index) {
        auto* button = new QRadioButton;
        button->setAccessibleName(task.choices[index]);
        m_choices->addButton(button, index);
        auto* row = new QHBoxLayout;
        row->addWidget(button, 0, Qt::AlignTop);
        row->addWidget(new ChoiceLabel(task.choices[index], *button), 1);
        column.addLayout(row);
    }
}

QLayout* ExerciseBox::makeButtons() {
    auto* row = new QHBoxLayout;
    if (std::holds_alternative<NumberTask>(m_exercise.task)) {
        m_number = new QLineEdit;
        m_number->setAccessibleName(tr("Your answer"));
        m_number->setPlaceholderText(tr("Number"));
        connect(m_number, &QLineEdit::returnPressed, this, &ExerciseBox::check);
        row->addWidget(m_number, 9);
    }
    const bool open = std::holds_alternative<OpenTask>(m_exercise.task);
    if (!open || !m_exercise.feedback.isEmpty()) {
        QPushButton* button = lessonButton(open ? tr("Explain") : tr("Check"));
        connect(button, &QPushButton::clicked, this, &ExerciseBox::check);
        row->addWidget(button);
    }
    if (!m_exercise.hint.isEmpty()) {
        m_hintButton = lessonButton(tr("Hint"));
        m_hintButton->setCheckable(true);
        connect(m_hintButton, &QPushButton::toggled, m_hint, &QWidget::setVisible);
        connect(m_hintButton, &QPushButton::toggled, this, &ExerciseBox::grown);
        row->addWidget(m_hintButton);
    }
    row->addStretch(1);
    return row;
}

void ExerciseBox::check() {
    if (std::holds_alternative<OpenTask>(m_exercise.task)) {
        m_verdict->setText(lessonTextHtml(m_exercise.feedback));
    } else {
        const int choice = m_choices->checkedId();
        showVerdict(m_judge(m_exercise.task, {m_number ? m_number->text() : QString(),
                                              choice < 0 ? std::nullopt : std::optional(choice)}));
    }
    m_verdict->show();
    QAccessibleEvent alert(m_verdict, QAccessible::Alert);
    QAccessible::updateAccessibility(&alert);
    Q_EMIT grown();
}

void ExerciseBox::showVerdict(const AnswerVerdict& verdict) {
    m_result = verdict.kind;
    // The reason may quote the message, and so is no Markdown.
    const QString reason = translated(verdict.reason).toHtmlEscaped();
    if (verdict.kind == AnswerVerdict::Kind::Right) {
        m_verdict->setText(
            lessonTextHtml(QStringLiteral("**✓ %1** %2").arg(tr("Right."), m_exercise.feedback)));
        if (m_hintButton)
            m_hintButton->setChecked(false);
    } else if (verdict.kind == AnswerVerdict::Kind::Wrong) {
        m_verdict->setText(QStringLiteral("<b>%1</b> %2").arg(tr("Not yet.").toHtmlEscaped(), reason));
    } else {
        m_verdict->setText(reason);
    }
    update();
}

void ExerciseBox::paintEvent(QPaintEvent*) {
    const QColor accent =
        m_result == AnswerVerdict::Kind::Right
            ? QColor::fromRgb(kRightAnswerColor)
            : colorOf(m_result == AnswerVerdict::Kind::Wrong ? Severity::Warning : Severity::Note);
    QPainter painter(this);
    painter.fillRect(rect(), blend(palette().base().color(), accent, 0.14));
    painter.fillRect(QRect(0, 0, 3, height()), accent);
}

}  // namespace ems::ui
