#include "app/composer/workspace.h"

#include "app/composer/advice_controller.h"
#include "app/composer/changes_controller.h"
#include "app/composer/modal_dialog_watcher.h"
#include "app/composer/problem_controller.h"
#include "app/composer/shared_selection.h"
#include "core/platform/translation/language.h"
#include "widgets/common/dialog_helpers.h"
#include "widgets/common/tool_buttons.h"
#include "widgets/editors/envelope/envelope_dialog.h"
#include "widgets/learn/steps/step_chart.h"
#include "widgets/learn/steps/steps_view.h"
#include "widgets/panes/editor/message_editor.h"
#include "widgets/panes/fields/fields_panel.h"
#include "widgets/panes/logs/message_list.h"
#include "widgets/panes/logs/read_progress_bar.h"
#include "widgets/panes/preview/preview_panel.h"
#include "widgets/panes/problems/notice_bar.h"
#include "widgets/panes/segments/overview_panel.h"
#include "widgets/panes/segments/segments_panel.h"

#include <QApplication>
#include <QKeyEvent>
#include <QLineEdit>
#include <QMessageBox>
#include <QTabWidget>

#include <algorithm>
#include <limits>

namespace ems::ui {

namespace {

constexpr ProblemKind kNothingToExport{
    "cannot-be-sent", Severity::Error, "",
    say("Problem", "There are no PDUs until the problems of the message are fixed.")};

/// Address edits are in the message's undo history, so Undo and Redo are left to the window.
class AddressEdit : public QLineEdit {
public:
    bool event(QEvent* event) override {
        if (event->type() == QEvent::ShortcutOverride)
            if (const auto* key = static_cast<QKeyEvent*>(event);
                key->matches(QKeySequence::Undo) || key->matches(QKeySequence::Redo))
                return false;
        return QLineEdit::event(event);
    }
};

/// Even for the same title Qt would lay out the window and paint the whole pane again.
void setTabTextIfChanged(QTabWidget& tabs, int index, const QString& title) {
    if (tabs.tabText(index) != title)
        tabs.setTabText(index, title);
}

}  // namespace

Workspace::Workspace(QWidget* parent)
    : QWidget(parent), m_panes(new PaneArea), m_editor(new MessageEditor(m_document, this)),
      m_notices(new NoticeBar), m_preview(new PreviewPanel(m_player)), m_overview(new OverviewPanel),
      m_segments(new SegmentsPanel), m_fields(new FieldsPanel),
      m_problemController(new ProblemController(m_document, this)), m_messages(new MessageList),
      m_readProgressBar(new ReadProgressBar) {
    fillPanes();
    connectDocument();
    // Queued, since a dialog may be about to close because of the failure.
    connect(&JobFailures::instance(), &JobFailures::failed, this, &Workspace::showFailure,
            Qt::QueuedConnection);
    connect(m_preview, &PreviewPanel::aboutToPlay, this, [this] { m_document.upToDateSnapshot(); });

    connect(m_preview, &PreviewPanel::soundProblem, this,
            [this](const Problem& problem) { m_notices->showProblems({problem}); });
    connect(&m_player, &audio::AudioPlayer::deviceOpened, this,
            [this] { m_notices->removeProblems(audio::isDeviceProblem); });
    m_selection = new SharedSelection(*this);
    connect(m_problemController, &ProblemController::placeChosen, m_selection, &SharedSelection::pickPlace);
    setFocusProxy(m_editor);
}

/// Deletes the children that use the player and the document first; those members would otherwise be
/// destroyed before them.
Workspace::~Workspace() {
    delete m_steps;
    delete m_selection;
    delete m_preview;
    delete m_editor;
}

void Workspace::fillPanes() {
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(0, 0, 0, 0);
    column->setSpacing(0);
    column->addWidget(m_panes, 1);
    m_panes->pane(PaneId::Editor).setContent(makeEditorPane(), makeAddressRow());
    m_panes->pane(PaneId::Handset).setContent(m_preview);
    m_panes->pane(PaneId::Overview).setContent(m_overview, &m_overview->titleRow());
    m_panes->pane(PaneId::Octets).setContent(m_segments, &m_segments->titleRow());
    m_panes->pane(PaneId::Inspector).setContent(makeInspector());
    m_panes->pane(PaneId::Messages).setContent(m_messages);
    connect(m_panes, &PaneArea::arranged, this, &Workspace::placeNotices);
}

/// Notices stand above the editor or, while that is hidden, above all panes.
void Workspace::placeNotices() {
    auto* column = m_panes->isShown(PaneId::Editor) ? m_editorLayout : static_cast<QBoxLayout*>(layout());
    for (QWidget* bar : QWidgetList{m_notices, m_readProgressBar}) {
        if (column->indexOf(bar) >= 0)
            continue;
        const bool hidden = bar->isHidden();
        column->insertWidget(0, bar);
        bar->setHidden(hidden);
    }
}

void Workspace::connectDocument() {
    new ModalDialogWatcher(*window(), m_document);
    m_document.prompts().showProgress = std::bind_front(&ReadProgressBar::start, m_readProgressBar);
    connect(&m_document, &MessageDocument::readingEnded, m_readProgressBar, &ReadProgressBar::stop);
    connect(&m_document, &MessageDocument::snapshotChanged, this, &Workspace::showSnapshot);
    connect(&m_document, &MessageDocument::settingsChanged, this, &Workspace::showSettings);
    connect(&m_document, &MessageDocument::statusMessage, this, &Workspace::statusMessage);
    connect(&m_document, &MessageDocument::problemsReported, m_notices, &NoticeBar::showProblems);
    connect(&m_document, &MessageDocument::sourceChanged, this, &Workspace::showLog);
    connect(&m_document, &MessageDocument::logUpdated, this,
            [this] { m_messages->updateLog(m_document.log()); });
    connect(&m_document, &MessageDocument::logMessageChosen, this,
            [this] { m_messages->setCurrent(m_document.indexInLog()); });
    connect(m_messages, &MessageList::messageSelected, &m_document, &MessageDocument::openFromLog);
}

QWidget* Workspace::makeEditorPane() {
    auto* pane = new QWidget;
    m_editorLayout = new QVBoxLayout(pane);
    m_editorLayout->setContentsMargins(0, 0, 0, 0);
    m_editorLayout->setSpacing(2);
    pane->setFocusProxy(m_editor);
    m_editorLayout->addWidget(m_readProgressBar);
    m_editorLayout->addWidget(m_notices);
    m_editorLayout->addWidget(m_editor, 1);
    return pane;
}

QWidget* Workspace::makeAddressRow() {
    m_address = new AddressEdit;
    m_address->setObjectName("address");
    m_address->setPlaceholderText(tr("Number or name"));
    m_address->setMaximumWidth(260);
    connect(m_address, &QLineEdit::textEdited, this, [this](const QString& text) {
        Envelope envelope = m_document.envelope();
        envelope.head.address = parseAddress(text.toStdString());
        m_document.changeSettings(std::move(envelope), m_document.options(),
                                  MessageDocument::UndoMerge::WithLastTyping);
    });
    connect(m_address, &QLineEdit::returnPressed, m_editor, qOverload<>(&QWidget::setFocus));
    m_addressLabel = labelFor({}, m_address);
    m_addressLabel->setMinimumWidth(std::max(fontMetrics().size(Qt::TextShowMnemonic, tr("Fro&m")).width(),
                                             fontMetrics().size(Qt::TextShowMnemonic, tr("&To")).width()) +
                                    2);
    QToolButton* options = toolButton("options", tr("Options…"));
    options->setIconSize({16, 16});
    connect(options, &QToolButton::clicked, this, &Workspace::editOptions);

    auto* row = new QWidget;
    QBoxLayout* layout = addRowTo(row, {m_addressLabel, m_address, options});
    layout->setStretchFactor(m_address, 9);
    layout->addStretch(1);
    showSettings();
    return row;
}

QWidget* Workspace::makeInspector() {
    m_inspector = new QTabWidget;
    m_inspector->setAccessibleName(tr("Inspector"));
    m_inspector->setDocumentMode(true);
    m_inspector->addTab(m_fields, tr("Fields"));
    m_inspector->addTab(m_problemController->problemList(), tr("Problems"));
    auto* adviceController = new AdviceController(m_document, this);
    m_advice = adviceController->adviceList();
    const int adviceTab = m_inspector->addTab(m_advice, tr("Advice"));
    m_inspector->addTab(adviceController->costPage(), tr("Cost"));
    m_changes = (new ChangesController(*this))->panel();
    m_inspector->addTab(m_changes, tr("Changes"));
    connect(adviceController, &AdviceController::adviceCountChanged, this, [this, adviceTab](int count) {
        setTabTextIfChanged(*m_inspector, adviceTab,
                            count == 0 ? tr("Advice") : tr("Advice (%1)").arg(count));
        Q_EMIT adviceCountChanged(count);
    });
    connect(adviceController, &AdviceController::rangeChosen, m_editor, &MessageEditor::select);
    return m_inspector;
}

SnapshotPtr Workspace::sendableSnapshot() {
    if (const SnapshotPtr& snapshot = m_document.upToDateSnapshot(); !snapshot->arrivalOrder.empty())
        return snapshot;
    m_notices->showProblems({kNothingToExport()});
    showProblems();
    return nullptr;
}

void Workspace::showFailure(const Problem& problem) {
    m_notices->showProblems({problem});
    QWidget* dialog = QApplication::activeModalWidget();
    if (!dialog || qobject_cast<QMessageBox*>(dialog))
        return;
    auto* box = new QMessageBox(QMessageBox::Warning, dialog->windowTitle(), translated(problem),
                                QMessageBox::Ok, dialog);
    box->setTextFormat(Qt::PlainText);
    box->setAttribute(Qt::WA_DeleteOnClose);
    box->open();
}

void Workspace::addAbovePanes(QWidget* bar) {
    static_cast<QBoxLayout*>(layout())->insertWidget(0, bar);
}

void Workspace::addBelowEditor(QWidget* bar) {
    m_editorLayout->addWidget(bar);
}

void Workspace::editOptions() {
    EnvelopeDialog dialog(m_document.envelope(), m_document.options(), this);
    if (dialog.exec() == QDialog::Accepted)
        m_document.changeSettings(dialog.envelope(), dialog.options());
}

void Workspace::showInInspector(QWidget* page) {
    m_panes->setShown(PaneId::Inspector, true);
    m_inspector->setCurrentWidget(page);
}

void Workspace::showFields() {
    showInInspector(m_fields);
}

void Workspace::showProblems() {
    showInInspector(m_problemController->problemList());
}

void Workspace::showAdvice() {
    showInInspector(m_advice);
}

void Workspace::showChanges() {
    showInInspector(m_changes);
}

/// The list comes up when the first change does, so that nothing is altered unnoticed.
void Workspace::countChanges(const MessageSnapshot& snapshot) {
    const auto count = static_cast<int>(snapshot.adaptation ? snapshot.adaptation->changes().size() : 0);
    setTabTextIfChanged(*m_inspector, m_inspector->indexOf(m_changes),
                        count == 0 ? tr("Changes") : tr("Changes (%1)").arg(count));
    Q_EMIT changeCountChanged(count);
    if (!std::exchange(m_hasChanges, count > 0) && count > 0 && !m_panes->hasMaximizedPane())
        showChanges();
}

StepsView& Workspace::steps() {
    if (!m_steps) {
        m_steps = new StepsView;
        m_inspector->addTab(m_steps, tr("Steps"));
        const auto follow = [this] { m_steps->setSelection(m_document.snapshot(), m_selection->current()); };
        connect(m_selection, &SharedSelection::changed, m_steps, follow);
        connect(m_steps, &StepsView::picked, m_selection, &SharedSelection::pickBits);
        connect(m_steps, &StepsView::soundRequested, this, [this](const Melody& melody) {
            m_preview->stop();
            m_player.play(melody);
        });
        connect(m_steps, &StepsView::silenceRequested, &m_player, &audio::AudioPlayer::stop);
        follow();
    }
    return *m_steps;
}

void Workspace::focusSteps() {
    showInInspector(&steps());
    m_steps->setFocus();
}

void Workspace::showView(ViewName view, std::optional<std::size_t> step) {
    if (view == ViewName::Fields)
        return showFields();
    if (view == ViewName::Problems)
        return showProblems();
    showInInspector(&steps());
    m_steps->setView(view);
    if (step)
        m_steps->stepTo(static_cast<int>(std::min<std::size_t>(*step, std::numeric_limits<int>::max())) - 1);
}

std::optional<ViewName> Workspace::currentView() const {
    const QWidget* page = m_inspector->currentWidget();
    if (page == m_fields)
        return ViewName::Fields;
    if (page == m_problemController->problemList())
        return ViewName::Problems;
    return page == m_steps ? std::optional(m_steps->view()) : std::nullopt;
}

std::optional<std::size_t> Workspace::currentStep() const {
    return m_inspector->currentWidget() == m_steps && m_steps->chart().count() > 0
               ? std::optional(m_steps->chart().current() + 1)
               : std::nullopt;
}

void Workspace::showLog() {
    m_messages->setLog(m_document.log());
    m_messages->setCurrent(m_document.indexInLog());
    m_panes->setHasMessages(m_document.log() != nullptr);
}

void Workspace::showSettings() {
    const PduHead& head = m_document.envelope().head;
    m_addressLabel->setText(head.type() == PduType::Deliver ? tr("Fro&m") : tr("&To"));
    const bool addressed = traitsOf(head.type()).hasAddress;
    m_address->setEnabled(addressed);
    m_address->setPlaceholderText(addressed ? tr("Number or name")
                                            : tr("%1: no address").arg(translated(nameOf(head.type()))));
    // What is being typed keeps its spaces and dashes.
    if (parseAddress(m_address->text().toStdString()) != head.address)
        m_address->setText(QString::fromStdString(toString(head.address)));
}

void Workspace::showSnapshot() {
    const SnapshotPtr& snapshot = m_document.snapshot();
    m_editor->setSnapshot(snapshot->beforeManualEdits ? snapshot->beforeManualEdits : snapshot);
    m_preview->setSnapshot(snapshot);
    m_overview->setSnapshot(snapshot);
    m_segments->view().setSnapshot(snapshot);
    m_selection->refresh();

    const auto count = std::ranges::count_if(
        snapshot->problems, [](const Problem& each) { return each.severity != Severity::Note; });
    setTabTextIfChanged(*m_inspector, m_inspector->indexOf(m_problemController->problemList()),
                        count == 0 ? tr("Problems") : tr("Problems (%1)").arg(count));
    Q_EMIT problemCountChanged(static_cast<int>(count));
    // With no PDUs there are no fields, and what the user needs is the reason.
    const bool unsendable = snapshot->decoded->parts.empty();
    if (std::exchange(m_unsendable, unsendable) != unsendable)
        m_inspector->setCurrentWidget(unsendable     ? m_problemController->problemList()
                                      : m_hasChanges ? m_changes
                                                     : m_fields);
    countChanges(*snapshot);
    if (std::ranges::any_of(objectsOf(snapshot->decoded->message.content),
                            [](const PlacedObject& each) { return isSound(each.object->media); }))
        m_player.prepare();
}

}  // namespace ems::ui
