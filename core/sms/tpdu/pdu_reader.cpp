// Detects how a PDU is to be interpreted. Each interpretation has a penalty: a few octets give a lower bound,
// and decoding problems add to it. Candidates are tried from the lowest penalty until none left can be
// better.
#include "core/sms/tpdu/pdu_reader.h"

#include "core/sms/tpdu/broadcast_guess.h"
#include "core/sms/tpdu/outcomes.h"
#include "core/sms/tpdu/read_problems.h"
#include "core/sms/tpdu/tpdu_fields.h"

#include <algorithm>
#include <array>
#include <utility>

namespace ems {

namespace {

constexpr std::size_t kMaxSmscValueOctets = 11;
constexpr int kUnusualPenalty = 2;
constexpr int kWarningPenalty = 4;
constexpr int kErrorPenalty = 10;
constexpr int kImpossiblePenalty = 40;

struct PduCandidate {
    PduInterpretation interpretation;
    int penalty = 0;
};

/// With and without a prefix: two types for one TP-MTI, one of them in two forms.
class PduCandidates {
public:
    void add(const PduInterpretation& interpretation, int penalty) {
        std::size_t place = m_count++;
        for (; place > 0 && m_candidates[place - 1].penalty > penalty; --place)
            m_candidates.at(place) = m_candidates[place - 1];
        m_candidates.at(place) = {interpretation, penalty};
    }

    /// Sorted by increasing penalty; ties keep their insertion order.
    std::span<const PduCandidate> ranked() const { return std::span(m_candidates).first(m_count); }

private:
    std::array<PduCandidate, 6> m_candidates;
    std::size_t m_count = 0;
};

/// An SMSC prefix is normally empty or an ordinary telephone number.
int prefixPenalty(ByteSpan octets) {
    if (octets.size() < 2 || octets[0] == 0)
        return 0;
    if (octets[0] > kMaxSmscValueOctets)
        return kImpossiblePenalty;
    const std::uint8_t type = octets[1];
    const ByteSpan digits = octets.subspan(2, std::min<std::size_t>(octets[0] - 1, octets.size() - 2));
    const auto decimal = [](unsigned pair) {
        return (pair & 0xF) <= 9 && (pair >> 4 <= 9 || pair >> 4 == 0xF);
    };
    const bool usual = octets[0] > 1 && (type == 0x91 || type == 0x81 || type == 0xA1) &&
                       std::ranges::all_of(digits, decimal);
    return usual ? 0 : kUnusualPenalty;
}

/// Commands and the two reports are short and have few fixed values, so that they fit by chance more often.
bool isRare(PduType type) {
    return type != PduType::StatusReport && !traitsOf(type).isMessage;
}

void addType(PduInterpretation interpretation, ByteSpan tpdu, int penalty, const DecodeOptions& decodeOptions,
             PduCandidates& candidates) {
    const PduTraits& traits = traitsOf(interpretation.type);
    if (isRare(interpretation.type))
        penalty += 1 + (!tpdu.empty() && (tpdu[0] & traits.unusedBits) != 0 ? kErrorPenalty : 0);
    if (traits.hasAddress)
        return candidates.add(interpretation, penalty);
    // The second octet is TP-FCS, whose values start at 80, or TP-PI, which needs no extension so far.
    const std::uint8_t second = tpdu.size() > 1 ? tpdu[1] : 0;
    for (const bool rpError : {false, true}) {
        interpretation.rpError = rpError;
        const bool odd = !decodeOptions.rpError && (rpError ? isReservedCause(second) : second >= 0x80);
        if (decodeOptions.rpError.value_or(rpError) == rpError)
            candidates.add(interpretation, penalty + kUnusualPenalty + (odd ? kErrorPenalty : 0));
    }
}

void addTypes(bool hasSmsc, ByteSpan octets, const DecodeOptions& decodeOptions, PduCandidates& candidates) {
    const ByteSpan tpdu = hasSmsc && !octets.empty()
                              ? octets.subspan(std::min<std::size_t>(octets[0] + 1, octets.size()))
                              : octets;
    const int penalty = hasSmsc ? prefixPenalty(octets) : 0;
    if (decodeOptions.type)
        return addType({hasSmsc, *decodeOptions.type}, tpdu, penalty, decodeOptions, candidates);
    const unsigned mti = tpdu.empty() ? 0 : tpdu[0] & 3;
    if (mti == 3)
        return candidates.add({hasSmsc, PduType::Deliver}, penalty + kErrorPenalty);
    for (const PduType type : {PduType::Submit, PduType::Deliver, PduType::StatusReport, PduType::Command,
                               PduType::SubmitReport, PduType::DeliverReport})
        if (const PduTraits& traits = traitsOf(type);
            traits.mti == mti && decodeOptions.direction.value_or(traits.direction) == traits.direction)
            addType({hasSmsc, type}, tpdu, penalty, decodeOptions, candidates);
}

/// Damage in transit shows late, in the lengths; a wrong interpretation shows early, in types and addresses.
int problemPenalty(const DecodedPdu& decoded) {
    using Weight = std::pair<std::string_view, int>;
    static constexpr auto kWeights = std::to_array<Weight>({
        {problem::kSmscLength.id, 0},
        {problem::kReservedType.id, 0},
        {problem::kOtherType.id, kImpossiblePenalty},
        {problem::kAddressLength.id, 16},
        {problem::kAddressType.id, 8},
    });
    int early = 0;
    int late = 0;
    for (const Problem& problem : decoded.problems) {
        if (const auto weight = std::ranges::find(kWeights, problem.id, &Weight::first);
            weight != kWeights.end())
            early += weight->second;
        else
            late = std::max(late, problem.severity == Severity::Error ? kErrorPenalty : kWarningPenalty);
    }
    return early + late + (late > 0 && isRare(decoded.type) ? kErrorPenalty : 0);
}

/// Penalises values that are legal but that no sender uses. Reserved bits of TP-PI make any length fit.
int valuePenalty(const DecodedPdu& decoded) {
    if (!decoded.pdu)
        return 0;
    const PduHead& head = decoded.pdu->head;
    if (traitsOf(decoded.type).isMessage)
        return head.address.value.empty() && head.address != Address{} ? kWarningPenalty : 0;
    if (const auto* command = std::get_if<SmsCommand>(&head.kind))
        return isReservedCommand(static_cast<unsigned>(command->type)) ? kUnusualPenalty : 0;
    const ParameterIndicator* parameters = head.parameters();
    return isRare(decoded.type) && parameters && parameters->announcesMore() ? 2 * kErrorPenalty : 0;
}

DecodedPdu readAsBroadcastOrUssd(Bytes octets, PduType type, const DecodeOptions& decodeOptions,
                                 Explain explain) {
    PduInterpretation interpretation{false, type};
    if (type == PduType::Ussd)
        interpretation.dcs = decodeOptions.dcs ? *decodeOptions.dcs : likelyUssdDcs(octets);
    DecodedPdu decoded = readFields(octets, interpretation, explain);
    decoded.octets = std::move(octets);
    return decoded;
}

/// Whether the fields before the user data are those of an ordinary message, which a page's rarely are.
bool hasOrdinaryHead(const DecodedPdu& tpdu) {
    const auto inHead = [&tpdu](const Problem& problem) {
        return problem.place.bits.value_or(BitRange{}).end() < tpdu.layout.all.bit;
    };
    return tpdu.pdu && traitsOf(tpdu.type).isMessage && tpdu.pdu->head.protocol == 0 &&
           std::ranges::none_of(tpdu.problems, inHead);
}

/// A TPDU without problems always wins. Otherwise, input of the size of a page is read as a TPDU only if it
/// looks like a message.
std::optional<PduType> moreLikelyType(const DecodedPdu& tpdu, int penalty, ByteSpan octets,
                                      const DecodeOptions& decodeOptions) {
    if (penalty < kWarningPenalty || decodeOptions.type || decodeOptions.direction ||
        decodeOptions.smsc == true)
        return std::nullopt;
    const FormatLikelihood page = pageLikelihood(octets);
    if (page == FormatLikelihood::Strong)
        return PduType::Broadcast;
    if (penalty >= kErrorPenalty && ussdLikelihood(octets) == FormatLikelihood::Likely)
        return PduType::Ussd;
    if (page == FormatLikelihood::Likely ? penalty >= kErrorPenalty
                                         : page == FormatLikelihood::Possible && !hasOrdinaryHead(tpdu))
        return PduType::Broadcast;
    return std::nullopt;
}

/// Returns a single variable, so that the result is not moved (NRVO).
DecodedPdu readByGuessing(Bytes octets, const DecodeOptions& decodeOptions, Explain explain) {
    PduCandidates candidates;
    for (const bool hasSmsc : {true, false})
        if (decodeOptions.smsc.value_or(hasSmsc) == hasSmsc)
            addTypes(hasSmsc, octets, decodeOptions, candidates);
    const std::span<const PduCandidate> ranked = candidates.ranked();

    // The first candidate is nearly always right, so only it gets its field tree straight away.
    const PduCandidate* chosen = &ranked.front();
    DecodedPdu best = readFields(octets, chosen->interpretation, explain);
    int lowestPenalty = chosen->penalty + problemPenalty(best) + valuePenalty(best);
    for (const PduCandidate& candidate : ranked.subspan(1)) {
        if (candidate.penalty >= lowestPenalty)
            break;
        DecodedPdu other = readFields(octets, candidate.interpretation, Explain::No);
        if (const int penalty = candidate.penalty + problemPenalty(other) + valuePenalty(other);
            penalty < lowestPenalty) {
            lowestPenalty = penalty;
            chosen = &candidate;
            best = std::move(other);
        }
    }
    if (const auto other = moreLikelyType(best, lowestPenalty, octets, decodeOptions))
        best = readAsBroadcastOrUssd(octets, *other, decodeOptions, explain);
    else if (explain == Explain::Yes && chosen != &ranked.front())
        best = readFields(octets, chosen->interpretation, explain);
    best.octets = std::move(octets);
    return best;
}

}  // namespace

DecodedPdu readPdu(Bytes octets, const DecodeOptions& decodeOptions, Explain explain) {
    if (decodeOptions.type && !isTpdu(*decodeOptions.type))
        return readAsBroadcastOrUssd(std::move(octets), *decodeOptions.type, decodeOptions, explain);
    return readByGuessing(std::move(octets), decodeOptions, explain);
}

}  // namespace ems
