#pragma once

#include "core/base/problems/problem.h"

#include <array>
#include <string>
#include <string_view>
#include <vector>

/// Tables as spreadsheets save them: RFC 4180 with any line end, and with other delimiters too. The text is
/// UTF-8, as decodeText() gives it. A cell is only ever text.
namespace ems {

constexpr std::array kCsvDelimiters{'\t', ';', ','};

/// As many as a spreadsheet has.
constexpr std::size_t kMaxCsvColumns = 16'384;

enum class CsvFault : std::uint8_t {
    None,
    UnclosedQuote,   ///< The quote was read as a character, so the following rows are still whole.
    TooManyColumns,  ///< The cells past kMaxCsvColumns are missing.
};

struct CsvRow {
    /// From 1, as a spreadsheet shows it: blank rows count, and a line break within a cell does not.
    std::size_t number = 0;
    std::size_t line = 0;            ///< Where it starts in the file, from 1.
    std::vector<std::string> cells;  ///< Without their quotes. Each line break is a line feed.
    CsvFault fault = CsvFault::None;
};

/// Reads one row at a time, from a whole file or from a single line. The text must outlive the reader.
class CsvReader {
public:
    /// A first line such as "sep=;" is no row, and overrules `delimiter`.
    CsvReader(std::string_view text, char delimiter);

    /// Passes over rows whose cells are all blank. Returns nothing at the end.
    std::optional<CsvRow> next();

    char delimiter() const { return m_delimiter; }

private:
    CsvRow readRow();
    std::string readCell(CsvRow& row);
    std::optional<std::string> readQuotedCell(CsvRow& row);
    bool endsCell(std::size_t at) const;

    std::string_view m_rest;
    char m_delimiter;
    std::size_t m_rows = 0;
    std::size_t m_line = 1;
};

/// The one that a "sep=" line names, or else the one of kCsvDelimiters that best splits the first rows.
char detectCsvDelimiter(std::string_view text);

/// The error for a row's fault, if it has one. It has no place yet.
std::optional<Problem> problemOf(CsvFault fault);

}  // namespace ems
