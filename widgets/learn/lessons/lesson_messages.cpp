#include "widgets/learn/lessons/lesson_messages.h"

#include "core/analysis/journey/journey.h"
#include "core/content/wvg/rounding.h"
#include "core/sms/reassembly/decoded_message.h"

#include <algorithm>
#include <array>
#include <cstdlib>

namespace ems::ui::lesson_messages {

namespace {

constexpr std::u16string_view kFullSegmentText =
    u"Meet me under the station clock at noon. Bring the map, two apples and a warm coat. If the train is "
    u"late, wait in the cafe and order tea for both of us. See you";

constexpr std::array<std::string_view, 16> kHeartRows{
    "................", "..####....####..", ".######..######.", "##..############",
    "##.#############", "################", "################", "################",
    ".##############.", "..############..", "...##########...", "....########....",
    ".....######.....", "......####......", ".......##.......", "................"};

Message messageWith(Content content) {
    Message message{.content = std::move(content)};
    // This number is in the range reserved for fiction.
    message.envelope.head.address = parseAddress("+15555550100");
    return message;
}

TextRun textRun(std::u16string_view text, const TextStyle& style = {}) {
    return {std::u16string(text), style};
}

Pixel sunsetAt(int x, int y) {
    constexpr int kHorizon = 16;
    constexpr std::array<Pixel, 4> kSky{0b01'00'10, 0b10'01'10, 0b11'01'01, 0b11'10'01};
    if (y >= kHorizon)
        return y % 2 == 1 && std::abs(2 * x - 23) < 28 - y ? 0b11'10'00 : 0b00'01'10;
    const int across = 2 * x - 23;
    const int up = 2 * (kHorizon - y) - 1;
    return across * across + up * up < 160 ? 0b11'11'00 : kSky[y / 4];
}

wvg::WvgElement filled(wvg::Geometry geometry, wvg::Color color) {
    return {.content = wvg::Shape{std::move(geometry), {.filled = true, .fill = color}}};
}

wvg::Path polygon(std::initializer_list<wvg::Point> corners) {
    wvg::Path path{.closed = true};
    for (const wvg::Point& corner : corners)
        path.nodes.push_back({corner});
    return path;
}

}  // namespace

Message plain(std::u16string_view text) {
    return messageWith({textRun(text)});
}

Message fullSegment(std::u16string_view more) {
    return plain(std::u16string(kFullSegmentText).append(more));
}

Message threeSegments() {
    return plain(
        u"To find the hut, leave the village by the old mill and follow the stream uphill until you come "
        u"to a wooden bridge with a red rail. Stop there for a rest. Do not cross it! The planks are "
        u"rotten. Go on to the ford by the three birches, wade over, and climb the zigzag path until "
        u"the trees end and you can see the roof. The key is under the blue flowerpot.");
}

Message goodNews(std::u16string_view more) {
    return plain(
        std::u16string(u"The tickets came this morning, so we are going to the concert on Friday after all!")
            .append(more));
}

Message goodNewsWithFace() {
    Message message = goodNews();
    message.content.emplace_back(Object{PredefinedAnimation{1}});
    return message;
}

Message warmCoat(const TextStyle& warm) {
    return messageWith({textRun(u"Bring a "), textRun(u"warm", warm), textRun(u" coat.")});
}

Message boldAcrossSegments() {
    const std::size_t from = kFullSegmentText.find(u"order tea");
    return messageWith(
        {textRun(kFullSegmentText.substr(0, from)), textRun(kFullSegmentText.substr(from), {.bold = true})});
}

Message heart(int scale) {
    const auto pixelAt = [scale](int x, int y) { return octet(kHeartRows[y / scale][x / scale] == '#'); };
    Bitmap bitmap = generateBitmap(16 * scale, 16 * scale, Depth::Mono, pixelAt);
    return messageWith({textRun(u"For you "), Object{Picture{std::move(bitmap)}}});
}

Message chime() {
    return messageWith({textRun(u"Listen "), Object{PredefinedSound{0}}});
}

Message tune(std::string_view notes) {
    std::string imelody = "BEGIN:IMELODY\r\nVERSION:1.2\r\nFORMAT:CLASS1.0\r\nMELODY:";
    imelody.append(notes).append("\r\nEND:IMELODY\r\n");
    return messageWith({textRun(u"Listen "), Object{Melody{std::move(imelody)}}});
}

Message sunsets(int copies, bool compress) {
    Bitmap bitmap = generateBitmap(24, 24, Depth::Color, sunsetAt);
    Message message = messageWith(Content(copies, Object{Picture{std::move(bitmap)}}));
    message.options.compress = compress;
    return message;
}

Message boat(std::size_t shapes) {
    wvg::WvgDrawing drawing{.width = 60, .height = 60};
    std::vector<wvg::WvgElement>& elements = drawing.pages.front().elements;
    elements = {filled(wvg::Ellipse{{46, 14}, 16, 16}, {255, 255, 0}),
                filled(polygon({{6, 44}, {52, 44}, {44, 54}, {14, 54}}), {0, 85, 170}),
                filled(polygon({{30, 8}, {30, 41}, {8, 41}}), {255, 0, 0})};
    elements.resize(shapes);
    return messageWith({Object{Drawing{wvg::encode(drawing, {.gridSteps = 60}).value().stream}}});
}

Message journeyMessage(PduType type) {
    const std::vector<journey::JourneyStep> steps =
        journey::simulateJourney(plain(u"On my way!"), {}).value();
    const auto step = std::ranges::find(
        steps, type, [](const journey::JourneyStep& each) { return each.decodeOptions.type; });
    return assemble({readPdu(step->pdu, step->decodeOptions)}).message;
}

}  // namespace ems::ui::lesson_messages
