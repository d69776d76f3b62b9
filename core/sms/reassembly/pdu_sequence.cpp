#include "core/sms/reassembly/pdu_sequence.h"

#include "core/sms/wrappers/wrappers.h"

#include <algorithm>
#include <tuple>

namespace ems {

namespace {

std::optional<unsigned> typeIndicatorOf(ByteSpan octets, bool hasSmsc) {
    const std::size_t first = hasSmsc && !octets.empty() ? octets.front() + 1 : 0;
    return first < octets.size() ? std::optional(octets[first] & 3U) : std::nullopt;
}

/// A wrapper whose lengths fit does not do so by chance, and comes first.
void addWrappers(const Bytes& octets, std::vector<PossibleInterpretation>& interpretations) {
    for (const Wrapper wrapper : allWrappers()) {
        const bool fits = looksLike(wrapper, octets);
        std::vector<DecodeOptions> readings{{.wrapper = wrapper}};
        if (wrapper == Wrapper::Smpp && fits)
            for (const auto alphabet :
                 {SmppAlphabet::Septets, SmppAlphabet::PackedSeptets, SmppAlphabet::Latin1})
                readings.push_back({.wrapper = wrapper, .smppAlphabet = alphabet});
        auto place = fits ? interpretations.begin() : interpretations.end();
        for (const DecodeOptions& reading : readings)
            place = interpretations.insert(place, {reading, readWrapped(octets, reading).problems}) + 1;
    }
}

}  // namespace

void EditablePdu::lockInterpretation(const DecodedPdu& decoded) {
    // A wrapper says itself what it holds.
    if (decoded.wrapping) {
        decodeOptions.wrapper = decoded.wrapping->wrapper;
        raw.metadata.page = decoded.wrapping->page;
        return;
    }
    decodeOptions.smsc = decoded.hasSmsc;
    if (!isTpdu(decoded.type) ||
        typeIndicatorOf(decoded.octets, decoded.hasSmsc) == traitsOf(decoded.type).mti)
        decodeOptions.type = decoded.type;
    if (decoded.type == PduType::Ussd && decoded.pdu)
        decodeOptions.dcs = decoded.pdu->dcs;
    const auto lockReportForm = [this](const auto& kind) {
        if constexpr (requires { kind.failureCause; })
            decodeOptions.rpError = kind.failureCause.has_value();
    };
    if (decoded.pdu)
        std::visit(lockReportForm, decoded.pdu->head.kind);
}

void EditablePdu::splice(std::size_t first, std::size_t count, ByteSpan with) {
    Bytes& octets = raw.octets;
    const auto before = typeIndicatorOf(octets, decodeOptions.smsc.value_or(true));
    const auto from = static_cast<std::ptrdiff_t>(first);
    const auto to = static_cast<std::ptrdiff_t>(first + count);
    edited.resize(octets.size());
    edited.insert(edited.erase(edited.begin() + from, edited.begin() + to), with.size(), true);
    octets.insert(octets.erase(octets.begin() + from, octets.begin() + to), with.begin(), with.end());
    if (decodeOptions.wrapper.value_or(raw.metadata.wrapper) == Wrapper::None &&
        isTpdu(decodeOptions.type.value_or(PduType::Submit)) &&
        typeIndicatorOf(octets, decodeOptions.smsc.value_or(true)) != before)
        decodeOptions = {.smsc = decodeOptions.smsc, .wrapper = decodeOptions.wrapper};
}

void EditablePdu::replace(ByteSpan octets) {
    const Bytes old = raw.octets;
    const auto [oldLast, last] =
        std::ranges::mismatch(old.rbegin(), old.rend(), octets.rbegin(), octets.rend());
    const auto oldEnd = static_cast<std::size_t>(old.rend() - oldLast);
    const auto end = static_cast<std::size_t>(octets.rend() - last);
    const std::size_t shared = std::min(oldEnd, end);
    std::vector<bool> before = edited;
    before.resize(old.size());
    splice(0, oldEnd, octets.first(end));
    for (std::size_t index = 0; index < shared; ++index)
        edited[index] = before[index] || old[index] != octets[index];
}

PduSequence pduSequenceOf(std::vector<RawPdu> pdus, const DecodeOptions& decodeOptions) {
    PduSequence sequence;
    sequence.reserve(pdus.size());
    for (RawPdu& raw : pdus)
        sequence.push_back({std::move(raw), decodeOptions, {}});
    return sequence;
}

std::vector<DecodedPdu> readEach(const PduSequence& sequence) {
    std::vector<DecodedPdu> pdus(sequence.size());
    std::ranges::transform(sequence, pdus.begin(), [](const EditablePdu& each) { return each.read(); });
    return pdus;
}

std::vector<PossibleInterpretation> possibleInterpretations(const Bytes& octets) {
    std::vector<PossibleInterpretation> interpretations;
    for (const bool smsc : {true, false}) {
        for (std::size_t type = 0; isTpdu(static_cast<PduType>(type)); ++type) {
            const DecodeOptions decodeOptions{.smsc = smsc, .type = static_cast<PduType>(type)};
            interpretations.push_back({decodeOptions, readPdu(octets, decodeOptions).problems});
        }
    }
    std::ranges::stable_sort(interpretations, {}, [](const PossibleInterpretation& interpretation) {
        return std::tuple(std::ranges::count(interpretation.problems, Severity::Error, &Problem::severity),
                          interpretation.problems.size());
    });
    // Any octets are a USSD string and most are a page, so the lack of problems says little for these.
    const auto add = [&](const DecodeOptions& decodeOptions) {
        interpretations.push_back({decodeOptions, readPdu(octets, decodeOptions).problems});
    };
    add({.smsc = false, .type = PduType::Broadcast});
    for (const Alphabet alphabet : {Alphabet::Gsm7, Alphabet::Ucs2, Alphabet::EightBit})
        add({.smsc = false, .type = PduType::Ussd, .dcs = encodeCbsDcs({alphabet}, {}, false)});
    for (PossibleInterpretation& plain : interpretations)
        plain.decodeOptions.wrapper = Wrapper::None;
    addWrappers(octets, interpretations);
    return interpretations;
}

Phrase describe(const DecodeOptions& decodeOptions) {
    if (decodeOptions.wrapper == Wrapper::Smpp && decodeOptions.smppAlphabet)
        return say("Bench", "SMPP with %1")(nameOf(*decodeOptions.smppAlphabet));
    if (const Wrapper wrapper = decodeOptions.wrapper.value_or(Wrapper::None); wrapper != Wrapper::None)
        return nameOf(wrapper)();
    if (decodeOptions.type == PduType::Broadcast)
        return say("Bench", "Cell Broadcast page")();
    if (decodeOptions.type == PduType::Ussd)
        return say("Bench", "USSD string in %1")(
            nameOf(decodeCbsDcs(decodeOptions.dcs.value_or(kDefaultCbsDcs)).coding.alphabet));
    return (*decodeOptions.smsc ? say("Bench", "%1 with an SMSC prefix")
                                : say("Bench", "%1 without an SMSC prefix"))(nameOf(*decodeOptions.type));
}

}  // namespace ems
