#include "widgets/tools/handsets/handset_gallery.h"

#include "core/base/text/strings.h"
#include "core/platform/translation/language.h"
#include "widgets/common/dialog_helpers.h"

#include <QGridLayout>
#include <QListWidget>
#include <QScreen>

namespace ems::ui {

HandsetGallery::HandsetGallery(QWidget* parent)
    : QDialog(parent), m_handsetList(new QListWidget),
      m_job([this](const std::vector<HandsetPreview>& previews) { showPreviews(previews); }) {
    setWindowTitle(tr("Preview on Handsets"));
    m_handsetList->setAccessibleName(tr("Handsets"));
    auto* page = new QWidget;
    QBoxLayout* row = addRowTo(page);
    for (const TargetProfile& profile : handsetProfiles()) {
        auto* item = new QListWidgetItem(translated(profile.title), m_handsetList);
        const bool shownByDefault = isOneOf(profile.name, {"t68i", "t610", "no-ems"});
        item->setCheckState(shownByDefault ? Qt::Checked : Qt::Unchecked);
        HandsetCard* card = m_cards[&profile] = new HandsetCard(profile);
        row->addWidget(card);
        card->hide();
    }
    row->addStretch();
    m_handsetList->setFixedWidth(m_handsetList->sizeHintForColumn(0) + 24);
    m_handsetList->setCurrentRow(0);
    connect(m_handsetList, &QListWidget::itemChanged, this, &HandsetGallery::refresh);

    auto* cards = new QScrollArea;
    cards->setAccessibleName(tr("Previews"));
    cards->setFrameShape(QFrame::NoFrame);
    cards->setWidgetResizable(true);
    cards->setWidget(page);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    QLabel* note = plainLabel(
        tr("Modelled from makers' documents, in one font for all. No real handset has confirmed it."));
    auto* grid = new QGridLayout(this);
    grid->addWidget(m_handsetList, 0, 0);
    grid->addWidget(cards, 0, 1, 1, 2);
    grid->addWidget(note, 1, 0, 1, 2);
    grid->addWidget(buttons, 1, 2);
    grid->setColumnStretch(1, 1);
    resize(QSize(1040, 640).boundedTo(screen()->availableSize()));
}

void HandsetGallery::setMessage(std::shared_ptr<const DecodedMessage> decoded) {
    m_decoded = std::move(decoded);
    refresh();
}

void HandsetGallery::refresh() {
    std::vector<const TargetProfile*> chosen;
    for (int index = 0; index < m_handsetList->count(); ++index)
        if (m_handsetList->item(index)->checkState() == Qt::Checked)
            chosen.push_back(&handsetProfiles()[index]);
    m_job.run([chosen, decoded = m_decoded] {
        std::vector<HandsetPreview> previews;
        previews.reserve(chosen.size());
        for (const TargetProfile* profile : chosen)
            previews.push_back(previewOn(*profile, *decoded));
        return previews;
    });
}

void HandsetGallery::showPreviews(const std::vector<HandsetPreview>& previews) {
    for (const auto& [profile, card] : m_cards) {
        const auto preview = std::ranges::find(previews, profile, &HandsetPreview::profile);
        if (preview != previews.end())
            card->setPreview(*preview);
        card->setVisible(preview != previews.end());
    }
}

}  // namespace ems::ui
