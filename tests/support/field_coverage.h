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
inline testing::AssertionResult fieldsCoverPdu(const DecodedPdu& pdu) {
    Bytes covered(pdu.octets.size());
    bool valid = childrenFillParents(pdu.fields);
    forEachLeaf(pdu.fields, [&](const Field& leaf) {
        valid = valid && leaf.range.bits > 0 && leaf.range.endOctet() <= covered.size();
        for (std::size_t index = leaf.range.firstOctet(); valid && index < leaf.range.endOctet(); ++index) {
            valid = (covered[index] & leaf.range.maskIn(index)) == 0;
            covered[index] |= leaf.range.maskIn(index);
        }
    });
    for (const Problem& problem : pdu.problems)
        valid = valid && problem.place.bits && problem.place.bits->endOctet() <= covered.size();
    if (valid && covered == Bytes(covered.size(), 0xFF))
        return testing::AssertionSuccess();
    return testing::AssertionFailure()
           << "the fields of " << toHex(pdu.octets) << " cover " << toHex(covered);
}

}  // namespace ems::test
