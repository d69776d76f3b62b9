#pragma once

#include "core/document/model/unsaved_work.h"

#include <QLockFile>

namespace ems::ui {

/// JSON, with the text of the message's document under the key "document".
QByteArray writeUnsavedWork(const UnsavedWork& work);
Result<UnsavedWork> readUnsavedWork(const QByteArray& file);

/// One document's file in the recovery folder, NAME.json. The document owns it while it holds NAME.lock. Use
/// it from one thread at a time.
class RecoveryFile {
public:
    /// `basePath` has no suffix. No file is accessed yet.
    explicit RecoveryFile(const QString& basePath);

    /// Picks a unique name in `folder`.
    static std::shared_ptr<RecoveryFile> createIn(const QString& folder);

    QString path() const { return m_basePath + QStringLiteral(".json"); }

    /// Fails while another document, of any process, has the file.
    bool tryLock();
    Result<void> write(const UnsavedWork& work);
    void remove();

private:
    QString m_basePath;
    QLockFile m_lock;
};

/// The unsaved work of a document that did not close properly.
struct OrphanedWork {
    std::shared_ptr<RecoveryFile> file;
    UnsavedWork work;
};

struct OrphanScan {
    std::vector<OrphanedWork> found;  ///< The newest first.
    Problems unreadable;
};

/// Locks and reads every file that no live document owns. An invalid file is renamed, so that it is reported
/// only once.
OrphanScan claimOrphans(const QString& folder);

}  // namespace ems::ui
