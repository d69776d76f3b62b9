#include "widgets/panes/logs/read_as_dialog.h"

#include "core/platform/translation/language.h"
#include "widgets/common/colors.h"
#include "widgets/common/dialog_helpers.h"

#include <QCheckBox>
#include <QTreeWidget>

namespace ems::ui {

namespace {

Alphabet alphabetOf(const DecodeOptions& decodeOptions) {
    return decodeCbsDcs(decodeOptions.dcs.value_or(kDefaultCbsDcs)).coding.alphabet;
}

}  // namespace

ReadAsDialog::ReadAsDialog(const EditablePdu& selectedPdu, bool fromLog, QWidget* parent)
    : QDialog(parent), m_interpretations(possibleInterpretations(selectedPdu.raw.octets)),
      m_list(new QTreeWidget), m_wholeLog(new QCheckBox(tr("Read the &whole file again in this way"))) {
    setWindowTitle(tr("Read As"));
    QLabel* intro =
        plainLabel(tr("The octets do not say whether they start with the service centre’s address, nor "
                      "which way they travel. &Read the PDUs of this message as:"));
    intro->setBuddy(m_list);
    m_list->setHeaderLabels({tr("Reading"), tr("The selected PDU then")});
    m_list->setAccessibleName(tr("Reading"));
    m_list->setRootIsDecorated(false);
    m_list->setIconSize({12, 12});
    m_list->setAllColumnsShowFocus(true);
    m_list->setCurrentItem(new QTreeWidgetItem(m_list, {tr("Whatever fits each PDU best")}));
    for (const auto& [decodeOptions, problems] : m_interpretations) {
        auto* item = new QTreeWidgetItem(m_list, {translated(describe(decodeOptions)), tr("Has no fault")});
        if (const auto worst = std::ranges::max_element(problems, {}, &Problem::severity);
            worst != problems.end()) {
            item->setIcon(1, severityIcon(worst->severity, 12, devicePixelRatioF()));
            item->setText(1, translated(worst->cause));
            item->setToolTip(1, plainToolTip(item->text(1)));
        }
        if (decodeOptions.smsc == selectedPdu.decodeOptions.smsc &&
            decodeOptions.type == selectedPdu.decodeOptions.type &&
            decodeOptions.wrapper == selectedPdu.decodeOptions.wrapper.value_or(Wrapper::None) &&
            decodeOptions.smppAlphabet == selectedPdu.decodeOptions.smppAlphabet &&
            alphabetOf(decodeOptions) == alphabetOf(selectedPdu.decodeOptions))
            m_list->setCurrentItem(item);
    }
    m_list->resizeColumnToContents(0);
    m_list->setColumnWidth(0, m_list->columnWidth(0) + fontMetrics().height());
    connect(m_list, &QTreeWidget::itemDoubleClicked, this, &QDialog::accept);

    auto* layout = new QVBoxLayout(this);
    layout->addWidget(intro);
    layout->addWidget(m_list, 1);
    layout->addWidget(m_wholeLog);
    layout->addWidget(makeOkCancelButtons(*this));
    m_wholeLog->setVisible(fromLog);
    resize(880, 460);
}

DecodeOptions ReadAsDialog::decodeOptions() const {
    const int row = m_list->currentIndex().row();
    return row > 0 ? m_interpretations[row - 1].decodeOptions : DecodeOptions{};
}

bool ReadAsDialog::forWholeLog() const {
    return m_wholeLog->isChecked();
}

}  // namespace ems::ui
