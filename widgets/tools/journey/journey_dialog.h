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

class FieldsPanel;
class SequenceChart;

/// Shows a message's simulated journey, with controls for the scenario. The selected arrow's PDU is shown
/// beside the chart.
class JourneyDialog : public QDialog {
    Q_OBJECT

public:
    explicit JourneyDialog(Message message, QWidget* parent = nullptr);

Q_SIGNALS:
    void saveImageRequested(const std::vector<ems::journey::JourneyStep>& steps);

private:
    QLayout* makeScenarioControls();
    QWidget* makeDetails();
    void simulate();
    void showSteps(Result<std::vector<journey::JourneyStep>> steps);
    void showCurrentStep();

    Message m_message;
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
