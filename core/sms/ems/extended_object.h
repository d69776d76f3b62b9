#pragma once

#include "core/sms/message/object.h"
#include "core/sms/tpdu/pixel_fields.h"

/// Extended objects (9.2.3.24.10.1.13) and their formats (annex E).
namespace ems {

constexpr std::size_t kExtendedHeaderOctets = 7;
constexpr std::size_t kCompressionHeaderOctets = 3;
constexpr std::size_t kMaxExtendedOctets = 0xFFFF;

enum class ExtendedFormat : std::uint8_t {
    PredefinedSound,
    IMelody,
    MonoBitmap,
    GrayBitmap,
    ColorBitmap,
    PredefinedAnimation,
    MonoAnimation,
    GrayAnimation,
    ColorAnimation,
    VCard,
    VCalendar,
    Wvg,
    Midi,
};

struct ExtendedObjectHeader {
    std::uint8_t reference = 0;
    std::size_t length = 0;  ///< Of the data, without these seven octets.
    bool prompt = false;
    bool forward = true;
    ExtendedFormat format{};
    std::size_t position = 0;  ///< The characters before it in the whole message.
};

struct ExtendedObjectData {
    ExtendedFormat format{};
    Bytes octets;
    auto operator<=>(const ExtendedObjectData&) const = default;
};

/// An upper bound on an object's unpacked size, counted towards the document size limit. Without that limit,
/// compression and reuse would let a few segments expand to gigabytes.
constexpr std::size_t maxUnpackedSize(std::size_t dataOctets) {
    return 8 * dataOctets + 4096;
}

/// The delay nearest to `delayMs` that E.7 can hold.
int nearestEncodableDelayMs(int delayMs);

/// False for media that is sent in the text, and for a character-size drawing: E.13 carries only standard
/// ones.
bool hasExtendedForm(const Media& media);

/// For media that hasExtendedForm().
ExtendedObjectData extendedDataOf(const Media& media);

/// The size of that data, without the work of packing pixels.
std::size_t extendedSizeOf(const Media& media);

void writeExtendedHeader(const ExtendedObjectHeader& header, Bytes& out);
ExtendedObjectHeader readExtendedHeader(FieldReader& in);

/// Whether the inspector gets a field for each row of pixels.
enum class RowFields : bool { No, Yes };

/// Reads all of `in` as the data of an object. Data that does not fit its format is reported and kept opaque.
Media readExtendedData(FieldReader& in, ExtendedFormat format, RowFields rows);

/// Like readExtendedData(), but only the first `intact` octets were received. If the dimensions or the
/// predefined number were lost, the object stays opaque and no error is reported.
Media readDamagedData(FieldReader& in, ExtendedFormat format, RowFields rows, std::size_t intact);

/// The octet that replaces lost data of this format: white, for formats with pixels.
std::optional<std::uint8_t> whiteOctetOf(ExtendedFormat format);

/// The octets before the pixels in the data of a picture or an animation.
std::size_t pixelOffsetOf(ExtendedFormat format);

/// Whether `octets` could be the start of an object. After a lost segment this is the only way to distinguish
/// a new object from a continuation.
bool looksLikeExtendedHeader(ByteSpan octets);

}  // namespace ems
