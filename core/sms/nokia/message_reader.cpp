#include "core/sms/nokia/message_reader.h"

#include "core/base/text/unicode.h"
#include "core/sms/nokia/forms.h"
#include "core/sms/nokia/joined_body.h"
#include "core/sms/nokia/kinds.h"
#include "core/sms/nokia/text_header.h"

#include <algorithm>

namespace ems::nokia {

namespace {

constexpr ProblemKind kNotHex{
    "smart-not-hex", Severity::Error, "",
    say("Smart", "%1: as text, this format must be pairs of hex digits; the message stays text.")};
constexpr ProblemKind kAfterLoss{
    "smart-after-loss", Severity::Warning, "",
    say("Smart",
        "%1: what follows a lost part cannot be placed, so this segment and any later are not read.")};

/// The outermost text field whose range is exactly that of the segment's body.
Field* bodyFieldOf(FieldTree& fields, const BitRange& bits) {
    for (Field& field : fields)
        if (field.range.bit <= bits.bit && field.range.end() >= bits.end())
            return field.range == bits && field.role == FieldRole::Text ? &field
                                                                        : bodyFieldOf(field.children, bits);
    return nullptr;
}

std::optional<NokiaKind> kindOfKeyword(const ReceivedSegmentBody& part) {
    constexpr std::size_t kKeywordUnits = 18;
    if (part.body.empty() || part.codec.decodeFirst(part.body).value != u'/')
        return std::nullopt;
    const std::string text =
        toUtf8(part.codec.decode(part.body.first(std::min(part.body.size(), kKeywordUnits))));
    const std::string_view line = std::string_view(text).substr(0, text.find_first_of("\r\n"));
    const auto found = std::ranges::find(formats(), line, &NokiaFormat::keyword);
    return found != formats().end() && line.size() < text.size() ? std::optional(found->kind) : std::nullopt;
}

class NokiaMessageReader {
public:
    NokiaMessageReader(const std::optional<Ports>& ports, std::span<const ReceivedSegmentBody> parts,
                       std::size_t totalParts)
        : m_parts(parts), m_totalParts(totalParts), m_textHeaders(parts.size()) {
        m_out.ports = ports;
    }

    NokiaReadResult run() && {
        readTextHeaders();
        const auto kind =
            m_out.ports ? kindForPort(m_out.ports->destination) : kindOfKeyword(m_parts.front());
        if (m_out.ports)
            m_out.summary = portName(m_out.ports->destination);
        else
            m_addressing = NokiaAddressing::Keyword;
        if (kind && m_parts.front().sequence == 1)
            read(formatOf(*kind));
        if (!m_out.summary.empty())
            for (const ReceivedSegmentBody& part : m_parts)
                if (Field* body = part.fields ? bodyFieldOf(*part.fields, part.bits) : nullptr)
                    body->meaning = m_out.summary;
        return std::move(m_out);
    }

private:
    struct ParsedTextHeader {
        std::size_t units = 0;
        FieldTree fields;
    };

    bool explaining() const { return m_parts.front().fields != nullptr; }

    void report(Problem problem, const InPart<BitRange>& place) {
        problem.place.bits = place.value;
        m_out.problems.push_back({place.part, std::move(problem)});
    }

    void readTextHeaders() {
        for (std::size_t index = 0; index < m_parts.size(); ++index) {
            const ReceivedSegmentBody& part = m_parts[index];
            // A header that does no concatenation of its own stands only in the first part.
            if (!startsWithNbsKeyword(part.body, part.codec) ||
                (m_out.ports && m_addressing == NokiaAddressing::PortElement))
                return;
            JoinedBody text(PayloadEncoding::Utf8);
            text.add(part);
            Problems problems;
            FieldTree fields;
            FieldReader in(text.octets(), problems, explaining() ? &fields : nullptr);
            const auto header = readTextHeader(in);
            for (const Problem& problem : problems)
                report(problem, {index, text.inPdu(0, *problem.place.bits)});
            if (!header)
                return;
            m_textHeaders[index] = {text.inPdu(0, {0, in.position()}).bits / part.bitsPerUnit(),
                                    text.fieldsIn(0, fields)};
            m_out.ports = header->ports;
            m_addressing = NokiaAddressing::TextHeader;
            if (!header->concatenation)
                return;
            m_totalParts = std::max<std::size_t>(m_totalParts, header->concatenation->total);
            m_lostFirst = m_lostFirst || (index == 0 && header->concatenation->sequence > 1);
        }
    }

    PayloadEncoding encodingFor(const NokiaFormat& format) const {
        if (m_parts.front().codec.alphabet() != Alphabet::EightBit)
            return format.binary ? PayloadEncoding::Hex : PayloadEncoding::Utf8;
        return formOf(format.kind).empty() ? PayloadEncoding::Octets : PayloadEncoding::Utf8;
    }

    /// Joins the parts up to the first lost one. Returns false if they cannot be in this format.
    bool join(const NokiaFormat& format, JoinedBody& body) {
        for (const ReceivedSegmentBody& part : m_parts) {
            const std::size_t index = body.partCount();
            if (part.sequence != index + 1 || (index > 0 && m_parts[index - 1].truncated) ||
                (format.binary && part.codec.alphabet() != m_parts.front().codec.alphabet()))
                break;
            if (const auto invalidBits = body.add(part, m_textHeaders[index].units)) {
                report(kNotHex(format.title), {index, *invalidBits});
                return false;
            }
        }
        return true;
    }

    void read(const NokiaFormat& format) {
        JoinedBody body(encodingFor(format));
        if (m_lostFirst || !join(format, body))
            return;
        const std::size_t joined = body.partCount();
        const bool complete = joined >= m_totalParts && !m_parts[joined - 1].truncated;
        const std::size_t bits = body.payloadBitsOf(joined - 1).end();
        if (complete && bits % 8 != 0) {
            report(kNotHex(format.title), body.locate({bits - 4, 4}));
            return;
        }
        NokiaPayload payload = readPayload(format.kind, body.octets().first(bits / 8),
                                           {explaining(), complete, m_parts.front().codec});
        for (const Problem& problem : payload.problems)
            report(problem, body.locate(*problem.place.bits));
        for (std::size_t index = 0; index < joined && explaining(); ++index)
            attachFields(index, body.fieldsIn(index, payload.fields));
        if (!payload.nokia)
            return;
        if (joined < m_parts.size())
            report(kAfterLoss(format.title), {joined, m_parts[joined].bits});
        m_out.nokia = std::move(payload.nokia);
        m_out.nokia->addressing = m_addressing;
        m_out.summary = describe(*m_out.nokia);
        m_out.content = std::move(payload.content);
        placeContent(body, payload.mappings);
    }

    void attachFields(std::size_t index, FieldTree fields) {
        const ReceivedSegmentBody& part = m_parts[index];
        Field* body = part.fields ? bodyFieldOf(*part.fields, part.bits) : nullptr;
        fields.insert(fields.begin(), m_textHeaders[index].fields.begin(), m_textHeaders[index].fields.end());
        if (!body || fields.empty())
            return;
        if (const std::size_t end = fields.back().range.end(); end < part.bits.end())
            fields.push_back({.spec = &kUnreadBits,
                              .range = {end, part.bits.end() - end, part.bits.order},
                              .clause = body->clause,
                              .role = FieldRole::Unread});
        body->value = {};
        body->children = std::move(fields);
    }

    /// An object belongs to the part where it starts.
    void placeContent(const JoinedBody& body, std::span<const ContentBitMapping> mappings) {
        m_out.starts.assign(m_parts.size(), lengthOf(m_out.content));
        for (std::size_t part = 0; part < body.partCount(); ++part) {
            const BitRange partBits = body.payloadBitsOf(part);
            m_out.starts[part] = m_out.mappings.empty() ? 0 : m_out.mappings.back().value.content.end;
            for (ContentBitMapping mapping : mappings) {
                const std::size_t from = std::max(mapping.bits.bit, partBits.bit);
                const std::size_t to = std::min(mapping.bits.end(), partBits.end());
                if (from >= to)
                    continue;
                if (mapping.shape)
                    mapping.packed = {mapping.packed.bit + from - mapping.bits.bit, to - from};
                mapping.bits = body.inPdu(part, mapping.bits);
                m_out.mappings.push_back({part, mapping});
            }
        }
    }

    std::span<const ReceivedSegmentBody> m_parts;
    std::size_t m_totalParts;
    std::vector<ParsedTextHeader> m_textHeaders;
    NokiaAddressing m_addressing = NokiaAddressing::PortElement;
    bool m_lostFirst = false;
    NokiaReadResult m_out;
};

}  // namespace

NokiaReadResult readNokiaMessage(const std::optional<Ports>& ports,
                                 std::span<const ReceivedSegmentBody> parts, std::size_t totalParts) {
    return parts.empty() ? NokiaReadResult{} : NokiaMessageReader(ports, parts, totalParts).run();
}

}  // namespace ems::nokia
