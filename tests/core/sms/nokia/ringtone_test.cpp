#include "core/base/bytes/bit_stream.h"
#include "core/content/melody/performance.h"
#include "core/content/melody/rtttl.h"
#include "core/sms/nokia/ringtone.h"
#include "tests/core/sms/nokia/nokia_round_trip.h"
#include "tests/support/random_message.h"

namespace ems::test {
namespace {

using testing::ElementsAre;

/// Octets from binary digits; all else in the text is comment.
Bytes fromBits(std::string_view digits) {
    BitWriter out;
    for (const char digit : digits)
        if (digit == '0' || digit == '1')
            out.write(digit - '0', 1);
    return out.bytes();
}

/// A temporary song, filled to an octet and closed.
Bytes songWith(std::string_view sequence) {
    Bytes octets = fromBits("00000010 0100101 0 0011101 010" + std::string(sequence));
    octets.push_back(0);
    return octets;
}

melody::Tune tuneWith(std::string_view notes, std::string_view header = "BEAT:63\r\n") {
    return melody::readIMelody(melodyWith(notes, header).imelody).value();
}

std::vector<melody::PerformanceEvent> heard(const melody::Tune& tune, int endlessPasses = 20) {
    return melody::perform(tune, endlessPasses).value().events;
}

melody::Tune tuneFrom(ByteSpan octets) {
    const nokia::NokiaPayload read = nokia::readPayload(NokiaKind::Ringtone, octets);
    EXPECT_EQ(problemTextOf(read.problems), "");
    return tuneAt(read.content, 0);
}

/// Such as "A4*3 B2 A": each pattern with its instructions and its passes.
std::string outlineOf(const nokia::RingtoneSong& song) {
    std::string all;
    for (const auto& [id, loop, instructions] : song.patterns) {
        all.append(all.empty() ? "" : " ").push_back(static_cast<char>('A' + id));
        all += instructions.empty() ? "" : std::to_string(instructions.size());
        all += loop == 0 ? "" : loop == nokia::kEndlessLoop ? "*" : '*' + std::to_string(loop + 1);
    }
    return all;
}

TEST(Ringtone, IsWrittenAsTheTablesSay) {
    Problems notes;
    const auto octets =
        nokia::writeRingtone(tuneWith("*3a2.V12*6#c5;r0:", "NAME:é\r\nBEAT:900\r\nSTYLE:S2\r\n"), {}, notes);
    EXPECT_EQ(toHex(*octets),
              toHex(fromBits("00000010 0100101 0 0011101 001, title 0001 11101001, patterns 00000001,"
                             "header 000 00 0000 00001000, style 011 10, tempo 100 11111,"
                             "scale 010 00, A 001 1010 010 01, scale 010 11, volume 101 1100,"
                             "C sharp 001 0010 101 11, pause 001 0000 000 10, fill 0000000, end 00000000")));
    EXPECT_EQ(problemTextOf(notes), "");
}

TEST(Ringtone, HasAUnicodeTitleOnlyWhereNeededAndNoneWhenTemporary) {
    Problems notes;
    const melody::Tune tune = tuneWith("c2", "NAME:Ж\r\nBEAT:63\r\n");
    const Bytes octets = nokia::writeRingtone(tune, {}, notes).value();
    EXPECT_EQ(octets, fromBits("00000011 0100101 0 0100010 0 0011101 001 0001 0000010000010110 00000001"
                               "000 00 0000 00000001 001 0001 010 00, fill 00000, end 00000000"));
    EXPECT_EQ(tuneFrom(octets), tune);
    const Bytes temporary = songWith("00000001 000 00 0000 00000001 001 0001 010 00");
    EXPECT_EQ(nokia::writeRingtone(tuneWith("c2"), {.temporary = true}, notes).value(), temporary);
    EXPECT_TRUE(nokia::readPayload(NokiaKind::Ringtone, temporary).nokia->temporary);
}

TEST(Ringtone, LoopsAndPatternsArePlayed) {
    // A plays three times and leaves the scale raised; then B; then A for ever.
    const melody::Tune tune =
        tuneFrom(songWith("00000011, 000 00 0010 00000011 001 0001 010 00 010 10 001 0011 010 00,"
                          "000 01 0000 00000001 001 0101 011 00, 000 00 1111 00000000"));
    EXPECT_EQ(tune, tuneWith("*4c2*5d2(*5c2*5d2@2)*5e3(*5c2*5d2@0)"));
}

TEST(Ringtone, AChangeOfTempoBecomesOtherLengths) {
    const auto read = [](std::string_view change) {
        return nokia::readPayload(NokiaKind::Ringtone,
                                  songWith("00000001 000 00 0000 00000100 100 01100 001 0001 010 00" +
                                           std::string(change) + "001 0001 010 00"));
    };
    EXPECT_EQ(tuneAt(read("100 10010").content, 0), tuneWith("c2c3", "BEAT:100\r\n"));
    EXPECT_EQ(problemBitsOf(read("100 10010").problems), "");
    EXPECT_EQ(problemBitsOf(read("100 01101").problems), "ringtone-tempo-changes@0");
    EXPECT_EQ(problemBitsOf(read("011 01").problems), "ringtone-style-changes@0");
    EXPECT_EQ(problemBitsOf(read("011 11").problems), "ringtone-style@74");
}

TEST(Ringtone, FaultsAreAtTheirBit) {
    for (const auto& [octets, expected] : std::vector<std::pair<Bytes, std::string>>{
             {hex("02 FF"), "ringtone-reserved@8"},
             {hex("01 3A 80"), "ringtone-order@8"},
             {fromBits("00000010 0100101 0 0011101 011"), "ringtone-reserved@23"},
             {songWith("00000001 001"), "ringtone-reserved@34"},
             {songWith("00000001 000 10 0000 00000000"), "ringtone-pattern@43"},
             {songWith("00000001 000 00 0000 00000001 110"), "ringtone-reserved@51"},
             {songWith("00000001 000 00 0000 00000001 001 1101 010 00"), "ringtone-reserved@54"},
             {songWith("00000001 000 00 0000 00000001 001 0001 110 00"), "ringtone-reserved@58"},
             {songWith("00000001 000 00 0000 00000001 010 01"), "ringtone-no-notes@0"},
             {hex("02 4A 3A"), "cut-short@23"}}) {
        const nokia::NokiaPayload read = nokia::readPayload(NokiaKind::Ringtone, octets);
        EXPECT_EQ(problemBitsOf(read.problems), expected);
        EXPECT_FALSE(read.nokia) << expected;
    }
}

TEST(Ringtone, SaysWhatHadToMove) {
    const auto moved = [](const melody::Tune& tune, const melody::Tune& expected) {
        Problems notes;
        EXPECT_EQ(tuneFrom(nokia::writeRingtone(tune, {}, notes).value()), expected);
        return idsOf(notes);
    };
    EXPECT_THAT(moved(tuneWith("c2", ""), tuneWith("c2", "BEAT:125\r\n")),
                ElementsAre("ringtone-tempo-moved"));
    EXPECT_THAT(moved(tuneWith("*1c2*2d2"), tuneWith("*3c2*4d2")), ElementsAre("ringtone-transposed"));
    EXPECT_THAT(moved(tuneWith("*3c2*6d2*8e2*4f2"), tuneWith("*3c2*6d2*6e2*4f2")),
                ElementsAre("ringtone-notes-moved"));
    EXPECT_THAT(moved(tuneWith("ledonc2", "BEAT:63\r\nNAME:0123456789abcd😀\r\n"),
                      tuneWith("c2", "BEAT:63\r\nNAME:0123456789abcd\r\n")),
                ElementsAre("ringtone-title-cut", "ringtone-left-out"));
    EXPECT_THAT(moved(tuneWith("(c2@0)d2"), tuneWith("(c2@0)")), ElementsAre("ringtone-left-out"));
}

TEST(Ringtone, PatternsShortenWhatRepeats) {
    const auto outline = [](const std::string& notes, bool always = true) {
        Problems none;
        return outlineOf(nokia::tuneToSong(tuneWith(notes), {.alwaysShortest = always}, none).value());
    };
    const std::string phrase = "c2d2e2f2g2a2";
    EXPECT_EQ(outline(phrase + phrase + phrase), "A6*3");
    EXPECT_EQ(outline(phrase + "b1" + phrase + "b3b4" + phrase), "A6 B1 A C2 A");
    EXPECT_EQ(outline("(c2d2@20)"), "A2*15 A*5");
    EXPECT_EQ(outline("b1(" + phrase + "@0)", false), "A1 B6*");
    // The second pass starts in another scale than the first.
    EXPECT_EQ(outline("(*4c2d2e2*5f2@3)"), "A6*3");
    EXPECT_EQ(outline("c2d2c2d2"), "A2*2");
    EXPECT_EQ(outline("c2d2e2c2"), "A4");
    // Unless asked for, they are used only past one segment.
    EXPECT_EQ(outline('(' + phrase + "@13)", false), "A78");
    EXPECT_EQ(outline('(' + phrase + "@15)", false), "A6*15");
}

TEST(Ringtone, ExpansionIsBounded) {
    Problems notes;
    EXPECT_EQ(nokia::tuneToSong(tuneWith("(c2d2@400000)"), {}, notes).error().id, "ringtone-too-long");
    melody::Tune huge = tuneWith("(c2d2@2)");
    huge.blocks.front().repeat->count = 900'000'000;
    EXPECT_THAT(toEnglish(nokia::tuneToSong(huge, {}, notes).error().cause), testing::HasSubstr("1000000"));

    nokia::RingtoneSong song{{}, std::vector<nokia::Pattern>(300, {0, 14, {}})};
    song.patterns.front().instructions.assign(255, {nokia::InstructionId::Note, 1, {}});
    EXPECT_THAT(toEnglish(nokia::songToTune(song, notes).error().cause), testing::HasSubstr("1000000"));
}

std::vector<melody::MelodyItem> randomPhrase(RandomGenerator& generator) {
    std::vector<melody::MelodyItem> phrase;
    for (int count = generator.between(1, generator.oneIn(12) ? 220 : 9); count > 0; --count) {
        const melody::NoteLength length{generator.between(0, 5),
                                        melody::DurationSpecifier{octet(generator.below(4))}};
        if (generator.oneIn(9))
            phrase.push_back({generator.oneIn(2)
                                  ? melody::MelodyCommand(melody::Volume{generator.between(0, 15)})
                                  : melody::VolumeStep::Down});
        phrase.push_back({generator.oneIn(6) ? melody::MelodyCommand(melody::Rest{length})
                                             : melody::Note{generator.between(60, 107), length}});
    }
    return phrase;
}

melody::Tune phrasedTune(RandomGenerator& generator) {
    std::vector<std::vector<melody::MelodyItem>> phrases(generator.between(1, 7));
    for (auto& phrase : phrases)
        phrase = randomPhrase(generator);
    melody::Tune tune{.beat = nokia::kTempos[generator.below(32)],
                      .style = melody::MelodyStyle{octet(generator.below(3))}};
    for (int count = generator.between(1, 10); count > 0; --count) {
        melody::MelodyBlock block{phrases[generator.below(phrases.size())], {}};
        if (generator.oneIn(4) && block.items.size() < 20)
            block.repeat = {count == 1 && generator.oneIn(2) ? melody::Repeat::kForever
                                                             : generator.between(2, 18),
                            generator.oneIn(3) ? std::optional(melody::VolumeStep::Up) : std::nullopt,
                            {}};
        tune.blocks.push_back(std::move(block));
    }
    return tune;
}

TEST(Ringtone, RandomTunesSoundTheSame) {
    for (unsigned seed = 0; seed < 150; ++seed) {
        RandomGenerator generator(seed);
        const melody::Tune tune = phrasedTune(generator);
        Problems notes;
        const Bytes octets = nokia::writeRingtone(tune, {.alwaysShortest = seed % 2 == 0}, notes).value();
        EXPECT_EQ(problemTextOf(notes), "") << seed;
        // An endless repeat may start at another pass than it did.
        const auto wanted = heard(tune);
        auto got = heard(tuneFrom(octets), 200);
        if (tune.blocks.back().endless() && got.size() > wanted.size())
            got.resize(wanted.size());
        ASSERT_TRUE(got == wanted) << seed;
    }
}

TEST(Ringtone, TheCorpusTunesKeepTheirNotesAndShrink) {
    SKIP_WITHOUT_CORPUS();
    std::size_t plain = 0;
    std::size_t shortened = 0;
    for (const auto& file : filesIn(sharedPath("corpus/files/rtttl"), ".rtttl")) {
        Problems notes;
        auto tune = melody::readRtttl(contentsOf(file), notes);
        // One of them is malformed on purpose.
        if (file.stem() == "star")
            continue;
        notes.clear();
        const Bytes octets = nokia::writeRingtone(tune.value(), {.alwaysShortest = true}, notes).value();
        const melody::Tune back = tuneFrom(octets);
        tune->beat = back.beat;
        const bool moved = std::ranges::count(notes, "ringtone-transposed", &Problem::id) > 0;
        EXPECT_EQ(heard(back) == heard(*tune), !moved) << file;
        plain += nokia::writeRingtone(*tune, {}, notes).value().size();
        shortened += octets.size();
    }
    EXPECT_LT(shortened, plain);
}

}  // namespace
}  // namespace ems::test
