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

    const ExtendedData& data() const { return m_data; }
    /// longestSlices() of the data, found when first wanted.
    ByteSpan slices();

private:
    ExtendedData m_data;
    Bytes m_slices;
};

/// Objects as one compressed stream. Its size is known at once; its octets are made only when wanted.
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

/// Spares the planner from packing and compressing again what it had in its last few calls. A plan is the
/// same with any cache or none. For one thread at a time.
class PlanCache {
public:
    /// Starts a call of the planner, and forgets what has not been used for a while.
    void age();

    std::shared_ptr<PackedMedia> packed(const Media& media);
    std::shared_ptr<CompressedStream> compressed(const Bytes& input, std::span<const KnownSlices> known);

private:
    template <typename Value>
    struct Kept {
        std::shared_ptr<Value> value;
        std::size_t call = 0;
    };

    std::vector<std::pair<Media, Kept<PackedMedia>>> m_media;
    std::map<Bytes, Kept<CompressedStream>> m_streams;
    std::size_t m_streamOctets = 0;
    std::size_t m_call = 0;
};

}  // namespace ems
