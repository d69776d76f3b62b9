// The planner's guarantee, against an exhaustive search and against the greedy packer.
#include "core/base/alphabet/gsm7_tables.h"
#include "core/sms/planner/arrangement.h"
#include "core/sms/planner/compression_bounds.h"
#include "core/sms/planner/segment_writer.h"
#include "tests/core/sms/planner/exhaustive_search.h"
#include "tests/support/greedy_packer.h"
#include "tests/support/pdu_helpers.h"
#include "tests/support/random_message.h"

#include <set>

namespace ems::test {
namespace {

Object tinyObject(RandomGenerator& generator) {
    Object made{.prompt = generator.oneIn(8), .forward = !generator.oneIn(8)};
    switch (generator.below(7)) {
    case 0: made.media = PredefinedSound{octet(generator.below(2))}; break;
    case 1: made.media = Midi{generator.octets(generator.below(40))}; break;
    case 2: made.media = Midi{generator.octets(generator.below(70), generator.between(1, 2))}; break;
    case 3:
        made.media =
            Picture{generator.bitmap(8 * generator.between(1, 6), generator.between(3, 9), Depth::Mono)};
        made.coding = CodingPreference::Basic;
        break;
    default:
        made.media = Picture{generator.bitmap(8, generator.between(1, 14), Depth::Mono)
                                 .cropped(0, 0, 8, generator.between(6, 20))};
    }
    return made;
}

/// For segments of some 30 octets, in which little content already has many ways to go.
Message tinyMessage(RandomGenerator& generator, std::u16string_view characters, int leastObjects = 1,
                    int mostObjects = 4) {
    Message message{.options = {.compress = !generator.oneIn(3)}};
    constexpr std::array kStyles{TextStyle{}, TextStyle{}, kBold, TextStyle{.color = TextColor::DarkRed}};
    for (int count = generator.between(leastObjects, mostObjects); count >= 0; --count) {
        for (int runs = generator.between(0, 2); runs > 0; --runs) {
            std::u16string run;
            for (int size = generator.between(1, 11); size > 0; --size)
                run += characters[generator.below(characters.size())];
            appendText(message.content, characters.contains(u'ж') && generator.oneIn(3) ? run + u"😀" : run,
                       kStyles[generator.below(4)]);
        }
        const std::vector<PlacedObject> earlier = objectsOf(message.content);
        if (count > 0)
            message.content.emplace_back(!earlier.empty() && generator.oneIn(4)
                                             ? Object(*earlier.front().object)
                                             : tinyObject(generator));
    }
    return message;
}

PlanScore outcomeOf(const SegmentLayout& layout) {
    PlanScore outcome{layout.segments.size()};
    for (const CodingChoice& choice : layout.choices)
        outcome.extended += toEnglish(choice.description).starts_with("Sent in basic") ? 0 : 1;
    Bytes stream;
    for (const PackedSegment& segment : layout.segments)
        for (const Element& element : segment.userData.header)
            if (ieiOf(element) == Iei::Compression)
                append(stream, std::get<Fragment>(element).data);
    Problems problems;
    FieldReader in(ByteSpan(stream).subspan(std::min(stream.size(), kCompressionHeaderOctets)), problems);
    const Bytes input = expandLzss(in).output;
    for (std::size_t at = 0; at < input.size(); ++outcome.compressed)
        at += input[at] == 0x15 ? 4 : 8 + (input[at + 2] << 8 | input[at + 3]);
    return outcome;
}

void expectReadsBack(const Message& message, const PlanSummary& plan, const DecodedMessage& received) {
    Content content = message.content;
    for (const Problem& problem : plan.problems)
        std::get<Object>(content[*itemAt(content, *problem.place.position)]).prompt = true;
    for (ContentItem& item : content)
        if (auto* pinned = std::get_if<Object>(&item))
            pinned->coding = CodingPreference::Auto;
    EXPECT_EQ(problemTextOf(received.problems), "");
    EXPECT_EQ(received.message.content, withoutCuts(content));
}

/// False where the message cannot be sent in such small segments.
bool expectAsAnExhaustiveSearch(const Message& message, const Bearer& bearer) {
    PlanCache cache;
    const SegmentLayout layout = layOut(message, bearer, cache);
    if (hasError(layout.problems))
        return false;
    const Plan plan{
        layout, writeSegments(message.envelope, layout.dcs, layout.segments).value(), {.smsc = true}};
    expectReadsBack(message, plan, readBack(plan));
    const std::size_t octets = std::min(bearer.userDataOctets, message.options.segmentOctets);
    for (const Segment& segment : plan.segments)
        EXPECT_LE(segment.octets, octets);
    EXPECT_TRUE(layout.provedMinimal);
    const PlanScore outcome = outcomeOf(layout);
    const PlanScore best =
        searchExhaustively(message, layout.codec, octets, outcome.segments).value_or(PlanScore{});
    EXPECT_EQ(std::tuple(outcome.segments, outcome.extended, outcome.compressed),
              std::tuple(best.segments, best.extended, best.compressed));
    return true;
}

TEST(FewestSegments, AreThoseOfAnExhaustiveSearchAndSoAreTheTies) {
    int planned = 0;
    for (unsigned seed = 0; seed < 300 && !HasFailure(); ++seed) {
        SCOPED_TRACE(seed);
        RandomGenerator generator(seed);
        const Message message = tinyMessage(generator, generator.oneIn(3) ? u"aж" : u"abc€");
        planned += expectAsAnExhaustiveSearch(message, {.userDataOctets = 28 + generator.below(12)}) ? 1 : 0;
    }
    EXPECT_GT(planned, 260);
}

TEST(FewestSegments, AreThoseOfAnExhaustiveSearchWithCutsWholeWordsAndALargestSize) {
    int planned = 0;
    for (unsigned seed = 0; seed < 400 && !HasFailure(); ++seed) {
        SCOPED_TRACE(seed);
        RandomGenerator generator(seed);
        Message message = tinyMessage(generator, generator.oneIn(3) ? u"aaж " : u"abcde€ ", 0, 4);
        message.options.cutAtWords = !generator.oneIn(3);
        message.options.segmentOctets = 28 + generator.below(12);
        for (std::size_t item = 1; item < message.content.size(); ++item)
            if (generator.oneIn(5))
                message.content.emplace(message.content.begin() + static_cast<std::ptrdiff_t>(item++),
                                        Object{SegmentCut{}});
        planned += expectAsAnExhaustiveSearch(message, {}) ? 1 : 0;
    }
    EXPECT_GT(planned, 340);
}

TEST(FewestSegments, AreThoseOfAnExhaustiveSearchWithFiveAndSixObjects) {
    int planned = 0;
    for (unsigned seed = 0; seed < 8 && !HasFailure(); ++seed) {
        SCOPED_TRACE(seed);
        RandomGenerator generator(seed);
        Message message = tinyMessage(generator, u"abc", 5, 6);
        // With compression too, trying all ways for six objects takes many seconds.
        message.options.compress = objectsOf(message.content).size() == 5;
        planned += expectAsAnExhaustiveSearch(message, {.userDataOctets = 36 + generator.below(8)}) ? 1 : 0;
    }
    EXPECT_GT(planned, 5);
}

TEST(FewestSegments, AreProvedUpToTheLimitsOfTheGuarantee) {
    for (const auto& [objects, segments] : {std::pair(6, 20UZ), std::pair(4, 40UZ)}) {
        for (unsigned seed = 0; seed < 15 && !HasFailure(); ++seed) {
            RandomGenerator generator(seed);
            Message message;
            for (int count = 0; count < objects; ++count) {
                const Bitmap pixels = generator.bitmap(8 * generator.between(2, 5), 24, Depth::Mono);
                message.content.insert(message.content.end(),
                                       {text(u"a", count % 2 == 0 ? kBold : TextStyle{}),
                                        object(Picture{pixels.cropped(0, 0, 32, 32)})});
            }
            // Each round adds less than the segments that are left.
            for (std::size_t count = 0; (count = GreedyPacker::segmentsFor(message)) < segments;)
                std::get<TextRun>(message.content[2 * generator.below(objects)])
                    .text.append((segments - count) * generator.between(30, 60), u'b');
            EXPECT_TRUE(planMessage(message).provedMinimal) << objects << " objects, seed " << seed;
        }
    }
}

TEST(FewestSegments, AreThoseOfAnExhaustiveSearchWhereAFormatIsRepeated) {
    for (unsigned seed = 0; seed < 120 && !HasFailure(); ++seed) {
        SCOPED_TRACE(seed);
        RandomGenerator generator(seed);
        const Message message{.options = {.compress = false},
                              .content = {text(std::u16string(generator.between(10, 50), u'a'), kBold),
                                          Object{Midi{generator.octets(generator.between(1, 30))}},
                                          text(std::u16string(generator.between(1, 30), u'b'), kBold),
                                          Object{Midi{generator.octets(generator.between(1, 10))}}}};
        const Bearer bearer{.userDataOctets = 28 + generator.below(12)};
        PlanCache cache;
        const std::size_t count = countSegments(message, cache, bearer).value();
        EXPECT_EQ(count,
                  searchExhaustively(message, TextCodec(), bearer.userDataOctets, count).value().segments);
    }
}

TEST(FewestSegments, AreProvedForALongStyledTextThatRepeatsAPicture) {
    const Object picture{Picture{RandomGenerator(1).bitmap(16, 16, Depth::Mono)}};
    Message message{.options = {.compress = false}};
    for (int count = 0; count < 100; ++count)
        message.content.insert(message.content.end(), {text(std::u16string(37, u'a'), kBold), picture});
    EXPECT_TRUE(planMessage(message).provedMinimal);
}

TEST(FewestSegments, AreThoseOfTheBestOfAllNationalTables) {
    for (unsigned seed = 0; seed < 8 && !HasFailure(); ++seed) {
        SCOPED_TRACE(seed);
        RandomGenerator generator(seed);
        Message message =
            tinyMessage(generator, std::array{u"ağşİ", u"aaaaaaç{", u"áãê€è", u"कखग1"}[seed % 4]);
        message.options = {.alphabet = AlphabetChoice::National, .compress = false};
        PlanCache cache;
        const std::size_t count = countSegments(message, cache, {.userDataOctets = 40}).value();
        std::optional<PlanScore> best = searchExhaustively(message, TextCodec(Alphabet::Ucs2), 40, count);
        std::set<std::vector<std::size_t>> tried;
        for (std::uint8_t tables = 0; tables < kLanguageCount * kLanguageCount; ++tables) {
            const TextCodec codec(Alphabet::Gsm7,
                                  {octet(tables / kLanguageCount), octet(tables % kLanguageCount)});
            if (codec.tables().locking == 2 ||
                codec.findMissing(plainText(message.content)) != std::u16string::npos)
                continue;
            // Tables that give each character the same size need to be tried only once.
            std::vector<std::size_t> sizes{codec.tables().locking != 0 ? 1U : 0U,
                                           codec.tables().single != 0 ? 1U : 0U};
            for (const char16_t character : plainText(message.content))
                sizes.push_back(codec.unitsFor(character));
            if (!tried.insert(sizes).second)
                continue;
            if (const auto better = searchExhaustively(message, codec, 40, best ? best->segments - 1 : count))
                best = better;
        }
        EXPECT_EQ(count, best.value_or(PlanScore{}).segments);
    }
}

TEST(FewestSegments, AreNeverMoreThanTheGreedyPackersAndAtTimesFewer) {
    int fewer = 0;
    for (unsigned seed = 0; seed < 200 && !HasFailure(); ++seed) {
        SCOPED_TRACE(seed);
        RandomGenerator generator(seed);
        const std::string_view profile = seed % 8 == 0 ? "basic" : "extended";
        Message message = generator.message(profile);
        // Some are too large for a full search.
        for (int more = seed % 10 == 1 ? 12 : 1; more > 0; --more)
            for (const ContentItem& item : generator.message(profile).content)
                message.content.push_back(item);
        message.envelope.ports.reset();
        const std::size_t count = planMessage(message).segments.size();
        const std::size_t greedy = GreedyPacker::segmentsFor(message);
        EXPECT_TRUE(count > 0 && count <= greedy) << count << " against " << greedy;
        fewer += count < greedy ? 1 : 0;
    }
    EXPECT_GE(fewer, 5);
}

TEST(FewestSegments, OfALargeMessageComeFromFillingTheRoomBesideBlocks) {
    // Each picture takes 101 of 133 octets, and leaves 30 for the 1807 of the tune.
    RandomGenerator generator(1);
    Message message{.options = {.compress = false}};
    for (int count = 0; count < 70; ++count)
        message.content.push_back(
            object(Picture{generator.bitmap(32, 24, Depth::Mono)}, CodingPreference::Basic));
    message.content.insert(message.content.end(), {text(u"a"), object(Midi{generator.octets(1800)})});
    const Plan plan = planMessage(message);
    EXPECT_EQ(GreedyPacker::segmentsFor(message), 84U);
    EXPECT_EQ(plan.segments.size(), 70U);
    EXPECT_TRUE(plan.provedMinimal);
    expectReadsBack(message, plan, readBack(plan));
}

TEST(FewestSegments, AreNotCalledProvedWhereTheSearchGaveUp) {
    Message message;
    for (int count = 0; count < 100; ++count)
        message.content.insert(message.content.end(),
                               {text(u"la la"), object(PredefinedSound{octet(count % 7)})});
    const Plan plan = planMessage(message);
    EXPECT_FALSE(plan.provedMinimal);
    message.options.compress = false;
    EXPECT_TRUE(planMessage(message).provedMinimal);
}

TEST(StreamFloors, AreBelowEveryStreamThatHoldsTheirObjects) {
    for (unsigned seed = 0; seed < 150 && !HasFailure(); ++seed) {
        SCOPED_TRACE(seed);
        RandomGenerator generator(seed);
        // Objects that echo each other and the heads between them, so that slices run across their ends.
        Bytes echoed = hex("14 00 0009 00 0C 0000  14 01 0009 00 0C 0000  15 00 0000");
        append(echoed, generator.octets(seed % 10 == 0 ? 900 : 40, std::array{2, 22, 256}[seed % 3]));
        Message message;
        for (int count = 0; count < 4; ++count) {
            const ByteSpan tail = ByteSpan(echoed).subspan(generator.below(30));
            message.content.push_back(
                object(Midi{toBytes(tail.first(generator.oneIn(2) ? 9 : generator.below(tail.size())))}));
            appendText(message.content, generator.oneIn(2) ? u"" : u"abc", {});
        }
        PlanCache cache;
        const FlattenedContent manuscript = flattenContent(message, cache);
        const std::vector<std::size_t> floors = compressedLowerBoundsOf(manuscript);
        for (unsigned set = 1; set < 16; ++set) {
            Bytes input;
            std::size_t floor = 0;
            for (std::size_t index = 0, reference = 0; index < 4; ++index) {
                if ((set >> index & 1) == 0 || manuscript.objects[index].firstIdentical != index)
                    continue;
                input.push_back(0x14);
                writeRecord(manuscript.objects[index], {octet(reference++)}, input);
                floor += floors[index];
            }
            EXPECT_LE(floor, compressLzss(input).size());
        }
    }
}

TEST(PlanCache, ChangesNoPlan) {
    RandomGenerator generator(3);
    Message message{
        .content = {text(u"a"), object(Picture{generator.bitmap(20, 30, Depth::Color).cropped(0, 0, 45, 40)}),
                    text(u"b"), object(Midi{generator.octets(700, 3)}), object(PredefinedSound{1})}};
    PlanCache cache;
    for (int key = 0; key < 24; ++key) {
        std::get<TextRun>(message.content[key % 3 == 0 ? 0 : 2]).text += generator.text(false);
        if (key % 5 == 0)
            std::get<Picture>(std::get<Object>(message.content[1]).media).bitmap.set(key, 39, 0);
        const Plan plan = planMessage(message, cache);
        ASSERT_EQ(pdusOf(plan), pdusOf(planMessage(message)));
        expectReadsBack(message, plan, readBack(plan));
    }
}

TEST(Bearer, OfPagesHasNoConcatenationAndItsOwnLimits) {
    constexpr Bearer kPages{82, 15, false};
    PlanCache cache;
    const auto pagesOf = [&](Content content) {
        return layOut({.content = std::move(content)}, kPages, cache);
    };
    const SegmentLayout full = pagesOf({text(std::u16string(1395, u'a'))});
    ASSERT_EQ(full.segments.size(), 15U);
    EXPECT_EQ(full.segments[3].userData, (UserData{{}, Bytes(93, 'a')}));
    EXPECT_THAT(problemTextOf(pagesOf({text(std::u16string(1396, u'a'))}).problems),
                HasSubstr("needs 16 segments; the limit is 15"));
    // Six octets of header take 7 septets; a page without elements still has the header's length.
    const SegmentLayout styled = pagesOf({text(u"a", kBold), text(std::u16string(200, u'a'))});
    EXPECT_EQ(styled.segments.at(0).userData.body.size(), 86U);
    EXPECT_EQ(styled.segments.at(1).userData.body.size(), 91U);
}

}  // namespace
}  // namespace ems::test
