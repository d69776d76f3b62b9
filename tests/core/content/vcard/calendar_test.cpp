#include "core/content/vcard/reader.h"
#include "core/content/vcard/summary.h"
#include "tests/core/content/vcard/samples.h"

#include <gmock/gmock.h>

#include <random>

namespace ems::card {
namespace {

using namespace samples;
using testing::ElementsAre;
using testing::HasSubstr;

/// For an event that starts on Thursday 28 November 2024.
std::string ruleDown(const std::string& rule) {
    const Converted result = convertedDown(event("2.0", "DTSTART:20241128T090000Z\nRRULE:" + rule + '\n'));
    const std::size_t at = result.body.find("RRULE:");
    return at == std::string::npos ? result.notes.at(0) : withLineEnds(result.body.substr(at + 6), "");
}

std::string up(const std::string& text) {
    Problems notes;
    Component entry = convertToICalendar(convertToVersit(text, notes).value(), {}, notes).children.front();
    entry.replace("UID", {});
    entry.replace("DTSTAMP", {});
    return bodyOf(entry);
}

TEST(Calendar, RulesConvertDown) {
    for (const auto& [given, expected] : std::vector<std::pair<std::string, std::string>>{
             {"FREQ=DAILY;INTERVAL=2;COUNT=5", "D2 #5"},
             {"freq=weekly;byday=mo,fr", "W1 MO FR #0"},
             {"FREQ=WEEKLY;BYDAY=TH,FR;COUNT=3", "W1 TH FR 20241205T090000Z"},
             {"FREQ=DAILY;BYDAY=TH,FR", "W1 TH FR #0"},
             {"FREQ=MONTHLY;BYMONTHDAY=15", "MD1 15 #0"},
             {"FREQ=MONTHLY;BYMONTHDAY=-1", "MD1 LD #0"},
             {"FREQ=MONTHLY;BYMONTHDAY=-3", "MD1 3- #0"},
             {"FREQ=MONTHLY;BYDAY=1TH", "MP1 1+ TH #0"},
             {"FREQ=MONTHLY;BYDAY=-1SU", "MP1 1- SU #0"},
             {"FREQ=MONTHLY;BYDAY=TH;BYSETPOS=4", "MP1 4+ TH #0"},
             {"FREQ=YEARLY", "YM1 #0"},
             {"FREQ=YEARLY;BYMONTH=6", "YM1 6 #0"},
             {"FREQ=YEARLY;BYMONTH=11;BYMONTHDAY=28", "YM1 11 #0"},
             {"FREQ=YEARLY;BYMONTH=11;BYDAY=4TH", "MP12 4+ TH #0"},
             {"FREQ=YEARLY;BYYEARDAY=333", "YD1 333 #0"},
             {"FREQ=DAILY;UNTIL=20241224T080000Z", "D1 20241224T080000Z"},
             {"FREQ=DAILY;UNTIL=20241224", "D1 20241224T235900Z"}})
        EXPECT_EQ(ruleDown(given), expected) << given;
}

TEST(Calendar, RulesWithoutAnEquivalentAreNamed) {
    for (const char* rule :
         {"FREQ=HOURLY", "FREQ=YEARLY;BYWEEKNO=20", "FREQ=MONTHLY;BYDAY=MO,TU;BYSETPOS=-1",
          "FREQ=MONTHLY;BYDAY=FR;BYMONTHDAY=13", "FREQ=DAILY;BYHOUR=9,17", "FREQ=DAILY;BYMONTH=1",
          "FREQ=MONTHLY;INTERVAL=2;BYDAY=TU", "FREQ=WEEKLY;INTERVAL=2;BYDAY=TH,SU;WKST=SU", "often"})
        EXPECT_EQ(ruleDown(rule), "card-rule-left-out") << rule;
}

TEST(Calendar, OldRulesRead) {
    EXPECT_EQ(toText(readRule("w2 tu").value()), "W2 TU #2");
    EXPECT_EQ(toText(readRule("MP1 1+ 1- SU #10").value()), "MP1 1+ SU 1- SU #10");
    for (const char* rule : {"", "D0", "D1 0800 #3", "MD1 32", "W1 1+ MO", "MP1 2+", "YM1 6 #3 MD1 12"})
        EXPECT_FALSE(readRule(rule)) << rule;
}

TEST(Calendar, SystemZonesResolveAtTheChangesOfTheClocks) {
    const auto inNewYork = [](const std::string& time) {
        return convertedDown(event("2.0", "DTSTART;TZID=America/New_York:" + time + '\n')).body;
    };
    // The two examples of RFC 5545 3.3.5: a time that happens twice, and one that is skipped.
    EXPECT_EQ(inNewYork("20071104T013000"), "DTSTART:20071104T053000Z\n");
    EXPECT_EQ(inNewYork("20070311T023000"), "DTSTART:20070311T073000Z\n");
    EXPECT_EQ(inNewYork("20070311T033000"), "DTSTART:20070311T073000Z\n");
    EXPECT_EQ(inNewYork("20071104T023000"), "DTSTART:20071104T073000Z\n");
}

TEST(Calendar, AnUnknownZoneLeavesLocalTime) {
    for (const std::string zone : {"Middle/Earth", "../zoneinfo/Europe/Berlin"}) {
        const Converted result = convertedDown(event("2.0", "DTSTART;TZID=" + zone + ":20240101T100000\n"));
        EXPECT_EQ(result.body, "DTSTART:20240101T100000\n");
        EXPECT_THAT(result.notes, ElementsAre("card-unknown-zone"));
    }
}

TEST(Calendar, AZoneThatChangesEverySecondIsNotExpanded) {
    const std::string zone =
        "BEGIN:VTIMEZONE\nTZID:Z\nBEGIN:STANDARD\nDTSTART:16010101T000000\nTZOFFSETFROM:+0100\n"
        "TZOFFSETTO:+0200\nRRULE:FREQ=SECONDLY\nEND:STANDARD\nEND:VTIMEZONE\n";
    EXPECT_THAT(convertedDown(event("2.0", "DTSTART;TZID=Z:20240101T100000\n", zone)).notes,
                ElementsAre("card-unknown-zone"));
}

TEST(Calendar, ARepeatStaysOnItsWeekday) {
    // Monday morning in Tokyo is Sunday in UTC.
    const std::string text = event("2.0", "DTSTART;TZID=Asia/Tokyo:20240108T080000\nDTEND:20240108T000000Z\n"
                                          "RRULE:FREQ=WEEKLY;BYDAY=MO;UNTIL=20240128T230000Z\n");
    EXPECT_EQ(convertedDown(text).body,
              "DTSTART:20240108T080000\nDTEND:20240108T090000\nRRULE:W1 MO 20240129T080000\n");
    Problems notes;
    EXPECT_EQ(convertToVersit(text, notes).value().front().value("TZ"), "+09");
    EXPECT_EQ(notes.at(0).id, "card-kept-local");
}

TEST(Calendar, WholeDaysEndAMinuteBeforeMidnight) {
    EXPECT_EQ(convertedDown(event("2.0", "DTSTART;VALUE=DATE:20240228\nDTEND;VALUE=DATE:20240301\n")).body,
              "DTSTART:20240228T000000\nDTEND:20240229T235900\n");
    for (const std::string rest : {"", "DURATION:P1D\n", "DTEND;VALUE=DATE:20240228\n"})
        EXPECT_EQ(convertedDown(event("2.0", "DTSTART;VALUE=DATE:20240228\n" + rest)).body,
                  "DTSTART:20240228T000000\nDTEND:20240228T235900\n");
}

TEST(Calendar, DurationsAndAlarmsBecomeTimes) {
    // The clocks go forward in the night, so the day has 23 hours.
    const Converted result = convertedDown(event(
        "2.0", "DTSTART;TZID=Europe/Berlin:20240330T120000\nDURATION:P1DT30M\nTRANSP:TRANSPARENT\n"
               "BEGIN:VALARM\nACTION:AUDIO\nTRIGGER;RELATED=END:-PT10M\nDURATION:PT5M\nREPEAT:2\nEND:VALARM\n"
               "BEGIN:VALARM\nACTION:DISPLAY\nTRIGGER;VALUE=DATE-TIME:20240329T070000Z\nDESCRIPTION:"
               "Pack\nEND:VALARM\n"
               "BEGIN:VALARM\nACTION:EMAIL\nTRIGGER:-P1W\nEND:VALARM\n"));
    EXPECT_EQ(result.body, "DTSTART:20240330T110000Z\nDTEND:20240331T103000Z\nTRANSP:1\n"
                           "AALARM:20240331T102000Z;PT5M;2\nDALARM:20240329T070000Z;;;Pack\n");
    EXPECT_THAT(result.notes, ElementsAre("card-property-left-out"));
}

TEST(Calendar, AMovedOccurrenceLeavesItsSeries) {
    const Converted result = convertedDown(
        event("2.0",
              "UID:1\nDTSTART:20240101T100000Z\nRRULE:FREQ=DAILY\nEXDATE;VALUE=DATE:20240102,20240103\n"
              "END:VEVENT\nBEGIN:VEVENT\nUID:1\nRECURRENCE-ID:20240105T100000Z\nDTSTART:20240105T150000Z\n"));
    EXPECT_THAT(result.body, HasSubstr("EXDATE:20240102T100000Z;20240103T100000Z;20240105T100000Z\n"));
    EXPECT_THAT(result.notes, ElementsAre("card-moved-occurrence", "card-bookkeeping-left-out"));
}

TEST(Calendar, ConvertsUp) {
    EXPECT_EQ(up(event("1.0",
                       "SUMMARY;ENCODING=QUOTED-PRINTABLE:a, b;=0D=0Ac\nDTSTART:20240704T090000\n"
                       "DALARM:20240704T084500\nTRANSP:0\nCATEGORIES:A;B\n",
                       "TZ:-05\nDAYLIGHT:TRUE;-04;20240310T020000;20241103T020000;;\n")),
              "SUMMARY:a\\, b\\;\\nc\nDTSTART:20240704T130000Z\nTRANSP:OPAQUE\nCATEGORIES:A,B\nBEGIN:VALARM\n"
              "ACTION:DISPLAY\nTRIGGER:-PT15M\nDESCRIPTION:a\\, b\\;\\nc\nEND:VALARM\n");
    EXPECT_EQ(
        up(event("1.0", "DTSTART:20240229T000000\nDTEND:20240229T235900\nRRULE:MD2 LD 20250101T000000\n")),
        "DTSTART;VALUE=DATE:20240229\nDTEND;VALUE=DATE:20240301\n"
        "RRULE:FREQ=MONTHLY;INTERVAL=2;BYMONTHDAY=-1;UNTIL=20250101\n");
}

TEST(Calendar, OfACountAndAnEndTheEarlierHolds) {
    EXPECT_THAT(up(event("1.0", "DTSTART:20240101T090000\nRRULE:D1 #3 20240110T000000\n")),
                HasSubstr("DAILY;COUNT=3\n"));
    EXPECT_THAT(up(event("1.0", "DTSTART:20240101T090000\nRRULE:D1 #30 20240110T000000\n")),
                HasSubstr("DAILY;UNTIL=20240110T000000\n"));
}

TEST(Calendar, AGlanceFindsWhatToShow) {
    const CardSummary glance =
        summarize(
            event("1.0", "DESCRIPTION:Lunch\nDTSTART:20240101T000000\nDTEND:20240102T235900\nRRULE:W2 #0\n"))
            .value();
    EXPECT_EQ(glance.title, "Lunch");
    EXPECT_EQ(toText(*glance.start) + ' ' + toText(*glance.end), "20240101 20240102");
    EXPECT_EQ(toEnglish(glance.repeat), "Every 2 weeks");
    EXPECT_EQ(summarize(contact("2.1", "N:Lee;Ann;;Dr\nTEL:1\nTEL;PREF:2\n"))->number, "2");
    EXPECT_EQ(summarize(contact("2.1", "N:Lee;Ann;;Dr\n"))->title, "Dr Ann Lee");
    EXPECT_FALSE(summarize("BEGIN:VCARD"));
}

TEST(Calendar, DamagedTextIsRefusedWithAPlaceOrConvertsToWhatReadsBack) {
    const std::string clean =
        event("2.0", "UID:1\nSUMMARY:Café\nDTSTART;TZID=Asia/Tokyo:20240108T080000\nDURATION:PT1H\n"
                     "RRULE:FREQ=MONTHLY;BYDAY=2MO,-1FR;COUNT=4\nEXDATE:20240126T080000,20240212\n"
                     "BEGIN:VALARM\nACTION:DISPLAY\nTRIGGER:-P1D\nEND:VALARM\n") +
        event("1.0", "DTSTART:20240108T080000\nRRULE:MP1 1+ MO #3 20250101\nAALARM:20240108T070000;PT5M;2\n",
              "TZ:+01\n");
    constexpr std::string_view kStrays = "\n ;:,=\"\\09-TZ\xC3";
    std::mt19937 random(11);
    for (int round = 0; round < 3000; ++round) {
        std::string text = clean;
        text.replace(random() % text.size(), random() % 3, random() % 2, kStrays[random() % kStrays.size()]);
        Problems notes;
        const auto entries = convertToVersit(text, notes);
        if (!entries) {
            ASSERT_TRUE(entries.error().place.line && entries.error().place.column) << text;
            continue;
        }
        ASSERT_TRUE(read(write(convertToICalendar(*entries, {}, notes)), notes)) << text;
        for (const Component& entry : *entries)
            ASSERT_EQ(write(convertToVersit(write(entry), notes).value().front()), write(entry)) << text;
    }
}

}  // namespace
}  // namespace ems::card
