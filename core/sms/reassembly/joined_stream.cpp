#include "core/sms/reassembly/joined_stream.h"

#include "core/sms/ems/extended_object.h"
#include "core/sms/tpdu/element_reader.h"

#include <algorithm>
#include <utility>

namespace ems {

namespace {

constexpr ProblemKind kStreamHead{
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
constexpr ProblemKind kStreamHeadLost{
    "object-start-missing", Severity::Warning, "9.2.3.24.10.1.13",
    say("Problem", "“%1” began in a missing part; without its start the rest cannot be shown.")};

bool looksLikeCompressionHead(ByteSpan octets) {
    // The algorithm, the length, then literals that start with the identifier of an object.
    return octets.size() >= kCompressionHeadOctets && octets[0] == 0 && (octets[1] | octets[2]) != 0 &&
           (octets.size() < 5 || (octets[3] > 0x80 && (Iei{octets[4]} == Iei::ExtendedObject ||
                                                       Iei{octets[4]} == Iei::ReusedObject)));
}

std::size_t endOf(const Share& share) {
    return share.offset + share.octets.size();
}

class StreamJoiner {
public:
    StreamJoiner(Assembly& assembly, Iei iei) : m_assembly(assembly), m_iei(iei) {}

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
    std::size_t headOctets() const { return extended() ? kExtendedHeadOctets : kCompressionHeadOctets; }

    const UserDataLayout& layoutOf(std::size_t part) const { return m_assembly.result.parts[part].layout; }

    /// A header ends within the last whole septet, which in a page is before the last octet.
    std::size_t roomOf(std::size_t part) const {
        const bool septets = m_assembly.result.parts[part].pdu->alphabet() == Alphabet::Gsm7;
        return septets ? layoutOf(part).room * 8 / 7 * 7 / 8 : layoutOf(part).room;
    }

    /// A header that was cut short has lost its fragment just as a missing part has.
    void noteLoss(std::size_t part) {
        const bool cut = part > 0 && layoutOf(part - 1).headerCutShort;
        m_lostParts += m_assembly.lostBefore(part) + (cut && m_lastPart != part - 1 ? 1 : 0);
        m_unsure = m_unsure || cut || m_assembly.lostBefore(part) > 0;
    }

    /// A lost part is taken to have been as full as this one could be, until the stream's end tells better.
    std::size_t likelyOffsetOf(const Share& share) const {
        const std::size_t start = (share.bits.bit - layoutOf(share.part).all.bit) / 8;
        const std::size_t fullShare = std::max(roomOf(share.part), start) - start;
        return endOf(m_open->shares.back()) + m_lostParts * fullShare;
    }

    /// Whether the open stream ended in what was lost, so that `share` is of one that began there. The
    /// estimate decides only for a sender that is seen to fill its parts.
    bool endedInLoss(const Share& share) const {
        const Share& last = m_open->shares.back();
        const bool fills = layoutOf(last.part).all.bits >= roomOf(last.part) * 8;
        return m_lostParts > 0 && (fills ? likelyOffsetOf(share) : endOf(last)) >= m_open->size;
    }

    void add(Share share) {
        // Only the first fragment of a part can continue a stream; after a loss its looks have to tell.
        const bool firstInPart = m_lastPart != share.part;
        const bool looksLikeHead =
            extended() ? looksLikeExtendedHead(share.octets) : looksLikeCompressionHead(share.octets);
        const bool continues = firstInPart && (m_unsure ? !looksLikeHead : m_open.has_value());
        if (continues && m_open && endedInLoss(share))
            close();
        if (!continues)
            start(share);
        else if (m_open)
            extend(share);
        else if (!std::exchange(m_inLostStream, true))
            m_assembly.report(kStreamHeadLost(nameOf(m_iei)), {share.part, share.bits});
        m_lastPart = share.part;
        m_lostParts = 0;
    }

    void start(const Share& share) {
        close();
        m_unsure = false;
        m_inLostStream = false;
        if (share.octets.size() < headOctets()) {
            m_assembly.report(kStreamHead(headOctets(), nameOf(m_iei)),
                              m_assembly.elementBits(share.part, share.element));
            return;
        }
        m_open = JoinedStream{{share}, headOctets() + (share.octets[1] << 8 | share.octets[2])};
        closeIfWhole();
    }

    void extend(Share share) {
        share.offset = likelyOffsetOf(share);
        if (m_lostParts > 0)
            m_afterLastLoss = m_open->shares.size();
        m_open->shares.push_back(share);
        closeIfWhole();
    }

    void closeIfWhole() {
        if (!m_unsure && endOf(m_open->shares.back()) >= m_open->size)
            close();
    }

    void close() {
        if (!m_open)
            return;
        alignToEnd();
        JoinedStream& stream = *m_open;
        const PartBits first{stream.shares.front().part, stream.shares.front().bits};
        const std::size_t end = endOf(stream.shares.back());
        if (end > stream.size && !m_unsure)
            m_assembly.report(kStreamExcess(end - stream.size, nameOf(m_iei)),
                              stream.locate(BitRange::ofOctets(stream.size, 1)));
        std::size_t arrived = 0;
        for (Share& share : stream.shares) {
            share.offset = std::min(share.offset, stream.size);
            share.octets = share.octets.first(std::min(share.octets.size(), stream.size - share.offset));
            arrived += share.octets.size();
        }
        if (arrived < stream.size)
            m_assembly.report((m_unsure ? kStreamLost : kStreamShort)(stream.size - arrived, nameOf(m_iei)),
                              first);
        m_streams.push_back(std::move(stream));
        m_open.reset();
        m_afterLastLoss.reset();
    }

    /// Where the end of a damaged stream did arrive, it fixes the place of all since the last loss.
    void alignToEnd() {
        if (!m_afterLastLoss)
            return;
        const std::span<Share> tail = std::span(m_open->shares).subspan(*m_afterLastLoss);
        const std::size_t end = endOf(tail.back());
        const std::size_t tailSize = end - tail.front().offset;
        const std::size_t next = tail.back().part + 1;
        const bool lossFollows = m_assembly.lostBefore(next) > 0 ||
                                 (next < m_assembly.partCount() && layoutOf(next).headerCutShort);
        const bool endArrived = !lossFollows || end > m_open->size;
        if (endArrived && endOf(m_open->shares[*m_afterLastLoss - 1]) + tailSize <= m_open->size)
            for (Share& share : tail)
                share.offset = share.offset + m_open->size - end;
    }

    Assembly& m_assembly;
    Iei m_iei;
    std::vector<JoinedStream> m_streams;
    std::optional<JoinedStream> m_open;
    std::optional<std::size_t> m_lastPart;
    std::optional<std::size_t> m_afterLastLoss;
    std::size_t m_lostParts = 0;
    bool m_unsure = false;  ///< A part has been lost since the last head.
    bool m_inLostStream = false;
};

/// The fields within a share, moved to its place in the PDU.
FieldTree clippedTo(const FieldTree& fields, const Share& share) {
    const BitRange span = BitRange::ofOctets(share.offset, share.octets.size());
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
                   {from - span.bit + share.bits.bit, to - from},
                   {},
                   field.meaning,
                   field.clause,
                   field.role,
                   clippedTo(field.children, share),
                   {}};
        if (from == field.range.bit)
            part.expanded = field.expanded;
        if (to - from == field.range.bits || !std::holds_alternative<std::string>(field.value)) {
            part.value = field.value;
        } else {
            const BitRange own{from - span.bit, to - from};
            part.value = toHex(share.octets.first(own.endOctet()).subspan(own.firstOctet()));
            part.meaning = say("Field", "This segment's share of it")();
        }
        clipped.push_back(std::move(part));
    }
    return clipped;
}

}  // namespace

std::size_t JoinedStream::intact() const {
    std::size_t end = 0;
    for (const Share& share : shares)
        if (share.offset == end)
            end = endOf(share);
    return end;
}

Bytes JoinedStream::octets(std::size_t count, std::uint8_t filler) const {
    Bytes all(size, filler);
    for (const Share& share : shares)
        std::ranges::copy(share.octets, std::span(all).subspan(share.offset).begin());
    all.resize(count);
    return all;
}

PartBits JoinedStream::locate(const BitRange& bits) const {
    const auto next = std::ranges::upper_bound(shares, bits.firstOctet(), {}, &Share::offset);
    const Share& share = *std::prev(next);
    const std::size_t from = std::min(bits.bit - share.offset * 8, share.bits.bits);
    return {share.part, {share.bits.bit + from, std::min(bits.bits, share.bits.bits - from)}};
}

std::vector<JoinedStream> joinStreams(Assembly& assembly, Iei iei) {
    return StreamJoiner(assembly, iei).run();
}

void graftFields(Assembly& assembly, const JoinedStream& stream, const FieldTree& fields,
                 const Phrase& summary) {
    static constexpr FieldSpec kUnplaced{"unread", say("Field", "Not read")};
    for (const Share& share : stream.shares) {
        FieldTree& tree = assembly.result.parts[share.part].fields;
        if (Field* element = fieldAt(tree, assembly.elementBits(share.part, share.element).bits))
            element->meaning =
                &share == &stream.shares.front() ? summary : say("Field", "Continued: %1")(summary);
        Field* data = fieldAt(tree, share.bits);
        if (!data)
            continue;
        data->children = clippedTo(fields, share);
        if (data->children.empty())
            continue;
        data->value = {};
        if (const std::size_t end = data->children.back().range.end(); end < share.bits.end())
            data->children.push_back({.spec = &kUnplaced,
                                      .range = {end, share.bits.end() - end},
                                      .clause = data->clause,
                                      .role = FieldRole::Unread});
    }
}

}  // namespace ems
