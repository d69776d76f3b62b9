#include "core/io/files/exporter.h"

#include "core/io/files/card_files.h"
#include "core/io/files/nokia_files.h"
#include "core/io/files/sound_files.h"
#include "core/media/imaging/export.h"
#include "core/platform/files/files.h"

#include <QFileInfo>

namespace ems {

namespace {

constexpr ProblemKind kCannotExport{"cannot-export", Severity::Error, "",
                                    say("Problem", "The %1 cannot be saved as “.%2”, only as: %3.")};

Result<Bytes> exportedBytes(std::span<const Media> all, const QString& suffix, Problems& notes,
                            const QString& soundFont, const DrawingExportOptions& exportOptions,
                            const std::optional<NokiaMessageInfo>& nokia) {
    const Media& media = all.front();
    if (const QStringList known = exportSuffixes(media); !known.contains(suffix))
        return fail(kCannotExport(kindOf(media), suffix.toStdString(), known.join(u", ").toStdString()));
    if (nokiaSuffixes().contains(suffix))
        return exportNokiaFile({media, nokia}, suffix, notes);
    if (nokia && !nokia->mcc.empty())
        notes.push_back(nokiaKindLostNote(*nokia));
    if (std::holds_alternative<VCard>(media) || std::holds_alternative<VCalendar>(media))
        return exportCards(all, suffix, notes);
    if (isSound(media))
        return exportSound(media, suffix, notes, soundFont);
    if (const auto* drawing = std::get_if<Drawing>(&media))
        return exportDrawing(*drawing, suffix, exportOptions, notes);
    if (const auto* data = std::get_if<BinaryData>(&media))
        return data->octets;
    if (const auto* opaque = std::get_if<OpaqueObject>(&media))
        return opaque->data;
    return imaging::exportPicture(media, suffix, notes);
}

}  // namespace

QStringList exportSuffixes(const Media& media) {
    if (std::holds_alternative<BinaryData>(media) || std::holds_alternative<OpaqueObject>(media))
        return {QStringLiteral("bin")};
    if (std::holds_alternative<VCard>(media))
        return {QStringLiteral("vcf")};
    if (std::holds_alternative<VCalendar>(media))
        return {QStringLiteral("vcs"), QStringLiteral("ics")};
    if (isSound(media))
        return soundSuffixes(media) + nokiaSuffixes(media);
    if (std::holds_alternative<Drawing>(media))
        return drawingSuffixes();
    if (framesOf(media).empty())
        return {};
    QStringList suffixes = imaging::writableSuffixes();
    suffixes.move(suffixes.indexOf(std::holds_alternative<Animation>(media) ? u"gif" : u"png"), 0);
    return suffixes + nokiaSuffixes(media);
}

Result<void> exportAll(std::span<const Media> all, const QString& path, Problems& notes,
                       const QString& soundFont, const DrawingExportOptions& drawing,
                       const std::optional<NokiaMessageInfo>& nokia) {
    Problems localNotes;
    const auto bytes =
        exportedBytes(all, QFileInfo(path).suffix().toLower(), localNotes, soundFont, drawing, nokia);
    for (Problem& note : localNotes)
        notes.push_back(inFile(std::move(note), path));
    return bytes ? writeFile(path, *bytes) : fail(inFile(bytes.error(), path));
}

}  // namespace ems
