#include "core/analysis/pdu_edit/reception.h"

#include "core/analysis/conformance/conformance.h"

#include <algorithm>
#include <array>
#include <tuple>
#include <utility>

namespace ems {

namespace {

struct AsideWords {
    Wording name;
    ProblemKind fate;
};

/// In the order of Aside.
constexpr auto kAsideWords = std::to_array<AsideWords>({
    {say("Bench", "duplicate"),
     {"duplicate-parts", Severity::Note, "9.2.3.24.1",
      say("Problem", "This part came before; the receiver leaves the copy aside.")}},
    {say("Bench", "repeat"),
     {"repeated-message", Severity::Note, "9.2.3.24.1",
      say("Problem", "Nothing marks this PDU as a copy, so the receiver shows it as another message.")}},
    {say("Bench", "other message"),
     {"other-message", Severity::Note, "9.2.3.24.1",
      say("Problem", "The receiver does not take this PDU for a part of the message shown.")}},
    {say("Bench", "unreadable"),
     {"unreadable-pdu", Severity::Note, "", say("Problem", "The receiver cannot read this PDU.")}},
});

/// The views need a field for every bit, also of what no reader took.
DecodedPdu readInFull(const WirePdu& pdu) {
    DecodedPdu decoded = pdu.read(Explain::Yes);
    if (decoded.fields.empty())
        FieldReader(decoded.octets, decoded.problems, &decoded.fields).skipRest();
    return decoded;
}

Gathered takeMainMessage(std::vector<Gathered>& messages, const Wire& wire) {
    std::ranges::sort(messages, {}, &Gathered::first);
    const auto main = std::ranges::max_element(messages, {}, [&wire](const Gathered& message) {
        const auto untouched = std::ranges::count_if(
            message.parts, [&wire](const Arrival& part) { return wire[part.index].touched.empty(); });
        return std::tuple(message.parts.front().decoded.pdu.has_value(), untouched, message.parts.size());
    });
    Gathered taken = std::move(*main);
    messages.erase(main);
    return taken;
}

Aside whyApart(const DecodedPdu& stranger, const Gathered& main) {
    if (!stranger.pdu)
        return Aside::Unreadable;
    const bool copy = std::ranges::any_of(
        main.parts, [&](const Arrival& part) { return part.decoded.octets == stranger.octets; });
    return copy ? Aside::Repeat : Aside::OtherMessage;
}

void putAside(Arrival arrival, Aside why, Reception& reception) {
    Problems problems = arrival.decoded.problems;
    if (why != Aside::Unreadable)
        problems.push_back(kAsideWords[std::to_underlying(why)].fate());
    for (Problem& problem : problems)
        problem.place.key = arrivalKey(arrival.index);
    append(reception.problems, problems);
    reception.order[arrival.index] = reception.received.parts.size() + reception.aside.size();
    reception.aside.push_back({std::move(arrival.decoded), why});
}

void assembleMain(Gathered main, Reception& reception) {
    std::vector<DecodedPdu> parts;
    for (Arrival& part : main.parts) {
        reception.order[part.index] = parts.size();
        parts.push_back(std::move(part.decoded));
    }
    reception.received = assemble(std::move(parts), Explain::Yes);
}

ContentRange shareOf(const Received& received, std::size_t part) {
    return {received.starts[part], part + 1 < received.starts.size() ? received.starts[part + 1]
                                                                     : lengthOf(received.message.content)};
}

std::optional<std::size_t> carriedPosition(std::size_t position, const Received& from, const Received& to) {
    const auto next = std::ranges::upper_bound(from.starts, position);
    if (next == from.starts.begin())
        return std::nullopt;
    const auto part = static_cast<std::size_t>(next - from.starts.begin() - 1);
    const auto same = std::ranges::find(to.parts, from.parts[part].sequence(), &DecodedPdu::sequence);
    if (same == to.parts.end())
        return std::nullopt;
    const ContentRange here = shareOf(from, part);
    const ContentRange there = shareOf(to, same - to.parts.begin());
    if (here.end - here.begin != there.end - there.begin)
        return std::nullopt;
    return there.begin + position - here.begin;
}

}  // namespace

Wording nameOf(Aside why) {
    return kAsideWords[std::to_underlying(why)].name;
}

Wording fateOf(Aside why) {
    return kAsideWords[std::to_underlying(why)].fate.wording;
}

std::string arrivalKey(std::size_t position) {
    return "PDU " + std::to_string(position + 1);
}

Reception receive(const Wire& wire) {
    if (wire.empty())
        return {};
    std::vector<Gathered> messages;
    std::vector<std::pair<Arrival, Aside>> others;
    const auto duplicate = [&others](Arrival copy) {
        others.emplace_back(std::move(copy), Aside::Duplicate);
    };
    Grouper grouper({.message =
                         [&](Gathered message) {
                             for (Arrival& copy : message.faulty)
                                 duplicate(std::move(copy));
                             messages.push_back(std::move(message));
                         },
                     .duplicate = duplicate});
    for (const WirePdu& pdu : wire)
        grouper.add(readInFull(pdu), pdu.raw.clues);
    grouper.finish();

    Gathered main = takeMainMessage(messages, wire);
    for (Gathered& message : messages) {
        for (Arrival& part : message.parts) {
            const Aside why = whyApart(part.decoded, main);
            others.emplace_back(std::move(part), why);
        }
    }
    std::ranges::sort(others, {}, [](const auto& each) { return each.first.index; });
    Reception reception{.order = std::vector<std::size_t>(wire.size())};
    assembleMain(std::move(main), reception);
    for (auto& [arrival, why] : others)
        putAside(std::move(arrival), why, reception);
    for (const Problem& finding : checkConformance(reception.received))
        reception.problems.push_back(locatedAt(finding, finding.place.line, wire.front().raw.clues));
    return reception;
}

std::optional<ContentRange> carriedOver(ContentRange range, const Received& from, const Received& to) {
    // An end, and a caret, belong to what stands before them.
    const std::size_t back = range.end > 0 ? 1 : 0;
    const auto last = carriedPosition(range.end - back, from, to);
    if (!last)
        return std::nullopt;
    const auto begin = range.empty() ? *last + back : carriedPosition(range.begin, from, to);
    return begin ? std::optional(ContentRange{*begin, *last + back}) : std::nullopt;
}

}  // namespace ems
