#include "core/analysis/diagnosis/repairs.h"
#include "core/analysis/diagnosis/text_model.h"

#include <algorithm>

namespace ems::diagnosis {

namespace {

/// This many octets tell clean text from text that is worth a closer look.
constexpr std::size_t kSampledUcs2Octets = 24;

// The bits that swapping must save. Three ideographs whose low octet is 0 can be a phrase, and stay below.
constexpr int kSavingForAlphabets = 22;
constexpr int kSavingForIdeographs = 40;

int savingOfSwap(ByteSpan octets) {
    return ucs2CostOf(octets, ByteOrder::HighFirst).bits - ucs2CostOf(octets, ByteOrder::LowFirst).bits;
}

/// Each unit once, since repeating one proves nothing.
Bytes distinctUnitsOf(ByteSpan octets) {
    std::u16string seen;
    Bytes distinct;
    for (std::size_t at = 0; at + 1 < octets.size(); at += 2) {
        const auto unit = static_cast<char16_t>(octets[at] << 8 | octets[at + 1]);
        if (seen.contains(unit))
            continue;
        seen += unit;
        append(distinct, octets.subspan(at, 2));
    }
    return distinct;
}

}  // namespace

std::optional<Repair> repairByteOrder(const DecodedPdu& part) {
    ByteSpan body = part.pdu->userData.body;
    const bool swappedMark = body.size() >= 2 && body[0] == 0xFF && body[1] == 0xFE;
    if (!swappedMark && savingOfSwap(body.first(std::min(body.size(), kSampledUcs2Octets))) <= 0)
        return std::nullopt;
    body = body.subspan(swappedMark ? 2 : 0);
    const int saving = savingOfSwap(body);
    const Ucs2Cost swapped = ucs2CostOf(body, ByteOrder::LowFirst);
    // One rare unit is allowed in a long text, such as half of a surrogate pair at its end.
    const bool readsWell = static_cast<std::size_t>(swapped.rareUnits) <= body.size() / 40;
    if (!swappedMark && (saving <= 0 || !readsWell))
        return std::nullopt;
    Repair repair{Mistake::ByteOrder,
                  {part.pdu->userData.header, toBytes(body)},
                  swappedMark || std::min(saving, savingOfSwap(distinctUnitsOf(body))) >=
                                     (swapped.ideographs > 0 ? kSavingForIdeographs : kSavingForAlphabets)};
    for (std::size_t at = 0; at + 1 < body.size(); at += 2)
        std::swap(repair.userData.body[at], repair.userData.body[at + 1]);
    return repair;
}

}  // namespace ems::diagnosis
