#pragma once

#include "tests/support/content.h"
#include "tests/support/field_coverage.h"
#include "tests/support/files.h"

namespace ems::test {

/// Expects that `pdu` encodes to `digits`, and that `digits` decode to `pdu` without problems and with every
/// bit covered by a field.
inline void expectRoundTrip(const Pdu& pdu, std::string_view digits,
                            const DecodeOptions& decodeOptions = {}) {
    EXPECT_EQ(toHex(writePdu(pdu).value()), toHex(hex(digits)));
    const DecodedPdu decoded = readPdu(hex(digits), decodeOptions, Explain::Yes);
    EXPECT_EQ(problemTextOf(decoded.problems), "") << digits;
    EXPECT_TRUE(decoded.pdu == pdu) << digits;
    EXPECT_TRUE(fieldsCoverPdu(decoded));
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
    return field ? toEnglish(field->meaning) + " (" + std::string(field->clause) + ')' : "no such field";
}

}  // namespace ems::test
