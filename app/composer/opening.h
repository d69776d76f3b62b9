#pragma once

#include "core/ems/read/inbox.h"
#include "widgets/common/presentation.h"

#include <QString>

/// The slow part of opening, which runs off the UI thread.
namespace ems::ui {

struct Opened {
    /// A document, the first message of some PDUs, or nothing after an error.
    std::variant<std::monostate, Message, PresentationPtr> contents;
    std::shared_ptr<const Inbox> inbox;
    int messageNumber = 1;
    Problems problems;
};

Opened openPath(const QString& path);
Opened openPduText(const QString& text);

/// Another message of an inbox, from 1.
Opened openMessage(std::shared_ptr<const Inbox> inbox, int number);

}  // namespace ems::ui
