// The document file: what format 1 means, and that saving loses nothing.
#include "core/io/json/document.h"
#include "core/sms/planner/plan.h"
#include "tests/support/content.h"
#include "tests/support/files.h"
#include "tests/support/random_message.h"

namespace ems::test {
namespace {

Message saved(const std::string& kind) {
    const std::string json = contentsOf(sourcePath("tests/core/io/json/format-1/" + kind + ".ems.json"));
    const ParsedDocument document = readDocument(json, {});
    EXPECT_EQ(problemTextOf(document.problems), "");
    EXPECT_EQ(writeDocument(document.message), json);
    const Problems planned = planMessage(document.message).problems;
    // Nokia's formats remark on a small picture and on a tempo that they lack.
    EXPECT_TRUE(document.message.envelope.nokia ? !hasError(planned) : planned.empty())
        << problemTextOf(planned);
    return document.message;
}

void expectSurvives(const Message& message) {
    const std::string json = writeDocument(message);
    const ParsedDocument document = readDocument(json, {});
    EXPECT_EQ(problemTextOf(document.problems), "");
    EXPECT_TRUE(document.message == message) << json;
}

TEST(Format1, HoldsTextWithItsEnvelopeAndOptions) {
    const Message expected{
        {.head = {Submit{.validity = RelativeValidity{1440}}, parseAddress("+15555550199"),
                  parseAddress("+15555550100"), true},
         .handling = {.messageClass = 1},
         .reference = 7},
        {findProfile("basic"), AlphabetChoice::Ucs2, false},
        {text(u"Grüße\n"), text(u"all", {true, true, true, true, FontSize::Small, TextAlignment::Right,
                                         TextColor::DarkRed, TextColor::BrightCyan})}};
    EXPECT_TRUE(saved("text") == expected);
}

TEST(Format1, HoldsPixels) {
    EXPECT_EQ(saved("picture").content,
              (Content{object(Picture{bitmapOf(3, Depth::Mono, {1, 0, 0, 0, 1, 1})}),
                       object(Picture{bitmapOf(4, Depth::Gray, {0, 1, 2, 3})}),
                       object(Picture{bitmapOf(2, Depth::Color, {0b110000, 0b000110})})}));
    EXPECT_EQ(saved("animation").content,
              Content{object(
                  Animation{{bitmapOf(2, Depth::Mono, {1, 0}), bitmapOf(2, Depth::Mono, {0, 1})}, 200, 3})});
}

TEST(Format1, HoldsEveryOtherKindOfObject) {
    EXPECT_EQ(saved("predefined-sound").content,
              (Content{Object{PredefinedSound{3}, true, false, CodingPreference::Extended}}));
    const std::map<std::string, Media> kinds{
        {"predefined-animation", PredefinedAnimation{14}},
        {"melody",
         Melody{"BEGIN:IMELODY\r\nVERSION:1.2\r\nFORMAT:CLASS1.0\r\nMELODY:c2e2g1\r\nEND:IMELODY\r\n"}},
        {"midi", Midi{hex("4D546864 00000006 0000 0001 0060 4D54726B 0000000C 00903C40 60803C00 00FF2F00")}},
        {"vcard", VCard{"BEGIN:VCARD\r\nVERSION:2.1\r\nN:Bakery\r\nEND:VCARD\r\n"}},
        {"vcalendar", VCalendar{"BEGIN:VCALENDAR\r\nVERSION:1.0\r\nBEGIN:VEVENT\r\nDTSTART:"
                                "20260314T150000\r\nEND:VEVENT\r\nEND:VCALENDAR\r\n"}},
        {"object", OpaqueObject{0x77, {0xAB, 0xCD}}},
        {"data", BinaryData{{0x00, 0xFF, 0x10}}},
        {"link", Link{u"Menü", u"https://example.org/a?b=c"}},
        {"drawing", Drawing{hex("80 08 00 10 26 80 02 00 10 70 D0 E0 F0")}},
        {"glyph", Drawing{hex("60 02 A7")}},
    };
    for (const auto& [kind, media] : kinds)
        EXPECT_EQ(saved(kind).content, Content{object(media)}) << kind;
}

TEST(Format1, HoldsEveryNokiaKind) {
    using enum NokiaKind;
    const ContentItem logo = object(Picture{bitmapOf(8, Depth::Mono, {1, 0, 0, 1, 1, 0, 0, 0})});
    const ContentItem tone = saved("melody").content.at(0);
    const std::map<std::string, std::pair<NokiaMessageInfo, Content>> kinds{
        {"ringtone", {{.kind = Ringtone, .name = "Up", .patterns = true}, {tone}}},
        {"operator-logo",
         {{.kind = OperatorLogo, .header = NokiaLogoHeader::Full, .mcc = "001", .mnc = "05"}, {logo}}},
        {"cli-icon", {{.kind = CliIcon, .addressing = NokiaAddressing::TextHeader}, {logo}}},
        {"picture-message", {{.kind = PictureMessage, .unicode = true}, {text(u"Hi"), logo}}},
        {"profile", {{.kind = NokiaKind::Profile, .name = "Quiet"}, {tone, logo}}},
        {"vcard", {{.kind = NokiaKind::VCard}, saved("vcard").content}},
        {"vcalendar", {{.kind = NokiaKind::VCalendar}, saved("vcalendar").content}},
        {"internet-settings",
         {{.kind = InternetSettings, .fields = {{"Hname", "Home"}, {"Hurl", "example.org"}}}, {}}},
        {"email-notification",
         {{.kind = EmailNotification, .addressing = NokiaAddressing::Keyword, .fields = {{"count", "42"}}},
          {}}},
    };
    for (const auto& [kind, parts] : kinds)
        EXPECT_TRUE(saved("nokia-" + kind) ==
                    (Message{{.nokia = parts.first}, optionsFor("nokia"), parts.second}))
            << kind;
}

TEST(Format1, HoldsEveryTypeOfEnvelope) {
    const Address number = parseAddress("+15555550100");
    const Timestamp time{2026, 3, 14, 15, 9, 26, 4};
    const Timestamp later{2026, 3, 14, 15, 10, 0, -14};
    const std::map<std::string, Envelope> types{
        {"submit",
         {.head = {Submit{9, true, time}, {}, number},
          .reference = 300,
          .ports = Ports{2948, 9200},
          .elements = {{RawElement{Iei{0x80}, {0x01, 0xAB}}, true}}}},
        {"deliver", {.head = {Deliver{time, true}, {}, parseAddress("Bakery")}}},
        {"status-report", {.head = {StatusReport{9, 0x41, time, later}, {}, number}}},
        {"command", {.head = {SmsCommand{10, CommandType::Delete, 9}, {}, number}}},
        {"submit-report", {.head = {SubmitReport{0xC0, time}}}},
        {"deliver-report", {.head = {DeliverReport{0xD3}}}},
    };
    for (const auto& [type, envelope] : types)
        EXPECT_TRUE(saved("envelope-" + type) == Message{envelope}) << type;
}

TEST(Format1, HoldsABroadcastAndAUssdString) {
    const Broadcast page{.serialNumber = 0x4123, .messageIdentifier = 4370, .language = "de"};
    EXPECT_TRUE(saved("broadcast") == (Message{{.head = {page}}, {}, {text(u"Sturm")}}));
    EXPECT_TRUE(saved("ussd") == (Message{{.head = {Ussd{"en"}}}, {}, {text(u"*100#")}}));
}

TEST(Saving, LosesNothingOfRandomMessages) {
    for (unsigned seed = 0; seed < 150 && !HasFailure(); ++seed)
        expectSurvives(RandomGenerator(seed).message(profiles()[seed % 3].name));
}

TEST(Saving, LosesNothingOfRareEnvelopes) {
    using Form = EnhancedValidity::Form;
    for (const Validity& validity : std::vector<Validity>{
             Timestamp{2030, 1, 2, 3, 4, 5, -14}, EnhancedValidity{},
             EnhancedValidity{true, Form::Relative, 60}, EnhancedValidity{false, Form::Seconds, 9},
             EnhancedValidity{false, Form::Clock, 4000}})
        expectSurvives({{.head = {Submit{9, true, validity}}}});
    for (const Address& address : std::vector<Address>{
             {0xA1, "0170"}, {0xD0, "123"}, {0x81, "abc"}, {0x91, ""}, {0xD0, " "}, {0x81, ""}})
        expectSurvives({{.head = {Deliver{{}, true, true}, address, address, true, true, 0x7F}}});
    expectSurvives({{.handling = {2, true, true, WaitingIndication{WaitingKind::Fax, false, false}}}});
    expectSurvives({{.dcs = 0x8F,
                     .wideReference = true,
                     .ports = Ports{1, 2, false},
                     .elements = {{RawElement{Iei{0x80}, {1, 2}}, true}, {ToolkitSecurity{}}}}});
}

TEST(Saving, KeepsOctetsThatAreNotUtf8AndTheMarkOfDamage) {
    expectSurvives(
        {.content = {object(Melody{"\xFF\x02"}), Object{.media = VCard{"N:M\xFCller"}, .damaged = true},
                     text({u'\0', u'"'})}});
}

TEST(Saving, GivesAFileThatOpensWhenADcsHasTakenThePlaceOfTheClass) {
    EXPECT_EQ(problemTextOf(
                  readDocument(writeDocument({{.handling = {.messageClass = 1}, .dcs = 8}}), {}).problems),
              "");
}

}  // namespace
}  // namespace ems::test
