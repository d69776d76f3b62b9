#include "widgets/panes/logs/reading_dialog.h"

#include "core/platform/translation/language.h"
#include "widgets/common/dialog_parts.h"
#include "widgets/common/shades.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QDialogButtonBox>
#include <QLabel>
#include <QTreeWidget>

namespace ems::ui {

namespace {

Alphabet alphabetOf(const ReadHints& hints) {
    return decodeCbsDcs(hints.dcs.value_or(kPlainCbsDcs)).coding.alphabet;
}

}  // namespace

ReadingDialog::ReadingDialog(const WirePdu& pinned, bool ofLog, QWidget* parent)
    : QDialog(parent), m_readings(possibleReadings(pinned.raw.octets)), m_list(new QTreeWidget),
      m_wholeLog(new QCheckBox(tr("Read the &whole file again in this way"))) {
    setWindowTitle(tr("Read As"));
    auto* intro =
        new QLabel(tr("The octets do not say whether they start with the service centre’s address, nor "
                      "which way they travel. &Read the PDUs of this message as:"));
    intro->setWordWrap(true);
    intro->setBuddy(m_list);
    m_list->setHeaderLabels({tr("Reading"), tr("The selected PDU then")});
    m_list->setAccessibleName(tr("Reading"));
    m_list->setRootIsDecorated(false);
    m_list->setIconSize({12, 12});
    m_list->setAllColumnsShowFocus(true);
    m_list->setCurrentItem(new QTreeWidgetItem(m_list, {tr("Whatever fits each PDU best")}));
    for (const auto& [hints, problems] : m_readings) {
        auto* item = new QTreeWidgetItem(m_list, {translated(describe(hints)), tr("Has no fault")});
        if (const auto worst = std::ranges::max_element(problems, {}, &Problem::severity);
            worst != problems.end()) {
            item->setIcon(1, markOf(worst->severity, 12, devicePixelRatioF()));
            item->setText(1, translated(worst->cause));
            item->setToolTip(1, plainToolTip(item->text(1)));
        }
        if (hints.smsc == pinned.hints.smsc && hints.type == pinned.hints.type &&
            alphabetOf(hints) == alphabetOf(pinned.hints))
            m_list->setCurrentItem(item);
    }
    m_list->resizeColumnToContents(0);
    m_list->setColumnWidth(0, m_list->columnWidth(0) + fontMetrics().height());
    connect(m_list, &QTreeWidget::itemDoubleClicked, this, &QDialog::accept);

    auto* layout = new QVBoxLayout(this);
    layout->addWidget(intro);
    layout->addWidget(m_list, 1);
    layout->addWidget(m_wholeLog);
    layout->addWidget(okAndCancel(*this));
    m_wholeLog->setVisible(ofLog);
    resize(880, 460);
}

ReadHints ReadingDialog::hints() const {
    const int row = m_list->currentIndex().row();
    return row > 0 ? m_readings[row - 1].hints : ReadHints{};
}

bool ReadingDialog::forWholeLog() const {
    return m_wholeLog->isChecked();
}

}  // namespace ems::ui
