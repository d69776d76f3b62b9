#pragma once

#include "core/sms/reassembly/received.h"

/// What the rules of the conformance check share.
namespace ems::conformance {

/// One readable PDU under check.
class Part {
public:
    Part(const DecodedPdu& decoded, Problems& findings) : m_decoded(decoded), m_findings(findings) {}

    const DecodedPdu& decoded() const { return m_decoded; }
    const Pdu& pdu() const { return *m_decoded.pdu; }
    const std::vector<Element>& header() const { return pdu().userData.header; }
    BitRange bitsOfElement(std::size_t index) const { return m_decoded.layout.elements[index]; }

    /// The first field of this name outside the user data, or null.
    const Field* field(std::string_view name) const;

    /// The index of the last element with this identifier.
    std::optional<std::size_t> find(Iei iei) const;

    void report(Problem problem, BitRange bits) const;
    void reportAt(std::string_view fieldName, Problem problem) const;

private:
    const DecodedPdu& m_decoded;
    Problems& m_findings;
};

constexpr ProblemKind shall(std::string_view id, std::string_view clause, Wording wording) {
    return {id, Severity::Error, clause, wording};
}

constexpr ProblemKind should(std::string_view id, std::string_view clause, Wording wording) {
    return {id, Severity::Warning, clause, wording};
}

// The rules, by what they look at.
void checkUnusedBits(const Part& part);
void checkHead(const Part& part);
void checkPageOrString(const Part& part);
void checkHeader(const Part& part);
void checkParts(std::span<const Part> parts, bool complete);
void checkContent(const Content& content, Problems& findings);

}  // namespace ems::conformance
