#include "core/io/merge/row_encoding.h"

#include "core/analysis/conformance/own_output.h"
#include "core/io/merge/placeholders.h"
#include "core/sms/planner/plan_cache.h"

#include <algorithm>
#include <atomic>
#include <future>
#include <thread>

namespace ems {

namespace {

constexpr ProblemKind kBatchTooLarge{"merge-too-large", Severity::Error, "",
                                     say("Problem", "The batch needs more than the limit of %1 segments.")};
constexpr ProblemKind kCellsTooLong{"too-many-segments", Severity::Error, "",
                                    say("Problem", "The cells hold more text than %1 segments can.")};

constexpr unsigned kMaxEncodingThreads = 4;
/// No character takes more than three octets of UTF-8 and less than a septet.
constexpr std::size_t kMaxCellOctetsInMessage = limits::kSegments * 160 * 3;

/// Encodes rows on one thread.
class RowEncoder {
public:
    RowEncoder(const Batch& batch, bool force) : m_batch(batch), m_force(force) {
        for (const Placeholder& placeholder : placeholdersIn(batch.master.content))
            m_columnUses.push_back(batch.columnOfPlaceholder.at(placeholder.name));
    }

    Problems encode(BatchRow& row) {
        if (cellOctetsOf(row) > kMaxCellOctetsInMessage)
            return {kCellsTooLong(limits::kSegments)};
        const Message message = m_batch.messageOf(row);
        Plan plan = planMessage(message, m_cache);
        if (!plan.segments.empty())
            append(plan.problems, findingsFor(message, plan));
        row.alphabet = plan.codec.alphabet();
        if (!hasError(plan.problems))
            for (Segment& segment : plan.segments)
                row.pdus.push_back(std::move(segment.pdu));
        // A position in the merged text would mislead in the message that the user has.
        for (Problem& problem : plan.problems)
            problem.place = {};
        return std::move(plan.problems);
    }

private:
    std::size_t cellOctetsOf(const BatchRow& row) const {
        std::size_t octets = 0;
        for (const std::size_t column : m_columnUses)
            octets += row.cells[column].size();
        return octets;
    }

    /// Checking costs far more than encoding. The planner itself refuses text that it cannot send, so rules
    /// are broken by the envelope and the objects, which all rows share: one row of each length and alphabet
    /// is checked.
    const Problems& findingsFor(const Message& message, const Plan& plan) {
        const auto [entry, isNew] = m_findings.try_emplace({plan.segments.size(), plan.codec.alphabet()});
        Problems& findings = entry->second;
        if (isNew) {
            findings = checkBeforeSending(message, plan);
            std::erase_if(findings, [&plan](const Problem& each) {
                return each.severity != Severity::Error &&
                       std::ranges::count(plan.problems, each.id, &Problem::id) > 0;
            });
            for (Problem& finding : findings)
                finding.severity = m_force ? Severity::Warning : finding.severity;
        }
        return findings;
    }

    const Batch& m_batch;
    bool m_force;
    std::vector<std::size_t> m_columnUses;
    PlanCache m_cache;
    std::map<std::pair<std::size_t, Alphabet>, Problems> m_findings;
};

/// An error that only a single row has may be the fault of its cells, so it stays there.
void moveCommonProblemsToBatch(Batch& batch, std::span<BatchRow* const> rows) {
    if (rows.size() < 2)
        return;
    for (const Problem& candidate : Problems(rows.front()->problems)) {
        const auto isSame = [&candidate, cause = toEnglish(candidate.cause)](const Problem& each) {
            return each.id == candidate.id && toEnglish(each.cause) == cause;
        };
        if (!std::ranges::all_of(rows,
                                 [&](BatchRow* row) { return std::ranges::any_of(row->problems, isSame); }))
            continue;
        batch.problems.push_back(candidate);
        for (BatchRow* row : rows)
            std::erase_if(row->problems, isSame);
    }
}

}  // namespace

void encodeRows(Batch& batch, bool force, const std::stop_token& stop) {
    std::vector<BatchRow*> rows;
    for (BatchRow& row : batch.rows)
        if (!hasError(row.problems))
            rows.push_back(&row);

    std::atomic<std::size_t> next = 0;
    std::atomic<std::size_t> segments = 0;
    const auto work = [&] {
        RowEncoder encoder(batch, force);
        for (std::size_t index = next++;
             index < rows.size() && segments <= kMaxBatchSegments && !stop.stop_requested(); index = next++) {
            BatchRow& row = *rows[index];
            append(row.problems, encoder.encode(row));
            segments += row.pdus.size();
        }
    };
    std::vector<std::future<void>> threads(
        std::clamp(std::thread::hardware_concurrency(), 1U, kMaxEncodingThreads));
    for (std::future<void>& thread : threads)
        thread = std::async(std::launch::async, work);
    for (std::future<void>& thread : threads)
        thread.get();

    if (segments > kMaxBatchSegments) {
        batch.problems.push_back(kBatchTooLarge(kMaxBatchSegments).at({.file = batch.file}));
        batch.rows.clear();
    } else {
        moveCommonProblemsToBatch(batch, rows);
    }
}

}  // namespace ems
