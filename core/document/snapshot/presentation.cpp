#include "core/document/snapshot/presentation.h"

#include "core/analysis/conformance/conformance.h"
#include "core/sms/planner/packer.h"
#include "core/sms/planner/plan_cache.h"
#include "core/sms/reassembly/read_back.h"

namespace ems::ui {

namespace {

Presentation showing(Received received) {
    const auto shared = std::make_shared<const Received>(std::move(received));
    return {.received = shared, .screen = ScreenLayout(shared), .problems = checkConformance(*shared)};
}

/// A missing part stands before the first that has a higher number.
std::vector<CardSlot> cardsOf(const Presentation& presentation) {
    const std::vector<std::size_t> missing = presentation.received->missing();
    auto next = missing.begin();
    std::vector<CardSlot> cards;
    for (const std::size_t part : presentation.order) {
        const std::size_t number = presentation.pdu(part).sequence();
        for (; next != missing.end() && !presentation.asideAt(part) && *next < number; ++next)
            cards.push_back({std::nullopt, *next});
        cards.push_back({part, number});
    }
    for (; next != missing.end(); ++next)
        cards.push_back({std::nullopt, *next});
    return cards;
}

Presentation showingInOrder(Received received) {
    Presentation presentation = showing(std::move(received));
    for (std::size_t part = 0; part < presentation.received->parts.size(); ++part)
        presentation.order.push_back(part);
    presentation.cards = cardsOf(presentation);
    return presentation;
}

std::size_t charactersLeftIn(const DecodedPdu& decoded) {
    const UserDataLayout& layout = decoded.layout;
    const Alphabet alphabet = decoded.pdu->alphabet();
    Occupancy occupancy = occupancyOf(decoded.pdu->userData, alphabet);
    occupancy.room = layout.room;
    // A page may also start with a language or an empty header.
    if (!isTpdu(decoded.type))
        occupancy = {alphabet, 0, (layout.body.end() - layout.all.bit) / TextCodec(alphabet).bitsPerUnit(),
                     layout.room};
    return charactersLeft(occupancy);
}

}  // namespace

const DecodedPdu& Presentation::pdu(std::size_t part) const {
    const AsidePdu* other = asideAt(part);
    return other ? other->decoded : received->parts[part];
}

const AsidePdu* Presentation::asideAt(std::size_t part) const {
    return part < received->parts.size() ? nullptr : &aside[part - received->parts.size()];
}

std::size_t Presentation::positionOf(std::size_t part) const {
    return std::ranges::find(order, part) - order.begin();
}

PresentationPtr present(Message message) {
    PlanCache cache;
    return present(std::move(message), cache);
}

PresentationPtr present(Message message, PlanCache& cache) {
    Plan plan = planMessage(message, cache);
    Presentation presentation = showingInOrder(readBack(plan, Explain::Yes));
    const Problems found = std::exchange(presentation.problems, plan.problems);
    appendNews(presentation.problems, found);
    presentation.plan = std::move(plan);
    presentation.planned = std::make_shared<const Message>(std::move(message));
    return std::make_shared<const Presentation>(std::move(presentation));
}

PresentationPtr present(Received received) {
    return std::make_shared<const Presentation>(showingInOrder(std::move(received)));
}

PresentationPtr present(std::shared_ptr<const Wire> wire, PresentationPtr beforeHandEdits) {
    Reception reception = receive(*wire);
    Presentation presentation = showing(std::move(reception.received));
    presentation.problems = std::move(reception.problems);
    presentation.aside = std::move(reception.aside);
    presentation.order = std::move(reception.order);
    presentation.cards = cardsOf(presentation);
    presentation.wire = std::move(wire);
    presentation.beforeHandEdits = std::move(beforeHandEdits);
    return std::make_shared<const Presentation>(std::move(presentation));
}

Wire wireOf(const Presentation& presentation) {
    Wire wire = presentation.wire ? *presentation.wire : Wire(presentation.order.size());
    for (std::size_t position = 0; position < wire.size(); ++position) {
        const DecodedPdu& decoded = presentation.pdu(presentation.order[position]);
        wire[position].raw.octets = decoded.octets;
        wire[position].pin(decoded);
    }
    return wire;
}

Phrase titleOf(const Presentation& presentation, std::size_t part) {
    if (const AsidePdu* other = presentation.asideAt(part))
        return say("Bench", "PDU %1: %2")(presentation.positionOf(part) + 1, nameOf(other->why));
    const DecodedPdu& decoded = presentation.pdu(part);
    if (decoded.type == PduType::Ussd)
        return say("Bench", "USSD string")();
    return (decoded.type == PduType::Broadcast
                ? say("Bench", "Page %1 of %2")
                : say("Bench", "Segment %1 of %2"))(decoded.sequence(), presentation.received->announced);
}

Phrase endingOf(const Presentation& presentation, std::size_t part) {
    if (presentation.plan)
        return presentation.plan->segments[part].endsBecause;
    const DecodedPdu& decoded = presentation.pdu(part);
    if (const auto fault = std::ranges::find(decoded.problems, Severity::Error, &Problem::severity);
        fault != decoded.problems.end())
        return fault->cause;
    if (const AsidePdu* other = presentation.asideAt(part))
        return fateOf(other->why)();
    const std::size_t left = charactersLeftIn(decoded);
    if (decoded.sequence() == presentation.received->announced)
        return sayN("Cut", "The message ends here, with room for %n more character(s).")(left);
    return left == 0 ? say("Cut", "Full: no further character fits.")()
                     : sayN("Cut", "The sender ended it here, with room for %n more character(s).")(left);
}

}  // namespace ems::ui
