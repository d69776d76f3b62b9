#include "core/sms/planner/smart_route.h"

#include "core/base/bytes/overloaded.h"
#include "core/sms/nokia/carriage.h"
#include "core/sms/nokia/kinds.h"
#include "core/sms/planner/plan_problems.h"

#include <algorithm>

namespace ems {

namespace {

constexpr ProblemKind kSmartWithoutTarget{
    "smart-needs-nokia", Severity::Error, "",
    say("Problem", "This is a Nokia message (%1), which the target “%2” does not have.")};

smart::Route routeOf(const Message& message) {
    const Envelope& envelope = message.envelope;
    smart::Route route{envelope.ports, {}, octet(envelope.reference.value_or(0))};
    switch (message.options.alphabet) {
    case AlphabetChoice::Gsm7: route.alphabet = Alphabet::Gsm7; break;
    case AlphabetChoice::Ucs2: route.alphabet = Alphabet::Ucs2; break;
    case AlphabetChoice::EightBit: route.alphabet = Alphabet::EightBit; break;
    default: break;
    }
    if (envelope.dcs)
        route.alphabet = decodeDcs(*envelope.dcs).alphabet;
    for (const ExtraElement& extra : envelope.elements)
        route.elementOctets += sizeOf(extra.element);
    return route;
}

/// An ordinary message, still without content, that goes to the format's port.
Message carrierOf(const Message& message, const smart::Carriage& carriage) {
    Message carrier{message.envelope, {findProfile("basic")}, {}};
    carrier.envelope.smart.reset();
    carrier.envelope.ports = carriage.ports;
    carrier.options.alphabet = carriage.alphabet == Alphabet::Gsm7   ? AlphabetChoice::Gsm7
                               : carriage.alphabet == Alphabet::Ucs2 ? AlphabetChoice::Ucs2
                                                                     : AlphabetChoice::EightBit;
    return carrier;
}

/// The planner starts a header with the concatenation and then the ports. Nokia's examples have them the
/// other way round, and libGammu knows a format only in that order.
void putPortsFirst(Segment& segment) {
    const auto concatenation = segment.pdu.end() - static_cast<std::ptrdiff_t>(segment.octets) + 1;
    const auto ports = concatenation + 2 + concatenation[1];
    std::rotate(concatenation, ports, ports + 2 + ports[1]);
}

Plan planCarrying(Message carrier, Item body) {
    carrier.content = {std::move(body)};
    Plan plan = planMessage(carrier);
    if (carrier.envelope.ports && plan.segments.size() > 1)
        std::ranges::for_each(plan.segments, putPortsFirst);
    return plan;
}

/// Each text is a message of its own, which only its text header ties to the others.
Plan planTexts(Message carrier, const smart::SegmentTexts& texts) {
    Plan whole;
    for (const std::u16string& text : texts) {
        Plan one = planCarrying(carrier, TextRun{text, {}});
        if (one.segments.empty())
            return one;
        if (&text != &texts.back())
            one.segments.back().endsBecause =
                say("Cut", "Full: the rest follows behind another text header.")();
        one.textOctets += whole.textOctets;
        one.segments.insert(one.segments.begin(), whole.segments.begin(), whole.segments.end());
        whole = std::move(one);
        if (auto* submit = std::get_if<Submit>(&carrier.envelope.head.kind))
            ++submit->messageReference;
    }
    return whole;
}

Plan refusal(Problems problems) {
    Plan plan;
    plan.problems = std::move(problems);
    return plan;
}

}  // namespace

std::optional<Plan> planSmartMessage(const Message& message) {
    const Profile& profile = *message.options.profile;
    const std::optional<Smart>& named = message.envelope.smart;
    if (!profile.smartMessaging)
        return named
                   ? std::optional(refusal(
                         {kSmartWithoutTarget(smart::describe(*named), profile.title).at({.key = "smart"})}))
                   : std::nullopt;
    auto carriage = smart::carry(message.content, named, routeOf(message));
    if (!carriage)
        return std::nullopt;
    if (hasError(carriage->problems))
        return refusal(std::move(carriage->problems));
    const Message carrier = carrierOf(message, *carriage);
    Plan plan = std::visit(
        Overloaded{[&](const Bytes& data) { return planCarrying(carrier, Object{Data{data}}); },
                   [&](const std::u16string& text) { return planCarrying(carrier, TextRun{text, {}}); },
                   [&](const smart::SegmentTexts& texts) { return planTexts(carrier, texts); }},
        carriage->body);
    // The carrier's positions mean nothing in the user's content.
    for (Problem& problem : plan.problems)
        problem.place.position.reset();
    plan.choices.clear();
    plan.problems.insert(plan.problems.begin(), carriage->problems.begin(), carriage->problems.end());
    if (const std::size_t limit = segmentLimit(message.options, {}); plan.segments.size() > limit) {
        plan.problems.push_back(problem::kTooManySegments(plan.segments.size(), limit));
        plan.segments.clear();
    }
    return plan;
}

}  // namespace ems
