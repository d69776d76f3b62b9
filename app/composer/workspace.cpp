#include "app/composer/workspace.h"

#include "app/composer/advisor.h"
#include "app/composer/findings.h"
#include "app/composer/shared_selection.h"
#include "core/platform/translation/language.h"
#include "widgets/editors/envelope/envelope_dialog.h"
#include "widgets/panes/editor/message_editor.h"
#include "widgets/panes/fields/fields_panel.h"
#include "widgets/panes/logs/message_list.h"
#include "widgets/panes/logs/reading_bar.h"
#include "widgets/panes/preview/preview_panel.h"
#include "widgets/panes/problems/notice_bar.h"
#include "widgets/panes/segments/segments_panel.h"

#include <QApplication>
#include <QBoxLayout>
#include <QKeyEvent>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QTabWidget>

namespace ems::ui {

namespace {

constexpr ProblemKind kNothingToHandOn{
    "cannot-be-sent", Severity::Error, "",
    say("Problem", "There are no PDUs until the problems of the message are mended.")};

/// What is typed here is in the message's history, so Undo and Redo are left to the window.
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
void retitle(QTabWidget& tabs, int index, const QString& title) {
    if (tabs.tabText(index) != title)
        tabs.setTabText(index, title);
}

}  // namespace

Workspace::Workspace(QWidget* parent)
    : QSplitter(Qt::Vertical, parent), m_editor(new MessageEditor(this)), m_composition(*m_editor),
      m_notices(new NoticeBar), m_preview(new PreviewPanel(m_player)), m_segments(new SegmentsPanel),
      m_fields(new FieldsPanel), m_findings(new Findings(m_composition, this)), m_messages(new MessageList),
      m_reading(new ReadingBar) {
    m_top = new QSplitter;
    m_top->addWidget(m_messages);
    m_top->addWidget(makeWritingPane());
    m_top->addWidget(m_preview);
    m_top->setStretchFactor(1, 1);
    auto* bottom = new QSplitter;
    bottom->addWidget(m_segments);
    bottom->addWidget(makeInspector());
    bottom->setSizes({5240, 4760});
    addWidget(m_top);
    addWidget(bottom);
    setSizes({4700, 5300});
    for (QSplitter* splitter : {static_cast<QSplitter*>(this), m_top, bottom})
        splitter->setChildrenCollapsible(false);

    connect(&m_composition, &Composition::presented, this, &Workspace::showPresentation);
    connect(&m_composition, &Composition::settingsChanged, this, &Workspace::showSettings);
    connect(m_preview, &PreviewPanel::aboutToPlay, this, [this] { m_composition.currentPresentation(); });
    connect(m_preview, &PreviewPanel::zoomChanged, this, &Workspace::fitTopPanes);
    connect(m_preview, &PreviewPanel::soundProblem, this,
            [this](const Problem& problem) { m_notices->tell({problem}); });
    connect(m_findings, &Findings::fixFailed, this,
            [this](const Problem& problem) { m_notices->tell({problem}); });
    m_selection = new SharedSelection(*this);
    connect(m_findings, &Findings::placeChosen, m_selection, &SharedSelection::pickPlace);
    setFocusProxy(m_editor);
}

/// The panes use the player and the composition, which as members would go before them.
Workspace::~Workspace() {
    delete m_selection;
    delete m_preview;
}

QWidget* Workspace::makeWritingPane() {
    auto* pane = new QWidget;
    m_writing = new QVBoxLayout(pane);
    m_writing->setContentsMargins(8, 6, 0, 6);
    m_writing->setSpacing(6);
    m_writing->addWidget(makeAddressRow());
    m_writing->addWidget(m_reading);
    m_writing->addWidget(m_notices);
    m_writing->addWidget(m_editor, 1);
    return pane;
}

QWidget* Workspace::makeAddressRow() {
    m_address = new AddressEdit;
    m_address->setObjectName("address");
    m_address->setPlaceholderText(tr("Number or name"));
    m_address->setMaximumWidth(260);
    connect(m_address, &QLineEdit::textEdited, this, [this](const QString& text) {
        Envelope envelope = m_composition.envelope();
        envelope.head.address = parseAddress(text.toStdString());
        m_composition.changeSettings(std::move(envelope), m_composition.options(),
                                     Composition::Merge::WithLastTyping);
    });
    connect(m_address, &QLineEdit::returnPressed, m_editor, qOverload<>(&QWidget::setFocus));
    m_addressLabel = new QLabel;
    m_addressLabel->setBuddy(m_address);
    m_addressLabel->setMinimumWidth(std::max(fontMetrics().size(Qt::TextShowMnemonic, tr("Fro&m")).width(),
                                             fontMetrics().size(Qt::TextShowMnemonic, tr("&To")).width()) +
                                    2);
    auto* options = new QPushButton(tr("Options…"));
    connect(options, &QPushButton::clicked, this, &Workspace::editOptions);

    auto* row = new QWidget;
    auto* layout = new QHBoxLayout(row);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->addWidget(m_addressLabel);
    layout->addWidget(m_address, 2);
    layout->addWidget(options);
    layout->addStretch(1);
    showSettings();
    return row;
}

QWidget* Workspace::makeInspector() {
    m_inspector = new QTabWidget;
    m_inspector->setAccessibleName(tr("Inspector"));
    m_inspector->addTab(m_fields, tr("Fields"));
    m_inspector->addTab(m_findings->problemList(), tr("Problems"));
    auto* advisor = new Advisor(m_composition, this);
    const int adviceTab = m_inspector->addTab(advisor->adviceList(), tr("Advice"));
    m_inspector->addTab(advisor->costPage(), tr("Cost"));
    connect(advisor, &Advisor::adviceCounted, this, [this, adviceTab](int count) {
        retitle(*m_inspector, adviceTab, count == 0 ? tr("Advice") : tr("Advice (%1)").arg(count));
    });
    connect(advisor, &Advisor::rangeChosen, m_editor, &MessageEditor::select);
    return m_inspector;
}

PresentationPtr Workspace::sendable() {
    if (const PresentationPtr& shown = m_composition.currentPresentation(); !shown->order.empty())
        return shown;
    m_notices->tell({kNothingToHandOn()});
    showProblems();
    return nullptr;
}

void Workspace::addBelowEditor(QWidget* bar) {
    m_writing->addWidget(bar);
}

void Workspace::editOptions() {
    EnvelopeDialog dialog(m_composition.envelope(), m_composition.options(), this);
    if (dialog.exec() == QDialog::Accepted)
        m_composition.changeSettings(dialog.envelope(), dialog.options());
}

void Workspace::showFields() {
    m_inspector->setCurrentWidget(m_fields);
}

void Workspace::showProblems() {
    m_inspector->setCurrentWidget(m_findings->problemList());
}

void Workspace::focusNextPane() {
    QWidgetList panes{m_editor, &m_preview->handset(), &m_segments->view(), m_inspector, m_address};
    for (QWidget* pane : QWidgetList{m_messages} + m_morePanes)
        if (pane->isVisible())
            panes << pane;
    const auto holder = std::ranges::find_if(
        panes, [](const QWidget* pane) { return pane->isAncestorOf(QApplication::focusWidget()); });
    panes[holder == panes.end() ? 0 : (holder - panes.begin() + 1) % panes.size()]->setFocus(
        Qt::TabFocusReason);
}

void Workspace::fitTopPanes() {
    const int preview = m_preview->sizeHint().width();
    const int rest = m_top->width() - preview - m_top->handleWidth() * (m_messages->isHidden() ? 1 : 2);
    const int list = m_messages->isHidden() ? 0 : rest * 55 / 100;
    m_top->setSizes({list, rest - list, preview});
}

void Workspace::showSettings() {
    const PduHead& head = m_composition.envelope().head;
    m_addressLabel->setText(head.type() == PduType::Deliver ? tr("Fro&m") : tr("&To"));
    const bool addressed = traitsOf(head.type()).hasAddress;
    m_address->setEnabled(addressed);
    m_address->setPlaceholderText(addressed ? tr("Number or name")
                                            : tr("%1: no address").arg(translated(nameOf(head.type()))));
    // What is being typed keeps its spaces and dashes.
    if (parseAddress(m_address->text().toStdString()) != head.address)
        m_address->setText(QString::fromStdString(toString(head.address)));
}

void Workspace::showPresentation() {
    const PresentationPtr& presentation = m_composition.presentation();
    m_editor->setPresentation(presentation->beforeHandEdits ? presentation->beforeHandEdits : presentation);
    m_preview->setPresentation(presentation);
    m_segments->setPresentation(presentation);
    m_selection->renew();

    const auto count = std::ranges::count_if(
        presentation->problems, [](const Problem& each) { return each.severity != Severity::Note; });
    retitle(*m_inspector, m_inspector->indexOf(m_findings->problemList()),
            count == 0 ? tr("Problems") : tr("Problems (%1)").arg(count));
    // With no PDUs there are no fields, and what the user needs is the reason.
    const bool blocked = presentation->received->parts.empty();
    if (std::exchange(m_blocked, blocked) != blocked)
        m_inspector->setCurrentWidget(blocked ? m_findings->problemList() : m_fields);
    if (std::ranges::any_of(objectsOf(presentation->received->message.content),
                            [](const PlacedObject& each) { return isSound(each.object->media); }))
        m_player.prepare();
}

}  // namespace ems::ui
