#pragma once

#include "core/analysis/diagnosis/diagnosis.h"
#include "core/io/logs/log.h"
#include "core/io/logs/packed_records.h"
#include "core/io/logs/report_links.h"

#include <QString>

#include <array>
#include <numeric>

namespace ems {

/// Garbled: it is whole and legal, but diagnose() finds a likely mistake.
enum class MessageState : std::uint8_t { Complete, PartsMissing, Faulty, Garbled };
constexpr std::size_t kMessageStates = 4;

SourceText nameOf(MessageState state);

/// What a list shows of one message.
struct MessageSummary {
    MessageState state =
        MessageState::Complete;   ///< Faulty: it has an error, whether or not parts are missing.
    std::optional<PduType> type;  ///< None for a PDU that cannot be read.
    std::size_t totalParts = 1;
    std::vector<std::size_t> missing;  ///< Part numbers.
    std::optional<std::size_t> line;   ///< The line or packet number of its first part.
    /// The service centre's, else the capture's in UTC, else that of a report on it. Of a status report, the
    /// time of the outcome.
    std::optional<Timestamp> time;
    std::optional<DeliveryStatus> status;  ///< What it reports, or what the reports on it say.
    QString address;
    /// All its text on one line, with each object named in brackets; of a report, first its outcome; of an
    /// unreadable PDU, its first error.
    QString text;
};

/// Some messages of a log, in order. It takes one bit for each PDU.
class MessageSet {
public:
    /// Says whether the next number, from 0 on, belongs to the set.
    void append(bool belongs);

    std::size_t size() const { return m_size; }
    std::size_t operator[](std::size_t position) const;
    std::optional<std::size_t> positionOf(std::size_t message) const;

    /// Calls `visit` with each number in turn.
    void forEach(const auto& visit) const {
        for (std::size_t number = 0; number < m_belongs.size(); ++number)
            if (m_belongs[number])
                visit(number);
    }

private:
    static constexpr std::size_t kPerBlock = 256;

    std::vector<bool> m_belongs;
    std::vector<std::size_t> m_sizeBefore;  ///< For each block of `m_belongs`.
    std::size_t m_size = 0;
};

/// The messages of a log, packed into less memory than three times its size; the file is not needed again.
/// A message is known by the number of its first PDU, so the first is 0 and the numbers have gaps.
class LogIndex {
public:
    /// Past this many, the problems of lines are only counted.
    static constexpr std::size_t kMaxProblems = 1000;
    /// A text of over twice its PDUs' size is kept up to this total, and after that decoded when needed.
    static constexpr std::size_t kMaxLongTextBytes = std::size_t{8} << 20;

    /// Reads a log in one pass. After a cancel or a failure the index holds what was read until then.
    explicit LogIndex(QIODevice& device, const LogOptions& options = {}, const ReadProgress& progress = {});

    /// A live log: what has arrived so far, and what happened meanwhile. A message that comes again is listed
    /// again, and a message keeps its number in the index of a longer log.
    LogIndex(std::span<const std::shared_ptr<const RawPdu>> pdus, Problems notices);

    bool isLive() const { return m_repeats == PduGrouper::Repeats::NewMessages; }
    /// The one that began last.
    std::optional<std::size_t> lastMessage() const { return m_lastMessage; }

    std::size_t messageCount() const { return std::accumulate(m_counts.begin(), m_counts.end(), 0UZ); }
    std::size_t messageCount(MessageState state) const { return m_counts[static_cast<std::size_t>(state)]; }

    /// The messages, of `state` if one is given, whose address or text holds each of `words` in any case.
    MessageSet find(const QString& words, std::optional<MessageState> state = {}) const;

    MessageSummary summaryOf(std::size_t message) const;
    /// The parts and the first duplicates, unchanged and in order of arrival.
    std::vector<RawPdu> pdusOf(std::size_t message) const;
    /// pdusOf(), and the faulty PDUs nearby that seem to be parts which the message lacks.
    std::vector<RawPdu> pdusWithBrokenParts(std::size_t message) const;
    /// What pdusOf() does not show: that other parts have another reference, that there are more duplicates,
    /// or that the message was closed early.
    Problems notesOn(std::size_t message) const;
    RawPdu pdu(std::size_t number) const;
    const ReportLinks& reportLinks() const { return m_reportLinks; }

    /// Whether any message has a time, or a status.
    bool hasTimes() const { return m_firstTime.has_value(); }
    bool hasStatuses() const { return m_hasStatuses; }
    /// Whether the times have more than one date.
    bool spansDays() const { return m_spansDays; }

    Problems problems;   ///< Of lines and packets, and what ended the reading early.
    Problems formNotes;  ///< Which forms were recognised.

private:
    struct Entry;

    void addAll(const std::function<Result<void>(const LogSink&)>& readInto);
    void addPdu(std::size_t number, const RawPdu& raw);
    void noteTimeAndStatus(const DecodedPdu& decoded, const CaptureMetadata& metadata);
    void addMessage(PduGroup message, ReportMatcher& matcher);
    void addReports(std::size_t message, MessageSummary& summary) const;
    DecodedMessage assembled(const Entry& entry) const;
    QString searchText(const Entry& entry) const;

    DecodeOptions m_decodeOptions;
    PduGrouper::Repeats m_repeats = PduGrouper::Repeats::Duplicates;
    std::optional<std::size_t> m_lastMessage;
    PackedRecords m_pdus;
    std::vector<std::size_t> m_firstLines;    ///< For each block of `m_pdus`, whose lines count from it.
    std::vector<CaptureMetadata> m_metadata;  ///< Each that occurs, without its time.
    PackedRecords m_messages;
    std::array<std::size_t, kMessageStates> m_counts{};  ///< By MessageState.
    std::size_t m_longTextBytes = 0;
    GroupNotes m_referenceNotes;
    ReportLinks m_reportLinks;
    std::optional<Timestamp> m_firstTime;
    bool m_spansDays = false;
    bool m_hasStatuses = false;
};

}  // namespace ems
