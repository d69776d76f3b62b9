// The planner's guarantee, against an exhaustive search and against the greedy packer.
#include "core/base/alphabet/gsm7_tables.h"
#include "core/sms/planner/arrangement.h"
#include "core/sms/planner/segment_writer.h"
#include "core/sms/planner/stream_floor.h"
#include "tests/core/sms/planner/exhaustive_search.h"
#include "tests/support/greedy_packer.h"
#include "tests/support/random_message.h"
#include "tests/support/wire.h"

#include <set>

namespace ems::test {
namespace {

Object tinyObject(Dice& dice) {
    Object made{.prompt = dice.oneIn(8), .forward = !dice.oneIn(8)};
    switch (dice.below(7)) {
    case 0: made.media = PredefinedSound{octet(dice.below(2))}; break;
    case 1: made.media = Midi{dice.octets(dice.below(40))}; break;
    case 2: made.media = Midi{dice.octets(dice.below(70), dice.between(1, 2))}; break;
    case 3:
        made.media = Picture{dice.bitmap(8 * dice.between(1, 6), dice.between(3, 9), Depth::Mono)};
        made.coding = Coding::Basic;
        break;
    default:
        made.media =
            Picture{dice.bitmap(8, dice.between(1, 14), Depth::Mono).cropped(0, 0, 8, dice.between(6, 20))};
    }
    return made;
}

/// For segments of some 30 octets, in which little content already has many ways to go.
Message tinyMessage(Dice& dice, std::u16string_view characters, int leastObjects = 1, int mostObjects = 4) {
    Message message{.options = {.compress = !dice.oneIn(3)}};
    constexpr std::array kStyles{TextStyle{}, TextStyle{}, kBold, TextStyle{.color = Color::DarkRed}};
    for (int count = dice.between(leastObjects, mostObjects); count >= 0; --count) {
        for (int runs = dice.between(0, 2); runs > 0; --runs) {
            std::u16string run;
            for (int size = dice.between(1, 11); size > 0; --size)
                run += characters[dice.below(characters.size())];
            appendText(message.content, characters.contains(u'ж') && dice.oneIn(3) ? run + u"😀" : run,
                       kStyles[dice.below(4)]);
        }
        const std::vector<PlacedObject> earlier = objectsOf(message.content);
        if (count > 0)
            message.content.emplace_back(!earlier.empty() && dice.oneIn(4) ? Object(*earlier.front().object)
                                                                           : tinyObject(dice));
    }
    return message;
}

Outcome outcomeOf(const Layout& layout) {
    Outcome outcome{layout.segments.size()};
    for (const CodingChoice& choice : layout.choices)
        outcome.extended += english(choice.how).starts_with("Sent in basic") ? 0 : 1;
    Bytes stream;
    for (const PackedSegment& segment : layout.segments)
        for (const Element& element : segment.userData.header)
            if (ieiOf(element) == Iei::Compression)
                append(stream, std::get<Fragment>(element).data);
    Problems problems;
    FieldReader in(ByteSpan(stream).subspan(std::min(stream.size(), kCompressionHeadOctets)), problems);
    const Bytes input = expandLzss(in).output;
    for (std::size_t at = 0; at < input.size(); ++outcome.compressed)
        at += input[at] == 0x15 ? 4 : 8 + (input[at + 2] << 8 | input[at + 3]);
    return outcome;
}

void expectReadsBack(const Message& message, const PlanFacts& plan, const Received& received) {
    Content content = message.content;
    for (const Problem& problem : plan.problems)
        std::get<Object>(content[*itemAt(content, *problem.place.position)]).prompt = true;
    for (Item& item : content)
        if (auto* pinned = std::get_if<Object>(&item))
            pinned->coding = Coding::Auto;
    EXPECT_EQ(wordsOf(received.problems), "");
    EXPECT_EQ(received.message.content, content);
}

/// False where the message cannot be sent in such small segments.
bool expectAsAnExhaustiveSearch(const Message& message, const Bearer& bearer) {
    PlanCache cache;
    const Layout layout = layOut(message, bearer, cache);
    if (hasError(layout.problems))
        return false;
    const Plan plan{
        layout, writeSegments(message.envelope, layout.dcs, layout.segments).value(), {.smsc = true}};
    expectReadsBack(message, plan, readBack(plan));
    for (const Segment& segment : plan.segments)
        EXPECT_LE(segment.octets, bearer.userDataOctets);
    EXPECT_TRUE(layout.provedLeast);
    const Outcome outcome = outcomeOf(layout);
    const Outcome best = searchExhaustively(message, layout.codec, bearer.userDataOctets, outcome.segments)
                             .value_or(Outcome{});
    EXPECT_EQ(std::tuple(outcome.segments, outcome.extended, outcome.compressed),
              std::tuple(best.segments, best.extended, best.compressed));
    return true;
}

TEST(FewestSegments, AreThoseOfAnExhaustiveSearchAndSoAreTheTies) {
    int planned = 0;
    for (unsigned seed = 0; seed < 300 && !HasFailure(); ++seed) {
        SCOPED_TRACE(seed);
        Dice dice(seed);
        const Message message = tinyMessage(dice, dice.oneIn(3) ? u"aж" : u"abc€");
        planned += expectAsAnExhaustiveSearch(message, {.userDataOctets = 28 + dice.below(12)}) ? 1 : 0;
    }
    EXPECT_GT(planned, 260);
}

TEST(FewestSegments, AreThoseOfAnExhaustiveSearchWithFiveAndSixObjects) {
    int planned = 0;
    for (unsigned seed = 0; seed < 8 && !HasFailure(); ++seed) {
        SCOPED_TRACE(seed);
        Dice dice(seed);
        Message message = tinyMessage(dice, u"abc", 5, 6);
        // With compression too, trying all ways for six objects takes many seconds.
        message.options.compress = objectsOf(message.content).size() == 5;
        planned += expectAsAnExhaustiveSearch(message, {.userDataOctets = 36 + dice.below(8)}) ? 1 : 0;
    }
    EXPECT_GT(planned, 5);
}

TEST(FewestSegments, AreProvedUpToTheLimitsOfTheGuarantee) {
    for (const auto& [objects, segments] : {std::pair(6, 20UZ), std::pair(4, 40UZ)}) {
        for (unsigned seed = 0; seed < 15 && !HasFailure(); ++seed) {
            Dice dice(seed);
            Message message;
            for (int count = 0; count < objects; ++count) {
                const Bitmap pixels = dice.bitmap(8 * dice.between(2, 5), 24, Depth::Mono);
                message.content.insert(message.content.end(),
                                       {text(u"a", count % 2 == 0 ? kBold : TextStyle{}),
                                        object(Picture{pixels.cropped(0, 0, 32, 32)})});
            }
            // Each round adds less than the segments that are left.
            for (std::size_t count = 0; (count = GreedyPacker::segmentsFor(message)) < segments;)
                std::get<TextRun>(message.content[2 * dice.below(objects)])
                    .text.append((segments - count) * dice.between(30, 60), u'b');
            EXPECT_TRUE(planMessage(message).provedLeast) << objects << " objects, seed " << seed;
        }
    }
}

TEST(FewestSegments, AreThoseOfAnExhaustiveSearchWhereAFormatIsRepeated) {
    for (unsigned seed = 0; seed < 120 && !HasFailure(); ++seed) {
        SCOPED_TRACE(seed);
        Dice dice(seed);
        const Message message{.options = {.compress = false},
                              .content = {text(std::u16string(dice.between(10, 50), u'a'), kBold),
                                          Object{Midi{dice.octets(dice.between(1, 30))}},
                                          text(std::u16string(dice.between(1, 30), u'b'), kBold),
                                          Object{Midi{dice.octets(dice.between(1, 10))}}}};
        const Bearer bearer{.userDataOctets = 28 + dice.below(12)};
        PlanCache cache;
        const std::size_t count = countSegments(message, cache, bearer).value();
        EXPECT_EQ(count,
                  searchExhaustively(message, TextCodec(), bearer.userDataOctets, count).value().segments);
    }
}

TEST(FewestSegments, AreProvedForALongStyledTextThatRepeatsAPicture) {
    const Object picture{Picture{Dice(1).bitmap(16, 16, Depth::Mono)}};
    Message message{.options = {.compress = false}};
    for (int count = 0; count < 100; ++count)
        message.content.insert(message.content.end(), {text(std::u16string(37, u'a'), kBold), picture});
    EXPECT_TRUE(planMessage(message).provedLeast);
}

TEST(FewestSegments, AreThoseOfTheBestOfAllNationalTables) {
    for (unsigned seed = 0; seed < 8 && !HasFailure(); ++seed) {
        SCOPED_TRACE(seed);
        Dice dice(seed);
        Message message = tinyMessage(dice, std::array{u"ağşİ", u"aaaaaaç{", u"áãê€è", u"कखग1"}[seed % 4]);
        message.options = {.alphabet = AlphabetChoice::National, .compress = false};
        PlanCache cache;
        const std::size_t count = countSegments(message, cache, {.userDataOctets = 40}).value();
        std::optional<Outcome> best = searchExhaustively(message, TextCodec(Alphabet::Ucs2), 40, count);
        std::set<std::vector<std::size_t>> tried;
        for (std::uint8_t tables = 0; tables < kLanguages * kLanguages; ++tables) {
            const TextCodec codec(Alphabet::Gsm7, {octet(tables / kLanguages), octet(tables % kLanguages)});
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
        EXPECT_EQ(count, best.value_or(Outcome{}).segments);
    }
}

TEST(FewestSegments, AreNeverMoreThanTheGreedyPackersAndAtTimesFewer) {
    int fewer = 0;
    for (unsigned seed = 0; seed < 200 && !HasFailure(); ++seed) {
        SCOPED_TRACE(seed);
        Dice dice(seed);
        const std::string_view profile = seed % 8 == 0 ? "basic" : "extended";
        Message message = dice.message(profile);
        // Some are too large for a full search.
        for (int more = seed % 10 == 1 ? 12 : 1; more > 0; --more)
            for (const Item& item : dice.message(profile).content)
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
    Dice dice(1);
    Message message{.options = {.compress = false}};
    for (int count = 0; count < 70; ++count)
        message.content.push_back(object(Picture{dice.bitmap(32, 24, Depth::Mono)}, Coding::Basic));
    message.content.insert(message.content.end(), {text(u"a"), object(Midi{dice.octets(1800)})});
    const Plan plan = planMessage(message);
    EXPECT_EQ(GreedyPacker::segmentsFor(message), 84U);
    EXPECT_EQ(plan.segments.size(), 70U);
    EXPECT_TRUE(plan.provedLeast);
    expectReadsBack(message, plan, readBack(plan));
}

TEST(FewestSegments, AreNotCalledProvedWhereTheSearchGaveUp) {
    Message message;
    for (int count = 0; count < 100; ++count)
        message.content.insert(message.content.end(),
                               {text(u"la la"), object(PredefinedSound{octet(count % 7)})});
    const Plan plan = planMessage(message);
    EXPECT_FALSE(plan.provedLeast);
    message.options.compress = false;
    EXPECT_TRUE(planMessage(message).provedLeast);
}

TEST(StreamFloors, AreBelowEveryStreamThatHoldsTheirObjects) {
    for (unsigned seed = 0; seed < 150 && !HasFailure(); ++seed) {
        SCOPED_TRACE(seed);
        Dice dice(seed);
        // Objects that echo each other and the heads between them, so that slices run across their ends.
        Bytes echoed = hex("14 00 0009 00 0C 0000  14 01 0009 00 0C 0000  15 00 0000");
        append(echoed, dice.octets(seed % 10 == 0 ? 900 : 40, std::array{2, 22, 256}[seed % 3]));
        Message message;
        for (int count = 0; count < 4; ++count) {
            const ByteSpan tail = ByteSpan(echoed).subspan(dice.below(30));
            message.content.push_back(
                object(Midi{toBytes(tail.first(dice.oneIn(2) ? 9 : dice.below(tail.size())))}));
            appendText(message.content, dice.oneIn(2) ? u"" : u"abc", {});
        }
        PlanCache cache;
        const Manuscript manuscript = manuscriptOf(message, cache);
        const std::vector<std::size_t> floors = streamFloorsOf(manuscript);
        for (unsigned set = 1; set < 16; ++set) {
            Bytes input;
            std::size_t floor = 0;
            for (std::size_t index = 0, reference = 0; index < 4; ++index) {
                if ((set >> index & 1) == 0 || manuscript.subjects[index].first != index)
                    continue;
                input.push_back(0x14);
                writeRecord(manuscript.subjects[index], {octet(reference++)}, input);
                floor += floors[index];
            }
            EXPECT_LE(floor, compressLzss(input).size());
        }
    }
}

TEST(PlanCache, ChangesNoPlan) {
    Dice dice(3);
    Message message{.content = {text(u"a"),
                                object(Picture{dice.bitmap(20, 30, Depth::Color).cropped(0, 0, 45, 40)}),
                                text(u"b"), object(Midi{dice.octets(700, 3)}), object(PredefinedSound{1})}};
    PlanCache cache;
    for (int key = 0; key < 24; ++key) {
        std::get<TextRun>(message.content[key % 3 == 0 ? 0 : 2]).text += dice.text(false);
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
    const Layout full = pagesOf({text(std::u16string(1395, u'a'))});
    ASSERT_EQ(full.segments.size(), 15U);
    EXPECT_EQ(full.segments[3].userData, (UserData{{}, Bytes(93, 'a')}));
    EXPECT_THAT(wordsOf(pagesOf({text(std::u16string(1396, u'a'))}).problems),
                HasSubstr("needs 16 segments; the limit is 15"));
    // Six octets of header take 7 septets; a page without elements still has the header's length.
    const Layout styled = pagesOf({text(u"a", kBold), text(std::u16string(200, u'a'))});
    EXPECT_EQ(styled.segments.at(0).userData.body.size(), 86U);
    EXPECT_EQ(styled.segments.at(1).userData.body.size(), 91U);
}

}  // namespace
}  // namespace ems::test
