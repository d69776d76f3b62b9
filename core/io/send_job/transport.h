#pragma once

#include "core/io/send_job/send_job.h"

#include <QObject>

#include <set>

namespace ems {

namespace problem {
constexpr ProblemKind kSendingCancelled{"cancelled", Severity::Error, "",
                                        say("Problem", "Sending was cancelled.")};
}

enum class SendActivity : std::uint8_t { Idle, Connecting, Sending, Throttled, AwaitingReceipts };

/// One attempt to send the remaining segments of a job, one at a time and in order. A subclass speaks the
/// protocol, from the event loop and without ever blocking it. This class keeps the job's record.
class Transport : public QObject {
    Q_OBJECT

public:
    /// Call it once. The activity always ends as Idle, but never from within this call.
    virtual void start() = 0;
    /// Stops as soon as the result of the current segment is known. A second call stops immediately.
    virtual void cancel() = 0;

    SendActivity activity() const { return m_activity; }
    /// The index of the segment that is being sent, or was last.
    std::size_t current() const { return m_current; }
    /// Why segments were not sent: each refused recipient, and then what ended the attempt.
    const Problems& failures() const { return m_failures; }

Q_SIGNALS:
    /// Also emitted for each segment that is begun.
    void activityChanged();
    void segmentSent(std::size_t index);
    void segmentRefused(std::size_t index);
    void receiptArrived(std::size_t index);

protected:
    explicit Transport(SendJob& job);

    const SendJob& job() const { return m_job; }
    const JobSegment& segment() const { return m_job.segments[m_current]; }
    void setActivity(SendActivity activity);

    /// Moves to the next segment to send. Returns false if there is none.
    bool advance();

    // These record what became of the current segment.
    void markHandedOver();
    void markDeferred();
    void markSent(std::string reference);
    /// Returns the problem, with its place.
    Problem markRefused(const ProblemKind& kind, const Phrase& reason);

    /// No further segment to the current one's address is tried in this attempt.
    void skipRecipient(Problem refusal);
    void addReceipt(std::size_t index, Receipt receipt);
    /// It is ignored if every segment has been sent.
    void addFailure(Problem failure);

    /// Names the current segment, and says so if it may have been sent.
    Problem atCurrentSegment(Problem problem) const;

private:
    SendJob& m_job;
    SendActivity m_activity = SendActivity::Connecting;
    std::size_t m_current = 0;
    std::size_t m_next = 0;
    std::set<std::string> m_refusedRecipients;
    Problems m_failures;
};

}  // namespace ems
