#include "core/exchange/importer.h"

#include "core/qt/files.h"

namespace ems {

namespace {

Result<std::vector<Media>> importPicture(const QByteArray& contents, const QString& path,
                                         const imaging::Settings& settings, Problems& notes) {
    const auto source = imaging::readSource(contents, path);
    auto media = source ? imaging::convert(*source, settings, notes) : fail(source.error());
    if (!media)
        return fail(media.error());
    return std::vector{std::move(*media)};
}

}  // namespace

Result<std::vector<Media>> importFile(const QString& path, const imaging::Settings& picture,
                                      Problems& notes) {
    const auto contents = readFile(path);
    if (!contents)
        return fail(contents.error());
    Problems own;
    auto imported = importPicture(*contents, path, picture, own);
    for (Problem& note : own)
        notes.push_back(inFile(std::move(note), path));
    if (!imported)
        return fail(inFile(std::move(imported.error()), path));
    return imported;
}

Result<imaging::Source> readPictureFile(const QString& path) {
    const auto contents = readFile(path);
    return contents ? imaging::readSource(*contents, path) : fail(contents.error());
}

}  // namespace ems
