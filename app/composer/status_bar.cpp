#include "app/composer/status_bar.h"

#include "app/composer/counter.h"
#include "app/composer/workspace.h"
#include "core/base/bytes/limits.h"
#include "widgets/common/actions.h"
#include "widgets/common/colors.h"
#include "widgets/common/dialog_helpers.h"
#include "widgets/common/elided_label.h"
#include "widgets/common/tool_buttons.h"
#include "widgets/panes/editor/message_editor.h"

#include <QMenu>
#include <QSpinBox>

namespace ems::ui {

namespace {

/// A digit that is typed into the word "None" would be refused, so a click selects the word.
class BudgetBox : public QSpinBox {
protected:
    void focusInEvent(QFocusEvent* event) override {
        QSpinBox::focusInEvent(event);
        QMetaObject::invokeMethod(this, &QSpinBox::selectAll, Qt::QueuedConnection);
    }
};

}  // namespace

StatusBar::StatusBar(Workspace& workspace) : m_workspace(workspace), m_status(new ElidedLabel) {
    QLabel* counter = heading({});
    counter->setObjectName("counter");
    counter->setAccessibleName(tr("Counter"));
    counter->setContentsMargins(6, 0, 12, 0);
    m_status->setObjectName("status");
    addBudgetBox();
    addPermanentWidget(counter);
    addPermanentWidget(m_status, 1);
    addInspectorButtons();
    connect(&workspace.document(), &MessageDocument::snapshotChanged, this, [this, counter] {
        counter->setText(counterText(*m_workspace.document().snapshot()));
        showCaretCost();
    });
    connect(&workspace.editor(), &QTextEdit::cursorPositionChanged, this, &StatusBar::showCaretCost);
    connect(&workspace, &Workspace::statusMessage, m_status, &QLabel::setText);
}

void StatusBar::addActionsTo(QMenu& menu) {
    menu.addActions(
        {makeAction(this, tr("Show P&roblems"), "", Qt::Key_F8, [this] { m_workspace.showProblems(); }),
         makeAction(this, tr("Show &Advice"), "", Qt::SHIFT | Qt::Key_F8,
                    [this] { m_workspace.showAdvice(); }),
         makeAction(this, tr("Status Lin&e in Full"), "", Qt::CTRL | Qt::Key_F8,
                    [this] { m_status->showWholeText(); })});
}

void StatusBar::addBudgetBox() {
    MessageDocument& document = m_workspace.document();
    auto* box = new BudgetBox;
    box->setObjectName("budget");
    box->setAccessibleName(tr("Budget"));
    box->setToolTip(tr("The most segments that the whole message may take. Its objects are reduced to fit."));
    box->setRange(0, limits::kSegments);
    box->setSpecialValueText(tr("None"));
    box->setKeyboardTracking(false);
    connect(box, &QSpinBox::valueChanged, this, [&document](int segments) {
        EncodingOptions options = document.options();
        options.budget = segments > 0 ? std::optional(segments) : std::nullopt;
        options.adapt = options.adapt || options.budget;
        document.changeSettings(document.envelope(), options);
    });
    connect(&document, &MessageDocument::settingsChanged, box, [&document, box] {
        const QSignalBlocker blocker(box);
        box->setValue(document.options().budget.value_or(0));
    });
    connect(&m_workspace, &Workspace::budgetRequested, box, [box] {
        box->setFocus();
        box->selectAll();
    });
    QLabel* label = labelFor(tr("Budget"), box);
    label->setContentsMargins(6, 0, 0, 0);
    addPermanentWidget(label);
    addPermanentWidget(box);
}

void StatusBar::addInspectorButtons() {
    const auto addButton = [this](Severity severity, void (Workspace::*showPage)()) {
        QToolButton* button = toolButton("", {});
        button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
        button->setIcon(severityIcon(severity, 14, devicePixelRatio()));
        button->setIconSize({14, 14});
        button->setFocusPolicy(Qt::NoFocus);
        // The line would otherwise grow when a button appears, and all panes would move.
        m_status->setMinimumHeight(button->sizeHint().height());
        addPermanentWidget(button);
        button->hide();
        connect(button, &QToolButton::clicked, &m_workspace, showPage);
        return button;
    };
    QToolButton* problems = addButton(Severity::Warning, &Workspace::showProblems);
    connect(&m_workspace, &Workspace::problemCountChanged, problems, [problems](int count) {
        problems->setText(tr("Problems (%1)").arg(count));
        problems->setVisible(count > 0);
    });
    QToolButton* changes = addButton(Severity::Note, &Workspace::showChanges);
    connect(&m_workspace, &Workspace::changeCountChanged, changes, [changes](int count) {
        changes->setText(tr("Changes (%1)").arg(count));
        changes->setVisible(count > 0);
    });
    QToolButton* advice = addButton(Severity::Note, &Workspace::showAdvice);
    connect(&m_workspace, &Workspace::adviceCountChanged, advice, [advice](int count) {
        advice->setText(tr("Advice (%1)").arg(count));
        advice->setVisible(count > 0);
    });
}

void StatusBar::showCaretCost() {
    const MessageEditor& editor = m_workspace.editor();
    const ContentRange range = editor.selectedRange();
    const bool single = range.end - range.begin <= 1 && range.end > 0;
    m_status->setText(
        single
            ? editor.marks().toolTipAt(static_cast<int>(range.end - 1)).replace(u'\n', QStringLiteral(". "))
            : QString());
}

}  // namespace ems::ui
