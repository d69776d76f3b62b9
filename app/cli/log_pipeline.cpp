#include "app/cli/log_pipeline.h"

#include "core/base/bytes/prefetch.h"

#include <cstdio>
#include <utility>

namespace ems::cli {

namespace {

/// Enough to be worth waking a thread, and few enough to stay in a core's own cache.
constexpr std::size_t kBatchItems = 256;
/// With more text than this, a batch waits for its turn to write before it goes on.
constexpr std::size_t kMostHeldBytes = std::size_t{8} << 20;

/// Stands before and behind a PDU's messages while they wait with the output; UTF-8 never holds it.
constexpr char kAroundMessages = '\xFF';

void writeBoth(Invocation& call, std::string_view both) {
    for (bool messages = false; !both.empty(); messages = !messages) {
        const std::string_view piece = both.substr(0, both.find(kAroundMessages));
        both.remove_prefix(std::min(piece.size() + 1, both.size()));
        if (messages)
            std::fwrite(piece.data(), 1, piece.size(), stderr);
        else if (!piece.empty())
            call.write(piece);
    }
}

/// A message of several parts has waited for duplicates, and is no longer in the cache. Its parts are asked
/// for first, and a step later what they point to.
void fetchAhead(std::span<Gathered> messages) {
    if (messages.size() <= 2)
        return;
    prefetch(std::span(messages[2].parts));
    for (const Arrival& part : messages[1].parts) {
        prefetch(std::span(part.decoded.octets).first(std::min(part.decoded.octets.size(), 1UZ)));
        prefetch(std::span(part.decoded.layout.elements));
        if (part.decoded.pdu) {
            prefetch(std::span(part.decoded.pdu->userData.header));
            prefetch(std::span(part.decoded.pdu->userData.body));
        }
    }
}

}  // namespace

LogPipeline::Output::Output(LogPipeline& pipeline, Turn turn, Problems ofLog)
    : m_pipeline(pipeline), m_turn(std::move(turn)), m_ofLog(std::move(ofLog)) {
    m_texts.reserve(2 * kBatchItems);
}

void LogPipeline::Output::put(std::size_t index, std::string text, std::span<const Problem> problems) {
    if (!problems.empty())
        text.insert(0, kAroundMessages + m_pipeline.m_call.worded(problems, m_pipeline.m_path) +
                           kAroundMessages);
    m_heldBytes += text.size();
    m_texts.emplace_back(index, std::move(text));
    if (m_heldBytes > kMostHeldBytes)
        flush();
}

void LogPipeline::Output::finish() {
    flush();
    m_turn.passOn();
}

void LogPipeline::Output::flush() {
    m_turn.await();
    m_pipeline.m_call.report(std::exchange(m_ofLog, {}), m_pipeline.m_path);
    for (auto& [index, text] : m_texts)
        if (auto kept = m_pipeline.m_inOrder.put(index, std::move(text)); !kept) {
            m_pipeline.m_written = std::move(kept);
            m_pipeline.m_abandoned = true;
        }
    m_texts.clear();
    m_heldBytes = 0;
}

LogPipeline::LogPipeline(Invocation& call, QString path, const ReadHints& hints, Handlers handlers)
    : m_call(call), m_path(std::move(path)), m_hints(hints), m_handlers(std::move(handlers)),
      m_grouper({[this](Gathered message) { m_grouped.messages.push_back(std::move(message)); },
                 [this](Arrival copy) { m_grouped.duplicates.push_back(std::move(copy)); }}),
      m_inOrder([&call](std::string_view both) { writeBoth(call, both); }, InOrder::kMemoryBytes,
                InOrder::Handing::Joined) {}

void LogPipeline::add(RawPdu pdu) {
    m_next.pdus.reserve(kBatchItems);
    m_next.pdus.push_back(std::move(pdu));
    if (m_next.pdus.size() == kBatchItems)
        startBatch();
}

void LogPipeline::add(Problem problem) {
    if (!m_next.pdus.empty() || m_next.problems.size() == kBatchItems)
        startBatch();
    m_next.problems.push_back(std::move(problem));
}

Result<void> LogPipeline::finish() {
    startBatch();
    m_workers.finish();
    m_grouper.finish();
    // The oldest first: while the output that waited for them is written, the others are put together.
    std::span<Gathered> rest = m_grouped.messages;
    std::ranges::sort(rest, {}, &Gathered::first);
    do {
        const std::span<Gathered> some = rest.first(std::min(rest.size(), kBatchItems));
        rest = rest.subspan(some.size());
        m_workers.start(
            std::packaged_task<void()>([this, some, copies = std::exchange(m_grouped.duplicates, {}),
                                        turn = m_writingTurns.next()]() mutable {
                handle(some, copies, Output(*this, std::move(turn), {}));
            }));
    } while (!rest.empty());
    m_workers.finish();
    return m_written;
}

void LogPipeline::startBatch() {
    m_next.first = std::exchange(m_count, m_count + m_next.pdus.size());
    m_next.grouping = m_groupingTurns.next();
    m_next.writing = m_writingTurns.next();
    m_workers.start(std::packaged_task<void()>(
        [this, batch = std::exchange(m_next, {})]() mutable { process(std::move(batch)); }));
}

/// A PDU that is a whole message is handled at once, while it is in the nearest cache.
std::vector<Arrival> LogPipeline::read(Batch& batch, Output& output) const {
    std::vector<Arrival> parts;
    parts.reserve(batch.pdus.size());
    for (const RawPdu& pdu : batch.pdus)
        prefetch(std::span(pdu.octets));
    for (std::size_t index = batch.first; RawPdu & pdu : batch.pdus) {
        Arrival arrival{index++, pdu.clues,
                        readRawPdu({std::move(pdu.octets), pdu.line, pdu.clues}, m_hints)};
        if (Grouper::isAlone(arrival.decoded))
            m_handlers.message(startedBy(std::move(arrival)), output);
        else
            parts.push_back(std::move(arrival));
    }
    return parts;
}

LogPipeline::Grouped LogPipeline::group(Batch& batch, std::vector<Arrival> parts) {
    batch.grouping.await();
    m_grouped.messages.reserve(parts.size());
    for (Arrival& part : parts)
        m_grouper.addPart(std::move(part));
    m_grouper.advanceTo(batch.first + batch.pdus.size());
    Grouped grouped = std::exchange(m_grouped, {});
    batch.grouping.passOn();
    return grouped;
}

void LogPipeline::process(Batch batch) {
    Output output(*this, std::move(batch.writing), std::move(batch.problems));
    Grouped grouped = group(batch, read(batch, output));
    handle(grouped.messages, grouped.duplicates, std::move(output));
}

void LogPipeline::handle(std::span<Gathered> messages, std::span<const Arrival> duplicates,
                         Output output) const {
    for (const Arrival& duplicate : duplicates)
        m_handlers.duplicate(duplicate, output);
    for (std::span<Gathered> rest = messages; !rest.empty(); rest = rest.subspan(1)) {
        fetchAhead(rest);
        m_handlers.message(std::move(rest.front()), output);
    }
    output.finish();
}

}  // namespace ems::cli
