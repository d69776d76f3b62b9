#pragma once

#include "core/analysis/journey/journey.h"
#include "core/document/snapshot/message_snapshot.h"
#include "core/platform/jobs/latest_job.h"

#include <QDialog>

class QCheckBox;
class QComboBox;
class QLabel;
class QLineEdit;
class QPushButton;

namespace ems::ui {

/// The PDUs as they are shown if they were opened or edited by hand, else `message`.
journey::JourneyInput journeyInputOf(const MessageSnapshot& snapshot, Message message);

class FieldsPanel;
class SequenceChart;

/// Shows a message's simulated journey, with controls for the scenario. The selected arrow's PDU is shown
/// beside the chart.
class JourneyDialog : public QDialog {
    Q_OBJECT

public:
    explicit JourneyDialog(journey::JourneyInput input, QWidget* parent = nullptr);

Q_SIGNALS:
    void saveImageRequested(const std::vector<ems::journey::JourneyStep>& steps);

private:
    QLayout* makeScenarioControls();
    QWidget* makeDetails();
    void simulate();
    void showSteps(Result<std::vector<journey::JourneyStep>> steps);
    void showCurrentStep();

    journey::JourneyInput m_input;
    QComboBox* m_obstacle = nullptr;
    QComboBox* m_waitOutcome = nullptr;
    QComboBox* m_reply = nullptr;
    QCheckBox* m_statusReport = nullptr;
    QCheckBox* m_relay = nullptr;
    QCheckBox* m_duplicate = nullptr;
    QCheckBox* m_dataRequest = nullptr;
    SequenceChart* m_chart;
    QLabel* m_title = nullptr;
    QLabel* m_explanation = nullptr;
    QLineEdit* m_octets = nullptr;
    QPushButton* m_saveImageButton = nullptr;
    FieldsPanel* m_fields = nullptr;
    SnapshotPtr m_snapshot;
    LatestJob<Result<std::vector<journey::JourneyStep>>> m_job;
};

}  // namespace ems::ui
