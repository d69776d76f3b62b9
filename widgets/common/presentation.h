#pragma once

#include "core/ems/plan/plan.h"
#include "core/render/screen_layout.h"

namespace ems::ui {

/// All that the views show of one state of a message. Made off the UI thread, and never changed.
struct Presentation {
    /// Read from the PDUs, also when we wrote them. It has no parts when the message cannot be sent.
    std::shared_ptr<const Received> received = std::make_shared<const Received>();
    ScreenLayout screen;
    std::optional<Plan> plan;                ///< None for PDUs that are shown as they came.
    std::shared_ptr<const Message> planned;  ///< What the plan was made from.
    Problems problems;
};

using PresentationPtr = std::shared_ptr<const Presentation>;

PresentationPtr present(Message message);

/// `received` must have been explained.
PresentationPtr present(Received received);

/// Why a part ends where it does.
Phrase endingOf(const Presentation& presentation, std::size_t part);

}  // namespace ems::ui
