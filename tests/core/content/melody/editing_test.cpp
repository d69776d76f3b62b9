#include "core/content/melody/draft.h"
#include "core/content/melody/timeline.h"
#include "tests/core/content/melody/tunes.h"

#include <gmock/gmock.h>

namespace ems::melody {
namespace {

Tune tuneWith(const std::string& notes) {
    return test::tuneOf("MELODY:" + notes, OctavePrefixScope::UntilNextPrefix);
}

/// The notes after `edit`, spelt without folds.
std::string afterEdit(const std::string& notes, const std::function<void(Tune&)>& edit) {
    Tune tune = tuneWith(notes);
    edit(tune);
    const std::string text = writeIMelodyLossless(tune);
    const std::size_t start = startOfNotes(text);
    return text.substr(start, text.find('\r', start) - start);
}

TEST(Editing, AnItemJoinsARepeatOnlyBetweenTwoOfItsItems) {
    const std::array expected{"r3(c2d2@2)(e2@3)", "(c2r3d2@2)(e2@3)", "(c2d2@2)r3(e2@3)", "(c2d2@2)(e2@3)r3"};
    for (std::size_t place = 0; place < expected.size(); ++place)
        EXPECT_EQ(afterEdit("(c2d2@2)(e2@3)", [&](Tune& tune) { insertItem(tune, place, Rest{{3}}); }),
                  expected[place]);
}

TEST(Editing, ErasingKeepsNeighbouringRepeatsApartAndDropsEmptyOnes) {
    const auto erased = [](ItemRange items) {
        return afterEdit("(c2d2@2)e2(f2@2)g2", [&](Tune& tune) { eraseItems(tune, items); });
    };
    EXPECT_EQ(erased({1, 3}), "(c2@2)(f2@2)g2");
    EXPECT_EQ(erased({3, 4}), "(c2d2@2)e2g2");
    EXPECT_EQ(erased({0, 5}), "");
}

TEST(Editing, DuplicatesWholeRepeatsAsRepeats) {
    const auto doubled = [](ItemRange items) {
        return afterEdit("(c2d2@2)e2", [&](Tune& tune) { duplicateItems(tune, items); });
    };
    EXPECT_EQ(doubled({0, 2}), "(c2d2@2)(c2d2@2)e2");
    EXPECT_EQ(doubled({0, 1}), "(c2c2d2@2)e2");
    EXPECT_EQ(doubled({1, 3}), "(c2d2@2)e2d2e2");
}

TEST(Editing, CopiesOnlyWholeRepeatsAsRepeats) {
    const auto copied = [](ItemRange items) {
        return afterEdit("c2(d2e2@2)f2", [&](Tune& tune) { tune = copyItems(tune, items); });
    };
    EXPECT_EQ(copied({0, 3}), "c2(d2e2@2)");
    EXPECT_EQ(copied({0, 2}), "c2d2");
    EXPECT_EQ(copied({2, 4}), "e2f2");
}

TEST(Editing, PastedItemsJoinARepeatThatGoesOnAroundThem) {
    const auto pasted = [](ItemRange items, const std::string& notes) {
        Problems problems;
        const std::string result = afterEdit("c2(d2e2@2)f2", [&](Tune& tune) {
            const ItemRange inserted = replaceItems(tune, items, tuneWith(notes), problems);
            EXPECT_EQ(inserted.begin, items.begin);
        });
        return problems.empty() ? result : result + ' ' + std::string(problems.front().id);
    };
    EXPECT_EQ(pasted({1, 1}, "(a3@3)"), "c2(a3@3)(d2e2@2)f2");
    EXPECT_EQ(pasted({4, 4}, "a3"), "c2(d2e2@2)f2a3");
    EXPECT_EQ(pasted({1, 2}, "a3b3"), "c2(a3b3e2@2)f2");
    EXPECT_EQ(pasted({2, 3}, "a3"), "c2(d2a3@2)f2");
    EXPECT_EQ(pasted({1, 3}, "a3"), "c2a3f2");
    EXPECT_EQ(pasted({2, 4}, "a3"), "c2(d2@2)a3");
    EXPECT_EQ(pasted({2, 2}, "(a3@3)"), "c2(d2a3a3a3e2@2)f2 melody-repeat-written-out");
    EXPECT_EQ(pasted({2, 2}, "(a3@0)"), "c2(d2a3e2@2)f2 melody-endless-repeat-once");
}

TEST(Editing, MovesItemsIntoThroughAndOutOfRepeats) {
    const auto moved = [](ItemRange items, std::size_t place) {
        return afterEdit("c2(d2e2@2)f2(g2a2@3)", [&](Tune& tune) { moveItems(tune, items, place); });
    };
    EXPECT_EQ(moved({0, 1}, 2), "(d2c2e2@2)f2(g2a2@3)");
    EXPECT_EQ(moved({0, 1}, 3), "(d2e2@2)c2f2(g2a2@3)");
    EXPECT_EQ(moved({1, 2}, 3), "c2(e2d2@2)f2(g2a2@3)");
    EXPECT_EQ(moved({2, 3}, 1), "c2(e2d2@2)f2(g2a2@3)");
    EXPECT_EQ(moved({1, 2}, 0), "d2c2(e2@2)f2(g2a2@3)");
    EXPECT_EQ(moved({1, 3}, 5), "c2f2(g2a2@3)(d2e2@2)");
    EXPECT_EQ(moved({4, 6}, 2), "c2(g2a2@3)(d2e2@2)f2");
    EXPECT_EQ(moved({1, 2}, 2), "c2(d2e2@2)f2(g2a2@3)");
}

TEST(Editing, AMoveOnlyReordersAndSaysWhereTheItemsAre) {
    const auto commandsOf = [](const Tune& tune) {
        std::vector<MelodyCommand> commands;
        for (const MelodyBlock& block : tune.blocks)
            for (const MelodyItem& item : block.items)
                commands.push_back(item.command);
        return commands;
    };
    std::mt19937 random(19);
    for (int round = 0; round < 300; ++round) {
        Tune tune = test::randomTune(random);
        const auto anywhere = [&] { return random() % (Timeline(tune).size() + 1); };
        const std::size_t one = anywhere();
        const std::size_t other = anywhere();
        const ItemRange items{std::min(one, other), std::max(one, other)};
        const Tune before = tune;
        const ItemRange moved = moveItems(tune, items, anywhere());
        ASSERT_EQ(commandsOf(copyItems(tune, moved)), commandsOf(copyItems(before, items)));
        Tune rest = before;
        eraseItems(rest, items);
        eraseItems(tune, moved);
        ASSERT_EQ(commandsOf(tune), commandsOf(rest));
    }
}

TEST(Editing, GuessesBarsOfThreeOnlyWhereFourWouldCutNotes) {
    EXPECT_EQ(guessBeatsPerBar(Timeline(tuneWith("c1e2g1.c1e2"))), 3);
    EXPECT_EQ(guessBeatsPerBar(Timeline(tuneWith("c1e1g0"))), 4);
    EXPECT_EQ(guessBeatsPerBar(Timeline(tuneWith("c2d2e2f2g2a2"))), 4);
    EXPECT_EQ(guessBeatsPerBar(Timeline()), 4);
    EXPECT_THAT(writeDraft(tuneWith("c2d2e2f2g2a2b2"), 3), testing::HasSubstr(":c2d2e2\n f2g2a2\n b2\n"));
}

TEST(Editing, TransposesEveryNoteOrNone) {
    EXPECT_EQ(afterEdit("c2r2b2c2", [](Tune& tune) { EXPECT_TRUE(transpose(tune, {0, 3}, 1)); }),
              "#c2r2*5c2*4c2");
    EXPECT_EQ(afterEdit("c2*8b2", [](Tune& tune) { EXPECT_FALSE(transpose(tune, {0, 2}, 2)); }), "c2*8b2");
    EXPECT_EQ(afterEdit("c2*0c2", [](Tune& tune) { EXPECT_FALSE(transpose(tune, {0, 2}, -2)); }), "c2*0c2");
}

TEST(Editing, SetsEachHalfOfALengthAlone) {
    EXPECT_EQ(afterEdit("c2.ledonr3d2", [](Tune& tune) { setDuration(tune, {0, 3}, 5); }), "c5.ledonr5d2");
    EXPECT_EQ(
        afterEdit("c2.r3d2", [](Tune& tune) { setSpecifier(tune, {0, 2}, DurationSpecifier::TwoThirds); }),
        "c2;r3;d2");
}

TEST(Editing, RepeatsNeverNest) {
    const auto repeated = [](ItemRange items, std::optional<Repeat> repeat) {
        return afterEdit("c2(d2e2f2@3)", [&](Tune& tune) { setRepeat(tune, items, repeat); });
    };
    EXPECT_EQ(repeated({0, 2}, Repeat{0, VolumeStep::Up}), "(c2d2@0V+)(e2f2@3)");
    EXPECT_EQ(repeated({2, 3}, Repeat{3}), "c2(d2@3)(e2@3)(f2@3)");
    EXPECT_EQ(repeated({1, 4}, std::nullopt), "c2d2e2f2");
}

TEST(Editing, FindsTheNearestKeyWithinTheRange) {
    EXPECT_EQ(nearestKey(0, keyOf(4, 11)), keyOf(5, 0));
    EXPECT_EQ(nearestKey(7, keyOf(4, 0)), keyOf(3, 7));
    EXPECT_EQ(nearestKey(11, keyOf(4, 5)), keyOf(4, 11));
    EXPECT_EQ(nearestKey(9, keyOf(0, 0)), keyOf(0, 9));
    EXPECT_EQ(nearestKey(2, keyOf(8, 11)), keyOf(8, 2));
}

TEST(Editing, ATailStartsWithWhatIsInForce) {
    const Tune tail = tuneFromItem(tuneWith("V3ledonvibeonvibeoff(c2d2@3V+)e2"), 5);
    Tune expected = tuneWith("ledond2V+(c2d2@2V+)e2");
    expected.volume = 3;
    EXPECT_EQ(tail, expected);
}

TEST(Timeline, FollowsPlayingThroughRepeats) {
    const Timeline timeline(tuneWith("c2(d2e2@2)ledonf2(g2@0)a2"));
    std::array<std::size_t, 9> items{};
    for (Ticks beat = 0; beat < std::ssize(items); ++beat)
        items[beat] = timeline.itemAt(timeline.positionAfter(0, beat * kTicksPerBeat));
    EXPECT_THAT(items, testing::ElementsAre(0, 1, 2, 1, 2, 4, 5, 5, 5));
    EXPECT_EQ(timeline.firstUnreachable(), 6);
    EXPECT_EQ(timeline.playedLength(), std::nullopt);
    EXPECT_EQ(Timeline(tuneWith("c2(d3@4)")).playedLength(), 3 * kTicksPerBeat);
}

TEST(Timeline, ThePlayCursorIsOnTheNoteThatIsHeard) {
    std::mt19937 random(4);
    for (int round = 0; round < 100; ++round) {
        Tune tune = test::randomTune(random);
        tune.beat = 625;  // A tick is then a millisecond.
        const Timeline timeline(tune);
        const std::size_t first = random() % timeline.size();
        const auto performance = perform(tuneFromItem(tune, first));
        ASSERT_TRUE(performance);
        for (const PerformanceEvent& event : performance->events) {
            if (const auto* tone = std::get_if<Tone>(&event.content)) {
                const Ticks position = timeline.positionAfter(first, event.start.count() / 1000);
                const Note* note = timeline.noteAt(timeline.itemAt(position));
                ASSERT_TRUE(note && note->key == tone->key) << writeIMelodyLossless(tune) << first;
            }
        }
    }
}

TEST(Timeline, MapsTextToItemsAndBack) {
    const Timeline timeline(tuneWith("c2(*5d3.@2)r1"));  // The notes start at 7.
    EXPECT_EQ(timeline.selectionOf({0, 0}), ItemRange::at(0));
    EXPECT_EQ(timeline.selectionOf({9, 9}), ItemRange::at(1));
    EXPECT_EQ(timeline.selectionOf({12, 12}), ItemRange::of(1));
    EXPECT_EQ(timeline.selectionOf({8, 18}), (ItemRange{0, 2}));
    EXPECT_EQ(timeline.sourceOf({1, 3}).begin, 10);
    EXPECT_EQ(timeline.sourceOf({1, 3}).end, 20);
    EXPECT_FALSE(timeline.repeatContaining(ItemRange::at(1)));
    EXPECT_TRUE(timeline.repeatContaining(ItemRange::of(1)));
    EXPECT_FALSE(timeline.repeatContaining({1, 3}));
}

TEST(MelodyDraft, TakesAnyLineEndsAndLatin1) {
    EXPECT_EQ(draftTextOf("\xEF\xBB\xBFNAME:F\xFCr\r\n\rX:é\nMELODY:c2"), "NAME:Für\n\nX:é\nMELODY:c2");
}

TEST(MelodyDraft, KeepsTheHeaderOfATuneWithoutNotes) {
    const MelodyDraft draft = readDraft("BEAT:90\nMELODY:\nEND:IMELODY", {});
    EXPECT_EQ(draft.tune, Tune{.beat = 90});
    EXPECT_TRUE(draft.problems.empty());
}

TEST(MelodyDraft, RefusesATuneThatIsTooLongToPlay) {
    EXPECT_THAT(test::idsOf(readDraft("MELODY:(c2d2@999999)", {}).problems),
                testing::ElementsAre("melody-too-many-notes"));
}

TEST(MelodyDraft, KnowsWhenTheOctaveReadingMatters) {
    EXPECT_TRUE(readDraft("MELODY:*5c2d2", {}).ambiguous);
    EXPECT_FALSE(readDraft("MELODY:*5c2*4d2e2", {}).ambiguous);
}

TEST(MelodyDraft, FoldsAtBarsAndBeforeBrackets) {
    EXPECT_THAT(writeDraft(tuneWith("c1d1(e0@2)f2")), testing::HasSubstr("\nMELODY:c1d1\n (e0@2)\n f2\nEND"));
}

TEST(MelodyDraft, ReadsBackAsTheSameTuneUnderBothReadings) {
    std::mt19937 random(5);
    for (int round = 0; round < 100; ++round) {
        Tune tune = test::randomTune(random);
        const std::size_t count = Timeline(tune).size();
        const std::size_t first = random() % count;
        const ItemRange items{first, first + 1 + random() % (count - first)};
        if (round % 3 == 0)
            duplicateItems(tune, items);
        else if (round % 3 == 1)
            setRepeat(tune, items, Repeat{3});
        else
            eraseItems(tune, items);
        const MelodyDraft draft = readDraft(writeDraft(tune), {});
        ASSERT_EQ(draft.tune, tune) << writeDraft(tune);
        ASSERT_FALSE(draft.ambiguous);
    }
}

}  // namespace
}  // namespace ems::melody
