#pragma once

#include "core/platform/jobs/latest_job.h"
#include "widgets/tools/handsets/handset_card.h"

#include <QDialog>

class QListWidget;

namespace ems::ui {

/// The message on several handsets side by side. It stays open beside the window, and follows the edits.
class HandsetGallery : public QDialog {
    Q_OBJECT

public:
    explicit HandsetGallery(QWidget* parent = nullptr);

    void setMessage(std::shared_ptr<const Received> received);

private:
    void refresh();
    void present(const std::vector<HandsetShowing>& showings);

    QListWidget* m_choice;
    std::map<const Profile*, HandsetCard*> m_cards;
    std::shared_ptr<const Received> m_received = std::make_shared<const Received>();
    LatestJob<std::vector<HandsetShowing>> m_job;
};

}  // namespace ems::ui
