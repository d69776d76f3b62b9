#include "tests/app/composer/window_audit.h"

#include <QAbstractButton>
#include <QAbstractSpinBox>
#include <QAccessible>
#include <QComboBox>
#include <QHeaderView>
#include <QLabel>
#include <QMenu>
#include <QMenuBar>
#include <QScrollArea>
#include <QStyleOptionComboBox>
#include <QTabBar>
#include <QToolBar>

namespace ems::ui {

namespace {

constexpr QSize kSmallScreen(1280, 720);

QString shortfall(const QString& text, int has, int needs) {
    return has >= needs ? QString()
                        : QStringLiteral("“%1” has %2 of %3 pixels").arg(text).arg(has).arg(needs);
}

QString clippingOf(const QLabel& label) {
    if (label.text().isEmpty() || label.inherits("ems::ui::ElidedLabel"))
        return {};
    return label.wordWrap() ? shortfall(label.text(), label.height(), label.heightForWidth(label.width()))
                            : shortfall(label.text(), label.width(), label.sizeHint().width());
}

QString clippingOf(const QComboBox& box) {
    QStyleOptionComboBox option;
    option.initFrom(&box);
    const int room =
        box.style()->subControlRect(QStyle::CC_ComboBox, &option, QStyle::SC_ComboBoxEditField, &box).width();
    return shortfall(box.currentText(), room, box.fontMetrics().horizontalAdvance(box.currentText()));
}

QString clippingOf(const QHeaderView& header) {
    for (int section = 0; header.orientation() == Qt::Horizontal && section < header.count(); ++section) {
        const QString title = header.model()->headerData(section, Qt::Horizontal).toString();
        const int needs = header.fontMetrics().horizontalAdvance(title) +
                          2 * header.style()->pixelMetric(QStyle::PM_HeaderMargin);
        if (!title.isEmpty() && !header.isSectionHidden(section) && header.sectionSize(section) < needs)
            return shortfall(title, header.sectionSize(section), needs);
    }
    return {};
}

QString clippingIn(const QWidget& widget) {
    if (const auto* label = qobject_cast<const QLabel*>(&widget))
        return clippingOf(*label);
    if (const auto* box = qobject_cast<const QComboBox*>(&widget))
        return clippingOf(*box);
    if (const auto* header = qobject_cast<const QHeaderView*>(&widget))
        return clippingOf(*header);
    if (const auto* button = qobject_cast<const QAbstractButton*>(&widget);
        button && !button->text().isEmpty())
        return shortfall(button->text(), button->width(), button->sizeHint().width());
    if (const auto* tabs = qobject_cast<const QTabBar*>(&widget))
        return shortfall(tabs->tabText(0), tabs->width(), tabs->sizeHint().width());
    if (const auto* bar = qobject_cast<const QToolBar*>(&widget); bar && bar->orientation() == Qt::Horizontal)
        return shortfall(bar->windowTitle(), bar->width(), bar->sizeHint().width());
    if (const auto* area = qobject_cast<const QScrollArea*>(&widget);
        area && area->widget() && area->horizontalScrollBarPolicy() == Qt::ScrollBarAlwaysOff)
        return shortfall(area->accessibleName(), area->viewport()->width(), area->widget()->width());
    return {};
}

bool lacksName(QWidget& widget) {
    // The line of a combo box or a spin box is known by the name of the box.
    const bool part =
        qobject_cast<QComboBox*>(widget.parent()) || qobject_cast<QAbstractSpinBox*>(widget.parent());
    if (part || (widget.focusPolicy() & Qt::TabFocus) == 0 || widget.focusProxy())
        return false;
    const QAccessibleInterface* accessible = QAccessible::queryAccessibleInterface(&widget);
    // On Unix the name of a combo box is its value, and its label is told as a relation.
    if (qobject_cast<QComboBox*>(&widget))
        return widget.accessibleName().isEmpty() && accessible->relations(QAccessible::Label).isEmpty();
    return accessible->text(QAccessible::Name).isEmpty();
}

class KeyClaims {
public:
    explicit KeyClaims(QStringList& faults) : m_faults(faults) {}

    void claim(const QKeySequence& keys, const QString& text) {
        if (m_taken.contains(keys))
            m_faults << QStringLiteral("“%1” and “%2” share %3").arg(m_taken[keys], text, keys.toString());
        if (!keys.isEmpty())
            m_taken[keys] = text;
    }

private:
    QStringList& m_faults;
    QMap<QKeySequence, QString> m_taken;
};

/// The text whose letter works with Alt anywhere in the window.
QString acceleratedText(const QWidget& widget) {
    if (const auto* label = qobject_cast<const QLabel*>(&widget); label && label->buddy())
        return label->text();
    const auto* button = qobject_cast<const QAbstractButton*>(&widget);
    return button ? button->text() : QString();
}

void checkKeys(const QWidget& window, QStringList& faults) {
    KeyClaims ofWindow(faults);
    QSet<const QAction*> seen;
    QList<const QWidget*> widgets = window.findChildren<const QWidget*>();
    widgets << &window;
    for (const QWidget* widget : widgets) {
        const bool isMenu = qobject_cast<const QMenu*>(widget) != nullptr;
        if (!isMenu && (widget->window() != &window || !widget->isVisible()))
            continue;
        ofWindow.claim(QKeySequence::mnemonic(acceleratedText(*widget)), acceleratedText(*widget));
        KeyClaims ofMenu(faults);
        for (const QAction* action : widget->actions()) {
            if (isMenu || qobject_cast<const QMenuBar*>(widget))
                (isMenu ? ofMenu : ofWindow).claim(QKeySequence::mnemonic(action->text()), action->text());
            if (action->shortcutContext() != Qt::WindowShortcut || seen.contains(action))
                continue;
            seen << action;
            for (const QKeySequence& keys : action->shortcuts())
                ofWindow.claim(keys, action->text());
        }
    }
}

}  // namespace

QStringList auditWindow(QWidget& window) {
    QStringList faults;
    if (const QSize least = window.minimumSizeHint().expandedTo(window.minimumSize());
        least.boundedTo(kSmallScreen) != least)
        faults << QStringLiteral("needs %1x%2").arg(least.width()).arg(least.height());
    for (QWidget* widget : window.findChildren<QWidget*>()) {
        if (!widget->isVisible() || widget->window() != &window)
            continue;
        const QString kind =
            QStringLiteral("%1 in %2")
                .arg(widget->metaObject()->className(), widget->parent()->metaObject()->className());
        if (const QString clipping = clippingIn(*widget); !clipping.isEmpty())
            faults << QStringLiteral("%1: %2").arg(kind, clipping);
        if (lacksName(*widget))
            faults << QStringLiteral("%1 has no accessible name").arg(kind);
    }
    checkKeys(window, faults);
    return faults;
}

}  // namespace ems::ui
