// Whatever is encoded passes the check, and is the same after decoding and encoding again: over every type of
// PDU, header element, target and kind of Nokia message.
#include "core/analysis/conformance/conformance.h"
#include "core/analysis/conformance/own_output.h"
#include "core/content/melody/imelody.h"
#include "core/io/json/document.h"
#include "core/sms/message/link.h"
#include "tests/support/pdu_helpers.h"
#include "tests/support/random_message.h"

#include <regex>
#include <set>

namespace ems::test {
namespace {

std::vector<Message> sampleMessages() {
    std::vector<Message> messages;
    for (const char* folder : {"examples", "tests/fuzz/seeds/document"})
        for (const auto& file : filesIn(sourcePath(folder), ".ems.json"))
            if (Message message = readDocument(contentsOf(file), {}).message;
                message.options.profile->nokiaMessaging || planMessage(message).segments.size() < 4)
                messages.push_back(std::move(message));
    return messages;
}

Element randomElement(RandomGenerator& random) {
    const Address address = parseAddress(random.oneIn(4) ? "Bakery" : "+15555550177");
    switch (random.below(10)) {
    case 0:
        return MessageWaiting{WaitingKind{octet(random.below(4))}, octet(random.below(256)), random.oneIn(2)};
    case 1: return SmscControl{.completed = true, .cancelRest = random.oneIn(2)};
    case 2: return SourceIndicator{};
    case 3: return Wcmp{random.octets(4)};
    case 4: return ToolkitSecurity{octet(random.below(16))};
    case 5: return ReplyAddress{address};
    case 6: {
        VoiceMail mail{.deleted = random.oneIn(3), .mailbox = address};
        mail.messages.resize(random.below(6),
                             mail.deleted ? VoiceMessage{.id = 7} : VoiceMessage{.id = 7, .caller = address});
        return mail;
    }
    case 7: return FillerElement{octet(random.below(5))};
    case 8: return DataRequest{};
    default: return DataFormats{{2, 3}};
    }
}

Link randomLink(RandomGenerator& random) {
    const auto style = [&random] {
        TextStyle chosen = random.oneIn(2) ? random.style() : TextStyle{};
        chosen.align = TextAlignment::Default;
        return chosen;
    };
    Link link(u"sh", u"http://a.example", style());
    if (random.oneIn(2))
        link.title.push_back(object(PredefinedAnimation{1}));
    appendText(link.title, u"op", style());
    return link;
}

/// Random files and drawings would be the content's own faults, which are sent as they are given.
bool isOnlyOctets(const ContentItem& item) {
    return mediaIf<Midi>(item) != nullptr;
}

Message randomMessage(RandomGenerator& random, std::span<const Message> samples) {
    Message message = samples[random.below(samples.size())];
    if (!message.options.profile->nokiaMessaging && random.oneIn(2)) {
        const TargetProfile& target = profiles()[random.below(random.oneIn(2) ? 2 : profiles().size())];
        const Message made = random.message(target.nokiaMessaging ? "basic" : target.name);
        message.options = made.options;
        message.content = made.content;
        std::erase_if(message.content, isOnlyOctets);
        if (random.oneIn(3))
            message.content.push_back(object(randomLink(random)));
        if (random.oneIn(2))
            message.envelope = made.envelope;
        message.options.defaultFormat = random.oneIn(3);
    }
    if (message.envelope.nokia && random.oneIn(2))
        message.envelope.nokia->addressing = NokiaAddressing{octet(random.below(3))};
    if (random.oneIn(4))
        message.options.alphabet = AlphabetChoice{octet(random.below(5))};
    if (random.oneIn(6))
        message.envelope.head.kind = kindOf(PduType{octet(random.below(8))});
    for (std::size_t count = random.below(3); count > 0; --count) {
        const Element element = randomElement(random);
        // A list of formats is an extended object, and no object is sent in every part.
        message.envelope.elements.push_back(
            {element, random.oneIn(2) || std::holds_alternative<DataFormats>(element)});
    }
    return message;
}

std::set<Iei> extraElementsOf(const Message& message) {
    std::set<Iei> kinds;
    for (const ExtraElement& extra : message.envelope.elements)
        kinds.insert(ieiOf(extra.element));
    return kinds;
}

/// A melody that went in pieces is the same tune in other words: each piece sets its switches again.
Content withMelodiesRewritten(Content content) {
    const std::regex switches("(led|vibe|back)on");
    for (ContentItem& item : content)
        if (const auto* sound = mediaIf<Melody>(item))
            if (const auto tune = melody::readIMelody(std::regex_replace(sound->imelody, switches, "")))
                std::get<Object>(item).media = Melody{melody::writeIMelody(*tune)};
    return content;
}

TEST(OwnOutput, PassesTheCheckAndSurvivesDecoding) {
    const std::vector<Message> samples = sampleMessages();
    std::set<PduType> types;
    std::set<NokiaKind> nokiaKinds;
    std::set<Iei> elements;
    for (unsigned seed = 0; seed < 1200 && !HasFailure(); ++seed) {
        RandomGenerator random(seed);
        const Message message = randomMessage(random, samples);
        const Plan plan = planMessage(message);
        if (plan.segments.empty() || hasError(checkBeforeSending(message, plan)))
            continue;
        SCOPED_TRACE("seed " + std::to_string(seed) + '\n' + writeDocument(message));
        const DecodedMessage decoded = readBack(plan, Explain::Yes);
        const Problems findings = checkConformance(decoded);
        EXPECT_FALSE(hasError(findings)) << problemTextOf(findings);

        ParsedDocument saved = readDocument(writeDocumentLine(decoded), {});
        // PDUs do not name their target, and another one could choose another coding.
        if (!message.options.profile->nokiaMessaging)
            saved.message.options.profile = message.options.profile;
        const Plan again = planMessage(saved.message);
        ASSERT_FALSE(again.segments.empty())
            << problemTextOf(saved.problems) << problemTextOf(again.problems);

        const DecodedMessage second = readBack(again);
        EXPECT_EQ(withMelodiesRewritten(second.message.content),
                  withMelodiesRewritten(decoded.message.content));
        EXPECT_EQ(second.parts.front().pdu->dcs, decoded.parts.front().pdu->dcs);
        EXPECT_EQ(extraElementsOf(second.message), extraElementsOf(decoded.message));
        EXPECT_THAT(extraElementsOf(decoded.message), testing::IsSupersetOf(extraElementsOf(message)));

        types.insert(message.envelope.head.type());
        elements.merge(extraElementsOf(message));
        if (decoded.message.envelope.nokia)
            nokiaKinds.insert(decoded.message.envelope.nokia->kind);
    }
    EXPECT_EQ(types.size(), 8U);
    EXPECT_EQ(nokiaKinds.size(), 9U);
    EXPECT_GE(elements.size(), 12U);
}

}  // namespace
}  // namespace ems::test
