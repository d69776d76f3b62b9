#pragma once

#include "core/sms/tpdu/pdu_reader.h"

#include <set>

namespace ems {

namespace problem {
constexpr ProblemKind kFaultyForFormat{
    "faulty-pdu", Severity::Error, "",
    say("Problem", "The PDU is faulty, and can be handed on only as hex or as a capture.")};
}

constexpr Wording kSmscFieldName = say("Format", "the service centre’s address");

/// Tells what a format cannot carry: each thing once, at the first segment that has it.
class Losses {
public:
    explicit Losses(Problems& problems) : m_problems(problems) {}

    /// Moves on to the next segment.
    void begin(const DecodedPdu& pdu);

    /// The same for a format that holds fields. Null, after an error, unless the PDU is sound and one of
    /// `types`.
    const Pdu* beginFields(const DecodedPdu& pdu, std::initializer_list<PduType> types);

    void report(Problem problem);
    void reportField(const Wording& field);
    void checkAddress(const Pdu& pdu);

    /// `carried` is the PDU that the other side would make from what was written.
    void compare(const Pdu& given, const Pdu& carried);

private:
    void compareKinds(const PduHead& given, const PduHead& carried);

    Problems& m_problems;
    std::set<std::string> m_told;
    std::size_t m_count = 0;
    std::size_t m_segment = 0;
};

}  // namespace ems
