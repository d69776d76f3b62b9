#pragma once

#include "core/sms/planner/piece.h"
#include "core/sms/planner/setting.h"

namespace ems {

/// How a subject goes as an extended object.
struct Record {
    std::uint8_t reference = 0;
    bool reuse = false;
};

/// A message with the coding of each object settled, but not yet cut.
struct Arrangement {
    Assignment assignment;
    std::vector<Record> records;  ///< For each subject.
    std::vector<Piece> pieces;
    std::vector<Cargo> cargo;
    std::shared_ptr<CompressedStream> stream;
};

/// Takes out of the compressed stream the objects that cannot be in it, and says whether there were any.
bool mendAssignment(const Manuscript& manuscript, Assignment& assignment);

/// For an assignment that needs no mending. A compressed stream still lacks its size.
Result<Arrangement> arrange(const Envelope& envelope, const Manuscript& manuscript, const Setting& setting,
                            const Assignment& assignment);

/// The head and the data of an extended object, or the data of a reuse element.
void writeRecord(const Subject& subject, Record record, Bytes& out);

/// What an arrangement compresses.
struct StreamInput {
    Bytes octets;
    std::vector<KnownSlices> known;
    std::vector<std::size_t> ends;  ///< Of each object.
};

StreamInput streamInputOf(const Manuscript& manuscript, const Arrangement& arrangement);

void setStream(Arrangement& arrangement, std::shared_ptr<CompressedStream> stream);

/// The text and its formats, were there no cut.
std::size_t textBitsOf(const Manuscript& manuscript, const CodedText& text);

/// The format elements that runs too long for one segment are sure to repeat.
std::size_t repeatedFormatBitsOf(const Manuscript& manuscript, const Setting& setting);

/// The elements that `octets` of cargo take at least.
std::size_t fragmentsFor(std::size_t octets, const Setting& setting);

/// No way to cut an arrangement takes fewer bits, besides those of repeatedFormatBitsOf().
std::size_t leastBitsOf(const Arrangement& arrangement, const Setting& setting);

}  // namespace ems
