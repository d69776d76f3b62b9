#pragma once

#include "core/io/merge/batch.h"

#include <QByteArray>
#include <QString>

#include <stop_token>

/// One message for each row of a spreadsheet (docs/recipients.md).
namespace ems {

struct MergeOptions {
    std::string addressColumn = "to";
    std::optional<Address> onlyAddress;  ///< For a trial: every row goes here, and no column is needed.
    bool force = false;                  ///< Go on even if the PDUs break a rule of the standard.
    std::stop_token stop;                ///< A batch that was stopped has no rows.
};

/// `csv` is the contents of a CSV file, and `fileName` its name for problems.
Batch mergeMessages(Message master, const QByteArray& csv, const std::string& fileName,
                    const MergeOptions& options = {});

/// Reads the file, or standard input for "-", and merges.
Batch mergeWithFile(Message master, const QString& path, const MergeOptions& options = {});

}  // namespace ems
