#pragma once

#include "core/media/imaging/fit.h"
#include "core/media/vector/svg/export.h"
#include "core/media/vector/svg/fit.h"
#include "core/sms/message/message.h"

/// The one table of file formats, which serves the window, a document's "file" key and `emsc`. Suffixes are
/// in lower case, without the dot. Whatever has to change on the way in or out is added to `notes`.
namespace ems {

enum class FileKind : std::uint8_t { Picture, Melody, Midi, Card, Drawing, Nokia, OutputOnly };

struct InputFile {
    QByteArray contents;
    QString path;
};

struct SegmentBudget {
    int segments = 1;
    EncodingOptions options;
    bool forEveryReceiver = false;  ///< As in FitBudget.

    imaging::ImageSegmentCounter counter() const;
    imaging::FitBudget forPictures() const;
};

struct ImportOptions {
    imaging::ImageSettings picture;
    std::optional<FileKind> convertTo;        ///< With Melody or Midi, the other of the two is converted.
    std::optional<int> channel;               ///< The only one to take from a MIDI file, from 0.
    bool rasterize = true;                    ///< A drawing becomes a picture.
    bool trace = false;                       ///< A picture becomes a drawing.
    std::optional<int> detail;                ///< Without one, a WVG stream is taken as it is,
    int defaultDetail = svg::kDefaultDetail;  ///< and any other drawing is fitted at this.
    std::optional<SegmentBudget> budget;      ///< Each object is made as good as fits.
    bool keepOriginal = true;
};

/// What a reader finds: finished objects, or an image or a drawing that the user may still adjust.
struct ImportedFile {
    std::variant<std::vector<Media>, imaging::SourceImage, svg::FittedDrawing> contents;
    std::optional<NokiaMessageInfo> nokia;  ///< The kind of message that the file is for, if it says so.
};

template <typename Value>
Result<ImportedFile> asImportedFile(Result<Value> read) {
    if (!read)
        return fail(std::move(read.error()));
    if constexpr (std::same_as<Value, Media>)
        return ImportedFile{std::vector{std::move(*read)}, {}};
    else
        return ImportedFile{std::move(*read), {}};
}

struct ExportJob {
    std::span<const Media> objects;  ///< One object, or any number of cards.
    QString path;
    std::optional<NokiaMessageInfo> nokia;  ///< The message that the object is for.
    QString soundFont;                      ///< Empty for the packaged one.
    int width = svg::kDefaultExportWidth;   ///< Of a drawing, in pixels.
    int timeMs = 0;                         ///< The moment of a drawing that a PNG shows.

    const Media& media() const { return objects.front(); }
};

struct RenderJob;

using FileTest = bool(const InputFile& file);
using FileReader = Result<ImportedFile>(const InputFile& file, const ImportOptions& options, Problems& notes);
using FileWriter = Result<Bytes>(const ExportJob& job, Problems& notes);
using MessageRenderer = Result<Bytes>(const RenderJob& job, Problems& notes);

struct FileFormat {
    /// Where formats share a reader, which tells them apart, the first of them has the test for all.
    struct Reading {
        FileReader* read = nullptr;
        FileTest* heuristic = nullptr;
        FileTest* signature = nullptr;
        const char* otherSuffixes = "";  ///< Read, but not written.
    };
    struct Writing {
        FileWriter* write = nullptr;
        bool (*accepts)(const Media&) = nullptr;
        bool (*isPreferredFor)(const Media&) = nullptr;  ///< Offered before the rows above it.
    };

    const char* name;
    FileKind kind;
    const char* suffixes;  ///< With spaces between.
    Reading reading;
    Writing writing;
    MessageRenderer* render = nullptr;  ///< Shows or plays a whole message.
};

std::span<const FileFormat> fileFormats();

/// Null for an unknown suffix.
const FileFormat* findFileFormat(const QString& suffix);

/// By signature, else by heuristic, else by suffix. Anything else is left to the reader of pictures.
const FileFormat& detectFileFormat(const InputFile& file);

QStringList importSuffixes(std::span<const FileKind> kinds);
QStringList exportSuffixes(const Media& media);  ///< The most fitting first.
QStringList renderSuffixes();

/// The objects in a file: one, unless it is a list, such as of contacts.
Result<std::vector<Media>> importFile(const InputFile& file, ImportOptions options, Problems& notes);
/// The same, each with its original if it has lost any of that.
Result<std::vector<Object>> importObjects(const InputFile& file, const ImportOptions& options,
                                          Problems& notes);

/// In the format that the file's name asks for. Sound takes too long to render for the UI thread.
Result<Bytes> exportContents(const ExportJob& job, Problems& notes);
Result<void> exportFile(const ExportJob& job, Problems& notes);

}  // namespace ems
