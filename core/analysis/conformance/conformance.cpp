#include "core/analysis/conformance/conformance.h"

#include "core/analysis/conformance/rules.h"
#include "core/base/text/strings.h"

#include <algorithm>
#include <set>

namespace ems {

namespace conformance {

namespace {

const Field* fieldNamed(const FieldTree& fields, std::string_view name) {
    for (const Field& field : fields) {
        if (field.spec->name == name)
            return &field;
        if (const Field* inner = isOneOf(field.spec->name, {"first-octet", "esm_class"})
                                     ? fieldNamed(field.children, name)
                                     : nullptr)
            return inner;
    }
    return nullptr;
}

/// The field of SMPP that stands for one of a TPDU; empty if there is none.
std::string_view smppNameOf(std::string_view name, PduType type) {
    using Names = std::pair<std::string_view, std::string_view>;
    const std::initializer_list<Names> all{{"TP-RP", "reply-path"},
                                           {"TP-UDHI", "udhi"},
                                           {"TP-PID", "protocol_id"},
                                           {"TP-DCS", "data_coding"},
                                           {"TP-VP", "validity_period"},
                                           type == PduType::Submit ? Names{"TP-DA", "destination_addr"}
                                                                   : Names{"TP-OA", "source_addr"}};
    const auto* found = std::ranges::find(all, name, &Names::first);
    return found == all.end() ? std::string_view() : found->second;
}

/// The decoder only warns about these, but they violate a "shall".
bool violatesShall(std::string_view id, bool complete) {
    // If a part is missing, the second group may result from the decoder's guesses.
    return isOneOf(id, {"address-length", "address-type", "address-filler", "unused-bits", "part-number",
                        "wvg-wrong-carrier", "cut-short", "ringtone-reserved", "ringtone-pattern",
                        "wvg-no-transform", "smart-wide-sizes"}) ||
           (complete && isOneOf(id, {"past-the-text", "prompt-unmet", "link-mismatch", "half-character"}));
}

}  // namespace

const Field* CheckedPdu::field(std::string_view name) const {
    if (m_decoded.wrapper() == Wrapper::Smpp)
        return fieldNamed(m_decoded.fields, smppNameOf(name, m_decoded.type));
    return fieldNamed(m_decoded.fields, name);
}

std::optional<std::size_t> CheckedPdu::find(Iei iei) const {
    for (std::size_t index = header().size(); index-- > 0;)
        if (ieiOf(header()[index]) == iei)
            return index;
    return std::nullopt;
}

bool CheckedPdu::hasFinding(std::string_view id) const {
    return std::ranges::any_of(m_findings, [&](const Problem& each) {
        return each.id == id && each.place.segment.value_or(m_decoded.sequence()) == m_decoded.sequence();
    });
}

void CheckedPdu::report(Problem problem, BitRange bits) const {
    m_findings.push_back(
        std::move(problem).at({.line = m_decoded.line, .segment = m_decoded.sequence(), .bits = bits}));
}

void CheckedPdu::reportAt(std::string_view fieldName, Problem problem) const {
    const Field* found = field(fieldName);
    report(std::move(problem), found ? found->range : BitRange::ofOctets(0, 1));
}

}  // namespace conformance

Problems checkConformance(const DecodedMessage& decodedMessage) {
    using namespace conformance;
    const bool complete = decodedMessage.gaps.empty();
    Problems findings = decodedMessage.problems;
    for (Problem& found : findings)
        if (violatesShall(found.id, complete))
            found.severity = Severity::Error;
    std::vector<CheckedPdu> parts;
    for (const DecodedPdu& decoded : decodedMessage.parts)
        if (decoded.pdu)
            parts.emplace_back(decoded, findings);
    for (const CheckedPdu& part : parts) {
        checkUnusedBits(part);
        if (isTpdu(part.decoded().type))
            checkHead(part);
        else
            checkBroadcastOrUssd(part);
        checkHeader(part);
    }
    if (!parts.empty()) {
        checkParts(parts, complete);
        checkEmailHeader(parts, complete);
    }
    checkContent(decodedMessage, findings);
    // Most severe first: a wrong length explains the problems that follow from it.
    std::ranges::stable_sort(findings, std::greater(), &Problem::severity);
    return findings;
}

void appendNewFindings(Problems& planned, std::span<const Problem> findings) {
    std::set<std::string_view> known;
    for (const Problem& problem : planned)
        known.insert(problem.id);
    std::ranges::copy_if(findings, std::back_inserter(planned),
                         [&](const Problem& each) { return !known.contains(each.id); });
}

}  // namespace ems
