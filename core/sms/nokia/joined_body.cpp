#include "core/sms/nokia/joined_body.h"

#include "core/base/text/unicode.h"
#include "core/sms/nokia/kinds.h"

#include <algorithm>
#include <utility>

namespace ems::smart {

std::optional<BitRange> JoinedBody::add(const Part& part, std::size_t first) {
    const auto wireAt = [&part](std::size_t unit) { return part.bits.bit + unit * part.codec.bitsPerUnit(); };
    Share& share = m_shares.emplace_back(Share{{{m_octets.size(), wireAt(first)}}, part.bits.order});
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
            const std::size_t from = share.marks.back().wire;
            return isBlank(part.codec.decode(rest))
                       ? std::nullopt
                       : std::optional(BitRange{from, wireAt(end) - from, share.order});
        }
        if (m_octets.size() > share.marks.back().payload)
            share.marks.push_back({m_octets.size(), wireAt(end)});
        rest = rest.subspan(count);
    }
    return std::nullopt;
}

bool JoinedBody::addCharacter(char16_t character) {
    switch (m_spelling) {
    case Spelling::Octets: m_octets.write(character, 8); break;
    case Spelling::Hex: {
        const auto digit = character < 0x80 ? hexDigit(static_cast<char>(character)) : std::nullopt;
        if (!digit)
            return false;
        m_octets.write(*digit, 4);
        break;
    }
    case Spelling::Utf8:
        m_highSurrogate += character;
        if (!isHighSurrogate(character))
            for (const char unit : toUtf8(std::exchange(m_highSurrogate, {})))
                m_octets.write(octet(unit), 8);
    }
    return true;
}

BitRange JoinedBody::shareOf(std::size_t part) const {
    const std::vector<Mark>& marks = m_shares[part].marks;
    return {marks.front().payload, marks.back().payload - marks.front().payload};
}

std::size_t JoinedBody::wireBit(const Share& share, std::size_t bit) {
    const auto next = std::ranges::upper_bound(share.marks, bit, {}, &Mark::payload);
    if (next == share.marks.begin())
        return next->wire;
    const Mark& mark = *std::prev(next);
    if (next == share.marks.end())
        return mark.wire;
    return mark.wire + (bit - mark.payload) * (next->wire - mark.wire) / (next->payload - mark.payload);
}

BitRange JoinedBody::inPdu(std::size_t part, const BitRange& bits) const {
    const Share& share = m_shares[part];
    const std::size_t from = wireBit(share, bits.bit);
    return {from, wireBit(share, bits.end()) - from, share.order};
}

InPart<BitRange> JoinedBody::locate(const BitRange& bits) const {
    std::size_t part = 0;
    while (part + 1 < partCount() && shareOf(part).end() <= bits.bit)
        ++part;
    return {part, inPdu(part, bits)};
}

FieldTree JoinedBody::fieldsIn(std::size_t part, const FieldTree& fields) const {
    const BitRange share = shareOf(part);
    FieldTree within;
    auto field = std::ranges::partition_point(
        fields, [&share](const Field& each) { return each.range.end() <= share.bit; });
    for (; field != fields.end() && field->range.bit < share.end(); ++field) {
        Field moved{.spec = field->spec,
                    .range = inPdu(part, field->range),
                    .value = field->value,
                    .meaning = field->meaning,
                    .clause = field->clause,
                    .role = field->role,
                    .children = fieldsIn(part, field->children)};
        if (field->range.bit < share.bit)
            moved.meaning =
                say("Field", "Continued: %1")(moved.meaning.empty() ? field->spec->title() : moved.meaning);
        if (moved.range.bits > 0)
            within.push_back(std::move(moved));
    }
    return within;
}

}  // namespace ems::smart
