#include "core/io/logs/octets/octet_reading.h"

#include "core/io/logs/octets/tpdu_outline.h"
#include "core/sms/tpdu/broadcast.h"
#include "core/sms/wrappers/smpp.h"
#include "core/sms/wrappers/wrappers.h"

#include <algorithm>
#include <array>
#include <iterator>

namespace ems {

namespace {

constexpr std::size_t kWholePageOctets = kPageHeaderOctets + kPageContentOctets;
/// The largest of all but SMPP: a UMTS broadcast of 15 pages.
constexpr std::size_t kMaxSingleOctets = 1280;

constexpr ProblemKind kDeletedRecord{
    "deleted-record", Severity::Note, "",
    say("Problem", "A free SIM record still holds a deleted message; it is skipped.")};

/// A reading with what decides between two that are equally plausible.
struct RatedReading {
    OctetReading reading;
    bool flawless = false;

    auto rank() const { return std::pair(reading.plausibility, flawless); }
};

bool isFiller(ByteSpan octets) {
    return std::ranges::all_of(octets, [](std::uint8_t each) { return each == 0xFF; });
}

/// Bit 0 says that the record is in use; the next four give its state.
bool isUsedSimStatus(std::uint8_t status) {
    return (status & 0xE1) == 1;
}

/// The length that an SMPP header gives, if its command is known.
std::optional<std::size_t> smppLengthOf(ByteSpan octets) {
    const auto header = smppHeaderOf(octets);
    if (!header || header->length < kSmppHeaderOctets || header->length > kMaxSmppOctets ||
        smppCommandName(header->command).empty())
        return std::nullopt;
    return header->length;
}

bool startsLikeSmppMessage(ByteSpan octets) {
    return smppLengthOf(octets) && carriesMessage(smppHeaderOf(octets)->command) &&
           smppHeaderOf(octets)->status == 0;
}

RatedReading readBare(ByteSpan octets, const CaptureMetadata& metadata) {
    RawPdu raw{.octets = toBytes(octets), .metadata = metadata};
    const DecodedPdu decoded = readRawPdu(raw);
    return {{plausibilityOf(decoded), {std::move(raw)}}, decoded.problems.empty()};
}

/// AT+CSIM shows the card's status words, 90 00, behind the record.
ByteSpan withoutStatusWords(ByteSpan record) {
    const bool hasThem = record.size() == kSimRecordOctets + 2 && record[kSimRecordOctets] == 0x90;
    return hasThem ? record.first(kSimRecordOctets) : record;
}

OctetReading readSimRecord(ByteSpan record) {
    record = withoutStatusWords(record);
    if (record.size() < 2 || record.size() > kSimRecordOctets)
        return {};
    ByteSpan pdu = record.subspan(1);
    const bool isWhole = record.size() == kSimRecordOctets;
    if (isWhole && (record[0] == 0 || record[0] == 0xFF) && isFiller(pdu))
        return {Plausibility::Clean, {}, kSimRecordName};
    if (const auto size = announcedSize(pdu, true);
        size && *size < pdu.size() && isFiller(pdu.subspan(*size)))
        pdu = pdu.first(*size);
    OctetReading reading = readBare(pdu, {.smsc = true}).reading;
    reading.layout = kSimRecordName;
    if (isWhole && record[0] == 0 && reading.isClean())
        return {Plausibility::Clean, {}, kSimRecordName, {kDeletedRecord()}};
    // Some tools leave out the filler; then only a clean PDU shows that the first octet is a status.
    if (!isUsedSimStatus(record[0]) || (!isWhole && !reading.isClean()))
        reading.plausibility = Plausibility::None;
    return reading;
}

/// The lengths of SMPP and of a UMTS broadcast are evidence enough. The others are short, and rely on what
/// they carry.
RatedReading readInWrapper(ByteSpan octets, Wrapper wrapper, const CaptureMetadata& metadata) {
    const bool distinctive = wrapper == Wrapper::Smpp || wrapper == Wrapper::UmtsBroadcast;
    RatedReading rated{{.pdus = wrappedPdus({.octets = toBytes(octets), .metadata = metadata}, wrapper),
                        .layout = nameOf(wrapper)},
                       true};
    Plausibility& plausibility = rated.reading.plausibility;
    plausibility = distinctive || !rated.reading.pdus.empty() ? Plausibility::Clean : Plausibility::Possible;
    for (const RawPdu& raw : rated.reading.pdus) {
        const DecodedPdu decoded = readRawPdu(raw);
        rated.flawless = rated.flawless && decoded.problems.empty();
        const Plausibility own = !distinctive ? std::max(plausibilityOf(decoded), Plausibility::Possible)
                                 : hasError(decoded.problems) ? Plausibility::Faulty
                                                              : Plausibility::Clean;
        plausibility = std::min(plausibility, own);
    }
    return rated;
}

/// The reading that the user has chosen, if any. Who names the type or the prefix speaks of a bare PDU.
std::optional<OctetReading> readAsChosen(ByteSpan octets, const LogOptions& options,
                                         const CaptureMetadata& metadata) {
    const DecodeOptions& chosen = options.decodeOptions;
    std::optional<OctetReading> reading;
    if (options.simRecords)
        reading = readSimRecord(octets.first(std::min(octets.size(), kSimRecordOctets)));
    else if (chosen.wrapper.value_or(Wrapper::None) != Wrapper::None)
        reading = readInWrapper(octets, *chosen.wrapper, metadata).reading;
    else if (options.fixesLayout())
        reading = readBare(octets, metadata).reading;
    if (reading)
        reading->layout.reset();
    return reading;
}

OctetReading recogniseOne(ByteSpan octets, const LogOptions& options, const CaptureMetadata& metadata = {}) {
    if (auto chosen = readAsChosen(octets, options, metadata))
        return std::move(*chosen);
    RatedReading best = readBare(octets.first(std::min(octets.size(), kMaxSmppOctets)), metadata);
    const auto consider = [&best](RatedReading other) {
        if (other.reading.plausibility != Plausibility::None && other.rank() > best.rank())
            best = std::move(other);
    };
    if (best.reading.isClean() && !metadata.broadcast)
        return std::move(best.reading);
    for (const Wrapper wrapper : allWrappers())
        if (looksLike(wrapper, octets) || (wrapper == Wrapper::Smpp && startsLikeSmppMessage(octets)))
            consider(readInWrapper(octets, wrapper, metadata));
    if (!metadata.broadcast)
        consider({readSimRecord(octets)});
    return std::move(best.reading);
}

/// Nothing unless the octets are several records and nothing else.
std::optional<OctetReading> recogniseSeveral(ByteSpan octets, const LogOptions& options) {
    OctetReading all{Plausibility::Clean};
    for (ByteSpan rest = octets; !rest.empty();) {
        auto record = recogniseStart(rest, options);
        if (!record || record->size == octets.size() ||
            (!record->reading.isClean() && record->size != kSimRecordOctets))
            return std::nullopt;
        rest = rest.subspan(record->size);
        all.add(std::move(record->reading));
    }
    return all;
}

}  // namespace

void OctetReading::add(OctetReading more) {
    plausibility = std::min(plausibility, more.plausibility);
    std::ranges::move(more.pdus, std::back_inserter(pdus));
    append(problems, more.problems);
    layout = layout ? layout : more.layout;
}

OctetReading readingOf(std::vector<RawPdu> pdus) {
    return {Plausibility::Clean, std::move(pdus)};
}

OctetReading recogniseOctets(ByteSpan octets, const LogOptions& options, const CaptureMetadata& metadata) {
    OctetReading one = recogniseOne(octets, options, metadata);
    const bool holdsMore = options.simRecords && octets.size() > kSimRecordOctets + 2;
    if ((one.isClean() && !holdsMore) || metadata != CaptureMetadata{} || octets.empty())
        return one;
    auto several = recogniseSeveral(octets, options);
    return several ? std::move(*several) : std::move(one);
}

bool mayBeConvincing(ByteSpan octets) {
    return octets.size() >= 2 &&
           (startsLikeTpdu(octets) || startsWithSmscNumber(octets) ||
            (isUsedSimStatus(octets[0]) && startsLikeTpdu(octets.subspan(1))) ||
            octets.size() % kWholePageOctets == 0 || smppLengthOf(octets) || hasConsistentLengths(octets));
}

bool hasConsistentLengths(ByteSpan octets) {
    if (octets.empty())
        return false;
    return isWholeTpdu(octets) || octets.size() == kWholePageOctets ||
           withoutStatusWords(octets).size() == kSimRecordOctets || likelyWrapper(octets) != Wrapper::None;
}

std::optional<OctetReading> recogniseEnd(ByteSpan octets, const LogOptions& options) {
    for (ByteSpan rest = octets.last(std::min(octets.size(), kMaxSingleOctets)); !rest.empty();
         rest = rest.subspan(1)) {
        if (!isWholeTpdu(rest) && likelyWrapper(rest) == Wrapper::None)
            continue;
        if (OctetReading reading = recogniseOne(rest, options); reading.isClean() && !reading.pdus.empty())
            return reading;
    }
    return std::nullopt;
}

std::optional<LeadingRecord> recogniseStart(ByteSpan octets, const LogOptions& options) {
    const bool maySimRecord =
        octets.size() >= kSimRecordOctets &&
        (options.simRecords || octets[kSimRecordOctets - 1] == 0xFF || isUsedSimStatus(octets[0]));
    const std::array sizes{
        octets.size() <= kMaxSingleOctets ? std::optional(octets.size()) : std::nullopt,
        maySimRecord ? std::optional(kSimRecordOctets) : std::nullopt,
        smppLengthOf(octets),
        announcedSize(octets, true),
        announcedSize(octets, false),
        std::optional(kWholePageOctets),
    };
    if (options.simRecords) {
        const std::size_t size = std::min(octets.size(), kSimRecordOctets);
        return LeadingRecord{size, recogniseOne(octets.first(size), options)};
    }
    // A faulty reading counts only where its end is certain: by its own lengths, or by the end of the octets.
    std::optional<LeadingRecord> faulty;
    for (const std::optional<std::size_t>& size : sizes) {
        if (!size || *size > octets.size() || !mayBeConvincing(octets.first(*size)))
            continue;
        LeadingRecord record{*size, recogniseOne(octets.first(*size), options)};
        if (record.reading.isClean())
            return record;
        const bool endIsCertain =
            record.reading.layout || *size == octets.size() || isWholeTpdu(octets.first(*size));
        if (record.reading.isConvincing() && endIsCertain && (!faulty || faulty->size == octets.size()))
            faulty = std::move(record);
    }
    return faulty;
}

}  // namespace ems
