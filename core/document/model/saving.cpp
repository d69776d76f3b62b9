#include "core/document/model/saving.h"

#include "core/io/pdu_export/export_formats.h"
#include "core/platform/files/files.h"

#include <QCryptographicHash>
#include <QFileInfo>

namespace ems::ui {

namespace {

/// A deleted file counts as unchanged, since nothing can be lost. An unreadable one counts as changed.
bool wasChangedOnDisk(const KnownFile& file) {
    if (file.fingerprint.isEmpty() || !QFileInfo(file.path).isFile())
        return false;
    const auto contents = readFile(file.path);
    return !contents || fingerprintOf(asBytes(*contents)) != file.fingerprint;
}

}  // namespace

QByteArray fingerprintOf(ByteSpan contents) {
    return QCryptographicHash::hash(QByteArrayView(contents.data(), std::ssize(contents)),
                                    QCryptographicHash::Sha256)
        .toHex();
}

std::string toHexLines(const MessageSnapshot& snapshot) {
    Problems none;
    return findPduExportFormat("hex")->write(readEach(toPduSequence(snapshot)), {}, none);
}

Result<KnownFile> replaceFile(const KnownFile& file, ByteSpan contents) {
    // A file past the limit could not be opened again.
    if (contents.size() > limits::kFileBytes)
        return fail(inFile(problem::kFileTooLarge(limits::kFileBytes >> 20), file.path));
    if (wasChangedOnDisk(file))
        return fail(inFile(kChangedOnDisk(), file.path));
    if (auto written = writeFile(file.path, contents); !written)
        return fail(std::move(written.error()));
    return KnownFile{file.path, fingerprintOf(contents)};
}

}  // namespace ems::ui
