// The inputs in tests/cases. Each stands for a kind of fault, and the expected values come from the clause.
#include "tests/app/cli/emsc.h"
#include "tests/support/content.h"
#include "tests/support/files.h"

#include <QImage>
#include <QtEndian>

namespace ems::test {
namespace {

using testing::AllOf;
using testing::Not;

class Cases : public Emsc {
protected:
    /// As an argument for the shell.
    static std::string file(const std::string& name) {
        const bool isStandards = std::filesystem::exists(sourcePath("tests/cases/standards") / name);
        return " '" +
               (sourcePath(isStandards ? "tests/cases/standards" : "tests/cases/files") / name).string() +
               "' ";
    }

    static std::string findingOf(const std::string& id, const std::string& severity) {
        return R"("id":")" + id + R"(","severity":")" + severity + '"';
    }

    std::string checked(const std::string& name) const { return emsc("check --json" + file(name)).out; }
    std::string decoded(const std::string& name) const { return emsc("decode" + file(name)).out; }
    std::string encoded(const std::string& name) const { return emsc("encode" + file(name)).out; }

    QImage rendered(const std::string& name) const {
        EXPECT_EQ(emsc("render -o screen.png" + file(name)).status, 0);
        return QImage(path("screen.png"));
    }

    /// The box around all that is not white, from the row `top` down.
    static QRect inkOf(const QImage& image, int top = 0) {
        QRect ink;
        for (int y = top; y < image.height(); ++y)
            for (int x = 0; x < image.width(); ++x)
                if (image.pixel(x, y) != qRgb(255, 255, 255))
                    ink |= QRect(x, y, 1, 1);
        return ink;
    }
};

TEST_F(Cases, TheCheckGradesEachBreach) {
    for (const auto& [name, id, severity] : std::initializer_list<std::array<std::string, 3>>{
             {"split-escape.txt", "split-character", "error"},
             {"split-ucs2.txt", "split-character", "error"},
             {"ten-basic-pictures.ems.json", "extended-over-eight", "warning"},
             {"data-request-not-auto-delete.txt", "request-not-auto-delete", "error"},
             {"rel5-data-request.txt", "early-release-5", "note"},
             {"zone-digit.txt", "time-digit", "warning"},
             {"nokia-three-extended-sections.ems.json", "smart-sections", "warning"},
             {"wvg-no-line-no-fill.txt", "wvg-no-line", "warning"}})
        EXPECT_THAT(checked(name), HasSubstr(findingOf(id, severity))) << name;
    EXPECT_THAT(
        emsc("check" + file("nokia-bad-notification.ems.json")).out,
        AllOf(HasSubstr("“0”"), HasSubstr("“big”"), HasSubstr("“yesterday”"), HasSubstr("three digits")));
    EXPECT_THAT(emsc("check --profile ot511" + file("bold-on-ot511.ems.json")).out,
                HasSubstr("loses its styles"));
}

TEST_F(Cases, AdviceOffersBasicEmsAndADefaultFormat) {
    EXPECT_THAT(runOk("check" + file("ten-basic-pictures.ems.json")),
                HasSubstr("In basic EMS the message takes 10 segments, not 2."));
    EXPECT_THAT(runOk("check --json -", decoded("default-format-one-segment.txt")),
                HasSubstr(R"("id":"default-format")"));
}

TEST_F(Cases, WhatIsEncodedPassesTheCheck) {
    int accepted = 0;
    for (const auto& each : filesIn(sourcePath("tests/cases/standards"), ".ems.json")) {
        const RunResult sent = emsc("encode" + file(each.filename().string()));
        if (sent.status != 0)
            continue;
        ++accepted;
        const RunResult result = emsc(
            each.filename().string().starts_with("broadcast") ? "check --pdu-type broadcast -" : "check -",
            sent.out);
        EXPECT_EQ(result.status, 0) << each << result.out << result.err;
    }
    EXPECT_GE(accepted, 18);
}

TEST_F(Cases, DecodingThenEncodingGivesTheSamePdus) {
    for (const char* name :
         {"variable-256x4.txt", "ota-256-wide.txt", "link-bold.txt", "link-with-smiley.txt"})
        EXPECT_EQ(emsc("encode -", decoded(name)).out, contentsOf(sourcePath("tests/cases/standards") / name))
            << name;
    const std::string latin1 = encoded("latin1-styled.ems.json");
    EXPECT_THAT(latin1, StartsWith("004100008100047E050A03007813"));
    EXPECT_EQ(runOk("encode -", runOk("decode -", latin1)), latin1);
}

TEST_F(Cases, DecodingKeepsWhatTheElementsSay) {
    EXPECT_THAT(decoded("link-bold.txt"),
                HasSubstr(R"("titleContent":[{"type":"text","text":"shop","bold":true}])"));
    EXPECT_THAT(decoded("link-with-smiley.txt"),
                AllOf(HasSubstr(R"("type":"link")"), HasSubstr("predefined-animation")));
    EXPECT_THAT(decoded("default-centre-picture.txt"), HasSubstr(R"("align":"center")"));
    EXPECT_THAT(decoded("odi-reuse.txt"), HasSubstr(R"("forward":false}],"received")"));
    EXPECT_THAT(decoded("prompt-before-extended.txt"), HasSubstr(R"("prompt":true)"));
    EXPECT_EQ(runOk("check" + file("prompt-before-extended.txt")), "");
    EXPECT_THAT(decoded("data-formats-part-2.txt"), HasSubstr(R"("type":"data-formats","formats":[2,3])"));
    EXPECT_THAT(decoded("nokia-tone-count.txt"),
                AllOf(HasSubstr("MELODY:c2d2e2f2g2a2b2a2g2f2e2d2\\r"), HasSubstr(R"("damaged":true)")));
    EXPECT_THAT(runOk("decode -", encoded("nokia-data-request.ems.json")), HasSubstr(R"("type":"vcard")"));
}

TEST_F(Cases, EncodingFollowsTheClause) {
    // Formats 0A: "Go: " and the link are all centred (mode 01), with or without other bits.
    EXPECT_THAT(encoded("link-in-centred-line.ems.json"), HasSubstr("0A030415010A"));
    EXPECT_THAT(encoded("data-formats-narrow.ems.json"), StartsWith("00410000810000A0100804"));
    // After the concatenation element of part 1, and in no other part.
    const std::string replied = encoded("reply-address-part-2.ems.json");
    EXPECT_THAT(replied.substr(0, replied.find('\n')), HasSubstr("030122080B915155550571F7"));
    EXPECT_THAT(replied.substr(replied.find('\n')), Not(HasSubstr("22080B91")));
    EXPECT_THAT(encoded("broadcast-empty-header.ems.json"), HasSubstr("\n000000329122022600"));
    EXPECT_THAT(runFailing(1, "encode" + file("broadcast-element-23.ems.json")), HasSubstr("TS 23.038 5"));
    EXPECT_THAT(encoded("telugu-euro.ems.json"),
                AllOf(StartsWith("0041000B915155550501F00008"), HasSubstr("20AC\n")));
}

TEST_F(Cases, APayloadWithALostPartIsMarked) {
    std::string pdus = encoded("data-300.ems.json");
    const std::size_t second = pdus.find('\n');
    pdus.erase(second, pdus.find('\n', second + 1) - second);
    const std::string document = emsc("decode -", pdus).out;
    EXPECT_THAT(document, HasSubstr(R"("damaged":true)"));
    EXPECT_THAT(emsc("encode -", document).err, HasSubstr("Only a part of the data was received"));
}

TEST_F(Cases, NoControlCharacterReachesTheTerminal) {
    EXPECT_THAT(runOk("check --cost -", decoded("link-escape.txt")),
                AllOf(HasSubstr("example/␛[31mRED"), Not(HasSubstr("\x1B"))));
    EXPECT_THAT(runOk("inspect -", encoded("reply-address-newline.ems.json")),
                AllOf(HasSubstr("a␍b␊c"), Not(HasSubstr("\r"))));
    EXPECT_THAT(runFailing(1, "encode 'a\x1B\n.json'"), StartsWith("emsc: a␛␊.json: error"));
    EXPECT_THAT(runFailing(2, "encode --text Hi --profile 'a\x1B'"), HasSubstr("“a␛”"));
    EXPECT_THAT(runOk("decode -", runOk("encode --text '\x7F\u009B\u00A3'")),
                HasSubstr(R"("\u007f\u009b£")"));
}

TEST_F(Cases, ThePreviewShowsWhatWasSent) {
    const QImage centered = rendered("default-centre-picture.txt");
    EXPECT_NEAR(inkOf(centered).center().x(), centered.width() / 2.0, 2);
    const QImage afterTitle = rendered("link-after-title.ems.json");
    EXPECT_LT(inkOf(afterTitle, afterTitle.height() * 2 / 3).right(), afterTitle.width() / 3);
    EXPECT_LT(inkOf(rendered("leading-cr.txt")).top(), 20);
}

TEST_F(Cases, RenderingTellsWhatAHandsetDoes) {
    EXPECT_THAT(emsc("render -o a.png" + file("voice-mail-full.ems.json")).err,
                AllOf(HasSubstr("full"), HasSubstr("rgent"), HasSubstr("+1555")));
    EXPECT_THAT(emsc("render -o a.png" + file("broadcast-reply-address.ems.json")).err, HasSubstr("+1555"));
    runOk("render -o a.html" + file("voice-mail-full.ems.json"));
    EXPECT_THAT(get("a.html"), testing::ContainsRegex("<p>[^<]*full"));
}

TEST_F(Cases, ANokiaToneMayChangeItsTempo) {
    emsc("render -o a.wav" + file("nokia-tempo-change.txt"));
    const QByteArray wav = QByteArray::fromStdString(get("a.wav"));
    ASSERT_GT(wav.size(), 44);
    // 9.84 s, and 0.1 s in which the last note fades.
    EXPECT_NEAR(static_cast<double>(wav.size() - 44) / qFromLittleEndian<quint32>(wav.constData() + 28), 9.94,
                0.005);
}

TEST_F(Cases, TheJourneyKeepsItsRules) {
    for (const char* name : {"journey-flash.ems.json", "journey-type0.ems.json"})
        EXPECT_THAT(runOk("journey --receiver full" + file(name)),
                    HasSubstr("receiver -> centre\tSMS-DELIVER-REPORT · accepted"));
    EXPECT_THAT(runOk("journey" + file("journey-trigger.ems.json")),
                AllOf(HasSubstr("Discarded"), Not(HasSubstr("-> receiver"))));
    const std::string expired = runOk("journey --then expire" + file("journey-cancel-rest.ems.json"));
    EXPECT_EQ(expired.find("SMS-STATUS-REPORT"), expired.rfind("SMS-STATUS-REPORT"));
    // A source indicator for the sender, then the sender's concatenation element.
    EXPECT_THAT(expired, testing::ContainsRegex("0701010003..0301"));
    // The sender's number, then #56#789* in swapped semi-octets.
    EXPECT_THAT(runOk("journey --text Hi --to '1234#56#789*'"), HasSubstr("13915155550521B3657B98FA"));
    EXPECT_THAT(runOk("journey --text Hi --data-request"), HasSubstr("915155550521F30040"));
}

TEST_F(Cases, OneSlipDoesNotRefuseAFile) {
    const RunResult contacts = emsc("convert" + file("one-bad-line.vcf") + "all.vcf");
    EXPECT_EQ(contacts.status, 0);
    EXPECT_THAT(contacts.err, HasSubstr("line 9, column 1: warning: This line is left out."));
    EXPECT_THAT(get("all.vcf"), AllOf(HasSubstr("0101"), HasSubstr("0102"), HasSubstr("0103")));
    EXPECT_THAT(emsc("convert" + file("one-bad-line.ics") + "all.vcs").err,
                HasSubstr("line 7, column 29: warning"));
    EXPECT_THAT(get("all.vcs"), HasSubstr("DTSTART:20270314T090000Z\r\nSUMMARY:Car pick-up"));
    for (const auto& [name, notes] :
         {std::pair{"last-note-cut.rtttl", "c2d2e2f2g3a3"}, {"rtttl-odd-settings.txt", "c3e3g3"}}) {
        EXPECT_THAT(emsc("convert" + file(name) + "tune.imy").err, HasSubstr("warning"));
        EXPECT_THAT(get("tune.imy"), HasSubstr(std::string("MELODY:") + notes + '\r'));
    }
}

TEST_F(Cases, PicturesAreReadAsViewersShowThem) {
    emsc("convert" + file("16-bit-transparent.png") + "square.png");
    const QImage square(path("square.png"));
    ASSERT_EQ(inkOf(square), QRect(4, 4, 8, 8));
    EXPECT_EQ(square.pixel(8, 8), qRgb(255, 0, 0));
    emsc("convert" + file("exif-rotated.png") + "upright.png");
    EXPECT_EQ(QImage(path("upright.png")).size(), QSize(32, 16));
    EXPECT_EQ(emsc("convert" + file("svg-far-dashed-arc.svg") + "far.wvg").status, 0);
    emsc("convert" + file("svg-group-opacity.svg") + "pale.png");
    const QImage pale(path("pale.png"));
    EXPECT_EQ(pale.pixel(inkOf(pale).topLeft() + QPoint(5, 5)), qRgb(255, 127, 127));
}

TEST_F(Cases, ATgaIsNotTakenForAnIcon) {
    put("red.tga", asText(hex("00 00 02 0000 0000 00 0000 0000 0100 0100 18 20 0000FF 00000000 00000000"
                              "54525545564953494F4E2D5846494C452E00")));
    emsc("convert red.tga red.png");
    EXPECT_EQ(QImage(path("red.png")).pixel(0, 0), qRgb(255, 0, 0));
}

TEST_F(Cases, AFileNameMayStartWithAColon) {
    put(":x.json", kHelloDocument);
    EXPECT_EQ(runOk("encode :x.json -o :x.txt"), "");
    EXPECT_EQ(get(":x.txt"), kHelloPdu);
    EXPECT_THAT(runOk("decode :x.txt"), HasSubstr("hello"));
}

TEST_F(Cases, AnOptionGivenTwiceDrawsAWarning) {
    const RunResult twice = emsc("encode --text bye --text hello");
    EXPECT_EQ(twice.status, 0);
    EXPECT_EQ(twice.out, kHelloPdu);
    EXPECT_THAT(twice.err,
                HasSubstr("warning: --text is given more than once. Only the last value counts: “hello”."));
    EXPECT_EQ(runOk("encode --text hello --text hello"), kHelloPdu);
}

}  // namespace
}  // namespace ems::test
