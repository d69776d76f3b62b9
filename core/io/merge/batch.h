#pragma once

#include "core/sms/message/message.h"
#include "core/sms/tpdu/pdu_reader.h"

#include <map>
#include <string>
#include <vector>

namespace ems {

/// One row of a spreadsheet, and the message made for it.
struct BatchRow {
    std::size_t number = 0;  ///< As the spreadsheet numbers it.
    std::size_t line = 0;
    std::string to;                  ///< The number as it will be sent, or else the cell as it is.
    std::optional<Address> address;  ///< None if the cell holds no valid number.
    std::vector<std::string> cells;  ///< For Batch::columns.
    /// Set where what the message would have by itself is taken by an earlier one to the same number.
    std::optional<std::uint16_t> reference;
    std::uint8_t messageReferenceOffset = 0;  ///< Added to TP-MR.
    std::vector<Bytes> pdus;                  ///< None after an error.
    Alphabet alphabet = Alphabet::Gsm7;
    Problems problems;  ///< Without a place.
};

/// A message with placeholders, merged with the rows of a spreadsheet.
struct Batch {
    Message master;
    std::string file;
    std::vector<std::string> header;   ///< All the columns of the spreadsheet.
    std::vector<std::string> columns;  ///< Those that the placeholders name, each once.
    /// For each spelling of a placeholder, its index in `columns`.
    std::map<std::string, std::size_t> columnOfPlaceholder;
    std::vector<BatchRow> rows;
    Problems problems;  ///< Of the whole file, which they then name, or of the message in every row.
    DecodeOptions decodeOptions;

    /// False after any error, also one in a single row: a batch goes whole or not at all.
    bool isSendable() const;
    std::size_t segmentCount() const;

    /// The message whose PDUs the row holds.
    Message messageOf(const BatchRow& row) const;

    /// The PDUs of all rows in their order.
    std::vector<DecodedPdu> readPdus() const;

    /// Gives the problem the file and the row as its place.
    Problem inRow(Problem problem, const BatchRow& row) const;

    /// The problems of the batch and then of each row. All errors are listed; of warnings and notes the first
    /// few of each kind are, and the rest are counted.
    Problems allProblems() const;
};

}  // namespace ems
