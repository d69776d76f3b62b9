#pragma once

#include "core/analysis/conformance/conformance.h"
#include "core/sms/reassembly/reassembler.h"
#include "core/sms/wrappers/wrappers.h"
#include "tests/support/content.h"
#include "tests/support/field_coverage.h"
#include "tests/support/files.h"

namespace ems::test {

inline DecodedPdu readAs(Wrapper wrapper, const Bytes& octets, DecodeOptions decodeOptions = {}) {
    decodeOptions.wrapper = wrapper;
    return readWrapped(octets, decodeOptions, Explain::Yes);
}

inline std::string bodyTextOf(const DecodedPdu& decoded) {
    const Pdu& pdu = decoded.pdu.value();
    return toUtf8(pdu.userData.codec(pdu.alphabet()).decode(pdu.userData.body));
}

/// "value|meaning" of the first field with this name, at any depth.
inline std::string shownFor(const FieldTree& fields, std::string_view name) {
    for (const Field& field : fields) {
        if (field.spec->name == name)
            return toString(field.value) + '|' + toEnglish(field.meaning);
        if (std::string inner = shownFor(field.children, name); !inner.empty())
            return inner;
    }
    return {};
}

inline std::vector<DecodedMessage> messagesAs(Wrapper wrapper, const std::vector<Bytes>& lines) {
    std::vector<RawPdu> pdus;
    for (const Bytes& octets : lines)
        for (RawPdu& pdu : wrappedPdus({.octets = octets}, wrapper))
            pdus.push_back(std::move(pdu));
    const Reassembler reassembler(std::move(pdus));
    std::vector<DecodedMessage> messages;
    for (const PduGroupIndices& group : reassembler.groups())
        messages.push_back(reassembler.message(group, Explain::Yes));
    return messages;
}

}  // namespace ems::test
