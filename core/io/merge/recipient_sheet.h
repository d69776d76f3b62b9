#pragma once

#include "core/io/csv/csv.h"

#include <QByteArray>

#include <span>
#include <string>
#include <vector>

namespace ems {

constexpr std::size_t kMaxSheetBytes = std::size_t{32} << 20;
constexpr std::size_t kMaxSheetRows = 100'000;

/// Of a spreadsheet, the columns that were asked for.
struct RecipientSheet {
    std::vector<std::string> header;  ///< The names of all its columns that have one.

    struct Row {
        std::size_t number = 0;
        std::size_t line = 0;
        std::vector<std::string>
            cells;  ///< In the order asked for, composed (NFC) and without space at their ends.
        std::optional<Problem> fault;
    };
    std::vector<Row> rows;  ///< None after an error.
    Problems problems;
};

/// Reads a CSV file. The header is the row near the top that names the most of `columns`; rows above it are
/// a title.
RecipientSheet readRecipientSheet(const QByteArray& file, std::span<const std::string> columns);

/// Row `number` of a spreadsheet, with its line in the file where that differs.
Place placeOfRow(std::size_t number, std::size_t line);

}  // namespace ems
