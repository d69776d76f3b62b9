#include "widgets/editors/envelope/envelope_dialog.h"

#include "core/platform/translation/language.h"
#include "core/sms/planner/plan.h"
#include "core/sms/tpdu/email.h"
#include "core/sms/tpdu/scheme_fields.h"
#include "widgets/common/dialog_helpers.h"
#include "widgets/editors/envelope/header_element_list.h"
#include "widgets/editors/envelope/pdu_type_form.h"

#include <QSpinBox>
#include <QTabWidget>

namespace ems::ui {

namespace {

template <typename Number>
int valueOrMinusOne(const std::optional<Number>& value) {
    return value ? int{*value} : -1;
}

template <typename Number>
std::function<void(int)> optionalSetter(std::optional<Number>& value) {
    return [&value](int number) {
        value = number < 0 ? std::nullopt : std::optional(static_cast<Number>(number));
    };
}

QBoxLayout& addPage(QTabWidget& tabs, const QString& title, QBoxLayout::Direction direction) {
    auto* page = new QWidget;
    tabs.addTab(page, title);
    return *new QBoxLayout(direction, page);
}

QBoxLayout& addColumn(QBoxLayout& page) {
    auto* column = new QVBoxLayout;
    page.addLayout(column, 1);
    return *column;
}

bool isEnquiry(const PduHead::Kind& kind) {
    const auto* command = std::get_if<SmsCommand>(&kind);
    return command && command->type == CommandType::Enquiry;
}

}  // namespace

EnvelopeDialog::EnvelopeDialog(Envelope envelope, EncodingOptions options, QWidget* parent)
    : QDialog(parent), m_envelope(std::move(envelope)), m_options(options), m_type(m_envelope.head.type()),
      m_waiting(m_envelope.handling.waiting.value_or(WaitingIndication{})),
      m_ports(m_envelope.ports.value_or(Ports{})), m_context([this] { refresh(); }), m_scheme(plainLabel()),
      m_errorLabel(plainLabel()) {
    setWindowTitle(tr("Options"));
    auto* tabs = new QTabWidget;
    auto* layout = new QVBoxLayout(this);
    layout->addWidget(tabs, 1);
    QBoxLayout& first = addPage(*tabs, tr("&Envelope and Coding"), QBoxLayout::LeftToRight);
    QBoxLayout& left = addColumn(first);
    QBoxLayout& right = addColumn(first);
    addType(left);
    addTypeForms(left);
    addCoding(right);
    addSplitting(right);
    addHandling(right);
    addHeader(addPage(*tabs, tr("&Header"), QBoxLayout::TopToBottom));

    auto* buttons = makeOkCancelButtons(*this);
    m_ok = buttons->button(QDialogButtonBox::Ok);
    auto* footer = new QHBoxLayout;
    footer->addWidget(m_errorLabel, 1);
    footer->addWidget(buttons);
    layout->addLayout(footer);
    m_context.refresh();
    resize(sizeHint().expandedTo({1000, 560}));
}

/// Values for which the chosen PDU type has no field are omitted.
Envelope EnvelopeDialog::envelope() const {
    Envelope result = m_envelope;
    PduHead& head = result.head;
    head.kind = m_typeForms[std::to_underlying(m_type)]->kind();
    if (head.kind != m_envelope.head.kind && isCommand()) {
        // As 9.2.3.19 and 9.2.2.4 ask of a command.
        head.statusReport = head.statusReport || isEnquiry(head.kind);
        head.address.type = head.address == Address{} ? kNoAddressType : head.address.type;
    } else if (!isCommand() && m_type != m_envelope.head.type() &&
               head.address == Address{kNoAddressType, {}}) {
        head.address = {};
    }
    head.statusReport = head.statusReport && traits().hasStatusReportFlag;
    if (!traits().hasAddress)
        head.address = {};
    if (!traits().isMessage) {
        head.replyPath = result.wideReference = result.emailChain = false;
        result.reference.reset();
    }
    if (result.handling.waiting)
        result.handling.waiting = m_waiting;
    if (!isSms()) {
        head = {head.kind};
        result.handling = {.messageClass = result.handling.messageClass,
                           .classGroup = result.handling.classGroup};
    }
    if (result.dcs || isCommand())
        result.handling = {};
    if (isCommand())
        result.dcs.reset();
    if (result.ports)
        result.ports = m_ports;
    result.elements = m_elements->elements().value_or(result.elements);
    return result;
}

void EnvelopeDialog::addType(QBoxLayout& page) {
    FormBuilder form(tr("Type and addressing"), page, m_context);
    PduHead& head = m_envelope.head;
    form.addComboBox(
        tr("&Type"),
        {tr("SMS-SUBMIT: a message from a handset"), tr("SMS-DELIVER: a message to a handset"),
         tr("SMS-STATUS-REPORT: a delivery's result"), tr("SMS-COMMAND: to the service centre"),
         tr("SMS-SUBMIT-REPORT: the centre's answer"), tr("SMS-DELIVER-REPORT: a handset's answer"),
         tr("Cell Broadcast: pages to all in an area"), tr("USSD: a string to or from the network")},
        static_cast<int>(m_type), [this](int index) { m_type = static_cast<PduType>(index); });
    QWidget* center = form.addLineEdit(tr("&Service centre"),
                                       head.smsc ? QString::fromStdString(toString(*head.smsc)) : QString(),
                                       tr("The modem's own"), [&head](const QString& text) {
                                           head.smsc = text.trimmed().isEmpty()
                                                           ? std::nullopt
                                                           : std::optional(parseAddress(text.toStdString()));
                                           return QString();
                                       });
    addAddress(form);
    QWidget* protocol =
        form.addOctetComboBox(tr("Protoco&l"), head.protocol, protocolName, isReservedProtocol,
                              [&head](int pid) { head.protocol = octet(pid); });
    form.showWhen({center, protocol}, [this] { return isSms(); });
    form.showWhen(
        {form.addNote(tr("Up to 15 pages of 82 octets. Styles and objects go in a header on each page."))},
        [this] { return m_type == PduType::Broadcast; });
    form.showWhen(
        {form.addNote(tr("One string of up to 182 characters, or 80 in UCS-2, with no styles or objects."))},
        [this] { return m_type == PduType::Ussd; });
    const auto example = [](const Email& email) { return QString::fromStdString(gatewayText(email)); };
    const std::string address = "ann@example.com";
    const std::string body = tr("Text").toStdString();
    form.showWhen(
        {form.addNote(tr("For an e-mail gateway, write the text in one of these forms:\n%1\n%2\n%3")
                          .arg(example({.to = address, .body = body}),
                               example({.to = address, .subject = tr("Subject").toStdString(), .body = body}),
                               example({.to = address,
                                        .subject = tr("Subject").toStdString(),
                                        .body = body,
                                        .realName = tr("Your name").toStdString()})))},
        [this] { return m_envelope.head.protocol == kEmailProtocol && traits().isMessage; });
    form.showWhen({form.addCheckBox(tr("Status &report"), head.statusReport)}, [this] {
        return traits().hasStatusReportFlag && !isEnquiry(m_typeForms[std::to_underlying(m_type)]->kind());
    });
    form.showWhen({form.addCheckBox(tr("Repl&y through the same service centre"), head.replyPath)},
                  [this] { return traits().isMessage; });
}

void EnvelopeDialog::addAddress(FormBuilder& form) {
    Address& address = m_envelope.head.address;
    const auto setTypeBits = [&address](int mask, int bits) {
        address.type = octet((address.type & ~mask) | bits | 0x80);
    };
    form.showWhen(
        {form.addComboBox(tr("Type of &number"),
                          namesOf(8, [](int type) { return nameOf(static_cast<TypeOfNumber>(type))(); }),
                          static_cast<int>(address.typeOfNumber()),
                          [=](int type) { setTypeBits(0x70, type << 4); }),
         form.addComboBox(tr("Numbering &plan"), namesOf(16, numberingPlanName), address.type & 0xF,
                          [=](int plan) { setTypeBits(0x0F, plan); })},
        [this] { return traits().hasAddress; });
    const std::string_view given = subaddressOf(address);
    const auto setSubaddress = [&address, routed = address.value.substr(
                                              0, address.value.size() - given.size())](const QString& text) {
        const std::string digits = parseAddress(text.toStdString(), Address{}.type).value;
        address.value = routed + (digits.empty() || digits.starts_with('#') ? "" : "#") + digits;
        return QString();
    };
    form.showWhen({form.addLineEdit(tr("Su&baddress"), QString::fromStdString(std::string(given)),
                                    tr("Such as #56"), setSubaddress)},
                  [this, &address] {
                      return traits().hasAddress && address.typeOfNumber() != TypeOfNumber::Alphanumeric;
                  });
}

void EnvelopeDialog::addTypeForms(QBoxLayout& page) {
    while (m_typeForms.size() < std::variant_size_v<PduHead::Kind>) {
        const auto type = static_cast<PduType>(m_typeForms.size());
        m_typeForms.push_back(
            new PduTypeForm(type == m_type ? m_envelope.head.kind : kindOf(type), m_context));
        page.addWidget(m_typeForms.back(), 1);
        m_context.showWhen(m_typeForms.back(), [this, type] { return m_type == type; });
    }
}

void EnvelopeDialog::addCoding(QBoxLayout& page) {
    FormBuilder form(tr("Text and objects"), page, m_context);
    form.showWhen(
        {form.addComboBox(tr("&Alphabet"),
                          {tr("Automatic"), tr("Automatic, with national tables"), tr("GSM 7-bit"),
                           tr("UCS-2"), tr("Latin-1 in 8-bit data")},
                          static_cast<int>(m_options.alphabet),
                          [this](int index) { m_options.alphabet = static_cast<AlphabetChoice>(index); })},
        [this] { return !m_envelope.dcs || isCommand(); });
    form.addCheckBox(tr("Compress extended &objects"), m_options.compress);
    form.addCheckBox(tr("Send the most used style as a default &format"), m_options.defaultFormat);
    form.showWhen({form.addSpinBox(tr("Fi&xed coding scheme"), valueOrMinusOne(m_envelope.dcs), 255,
                                   tr("None"), optionalSetter(m_envelope.dcs))},
                  [this] { return !isCommand(); });
    form.addRow({}, m_scheme);
    form.showWhen({m_scheme}, [this] { return m_envelope.dcs && !isCommand(); });
}

void EnvelopeDialog::addSplitting(QBoxLayout& page) {
    FormBuilder form(tr("Segments"), page, m_context);
    QSpinBox* size =
        form.addSpinBox(tr("Largest si&ze"), static_cast<int>(m_options.segmentOctets), kUserDataOctets, {},
                        [this](int octets) { m_options.segmentOctets = static_cast<std::size_t>(octets); });
    size->setMinimum(1);
    size->setSuffix(tr(" octets"));
    size->setToolTip(tr("The most user data in a segment, with its header"));
    form.addCheckBox(tr("C&ut only between words"), m_options.cutAtWords);
}

void EnvelopeDialog::addHandling(QBoxLayout& page) {
    FormBuilder form(tr("On the handset"), page, m_context);
    MessageHandling& handling = m_envelope.handling;
    const auto handlingEditable = [this] { return !m_envelope.dcs && !isCommand(); };
    form.showWhen({form.addNote(tr("The fixed coding scheme overrides these settings."))},
                  [this] { return m_envelope.dcs && !isCommand(); });
    form.showWhen({form.addNote(tr("A command has no coding scheme."))}, [this] { return isCommand(); });
    form.showWhen(
        {form.addComboBox(tr("Message &class"), namesOf(4, messageClassName, {tr("None")}),
                          valueOrMinusOne(handling.messageClass) + 1,
                          [set = optionalSetter(handling.messageClass)](int index) { set(index - 1); })},
        handlingEditable);
    form.showWhen({form.addCheckBox(tr("Write the class in coding group F"), handling.classGroup)},
                  [handlingEditable, &handling] { return handlingEditable() && handling.messageClass; });
    const auto setWaiting = [this](int index) {
        m_waiting.kind = static_cast<WaitingKind>(std::max(index - 1, 0));
        m_envelope.handling.waiting = index == 0 ? std::nullopt : std::optional(m_waiting);
    };
    form.showWhen(
        {form.addCheckBox(tr("&Delete after reading"), handling.autoDelete),
         form.addComboBox(
             tr("&Waiting indicator"),
             namesOf(4, [](int kind) { return nameOf(static_cast<WaitingKind>(kind))(); }, {tr("None")}),
             handling.waiting ? static_cast<int>(m_waiting.kind) + 1 : 0, setWaiting)},
        [this, handlingEditable] { return handlingEditable() && isSms(); });
    form.showWhen(
        {form.addCheckBox(tr("Switch the indicator on"), m_waiting.active),
         form.addCheckBox(tr("Store the text"), m_waiting.store),
         form.addNote(tr("To give a count, add a “Message waiting” element under Header."))},
        [this, handlingEditable, &handling] { return handlingEditable() && isSms() && handling.waiting; });
}

void EnvelopeDialog::addHeader(QBoxLayout& page) {
    auto* top = new QHBoxLayout;
    page.addLayout(top);
    FormBuilder concatenation(tr("Concatenation"), *top, m_context);
    concatenation.showWhen(
        {concatenation.addSpinBox(tr("Re&ference"), valueOrMinusOne(m_envelope.reference), 0xFFFF,
                                  tr("From the content"), optionalSetter(m_envelope.reference)),
         concatenation.addCheckBox(tr("Always 16 &bits"), m_envelope.wideReference),
         concatenation.addCheckBox(tr("Chain e-mai&l with “+” instead"), m_envelope.emailChain)},
        [this] { return traits().isMessage; });
    concatenation.showWhen({concatenation.addNote(tr("This type cannot be concatenated."))},
                           [this] { return !traits().isMessage && m_type != PduType::Broadcast; });
    concatenation.showWhen(
        {concatenation.addNote(tr("Pages are joined by their serial number and message identifier."))},
        [this] { return m_type == PduType::Broadcast; });

    FormBuilder ports(tr("Application ports"), *top, m_context);
    const int width = !m_envelope.ports ? 0 : m_ports.wide ? 1 : 2;
    ports.addComboBox(tr("&Ports"), {tr("None"), tr("16-bit numbers"), tr("8-bit numbers")}, width,
                      [this](int index) {
                          m_ports.wide = index != 2;
                          m_envelope.ports = index == 0 ? std::nullopt : std::optional(m_ports);
                      });
    ports.showWhen({ports.addSpinBox(tr("&Destination"), m_ports.destination),
                    ports.addSpinBox(tr("&Source"), m_ports.source)},
                   [this] { return m_envelope.ports.has_value(); });
    m_elements = new HeaderElementList(m_envelope.elements, m_context);
    page.addWidget(m_elements, 1);
}

/// Input that cannot be stored in an envelope disables OK. An envelope that cannot be sent only shows a
/// message.
void EnvelopeDialog::refresh() {
    m_elements->updateRows();
    m_scheme->setText(translated((isSms() ? codingSchemeName : cbsSchemeName)(m_envelope.dcs.value_or(0))));
    QString errorText = m_context.errorText();
    if (const auto elements = m_elements->elements(); !elements && errorText.isEmpty())
        errorText = translated(elements.error().cause);
    m_ok->setEnabled(errorText.isEmpty());
    // Without content, a Nokia message or a USSD string would always be reported as invalid.
    Message bare{envelope(), m_options, {}};
    if (m_type == PduType::Ussd)
        bare.content.emplace_back(TextRun{u"0", {}});
    bare.envelope.nokia.reset();
    if (const Problems problems = planMessage(bare).problems; !problems.empty() && errorText.isEmpty())
        errorText = translated(problems.front().cause);
    m_errorLabel->setText(errorText);
}

}  // namespace ems::ui
