#include "widgets/panes/logs/header_and_body_dialog.h"

#include "core/io/logs/hex_text.h"
#include "core/io/logs/user_data_parts.h"
#include "core/platform/translation/language.h"
#include "widgets/common/colors.h"
#include "widgets/common/dialog_helpers.h"
#include "widgets/common/text_field.h"

#include <QComboBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QSpinBox>

namespace ems::ui {

namespace {

constexpr ProblemKind kHeaderNotHex{"not-hex", Severity::Error, "",
                                    say("Problem", "The header is not whole octets in hex.")};
constexpr ProblemKind kBodyNotHex{"not-hex", Severity::Error, "",
                                  say("Problem", "The body is not whole octets in hex.")};

enum class BodyForm : std::uint8_t { Text, Hex, PackedHex };

Result<Bytes> octetsIn(const QString& text, const ProblemKind& errorKind) {
    auto octets = fromFormattedHex(text.simplified().toStdString());
    return octets ? Result<Bytes>(std::move(*octets)) : fail(errorKind());
}

}  // namespace

HeaderAndBodyDialog::HeaderAndBodyDialog(QWidget* parent)
    : QDialog(parent), m_header(new QLineEdit), m_body(new TextField), m_bodyForm(new QComboBox),
      m_dcs(new QSpinBox), m_alphabet(new QLabel), m_address(new QLineEdit), m_result(new TextField),
      m_buttons(makeOkCancelButtons(*this)) {
    setWindowTitle(tr("Open Header and Body"));
    m_header->setObjectName("header");
    m_header->setPlaceholderText(tr("In hex, with or without its length octet"));
    m_body->setObjectName("body");
    m_bodyForm->addItems({tr("Text"), tr("Hex; 7-bit text has one septet in each octet"),
                          tr("Hex; 7-bit text is packed, and starts with its fill bits")});
    m_dcs->setRange(0, 0xFF);
    m_address->setPlaceholderText(tr("Optional"));
    m_result->setReadOnly(true);

    auto* coding = new QHBoxLayout;
    coding->addWidget(m_dcs);
    coding->addWidget(m_alphabet, 1);
    auto* form = new QFormLayout(this);
    form->addRow(tr("&Header"), m_header);
    form->addRow(tr("&Body"), m_body);
    form->addRow(tr("The body &is"), m_bodyForm);
    form->addRow(labelFor(tr("&Coding scheme"), m_dcs), coding);
    form->addRow(tr("&To"), m_address);
    form->addRow(tr("&PDU"), m_result);
    form->addRow(m_buttons);

    for (const QLineEdit* line : {m_header, m_address})
        connect(line, &QLineEdit::textChanged, this, &HeaderAndBodyDialog::showResult);
    connect(m_body, &TextField::textChanged, this, &HeaderAndBodyDialog::showResult);
    connect(m_bodyForm, &QComboBox::currentIndexChanged, this, &HeaderAndBodyDialog::showResult);
    connect(m_dcs, &QSpinBox::valueChanged, this, &HeaderAndBodyDialog::showResult);
    showResult();
    resize(600, 400);
}

Result<RawPdu> HeaderAndBodyDialog::pdu() const {
    const auto form = static_cast<BodyForm>(m_bodyForm->currentIndex());
    const std::uint8_t dcs = octet(m_dcs->value());
    const QString text = m_body->text();
    const auto header = octetsIn(m_header->text(), kHeaderNotHex);
    const auto body =
        form == BodyForm::Text ? encodeBody(text.toStdU16String(), dcs) : octetsIn(text, kBodyNotHex);
    if (!header || !body)
        return fail(header ? body.error() : header.error());
    return buildPduFromParts({*header, *body, dcs, form == BodyForm::PackedHex},
                             {.address = parseAddress(m_address->text().toStdString())});
}

void HeaderAndBodyDialog::showResult() {
    const std::uint8_t dcs = octet(m_dcs->value());
    m_alphabet->setText(
        tr("Hex %1: %2 (0 is 7-bit, 4 is 8-bit, 8 is UCS-2)")
            .arg(QString::fromStdString(toHex(dcs)), translated(nameOf(payloadAlphabetOf(decodeDcs(dcs))))));
    const auto result = pdu();
    QPalette resultPalette;
    if (!result)
        resultPalette.setColor(QPalette::Text, colorOf(Severity::Error));
    m_result->setPalette(resultPalette);
    m_result->setPlainText(result ? QString::fromStdString(toHex(result->octets))
                                  : translated(result.error()));
    m_buttons->button(QDialogButtonBox::Ok)->setEnabled(result.has_value());
}

}  // namespace ems::ui
