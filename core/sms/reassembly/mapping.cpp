#include "core/sms/reassembly/mapping.h"

#include <algorithm>

namespace ems {

namespace {

std::optional<Mapping> narrowed(const Mapping& mapping, std::size_t from, std::size_t to) {
    from = std::max(from, mapping.offset);
    to = std::min(to, mapping.offset + mapping.size);
    if (from >= to)
        return std::nullopt;
    Mapping part{from, to - from, mapping.place, mapping.octetForOctet};
    if (mapping.octetForOctet)
        part.place.bits = {mapping.place.bits.bit + (from - mapping.offset) * 8, part.size * 8};
    return part;
}

}  // namespace

std::vector<Mapping> mappingsOf(const JoinedStream& stream) {
    std::vector<Mapping> mappings;
    mappings.reserve(stream.shares.size());
    for (const Share& share : stream.shares)
        mappings.push_back({share.offset, share.octets.size(), {share.part, share.bits}});
    return mappings;
}

std::vector<Mapping> mappingsOf(const JoinedStream& stream, std::span<const LzssToken> tokens) {
    std::vector<Mapping> mappings;
    for (const LzssToken& token : tokens) {
        // A token that a segment boundary cuts gives a mapping on either side.
        for (std::size_t done = 0; done < token.bits.bits; done += mappings.back().place.bits.bits) {
            const PartBits place = stream.locate({token.bits.bit + done, token.bits.bits - done});
            mappings.push_back(token.literal
                                   ? Mapping{token.offset + done / 8, place.bits.bits / 8, place, true}
                                   : Mapping{token.offset, token.size, place, false});
        }
    }
    return mappings;
}

std::span<const Mapping> mappingsFrom(std::span<const Mapping> mappings, std::size_t from) {
    const auto before = [from](const Mapping& each) { return each.offset + each.size <= from; };
    return {std::ranges::partition_point(mappings, before), mappings.end()};
}

std::vector<Origin> originsIn(std::span<const Mapping> mappings, std::size_t begin, std::size_t pixels,
                              std::size_t end, std::span<const Bitmap> frames) {
    std::vector<Origin> origins;
    for (const Mapping& mapping : mappingsFrom(mappings, begin)) {
        if (mapping.offset >= end)
            break;
        if (const auto head = narrowed(mapping, begin, pixels))
            origins.push_back({Origin::Kind::Object, {}, head->place, {}});
        if (const auto body = narrowed(mapping, pixels, end)) {
            const FrameShape shape{frames[0].width(), frames[0].height(), frames[0].depth()};
            origins.push_back({Origin::Kind::Object,
                               {},
                               body->place,
                               PixelSource{shape, 0, BitRange::ofOctets(body->offset - pixels, body->size)}});
        }
    }
    return origins;
}

}  // namespace ems
