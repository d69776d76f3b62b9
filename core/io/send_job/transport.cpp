#include "core/io/send_job/transport.h"

#include <algorithm>

namespace ems {

namespace {

constexpr SourceText kMayHaveBeenSent = say("Problem", "%1 The segment may have been sent.");

}  // namespace

Transport::Transport(SendJob& job) : m_job(job) {
    for (JobSegment& each : job.segments)
        each.refusal.reset();
}

void Transport::setActivity(SendActivity activity) {
    m_activity = activity;
    Q_EMIT activityChanged();
}

bool Transport::advance() {
    for (; m_next < m_job.segments.size(); ++m_next) {
        const JobSegment& next = m_job.segments[m_next];
        if (next.remains() && !m_refusedRecipients.contains(toString(next.address()))) {
            m_current = m_next++;
            return true;
        }
    }
    return false;
}

void Transport::markHandedOver() {
    m_job.segments[m_current].status = SendStatus::Unknown;
}

void Transport::markDeferred() {
    m_job.segments[m_current].status = SendStatus::Waiting;
}

void Transport::markSent(std::string reference) {
    m_job.segments[m_current].status = SendStatus::Sent;
    m_job.segments[m_current].reference = std::move(reference);
    Q_EMIT segmentSent(m_current);
}

Problem Transport::markRefused(const ProblemKind& kind, const Phrase& reason) {
    markDeferred();
    m_job.segments[m_current].refusal = reason;
    Q_EMIT segmentRefused(m_current);
    return atCurrentSegment(kind(reason));
}

void Transport::skipRecipient(Problem refusal) {
    m_refusedRecipients.insert(toString(segment().address()));
    m_failures.push_back(std::move(refusal));
}

void Transport::addReceipt(std::size_t index, Receipt receipt) {
    m_job.segments[index].receipt = std::move(receipt);
    Q_EMIT receiptArrived(index);
}

void Transport::addFailure(Problem failure) {
    if (std::ranges::any_of(m_job.segments, &JobSegment::remains))
        m_failures.push_back(std::move(failure));
}

Problem Transport::atCurrentSegment(Problem problem) const {
    if (segment().status == SendStatus::Unknown)
        problem.cause = kMayHaveBeenSent(std::move(problem.cause));
    return std::move(problem).at({.segment = m_current + 1});
}

}  // namespace ems
