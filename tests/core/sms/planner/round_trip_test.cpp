// Properties of seeded random messages, whole and with parts lost.
#include "tests/support/pdu_helpers.h"
#include "tests/support/random_message.h"

namespace ems::test {
namespace {

/// What the wire cannot tell, or adds: the coding, the prompt of strips, the pace of an extended animation.
Content asItReadsBack(Content content, const Plan& plan) {
    for (const Problem& problem : plan.problems) {
        EXPECT_EQ(problem.id, "basic-pieces");
        std::get<Object>(content[*itemAt(content, *problem.place.position)]).prompt = true;
    }
    for (const CodingChoice& choice : plan.choices) {
        auto& object = std::get<Object>(content[*itemAt(content, choice.position)]);
        object.coding = CodingPreference::Auto;
        if (auto* animation = std::get_if<Animation>(&object.media);
            animation && !toEnglish(choice.description).starts_with("Sent in basic"))
            animation->delayMs = animation->delayMs.value_or(Animation::kDefaultDelayMs);
    }
    return content;
}

void appendRuns(const Content& from, Content& to) {
    for (const ContentItem& item : from)
        if (const auto* run = std::get_if<TextRun>(&item))
            appendText(to, run->text, run->style);
}

void expectFormatsInOrder(const UserData& data) {
    int end = 0;
    for (const Element& element : data.header) {
        // A default format, of length 0, aligns a last line that has no text.
        if (const auto* format = std::get_if<TextFormat>(&element); format && format->length > 0) {
            EXPECT_GE(format->start, end);
            end = format->start + format->length;
        }
    }
}

class EachProfile : public testing::TestWithParam<const char*> {};

TEST_P(EachProfile, RandomMessagesReadBackEqualInAnyOrder) {
    for (unsigned seed = 0; seed < 150 && !HasFailure(); ++seed) {
        SCOPED_TRACE(seed);
        const Message message = RandomGenerator(seed).message(GetParam());
        const Plan plan = planMessage(message);
        ASSERT_FALSE(hasError(plan.problems)) << problemTextOf(plan.problems);
        std::vector<Bytes> pdus = pdusOf(plan);
        std::ranges::shuffle(pdus, std::mt19937(seed));
        const DecodedMessage received = receive(pdus);
        EXPECT_EQ(problemTextOf(received.problems), "");
        EXPECT_EQ(received.message.content, asItReadsBack(message.content, plan));
        const Envelope& envelope = received.message.envelope;
        EXPECT_TRUE(envelope.head == message.envelope.head &&
                    envelope.handling == message.envelope.handling &&
                    envelope.ports == message.envelope.ports);
    }
}

TEST_P(EachProfile, EachSegmentStandsAlone) {
    for (unsigned seed = 1000; seed < 1100 && !HasFailure(); ++seed) {
        SCOPED_TRACE(seed);
        const Message message = RandomGenerator(seed).message(GetParam());
        Content sent;
        Content shown;
        appendRuns(message.content, sent);
        for (const Bytes& pdu : pdusOf(planMessage(message))) {
            const DecodedMessage alone = receive({pdu});
            EXPECT_THAT(idsOf(alone.problems),
                        testing::Each(testing::AnyOf("part-missing", "damaged-object", "object-start-missing",
                                                     "reused-object-missing")));
            expectFormatsInOrder(alone.parts[0].pdu->userData);
            appendRuns(alone.message.content, shown);
        }
        EXPECT_EQ(shown, sent);
    }
}

INSTANTIATE_TEST_SUITE_P(Profiles, EachProfile, testing::Values("extended", "basic", "plain"),
                         [](const auto& each) { return std::string(each.param); });

/// Whether each bit of each pixel is that of `sent`, or white.
bool isFadedCopy(const Media& shown, const Media& sent) {
    return std::ranges::equal(framesOf(shown), framesOf(sent), [](const Bitmap& faded, const Bitmap& whole) {
        const int white = whitePixel(whole.depth());
        return faded.depth() == whole.depth() &&
               std::ranges::equal(faded.pixels(), whole.pixels(), [white](Pixel one, Pixel other) {
                   return ((one ^ white) & ~(other ^ white)) == 0;
               });
    });
}

TEST(LostParts, GiveNoErrorAndNoPixelThatWasNotSent) {
    for (unsigned seed = 0; seed < 150 && !HasFailure(); ++seed) {
        SCOPED_TRACE(seed);
        RandomGenerator generator(seed);
        Message message = generator.message("extended");
        for (ContentItem& item : message.content)
            if (auto* pinned = std::get_if<Object>(&item))
                pinned->coding = CodingPreference::Extended;
        std::vector<Bytes> pdus = pdusOf(planMessage(message));
        while (pdus.size() > 1) {
            pdus = without(pdus, generator.between(0, static_cast<int>(pdus.size()) - 1));
            const DecodedMessage received = receive(pdus);
            EXPECT_FALSE(hasError(received.problems)) << problemTextOf(received.problems);
            for (const PlacedObject& shown : objectsOf(received.message.content))
                EXPECT_TRUE(std::ranges::any_of(objectsOf(message.content),
                                                [&](const PlacedObject& sent) {
                                                    return isFadedCopy(shown.object->media,
                                                                       sent.object->media);
                                                }) ||
                            framesOf(shown.object->media).empty());
        }
    }
}

TEST(EveryOffset, AnObjectCanStartThere) {
    RandomGenerator generator(1);
    const std::array objects{
        object(Picture{generator.bitmap(13, 11, Depth::Color)}),
        object(Picture{generator.bitmap(21, 9, Depth::Gray).cropped(0, 0, 21, 90)}),
        ContentItem(Object{Picture{generator.bitmap(16, 16, Depth::Mono)}, true, false})};
    for (const char16_t character : {u'a', u'ж'}) {
        for (std::size_t before = 1; before <= (character == u'a' ? 161U : 71U); ++before) {
            for (const ContentItem& each : objects) {
                const Content content{text(std::u16string(before, character)), each, text(u"z", kBold)};
                ASSERT_EQ(contentOf(pdusOf(planOf(content))), content);
            }
        }
    }
}

TEST(EveryOffset, AnObjectCanEndThere) {
    for (const bool compress : {false, true}) {
        for (std::size_t size = 0; size <= 270; ++size) {
            Bytes data = RandomGenerator(1).octets(size);
            data.resize(compress ? size + 300 : size);
            const Content content{object(Midi{data}), object(VCard{"next"}), object(PredefinedSound{1}),
                                  text(u"z"), object(Midi{data})};
            ASSERT_EQ(contentOf(pdusOf(planOf(content, {.compress = compress}))), content);
        }
    }
}

}  // namespace
}  // namespace ems::test
