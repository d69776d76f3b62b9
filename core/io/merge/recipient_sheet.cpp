#include "core/io/merge/recipient_sheet.h"

#include "core/base/text/strings.h"
#include "core/io/merge/placeholders.h"
#include "core/platform/files/files.h"

#include <algorithm>

namespace ems {

namespace {

constexpr ProblemKind kSheetNotText{
    "merge-not-csv", Severity::Error, "",
    say("Problem", "This is not a CSV file. Save the spreadsheet as CSV, preferably in UTF-8.")};
constexpr ProblemKind kSheetEmpty{"merge-no-rows", Severity::Error, "",
                                  say("Problem", "The file has no rows of recipients below a header.")};
constexpr ProblemKind kSheetTooLong{"csv-too-large", Severity::Error, "",
                                    say("Problem", "The file has more than the limit of %1 rows.")};
constexpr ProblemKind kColumnUnknown{"merge-unknown-column", Severity::Error, "",
                                     say("Problem", "There is no column “%1”. The columns are: %2.")};
constexpr ProblemKind kColumnTwice{"merge-column-twice", Severity::Error, "",
                                   say("Problem", "More than one column is named “%1”.")};
constexpr ProblemKind kCellsBeyondHeader{
    "merge-extra-cells", Severity::Error, "",
    say("Problem", "The row has more cells than the header. A cell that holds “%1” needs quotation marks.")};
constexpr ProblemKind kSheetInWindows1252{
    "merge-windows-1252", Severity::Note, "",
    say("Problem", "The file is not Unicode, and was read as Windows-1252 (Western European).")};

constexpr std::size_t kMaxTitleRows = 50;
constexpr std::size_t kListedColumnsLength = 200;

/// A Mac may save “é” as a letter and an accent, which would force UCS-2.
std::string tidiedCell(const std::string& cell) {
    return QString::fromStdString(cell).trimmed().normalized(QString::NormalizationForm_C).toStdString();
}

bool hasText(const std::string& cell) {
    return !trimmed(cell).empty();
}

std::vector<std::string> columnKeysOf(std::span<const std::string> names) {
    std::vector<std::string> keys(names.size());
    std::ranges::transform(names, keys.begin(), columnKeyOf);
    return keys;
}

struct SheetHeader {
    CsvRow row;
    CsvReader rest;
    std::size_t matches = 0;
};

/// If no row names any of the columns, the fullest one is taken, so that the error can list what there is.
std::optional<SheetHeader> findSheetHeader(CsvReader reader, std::span<const std::string> keys) {
    const auto filled = [](const CsvRow& row) { return std::ranges::count_if(row.cells, hasText); };
    std::optional<SheetHeader> best;
    for (std::size_t count = 0; count <= kMaxTitleRows; ++count) {
        std::optional<CsvRow> row = reader.next();
        if (!row)
            break;
        const std::vector<std::string> named = columnKeysOf(row->cells);
        const std::size_t matches = std::ranges::count_if(
            keys, [&named](const std::string& key) { return std::ranges::count(named, key) > 0; });
        if (!best || matches > best->matches || (best->matches == 0 && filled(*row) > filled(best->row)))
            best = SheetHeader{std::move(*row), reader, matches};
        if (keys.empty())
            break;
    }
    return best;
}

/// In a short list, a title can mislead the detection of the delimiter. The header then decides.
std::optional<SheetHeader> findHeaderAndDelimiter(std::string_view text, std::span<const std::string> keys) {
    std::optional<SheetHeader> best = findSheetHeader({text, detectCsvDelimiter(text)}, keys);
    for (const char delimiter : kCsvDelimiters)
        if (best && best->matches < keys.size())
            if (auto other = findSheetHeader({text, delimiter}, keys);
                other && other->matches > best->matches)
                best = std::move(other);
    return best;
}

std::vector<std::size_t> findColumns(const CsvRow& header, std::span<const std::string> columns,
                                     RecipientSheet& sheet) {
    const std::vector<std::string> named = columnKeysOf(header.cells);
    const Place place = placeOfRow(header.number, header.line);
    std::vector<std::size_t> indices;
    for (const std::string& column : columns) {
        const std::string key = columnKeyOf(column);
        indices.push_back(std::ranges::find(named, key) - named.begin());
        if (const auto count = std::ranges::count(named, key); count == 0)
            sheet.problems.push_back(
                kColumnUnknown(excerpt(column), excerpt(joined(sheet.header), kListedColumnsLength))
                    .at(place));
        else if (count > 1)
            sheet.problems.push_back(kColumnTwice(excerpt(column)).at(place));
    }
    return indices;
}

RecipientSheet::Row pickCells(const CsvRow& row, const SheetHeader& header,
                              std::span<const std::size_t> indices) {
    RecipientSheet::Row picked{row.number, row.line, {}, problemOf(row.fault)};
    for (const std::size_t index : indices)
        picked.cells.push_back(index < row.cells.size() ? tidiedCell(row.cells[index]) : "");
    const std::size_t width = std::min(header.row.cells.size(), row.cells.size());
    if (!picked.fault && std::ranges::any_of(std::span(row.cells).subspan(width), hasText))
        picked.fault = kCellsBeyondHeader(withVisibleControls(std::string{header.rest.delimiter()}));
    return picked;
}

}  // namespace

RecipientSheet readRecipientSheet(const QByteArray& file, std::span<const std::string> columns) {
    const DecodedText text = decodeText(file);
    if (text.utf8.contains('\0') || file.startsWith("PK\x03\x04"))
        return {.problems = {kSheetNotText()}};
    std::optional<SheetHeader> header = findHeaderAndDelimiter(text.utf8, columnKeysOf(columns));
    if (!header)
        return {.problems = {kSheetEmpty()}};

    RecipientSheet sheet;
    for (const std::string& name : header->row.cells)
        if (hasText(name))
            sheet.header.push_back(tidiedCell(name));
    if (text.wasWindows1252)
        sheet.problems.push_back(kSheetInWindows1252());
    if (auto fault = problemOf(header->row.fault))
        sheet.problems.push_back(std::move(*fault).at(placeOfRow(header->row.number, header->row.line)));
    const std::vector<std::size_t> indices = findColumns(header->row, columns, sheet);
    if (hasError(sheet.problems))
        return sheet;

    while (const std::optional<CsvRow> row = header->rest.next()) {
        if (sheet.rows.size() == kMaxSheetRows)
            return {.header = std::move(sheet.header), .problems = {kSheetTooLong(kMaxSheetRows)}};
        sheet.rows.push_back(pickCells(*row, *header, indices));
    }
    if (sheet.rows.empty())
        sheet.problems.push_back(kSheetEmpty());
    return sheet;
}

Place placeOfRow(std::size_t number, std::size_t line) {
    return {.line = line == number ? std::nullopt : std::optional(line),
            .key = "row " + std::to_string(number)};
}

}  // namespace ems
