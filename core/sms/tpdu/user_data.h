#pragma once

#include "core/base/alphabet/text_codec.h"
#include "core/base/fields/field_reader.h"
#include "core/sms/tpdu/elements.h"

namespace ems {

constexpr std::size_t kUserDataOctets = 140;

/// TP-UD (9.2.3.24).
struct UserData {
    std::vector<Element> header;
    Bytes body;  ///< In the units of TextCodec: septets are not packed.

    /// Of elements that must not repeat, the last counts.
    template <PlannedKind Kind>
    const Kind* find() const {
        for (std::size_t i = header.size(); i-- > 0;)
            if (const auto* element = std::get_if<Kind>(&header[i]))
                return element;
        return nullptr;
    }

    /// The alphabet with the national tables that the header asks for.
    TextCodec codec(Alphabet alphabet) const;
    bool operator==(const UserData&) const = default;
};

/// How much of a segment's user data is used. The planner, the counter and the writer share this calculation.
struct UserDataUsage {
    Alphabet alphabet = Alphabet::Gsm7;
    std::size_t elementOctets = 0;
    std::size_t bodyUnits = 0;
    std::size_t room = kUserDataOctets;  ///< See userDataRoom().

    /// With the length octet, where there is a header.
    std::size_t headerOctets() const { return elementOctets == 0 ? 0 : elementOctets + 1; }
    std::size_t fillBits() const;
    /// TP-UDL.
    std::size_t length() const;
    std::size_t octets() const;
    /// The units of text that still fit; negative when overfull.
    int freeUnits() const;
    /// The octets of elements that still fit.
    std::size_t freeElementOctets() const;
};

UserDataUsage usageOf(const UserData& data, Alphabet alphabet);

/// How the units of the text lie in the octets. Only SMPP has the last two.
enum class TextLayout : std::uint8_t {
    AsInTpdu,
    SeptetPerOctet,
    CharacterPerOctet,  ///< In ASCII or ISO 8859, and converted to the default alphabet or to UCS-2.
};

/// The bits of a PDU that one unit of UserData::body comes from.
constexpr std::size_t bitsPerUnit(Alphabet alphabet, TextLayout layout) {
    if (layout == TextLayout::AsInTpdu)
        return alphabet == Alphabet::Gsm7 ? 7 : 8;
    return alphabet == Alphabet::Ucs2 ? 4 : 8;
}

/// Where the parts of the user data lie in a PDU.
struct UserDataLayout {
    BitRange all;
    std::vector<BitRange> elements;
    /// For each element of a report or a command, whether it belongs to another message; else empty.
    std::vector<bool> quoted;
    BitRange body;
    std::size_t room = kUserDataOctets;  ///< The octets that the type and the other fields leave.
    bool truncated = false;              ///< The PDU ends before the end that TP-UDL gives.
    bool headerTruncated = false;        ///< It even ends within the header.
    TextLayout text = TextLayout::AsInTpdu;
};

/// Appends TP-UDL and TP-UD. The data must fit.
void writeUserData(const UserData& data, Alphabet alphabet, Bytes& out);

/// What the fields before it say about the user data.
struct UserDataFormat {
    Alphabet alphabet = Alphabet::Gsm7;
    bool hasHeader = false;
    bool compressed = false;
    bool command = false;  ///< It is TP-CD.
    TextLayout text = TextLayout::AsInTpdu;
};

/// Reads TP-UDL and as much of TP-UD as there is. The layout's room must be set.
UserData readUserData(FieldReader& in, const UserDataFormat& form, UserDataLayout& layout);

/// Reads a header, for which with its length octet there are `room` octets.
std::vector<Element> readUserDataHeader(FieldReader& in, std::size_t room, UserDataLayout& layout);

/// Records a field for each character of `body`, whose units are the reader's next bits.
void recordUserDataBody(FieldReader& in, const UserDataFormat& form, const TextCodec& codec, ByteSpan body);

}  // namespace ems
