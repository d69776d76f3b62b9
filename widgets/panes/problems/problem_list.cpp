#include "widgets/panes/problems/problem_list.h"

#include "core/platform/translation/language.h"
#include "widgets/common/colors.h"
#include "widgets/common/dialog_helpers.h"

#include <QGridLayout>

namespace ems::ui {

namespace {

constexpr std::size_t kMaxRows = 50;

QLabel* wrappedLabel(const QString& text, bool secondary) {
    QLabel* label = plainLabel(text);
    label->setTextInteractionFlags(Qt::TextSelectableByMouse);
    label->setForegroundRole(secondary ? QPalette::PlaceholderText : QPalette::Text);
    return label;
}

}  // namespace

ProblemList::ProblemList(const QString& name, QString placeholderText, QWidget* parent)
    : QScrollArea(parent), m_placeholderText(std::move(placeholderText)) {
    setAccessibleName(name);
    setWidgetResizable(true);
    setFrameShape(QFrame::NoFrame);
    setBackgroundRole(QPalette::Base);
    setRows({});
}

void ProblemList::setRows(const std::vector<Row>& rows) {
    const std::span<const Row> shown = std::span(rows).first(std::min(rows.size(), kMaxRows));
    QStringList texts{QString::number(rows.size())};
    for (const Row& row : shown)
        texts << translated(row.problem) << row.buttons
              << QString::number(qHashBits(row.preview.constBits(), row.preview.sizeInBytes()));
    if (std::exchange(m_shownTexts, texts) == texts)
        return;

    auto* page = new QWidget;
    auto* layout = new QVBoxLayout(page);
    layout->setSpacing(12);
    for (std::size_t index = 0; index < shown.size(); ++index)
        layout->addWidget(makeRow(shown[index], index));
    if (rows.empty())
        layout->addWidget(wrappedLabel(m_placeholderText, true));
    if (rows.size() > shown.size())
        layout->addWidget(
            wrappedLabel(tr("And %n more.", nullptr, static_cast<int>(rows.size() - shown.size())), true));
    layout->addStretch();
    // Qt would move the focus from a deleted button to the next field, which the next key press would
    // overwrite.
    if (widget() && widget()->isAncestorOf(window()->focusWidget()))
        setFocus();
    // Delete later: this may be running inside the click of one of the old buttons.
    if (QWidget* old = takeWidget())
        old->deleteLater();
    setWidget(page);
}

QWidget* ProblemList::makeRow(const Row& row, std::size_t index) {
    const Problem& problem = row.problem;
    auto* iconLabel = new QLabel;
    iconLabel->setPixmap(severityIcon(problem.severity, 18, devicePixelRatioF()));
    iconLabel->setAccessibleName(translated(nameOf(problem.severity)));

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
    grid->addWidget(iconLabel, 0, 0, 2, 1, Qt::AlignTop);
    grid->addWidget(wrappedLabel(translated(problem.cause), false), 0, 1);
    if (!details.isEmpty())
        grid->addWidget(wrappedLabel(details.join(QStringLiteral(" · ")), true), 1, 1);
    grid->addLayout(buttons, 2, 1, Qt::AlignTop);
    if (!row.preview.isNull()) {
        QPixmap pixmap = QPixmap::fromImage(row.preview);
        pixmap.setDevicePixelRatio(devicePixelRatioF());
        auto* preview = new QLabel;
        preview->setPixmap(pixmap);
        preview->setAccessibleName(tr("Preview"));
        grid->addWidget(preview, 0, 2, 3, 1, Qt::AlignTop);
        grid->setRowStretch(2, 1);
    }
    return widget;
}

}  // namespace ems::ui
