#pragma once

#include "tests/support/random_message.h"

namespace ems::test {

/// Changes, cuts, drops or repeats something, most often in the headers.
inline void mutate(std::vector<Bytes>& pdus, RandomGenerator& generator) {
    const auto chosen = pdus.begin() + static_cast<std::ptrdiff_t>(generator.below(pdus.size()));
    Bytes& pdu = *chosen;
    if (pdu.empty())
        return;
    const std::size_t at =
        generator.below(generator.oneIn(2) ? pdu.size() : std::min<std::size_t>(pdu.size(), 50));
    switch (generator.below(8)) {
    case 0: pdu.resize(at); break;
    case 1: pdu.erase(pdu.begin() + static_cast<std::ptrdiff_t>(at)); break;
    case 2: pdus.push_back(pdu); break;
    case 3:
        if (pdus.size() > 1)
            pdus.erase(chosen);
        break;
    case 4: pdu[at] = octet(generator.below(0x28)); break;
    case 5: pdu[at] = octet(generator.below(256)); break;
    default: pdu[at] ^= octet(1 << generator.below(8));
    }
}

}  // namespace ems::test
