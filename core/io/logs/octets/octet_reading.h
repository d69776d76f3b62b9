#pragma once

#include "core/io/logs/log.h"
#include "core/io/logs/octets/plausibility.h"

/// What some octets are, however the file wrote them: a PDU, a SIM record, a wrapped PDU, or several of
/// these.
namespace ems {

/// A record of EF_SMS: a status, the SMSC prefix, the TPDU, and FF to the end.
constexpr std::size_t kSimRecordOctets = 176;
constexpr SourceText kSimRecordName = say("Log", "SIM record");

struct OctetReading {
    Plausibility plausibility = Plausibility::None;
    std::vector<RawPdu> pdus;          ///< Without their lines. None for signalling and free SIM records.
    std::optional<SourceText> layout;  ///< What holds the PDUs, unless they are bare.
    Problems problems;

    bool isConvincing() const { return plausibility >= Plausibility::Faulty; }
    bool isClean() const { return plausibility == Plausibility::Clean; }
    void add(OctetReading more);
};

/// For PDUs that need no recognising, such as those that are built from fields.
OctetReading readingOf(std::vector<RawPdu> pdus);

/// The most plausible reading; where none is, that as a bare PDU.
OctetReading recogniseOctets(ByteSpan octets, const LogOptions& options,
                             const CaptureMetadata& metadata = {});

/// False for nearly all octets that recogniseOctets() would not find convincing, and far quicker.
bool mayBeConvincing(ByteSpan octets);

/// Whether the lengths in a PDU, a SIM record or a wrapper account for every octet. Nothing is decoded.
bool hasConsistentLengths(ByteSpan octets);

/// A clean reading of the end of the octets, such as the message in a packet.
std::optional<OctetReading> recogniseEnd(ByteSpan octets, const LogOptions& options);

struct LeadingRecord {
    std::size_t size = 0;
    OctetReading reading;
};

/// The PDU, SIM record or SMPP PDU that the octets start with, where others may follow it without a gap.
std::optional<LeadingRecord> recogniseStart(ByteSpan octets, const LogOptions& options);

}  // namespace ems
