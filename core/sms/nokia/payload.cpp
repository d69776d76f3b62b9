#include "core/sms/nokia/payload.h"

#include "core/content/melody/imelody.h"
#include "core/content/vcard/reader.h"
#include "core/content/vcard/text.h"
#include "core/sms/nokia/codecs.h"
#include "core/sms/nokia/kinds.h"
#include "core/sms/nokia/ota_bitmap.h"
#include "core/sms/nokia/ringtone.h"

#include <algorithm>

namespace ems::smart {

namespace {

constexpr ProblemKind kNotACard{"smart-not-a-card", Severity::Error, "",
                                say("Smart", "What is sent to this port must start with “%1”.")};
constexpr ProblemKind kFaultyCard{"invalid-card", Severity::Warning, "",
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
        in.take(kCardLine, std::min(next, rest.size()) * 8, card::excerpt(rest.substr(0, end), end));
        in.annotate([&lines](Field& field) { field.meaning = say("Field", "Line %1")(lines.size() + 1); });
        lines.push_back(in.lastRange());
    }
    return lines;
}

void readCard(const Decoding& decoding) {
    FieldReader& in = decoding.in;
    const bool contact = decoding.smart.kind == SmartKind::VCard;
    const std::string_view opening = contact ? "BEGIN:VCARD" : "BEGIN:VCALENDAR";
    const std::string text(asText(in.rest()));
    Problems ignored;
    const auto cards = card::read(text, ignored);
    const bool ofItsKind = cards ? opening.ends_with(cards->front().name)
                                 : card::upper(card::trimmed(text)).starts_with(opening);
    if (!ofItsKind) {
        in.report(kNotACard(opening), {0, std::min(in.bitsLeft(), opening.size() * 8)});
        return;
    }
    const std::vector<BitRange> lines = readCardLines(in, contact ? kVCardField : kVCalendarField);
    if (!cards && decoding.options.whole)
        in.report(kFaultyCard(cards.error().cause),
                  lines[std::clamp<std::size_t>(cards.error().place.line.value_or(1), 1, lines.size()) - 1]);
    decoding.addObject(contact ? Media(VCard{text}) : VCalendar{text}, 0, !decoding.options.whole);
}

void readByKind(const Decoding& decoding) {
    switch (decoding.smart.kind) {
    case SmartKind::Ringtone: decoding.readTone(); break;
    case SmartKind::OperatorLogo:
    case SmartKind::CliIcon: readLogo(decoding); break;
    case SmartKind::PictureMessage:
    case SmartKind::Profile: readMultipart(decoding); break;
    case SmartKind::VCard:
    case SmartKind::VCalendar: readCard(decoding); break;
    case SmartKind::InternetSettings: readSettings(decoding); break;
    case SmartKind::EmailNotification: readNotification(decoding); break;
    }
}

}  // namespace

void Decoding::addObject(Media media, std::size_t from, bool damaged,
                         std::span<const BitRange> pixels) const {
    in.annotate([&media](Field& field) { field.meaning = describe(media); });
    if (options.explain) {
        const ContentRange place{lengthOf(out.content), lengthOf(out.content) + 1};
        const auto traceUpTo = [&](std::size_t end) {
            if (end > from)
                out.traces.push_back({place, false, {from, end - from}, {}, {}});
        };
        for (std::size_t frame = 0; frame < pixels.size(); ++frame) {
            const Bitmap& bitmap = framesOf(media)[frame];
            const FrameShape shape{bitmap.width(), bitmap.height(), bitmap.depth()};
            traceUpTo(pixels[frame].bit);
            out.traces.push_back(
                {place, false, pixels[frame], shape, {frame * shape.octets() * 8, pixels[frame].bits}});
            from = pixels[frame].end();
        }
        traceUpTo(in.position());
    }
    out.content.emplace_back(Object{.media = std::move(media), .damaged = damaged});
}

void Decoding::addCharacter(std::u16string_view character, BitRange bits) const {
    if (options.explain) {
        const std::size_t position = lengthOf(out.content);
        out.traces.push_back({{position, position + character.size()}, true, bits, {}, {}});
    }
    appendText(out.content, character, {});
}

void Decoding::readPicture() const {
    const std::size_t from = in.position();
    if (auto bitmap = readOtaBitmap(in))
        addObject(std::move(bitmap->media), from, !in.ok(), bitmap->pixels);
}

void Decoding::readTone() const {
    const std::size_t from = in.position();
    const Song song = readSong(in);
    Problems notes;
    const auto tune = tuneOf(song, notes);
    if (!tune && in.ok())
        notes.push_back(tune.error());
    for (Problem& note : notes)
        in.report(std::move(note), {from, in.position() - from});
    if (!tune)
        return;
    smart.temporary = !song.title;
    addObject(Melody{melody::writeIMelodyInFull(*tune)}, from, !in.ok());
}

Payload readPayload(SmartKind kind, ByteSpan octets, const PayloadOptions& options) {
    Payload payload;
    Smart smart{.kind = kind};
    FieldReader in(octets, payload.problems, options.explain ? &payload.fields : nullptr);
    readByKind({in, options, smart, payload});
    in.skipRest();
    if (!options.whole)
        std::erase_if(payload.problems, [](const Problem& each) { return each.id == problem::kCutShort.id; });
    for (Problem& problem : payload.problems)
        if (problem.clause.empty())
            problem.clause = formatOf(smart.kind).clause;
    if (hasError(payload.problems) ||
        (payload.content.empty() && smart.name.empty() && smart.fields.empty())) {
        payload.content.clear();
        payload.traces.clear();
    } else {
        payload.smart = std::move(smart);
    }
    return payload;
}

}  // namespace ems::smart
