#include "core/document/recovery/recovery_file.h"

#include "core/platform/files/files.h"

#include <QDir>
#include <QUuid>

#include <filesystem>

namespace ems::ui {

namespace {

/// Work that exceeds the size limit for documents must still be recoverable.
constexpr std::size_t kRecoveryBytes = 16 * limits::kFileBytes;

constexpr ProblemKind kNoRecoveryFolder{"cannot-write", Severity::Error, "",
                                        say("Problem", "Cannot make the folder: %1.")};
constexpr ProblemKind kNoRecoveryLock{"cannot-write", Severity::Error, "",
                                      say("Problem", "The disk is full, or the folder is read-only.")};
constexpr ProblemKind kUnreadableRecovery{
    "unreadable-recovery", Severity::Warning, "",
    say("Problem", "Unsaved work could not be recovered. Its file is kept as “%1”. %2")};

Result<void> makePrivateFolder(const QString& folder) {
    const std::filesystem::path path = QFile::encodeName(folder).toStdString();
    std::error_code error;
    std::filesystem::create_directories(path, error);
    if (!error)
        std::filesystem::permissions(path, std::filesystem::perms::owner_all, error);
    if (error)
        return fail(kNoRecoveryFolder(error.message()));
    return {};
}

/// Includes lock files, so that one left without its JSON file by a killed process is cleaned up.
QStringList basePathsIn(const QString& folder) {
    const QDir directory(folder);
    QStringList basePaths;
    for (const QString& pattern : {QStringLiteral("*.json"), QStringLiteral("*.lock")})
        for (const QFileInfo& file : directory.entryInfoList({pattern}, QDir::Files, QDir::Time))
            basePaths << directory.filePath(file.completeBaseName());
    basePaths.removeDuplicates();
    return basePaths;
}

}  // namespace

RecoveryFile::RecoveryFile(const QString& basePath)
    : m_basePath(basePath), m_lock(basePath + QStringLiteral(".lock")) {}

std::shared_ptr<RecoveryFile> RecoveryFile::createIn(const QString& folder) {
    return std::make_shared<RecoveryFile>(
        QDir(folder).filePath(QUuid::createUuid().toString(QUuid::WithoutBraces)));
}

/// QLockFile suspects an old lock of being stale, but breaks it only if it gets the system's lock on the
/// file, which a live owner holds however old it is.
bool RecoveryFile::tryLock() {
    return m_lock.isLocked() || m_lock.tryLock(0);
}

Result<void> RecoveryFile::write(const UnsavedWork& work) {
    if (auto made = makePrivateFolder(QFileInfo(m_basePath).path()); !made)
        return made;
    if (!tryLock())
        return fail(kNoRecoveryLock());
    auto written = writeFile(path(), asBytes(writeUnsavedWork(work)));
    QFile::setPermissions(path(), QFile::ReadOwner | QFile::WriteOwner);
    return written;
}

void RecoveryFile::remove() {
    if (!m_lock.isLocked())
        return;
    QFile::remove(path());
    m_lock.unlock();
}

OrphanScan claimOrphans(const QString& folder) {
    OrphanScan orphans;
    for (const QString& basePath : basePathsIn(folder)) {
        auto file = std::make_shared<RecoveryFile>(basePath);
        const bool claimed = file->tryLock();
        if (!QFileInfo::exists(file->path()) || !claimed)
            continue;
        const auto contents = readFile(file->path(), kRecoveryBytes);
        auto work = contents ? readUnsavedWork(*contents) : fail(contents.error());
        if (work) {
            orphans.found.push_back({std::move(file), std::move(*work)});
            continue;
        }
        const QString renamedPath = basePath + QStringLiteral(".unreadable");
        const bool moved = contents && QFile::rename(file->path(), renamedPath);
        orphans.unreadable.push_back(
            kUnreadableRecovery((moved ? renamedPath : file->path()).toStdString(), work.error().cause));
    }
    return orphans;
}

}  // namespace ems::ui
