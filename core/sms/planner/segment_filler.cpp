#include "core/sms/planner/segment_filler.h"

#include "core/base/text/unicode.h"

#include <algorithm>

namespace ems {

namespace {

Phrase unitCount(Alphabet alphabet, std::size_t units) {
    return alphabet == Alphabet::Gsm7 ? sayN("Cut", "%n septet(s)")(units)
                                      : sayN("Cut", "%n octet(s)")(units);
}

class Filler {
public:
    Filler(const Envelope& envelope, const Manuscript& manuscript, const Solution& solution, Layout& layout)
        : m_envelope(envelope), m_manuscript(manuscript), m_setting(solution.setting),
          m_arrangement(solution.arrangement), m_text(*m_setting.text), m_layout(layout) {}

    PackedSegment fill(const Cut& end) {
        m_start = m_at.character;
        m_free = m_setting.freeBits;
        m_format.reset();
        m_data = {{}, toBytes(m_text.units(m_start, end.character))};
        m_data.header.reserve(m_setting.everySegment.size() + end.piece - m_at.piece + end.cargo -
                              m_at.cargo + 1);
        m_data.header.assign(m_setting.everySegment.begin(), m_setting.everySegment.end());
        // Within a segment, elements go in the order of the content.
        for (;;) {
            const bool hasPiece = m_at.piece < end.piece || m_at.character < end.character;
            const bool hasCargo = m_at.cargo < end.cargo || m_at.octet < end.octet;
            if (hasCargo && (!hasPiece || cargo().before <= m_at.piece))
                addCargo(m_at.cargo < end.cargo ? cargo().octets : end.octet);
            else if (!hasPiece)
                break;
            else if (piece().isText())
                addText(std::min(piece().end, end.character));
            else
                addBlock();
        }
        m_layout.textOctets += octetsFor(m_text.bits(m_start, end.character));
        m_layout.charactersLeft = m_free / (alphabet() == Alphabet::Ucs2 ? 16 : m_text.codec().bitsPerUnit());
        Phrase because = whyItEnds();
        return {std::move(m_data), std::move(because), cutObject()};
    }

private:
    const Piece& piece() const { return m_arrangement.pieces[m_at.piece]; }
    const Cargo& cargo() const { return m_arrangement.cargo[m_at.cargo]; }
    Alphabet alphabet() const { return m_text.codec().alphabet(); }
    std::size_t freeOctets() const { return m_free / 8; }

    /// Gives its octets.
    std::size_t add(Element element) {
        const std::size_t octets = sizeOf(element);
        m_free -= 8 * octets;
        m_data.header.push_back(std::move(element));
        return octets;
    }

    std::size_t octetsToStart(const Piece& text) const { return text.octets - (m_format ? text.shared : 0); }

    void addText(std::size_t end) {
        if (octetsToStart(piece()) > 0) {
            m_format = m_data.header.size();
            m_layout.styleOctets += add(TextFormat{octet(m_at.character - m_start), 0, piece().style});
        }
        if (piece().octets > 0) {
            auto& format = std::get<TextFormat>(m_data.header[m_format.value_or(0)]);
            format.length = octet(end - m_start - format.start);
        }
        m_free -= m_text.bits(m_at.character, end);
        m_at.character = end;
        if (end == piece().end)
            ++m_at.piece;
    }

    void addBlock() {
        const Piece& block = piece();
        ++m_at.piece;
        if (block.subject == Piece::kNoSubject) {
            add(m_envelope.elements[block.group].element);
            return;
        }
        for (Element element : m_setting.forms[block.subject]->groups[block.group]) {
            if (auto* object = std::get_if<BasicObject>(&element))
                object->position = octet(m_at.character - m_start);
            m_layout.choices[block.subject].octets += add(std::move(element));
        }
    }

    void addCargo(std::size_t end) {
        const Cargo& sent = cargo();
        const Subject& subject = m_manuscript.subjects[sent.subject];
        const Record record = m_arrangement.records[sent.subject];
        if (m_at.octet == 0)
            m_octets = octetsOf(sent, subject, record);
        const ByteSpan share = ByteSpan(m_octets).first(end).subspan(m_at.octet);
        std::size_t& octets = m_layout.choices[sent.subject].octets;
        if (sent.kind == Cargo::Kind::Stream)
            add(Fragment{Iei::Compression, toBytes(share)});
        else if (sent.kind == Cargo::Kind::Object)
            octets += add(Fragment{Iei::ExtendedObject, toBytes(share)});
        else
            octets += add(ReusedObject{record.reference, static_cast<std::uint16_t>(subject.character)});
        m_at.cargo += end / sent.octets;
        m_at.octet = end % sent.octets;
    }

    Bytes octetsOf(const Cargo& sent, const Subject& subject, Record record) const {
        Bytes octets;
        if (sent.kind != Cargo::Kind::Stream) {
            writeRecord(subject, record, octets);
            return octets;
        }
        octets.push_back(0);  // The algorithm: LZSS.
        append16(octets, m_arrangement.stream->size());
        append(octets, m_arrangement.stream->octets());
        return octets;
    }

    std::optional<std::size_t> cutObject() const {
        if (m_at.octet > 0)
            return m_manuscript.subjects[cargo().subject].position;
        if (m_at.piece > 0 && m_arrangement.pieces[m_at.piece - 1].tied)
            return m_manuscript.subjects[m_arrangement.pieces[m_at.piece - 1].subject].position;
        return std::nullopt;
    }

    Wording nameOfSubject(std::size_t subject) const {
        return subject == Piece::kNoSubject ? say("Object", "header element")
                                            : kindOf(m_manuscript.subjects[subject].object->media);
    }

    Wording nameOfCargo() const {
        return cargo().kind == Cargo::Kind::Stream ? say("Object", "compressed stream")
                                                   : nameOfSubject(cargo().subject);
    }

    Phrase whyItEnds() const {
        const bool hasPiece = m_at.piece < m_arrangement.pieces.size();
        const bool hasCargo = m_at.cargo < m_arrangement.cargo.size();
        if (!hasPiece && !hasCargo)
            return m_layout.charactersLeft == 0
                       ? say("Cut", "The message ends here, with no room to spare.")()
                       : sayN("Cut", "The message ends here, with room for %n more character(s).")(
                             m_layout.charactersLeft);
        if (m_at.octet > 0)
            return sayN("Cut", "Full: the %1 goes on for %n more octet(s).")(cargo().octets - m_at.octet,
                                                                             nameOfCargo());
        std::optional<Phrase> because;
        if (hasCargo && cargo().before <= m_at.piece)
            because = whyNotCargo();
        if (hasPiece && !because)
            because = piece().isText() ? whyNotText() : whyNotBlock(piece().octets, piece().subject);
        if (because)
            return std::move(*because);
        return sayN("Cut", "The %1 is kept for a later segment, which makes the message shorter; the room "
                           "left is %n octet(s).")(freeOctets(), nameOfCargo());
    }

    // These give nothing for what would fit.

    std::optional<Phrase> whyNotBlock(std::size_t octets, std::size_t subject) const {
        if (octets <= freeOctets())
            return std::nullopt;
        return sayN("Cut", "The %1 cannot be split and needs %n octet(s); the room left is %2.")(
            octets, nameOfSubject(subject), freeOctets());
    }

    std::optional<Phrase> whyNotCargo() const {
        const std::size_t octets = kElementHeadOctets + cargo().head;
        if (cargo().kind == Cargo::Kind::Reuse)
            return whyNotBlock(octets, cargo().subject);
        if (octets <= freeOctets())
            return std::nullopt;
        return sayN("Cut", "The start of the %1 needs %n octet(s); the room left is %2.")(
            octets, nameOfCargo(), freeOctets());
    }

    std::optional<Phrase> whyNotText() const {
        if (m_layout.charactersLeft == 0)
            return whyFull();
        const std::u16string_view next =
            m_text.text().substr(m_at.character, unitsAt(m_text.text(), m_at.character));
        const std::size_t bits = m_text.bits(m_at.character, m_at.character + next.size());
        const std::size_t unit = m_text.codec().bitsPerUnit();
        if (bits > m_free)
            return say("Cut", "The next character, “%1”, takes %2 and cannot be split; the room left is %3.")(
                toUtf8(next), unitCount(alphabet(), bits / unit), m_free / unit);
        if (bits + 8 * octetsToStart(piece()) <= m_free)
            return std::nullopt;
        return sayN("Cut", "The next style needs %n header octet(s) and a character; the room left is %1.")(
            octetsToStart(piece()), unitCount(alphabet(), m_free / unit));
    }

    Phrase whyFull() const {
        const std::size_t header =
            (m_setting.segmentBits - m_free - m_text.bits(m_start, m_at.character)) / 8;
        const std::size_t characters = m_at.character - m_start;
        Phrase text = alphabet() == Alphabet::Gsm7   ? sayN("Cut", "%n septet(s) of text")(m_data.body.size())
                      : alphabet() == Alphabet::Ucs2 ? sayN("Cut", "%n character(s) of 16 bits")(characters)
                                                     : sayN("Cut", "%n octet(s) of data")(characters);
        if (header == 0)
            return say("Cut", "Full: there is room for %1.")(std::move(text));
        return sayN("Cut", "Full: a header of %n octet(s) leaves room for %1.")(header, std::move(text));
    }

    const Envelope& m_envelope;
    const Manuscript& m_manuscript;
    const Setting& m_setting;
    const Arrangement& m_arrangement;
    const CodedText& m_text;
    Layout& m_layout;
    Cut m_at;
    Bytes m_octets;  ///< Of the cargo that is being sent.

    // Of the segment that is being filled.
    UserData m_data;
    std::size_t m_start = 0;
    std::size_t m_free = 0;
    std::optional<std::size_t> m_format;
};

}  // namespace

void fillSegments(const Envelope& envelope, const Manuscript& manuscript, const Solution& solution,
                  Layout& layout) {
    Filler filler(envelope, manuscript, solution, layout);
    layout.segments.reserve(solution.cuts.size());
    for (const Cut& cut : solution.cuts)
        layout.segments.push_back(filler.fill(cut));
}

}  // namespace ems
