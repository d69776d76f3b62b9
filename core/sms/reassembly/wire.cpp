#include "core/sms/reassembly/wire.h"

#include <algorithm>
#include <tuple>

namespace ems {

namespace {

std::optional<unsigned> typeIndicatorOf(ByteSpan octets, bool hasSmsc) {
    const std::size_t first = hasSmsc && !octets.empty() ? octets.front() + 1 : 0;
    return first < octets.size() ? std::optional(octets[first] & 3U) : std::nullopt;
}

/// The inbox keeps duplicates that have no error, but in no group.
std::vector<std::size_t> ungroupedIn(const Inbox& inbox) {
    std::size_t count = 0;
    for (const PartGroup& group : inbox.groups())
        count += group.parts.size() + group.duplicates;
    std::vector<bool> grouped(count);
    for (const PartGroup& group : inbox.groups())
        for (const auto* indices : {&group.parts, &group.faulty})
            for (const std::size_t index : *indices)
                grouped[index] = true;
    std::vector<std::size_t> others;
    for (std::size_t index = 0; index < count; ++index)
        if (!grouped[index])
            others.push_back(index);
    return others;
}

std::vector<std::size_t> soundCopiesOf(const Inbox& inbox, const PartGroup& message, const ReadHints& hints) {
    const std::size_t wanted = std::min(message.duplicates - message.faulty.size(), kMostCopiesShown);
    std::vector<std::size_t> copies;
    if (wanted == 0)
        return copies;
    const std::vector<DecodedPdu> parts = readEach(wireOf(inbox.pdusOf({.parts = message.parts}), hints));
    for (const std::size_t index : ungroupedIn(inbox)) {
        if (index < message.first || copies.size() == wanted)
            continue;
        const DecodedPdu other = readRawPdu(inbox.pdusOf({.parts = {index}}).front(), hints);
        if (std::ranges::any_of(parts, [&other](const DecodedPdu& part) {
                return part.type == other.type && part.pdu->head.address == other.pdu->head.address &&
                       part.pdu->userData == other.pdu->userData;
            }))
            copies.push_back(index);
    }
    return copies;
}

}  // namespace

void WirePdu::pin(const DecodedPdu& decoded) {
    hints.smsc = decoded.hasSmsc;
    if (!isTpdu(decoded.type) ||
        typeIndicatorOf(decoded.octets, decoded.hasSmsc) == traitsOf(decoded.type).mti)
        hints.type = decoded.type;
    if (decoded.type == PduType::Ussd && decoded.pdu)
        hints.dcs = decoded.pdu->dcs;
    const auto pinForm = [this](const auto& kind) {
        if constexpr (requires { kind.failureCause; })
            hints.rpError = kind.failureCause.has_value();
    };
    if (decoded.pdu)
        std::visit(pinForm, decoded.pdu->head.kind);
}

void WirePdu::splice(std::size_t first, std::size_t count, ByteSpan with) {
    Bytes& octets = raw.octets;
    const auto before = typeIndicatorOf(octets, hints.smsc.value_or(true));
    const auto from = static_cast<std::ptrdiff_t>(first);
    const auto to = static_cast<std::ptrdiff_t>(first + count);
    touched.resize(octets.size());
    touched.insert(touched.erase(touched.begin() + from, touched.begin() + to), with.size(), true);
    octets.insert(octets.erase(octets.begin() + from, octets.begin() + to), with.begin(), with.end());
    if (isTpdu(hints.type.value_or(PduType::Submit)) &&
        typeIndicatorOf(octets, hints.smsc.value_or(true)) != before)
        hints = {.smsc = hints.smsc};
}

void WirePdu::replace(ByteSpan octets) {
    const Bytes old = raw.octets;
    const auto [oldLast, last] =
        std::ranges::mismatch(old.rbegin(), old.rend(), octets.rbegin(), octets.rend());
    const auto oldEnd = static_cast<std::size_t>(old.rend() - oldLast);
    const auto end = static_cast<std::size_t>(octets.rend() - last);
    const std::size_t shared = std::min(oldEnd, end);
    std::vector<bool> before = touched;
    before.resize(old.size());
    splice(0, oldEnd, octets.first(end));
    for (std::size_t index = 0; index < shared; ++index)
        touched[index] = before[index] || old[index] != octets[index];
}

Wire wireOf(std::vector<RawPdu> pdus, const ReadHints& hints) {
    Wire wire;
    wire.reserve(pdus.size());
    for (RawPdu& raw : pdus)
        wire.push_back({std::move(raw), hints, {}});
    return wire;
}

Wire wireOf(const Inbox& inbox, const PartGroup& message, const ReadHints& hints) {
    std::vector<std::size_t> copies = soundCopiesOf(inbox, message, hints);
    copies.insert(copies.end(), message.faulty.begin(), message.faulty.end());
    std::ranges::sort(copies);
    copies.resize(std::min(copies.size(), kMostCopiesShown));
    copies.insert(copies.end(), message.parts.begin(), message.parts.end());
    return wireOf(inbox.pdusOf({.parts = std::move(copies)}), hints);
}

std::vector<DecodedPdu> readEach(const Wire& wire) {
    std::vector<DecodedPdu> pdus(wire.size());
    std::ranges::transform(wire, pdus.begin(), [](const WirePdu& each) { return each.read(); });
    return pdus;
}

std::vector<PossibleReading> possibleReadings(const Bytes& octets) {
    std::vector<PossibleReading> readings;
    for (const bool smsc : {true, false}) {
        for (std::size_t type = 0; isTpdu(static_cast<PduType>(type)); ++type) {
            const ReadHints hints{.smsc = smsc, .type = static_cast<PduType>(type)};
            readings.push_back({hints, readPdu(octets, hints).problems});
        }
    }
    std::ranges::stable_sort(readings, {}, [](const PossibleReading& reading) {
        return std::tuple(std::ranges::count(reading.problems, Severity::Error, &Problem::severity),
                          reading.problems.size());
    });
    // Any octets are a USSD string and most are a page, so the lack of problems says little for these.
    const auto add = [&](const ReadHints& hints) {
        readings.push_back({hints, readPdu(octets, hints).problems});
    };
    add({.smsc = false, .type = PduType::Broadcast});
    for (const Alphabet alphabet : {Alphabet::Gsm7, Alphabet::Ucs2, Alphabet::EightBit})
        add({.smsc = false, .type = PduType::Ussd, .dcs = encodeCbsDcs({alphabet}, {}, false)});
    return readings;
}

Phrase describe(const ReadHints& hints) {
    if (hints.type == PduType::Broadcast)
        return say("Bench", "Cell Broadcast page")();
    if (hints.type == PduType::Ussd)
        return say("Bench", "USSD string in %1")(
            nameOf(decodeCbsDcs(hints.dcs.value_or(kPlainCbsDcs)).coding.alphabet));
    return (*hints.smsc ? say("Bench", "%1 with an SMSC prefix")
                        : say("Bench", "%1 without an SMSC prefix"))(nameOf(*hints.type));
}

}  // namespace ems
