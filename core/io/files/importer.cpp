#include "core/io/files/importer.h"

#include "core/content/midi/smf.h"
#include "core/io/files/card_files.h"
#include "core/io/files/drawing_files.h"
#include "core/io/files/nokia_files.h"
#include "core/io/files/sound_files.h"
#include "core/media/vector/svg/self_contained.h"
#include "core/platform/files/files.h"

#include <QBuffer>
#include <QFileInfo>
#include <QImageReader>
#include <QRegularExpression>

namespace ems {

namespace {

QString importSuffixOf(const QString& path) {
    return QFileInfo(path).suffix().toLower();
}

std::optional<FileKind> detectTextKind(const QByteArray& contents) {
    constexpr qsizetype kSniffBytes = 4096;
    static const QRegularExpression card(QStringLiteral(R"((*ANYCRLF)(?m)^\h*BEGIN\h*:\h*V(CARD|CALENDAR))"),
                                         QRegularExpression::CaseInsensitiveOption);
    const QString text = QString::fromStdString(decodeText(contents.left(kSniffBytes)).utf8);
    if (text.contains(card))
        return FileKind::Card;
    if (!text.contains(QChar::Null) && looksLikeMelody(text))
        return FileKind::Melody;
    return std::nullopt;
}

/// Accepts only binary formats, since text can look like a picture's signature: a ringing tone may be called
/// "BMW" or "P1".
bool isBinaryPicture(const QByteArray& contents) {
    QBuffer buffer;
    buffer.setData(contents);
    return contents.contains('\0') && buffer.open(QIODevice::ReadOnly) &&
           QByteArrayList{"png", "gif", "jpeg", "bmp", "webp"}.contains(QImageReader::imageFormat(&buffer));
}

Result<Media> importPicture(const QByteArray& contents, const QString& path,
                            const imaging::ImageSettings& settings, Problems& notes) {
    const auto source = readPictureContents(contents, path);
    return source ? imaging::convert(*source, settings, notes) : fail(source.error());
}

Result<Media> importSound(const QByteArray& contents, const QString& path, FileKind kind,
                          const SoundImportOptions& choice, Problems& notes) {
    if (kind == FileKind::Midi)
        return choice.convertTo == FileKind::Melody ? melodyFromMidi(asBytes(contents), choice.channel, notes)
                                                    : importMidi(asBytes(contents), choice.channel, notes);
    auto sound = importMelody(contents, importSuffixOf(path), notes);
    return sound && choice.convertTo == FileKind::Midi ? midiFromMelody(std::get<Melody>(*sound), notes)
                                                       : sound;
}

Result<std::vector<Media>> importByKind(const QByteArray& contents, const QString& path,
                                        const imaging::ImageSettings& picture,
                                        const SoundImportOptions& sound, const DrawingImportOptions& drawing,
                                        Problems& notes) {
    const FileKind kind = detectFileKind(contents, path);
    if (kind == FileKind::Card)
        return importCards(contents, notes);
    if (kind == FileKind::Nokia) {
        auto file = importNokiaFile(asBytes(contents), importSuffixOf(path), notes);
        return file ? Result<std::vector<Media>>({std::move(file->media)}) : fail(std::move(file.error()));
    }
    const bool rasterize = kind == FileKind::Picture || (kind == FileKind::Drawing && drawing.asPicture);
    auto media = rasterize                   ? importPicture(contents, path, picture, notes)
                 : kind == FileKind::Drawing ? importDrawing(contents, path, drawing.detail, notes)
                                             : importSound(contents, path, kind, sound, notes);
    if (!media)
        return fail(media.error());
    return std::vector{std::move(*media)};
}

}  // namespace

FileKind detectFileKind(const QByteArray& contents, const QString& path) {
    if (midi::looksLikeSmf(asBytes(contents)))
        return FileKind::Midi;
    if (isNokiaFile(asBytes(contents), importSuffixOf(path)) && !isBinaryPicture(contents))
        return FileKind::Nokia;
    if (isSvgFile(contents, path))
        return FileKind::Drawing;
    if (const auto kind = detectTextKind(contents))
        return *kind;
    for (const FileKind kind : {FileKind::Melody, FileKind::Midi, FileKind::Card, FileKind::Drawing})
        if (importSuffixes(kind).contains(importSuffixOf(path)) && !isBinaryPicture(contents))
            return kind;
    return FileKind::Picture;
}

QStringList importSuffixes(FileKind kind) {
    switch (kind) {
    case FileKind::Melody: return QStringLiteral("imy emy rtttl rtx").split(u' ');
    case FileKind::Midi: return QStringLiteral("mid midi smf kar rmi").split(u' ');
    case FileKind::Card: return QStringLiteral("vcf vcs ics").split(u' ');
    case FileKind::Drawing: return QStringLiteral("svg svgz wvg").split(u' ');
    case FileKind::Nokia: return nokiaSuffixes();
    case FileKind::Picture: break;
    }
    return imaging::readableSuffixes();
}

Result<std::vector<Media>> importFile(const QString& path, const imaging::ImageSettings& picture,
                                      Problems& notes, const SoundImportOptions& sound,
                                      const DrawingImportOptions& drawing) {
    const auto contents = readFile(path);
    return contents ? importContents(*contents, path, picture, notes, sound, drawing)
                    : fail(contents.error());
}

Result<std::vector<Media>> importContents(const QByteArray& contents, const QString& path,
                                          const imaging::ImageSettings& picture, Problems& notes,
                                          const SoundImportOptions& sound,
                                          const DrawingImportOptions& drawing) {
    Problems localNotes;
    auto imported = importByKind(contents, path, picture, sound, drawing, localNotes);
    for (Problem& note : localNotes)
        notes.push_back(inFile(std::move(note), path));
    if (!imported)
        return fail(inFile(std::move(imported.error()), path));
    return imported;
}

std::optional<NokiaMessageInfo> nokiaInfoFromFile(const QByteArray& contents, const QString& path) {
    if (detectFileKind(contents, path) != FileKind::Nokia)
        return std::nullopt;
    Problems ignoredNotes;
    return importNokiaFile(asBytes(contents), importSuffixOf(path), ignoredNotes).value_or(NokiaFile{}).nokia;
}

Result<imaging::SourceImage> readPictureContents(const QByteArray& contents, const QString& path) {
    if (isWvgFile(path) && detectFileKind(contents, path) == FileKind::Drawing && !isSvgFile(contents, path))
        return rasterizeDrawing({toBytes(asBytes(contents))});
    if (auto contained = svg::checkSelfContained(contents); !contained)
        return fail(inFile(std::move(contained.error()), path));
    return imaging::readSource(contents, path);
}

}  // namespace ems
