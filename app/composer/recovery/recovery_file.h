#pragma once

#include "app/composer/recovery/unsaved_work.h"

#include <QLockFile>

namespace ems::ui {

/// One window's file in the recovery folder, NAME.json. It is that window's for as long as it holds
/// NAME.lock. For one thread at a time.
class RecoveryFile {
public:
    /// `stem` is the path without a suffix. Nothing is touched yet.
    explicit RecoveryFile(const QString& stem);

    /// With a name that no other window has.
    static std::shared_ptr<RecoveryFile> newIn(const QString& folder);

    QString path() const { return m_stem + QStringLiteral(".json"); }

    /// Fails while another window, of any process, has the file.
    bool claim();
    Result<void> write(const UnsavedWork& work);
    void remove();

private:
    QString m_stem;
    QLockFile m_lock;
};

/// The work of a window that did not close.
struct Orphan {
    std::shared_ptr<RecoveryFile> file;
    UnsavedWork work;
};

struct Orphans {
    std::vector<Orphan> found;  ///< The newest first.
    Problems unreadable;
};

/// Takes every file that no live window has. One that cannot be understood is renamed, and so told of once.
Orphans claimOrphans(const QString& folder);

}  // namespace ems::ui
