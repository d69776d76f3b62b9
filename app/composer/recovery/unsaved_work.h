#pragma once

#include "app/composer/message_document.h"
#include "app/composer/saving.h"

namespace ems::ui {

/// The unsaved state of a window.
struct UnsavedWork {
    KnownFile file;
    QString title;
    Message message;
    bool messageEdited = false;
    std::optional<PendingEdit> pending;
    std::shared_ptr<const PduSequence> openedPdus;
    std::shared_ptr<const PduSequence> editedPdus;
};

/// JSON, with the message as a document under the key "document".
QByteArray writeUnsavedWork(const UnsavedWork& work);
Result<UnsavedWork> readUnsavedWork(const QByteArray& file);

}  // namespace ems::ui
