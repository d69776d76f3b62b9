#include "core/base/text/unicode.h"
#include "core/io/testset/test_cases.h"
#include "core/sms/nokia/kinds.h"
#include "core/sms/tpdu/predefined.h"

namespace ems::testset {

namespace {

// A medal and a cup, as in the examples.
constexpr std::string_view kStandardDrawing =
    "gq9AjhQAB5AChlgaMrAqTfSMWtBfjEXBJrpJLKhf2iXhUnnn/im2Xn0Kk88piA==";
constexpr std::string_view kCharacterDrawing = "UgsbVmrTsOYbcLOe1Yi4xzBIkSmDxI9MAA==";

/// A MIDI file of one track with the notes C, E and G.
constexpr std::string_view kTriadMidi = "4D546864000000060000000100604D54726B00000017"
                                        "00903C64603C00004064604000004364604300"
                                        "00FF2F00";

constexpr const char* kTestContact =
    "BEGIN:VCARD\r\nVERSION:2.1\r\nN:Test;Kim\r\nTEL:+15555550142\r\nEND:VCARD\r\n";
constexpr const char* kTestEvent =
    "BEGIN:VCALENDAR\r\nVERSION:1.0\r\nBEGIN:VEVENT\r\nSUMMARY:Test\r\n"
    "DTSTART:20300101T120000\r\nDTEND:20300101T130000\r\nEND:VEVENT\r\nEND:VCALENDAR\r\n";

Melody scaleMelody(int repeats) {
    std::string text = "BEGIN:IMELODY\r\nVERSION:1.2\r\nFORMAT:CLASS1.0\r\nMELODY:";
    for (int count = 0; count < repeats; ++count)
        text += count == 0 ? "c3d3e3f3g3a3b3" : "\r\n c3d3e3f3g3a3b3";
    return {text + "\r\nEND:IMELODY\r\n"};
}

/// A frame with a wedge in its top left corner, so that a mirrored or shifted picture is seen. Behind them
/// the whole palette runs from left to right.
Bitmap testPattern(int width, int height, Depth depth = Depth::Mono, int frame = 0) {
    const int wedge = std::min(width, height) * (frame + 2) / 5;
    return generateBitmap(width, height, depth, [&](int x, int y) {
        if (x == 0 || y == 0 || x == width - 1 || y == height - 1 || x + y <= wedge)
            return blackPixel(depth);
        return depth == Depth::Mono ? whitePixel(depth) : octet(x * paletteSize(depth) / width);
    });
}

Animation growingWedge(int side, Depth depth = Depth::Mono, std::optional<int> delayMs = {}) {
    Animation animation{.delayMs = delayMs};
    for (int frame = 0; std::cmp_less(frame, kBasicAnimationFrames); ++frame)
        animation.frames.push_back(testPattern(side, side, depth, frame));
    return animation;
}

/// The objects stand between two words, so that their position is seen.
Message messageAround(const Content& objects) {
    Message message{.options = {.compress = false}, .content = {TextRun{u"Before ", {}}}};
    appendContent(message.content, objects);
    appendText(message.content, u" after", {});
    return message;
}

void addStyleCases(std::vector<ValidCase>& cases) {
    cases.push_back({"style-each",
                     say("TestSet", "Each style, size and alignment.")(),
                     {.content = {TextRun{u"bold ", {.bold = true}}, TextRun{u"italic ", {.italic = true}},
                                  TextRun{u"underline ", {.underline = true}},
                                  TextRun{u"struck ", {.strikethrough = true}},
                                  TextRun{u"large ", {.size = FontSize::Large}},
                                  TextRun{u"small\n", {.size = FontSize::Small}},
                                  TextRun{u"left\n", {.align = TextAlignment::Left}},
                                  TextRun{u"centre\n", {.align = TextAlignment::Center}},
                                  TextRun{u"right", {.align = TextAlignment::Right}}}}});
    Content colors;
    for (int color = 0; color < kTextColors; ++color)
        appendText(
            colors, fromUtf8(' ' + std::to_string(color) + ' '),
            {.color = TextColor{octet(color)}, .background = TextColor{octet((color + 9) % kTextColors)}});
    cases.push_back(
        {"style-colors", say("TestSet", "Each colour, for the text and behind it.")(), {.content = colors}});
    cases.push_back({"style-across-cut",
                     say("TestSet", "A style that goes on in the next segment.")(),
                     {.content = {TextRun{rulerText(140), {}}, TextRun{rulerText(40), {.bold = true}}}}});
}

void addBasicCases(std::vector<ValidCase>& cases) {
    const auto add = [&cases](const std::string& name, Iei iei, Content objects) {
        for (ContentItem& item : objects)
            std::get<Object>(item).coding = CodingPreference::Basic;
        cases.push_back({"basic-" + name, nameOf(iei)(), messageAround(objects)});
    };
    Content sounds;
    Content animations;
    for (std::uint8_t number = 0; number < kPredefinedSounds; ++number)
        sounds.emplace_back(Object{PredefinedSound{number}});
    for (std::uint8_t number = 0; number < kPredefinedAnimations; ++number)
        animations.emplace_back(Object{PredefinedAnimation{number}});
    add("predefined-sounds", Iei::PredefinedSound, sounds);
    add("predefined-animations", Iei::PredefinedAnimation, animations);
    add("melody", Iei::UserSound, {Object{scaleMelody(1)}});
    add("large-animation", Iei::LargeAnimation, {Object{growingWedge(16)}});
    add("small-animation", Iei::SmallAnimation, {Object{growingWedge(8)}});
    add("large-picture", Iei::LargePicture, {Object{Picture{testPattern(32, 32)}}});
    add("small-picture", Iei::SmallPicture, {Object{Picture{testPattern(16, 16)}}});
    add("variable-picture", Iei::VariablePicture, {Object{Picture{testPattern(48, 20)}}});
    add("prompt", Iei::UserPrompt, {Object{.media = Picture{testPattern(72, 28)}, .prompt = true}});
    add("not-forwarded", Iei::Distribution,
        {Object{.media = Picture{testPattern(16, 16)}, .forward = false}});
    add("drawing", Iei::StandardWvg, {Object{Drawing{fromBase64(kStandardDrawing)}}});
    add("character-drawing", Iei::CharacterWvg, {Object{Drawing{fromBase64(kCharacterDrawing)}}});
    cases.push_back({"basic-link", nameOf(Iei::Hyperlink)(),
                     messageAround({Object{Link(u"Example", u"http://example.org/")}})});
}

void addExtendedCases(std::vector<ValidCase>& cases) {
    const auto extended = [](Media media) {
        return Object{.media = std::move(media), .coding = CodingPreference::Extended};
    };
    const auto add = [&](const std::string& name, const Media& media) {
        cases.push_back({"extended-" + name,
                         SourceText{.source = "%1: %2"}(nameOf(Iei::ExtendedObject), describe(media)),
                         messageAround({extended(media)})});
    };
    add("predefined-sound", PredefinedSound{0});
    add("predefined-animation", PredefinedAnimation{1});
    add("melody", scaleMelody(8));
    for (const auto& [name, depth] :
         {std::pair("mono", Depth::Mono), {"gray", Depth::Gray}, {"color", Depth::Color}}) {
        add(std::string("picture-") + name, Picture{testPattern(35, 21, depth)});
        add(std::string("animation-") + name, growingWedge(15, depth, 500));
    }
    add("vcard", VCard{kTestContact});
    add("vcalendar", VCalendar{kTestEvent});
    add("drawing", Drawing{fromBase64(kStandardDrawing)});
    add("midi", Midi{fromHex(kTriadMidi).value()});
    const Object picture = extended(Picture{testPattern(35, 21, Depth::Color)});
    cases.push_back({"extended-reused", nameOf(Iei::ReusedObject)(), messageAround({picture, picture})});
    cases.push_back({"extended-compressed", nameOf(Iei::Compression)(), messageAround({picture})});
    cases.back().message.options.compress = true;
}

void addNokiaCases(std::vector<ValidCase>& cases) {
    const auto add = [&cases](const std::string& name, const NokiaMessageInfo& info, Content content) {
        cases.push_back({"nokia-" + name,
                         SourceText{.source = "Nokia: %1"}(nokia::formatOf(info.kind).title),
                         {{.nokia = info}, {.profile = findProfile("nokia")}, std::move(content)}});
    };
    const Object logo{Picture{testPattern(72, 14)}};
    add("ringtone", {.kind = NokiaKind::Ringtone, .name = "Scale"}, {Object{scaleMelody(1)}});
    add("operator-logo", {.kind = NokiaKind::OperatorLogo, .mcc = "001", .mnc = "01"}, {logo});
    add("caller-icon", {.kind = NokiaKind::CliIcon}, {logo});
    add("picture", {.kind = NokiaKind::PictureMessage},
        {Object{Picture{testPattern(72, 28)}}, TextRun{u"Picture", {}}});
    add("vcard", {.kind = NokiaKind::VCard}, {Object{VCard{kTestContact}}});
    add("vcalendar", {.kind = NokiaKind::VCalendar}, {Object{VCalendar{kTestEvent}}});
}

}  // namespace

std::vector<ValidCase> objectCases() {
    std::vector<ValidCase> cases;
    addStyleCases(cases);
    addBasicCases(cases);
    addExtendedCases(cases);
    addNokiaCases(cases);
    return cases;
}

}  // namespace ems::testset
