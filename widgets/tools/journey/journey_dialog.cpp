#include "widgets/tools/journey/journey_dialog.h"

#include "core/platform/translation/language.h"
#include "widgets/common/dialog_helpers.h"
#include "widgets/panes/fields/fields_panel.h"
#include "widgets/tools/journey/sequence_chart.h"

#include <QCheckBox>
#include <QComboBox>
#include <QFontDatabase>
#include <QLineEdit>
#include <QScreen>
#include <QSplitter>

namespace ems::ui {

journey::JourneyInput journeyInputOf(const MessageSnapshot& snapshot, Message message) {
    if (snapshot.pdus)
        return readEach(toPduSequence(snapshot));
    return message;
}

JourneyDialog::JourneyDialog(journey::JourneyInput input, QWidget* parent)
    : QDialog(parent), m_input(std::move(input)), m_chart(new SequenceChart),
      m_job([this](Result<std::vector<journey::JourneyStep>> steps) { showSteps(std::move(steps)); }) {
    setWindowTitle(tr("Journey"));
    auto* layout = new QVBoxLayout(this);
    layout->addLayout(makeScenarioControls());
    auto* panes = new QSplitter;
    panes->addWidget(m_chart);
    panes->addWidget(makeDetails());
    panes->setChildrenCollapsible(false);
    panes->setSizes({5800, 4200});
    layout->addWidget(panes, 1);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    m_saveImageButton = buttons->addButton(tr("Save as P&icture…"), QDialogButtonBox::ActionRole);
    m_saveImageButton->setAutoDefault(false);
    m_saveImageButton->setEnabled(false);
    connect(m_saveImageButton, &QPushButton::clicked, this,
            [this] { Q_EMIT saveImageRequested(m_chart->steps()); });
    auto* footer = new QHBoxLayout;
    footer->addWidget(new QLabel(std::holds_alternative<Message>(m_input)
                                     ? tr("A simulation: nothing is sent.")
                                     : tr("A simulation of the PDUs as they are: nothing is sent.")),
                      1);
    m_relay = new QCheckBox(tr("Show the re&lay layer"));
    connect(m_relay, &QCheckBox::toggled, this, &JourneyDialog::simulate);
    footer->addWidget(m_relay);
    footer->addSpacing(8);
    footer->addWidget(buttons);
    layout->addLayout(footer);

    connect(m_chart, &QListWidget::currentRowChanged, this, &JourneyDialog::showCurrentStep);
    resize(QSize(1240, 660).boundedTo(screen()->availableSize()));
    m_chart->setFocus();
    simulate();
}

QLayout* JourneyDialog::makeScenarioControls() {
    auto* row = new QHBoxLayout;
    const auto addComboBox = [this, row](const QString& title, const QStringList& items) {
        auto* box = new QComboBox;
        box->addItems(items);
        row->addWidget(labelFor(title, box));
        row->addWidget(box);
        row->addSpacing(8);
        connect(box, &QComboBox::currentIndexChanged, this, &JourneyDialog::simulate);
        return box;
    };
    const auto addCheckBox = [this, row](const QString& title, bool on) {
        auto* box = new QCheckBox(title);
        box->setChecked(on);
        row->addWidget(box);
        connect(box, &QCheckBox::toggled, this, &JourneyDialog::simulate);
        return box;
    };
    m_obstacle = addComboBox(tr("&Receiver"), {tr("Ready"), tr("Absent"), tr("Memory full")});
    m_waitOutcome =
        addComboBox(tr("&Then"), {tr("Alert and retry"), tr("Validity expires"), tr("Sender deletes it"),
                                  tr("Sender enquires"), tr("Sender cancels the report"),
                                  tr("Sender enables the report")});
    m_reply =
        addComboBox(tr("Re&ply"), {tr("None"), tr("Plain"), tr("By reply path"), tr("To a reply address")});
    // For given PDUs these two only show what the first has.
    const auto* pdus = std::get_if<std::vector<DecodedPdu>>(&m_input);
    const Pdu first = pdus && !pdus->empty() ? pdus->front().pdu.value_or(Pdu{}) : Pdu{};
    m_statusReport = addCheckBox(tr("&Status report"), !pdus || first.head.statusReport);
    m_duplicate = addCheckBox(tr("&Duplicate SUBMIT"), false);
    m_dataRequest = addCheckBox(tr("Data re&quest"), lastOf<DataRequest>(first.userData.header).has_value());
    m_dataRequest->setEnabled(!pdus);
    row->addStretch();
    return row;
}

QWidget* JourneyDialog::makeDetails() {
    m_title = heading({});
    m_title->setWordWrap(true);
    m_explanation = plainLabel();
    m_explanation->setAlignment(Qt::AlignTop);
    m_explanation->setMinimumHeight(3 * fontMetrics().lineSpacing());
    m_octets = new QLineEdit;
    m_octets->setReadOnly(true);
    m_octets->setObjectName("octets");
    m_octets->setAccessibleName(tr("PDU"));
    m_octets->setPlaceholderText(tr("No TPDU"));
    m_octets->setFont(QFont(QFontDatabase::systemFont(QFontDatabase::FixedFont).families()));
    m_fields = new FieldsPanel;
    connect(m_fields, &FieldsPanel::picked, this, [this](const PartBits& place) {
        m_octets->setSelection(2 * static_cast<int>(place.bits.firstOctet()),
                               2 * static_cast<int>(place.bits.endOctet() - place.bits.firstOctet()));
        m_fields->setSelection(m_snapshot, selectBits(*m_snapshot->decoded, place));
    });

    auto* details = new QWidget;
    auto* column = new QVBoxLayout(details);
    column->setContentsMargins(4, 0, 0, 0);
    column->addWidget(m_title);
    column->addWidget(m_explanation);
    column->addWidget(m_octets);
    column->addWidget(m_fields, 1);
    return details;
}

void JourneyDialog::simulate() {
    using namespace journey;
    const auto obstacle = static_cast<DeliveryObstacle>(m_obstacle->currentIndex());
    const WaitOutcome waitOutcome = obstacle == DeliveryObstacle::None
                                        ? WaitOutcome::Alert
                                        : static_cast<WaitOutcome>(m_waitOutcome->currentIndex());
    m_waitOutcome->setEnabled(obstacle != DeliveryObstacle::None);
    m_reply->setEnabled(waitOutcome != WaitOutcome::Expiry && waitOutcome != WaitOutcome::Deletion);
    m_statusReport->setEnabled(std::holds_alternative<Message>(m_input) &&
                               waitOutcome != WaitOutcome::CancelReport &&
                               waitOutcome != WaitOutcome::EnableReport);
    JourneyScenario scenario{obstacle,
                             waitOutcome,
                             m_duplicate->isChecked(),
                             static_cast<ReplyMode>(m_reply->currentIndex()),
                             m_dataRequest->isChecked(),
                             m_statusReport->isChecked()};
    scenario.relay = m_relay->isChecked();
    m_job.run([input = m_input, scenario] { return simulateJourneyOf(input, scenario); });
}

void JourneyDialog::showSteps(Result<std::vector<journey::JourneyStep>> steps) {
    m_chart->setSteps(steps ? std::move(*steps) : std::vector<journey::JourneyStep>{});
    m_saveImageButton->setEnabled(m_chart->count() > 0);
    showCurrentStep();
    if (!steps) {
        m_title->setText(tr("The message cannot be sent"));
        m_explanation->setText(translated(steps.error().cause));
    }
}

void JourneyDialog::showCurrentStep() {
    const journey::JourneyStep step =
        m_chart->currentStep() ? *m_chart->currentStep() : journey::JourneyStep{};
    m_title->setText(translated(step.caption()));
    m_explanation->setText(translated(step.explanation) + u'\n' +
                           QString::fromStdString(citation(step.clause)));
    const Bytes& octets = step.relay.empty() ? step.pdu : step.relay;
    m_octets->setText(QString::fromStdString(toHex(octets)));
    m_octets->setCursorPosition(0);
    m_snapshot = octets.empty() ? std::make_shared<const MessageSnapshot>()
                                : makeSnapshot(assemble({step.read(Explain::Yes)}, Explain::Yes));
    m_fields->setSelection(m_snapshot, {});
}

}  // namespace ems::ui
