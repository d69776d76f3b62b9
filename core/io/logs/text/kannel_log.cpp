// Kannel's access log shows the fields of each message. Its 7-bit text has a dot for each byte beyond ASCII.
#include "core/base/text/strings.h"
#include "core/base/text/unicode.h"
#include "core/io/logs/text/line_forms.h"
#include "core/io/logs/text/text_log.h"
#include "core/io/logs/user_data_parts.h"

namespace ems {

namespace {

constexpr ProblemKind kKannelField{
    "kannel-field", Severity::Error, "",
    say("Problem", "Kannel’s field “%1” is cut short or is not hex; the line is not read.")};

struct KannelEntry {
    std::string_view head;                ///< The time, the event and the fields before the flags.
    std::vector<std::string_view> flags;  ///< Class, coding, waiting indication, compression, reports.
    std::string_view message;             ///< "LENGTH:TEXT".
    std::string_view header;              ///< "LENGTH:HEX".

    int flag(std::size_t index) const {
        return index < flags.size() ? parseDecimal(flags[index]).value_or(-1) : -1;
    }

    std::string_view field(std::string_view start) const {
        const std::size_t at = head.rfind(start);
        const std::string_view rest = at == std::string_view::npos ? "" : head.substr(at + start.size());
        return rest.substr(0, rest.find(']'));
    }
};

std::optional<KannelEntry> parseKannelEntry(std::string_view text) {
    constexpr std::string_view kFlags = "[flags:";
    constexpr std::string_view kMessage = "] [msg:";
    constexpr std::string_view kHeader = "] [udh:";
    const std::size_t flags = text.find(kFlags);
    const std::size_t message = text.find(kMessage, flags);
    if (message == std::string_view::npos || message + kMessage.size() >= text.size() ||
        !isHexDigit(text[message + kMessage.size()]))
        return std::nullopt;
    // The text may hold brackets, so the header is found from the end.
    const std::string_view rest = text.substr(message + kMessage.size());
    const std::size_t header = rest.rfind(kHeader);
    const std::string_view last =
        header == std::string_view::npos ? "" : rest.substr(header + kHeader.size());
    return KannelEntry{text.substr(0, flags),
                       splitTrimmed(text.substr(flags + kFlags.size(), message - flags - kFlags.size()), ":"),
                       rest.substr(0, header), last.substr(0, last.find(']'))};
}

/// The octets of "LENGTH:HEX", if there are as many as it says.
std::optional<Bytes> countedOctets(std::string_view field) {
    std::size_t length = 0;
    const std::string_view rest = readLeadingNumber(field, length).rest;
    auto octets = rest.starts_with(':') ? fromHex(rest.substr(1)) : std::nullopt;
    return octets && octets->size() == length ? octets : std::nullopt;
}

PduHead kannelHead(const KannelEntry& entry) {
    if (!entry.head.substr(0, entry.head.find("[SMSC:")).contains("Receive"))
        return {.address = parseAddress(entry.field("[to:"))};
    constexpr std::size_t kDateSize = 10;
    constexpr std::size_t kTimeSize = 19;
    std::string time(entry.head.substr(0, kTimeSize));
    if (time.size() == kTimeSize)
        time[kDateSize] = 'T';
    return {.kind = Deliver{parseTimestamp(time).value_or(Timestamp{})},
            .address = parseAddress(entry.field("[from:"))};
}

MessageHandling kannelHandling(const KannelEntry& entry) {
    MessageHandling handling;
    if (const int waiting = entry.flag(2); waiting >= 0 && waiting < 8 && entry.flag(1) != 1)
        handling.waiting = WaitingIndication{static_cast<WaitingKind>(waiting % 4), waiting < 4};
    else if (entry.flag(0) >= 0 && entry.flag(0) < 4)
        handling.messageClass = octet(entry.flag(0));
    return handling;
}

Result<std::vector<RawPdu>> kannelPdus(const KannelEntry& entry, std::size_t line) {
    const auto header = countedOctets(entry.header);
    if (!header)
        return fail(kKannelField("udh"));
    DataCoding coding{.handling = kannelHandling(entry)};
    std::optional<Bytes> body;
    if (entry.flag(1) == 1 || entry.flag(1) == 2) {
        coding.alphabet = entry.flag(1) == 1 ? Alphabet::EightBit : Alphabet::Ucs2;
        body = countedOctets(entry.message);
    } else {
        std::tie(coding.alphabet, body) =
            encodeInAnyAlphabet(fromUtf8(entry.message.substr(entry.message.find(':') + 1)));
    }
    if (!body)
        return fail(kKannelField("msg"));
    return buildSegments({*header, std::move(*body), encodeDcs(coding).value_or(0)}, kannelHead(entry),
                         octet(line));
}

}  // namespace

std::size_t readKannelLine(TextLog& log) {
    const auto entry = parseKannelEntry(log.text());
    if (!entry)
        return 0;
    // The text of a delivery report is the gateway's own.
    if (entry->head.substr(0, entry->head.find("[SMSC:")).contains("DLR"))
        return 1;
    if (auto pdus = kannelPdus(*entry, log.number()))
        log.output.add(readingOf(std::move(*pdus)), log.number());
    else
        log.output.report(std::move(pdus.error()), log.number());
    return 1;
}

}  // namespace ems
