#include "core/document/advice/advice.h"
#include "core/document/advice/breakdown.h"
#include "core/document/advice/fixes.h"
#include "core/sms/planner/plan_cache.h"
#include "tests/support/content.h"
#include "tests/support/random_message.h"

namespace ems::test {
namespace {

using testing::ElementsAre;
using testing::IsEmpty;

std::optional<Advice> adviceOn(const Message& message, std::string_view id) {
    for (Advice& advice : adviceFor(message))
        if (advice.id == id)
            return std::move(advice);
    return std::nullopt;
}

std::vector<std::string> placesOf(const Advice& advice) {
    std::vector<std::string> all;
    all.reserve(advice.places.size());
    for (const auto& [range, what] : advice.places)
        all.push_back(std::to_string(range.begin) + "-" + std::to_string(range.end) + " " + toEnglish(what));
    return all;
}

std::u16string letters(std::size_t count) {
    std::u16string all(count, u'a');
    return all;
}

TEST(Advice, IsNoneForAMessageThatIsFine) {
    EXPECT_THAT(adviceFor({.content = {text(u"“Short” is cheap – anyway")}}), IsEmpty());
    EXPECT_THAT(adviceFor({}), IsEmpty());
}

TEST(Advice, ReplacesTypographyAndKeepsStylesAndUrls) {
    const Advice advice = adviceOn({.content = {text(u"“a”", kBold), object(Link{u"it’s", u"a.example"}),
                                                text(u"\u00A0—…" + letters(120))}},
                                   "plain-punctuation")
                              .value();
    EXPECT_EQ(toEnglish(advice.text),
              "Plain quotes, dashes and spaces could replace 6 typographic characters. "
              "That would save 2 segments.");
    EXPECT_EQ(
        advice.changedMessage.value().content,
        (Content{text(u"\"a\"", kBold), object(Link{u"it's", u"a.example"}), text(u" -..." + letters(120))}));
    EXPECT_THAT(placesOf(advice),
                ElementsAre("0-1 typographic quote (U+201C)", "2-3 typographic quote (U+201D)",
                            "3-4 typographic quote (U+2019)", "4-5 no-break space (U+00A0)",
                            "5-6 dash (U+2014)", "6-7 ellipsis (U+2026)"));
}

TEST(Advice, ReplacesTypographyThatAPinnedAlphabetLacks) {
    EXPECT_EQ(adviceOn({{}, {.alphabet = AlphabetChoice::Gsm7}, {text(u"it’s")}}, "plain-punctuation")
                  .value()
                  .saving,
              0U);
}

TEST(Advice, RevealsInvisibleCharactersEvenWithoutASaving) {
    const Advice advice =
        adviceOn({.content = {text(u"\uFEFFa"), text(u"\u200B", kBold), text(u"b\U000E0041")}},
                 "invisible-characters")
            .value();
    EXPECT_EQ(advice.saving, 0U);
    EXPECT_THAT(placesOf(advice), ElementsAre("0-1 byte order mark (U+FEFF)", "2-3 zero width space (U+200B)",
                                              "4-6 tag character (U+E0041)"));
    EXPECT_EQ(advice.changedMessage.value().content, Content{text(u"ab")});
}

TEST(Advice, LeavesTheInvisibleCharactersThatHaveAJob) {
    for (const char16_t* needed :
         {u"👩\u200D👧", u"👩🏽\u200D🚀", u"🏳\uFE0F\u200D🌈", u"❤\uFE0F", u"1\uFE0F\u20E3", u"©\uFE0F",
          u"🏃\u200D♀\uFE0F", u"🏴\U000E0067\U000E0062\U000E0077\U000E006C\U000E0073\U000E007F",
          u"می\u200Cخواهم", u"क्\u200Dष", u"ന്\u200D ", u"ไป\u200Bมา", u"שלום\u200F!", u"葛\U000E0100",
          u"a\r\nb"})
        EXPECT_FALSE(adviceOn({.content = {text(needed)}}, "invisible-characters")) << toUtf8(needed);
    for (const char16_t* idle :
         {u"a\u200Db", u"😀\u200Da", u"a\u200Cb", u"a\uFE0F", u"\u202Aabc", u"ж\u00ADж", u"a\u0007"})
        EXPECT_TRUE(adviceOn({.content = {text(idle)}}, "invisible-characters")) << toUtf8(idle);
}

TEST(Advice, JoinsTwoChangesThatSaveOnlyTogether) {
    const std::vector<Advice> all = adviceFor({.content = {text(u"’\u200B" + letters(110))}});
    EXPECT_EQ(all.at(0).id, "plain-characters");
    EXPECT_EQ(all.at(0).saving, 1U);
    EXPECT_EQ(all.at(0).changedMessage.value().content, Content{text(u"'" + letters(110))});
}

TEST(Advice, NamesANationalTableWhereItSavesASegment) {
    const Advice advice = adviceOn({.content = {text(u"ğ" + letters(150))}}, "national-tables").value();
    EXPECT_THAT(toEnglish(advice.text), testing::HasSubstr("Turkish"));
    EXPECT_EQ(advice.saving, 2U);
    EXPECT_EQ(planMessage(advice.changedMessage.value()).segments.size(), 1U);
    EXPECT_FALSE(adviceOn({.content = {text(u"ğ" + letters(60))}}, "national-tables"));
    EXPECT_FALSE(
        adviceOn({{}, {.alphabet = AlphabetChoice::Ucs2}, {text(u"ğ" + letters(150))}}, "national-tables"));
}

TEST(Advice, AllowsCompressionAlsoForAMessageThatIsTooLong) {
    // 48,778 octets, at 131 to a segment.
    const Message message{{}, {.compress = false}, {object(Picture{Bitmap(255, 255, Depth::Color)})}};
    const Advice advice = adviceOn(message, "compression").value();
    EXPECT_EQ(advice.saving, 373 - planMessage(advice.changedMessage.value()).segments.size());
    EXPECT_FALSE(adviceOn({{}, {.compress = false}, {text(letters(200))}}, "compression"));
}

TEST(Advice, CountsTheCharactersThatCostASegment) {
    const auto wordsFor = [](std::u16string characters) {
        return toEnglish(
            adviceOn({.content = {text(std::move(characters))}}, "fewer-characters").value_or(Advice{}).text);
    };
    EXPECT_EQ(wordsFor(letters(167)), "7 characters fewer would save a segment.");
    EXPECT_EQ(wordsFor(letters(307)), "1 character fewer would save a segment.");
    EXPECT_EQ(wordsFor(letters(159) + u"€€"), "2 characters fewer would save a segment.");
    EXPECT_EQ(wordsFor(u"ж" + letters(69) + u"😀😀"), "2 characters fewer would save a segment.");
    EXPECT_EQ(wordsFor(letters(150) + u"жa"),
              "Without its last 2 characters the message would be 2 segments shorter.");
    EXPECT_EQ(wordsFor(letters(300)), "");
}

TEST(Advice, OfRandomMessagesSavesWhatItSays) {
    int checked = 0;
    for (unsigned seed = 0; seed < 60; ++seed) {
        const Message message = RandomGenerator(seed).message("extended");
        const std::size_t segments = planMessage(message).segments.size();
        for (const Advice& advice : adviceFor(message)) {
            Message changed = advice.changedMessage.value_or(message);
            for (const AdvicePlace& place :
                 advice.changedMessage ? std::vector<AdvicePlace>{} : advice.places) {
                std::u16string& run =
                    std::get<TextRun>(changed.content[itemAt(message.content, place.range.begin).value()])
                        .text;
                run.resize(run.size() - (place.range.end - place.range.begin));
            }
            if (advice.id == "basic-coding")
                EXPECT_GE(planMessage(changed).segments.size(), segments) << seed;
            else
                EXPECT_EQ(planMessage(changed).segments.size(), segments - advice.saving) << seed;
            ++checked;
        }
    }
    EXPECT_GT(checked, 15);
}

std::vector<std::string> costsOf(const Message& message) {
    std::vector<std::string> all;
    for (const CostLine& line : costBreakdown(message, planMessage(message)))
        all.push_back(std::string(line.id) + " " + std::to_string(line.octets));
    return all;
}

TEST(CostBreakdown, GivesEachPartItsOctets) {
    EXPECT_THAT(costsOf({.content = {text(u"жжж", kBold), object(PredefinedSound{1}), object(VCard{"AB"}),
                                     object(VCard{"AB"})}}),
                ElementsAre("text 6", "styles 5", "object 4", "object 11", "object 5", "headers 1"));
    // The stream's 25 octets, behind 1 for the header's length, 2 for the element and 3 of its own.
    EXPECT_THAT(costsOf({{}, {.alphabet = AlphabetChoice::Ucs2}, {object(VCard{std::string(190, 'A')})}}),
                ElementsAre("object 25", "headers 6"));
    EXPECT_THAT(costsOf({.content = {text(letters(161))}}), ElementsAre("text 141", "headers 13"));
    EXPECT_THAT(costsOf({.content = {text(u"\xD83D")}}), IsEmpty());
}

TEST(CostBreakdown, LeavesForHeadersOnlyWhatTheyTake) {
    for (unsigned seed = 0; seed < 100; ++seed) {
        Message message = RandomGenerator(seed).message("extended");
        message.envelope = {.wideReference = true};
        message.options.alphabet = AlphabetChoice::Ucs2;
        const Plan plan = planMessage(message);
        PlanCache cache;
        std::size_t headers = 0;
        std::size_t streamElements = 0;
        for (const PackedSegment& segment : layOut(message, {}, cache).segments) {
            headers += (segment.userData.header.empty() ? 0 : 1) + (plan.segments.size() > 1 ? 6 : 0);
            streamElements += std::ranges::count(segment.userData.header, Iei::Compression, ieiOf);
        }
        const std::vector<CostLine> lines = costBreakdown(message, plan);
        EXPECT_EQ(!lines.empty() && lines.back().id == "headers" ? lines.back().octets : 0,
                  headers + (streamElements > 0 ? 3 + 2 * streamElements : 0))
            << seed;
    }
}

TEST(Fixes, SendALinkAsPlainText) {
    Message message{{}, optionsFor("plain"), {text(u"See "), object(Link{u"us", u"a.example"}), text(u".")}};
    const std::vector<Fix> fixes = fixesFor(planMessage(message).problems.at(0), message);
    ASSERT_EQ(fixes.size(), 3U);
    EXPECT_TRUE(fixes[1].apply(message));
    EXPECT_EQ(message.content, Content{text(u"See us a.example.")});
}

}  // namespace
}  // namespace ems::test
