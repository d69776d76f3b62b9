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

    void setMessage(std::shared_ptr<const DecodedMessage> decoded);

private:
    void refresh();
    void showPreviews(const std::vector<HandsetPreview>& previews);

    QListWidget* m_handsetList;
    std::map<const TargetProfile*, HandsetCard*> m_cards;
    std::shared_ptr<const DecodedMessage> m_decoded = std::make_shared<const DecodedMessage>();
    LatestJob<std::vector<HandsetPreview>> m_job;
};

}  // namespace ems::ui
