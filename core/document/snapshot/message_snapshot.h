#pragma once

#include "core/analysis/overview/overview.h"
#include "core/analysis/pdu_edit/reassembly_result.h"
#include "core/media/adapt/adapt.h"
#include "core/media/render/screen_layout.h"
#include "core/sms/message/cuts.h"
#include "core/sms/planner/plan.h"

namespace ems::ui {

struct MessageSnapshot;
using SnapshotPtr = std::shared_ptr<const MessageSnapshot>;

/// A place in the row of segments.
struct SegmentSlot {
    std::optional<std::size_t> part;  ///< None: the part is missing.
    std::size_t number = 1;           ///< Its part number.
};

/// Everything that the views show for one state of a message. Built off the UI thread, and immutable.
///
/// A part index counts through `decoded->parts`, and then through `discarded`.
struct MessageSnapshot {
    /// Always decoded from the PDUs, even those that we encoded. It has no parts if the message cannot be
    /// sent.
    std::shared_ptr<const DecodedMessage> decoded = std::make_shared<const DecodedMessage>();
    std::vector<SegmentOverview> overview;  ///< For each part of `decoded`.

    /// The handset model that is the target, if one is.
    const TargetProfile* model = nullptr;
    /// What that model makes of the PDUs; without one, the same as `decoded`.
    std::shared_ptr<const DecodedMessage> shown = decoded;
    Problems losses;
    ScreenLayout screen;  ///< Of `shown`.

    CutPositions cuts;                             ///< Of `sourceMessage`.
    std::optional<Plan> plan;                      ///< Unset for opened or manually edited PDUs.
    std::shared_ptr<const Message> sourceMessage;  ///< What the plan was made from.
    /// What the editor holds, whose positions `problems` have. Without `adaptation` it is `sourceMessage`.
    std::shared_ptr<const Message> master;
    std::shared_ptr<const Adaptation> adaptation;
    Problems problems;

    std::vector<DiscardedPdu> discarded;
    std::vector<std::size_t> arrivalOrder;    ///< The parts in the order of arrival.
    std::vector<SegmentSlot> segmentSlots;    ///< The same, plus the missing parts.
    std::shared_ptr<const PduSequence> pdus;  ///< Set for opened or manually edited PDUs.
    SnapshotPtr beforeManualEdits;            ///< Set only for manually edited PDUs.

    /// These map between the positions of `master`, `sourceMessage` and `decoded`.
    ContentRange masterToSource(ContentRange range) const;
    ContentRange sourceToMaster(ContentRange range) const;
    ContentRange masterToDecoded(ContentRange range) const { return cuts.toReceived(masterToSource(range)); }
    ContentRange decodedToMaster(ContentRange range) const { return sourceToMaster(cuts.toWritten(range)); }

    const DecodedPdu& pdu(std::size_t part) const;
    /// Null unless the PDU was discarded.
    const DiscardedPdu* discardedAt(std::size_t part) const;
    /// The part's index in `arrivalOrder`.
    std::size_t positionOf(std::size_t part) const;
    /// The part's index in `segmentSlots`.
    std::size_t slotOf(std::size_t part) const;
};

SnapshotPtr makeSnapshot(Message message);
SnapshotPtr makeSnapshot(Message message, PlanCache& cache);
/// Of what was derived from `master`. After a failure it has no PDUs.
SnapshotPtr makeSnapshot(Message master, Adaptation adaptation, PlanCache& cache);

/// `decoded` must have its field trees (Explain::Yes).
SnapshotPtr makeSnapshot(DecodedMessage decoded);

SnapshotPtr makeSnapshot(std::shared_ptr<const PduSequence> pdus, SnapshotPtr beforeManualEdits = nullptr);

/// Returns every PDU in arrival order, with options that fix the way it is currently decoded.
PduSequence toPduSequence(const MessageSnapshot& snapshot);

/// Such as "Segment 2 of 3" or "PDU 4: duplicate".
Phrase partTitle(const MessageSnapshot& snapshot, std::size_t part);

/// Why a part ends where it does, or what happens to a discarded PDU.
Phrase partEndReason(const MessageSnapshot& snapshot, std::size_t part);

}  // namespace ems::ui
