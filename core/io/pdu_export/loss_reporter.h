#pragma once

#include "core/sms/tpdu/pdu_reader.h"

#include <set>

namespace ems {

namespace problem {
constexpr ProblemKind kFieldNotCarried{"not-carried", Severity::Warning, "",
                                       say("Problem", "This format does not carry %1.")};
constexpr ProblemKind kFaultyForFormat{
    "faulty-pdu", Severity::Error, "",
    say("Problem", "The PDU is faulty, and can be exported only as hex or as a capture.")};
}  // namespace problem

constexpr SourceText kSmscFieldName = say("Format", "the service centre’s address");

/// Reports what a format cannot carry. Each loss is reported once, at the first segment affected.
class LossReporter {
public:
    explicit LossReporter(Problems& problems) : m_problems(problems) {}

    /// Moves on to the next segment.
    void beginSegment(const DecodedPdu& pdu);

    /// Like beginSegment(), for a format that stores fields. Reports an error and returns null unless the PDU
    /// is valid and one of `types`.
    const Pdu* beginFields(const DecodedPdu& pdu, std::initializer_list<PduType> types);

    void report(Problem problem);
    void reportField(const SourceText& field);
    void checkAddress(const Pdu& pdu);

    /// `exported` is the PDU that the other tool would build from the exported data.
    void compare(const Pdu& original, const Pdu& exported);

private:
    void compareKinds(const PduHead& original, const PduHead& exported);

    Problems& m_problems;
    std::set<std::string> m_reported;
    std::size_t m_count = 0;
    std::size_t m_segment = 0;
};

}  // namespace ems
