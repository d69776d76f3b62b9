#include "core/sms/planner/packer.h"

#include <algorithm>

namespace ems {

namespace {

class InOrderPacker {
public:
    InOrderPacker(const SegmentParameters& parameters, std::size_t maxSegments)
        : m_parameters(parameters), m_maxSegments(maxSegments) {}

    std::optional<SegmentBoundaries> run(std::span<const InlineChunk> chunks,
                                         std::span<const SplittableObject> splittable,
                                         std::span<const SegmentBoundary> cuts) && {
        m_at.character = chunks.empty() ? 0 : chunks.front().begin;
        while (m_at.chunk < chunks.size() || m_at.splittable < splittable.size()) {
            const bool splittableIsNext =
                m_at.splittable < splittable.size() && splittable[m_at.splittable].chunksBefore == m_at.chunk;
            if (!cuts.empty() && cuts.front() == m_at)
                cuts = cuts.subspan(1);
            else if (splittableIsNext ? add(splittable[m_at.splittable]) : add(chunks[m_at.chunk]))
                continue;
            backToWordStart(chunks);
            m_boundaries.push_back(m_at);
            if (m_boundaries.size() >= m_maxSegments)
                return std::nullopt;
            m_free = m_parameters.freeBits;
            m_hasText = false;
        }
        m_boundaries.push_back(m_at);
        return std::move(m_boundaries);
    }

private:
    /// A word has no object within it, so this passes only chunks of text.
    void backToWordStart(std::span<const InlineChunk> chunks) {
        while (!m_parameters.mayCutAt(m_at.character)) {
            m_at.chunk -= chunks[m_at.chunk].begin == m_at.character ? 1 : 0;
            --m_at.character;
        }
    }

    // These add as much as fits, and return whether everything did.

    bool add(const InlineChunk& chunk) {
        const bool follows = chunk.isText() ? m_hasText : m_free < m_parameters.freeBits;
        const std::size_t elementBits = 8 * (chunk.octets - (follows ? chunk.sharedOctets : 0));
        if (elementBits > m_free)
            return false;
        m_free -= elementBits;
        if (chunk.isText()) {
            const std::size_t reached = m_parameters.text->fittingEnd(m_at.character, chunk.end, m_free);
            m_free -= m_parameters.text->bits(m_at.character, reached);
            m_at.character = reached;
            m_hasText = true;
            if (reached < chunk.end)
                return false;
        }
        ++m_at.chunk;
        return true;
    }

    bool add(const SplittableObject& splittable) {
        if (m_at.octet == 0 && kElementHeaderOctets + splittable.headerOctets > m_free / 8)
            return false;
        const std::size_t share = std::min(splittable.octets - m_at.octet, m_free / 8 - kElementHeaderOctets);
        m_free -= 8 * (kElementHeaderOctets + share);
        m_at.octet += share;
        if (m_at.octet < splittable.octets)
            return false;
        ++m_at.splittable;
        m_at.octet = 0;
        return true;
    }

    const SegmentParameters& m_parameters;
    std::size_t m_maxSegments;
    std::size_t m_free = m_parameters.freeBits;
    bool m_hasText = false;
    SegmentBoundary m_at;
    SegmentBoundaries m_boundaries;
};

}  // namespace

std::optional<SegmentBoundaries> packInOrder(std::span<const InlineChunk> chunks,
                                             std::span<const SplittableObject> splittable,
                                             const SegmentParameters& parameters, std::size_t maxSegments,
                                             std::span<const SegmentBoundary> cuts) {
    return InOrderPacker(parameters, maxSegments).run(chunks, splittable, cuts);
}

std::size_t charactersLeft(const UserDataUsage& usage) {
    return static_cast<std::size_t>(std::max(0, usage.freeUnits())) /
           (usage.alphabet == Alphabet::Ucs2 ? 2 : 1);
}

}  // namespace ems
