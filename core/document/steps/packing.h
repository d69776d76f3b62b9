#pragma once

#include "core/sms/tpdu/pdu_reader.h"

namespace ems::ui {

/// What one step of packing puts into the user data: a septet, an octet of text, the header or padding.
struct PackedUnit {
    enum class Kind : std::uint8_t {
        Header,
        Fill,
        Septet,
        Escape,
        Escaped,  ///< The septet after an escape.
        HighOctet,
        LowOctet,
        PairOctet,  ///< One of the four octets of a surrogate pair.
        DataOctet,
        Incomplete,  ///< The data ends in the middle of a character.
        Spare,
    };

    Kind kind = Kind::Septet;
    BitRange bits;
    std::uint8_t value = 0;    ///< For the header, its last octet.
    std::u16string character;  ///< The character that this unit belongs to.

    bool isPadding() const { return kind == Kind::Fill || kind == Kind::Spare; }
};

/// All units of a PDU's user data, in order. Empty if there is no readable user data.
std::vector<PackedUnit> packedUnitsOf(const DecodedPdu& pdu);

/// Sentences that explain where a unit goes and why.
std::vector<Phrase> explanationOf(const PackedUnit& packedUnit);

/// The character or, for a space or a control character, its short name.
std::u16string displayTextOf(std::u16string_view character);

}  // namespace ems::ui
