#pragma once

#include "core/base/bytes/bytes.h"

namespace ems::diagnosis {

/// What a packer does with the top bit of an octet that it takes for a septet.
enum class TopBit : bool { Dropped, AddedToNext };

struct GuessedText {
    Bytes septets;
    float score = 0;  ///< That of textScore(), less a bit for each choice between two.
};

/// `twice` are the septets of a text that was packed twice: each was an octet of the packed text, behind
/// `fillBits`. Guesses the bits that were lost so that the text reads best.
GuessedText unpackGuessingTopBits(ByteSpan twice, std::size_t fillBits, TopBit topBit);

}  // namespace ems::diagnosis
