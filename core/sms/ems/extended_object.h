#pragma once

#include "core/sms/message/object.h"
#include "core/sms/tpdu/pixel_fields.h"

/// Extended objects (9.2.3.24.10.1.13) and their formats (annex E).
namespace ems {

constexpr std::size_t kExtendedHeadOctets = 7;
constexpr std::size_t kCompressionHeadOctets = 3;
constexpr std::size_t kMaxExtendedOctets = 0xFFFF;

constexpr int kDelayStepMs = 100;
constexpr int kMaxDelayMs = 1600;
constexpr int kMaxRepeat = 15;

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

struct ExtendedHead {
    std::uint8_t reference = 0;
    std::size_t length = 0;  ///< Of the data, without these seven octets.
    bool prompt = false;
    bool forward = true;
    ExtendedFormat format{};
    std::size_t position = 0;  ///< The characters before it in the whole message.
};

struct ExtendedData {
    ExtendedFormat format{};
    Bytes octets;
    auto operator<=>(const ExtendedData&) const = default;
};

/// What an object counts towards the limit on a document's size once it is unpacked, at most. Compression and
/// reuse would otherwise let a few segments stand for gigabytes.
constexpr std::size_t unpackedWeight(std::size_t dataOctets) {
    return 8 * dataOctets + 4096;
}

/// The delay nearest to `delayMs` that E.7 can hold.
int codableDelayMs(int delayMs);

/// False for what travels in the text, and for a character-size drawing: E.13 carries only standard ones.
bool hasExtendedForm(const Media& media);

/// For media that hasExtendedForm().
ExtendedData extendedDataOf(const Media& media);

/// The size of that data, without the work of packing pixels.
std::size_t extendedSizeOf(const Media& media);

void writeExtendedHead(const ExtendedHead& head, Bytes& out);
ExtendedHead readExtendedHead(FieldReader& in);

/// Whether the inspector gets a field for each row of pixels.
enum class RowFields : bool { No, Yes };

/// Reads all of `in` as the data of an object. Data that does not fit its format is reported and kept opaque.
Media readExtendedData(FieldReader& in, ExtendedFormat format, RowFields rows);

/// The same for data of which only the first `intact` octets are sure. Without its sizes or its number it
/// stays opaque, which is no fault of the sender's.
Media readDamagedData(FieldReader& in, ExtendedFormat format, RowFields rows, std::size_t intact);

/// The octet that fills in for data of this format that was lost: white, where it has pixels.
std::optional<std::uint8_t> whiteOctetOf(ExtendedFormat format);

/// The octets before the pixels in the data of a picture or an animation.
std::size_t pixelOffsetOf(ExtendedFormat format);

/// Whether `octets` can be the start of an object. After a lost segment nothing else tells it from the middle
/// of one.
bool looksLikeExtendedHead(ByteSpan octets);

}  // namespace ems
