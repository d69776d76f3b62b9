#include "widgets/panes/logs/read_as_dialog.h"

#include "core/io/logs/log_forms.h"
#include "core/platform/translation/language.h"
#include "widgets/common/colors.h"
#include "widgets/common/dialog_helpers.h"

#include <QCheckBox>
#include <QComboBox>
#include <QFormLayout>
#include <QTreeWidget>

namespace ems::ui {

namespace {

Alphabet alphabetOf(const DecodeOptions& decodeOptions) {
    return decodeCbsDcs(decodeOptions.dcs.value_or(kDefaultCbsDcs)).coding.alphabet;
}

}  // namespace

ReadAsDialog::ReadAsDialog(QWidget* parent)
    : QDialog(parent), m_fileSection(new QWidget), m_form(new QComboBox), m_wrapper(new QComboBox),
      m_offeredRows(chosenRows()), m_pduSection(new QWidget), m_list(new QTreeWidget),
      m_wholeLog(new QCheckBox(tr("Read the &whole file again in this way"))) {
    setWindowTitle(tr("Read As"));
    auto* fileLayout = new QFormLayout(m_fileSection);
    fileLayout->setContentsMargins(0, 0, 0, fontMetrics().height() / 2);
    fileLayout->addRow(tr("&Form:"), m_form);
    fileLayout->addRow(tr("Wra&pper:"), m_wrapper);

    QLabel* intro =
        plainLabel(tr("The octets do not say whether they start with the service centre’s address, nor "
                      "which way they travel. &Read the PDUs of this message as:"));
    intro->setBuddy(m_list);
    m_list->setHeaderLabels({tr("Reading"), tr("Result for the selected PDU")});
    m_list->setAccessibleName(tr("Reading"));
    m_list->setRootIsDecorated(false);
    m_list->setIconSize({12, 12});
    m_list->setAllColumnsShowFocus(true);
    connect(m_list, &QTreeWidget::itemDoubleClicked, this, &QDialog::accept);
    auto* pduLayout = new QVBoxLayout(m_pduSection);
    pduLayout->setContentsMargins({});
    pduLayout->addWidget(intro);
    pduLayout->addWidget(m_list, 1);
    pduLayout->addWidget(m_wholeLog);

    auto* layout = new QVBoxLayout(this);
    layout->addWidget(m_fileSection);
    layout->addWidget(m_pduSection, 1);
    layout->addWidget(makeOkCancelButtons(*this));
    m_fileSection->hide();
    m_pduSection->hide();
}

void ReadAsDialog::offerForms(const QString& title, const LogOptions& options) {
    m_form->addItem(tr("Whatever is recognised"));
    for (const LogForm& form : logForms())
        m_form->addItem(translated(form.title()));
    m_form->setMaxVisibleItems(m_form->count());
    m_form->setCurrentIndex(options.form ? 1 + static_cast<int>(options.form - logForms().data()) : 0);
    m_wrapper->addItem(tr("Whatever is recognised"));
    for (const WrapperChoice& choice : wrapperChoices()) {
        m_wrapper->addItem(translated(choice.title()));
        if (choice.isChosenIn(options))
            m_wrapper->setCurrentIndex(m_wrapper->count() - 1);
    }
    m_offeredRows = chosenRows();
    static_cast<QFormLayout*>(m_fileSection->layout())
        ->insertRow(
            0, plainLabel(
                   tr("If “%1” was misread, say how it holds its PDUs, and it is read again.").arg(title)));
    for (const QComboBox* box : {m_form, m_wrapper})
        connect(box, &QComboBox::currentIndexChanged, this,
                [this] { m_pduSection->setEnabled(chosenRows() == m_offeredRows); });
    m_fileSection->show();
}

void ReadAsDialog::offerReadings(const EditablePdu& selectedPdu, bool fromLog) {
    m_interpretations = possibleInterpretations(selectedPdu.raw.octets);
    m_list->setCurrentItem(new QTreeWidgetItem(m_list, {tr("Whatever fits each PDU best")}));
    for (const auto& [decodeOptions, problems] : m_interpretations) {
        auto* item = new QTreeWidgetItem(m_list, {translated(describe(decodeOptions)), tr("Is valid")});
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
    m_wholeLog->setVisible(fromLog);
    m_pduSection->show();
    resize(880, 560);
}

std::optional<LogOptions> ReadAsDialog::changedLogOptions() const {
    if (chosenRows() == m_offeredRows)
        return std::nullopt;
    const auto [form, wrapper] = chosenRows();
    LogOptions options{.form = form > 0 ? &logForms()[form - 1] : nullptr};
    if (wrapper > 0)
        wrapperChoices()[wrapper - 1].applyTo(options);
    return options;
}

std::optional<DecodeOptions> ReadAsDialog::decodeOptions() const {
    const int row = m_list->currentIndex().row();
    if (row < 0)
        return std::nullopt;
    return row > 0 ? m_interpretations[row - 1].decodeOptions : DecodeOptions{};
}

bool ReadAsDialog::forWholeLog() const {
    return m_wholeLog->isChecked();
}

std::pair<int, int> ReadAsDialog::chosenRows() const {
    return {m_form->currentIndex(), m_wrapper->currentIndex()};
}

}  // namespace ems::ui
