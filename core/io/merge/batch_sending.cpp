#include "core/io/merge/batch_sending.h"

#include <algorithm>

namespace ems {

namespace {

constexpr ProblemKind kPartlySent{"merge-resumed", Severity::Note, "",
                                  say("Problem", "Segments sent earlier: %1 of %2.")};
constexpr ProblemKind kWhollySent{"merge-already-sent", Severity::Note, "",
                                  say("Problem", "All these messages have already been sent.")};
constexpr ProblemKind kHadAnotherMessage{
    "merge-had-another", Severity::Warning, "",
    sayN("Problem", "A different message has already gone to the number of %n row(s).")};

}  // namespace

void BatchSending::startOver() {
    record->startOver();
    for (JobSegment& segment : job.segments)
        segment.status = SendStatus::Waiting;
}

Problems BatchSending::remarks() const {
    Problems found;
    if (const std::size_t sent = job.count(SendStatus::Sent); sent > 0)
        found.push_back(sent == job.segments.size() ? kWhollySent() : kPartlySent(sent, job.segments.size()));
    if (const std::size_t rows = record->rowsThatHadAnotherMessage(); rows > 0)
        found.push_back(kHadAnotherMessage(rows));
    return found;
}

Result<BatchSending> prepareSending(const Batch& batch, const QString& recordPath) {
    auto job = makeSendJob(batch.readPdus());
    if (!job)
        return fail(std::move(job.error()));
    auto record = BatchRecord::open(recordPath, batch);
    if (!record)
        return fail(std::move(record.error()));
    for (std::size_t index = 0; index < job->segments.size(); ++index)
        if ((*record)->isSent(index))
            job->segments[index].status = SendStatus::Sent;
    return BatchSending{std::move(*job), std::move(*record)};
}

void recordWhileSending(const Sender& sender, std::shared_ptr<BatchRecord> record,
                        std::function<void(const Problem&)> onFailure) {
    QObject::connect(&sender, &Sender::segmentSent, &sender,
                     [record = std::move(record), onFailure = std::move(onFailure)](std::size_t index) {
                         if (const auto marked = record->markSent(index); !marked)
                             onFailure(marked.error());
                     });
}

std::string rowsLeftOf(const Batch& batch, const BatchRecord& record, const SendJob& job) {
    std::vector<std::size_t> indices = job.remaining();
    for (std::size_t& index : indices)
        index = batch.rows[record.rowOf(index)].number - 1;
    const auto repeats = std::ranges::unique(indices);
    indices.erase(repeats.begin(), repeats.end());
    return toRanges(indices);
}

}  // namespace ems
