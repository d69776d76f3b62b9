#pragma once

#include "core/sms/tpdu/pdu_reader.h"

#include <gtest/gtest.h>

namespace ems::test {

inline bool childrenFillParents(const FieldTree& fields) {
    return std::ranges::all_of(fields, [](const Field& field) {
        std::size_t end = field.range.bit;
        for (const Field& child : field.children)
            end = child.range.bit == end ? child.range.end() : 0;
        return field.children.empty() || (end == field.range.end() && childrenFillParents(field.children));
    });
}

/// Whether each bit of a PDU lies in exactly one leaf of its tree, and each problem within the PDU.
inline testing::AssertionResult isTiled(const DecodedPdu& pdu) {
    Bytes named(pdu.octets.size());
    bool sound = childrenFillParents(pdu.fields);
    forEachLeaf(pdu.fields, [&](const Field& leaf) {
        sound = sound && leaf.range.bits > 0 && leaf.range.endOctet() <= named.size();
        for (std::size_t index = leaf.range.firstOctet(); sound && index < leaf.range.endOctet(); ++index) {
            sound = (named[index] & leaf.range.maskIn(index)) == 0;
            named[index] |= leaf.range.maskIn(index);
        }
    });
    for (const Problem& problem : pdu.problems)
        sound = sound && problem.place.bits && problem.place.bits->endOctet() <= named.size();
    if (sound && named == Bytes(named.size(), 0xFF))
        return testing::AssertionSuccess();
    return testing::AssertionFailure() << "the fields of " << toHex(pdu.octets) << " cover " << toHex(named);
}

}  // namespace ems::test
