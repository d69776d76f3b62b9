#include "core/io/merge/batch_record.h"

#include "core/base/text/strings.h"
#include "core/io/csv/csv.h"
#include "core/platform/files/files.h"

#include <QCryptographicHash>
#include <QDateTime>

#include <algorithm>
#include <set>

namespace ems {

namespace {

constexpr ProblemKind kRecordInUse{"merge-record-in-use", Severity::Error, "",
                                   say("Problem", "Another program is sending to this list.")};
constexpr ProblemKind kRecordNotWritable{
    "cannot-write", Severity::Error, "",
    say("Problem", "Cannot write the record of what has been sent: %1.")};
constexpr SourceText kFolderNotWritable = say("Problem", "its folder is missing or cannot be written to");
constexpr ProblemKind kNotARecord{"merge-not-a-record", Severity::Error, "",
                                  say("Problem", "This file is not a record of sent messages.")};

constexpr std::string_view kRecordHeader = "time,event,row,to,segment,message";
constexpr std::string_view kSentEvent = "sent";
constexpr std::string_view kStartOverEvent = "start over";
constexpr std::size_t kEventCell = 1;
constexpr std::size_t kToCell = 3;
constexpr std::size_t kSegmentCell = 4;
constexpr std::size_t kMessageCell = 5;
constexpr qsizetype kFingerprintOctets = 12;
constexpr std::size_t kMaxRecordBytes = std::size_t{256} << 20;

/// `copies` tells rows apart that are the same.
std::string fingerprintOf(const BatchRow& row, std::map<QByteArray, int>& copies) {
    QCryptographicHash hash(QCryptographicHash::Sha256);
    for (const Bytes& pdu : row.pdus)
        hash.addData(toByteArray(pdu));
    hash.addData(QByteArray::number(++copies[hash.result()]));
    return hash.result().left(kFingerprintOctets).toHex().toStdString();
}

}  // namespace

QString recordPathFor(const QString& sheetPath) {
    return sheetPath + QStringLiteral(".sent");
}

BatchRecord::BatchRecord(const QString& path, const Batch& batch)
    : m_path(path), m_lock(diskPath(path) + QStringLiteral(".lock")), m_file(diskPath(path)) {
    std::map<QByteArray, int> copies;
    for (const BatchRow& row : batch.rows) {
        m_rows.push_back({row.number, row.to, fingerprintOf(row, copies), m_sent.size(), row.pdus.size()});
        m_sent.resize(m_sent.size() + row.pdus.size());
    }
}

Result<std::unique_ptr<BatchRecord>> BatchRecord::open(const QString& path, const Batch& batch) {
    auto record = std::make_unique<BatchRecord>(path, batch);
    // A batch can take hours, so only the lock of a program that has ended is stale.
    record->m_lock.setStaleLockTime(0);
    if (!record->m_lock.tryLock(0))
        return fail(inFile(record->m_lock.error() == QLockFile::LockFailedError
                               ? kRecordInUse()
                               : kRecordNotWritable(kFolderNotWritable),
                           path));
    if (record->m_file.exists())
        if (auto read = record->read(); !read)
            return fail(inFile(std::move(read.error()), path));
    return record;
}

Result<void> BatchRecord::read() {
    const Result<QByteArray> contents = readFile(m_path, kMaxRecordBytes);
    if (!contents)
        return fail(contents.error());
    const std::string_view text = asText(asBytes(*contents));
    if (!text.empty() && !text.starts_with(kRecordHeader))
        return fail(kNotARecord());
    m_endsWithinLine = !text.empty() && !text.ends_with('\n');

    std::map<std::string_view, const RecordedRow*> rowOfFingerprint;
    for (const RecordedRow& row : m_rows)
        rowOfFingerprint[row.fingerprint] = &row;
    std::vector<std::string> otherNumbers;
    CsvReader reader(text, ',');
    while (const std::optional<CsvRow> line = reader.next()) {
        const std::vector<std::string>& cells = line->cells;
        if (cells.size() > kEventCell && cells[kEventCell] == kStartOverEvent) {
            m_sent.assign(m_sent.size(), false);
            otherNumbers.clear();
        } else if (cells.size() > kMessageCell && cells[kEventCell] == kSentEvent) {
            const auto row = rowOfFingerprint.find(cells[kMessageCell]);
            const std::size_t part = parseDecimal(cells[kSegmentCell]).value_or(0);
            if (row == rowOfFingerprint.end())
                otherNumbers.push_back(cells[kToCell]);
            else if (part >= 1 && part <= row->second->segments)
                m_sent[row->second->firstSegment + part - 1] = true;
        }
    }
    countRowsThatHadAnother(otherNumbers);
    return beginWriting();
}

void BatchRecord::countRowsThatHadAnother(const std::vector<std::string>& numbers) {
    const std::set<std::string_view> known(numbers.begin(), numbers.end());
    m_rowsThatHadAnother = std::ranges::count_if(m_rows, [&](const RecordedRow& row) {
        return row.segments > 0 && !m_sent[row.firstSegment] && known.contains(row.to);
    });
}

std::size_t BatchRecord::rowOf(std::size_t segment) const {
    return std::ranges::upper_bound(m_rows, segment, {}, &RecordedRow::firstSegment) - m_rows.begin() - 1;
}

Result<void> BatchRecord::beginWriting() {
    if (m_file.isOpen())
        return {};
    const bool opened = m_file.open(QIODevice::Append | QIODevice::Unbuffered);
    std::string start(m_file.size() == 0 ? kRecordHeader : "");
    if (!start.empty() || m_endsWithinLine)
        start.push_back('\n');
    if (opened && writeTo(m_file, start))
        return {};
    Problem problem = kRecordNotWritable(m_file.errorString().toStdString());
    m_file.close();
    return fail(inFile(std::move(problem), m_path));
}

Result<void> BatchRecord::appendLine(const std::string& cells) {
    if (auto begun = beginWriting(); !begun)
        return begun;
    const std::string time = QDateTime::currentDateTimeUtc().toString(Qt::ISODate).toStdString();
    const auto written = writeTo(m_file, time + ',' + cells + '\n');
    if (written)
        return {};
    m_endsWithinLine = true;
    m_file.close();
    return fail(inFile(kRecordNotWritable(written.error().toStdString()), m_path));
}

Result<void> BatchRecord::markSent(std::size_t segment) {
    if (m_startsOver)
        if (auto written = appendLine(std::string(kStartOverEvent)); !written)
            return written;
    m_startsOver = false;
    m_sent[segment] = true;
    const RecordedRow& row = m_rows[rowOf(segment)];
    return appendLine(std::string(kSentEvent) + ',' + std::to_string(row.number) + ',' + row.to + ',' +
                      std::to_string(segment - row.firstSegment + 1) + ',' + row.fingerprint);
}

void BatchRecord::startOver() {
    m_startsOver = true;
    m_sent.assign(m_sent.size(), false);
    m_rowsThatHadAnother = 0;
}

}  // namespace ems
