#pragma once

#include "core/analysis/pdu_edit/reception.h"
#include "core/media/render/screen_layout.h"
#include "core/sms/planner/plan.h"

namespace ems::ui {

struct Presentation;
using PresentationPtr = std::shared_ptr<const Presentation>;

/// A place in the row of segments.
struct CardSlot {
    std::optional<std::size_t> part;  ///< None: the part is missing.
    std::size_t number = 1;           ///< Its part number.
};

/// All that the views show of one state of a message. Made off the UI thread, and never changed.
///
/// A "part" in a selection counts through `received->parts`, and on through `aside`.
struct Presentation {
    /// Read from the PDUs, also when we wrote them. It has no parts when the message cannot be sent.
    std::shared_ptr<const Received> received = std::make_shared<const Received>();
    ScreenLayout screen;
    std::optional<Plan> plan;                ///< None for PDUs that are shown as they came.
    std::shared_ptr<const Message> planned;  ///< What the plan was made from.
    Problems problems;

    std::vector<AsidePdu> aside;
    std::vector<std::size_t> order;    ///< The parts in the order of arrival.
    std::vector<CardSlot> cards;       ///< The same, with those that are missing.
    std::shared_ptr<const Wire> wire;  ///< Of PDUs that were opened or made by hand.
    PresentationPtr beforeHandEdits;   ///< Set only for hand-made PDUs.

    const DecodedPdu& pdu(std::size_t part) const;
    /// Null for a part of the message.
    const AsidePdu* asideAt(std::size_t part) const;
    /// In the order of arrival.
    std::size_t positionOf(std::size_t part) const;
};

PresentationPtr present(Message message);
PresentationPtr present(Message message, PlanCache& cache);

/// `received` must have been explained.
PresentationPtr present(Received received);

PresentationPtr present(std::shared_ptr<const Wire> wire, PresentationPtr beforeHandEdits = nullptr);

/// Every PDU in the order of arrival, pinned to the way it is read now.
Wire wireOf(const Presentation& presentation);

/// Such as "Segment 2 of 3" or "PDU 4: duplicate".
Phrase titleOf(const Presentation& presentation, std::size_t part);

/// Why a part ends where it does, or what becomes of a PDU that is none.
Phrase endingOf(const Presentation& presentation, std::size_t part);

}  // namespace ems::ui
