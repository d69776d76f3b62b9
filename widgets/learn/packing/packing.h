#pragma once

#include "core/sms/tpdu/pdu_reader.h"

namespace ems::ui {

/// What one step of packing puts into the user data: a septet, an octet of text, or what surrounds them.
struct PackedPiece {
    enum class Kind : std::uint8_t {
        Header,
        Fill,
        Septet,
        Escape,
        Escaped,  ///< The septet after an escape.
        HighOctet,
        LowOctet,
        PairOctet,  ///< One of the four of a surrogate pair.
        DataOctet,
        Incomplete,  ///< The data ends within its character.
        Spare,
    };

    Kind kind = Kind::Septet;
    BitRange bits;
    std::uint8_t value = 0;    ///< Of the header: its last octet.
    std::u16string character;  ///< That it is a part of.

    bool isPadding() const { return kind == Kind::Fill || kind == Kind::Spare; }
};

/// The user data of a PDU from its first bit to its last; nothing if it has none that can be read.
std::vector<PackedPiece> piecesOf(const DecodedPdu& pdu);

/// Where a piece goes and why, in whole sentences.
std::vector<Phrase> explanationOf(const PackedPiece& piece);

/// The character, with a visible sign for one that has none; empty for what is no character.
std::u16string signOf(const PackedPiece& piece);

}  // namespace ems::ui
