#pragma once

#include "core/base/bytes/bytes.h"

/// Measures how much something looks like text. Scores are in bits.
namespace ems::diagnosis {

/// How many bits more likely `septet` is in text, after `previous`, than in noise. Both are of the default
/// alphabet.
float septetScore(std::uint8_t previous, std::uint8_t septet);

/// The sum over all septets: about 2.5 for each of prose, and about -3 for each of noise. Noise reaches a sum
/// of n with a chance of at most 1 in 2 to the n.
float textScore(ByteSpan septets);

/// textScore() in which a pair of septets counts in favour only the first time. A pattern such as a row of
/// dashes can look like letters when it is shifted, and repeating it proves nothing. Words hardly have one
/// letter three times in a row, so that counts against.
float scoreWithoutRepeats(ByteSpan septets);

/// Whether there is any character but the letters, digits, spaces and common punctuation of ASCII. Garbled
/// text has many.
bool hasUnusualSeptet(ByteSpan septets);

enum class ByteOrder : bool { HighFirst, LowFirst };

struct Ucs2Cost {
    int bits = 0;        ///< The fewer, the more it looks like text in some script.
    int rareUnits = 0;   ///< Those that text hardly ever has.
    int ideographs = 0;  ///< Most pairs of octets are one, so they prove little.
};

Ucs2Cost ucs2CostOf(ByteSpan octets, ByteOrder order);

}  // namespace ems::diagnosis
