#pragma once

#include "core/base/alphabet/text_codec.h"

namespace ems {

enum class WaitingKind : std::uint8_t { Voicemail, Fax, Email, Other };

/// The message waiting groups, C0 to EF.
struct WaitingIndication {
    WaitingKind kind = WaitingKind::Voicemail;
    bool active = true;
    bool store = true;  ///< False: the handset may discard the text.
    bool operator==(const WaitingIndication&) const = default;
};

/// What the data coding scheme says besides the alphabet.
struct MessageHandling {
    std::optional<std::uint8_t> messageClass;
    bool autoDelete = false;
    bool classGroup = false;  ///< The class is written in group F rather than in the general group.
    std::optional<WaitingIndication> waiting;
    bool operator==(const MessageHandling&) const = default;
};

/// TP-DCS (GSM 03.38 clause 4).
struct DataCoding {
    Alphabet alphabet = Alphabet::Gsm7;
    MessageHandling handling;
    bool compressed = false;  ///< Under TS 23.042.
    bool operator==(const DataCoding&) const = default;
};

/// A reserved coding reads as the default alphabet.
DataCoding decodeDcs(std::uint8_t dcs);

/// Returns nothing if no coding group can express this combination.
std::optional<std::uint8_t> encodeDcs(const DataCoding& coding);

/// The alphabet of TP-UD. Compressed text is counted and stored in octets (9.2.3.16).
constexpr Alphabet payloadAlphabetOf(const DataCoding& coding) {
    return coding.compressed ? Alphabet::EightBit : coding.alphabet;
}

SourceText nameOf(WaitingKind kind);
Phrase messageClassName(unsigned messageClass);

}  // namespace ems
