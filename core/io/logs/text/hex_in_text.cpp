#include "core/io/logs/text/hex_in_text.h"

#include "core/io/logs/hex_text.h"
#include "core/io/logs/text/line_forms.h"
#include "core/io/logs/text/notations.h"
#include "core/io/logs/text/text_log.h"

namespace ems {

namespace {

/// The shortest PDU with an address.
constexpr std::size_t kMinSearchedOctets = 7;

/// Searches one line.
class HexSearch {
public:
    HexSearch(std::string_view text, std::size_t line, const LogOptions& options, PduOutput& output)
        : m_text(text), m_line(line), m_options(options), m_output(output) {}

    bool run() && {
        for (std::string_view rest = m_text; !rest.empty();) {
            const std::string_view digits = takeNextRun(rest, isHexDigit);
            if (digits.size() == 2 || digits.size() == 4)
                readGroups(digits, rest);
            else if (digits.size() >= 4)
                readRun(digits);
        }
        return m_found;
    }

private:
    /// Whether the word before the digits is "pdu", or ends so.
    bool isLabelledAsPdu(std::size_t start) const {
        const std::size_t end = m_text.substr(0, start).find_last_not_of(" \t:=\"'`([");
        return end != std::string_view::npos && end >= 2 &&
               startsWithIgnoringCase(m_text.substr(end - 2), "pdu");
    }

    bool startsWord(std::size_t start) const {
        return start == 0 || !isLetterOrDigit(m_text[start - 1]) || (m_text[start - 1] | 0x20) == 'x';
    }

    /// Whether the digits stop at a slip of the pen, and not at the end of the PDU.
    bool endsAtSlip(std::size_t end) const {
        if (end >= m_text.size() || std::string_view(" \t\n\x1A,;|\"'`").contains(m_text[end]))
            return false;
        return isLetterOrDigit(m_text[end]) || longestHexRun(m_text.substr(end + 1, 4)).size() == 4;
    }

    void readRun(std::string_view digits) {
        const std::size_t start = digits.data() - m_text.data();
        const bool isLabelled = isLabelledAsPdu(start);
        if (digits.size() < 2 * kMinSearchedOctets && !isLabelled)
            return;
        const Bytes octets = fromHex(digits.substr(0, digits.size() / 2 * 2)).value();
        const bool isChosen =
            m_options.form && digits.size() > kMaxSerialNumberDigits && octets.size() <= kMaxLineOctets;
        if (!isChosen && !isLabelled && !mayBeConvincing(octets))
            return;
        OctetReading reading = recogniseOctets(octets, m_options);
        const bool isEven = digits.size() % 2 == 0;
        if (reading.isClean() && isEven)
            return add(std::move(reading));
        if (!startsWord(start) ||
            !(isChosen || reading.isConvincing() || (isLabelled && isEven && isValidReport(reading))))
            return;
        m_found = true;
        if (const std::size_t end = start + digits.size(); endsAtSlip(end))
            return m_output.report(notHexProblem(m_text, end), m_line);
        if (!isEven)
            reading.problems.push_back(problem::kOddDigits(digits.size()));
        add(std::move(reading));
    }

    /// A report has no address, so only a label shows that it is one.
    static bool isValidReport(const OctetReading& reading) {
        if (reading.plausibility == Plausibility::None || reading.pdus.size() != 1)
            return false;
        const DecodedPdu decoded = readRawPdu(reading.pdus.front());
        return isTpdu(decoded.type) && decoded.problems.empty();
    }

    /// Octets with separators, such as "07 91", "07:91", "%07%91" or "0x07, 0x91". A time or a length before
    /// them may have joined them.
    void readGroups(std::string_view first, std::string_view& rest) {
        std::string digits(first);
        for (std::string_view next = rest; digits.size() < 2 * kMaxPieceOctets; rest = next) {
            const auto isSeparator = [](char each) { return std::string_view(" \t:,-.%").contains(each); };
            const std::size_t gap = takeLeading(next, isSeparator).size();
            takeStart(next, "0x");
            const std::string_view group = takeLeading(next, isHexDigit);
            if (gap > 2 || (group.size() != 2 && group.size() != 4) ||
                (!next.empty() && isLatinLetter(next[0])))
                break;
            digits += group;
        }
        if (digits.size() < 2 * kMinSearchedOctets)
            return;
        const Bytes octets = fromHex(digits).value();
        OctetReading whole = mayBeConvincing(octets) ? recogniseOctets(octets, m_options) : OctetReading{};
        if (auto atEnd = whole.isClean() ? std::nullopt : recogniseEnd(octets, m_options))
            add(std::move(*atEnd));
        else if (whole.isConvincing())
            add(std::move(whole));
    }

    void add(OctetReading reading) {
        m_found = true;
        m_output.add(std::move(reading), m_line, PduOutput::Mention::ByLogger);
    }

    std::string_view m_text;
    std::size_t m_line;
    const LogOptions& m_options;
    PduOutput& m_output;
    bool m_found = false;
};

}  // namespace

bool addHexInText(std::string_view text, std::size_t line, const LogOptions& options, PduOutput& output) {
    return HexSearch(text, line, options, output).run();
}

std::size_t readHexInLine(TextLog& log) {
    return addHexInText(withRealLineEnds(log.text()), log.number(), log.options, log.output) ? 1 : 0;
}

}  // namespace ems
