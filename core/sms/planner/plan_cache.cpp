#include "core/sms/planner/plan_cache.h"

#include <algorithm>

namespace ems {

namespace {

/// The advisor plans about this many variants between two plans of the message itself.
constexpr std::size_t kMaxEntryAge = 16;
constexpr std::size_t kMaxCachedMedia = 32;
constexpr std::size_t kMaxCachedStreamOctets = std::size_t{2} << 20;
/// Smaller objects are faster to pack than to look up.
constexpr std::size_t kMinCachedOctets = 256;

}  // namespace

ByteSpan PackedMedia::slices() {
    if (m_slices.empty())
        m_slices = longestSlices(m_data.octets);
    return m_slices;
}

CompressedStream::CompressedStream(Bytes input, std::span<const KnownSlices> known)
    : m_input(std::move(input)), m_slices(longestSlices(m_input, known)), m_size(compressedSize(m_slices)) {}

ByteSpan CompressedStream::octets() {
    if (m_octets.empty())
        m_octets = compressLzss(m_input, m_slices);
    return m_octets;
}

void PlanCache::beginCall() {
    ++m_call;
    const auto stale = [this](const auto& entry) { return entry.second.call + kMaxEntryAge < m_call; };
    std::erase_if(m_media, stale);
    std::erase_if(m_streams, stale);
    m_streamOctets = 0;
    for (const auto& [input, cached] : m_streams)
        m_streamOctets += input.size();
}

std::shared_ptr<PackedMedia> PlanCache::packed(const Media& media) {
    if (extendedSizeOf(media) < kMinCachedOctets)
        return std::make_shared<PackedMedia>(media);
    for (auto& [key, cached] : m_media) {
        if (key == media) {
            cached.call = m_call;
            return cached.value;
        }
    }
    auto fresh = std::make_shared<PackedMedia>(media);
    if (m_media.size() < kMaxCachedMedia)
        m_media.push_back({media, {fresh, m_call}});
    return fresh;
}

std::shared_ptr<CompressedStream> PlanCache::compressed(const Bytes& input,
                                                        std::span<const KnownSlices> known) {
    if (const auto found = m_streams.find(input); found != m_streams.end()) {
        found->second.call = m_call;
        return found->second.value;
    }
    auto fresh = std::make_shared<CompressedStream>(input, known);
    if (m_streamOctets + input.size() <= kMaxCachedStreamOctets) {
        m_streamOctets += input.size();
        m_streams.insert({input, {fresh, m_call}});
    }
    return fresh;
}

}  // namespace ems
