#pragma once

#include "tests/support/random_message.h"

namespace ems::test {

/// Changes, cuts, drops or repeats something, most often in the headers.
inline void mutate(std::vector<Bytes>& pdus, Dice& dice) {
    const auto chosen = pdus.begin() + static_cast<std::ptrdiff_t>(dice.below(pdus.size()));
    Bytes& pdu = *chosen;
    if (pdu.empty())
        return;
    const std::size_t at = dice.below(dice.oneIn(2) ? pdu.size() : std::min<std::size_t>(pdu.size(), 50));
    switch (dice.below(8)) {
    case 0: pdu.resize(at); break;
    case 1: pdu.erase(pdu.begin() + static_cast<std::ptrdiff_t>(at)); break;
    case 2: pdus.push_back(pdu); break;
    case 3:
        if (pdus.size() > 1)
            pdus.erase(chosen);
        break;
    case 4: pdu[at] = octet(dice.below(0x28)); break;
    case 5: pdu[at] = octet(dice.below(256)); break;
    default: pdu[at] ^= octet(1 << dice.below(8));
    }
}

}  // namespace ems::test
