#include "core/analysis/overview/overview.h"

#include "core/base/text/strings.h"
#include "core/base/text/unicode.h"
#include "core/sms/planner/packer.h"

#include <algorithm>
#include <map>

namespace ems {

namespace {

using BlockKind = SegmentBlock::Kind;

std::size_t charactersLeftIn(const DecodedPdu& decodedPdu) {
    const UserDataLayout& layout = decodedPdu.layout;
    const Alphabet alphabet = decodedPdu.pdu->alphabet();
    UserDataUsage occupancy = usageOf(decodedPdu.pdu->userData, alphabet);
    occupancy.room =
        layout.text == TextLayout::AsInTpdu ? layout.room : std::max(kUserDataOctets, occupancy.octets());
    // A page may also start with a language or an empty header.
    if (!isTpdu(decodedPdu.type))
        occupancy = {alphabet, 0, (layout.body.end() - layout.all.bit) / TextCodec(alphabet).bitsPerUnit(),
                     layout.room};
    return charactersLeft(occupancy);
}

Phrase receivedEndReason(const DecodedPdu& decodedPdu, std::size_t totalParts) {
    if (const auto error = std::ranges::find(decodedPdu.problems, Severity::Error, &Problem::severity);
        error != decodedPdu.problems.end())
        return error->cause;
    if (!decodedPdu.pdu)
        return {};
    const std::size_t left = charactersLeftIn(decodedPdu);
    if (decodedPdu.sequence() == totalParts)
        return sayN("Cut", "The message ends here, with room for %n more character(s).")(left);
    return left == 0 ? say("Cut", "Full: no further character fits.")()
                     : sayN("Cut", "The sender ended it here, with room for %n more character(s).")(left);
}

std::size_t objectBitsIn(std::span<const Field> fields) {
    std::size_t bits = 0;
    for (const Field& field : fields)
        bits += field.role == FieldRole::Object ? field.range.bits : objectBitsIn(field.children);
    return bits;
}

/// The heads of a compressed stream and of its blocks belong to no one object, so the objects share them.
void scaleObjectsTo(std::size_t allBits, std::map<std::size_t, std::size_t>& objectBits) {
    std::size_t known = 0;
    for (const auto& [number, bits] : objectBits)
        known += bits;
    if (known == 0 || known >= allBits)
        return;
    for (auto& [number, bits] : objectBits)
        bits = bits * allBits / known;
}

/// Sums up the origins of each part.
class BlockCollector {
public:
    explicit BlockCollector(const DecodedMessage& decoded)
        : m_objects(objectsOf(decoded.message.content)), m_text(textByPosition(decoded.message.content)),
          m_parts(decoded.parts.size()), m_pieces(m_objects.size()) {
        for (const ContentOrigin& origin : decoded.origins)
            add(origin, m_parts[origin.place.part]);
    }

    /// Call this for each part in turn.
    std::vector<SegmentBlock> take(std::size_t part, const DecodedPdu& pdu, std::size_t allBits) {
        PartShares& shares = m_parts[part];
        scaleObjectsTo(objectBitsIn(pdu.fields), shares.objectBits);
        std::vector<SegmentBlock> blocks = std::move(shares.texts);
        for (SegmentBlock& block : blocks)
            block.text = m_text.substr(std::min(block.content.begin, m_text.size()),
                                       block.content.end - block.content.begin);
        for (const auto& [number, bits] : shares.objectBits) {
            const auto [position, object] = m_objects[number];
            blocks.push_back({BlockKind::Object,
                              bits,
                              {position, position + 1},
                              {},
                              object,
                              number,
                              m_pieces[number].taken++,
                              m_pieces[number].all});
        }
        std::ranges::stable_sort(blocks, {}, [](const SegmentBlock& each) { return each.content.begin; });
        if (shares.styleBits > 0)
            blocks.insert(blocks.begin(), {BlockKind::Styles, shares.styleBits});
        for (const SegmentBlock& block : blocks)
            allBits -= std::min(allBits, block.bits);
        // Less than an octet is only the padding behind the last septet.
        if (allBits >= 8)
            blocks.insert(blocks.begin(), {BlockKind::Header, allBits});
        return blocks;
    }

private:
    struct PartShares {
        std::vector<SegmentBlock> texts;
        std::map<std::size_t, std::size_t> objectBits;
        std::size_t styleBits = 0;
    };

    struct PieceCount {
        std::size_t all = 0;
        std::size_t taken = 0;
    };

    void add(const ContentOrigin& origin, PartShares& shares) {
        const std::size_t bits = origin.place.bits.bits;
        if (origin.kind == ContentOrigin::Kind::Format) {
            shares.styleBits += bits;
        } else if (const auto number = objectNumberOf(origin)) {
            const auto [entry, isNew] = shares.objectBits.try_emplace(*number, 0);
            entry->second += bits;
            m_pieces[*number].all += isNew ? 1 : 0;
        } else if (!shares.texts.empty() && origin.content.begin <= shares.texts.back().content.end &&
                   origin.content.begin >= shares.texts.back().content.begin) {
            shares.texts.back().bits += bits;
            shares.texts.back().content.end = std::max(shares.texts.back().content.end, origin.content.end);
        } else if (!origin.content.empty()) {
            shares.texts.push_back({BlockKind::Text, bits, origin.content});
        }
    }

    std::optional<std::size_t> objectNumberOf(const ContentOrigin& origin) const {
        if (origin.kind != ContentOrigin::Kind::Object)
            return std::nullopt;
        const auto found =
            std::ranges::lower_bound(m_objects, origin.content.begin, {}, &PlacedObject::position);
        if (found == m_objects.end() || found->position != origin.content.begin)
            return std::nullopt;
        return found - m_objects.begin();
    }

    std::vector<PlacedObject> m_objects;
    std::u16string m_text;
    std::vector<PartShares> m_parts;
    std::vector<PieceCount> m_pieces;
};

Phrase oneLine(std::u16string text) {
    std::ranges::replace(text, u'\n', u'¶');
    return SourceText{.source = "%1"}(toUtf8(text));
}

Phrase withPiece(Phrase name, const SegmentBlock& block) {
    return block.pieces == 1 ? name
                             : say("Overview", "%1/%2 · %3")(block.piece + 1, block.pieces, std::move(name));
}

}  // namespace

std::vector<SegmentOverview> overviewOf(const DecodedMessage& decoded, const Plan* plan) {
    BlockCollector collector(decoded);
    std::vector<SegmentOverview> overview;
    overview.reserve(decoded.parts.size());
    for (std::size_t part = 0; part < decoded.parts.size(); ++part) {
        const DecodedPdu& pdu = decoded.parts[part];
        // The padding of a page is free room.
        const std::size_t bits =
            isTpdu(pdu.type) ? pdu.layout.all.bits
                             : std::max(pdu.layout.body.end(), pdu.layout.all.bit) - pdu.layout.all.bit;
        overview.push_back({collector.take(part, pdu, bits), octetsFor(bits), pdu.layout.room,
                            plan && part < plan->segments.size()
                                ? plan->segments[part].endReason
                                : receivedEndReason(pdu, decoded.totalParts)});
    }
    return overview;
}

Phrase labelOf(const SegmentBlock& block) {
    switch (block.kind) {
    case BlockKind::Header: return say("Overview", "Header")();
    case BlockKind::Styles: return say("Overview", "Styles")();
    case BlockKind::Text: return oneLine(block.text);
    case BlockKind::Object: break;
    }
    return withPiece(describe(block.object->media), block);
}

Phrase describe(const SegmentBlock& block) {
    const Phrase label =
        block.kind == BlockKind::Text ? say("Overview", "“%1”")(labelOf(block)) : labelOf(block);
    return sayN("Overview", "%1: %n octet(s) here")(octetsFor(block.bits), label);
}

}  // namespace ems
