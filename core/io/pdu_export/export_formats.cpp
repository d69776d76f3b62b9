#include "core/io/pdu_export/export_formats.h"

#include "core/io/logs/pcap.h"
#include "core/io/pdu_export/loss_reporter.h"
#include "core/sms/tpdu/broadcast.h"
#include "core/sms/wrappers/relay.h"

#include <algorithm>
#include <array>

namespace ems {

namespace {

constexpr ProblemKind kModemType{"modem-type", Severity::Error, "",
                                 say("Problem", "A modem cannot send an %1.")};

constexpr ProblemKind kUssdNotCaptured{"type-not-carried", Severity::Error, "",
                                       say("Problem", "A capture cannot hold a USSD string: Wireshark reads "
                                                      "one only within the signalling that carries it.")};

constexpr ProblemKind kRelayWithoutCenter{
    "no-smsc", Severity::Warning, "9.3.2.1",
    say("Problem",
        "RP-DATA names the service centre, but the message gives none; a network would refuse it.")};
constexpr ProblemKind kWrapperKept{"wrapper-kept", Severity::Warning, "",
                                   say("Problem", "The PDU is written with its wrapper. %1")};

constexpr ProblemKind kEmptySender{"no-sender", Severity::Error, "",
                                   say("Problem", "A sender is a number or a name.")};

std::string writeHexLines(std::span<const DecodedPdu> pdus, const PduExportOptions&, Problems& problems) {
    LossReporter losses(problems);
    std::string text;
    for (const DecodedPdu& pdu : pdus) {
        losses.beginSegment(pdu);
        const auto plain = withoutWrapper(pdu);
        if (!plain)
            losses.report(kWrapperKept(plain.error().cause));
        text += toHex(plain ? plain->octets : pdu.octets) + '\n';
    }
    return text;
}

/// The references count from 1, as a handset's would.
std::string writeRelayLines(std::span<const DecodedPdu> pdus, const PduExportOptions&, Problems& problems) {
    LossReporter losses(problems);
    std::string text;
    std::uint8_t reference = 0;
    for (const DecodedPdu& pdu : pdus) {
        losses.beginSegment(pdu);
        const RelayMessage message = relayMessageFor(pdu, ++reference);
        const auto written =
            isTpdu(pdu.type) ? writeRelayMessage(message) : fail(problem::kNotShortMessage(nameOf(pdu.type)));
        if (!written)
            losses.report(written.error());
        else if (message.type == RelayType::Data && !message.center)
            losses.report(kRelayWithoutCenter());
        text += toHex(written.value_or(Bytes())) + '\n';
    }
    return text;
}

std::string writeUnwrapped(std::span<const DecodedPdu> pdus, const PduExportFormat& format,
                           const PduExportOptions& options, Problems& problems) {
    if (format.takesWrappers ||
        std::ranges::none_of(pdus, [](const DecodedPdu& pdu) { return pdu.wrapping != nullptr; }))
        return format.write(pdus, options, problems);
    LossReporter losses(problems);
    std::vector<DecodedPdu> plainPdus;
    for (const DecodedPdu& pdu : pdus) {
        losses.beginSegment(pdu);
        if (auto plain = withoutWrapper(pdu))
            plainPdus.push_back(std::move(*plain));
        else
            losses.report(std::move(plain.error()));
    }
    return format.write(plainPdus, options, problems);
}

std::string writeAtScript(std::span<const DecodedPdu> pdus, const PduExportOptions&, Problems& problems) {
    LossReporter losses(problems);
    std::string script = "AT+CMGF=0\n";
    for (const DecodedPdu& pdu : pdus) {
        losses.beginSegment(pdu);
        const auto submission = toAtSubmission(pdu);
        if (!submission) {
            losses.report(submission.error());
            continue;
        }
        losses.checkAddress(*pdu.pdu);
        script += submission->command + '\n' + submission->hex + "\x1A\n";
    }
    return script;
}

std::string writeCapture(std::span<const DecodedPdu> pdus, const PduExportOptions&, Problems& problems) {
    LossReporter losses(problems);
    Bytes capture = captureHeader();
    for (const DecodedPdu& pdu : pdus) {
        losses.beginSegment(pdu);
        if (pdu.type == PduType::Ussd)
            losses.report(kUssdNotCaptured());
        const ByteSpan tpdu = tpduOf(pdu);
        if (pdu.octets.size() > tpdu.size() + 1)
            losses.reportField(kSmscFieldName);
        appendPacket(
            capture, tpdu,
            {.direction = traitsOf(pdu.type).direction, .broadcast = pdu.type == PduType::Broadcast});
    }
    return std::string(asText(capture));
}

constexpr auto kPduExportFormats = std::to_array<PduExportFormat>({
    {"hex", say("Format", "PDUs in hex"), "txt", writeHexLines, false, false, true},
    {"at", say("Format", "AT script"), "at", writeAtScript},
    {"pcap", say("Format", "Wireshark capture"), "pcap", writeCapture, true},
    {"relay", say("Format", "Relay messages (RP-DATA) in hex"), "txt", writeRelayLines},
    {"smpp-hex", say("Format", "SMPP PDUs in hex"), "txt", writeSmppHex, false, true, true},
    {"smpp", say("Format", "SMPP submit_sm fields"), "jsonl", writeSmppFields, false, true},
    {"kannel", say("Format", "Kannel parameters"), "kannel", writeKannelParameters, false, true},
    {"gammu", say("Format", "Gammu backup"), "smsbackup", writeGammuBackup},
});

}  // namespace

Result<Address> parseSender(std::string_view text) {
    Address sender = parseAddress(text);
    if (sender.value.empty())
        return fail(kEmptySender());
    Bytes scratch;
    if (auto written = writeAddress(sender, scratch); !written)
        return fail(std::move(written.error()));
    return sender;
}

std::span<const PduExportFormat> pduExportFormats() {
    return kPduExportFormats;
}

const PduExportFormat* findPduExportFormat(std::string_view name) {
    const auto format = std::ranges::find(kPduExportFormats, name, &PduExportFormat::name);
    return format == kPduExportFormats.end() ? nullptr : &*format;
}

std::optional<std::string> exportPdusAs(std::span<const DecodedPdu> pdus, const PduExportFormat& format,
                                        Problems& problems, const PduExportOptions& options) {
    Problems localProblems;
    std::string contents = writeUnwrapped(pdus, format, options, localProblems);
    if (options.from && !format.hasSender)
        localProblems.push_back(problem::kFieldNotCarried(say("Format", "a sender")));
    append(problems, localProblems);
    return hasError(localProblems) ? std::nullopt : std::optional(std::move(contents));
}

Result<AtSubmission> toAtSubmission(const DecodedPdu& pdu) {
    if (pdu.wrapping) {
        const auto plain = withoutWrapper(pdu);
        return plain ? toAtSubmission(*plain) : fail(plain.error());
    }
    if (!pdu.pdu)
        return fail(problem::kFaultyForFormat());
    if (pdu.type != PduType::Submit && pdu.type != PduType::Command)
        return fail((isTpdu(pdu.type) ? kModemType : problem::kNotShortMessage)(nameOf(pdu.type)));
    const char* command = pdu.type == PduType::Submit ? "AT+CMGS=" : "AT+CMGC=";
    return AtSubmission{command + std::to_string(tpduOf(pdu).size()),
                        (pdu.hasSmsc ? "" : "00") + toHex(pdu.octets)};
}

}  // namespace ems
