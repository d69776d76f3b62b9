#include "app/composer/workspace.h"

#include "app/composer/findings.h"
#include "widgets/editor/message_editor.h"
#include "widgets/envelope/envelope_dialog.h"
#include "widgets/preview/preview_panel.h"
#include "widgets/problems/notice_bar.h"
#include "widgets/segments/fields_panel.h"
#include "widgets/segments/segments_panel.h"

#include <QApplication>
#include <QBoxLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QScopedValueRollback>
#include <QSpinBox>
#include <QTabWidget>

namespace ems::ui {

Workspace::Workspace(QWidget* parent)
    : QSplitter(Qt::Vertical, parent), m_editor(new MessageEditor(this)), m_composition(*m_editor),
      m_notices(new NoticeBar), m_preview(new PreviewPanel(m_player)), m_segments(new SegmentsPanel),
      m_fields(new FieldsPanel), m_findings(new Findings(m_composition, this)) {
    m_top = new QSplitter;
    m_top->addWidget(makeWritingPane());
    m_top->addWidget(m_preview);
    m_top->setStretchFactor(0, 1);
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
    connect(m_preview, &PreviewPanel::zoomChanged, this, &Workspace::fitPreview);
    connect(m_preview, &PreviewPanel::soundProblem, this,
            [this](const Problem& problem) { m_notices->tell({problem}); });
    connect(m_findings, &Findings::fixFailed, this,
            [this](const Problem& problem) { m_notices->tell({problem}); });
    connectSelection();
    setFocusProxy(m_editor);
}

/// The panes use the player and the composition, which as members would go before them.
Workspace::~Workspace() {
    m_editor->disconnect(this);
    delete m_preview;
}

QWidget* Workspace::makeWritingPane() {
    auto* pane = new QWidget;
    auto* layout = new QVBoxLayout(pane);
    layout->setContentsMargins(8, 6, 0, 6);
    layout->setSpacing(6);
    layout->addWidget(makeAddressRow());
    layout->addWidget(m_notices);
    layout->addWidget(m_editor, 1);
    return pane;
}

QWidget* Workspace::makeAddressRow() {
    m_address = new QLineEdit;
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
    m_addressLabel->setMinimumWidth(fontMetrics().horizontalAdvance(tr("From")) + 2);
    auto* options = new QPushButton(tr("Options…"));
    connect(options, &QPushButton::clicked, this, &Workspace::editOptions);

    m_messageNumber = new QSpinBox;
    m_messageNumber->setAccessibleName(tr("Message"));
    m_messageNumber->setPrefix(tr("Message") + u' ');
    m_messageNumber->setKeyboardTracking(false);
    connect(m_messageNumber, &QSpinBox::valueChanged, this, &Workspace::messageChosen, Qt::QueuedConnection);

    auto* row = new QWidget;
    auto* layout = new QHBoxLayout(row);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->addWidget(m_addressLabel);
    layout->addWidget(m_address, 2);
    layout->addWidget(options);
    layout->addStretch(1);
    layout->addWidget(m_messageNumber);
    offerMessages(0, 0);
    showSettings();
    return row;
}

QWidget* Workspace::makeInspector() {
    m_inspector = new QTabWidget;
    m_inspector->setAccessibleName(tr("Inspector"));
    m_inspector->addTab(m_fields, tr("Fields"));
    m_inspector->addTab(m_findings->problemList(), tr("Problems"));
    m_inspector->addTab(m_findings->codingList(), tr("Coding"));
    return m_inspector;
}

void Workspace::connectSelection() {
    connect(m_editor, &QTextEdit::selectionChanged, this, &Workspace::selectFromEditor);
    connect(m_editor, &QTextEdit::cursorPositionChanged, this, &Workspace::selectFromEditor);
    connect(&m_preview->handset(), &HandsetView::picked, m_editor, &MessageEditor::select);
    connect(&m_segments->view(), &SegmentsView::picked, this, [this](const PartBits& place) {
        if (place.bits.bits > 0)
            m_inspector->setCurrentWidget(m_fields);
        pickBits(place);
    });
    connect(m_fields, &FieldsPanel::picked, this, &Workspace::pickBits);
    connect(m_findings, &Findings::placeChosen, this, &Workspace::pickPlace);
}

void Workspace::offerMessages(int count, int current) {
    const QSignalBlocker quiet(m_messageNumber);
    m_messageNumber->setRange(1, std::max(count, 1));
    m_messageNumber->setSuffix(u' ' + tr("of %1").arg(count));
    m_messageNumber->setValue(current);
    m_messageNumber->setVisible(count > 1);
}

void Workspace::editOptions() {
    EnvelopeDialog dialog(m_composition.envelope(), m_composition.options(), this);
    if (dialog.exec() == QDialog::Accepted)
        m_composition.changeSettings(dialog.envelope(), dialog.options());
}

void Workspace::showProblems() {
    m_inspector->setCurrentWidget(m_findings->problemList());
}

void Workspace::focusNextPane() {
    const std::array<QWidget*, 5> panes{m_editor, &m_preview->handset(), &m_segments->view(), m_inspector,
                                        m_address};
    const auto* holder = std::ranges::find_if(
        panes, [](const QWidget* pane) { return pane->isAncestorOf(QApplication::focusWidget()); });
    panes[holder == panes.end() ? 0 : (holder - panes.begin() + 1) % panes.size()]->setFocus(
        Qt::TabFocusReason);
}

void Workspace::fitPreview() {
    const int wanted = m_preview->sizeHint().width();
    m_top->setSizes({m_top->width() - m_top->handleWidth() - wanted, wanted});
}

void Workspace::showSettings() {
    const PduHead& head = m_composition.envelope().head;
    m_addressLabel->setText(head.type() == PduType::Deliver ? tr("Fro&m") : tr("&To"));
    // What is being typed keeps its spaces and dashes.
    if (parseAddress(m_address->text().toStdString()) != head.address)
        m_address->setText(QString::fromStdString(toString(head.address)));
}

void Workspace::showPresentation() {
    const PresentationPtr& presentation = m_composition.presentation();
    m_editor->setPresentation(presentation);
    m_preview->setPresentation(presentation);
    m_segments->setPresentation(presentation);
    selectFromEditor();

    const auto count = std::ranges::count_if(
        presentation->problems, [](const Problem& each) { return each.severity != Severity::Note; });
    m_inspector->setTabText(m_inspector->indexOf(m_findings->problemList()),
                            count == 0 ? tr("Problems") : tr("Problems (%1)").arg(count));
    // With no PDUs there are no fields, and what the user needs is the reason.
    const bool blocked = presentation->received->parts.empty();
    if (std::exchange(m_blocked, blocked) != blocked)
        m_inspector->setCurrentWidget(blocked ? m_findings->problemList() : m_fields);
    if (std::ranges::any_of(objectsOf(presentation->received->message.content),
                            [](const PlacedObject& each) { return isSound(each.object->media); }))
        m_player.prepare();
}

void Workspace::showSelection(const Selection& selection) {
    m_preview->handset().setSelection(selection);
    m_segments->setSelection(selection);
    m_fields->follow(m_composition.presentation(), selection);
}

void Workspace::selectFromEditor() {
    if (!m_picking)
        showSelection(selectContent(*m_composition.presentation()->received, m_editor->selectedRange()));
}

void Workspace::pickBits(const PartBits& place) {
    const Received& received = *m_composition.presentation()->received;
    const Selection selection =
        place.bits.bits == 0
            ? Selection{.content = {received.starts[place.part], received.starts[place.part]},
                        .part = place.part}
            : selectBits(received, place);
    const QScopedValueRollback picking(m_picking, true);
    const std::size_t caret = m_editor->selectedRange().end;
    m_editor->select(selection.content.empty() && selection.focus ? ContentRange{caret, caret}
                                                                  : selection.content);
    showSelection(selection);
}

void Workspace::pickPlace(const Place& place) {
    const std::vector<DecodedPdu>& parts = m_composition.presentation()->received->parts;
    const auto part = std::ranges::find(parts, place.segment, &DecodedPdu::sequence);
    if (place.position) {
        m_editor->select({*place.position, *place.position + 1});
        m_editor->setFocus();
    } else if (part != parts.end() && place.bits) {
        // A problem at the very end has no bits of its own.
        const BitRange bits =
            place.bits->bits > 0 ? *place.bits : BitRange::ofOctets(part->octets.size() - 1, 1);
        m_inspector->setCurrentWidget(m_fields);
        pickBits({static_cast<std::size_t>(part - parts.begin()), bits});
    }
}

}  // namespace ems::ui
