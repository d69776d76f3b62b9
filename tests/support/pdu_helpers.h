// Sending and receiving, with header elements in hex.
#pragma once

#include "core/sms/reassembly/read_back.h"
#include "core/sms/reassembly/reassembler.h"
#include "tests/support/content.h"
#include "tests/support/files.h"

namespace ems::test {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;

/// A SUBMIT in UCS-2 with no address. Its first element starts at bit 72.
inline Bytes part(std::string_view elements, std::u16string_view characters = {}) {
    const Bytes header = hex(elements);
    Bytes pdu = hex("00 41 00 0081 00 08");
    pdu.insert(pdu.end(), {octet(1 + header.size() + 2 * characters.size()), octet(header.size())});
    append(pdu, header);
    for (const char16_t character : characters)
        append16(pdu, character);
    return pdu;
}

inline std::vector<Bytes> pdusOf(const Plan& plan) {
    std::vector<Bytes> pdus;
    pdus.reserve(plan.segments.size());
    for (const Segment& segment : plan.segments)
        pdus.push_back(segment.pdu);
    return pdus;
}

/// The elements of each segment, of a message with the default address and validity.
inline std::vector<std::string> headersOf(const Plan& plan) {
    std::vector<std::string> headers;
    for (const Bytes& pdu : pdusOf(plan))
        headers.push_back((pdu[1] & 0x40) != 0 ? toHex(ByteSpan(pdu).subspan(9, pdu[8])) : "");
    return headers;
}

inline std::string unspaced(std::string_view digits) {
    return toHex(hex(digits));
}

inline std::vector<DecodedMessage> receiveAll(const std::vector<Bytes>& pdus, Explain explain = Explain::No) {
    std::vector<RawPdu> lines;
    lines.reserve(pdus.size());
    for (const Bytes& pdu : pdus)
        lines.push_back({pdu, lines.size() + 1});
    const Reassembler reassembler(std::move(lines), {.smsc = true});
    std::vector<DecodedMessage> all;
    for (const PduGroupIndices& group : reassembler.groups())
        all.push_back(reassembler.message(group, explain));
    return all;
}

inline DecodedMessage receive(const std::vector<Bytes>& pdus, Explain explain = Explain::No) {
    std::vector<DecodedMessage> all = receiveAll(pdus, explain);
    EXPECT_EQ(all.size(), 1U);
    return std::move(all.at(0));
}

inline Content contentOf(const std::vector<Bytes>& pdus) {
    const DecodedMessage decoded = receive(pdus);
    EXPECT_EQ(problemTextOf(decoded.problems), "");
    return decoded.message.content;
}

inline std::vector<Bytes> without(std::vector<Bytes> pdus, std::ptrdiff_t index) {
    pdus.erase(pdus.begin() + index);
    return pdus;
}

inline const Object& objectAt(const DecodedMessage& decoded, std::size_t index) {
    return std::get<Object>(decoded.message.content.at(index));
}

/// With the concatenation reference 7.
inline Plan planOf(Content content, EncodingOptions options = {}) {
    return planMessage({{.reference = 7}, options, std::move(content)});
}

/// `content` is sent in one segment with just these elements, and those elements read as `content`.
inline void expectElements(Content content, std::string_view elements) {
    EXPECT_THAT(headersOf(planOf(content)), ElementsAre(unspaced(elements)));
    for (ContentItem& item : content)
        if (auto* pinned = std::get_if<Object>(&item))
            pinned->coding = CodingPreference::Auto;
    EXPECT_EQ(contentOf({part(elements, plainText(content))}), content);
}

}  // namespace ems::test
