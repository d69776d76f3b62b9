// One slip does not refuse the rest of an imported file.
#include "core/content/vcard/convert.h"
#include "core/content/vcard/reader.h"
#include "tests/support/content.h"

namespace ems::test {
namespace {

using testing::ElementsAre;

/// The name or summary of each entry, then the id and line of each warning.
std::vector<std::string> importedFrom(const std::string& text) {
    Problems notes;
    const auto entries = card::convertToVersit(text, notes, {}, OnFault::Skip);
    if (!entries)
        return {"error " + std::string(entries.error().id)};
    EXPECT_FALSE(hasError(notes));
    std::vector<std::string> found;
    for (const card::Component& entry : *entries)
        found.emplace_back(entry.children.empty() ? entry.value("N")
                                                  : entry.children.front().value("SUMMARY"));
    for (const Problem& note : notes)
        if (note.severity == Severity::Warning)
            found.push_back(std::string(note.id) + '@' + std::to_string(note.place.line.value_or(0)));
    return found;
}

std::string contactNamed(const std::string& name, const std::string& last = "END:VCARD\n") {
    return "BEGIN:VCARD\nN:" + name + '\n' + last;
}

std::string calendarWith(const std::string& firstEntry) {
    return "BEGIN:VCALENDAR\nVERSION:2.0\nBEGIN:VEVENT\nSUMMARY:A\n" + firstEntry +
           "BEGIN:VEVENT\nSUMMARY:B\nEND:VEVENT\nEND:VCALENDAR\n";
}

TEST(CardSkipping, GivesEachContactAroundASlip) {
    EXPECT_THAT(importedFrom(contactNamed("A", "what\n  is this\nEND:VCARD\n") + contactNamed("B")),
                ElementsAre("A", "B", "card-syntax@3"));
    EXPECT_THAT(importedFrom(contactNamed("A", "") + contactNamed("B")),
                ElementsAre("A", "B", "card-no-end@1"));
    EXPECT_THAT(importedFrom(contactNamed("A") + contactNamed("B", "")),
                ElementsAre("A", "B", "card-no-end@4"));
    EXPECT_THAT(importedFrom(contactNamed("A") + "BEGIN:VCARD\n"), ElementsAre("A", "card-no-end@4"));
    EXPECT_THAT(importedFrom(contactNamed("A", "END:VCRAD\n") + contactNamed("B")),
                ElementsAre("A", "B", "card-wrong-end@3"));
    EXPECT_THAT(importedFrom("From: x\nTo: y\n" + contactNamed("A")), ElementsAre("A", "card-no-begin@1"));
}

TEST(CardSkipping, GivesEachEventAroundASlip) {
    EXPECT_THAT(importedFrom(calendarWith("DTSTART:soon\nEND:VEVENT\n")),
                ElementsAre("A", "B", testing::EndsWith("@5")));
    EXPECT_THAT(importedFrom(calendarWith("DTSTART:20270314T090000Z\nDURATION:long\nEND:VEVENT\n")),
                ElementsAre("A", "B", "card-bad-duration@6"));
    EXPECT_THAT(importedFrom(calendarWith("")), ElementsAre("A", "B", "card-no-end@3"));
    EXPECT_THAT(importedFrom(calendarWith("END:VALARM\nEND:VEVENT\n")),
                ElementsAre("A", "B", "card-wrong-end@5"));
}

TEST(CardSkipping, CountsTheFaultsAfterTheFirstTwenty) {
    const auto found = importedFrom(repeated(contactNamed("A", "slip\nEND:VCARD\n"), 499));
    EXPECT_EQ(found.size(), 499U + 21);
    EXPECT_EQ(found.back(), "more-faults@0");
}

TEST(CardSkipping, StillRefusesTextWithoutACard) {
    EXPECT_THAT(importedFrom("Dear all,\nsee you soon.\n"), ElementsAre("error card-syntax"));
}

}  // namespace
}  // namespace ems::test
