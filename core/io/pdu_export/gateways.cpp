
#include "core/base/text/strings.h"
#include "core/base/text/unicode.h"
#include "core/io/logs/user_data_parts.h"
#include "core/io/pdu_export/export_formats.h"
#include "core/io/pdu_export/loss_reporter.h"

#include <QByteArray>

#include <algorithm>
#include <array>
#include <utility>

namespace ems {

namespace {

constexpr std::size_t kGammuSegments = 50;
constexpr std::size_t kGammuMaxSafeHeaderOctets = 7;
constexpr std::size_t kGammuDigitsPerKey = 200;
constexpr std::string_view kKannelAddressCharacters = "+0123456789";

constexpr ProblemKind kKannelSender{
    "no-sender", Severity::Warning, "",
    say("Problem",
        "No sender is given. Kannel refuses such a request unless it is set up with a sender of its own.")};
constexpr ProblemKind kKannelAddress{
    "kannel-address", Severity::Warning, "",
    say("Problem",
        "Kannel refuses the address “%1” unless its setting sendsms-chars allows more than digits.")};
constexpr ProblemKind kGammuSegmentLimit{
    "gammu-segments", Severity::Warning, "",
    say("Problem", "gammu-smsd sends at most %1 segments from one file.")};
constexpr ProblemKind kGammuFillBits{
    "gammu-fill-bits", Severity::Error, "",
    say("Problem", "Gammu 1.42 can read this, but would send it garbled: it packs 7-bit text wrongly after a "
                   "header of over %1 octets. Use UCS-2 instead.")};
constexpr ProblemKind kGammuNul{"text-not-carried", Severity::Error, "",
                                say("Problem", "Gammu would end the text at its character U+0000.")};

/// The user data header as received, with its length octet.
ByteSpan headerOctetsOf(const DecodedPdu& pdu) {
    if ((tpduOf(pdu).front() & 0x40) == 0 || pdu.layout.all.bits == 0)
        return {};
    const ByteSpan data = ByteSpan(pdu.octets).subspan(pdu.layout.all.firstOctet());
    return data.first(data.front() + 1);
}

std::u16string bodyText(const Pdu& pdu) {
    return pdu.userData.codec(pdu.alphabet()).decode(pdu.userData.body);
}

/// The PDU that a gateway would build from the address, alphabet, class and text. It encodes the characters
/// again.
Pdu rebuiltByGateway(const Pdu& pdu, bool classGroup) {
    const DataCoding coding{
        pdu.alphabet(), {.messageClass = decodeDcs(pdu.dcs).handling.messageClass, .classGroup = classGroup}};
    Pdu exported{.head = {.address = parseAddress(toString(pdu.head.address))},
                 .dcs = encodeDcs(coding).value()};
    exported.userData.body = pdu.alphabet() == Alphabet::EightBit
                                 ? pdu.userData.body
                                 : encodeBody(bodyText(pdu), exported.dcs).value_or(Bytes());
    return exported;
}

std::string twoDigitsEach(std::initializer_list<int> numbers) {
    std::string digits;
    for (const int number : numbers)
        digits += zeroPadded(number % 100, 2);
    return digits;
}

std::string escapedText(const std::string& text) {
    return QByteArray::fromStdString(text).toPercentEncoding().toStdString();
}

std::string escapedOctets(ByteSpan octets) {
    std::string text;
    for (const std::uint8_t each : octets)
        text += '%' + toHex(each);
    return text;
}

/// The parameters for what the coding scheme says besides the alphabet. Sets the scheme that Kannel makes of
/// them.
std::string kannelHandling(const Pdu& pdu, Pdu& exported) {
    const MessageHandling handling = decodeDcs(pdu.dcs).handling;
    if (handling.messageClass)
        return "&mclass=" + std::to_string(*handling.messageClass) +
               (handling.classGroup ? "&alt-dcs=1" : "");
    if (!handling.waiting)
        return {};
    // Kannel itself chooses whether the text is stored: only one that sets the indicator is. The group that
    // discards is for 7-bit text, so there it would garble UCS-2.
    WaitingIndication waiting = *handling.waiting;
    waiting.store = waiting.active && !pdu.userData.body.empty();
    const auto dcs = encodeDcs({pdu.alphabet(), {.waiting = waiting}});
    if (!dcs)
        return {};
    exported.dcs = *dcs;
    return "&mwi=" + std::to_string(std::to_underlying(waiting.kind) + (waiting.active ? 0 : 4));
}

/// The parameters for the fields before the coding scheme, other than the address.
std::string kannelHead(const PduHead& head, PduHead& exported) {
    std::string parameters;
    exported.protocol = head.protocol;
    if (head.protocol != 0)
        parameters += "&pid=" + std::to_string(head.protocol);
    if (const auto* period = std::get_if<RelativeValidity>(&std::get<Submit>(head.kind).validity)) {
        parameters += "&validity=" + std::to_string(period->minutes);
        exported.kind = Submit{.validity = *period};
    }
    exported.statusReport = head.statusReport;
    exported.replyPath = head.replyPath;
    // The mask asks for a report of success (1) and of failure (2).
    return parameters + (head.statusReport ? "&dlr-mask=3" : "") + (head.replyPath ? "&rpi=1" : "");
}

std::string kannelLine(const Pdu& pdu, ByteSpan header, const PduExportOptions& options,
                       LossReporter& losses) {
    Pdu exported = rebuiltByGateway(pdu, decodeDcs(pdu.dcs).handling.classGroup);
    const std::string to = toString(pdu.head.address);
    if (to.find_first_not_of(kKannelAddressCharacters) != std::string::npos)
        losses.report(kKannelAddress(to));
    std::string line = "to=" + escapedText(to);
    if (options.from)
        line += "&from=" + escapedText(toString(*options.from));
    // With a header Kannel's default is 8-bit, so the coding is always given.
    line += "&coding=" + std::to_string(std::to_underlying(pdu.alphabet()));
    line += kannelHandling(pdu, exported);
    line += kannelHead(pdu.head, exported.head);
    if (!header.empty())
        line += "&udh=" + escapedOctets(header);
    losses.compare(pdu, exported);
    const bool septets = pdu.alphabet() == Alphabet::Gsm7;
    return line +
           "&text=" + (septets ? escapedText(toUtf8(bodyText(pdu))) : escapedOctets(pdu.userData.body)) +
           '\n';
}

std::string gammuKey(std::string_view key, std::string_view value) {
    return std::string(key).append(" = ").append(value).append("\n");
}

std::string gammuFlag(std::string_view key, bool value) {
    return gammuKey(key, value ? "True" : "False");
}

std::string toUtf16Hex(std::u16string_view text) {
    Bytes wide;
    TextCodec(Alphabet::Ucs2).encode(text, wide);
    return toHex(wide);
}

/// Gammu prefers the key in UTF-16, so the one in quotes need only be safe to read.
std::string gammuAddress(const std::string& key, const Address& address) {
    std::string text = toString(address);
    const std::string wide = toUtf16Hex(fromUtf8(text));
    std::ranges::replace_if(text, [](char each) { return octet(each) < ' ' || each == '"'; }, '?');
    return gammuKey(key, '"' + text + '"') + (wide.empty() ? "" : gammuKey(key + "Unicode", wide));
}

std::string gammuHead(const PduHead& head, PduHead& exported) {
    std::string keys;
    if (const auto* deliver = std::get_if<Deliver>(&head.kind)) {
        Timestamp time = deliver->timestamp;
        time.zoneQuarters = 0;
        exported.kind = Deliver{.timestamp = time};
        keys = gammuKey("PDU", "Deliver") + gammuKey("State", "UnRead") +
               gammuKey("DateTime", twoDigitsEach({time.year / 100, time.year, time.month, time.day}) + 'T' +
                                        twoDigitsEach({time.hour, time.minute, time.second}));
    } else {
        const auto& submit = std::get<Submit>(head.kind);
        exported.kind = Submit{submit.messageReference, submit.rejectDuplicates};
        keys = gammuKey("PDU", "Submit") + gammuKey("State", "UnSent") +
               gammuKey("MessageReference", std::to_string(submit.messageReference)) +
               gammuFlag("RejectDuplicates", submit.rejectDuplicates);
    }
    keys += gammuAddress("Number", head.address);
    if (head.smsc) {
        keys += gammuAddress("SMSC", *head.smsc);
        exported.smsc = parseAddress(toString(*head.smsc));
    }
    exported.replyPath = head.replyPath;
    const bool replaces = head.protocol > 0x40 && head.protocol <= 0x47;
    exported.protocol = replaces ? head.protocol : 0;
    return keys + gammuFlag("ReplySMSC", head.replyPath) +
           gammuKey("ReplaceMessage", std::to_string(exported.protocol & 7));
}

/// Behind a long header Gammu leaves two fill bits too many, modulo seven. Without text that matters only
/// where it changes the length.
bool isGarbledByGammu(const Pdu& pdu, std::size_t headerOctets) {
    return pdu.head.type() == PduType::Submit && pdu.alphabet() == Alphabet::Gsm7 &&
           headerOctets > kGammuMaxSafeHeaderOctets && (!pdu.userData.body.empty() || headerOctets % 7 <= 2);
}

std::string gammuSection(const Pdu& pdu, ByteSpan header, const PduExportOptions& options,
                         LossReporter& losses) {
    constexpr std::array kCodings{"Default_No_Compression", "8bit", "Unicode_No_Compression"};
    Pdu exported = rebuiltByGateway(pdu, false);
    const auto messageClass = decodeDcs(pdu.dcs).handling.messageClass;
    std::string keys = gammuHead(pdu.head, exported.head) +
                       gammuKey("Coding", kCodings[std::to_underlying(pdu.alphabet())]) +
                       gammuKey("Class", messageClass ? std::to_string(*messageClass) : "-1");
    losses.compare(pdu, exported);
    if (!header.empty())
        keys += gammuKey("UDH", toHex(header));
    if (isGarbledByGammu(pdu, header.size())) {
        Problem garbled = kGammuFillBits(kGammuMaxSafeHeaderOctets);
        garbled.severity = options.force ? Severity::Warning : garbled.severity;
        losses.report(std::move(garbled));
    }
    const bool data = pdu.alphabet() == Alphabet::EightBit;
    if (!data && bodyText(pdu).contains(u'\0'))
        losses.report(kGammuNul());
    const std::string digits = data ? toHex(pdu.userData.body) : toUtf16Hex(bodyText(pdu));
    for (std::size_t at = 0; at < digits.size(); at += kGammuDigitsPerKey)
        keys += gammuKey("Text" + zeroPadded(static_cast<int>(at / kGammuDigitsPerKey), 2),
                         digits.substr(at, kGammuDigitsPerKey));
    return keys;
}

}  // namespace

std::string writeKannelParameters(std::span<const DecodedPdu> pdus, const PduExportOptions& options,
                                  Problems& problems) {
    LossReporter losses(problems);
    std::string lines;
    for (const DecodedPdu& each : pdus)
        if (const Pdu* pdu = losses.beginFields(each, {PduType::Submit}))
            lines += kannelLine(*pdu, headerOctetsOf(each), options, losses);
    if (!options.from && !hasError(problems))
        problems.push_back(kKannelSender());
    return lines;
}

std::string writeGammuBackup(std::span<const DecodedPdu> pdus, const PduExportOptions& options,
                             Problems& problems) {
    LossReporter losses(problems);
    std::string text;
    for (std::size_t index = 0; index < pdus.size(); ++index) {
        const Pdu* pdu = losses.beginFields(pdus[index], {PduType::Submit, PduType::Deliver});
        if (index == kGammuSegments)
            losses.report(kGammuSegmentLimit(kGammuSegments));
        if (pdu)
            text += "[SMSBackup" + zeroPadded(static_cast<int>(index), 3) + "]\n" +
                    gammuSection(*pdu, headerOctetsOf(pdus[index]), options, losses) + '\n';
    }
    return text;
}

}  // namespace ems
