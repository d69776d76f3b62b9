#pragma once

#include "core/io/logs/log.h"

#include <QString>

namespace ems {

enum class MessageState : std::uint8_t { Complete, PartsMissing, Faulty };

SourceText nameOf(MessageState state);

/// What a list shows of one message.
struct MessageSummary {
    MessageState state =
        MessageState::Complete;   ///< Faulty: it has an error, whether or not parts are missing.
    std::optional<PduType> type;  ///< None for a PDU that cannot be read.
    std::size_t totalParts = 1;
    std::vector<std::size_t> missing;  ///< Part numbers.
    std::optional<std::size_t> line;   ///< The line or packet number of its first part.
    std::optional<Timestamp> time;     ///< The service centre's, else the capture's in UTC.
    QString address;
    /// All its text on one line, with each object named in brackets; of an unreadable PDU, its first error.
    QString text;
};

/// The messages of a log. `messages[n]` summarises `reassembler->groups()[n]`, from which the reassembler
/// returns the message and its original PDUs.
struct LogIndex {
    /// Past this many, the problems of lines are only counted.
    static constexpr std::size_t kMaxProblems = 1000;

    std::shared_ptr<const Reassembler> reassembler;
    std::vector<MessageSummary> messages;
    Problems problems;  ///< Of lines and packets, and what ended the reading early.

    /// The messages, of `state` if one is given, whose address or text holds each of `words` in any case.
    std::vector<std::size_t> find(const QString& words, std::optional<MessageState> state = {}) const;
};

/// Reads a log in one pass. After a cancel or a failure the index holds what was read until then.
LogIndex indexLog(QIODevice& device, const DecodeOptions& decodeOptions = {},
                  const ReadProgress& progress = {});

}  // namespace ems
