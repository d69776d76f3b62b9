#pragma once

#include "core/media/imaging/convert.h"
#include "core/sms/message/smart.h"

#include <QStringList>

namespace ems {

enum class FileKind : std::uint8_t { Picture, Melody, Midi, Card, Drawing, Nokia };

/// Told from the contents, and from the name where they do not show it. What is nothing else is a picture.
FileKind kindOfFile(const QByteArray& contents, const QString& path);

/// In lower case, without the dot.
QStringList importSuffixes(FileKind kind);

/// What to make of a file that holds a sound.
struct SoundChoice {
    std::optional<FileKind> as;  ///< Melody or Midi: the other of the two is converted to it.
    std::optional<int> channel;  ///< The only one to take from a MIDI file, from 0.
};

/// What to make of a file that holds a drawing.
struct DrawingChoice {
    bool asPicture = true;  ///< In pixels, under the settings for pictures; else as WVG.
    std::optional<int> detail;
};

/// The objects that a file holds: one, unless it is a list such as of contacts. The kind of file is told from
/// its contents and its name. `picture` applies to pictures and animations. What had to change goes to
/// `notes`.
Result<std::vector<Media>> importFile(const QString& path, const imaging::Settings& picture, Problems& notes,
                                      const SoundChoice& sound = {}, const DrawingChoice& drawing = {});

/// Like importFile(), for a file that is read already.
Result<std::vector<Media>> importContents(const QByteArray& contents, const QString& path,
                                          const imaging::Settings& picture, Problems& notes,
                                          const SoundChoice& sound = {}, const DrawingChoice& drawing = {});

/// What a Nokia file says besides the object that importContents() gives, such as a logo's network.
std::optional<Smart> smartOfFile(const QByteArray& contents, const QString& path);

/// Reads a picture, an animation or the pixels of a drawing without converting them yet.
Result<imaging::Source> readPictureContents(const QByteArray& contents, const QString& path);

}  // namespace ems
