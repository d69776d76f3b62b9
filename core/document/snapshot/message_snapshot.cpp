#include "core/document/snapshot/message_snapshot.h"

#include "core/analysis/conformance/conformance.h"
#include "core/analysis/handsets/handset_simulation.h"
#include "core/sms/planner/plan_cache.h"
#include "core/sms/reassembly/read_back.h"

namespace ems::ui {

namespace {

MessageSnapshot baseSnapshot(DecodedMessage decoded, const Plan* plan, const TargetProfile* target) {
    MessageSnapshot snapshot{.decoded = std::make_shared<const DecodedMessage>(std::move(decoded))};
    snapshot.overview = overviewOf(*snapshot.decoded, plan);
    const int width = target ? screenWidthOf(*target) : ScreenLayout::kDefaultWidth;
    if (target && target->handset) {
        snapshot.model = target;

        if (snapshot.decoded->readable()) {
            HandsetSimulation simulation = simulateHandset(*target->handset, *snapshot.decoded);
            snapshot.shown = std::make_shared<const DecodedMessage>(std::move(simulation.shown));
            snapshot.losses = std::move(simulation.losses);
        }
    }
    snapshot.screen = ScreenLayout(snapshot.shown, width);
    return snapshot;
}

/// A missing part is placed before the first part with a higher number.
std::vector<SegmentSlot> buildSegmentSlots(const MessageSnapshot& snapshot) {
    const std::vector<std::size_t> missing = snapshot.decoded->missing();
    auto next = missing.begin();
    std::vector<SegmentSlot> segmentSlots;
    for (const std::size_t part : snapshot.arrivalOrder) {
        const std::size_t number = snapshot.pdu(part).sequence();
        for (; next != missing.end() && !snapshot.discardedAt(part) && *next < number; ++next)
            segmentSlots.push_back({std::nullopt, *next});
        segmentSlots.push_back({part, number});
    }
    for (; next != missing.end(); ++next)
        segmentSlots.push_back({std::nullopt, *next});
    return segmentSlots;
}

MessageSnapshot snapshotInPartOrder(DecodedMessage decoded, const Plan* plan = nullptr,
                                    const TargetProfile* target = nullptr) {
    MessageSnapshot snapshot = baseSnapshot(std::move(decoded), plan, target);
    snapshot.problems = checkConformance(*snapshot.decoded);
    for (std::size_t part = 0; part < snapshot.decoded->parts.size(); ++part)
        snapshot.arrivalOrder.push_back(part);
    snapshot.segmentSlots = buildSegmentSlots(snapshot);
    return snapshot;
}

MessageSnapshot plannedSnapshot(Message message, Plan plan) {
    MessageSnapshot snapshot =
        snapshotInPartOrder(readBack(plan, Explain::Yes), &plan, message.options.profile);
    snapshot.cuts = CutPositions(message.content);
    append(snapshot.problems, snapshot.losses);
    const Problems found = std::exchange(snapshot.problems, plan.problems);
    appendNewFindings(snapshot.problems, snapshot.cuts.toWritten(found));
    snapshot.plan = std::move(plan);
    snapshot.sourceMessage = std::make_shared<const Message>(std::move(message));
    return snapshot;
}

}  // namespace

ContentRange MessageSnapshot::masterToSource(ContentRange range) const {
    return adaptation ? adaptation->positions.toResult(range) : range;
}

ContentRange MessageSnapshot::sourceToMaster(ContentRange range) const {
    return adaptation ? adaptation->positions.toMaster(range) : range;
}

const DecodedPdu& MessageSnapshot::pdu(std::size_t part) const {
    const DiscardedPdu* other = discardedAt(part);
    return other ? other->decoded : decoded->parts[part];
}

const DiscardedPdu* MessageSnapshot::discardedAt(std::size_t part) const {
    return part < decoded->parts.size() ? nullptr : &discarded[part - decoded->parts.size()];
}

std::size_t MessageSnapshot::positionOf(std::size_t part) const {
    return std::ranges::find(arrivalOrder, part) - arrivalOrder.begin();
}

std::size_t MessageSnapshot::slotOf(std::size_t part) const {
    return std::ranges::find(segmentSlots, part, &SegmentSlot::part) - segmentSlots.begin();
}

SnapshotPtr makeSnapshot(Message message) {
    PlanCache cache;
    return makeSnapshot(std::move(message), cache);
}

SnapshotPtr makeSnapshot(Message message, PlanCache& cache) {
    Plan plan = planMessage(message, cache);
    MessageSnapshot snapshot = plannedSnapshot(std::move(message), std::move(plan));
    snapshot.master = snapshot.sourceMessage;
    return std::make_shared<const MessageSnapshot>(std::move(snapshot));
}

SnapshotPtr makeSnapshot(Message master, Adaptation adaptation, PlanCache& cache) {
    MessageSnapshot snapshot = plannedSnapshot(
        adaptation.message, adaptation.failure ? Plan() : planMessage(adaptation.message, cache));
    snapshot.master = std::make_shared<const Message>(std::move(master));
    snapshot.adaptation = std::make_shared<const Adaptation>(std::move(adaptation));
    for (Problem& problem : snapshot.problems)
        if (std::optional<std::size_t>& position = problem.place.position)
            position = snapshot.sourceToMaster({*position, *position}).begin;
    Problems first = snapshot.adaptation->changes();
    std::erase_if(first, [](const Problem& change) { return change.severity == Severity::Note; });
    if (const std::optional<Problem>& failure = snapshot.adaptation->failure)
        first = {*failure};
    snapshot.problems.insert(snapshot.problems.begin(), first.begin(), first.end());
    return std::make_shared<const MessageSnapshot>(std::move(snapshot));
}

SnapshotPtr makeSnapshot(DecodedMessage decoded) {
    return std::make_shared<const MessageSnapshot>(snapshotInPartOrder(std::move(decoded)));
}

SnapshotPtr makeSnapshot(std::shared_ptr<const PduSequence> pdus, SnapshotPtr beforeManualEdits) {
    ReassemblyResult reassembly = reassembleSequence(*pdus);
    MessageSnapshot snapshot = baseSnapshot(std::move(reassembly.decoded), nullptr,
                                            beforeManualEdits ? beforeManualEdits->model : nullptr);
    snapshot.problems = std::move(reassembly.problems);
    snapshot.discarded = std::move(reassembly.discarded);
    snapshot.arrivalOrder = std::move(reassembly.order);
    snapshot.segmentSlots = buildSegmentSlots(snapshot);
    snapshot.pdus = std::move(pdus);
    snapshot.beforeManualEdits = std::move(beforeManualEdits);
    return std::make_shared<const MessageSnapshot>(std::move(snapshot));
}

PduSequence toPduSequence(const MessageSnapshot& snapshot) {
    PduSequence pdus = snapshot.pdus ? *snapshot.pdus : PduSequence(snapshot.arrivalOrder.size());
    for (std::size_t position = 0; position < pdus.size(); ++position) {
        const DecodedPdu& decodedPdu = snapshot.pdu(snapshot.arrivalOrder[position]);
        pdus[position].raw.octets = decodedPdu.octets;
        pdus[position].lockInterpretation(decodedPdu);
    }
    return pdus;
}

Phrase partTitle(const MessageSnapshot& snapshot, std::size_t part) {
    if (const DiscardedPdu* other = snapshot.discardedAt(part))
        return say("Bench", "PDU %1: %2")(snapshot.positionOf(part) + 1, nameOf(other->reason));
    const DecodedPdu& decodedPdu = snapshot.pdu(part);
    if (decodedPdu.type == PduType::Ussd)
        return say("Bench", "USSD string")();
    return (decodedPdu.type == PduType::Broadcast
                ? say("Bench", "Page %1 of %2")
                : say("Bench", "Segment %1 of %2"))(decodedPdu.sequence(), snapshot.decoded->totalParts);
}

Phrase partEndReason(const MessageSnapshot& snapshot, std::size_t part) {
    const DiscardedPdu* other = snapshot.discardedAt(part);
    if (!other)
        return snapshot.overview[part].endReason;
    const Problems& problems = other->decoded.problems;
    const auto error = std::ranges::find(problems, Severity::Error, &Problem::severity);
    return error == problems.end() ? explanationOf(other->reason)() : error->cause;
}

}  // namespace ems::ui
