#include "core/sms/planner/nokia_route.h"

#include "core/base/bytes/overloaded.h"
#include "core/sms/message/cuts.h"
#include "core/sms/nokia/framing.h"
#include "core/sms/nokia/kinds.h"
#include "core/sms/planner/plan_problems.h"
#include "core/sms/planner/separate_messages.h"

#include <algorithm>

namespace ems {

namespace {

constexpr ProblemKind kNokiaWithoutTarget{
    "smart-needs-nokia", Severity::Error, "",
    say("Problem", "This is a Nokia message (%1), which the target “%2” does not have.")};

nokia::FramingOptions routeOf(const Message& message) {
    const Envelope& envelope = message.envelope;
    nokia::FramingOptions route{envelope.ports, {}, octet(envelope.reference.value_or(0))};
    switch (message.options.alphabet) {
    case AlphabetChoice::Gsm7: route.alphabet = Alphabet::Gsm7; break;
    case AlphabetChoice::Ucs2: route.alphabet = Alphabet::Ucs2; break;
    case AlphabetChoice::EightBit: route.alphabet = Alphabet::EightBit; break;
    default: break;
    }
    if (envelope.dcs)
        route.alphabet = decodeDcs(*envelope.dcs).alphabet;
    route.elementOctets = kUserDataOctets - message.options.segmentOctets;
    for (const ExtraElement& extra : envelope.elements)
        route.elementOctets += sizeOf(extra.element);
    return route;
}

/// An ordinary message, still without content, that goes to the format's port.
Message carrierOf(const Message& message, const nokia::NokiaFraming& framing) {
    Message carrier{message.envelope, {findProfile("basic")}, {}};
    carrier.envelope.nokia.reset();
    carrier.options.segmentOctets = message.options.segmentOctets;
    carrier.options.cutAtWords = message.options.cutAtWords;
    carrier.envelope.ports = framing.ports;
    carrier.options.alphabet = framing.alphabet == Alphabet::Gsm7   ? AlphabetChoice::Gsm7
                               : framing.alphabet == Alphabet::Ucs2 ? AlphabetChoice::Ucs2
                                                                    : AlphabetChoice::EightBit;
    return carrier;
}

/// The planner puts the concatenation element before the ports. Nokia's examples have the ports first, and
/// libGammu recognises a format only in that order.
void putPortsFirst(Segment& segment) {
    const auto concatenation = segment.pdu.end() - static_cast<std::ptrdiff_t>(segment.octets) + 1;
    const auto ports = concatenation + 2 + concatenation[1];
    std::rotate(concatenation, ports, ports + 2 + ports[1]);
}

Plan planWithBody(Message carrier, ContentItem body) {
    carrier.content = {std::move(body)};
    Plan plan = planMessage(carrier);
    if (carrier.envelope.ports && plan.segments.size() > 1)
        std::ranges::for_each(plan.segments, putPortsFirst);
    return plan;
}

}  // namespace

std::optional<Plan> planNokiaMessage(const Message& message) {
    const TargetProfile& profile = *message.options.profile;
    const std::optional<NokiaMessageInfo>& named = message.envelope.nokia;
    if (!profile.nokiaMessaging)
        return named
                   ? std::optional(failedPlan(
                         {kNokiaWithoutTarget(nokia::describe(*named), profile.title).at({.key = "smart"})}))
                   : std::nullopt;
    if (const CutPositions cuts(message.content);
        !cuts.all().empty() && (named || nokia::kindForContent(message.content)))
        return failedPlan(
            {problem::kCutImpossible(say("Problem", "a Nokia message is sent as one block of data"))
                 .at({.position = cuts.all().front()})});
    auto framing = nokia::frameMessage(message.content, named, routeOf(message));
    if (!framing)
        return std::nullopt;
    if (hasError(framing->problems))
        return failedPlan(std::move(framing->problems));
    const Message carrier = carrierOf(message, *framing);
    Plan plan = std::visit(
        Overloaded{[&](const Bytes& data) { return planWithBody(carrier, Object{BinaryData{data}}); },
                   [&](const std::u16string& text) { return planWithBody(carrier, TextRun{text, {}}); },
                   [&](const nokia::SegmentTexts& texts) {
                       return planSeparateMessages(
                           carrier, texts, say("Cut", "Full: the rest follows behind another text header."));
                   }},
        framing->body);
    // The carrier's positions mean nothing in the user's content.
    for (Problem& problem : plan.problems)
        problem.place.position.reset();
    plan.choices.clear();
    plan.problems.insert(plan.problems.begin(), framing->problems.begin(), framing->problems.end());
    if (const std::size_t limit = segmentLimit(message.options, {}); plan.segments.size() > limit) {
        plan.problems.push_back(problem::kTooManySegments(plan.segments.size(), limit));
        plan.segments.clear();
    }
    return plan;
}

}  // namespace ems
