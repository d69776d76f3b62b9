#include "core/sms/planner/segment_writer.h"

namespace ems {

namespace {

ByteSpan userDataIn(const Segment& segment) {
    return ByteSpan(segment.pdu).last(segment.octets);
}

/// A hash of all that is sent, so that different messages rarely share a reference.
std::uint16_t derivedReference(std::span<const Segment> segments) {
    std::uint64_t hash = 0;
    const auto mix = [&hash](std::uint64_t word) {
        hash = (hash ^ word) * 0x9E3779B97F4A7C15U;
        hash ^= hash >> 32;
    };
    for (const Segment& segment : segments) {
        ByteSpan rest = userDataIn(segment);
        for (; rest.size() >= 4; rest = rest.subspan(4))
            mix(rest[0] | rest[1] << 8U | rest[2] << 16U | std::uint64_t{rest[3]} << 24U);
        for (const std::uint8_t each : rest)
            mix(each);
    }
    return static_cast<std::uint16_t>(hash);
}

/// The reference follows the header's length and the element's identifier and length.
void setReference(Segment& segment, std::uint16_t reference, bool wide) {
    const std::size_t at = segment.pdu.size() - segment.octets + 3;
    segment.pdu[at] = octet(reference >> 8);
    segment.pdu[wide ? at + 1 : at] = octet(reference);
}

}  // namespace

Result<std::vector<Segment>> writeSegments(const Envelope& envelope, std::uint8_t dcs,
                                           std::vector<PackedSegment> packed) {
    Pdu pdu{envelope.head, dcs, {}};
    const Alphabet alphabet = pdu.alphabet();
    std::vector<Segment> segments;
    segments.reserve(packed.size());
    Concatenation* joined = nullptr;

    for (PackedSegment& each : packed) {
        pdu.userData = std::move(each.userData);
        joined =
            pdu.userData.header.empty() ? nullptr : std::get_if<Concatenation>(&pdu.userData.header.front());
        if (joined)
            *joined = {envelope.reference.value_or(0), octet(packed.size()), octet(segments.size() + 1),
                       joined->wide};

        auto written = writePdu(pdu);
        if (!written)
            return fail(std::move(written.error()));
        segments.push_back(
            {std::move(*written), usageOf(pdu.userData, alphabet).octets(), std::move(each.endReason)});
        if (auto* submit = std::get_if<Submit>(&pdu.head.kind))
            ++submit->messageReference;
    }
    if (joined && !envelope.reference) {
        const std::uint16_t reference = derivedReference(segments);
        for (Segment& segment : segments)
            setReference(segment, reference, joined->wide);
    }
    return segments;
}

}  // namespace ems
