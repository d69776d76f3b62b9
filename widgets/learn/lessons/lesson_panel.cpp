#include "widgets/learn/lessons/lesson_panel.h"

#include "core/media/render/icons.h"
#include "core/platform/translation/language.h"
#include "widgets/common/colors.h"
#include "widgets/common/dialog_helpers.h"
#include "widgets/common/tool_buttons.h"

#include <QListWidget>
#include <QPainter>
#include <QScrollBar>
#include <QStackedLayout>
#include <QStyledItemDelegate>

namespace ems::ui {

namespace {

class ExerciseLabel : public QLabel {
protected:
    void paintEvent(QPaintEvent* event) override {
        {
            const QColor accent = colorOf(Severity::Note);
            QPainter painter(this);
            painter.fillRect(rect(), blend(palette().base().color(), accent, 0.14));
            painter.fillRect(QRect(0, 0, 3, height()), accent);
        }
        QLabel::paintEvent(event);
    }
};

class PaddedRowDelegate : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    QSize sizeHint(const QStyleOptionViewItem& option, const QModelIndex& index) const override {
        return QStyledItemDelegate::sizeHint(option, index) + QSize(0, option.fontMetrics.height());
    }
};

QString paragraphsOf(const SourceText& sourceText) {
    QString html;
    for (const QString& paragraph : translated(sourceText).split(QStringLiteral("\n\n")))
        html += QStringLiteral("<p style='line-height:118%'>%1</p>").arg(paragraph.toHtmlEscaped());
    return html;
}

QPushButton* panelPushButton(const QString& text) {
    auto* button = new QPushButton(text);
    button->setFocusPolicy(Qt::TabFocus);
    return button;
}

}  // namespace

LessonPanel::LessonPanel(QWidget* parent) : QWidget(parent), m_pages(new QStackedLayout) {
    setAccessibleName(tr("Lessons"));
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(6, 2, 0, 2);
    layout->addLayout(makeHeader());
    layout->addLayout(m_pages, 1);
    m_pages->addWidget(makeListPage());
    m_pages->addWidget(makeStepPage());
    showList();
}

QLayout* LessonPanel::makeHeader() {
    m_toList = toolButton("move-left", tr("All lessons"));
    m_toList->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    connect(m_toList, &QToolButton::clicked, this, &LessonPanel::showList);
    auto* header = new QHBoxLayout;
    header->addWidget(m_toList);

    header->addStretch();

    return header;
}

QWidget* LessonPanel::makeListPage() {
    m_list = new QListWidget;
    m_list->setAccessibleName(tr("Lessons"));
    m_list->setItemDelegate(new PaddedRowDelegate(m_list));
    m_list->setWordWrap(true);
    m_list->setResizeMode(QListView::Adjust);
    m_list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    for (const Lesson& lesson : lessons())
        m_list->addItem(QStringLiteral(" %1. %2").arg(m_list->count() + 1).arg(translated(lesson.title)));
    m_list->setCurrentRow(0);
    // Some styles emit both signals for one click.
    for (const auto signal : {&QListWidget::clicked, &QListWidget::activated})
        connect(m_list, signal, this, [this](const QModelIndex& index) {
            if (!m_position)
                Q_EMIT stepRequested({static_cast<std::size_t>(index.row()), 0});
        });
    QLabel* intro = plainLabel(tr("Each step puts a real message in the window and lights the bits that it "
                                  "talks about. You can change the message at any time."));

    auto* page = new QWidget;
    auto* column = new QVBoxLayout(page);
    column->setContentsMargins(0, 0, 0, 0);
    column->addWidget(intro);
    column->addWidget(m_list, 1);
    return page;
}

QWidget* LessonPanel::makeStepContent() {
    m_title = heading({});
    m_progress = new QLabel;
    m_progress->setForegroundRole(QPalette::PlaceholderText);
    m_text = new QLabel;
    m_text->setObjectName("lessonText");
    m_exercise = new ExerciseLabel;
    m_exercise->setContentsMargins(11, 7, 7, 7);
    m_toolButton = panelPushButton({});
    connect(m_toolButton, &QPushButton::clicked, this, &LessonPanel::toolRequested);

    auto* stepContent = new QWidget;
    auto* column = new QVBoxLayout(stepContent);
    column->setContentsMargins(12, 12, 12, 12);
    column->setSpacing(0);
    for (QLabel* label : {m_title, m_progress, m_text, m_exercise}) {
        label->setWordWrap(true);
        label->setTextFormat(Qt::RichText);
        column->addWidget(label);
        column->addSpacing(label == m_title ? 2 : 12);
    }
    column->addWidget(m_toolButton);
    column->addStretch();
    return stepContent;
}

QWidget* LessonPanel::makeStepPage() {
    m_scroll = new QScrollArea;
    m_scroll->setWidget(makeStepContent());
    m_scroll->setWidgetResizable(true);
    m_scroll->widget()->setBackgroundRole(QPalette::Base);
    m_scroll->setFocusPolicy(Qt::TabFocus);
    QPushButton* back = panelPushButton(tr("Back"));
    m_next = panelPushButton({});
    QToolButton* again = toolButton("repeat", tr("Show this step again"));
    connect(back, &QPushButton::clicked, this, &LessonPanel::goBack);
    connect(m_next, &QPushButton::clicked, this, &LessonPanel::goForward);
    connect(again, &QToolButton::clicked, this,
            [this] { Q_EMIT stepRequested(m_position.value_or(LessonPosition{})); });

    auto* buttons = new QHBoxLayout;
    buttons->addWidget(back);
    buttons->addWidget(again);
    buttons->addWidget(m_next, 1);
    auto* page = new QWidget;
    auto* column = new QVBoxLayout(page);
    column->setContentsMargins(0, 0, 0, 0);
    column->addWidget(m_scroll, 1);
    column->addLayout(buttons);
    return page;
}

void LessonPanel::showList() {
    m_position.reset();
    m_pages->setCurrentIndex(0);
    m_toList->hide();

    setFocusProxy(m_list);
    setFocus();
}

void LessonPanel::showStep(LessonPosition position) {
    m_position = position;
    const Lesson& lesson = lessons()[position.lesson];
    const LessonStep& step = *position;
    m_title->setText(QStringLiteral("<big>%1</big>").arg(translated(lesson.title).toHtmlEscaped()));
    m_progress->setText(tr("Lesson %1, step %2 of %3")
                            .arg(position.lesson + 1)
                            .arg(position.step + 1)
                            .arg(lesson.steps.size()));
    m_text->setText(paragraphsOf(step.text));
    m_exercise->setVisible(!step.exercise().empty());
    m_exercise->setText(QStringLiteral("<b>%1</b><br>%2")
                            .arg(tr("Try it").toHtmlEscaped(), translated(step.exercise).toHtmlEscaped()));
    m_toolButton->setVisible(step.tool == LessonTool::Play || step.tool == LessonTool::Journey);
    m_toolButton->setText(step.tool == LessonTool::Play ? tr("Play It") : tr("Show the Journey"));
    m_toolButton->setIcon(
        icon(step.tool == LessonTool::Play ? QStringLiteral("play") : QStringLiteral("send")));
    m_next->setText(position.step + 1 < lesson.steps.size()  ? tr("Next")
                    : position.lesson + 1 < lessons().size() ? tr("Next Lesson")
                                                             : tr("Finish"));
    m_scroll->setAccessibleName(translated(lesson.title));
    m_scroll->setAccessibleDescription(translated(step.text));
    m_scroll->verticalScrollBar()->setValue(0);
    m_list->setCurrentRow(static_cast<int>(position.lesson));
    m_pages->setCurrentIndex(1);

    m_toList->show();
    setFocusProxy(m_scroll);
}

void LessonPanel::goForward() {
    if (!m_position)
        Q_EMIT stepRequested({static_cast<std::size_t>(m_list->currentRow()), 0});
    else if (m_position->step + 1 < lessons()[m_position->lesson].steps.size())
        Q_EMIT stepRequested({m_position->lesson, m_position->step + 1});
    else if (m_position->lesson + 1 < lessons().size())
        Q_EMIT stepRequested({m_position->lesson + 1, 0});
    else
        showList();
}

void LessonPanel::goBack() {
    if (m_position && m_position->step > 0)
        Q_EMIT stepRequested({m_position->lesson, m_position->step - 1});
    else
        showList();
}

QSize LessonPanel::sizeHint() const {
    return minimumSizeHint();
}

/// Wide enough for lines that read well.
QSize LessonPanel::minimumSizeHint() const {
    return QWidget::minimumSizeHint().expandedTo({140 + 9 * fontMetrics().height(), 0});
}

}  // namespace ems::ui
