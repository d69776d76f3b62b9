// Finding out how a PDU is to be read. Each reading has a doubt: a few octets give the least that it can be,
// and its problems add to that. Readings are tried from the least doubtful, until none left can be better.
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

constexpr std::size_t kLongestSmscValue = 11;
constexpr int kOddDoubt = 2;
constexpr int kWarningDoubt = 4;
constexpr int kErrorDoubt = 10;
constexpr int kHopelessDoubt = 40;

struct Guess {
    PduReading reading;
    int doubt = 0;
};

/// With and without a prefix: two types for one TP-MTI, one of them in two forms.
class Guesses {
public:
    void add(const PduReading& reading, int doubt) {
        std::size_t place = m_count++;
        for (; place > 0 && m_guesses[place - 1].doubt > doubt; --place)
            m_guesses.at(place) = m_guesses[place - 1];
        m_guesses.at(place) = {reading, doubt};
    }

    /// By rising doubt, and else as they were added.
    std::span<const Guess> ranked() const { return std::span(m_guesses).first(m_count); }

private:
    std::array<Guess, 6> m_guesses;
    std::size_t m_count = 0;
};

/// A prefix is none, or the plain telephone number that service centres have.
int prefixDoubt(ByteSpan octets) {
    if (octets.size() < 2 || octets[0] == 0)
        return 0;
    if (octets[0] > kLongestSmscValue)
        return kHopelessDoubt;
    const std::uint8_t type = octets[1];
    const ByteSpan digits = octets.subspan(2, std::min<std::size_t>(octets[0] - 1, octets.size() - 2));
    const auto decimal = [](unsigned pair) {
        return (pair & 0xF) <= 9 && (pair >> 4 <= 9 || pair >> 4 == 0xF);
    };
    const bool usual = octets[0] > 1 && (type == 0x91 || type == 0x81 || type == 0xA1) &&
                       std::ranges::all_of(digits, decimal);
    return usual ? 0 : kOddDoubt;
}

/// Commands and the two reports are short and have few fixed values, so that they fit by chance more often.
bool isRare(PduType type) {
    return type != PduType::StatusReport && !traitsOf(type).isMessage;
}

void addType(PduReading reading, ByteSpan tpdu, int doubt, const ReadHints& hints, Guesses& guesses) {
    const PduTraits& traits = traitsOf(reading.type);
    if (isRare(reading.type))
        doubt += 1 + (!tpdu.empty() && (tpdu[0] & traits.unusedBits) != 0 ? kErrorDoubt : 0);
    if (traits.hasAddress)
        return guesses.add(reading, doubt);
    // The second octet is TP-FCS, whose values start at 80, or TP-PI, which needs no extension so far.
    const std::uint8_t second = tpdu.size() > 1 ? tpdu[1] : 0;
    for (const bool rpError : {false, true}) {
        reading.rpError = rpError;
        const bool odd = !hints.rpError && (rpError ? isReservedCause(second) : second >= 0x80);
        if (hints.rpError.value_or(rpError) == rpError)
            guesses.add(reading, doubt + kOddDoubt + (odd ? kErrorDoubt : 0));
    }
}

void addTypes(bool hasSmsc, ByteSpan octets, const ReadHints& hints, Guesses& guesses) {
    const ByteSpan tpdu = hasSmsc && !octets.empty()
                              ? octets.subspan(std::min<std::size_t>(octets[0] + 1, octets.size()))
                              : octets;
    const int doubt = hasSmsc ? prefixDoubt(octets) : 0;
    if (hints.type)
        return addType({hasSmsc, *hints.type}, tpdu, doubt, hints, guesses);
    const unsigned mti = tpdu.empty() ? 0 : tpdu[0] & 3;
    if (mti == 3)
        return guesses.add({hasSmsc, PduType::Deliver}, doubt + kErrorDoubt);
    for (const PduType type : {PduType::Submit, PduType::Deliver, PduType::StatusReport, PduType::Command,
                               PduType::SubmitReport, PduType::DeliverReport})
        if (const PduTraits& traits = traitsOf(type);
            traits.mti == mti && hints.direction.value_or(traits.direction) == traits.direction)
            addType({hasSmsc, type}, tpdu, doubt, hints, guesses);
}

/// Damage in transit shows late, at the lengths; a wrong guess shows early, in the types and addresses.
int problemDoubt(const DecodedPdu& decoded) {
    using Weight = std::pair<std::string_view, int>;
    static constexpr auto kWeights = std::to_array<Weight>({
        {problem::kSmscLength.id, 0},
        {problem::kReservedType.id, 0},
        {problem::kOtherType.id, kHopelessDoubt},
        {problem::kAddressLength.id, 16},
        {problem::kAddressType.id, 8},
    });
    int early = 0;
    int late = 0;
    for (const Problem& problem : decoded.problems) {
        if (const auto* weight = std::ranges::find(kWeights, problem.id, &Weight::first);
            weight != kWeights.end())
            early += weight->second;
        else
            late = std::max(late, problem.severity == Severity::Error ? kErrorDoubt : kWarningDoubt);
    }
    return early + late + (late > 0 && isRare(decoded.type) ? kErrorDoubt : 0);
}

/// Values that are no fault, but that no sender has a use for. Reserved bits of TP-PI make any length fit.
int valueDoubt(const DecodedPdu& decoded) {
    if (!decoded.pdu)
        return 0;
    const PduHead& head = decoded.pdu->head;
    if (traitsOf(decoded.type).isMessage)
        return head.address.value.empty() && head.address != Address{} ? kWarningDoubt : 0;
    if (const auto* command = std::get_if<SmsCommand>(&head.kind))
        return isReservedCommand(static_cast<unsigned>(command->type)) ? kOddDoubt : 0;
    const ParameterIndicator* parameters = head.parameters();
    return isRare(decoded.type) && parameters && parameters->announcesMore() ? 2 * kErrorDoubt : 0;
}

DecodedPdu readAsPageOrString(Bytes octets, PduType type, const ReadHints& hints, Explain explain) {
    PduReading reading{false, type};
    if (type == PduType::Ussd)
        reading.dcs = hints.dcs ? *hints.dcs : likelyUssdDcs(octets);
    DecodedPdu decoded = readFields(octets, reading, explain);
    decoded.octets = std::move(octets);
    return decoded;
}

/// An ordinary message up to its user data, as a page is only by rare chance.
bool hasOrdinaryHead(const DecodedPdu& tpdu) {
    const auto inHead = [&tpdu](const Problem& problem) {
        return problem.place.bits.value_or(BitRange{}).end() < tpdu.layout.all.bit;
    };
    return tpdu.pdu && traitsOf(tpdu.type).isMessage && tpdu.pdu->head.protocol == 0 &&
           std::ranges::none_of(tpdu.problems, inHead);
}

/// A flawless TPDU always wins. Octets of the size of a page must otherwise look like a message to be one.
std::optional<PduType> likelierThan(const DecodedPdu& tpdu, int doubt, ByteSpan octets,
                                    const ReadHints& hints) {
    if (doubt < kWarningDoubt || hints.type || hints.direction || hints.smsc == true)
        return std::nullopt;
    const Likeness page = likenessToPage(octets);
    if (page == Likeness::Strong)
        return PduType::Broadcast;
    if (doubt >= kErrorDoubt && likenessToUssd(octets) == Likeness::Likely)
        return PduType::Ussd;
    if (page == Likeness::Likely ? doubt >= kErrorDoubt
                                 : page == Likeness::Possible && !hasOrdinaryHead(tpdu))
        return PduType::Broadcast;
    return std::nullopt;
}

/// Has one variable to return, so that it is not moved.
DecodedPdu readByGuessing(Bytes octets, const ReadHints& hints, Explain explain) {
    Guesses guesses;
    for (const bool hasSmsc : {true, false})
        if (hints.smsc.value_or(hasSmsc) == hasSmsc)
            addTypes(hasSmsc, octets, hints, guesses);
    const std::span<const Guess> ranked = guesses.ranked();

    // The first guess is nearly always right, so it alone is explained at once.
    const Guess* chosen = &ranked.front();
    DecodedPdu best = readFields(octets, chosen->reading, explain);
    int least = chosen->doubt + problemDoubt(best) + valueDoubt(best);
    for (const Guess& guess : ranked.subspan(1)) {
        if (guess.doubt >= least)
            break;
        DecodedPdu other = readFields(octets, guess.reading, Explain::No);
        if (const int doubt = guess.doubt + problemDoubt(other) + valueDoubt(other); doubt < least) {
            least = doubt;
            chosen = &guess;
            best = std::move(other);
        }
    }
    if (const auto other = likelierThan(best, least, octets, hints))
        best = readAsPageOrString(octets, *other, hints, explain);
    else if (explain == Explain::Yes && chosen != &ranked.front())
        best = readFields(octets, chosen->reading, explain);
    best.octets = std::move(octets);
    return best;
}

}  // namespace

DecodedPdu readPdu(Bytes octets, const ReadHints& hints, Explain explain) {
    if (hints.type && !isTpdu(*hints.type))
        return readAsPageOrString(std::move(octets), *hints.type, hints, explain);
    return readByGuessing(std::move(octets), hints, explain);
}

}  // namespace ems
