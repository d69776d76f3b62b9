#include "widgets/editors/card/card_entry_dialog.h"

#include "core/platform/jobs/latest_job.h"
#include "widgets/common/dialog_helpers.h"
#include "widgets/editors/card/card_entry_model.h"

#include <QCoreApplication>
#include <QKeyEvent>
#include <QLineEdit>
#include <QTreeView>

namespace ems::ui {

namespace {

class CardEntryDialog : public QDialog {
    Q_DECLARE_TR_FUNCTIONS(CardEntryDialog)

public:
    CardEntryDialog(std::shared_ptr<const std::vector<Media>> entries, QWidget* parent)
        : QDialog(parent), m_entries(std::move(entries)), m_job([this](QList<CardText> summaries) {
              m_list.setSummaries(std::move(summaries));
              m_list.search(m_search->text());
          }) {
        setWindowTitle(tr("Choose Entries"));
        m_search->setPlaceholderText(tr("Search"));
        m_search->setAccessibleName(tr("Search"));
        m_search->setClearButtonEnabled(true);
        m_search->installEventFilter(this);
        m_view->setAccessibleName(tr("Entries"));
        m_view->setModel(&m_list);
        m_view->setRootIsDecorated(false);
        m_view->setUniformRowHeights(true);
        m_view->setAllColumnsShowFocus(true);
        m_view->setAlternatingRowColors(true);
        m_view->setColumnWidth(0, 270);
        m_view->installEventFilter(this);
        layOut();
        resize(720, 480);

        connect(m_search, &QLineEdit::textChanged, &m_list, &CardEntryModel::search);
        connect(m_view, &QTreeView::clicked, this,
                [this](const QModelIndex& index) { m_list.toggle(index.row()); });
        connect(&m_list, &CardEntryModel::dataChanged, this, &CardEntryDialog::showCount);
        connect(&m_list, &CardEntryModel::modelReset, this, &CardEntryDialog::showCount);
        m_job.run([entries = m_entries] {
            QList<CardText> summaries;
            std::ranges::transform(*entries, std::back_inserter(summaries), cardTextOf);
            return summaries;
        });
    }

    std::vector<Media> chosen() const {
        std::vector<Media> result;
        for (std::size_t entry = 0; entry < m_entries->size(); ++entry)
            if (m_list.isEntryChecked(entry))
                result.push_back((*m_entries)[entry]);
        return result;
    }

protected:
    bool eventFilter(QObject* watched, QEvent* event) override {
        const int key = event->type() == QEvent::KeyPress ? static_cast<QKeyEvent*>(event)->key() : 0;
        if (watched == m_search && key == Qt::Key_Down) {
            m_view->setFocus();
            m_view->setCurrentIndex(m_list.index(0, 0));
            return true;
        }
        if (watched == m_view && key == Qt::Key_Space && m_view->currentIndex().isValid()) {
            m_list.toggle(m_view->currentIndex().row());
            return true;
        }
        return QDialog::eventFilter(watched, event);
    }

private:
    void layOut() {
        auto* layout = new QVBoxLayout(this);
        const auto total = static_cast<int>(m_entries->size());
        layout->addWidget(new QLabel(tr("Tick the entries to insert. The file holds %Ln.", nullptr, total)));
        auto* top = new QHBoxLayout;
        layout->addLayout(top);
        top->addWidget(m_search, 1);
        for (const bool checked : {true, false}) {
            QPushButton* button = pushButton(checked ? tr("Tick &All") : tr("Tick &None"), {},
                                             tr("Of the entries that the search shows"));
            connect(button, &QPushButton::clicked, this,
                    [this, checked] { m_list.setVisibleChecked(checked); });
            top->addWidget(button);
        }
        layout->addWidget(m_view, 1);

        auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
        m_insert = buttons->addButton(tr("&Insert"), QDialogButtonBox::AcceptRole);
        m_insert->setEnabled(false);
        connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
        connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
        auto* footer = new QHBoxLayout;
        layout->addLayout(footer);
        footer->addWidget(m_count, 1);
        footer->addWidget(buttons);
        m_insert->setDefault(true);
    }

    void showCount() {
        const int numChecked = m_list.checkedCount();
        const QString checked = tr("%Ln ticked", nullptr, numChecked);
        m_count->setText(m_search->text().isEmpty()
                             ? checked
                             : checked + QStringLiteral(" · ") + tr("%Ln found", nullptr, m_list.rowCount()));
        m_insert->setEnabled(numChecked > 0);
    }

    std::shared_ptr<const std::vector<Media>> m_entries;
    CardEntryModel m_list;
    LatestJob<QList<CardText>> m_job;
    QLineEdit* m_search = new QLineEdit;
    QTreeView* m_view = new QTreeView;
    QLabel* m_count = new QLabel(tr("Reading…"));
    QPushButton* m_insert = nullptr;
};

}  // namespace

std::vector<Media> chooseEntries(std::vector<Media> entries, QWidget* parent) {
    CardEntryDialog chooser(std::make_shared<const std::vector<Media>>(std::move(entries)), parent);
    return chooser.exec() == QDialog::Accepted ? chooser.chosen() : std::vector<Media>();
}

}  // namespace ems::ui
