#pragma once

#include "core/sms/reassembly/decoded_message.h"

/// Declarations shared by the conformance rules.
namespace ems::conformance {

/// A successfully decoded PDU that is being checked.
class CheckedPdu {
public:
    CheckedPdu(const DecodedPdu& decoded, Problems& findings) : m_decoded(decoded), m_findings(findings) {}

    const DecodedPdu& decoded() const { return m_decoded; }
    const Pdu& pdu() const { return *m_decoded.pdu; }
    const std::vector<Element>& header() const { return pdu().userData.header; }
    BitRange bitsOfElement(std::size_t index) const { return m_decoded.layout.elements[index]; }

    /// The first field of this name outside the user data, or null.
    const Field* field(std::string_view name) const;

    /// The index of the last element with this identifier.
    std::optional<std::size_t> find(Iei iei) const;

    /// Whether there is such a finding for this part already.
    bool hasFinding(std::string_view id) const;

    void report(Problem problem, BitRange bits) const;
    void reportAt(std::string_view fieldName, Problem problem) const;

private:
    const DecodedPdu& m_decoded;
    Problems& m_findings;
};

constexpr ProblemKind shall(std::string_view id, std::string_view clause, SourceText wording) {
    return {id, Severity::Error, clause, wording};
}

constexpr ProblemKind should(std::string_view id, std::string_view clause, SourceText wording) {
    return {id, Severity::Warning, clause, wording};
}

// The rules, grouped by what they check.
void checkUnusedBits(const CheckedPdu& part);
void checkHead(const CheckedPdu& part);
void checkBroadcastOrUssd(const CheckedPdu& part);
void checkHeader(const CheckedPdu& part);
void checkParts(std::span<const CheckedPdu> parts, bool complete);
void checkEmailHeader(std::span<const CheckedPdu> parts, bool complete);
void checkContent(const DecodedMessage& decoded, Problems& findings);

}  // namespace ems::conformance
