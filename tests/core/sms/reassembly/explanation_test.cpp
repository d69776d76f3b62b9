// Field trees and origins: which bits mean what.
#include "tests/core/sms/reassembly/mutation.h"
#include "tests/support/field_coverage.h"
#include "tests/support/pdu_helpers.h"

#include <set>

namespace ems::test {
namespace {

/// Both ways of reading agree, the trees cover every bit, and what is read can be planned.
void expectExplained(const std::vector<Bytes>& pdus) {
    const std::vector<DecodedMessage> plain = receiveAll(pdus);
    for (std::size_t index = 0; const DecodedMessage& received : receiveAll(pdus, Explain::Yes)) {
        EXPECT_TRUE(received.message == plain.at(index).message);
        EXPECT_EQ(problemBitsOf(received.problems), problemBitsOf(plain.at(index++).problems));
        for (const DecodedPdu& pdu : received.parts)
            EXPECT_TRUE(fieldsCoverPdu(pdu));
        for (const ContentOrigin& origin : received.origins) {
            EXPECT_LE(origin.content.end, lengthOf(received.message.content));
            EXPECT_LE(origin.place.bits.endOctet(), received.parts.at(origin.place.part).octets.size());
        }
        Message again = received.message;
        again.options.compress = false;
        const Plan plan = planMessage(again);
        EXPECT_NE(plan.segments.empty(), !hasError(plan.problems));
    }
}

TEST(FieldTrees, CoverEveryBitOfWholeAndOfMutatedMessages) {
    for (unsigned seed = 0; seed < 120 && !HasFailure(); ++seed) {
        SCOPED_TRACE(seed);
        RandomGenerator generator(seed);
        std::vector<Bytes> pdus =
            pdusOf(planMessage(generator.message(seed % 4 == 0 ? "basic" : "extended")));
        for (int round = 0; round < 4; ++round) {
            expectExplained(pdus);
            mutate(pdus, generator);
        }
    }
}

TEST(FieldTrees, CoverEveryBitOfAPduCutAtAnyOctet) {
    for (const char16_t* characters : {u"a€b", u"ж😀"}) {
        Message message = RandomGenerator(3).message("plain");
        message.options = {};
        message.content = {text(characters, kBold), Object{Picture{Bitmap(8, 2, Depth::Mono)}, true, false},
                           object(Picture{Bitmap(3, 3, Depth::Gray)})};
        for (Bytes pdu = planMessage(message).segments.at(0).pdu; !pdu.empty();) {
            pdu.pop_back();
            expectExplained({pdu});
            EXPECT_THAT(idsOf(readPdu(pdu, {.smsc = true}).problems),
                        testing::Each(testing::AnyOf("cut-short", "user-data-cut-short")));
            EXPECT_TRUE(hasError(receive({pdu}).problems));
        }
    }
}

TEST(FieldTrees, ShowTheInsideOfObjectsAndStreams) {
    const DecodedMessage plain = receive({part("140B 00 0004 00 02 0000 0303 AB80")}, Explain::Yes);
    EXPECT_EQ(toString(fieldAt(plain.parts[0].fields, {163, 3})->value), ".#.");

    const DecodedMessage packed =
        receive({part("1611 00 000E 8B 14 05 0006 00 09 0000 414243 0603")}, Explain::Yes);
    const Field* slice = fieldAt(packed.parts[0].fields, {208, 16});
    EXPECT_EQ(slice->spec->name, "slice");
    EXPECT_EQ(toString(slice->value), "414243");
    const Field* stream = fieldAt(packed.parts[0].fields, {88, 136});
    EXPECT_EQ(toString(fieldAt(stream->expanded, {64, 48})->value), "ABCABC");
}

TEST(Origins, TieCharactersFormatsAndObjectsToTheirBits) {
    // The header takes 10 octets from bit 64, and 4 fill bits follow.
    const DecodedMessage received =
        readBack(planOf({text(u"a"), object(PredefinedSound{1}), text(u"€b", kBold)}), Explain::Yes);
    using Tie = std::tuple<ContentOrigin::Kind, std::size_t, std::size_t, std::size_t, std::size_t>;
    std::vector<Tie> ties;
    ties.reserve(received.origins.size());
    for (const ContentOrigin& origin : received.origins)
        ties.emplace_back(origin.kind, origin.content.begin, origin.content.end, origin.place.bits.bit,
                          origin.place.bits.bits);
    using enum ContentOrigin::Kind;
    EXPECT_THAT(ties,
                testing::UnorderedElementsAre(Tie{Character, 0, 1, 148, 7}, Tie{Character, 2, 3, 155, 14},
                                              Tie{Character, 3, 4, 169, 7}, Tie{Object, 1, 2, 72, 32},
                                              Tie{Format, 2, 4, 104, 40}));
}

TEST(Origins, OfRandomMessagesPointAtEachCharacterAndObject) {
    for (unsigned seed = 0; seed < 60; ++seed) {
        const DecodedMessage received =
            readBack(planMessage(RandomGenerator(seed).message("extended")), Explain::Yes);
        std::set<std::size_t> positions;
        std::u16string characters;
        for (const ContentOrigin& origin : received.origins) {
            positions.insert(origin.content.begin);
            const ContentItem& item =
                received.message.content[itemAt(received.message.content, origin.content.begin).value()];
            ASSERT_EQ(std::holds_alternative<Object>(item), origin.kind == ContentOrigin::Kind::Object);
            const BitRange& bits = origin.place.bits;
            const ByteSpan octets =
                ByteSpan(received.parts[origin.place.part].octets).subspan(bits.firstOctet());
            if (origin.kind == ContentOrigin::Kind::Character)
                characters += TextCodec(received.alphabet)
                                  .decode(bits.order == BitOrder::LowFirst
                                              ? unpackSeptets(octets, bits.bit % 8, bits.bits / 7)
                                              : toBytes(octets.first(2)));
        }
        EXPECT_EQ(characters, plainText(received.message.content));
        EXPECT_EQ(positions.size(), lengthOf(received.message.content));
    }
}

/// Flips each seventh bit of pixel data, and expects just the pixel that its origin names to change.
void expectPixelOrigins(const Media& media, const EncodingOptions& options) {
    const std::vector<Bytes> pdus = pdusOf(planOf({object(media)}, options));
    int flips = 0;
    for (const ContentOrigin& origin : receive(pdus, Explain::Yes).origins) {
        for (std::size_t bit = origin.place.bits.bit; origin.pixels && bit < origin.place.bits.end();
             bit += 7, ++flips) {
            std::vector<Bytes> flipped = pdus;
            flipped[origin.place.part][bit / 8] ^= octet(0x80 >> bit % 8);
            const DecodedMessage received = receive(flipped);
            const auto frames = framesOf(objectAt(received, 0).media);
            std::vector<Bitmap> mended(frames.begin(), frames.end());
            for (const PixelPosition& pixel : pixelsOf(origin, {bit, 1})) {
                const Pixel sent = framesOf(media)[pixel.frame].at(pixel.x, pixel.y);
                ASSERT_NE(mended[pixel.frame].at(pixel.x, pixel.y), sent);
                mended[pixel.frame].set(pixel.x, pixel.y, sent);
            }
            ASSERT_TRUE(std::ranges::equal(mended, framesOf(media))) << bit;
        }
    }
    EXPECT_GT(flips, 100);
}

TEST(Origins, NameThePixelThatABitChanges) {
    RandomGenerator generator(1);
    expectPixelOrigins(Picture{generator.bitmap(40, 30, Depth::Mono)}, optionsFor("basic"));
    expectPixelOrigins(Animation{.frames = std::vector(4, generator.bitmap(16, 16, Depth::Mono))},
                       optionsFor("basic"));
    expectPixelOrigins(
        Animation{{generator.bitmap(11, 9, Depth::Color), generator.bitmap(11, 9, Depth::Color)}, 100},
        {.compress = false});
}

TEST(Origins, OfASliceNameAllThePixelsThatItGives) {
    // An 8×6 picture: three rows as literals, then a slice that repeats them.
    const DecodedMessage received =
        receive({part("1613 00 0010 8D 14 00 0008 00 02 0000 0806 112233 0603")}, Explain::Yes);
    const std::vector<PixelPosition> pixels = pixelsOf(received.origins.back(), {224, 1});
    ASSERT_EQ(pixels.size(), 24U);
    EXPECT_EQ(pixels.front(), (PixelPosition{0, 0, 3}));
    EXPECT_EQ(pixels.back(), (PixelPosition{0, 7, 5}));
}

}  // namespace
}  // namespace ems::test
