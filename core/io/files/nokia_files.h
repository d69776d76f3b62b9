#pragma once

#include "core/base/bytes/bytes.h"
#include "core/base/problems/problem.h"
#include "core/sms/message/object.h"
#include "core/sms/message/smart.h"

#include <QStringList>

/// Nokia's logo and ringing tone files (docs/nokia.md). Suffixes are in lower case, without the dot.
namespace ems {

struct NokiaFile {
    Media media;
    std::optional<Smart> smart;  ///< The kind of message that the file is for, where it tells.
};

/// A logo or an icon: as an object alone it would be just a picture.
bool isLogo(const std::optional<Smart>& smart);

/// Says that a file's picture is taken without its kind and network.
Problem kindNotKept(const Smart& smart);

QStringList nokiaSuffixes();

/// Told from the contents, and from the name for a bitmap, which has no signature.
bool isNokiaFile(ByteSpan contents, const QString& suffix);

/// An error or a note has its offset in the file.
Result<NokiaFile> importNokiaFile(ByteSpan contents, const QString& suffix, Problems& notes);

/// Those of nokiaSuffixes() that `media` can be saved as.
QStringList nokiaSuffixes(const Media& media);

/// `suffix` is one of nokiaSuffixes(file.media). What the format cannot hold is added to `notes`.
Result<Bytes> exportNokiaFile(const NokiaFile& file, const QString& suffix, Problems& notes);

/// A smart::StandIn: a predefined animation or a drawing as a picture that fits a picture message.
std::optional<Media> nokiaStandIn(const Media& media);

}  // namespace ems
