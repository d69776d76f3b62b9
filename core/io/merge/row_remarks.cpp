#include "core/io/merge/row_remarks.h"

#include "core/base/text/strings.h"
#include "core/base/text/unicode.h"
#include "core/io/merge/phone_number.h"
#include "core/io/merge/placeholders.h"
#include "core/sms/planner/plan.h"
#include "core/sms/planner/plan_cache.h"

#include <algorithm>
#include <set>

namespace ems {

namespace {

constexpr ProblemKind kCellForcesUcs2{"merge-forces-ucs2", Severity::Note, "",
                                      say("Problem", "“%1” forces UCS-2 with its “%2” (%3).")};
constexpr ProblemKind kCellForcesCostlyUcs2{
    "merge-forces-ucs2", Severity::Warning, "",
    sayN("Problem", "“%1” forces UCS-2 with its “%2” (%3), which costs %n more segment(s).")};
constexpr ProblemKind kCellCostsSegments{
    "merge-costs-segment", Severity::Note, "",
    sayN("Problem", "“%1” costs %n more segment(s) than “%2” in row %3.")};
constexpr ProblemKind kRowOverBudget{
    "merge-over-budget", Severity::Warning, "",
    sayN("Problem", "The message takes %n segment(s), and the budget is %1.")};
constexpr ProblemKind kCellEmpty{"merge-empty-cell", Severity::Warning, "",
                                 say("Problem", "The cell for “%1” is empty.")};
constexpr ProblemKind kCellScientific{
    "merge-cell-altered", Severity::Warning, "",
    say("Problem", "“%1” may be a long number that the spreadsheet has rounded. It is sent as it is.")};
constexpr ProblemKind kCellFormulaError{
    "merge-cell-altered", Severity::Warning, "",
    say("Problem", "“%1” looks like the error of a formula. It is sent as it is.")};
constexpr ProblemKind kNumberRepeated{"merge-same-number", Severity::Note, "",
                                      say("Problem", "Row %1 goes to the same number.")};
constexpr ProblemKind kRowRepeated{"merge-same-message", Severity::Warning, "",
                                   say("Problem", "Row %1 sends the same message to the same number.")};

constexpr std::size_t kQuotedCellLength = 30;

std::string quotedCell(const BatchRow& row, std::size_t column) {
    return excerpt(row.cells[column], kQuotedCellLength);
}

/// The columns that go into the text as they are. In a URL any character becomes ASCII.
std::set<std::size_t> columnsInText(const Batch& batch) {
    std::set<std::size_t> columns;
    for (const Placeholder& placeholder : placeholdersIn(batch.master.content))
        if (!placeholder.inUrl)
            columns.insert(batch.columnOfPlaceholder.at(placeholder.name));
    return columns;
}

/// Compares the row with what it would be with plain letters in place of those that force UCS-2.
std::optional<Problem> findCellThatForcesUcs2(const Batch& batch, const BatchRow& row,
                                              const std::set<std::size_t>& columns, PlanCache& cache) {
    const TextCodec codec;
    BatchRow plain{.address = row.address, .cells = row.cells, .reference = row.reference};
    std::optional<std::pair<std::size_t, std::u16string>> first;
    for (const std::size_t column : columns) {
        std::u16string text = fromUtf8(row.cells[column]);
        if (const std::size_t at = codec.findMissing(text); !first && at != std::u16string::npos)
            first = {column, text.substr(at, unitsAt(text, at))};
        std::ranges::replace_if(text, [&codec](char16_t each) { return codec.unitsFor(each) == 0; }, u'x');
        plain.cells[column] = toUtf8(text);
    }
    if (!first)
        return std::nullopt;
    const auto& [column, character] = *first;
    const std::string name = codePointName(codePointAt(character, 0));
    const std::size_t segments = countSegments(batch.messageOf(plain), cache).value_or(row.pdus.size());
    if (segments >= row.pdus.size())
        return kCellForcesUcs2(quotedCell(row, column), withVisibleControls(toUtf8(character)), name);
    return kCellForcesCostlyUcs2(row.pdus.size() - segments, quotedCell(row, column),
                                 withVisibleControls(toUtf8(character)), name);
}

/// The cell that is longest beside that of the cheapest row.
std::optional<Problem> findCellThatCosts(const BatchRow& row, const BatchRow& cheapest) {
    const auto lengthOfCell = [](const std::string& cell) {
        const TextCodec codec;
        std::ptrdiff_t units = 0;
        for (const char16_t each : fromUtf8(cell))
            units += codec.unitsFor(each) == 2 ? 2 : 1;
        return units;
    };
    std::optional<std::size_t> worst;
    std::ptrdiff_t worstExcess = 0;
    for (std::size_t column = 0; column < row.cells.size(); ++column) {
        const std::ptrdiff_t excess = lengthOfCell(row.cells[column]) - lengthOfCell(cheapest.cells[column]);
        if (row.cells[column] != cheapest.cells[column] && (!worst || excess > worstExcess)) {
            worst = column;
            worstExcess = excess;
        }
    }
    if (!worst)
        return std::nullopt;
    return kCellCostsSegments(row.pdus.size() - cheapest.pdus.size(), quotedCell(row, *worst),
                              quotedCell(cheapest, *worst), cheapest.number);
}

/// Such as #N/A, #DIV/0! or #NAME?, which each language spells in its own way.
bool isFormulaError(std::string_view cell) {
    return isOneOf(cell, {"#N/A", "#NV", "#N/D"}) ||
           (cell.starts_with('#') && (cell.ends_with('!') || cell.ends_with('?')) && !cell.contains(' ') &&
            toUpper(cell) == cell);
}

bool needsUcs2ByItself(const Batch& batch) {
    const BatchRow plain{.cells = std::vector<std::string>(batch.columns.size(), "x")};
    return planMessage(batch.messageOf(plain)).codec.alphabet() == Alphabet::Ucs2;
}

}  // namespace

void remarkOnCosts(Batch& batch) {
    const auto cheapest = std::ranges::min_element(
        batch.rows, {}, [](const BatchRow& row) { return std::pair(row.pdus.empty(), row.pdus.size()); });
    const std::set<std::size_t> suspects =
        needsUcs2ByItself(batch) ? std::set<std::size_t>() : columnsInText(batch);
    PlanCache cache;
    for (BatchRow& row : batch.rows) {
        const auto ucs2 = !row.pdus.empty() && row.alphabet == Alphabet::Ucs2
                              ? findCellThatForcesUcs2(batch, row, suspects, cache)
                              : std::nullopt;
        if (ucs2)
            row.problems.push_back(*ucs2);
        if (row.pdus.size() > cheapest->pdus.size() && (!ucs2 || ucs2->severity == Severity::Note))
            if (auto longer = findCellThatCosts(row, *cheapest))
                row.problems.push_back(std::move(*longer));
        if (const auto budget = batch.master.options.budget; budget && std::ssize(row.pdus) > *budget)
            row.problems.push_back(kRowOverBudget(row.pdus.size(), *budget));
    }
}

void remarkOnCells(Batch& batch) {
    for (BatchRow& row : batch.rows) {
        for (std::size_t column = 0; column < row.cells.size() && !row.pdus.empty(); ++column) {
            if (row.cells[column].empty())
                row.problems.push_back(kCellEmpty(excerpt(batch.columns[column])));
            else if (isScientificNotation(row.cells[column]))
                row.problems.push_back(kCellScientific(quotedCell(row, column)));
            else if (isFormulaError(row.cells[column]))
                row.problems.push_back(kCellFormulaError(quotedCell(row, column)));
        }
    }
}

void remarkOnNumbers(Batch& batch) {
    struct RowsToNumber {
        std::size_t first = 0;
        std::map<std::vector<std::string>, std::size_t> byCells;
    };
    std::map<std::string, RowsToNumber> numbers;
    for (BatchRow& row : batch.rows) {
        if (!row.address)
            continue;
        if (auto lost = findLostPrefix(*row.address))
            row.problems.push_back(std::move(*lost));
        RowsToNumber& earlier = numbers.try_emplace(row.address->value, row.number).first->second;
        if (const auto [same, isNew] = earlier.byCells.try_emplace(row.cells, row.number); !isNew)
            row.problems.push_back(kRowRepeated(same->second));
        else if (earlier.first != row.number)
            row.problems.push_back(kNumberRepeated(earlier.first));
    }
}

}  // namespace ems
