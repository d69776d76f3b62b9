#pragma once

#include "core/document/model/saving.h"

namespace ems::ui {

/// The replacement that an open object editor would make in the content if it were accepted now.
struct PendingEdit {
    ContentRange range;
    Content content;
};

/// All of a MessageDocument that a crash would lose.
struct UnsavedWork {
    KnownFile file;
    QString title;
    Message message;
    bool messageEdited = false;
    std::optional<PendingEdit> pending;
    std::shared_ptr<const PduSequence> openedPdus;
    std::shared_ptr<const PduSequence> editedPdus;
};

}  // namespace ems::ui
