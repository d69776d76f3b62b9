#include "core/document/snapshot/message_snapshot.h"

#include "core/analysis/conformance/conformance.h"
#include "core/sms/planner/packer.h"
#include "core/sms/planner/plan_cache.h"
#include "core/sms/reassembly/read_back.h"

namespace ems::ui {

namespace {

MessageSnapshot baseSnapshot(DecodedMessage decoded) {
    const auto shared = std::make_shared<const DecodedMessage>(std::move(decoded));
    return {.decoded = shared, .screen = ScreenLayout(shared), .problems = checkConformance(*shared)};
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

MessageSnapshot snapshotInPartOrder(DecodedMessage decoded) {
    MessageSnapshot snapshot = baseSnapshot(std::move(decoded));
    for (std::size_t part = 0; part < snapshot.decoded->parts.size(); ++part)
        snapshot.arrivalOrder.push_back(part);
    snapshot.segmentSlots = buildSegmentSlots(snapshot);
    return snapshot;
}

std::size_t charactersLeftIn(const DecodedPdu& decodedPdu) {
    const UserDataLayout& layout = decodedPdu.layout;
    const Alphabet alphabet = decodedPdu.pdu->alphabet();
    UserDataUsage occupancy = usageOf(decodedPdu.pdu->userData, alphabet);
    occupancy.room = layout.room;
    // A page may also start with a language or an empty header.
    if (!isTpdu(decodedPdu.type))
        occupancy = {alphabet, 0, (layout.body.end() - layout.all.bit) / TextCodec(alphabet).bitsPerUnit(),
                     layout.room};
    return charactersLeft(occupancy);
}

}  // namespace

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

SnapshotPtr makeSnapshot(Message message) {
    PlanCache cache;
    return makeSnapshot(std::move(message), cache);
}

SnapshotPtr makeSnapshot(Message message, PlanCache& cache) {
    Plan plan = planMessage(message, cache);
    MessageSnapshot snapshot = snapshotInPartOrder(readBack(plan, Explain::Yes));
    const Problems found = std::exchange(snapshot.problems, plan.problems);
    appendNewFindings(snapshot.problems, found);
    snapshot.plan = std::move(plan);
    snapshot.sourceMessage = std::make_shared<const Message>(std::move(message));
    return std::make_shared<const MessageSnapshot>(std::move(snapshot));
}

SnapshotPtr makeSnapshot(DecodedMessage decoded) {
    return std::make_shared<const MessageSnapshot>(snapshotInPartOrder(std::move(decoded)));
}

SnapshotPtr makeSnapshot(std::shared_ptr<const PduSequence> pdus, SnapshotPtr beforeManualEdits) {
    ReassemblyResult reassembly = reassembleSequence(*pdus);
    MessageSnapshot snapshot = baseSnapshot(std::move(reassembly.decoded));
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
    if (snapshot.plan)
        return snapshot.plan->segments[part].endReason;
    const DecodedPdu& decodedPdu = snapshot.pdu(part);
    if (const auto error = std::ranges::find(decodedPdu.problems, Severity::Error, &Problem::severity);
        error != decodedPdu.problems.end())
        return error->cause;
    if (const DiscardedPdu* other = snapshot.discardedAt(part))
        return explanationOf(other->reason)();
    const std::size_t left = charactersLeftIn(decodedPdu);
    if (decodedPdu.sequence() == snapshot.decoded->totalParts)
        return sayN("Cut", "The message ends here, with room for %n more character(s).")(left);
    return left == 0 ? say("Cut", "Full: no further character fits.")()
                     : sayN("Cut", "The sender ended it here, with room for %n more character(s).")(left);
}

}  // namespace ems::ui
