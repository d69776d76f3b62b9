#include "core/io/files/card_files.h"

#include "core/content/vcard/convert.h"
#include "core/content/vcard/reader.h"
#include "core/content/vcard/writer.h"
#include "core/platform/files/files.h"

#include <QTimeZone>

#include <algorithm>

namespace ems {

namespace {

constexpr ProblemKind kNoCardFormat{"card-format", Severity::Error, "",
                                    say("Card", "Cards are saved as .vcf, .vcs or .ics, not as “.%1”.")};
constexpr ProblemKind kNoCards{"card-none", Severity::Error, "", say("Card", "There is no card to save.")};
constexpr ProblemKind kWrongCardFormat{
    "card-wrong-format", Severity::Error, "",
    say("Card", "This %1 cannot be saved as .%2. Contacts go in .vcf, calendar entries in .vcs or .ics.")};
constexpr ProblemKind kCardSavedUnchanged{"card-saved-as-it-is", Severity::Warning, "",
                                          say("Card", "The card is faulty, and is saved as it is. %1")};

/// Maps a Windows zone name, or an IANA name in any letter case, to the IANA name.
std::string toIanaZone(std::string_view name) {
    const QByteArray given = toByteArray(asBytes(name));
    if (const QByteArray zone = QTimeZone::windowsIdToDefaultIanaId(given); !zone.isEmpty())
        return zone.toStdString();
    static const QList<QByteArray> known = QTimeZone::availableTimeZoneIds();
    const auto found = std::ranges::find_if(
        known, [&given](const QByteArray& zone) { return zone.compare(given, Qt::CaseInsensitive) == 0; });
    return found == known.end() ? std::string() : found->toStdString();
}

const std::string* cardTextFor(const Media& media, const QString& format) {
    if (const auto* contact = std::get_if<VCard>(&media); contact && format == u"vcf")
        return &contact->text;
    if (const auto* entry = std::get_if<VCalendar>(&media); entry && format != u"vcf")
        return &entry->text;
    return nullptr;
}

/// Everything that was received is kept. Only an iCalendar must change to become a .vcs.
std::string toVersitFile(const std::string& text, Problems& notes) {
    auto components = card::read(text, notes);
    if (components && components->front().name == "VCALENDAR" &&
        components->front().dialect == card::Dialect::Ietf)
        components = card::convertToVersit(text, notes, toIanaZone);
    if (!components) {
        notes.push_back(kCardSavedUnchanged(components.error().cause).at(components.error().place));
        return text.ends_with('\n') ? text : text + "\r\n";
    }
    std::string file;
    for (const card::Component& component : *components)
        file += card::write(component, card::NonAsciiEncoding::QuotedPrintable);
    return file;
}

Result<std::string> toICalendarFile(std::span<const std::string* const> texts, Problems& notes) {
    std::string file;
    std::vector<card::Component> legacyEntries;
    for (const std::string* text : texts) {
        Problems unused;
        const auto components = card::read(*text, unused);
        if (components && components->size() == 1 && components->front().value("VERSION") == "2.0") {
            file += card::write(components->front());
            continue;
        }
        auto entries = card::convertToVersit(*text, notes, toIanaZone);
        if (!entries)
            return fail(entries.error());
        for (card::Component& entry : *entries) {
            if (entry.name != "VCALENDAR")
                return fail(kWrongCardFormat(kindOf(VCard()), "ics"));
            legacyEntries.push_back(std::move(entry));
        }
    }
    const auto now = std::chrono::floor<std::chrono::seconds>(std::chrono::system_clock::now());
    return legacyEntries.empty() ? file
                                 : file + card::write(card::convertToICalendar(legacyEntries, now, notes));
}

}  // namespace

Result<std::vector<Media>> importCards(const QByteArray& contents, Problems& notes) {
    if (asBytes(contents).size() > limits::kFileBytes)
        return fail(problem::kFileTooLarge(limits::kFileBytes >> 20));
    // In a file with an 8-bit encoding each property may name its own character set, so the octets are not
    // converted.
    const DecodedText decoded = decodeText(contents);
    const std::string_view octets =
        decoded.encoding == TextEncoding::Windows1252 ? asText(asBytes(contents)) : decoded.utf8;
    const auto entries = card::convertToVersit(octets, notes, toIanaZone);
    if (!entries)
        return fail(entries.error());
    std::vector<Media> cards;
    cards.reserve(entries->size());
    for (const card::Component& entry : *entries)
        cards.push_back(entry.name == "VCARD" ? Media(VCard{card::write(entry)})
                                              : VCalendar{card::write(entry)});
    return cards;
}

Result<Bytes> exportCards(std::span<const Media> cards, const QString& suffix, Problems& notes) {
    const QString format = suffix.toLower();
    if (format != u"vcf" && format != u"vcs" && format != u"ics")
        return fail(kNoCardFormat(suffix.toStdString()));
    if (cards.empty())
        return fail(kNoCards());
    std::vector<const std::string*> texts;
    for (const Media& media : cards) {
        texts.push_back(cardTextFor(media, format));
        if (!texts.back())
            return fail(kWrongCardFormat(kindOf(media), format.toStdString()));
    }
    if (format == u"ics") {
        const auto file = toICalendarFile(texts, notes);
        if (!file)
            return fail(file.error());
        return toBytes(asBytes(*file));
    }
    Bytes file;
    for (const std::string* text : texts)
        append(file, asBytes(toVersitFile(*text, notes)));
    return file;
}

}  // namespace ems
