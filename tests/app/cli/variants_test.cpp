// Files as people save and type them give what the plain file gives.
#include "tests/app/cli/emsc.h"

#include <QString>
#include <QStringEncoder>

#include <gmock/gmock.h>

#include <vector>

namespace ems::test {
namespace {

std::string encodedAs(const QString& text, QStringConverter::Encoding encoding) {
    return QByteArray(QStringEncoder(encoding)(text)).toStdString();
}

std::string withLinesEndedBy(QString text, const char* end) {
    return text.replace(u'\n', QLatin1String(end)).toStdString();
}

std::vector<std::pair<const char*, std::string>> savedVariantsOf(const QString& text) {
    const QString marked = QChar(QChar::ByteOrderMark) + text;
    return {{"UTF-8 with a mark", marked.toStdString()},
            {"UTF-16 LE with a mark", encodedAs(marked, QStringConverter::Utf16LE)},
            {"UTF-16 BE with a mark", encodedAs(marked, QStringConverter::Utf16BE)},
            {"UTF-16 LE", encodedAs(text, QStringConverter::Utf16LE)},
            {"UTF-16 BE", encodedAs(text, QStringConverter::Utf16BE)},
            {"Windows-1252", QString(text).replace(u'€', QChar(0x80)).toLatin1().toStdString()},
            {"CR LF", withLinesEndedBy(text, "\r\n")},
            {"CR", withLinesEndedBy(text, "\r")},
            {"no last line end", text.chopped(1).toStdString()},
            {"blank lines", '\n' + withLinesEndedBy(text, "\n\n")}};
}

class EmscVariants : public Emsc {
protected:
    /// What `command` writes to the file `out` when `name` holds `contents`.
    std::string resultOf(const char* command, const char* name, std::string_view contents,
                         const char* out) const {
        put(name, contents);
        put(out, "");
        const RunResult outcome =
            emsc(std::string(command) + ' ' + name + (*command == 'c' ? " " : " -o ") + out);
        EXPECT_EQ(outcome.status, 0) << outcome.err;
        return get(out);
    }

    /// `other` says the same as `text` in other letter case.
    void expectAlike(const char* command, const char* name, const QString& text, const QString& other,
                     const char* out, std::string_view part) const {
        const std::string plain = resultOf(command, name, text.toStdString(), out);
        EXPECT_THAT(plain, HasSubstr(part));
        EXPECT_EQ(resultOf(command, name, other.toStdString(), out), plain);
        for (const auto& [variant, contents] : savedVariantsOf(text))
            EXPECT_EQ(resultOf(command, name, contents, out), plain) << name << " in " << variant;
    }
};

TEST_F(EmscVariants, DocumentPolicy) {
    expectAlike("encode", "in.ems.json", "{\n\"content\": [\n{\"type\": \"text\", \"text\": \"ü€\"}\n]\n}\n",
                R"({"CONTENT": [{"Type": "TEXT", "Text": "ü€"}]})", "out", "000003FE4D19");
}

TEST_F(EmscVariants, PduListsAndLogs) {
    const QString pdu = QString::fromStdString(std::string(kHelloPdu));
    for (const QString& log :
         {QString("Prüfung für 5€\n" + pdu), QString("ATE0\nOK\nAT+CMGS=12\n> " + pdu + "OK\n")})
        expectAlike("decode", "in.txt", log, log.toLower(), "out", R"("text":"hello")");
    const QString backup =
        "[SMSBackup000]\nPDU = Deliver\nDateTime = 20260314T150926\nCoding = Unicode\nText00 = 00FC\n";
    expectAlike("decode", "in.smsbackup", backup, backup.toLower(), "out", "2026-03-14T15:09:26");
}

TEST_F(EmscVariants, ATitleAboveThePdusGetsANote) {
    const std::string plain = runOk("decode -", kHelloPdu);
    for (const QString title :
         {"Monday's PDUs", "2026", "2026-03-14 12:00:00", "14.03.2026 12:00", "Журнал"}) {
        for (const auto encoding :
             {QStringConverter::Utf8, QStringConverter::Utf16LE, QStringConverter::Utf16BE}) {
            const RunResult outcome =
                emsc("decode -",
                     encodedAs(title + u'\n' + QString::fromStdString(std::string(kHelloPdu)), encoding));
            EXPECT_EQ(outcome.status, 0) << outcome.err;
            EXPECT_EQ(outcome.out, plain);
            EXPECT_THAT(outcome.err,
                        HasSubstr("line 1: note: This line is not a PDU; it is taken as a title"));
        }
    }
}

TEST_F(EmscVariants, Tunes) {
    expectAlike("convert", "in.imy", "BEGIN:IMELODY\nNAME:Tür €\nBEAT:90\nMELODY:c3#d2V+r4\nEND:IMELODY\n",
                "begin:imelody\nname:Tür €\nbeat:90\nmelody:C3#D2v+R4\nend:imelody\n", "out.imy",
                "NAME:Tür €");
    expectAlike("convert", "in.rtttl", "Tür €:d=4,o=5,b=90:c,\n8d#,p\n", "Tür €:D=4,O=5,B=90:C,8D#,P",
                "out.imy", "NAME:Tür €");
    EXPECT_THAT(resultOf("convert", "in.rtttl",
                         encodedAs("Ввысь:d=4,o=5,b=90:c,d", QStringConverter::Utf16LE), "out.imy"),
                HasSubstr("NAME:Ввысь"));
}

TEST_F(EmscVariants, Cards) {
    expectAlike("convert", "in.vcf", "BEGIN:VCARD\nVERSION:3.0\nFN:Süd €\nTEL;TYPE=WORK:123\nEND:VCARD\n",
                "begin:vcard\nversion:3.0\nfn:Süd €\ntel;type=work:123\nend:vcard\n", "out.vcf",
                "S=C3=BCd =E2=82=AC");
    const QString event = "BEGIN:VCALENDAR\nVERSION:2.0\nBEGIN:VEVENT\nSUMMARY:5€\n"
                          "DTSTART;TZID=Europe/Paris:20260314T150000\nEND:VEVENT\nEND:VCALENDAR\n";
    expectAlike("convert", "in.ics", event, event.toLower(), "out.vcs", "DTSTART:20260314T140000Z");
}

TEST_F(EmscVariants, PhoneNumbers) {
    for (const std::string number :
         {"+442079460000", "+44 20 7946 0000", "+44 (20) 7946-0000", "(+44) 20.7946/0000",
          "+44 [20] 7946\u22120000", "+44\u00A020\u20117946\u20090000", "+44 (0)20 7946 0000"}) {
        const std::string document = R"({"envelope": {"address": ")" + number + R"("}, "content": []})";
        EXPECT_THAT(runOk("encode -", document), StartsWith("0001000C91440297640000")) << number;
        EXPECT_THAT(runOk("encode --text a --to '" + number + "'"), StartsWith("0001000C91440297640000"))
            << number;
    }
    EXPECT_THAT(runOk("encode --text a --to '(0)20 7946 0000'"), StartsWith("0001000B812070490600F0"));
}

TEST_F(EmscVariants, WhatJsonForbidsIsNamed) {
    for (const auto& [text, cause] : {std::pair{"", "the file is empty"},
                                      {"// Mine\n{}", "it has no comments"},
                                      {"{\"content\": [],\n}", "no comma may follow"},
                                      {"{“content”: []}", "straight double quotes"},
                                      {R"({"a": TRUE})", "in lower case"},
                                      {"{\"a\": \"b\nc\"}", "a line ends within a text"}})
        EXPECT_THAT(runFailing(1, "encode -", text), HasSubstr(cause));
}

}  // namespace
}  // namespace ems::test
