#include "widgets/tools/handsets/handset_gallery.h"

#include "core/platform/translation/language.h"

#include <QDialogButtonBox>
#include <QGridLayout>
#include <QLabel>
#include <QListWidget>
#include <QScreen>
#include <QScrollArea>

namespace ems::ui {

namespace {

bool isShownAtFirst(const Profile& profile) {
    return profile.name == "t68i" || profile.name == "t610" || profile.name == "no-ems";
}

}  // namespace

HandsetGallery::HandsetGallery(QWidget* parent)
    : QDialog(parent), m_choice(new QListWidget),
      m_job([this](const std::vector<HandsetShowing>& showings) { present(showings); }) {
    setWindowTitle(tr("Preview on Handsets"));
    m_choice->setAccessibleName(tr("Handsets"));
    auto* page = new QWidget;
    auto* row = new QHBoxLayout(page);
    row->setContentsMargins(0, 0, 0, 0);
    for (const Profile& profile : handsetProfiles()) {
        auto* item = new QListWidgetItem(translated(profile.title), m_choice);
        item->setCheckState(isShownAtFirst(profile) ? Qt::Checked : Qt::Unchecked);
        HandsetCard* card = m_cards[&profile] = new HandsetCard(profile);
        row->addWidget(card);
        card->hide();
    }
    row->addStretch();
    m_choice->setFixedWidth(m_choice->sizeHintForColumn(0) + 24);
    m_choice->setCurrentRow(0);
    connect(m_choice, &QListWidget::itemChanged, this, &HandsetGallery::refresh);

    auto* cards = new QScrollArea;
    cards->setAccessibleName(tr("Previews"));
    cards->setFrameShape(QFrame::NoFrame);
    cards->setWidgetResizable(true);
    cards->setWidget(page);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    auto* note = new QLabel(
        tr("Modelled from makers' documents, in one font for all. No real handset has confirmed it."));
    note->setWordWrap(true);
    auto* grid = new QGridLayout(this);
    grid->addWidget(m_choice, 0, 0);
    grid->addWidget(cards, 0, 1, 1, 2);
    grid->addWidget(note, 1, 0, 1, 2);
    grid->addWidget(buttons, 1, 2);
    grid->setColumnStretch(1, 1);
    resize(QSize(1040, 640).boundedTo(screen()->availableSize()));
}

void HandsetGallery::setMessage(std::shared_ptr<const Received> received) {
    m_received = std::move(received);
    refresh();
}

void HandsetGallery::refresh() {
    std::vector<const Profile*> chosen;
    for (int index = 0; index < m_choice->count(); ++index)
        if (m_choice->item(index)->checkState() == Qt::Checked)
            chosen.push_back(&handsetProfiles()[index]);
    m_job.run([chosen, received = m_received] {
        std::vector<HandsetShowing> showings;
        showings.reserve(chosen.size());
        for (const Profile* profile : chosen)
            showings.push_back(showingOn(*profile, *received));
        return showings;
    });
}

void HandsetGallery::present(const std::vector<HandsetShowing>& showings) {
    for (const auto& [profile, card] : m_cards) {
        const auto showing = std::ranges::find(showings, profile, &HandsetShowing::profile);
        if (showing != showings.end())
            card->present(*showing);
        card->setVisible(showing != showings.end());
    }
}

}  // namespace ems::ui
