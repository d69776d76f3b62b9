// The examples of the specification's chapter 5, and the corpus. Both are read where they lie.
#include "core/sms/nokia/forms.h"
#include "tests/core/sms/nokia/nokia_round_trip.h"

#include <ranges>
#include <sstream>

namespace ems::test {
namespace {

using nokia::readPayload;

/// The fenced blocks of a section of the specification.
std::vector<std::string> examplesIn(std::string_view heading, std::string_view next) {
    const std::string all = contentsOf(sharedPath("specs/smart-messaging-3.0.txt"));
    const std::size_t begin = all.find("# " + std::string(heading) + ' ');
    std::istringstream lines(all.substr(begin, all.find(next, begin + 8) - begin));
    std::vector<std::string> blocks;
    bool inside = false;
    for (std::string line; std::getline(lines, line);) {
        line.erase(line.find_last_not_of(' ') + 1);
        if (line == "```" && !inside)
            blocks.emplace_back();
        if (line == "```")
            inside = !inside;
        else if (inside)
            blocks.back() += line + '\n';
    }
    return blocks;
}

Bytes dumpIn(std::string_view heading, std::size_t firstBlock = 0) {
    std::string digits;
    for (const std::string& block : examplesIn(heading, "\nTable 5-") | std::views::drop(firstBlock))
        digits += block;
    std::erase_if(digits, [](char each) { return !hexDigit(each); });
    return hex(digits);
}

Bytes sentAgain(const nokia::NokiaPayload& payload) {
    return std::get<Bytes>(
        nokia::frameMessage(payload.content, payload.nokia, {.alphabet = Alphabet::EightBit})->body);
}

std::string fieldsOf(const NokiaMessageInfo& nokia) {
    std::string all;
    for (const auto& [key, value] : nokia.fields)
        all.append(key).append("=").append(value).append("|");
    return all;
}

TEST(SmartExamples, AreReadAndWrittenOctetForOctet) {
    SKIP_WITHOUT_CORPUS();
    struct Example {
        std::string_view section;
        std::size_t firstBlock;
        NokiaMessageInfo nokia;
        std::string_view last;
    };
    for (const auto& [section, firstBlock, expected, last] : std::vector<Example>{
             {"5.1.3", 1, {.kind = NokiaKind::VCard}, "Contact: Mike Smith"},
             {"5.1.4", 1, {.kind = NokiaKind::VCalendar}, "Event: Steering Group meeting in Portal"},
             {"5.1.7",
              0,
              {.kind = NokiaKind::CliIcon, .header = NokiaLogoHeader::Full},
              "Picture, 72×14, black and white"},
             {"5.1.8",
              0,
              {.kind = NokiaKind::OperatorLogo, .header = NokiaLogoHeader::Full, .mcc = "244", .mnc = "05"},
              "Picture, 72×14, black and white"},
             {"5.1.9", 0, {.kind = NokiaKind::PictureMessage}, "Picture, 72×28, black and white"}}) {
        SCOPED_TRACE(section);
        const Bytes dump = dumpIn(section, firstBlock);
        const nokia::NokiaPayload read = readPayload(expected.kind, dump);
        EXPECT_EQ(problemTextOf(read.problems), "");
        ASSERT_EQ(read.nokia, expected);
        EXPECT_EQ(toEnglish(describe(mediaAt(read.content, read.content.size() - 1))), last);
        EXPECT_EQ(plainText(read.content), section == "5.1.9" ? u"Test" : u"");
        EXPECT_EQ(toHex(sentAgain(read)), toHex(dump));
    }
}

TEST(SmartExamples, TheRingingToneHasTheNotesOfItsTable) {
    SKIP_WITHOUT_CORPUS();
    const nokia::NokiaPayload read = readPayload(NokiaKind::Ringtone, dumpIn("5.1.5"));
    EXPECT_EQ(problemTextOf(read.problems), "");
    EXPECT_EQ(read.content,
              Content{object(melodyWith("e2f2g2e4e3e2e1e0r2#g0", "NAME:test\r\nBEAT:160\r\n"))});
}

TEST(SmartExamples, TheProfileHasItsThreeParts) {
    SKIP_WITHOUT_CORPUS();
    const Bytes dump = dumpIn("5.1.10");
    const nokia::NokiaPayload read = readPayload(NokiaKind::PictureMessage, dump);
    ASSERT_EQ(read.nokia, (NokiaMessageInfo{.kind = NokiaKind::Profile, .name = "SMS Test"}));
    EXPECT_EQ(problemTextOf(read.problems), "");
    EXPECT_EQ(tuneAt(read.content, 0).name, "brianboru");
    EXPECT_EQ(packPixels(framesOf(mediaAt(read.content, 1)).front()), toBytes(ByteSpan(dump).last(252)));
    const Bytes again = sentAgain(read);
    EXPECT_LT(again.size(), dump.size());
    EXPECT_EQ(toHex(again).substr(0, 42), toHex(dump).substr(0, 42));
    EXPECT_TRUE(toHex(again).ends_with(toHex(ByteSpan(dump).last(259))));
}

TEST(SmartExamples, InternetSettingsAreRead) {
    SKIP_WITHOUT_CORPUS();
    std::vector<std::string> examples = examplesIn("5.1.1", "# 5.1.2");
    ASSERT_EQ(examples.size(), 9U);
    // A page break cuts the third.
    examples[2] += examples[3];
    examples.erase(examples.begin() + 3);
    std::vector<std::string> found;
    for (const std::string& example : examples) {
        const nokia::NokiaPayload read = readPayload(NokiaKind::InternetSettings, asBytes(example));
        ASSERT_TRUE(read.nokia) << example;
        found.push_back(toUtf8(plainText(read.content)) + '|' + fieldsOf(*read.nokia));
        for (const std::string& id : idsOf(read.problems))
            found.back() += id;
    }
    using testing::EndsWith;
    using testing::StartsWith;
    EXPECT_THAT(
        found,
        testing::ElementsAre(
            EndsWith(
                "!|Iname=Company_access|Iuid=Username|Ipwd=secretpwd|Itel=+123456789012345|smart-password"),
            EndsWith("|Idns2=123.123.123.124|smart-password"),
            AllOf(StartsWith("|Iname=Comp|"), EndsWith("|Imask=255.255.255.252|smart-password")),
            EndsWith("|Mpro=IM|smart-password"),
            AllOf(StartsWith("|Pname=the_script|Ptype=PPP|Pdata="), EndsWith("|smart-script-length")),
            EndsWith("|Hiap=Company_access|"), EndsWith("|Tdel=DEL|"),
            EndsWith("|Rname=My connection|Rtel=+123456789|Rdat=8|Rstp=1|Rech=On|Rini=ats35=0|Rdel=BS|")));
}

TEST(SmartExamples, NotificationsAreRead) {
    SKIP_WITHOUT_CORPUS();
    std::vector<std::string> found;
    for (const std::string& example : examplesIn("5.1.2", "# 5.1.3")) {
        const NokiaRoundTrip read(pdusCarrying(text(fromUtf8(example)), Alphabet::Gsm7, {}));
        ASSERT_TRUE(read.nokia) << example;
        EXPECT_EQ(read.nokia->kind, NokiaKind::EmailNotification);
        EXPECT_EQ(read.nokia->addressing,
                  found.empty() ? NokiaAddressing::Keyword : NokiaAddressing::TextHeader);
        EXPECT_EQ(problemTextOf(read.plainProblems), "");
        found.push_back(fieldsOf(*read.nokia));
    }
    using testing::EndsWith;
    using testing::HasSubstr;
    EXPECT_THAT(found,
                testing::ElementsAre("count=5|", "count=42|",
                                     AllOf(HasSubstr("count=1|comment=new mail message|from=name."),
                                           EndsWith("|subject=testing|size=42 lines|")),
                                     EndsWith("|date=10 Oct 1997 11:42 +0000|iuid=1234567891|sid=007|"),
                                     HasSubstr("Teekkari <t123456@students.tut.fi> (...)|Cc="),
                                     EndsWith("|sid=007|iuid=1234567892|uidv=1020304050|")));
}

/// A case of the corpus, with the values that its file expects.
struct CorpusCase : NokiaRoundTrip {
    std::string json;

    explicit CorpusCase(const std::string& name)
        : NokiaRoundTrip(pdusIn(name)),
          json(contentsOf(sharedPath("corpus/pdus/" + name + ".expected.json"))) {}

    static std::vector<Bytes> pdusIn(const std::string& name) {
        std::istringstream lines(contentsOf(sharedPath("corpus/pdus/" + name + ".txt")));
        std::vector<Bytes> all;
        for (std::string line; lines >> line;)
            all.push_back(hex(line));
        return all;
    }

    /// The last value of `key`, which must be plain: that of the object where there is one.
    std::string expected(const std::string& key) const {
        const std::size_t at = json.rfind('"' + key + "\": ") + key.size() + 4;
        return json[at] == '"' ? json.substr(at + 1, json.find('"', at + 1) - at - 1)
                               : json.substr(at, json.find_first_of(",\n", at) - at);
    }
};

TEST(SmartCorpus, LogoAndPictureHaveTheirPixels) {
    SKIP_WITHOUT_CORPUS();
    const CorpusCase logo("nokia-operator-logo-72x14");
    EXPECT_EQ(logo.nokia, (NokiaMessageInfo{.kind = NokiaKind::OperatorLogo,
                                            .mcc = logo.expected("mcc"),
                                            .mnc = logo.expected("mnc")}));
    const CorpusCase picture("nokia-picture-message-with-text");
    EXPECT_EQ(picture.nokia, NokiaMessageInfo{.kind = NokiaKind::PictureMessage});
    EXPECT_EQ(toUtf8(plainText(picture.content)), picture.expected("text"));
    for (const CorpusCase* each : {&logo, &picture}) {
        const Bitmap& bitmap = framesOf(mediaAt(each->content, 0)).front();
        EXPECT_EQ(std::to_string(bitmap.width()), each->expected("width"));
        EXPECT_EQ(std::to_string(bitmap.height()), each->expected("height"));
        EXPECT_EQ(toHex(packPixels(bitmap)), each->expected("dataHex"));
        EXPECT_EQ(problemTextOf(each->plainProblems), "");
        EXPECT_THAT(
            each->json,
            testing::HasSubstr(
                '"' + toHex(std::get<Bytes>(nokia::frameMessage(each->content, each->nokia)->body)) + '"'));
    }
}

TEST(SmartCorpus, RingingTonesHaveTheirTitlesAndNotes) {
    SKIP_WITHOUT_CORPUS();
    const CorpusCase single("nokia-ringtone-single");
    EXPECT_EQ(tuneAt(single.content, 0).name, single.expected("title"));
    EXPECT_EQ(std::to_string(melody::expandedSize(tuneAt(single.content, 0))), single.expected("notes"));
    EXPECT_EQ(problemTextOf(single.plainProblems), "");
    const CorpusCase three("nokia-ringtone-three-parts-out-of-order");
    EXPECT_EQ(problemBitsOf(three.plainProblems), "ringtone-no-end@765");
    EXPECT_EQ(tuneAt(three.content, 0).name, three.expected("title"));
}

TEST(SmartCorpus, CardsComeByEachKindOfAddressing) {
    SKIP_WITHOUT_CORPUS();
    const CorpusCase card("nokia-vcard-gsm7-three-parts");
    EXPECT_EQ(problemTextOf(card.plainProblems), "");
    std::string escaped;
    for (const char each : std::get<VCard>(mediaAt(card.content, 0)).text)
        escaped += each == '\r' ? "\\r" : each == '\n' ? "\\n" : std::string(1, each);
    EXPECT_EQ(escaped, card.expected("text"));

    // Both have a backslash and an n for each line end.
    const CorpusCase narrow("nokia-vcalendar-8bit-ports");
    const CorpusCase headed("nokia-vcalendar-text-header");
    EXPECT_EQ(headed.nokia,
              (NokiaMessageInfo{.kind = NokiaKind::VCalendar, .addressing = NokiaAddressing::TextHeader}));
    for (const CorpusCase* each : {&narrow, &headed}) {
        EXPECT_EQ(toHex(asBytes(std::get<VCalendar>(mediaAt(each->content, 0)).text)),
                  narrow.expected("dataHex"));
        EXPECT_EQ(each->ports, (Ports{228, 228, false}));
        EXPECT_THAT(idsOf(each->plainProblems), testing::ElementsAre("invalid-card"));
    }
}

TEST(SmartCorpus, WapPushIsNamedAndLeftAsData) {
    SKIP_WITHOUT_CORPUS();
    const CorpusCase push("wap-push-two-parts");
    EXPECT_FALSE(push.nokia);
    EXPECT_EQ(toEnglish(push.summary), "WAP push");
    EXPECT_EQ(toEnglish(fieldAt(push.pdus[1].fields, push.pdus[1].layout.body)->meaning), "WAP push");
    EXPECT_TRUE(push.problems.empty());
}

}  // namespace
}  // namespace ems::test
