#pragma once

#include <cstddef>
#include <span>

namespace ems::melody {

/// The transposition that fits a tune into the four octaves from `*3c` to `*6b`, the range of RTTTL and of
/// Nokia ringing tones.
struct OctaveFit {
    int shift = 0;                    ///< The octaves by which the whole tune goes up.
    std::size_t outOfRangeCount = 0;  ///< Notes still out of range, which move to the nearest octave.

    int keyFor(int key) const;
};

/// The smallest shift that brings as many of `keys` as possible into range.
OctaveFit fitFourOctaves(std::span<const int> keys);

}  // namespace ems::melody
