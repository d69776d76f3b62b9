#include "core/io/csv/csv.h"

#include "core/base/text/strings.h"

#include <algorithm>
#include <map>
#include <tuple>

namespace ems {

namespace {

constexpr ProblemKind kCsvUnclosedQuote{
    "csv-quote", Severity::Error, "",
    say("Problem", "A cell starts with a quotation mark that is never closed.")};
constexpr ProblemKind kCsvTooManyColumns{"csv-too-large", Severity::Error, "",
                                         say("Problem", "The row has more than the limit of %1 columns.")};

constexpr std::size_t kSampledRows = 200;

bool isLineEnd(char each) {
    return each == '\n' || each == '\r';
}

void skipLineEnd(std::string_view& text) {
    text.remove_prefix(text.starts_with("\r\n") ? 2 : std::min<std::size_t>(text.size(), 1));
}

/// Takes a first line such as "sep=;" off the text. A spreadsheet that saves it again may quote or pad it.
std::optional<char> takeSeparatorLine(std::string_view& text) {
    constexpr std::string_view kKey = "sep=";
    const std::string_view whole = text.substr(0, text.find_first_of("\r\n"));
    const std::string_view line = whole.substr(whole.starts_with('"') ? 1 : 0);
    if (line.size() <= kKey.size() || !equalsIgnoringCase(line.substr(0, kKey.size()), kKey))
        return std::nullopt;
    const char delimiter = line[kKey.size()];
    if (delimiter == '"' ||
        line.find_first_not_of(std::string{delimiter, '"', ' '}, kKey.size()) != std::string_view::npos)
        return std::nullopt;
    text.remove_prefix(whole.size());
    skipLineEnd(text);
    return delimiter;
}

/// The quote that ends the cell whose text starts at `from`, or npos.
std::size_t findClosingQuote(std::string_view text, std::size_t from) {
    std::size_t at = text.find('"', from);
    while (at != std::string_view::npos && text.substr(at).starts_with("\"\""))
        at = text.find('"', at + 2);
    return at;
}

std::string withoutCsvEscapes(std::string_view text) {
    std::string cell;
    while (!text.empty()) {
        if (isLineEnd(text.front())) {
            cell += '\n';
            skipLineEnd(text);
        } else {
            cell += text.front();
            text.remove_prefix(text.front() == '"' ? 2 : 1);
        }
    }
    return cell;
}

/// Greater is better: the rows that the delimiter splits, and of those the most that have the same width.
std::tuple<std::size_t, std::size_t> scoreOfDelimiter(std::string_view text, char delimiter) {
    CsvReader reader(text, delimiter);
    std::map<std::size_t, std::size_t> rowsByWidth;
    std::size_t split = 0;
    std::size_t alike = 0;
    for (std::size_t count = 0; count < kSampledRows; ++count) {
        const std::optional<CsvRow> row = reader.next();
        if (!row)
            break;
        if (row->cells.size() > 1 && row->fault != CsvFault::UnclosedQuote) {
            ++split;
            alike = std::max(alike, ++rowsByWidth[row->cells.size()]);
        }
    }
    return {split, alike};
}

}  // namespace

CsvReader::CsvReader(std::string_view text, char delimiter) : m_rest(text), m_delimiter(delimiter) {
    if (const auto named = takeSeparatorLine(m_rest)) {
        m_delimiter = *named;
        ++m_line;
    }
}

std::optional<CsvRow> CsvReader::next() {
    while (!m_rest.empty()) {
        CsvRow row = readRow();
        if (row.fault != CsvFault::None ||
            std::ranges::any_of(row.cells, [](const std::string& cell) { return !trimmed(cell).empty(); }))
            return row;
    }
    return std::nullopt;
}

CsvRow CsvReader::readRow() {
    CsvRow row{.number = ++m_rows, .line = m_line};
    for (bool more = true; more;) {
        std::string cell = readCell(row);
        if (row.cells.size() < kMaxCsvColumns)
            row.cells.push_back(std::move(cell));
        else
            row.fault = CsvFault::TooManyColumns;
        more = m_rest.starts_with(m_delimiter);
        if (more)
            m_rest.remove_prefix(1);
    }
    skipLineEnd(m_rest);
    ++m_line;
    return row;
}

bool CsvReader::endsCell(std::size_t at) const {
    return at >= m_rest.size() || m_rest[at] == m_delimiter || isLineEnd(m_rest[at]);
}

std::string CsvReader::readCell(CsvRow& row) {
    if (auto quoted = readQuotedCell(row))
        return std::move(*quoted);
    std::size_t end = 0;
    while (!endsCell(end))
        ++end;
    std::string cell(m_rest.substr(0, end));
    m_rest.remove_prefix(end);
    return cell;
}

std::optional<std::string> CsvReader::readQuotedCell(CsvRow& row) {
    const std::size_t open = m_rest.find_first_not_of(' ');
    if (open == std::string_view::npos || m_rest[open] != '"')
        return std::nullopt;
    const std::size_t close = findClosingQuote(m_rest, open + 1);
    if (close == std::string_view::npos) {
        row.fault = CsvFault::UnclosedQuote;
        return std::nullopt;
    }
    const std::string_view inner = m_rest.substr(open + 1, close - open - 1);
    const std::size_t end = std::min(m_rest.find_first_not_of(' ', close + 1), m_rest.size());
    if (!endsCell(end)) {
        // Within one cell, as in "Bob" Smith, the quotes are part of the text. Otherwise the second one
        // opens a later cell.
        if (inner.contains(m_delimiter) || std::ranges::any_of(inner, isLineEnd))
            row.fault = CsvFault::UnclosedQuote;
        return std::nullopt;
    }
    std::string cell = withoutCsvEscapes(inner);
    m_line += std::ranges::count(cell, '\n');
    m_rest.remove_prefix(end);
    return cell;
}

char detectCsvDelimiter(std::string_view text) {
    if (const auto named = takeSeparatorLine(text))
        return *named;
    // Of equals the first wins, since cells hold commas more often than semicolons or tabs.
    char best = ',';
    std::tuple<std::size_t, std::size_t> bestScore;
    for (const char delimiter : kCsvDelimiters) {
        if (const auto score = scoreOfDelimiter(text, delimiter); score > bestScore) {
            best = delimiter;
            bestScore = score;
        }
    }
    return best;
}

std::optional<Problem> problemOf(CsvFault fault) {
    switch (fault) {
    case CsvFault::UnclosedQuote: return kCsvUnclosedQuote();
    case CsvFault::TooManyColumns: return kCsvTooManyColumns(kMaxCsvColumns);
    case CsvFault::None: break;
    }
    return std::nullopt;
}

}  // namespace ems
