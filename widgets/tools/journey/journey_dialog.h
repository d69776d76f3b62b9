#pragma once

#include "core/analysis/journey/journey.h"
#include "core/document/snapshot/presentation.h"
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

/// A message's journey with its switches. The chosen arrow's PDU is opened beside the chart.
class JourneyDialog : public QDialog {
    Q_OBJECT

public:
    explicit JourneyDialog(Message message, QWidget* parent = nullptr);

Q_SIGNALS:
    void pictureWanted(const std::vector<ems::journey::Step>& steps);

private:
    QLayout* makeSwitches();
    QWidget* makeDetails();
    void simulate();
    void showSteps(Result<std::vector<journey::Step>> steps);
    void showCurrentStep();

    Message m_message;
    QComboBox* m_obstacle = nullptr;
    QComboBox* m_sequel = nullptr;
    QComboBox* m_reply = nullptr;
    QCheckBox* m_statusReport = nullptr;
    QCheckBox* m_duplicate = nullptr;
    QCheckBox* m_dataRequest = nullptr;
    SequenceChart* m_chart;
    QLabel* m_title = nullptr;
    QLabel* m_explanation = nullptr;
    QLineEdit* m_octets = nullptr;
    QPushButton* m_savePicture = nullptr;
    FieldsPanel* m_fields = nullptr;
    PresentationPtr m_shown;
    LatestJob<Result<std::vector<journey::Step>>> m_job;
};

}  // namespace ems::ui
