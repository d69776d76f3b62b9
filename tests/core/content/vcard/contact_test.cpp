#include "core/base/text/strings.h"
#include "core/content/vcard/reader.h"
#include "tests/core/content/vcard/samples.h"

#include <gmock/gmock.h>

#include <random>

namespace ems::card {
namespace {

using namespace samples;
using testing::Contains;
using testing::ElementsAre;

TEST(CardSyntax, AFoldKeepsItsBlankOnlyInTheOldVersion) {
    EXPECT_EQ(convertedDown(contact("2.1", "N:van\n Dijk\n")).body, "N:van Dijk\n");
    EXPECT_EQ(convertedDown(contact("3.0", "N:van\n Dijk\n")).body, "N:vanDijk\n");
    EXPECT_EQ(convertedDown("BEGIN:VCARD\nN:van\n Dijk\nVERSION:3.0\nEND:VCARD").body, "N:vanDijk\n");
    EXPECT_EQ(convertedDown(contact("3.0", "N:\xC3\n \xA9\n")).body, "N;CHARSET=UTF-8:é\n");
}

TEST(CardSyntax, EscapesFollowTheVersion) {
    EXPECT_EQ(convertedDown(contact("2.1", "N:a\\;b;c\\n\nNOTE:C:\\new\\;\n")).body,
              "N:a\\;b;c\\n\nNOTE:C:\\new\\;\n");
    EXPECT_EQ(convertedDown(contact("3.0", "N:a\\;b\\,;c\nNOTE:x\\\\n\\ny\n")).body,
              "N:a\\;b,;c\nNOTE;ENCODING=QUOTED-PRINTABLE:x=5Cn=0D=0Ay\n");
}

TEST(CardSyntax, EachPropertyHasItsOwnCharacterSet) {
    const Converted result = convertedDown(contact("2.1", "N;CHARSET=KOI8-R:\xE9\xD7\xC1\xCE\n"
                                                          "FN;charset=iso-8859-2;quoted-printable:=A3ucja\n"
                                                          "ORG;CHARSET=SHIFT_JIS:\x83\x5C;B\n"
                                                          "TITLE;CHARSET=Windows-1252:Café\n"
                                                          "ROLE;ENCODING=BASE64:w6lh\n\n"
                                                          "NOTE:5 \x80\n"));
    EXPECT_EQ(result.body, "N;CHARSET=UTF-8:Иван\nFN;CHARSET=UTF-8:Łucja\nORG;CHARSET=UTF-8:ソ;B\n"
                           "TITLE;CHARSET=UTF-8:Café\nROLE;CHARSET=UTF-8:éa\nNOTE;CHARSET=UTF-8:5 €\n");
    EXPECT_THAT(result.notes, ElementsAre("card-guessed-charset"));
    EXPECT_THAT(convertedDown(contact("2.1", "N:\x81\n")).notes, ElementsAre("card-broken-text"));
    EXPECT_THAT(convertedDown(contact("2.1", "N;CHARSET=KLINGON:\xE9\n")).notes,
                ElementsAre("card-broken-text"));
}

TEST(CardSyntax, ErrorsHaveALineAndAColumn) {
    EXPECT_EQ(convertedDown("").body, "card-no-begin 1:1");
    EXPECT_EQ(convertedDown("\n\nN:Doe\n").body, "card-no-begin 3:1");
    EXPECT_EQ(convertedDown(contact("2.1", "N:Doe\nmy number is 5\n")).body, "card-syntax 4:3");
    EXPECT_EQ(convertedDown(contact("2.1", "TEL;CELL 555\n")).body, "card-no-colon 3:13");
    EXPECT_EQ(convertedDown("BEGIN:VCARD\r\r\nN:Doe\r\r\nEND:VEVENT\r\r\n").body, "card-wrong-end 3:5");
    EXPECT_EQ(convertedDown(contact("2.1", "") + "BEGIN:VCARD\nN:Do").body, "card-no-end 4:1");
    EXPECT_EQ(convertedDown(event("2.0", "DTSTART:20230230T120000\n")).body, "card-bad-time 4:9");
    EXPECT_EQ(convertedDown(event("2.0", "DTSTART:20230228T120000\nDURATION:soon\n")).body,
              "card-bad-duration 5:10");
    EXPECT_EQ(convertedDown("BEGIN:VCALENDAR\nEND:VCALENDAR").body, "card-no-entries 1:1");
}

TEST(CardSyntax, HoldsTheLimits) {
    const auto nested = [](int levels) {
        std::string text;
        for (int level = 0; level < 2 * levels; ++level)
            text += level < levels ? "BEGIN:VCARD\n" : "END:VCARD\n";
        return convertedDown(text).body;
    };
    EXPECT_EQ(nested(64), "N:\n");
    EXPECT_EQ(nested(65), "card-too-deep 65:1");
    EXPECT_EQ(convertedDown(contact("2.1", "N:" + std::string(1'000'000, ';') + '\n')).body,
              "card-too-many-values 3:3");
}

TEST(CardSyntax, WhatIsNotChangedIsWrittenAsItWas) {
    const std::string text =
        withLineEnds(contact("2.1", "n;language=en:Doe\nAGENT:\nBEGIN:VCARD\nN:Roe\nEND:VCARD\n"
                                    "PHOTO;ENCODING=BASE64:AAAA\n BBBB\n\nitem1.X-Pet:cat\n"),
                     "\r\n");
    Problems notes;
    Component card = read(text, notes).value().front();
    EXPECT_EQ(write(card), text);
    card.set("N", "Ann", 1);
    EXPECT_THAT(write(card), testing::HasSubstr("\r\nN;LANGUAGE=en:Doe;Ann\r\nAGENT:"));
}

TEST(CardSyntax, AnyTextSurvivesWritingAndReading) {
    constexpr std::array kAtoms{"a", " ", ";",  ":",   "\\", "=",         "\n",
                                ",", "é", "😀", "=41", "n",  "END:VCARD", "\t"};
    std::mt19937 random(4);
    const auto anyText = [&] {
        std::string text;
        for (auto length = random() % (random() % 2 == 0 ? 5 : 60); length > 0; --length)
            text += kAtoms[random() % kAtoms.size()];
        return text;
    };
    for (int round = 0; round < 900; ++round) {
        const Dialect dialect = round % 3 == 0 ? Dialect::Ietf : Dialect::Versit;
        const NonAsciiEncoding octets =
            round % 3 == 1 ? NonAsciiEncoding::QuotedPrintable : NonAsciiEncoding::Utf8;
        const Component card{"VCARD",
                             {{"VERSION", {dialect == Dialect::Ietf ? "3.0" : "2.1"}},
                              {"N", {anyText(), anyText(), anyText()}},
                              {"NOTE", {anyText()}}},
                             {},
                             dialect};
        const std::string text = write(card, octets);
        Problems notes;
        const auto back = read(text, notes);
        ASSERT_TRUE(back) << text;
        ASSERT_EQ(back->front().find("N")->parts, card.find("N")->parts) << text;
        ASSERT_EQ(back->front().find("NOTE")->parts, card.find("NOTE")->parts) << text;
        ASSERT_TRUE(octets == NonAsciiEncoding::Utf8 || isAscii(text)) << text;
        for (const std::string_view line : splitTrimmed(text, "\r\n"))
            ASSERT_TRUE(line.size() < 76 || (dialect == Dialect::Versit && !line.contains("QUOTED"))) << line;
    }
}

TEST(Contact, TheNewestVersionBecomesTheOldest) {
    const Converted result = convertedDown(
        contact("4.0", "FN:Ann Marie Lee\nTEL;VALUE=uri;PREF=1;TYPE=\"cell,text\":tel:+15555550100\n"
                       "PHOTO:https://example.com/ann.jpg\nBDAY:--0322\nGEO:geo:1.5,2.5\nKIND:individual\n"));
    EXPECT_EQ(result.body, "N:Lee;Ann Marie\nFN:Ann Marie Lee\nTEL;PREF;CELL:+15555550100\nGEO:1.5,2.5\n");
    EXPECT_THAT(result.notes, ElementsAre("card-birthday-left-out", "card-photo-left-out",
                                          "card-property-left-out", "card-detail-left-out"));
}

TEST(Contact, AStandInYearIsNoBirthday) {
    EXPECT_THAT(convertedDown(contact("3.0", "N:A\nBDAY;X-APPLE-OMIT-YEAR=1604:1604-03-22\n")).notes,
                Contains("card-birthday-left-out"));
}

}  // namespace
}  // namespace ems::card
