#include "app/cli/log_pipeline.h"

#include "core/base/bytes/prefetch.h"

#include <cstdio>
#include <utility>

namespace ems::cli {

namespace {

/// Enough to be worth waking a thread, and few enough to stay in a core's own cache.
constexpr std::size_t kBatchSize = 256;
/// A batch that has buffered more text than this waits until it can write before it continues.
constexpr std::size_t kMaxBufferedBytes = std::size_t{8} << 20;

/// A multi-part message has been waiting for duplicates and is no longer in the CPU cache. Its parts are
/// prefetched two messages ahead, and the data that they point to one message ahead.
void prefetchUpcoming(std::span<PduGroup> messages) {
    if (messages.size() <= 2)
        return;
    prefetch(std::span(messages[2].parts));
    for (const IndexedPdu& part : messages[1].parts) {
        prefetch(std::span(part.decoded.octets).first(std::min(part.decoded.octets.size(), 1UZ)));
        prefetch(std::span(part.decoded.layout.elements));
        if (part.decoded.pdu) {
            prefetch(std::span(part.decoded.pdu->userData.header));
            prefetch(std::span(part.decoded.pdu->userData.body));
        }
    }
}

}  // namespace

LogPipeline::Output::Output(LogPipeline& pipeline, Ticket ticket, Problems logProblems)
    : m_pipeline(pipeline), m_ticket(std::move(ticket)), m_logProblems(std::move(logProblems)) {
    m_texts.reserve(2 * kBatchSize);
}

void LogPipeline::Output::put(std::size_t index, std::string text, std::span<const Problem> problems) {
    OutputText& stored = m_texts.emplace_back(index, OutputText{.output = std::move(text)}).second;
    if (!problems.empty())
        stored.errors = m_pipeline.m_invocation.formatProblems(problems, m_pipeline.m_path);
    m_bufferedBytes += stored.errors.size() + stored.output.size();
    if (m_bufferedBytes > kMaxBufferedBytes)
        flush();
}

DecodedMessage LogPipeline::Output::assembleAndDiagnose(PduGroup message, Explain explain) const {
    const CaptureMetadata metadata{.packet = message.parts.front().metadata.packet};
    const auto note = m_pipeline.m_referenceNotes.find(message.first);
    DecodedMessage decoded = assembleGroup(std::move(message), m_pipeline.m_decodeOptions, explain);
    addDiagnosis(decoded, metadata);
    if (note != m_pipeline.m_referenceNotes.end()) {
        decoded.problems.push_back(note->second);
        decoded.parts.front().problems.push_back(note->second);
    }
    return decoded;
}

void LogPipeline::Output::finish() {
    flush();
    m_ticket.release();
}

void LogPipeline::Output::flush() {
    m_ticket.wait();
    m_pipeline.m_invocation.report(std::exchange(m_logProblems, {}), m_pipeline.m_path);
    for (auto& [index, text] : m_texts)
        if (auto stored = m_pipeline.m_reorderBuffer.put(index, std::move(text)); !stored) {
            m_pipeline.m_writeResult = std::move(stored);
            m_pipeline.m_outputFailed = true;
        }
    m_texts.clear();
    m_bufferedBytes = 0;
}

LogPipeline::LogPipeline(Invocation& invocation, QString path, const DecodeOptions& decodeOptions,
                         Handlers handlers)
    : m_invocation(invocation), m_path(std::move(path)), m_decodeOptions(decodeOptions),
      m_handlers(std::move(handlers)),
      m_grouper({[this](PduGroup message) { m_grouped.messages.push_back(std::move(message)); },
                 [this](IndexedPdu copy) { m_grouped.duplicates.push_back(std::move(copy)); }}),
      m_reorderBuffer([&invocation](std::string_view errors, std::string_view output) {
          if (!errors.empty())
              std::fwrite(errors.data(), 1, errors.size(), stderr);
          if (!output.empty())
              invocation.write(output);
      }) {}

void LogPipeline::add(RawPdu pdu) {
    m_nextBatch.pdus.reserve(kBatchSize);
    m_nextBatch.pdus.push_back(std::move(pdu));
    if (m_nextBatch.pdus.size() == kBatchSize)
        startBatch();
}

void LogPipeline::add(Problem problem) {
    if (!m_nextBatch.pdus.empty() || m_nextBatch.problems.size() == kBatchSize)
        startBatch();
    if (m_handlers.badLine && problem.severity != Severity::Note) {
        m_nextBatch.badLines.push_back(m_handlers.badLine(problem));
        ++m_count;
    }
    m_nextBatch.problems.push_back(std::move(problem));
}

Result<void> LogPipeline::finish() {
    startBatch();
    m_workers.finish();
    m_grouper.finish();
    m_referenceNotes = diagnoseReferences(m_grouped.messages);
    // Oldest first, so that the output blocked by them is written while the others are reassembled.
    std::span<PduGroup> rest = m_grouped.messages;
    std::ranges::sort(rest, {}, &PduGroup::first);
    do {
        const std::span<PduGroup> chunk = rest.first(std::min(rest.size(), kBatchSize));
        rest = rest.subspan(chunk.size());
        m_workers.start(
            std::packaged_task<void()>([this, chunk, copies = std::exchange(m_grouped.duplicates, {}),
                                        ticket = m_writingTickets.next()]() mutable {
                handle(chunk, copies, Output(*this, std::move(ticket), {}));
            }));
    } while (!rest.empty());
    m_workers.finish();
    return m_writeResult;
}

void LogPipeline::startBatch() {
    m_nextBatch.first = std::exchange(m_count, m_count + m_nextBatch.pdus.size());
    m_nextBatch.groupingTicket = m_groupingTickets.next();
    m_nextBatch.writingTicket = m_writingTickets.next();
    m_workers.start(std::packaged_task<void()>(
        [this, batch = std::exchange(m_nextBatch, {})]() mutable { process(std::move(batch)); }));
}

/// A single-part message is handled immediately, while it is still in the CPU cache.
std::vector<IndexedPdu> LogPipeline::read(Batch& batch, Output& output) const {
    std::vector<IndexedPdu> parts;
    parts.reserve(batch.pdus.size());
    for (const RawPdu& pdu : batch.pdus)
        prefetch(std::span(pdu.octets));
    for (std::size_t index = batch.first; RawPdu & pdu : batch.pdus) {
        IndexedPdu indexedPdu{index++, pdu.metadata,
                              readRawPdu({std::move(pdu.octets), pdu.line, pdu.metadata}, m_decodeOptions)};
        if (PduGrouper::isSinglePart(indexedPdu.decoded))
            m_handlers.message(makeGroup(std::move(indexedPdu)), output);
        else
            parts.push_back(std::move(indexedPdu));
    }
    return parts;
}

LogPipeline::GroupingResult LogPipeline::group(Batch& batch, std::vector<IndexedPdu> parts) {
    batch.groupingTicket.wait();
    m_grouped.messages.reserve(parts.size());
    for (IndexedPdu& part : parts)
        m_grouper.addPart(std::move(part));
    m_grouper.advanceTo(batch.first + batch.pdus.size());
    GroupingResult grouped = std::exchange(m_grouped, {});
    batch.groupingTicket.release();
    return grouped;
}

void LogPipeline::process(Batch batch) {
    Output output(*this, std::move(batch.writingTicket), std::move(batch.problems));
    for (std::size_t index = batch.first - batch.badLines.size(); std::string & text : batch.badLines)
        output.put(index++, std::move(text));
    GroupingResult grouped = group(batch, read(batch, output));
    handle(grouped.messages, grouped.duplicates, std::move(output));
}

void LogPipeline::handle(std::span<PduGroup> messages, std::span<const IndexedPdu> duplicates,
                         Output output) const {
    for (const IndexedPdu& duplicate : duplicates)
        m_handlers.duplicate(duplicate, output);
    for (std::span<PduGroup> rest = messages; !rest.empty(); rest = rest.subspan(1)) {
        prefetchUpcoming(rest);
        m_handlers.message(std::move(rest.front()), output);
    }
    output.finish();
}

}  // namespace ems::cli
