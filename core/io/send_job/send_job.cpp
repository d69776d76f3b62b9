#include "core/io/send_job/send_job.h"

#include "core/base/text/strings.h"
#include "core/io/pdu_export/loss_reporter.h"

#include <QString>
#include <QStringList>

#include <algorithm>
#include <set>

namespace ems {

namespace {

constexpr ProblemKind kMissingAddress{"no-address", Severity::Error, "",
                                      say("Problem", "The message cannot be sent without an address.")};

}  // namespace

std::vector<std::size_t> SendJob::remaining() const {
    std::vector<std::size_t> indices;
    for (std::size_t index = 0; index < segments.size(); ++index)
        if (segments[index].remains())
            indices.push_back(index);
    return indices;
}

std::size_t SendJob::count(SendStatus status) const {
    return std::ranges::count(segments, status, &JobSegment::status);
}

Phrase SendJob::recipients() const {
    constexpr std::size_t kMaxNamed = 3;
    std::set<std::string> all;
    std::vector<std::string> named;
    for (const JobSegment& segment : segments)
        if (segment.remains() && all.insert(toString(segment.address())).second && named.size() < kMaxNamed)
            named.push_back(toString(segment.address()));
    if (all.size() == named.size())
        return verbatim(joined(named));
    return sayN("Send", "%1 and %n more recipient(s)")(all.size() - named.size(), joined(named));
}

bool SendJob::restrictTo(std::string_view ranges) {
    std::vector<bool> wanted(segments.size());
    for (const QString& range : QString::fromUtf8(ranges).split(u',')) {
        const QStringList ends = range.split(u'-');
        const unsigned first = ends.front().toUInt();
        const unsigned last = ends.back().toUInt();
        if (ends.size() > 2 || first == 0 || first > last || last > segments.size())
            return false;
        std::fill(wanted.begin() + first - 1, wanted.begin() + last, true);
    }
    for (std::size_t index = 0; index < segments.size(); ++index)
        if (!wanted[index])
            segments[index].status = SendStatus::Skipped;
    return true;
}

Result<SendJob> makeSendJob(std::span<const DecodedPdu> pdus) {
    SendJob job;
    for (const DecodedPdu& pdu : pdus) {
        if (!pdu.pdu)
            return fail(problem::kFaultyForFormat());
        if (pdu.pdu->head.type() == PduType::Submit && pdu.pdu->head.address.value.empty())
            return fail(kMissingAddress());
        job.segments.push_back({pdu});
    }
    return job;
}

std::string toRanges(std::span<const std::size_t> indices) {
    std::string list;
    for (std::size_t first = 0, last = 0; first < indices.size(); first = ++last) {
        while (last + 1 < indices.size() && indices[last + 1] == indices[last] + 1)
            ++last;
        list.append(list.empty() ? "" : ",").append(std::to_string(indices[first] + 1));
        if (last > first)
            list.append("-").append(std::to_string(indices[last] + 1));
    }
    return list;
}

}  // namespace ems
