// Nokia's files through the table of formats, by their suffix.
#pragma once

#include "core/io/files/nokia_files.h"
#include "core/platform/files/files.h"

namespace ems::test {

struct NokiaFile {
    Media media;
    std::optional<NokiaMessageInfo> nokia;
};

inline QStringList nokiaSuffixes() {
    return importSuffixes(std::array{FileKind::Nokia});
}

inline QStringList nokiaSuffixes(const Media& media) {
    QStringList suffixes = exportSuffixes(media);
    suffixes.removeIf([](const QString& suffix) { return !nokiaSuffixes().contains(suffix); });
    return suffixes;
}

inline Result<NokiaFile> importNokiaFile(ByteSpan contents, const QString& suffix, Problems& notes) {
    const auto file = readNokiaFile({toByteArray(contents), "a." + suffix}, {}, notes);
    if (!file)
        return fail(file.error());
    return NokiaFile{std::get<std::vector<Media>>(file->contents).front(), file->nokia};
}

inline Result<Bytes> exportNokiaFile(const NokiaFile& file, const QString& suffix, Problems& notes) {
    return exportContents({{&file.media, 1}, "a." + suffix, file.nokia}, notes);
}

}  // namespace ems::test
