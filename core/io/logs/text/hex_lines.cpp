#include "core/io/logs/text/hex_lines.h"

#include "core/io/logs/hex_text.h"
#include "core/io/logs/log_forms.h"
#include "core/io/logs/octets/tpdu_outline.h"
#include "core/io/logs/text/characters.h"
#include "core/io/logs/text/line_forms.h"
#include "core/io/logs/text/text_log.h"
#include "core/sms/tpdu/broadcast.h"
#include "core/sms/wrappers/wrappers.h"

namespace ems {

namespace {

constexpr std::size_t kSurveyedLines = 256;
constexpr std::size_t kMaxTitleLines = 10;

constexpr ProblemKind kStrayHex{
    "stray-hex", Severity::Warning, "",
    say("Problem", "This line may be a damaged PDU, but no header announces one; it is not read.")};
constexpr ProblemKind kUnknownHex{
    "unknown-form", Severity::Note, "",
    say("Problem", "This line is hex, but its octets are not a plausible PDU in any known form.")};

/// Whether a line is almost all hex, with more digits (in total or in a row) than a time or a result code.
bool resemblesPdu(std::string_view text, const HexScan& scan) {
    const std::size_t run = longestHexRun(text).size();
    return scan.invalidCount == 0 ? run >= 6 || scan.digits.size() >= 8
                                  : run >= 6 && scan.invalidCount * 5 <= scan.digits.size();
}

/// Matches lines such as "2026", "2026-03-14 12:00" or "Cafe".
bool isTitleInHexDigits(std::string_view text, const HexScan& scan) {
    constexpr std::size_t kMaxDateDigits = 20;
    if (scan.digits.size() < kMinPduDigits && std::ranges::none_of(scan.digits, isDecimalDigit))
        return true;
    const std::string_view year = longestHexRun(text);
    return year.size() == 4 && (year.starts_with("19") || year.starts_with("20")) &&
           scan.digits.size() <= (scan.invalidCount > 0 ? kMaxDateDigits : year.size());
}

Bytes wholeOctetsOf(std::string_view digits) {
    return fromHex(digits.substr(0, digits.size() / 2 * 2)).value();
}

/// What kinds of lines a text starts with.
struct LineCounts {
    std::size_t hex = 0;
    std::size_t plausible = 0;   ///< Of `hex`.
    std::size_t convincing = 0;  ///< Of `plausible`.
    std::size_t pages = 0;       ///< Of `plausible`.
    std::size_t titles = 0;      ///< Other text above the first hex.
    std::size_t others = 0;      ///< Other text below it.
    bool hasModemLine = false;

    void add(std::string_view line, const LogOptions& options) {
        const HexScan scan = scanHex(line);
        if (isModemLine(line))
            hasModemLine = true;
        else if (scan.invalidCount == 0 && scan.digits.size() >= 2 &&
                 (hex > 0 || !isTitleInHexDigits(line, scan)))
            addHex(wholeOctetsOf(scan.digits), options);
        else if (scan.invalidCount * 2 > scan.digits.size())
            ++(hex == 0 ? titles : others);
    }

    void addHex(ByteSpan octets, const LogOptions& options) {
        const OctetReading reading = isWholeTpdu(octets) ? readingOf({}) : recogniseOctets(octets, options);
        if (octets.size() > kMaxLineOctets && !reading.isConvincing())
            return;
        ++hex;
        plausible += reading.plausibility != Plausibility::None ? 1 : 0;
        convincing += reading.isConvincing() ? 1 : 0;
        pages += reading.isClean() && !reading.layout && !reading.pdus.empty() &&
                         octets.size() == kPageHeaderOctets + kPageContentOctets
                     ? 1
                     : 0;
    }

    bool showPdus() const {
        if (convincing > 0)
            return plausible * 8 >= hex;
        const bool hasOtherText = !hasModemLine && (others > 0 || titles > (hex > 0 ? kMaxTitleLines : 0));
        return !hasOtherText && plausible * 2 >= hex;
    }
};

LineCounts countLines(std::string_view head, const LogOptions& options) {
    const std::string decoded = decodeLogHead(head);
    LineCounts counts;
    std::string_view rest = decoded;
    for (std::size_t count = 0; count < kSurveyedLines && !rest.empty();) {
        const std::string line =
            normalizeLine(takeNextRun(rest, [](char each) { return each != '\r' && each != '\n'; }));
        const std::string_view text = trimBlanks(std::string_view(line).substr(0, commentStart(line)));
        if (text.empty() || (rest.empty() && head.size() == BlockSource::kBlockBytes))
            continue;
        counts.add(text, options);
        ++count;
    }
    return counts;
}

}  // namespace

HexLines::HexLines(std::string_view head, const LogOptions& options) {
    const LineCounts counts = countLines(head, options);
    m_trusted = options.form || options.fixesLayout() || counts.showPdus();
    m_isList = options.form || (m_trusted && counts.others <= counts.hex &&
                                counts.titles <= std::max(counts.hex, kMaxTitleLines));
    m_hasPages = counts.pages * 2 > counts.hex;
}

bool HexLines::isOtherBarePdu(ByteSpan octets) const {
    constexpr std::size_t kMaxShortOctets = 7;
    if (octets.size() > kMaxShortOctets)
        return m_hasPages && octets.size() == kPageHeaderOctets + kPageContentOctets;
    return m_isList && octets.size() >= 3 && likelyWrapper(octets) == Wrapper::None;
}

void HexLines::readLeftOver(TextLog& log) {
    const HexScan scan = scanHex(log.text());
    if (isModemLine(trimBlanks(log.text())) || log.trace.wasSeen() ||
        (scan.invalidCount == 0 && scan.digits.empty()))
        return;
    log.output.setForm(*findLogForm("hex"));
    if (log.modem.wasSeen())
        readInModemLog(log, scan);
    else if (m_isList)
        readInList(log, scan);
    else if (scan.invalidCount == 0 && (scan.digits.size() > kMaxSerialNumberDigits || !m_hadConvincing))
        readDigits(log, scan.digits);
}

/// Most of what is left are times, serial numbers, unsolicited results and the like.
void HexLines::readInModemLog(TextLog& log, const HexScan& scan) {
    const bool isLong = scan.digits.size() > kMaxSerialNumberDigits;
    if (scan.invalidCount > 0 && isLong && scan.invalidCount * 5 < scan.digits.size()) {
        if (log.modem.awaitsPdu() || (m_isList && !log.modem.isInOtherResponse()))
            log.output.report(notHexProblem(log.text(), scan.firstInvalidOffset), log.number());
        return;
    }
    const auto isValidTpdu = [&scan] {
        const DecodedPdu read = readPdu(wholeOctetsOf(scan.digits));
        return scan.digits.size() % 2 == 0 && isTpdu(read.type) && read.problems.empty();
    };
    if (scan.invalidCount == 0 && scan.digits.size() >= kMinPduDigits && (isLong || isValidTpdu()))
        readDigits(log, scan.digits);
    else if (!log.modem.isInOtherResponse() && !log.modem.awaitsPdu() && resemblesPdu(log.text(), scan))
        log.output.report(kStrayHex(), log.number());
}

void HexLines::readInList(TextLog& log, const HexScan& scan) {
    const bool mostlyHex =
        longestHexRun(log.text()).size() >= 2 * kMinPduDigits ||
        (scan.digits.size() >= kMinPduDigits && scan.invalidCount * 5 < scan.digits.size());
    const bool isAtStart = !log.output.hadPdu();
    if (isAtStart && (isTitleInHexDigits(log.text(), scan) || (scan.invalidCount > 0 && !mostlyHex)))
        log.output.addTitleLine(log.number());
    else if (scan.invalidCount == 0)
        readDigits(log, scan.digits);
    else
        log.output.report(notHexProblem(log.text(), scan.firstInvalidOffset), log.number());
}

void HexLines::readDigits(TextLog& log, std::string_view digits) {
    if (!m_trusted) {
        if (m_hadConvincing && !log.modem.isInOtherResponse())
            log.output.report(kStrayHex(), log.number());
        if (m_firstUnknownLine == 0 && digits.size() >= 4)
            m_firstUnknownLine = log.number();
        return;
    }
    if (digits.size() % 2 != 0)
        log.output.report(problem::kOddDigits(digits.size()), log.number());
    if (digits.size() / 2 > kMaxLineOctets)
        log.output.report(problem::kLineTooLong(digits.size() / 2), log.number());
    else if (digits.size() > 1)
        log.output.add(recogniseOctets(wholeOctetsOf(digits), log.options), log.number());
}

void HexLines::finish(PduOutput& output) const {
    if (output.count() == 0 && m_firstUnknownLine > 0)
        output.report(kUnknownHex(), m_firstUnknownLine);
}

std::size_t readHexLine(TextLog& log) {
    const HexScan scan = scanHex(log.text());
    if (scan.invalidCount > 0 || scan.digits.size() < kMinPduDigits)
        return 0;
    auto reading = log.recognise(wholeOctetsOf(scan.digits));
    // Short hex among a modem's lines is its answer to a command, unless it is flawless.
    if (!reading ||
        (log.modem.wasSeen() && scan.digits.size() <= kMaxSerialNumberDigits && !reading->isClean()))
        return 0;
    // Commas may part the PDU from other fields that happen to be digits.
    const std::string_view run = longestHexRun(log.text());
    if (!reading->isClean() && run.size() > kMaxSerialNumberDigits && run.size() < scan.digits.size() &&
        isWholeTpdu(wholeOctetsOf(run)))
        return 0;
    if (scan.digits.size() % 2 != 0)
        log.output.report(problem::kOddDigits(scan.digits.size()), log.number());
    log.hexLines.noteConvincing();
    log.output.add(std::move(*reading), log.number());
    return 1;
}

}  // namespace ems
