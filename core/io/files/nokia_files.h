#pragma once

#include "core/base/bytes/bytes.h"
#include "core/base/problems/problem.h"
#include "core/sms/message/nokia.h"
#include "core/sms/message/object.h"

#include <QStringList>

/// Nokia's logo and ringing tone files (docs/nokia.md). Suffixes are in lower case, without the dot.
namespace ems {

struct NokiaFile {
    Media media;
    std::optional<NokiaMessageInfo>
        nokia;  ///< The kind of message that the file is for, if it specifies one.
};

/// Whether the message is an operator logo or a CLI icon.
bool isLogo(const std::optional<NokiaMessageInfo>& nokia);

/// A note that a file's picture was imported without its kind and network.
Problem nokiaKindLostNote(const NokiaMessageInfo& nokia);

QStringList nokiaSuffixes();

/// Detected from the contents, or from the suffix for a bitmap, which has no signature.
bool isNokiaFile(ByteSpan contents, const QString& suffix);

/// An error or a note has its offset in the file.
Result<NokiaFile> importNokiaFile(ByteSpan contents, const QString& suffix, Problems& notes);

/// Those of nokiaSuffixes() that `media` can be saved as.
QStringList nokiaSuffixes(const Media& media);

/// `suffix` is one of nokiaSuffixes(file.media). What the format cannot hold is added to `notes`.
Result<Bytes> exportNokiaFile(const NokiaFile& file, const QString& suffix, Problems& notes);

/// The substitution callback for nokia::toNokia(): converts a predefined animation or a drawing to a picture
/// that fits a picture message.
std::optional<Media> nokiaSubstitute(const Media& media);

}  // namespace ems
