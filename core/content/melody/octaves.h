#pragma once

#include <cstddef>
#include <span>

namespace ems::melody {

/// How a tune gets into the four octaves from `*3c` to `*6b`, which are all that RTTTL and Nokia's tones
/// have.
struct OctaveFit {
    int shift = 0;           ///< The octaves by which the whole tune goes up.
    std::size_t strays = 0;  ///< The notes that are still outside then, and move to the nearest octave.

    int keyFor(int key) const;
};

/// The smallest shift of those that bring the most of `keys` into range.
OctaveFit fitFourOctaves(std::span<const int> keys);

}  // namespace ems::melody
