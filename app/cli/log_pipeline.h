#pragma once

#include "app/cli/invocation.h"
#include "app/cli/workers.h"
#include "core/io/logs/in_order.h"
#include "core/io/logs/log.h"

#include <atomic>

namespace ems::cli {

/// Turns the PDUs of a log into output in the log's order, on several cores. One thread takes a batch of
/// PDUs through all steps, since handing them from core to core costs as much as the work. Grouping and
/// writing are done in turn; reading the fields, and all that the handlers do, side by side.
class LogPipeline {
public:
    /// What one batch has to write.
    class Output {
    public:
        Output(LogPipeline& pipeline, Turn turn, Problems ofLog);

        /// Gives the text and the problems for the PDU of this index.
        void put(std::size_t index, std::string text = {}, std::span<const Problem> problems = {});
        void finish();

    private:
        void flush();

        LogPipeline& m_pipeline;
        Turn m_turn;
        Problems m_ofLog;
        std::vector<std::pair<std::size_t, std::string>> m_texts;
        std::size_t m_heldBytes = 0;
    };

    /// They run on several threads at once, and must put() once for each PDU.
    struct Handlers {
        std::function<void(Gathered, Output&)> message;
        std::function<void(const Arrival&, Output&)> duplicate;
    };

    /// `path` names the log in messages.
    LogPipeline(Invocation& call, QString path, const ReadHints& hints, Handlers handlers);

    void add(RawPdu pdu);
    void add(Problem problem);

    /// The output has failed, so that reading on is of no use.
    bool abandoned() const { return m_abandoned; }

    /// Returns when all is written.
    Result<void> finish();

private:
    struct Batch {
        Problems problems;  ///< Of the log's lines before the first of `pdus`.
        std::vector<RawPdu> pdus;
        std::size_t first = 0;  ///< The index of the first of `pdus`.
        Turn grouping;
        Turn writing;
    };

    struct Grouped {
        std::vector<Gathered> messages;
        std::vector<Arrival> duplicates;
    };

    void startBatch();
    std::vector<Arrival> read(Batch& batch, Output& output) const;
    Grouped group(Batch& batch, std::vector<Arrival> parts);
    void process(Batch batch);
    void handle(std::span<Gathered> messages, std::span<const Arrival> duplicates, Output output) const;

    Invocation& m_call;
    QString m_path;
    ReadHints m_hints;
    Handlers m_handlers;
    Batch m_next;
    std::size_t m_count = 0;  ///< The PDUs before m_next.

    Turns m_groupingTurns;
    Grouped m_grouped;
    Grouper m_grouper;

    Turns m_writingTurns;
    InOrder m_inOrder;
    Result<void> m_written;
    std::atomic<bool> m_abandoned = false;

    Workers m_workers;  ///< Last, since its end waits for jobs that use the others.
};

}  // namespace ems::cli
