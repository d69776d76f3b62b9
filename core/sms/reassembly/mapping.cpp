#include "core/sms/reassembly/mapping.h"

#include <algorithm>

namespace ems {

namespace {

std::optional<OctetMapping> narrowed(const OctetMapping& mapping, std::size_t from, std::size_t to) {
    from = std::max(from, mapping.offset);
    to = std::min(to, mapping.offset + mapping.size);
    if (from >= to)
        return std::nullopt;
    OctetMapping part{from, to - from, mapping.place, mapping.octetForOctet};
    if (mapping.octetForOctet)
        part.place.bits = {mapping.place.bits.bit + (from - mapping.offset) * 8, part.size * 8};
    return part;
}

}  // namespace

std::vector<OctetMapping> mappingsOf(const JoinedStream& stream) {
    std::vector<OctetMapping> mappings;
    mappings.reserve(stream.fragments.size());
    for (const StreamFragment& fragment : stream.fragments)
        mappings.push_back({fragment.offset, fragment.octets.size(), {fragment.part, fragment.bits}});
    return mappings;
}

std::vector<OctetMapping> mappingsOf(const JoinedStream& stream, std::span<const LzssToken> tokens) {
    std::vector<OctetMapping> mappings;
    for (const LzssToken& token : tokens) {
        // A token that a segment boundary cuts gives a mapping on either side.
        for (std::size_t done = 0; done < token.bits.bits; done += mappings.back().place.bits.bits) {
            const PartBits place = stream.locate({token.bits.bit + done, token.bits.bits - done});
            mappings.push_back(token.literal
                                   ? OctetMapping{token.offset + done / 8, place.bits.bits / 8, place, true}
                                   : OctetMapping{token.offset, token.size, place, false});
        }
    }
    return mappings;
}

std::span<const OctetMapping> mappingsFrom(std::span<const OctetMapping> mappings, std::size_t from) {
    const auto before = [from](const OctetMapping& each) { return each.offset + each.size <= from; };
    return {std::ranges::partition_point(mappings, before), mappings.end()};
}

std::vector<OctetMapping> mappingsWithin(std::span<const OctetMapping> mappings, std::size_t begin,
                                         std::size_t end) {
    std::vector<OctetMapping> within;
    for (const OctetMapping& mapping : mappingsFrom(mappings, begin)) {
        if (mapping.offset >= end)
            break;
        if (auto part = narrowed(mapping, begin, end)) {
            part->offset -= begin;
            within.push_back(*part);
        }
    }
    return within;
}

std::vector<ContentOrigin> originsIn(std::span<const OctetMapping> mappings, std::size_t begin,
                                     std::size_t pixels, std::size_t end, std::span<const Bitmap> frames) {
    std::vector<ContentOrigin> origins;
    for (const OctetMapping& mapping : mappingsFrom(mappings, begin)) {
        if (mapping.offset >= end)
            break;
        if (const auto head = narrowed(mapping, begin, pixels))
            origins.push_back({ContentOrigin::Kind::Object, {}, head->place, {}});
        if (const auto body = narrowed(mapping, pixels, end)) {
            const FrameShape shape{frames[0].width(), frames[0].height(), frames[0].depth()};
            origins.push_back({ContentOrigin::Kind::Object,
                               {},
                               body->place,
                               PixelSource{shape, 0, BitRange::ofOctets(body->offset - pixels, body->size)}});
        }
    }
    return origins;
}

}  // namespace ems
