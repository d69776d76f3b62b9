// Dumps with offsets. The rows do not say how their numbers are written, so each notation is tried, and the
// offsets show which is right: only then does each row start where the last one ended.
#include "core/base/text/strings.h"
#include "core/io/logs/text/characters.h"
#include "core/io/logs/text/line_forms.h"
#include "core/io/logs/text/text_log.h"

#include <array>

namespace ems {

namespace {

constexpr std::size_t kMinOffsetDigits = 4;
/// Of a row in a dump that does not start at 0. A table of other numbers hardly counts up by so much.
constexpr std::size_t kMinRowOctets = 8;

constexpr ProblemKind kDumpWithoutPdu{
    "unknown-form", Severity::Warning, "",
    sayN("Problem", "This dump of %n octet(s) holds no PDU in a known form.")};

struct CellNotation {
    std::size_t digits;  ///< 0: any number, aligned to the right.
    int base;
    std::size_t octets;
    bool lowOctetFirst = false;
};

constexpr auto kCellNotations = std::to_array<CellNotation>({
    {2, 16, 1},        // Wireshark, hexdump -C, od -tx1
    {4, 16, 2},        // xxd, tcpdump
    {4, 16, 2, true},  // hexdump, od -x
    {8, 16, 4},        // xxd -g4
    {8, 16, 4, true},  // xxd -e, od -tx4
    {6, 8, 2, true},   // od
    {3, 8, 1},         // od -b, hexdump -b
    {5, 10, 2, true},  // hexdump -d
    {0, 10, 1},        // od -tu1
});

struct DumpRow {
    std::string_view offset;
    std::string_view cells;
};

std::optional<DumpRow> splitRow(std::string_view text) {
    takeLeading(text, isBlankCharacter);
    takeStart(text, "0x");
    DumpRow row{takeLeading(text, isHexDigit)};
    const bool hasColon = takeStart(text, ":");
    if (row.offset.size() < (hasColon ? 1 : kMinOffsetDigits) ||
        (!text.empty() && !isBlankCharacter(text[0])))
        return std::nullopt;
    takeLeading(text, isBlankCharacter);
    // OpenSSL and some loggers draw a line between the offset and the cells.
    if (takeStart(text, "- ") || takeStart(text, "| "))
        takeLeading(text, isBlankCharacter);
    row.cells = text;
    return row;
}

std::optional<std::size_t> numberIn(std::string_view digits, int base) {
    std::size_t value = 0;
    const auto [error, rest] = readLeadingNumber(digits, value, base);
    return error == std::errc() && rest.empty() ? std::optional(value) : std::nullopt;
}

/// The last cell of xxd may be short.
bool appendCell(std::string_view cell, const CellNotation& notation, bool mayBeShort, Bytes& octets) {
    const bool isShort =
        mayBeShort && notation.base == 16 && cell.size() < notation.digits && cell.size() % 2 == 0;
    const std::size_t count = isShort ? cell.size() / 2 : notation.octets;
    const auto value = numberIn(cell, notation.base);
    if (!value || *value >> (8 * count) != 0 ||
        (notation.digits != 0 && cell.size() != notation.digits && !isShort))
        return false;
    for (std::size_t index = 0; index < count; ++index)
        octets.push_back(octet(*value >> (8 * (notation.lowOctetFirst ? index : count - 1 - index))));
    return true;
}

/// The column of characters may look like cells, so the cells end at the row's size or at a wider gap. A gap
/// that is one wider only parts groups of cells.
Bytes readCells(std::string_view text, const CellNotation& notation, std::size_t rowSize) {
    Bytes octets;
    std::size_t usualGap = 0;
    for (std::size_t gap = 0; !text.empty() && octets.size() < rowSize;) {
        const std::string_view cell = takeLeading(text, [](char each) { return !isBlankCharacter(each); });
        const bool alignedRight = notation.digits == 0 ||
                                  (notation.lowOctetFirst && gap + cell.size() == usualGap + notation.digits);
        const bool nearby =
            alignedRight || gap <= usualGap || (gap == usualGap + 1 && octets.size() % 4 == 0);
        if (!nearby || !appendCell(cell, notation, gap > 0 && (gap == usualGap || alignedRight), octets))
            break;
        gap = takeLeading(text, isBlankCharacter).size();
        usualGap = usualGap == 0 ? gap : usualGap;
    }
    return octets;
}

struct DumpContents {
    Bytes octets;
    std::size_t lines = 0;
};

/// Reads the rows of a dump in one notation, for as long as their offsets agree with it.
class DumpWalk {
public:
    DumpWalk(LineWindow& lines, std::string_view prefix, const CellNotation& notation, int offsetBase)
        : m_lines(lines), m_prefix(prefix), m_notation(notation), m_offsetBase(offsetBase) {}

    DumpContents run(const DumpRow& first) && {
        const auto start = numberIn(first.offset, m_offsetBase);
        m_dump = {readCells(first.cells, m_notation, kMaxPieceOctets), 1};
        m_rowSize = m_dump.octets.size();
        if (!start || m_rowSize < (*start == 0 ? 1 : kMinRowOctets))
            return {};
        m_start = *start;
        while (m_dump.octets.size() < kMaxPieceOctets && addRow()) {
        }
        return m_start == 0 || m_dump.lines > 1 ? std::move(m_dump) : DumpContents{};
    }

private:
    std::string_view textAhead(std::size_t distance) {
        const HeldLine* line = m_lines.ahead(distance);
        return line ? afterPrefixLike(m_prefix, line->text).value_or("") : "";
    }

    /// "*" stands for copies of the row above it, and an offset alone gives the size of the whole.
    bool addRow() {
        Bytes& octets = m_dump.octets;
        const bool repeats = trimBlanks(textAhead(m_dump.lines)) == "*" && octets.size() % m_rowSize == 0;
        const std::size_t lineCount = m_dump.lines + (repeats ? 2 : 1);
        const auto row = splitRow(textAhead(lineCount - 1));
        const auto offset = row ? numberIn(row->offset, m_offsetBase) : std::nullopt;
        if (!offset || *offset < m_start || *offset - m_start > kMaxPieceOctets)
            return false;
        const std::size_t size = *offset - m_start;
        const Bytes cells = readCells(row->cells, m_notation, m_rowSize);
        const bool isEnd = row->cells.empty();
        const bool fits = repeats ? size > octets.size() && size % m_rowSize == 0
                          : isEnd ? size <= octets.size() && size + m_notation.octets > octets.size()
                                  : size == octets.size();
        if (!fits || (!isEnd && cells.empty()))
            return false;
        while (octets.size() < size)
            octets.push_back(octet(octets[octets.size() - m_rowSize]));
        octets.resize(size);
        append(octets, cells);
        m_dump.lines = lineCount;
        return !isEnd;
    }

    LineWindow& m_lines;
    std::string_view m_prefix;
    const CellNotation& m_notation;
    int m_offsetBase;
    std::size_t m_start = 0;
    std::size_t m_rowSize = 0;
    DumpContents m_dump;
};

/// The readings that take the most lines; several where only the order of the octets is in doubt.
std::vector<DumpContents> longestReadings(LineWindow& lines, std::size_t prefixSize) {
    const std::string_view text = lines.current().text;
    const auto first = splitRow(text.substr(prefixSize));
    std::vector<DumpContents> longest;
    if (!first || first->cells.empty() || !isHexDigit(first->cells.front()))
        return longest;
    for (const CellNotation& notation : kCellNotations) {
        for (const int offsetBase : {16, 8, 10}) {
            DumpContents dump = DumpWalk(lines, text.substr(0, prefixSize), notation, offsetBase).run(*first);
            if (dump.lines == 0 || (!longest.empty() && dump.lines < longest.front().lines))
                continue;
            if (!longest.empty() && dump.lines > longest.front().lines)
                longest.clear();
            longest.push_back(std::move(dump));
        }
    }
    return longest;
}

/// Behind a logger's prefix a dump starts with an offset of zeros.
std::size_t prefixBeforeZeroOffset(std::string_view text) {
    for (const std::string_view zeros : {" 0000", "\t0000", " 0x0000"})
        if (const std::size_t at = text.find(zeros); at != std::string_view::npos)
            return at + 1;
    return 0;
}

std::optional<OctetReading> bestReadingOf(std::span<const DumpContents> dumps, const TextLog& log) {
    std::optional<OctetReading> best;
    for (const DumpContents& dump : dumps) {
        auto reading = log.recognise(dump.octets);
        if (dump.lines > 1 && (!reading || !reading->isConvincing()))
            if (auto atEnd = recogniseEnd(dump.octets, log.options))
                reading = std::move(atEnd);
        if (reading && (!best || reading->plausibility > best->plausibility))
            best = std::move(reading);
    }
    return best;
}

}  // namespace

std::size_t readDumpLines(TextLog& log) {
    std::vector<DumpContents> dumps = longestReadings(log.lines, 0);
    if (const std::size_t prefixSize = dumps.empty() ? prefixBeforeZeroOffset(log.text()) : 0; prefixSize > 0)
        dumps = longestReadings(log.lines, prefixSize);
    if (dumps.empty())
        return 0;
    auto reading = bestReadingOf(dumps, log);
    // One row alone may as well be hex with spaces.
    if (dumps.front().lines == 1 && !log.options.form && !(reading && reading->isClean()))
        return 0;
    if (!reading && dumps.front().octets.size() < kMinRowOctets)
        return 0;
    if (reading)
        log.output.add(std::move(*reading), log.number());
    else
        log.output.report(kDumpWithoutPdu(dumps.front().octets.size()), log.number());
    return dumps.front().lines;
}

}  // namespace ems
