// Rows of CSV and of JSON. A column holds PDUs if its name says so or if a row had one there. After that,
// what else stands in it is a faulty PDU, which a search through the line would pass over.
#include "core/base/text/strings.h"
#include "core/io/logs/hex_text.h"
#include "core/io/logs/text/line_forms.h"
#include "core/io/logs/text/notations.h"
#include "core/io/logs/text/text_log.h"

namespace ems {

namespace {

constexpr std::size_t kMaxJsonKeys = 64;
constexpr std::size_t kMaxColumnNameSize = 32;

constexpr ProblemKind kCellWithoutPdu{
    "unknown-form", Severity::Error, "",
    say("Problem", "Expected a PDU here, but “%1” is not one in any known form; it is not read.")};

/// Such as "pdu", "TPDU", "raw_pdu" or "pduHex", but not "pdu_length".
bool isPduColumnName(std::string_view name) {
    const std::string upper = toUpper(name);
    const std::size_t at = upper.rfind("PDU");
    if (at == std::string::npos || name.size() > kMaxColumnNameSize)
        return false;
    std::string_view rest = std::string_view(upper).substr(at + 3);
    return isOneOf(takeNextRun(rest, isLetterOrDigit), {"", "HEX", "BASE64", "B64", "DATA"}) &&
           std::ranges::count(name, ' ') <= 1;
}

/// PostgreSQL writes "\x" before hex, and a spreadsheet keeps its zeros behind "=".
std::optional<Bytes> octetsInCell(std::string_view value) {
    if (!takeStart(value, "\\x"))
        takeStart(value, "=");
    if (auto octets = fromFormattedHex(value))
        return octets;
    const std::string_view digits = value.substr(0, value.find_last_not_of('=') + 1);
    return std::ranges::all_of(digits, isBase64Character) ? std::optional(fromAnyBase64(digits))
                                                          : std::nullopt;
}

enum class CellResult : std::uint8_t { Other, Pdu, Faulty };

CellResult readCell(TextLog& log, std::string_view value, bool inPduColumn) {
    if (value.empty() || isOneOf(value, {"NULL", "null", "\\N", "-"}) ||
        (!inPduColumn && value.size() < kMinPduDigits))
        return CellResult::Other;
    const Bytes octets = octetsInCell(value).value_or(Bytes());
    if (!octets.empty() && (inPduColumn || mayBeConvincing(octets))) {
        OctetReading reading = recogniseOctets(octets, log.options);
        const bool isChosen = log.options.form || log.options.fixesLayout();
        const bool isHex = isHexDigit(value.back()) && value.size() >= 2 * octets.size();
        if (reading.isConvincing() || (inPduColumn && isHex && octets.size() <= kMaxLineOctets &&
                                       (isChosen || reading.plausibility != Plausibility::None))) {
            log.output.add(std::move(reading), log.number());
            return CellResult::Pdu;
        }
    }
    if (!inPduColumn)
        return CellResult::Other;
    log.output.report(kCellWithoutPdu(excerpt(value, 24)), log.number());
    return CellResult::Faulty;
}

/// Moves past the next string, and gives it without its escapes as far as they stand for octets.
std::string takeJsonString(std::string_view& text) {
    std::string value;
    text.remove_prefix(1);
    while (!text.empty() && !takeStart(text, "\"")) {
        value += takeLeading(text, [](char each) { return each != '"' && each != '\\'; });
        if (text.starts_with('\\'))
            value += static_cast<char>(takeEscape(text).value_or('?'));
    }
    return value;
}

/// Prose may have "PDU" between two commas, so a header needs a row below it with hex in such a column.
bool hasHexBelow(LineWindow& lines, char separator, std::size_t fieldCount,
                 const std::set<std::size_t>& indices) {
    constexpr std::size_t kRowsSearched = 20;
    for (std::size_t distance = 1; distance <= kRowsSearched && lines.ahead(distance); ++distance) {
        const std::vector<std::string_view> row = splitQuotedFields(lines.ahead(distance)->text, separator);
        const auto isHex = [&row](std::size_t index) {
            return row[index].size() >= 4 && fromFormattedHex(row[index]);
        };
        if (row.size() == fieldCount && std::ranges::any_of(indices, isHex))
            return true;
    }
    return false;
}

bool readCsvRow(TextLog& log, char separator) {
    PduColumns& columns = log.columns;
    const std::vector<std::string_view> fields = splitQuotedFields(log.text(), separator);
    const bool isKnownRow = separator == columns.separator && fields.size() == columns.fieldCount;
    std::set<std::size_t> found;
    bool isHeader = false;
    bool taken = false;
    for (std::size_t index = 0; index < fields.size(); ++index) {
        const std::string_view value = withoutQuotes(fields[index]);
        const bool isName = (isKnownRow || !log.output.hadPdu()) && isPduColumnName(value);
        const CellResult result =
            isName ? CellResult::Other : readCell(log, value, isKnownRow && columns.indices.contains(index));
        if (isName || result == CellResult::Pdu)
            found.insert(index);
        isHeader = isHeader || isName;
        taken = taken || result != CellResult::Other;
    }
    taken = taken || (isHeader && hasHexBelow(log.lines, separator, fields.size(), found));
    if (taken && !isKnownRow)
        columns = {std::move(columns.jsonKeys), separator, fields.size()};
    if (taken)
        columns.indices.merge(found);
    return taken;
}

}  // namespace

std::size_t readJsonLine(TextLog& log) {
    std::string_view rest = trimBlanks(log.text());
    if (rest.empty() || !std::string_view("{[\"").contains(rest.front()))
        return 0;
    auto& keys = log.columns.jsonKeys;
    std::string key;
    bool taken = false;
    for (std::size_t at = rest.find('"'); at != std::string_view::npos; at = rest.find('"')) {
        // Only a value or a list of values belongs to the key before it.
        const bool followsKey = rest.substr(0, at).find_first_not_of(" \t:[,") == std::string_view::npos;
        rest.remove_prefix(at);
        std::string value = takeJsonString(rest);
        if (trimBlanks(rest.substr(0, 4)).starts_with(':')) {
            key = std::move(value);
        } else if (!key.empty()) {
            const bool isNamed = isPduColumnName(key) && fromFormattedHex(value);
            const CellResult result = readCell(log, value, followsKey && (isNamed || keys.contains(key)));
            // A key such as "data" or "message" may hold anything in other rows.
            if (result == CellResult::Pdu && isPduColumnName(key) && keys.size() < kMaxJsonKeys)
                keys.insert(key);
            taken = taken || result != CellResult::Other;
        }
    }
    return taken ? 1 : 0;
}

std::size_t readCsvLine(TextLog& log) {
    const std::string_view text = log.text();
    // A modem's results have commas too, and so have the arrays of a program.
    if (log.modem.wasSeen() || text.contains("+C") || text.starts_with('{') || text.starts_with('['))
        return 0;
    if (log.columns.fieldCount > 0 && text.contains(log.columns.separator))
        return readCsvRow(log, log.columns.separator) ? 1 : 0;
    for (const char separator : {'\t', ';', ',', '|'})
        if (text.contains(separator) && readCsvRow(log, separator))
            return 1;
    return 0;
}

}  // namespace ems
