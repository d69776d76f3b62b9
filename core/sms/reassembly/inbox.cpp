#include "core/sms/reassembly/inbox.h"

#include <algorithm>

namespace ems {

namespace {

constexpr ProblemKind kDuplicateParts{"duplicate-parts", Severity::Note, "9.2.3.24.1",
                                      sayN("Problem", "Left aside %n part(s) that came again.")};

/// Captures get the direction wrong, and some modems count the prefix: flawless octets overrule a log.
void doubtClues(DecodedPdu& decoded, const PduClues& clues, ReadHints given, Explain explain) {
    if (!given.smsc && (clues.packet || clues.smsc == true))
        given.smsc = clues.smsc;
    DecodedPdu unbound = readPdu(decoded.octets, given, explain);
    // The two reports have so few fixed values that they are flawless by chance.
    if (unbound.problems.empty() && traitsOf(unbound.type).hasAddress)
        decoded = std::move(unbound);
}

DecodedPdu readByClues(Bytes octets, const PduClues& clues, ReadHints hints, Explain explain) {
    if (!hints.type && (clues.broadcast || clues.ussdDcs))
        hints.type = clues.broadcast ? PduType::Broadcast : PduType::Ussd;
    if (!hints.dcs)
        hints.dcs = clues.ussdDcs;
    if (!hints.smsc)
        hints.smsc = clues.smsc;
    if (!hints.direction)
        hints.direction = clues.direction;
    return readPdu(std::move(octets), hints, explain);
}

std::vector<std::size_t> indicesIn(std::span<const Arrival> arrivals) {
    std::vector<std::size_t> indices(arrivals.size());
    std::ranges::transform(arrivals, indices.begin(), &Arrival::index);
    return indices;
}

}  // namespace

Problem locatedAt(Problem problem, std::optional<std::size_t> line, const PduClues& clues) {
    problem.place.line = clues.packet ? std::nullopt : line;
    if (line && clues.packet)
        problem.place.key = "packet " + std::to_string(*line);
    return problem;
}

DecodedPdu readRawPdu(RawPdu raw, const ReadHints& hints, Explain explain) {
    DecodedPdu decoded = readByClues(std::move(raw.octets), raw.clues, hints, explain);
    if (!decoded.problems.empty() && !raw.clues.broadcast && (raw.clues.smsc || raw.clues.direction))
        doubtClues(decoded, raw.clues, hints, explain);
    decoded.line = raw.line;
    return decoded;
}

DecodedPdu explained(const Arrival& arrival, const ReadHints& hints) {
    return readRawPdu({arrival.decoded.octets, arrival.decoded.line, arrival.clues}, hints, Explain::Yes);
}

Received assembleGathered(Gathered message, const ReadHints& hints, Explain explain) {
    std::vector<DecodedPdu> parts;
    parts.reserve(message.parts.size());
    for (Arrival& part : message.parts)
        parts.push_back(explain == Explain::Yes ? explained(part, hints) : std::move(part.decoded));
    Received received = assemble(std::move(parts), explain);
    for (Arrival& copy : message.faulty) {
        for (Problem& problem : copy.decoded.problems) {
            problem.place.line = copy.decoded.line;
            received.problems.push_back(std::move(problem));
        }
    }
    if (message.duplicates > 0)
        received.problems.push_back(
            kDuplicateParts(message.duplicates).at({.line = received.parts.front().line}));
    if (const PduClues& clues = message.parts.front().clues; clues.packet)
        for (Problem& problem : received.problems)
            problem = locatedAt(problem, problem.place.line, clues);
    return received;
}

PartGroup indicesOf(const Gathered& message) {
    return {message.first, indicesIn(message.parts), message.duplicates, indicesIn(message.faulty)};
}

Inbox::Inbox(std::vector<RawPdu> pdus, const ReadHints& hints) : Inbox(std::move(pdus), hints, {}) {
    Grouper grouper({.message = [this](const Gathered& each) { m_groups.push_back(indicesOf(each)); }});
    for (const RawPdu& raw : m_pdus)
        grouper.add(readRawPdu(raw, hints));
    grouper.finish();
    std::ranges::sort(m_groups, {}, &PartGroup::first);
}

Inbox::Inbox(std::vector<RawPdu> pdus, const ReadHints& hints, std::vector<PartGroup> groups)
    : m_hints(hints), m_pdus(std::move(pdus)), m_groups(std::move(groups)) {}

Received Inbox::message(const PartGroup& group, Explain explain) const {
    const auto arrivals = [this](std::span<const std::size_t> indices) {
        std::vector<Arrival> all;
        all.reserve(indices.size());
        for (const std::size_t index : indices)
            all.push_back({index, m_pdus[index].clues, readRawPdu(m_pdus[index], m_hints)});
        return all;
    };
    return assembleGathered({group.first, arrivals(group.parts), group.duplicates, arrivals(group.faulty)},
                            m_hints, explain);
}

std::vector<RawPdu> Inbox::pdusOf(const PartGroup& group) const {
    std::vector<std::size_t> indices = group.parts;
    indices.insert(indices.end(), group.faulty.begin(), group.faulty.end());
    std::ranges::sort(indices);
    std::vector<RawPdu> pdus(indices.size());
    std::ranges::transform(indices, pdus.begin(), [this](std::size_t index) { return m_pdus[index]; });
    return pdus;
}

}  // namespace ems
