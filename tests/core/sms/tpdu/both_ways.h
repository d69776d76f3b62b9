#pragma once

#include "tests/support/content.h"
#include "tests/support/files.h"
#include "tests/support/tiling.h"

namespace ems::test {

/// `pdu` is written as `digits`, and these are read as `pdu`, with no problem and with every bit named.
inline void expectBothWays(const Pdu& pdu, std::string_view digits, const ReadHints& hints = {}) {
    EXPECT_EQ(toHex(writePdu(pdu).value()), toHex(hex(digits)));
    const DecodedPdu decoded = readPdu(hex(digits), hints, Explain::Yes);
    EXPECT_EQ(wordsOf(decoded.problems), "") << digits;
    EXPECT_TRUE(decoded.pdu == pdu) << digits;
    EXPECT_TRUE(isTiled(decoded));
}

inline UserData hello() {
    return {{}, toBytes(asBytes("hello"))};
}

/// The first field of that name, at any depth.
inline const Field* fieldNamed(const FieldTree& tree, std::string_view name) {
    for (const Field& field : tree)
        if (const Field* found = field.spec->name == name ? &field : fieldNamed(field.children, name))
            return found;
    return nullptr;
}

/// Such as "Delete a message (9.2.3.19)".
inline std::string explanationOf(std::string_view digits, std::string_view name) {
    const DecodedPdu decoded = readPdu(hex(digits), {}, Explain::Yes);
    const Field* field = fieldNamed(decoded.fields, name);
    return field ? english(field->meaning) + " (" + std::string(field->clause) + ')' : "no such field";
}

}  // namespace ems::test
