// Rules about the fields before the user data (9.1.2.5, 9.2.2 and 9.2.3).
#include "core/analysis/conformance/rules.h"
#include "core/base/bytes/overloaded.h"
#include "core/sms/tpdu/outcomes.h"
#include "core/sms/tpdu/scheme_fields.h"

#include <utility>

namespace ems::conformance {

namespace {

constexpr std::uint8_t kDeviceTriggering = 0x48;
constexpr std::uint8_t kRData = 0x7C;
constexpr std::uint8_t kDepersonalisation = 0x7E;
constexpr std::uint8_t kSimDownload = 0x7F;
constexpr std::uint8_t kDepersonalisationDcs = 0x11;

constexpr auto kReservedAddress =
    should("reserved-address-type", "9.1.2.5",
           say("Check", "The type of address, hex %1, has a reserved type of number or numbering plan."));
constexpr auto kAlphanumericNumberingPlan =
    shall("plan-of-name", "9.1.2.5",
          say("Check", "The numbering plan of an alphanumeric address shall be 0, and is %1."));
constexpr auto kSmscNumberingPlan =
    shall("plan-of-centre", "9.1.2.5",
          say("Check", "A service centre's number shall be of the telephone plan, 1, and is of plan %1."));
constexpr auto kReservedProtocol = should(
    "reserved-protocol", "9.2.3.9",
    say("Check", "The protocol identifier, hex %1, is reserved or obsolete; a handset takes it as 0."));
constexpr auto kTriggerSubmitted =
    shall("trigger-from-handset", "9.2.3.9",
          say("Check", "A handset cannot send a device trigger; the service centre discards it."));
constexpr auto kNeedsClass2 =
    shall("needs-class-2", "9.2.3.9",
          say("Check", "A message for the SIM shall be of class 2; this one is handled as any other."));
constexpr auto kNeedsDcs11 =
    shall("needs-dcs-11", "9.2.3.9",
          say("Check", "A de-personalisation message shall have the coding scheme hex 11."));
constexpr auto kReservedCoding = should(
    "reserved-coding", "GSM 03.38 4",
    say("Check", "The coding scheme, hex %1, is reserved; a handset takes it as the default alphabet."));
constexpr auto kNoSeconds =
    should("no-seconds", "9.2.3.12.3", say("Check", "A validity period of 0 seconds is reserved."));
constexpr auto kReservedStatus =
    should("reserved-status", "9.2.3.15",
           say("Check", "The status, hex %1, is reserved; a handset takes it as “service rejected”."));
constexpr auto kReservedCause =
    should("reserved-cause", "9.2.3.22", say("Check", "The failure cause, hex %1, is reserved."));
constexpr auto kReservedCommand =
    should("reserved-command", "9.2.3.19",
           say("Check", "The command type, hex %1, is reserved; the service centre refuses it."));
constexpr auto kCommandReportFlag =
    should("command-report-flag", "9.2.3.19",
           say("Check", "TP-SRR is 1 for an enquiry, and 0 for the other three commands."));
constexpr auto kCommandAddress =
    shall("command-address", "9.2.2.4",
          say("Check", "A command that acts on a message shall give that message's whole address."));
constexpr auto kCommandAddressType =
    shall("command-address", "9.2.2.4",
          say("Check", "A command without an address shall have the type of address 0."));
constexpr auto kRequestKept =
    shall("request-not-auto-delete", "6.3",
          say("Check", "An SMS-DELIVER with a data request shall be marked for automatic deletion."));
constexpr auto kHeaderWithoutData =
    should("header-without-data", "9.2.3.23",
           say("Check", "TP-UDHI announces a header, but there is no user data to hold one."));

unsigned numberingPlanOf(const Address& address) {
    return address.type & 0xFU;
}

void checkAddress(const CheckedPdu& part, const Address& address, std::string_view field) {
    const unsigned plan = numberingPlanOf(address);
    if (address.typeOfNumber() == TypeOfNumber::Alphanumeric) {
        if (plan != 0)
            part.reportAt(field, kAlphanumericNumberingPlan(plan));
    } else if (address.typeOfNumber() == TypeOfNumber::Reserved || plan == 2 || plan == 7 || plan > 10) {
        Problem reserved = kReservedAddress(toHex(address.type));
        // A service centre shall not send one.
        if (const PduType type = part.decoded().type;
            field != "TP-UD" && (type == PduType::Deliver || type == PduType::StatusReport))
            reserved.severity = Severity::Error;
        part.reportAt(field, std::move(reserved));
    }
}

void checkAddresses(const CheckedPdu& part) {
    const PduHead& head = part.pdu().head;
    for (const std::string_view field : {"TP-DA", "TP-OA", "TP-RA"})
        if (part.field(field))
            checkAddress(part, head.address, field);
    if (const auto reply = lastOf<ReplyAddress>(part.header()))
        checkAddress(part, reply->address, "TP-UD");
    if (const auto mail = lastOf<VoiceMail>(part.header())) {
        checkAddress(part, mail->mailbox, "TP-UD");
        for (const VoiceMessage& message : mail->messages)
            checkAddress(part, message.caller, "TP-UD");
    }
    if (head.smsc && !head.smsc->value.empty() && numberingPlanOf(*head.smsc) != 1)
        part.reportAt("SMSC", kSmscNumberingPlan(numberingPlanOf(*head.smsc)));
}

void checkSchemes(const CheckedPdu& part) {
    const Pdu& pdu = part.pdu();
    const std::uint8_t protocol = pdu.head.protocol;
    if (isReservedProtocol(protocol))
        part.reportAt("TP-PID", kReservedProtocol(toHex(protocol)));
    if (protocol == kDeviceTriggering && pdu.head.type() == PduType::Submit)
        part.reportAt("TP-PID", kTriggerSubmitted());
    if (part.field("TP-DCS") &&
        ((pdu.dcs >= 0x80 && pdu.dcs < 0xC0) || (pdu.dcs < 0x80 && (pdu.dcs & 0x0C) == 0x0C)))
        part.reportAt("TP-DCS", kReservedCoding(toHex(pdu.dcs)));
    if (!traitsOf(pdu.head.type()).isMessage)
        return;
    if ((protocol == kSimDownload || protocol == kRData) && decodeDcs(pdu.dcs).handling.messageClass != 2)
        part.reportAt("TP-DCS", kNeedsClass2());
    if (protocol == kDepersonalisation && pdu.dcs != kDepersonalisationDcs)
        part.reportAt("TP-DCS", kNeedsDcs11());
    if (pdu.head.type() == PduType::Deliver && part.find(Iei::DataRequest) &&
        !pdu.coding().handling.autoDelete)
        part.reportAt("TP-DCS", kRequestKept());
}

void checkCommand(const CheckedPdu& part, const SmsCommand& command) {
    const PduHead& head = part.pdu().head;
    if (isReservedCommand(std::to_underlying(command.type)))
        part.reportAt("TP-CT", kReservedCommand(toHex(std::to_underlying(command.type))));
    if (command.type > CommandType::EnableStatusReport) {
        if (head.address.value.empty() && head.address.type != kNoAddressType)
            part.reportAt("TP-DA", kCommandAddressType());
        return;
    }
    if (head.statusReport != (command.type == CommandType::Enquiry))
        part.reportAt("TP-SRR", kCommandReportFlag());
    if (head.address.value.empty())
        part.reportAt("TP-DA", kCommandAddress());
}

}  // namespace

void checkHead(const CheckedPdu& part) {
    checkAddresses(part);
    checkSchemes(part);
    std::visit(Overloaded{[&](const Submit& submit) {
                              const auto* enhanced = std::get_if<EnhancedValidity>(&submit.validity);
                              if (enhanced && enhanced->form == EnhancedValidity::Form::Seconds &&
                                  enhanced->period == 0)
                                  part.reportAt("TP-VP", kNoSeconds());
                          },
                          [&](const StatusReport& report) {
                              if (isReservedStatus(report.status))
                                  part.reportAt("TP-ST", kReservedStatus(toHex(report.status)));
                          },
                          [&](const SmsCommand& command) { checkCommand(part, command); },
                          [&](const OneOf<SubmitReport, DeliverReport> auto& report) {
                              if (report.failureCause && isReservedCause(*report.failureCause))
                                  part.reportAt("TP-FCS", kReservedCause(toHex(*report.failureCause)));
                          },
                          [](const auto&) {}},
               part.pdu().head.kind);
    const UserDataLayout& layout = part.decoded().layout;
    if (const Field* flag = part.field("TP-UDHI");
        flag && flag->value == FieldValue(1) && layout.all.bits == 0 && !layout.truncated)
        part.report(kHeaderWithoutData(), flag->range);
}

}  // namespace ems::conformance
