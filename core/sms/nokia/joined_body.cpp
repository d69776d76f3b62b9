#include "core/sms/nokia/joined_body.h"

#include "core/base/text/unicode.h"
#include "core/sms/nokia/kinds.h"

#include <algorithm>
#include <utility>

namespace ems::nokia {

std::optional<BitRange> JoinedBody::add(const ReceivedSegmentBody& part, std::size_t first) {
    const auto pduBitAt = [&part](std::size_t unit) { return part.bits.bit + unit * part.bitsPerUnit(); };
    PartSpan& partSpan =
        m_spans.emplace_back(PartSpan{{{m_octets.size(), pduBitAt(first)}}, part.bits.order});
    const std::size_t carried = m_halfCharacter.size();
    Bytes units = std::exchange(m_halfCharacter, {});
    append(units, part.body.subspan(first));
    for (ByteSpan rest = units; !rest.empty();) {
        const auto [character, count] = part.codec.decodeFirst(rest);
        if (count == 0) {
            m_halfCharacter = toBytes(rest);
            break;
        }
        const std::size_t end = first + units.size() - rest.size() + count - carried;
        if (!addCharacter(character)) {
            const std::size_t from = partSpan.anchors.back().pdu;
            return isBlank(part.codec.decode(rest))
                       ? std::nullopt
                       : std::optional(BitRange{from, pduBitAt(end) - from, partSpan.order});
        }
        if (m_octets.size() > partSpan.anchors.back().payload)
            partSpan.anchors.push_back({m_octets.size(), pduBitAt(end)});
        rest = rest.subspan(count);
    }
    return std::nullopt;
}

bool JoinedBody::addCharacter(char16_t character) {
    switch (m_encoding) {
    case PayloadEncoding::Octets: m_octets.write(character, 8); break;
    case PayloadEncoding::Hex: {
        const auto digit = character < 0x80 ? hexDigit(static_cast<char>(character)) : std::nullopt;
        if (!digit)
            return false;
        m_octets.write(*digit, 4);
        break;
    }
    case PayloadEncoding::Utf8:
        m_highSurrogate += character;
        if (!isHighSurrogate(character))
            for (const char unit : toUtf8(std::exchange(m_highSurrogate, {})))
                m_octets.write(octet(unit), 8);
    }
    return true;
}

BitRange JoinedBody::payloadBitsOf(std::size_t part) const {
    const std::vector<BitAnchor>& anchors = m_spans[part].anchors;
    return {anchors.front().payload, anchors.back().payload - anchors.front().payload};
}

std::size_t JoinedBody::pduBit(const PartSpan& partSpan, std::size_t bit) {
    const auto next = std::ranges::upper_bound(partSpan.anchors, bit, {}, &BitAnchor::payload);
    if (next == partSpan.anchors.begin())
        return next->pdu;
    const BitAnchor& anchor = *std::prev(next);
    if (next == partSpan.anchors.end())
        return anchor.pdu;
    return anchor.pdu + (bit - anchor.payload) * (next->pdu - anchor.pdu) / (next->payload - anchor.payload);
}

BitRange JoinedBody::inPdu(std::size_t part, const BitRange& bits) const {
    const PartSpan& partSpan = m_spans[part];
    const std::size_t from = pduBit(partSpan, bits.bit);
    return {from, pduBit(partSpan, bits.end()) - from, partSpan.order};
}

InPart<BitRange> JoinedBody::locate(const BitRange& bits) const {
    std::size_t part = 0;
    while (part + 1 < partCount() && payloadBitsOf(part).end() <= bits.bit)
        ++part;
    return {part, inPdu(part, bits)};
}

FieldTree JoinedBody::fieldsIn(std::size_t part, const FieldTree& fields) const {
    const BitRange partSpan = payloadBitsOf(part);
    FieldTree within;
    auto field = std::ranges::partition_point(
        fields, [&partSpan](const Field& each) { return each.range.end() <= partSpan.bit; });
    for (; field != fields.end() && field->range.bit < partSpan.end(); ++field) {
        Field moved{.spec = field->spec,
                    .range = inPdu(part, field->range),
                    .value = field->value,
                    .meaning = field->meaning,
                    .clause = field->clause,
                    .role = field->role,
                    .children = fieldsIn(part, field->children)};
        if (field->range.bit < partSpan.bit)
            moved.meaning =
                say("Field", "Continued: %1")(moved.meaning.empty() ? field->spec->title() : moved.meaning);
        if (moved.range.bits > 0)
            within.push_back(std::move(moved));
    }
    return within;
}

}  // namespace ems::nokia
