#include "core/sms/nokia/payload.h"

#include "core/base/text/strings.h"
#include "core/content/melody/imelody.h"
#include "core/content/vcard/reader.h"
#include "core/sms/nokia/codecs.h"
#include "core/sms/nokia/kinds.h"
#include "core/sms/nokia/ota_bitmap.h"
#include "core/sms/nokia/ringtone.h"

#include <algorithm>

namespace ems::nokia {

namespace {

constexpr ProblemKind kNotACard{"smart-not-a-card", Severity::Error, "",
                                say("Smart", "What is sent to this port must start with “%1”.")};
constexpr ProblemKind kInvalidCard{"invalid-card", Severity::Warning, "",
                                   say("Smart", "The card is not well formed, and stays as it came. %1")};

constexpr FieldSpec kVCardField{
    "vcard", say("Field", "Business card"), "Smart Messaging 3.4", 0, nullptr, FieldRole::Object};
constexpr FieldSpec kVCalendarField{
    "vcalendar", say("Field", "Calendar entry"), "Smart Messaging 3.5", 0, nullptr, FieldRole::Object};
constexpr FieldSpec kCardLine{"line", say("Field", "Line")};

/// Gives the range of each line.
std::vector<BitRange> readCardLines(FieldReader& in, const FieldSpec& card) {
    const FieldReader::Group group(in, card);
    std::vector<BitRange> lines;
    while (in.bitsLeft() > 0) {
        const std::string_view rest = asText(in.rest());
        const std::size_t end = std::min(rest.find_first_of("\r\n"), rest.size());
        const std::size_t next = end + (rest.substr(end).starts_with("\r\n") ? 2 : 1);
        in.recordField(kCardLine, std::min(next, rest.size()) * 8, excerpt(rest.substr(0, end), end));
        in.annotate([&lines](Field& field) { field.meaning = say("Field", "Line %1")(lines.size() + 1); });
        lines.push_back(in.lastRange());
    }
    return lines;
}

void readCard(const PayloadReadContext& context) {
    FieldReader& in = context.in;
    const bool contact = context.nokia.kind == NokiaKind::VCard;
    const std::string_view beginLine = contact ? "BEGIN:VCARD" : "BEGIN:VCALENDAR";
    const std::string text(asText(in.rest()));
    Problems ignored;
    const auto cards = card::read(text, ignored);
    const bool matchesKind =
        cards ? beginLine.ends_with(cards->front().name) : toUpper(trimmed(text)).starts_with(beginLine);
    if (!matchesKind) {
        in.report(kNotACard(beginLine), {0, std::min(in.bitsLeft(), beginLine.size() * 8)});
        return;
    }
    const std::vector<BitRange> lines = readCardLines(in, contact ? kVCardField : kVCalendarField);
    if (!cards && context.options.complete)
        in.report(kInvalidCard(cards.error().cause),
                  lines[std::clamp<std::size_t>(cards.error().place.line.value_or(1), 1, lines.size()) - 1]);
    context.addObject(contact ? Media(VCard{text}) : VCalendar{text}, 0, !context.options.complete);
}

/// What was read before such a fault is kept, as a damaged object.
void excuseFaultsOfDamagedObjects(NokiaPayload& payload) {
    if (std::ranges::none_of(objectsOf(payload.content),
                             [](const PlacedObject& each) { return each.object->damaged; }))
        return;
    for (Problem& each : payload.problems)
        if (isOneOf(each.id, {problem::kTruncated.id, "ringtone-reserved", "ringtone-pattern"}))
            each.severity = Severity::Warning;
}

void readByKind(const PayloadReadContext& context) {
    switch (context.nokia.kind) {
    case NokiaKind::Ringtone: context.readTone(); break;
    case NokiaKind::OperatorLogo:
    case NokiaKind::CliIcon: readLogo(context); break;
    case NokiaKind::PictureMessage:
    case NokiaKind::Profile: readMultipart(context); break;
    case NokiaKind::VCard:
    case NokiaKind::VCalendar: readCard(context); break;
    case NokiaKind::InternetSettings: readSettings(context); break;
    case NokiaKind::EmailNotification: readNotification(context); break;
    }
}

}  // namespace

void PayloadReadContext::addObject(Media media, std::size_t from, bool damaged,
                                   std::span<const BitRange> pixels) const {
    in.annotate([&media](Field& field) { field.meaning = describe(media); });
    if (options.explain) {
        const ContentRange place{lengthOf(out.content), lengthOf(out.content) + 1};
        const auto mapUpTo = [&](std::size_t end) {
            if (end > from)
                out.mappings.push_back({place, false, {from, end - from}, {}, {}});
        };
        for (std::size_t frame = 0; frame < pixels.size(); ++frame) {
            const Bitmap& bitmap = framesOf(media)[frame];
            const FrameShape shape{bitmap.width(), bitmap.height(), bitmap.depth()};
            mapUpTo(pixels[frame].bit);
            out.mappings.push_back(
                {place, false, pixels[frame], shape, {frame * shape.octets() * 8, pixels[frame].bits}});
            from = pixels[frame].end();
        }
        mapUpTo(in.position());
    }
    out.content.emplace_back(Object{.media = std::move(media), .damaged = damaged});
}

void PayloadReadContext::addCharacter(std::u16string_view character, BitRange bits) const {
    if (options.explain) {
        const std::size_t position = lengthOf(out.content);
        out.mappings.push_back({{position, position + character.size()}, true, bits, {}, {}});
    }
    appendText(out.content, character, {});
}

void PayloadReadContext::readPicture() const {
    const std::size_t from = in.position();
    if (auto bitmap = readOtaBitmap(in))
        addObject(std::move(bitmap->media), from, !in.ok(), bitmap->pixels);
}

void PayloadReadContext::readTone() const {
    const std::size_t from = in.position();
    const RingtoneSong song = readSong(in);
    Problems problems;
    const auto tune = songToTune(song, problems);
    if (!tune && in.ok())
        problems.push_back(tune.error());
    for (Problem& note : problems)
        in.report(std::move(note), {from, in.position() - from});
    if (!tune)
        return;
    nokia.temporary = !song.title;
    nokia.patterns = song.patterns.size() > 1 || (!song.patterns.empty() && song.patterns.front().loop > 0);
    Melody sound{melody::writeIMelodyLossless(*tune)};
    if (!problems.empty() && song.patterns.size() <= kMaxPatterns)
        sound.nokiaTone = writeSong(song);
    addObject(std::move(sound), from, !in.ok());
}

NokiaPayload readPayload(NokiaKind kind, ByteSpan octets, const PayloadOptions& options) {
    NokiaPayload payload;
    NokiaMessageInfo nokia{.kind = kind};
    FieldReader in(octets, payload.problems, options.explain ? &payload.fields : nullptr);
    readByKind({in, options, nokia, payload});
    in.skipRest();
    if (!options.complete)
        std::erase_if(payload.problems,
                      [](const Problem& each) { return each.id == problem::kTruncated.id; });
    excuseFaultsOfDamagedObjects(payload);
    for (Problem& problem : payload.problems)
        if (problem.clause.empty())
            problem.clause = formatOf(nokia.kind).clause;
    if (hasError(payload.problems) ||
        (payload.content.empty() && nokia.name.empty() && nokia.fields.empty())) {
        payload.content.clear();
        payload.mappings.clear();
    } else {
        payload.nokia = std::move(nokia);
    }
    return payload;
}

}  // namespace ems::nokia
