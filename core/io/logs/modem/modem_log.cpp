#include "core/io/logs/modem/modem_log.h"

#include "core/base/text/strings.h"
#include "core/io/logs/hex_text.h"
#include "core/io/logs/octets/tpdu_outline.h"
#include "core/io/logs/text/hex_in_text.h"
#include "core/io/logs/text/line_forms.h"
#include "core/io/logs/text/notations.h"
#include "core/io/logs/text/text_log.h"
#include "core/io/logs/text/wrapped_lines.h"

#include <utility>

namespace ems {

namespace {

/// A string of 182 characters, and what stands before it in a log.
constexpr std::size_t kMaxUssdLineBytes = 1024;

constexpr ProblemKind kTextModeNote{
    "text-mode", Severity::Note, "",
    say("Problem", "The modem is in text mode, so each PDU is rebuilt from the fields that it shows; a log "
                   "after AT+CMGF=0 has the real ones.")};
constexpr ProblemKind kTextModeFields{
    "text-mode", Severity::Error, "",
    say("Problem", "The fields of this %1 fit neither PDU mode nor text mode; it is not read.")};
constexpr ProblemKind kUssdNotClosed{
    "ussd-unclosed", Severity::Error, "",
    say("Problem", "The string of this +CUSD has no closing quote; it is not read.")};
constexpr ProblemKind kNoPduFollows{"pdu-absent", Severity::Error, "",
                                    say("Problem", "%1 announces a PDU, but none follows.")};
constexpr ProblemKind kAnnouncedLength{
    "announced-length", Severity::Warning, "",
    sayN("Problem", "%1 announces %n octet(s), which does not fit the %2 on this line; the hex is trusted.")};

/// False if `length` counts all the octets, true if it counts all but an SMSC prefix, and nothing otherwise.
std::optional<bool> hasSmscPrefix(ByteSpan octets, std::size_t length) {
    if (octets.size() == length)
        return false;
    return !octets.empty() && octets.size() == length + 1 + octets.front() ? std::optional(true)
                                                                           : std::nullopt;
}

/// A modem stores no SMS-DELIVER-REPORT or SMS-SUBMIT-REPORT, so TP-MTI gives the direction of a stored
/// message.
std::optional<Direction> directionOfStored(ByteSpan octets, bool hasSmsc, std::optional<Direction> byStatus) {
    const std::size_t first = hasSmsc ? octets.front() + 1 : 0;
    if (first >= octets.size() || (octets[first] & 3) == 3)
        return byStatus;
    if ((octets[first] & 3) == 2)
        return byStatus == Direction::ToHandset ? byStatus : std::nullopt;
    return (octets[first] & 3) == 0 ? Direction::ToHandset : Direction::FromHandset;
}

/// A command or result in quotes is one that a program or a manual names.
bool isQuotedAfter(std::string_view before) {
    return !before.empty() && isQuoteCharacter(before.back());
}

}  // namespace

ModemLog::ModemLog(const LogForm& form, const LogOptions& options, PduOutput& output)
    : m_form(form), m_options(options), m_output(output) {}

bool ModemLog::add(std::string_view text, std::size_t line) {
    m_line = line;
    bool found = false;
    std::vector<std::string_view> others;
    do {
        const std::string_view piece = text.substr(0, text.find('\n'));
        text.remove_prefix(std::min(piece.size() + 1, text.size()));
        if (addLine(piece))
            found = true;
        else if (found || !text.empty())
            others.push_back(piece);
    } while (!text.empty());
    // No other form will see this line.
    for (const std::string_view piece : found ? others : std::vector<std::string_view>())
        addHexInText(piece, line, m_options, m_output);
    return found;
}

void ModemLog::addPdu(Bytes octets, std::size_t line) {
    m_line = line;
    const std::optional<AtHeader> header = awaitsPdu() ? m_header : std::nullopt;
    m_header.reset();
    if (octets.size() > kMaxLineOctets && !(header && header->metadata.broadcast))
        return m_output.report(problem::kLineTooLong(octets.size()), line);
    const bool echo = octets == m_sentPdu;
    m_sentPdu = header && header->command ? octets : Bytes();
    if (echo)
        return;
    const CaptureMetadata metadata = header ? metadataFrom(*header, octets) : CaptureMetadata{};
    const bool isPlain = !metadata.broadcast && !m_options.fixesLayout() && isWholeTpdu(octets);
    OctetReading reading = isPlain ? readingOf({}) : recogniseOctets(octets, m_options, metadata);
    if (isPlain)
        reading.pdus.push_back({.octets = std::move(octets), .metadata = metadata});
    output(std::move(reading), line, PduOutput::Mention::ByModem);
}

void ModemLog::finish() {
    finishTextMessage();
    closeHeader();
    if (!std::exchange(m_openUssd, {}).empty())
        m_output.report(kUssdNotClosed(), m_ussdLine);
}

bool ModemLog::addLine(std::string_view text) {
    if (m_text && addToTextMessage(text))
        return true;
    if (!m_openUssd.empty() || text.contains('+')) {
        m_settings.update(text);
        if (addUssd(text) || addSubmitReport(text) || addHeaders(text))
            return true;
    }
    return addOtherLine(text);
}

bool ModemLog::addToTextMessage(std::string_view text) {
    const TextCollector::Step step = m_text->add(text, m_line);
    if (step == TextCollector::Step::TakenAsLast || step == TextCollector::Step::Ended)
        finishTextMessage();
    return step == TextCollector::Step::Taken || step == TextCollector::Step::TakenAsLast;
}

bool ModemLog::addHeaders(std::string_view text) {
    const auto addTextAround = [this](std::string_view around) {
        if (!addAnnouncedPdu(around))
            addHexInText(around, m_line, m_options, m_output);
    };
    bool hadHeader = false;
    for (auto found = findAtHeader(text); found; found = findAtHeader(text)) {
        addTextAround(found->before);
        addHeader(*found);
        text = found->after;
        hadHeader = true;
    }
    if (hadHeader)
        addTextAround(text);
    return hadHeader;
}

void ModemLog::addHeader(const AtLine& found) {
    finishTextMessage();
    closeHeader();
    m_wasSeen = true;
    if (found.header.textMode)
        return startTextMessage(found);
    if (found.header.length == 0)
        return;
    m_header = found.header;
    m_headerLine = m_line;
    m_countAtHeader = m_output.count();
    // The modem may have refused a command, and a program that logs how it parses a result adds words to it.
    m_headerNeedsPdu = !found.header.command && std::ranges::none_of(found.after, isLatinLetter);
}

void ModemLog::startTextMessage(const AtLine& found) {
    if (isQuotedAfter(found.before) || !trimBlanks(found.after).empty())
        return;
    auto message = parseTextModeHeader(found, m_settings);
    if (!message) {
        if (trimBlanks(found.before).empty())
            m_output.report(kTextModeFields(found.header.name), m_line);
        return;
    }
    m_text.emplace(std::move(*message), found, m_line);
    if (!m_text->message().hasText())
        finishTextMessage();
}

void ModemLog::finishTextMessage() {
    const std::optional<TextCollector> text = std::exchange(m_text, std::nullopt);
    if (!text || !text->isConfirmed())
        return;
    Problems notes;
    auto pdus = textModePdus(text->message(), octet(text->line()), notes);
    if (!pdus)
        return m_output.report(std::move(pdus.error()), text->line());
    if (!std::exchange(m_hadTextMode, true))
        notes.insert(notes.begin(), kTextModeNote());
    output({Plausibility::Clean, std::move(*pdus), {}, std::move(notes)}, text->line());
}

/// The string of a menu has several lines.
bool ModemLog::addUssd(std::string_view text) {
    std::string whole = std::exchange(m_openUssd, {});
    if (!whole.empty() && (isModemLine(trimBlanks(text)) || whole.size() > kMaxUssdLineBytes)) {
        m_output.report(kUssdNotClosed(), m_ussdLine);
        whole.clear();
    }
    if (whole.empty())
        m_ussdLine = m_line;
    whole.append(whole.empty() ? "" : "\n").append(text);
    auto found = findAtParameters(whole, "+CUSD:");
    found = found ? found : findAtParameters(whole, "+CUSD=");
    if (!found || found->fields.empty())
        return false;
    const std::size_t opening = whole.find('"', found->before.size());
    const bool isNamed = isQuotedAfter(found->before);
    if (opening != std::string::npos && !isNamed && whole.find('"', opening + 1) == std::string::npos) {
        m_openUssd = std::move(whole);
        return true;
    }
    if (found->fields.size() < 2 || !found->fields[1].starts_with('"'))
        return false;
    const std::string_view string = found->fields[1].substr(1, found->fields[1].find('"', 1) - 1);
    if (string.empty() || (isNamed && !fromHex(string)))
        return false;
    m_wasSeen = true;
    std::uint8_t dcs = kDefaultCbsDcs;
    if (found->fields.size() > 2)
        readLeadingNumber(found->fields[2], dcs);
    Problems notes;
    // The user who names the coding scheme speaks of the octets as they stand.
    const auto octets = m_options.decodeOptions.dcs ? fromHex(string) : std::nullopt;
    auto pdu = octets && octets->size() <= kMaxLineOctets
                   ? RawPdu{.octets = *octets, .metadata = {.ussdDcs = dcs}}
                   : ussdPduOf(string, dcs, m_settings.characterSet, notes);
    if (pdu)
        output({Plausibility::Clean, {std::move(*pdu)}, {}, std::move(notes)}, m_ussdLine);
    else
        m_output.report(std::move(pdu.error()), m_ussdLine);
    return true;
}

/// "+CMGS: <mr>,<ackpdu>"
bool ModemLog::addSubmitReport(std::string_view text) {
    for (const std::string_view marker : {"+CMGS:", "+CMSS:", "+CMGC:"}) {
        const auto found = findAtParameters(text, marker);
        if (std::uint8_t reference = 0; found && !found->fields.empty() && marker == "+CMGS:" &&
                                        readLeadingNumber(found->fields[0], reference).error == std::errc())
            m_output.assignReference(reference);
        const auto octets =
            found && found->fields.size() == 2 ? fromHex(withoutQuotes(found->fields[1])) : std::nullopt;
        if (octets && octets->size() > 1 && octets->size() <= kMaxLineOctets && (octets->front() & 3) == 1) {
            m_wasSeen = true;
            output(readingOf(
                       {{.octets = *octets, .metadata = {.smsc = false, .direction = Direction::ToHandset}}}),
                   m_line);
            return true;
        }
    }
    return false;
}

/// Takes the PDU that a header announces, or the echo of the one just sent, from a line with other text.
bool ModemLog::addAnnouncedPdu(std::string_view text) {
    auto octets = awaitsPdu() || !m_sentPdu.empty() ? fromHex(longestHexRun(text)) : std::nullopt;
    if (!octets || (awaitsPdu() ? !hasSmscPrefix(*octets, m_header->length) : *octets != m_sentPdu))
        return false;
    addPdu(std::move(*octets), m_line);
    return true;
}

bool ModemLog::addOtherLine(std::string_view text) {
    const std::string_view bare = trimBlanks(text);
    m_inOtherResponse = m_inOtherResponse || isOtherCommand(bare);
    if (isModemLine(bare)) {
        m_wasSeen = true;
        if (isFinalResult(bare))
            closeHeader();
        return false;
    }
    if (addAnnouncedPdu(text))
        return true;
    if (!awaitsPdu())
        return false;
    // Its length is wrong, so it must be all that the line holds, or be convincing.
    const HexScan scan = scanHex(text);
    const std::string_view run = longestHexRun(text);
    const Bytes inRun = fromHex(run).value_or(Bytes());
    const bool isWholeLine = scan.invalidCount == 0 && scan.digits.size() % 2 == 0 && run.size() >= 2 &&
                             (scan.digits.size() > kMaxSerialNumberDigits || run.size() >= kMinPduDigits ||
                              hasSmscPrefix(fromHex(scan.digits).value(), m_header->length));
    const bool endsLine = bare.ends_with(run) && run.size() < bare.size() &&
                          !isLetterOrDigit(bare[bare.size() - run.size() - 1]);
    if (endsLine && run.size() > kMaxSerialNumberDigits && recogniseOctets(inRun, m_options).isConvincing())
        addPdu(inRun, m_line);
    else if (isWholeLine)
        addPdu(fromHex(scan.digits).value(), m_line);
    return !m_header;
}

void ModemLog::closeHeader() {
    if (awaitsPdu() && m_headerNeedsPdu)
        m_output.report(kNoPduFollows(m_header->name), m_headerLine);
    m_header.reset();
    m_inOtherResponse = false;
    m_sentPdu.clear();
}

CaptureMetadata ModemLog::metadataFrom(const AtHeader& header, ByteSpan octets) {
    CaptureMetadata metadata = header.metadata;
    metadata.smsc = metadata.broadcast ? false : hasSmscPrefix(octets, header.length);
    if (!metadata.smsc.has_value())
        m_output.report(kAnnouncedLength(header.length, header.name, octets.size()), m_line);
    if (header.stored)
        metadata.direction = directionOfStored(octets, metadata.smsc.value_or(true), metadata.direction);
    return metadata;
}

void ModemLog::output(OctetReading reading, std::size_t line, PduOutput::Mention mention) {
    m_output.setForm(m_form);
    m_output.add(std::move(reading), line, mention);
}

std::size_t readModemLines(TextLog& log) {
    // Beside a trace, a program's other lines only repeat what the modem said.
    if (log.trace.wasSeen())
        return 0;
    ModemLog& modem = log.modem;
    if (modem.awaitsPdu() && !findAtHeader(log.text())) {
        if (auto joined = joinWrappedHex(log)) {
            modem.addPdu(std::move(joined->octets), log.number());
            return joined->lines;
        }
    }
    // A backslash in the text of a message is itself.
    const std::string_view text = log.text();
    const bool isPlainText =
        modem.awaitsText() && !text.ends_with("^Z") && !text.ends_with("^M") && !text.contains("\\r\\n");
    return modem.add(isPlainText ? std::string(text) : withRealLineEnds(text), log.number()) ? 1 : 0;
}

}  // namespace ems
