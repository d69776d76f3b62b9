#include "core/io/merge/merge.h"

#include "core/io/merge/phone_number.h"
#include "core/io/merge/placeholders.h"
#include "core/io/merge/recipient_sheet.h"
#include "core/io/merge/references.h"
#include "core/io/merge/row_encoding.h"
#include "core/io/merge/row_remarks.h"
#include "core/platform/files/files.h"

#include <algorithm>

namespace ems {

namespace {

constexpr ProblemKind kNotForRecipients{
    "merge-pdu-type", Severity::Error, "",
    say("Problem", "Only an SMS-SUBMIT or an SMS-DELIVER can be merged. This is of the type %1.")};
constexpr ProblemKind kTooManyPlaceholders{
    "merge-too-large", Severity::Error, "",
    say("Problem", "The placeholders name more than the limit of %1 columns.")};

constexpr std::size_t kMaxMergedColumns = 100;

void findPlaceholderColumns(Batch& batch) {
    std::map<std::string, std::size_t> columnOfKey;
    for (const Placeholder& placeholder : placeholdersIn(batch.master.content)) {
        const auto [entry, isNew] =
            columnOfKey.try_emplace(columnKeyOf(placeholder.name), batch.columns.size());
        if (isNew)
            batch.columns.push_back(placeholder.name);
        batch.columnOfPlaceholder[placeholder.name] = entry->second;
    }
}

Problems checkMaster(const Batch& batch) {
    if (const PduType type = batch.master.envelope.head.type();
        type != PduType::Submit && type != PduType::Deliver)
        return {kNotForRecipients(nameOf(type))};
    if (batch.columns.size() > kMaxMergedColumns)
        return {kTooManyPlaceholders(kMaxMergedColumns)};
    return findStrayBraces(batch.master.content);
}

/// Without `onlyAddress`, the number is the last of the cells.
BatchRow toBatchRow(RecipientSheet::Row given, const std::optional<Address>& onlyAddress) {
    BatchRow row{.number = given.number, .line = given.line, .cells = std::move(given.cells)};
    if (!onlyAddress) {
        row.to = std::move(row.cells.back());
        row.cells.pop_back();
    }
    Result<Address> address = onlyAddress ? Result<Address>(*onlyAddress) : readPhoneNumber(row.to);
    if (given.fault) {
        row.problems.push_back(std::move(*given.fault));
    } else if (!address) {
        row.problems.push_back(std::move(address.error()));
    } else {
        row.to = toString(*address);
        row.address = std::move(*address);
    }
    return row;
}

void readBatchRows(Batch& batch, const QByteArray& csv, const MergeOptions& options) {
    std::vector<std::string> wanted = batch.columns;
    if (!options.onlyAddress)
        wanted.push_back(options.addressColumn);
    RecipientSheet sheet = readRecipientSheet(csv, wanted);
    batch.header = std::move(sheet.header);
    for (Problem& problem : sheet.problems) {
        problem.place.file = batch.file;
        batch.problems.push_back(std::move(problem));
    }
    batch.rows.reserve(sheet.rows.size());
    for (RecipientSheet::Row& row : sheet.rows)
        batch.rows.push_back(toBatchRow(std::move(row), options.onlyAddress));
}

}  // namespace

Batch mergeMessages(Message master, const QByteArray& csv, const std::string& fileName,
                    const MergeOptions& options) {
    Batch batch{.master = std::move(master), .file = fileName};
    batch.decodeOptions = {.smsc = true, .type = batch.master.envelope.head.type()};
    findPlaceholderColumns(batch);
    batch.problems = checkMaster(batch);
    if (hasError(batch.problems))
        return batch;
    readBatchRows(batch, csv, options);
    encodeRows(batch, options.force, options.stop);
    if (options.stop.stop_requested())
        batch.rows.clear();
    // Before the references change, since a longer one is no fault of a cell.
    remarkOnCosts(batch);
    remarkOnCells(batch);
    if (!options.onlyAddress)
        remarkOnNumbers(batch);
    separateReferences(batch);
    return batch;
}

Batch mergeWithFile(Message master, const QString& path, const MergeOptions& options) {
    const Result<QByteArray> csv = readFile(path, kMaxSheetBytes);
    if (!csv)
        return {.master = std::move(master), .problems = {inFile(csv.error(), path)}};
    return mergeMessages(std::move(master), *csv, inFile({}, path).place.file, options);
}

}  // namespace ems
