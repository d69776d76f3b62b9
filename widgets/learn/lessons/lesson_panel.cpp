#include "widgets/learn/lessons/lesson_panel.h"

#include "core/document/lessons/lesson_file.h"
#include "core/platform/translation/language.h"
#include "widgets/common/dialog_helpers.h"
#include "widgets/common/tool_buttons.h"

#include <QListWidget>
#include <QStackedLayout>
#include <QStyledItemDelegate>

namespace ems::ui {

namespace {

class PaddedRowDelegate : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    QSize sizeHint(const QStyleOptionViewItem& option, const QModelIndex& index) const override {
        return QStyledItemDelegate::sizeHint(option, index) + QSize(0, option.fontMetrics.height() * 2 / 3);
    }
};

QBoxLayout* panelColumn(QWidget* page) {
    auto* column = new QVBoxLayout(page);
    column->setContentsMargins(6, 4, 0, 2);
    return column;
}

}  // namespace

LessonPanel::LessonPanel(const AnswerJudge& judge, QWidget* parent)
    : QWidget(parent), m_pages(new QStackedLayout(this)), m_stepPage(new LessonStepPage(judge)) {
    setAccessibleName(tr("Lessons"));
    for (Lesson& lesson : builtInLessons())
        m_lessons.push_back({std::move(lesson), {}});
    m_builtInCount = m_lessons.size();
    m_pages->addWidget(makeListPage());
    m_pages->addWidget(makeStepPage());
    fillList();
    m_list->setCurrentRow(0);
    showList();
}

QWidget* LessonPanel::makeListPage() {
    m_list = new QListWidget;
    m_list->setAccessibleName(tr("Lessons"));
    m_list->setItemDelegate(new PaddedRowDelegate(m_list));
    m_list->setWordWrap(true);
    m_list->setResizeMode(QListView::Adjust);
    m_list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    // Some styles emit both signals for one click.
    for (const auto signal : {&QListWidget::clicked, &QListWidget::activated})
        connect(m_list, signal, this, [this](const QModelIndex& index) {
            if (!m_position)
                Q_EMIT stepRequested({static_cast<std::size_t>(index.row()), 0});
        });
    QPushButton* open = lessonButton(tr("Open…"));
    QPushButton* write = lessonButton(tr("Write a Lesson"));
    connect(open, &QPushButton::clicked, this, &LessonPanel::openRequested);
    connect(write, &QPushButton::clicked, this, &LessonPanel::newRequested);
    auto* buttons = new QHBoxLayout;
    buttons->addWidget(open);
    buttons->addWidget(write, 1);

    auto* page = new QWidget;
    QBoxLayout* column = panelColumn(page);
    column->addWidget(
        plainLabel(tr("Each step puts a real message in the window and selects the bits that it "
                      "talks about. Page Down and Page Up turn the steps.")));
    column->addWidget(m_list, 1);
    column->addLayout(buttons);
    return page;
}

QLayout* LessonPanel::makeStepHeader() {
    QToolButton* toList = toolButton("move-left", tr("All lessons"));
    QToolButton* edit = toolButton("pencil", tr("Edit this lesson"));
    connect(toList, &QToolButton::clicked, this, &LessonPanel::showList);
    connect(edit, &QToolButton::clicked, this, &LessonPanel::editRequested);
    m_title = heading({});
    m_title->setTextFormat(Qt::RichText);
    m_title->setWordWrap(true);
    m_title->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    m_progress = plainLabel();
    m_progress->setForegroundRole(QPalette::PlaceholderText);

    auto* titles = new QVBoxLayout;
    titles->setSpacing(0);
    titles->addWidget(m_title);
    titles->addWidget(m_progress);
    auto* header = new QHBoxLayout;
    header->addWidget(toList);
    header->addLayout(titles, 1);
    header->addWidget(edit);
    return header;
}

QWidget* LessonPanel::makeStepPage() {
    QPushButton* back = lessonButton(tr("Previous"));
    m_next = lessonButton({});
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
    QBoxLayout* column = panelColumn(page);
    column->addLayout(makeStepHeader());
    column->addWidget(m_stepPage, 1);
    column->addLayout(buttons);
    return page;
}

void LessonPanel::fillList() {
    m_list->clear();
    for (const ListedLesson& listed : m_lessons) {
        m_list->addItem(QStringLiteral(" %1. %2").arg(m_list->count() + 1).arg(listed.lesson.title));
        if (!listed.file.path.isEmpty())
            m_list->item(m_list->count() - 1)->setToolTip(plainToolTip(listed.file.path));
    }
}

std::size_t LessonPanel::addLesson(ListedLesson lesson) {
    std::size_t index = m_builtInCount;
    while (index < m_lessons.size() && m_lessons[index].file.path != lesson.file.path)
        ++index;
    m_lessons.resize(std::max(m_lessons.size(), index + 1));
    m_lessons[index] = std::move(lesson);
    fillList();
    m_list->setCurrentRow(static_cast<int>(index));
    showList();
    return index;
}

const ListedLesson& LessonPanel::currentLesson() const {
    return m_lessons[std::max(0, m_list->currentRow())];
}

void LessonPanel::showList() {
    m_position.reset();
    m_pages->setCurrentIndex(0);
    setFocusProxy(m_list);
    setFocus();
}

void LessonPanel::showStep(LessonPosition position) {
    constexpr qsizetype kMostTitleCharacters = 120;
    m_position = position;
    const Lesson& lesson = m_lessons[position.lesson].lesson;
    m_title->setText(
        QStringLiteral("<big>%1</big>").arg(lesson.title.left(kMostTitleCharacters).toHtmlEscaped()));
    m_progress->setText(tr("Step %1 of %2").arg(position.step + 1).arg(lesson.steps.size()));
    m_stepPage->showStep(stepAt(position));
    const auto next = positionAfter(position);
    m_next->setText(!next ? tr("Finish") : next->step > 0 ? tr("Next") : tr("Next Lesson"));
    m_list->setCurrentRow(static_cast<int>(position.lesson));
    m_pages->setCurrentIndex(1);
    setFocusProxy(m_stepPage);
}

void LessonPanel::showEditor(QWidget* editor) {
    m_position.reset();
    m_pages->setCurrentIndex(m_pages->addWidget(editor));
    setFocusProxy(editor);
    setFocus();
}

std::optional<LessonPosition> LessonPanel::positionAfter(LessonPosition position) const {
    if (position.step + 1 < m_lessons[position.lesson].lesson.steps.size())
        return LessonPosition{position.lesson, position.step + 1};
    if (position.lesson + 1 < m_builtInCount)
        return LessonPosition{position.lesson + 1, 0};
    return std::nullopt;
}

void LessonPanel::goForward() {
    if (!m_position)
        Q_EMIT stepRequested({static_cast<std::size_t>(std::max(0, m_list->currentRow())), 0});
    else if (const auto next = positionAfter(*m_position))
        Q_EMIT stepRequested(*next);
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
