#include "core/sms/nokia/reading.h"

#include "core/base/text/unicode.h"
#include "core/sms/nokia/forms.h"
#include "core/sms/nokia/joined_body.h"
#include "core/sms/nokia/kinds.h"
#include "core/sms/nokia/text_header.h"

#include <algorithm>

namespace ems::smart {

namespace {

constexpr ProblemKind kNotHex{
    "smart-not-hex", Severity::Error, "",
    say("Smart", "%1: as text, this format must be pairs of hex digits; the message stays text.")};
constexpr ProblemKind kAfterLoss{
    "smart-after-loss", Severity::Warning, "",
    say("Smart",
        "%1: what follows a lost part cannot be placed, so this segment and any later are not read.")};

constexpr FieldSpec kUnreadTail{
    .name = "unread", .title = say("Field", "Not read"), .role = FieldRole::Unread};

/// The outermost field of text that lies just where a segment's body does.
Field* bodyFieldOf(FieldTree& fields, const BitRange& bits) {
    for (Field& field : fields)
        if (field.range.bit <= bits.bit && field.range.end() >= bits.end())
            return field.range == bits && field.role == FieldRole::Text ? &field
                                                                        : bodyFieldOf(field.children, bits);
    return nullptr;
}

std::optional<SmartKind> kindOfKeyword(const Part& part) {
    constexpr std::size_t kTellingUnits = 18;
    if (part.body.empty() || part.codec.decodeFirst(part.body).value != u'/')
        return std::nullopt;
    const std::string text =
        toUtf8(part.codec.decode(part.body.first(std::min(part.body.size(), kTellingUnits))));
    const std::string_view line = std::string_view(text).substr(0, text.find_first_of("\r\n"));
    const auto found = std::ranges::find(formats(), line, &Format::keyword);
    return found != formats().end() && line.size() < text.size() ? std::optional(found->kind) : std::nullopt;
}

class PartReader {
public:
    PartReader(const std::optional<Ports>& ports, std::span<const Part> parts, std::size_t announced)
        : m_parts(parts), m_announced(announced), m_heads(parts.size()) {
        m_out.ports = ports;
    }

    Reading run() && {
        readTextHeaders();
        const auto kind = m_out.ports ? kindAt(m_out.ports->destination) : kindOfKeyword(m_parts.front());
        if (m_out.ports)
            m_out.summary = portName(m_out.ports->destination);
        else
            m_addressing = Addressing::Keyword;
        if (kind && m_parts.front().sequence == 1)
            read(formatOf(*kind));
        if (!m_out.summary.empty())
            for (const Part& part : m_parts)
                if (Field* body = part.fields ? bodyFieldOf(*part.fields, part.bits) : nullptr)
                    body->meaning = m_out.summary;
        return std::move(m_out);
    }

private:
    /// The text header of a part.
    struct Head {
        std::size_t units = 0;
        FieldTree fields;
    };

    bool explaining() const { return m_parts.front().fields != nullptr; }

    void report(Problem problem, const InPart<BitRange>& place) {
        problem.place.bits = place.thing;
        m_out.problems.push_back({place.part, std::move(problem)});
    }

    void readTextHeaders() {
        for (std::size_t index = 0; index < m_parts.size(); ++index) {
            const Part& part = m_parts[index];
            // A header that does no concatenation of its own stands only in the first part.
            if (!claimsTextHeader(part.body, part.codec) ||
                (m_out.ports && m_addressing == Addressing::PortElement))
                return;
            JoinedBody text(Spelling::Utf8);
            text.add(part);
            Problems problems;
            FieldTree fields;
            FieldReader in(text.octets(), problems, explaining() ? &fields : nullptr);
            const auto header = readTextHeader(in);
            for (const Problem& problem : problems)
                report(problem, {index, text.inPdu(0, *problem.place.bits)});
            if (!header)
                return;
            m_heads[index] = {text.inPdu(0, {0, in.position()}).bits / part.codec.bitsPerUnit(),
                              text.fieldsIn(0, fields)};
            m_out.ports = header->ports;
            m_addressing = Addressing::TextHeader;
            if (!header->concatenation)
                return;
            m_announced = std::max<std::size_t>(m_announced, header->concatenation->total);
            m_lostFirst = m_lostFirst || (index == 0 && header->concatenation->sequence > 1);
        }
    }

    Spelling spellingFor(const Format& format) const {
        if (m_parts.front().codec.alphabet() != Alphabet::EightBit)
            return format.binary ? Spelling::Hex : Spelling::Utf8;
        return formOf(format.kind).empty() ? Spelling::Octets : Spelling::Utf8;
    }

    /// Joins the parts up to the first loss. False when they cannot be the format's.
    bool join(const Format& format, JoinedBody& body) {
        for (const Part& part : m_parts) {
            const std::size_t index = body.partCount();
            if (part.sequence != index + 1 || (index > 0 && m_parts[index - 1].cutShort) ||
                (format.binary && part.codec.alphabet() != m_parts.front().codec.alphabet()))
                break;
            if (const auto stray = body.add(part, m_heads[index].units)) {
                report(kNotHex(format.title), {index, *stray});
                return false;
            }
        }
        return true;
    }

    void read(const Format& format) {
        JoinedBody body(spellingFor(format));
        if (m_lostFirst || !join(format, body))
            return;
        const std::size_t joined = body.partCount();
        const bool whole = joined >= m_announced && !m_parts[joined - 1].cutShort;
        const std::size_t bits = body.shareOf(joined - 1).end();
        if (whole && bits % 8 != 0) {
            report(kNotHex(format.title), body.locate({bits - 4, 4}));
            return;
        }
        Payload payload = readPayload(format.kind, body.octets().first(bits / 8),
                                      {explaining(), whole, m_parts.front().codec});
        for (const Problem& problem : payload.problems)
            report(problem, body.locate(*problem.place.bits));
        for (std::size_t index = 0; index < joined && explaining(); ++index)
            graft(index, body.fieldsIn(index, payload.fields));
        if (!payload.smart)
            return;
        if (joined < m_parts.size())
            report(kAfterLoss(format.title), {joined, m_parts[joined].bits});
        m_out.smart = std::move(payload.smart);
        m_out.smart->addressing = m_addressing;
        m_out.summary = describe(*m_out.smart);
        m_out.content = std::move(payload.content);
        placeContent(body, payload.traces);
    }

    void graft(std::size_t index, FieldTree fields) {
        const Part& part = m_parts[index];
        Field* body = part.fields ? bodyFieldOf(*part.fields, part.bits) : nullptr;
        fields.insert(fields.begin(), m_heads[index].fields.begin(), m_heads[index].fields.end());
        if (!body || fields.empty())
            return;
        if (const std::size_t end = fields.back().range.end(); end < part.bits.end())
            fields.push_back({.spec = &kUnreadTail,
                              .range = {end, part.bits.end() - end, part.bits.order},
                              .clause = body->clause,
                              .role = FieldRole::Unread});
        body->value = {};
        body->children = std::move(fields);
    }

    /// An object belongs to the part where it starts.
    void placeContent(const JoinedBody& body, std::span<const Trace> traces) {
        m_out.starts.assign(m_parts.size(), lengthOf(m_out.content));
        for (std::size_t part = 0; part < body.partCount(); ++part) {
            const BitRange share = body.shareOf(part);
            m_out.starts[part] = m_out.traces.empty() ? 0 : m_out.traces.back().thing.content.end;
            for (Trace trace : traces) {
                const std::size_t from = std::max(trace.bits.bit, share.bit);
                const std::size_t to = std::min(trace.bits.end(), share.end());
                if (from >= to)
                    continue;
                if (trace.shape)
                    trace.packed = {trace.packed.bit + from - trace.bits.bit, to - from};
                trace.bits = body.inPdu(part, trace.bits);
                m_out.traces.push_back({part, trace});
            }
        }
    }

    std::span<const Part> m_parts;
    std::size_t m_announced;
    std::vector<Head> m_heads;
    Addressing m_addressing = Addressing::PortElement;
    bool m_lostFirst = false;
    Reading m_out;
};

}  // namespace

Reading readParts(const std::optional<Ports>& ports, std::span<const Part> parts, std::size_t announced) {
    return parts.empty() ? Reading{} : PartReader(ports, parts, announced).run();
}

}  // namespace ems::smart
