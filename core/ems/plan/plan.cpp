#include "core/ems/plan/plan.h"

#include "core/bits/limits.h"
#include "core/ems/plan/alphabet_choice.h"
#include "core/ems/plan/arrangement.h"
#include "core/ems/plan/packer.h"
#include "core/ems/plan/plan_problems.h"
#include "core/ems/plan/send_check.h"

#include <algorithm>
#include <array>

namespace ems {

namespace {

/// Segments are counted this far past the limit, to tell the user how much has to go.
constexpr std::size_t kCountedSegments = 2000;

/// A coloured style with a surrogate pair is the largest thing besides a block that cannot be cut.
constexpr std::size_t kLeastRoom = 10;

enum class Joining : std::uint8_t { None, Narrow, Wide };

/// From what the most handsets show to what the fewest do; the first of the shortest wins.
constexpr auto kStrategies = std::to_array<Strategy>({
    {Strategy::Reach::Needed, false},
    {Strategy::Reach::Needed, true},
    {Strategy::Reach::Repeated, false},
    {Strategy::Reach::UserDefined, false},
    {Strategy::Reach::Repeated, true},
    {Strategy::Reach::UserDefined, true},
    {Strategy::Reach::All, true},
});

/// The concatenation element, where there is one, comes first; it is numbered once the count is known.
std::vector<Element> everySegmentOf(const Envelope& envelope, const TextCodec& codec, Joining joining) {
    std::vector<Element> elements;
    if (joining != Joining::None)
        elements.emplace_back(Concatenation{.wide = joining == Joining::Wide});
    if (envelope.ports)
        elements.emplace_back(*envelope.ports);
    if (codec.tables().single != 0)
        elements.emplace_back(NationalShift{Iei::SingleShift, codec.tables().single});
    if (codec.tables().locking != 0)
        elements.emplace_back(NationalShift{Iei::LockingShift, codec.tables().locking});
    for (const ExtraElement& extra : envelope.elements)
        if (!extra.once)
            elements.emplace_back(extra.element);
    return elements;
}

std::size_t roomAfter(std::span<const Element> everySegment) {
    return Occupancy{.elementOctets = sizeOf(everySegment)}.freeElementOctets();
}

/// Why the packer cannot place everything, even given a fresh segment for each piece.
std::optional<Problem> findLackOfRoom(const Arrangement& arrangement, std::span<const Element> everySegment,
                                      Joining joining) {
    const std::size_t room = roomAfter(everySegment);
    const auto isStream = [](const Piece& piece) { return std::holds_alternative<Stream>(piece); };
    const bool cuts = joining != Joining::None || std::ranges::any_of(arrangement.pieces, isStream);
    if (cuts ? room < kLeastRoom : sizeOf(everySegment) >= kUserDataOctets)
        return problem::kHeaderFull(sizeOf(everySegment));
    for (const Piece& piece : arrangement.pieces)
        if (const auto* block = std::get_if<Block>(&piece); block && sizeOf(block->elements) > room)
            return problem::kElementTooLarge(sizeOf(block->elements), room);
    return std::nullopt;
}

struct Candidate {
    TextCodec codec;
    std::uint8_t dcs = 0;
    Arrangement arrangement;
    std::vector<PackedSegment> segments;
};

/// Tries each codec, strategy and concatenation, and keeps the first that takes the fewest segments.
class Search {
public:
    explicit Search(const Message& message) : m_message(message) {}

    Result<Candidate> run(std::span<const TextCodec> codecs) && {
        const bool choice =
            m_message.options.profile->extendedObjects && !objectsOf(m_message.content).empty();
        for (const TextCodec& codec : codecs)
            for (const Strategy& strategy : std::span(kStrategies).first(choice ? kStrategies.size() : 1))
                if (!strategy.compress || m_message.options.compress)
                    tryJoinings(codec, strategy);
        if (!m_best)
            return fail(*m_failure);
        if (m_best->segments.size() > limits::kSegments)
            return fail(problem::kTooManySegments(m_best->segments.size()));
        return std::move(*m_best);
    }

private:
    void tryJoinings(const TextCodec& codec, Strategy strategy) {
        const Envelope& envelope = m_message.envelope;
        const bool narrow = !envelope.wideReference && envelope.reference.value_or(0) <= 0xFF;
        std::optional<Problem> failure;
        for (const Joining joining : {Joining::None, Joining::Narrow, Joining::Wide}) {
            if (joining == Joining::Narrow && !narrow)
                continue;
            const auto settled = attempt(codec, strategy, joining);
            if (settled && *settled)
                break;
            if (!settled && !failure)
                failure = settled.error();
        }
        // The first attempt is the plainest, and so is its reason.
        if (!m_failure)
            m_failure = failure.value_or(problem::kFarTooLong());
    }

    /// True when a longer concatenation element need not be tried.
    Result<bool> attempt(const TextCodec& codec, Strategy strategy, Joining joining) {
        const std::size_t most = m_best ? m_best->segments.size() - 1 : kCountedSegments;
        if (most < (joining == Joining::None ? 1U : 2U))
            return true;
        const auto dcs = m_message.envelope.dcs ? m_message.envelope.dcs
                                                : encodeDcs({codec.alphabet(), m_message.envelope.handling});
        if (!dcs)
            return fail(problem::kNoCodingScheme(nameOf(codec.alphabet())));
        const std::vector<Element> everySegment = everySegmentOf(m_message.envelope, codec, joining);
        auto arrangement = arrange(m_message, strategy, roomAfter(everySegment));
        if (!arrangement)
            return fail(arrangement.error());
        // Extended objects call for the 16-bit reference (9.2.3.24.10.1.13).
        if (joining == Joining::Narrow && arrangement->usesExtendedObjects)
            return false;
        if (auto lack = findLackOfRoom(*arrangement, everySegment, joining))
            return fail(std::move(*lack));
        if (!compressStream(*arrangement, m_compressed))
            return true;
        auto segments = pack(arrangement->pieces, everySegment, codec, joining == Joining::None ? 1 : most);
        if (segments)
            m_best = Candidate{codec, *dcs, std::move(*arrangement), std::move(*segments)};
        return segments || joining != Joining::None;
    }

    const Message& m_message;
    CompressionCache m_compressed;
    std::optional<Candidate> m_best;
    std::optional<Problem> m_failure;
};

/// FNV-1a over all that is sent, so that different messages rarely share a reference.
std::uint16_t derivedReference(const Candidate& candidate) {
    std::uint32_t hash = 2166136261U;
    Bytes octets;
    for (const PackedSegment& segment : candidate.segments) {
        octets.clear();
        writeUserData(segment.userData, candidate.codec.alphabet(), octets);
        for (const std::uint8_t each : octets)
            hash = (hash ^ each) * 16777619U;
    }
    return static_cast<std::uint16_t>(hash ^ hash >> 16);
}

std::vector<Segment> writeSegments(const Envelope& envelope, Candidate candidate) {
    const std::size_t total = candidate.segments.size();
    const std::uint16_t reference = envelope.reference ? *envelope.reference : derivedReference(candidate);
    Pdu pdu{envelope.head, candidate.dcs, {}};
    std::vector<Segment> segments;
    for (PackedSegment& packed : candidate.segments) {
        pdu.userData = std::move(packed.userData);
        if (total > 1) {
            auto& concatenation = std::get<Concatenation>(pdu.userData.header.front());
            concatenation = {reference, octet(total), octet(segments.size() + 1), concatenation.wide};
        }
        // The addresses have been checked, and nothing else can fail.
        segments.push_back({writePdu(pdu).value(), occupancyOf(pdu.userData, pdu.alphabet()).octets(),
                            std::move(packed.endsBecause)});
        if (auto* submit = std::get_if<Submit>(&pdu.head.kind))
            ++submit->messageReference;
    }
    return segments;
}

}  // namespace

Plan planMessage(const Message& message) {
    Plan plan;
    plan.problems =
        checkSendable(message, roomAfter(everySegmentOf(message.envelope, plan.codec, Joining::None)));
    if (auto overruled = findOverruledAlphabet(message))
        plan.problems.push_back(std::move(*overruled));
    const auto codecs = codecsFor(message);
    if (codecs)
        plan.codec = codecs->front();
    else
        plan.problems.push_back(codecs.error());
    if (hasError(plan.problems))
        return plan;

    auto best = Search(message).run(*codecs);
    if (!best) {
        plan.problems.push_back(std::move(best.error()));
        return plan;
    }
    append(plan.problems, best->arrangement.departures);
    plan.codec = best->codec;
    plan.choices = std::move(best->arrangement.choices);
    plan.charactersLeft = charactersLeft(occupancyOf(best->segments.back().userData, plan.codec.alphabet()));
    plan.segments = writeSegments(message.envelope, std::move(*best));
    return plan;
}

}  // namespace ems
