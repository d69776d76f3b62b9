#include "core/sms/reassembly/reassembler.h"

#include "core/sms/wrappers/wrappers.h"

#include <algorithm>

namespace ems {

namespace {

constexpr ProblemKind kDuplicateParts{"duplicate-parts", Severity::Note, "9.2.3.24.1",
                                      sayN("Problem", "Ignored %n duplicate part(s).")};

/// Reserved bits of TP-PI make any length fit, so that a message read in the wrong direction has no problem.
bool isDoubtful(const DecodedPdu& decoded) {
    if (!decoded.problems.empty())
        return true;
    return decoded.pdu && !traitsOf(decoded.type).hasAddress && decoded.pdu->head.parameters() &&
           decoded.pdu->head.parameters()->announcesMore();
}

/// Captures can get the direction wrong, and some modems count the SMSC prefix in the length. So an
/// interpretation without problems overrides the metadata.
void retryWithoutMetadata(DecodedPdu& decoded, const CaptureMetadata& metadata, DecodeOptions given,
                          Explain explain) {
    if (!given.smsc && (metadata.packet || metadata.smsc == true))
        given.smsc = metadata.smsc;
    DecodedPdu unconstrained = readPdu(decoded.octets, given, explain);
    // The two report types have so few fixed values that they often decode without problems by chance.
    if (unconstrained.problems.empty() && traitsOf(unconstrained.type).hasAddress)
        decoded = std::move(unconstrained);
}

DecodedPdu readWithMetadata(Bytes octets, const CaptureMetadata& metadata, DecodeOptions decodeOptions,
                            Explain explain) {
    if (!decodeOptions.type && (metadata.broadcast || metadata.ussdDcs))
        decodeOptions.type = metadata.broadcast ? PduType::Broadcast : PduType::Ussd;
    if (!decodeOptions.dcs)
        decodeOptions.dcs = metadata.ussdDcs;
    if (!decodeOptions.smsc)
        decodeOptions.smsc = metadata.smsc;
    if (!decodeOptions.direction)
        decodeOptions.direction = metadata.direction;
    return readPdu(std::move(octets), decodeOptions, explain);
}

DecodedPdu readRawWrapper(RawPdu raw, DecodeOptions decodeOptions, Explain explain) {
    decodeOptions.wrapper = decodeOptions.wrapper.value_or(raw.metadata.wrapper);
    if (!decodeOptions.direction)
        decodeOptions.direction = raw.metadata.direction;
    DecodedPdu decoded = readWrapped(std::move(raw.octets), decodeOptions, explain, raw.metadata.page);
    decoded.line = raw.line;
    return decoded;
}

DecodedPdu readRawPlainPdu(RawPdu&& raw, const DecodeOptions& decodeOptions, Explain explain) {
    DecodedPdu decoded = readWithMetadata(std::move(raw.octets), raw.metadata, decodeOptions, explain);
    if ((raw.metadata.smsc || raw.metadata.direction) && !raw.metadata.broadcast && isDoubtful(decoded))
        retryWithoutMetadata(decoded, raw.metadata, decodeOptions, explain);
    decoded.line = raw.line;
    return decoded;
}

std::vector<std::size_t> indicesIn(std::span<const IndexedPdu> indexedPdus) {
    std::vector<std::size_t> indices(indexedPdus.size());
    std::ranges::transform(indexedPdus, indices.begin(), &IndexedPdu::index);
    return indices;
}

}  // namespace

std::vector<RawPdu> wrappedPdus(const RawPdu& raw, Wrapper wrapper) {
    std::vector<RawPdu> pdus;
    for (const auto& [octets, page] : pdusIn(wrapper, raw.octets)) {
        RawPdu& pdu = pdus.emplace_back(RawPdu{toBytes(octets), raw.line, raw.metadata});
        pdu.metadata.wrapper = wrapper;
        pdu.metadata.page = page;
    }
    return pdus;
}

Problem locatedAt(Problem problem, std::optional<std::size_t> line, const CaptureMetadata& metadata) {
    problem.place.line = metadata.packet ? std::nullopt : line;
    if (line && metadata.packet)
        problem.place.key = "packet " + std::to_string(*line);
    return problem;
}

DecodedPdu readRawPdu(RawPdu raw, const DecodeOptions& decodeOptions, Explain explain) {
    if (decodeOptions.wrapper.value_or(raw.metadata.wrapper) != Wrapper::None)
        return readRawWrapper(std::move(raw), decodeOptions, explain);
    return readRawPlainPdu(std::move(raw), decodeOptions, explain);
}

DecodedPdu readWithFields(const IndexedPdu& indexedPdu, const DecodeOptions& decodeOptions) {
    return readRawPdu({indexedPdu.decoded.octets, indexedPdu.decoded.line, indexedPdu.metadata},
                      decodeOptions, Explain::Yes);
}

DecodedMessage assembleGroup(PduGroup message, const DecodeOptions& decodeOptions, Explain explain) {
    std::vector<DecodedPdu> parts;
    parts.reserve(message.parts.size());
    for (IndexedPdu& part : message.parts)
        parts.push_back(explain == Explain::Yes ? readWithFields(part, decodeOptions)
                                                : std::move(part.decoded));
    DecodedMessage decoded = assemble(std::move(parts), explain);
    for (IndexedPdu& copy : message.faultyCopies) {
        for (Problem& problem : copy.decoded.problems) {
            problem.place.line = copy.decoded.line;
            decoded.problems.push_back(std::move(problem));
        }
    }
    if (message.duplicates > 0)
        decoded.problems.push_back(
            kDuplicateParts(message.duplicates).at({.line = decoded.parts.front().line}));
    if (message.closedEarly)
        decoded.problems.push_back(problem::kClosedEarly().at({.line = decoded.parts.front().line}));
    if (const CaptureMetadata& metadata = message.parts.front().metadata; metadata.packet)
        for (Problem& problem : decoded.problems)
            problem = locatedAt(problem, problem.place.line, metadata);
    return decoded;
}

Reassembler::Reassembler(std::vector<RawPdu> pdus, const DecodeOptions& decodeOptions)
    : m_decodeOptions(decodeOptions), m_pdus(std::move(pdus)) {
    PduGrouper grouper({.message = [this](const PduGroup& each) {
        m_groups.push_back({each.first, indicesIn(each.parts), each.duplicates, indicesIn(each.faultyCopies),
                            each.closedEarly});
    }});
    for (const RawPdu& raw : m_pdus)
        grouper.add(readRawPdu(raw, decodeOptions));
    grouper.finish();
    std::ranges::sort(m_groups, {}, &PduGroupIndices::first);
}

DecodedMessage Reassembler::message(const PduGroupIndices& group, Explain explain) const {
    const auto indexedPdus = [this](std::span<const std::size_t> indices) {
        std::vector<IndexedPdu> all;
        all.reserve(indices.size());
        for (const std::size_t index : indices)
            all.push_back({index, m_pdus[index].metadata, readRawPdu(m_pdus[index], m_decodeOptions)});
        return all;
    };
    return assembleGroup({group.first,
                          indexedPdus(group.parts),
                          group.duplicates,
                          indexedPdus(group.faultyCopies),
                          {},
                          group.closedEarly},
                         m_decodeOptions, explain);
}

}  // namespace ems
