#include "widgets/editors/kit/editor_dialog.h"

#include "core/base/bytes/limits.h"
#include "widgets/common/actions.h"
#include "widgets/common/dialog_helpers.h"

#include <QApplication>
#include <QKeyEvent>
#include <QMessageBox>
#include <QScreen>
#include <QSpinBox>

namespace ems::ui {

namespace {

/// Adds the desktop's own bindings for `standard` to `keys`.
QList<QKeySequence> withDesktopKeys(QList<QKeySequence> keys, QKeySequence::StandardKey standard) {
    for (const QKeySequence& key : QKeySequence::keyBindings(standard))
        if (!keys.contains(key))
            keys << key;
    return keys;
}

}  // namespace

EditorDialog::EditorDialog(CostFunction cost, QWidget* parent)
    : ObjectDialog(parent), m_history(new EditHistory(this)), m_costLabel(new CostLabel(std::move(cost))) {
    m_historyActions = {makeAction(this, tr("Undo"), "undo",
                                   withDesktopKeys({tr("Ctrl+Z")}, QKeySequence::Undo), [this] { undo(); }),
                        makeAction(this, tr("Redo"), "redo",
                                   withDesktopKeys({tr("Ctrl+Shift+Z"), tr("Ctrl+Y")}, QKeySequence::Redo),
                                   [this] { m_history->redo(); })};
    showHistory();
    connect(m_history, &QUndoStack::indexChanged, this, [this] {
        showHistory();
        setWindowModified(isEdited());
        // An edit after OK means that the user has not finished. The step that a fit records is no such edit.
        m_acceptPending = m_acceptPending && m_fitting;
    });
    // Queued, since the job counts as running until it has reported its failure.
    connect(&JobFailures::instance(), &JobFailures::failed, this, &EditorDialog::stopWaiting,
            Qt::QueuedConnection);
    qApp->installEventFilter(this);
}

/// Closing the window can finish a gesture, whose edit must not call the destroyed subclass.
EditorDialog::~EditorDialog() {
    m_history->disconnect(this);
}

void EditorDialog::done(int result) {
    m_acceptPending = result == Accepted && isBusy();
    const bool closes = result == Accepted
                            ? !m_acceptPending && m_ok->isEnabled() && confirmAccept()
                            : !isEdited() || confirm(tr("Discard your changes?"), tr("&Discard"));
    if (closes)
        ObjectDialog::done(result);
}

void EditorDialog::showRoom(const QString& text, std::optional<int> segmentsLeft) {
    ObjectDialog::showRoom(text, segmentsLeft);
    if (m_budget && segmentsLeft && !m_budget->hasFocus())
        m_budget->setValue(*segmentsLeft);
}

void EditorDialog::addFooter(QBoxLayout* column, QWidget* extra) {
    QDialogButtonBox* buttons = makeOkCancelButtons(*this);
    // With a proxy the box itself would be a stop for Shift+Tab.
    buttons->setFocusProxy(nullptr);
    m_ok = buttons->button(QDialogButtonBox::Ok);
    auto* footer = new QHBoxLayout;
    column->addLayout(footer);
    footer->setSpacing(16);
    auto* costs = new QVBoxLayout;
    costs->setSpacing(0);
    costs->addWidget(m_costLabel);
    costs->addWidget(makeRoomLabel());
    footer->addLayout(costs, extra ? 2 : 1);
    if (extra)
        footer->addWidget(extra, 2);
    if (m_fitControl)
        footer->addWidget(m_fitControl);
    footer->addWidget(buttons);
    m_ok->setDefault(true);
}

QWidget* EditorDialog::addFitControl(const QString& toolTip, QWidget* view) {
    m_view = view;
    QPushButton* button = pushButton(tr("F&it"), tr("Fit to segments"), toolTip);
    connect(button, &QPushButton::clicked, this, &EditorDialog::startFit);
    m_budget = new QSpinBox;
    m_budget->setAccessibleName(tr("Segments to fit to"));
    connect(m_budget, &QSpinBox::valueChanged, this,
            [this](int count) { m_budget->setSuffix(tr(" segment(s)", nullptr, count)); });
    m_budget->setRange(1, limits::kSegments);
    m_budget->setValue(kDefaultSegmentBudget);
    m_fitControl = new QWidget;
    addRowTo(m_fitControl, {labelFor(tr("&Budget:"), m_budget), m_budget, button});
    return m_fitControl;
}

void EditorDialog::resizeTo(int width, int height) {
    resize(QSize(width, height).boundedTo(screen()->availableSize()));
}

void EditorDialog::showResult(std::optional<Media> result) {
    const bool acceptable = result.has_value();
    if (acceptable)
        m_costLabel->showCostOf(std::move(*result));
    else
        m_costLabel->showText({});
    resultChanged(acceptable);
}

void EditorDialog::resultChanged(bool acceptable) {
    m_ok->setEnabled(acceptable);
    Q_EMIT draftChanged();
    m_fitting = m_fitting && isBusy();
    if (m_acceptPending)
        accept();
}

bool EditorDialog::confirm(const QString& question, const QString& proceedText) {
    QMessageBox box(QMessageBox::Question, windowTitle().remove(QStringLiteral("[*]")), question,
                    QMessageBox::Discard | QMessageBox::Cancel, this);
    box.setTextFormat(Qt::PlainText);
    box.button(QMessageBox::Discard)->setText(proceedText);
    box.button(QMessageBox::Cancel)->setText(tr("&Keep Editing"));
    box.setDefaultButton(QMessageBox::Cancel);
    return box.exec() == QMessageBox::Discard;
}

/// Sees the events of every control, also of those that are made later.
bool EditorDialog::eventFilter(QObject* watched, QEvent* event) {
    if (!watched->isWidgetType() || static_cast<QWidget*>(watched)->window() != this)
        return false;
    if (event->type() == QEvent::MouseButtonPress || event->type() == QEvent::FocusIn)
        m_history->endStep();
    if (event->type() != QEvent::ShortcutOverride && event->type() != QEvent::KeyPress)
        return false;
    // A text field would claim the keys of Undo and Redo for a history of its own.
    const QKeySequence key(static_cast<QKeyEvent*>(event)->keyCombination());
    return std::ranges::any_of(m_historyActions,
                               [&](const QAction* action) { return action->shortcuts().contains(key); });
}

/// Enter in the Fit control fits the object, and must not accept the unfitted one.
void EditorDialog::keyPressEvent(QKeyEvent* event) {
    if (isEnter(event->key()) && m_fitControl && m_fitControl->isAncestorOf(focusWidget()))
        startFit();
    else
        ObjectDialog::keyPressEvent(event);
}

/// After a failed job there is no result to accept, until the next edit gives one.
void EditorDialog::stopWaiting() {
    m_acceptPending = m_fitting = false;
    if (isBusy())
        showResult({});
}

void EditorDialog::showHistory() {
    const auto show = [](QAction* action, bool enabled, const QString& text) {
        action->setEnabled(enabled);
        action->setText(text.trimmed());
        setToolTipWithKey(action, action->iconText());
    };
    show(m_historyActions.front(), m_history->canUndo(), tr("&Undo %1").arg(m_history->undoText()));
    show(m_historyActions.back(), m_history->canRedo(), tr("&Redo %1").arg(m_history->redoText()));
}

void EditorDialog::startFit() {
    // Otherwise the next Enter would fit again, where the user means OK.
    m_view->setFocus();
    m_acceptPending = false;
    m_fitting = true;
    m_costLabel->showText(tr("Fitting…"));
    fitTo(m_budget->value());
}

}  // namespace ems::ui
