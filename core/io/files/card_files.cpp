#include "core/io/files/card_files.h"

#include "core/content/vcard/convert.h"
#include "core/content/vcard/reader.h"
#include "core/content/vcard/writer.h"
#include "core/platform/files/files.h"

#include <QRegularExpression>
#include <QTimeZone>

#include <algorithm>

namespace ems {

namespace {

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

/// A file that was read can hold both contacts and calendar entries, but one that is written cannot.
Result<std::vector<std::string>> cardTextsOf(const ExportJob& job) {
    std::vector<std::string> texts;
    for (const Media& media : job.objects) {
        if (media.index() != job.media().index())
            return fail(kWrongCardFormat(kindOf(media), suffixOf(job.path).toStdString()));
        const auto* contact = std::get_if<VCard>(&media);
        texts.push_back(contact ? contact->text : std::get<VCalendar>(media).text);
    }
    return texts;
}

/// Everything that was received is kept. Only an iCalendar must change to become a .vcs.
std::string toVersitText(const std::string& text, Problems& notes) {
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

}  // namespace

Result<Bytes> writeVersitFile(const ExportJob& job, Problems& notes) {
    const auto texts = cardTextsOf(job);
    if (!texts)
        return fail(texts.error());
    Bytes file;
    for (const std::string& text : *texts)
        append(file, asBytes(toVersitText(text, notes)));
    return file;
}

Result<Bytes> writeICalendarFile(const ExportJob& job, Problems& notes) {
    const auto texts = cardTextsOf(job);
    if (!texts)
        return fail(texts.error());
    std::string file;
    std::vector<card::Component> legacyEntries;
    for (const std::string& text : *texts) {
        Problems unused;
        const auto components = card::read(text, unused);
        if (components && components->size() == 1 && components->front().value("VERSION") == "2.0") {
            file += card::write(components->front());
            continue;
        }
        auto entries = card::convertToVersit(text, notes, toIanaZone, OnFault::Skip);
        if (!entries)
            return fail(entries.error());
        for (card::Component& entry : *entries) {
            if (entry.name != "VCALENDAR")
                return fail(kWrongCardFormat(kindOf(VCard()), "ics"));
            legacyEntries.push_back(std::move(entry));
        }
    }
    const auto now = std::chrono::floor<std::chrono::seconds>(std::chrono::system_clock::now());
    if (!legacyEntries.empty())
        file += card::write(card::convertToICalendar(legacyEntries, now, notes));
    return toBytes(asBytes(file));
}

bool looksLikeCard(const InputFile& file) {
    static const QRegularExpression begin(QStringLiteral(R"((*ANYCRLF)(?m)^\h*BEGIN\h*:\h*V(CARD|CALENDAR))"),
                                          QRegularExpression::CaseInsensitiveOption);
    return leadingText(file.contents).contains(begin);
}

Result<ImportedFile> readCardFile(const InputFile& file, const ImportOptions&, Problems& notes) {
    return asImportedFile(importCards(file.contents, notes));
}

Result<std::vector<Media>> importCards(const QByteArray& contents, Problems& notes) {
    if (asBytes(contents).size() > limits::kFileBytes)
        return fail(problem::kFileTooLarge(limits::kFileBytes >> 20));
    // In a file with an 8-bit encoding each property may name its own character set, so the octets are not
    // converted.
    const DecodedText decoded = decodeText(contents);
    const std::string_view octets = decoded.wasWindows1252 ? asText(asBytes(contents)) : decoded.utf8;
    const auto entries = card::convertToVersit(octets, notes, toIanaZone, OnFault::Skip);
    if (!entries)
        return fail(entries.error());
    std::vector<Media> cards;
    cards.reserve(entries->size());
    for (const card::Component& entry : *entries)
        cards.push_back(entry.name == "VCARD" ? Media(VCard{card::write(entry)})
                                              : VCalendar{card::write(entry)});
    return cards;
}

}  // namespace ems
