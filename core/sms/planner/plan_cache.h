#pragma once

#include "core/sms/ems/extended_object.h"
#include "core/sms/ems/lzss.h"

#include <map>
#include <memory>

namespace ems {

/// The data of an extended object.
class PackedMedia {
public:
    explicit PackedMedia(const Media& media) : m_data(extendedDataOf(media)) {}

    const ExtendedObjectData& data() const { return m_data; }
    /// longestSlices() of the data, computed on first use.
    ByteSpan slices();

private:
    ExtendedObjectData m_data;
    Bytes m_slices;
};

/// Objects as one compressed stream. The size is computed at once, the octets on first use.
class CompressedStream {
public:
    CompressedStream(Bytes input, std::span<const KnownSlices> known);

    std::size_t size() const { return m_size; }
    ByteSpan octets();

private:
    Bytes m_input;
    Bytes m_slices;
    std::size_t m_size;
    Bytes m_octets;
};

/// Caches packed and compressed objects from the planner's last few calls. The cache never affects the
/// resulting plan. Not thread-safe.
class PlanCache {
public:
    /// Starts a planner call and evicts entries that have not been used recently.
    void beginCall();

    std::shared_ptr<PackedMedia> packed(const Media& media);
    std::shared_ptr<CompressedStream> compressed(const Bytes& input, std::span<const KnownSlices> known);

private:
    template <typename Value>
    struct Entry {
        std::shared_ptr<Value> value;
        std::size_t call = 0;
    };

    std::vector<std::pair<Media, Entry<PackedMedia>>> m_media;
    std::map<Bytes, Entry<CompressedStream>> m_streams;
    std::size_t m_streamOctets = 0;
    std::size_t m_call = 0;
};

}  // namespace ems
