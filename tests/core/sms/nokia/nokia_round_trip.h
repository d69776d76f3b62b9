// Encodes a Nokia message into PDUs and decodes it again.
#pragma once

#include "core/content/melody/imelody.h"
#include "core/sms/nokia/framing.h"
#include "core/sms/nokia/message_reader.h"
#include "core/sms/nokia/text_header.h"
#include "core/sms/planner/plan.h"
#include "tests/support/content.h"
#include "tests/support/field_coverage.h"
#include "tests/support/files.h"

namespace ems::test {

inline std::vector<Bytes> pdusCarrying(ContentItem body, Alphabet alphabet, std::optional<Ports> ports) {
    constexpr std::array kChoices{AlphabetChoice::Gsm7, AlphabetChoice::EightBit, AlphabetChoice::Ucs2};
    Message message;
    message.envelope.head.address = parseAddress("+15555550100");
    message.envelope.ports = ports;
    message.options.alphabet = kChoices[static_cast<std::size_t>(alphabet)];
    message.content = {std::move(body)};
    const Plan plan = planMessage(message);
    EXPECT_FALSE(hasError(plan.problems)) << problemTextOf(plan.problems);
    std::vector<Bytes> pdus;
    pdus.reserve(plan.segments.size());
    for (const Segment& segment : plan.segments)
        pdus.push_back(segment.pdu);
    return pdus;
}

inline std::vector<Bytes> pdusOf(const nokia::NokiaFraming& framing) {
    if (const auto* octets = std::get_if<Bytes>(&framing.body))
        return pdusCarrying(object(BinaryData{*octets}), framing.alphabet, framing.ports);
    if (const auto* whole = std::get_if<std::u16string>(&framing.body))
        return pdusCarrying(text(*whole), framing.alphabet, framing.ports);
    std::vector<Bytes> pdus;
    for (const std::u16string& each : std::get<nokia::SegmentTexts>(framing.body)) {
        const auto one = pdusCarrying(text(each), framing.alphabet, {});
        EXPECT_EQ(one.size(), 1U) << toUtf8(each);
        pdus.push_back(one.at(0));
    }
    return pdus;
}

/// The PDUs of one message, decoded with their field trees.
struct NokiaRoundTrip : nokia::NokiaReadResult {
    std::vector<DecodedPdu> pdus;
    Problems plainProblems;

    explicit NokiaRoundTrip(const std::vector<Bytes>& octets) {
        pdus.reserve(octets.size());
        std::vector<nokia::ReceivedSegmentBody> parts;
        std::optional<Ports> element;
        std::size_t announced = 1;
        for (const Bytes& each : octets)
            pdus.push_back(readPdu(each, {}, Explain::Yes));
        std::ranges::stable_sort(pdus, {}, &DecodedPdu::sequence);
        for (DecodedPdu& each : pdus) {
            const UserData& data = each.pdu->userData;
            const TextCodec codec = data.codec(each.pdu->alphabet());
            const auto header = nokia::textHeaderOf(data.body, codec);
            const Concatenation place = each.concatenation() ? *each.concatenation()
                                        : header             ? header->concatenation.value_or(Concatenation{})
                                                             : Concatenation{};
            parts.push_back(
                {data.body, codec, each.layout.body, place.sequence, each.layout.truncated, &each.fields});
            announced = place.total;
            if (const auto* found = data.find<Ports>())
                element = *found;
        }
        static_cast<nokia::NokiaReadResult&>(*this) = nokia::readNokiaMessage(element, parts, announced);
        for (const auto& [part, problem] : problems) {
            plainProblems.push_back(problem);
            pdus.at(part).problems.push_back(problem);
        }
        for (const DecodedPdu& each : pdus)
            EXPECT_TRUE(fieldsCoverPdu(each));
    }
};

inline NokiaRoundTrip roundTripOf(const Content& content, const std::optional<NokiaMessageInfo>& nokia,
                                  const nokia::FramingOptions& route = {}) {
    const auto framing = nokia::frameMessage(content, nokia, route);
    EXPECT_FALSE(hasError(framing->problems)) << problemTextOf(framing->problems);
    return NokiaRoundTrip(pdusOf(*framing));
}

inline Melody melodyWith(std::string_view notes, std::string_view header = "BEAT:63\r\n") {
    return {"BEGIN:IMELODY\r\nVERSION:1.2\r\nFORMAT:CLASS1.0\r\n" + std::string(header) +
            "MELODY:" + std::string(notes) + "\r\nEND:IMELODY\r\n"};
}

inline const Media& mediaAt(const Content& content, std::size_t index) {
    return std::get<Object>(content.at(index)).media;
}

inline melody::Tune tuneAt(const Content& content, std::size_t index) {
    return melody::readIMelody(std::get<Melody>(mediaAt(content, index)).imelody).value();
}

}  // namespace ems::test
