#include "core/sms/reassembly/joined_stream.h"

#include "core/sms/ems/extended_object.h"

#include <algorithm>
#include <utility>

namespace ems {

namespace {

constexpr ProblemKind kStreamHeaderTruncated{
    "stream-head", Severity::Error, "9.2.3.24.10.1.13",
    sayN("Problem", "“%1” starts with %n octet(s) of its own header, which this element is too short for.")};
constexpr ProblemKind kStreamExcess{
    "stream-excess", Severity::Error, "9.2.3.24.10.1.13",
    sayN("Problem", "“%1” goes on for %n octet(s) past the length that it announced.")};
constexpr ProblemKind kStreamShort{
    "stream-short", Severity::Error, "9.2.3.24.10.1.13",
    sayN("Problem", "“%1” ends %n octet(s) before the length that it announced.")};
constexpr ProblemKind kStreamLost{
    "damaged-object", Severity::Warning, "9.2.3.24.10.1.13",
    sayN("Problem", "“%1” is damaged: it lost %n octet(s) with a missing part.")};
constexpr ProblemKind kStreamHeaderLost{
    "object-start-missing", Severity::Warning, "9.2.3.24.10.1.13",
    say("Problem", "“%1” began in a missing part; without its start the rest cannot be shown.")};

bool looksLikeCompressionHeader(ByteSpan octets) {
    // The algorithm, the length, then literals that start with the identifier of an object.
    return octets.size() >= kCompressionHeaderOctets && octets[0] == 0 && (octets[1] | octets[2]) != 0 &&
           (octets.size() < 5 || (octets[3] > 0x80 && (Iei{octets[4]} == Iei::ExtendedObject ||
                                                       Iei{octets[4]} == Iei::ReusedObject)));
}

std::size_t endOf(const StreamFragment& streamFragment) {
    return streamFragment.offset + streamFragment.octets.size();
}

class StreamJoiner {
public:
    StreamJoiner(AssemblyState& assembly, Iei iei) : m_assembly(assembly), m_iei(iei) {}

    std::vector<JoinedStream> run() && {
        for (std::size_t part = 0; part < m_assembly.partCount(); ++part) {
            noteLoss(part);
            const std::vector<Element>& header = m_assembly.userData(part).header;
            for (std::size_t index = 0; index < header.size(); ++index) {
                const auto* fragment = std::get_if<Fragment>(&header[index]);
                const BitRange bits = m_assembly.elementBits(part, index).bits;
                if (fragment && fragment->iei == m_iei)
                    add({part, index, {bits.bit + 16, bits.bits - 16}, fragment->data, 0});
            }
        }
        noteLoss(m_assembly.partCount());
        close();
        return std::move(m_streams);
    }

private:
    bool extended() const { return m_iei == Iei::ExtendedObject; }
    std::size_t headerOctets() const { return extended() ? kExtendedHeaderOctets : kCompressionHeaderOctets; }

    const UserDataLayout& layoutOf(std::size_t part) const { return m_assembly.result.parts[part].layout; }

    /// A header ends within the last whole septet, which in a page is before the last octet.
    std::size_t roomOf(std::size_t part) const {
        const bool septets = m_assembly.result.parts[part].pdu->alphabet() == Alphabet::Gsm7;
        return septets ? layoutOf(part).room * 8 / 7 * 7 / 8 : layoutOf(part).room;
    }

    /// A truncated header counts as a lost fragment, like a missing part.
    void noteLoss(std::size_t part) {
        const bool cut = part > 0 && layoutOf(part - 1).headerTruncated;
        m_lostParts += m_assembly.lostBefore(part) + (cut && m_lastPart != part - 1 ? 1 : 0);
        m_lostSinceHeader = m_lostSinceHeader || cut || m_assembly.lostBefore(part) > 0;
    }

    /// Assumes that each lost part was as full as this one could be. alignToEnd() corrects the estimate.
    std::size_t likelyOffsetOf(const StreamFragment& streamFragment) const {
        const std::size_t start = (streamFragment.bits.bit - layoutOf(streamFragment.part).all.bit) / 8;
        const std::size_t fullFragmentSize = std::max(roomOf(streamFragment.part), start) - start;
        return endOf(m_open->fragments.back()) + m_lostParts * fullFragmentSize;
    }

    /// Whether the open stream ended in a lost part, so that the fragment belongs to a stream that began
    /// there. The estimated offset is trusted only if the sender is seen to fill its parts.
    bool endedInLoss(const StreamFragment& streamFragment) const {
        const StreamFragment& last = m_open->fragments.back();
        const bool fills = layoutOf(last.part).all.bits >= roomOf(last.part) * 8;
        return m_lostParts > 0 && (fills ? likelyOffsetOf(streamFragment) : endOf(last)) >= m_open->size;
    }

    void add(StreamFragment streamFragment) {
        // Only the first fragment of a part can continue a stream. After a loss, its content has to decide.
        const bool firstInPart = m_lastPart != streamFragment.part;
        const bool looksLikeHeader = extended() ? looksLikeExtendedHeader(streamFragment.octets)
                                                : looksLikeCompressionHeader(streamFragment.octets);
        const bool continues = firstInPart && (m_lostSinceHeader ? !looksLikeHeader : m_open.has_value());
        if (continues && m_open && endedInLoss(streamFragment))
            close();
        if (!continues)
            start(streamFragment);
        else if (m_open)
            extend(streamFragment);
        else if (!std::exchange(m_inLostStream, true))
            m_assembly.report(kStreamHeaderLost(nameOf(m_iei)), {streamFragment.part, streamFragment.bits});
        m_lastPart = streamFragment.part;
        m_lostParts = 0;
    }

    void start(const StreamFragment& streamFragment) {
        close();
        m_lostSinceHeader = false;
        m_inLostStream = false;
        if (streamFragment.octets.size() < headerOctets()) {
            m_assembly.report(kStreamHeaderTruncated(headerOctets(), nameOf(m_iei)),
                              m_assembly.elementBits(streamFragment.part, streamFragment.element));
            return;
        }
        m_open = JoinedStream{{streamFragment},
                              headerOctets() + (streamFragment.octets[1] << 8 | streamFragment.octets[2])};
        closeIfWhole();
    }

    void extend(StreamFragment streamFragment) {
        streamFragment.offset = likelyOffsetOf(streamFragment);
        if (m_lostParts > 0)
            m_afterLastLoss = m_open->fragments.size();
        m_open->fragments.push_back(streamFragment);
        closeIfWhole();
    }

    void closeIfWhole() {
        if (!m_lostSinceHeader && endOf(m_open->fragments.back()) >= m_open->size)
            close();
    }

    void close() {
        if (!m_open)
            return;
        alignToEnd();
        JoinedStream& stream = *m_open;
        const PartBits first{stream.fragments.front().part, stream.fragments.front().bits};
        const std::size_t end = endOf(stream.fragments.back());
        if (end > stream.size && !m_lostSinceHeader)
            m_assembly.report(kStreamExcess(end - stream.size, nameOf(m_iei)),
                              stream.locate(BitRange::ofOctets(stream.size, 1)));
        std::size_t arrived = 0;
        for (StreamFragment& streamFragment : stream.fragments) {
            streamFragment.offset = std::min(streamFragment.offset, stream.size);
            streamFragment.octets = streamFragment.octets.first(
                std::min(streamFragment.octets.size(), stream.size - streamFragment.offset));
            arrived += streamFragment.octets.size();
        }
        if (arrived < stream.size)
            m_assembly.report(
                (m_lostSinceHeader ? kStreamLost : kStreamShort)(stream.size - arrived, nameOf(m_iei)),
                first);
        m_streams.push_back(std::move(stream));
        m_open.reset();
        m_afterLastLoss.reset();
    }

    /// If the end of a damaged stream arrived, it determines the offsets of all fragments since the last
    /// loss.
    void alignToEnd() {
        if (!m_afterLastLoss)
            return;
        const std::span<StreamFragment> tail = std::span(m_open->fragments).subspan(*m_afterLastLoss);
        const std::size_t end = endOf(tail.back());
        const std::size_t tailSize = end - tail.front().offset;
        const std::size_t next = tail.back().part + 1;
        const bool lossFollows = m_assembly.lostBefore(next) > 0 ||
                                 (next < m_assembly.partCount() && layoutOf(next).headerTruncated);
        const bool endArrived = !lossFollows || end > m_open->size;
        if (endArrived && endOf(m_open->fragments[*m_afterLastLoss - 1]) + tailSize <= m_open->size)
            for (StreamFragment& streamFragment : tail)
                streamFragment.offset = streamFragment.offset + m_open->size - end;
    }

    AssemblyState& m_assembly;
    Iei m_iei;
    std::vector<JoinedStream> m_streams;
    std::optional<JoinedStream> m_open;
    std::optional<std::size_t> m_lastPart;
    std::optional<std::size_t> m_afterLastLoss;
    std::size_t m_lostParts = 0;
    bool m_lostSinceHeader = false;  ///< A part was lost since the last stream header.
    bool m_inLostStream = false;
};

/// The fields within a fragment, with their ranges moved to its position in the PDU.
FieldTree clippedTo(const FieldTree& fields, const StreamFragment& streamFragment) {
    const BitRange span = BitRange::ofOctets(streamFragment.offset, streamFragment.octets.size());
    FieldTree clipped;
    const auto before = [&](const Field& field) { return field.range.end() <= span.bit; };
    for (const Field& field :
         std::ranges::subrange(std::ranges::partition_point(fields, before), fields.end())) {
        if (field.range.bit >= span.end())
            break;
        const std::size_t from = std::max(field.range.bit, span.bit);
        const std::size_t to = std::min(field.range.end(), span.end());
        if (from >= to)
            continue;
        Field part{field.spec,
                   {from - span.bit + streamFragment.bits.bit, to - from},
                   {},
                   field.meaning,
                   field.clause,
                   field.role,
                   clippedTo(field.children, streamFragment),
                   {}};
        if (from == field.range.bit)
            part.expanded = field.expanded;
        if (to - from == field.range.bits || !std::holds_alternative<std::string>(field.value)) {
            part.value = field.value;
        } else {
            const BitRange own{from - span.bit, to - from};
            part.value = toHex(streamFragment.octets.first(own.endOctet()).subspan(own.firstOctet()));
            part.meaning = say("Field", "The part that is in this segment")();
        }
        clipped.push_back(std::move(part));
    }
    return clipped;
}

}  // namespace

std::size_t JoinedStream::intactOctets() const {
    std::size_t end = 0;
    for (const StreamFragment& streamFragment : fragments)
        if (streamFragment.offset == end)
            end = endOf(streamFragment);
    return end;
}

Bytes JoinedStream::octets(std::size_t count, std::uint8_t filler) const {
    Bytes all(size, filler);
    for (const StreamFragment& streamFragment : fragments)
        std::ranges::copy(streamFragment.octets, std::span(all).subspan(streamFragment.offset).begin());
    all.resize(count);
    return all;
}

PartBits JoinedStream::locate(const BitRange& bits) const {
    const auto next = std::ranges::upper_bound(fragments, bits.firstOctet(), {}, &StreamFragment::offset);
    const StreamFragment& streamFragment = *std::prev(next);
    const std::size_t from = std::min(bits.bit - streamFragment.offset * 8, streamFragment.bits.bits);
    return {streamFragment.part,
            {streamFragment.bits.bit + from, std::min(bits.bits, streamFragment.bits.bits - from)}};
}

std::vector<JoinedStream> joinStreams(AssemblyState& assembly, Iei iei) {
    return StreamJoiner(assembly, iei).run();
}

void attachFields(AssemblyState& assembly, const JoinedStream& stream, const FieldTree& fields,
                  const Phrase& summary) {
    static constexpr FieldSpec kUnplaced{"unread", say("Field", "Not read")};
    for (const StreamFragment& streamFragment : stream.fragments) {
        FieldTree& tree = assembly.result.parts[streamFragment.part].fields;
        if (Field* element =
                fieldAt(tree, assembly.elementBits(streamFragment.part, streamFragment.element).bits))
            element->meaning = &streamFragment == &stream.fragments.front()
                                   ? summary
                                   : say("Field", "Continued: %1")(summary);
        Field* data = fieldAt(tree, streamFragment.bits);
        if (!data)
            continue;
        data->children = clippedTo(fields, streamFragment);
        if (data->children.empty())
            continue;
        data->value = {};
        if (const std::size_t end = data->children.back().range.end(); end < streamFragment.bits.end())
            data->children.push_back({.spec = &kUnplaced,
                                      .range = {end, streamFragment.bits.end() - end},
                                      .clause = data->clause,
                                      .role = FieldRole::Unread});
    }
}

}  // namespace ems
