#include "core/base/fields/secret.h"
#include "core/sms/nokia/forms.h"
#include "tests/core/sms/nokia/nokia_round_trip.h"

namespace ems::test {
namespace {

using testing::ElementsAre;

const Bitmap kDiagonal = bitmapOf(3, Depth::Mono, {1, 0, 0, 0, 1, 0, 0, 0, 1});
const Bitmap kTopRow = bitmapOf(3, Depth::Mono, {1, 1, 1, 0, 0, 0, 0, 0, 0});
const ContentItem kDiagonalItem = object(Picture{kDiagonal});

NokiaMessageInfo logoFor(std::string mcc, std::string mnc, NokiaLogoHeader header = NokiaLogoHeader::Short) {
    return {.kind = NokiaKind::OperatorLogo, .header = header, .mcc = std::move(mcc), .mnc = std::move(mnc)};
}

TEST(SmartPayload, IsWrittenAndReadAsWorkedOutFromTheGrammar) {
    struct Case {
        NokiaMessageInfo nokia;
        Content content;
        std::string_view octets;
    };
    for (const auto& [expected, content, octets] : std::vector<Case>{
             {logoFor("244", "05"), {kDiagonalItem}, "42F450 00030301 8880"},
             {logoFor("310", "260", NokiaLogoHeader::Full), {kDiagonalItem}, "30 130062 0A 00030301 8880"},
             // A short header with 30 and 0A where a full one has them.
             {logoFor("031", "01"), {object(Picture{Bitmap(10, 1, Depth::Mono)})}, "30F110 000A0101 0000"},
             {{.kind = NokiaKind::CliIcon}, {object(Animation{{kDiagonal, kTopRow}})}, "01030301 8880 E000"},
             {{.kind = NokiaKind::CliIcon, .header = NokiaLogoHeader::Full},
              {kDiagonalItem},
              "30 00030301 8880"},
             {{}, {kDiagonalItem}, "30 000000 020006 00030301 8880"},
             {{}, {kDiagonalItem, text(u"né")}, "30 020006 00030301 8880 000002 6EE9"},
             {{}, {text(u"€😀"), kDiagonalItem}, "30 010006 20ACD83DDE00 020006 00030301 8880"},
             {{.unicode = true}, {text(u"a"), kDiagonalItem}, "30 010002 0061 020006 00030301 8880"},
             {{.kind = NokiaKind::Profile, .name = "Ö"},
              {kDiagonalItem},
              "30 040002 00D6 060006 00030301 8880"},
             {{.kind = NokiaKind::Profile, .name = "a"}, {}, "30 040002 0061"}}) {
        SCOPED_TRACE(octets);
        const auto carriage = nokia::frameMessage(content, expected);
        EXPECT_THAT(idsOf(carriage->problems), testing::Each("smart-screen"));
        EXPECT_EQ(toHex(std::get<Bytes>(carriage->body)), toHex(hex(octets)));
        const nokia::NokiaPayload read = nokia::readPayload(expected.kind, hex(octets));
        EXPECT_EQ(problemTextOf(read.problems), "");
        EXPECT_EQ(read.nokia, expected);
        EXPECT_EQ(read.content, content);
    }
}

TEST(SmartPayload, ExtendedHeadersAndPlanesAreRead) {
    // Two extension fields, sizes of 16 bits, two frames of two planes, and a palette.
    const auto read = nokia::readPayload(NokiaKind::CliIcon, hex("B1 90 00 0003 0003 02 88FFC0 E07FC0 ABCD"));
    EXPECT_EQ(read.content, Content{object(Animation{{kDiagonal, kTopRow}})});
    EXPECT_EQ(problemBitsOf(read.problems), "smart-wide-sizes@24 smart-planes@56");

    const Content grays{object(Picture{bitmapOf(4, Depth::Gray, {0, 1, 2, 3})})};
    EXPECT_EQ(
        std::get<Bytes>(
            nokia::frameMessage(grays, NokiaMessageInfo{.kind = NokiaKind::CliIcon, .planes = true})->body),
        hex("00040102 CA"));
}

TEST(SmartPayload, FaultsAreAtTheirBitAndOnlyErrorsLeaveItData) {
    struct Case {
        NokiaKind kind;
        std::string_view octets;
        std::string_view problems;
    };
    for (const auto& [kind, octets, problems] : std::vector<Case>{
             {NokiaKind::CliIcon, "", "cut-short@0"},
             {NokiaKind::CliIcon, "40 030301 8880", "smart-compressed@1"},
             {NokiaKind::CliIcon, "10 0800 0001 01", "smart-picture-size@8"},
             {NokiaKind::CliIcon, "00 000301", "smart-picture-size@8"},
             {NokiaKind::CliIcon, "00 030300", "smart-no-planes@24"},
             {NokiaKind::CliIcon, "00 030301 88", "cut-short@38"},
             {NokiaKind::CliIcon, "00 030301 8880 01", "smart-surplus@48"},
             {NokiaKind::OperatorLogo, "A2F450 00030301 8880", "smart-network@0"},
             {NokiaKind::PictureMessage, "31 000000", "smart-version@0"},
             {NokiaKind::PictureMessage, "30", "smart-no-items@0"},
             {NokiaKind::PictureMessage, "30 000002 41", "smart-item-length@16"},
             {NokiaKind::PictureMessage, "30 010001 41", "smart-item-length@16"},
             {NokiaKind::PictureMessage, "30 020006 00030301 8880", "smart-items@0"},
             {NokiaKind::PictureMessage, "30 020006 00030301 8880 000000 00", ""},
             {NokiaKind::PictureMessage, "30 010002 D83D 020006 00030301 8880", "half-character@32"},
             {NokiaKind::Profile, "30 070001 FF 040002 0061", "smart-item-type@8"},
             {NokiaKind::VCard, "00 01", "smart-not-a-card@0"},
             {NokiaKind::InternetSettings, "48 69", "smart-no-fields@0"},
             {NokiaKind::EmailNotification, "35 78", "smart-no-count@0"}}) {
        const nokia::NokiaPayload read = nokia::readPayload(kind, hex(octets));
        EXPECT_EQ(problemBitsOf(read.problems), problems) << octets;
        EXPECT_EQ(read.nokia.has_value(), !hasError(read.problems)) << octets;
    }
}

TEST(SmartCarriage, TheKindFollowsFromTheContent) {
    const ContentItem tune = object(melodyWith("c2"));
    const auto portOf = [](const Content& content) {
        return nokia::frameMessage(content, {})->ports->destination;
    };
    EXPECT_FALSE(nokia::frameMessage({text(u"Hello")}, {}));
    EXPECT_FALSE(nokia::frameMessage({object(BinaryData{{1}})}, {}));
    EXPECT_EQ(portOf({tune, text(u"\n")}), 0x1581);
    EXPECT_EQ(portOf({kDiagonalItem, text(u"Hi")}), 0x158A);
    EXPECT_EQ(nokia::frameMessage({kDiagonalItem, tune}, {})->kind, NokiaKind::Profile);
    EXPECT_EQ(portOf({object(VCard{"BEGIN:VCARD\r\nEND:VCARD\r\n"})}), 0x23F4);
    EXPECT_EQ(portOf({object(VCalendar{"BEGIN:VCALENDAR\r\nEND:VCALENDAR\r\n"})}), 0x23F5);
}

TEST(SmartCarriage, WhatCannotBeSentIsSaidWithItsPlace) {
    struct Case {
        Content content;
        NokiaMessageInfo nokia;
        std::string_view expected;
        nokia::FramingOptions route;
    };
    const Bitmap dot(1, 1, Depth::Mono);
    for (const auto& [content, given, expected, route] : std::vector<Case>{
             {{text(u"Hi")}, {}, "smart-item-missing"},
             {{text(u"Hi"), kDiagonalItem, kDiagonalItem}, {}, "smart-item position 3"},
             {{kDiagonalItem, object(PredefinedSound{1})}, {}, "smart-item position 1"},
             {{kDiagonalItem, text(u"Hi", kBold)}, {}, "smart-style position 1"},
             {{text(u"a"), kDiagonalItem, text(u"b")}, {}, "smart-text-joined position 2"},
             {{kDiagonalItem, text(u"Hi")}, {.kind = NokiaKind::CliIcon}, "smart-item position 1"},
             {{Object{.media = Picture{dot}, .prompt = true}}, {}, "smart-flags position 0"},
             {{Object{.media = Picture{dot}, .damaged = true}}, {}, "smart-damaged position 0"},
             {{object(Picture{Bitmap(1, 1, Depth::Gray)})}, {}, "smart-depth position 0"},
             {{object(Picture{Bitmap(73, 1, Depth::Mono)})}, {}, "smart-screen position 0"},
             {{object(Animation{std::vector(17, dot)})}, {}, "smart-frames position 0"},
             {{object(Animation{{dot, dot}, 200})}, {}, "smart-timing position 0"},
             {{object(Melody{"nonsense"})}, {.kind = NokiaKind::Ringtone}, "invalid-melody position 0"},
             {{}, {.kind = NokiaKind::Profile}, "smart-no-items"},
             {{kDiagonalItem}, logoFor("24", "05"), "smart-network smart.mcc"},
             {{kDiagonalItem}, logoFor("244", "x5"), "smart-network smart.mnc"},
             {{kDiagonalItem}, {.mcc = "244"}, "smart-unused smart.mcc"},
             {{kDiagonalItem}, {.addressing = NokiaAddressing::Keyword}, "smart-addressing smart.addressing"},
             {{kDiagonalItem}, {}, "smart-port envelope.ports", {.ports = Ports{5505, 0}}},
             {{kDiagonalItem}, {}, "smart-alphabet options.alphabet", {.alphabet = Alphabet::Gsm7}}}) {
        Problems problems = nokia::frameMessage(content, given, route)->problems;
        if (problems.size() > 1)
            std::erase_if(problems, [](const Problem& each) { return each.id == "smart-screen"; });
        ASSERT_EQ(problems.size(), 1U) << expected << problemTextOf(problems);
        const std::string place = toEnglish(describe(problems[0].place));
        EXPECT_EQ(std::string(problems[0].id) + (place.empty() ? "" : " ") + place, expected);
        EXPECT_TRUE(problems[0].clause.starts_with("Smart Messaging "));
    }
}

TEST(SmartCarriage, AFullSizeLogoFitsOneSegmentByDefault) {
    const Content logo{object(Picture{Bitmap(72, 14, Depth::Mono)})};
    EXPECT_EQ(pdusOf(*nokia::frameMessage(logo, logoFor("244", "05"))).size(), 1U);
    EXPECT_EQ(pdusOf(*nokia::frameMessage(logo, logoFor("244", "05", NokiaLogoHeader::Full))).size(), 2U);
}

std::string textSent(const Content& content, const NokiaMessageInfo& form,
                     const nokia::FramingOptions& route = {}) {
    const auto carriage = nokia::frameMessage(content, form, route);
    if (const auto* texts = std::get_if<nokia::SegmentTexts>(&carriage->body))
        return toUtf8(texts->at(0));
    return toUtf8(std::get<std::u16string>(carriage->body));
}

TEST(SmartForms, AreWrittenAsTheGrammarSays) {
    NokiaMessageInfo settings{.kind = NokiaKind::InternetSettings,
                              .fields = {{"Hname", "Home"}, {"Hurl", "example.org"}}};
    EXPECT_EQ(textSent({text(u"Hi")}, settings), "Hi\nHname:Home\nHurl:example.org\n");
    settings.addressing = NokiaAddressing::Keyword;
    settings.fields = {{"Pname", "s"}, {"Ptype", "PPP 1.0"}, {"Pdata", "a\n["}};
    EXPECT_EQ(textSent({}, settings), "//SIAP11\n\nPname:s\nPtype:PPP 1.0\nPdata:4:a\n[\n");
    EXPECT_THAT(textSent({}, settings, {.alphabet = Alphabet::Ucs2}), testing::HasSubstr("Pdata:6:"));
    EXPECT_FALSE(nokia::frameMessage({}, settings)->ports);

    NokiaMessageInfo mail{.kind = NokiaKind::EmailNotification,
                          .addressing = NokiaAddressing::TextHeader,
                          .fields = {{"count", "42"}}};
    EXPECT_EQ(textSent({}, mail), "//SCKL1588\n42");
    mail.addressing = NokiaAddressing::Keyword;
    mail.fields = {{"subject", "Tea"}, {"comment", "new"}, {"count", "1"}, {"x-mood", "glad"}};
    EXPECT_EQ(textSent({}, mail), "//MLAP11\n1 new\nsubject:Tea\nx-mood:glad\n");
}

TEST(SmartForms, ValuesAreChecked) {
    const auto check = [](std::vector<NokiaField> fields, NokiaKind kind = NokiaKind::InternetSettings) {
        std::string all;
        for (const Problem& problem : nokia::checkFields({.kind = kind, .fields = std::move(fields)}))
            all.append(problem.id).append(problem.place.key.substr(std::string_view("smart.fields").size()));
        return all;
    };
    const NokiaField name{"Iname", "x"};
    EXPECT_EQ(check({name, {"IMASK", "255.0.0.0"}, {"Itel", "+1 2#w"}, {"Ipwp", "y"}, {"Iip", ""}}), "");
    for (const NokiaField& wrong : std::vector<NokiaField>{{"Iip", "1.2.3"},
                                                           {"Iip", "1.2.3.256"},
                                                           {"Iip", "1..2.3.4"},
                                                           {"Itel", "1+2"},
                                                           {"Ippo", "8o"},
                                                           {"Ipwp", "On"},
                                                           {"Mhdr", "Some"}})
        EXPECT_EQ(check({name, wrong}), "smart-field-value[1]") << wrong.value;
    EXPECT_EQ(check({{"Iname", repeated("é", 50)}}), "");
    EXPECT_EQ(check({{"Iname", repeated("é", 51)}}), "smart-field-length[0]");
    EXPECT_EQ(check({{"Iname", "a\nIpwd:b"}}), "smart-field-lines[0]");
    EXPECT_EQ(check({name, {"a:b", ""}}), "smart-field-key[1]");
    EXPECT_EQ(check({name, {"Ixyz", ""}}), "smart-field-unknown[1]");
    EXPECT_EQ(check({{"Iuid", "me"}, name}), "smart-field-missing[0]");
    EXPECT_EQ(check({{"Hname", "a"}, {"Hurl", "b"}, {"Hname", "c"}}), "smart-field-missing[2]");
    EXPECT_EQ(check({}), "smart-no-fields");
    EXPECT_EQ(check({{"from", "a"}}, NokiaKind::EmailNotification), "smart-no-count");
    EXPECT_EQ(check({{"count", "1"}, {"to", "a"}, {"To", "b"}}, NokiaKind::EmailNotification),
              "smart-field-repeated[2]");
}

TEST(SmartForms, AnEntryStartsAtTheFirstFieldOfItsSection) {
    const std::vector<NokiaField> fields{{"Iname", "a"}, {"Muid", "b"},  {"itel", "1"},
                                         {"X", "c"},     {"Iname", "d"}, {"Itel", "2"}};
    std::vector<std::string> entries;
    for (const nokia::FormEntry& entry : nokia::entriesOf(NokiaKind::InternetSettings, fields)) {
        entries.push_back(entry.section ? toEnglish(entry.section->title()) : "?");
        for (const std::size_t index : entry.fields)
            entries.back().append(" ").append(fields[index].value);
    }
    EXPECT_THAT(entries,
                ElementsAre("Internet access point a 1", "Mail b", "? c", "Internet access point d 2"));
}

TEST(SmartForms, PasswordsAreMarkedAndNeverQuoted) {
    std::vector<std::string_view> secrets;
    for (const nokia::FormSection& section : nokia::formOf(NokiaKind::InternetSettings))
        for (const nokia::FormField& field : section.fields)
            if (field.secret())
                secrets.push_back(field.key);
    EXPECT_THAT(secrets, ElementsAre("Ipwd", "Mpwd", "Fpwd"));

    // It is too long, and a segment's end cuts it.
    const std::string password = repeated("Zq", 40);
    const NokiaMessageInfo mail{.kind = NokiaKind::InternetSettings,
                                .fields = {{"Madr", repeated("a", 99)}, {"Mpwd", password}}};
    std::vector<Bytes> pdus = pdusOf(*nokia::frameMessage({}, mail));
    for (std::size_t count = 2; count > 0; --count) {
        pdus.resize(count);
        const NokiaRoundTrip read(pdus);
        std::string shown = problemTextOf(read.plainProblems);
        std::size_t marked = 0;
        for (const DecodedPdu& pdu : read.pdus)
            forEachLeaf(pdu.fields, [&](const Field& field) {
                marked += isSecret(field) ? 1 : 0;
                shown += toEnglish(field.meaning) + (isSecret(field) ? "" : toString(field.value));
            });
        EXPECT_EQ(marked, count);
        EXPECT_THAT(shown, Not(testing::HasSubstr("Zq")));
        EXPECT_EQ(read.nokia->fields.size(), count);
    }
}

TEST(SmartForms, TheServerIdIsTheWeightedSumOfTheAccount) {
    // "annh25": 97 + 2 * 110 + 3 * 110 + 4 * 104 + 5 * 50 + 6 * 53 = 1631, which leaves 95.
    EXPECT_EQ(nokia::serverIdOf(u"ann@h:25"), "095");
    for (const char16_t* account : {u"", u"ann@h", u"h:25", u"ann@h:x", u"Ж@h:25"})
        EXPECT_EQ(nokia::serverIdOf(account), std::nullopt);
}

}  // namespace
}  // namespace ems::test
