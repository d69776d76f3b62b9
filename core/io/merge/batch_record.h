#pragma once

#include "core/io/merge/batch.h"

#include <QFile>
#include <QLockFile>

#include <memory>

namespace ems {

/// Where the record for a spreadsheet is kept: beside it, as "guests.csv.sent".
QString recordPathFor(const QString& sheetPath);

/// A file that gains a line for each segment of a batch that is sent, so that a later run sends only the
/// rest. A message is known by its PDUs and not by its row, so rows may be corrected, added or removed in
/// between. Segments are counted through all rows, from 0.
class BatchRecord {
public:
    /// Reads the file if there is one, and fails if it could not be written. Until the record is destroyed,
    /// no other program can open it.
    static Result<std::unique_ptr<BatchRecord>> open(const QString& path, const Batch& batch);

    bool isSent(std::size_t segment) const { return m_sent[segment]; }

    std::size_t rowOf(std::size_t segment) const;

    /// The rows still to be sent whose number has had a message that is not in the batch, as happens when the
    /// text is changed between two runs.
    std::size_t rowsThatHadAnotherMessage() const { return m_rowsThatHadAnother; }

    Result<void> markSent(std::size_t segment);

    /// Makes every segment count as not sent. The file says so once a segment has been sent.
    void startOver();

    BatchRecord(const QString& path, const Batch& batch);

private:
    struct RecordedRow {
        std::size_t number = 0;
        std::string to;
        std::string fingerprint;
        std::size_t firstSegment = 0;
        std::size_t segments = 0;
    };

    Result<void> read();
    Result<void> beginWriting();
    void countRowsThatHadAnother(const std::vector<std::string>& numbers);
    Result<void> appendLine(const std::string& cells);

    QString m_path;
    QLockFile m_lock;
    QFile m_file;
    std::vector<RecordedRow> m_rows;
    std::vector<bool> m_sent;
    std::size_t m_rowsThatHadAnother = 0;
    bool m_endsWithinLine = false;
    bool m_startsOver = false;
};

}  // namespace ems
