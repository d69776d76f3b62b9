#pragma once

#include "core/media/imaging/convert.h"
#include "core/sms/message/nokia.h"

#include <QStringList>

namespace ems {

enum class FileKind : std::uint8_t { Picture, Melody, Midi, Card, Drawing, Nokia };

/// Detects the kind from the contents, or else from the name. Anything unrecognised counts as a picture.
FileKind detectFileKind(const QByteArray& contents, const QString& path);

/// In lower case, without the dot.
QStringList importSuffixes(FileKind kind);

/// How to import a sound file.
struct SoundImportOptions {
    std::optional<FileKind> convertTo;  ///< Melody or Midi: the other of the two is converted to it.
    std::optional<int> channel;         ///< The only one to take from a MIDI file, from 0.
};

/// How to import a drawing file.
struct DrawingImportOptions {
    bool asPicture = true;  ///< Rasterise with the picture settings; otherwise import as WVG.
    std::optional<int> detail;
};

/// Returns the objects in a file: one, unless it is a list, such as of contacts. The kind of file is detected
/// from its contents and name. `picture` applies to pictures and animations. Any changes are reported in
/// `notes`.
Result<std::vector<Media>> importFile(const QString& path, const imaging::ImageSettings& picture,
                                      Problems& notes, const SoundImportOptions& sound = {},
                                      const DrawingImportOptions& drawing = {});

/// Like importFile(), for a file that is read already.
Result<std::vector<Media>> importContents(const QByteArray& contents, const QString& path,
                                          const imaging::ImageSettings& picture, Problems& notes,
                                          const SoundImportOptions& sound = {},
                                          const DrawingImportOptions& drawing = {});

/// The settings that a Nokia file holds besides its object, such as a logo's network.
std::optional<NokiaMessageInfo> nokiaInfoFromFile(const QByteArray& contents, const QString& path);

/// Reads a picture, an animation or the pixels of a drawing without converting them yet.
Result<imaging::SourceImage> readPictureContents(const QByteArray& contents, const QString& path);

}  // namespace ems
