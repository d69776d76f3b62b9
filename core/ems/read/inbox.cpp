#include "core/ems/read/inbox.h"

namespace ems {

namespace {

constexpr ProblemKind kDuplicateParts{"duplicate-parts", Severity::Note, "9.2.3.24.1",
                                      sayN("Problem", "Left aside %n part(s) that came again.")};

}  // namespace

Inbox::Inbox(std::vector<RawPdu> pdus, const ReadHints& hints) : m_hints(hints) {
    m_pdus.reserve(pdus.size());
    for (RawPdu& raw : pdus) {
        m_pdus.push_back(readPdu(std::move(raw.octets), hints));
        m_pdus.back().line = raw.line;
    }
    m_groups = groupParts(m_pdus);
}

Received Inbox::message(const PartGroup& group, Explain explain) const {
    std::vector<DecodedPdu> parts;
    parts.reserve(group.parts.size());
    for (const std::size_t index : group.parts)
        parts.push_back(explain == Explain::Yes ? explained(index) : m_pdus[index]);
    Received received = assemble(std::move(parts), explain);
    for (const std::size_t index : group.faulty) {
        for (Problem problem : m_pdus[index].problems) {
            problem.place.line = m_pdus[index].line;
            received.problems.push_back(std::move(problem));
        }
    }
    if (group.duplicates > 0)
        received.problems.push_back(
            kDuplicateParts(group.duplicates).at({.line = received.parts.front().line}));
    return received;
}

DecodedPdu Inbox::explained(std::size_t pdu) const {
    const DecodedPdu& plain = m_pdus[pdu];
    DecodedPdu decoded = readPdu(plain.octets, {plain.hasSmsc, m_hints.type}, Explain::Yes);
    decoded.line = plain.line;
    return decoded;
}

}  // namespace ems
