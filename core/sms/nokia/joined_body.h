#pragma once

#include "core/base/bytes/bit_stream.h"
#include "core/sms/nokia/reading.h"

namespace ems::smart {

/// How the characters of a body make the octets of a payload.
enum class Spelling : std::uint8_t {
    Octets,  ///< One each.
    Utf8,
    Hex,  ///< Two digits each.
};

/// The bodies of segments joined into one payload, which knows where each of its bits came from.
class JoinedBody {
public:
    explicit JoinedBody(Spelling spelling) : m_spelling(spelling) {}

    /// Adds the body of the next part from unit `first` on. Hex digits end at any other character: its bits
    /// are returned, unless only white space is left.
    std::optional<BitRange> add(const Part& part, std::size_t first = 0);

    ByteSpan octets() const { return m_octets.bytes(); }
    std::size_t partCount() const { return m_shares.size(); }

    /// The bits of the payload that a part holds.
    BitRange shareOf(std::size_t part) const;

    /// Where those of `bits` that a part holds lie in its PDU.
    BitRange inPdu(std::size_t part, const BitRange& bits) const;

    /// The place of `bits` in the part where they start.
    InPart<BitRange> locate(const BitRange& bits) const;

    /// The fields within a part's share, moved to their place in its PDU.
    FieldTree fieldsIn(std::size_t part, const FieldTree& fields) const;

private:
    /// A bit of the payload, and the bit of the PDU that it starts at. Between marks, both run evenly.
    struct Mark {
        std::size_t payload = 0;
        std::size_t wire = 0;
    };

    struct Share {
        std::vector<Mark> marks;  ///< The first at its start, the last at its end.
        BitOrder order = BitOrder::HighFirst;
    };

    bool addCharacter(char16_t character);
    static std::size_t wireBit(const Share& share, std::size_t bit);

    Spelling m_spelling;
    BitWriter m_octets;
    std::vector<Share> m_shares;
    /// Other senders may cut an escape pair, a 16-bit unit or a surrogate pair between two segments.
    Bytes m_halfCharacter;
    std::u16string m_highSurrogate;
};

}  // namespace ems::smart
