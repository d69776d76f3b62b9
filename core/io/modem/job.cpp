#include "core/io/modem/job.h"

#include <QString>
#include <QStringList>

#include <algorithm>

namespace ems::modem {

namespace {

constexpr ProblemKind kMissingAddress{"no-address", Severity::Error, "",
                                      say("Problem", "The message cannot be sent without an address.")};

}  // namespace

std::vector<std::size_t> SendJob::remaining() const {
    std::vector<std::size_t> indices;
    for (std::size_t index = 0; index < segments.size(); ++index)
        if (segments[index].status == SendStatus::Waiting || segments[index].status == SendStatus::Unknown)
            indices.push_back(index);
    return indices;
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
        auto submission = toAtSubmission(pdu);
        if (!submission)
            return fail(submission.error());
        if (pdu.pdu->head.type() == PduType::Submit && pdu.pdu->head.address.value.empty())
            return fail(kMissingAddress());
        job.segments.push_back({std::move(*submission)});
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

}  // namespace ems::modem
