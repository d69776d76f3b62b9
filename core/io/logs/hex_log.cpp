#include "core/io/logs/hex_log.h"

#include "core/base/text/unicode.h"
#include "core/io/logs/at_lines.h"
#include "core/io/logs/hex_text.h"
#include "core/io/logs/line_reader.h"

#include <utility>

namespace ems {

namespace {

/// No PDU is nearly this long. A longer line is rejected before a field tree is built for it.
constexpr std::size_t kMaxLineOctets = 1024;
/// Less than this much hex, such as "2026" or "Cafe", may be a title or a modem's answer.
constexpr std::size_t kMinPduDigits = 10;
/// The longest of the numbers that a modem answers with, the ICCID.
constexpr std::size_t kMaxSerialNumberDigits = 22;

constexpr ProblemKind kNotHex{"not-hex", Severity::Error, "",
                              say("Problem", "“%1” is not a hex digit; the line is not read.")};
constexpr ProblemKind kOddDigits{
    "odd-digits", Severity::Error, "",
    say("Problem", "The line has an odd number of hex digits (%1); the last is not read.")};
constexpr ProblemKind kLineTooLong{"line-too-long", Severity::Error, "9.2.2",
                                   say("Problem", "The line holds %1 octets; a PDU has at most 176.")};
constexpr ProblemKind kTitleLine{"title-line", Severity::Note, "",
                                 say("Problem", "This line is no PDU; it is taken as a title.")};
constexpr ProblemKind kTitleLines{
    "title-line", Severity::Note, "",
    say("Problem", "The %1 lines from here on are no PDUs; they are taken as a title.")};
constexpr ProblemKind kTextMode{
    "text-mode", Severity::Error, "",
    say("Problem", "This %1 is in text mode, which shows no PDU; record the log after AT+CMGF=0.")};
constexpr ProblemKind kUssdAsText{
    "ussd-text", Severity::Note, "",
    say("Problem", "This +CUSD shows its string as text, not as octets in hex; it is passed over.")};
constexpr ProblemKind kNoPduFollows{"pdu-absent", Severity::Error, "",
                                    say("Problem", "%1 announces a PDU, but none follows.")};
constexpr ProblemKind kAnnouncedLength{
    "announced-length", Severity::Warning, "",
    sayN("Problem", "%1 announces %n octet(s), which does not fit the %2 on this line; the hex is trusted.")};

constexpr ProblemKind kStrayHex{
    "stray-hex", Severity::Warning, "",
    say("Problem", "This line may be a damaged PDU, but no header announces one; it is not read.")};

/// Whether a line is almost all hex, with more digits (in total or in a row) than a time or a result code.
bool resemblesPdu(std::string_view text, const HexScan& scan) {
    const std::size_t run = longestHexRun(text).size();
    return scan.invalidCount == 0 ? run >= 6 || scan.digits.size() >= 8
                                  : run >= 6 && scan.invalidCount * 5 <= scan.digits.size();
}

/// Matches lines such as "2026" or "2026-03-14 12:00", which are not valid PDUs when read as hex.
bool isDateLine(std::string_view text, const HexScan& scan) {
    constexpr std::size_t kMaxDigits = 20;
    const std::string_view year = longestHexRun(text);
    return year.size() == 4 && (year.starts_with("19") || year.starts_with("20")) &&
           scan.digits.size() <= (scan.invalidCount > 0 ? kMaxDigits : year.size());
}

std::size_t commentStart(std::string_view line) {
    return std::min(line.find('#'), line.find("//"));
}

/// False if `length` counts all the octets, true if it counts all but an SMSC prefix, and nothing otherwise.
std::optional<bool> hasSmscPrefix(ByteSpan octets, std::size_t length) {
    if (octets.size() == length)
        return false;
    return !octets.empty() && octets.size() == length + 1 + octets.front() ? std::optional(true)
                                                                           : std::nullopt;
}

class HexLogReader {
public:
    explicit HexLogReader(const LogSink& sink) : m_sink(sink) {}

    void add(const LogLine& line) {
        m_number = line.number;
        if (line.text.empty())
            return;
        const bool canUseFastPath = line.text.size() > kMaxSerialNumberDigits && !m_inTextMessage;
        if (auto octets = canUseFastPath ? fromHex(line.text) : std::nullopt) {
            addPdu(std::move(*octets));
            return;
        }
        const std::string cleaned = normalizeLine(line.text);
        if (addUssd(cleaned))
            return;
        std::string_view rest = cleaned;
        bool hadHeader = false;
        for (auto found = findAtHeader(rest); found && commentStart(found->before) == std::string_view::npos;
             found = findAtHeader(rest)) {
            addTextAroundHeader(found->before);
            addHeader(found->header);
            rest = found->after;
            hadHeader = true;
        }
        if (hadHeader)
            addTextAroundHeader(rest.substr(0, commentStart(rest)));
        else
            addText(rest.substr(0, commentStart(rest)));
    }

    /// Reports a header whose PDU never came. That is no error after a command, which the modem may have
    /// refused.
    void closeHeader() {
        if (const auto header = std::exchange(m_header, std::nullopt); header && !header->command)
            m_sink.problem(kNoPduFollows(header->name).at({.line = m_headerLine}));
        m_inTextMessage = false;
        m_inCommandResponse = false;
        m_sentPdu.clear();
    }

private:
    void addHeader(const AtHeader& header) {
        closeHeader();
        m_inModemLog = true;
        m_inTextMessage = header.textMode;
        m_headerLine = m_number;
        if (header.textMode)
            report(kTextMode(header.name));
        else if (header.length > 0)
            m_header = header;
    }

    /// The string may well hold "#", so only what stands before the quotes can start a comment.
    bool addUssd(std::string_view line) {
        const auto found = m_inTextMessage ? std::nullopt : findUssdLine(line);
        if (!found || commentStart(line) < line.find('"'))
            return false;
        m_inModemLog = true;
        auto octets = fromHex(found->string);
        if (!octets) {
            report(kUssdAsText());
        } else if (octets->size() > kMaxLineOctets) {
            report(kLineTooLong(octets->size()));
        } else {
            flushTitleNote();
            m_hadPdu = true;
            m_sink.pdu({std::move(*octets), m_number, {.ussdDcs = found->dcs}});
        }
        return true;
    }

    void addTextAroundHeader(std::string_view text) {
        if (m_inTextMessage || addAnnouncedPdu(text))
            return;
        if (const std::string_view run = longestHexRun(text); run.size() > kMaxSerialNumberDigits)
            addDigits(run);
    }

    void addText(std::string_view text) {
        if (isOtherCommand(trimBlanks(text)))
            m_inCommandResponse = true;
        if (const std::string_view bare = trimBlanks(text); isModemLine(bare)) {
            m_inModemLog = true;
            if (isFinalResult(bare))
                closeHeader();
            return;
        }
        if (m_inTextMessage || addAnnouncedPdu(text))
            return;
        const HexScan scan = scanHex(text);
        if (m_inModemLog && isModemNoise(text, scan)) {
            if (!m_inCommandResponse && !m_header && resemblesPdu(text, scan))
                report(kStrayHex());
            return;
        }
        addHexOrTitle(text, scan);
    }

    void addHexOrTitle(std::string_view text, const HexScan& scan) {
        const bool enough = scan.digits.size() >= kMinPduDigits;
        const bool lettersOnly =
            !m_hadPdu && !enough && scan.digits.find_first_of("0123456789") == std::string::npos;
        const bool mostlyHex = longestHexRun(text).size() >= 2 * kMinPduDigits ||
                               (enough && scan.invalidCount * 5 < scan.digits.size());
        if (scan.invalidCount == 0 && scan.digits.empty())
            return;
        const bool isDate = !m_hadPdu && isDateLine(text, scan);
        if (scan.invalidCount == 0 && !lettersOnly && !isDate)
            addDigits(scan.digits);
        else if (m_hadPdu || (mostlyHex && !isDate))
            reportInvalidCharacter(text, scan.firstInvalidOffset);
        else if (m_titleLineCount++ == 0)
            m_titleLine = m_number;
    }

    /// Extracts the PDU that a header announces, or the echo of the one just sent, from a line with other
    /// text.
    bool addAnnouncedPdu(std::string_view text) {
        auto octets = m_header || !m_sentPdu.empty() ? fromHex(longestHexRun(text)) : std::nullopt;
        if (!octets || (m_header ? !hasSmscPrefix(*octets, m_header->length) : *octets != m_sentPdu))
            return false;
        addPdu(std::move(*octets));
        return true;
    }

    /// Times, serial numbers, unsolicited results and the like.
    bool isModemNoise(std::string_view text, const HexScan& scan) const {
        if (scan.invalidCount > 0)
            return longestHexRun(text).size() <= kMaxSerialNumberDigits &&
                   (scan.digits.size() <= kMaxSerialNumberDigits ||
                    scan.invalidCount * 5 >= scan.digits.size());
        if (scan.digits.size() < kMinPduDigits)
            return true;
        const auto octets = fromHex(scan.digits);
        return !m_header && scan.digits.size() <= kMaxSerialNumberDigits &&
               (!octets || !isValidTpdu(readPdu(*octets)));
    }

    static bool isValidTpdu(const DecodedPdu& read) { return isTpdu(read.type) && read.problems.empty(); }

    void addDigits(std::string_view digits) {
        if (digits.size() % 2 != 0)
            report(kOddDigits(digits.size()));
        if (digits.size() > 1)
            addPdu(fromHex(digits.substr(0, digits.size() / 2 * 2)).value());
    }

    void addPdu(Bytes octets) {
        const std::optional<AtHeader> header = std::exchange(m_header, std::nullopt);
        if (octets.size() > kMaxLineOctets) {
            report(kLineTooLong(octets.size()));
            return;
        }
        const bool echo = octets == m_sentPdu;
        m_sentPdu = header && header->command ? octets : Bytes();
        if (echo)
            return;
        flushTitleNote();
        m_hadPdu = true;
        const CaptureMetadata metadata = header ? metadataFrom(*header, octets) : CaptureMetadata{};
        m_sink.pdu({std::move(octets), m_number, metadata});
    }

    CaptureMetadata metadataFrom(const AtHeader& header, ByteSpan octets) {
        CaptureMetadata metadata = header.metadata;
        metadata.smsc = metadata.broadcast ? false : hasSmscPrefix(octets, header.length);
        if (!metadata.smsc.has_value())
            report(kAnnouncedLength(header.length, header.name, octets.size()));
        return metadata;
    }

    void reportInvalidCharacter(std::string_view text, std::size_t offset) {
        m_header.reset();
        const std::u16string rest = fromUtf8(text.substr(offset, 4));
        flushTitleNote();
        m_sink.problem(
            kNotHex(toUtf8(rest.substr(0, unitsAt(rest, 0)))).at({.line = m_number, .column = offset + 1}));
    }

    void report(Problem problem) {
        flushTitleNote();
        m_sink.problem(std::move(problem).at({.line = m_number}));
    }

    /// The note is deferred until now, since a file without any PDU has no title.
    void flushTitleNote() {
        if (const std::size_t count = std::exchange(m_titleLineCount, 0); count > 0)
            m_sink.problem((count == 1 ? kTitleLine() : kTitleLines(count)).at({.line = m_titleLine}));
    }

    const LogSink& m_sink;
    std::size_t m_number = 0;
    std::size_t m_titleLineCount = 0;
    std::size_t m_titleLine = 0;
    bool m_hadPdu = false;
    bool m_inModemLog = false;
    bool m_inTextMessage = false;
    bool m_inCommandResponse = false;  ///< The response may hold a serial number, but no PDU.
    std::optional<AtHeader> m_header;  ///< The header whose PDU is still expected.
    std::size_t m_headerLine = 0;
    Bytes m_sentPdu;  ///< The PDU of the command that is running, which the modem may echo.
};

}  // namespace

void readHexLog(BlockSource& source, const LogSink& sink) {
    LineReader lines(source, sink);
    HexLogReader reader(sink);
    while (const auto line = lines.next())
        reader.add(*line);
    if (!source.failure())
        reader.closeHeader();
}

}  // namespace ems
