#pragma once

#include "core/sms/message/object.h"
#include "core/sms/tpdu/pixel_fields.h"

/// The OTA bitmap (Smart Messaging 3.7.1).
namespace ems::smart {

constexpr std::string_view kOtaClause = "Smart Messaging 3.7.1";
constexpr std::size_t kMostOtaFrames = 16;

/// A picture or an animation in black and white or, with `planes`, in greys. `notes` tells what is left out.
Result<Bytes> writeOtaBitmap(const Media& media, bool planes, Problems& notes);

struct OtaBitmap {
    Media media;                   ///< The first plane of each frame. What is cut off is white.
    std::vector<BitRange> pixels;  ///< Where those planes lie, as far as they are there.
};

/// Reads all of `in`. Nothing unless the header is whole and can be used.
std::optional<OtaBitmap> readOtaBitmap(FieldReader& in);

/// Whether `octets` are one bitmap, with nothing lacking and nothing to spare.
bool isWholeOtaBitmap(ByteSpan octets);

}  // namespace ems::smart
