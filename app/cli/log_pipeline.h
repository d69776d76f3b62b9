#pragma once

#include "app/cli/invocation.h"
#include "app/cli/worker_pool.h"
#include "core/analysis/diagnosis/diagnosis.h"
#include "core/io/logs/log.h"
#include "core/io/logs/reorder_buffer.h"

#include <atomic>

namespace ems::cli {

/// Turns the PDUs of a log into output in the log's order, on several cores. One thread takes a batch of PDUs
/// through all steps, since moving them between cores costs as much as the work itself. Grouping and writing
/// are serialised; decoding and the handlers run in parallel.
class LogPipeline {
public:
    /// The output of one batch.
    class Output {
    public:
        Output(LogPipeline& pipeline, Ticket ticket, Problems logProblems);

        /// Stores the text and the problems for the PDU with this index.
        void put(std::size_t index, std::string text = {}, std::span<const Problem> problems = {});
        /// assembleGroup(), with the notes on likely mistakes.
        DecodedMessage assembleAndDiagnose(PduGroup message, Explain explain) const;
        void finish();

    private:
        void flush();

        LogPipeline& m_pipeline;
        Ticket m_ticket;
        Problems m_logProblems;
        std::vector<std::pair<std::size_t, OutputText>> m_texts;
        std::size_t m_bufferedBytes = 0;
    };

    using ProblemFormatter = std::function<std::string(const Problem&)>;

    /// The handlers run on several threads at once, and must call put() once for each PDU.
    struct Handlers {
        std::function<void(PduGroup, Output&)> message;
        std::function<void(const IndexedPdu&, Output&)> duplicate;
        ProblemFormatter badLine;  ///< Optional: the output for a warning or an error of the log itself.
    };

    /// `path` names the log in messages.
    LogPipeline(Invocation& invocation, QString path, const DecodeOptions& decodeOptions, Handlers handlers);

    void add(RawPdu pdu);
    void add(Problem problem);

    /// Whether writing has failed, so that the caller can stop reading.
    bool outputFailed() const { return m_outputFailed; }

    /// Returns when all is written.
    Result<void> finish();

private:
    struct Batch {
        Problems problems;  ///< From the log lines before the first of `pdus`.
        std::vector<RawPdu> pdus;
        std::size_t first = 0;              ///< The index of the first of `pdus`.
        std::vector<std::string> badLines;  ///< Their output, which takes the indices before `first`.
        Ticket groupingTicket;
        Ticket writingTicket;
    };

    struct GroupingResult {
        std::vector<PduGroup> messages;
        std::vector<IndexedPdu> duplicates;
    };

    void startBatch();
    std::vector<IndexedPdu> read(Batch& batch, Output& output) const;
    GroupingResult group(Batch& batch, std::vector<IndexedPdu> parts);
    void process(Batch batch);
    void handle(std::span<PduGroup> messages, std::span<const IndexedPdu> duplicates, Output output) const;

    Invocation& m_invocation;
    QString m_path;
    DecodeOptions m_decodeOptions;
    Handlers m_handlers;
    Batch m_nextBatch;
    std::size_t m_count = 0;  ///< The number of PDUs before m_nextBatch.

    TicketDispenser m_groupingTickets;
    GroupingResult m_grouped;
    PduGrouper m_grouper;
    GroupNotes m_referenceNotes;  ///< Set while no worker runs.

    TicketDispenser m_writingTickets;
    ReorderBuffer m_reorderBuffer;
    Result<void> m_writeResult;
    std::atomic<bool> m_outputFailed = false;

    WorkerPool m_workers;  ///< Last: its destructor waits for jobs that use the other members.
};

}  // namespace ems::cli
