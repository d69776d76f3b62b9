#include "core/content/melody/octaves.h"

#include "core/content/melody/tune.h"

#include <algorithm>
#include <array>

namespace ems::melody {

int OctaveFit::keyFor(int key) const {
    return 12 * std::clamp(key / 12 + shift, keyOf(3, 0) / 12, keyOf(6, 0) / 12) + key % 12;
}

OctaveFit fitFourOctaves(std::span<const int> keys) {
    const auto countOutOfRange = [keys](int shift) {
        return static_cast<std::size_t>(std::ranges::count_if(
            keys, [shift](int key) { return OctaveFit{shift}.keyFor(key) != key + 12 * shift; }));
    };
    constexpr std::array kShifts{0, 1, -1, 2, -2, 3, -3, 4};
    const int shift = std::ranges::min(kShifts, {}, countOutOfRange);
    return {shift, countOutOfRange(shift)};
}

}  // namespace ems::melody
