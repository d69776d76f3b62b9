#include "core/base/text/strings.h"
#include "core/io/files/card_files.h"
#include "core/platform/files/files.h"
#include "core/sms/reassembly/read_back.h"
#include "tests/core/content/vcard/samples.h"
#include "tests/support/files.h"

#include <QRegularExpression>
#include <QStringEncoder>

#include <gmock/gmock.h>

namespace ems {
namespace {

using card::samples::withLineEnds;
using testing::AllOf;
using testing::ElementsAre;
using testing::HasSubstr;

QByteArray cardSample(const std::filesystem::path& name) {
    return QByteArray::fromStdString(test::contentsOf(test::sharedPath("corpus/files/cards") / name));
}

/// The text of each entry, with "\n" for its line ends.
std::vector<std::string> cardTexts(const QByteArray& contents) {
    Problems notes;
    const auto cards = importCards(contents, notes);
    if (!cards)
        return {toEnglish(describe(cards.error()))};
    std::vector<std::string> texts;
    for (const Media& media : *cards) {
        const auto* contact = std::get_if<VCard>(&media);
        texts.push_back(withLineEnds(contact ? contact->text : std::get<VCalendar>(media).text, "\n"));
    }
    return texts;
}

std::string cardNotes(const char* name) {
    Problems notes;
    EXPECT_TRUE(importCards(cardSample(name), notes));
    std::string text;
    for (const Problem& note : notes)
        text += toEnglish(describe(note)) + '\n';
    return text;
}

std::string oldContact(const std::string& lines) {
    return card::samples::contact("2.1", lines);
}

std::string oldEvent(const std::string& lines) {
    return card::samples::event("1.0", lines);
}

TEST(CardFiles, Android) {
    SKIP_WITHOUT_CORPUS();
    const auto cards = cardTexts(cardSample("android.vcf"));
    ASSERT_EQ(cards.size(), 6U);
    EXPECT_EQ(cards[0], oldContact("N:\nEMAIL;PREF:john.doe@company.com\n"));
    EXPECT_EQ(cards[1], oldContact("N:\nEMAIL;PREF:jane.doe@company.com\n"));
    EXPECT_EQ(cards[2],
              oldContact("N;CHARSET=UTF-8:Ñ Ñ Ñ Ñ\nFN;CHARSET=UTF-8:Ñ Ñ Ñ Ñ Ñ\nTEL;CELL;PREF:123456789\n"));
    EXPECT_THAT(cards[3], HasSubstr("\nN;CHARSET=UTF-8:Ñ Ñ Ñ Ñ Ñ Ñ Ñ Ñ Ñ Ñ Ñ\n"));
    EXPECT_THAT(cards[4],
                AllOf(HasSubstr("\nN;CHARSET=UTF-8:Ñ Ñ;Ñ Ñ Ñ\n"), HasSubstr("TEL;WORK;FAX:123456\n"),
                      HasSubstr("URL:http://www.company.com\nEND:VCARD")));
    EXPECT_THAT(cards[5], HasSubstr("Ñ\uFFFD\nORG;CHARSET=UTF-8:Ñ"));
    EXPECT_THAT(cardNotes("android.vcf"),
                AllOf(HasSubstr("Left out 1 photo."), HasSubstr("ORG holds octets")));
}

TEST(CardFiles, Iphone) {
    SKIP_WITHOUT_CORPUS();
    EXPECT_THAT(
        cardTexts(cardSample("iphone.vcf")),
        ElementsAre(oldContact(
            "N:Doe;John;Richter,James;Mr.;Sr.\nFN:Mr. John Richter James Doe Sr.\nORG:IBM;Accounting\n"
            "TITLE:Money Counter\nEMAIL;PREF:john.doe@ibm.com\nTEL;CELL;VOICE;PREF:905-555-1234\n"
            "TEL;HOME;VOICE:905-666-1234\nTEL;WORK;VOICE:905-777-1234\nTEL;HOME;FAX:905-888-1234\n"
            "TEL;WORK;FAX:905-999-1234\nTEL;PAGER:905-111-1234\nTEL:905-222-1234\n"
            "ADR;HOME;PREF:;;Silicon Alley 5,;New York;New York;12345;United States of America\n"
            "ADR;WORK;ENCODING=QUOTED-PRINTABLE:;;Street4=0D=0ABuilding 6=0D=0AFloor 8;=\n"
            "New York;;12345;USA\nURL;PREF:http://www.ibm.com\nBDAY:20120606\n")));
    EXPECT_THAT(cardNotes("iphone.vcf"),
                AllOf(HasSubstr("line 25: warning: Left out 1 photo."), HasSubstr("NICKNAME")));
}

TEST(CardFiles, MailPrograms) {
    SKIP_WITHOUT_CORPUS();
    EXPECT_THAT(cardTexts(cardSample("gmail.vcf")),
                ElementsAre(AllOf(HasSubstr("\nN:Doe;John;Richter, James;Mr.;Sr.\n"),
                                  HasSubstr("\nEMAIL;HOME:john.doe@ibm.com\nTEL;CELL:905-555-1234\n"),
                                  HasSubstr("\nBDAY:19800322\nURL;WORK:http://www.ibm.com\n"),
                                  HasSubstr("\"AS IS\""))));
    EXPECT_THAT(
        cardTexts(cardSample("evolution.vcf")),
        ElementsAre(
            AllOf(HasSubstr("\nURL:http://www.ibm.com\nTEL;CELL:905-666-1234\nTEL;WORK;VOICE:905-555-1234\n"),
                  HasSubstr("\nORG:IBM;Accounting;Dungeon\n"),
                  HasSubstr("\nEMAIL;WORK:john.doe@ibm.com\nADR;HOME:ASB-123;;15 Crescent moon "
                            "drive;Albaney;New York;12345;United States of America\n"))));
    EXPECT_THAT(
        cardTexts(cardSample("outlook.vcf")),
        ElementsAre(AllOf(HasSubstr("\nN:Doe;John;Richter,James;Mr.;Sr.\n"),
                          HasSubstr("\nTEL;WORK;VOICE:(905) 555-1234\n"),
                          HasSubstr("LABEL;HOME;ENCODING=QUOTED-PRINTABLE:Silicon Alley 5,=0D=0ANew York,"),
                          HasSubstr("\nBDAY:19800322\nEMAIL;PREF:john.doe@ibm.cm\nEND:VCARD\n"))));
    EXPECT_THAT(cardTexts(cardSample("fullcontact-v4.vcf")),
                ElementsAre(AllOf(
                    HasSubstr("\nN:LastName;FirstName;MiddleName;Prefix;Suffix\n"),
                    HasSubstr("\nTEL;WORK;FAX:555-555-1117\n"), HasSubstr("\nEMAIL:school@example.com\n"),
                    HasSubstr("\nTITLE:Title2\nBDAY:20160801\n"
                              "NOTE;ENCODING=QUOTED-PRINTABLE:Notes line 1=0D=0ANotes line 2\n"))));
    EXPECT_THAT(cardNotes("fullcontact-v4.vcf"), HasSubstr("Left out 3 photos."));
}

TEST(CardFiles, Icalendar) {
    SKIP_WITHOUT_CORPUS();
    EXPECT_THAT(cardTexts(cardSample("outlook-2010.ics")),
                ElementsAre(AllOf(
                    HasSubstr("\nDTEND:20130610T170000Z\nDTSTART:20130610T160000Z\nLOCATION:Auditorium 16\n"
                              "PRIORITY:5\nSUMMARY:Team Meeting\nTRANSP:0\nEND:VEVENT\n"),
                    HasSubstr("project.=0D=0AWill include a presentation and food.\n"))));
    EXPECT_THAT(cardNotes("outlook-2010.ics"), HasSubstr("ATTENDEE, ORGANIZER"));
    EXPECT_THAT(cardTexts(cardSample("exchange-2010.ics")),
                ElementsAre(oldEvent("DTSTART:20231122T083000Z\nDTEND:20231122T110000Z\n"),
                            oldEvent("DTSTART:20230422T073000Z\nDTEND:20230422T100000Z\n")));
    EXPECT_THAT(
        cardTexts(cardSample("google-weekly.ics")),
        ElementsAre(oldEvent("DTSTART:20161028T120000Z\nDTEND:20161028T123000Z\nRRULE:W1 MO TU WE TH FR #0\n"
                             "DESCRIPTION:Some Description\n"
                             "LOCATION;ENCODING=QUOTED-PRINTABLE:Roadstar 16=0D=0A12764 Happyville=0D=0A=\n"
                             "Denmark\nSTATUS:CONFIRMED\nSUMMARY:Daily Sync\nTRANSP:0\n")));
    EXPECT_THAT(cardNotes("google-weekly.ics"), HasSubstr("clocks change in Europe/Zurich"));
    EXPECT_THAT(
        cardTexts(cardSample("android-alarms.ics")),
        ElementsAre(oldEvent("SUMMARY:event with alarms android\nSTATUS:CONFIRMED\nDTSTART:20241005T120000Z\n"
                             "DTEND:20241005T130000Z\nDALARM:20241005T113000Z\nDALARM:20241005T113500Z\n"
                             "DALARM:20241005T115500Z\n")));
}

TEST(CardFiles, Vcalendar) {
    SKIP_WITHOUT_CORPUS();
    EXPECT_THAT(
        cardTexts(cardSample("weekly-v10.vcs")),
        ElementsAre(oldEvent("SUMMARY:Tester\nCLASS:PUBLIC\nLOCATION:C/S/007\nDTSTART:20040123T120000\n"
                             "DTEND:20040123T123000\nTRANSP:0\nRRULE:W1 FR #9\n")));
    EXPECT_THAT(
        cardTexts(cardSample("sonyericsson-k770.vcs")),
        ElementsAre(
            oldEvent("DTSTART:19811227T230000Z\nDTEND:19811228T225900Z\nDESCRIPTION:1981\nSUMMARY:John Doe\n"
                     "RRULE:YM1 #0\nDALARM:19811227T090000Z\nAALARM:19811227T090000Z\n"),
            HasSubstr("DTSTART:19850519T230000Z\nDTEND:19850520T225900Z\n")));
    EXPECT_THAT(
        cardTexts(cardSample("gnokii.vcs")),
        ElementsAre(oldEvent("CATEGORIES:PHONE CALL\nSUMMARY:0123456789\nDTSTART:20000623T194400\n"
                             "AALARM:20000623T194300\n"),
                    HasSubstr("Gnokii Reminder\nDTSTART:20000623T204400\n"), HasSubstr("Gnokii Meeting\n"),
                    HasSubstr("Marcels Birthday\nDTSTART:19790806T031000\nAALARM:20000806T100000\n")));
}

TEST(CardFiles, EverySampleIsSentReadBackAndSaved) {
    SKIP_WITHOUT_CORPUS();
    for (const auto& file : test::filesIn(test::sharedPath("corpus/files/cards"))) {
        SCOPED_TRACE(file);
        Problems notes;
        const std::vector<Media> cards = importCards(cardSample(file), notes).value();
        for (const Media& media : cards) {
            const Message message{.content = {Object{media}}};
            EXPECT_EQ(readBack(planMessage(message)).message.content, message.content);
        }
        const QString suffix = QString::fromStdString(file.extension()).mid(1);
        const Bytes saved = exportContents({cards, "a." + suffix}, notes).value();
        EXPECT_TRUE(isAscii(asText(saved)));
        EXPECT_EQ(cardTexts(toByteArray(saved)), cardTexts(cardSample(file)));
    }
}

TEST(CardFiles, VariantsOfEverySampleReadAlike) {
    SKIP_WITHOUT_CORPUS();
    for (const auto& file : test::filesIn(test::sharedPath("corpus/files/cards"))) {
        SCOPED_TRACE(file);
        const std::string original = cardSample(file).toStdString();
        const auto expected = cardTexts(cardSample(file));
        for (const char* end : {"\n", "\r", "\r\n", "\r\r\n", "\n\n"})
            EXPECT_EQ(cardTexts(QByteArray::fromStdString(withLineEnds(original, end))), expected);

        const QString text = QString::fromStdString(original);
        for (const auto encoding : {QStringEncoder::Utf8, QStringEncoder::Utf16LE, QStringEncoder::Utf16BE})
            for (const auto mark : {QStringEncoder::Flag::Default, QStringEncoder::Flag::WriteBom})
                EXPECT_EQ(cardTexts(QStringEncoder(encoding, mark)(text)), expected);
        EXPECT_EQ(cardTexts(text.toLatin1()), expected);

        QString lower = text;
        const QRegularExpression heads(
            QStringLiteral("^(BEGIN:.*|END:.*|RRULE:.*|[A-Z-]+[;:][^:\\n]*:|[A-Z-]+:)"),
            QRegularExpression::MultilineOption);
        for (const QRegularExpressionMatch& head : heads.globalMatch(text)) {
            const bool keyword =
                head.captured().contains(QRegularExpression(QStringLiteral("^(BEGIN|END|RRULE):")));
            const qsizetype length = keyword ? head.capturedLength() : head.captured().indexOf(u':');
            lower.replace(head.capturedStart(), length, head.captured().left(length).toLower());
        }
        EXPECT_EQ(cardTexts(lower.toUtf8()), expected);
    }
}

TEST(CardFiles, AccentsSurviveEachEncoding) {
    const QString text = QString::fromStdString(card::samples::contact("3.0", "N:Müller;Zoë\n"));
    for (const QByteArray& file :
         {text.toUtf8(), text.toLatin1(), QByteArray(QStringEncoder(QStringEncoder::Utf16LE)(text))})
        EXPECT_THAT(cardTexts(file), ElementsAre(oldContact("N;CHARSET=UTF-8:Müller;Zoë\n")));
}

TEST(CardFiles, AWindowsZoneNeedsNoDefinition) {
    const std::string file =
        card::samples::event("2.0", "DTSTART;TZID=Tokyo Standard Time:20240108T100000\n");
    EXPECT_THAT(cardTexts(QByteArray::fromStdString(file)),
                ElementsAre(oldEvent("DTSTART:20240108T010000Z\n")));
}

TEST(CardFiles, SavingKeepsWhatWasReceived) {
    Problems notes;
    const std::vector<Media> cards{VCard{oldContact("N:Zoë\nX-PET:cat\n")}, VCard{"BEGIN:VCARD"}};
    EXPECT_EQ(withLineEnds(asText(exportContents({cards, "a.VCF"}, notes).value()), "\n"),
              oldContact("N;CHARSET=UTF-8;ENCODING=QUOTED-PRINTABLE:Zo=C3=AB\nX-PET:cat\n") +
                  "BEGIN:VCARD\n");
    EXPECT_EQ(notes.at(0).id, "card-saved-as-it-is");
    for (const char* name : {"a.ics", "a.csv"})
        EXPECT_EQ(exportContents({cards, name}, notes).error().id, "cannot-export");
    const std::vector<Media> mixed{VCalendar{}, cards.front()};
    for (const char* name : {"a.ics", "a.vcs"})
        EXPECT_EQ(exportContents({mixed, name}, notes).error().id, "card-wrong-format");
}

TEST(CardFiles, AnIcalendarHasWhatItsStandardRequires) {
    Problems notes;
    const std::vector<Media> cards{VCalendar{oldEvent("DTSTART:20040123T120000\nRRULE:W1 FR #9\n")}};
    EXPECT_THAT(
        withLineEnds(asText(exportContents({cards, "a.ics"}, notes).value()), "\n"),
        testing::MatchesRegex("BEGIN:VCALENDAR\nVERSION:2.0\nPRODID:[^\n]+\nBEGIN:VEVENT\nUID:[^\n]+\n"
                              "DTSTAMP:[0-9]{8}T[0-9]{6}Z\nDTSTART:20040123T120000\n"
                              "RRULE:FREQ=WEEKLY;BYDAY=FR;COUNT=9\nEND:VEVENT\nEND:VCALENDAR\n"));
}

}  // namespace
}  // namespace ems
