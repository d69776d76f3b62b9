#pragma once

#include "app/composer/composition.h"
#include "app/composer/saving.h"

namespace ems::ui {

/// All of a window that is in no file yet.
struct UnsavedWork {
    KnownFile file;
    QString title;
    Message message;
    bool messageEdited = false;
    std::optional<PendingEdit> pending;
    std::shared_ptr<const Wire> openedPdus;
    std::shared_ptr<const Wire> handMadePdus;
};

/// JSON, with the message as a document under the key "document".
QByteArray writeUnsavedWork(const UnsavedWork& work);
Result<UnsavedWork> readUnsavedWork(const QByteArray& file);

}  // namespace ems::ui
