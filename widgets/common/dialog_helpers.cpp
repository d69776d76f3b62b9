#include "widgets/common/dialog_helpers.h"

#include <QLocale>

namespace ems::ui {

QDialogButtonBox* makeOkCancelButtons(QDialog& dialog) {
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    QObject::connect(buttons, &QDialogButtonBox::accepted, &dialog, &QDialog::accept);
    QObject::connect(buttons, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);
    return buttons;
}

QLabel* labelFor(const QString& text, QWidget* buddy) {
    auto* label = new QLabel(text);
    label->setTextFormat(Qt::PlainText);
    label->setBuddy(buddy);
    return label;
}

QLabel* heading(const QString& text, QWidget* buddy) {
    QLabel* label = labelFor(text, buddy);
    QFont bold = label->font();
    bold.setBold(true);
    label->setFont(bold);
    return label;
}

QLabel* plainLabel(const QString& text) {
    QLabel* label = labelFor(text, nullptr);
    label->setWordWrap(true);
    return label;
}

QPushButton* pushButton(const QString& text, const QString& accessibleName, const QString& toolTip) {
    auto* button = new QPushButton(text);
    button->setAutoDefault(false);
    button->setAccessibleName(accessibleName);
    button->setToolTip(toolTip);
    return button;
}

QScrollArea* formScrollArea() {
    auto* area = new QScrollArea;
    area->setWidgetResizable(true);
    area->setFrameShape(QFrame::NoFrame);
    area->setFocusPolicy(Qt::NoFocus);
    area->viewport()->setAutoFillBackground(false);
    return area;
}

QBoxLayout* addRowTo(QWidget* container, std::initializer_list<QWidget*> widgets) {
    auto* row = new QHBoxLayout(container);
    row->setContentsMargins({});
    for (QWidget* widget : widgets)
        row->addWidget(widget);
    return row;
}

QString clockText(std::chrono::microseconds time, bool tenths) {
    const auto all = time / std::chrono::milliseconds(100);
    const QString text = QStringLiteral("%1:%2").arg(all / 600).arg(all / 10 % 60, 2, 10, QLatin1Char('0'));
    return tenths ? text + QLocale().decimalPoint() + QString::number(all % 10) : text;
}

bool isEnter(int key) {
    return key == Qt::Key_Return || key == Qt::Key_Enter;
}

QPoint arrowKeyDirection(int key) {
    switch (key) {
    case Qt::Key_Left: return {-1, 0};
    case Qt::Key_Right: return {1, 0};
    case Qt::Key_Up: return {0, -1};
    case Qt::Key_Down: return {0, 1};
    default: return {};
    }
}

}  // namespace ems::ui
