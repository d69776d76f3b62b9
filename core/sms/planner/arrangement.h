#pragma once

#include "core/sms/planner/chunk.h"
#include "core/sms/planner/segment_parameters.h"

namespace ems {

/// The reference number of an extended object, and whether it is sent as a reuse.
struct ExtendedObjectRecord {
    std::uint8_t reference = 0;
    bool reuse = false;
};

/// A message in which each object's encoding is chosen, but which is not yet split into segments.
struct ContentArrangement {
    EncodingAssignment assignment;
    std::vector<ExtendedObjectRecord> records;  ///< One for each planned object.
    std::vector<InlineChunk> chunks;
    std::vector<SplittableObject> splittables;
    std::shared_ptr<CompressedStream> stream;
    SegmentBoundaries cuts;  ///< Where a segment must end.
};

/// Removes the objects that cannot be in the compressed stream from it. Returns whether it changed anything.
bool repairAssignment(const FlattenedContent& flattened, EncodingAssignment& assignment);

/// The assignment must need no repair. The size of a compressed stream is set later, by setStream().
Result<ContentArrangement> arrange(const Envelope& envelope, const FlattenedContent& flattened,
                                   const SegmentParameters& parameters, const EncodingAssignment& assignment);

/// Writes the header and data of an extended object, or the data of a reuse element.
void writeRecord(const PlannedObject& plannedObject, ExtendedObjectRecord record, Bytes& out);

/// The uncompressed input of an arrangement's compressed stream.
struct CompressionInput {
    Bytes octets;
    std::vector<KnownSlices> known;
    std::vector<std::size_t> ends;  ///< Of each object.
};

CompressionInput compressionInputOf(const FlattenedContent& flattened, const ContentArrangement& arrangement);

void setStream(ContentArrangement& arrangement, std::shared_ptr<CompressedStream> stream);

/// The size of the text and its format elements if it were not split into segments.
std::size_t textBitsOf(const FlattenedContent& flattened, const EncodedText& text);

/// The size of the format elements that must be repeated because their runs are longer than one segment.
std::size_t repeatedFormatBitsOf(const FlattenedContent& flattened, const SegmentParameters& parameters);

/// The minimum number of elements needed for a splittable object of `octets`.
std::size_t fragmentsFor(std::size_t octets, const SegmentParameters& parameters);

/// A lower bound on the size of any segmentation of the arrangement, excluding repeatedFormatBitsOf().
std::size_t minBitsOf(const ContentArrangement& arrangement, const SegmentParameters& parameters);

}  // namespace ems
