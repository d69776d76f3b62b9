#include "core/io/pdu_export/export_formats.h"

#include "core/io/logs/pcap.h"
#include "core/io/pdu_export/loss_reporter.h"
#include "core/sms/tpdu/broadcast.h"

#include <algorithm>
#include <array>

namespace ems {

namespace {

constexpr ProblemKind kModemType{"modem-type", Severity::Error, "",
                                 say("Problem", "A modem cannot send an %1.")};

constexpr ProblemKind kUssdNotCaptured{"type-not-carried", Severity::Error, "",
                                       say("Problem", "A capture cannot hold a USSD string: Wireshark reads "
                                                      "one only within the signalling that carries it.")};

constexpr ProblemKind kEmptySender{"no-sender", Severity::Error, "",
                                   say("Problem", "A sender is a number or a name.")};

std::string writeHexLines(std::span<const DecodedPdu> pdus, const PduExportOptions&, Problems&) {
    std::string text;
    for (const DecodedPdu& pdu : pdus)
        text += toHex(pdu.octets) + '\n';
    return text;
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
    {"hex", say("Format", "PDUs in hex"), "txt", writeHexLines},
    {"at", say("Format", "AT script"), "at", writeAtScript},
    {"pcap", say("Format", "Wireshark capture"), "pcap", writeCapture, true},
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
    std::string contents = format.write(pdus, options, localProblems);
    if (options.from && !format.hasSender)
        localProblems.push_back(problem::kFieldNotCarried(say("Format", "a sender")));
    append(problems, localProblems);
    return hasError(localProblems) ? std::nullopt : std::optional(std::move(contents));
}

ByteSpan tpduOf(const DecodedPdu& pdu) {
    const std::size_t prefix = pdu.hasSmsc && !pdu.octets.empty() ? pdu.octets.front() + 1 : 0;
    return ByteSpan(pdu.octets).subspan(std::min(prefix, pdu.octets.size()));
}

Result<AtSubmission> toAtSubmission(const DecodedPdu& pdu) {
    if (!pdu.pdu)
        return fail(problem::kFaultyForFormat());
    if (pdu.type != PduType::Submit && pdu.type != PduType::Command)
        return fail((isTpdu(pdu.type) ? kModemType : problem::kNotShortMessage)(nameOf(pdu.type)));
    const char* command = pdu.type == PduType::Submit ? "AT+CMGS=" : "AT+CMGC=";
    return AtSubmission{command + std::to_string(tpduOf(pdu).size()),
                        (pdu.hasSmsc ? "" : "00") + toHex(pdu.octets)};
}

}  // namespace ems
