#include "widgets/editors/envelope/header_element_form.h"

#include "core/base/bytes/overloaded.h"
#include "core/platform/translation/language.h"
#include "core/sms/tpdu/extended_fields.h"

#include <QBoxLayout>
#include <QGroupBox>

namespace ems::ui {

HeaderElementForm::HeaderElementForm(ExtraElement& draft, FormContext& context) : m_form(this, context) {
    m_form.addComboBox(tr("Se&nt"), {tr("In every segment"), tr("Once, at the start")}, draft.once ? 1 : 0,
                       [&draft](int index) { draft.once = index != 0; });
    addFieldsOf(draft.element);
}

template <>
void HeaderElementForm::addFields(RawElement& raw) {
    QSpinBox* iei = m_form.addSpinBox(tr("Identifier, in hex"), std::to_underlying(raw.iei), 255, {},
                                      [&raw](int number) { raw.iei = Iei{octet(number)}; });
    iei->setDisplayIntegerBase(16);
    m_form.addHexEdit(tr("Data"), raw.data, [&raw](Bytes octets) { raw.data = std::move(octets); });
}

template <>
void HeaderElementForm::addFields(MessageWaiting& waiting) {
    m_form.addComboBox(tr("What is waiting"),
                       namesOf(4, [](int kind) { return nameOf(static_cast<WaitingKind>(kind))(); }),
                       static_cast<int>(waiting.kind),
                       [&waiting](int kind) { waiting.kind = static_cast<WaitingKind>(kind); });
    const auto extended = [](int kind) {
        return kind < 2 ? waitingName(WaitingKind::Other, kind)() : say("Field", "Reserved: %1")(kind);
    };
    m_form.showWhen({m_form.addComboBox(tr("Extended kind"), namesOf(8, extended), waiting.extendedKind,
                                        [&waiting](int kind) { waiting.extendedKind = octet(kind); })},
                    [&waiting] { return waiting.kind == WaitingKind::Other || waiting.extendedKind != 0; });
    m_form.addSpinBox(tr("Messages waiting"), waiting.count)
        ->setSpecialValueText(tr("None: clears the indicator"));
    m_form.addSpinBox(tr("Subscriber profile"), waiting.profile, 1, kSubscriberProfiles);
    m_form.addCheckBox(tr("Store the message"), waiting.store);
}

template <>
void HeaderElementForm::addFields(SmscControl& control) {
    m_form.addCheckBox(tr("Report when completed"), control.completed);
    m_form.addCheckBox(tr("Report a permanent failure"), control.permanentError);
    m_form.addCheckBox(tr("Report when given up"), control.givenUp);
    m_form.addCheckBox(tr("Report when still trying"), control.stillTrying);
    m_form.addCheckBox(tr("A failure cancels the later parts' reports"), control.cancelRest);
    m_form.addCheckBox(tr("Quote the header in the report"), control.includeHeader);
    m_form.addNote(tr("These count only when the envelope asks for a status report."));
}

template <>
void HeaderElementForm::addFields(SourceIndicator& indicator) {
    m_form.addComboBox(tr("Source of the following elements"),
                       namesOf(3, [](int index) { return nameOf(HeaderSource{octet(index + 1)})(); }),
                       std::to_underlying(indicator.source) - 1,
                       [&indicator](int index) { indicator.source = HeaderSource{octet(index + 1)}; });
}

template <>
void HeaderElementForm::addFields(Wcmp& wcmp) {
    m_form.addHexEdit(tr("WCMP message"), wcmp.message,
                      [&wcmp](Bytes octets) { wcmp.message = std::move(octets); });
}

template <>
void HeaderElementForm::addFields(ToolkitSecurity& security) {
    m_form.addComboBox(tr("Identifier, in hex"),
                       namesOf(16,
                               [](int number) {
                                   return verbatim(
                                       toHex(octet(std::to_underlying(Iei::FirstToolkitSecurity) + number)));
                               }),
                       security.number, [&security](int number) { security.number = octet(number); });
    m_form.addNote(tr("Says that the data starts with a security header. That header is yours to supply."));
}

template <>
void HeaderElementForm::addFields(EmailHeader& header) {
    m_form.addSpinBox(tr("Length of the header"), header.length ? int{*header.length} : -1, 0xFFFF,
                      tr("Automatic"), [&header](int length) {
                          header.length =
                              length < 0 ? std::nullopt : std::optional(static_cast<std::uint16_t>(length));
                      });
    m_form.addNote(tr("Start the text with lines such as “From:” and “Subject:”. The header ends with the "
                      "first line that is no such field."));
}

template <>
void HeaderElementForm::addFields(Hyperlink& link) {
    m_form.addSpinBox(tr("First character, from 1"), link.position);
    m_form.addSpinBox(tr("Length of the title"), link.titleLength);
    m_form.addSpinBox(tr("Length of the URL"), link.urlLength);
    m_form.addNote(
        tr("Marks a title, a space and a URL that stand in the text. A link in the content needs no "
           "element here."));
}

template <>
void HeaderElementForm::addFields(ReplyAddress& reply) {
    m_form.addAddressEdit(tr("Reply to"), reply.address);
}

template <>
void HeaderElementForm::addFields(Indirect<VoiceMail>& stored) {
    VoiceMail& mail = stored;
    m_form.addComboBox(tr("Reports"), {tr("New messages"), tr("Deleted messages")}, mail.deleted ? 1 : 0,
                       [&mail](int index) { mail.deleted = index != 0; });
    m_form.addAddressEdit(tr("Number of the mailbox"), mail.mailbox);
    m_form.addSpinBox(tr("Unread messages"), mail.unread);
    m_form.addSpinBox(tr("Subscriber profile"), mail.profile, 1, kSubscriberProfiles);
    m_form.addCheckBox(tr("Mailbox almost full"), mail.almostFull);
    m_form.addCheckBox(tr("Mailbox full"), mail.full);
    m_form.addCheckBox(tr("Store the message"), mail.store);
    addExtension(m_form, mail.extension);
    addVoiceMessages(mail);
}

void HeaderElementForm::addVoiceMessages(VoiceMail& mail) {
    // Reserving the maximum prevents reallocation: the form holds references into the shown message.
    mail.messages.reserve(VoiceMail::kMaxDeletions);
    const auto listed = static_cast<int>(mail.messages.size());
    QSpinBox* count = m_form.addSpinBox(tr("Messages listed"), listed, VoiceMail::kMaxDeletions, {},
                                        [this, &mail](int size) {
                                            showVoiceMessage(mail, 0);
                                            mail.messages.resize(size);
                                            showVoiceMessage(mail, size);
                                        });
    QSpinBox* shown = m_form.addSpinBox(tr("Show message"), 1, listed, {},
                                        [this, &mail](int number) { showVoiceMessage(mail, number); });
    m_messageChoice = shown;
    shown->setMinimum(std::min(listed, 1));
    connect(count, &QSpinBox::valueChanged, shown, [shown](int size) {
        const QSignalBlocker blocker(shown);
        shown->setRange(std::min(size, 1), size);
        shown->setValue(size);
    });
    m_messageContainer = new QWidget;
    (new QVBoxLayout(m_messageContainer))->setContentsMargins({});
    m_form.addRow({}, m_messageContainer);
    m_form.showWhen({shown}, [&mail] { return mail.messages.size() > 1; });
    showVoiceMessage(mail, shown->value());
}

void HeaderElementForm::showVoiceMessage(VoiceMail& mail, int number) {
    delete std::exchange(m_message, nullptr);
    if (number == 0)
        return;
    VoiceMessage& message = mail.messages[number - 1];
    m_message = new QGroupBox(tr("Message %1").arg(number));
    m_messageContainer->layout()->addWidget(m_message);
    FormBuilder form(m_message, m_form.context());
    form.addSpinBox(tr("Identifier"), message.id);
    form.showWhen(
        {form.addAddressEdit(tr("Caller"), message.caller),
         form.addSpinBox(tr("Length in seconds"), message.seconds),
         form.addSpinBox(tr("Days until deleted"), message.retentionDays, 0, VoiceMessage::kMaxRetentionDays),
         form.addCheckBox(tr("Urgent"), message.urgent)},
        [&mail] { return !mail.deleted; });
    addExtension(form, message.extension);
    insertInTabOrder(m_messageChoice, *m_message);
}

void HeaderElementForm::addExtension(FormBuilder& form, std::optional<Bytes>& extension) {
    form.addHexEdit(tr("Extension"), extension.value_or(Bytes{}), [&extension](Bytes octets) {
        extension = octets.empty() ? std::nullopt : std::optional(std::move(octets));
    });
}

template <>
void HeaderElementForm::addFields(FillerElement& filler) {
    m_form.addSpinBox(tr("Octets"), filler.length);
}

template <>
void HeaderElementForm::addFields(DataRequest&) {
    m_form.addNote(
        tr("Asks the handset which formats of extended object it supports. A service centre sends it "
           "in an SMS-DELIVER that is deleted after reading."));
}

template <>
void HeaderElementForm::addFields(DataFormats& answer) {
    for (int format = 0; format < std::ssize(kFormatNames); ++format) {
        m_form.addCheckBox(translated(kFormatNames[format]()), std::ranges::count(answer.formats, format) > 0,
                           [&answer, format](bool on) {
                               std::erase(answer.formats, format);
                               if (on)
                                   answer.formats.push_back(format);
                           });
    }
}

void HeaderElementForm::addFieldsOf(Element& element) {
    std::visit(Overloaded{[this](auto& each) { addFields(each); }, [](PlannedKind auto&) {}}, element);
}

}  // namespace ems::ui
