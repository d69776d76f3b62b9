#include "widgets/panes/problems/problem_list.h"

#include "core/platform/translation/language.h"
#include "widgets/common/shades.h"

#include <QGridLayout>
#include <QLabel>
#include <QPushButton>

namespace ems::ui {

namespace {

constexpr std::size_t kMostRows = 50;

QLabel* wrappedLabel(const QString& text, bool quiet) {
    auto* label = new QLabel;
    label->setTextFormat(Qt::PlainText);
    label->setText(text);
    label->setWordWrap(true);
    label->setTextInteractionFlags(Qt::TextSelectableByMouse);
    label->setForegroundRole(quiet ? QPalette::PlaceholderText : QPalette::Text);
    return label;
}

}  // namespace

ProblemList::ProblemList(const QString& name, QString whenEmpty, QWidget* parent)
    : QScrollArea(parent), m_whenEmpty(std::move(whenEmpty)) {
    setAccessibleName(name);
    setWidgetResizable(true);
    setFrameShape(QFrame::NoFrame);
    setBackgroundRole(QPalette::Base);
    setRows({});
}

void ProblemList::setRows(const std::vector<Row>& rows) {
    const std::span<const Row> shown = std::span(rows).first(std::min(rows.size(), kMostRows));
    QStringList words{QString::number(rows.size())};
    for (const Row& row : shown)
        words << translated(row.problem) << row.buttons;
    if (std::exchange(m_shown, words) == words)
        return;

    auto* page = new QWidget;
    auto* layout = new QVBoxLayout(page);
    layout->setSpacing(12);
    for (std::size_t index = 0; index < shown.size(); ++index)
        layout->addWidget(makeRow(shown[index], index));
    if (rows.empty())
        layout->addWidget(wrappedLabel(m_whenEmpty, true));
    if (rows.size() > shown.size())
        layout->addWidget(
            wrappedLabel(tr("And %n more.", nullptr, static_cast<int>(rows.size() - shown.size())), true));
    layout->addStretch();
    // Qt would pass the focus of a button that goes to any next field, which the next key would overwrite.
    if (widget() && widget()->isAncestorOf(window()->focusWidget()))
        setFocus();
    // One of the old buttons may be what is being clicked.
    if (QWidget* old = takeWidget())
        old->deleteLater();
    setWidget(page);
}

QWidget* ProblemList::makeRow(const Row& row, std::size_t index) {
    const Problem& problem = row.problem;
    auto* mark = new QLabel;
    mark->setPixmap(markOf(problem.severity, 18, devicePixelRatioF()));
    mark->setAccessibleName(translated(nameOf(problem.severity)));

    QStringList details{translated(describe(problem.place)),
                        QString::fromStdString(citation(problem.clause))};
    details.removeAll(QString());
    auto* buttons = new QHBoxLayout;
    buttons->setSpacing(6);
    for (int button = 0; button < row.buttons.size(); ++button) {
        auto* push = new QPushButton(row.buttons[button]);
        connect(push, &QPushButton::clicked, this,
                [this, index, button] { Q_EMIT buttonClicked(index, button); });
        buttons->addWidget(push);
    }
    buttons->addStretch();

    auto* widget = new QWidget;
    auto* grid = new QGridLayout(widget);
    grid->setContentsMargins(0, 0, 0, 0);
    grid->setVerticalSpacing(3);
    grid->setColumnStretch(1, 1);
    grid->addWidget(mark, 0, 0, 2, 1, Qt::AlignTop);
    grid->addWidget(wrappedLabel(translated(problem.cause), false), 0, 1);
    if (!details.isEmpty())
        grid->addWidget(wrappedLabel(details.join(QStringLiteral(" · ")), true), 1, 1);
    grid->addLayout(buttons, 2, 1);
    return widget;
}

}  // namespace ems::ui
