#include "core/io/pdu_export/hand_over.h"

#include "core/io/logs/pcap.h"
#include "core/io/pdu_export/gateways.h"
#include "core/io/pdu_export/losses.h"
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

Bytes withPrefix(const DecodedPdu& pdu) {
    Bytes octets(pdu.hasSmsc ? 0 : 1);
    append(octets, pdu.octets);
    return octets;
}

std::string writeHexLines(std::span<const DecodedPdu> pdus, Problems&) {
    std::string text;
    for (const DecodedPdu& pdu : pdus)
        text += toHex(pdu.octets) + '\n';
    return text;
}

std::string writeAtScript(std::span<const DecodedPdu> pdus, Problems& problems) {
    Losses losses(problems);
    std::string script = "AT+CMGF=0\n";
    for (const DecodedPdu& pdu : pdus) {
        losses.begin(pdu);
        const auto submission = atSubmissionOf(pdu);
        if (!submission) {
            losses.report(submission.error());
            continue;
        }
        losses.checkAddress(*pdu.pdu);
        script += submission->command + '\n' + submission->hex + "\x1A\n";
    }
    return script;
}

std::string writeCapture(std::span<const DecodedPdu> pdus, Problems& problems) {
    Losses losses(problems);
    Bytes capture = captureHeader();
    for (const DecodedPdu& pdu : pdus) {
        losses.begin(pdu);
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

constexpr auto kHandOverFormats = std::to_array<HandOverFormat>({
    {"hex", say("Format", "PDUs in hex"), "txt", writeHexLines},
    {"at", say("Format", "AT script"), "at", writeAtScript},
    {"pcap", say("Format", "Wireshark capture"), "pcap", writeCapture, true},
    {"smpp", say("Format", "SMPP submit_sm fields"), "jsonl", writeSmppFields},
    {"kannel", say("Format", "Kannel parameters"), "kannel", writeKannelParameters},
    {"gammu", say("Format", "Gammu backup"), "smsbackup", writeGammuBackup},
});

}  // namespace

std::span<const HandOverFormat> handOverFormats() {
    return kHandOverFormats;
}

const HandOverFormat* findHandOverFormat(std::string_view name) {
    const auto* format = std::ranges::find(kHandOverFormats, name, &HandOverFormat::name);
    return format == kHandOverFormats.end() ? nullptr : format;
}

std::optional<std::string> handOver(std::span<const DecodedPdu> pdus, const HandOverFormat& format,
                                    Problems& problems) {
    Problems own;
    std::string contents = format.write(pdus, own);
    append(problems, own);
    return hasError(own) ? std::nullopt : std::optional(std::move(contents));
}

ByteSpan tpduOf(const DecodedPdu& pdu) {
    const std::size_t prefix = pdu.hasSmsc && !pdu.octets.empty() ? pdu.octets.front() + 1 : 0;
    return ByteSpan(pdu.octets).subspan(std::min(prefix, pdu.octets.size()));
}

Result<AtSubmission> atSubmissionOf(const DecodedPdu& pdu) {
    if (!pdu.pdu)
        return fail(problem::kFaultyForFormat());
    if (pdu.type != PduType::Submit && pdu.type != PduType::Command)
        return fail((isTpdu(pdu.type) ? kModemType : problem::kNotShortMessage)(nameOf(pdu.type)));
    const char* command = pdu.type == PduType::Submit ? "AT+CMGS=" : "AT+CMGC=";
    return AtSubmission{command + std::to_string(tpduOf(pdu).size()), toHex(withPrefix(pdu))};
}

}  // namespace ems
