#include "core/io/pdu_export/loss_reporter.h"

#include "core/sms/tpdu/broadcast.h"

#include <algorithm>

namespace ems {

namespace {

constexpr ProblemKind kTypeNotCarried{"type-not-carried", Severity::Error, "",
                                      say("Problem", "This format cannot hold an %1.")};
constexpr ProblemKind kTextNotCarried{
    "text-not-carried", Severity::Error, "",
    say("Problem", "This format would change the text, because the other program encodes it again without "
                   "national tables or compression. Use UCS-2 instead.")};
constexpr ProblemKind kNoDestination{"no-address", Severity::Warning, "",
                                     say("Problem", "The message has no address to go to.")};

}  // namespace

void LossReporter::beginSegment(const DecodedPdu& pdu) {
    ++m_count;
    m_segment = pdu.concatenation() ? pdu.sequence() : m_count;
}

const Pdu* LossReporter::beginFields(const DecodedPdu& pdu, std::initializer_list<PduType> types) {
    beginSegment(pdu);
    if (!pdu.pdu || hasError(pdu.problems)) {
        report(problem::kFaultyForFormat());
        return nullptr;
    }
    if (std::ranges::count(types, pdu.pdu->head.type()) == 0) {
        report((isTpdu(pdu.type) ? kTypeNotCarried : problem::kNotShortMessage)(nameOf(pdu.type)));
        return nullptr;
    }
    checkAddress(*pdu.pdu);
    return &*pdu.pdu;
}

void LossReporter::report(Problem problem) {
    if (m_reported.insert(toEnglish(problem.cause)).second)
        m_problems.push_back(std::move(problem).at({.segment = m_segment}));
}

void LossReporter::reportField(const SourceText& field) {
    report(problem::kFieldNotCarried(field));
}

void LossReporter::checkAddress(const Pdu& pdu) {
    if (pdu.head.type() == PduType::Submit && pdu.head.address.value.empty())
        report(kNoDestination());
}

void LossReporter::compare(const Pdu& original, const Pdu& exported) {
    const PduHead& one = original.head;
    const PduHead& other = exported.head;
    for (const auto& [same, field] : std::initializer_list<std::pair<bool, SourceText>>{
             {one.smsc == other.smsc, kSmscFieldName},
             {one.address == other.address, say("Format", "the type of the address")},
             {one.statusReport == other.statusReport, say("Format", "the request for a status report")},
             {one.replyPath == other.replyPath, say("Format", "the reply path")},
             {one.protocol == other.protocol, say("Format", "this protocol identifier")},
             {original.dcs == exported.dcs, say("Format", "all that this coding scheme says")}})
        if (!same)
            reportField(field);
    compareKinds(one, other);
    if (original.userData.body != exported.userData.body ||
        decodeDcs(original.dcs).compressed != decodeDcs(exported.dcs).compressed)
        report(kTextNotCarried());
}

void LossReporter::compareKinds(const PduHead& original, const PduHead& exported) {
    if (const auto* one = std::get_if<Submit>(&original.kind)) {
        const auto& other = std::get<Submit>(exported.kind);
        if (one->validity != other.validity)
            reportField(say("Format", "this validity period"));
        if (one->rejectDuplicates != other.rejectDuplicates)
            reportField(say("Format", "the request to reject duplicates"));
        // References that count up from 0 are the default, so losing them is not reported.
        if (one->messageReference != other.messageReference && one->messageReference != octet(m_segment - 1))
            reportField(say("Format", "the message reference"));
    } else if (const auto* deliver = std::get_if<Deliver>(&original.kind)) {
        const auto& other = std::get<Deliver>(exported.kind);
        if (deliver->timestamp != other.timestamp)
            reportField(say("Format", "the time zone"));
        if (deliver->moreMessages != other.moreMessages || deliver->loopPrevention != other.loopPrevention)
            reportField(say("Format", "the flags for more messages and loop prevention"));
    }
}

}  // namespace ems
