#pragma once

#include "core/base/bytes/bit_stream.h"
#include "core/sms/nokia/message_reader.h"

namespace ems::nokia {

/// How the characters of a body make the octets of a payload.
enum class PayloadEncoding : std::uint8_t {
    Octets,  ///< One each.
    Utf8,
    Hex,  ///< Two digits each.
};

/// The bodies of segments joined into one payload, with a mapping from payload bits back to PDU bits.
class JoinedBody {
public:
    explicit JoinedBody(PayloadEncoding encoding) : m_encoding(encoding) {}

    /// Adds the body of the next part, starting at unit `first`. In hex encoding it stops at the first
    /// character that is not a digit and returns that character's bits, unless only white space is left.
    std::optional<BitRange> add(const ReceivedSegmentBody& part, std::size_t first = 0);

    ByteSpan octets() const { return m_octets.bytes(); }
    std::size_t partCount() const { return m_spans.size(); }

    /// The bits of the payload that a part holds.
    BitRange payloadBitsOf(std::size_t part) const;

    /// Maps the portion of `bits` that lies in a part to its range in that part's PDU.
    BitRange inPdu(std::size_t part, const BitRange& bits) const;

    /// The place of `bits` in the part where they start.
    InPart<BitRange> locate(const BitRange& bits) const;

    /// The fields that overlap a part, with their ranges mapped to its PDU.
    FieldTree fieldsIn(std::size_t part, const FieldTree& fields) const;

private:
    /// A payload bit and the PDU bit at which it starts. The mapping is linear between anchors.
    struct BitAnchor {
        std::size_t payload = 0;
        std::size_t pdu = 0;
    };

    struct PartSpan {
        std::vector<BitAnchor> anchors;  ///< The first at its start, the last at its end.
        BitOrder order = BitOrder::HighFirst;
    };

    bool addCharacter(char16_t character);
    static std::size_t pduBit(const PartSpan& partSpan, std::size_t bit);

    PayloadEncoding m_encoding;
    BitWriter m_octets;
    std::vector<PartSpan> m_spans;
    /// Other senders may cut an escape pair, a 16-bit unit or a surrogate pair between two segments.
    Bytes m_halfCharacter;
    std::u16string m_highSurrogate;
};

}  // namespace ems::nokia
