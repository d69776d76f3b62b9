#include "core/exchange/input.h"

#include "core/qt/files.h"

#include <QFileInfo>

namespace ems {

namespace {

constexpr ProblemKind kLegacyEncoding{"legacy-encoding", Severity::Warning, "",
                                      say("Problem", "The file is not UTF-8; it was read as Windows-1252.")};

constexpr ProblemKind kNotDocument{"not-document", Severity::Error, "",
                                   say("Problem", "This is a list of PDUs, not a document.")};

bool isDocumentName(const QString& path) {
    return path.endsWith(u".json", Qt::CaseInsensitive);
}

void nameFile(Problems& problems, const QString& path) {
    for (Problem& problem : problems)
        problem = inFile(std::move(problem), path);
}

Document documentFrom(const DecodedText& text, const QString& path) {
    Document document = readDocument(text.utf8, QFileInfo(path).path());
    if (text.encoding == TextEncoding::Windows1252)
        document.problems.insert(document.problems.begin(), kLegacyEncoding());
    nameFile(document.problems, path);
    return document;
}

}  // namespace

Result<Input> openInput(const QString& path) {
    const auto contents = readFile(path, isDocumentName(path) ? limits::kFileBytes : limits::kLogBytes);
    if (!contents)
        return fail(contents.error());
    const DecodedText text = decodeText(*contents);
    const std::size_t first = text.utf8.find_first_not_of(" \t\r\n");
    if (first == std::string::npos || text.utf8[first] != '{') {
        PduList list = readPduList(text.utf8);
        if (!list.pdus.empty() || !isDocumentName(path)) {
            nameFile(list.problems, path);
            return list;
        }
    }
    if (std::cmp_greater(contents->size(), limits::kFileBytes))
        return fail(inFile(problem::kFileTooLarge(limits::kFileBytes >> 20), path));
    return documentFrom(text, path);
}

Document openDocument(const QString& path) {
    const auto contents = readFile(path);
    if (!contents)
        return {.problems = {contents.error()}};
    const DecodedText text = decodeText(*contents);
    if (!text.utf8.contains('{') && !readPduList(text.utf8).pdus.empty())
        return {.problems = {inFile(kNotDocument(), path)}};
    return documentFrom(text, path);
}

}  // namespace ems
