#include "widgets/panes/segments/overview_panel.h"

#include "core/platform/translation/language.h"
#include "widgets/common/dialog_helpers.h"
#include "widgets/common/elided_label.h"
#include "widgets/common/tool_buttons.h"

#include <QAction>
#include <QSpinBox>
#include <QToolButton>

namespace ems::ui {

OverviewPanel::OverviewPanel(QWidget* parent)
    : QWidget(parent), m_view(new OverviewView), m_titleRow(new QWidget(this)), m_current(new ElidedLabel),
      m_number(new QSpinBox) {
    addRowTo(this, {m_view});
    setFocusProxy(m_view);
    m_number->setObjectName("segment");
    m_number->setRange(1, 1);
    m_number->setKeyboardTracking(false);
    m_number->setMinimumWidth(fontMetrics().horizontalAdvance(QStringLiteral("0000000")));
    m_current->setObjectName("cut");
    connect(m_number, &QSpinBox::valueChanged, this, &OverviewPanel::goTo);
    addRowTo(m_titleRow, {labelFor(tr("&Go to"), m_number), m_number, m_current})
        ->setStretchFactor(m_current, 1);
}

void OverviewPanel::addButton(QAction* action) {
    QToolButton* button = toolButton(action, 16, Qt::ToolButtonTextBesideIcon);
    m_titleRow->layout()->addWidget(button);
    button->setVisible(action->isEnabled());
    connect(action, &QAction::enabledChanged, button, &QWidget::setVisible);
}

void OverviewPanel::setSnapshot(SnapshotPtr snapshot) {
    m_snapshot = snapshot;
    m_view->setSnapshot(std::move(snapshot));
    const QSignalBlocker blocker(m_number);
    m_number->setMaximum(static_cast<int>(m_snapshot->decoded->totalParts));
    m_number->setEnabled(m_number->maximum() > 1);
}

void OverviewPanel::setSelection(const MessageSelection& selection) {
    m_part = selection.part;
    m_view->setSelection(selection);
    if (m_part >= m_snapshot->overview.size()) {
        m_current->setText(m_part < m_snapshot->arrivalOrder.size()
                               ? translated(partEndReason(*m_snapshot, m_part))
                               : QString());
        return;
    }
    const SegmentOverview& segment = m_snapshot->overview[m_part];
    const QSignalBlocker blocker(m_number);
    m_number->setValue(static_cast<int>(m_snapshot->pdu(m_part).sequence()));
    m_current->setText(tr("%1 of %2 octets. %3")
                           .arg(QString::number(segment.usedOctets), QString::number(segment.roomOctets),
                                translated(segment.endReason)));
    m_view->setAccessibleDescription(contentsText(segment));
}

/// A missing segment is skipped, in the direction in which the number changed.
void OverviewPanel::goTo(int number) {
    const auto& parts = m_snapshot->decoded->parts;
    if (parts.empty())
        return;
    const auto wanted = static_cast<std::size_t>(number);
    std::size_t part = std::ranges::lower_bound(parts, wanted, {}, &DecodedPdu::sequence) - parts.begin();
    if (part == parts.size() || (part > 0 && part <= m_part && parts[part].sequence() != wanted))
        --part;
    Q_EMIT m_view->picked(part, {});
}

}  // namespace ems::ui
