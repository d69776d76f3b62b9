#include "core/sms/planner/segment_filler.h"

#include "core/base/text/strings.h"
#include "core/base/text/unicode.h"

#include <algorithm>

namespace ems {

namespace {

Phrase unitCount(Alphabet alphabet, std::size_t units) {
    return alphabet == Alphabet::Gsm7 ? sayN("Cut", "%n septet(s)")(units)
                                      : sayN("Cut", "%n octet(s)")(units);
}

class SegmentFiller {
public:
    SegmentFiller(const Envelope& envelope, const FlattenedContent& flattened, const SearchResult& solution,
                  SegmentLayout& layout)
        : m_envelope(envelope), m_flattened(flattened), m_parameters(solution.parameters),
          m_arrangement(solution.arrangement), m_text(*m_parameters.text), m_layout(layout) {}

    PackedSegment fill(const SegmentBoundary& end) {
        m_start = m_at.character;
        m_free = m_parameters.freeBits;
        m_format.reset();
        m_data = {{}, toBytes(m_text.units(m_start, end.character))};
        m_data.header.reserve(m_parameters.commonElements.size() + end.chunk - m_at.chunk + end.splittable -
                              m_at.splittable + 1);
        m_data.header.assign(m_parameters.commonElements.begin(), m_parameters.commonElements.end());
        // Within a segment, elements go in the order of the content.
        for (;;) {
            const bool hasChunk = m_at.chunk < end.chunk || m_at.character < end.character;
            const bool hasSplittable = m_at.splittable < end.splittable || m_at.octet < end.octet;
            if (hasSplittable && (!hasChunk || currentSplittable().chunksBefore <= m_at.chunk))
                addSplittable(m_at.splittable < end.splittable ? currentSplittable().octets : end.octet);
            else if (!hasChunk)
                break;
            else if (currentChunk().isText())
                addText(std::min(currentChunk().end, end.character));
            else
                addBlock();
        }
        m_layout.textOctets += octetsFor(m_text.bits(m_start, end.character));
        m_layout.charactersLeft = m_free / (alphabet() == Alphabet::Ucs2 ? 16 : m_text.codec().bitsPerUnit());
        Phrase reason = describeEnd();
        return {std::move(m_data), std::move(reason), splitObject()};
    }

private:
    const InlineChunk& currentChunk() const { return m_arrangement.chunks[m_at.chunk]; }
    const SplittableObject& currentSplittable() const { return m_arrangement.splittables[m_at.splittable]; }
    Alphabet alphabet() const { return m_text.codec().alphabet(); }
    std::size_t freeOctets() const { return m_free / 8; }

    /// Returns the element's size in octets.
    std::size_t add(Element element) {
        const std::size_t octets = sizeOf(element);
        m_free -= 8 * octets;
        m_data.header.push_back(std::move(element));
        return octets;
    }

    std::size_t octetsToStart(const InlineChunk& text) const {
        return text.octets - (m_format ? text.sharedOctets : 0);
    }

    void addText(std::size_t end) {
        if (octetsToStart(currentChunk()) > 0) {
            m_format = m_data.header.size();
            m_layout.styleOctets += add(TextFormat{octet(m_at.character - m_start), 0, currentChunk().style});
        }
        if (currentChunk().octets > 0) {
            auto& format = std::get<TextFormat>(m_data.header[m_format.value_or(0)]);
            format.length = octet(end - m_start - format.start);
        }
        m_free -= m_text.bits(m_at.character, end);
        m_at.character = end;
        if (end == currentChunk().end)
            ++m_at.chunk;
    }

    void addBlock() {
        const InlineChunk& block = currentChunk();
        ++m_at.chunk;
        if (block.group == InlineChunk::kDefaultFormat) {
            m_layout.styleOctets += add(TextFormat{octet(m_at.character - m_start), 0, block.style});
            return;
        }
        if (block.objectIndex == InlineChunk::kNoObject) {
            add(m_envelope.elements[block.group].element);
            return;
        }
        for (Element element : m_parameters.forms[block.objectIndex]->groups[block.group]) {
            if (auto* object = std::get_if<BasicObject>(&element))
                object->position = octet(m_at.character - m_start);
            m_layout.choices[block.objectIndex].octets += add(std::move(element));
        }
    }

    void addSplittable(std::size_t end) {
        const SplittableObject& sent = currentSplittable();
        const PlannedObject& plannedObject = m_flattened.objects[sent.objectIndex];
        const ExtendedObjectRecord record = m_arrangement.records[sent.objectIndex];
        if (m_at.octet == 0)
            m_octets = octetsOf(sent, plannedObject, record);
        const ByteSpan fragmentData = ByteSpan(m_octets).first(end).subspan(m_at.octet);
        std::size_t& octets = m_layout.choices[sent.objectIndex].octets;
        if (sent.kind == SplittableObject::Kind::Stream)
            add(Fragment{Iei::Compression, toBytes(fragmentData)});
        else if (sent.kind == SplittableObject::Kind::Object)
            octets += add(Fragment{Iei::ExtendedObject, toBytes(fragmentData)});
        else
            octets +=
                add(ReusedObject{record.reference, static_cast<std::uint16_t>(plannedObject.textPosition)});
        m_at.splittable += end / sent.octets;
        m_at.octet = end % sent.octets;
    }

    Bytes octetsOf(const SplittableObject& sent, const PlannedObject& plannedObject,
                   ExtendedObjectRecord record) const {
        Bytes octets;
        if (sent.kind != SplittableObject::Kind::Stream) {
            writeRecord(plannedObject, record, octets);
            return octets;
        }
        octets.push_back(0);  // The algorithm: LZSS.
        append16(octets, m_arrangement.stream->size());
        append(octets, m_arrangement.stream->octets());
        return octets;
    }

    std::optional<std::size_t> splitObject() const {
        if (m_at.octet > 0)
            return m_flattened.objects[currentSplittable().objectIndex].position;
        if (m_at.chunk > 0 && m_arrangement.chunks[m_at.chunk - 1].tiedToNext)
            return m_flattened.objects[m_arrangement.chunks[m_at.chunk - 1].objectIndex].position;
        return std::nullopt;
    }

    SourceText nameOfObject(std::size_t plannedObject) const {
        return plannedObject == InlineChunk::kNoObject
                   ? say("Object", "header element")
                   : kindOf(m_flattened.objects[plannedObject].object->media);
    }

    SourceText nameOfSplittable() const {
        return currentSplittable().kind == SplittableObject::Kind::Stream
                   ? say("Object", "compressed stream")
                   : nameOfObject(currentSplittable().objectIndex);
    }

    Phrase describeEnd() const {
        const bool hasChunk = m_at.chunk < m_arrangement.chunks.size();
        const bool hasSplittable = m_at.splittable < m_arrangement.splittables.size();
        if (!hasChunk && !hasSplittable)
            return m_layout.charactersLeft == 0
                       ? say("Cut", "The message ends here, with no room to spare.")()
                       : sayN("Cut", "The message ends here, with room for %n more character(s).")(
                             m_layout.charactersLeft);
        if (std::ranges::find(m_arrangement.cuts, m_at) != m_arrangement.cuts.end())
            return sayN("Cut", "A cut was asked for here; the room left is %n octet(s).")(freeOctets());
        if (m_at.octet > 0)
            return sayN("Cut", "Full: the %1 goes on for %n more octet(s).")(
                currentSplittable().octets - m_at.octet, nameOfSplittable());
        std::optional<Phrase> reason;
        if (hasSplittable && currentSplittable().chunksBefore <= m_at.chunk)
            reason = whySplittableDoesNotFit();
        if (hasChunk && !reason)
            reason = currentChunk().isText()
                         ? whyTextDoesNotFit()
                         : whyBlockDoesNotFit(currentChunk().octets, currentChunk().objectIndex);
        if (reason)
            return std::move(*reason);
        return sayN("Cut", "The %1 is kept for a later segment, which makes the message shorter; the room "
                           "left is %n octet(s).")(freeOctets(), nameOfSplittable());
    }

    // These return nothing if the item would fit.

    std::optional<Phrase> whyBlockDoesNotFit(std::size_t octets, std::size_t plannedObject) const {
        if (octets <= freeOctets())
            return std::nullopt;
        return sayN("Cut", "The %1 cannot be split and needs %n octet(s); the room left is %2.")(
            octets, nameOfObject(plannedObject), freeOctets());
    }

    std::optional<Phrase> whySplittableDoesNotFit() const {
        const std::size_t octets = kElementHeaderOctets + currentSplittable().headerOctets;
        if (currentSplittable().kind == SplittableObject::Kind::Reuse)
            return whyBlockDoesNotFit(octets, currentSplittable().objectIndex);
        if (octets <= freeOctets())
            return std::nullopt;
        return sayN("Cut", "The start of the %1 needs %n octet(s); the room left is %2.")(
            octets, nameOfSplittable(), freeOctets());
    }

    std::optional<Phrase> whyTextDoesNotFit() const {
        if (m_layout.charactersLeft == 0)
            return describeFullSegment();
        const std::u16string_view next =
            m_text.text().substr(m_at.character, unitsAt(m_text.text(), m_at.character));
        const std::size_t bits = m_text.bits(m_at.character, m_at.character + next.size());
        const std::size_t unit = m_text.codec().bitsPerUnit();
        if (bits > m_free)
            return say("Cut", "The next character, “%1”, takes %2 and cannot be split; the room left is %3.")(
                toUtf8(next), unitCount(alphabet(), bits / unit), m_free / unit);
        if (bits + 8 * octetsToStart(currentChunk()) <= m_free)
            return whyWordDoesNotFit();
        return sayN("Cut", "The next style needs %n header octet(s) and a character; the room left is %1.")(
            octetsToStart(currentChunk()), unitCount(alphabet(), m_free / unit));
    }

    std::optional<Phrase> whyWordDoesNotFit() const {
        std::size_t end = m_at.character + 1;
        while (!m_parameters.mayCutAt(end))
            ++end;
        if (m_parameters.mayCutAt(m_at.character + 1))
            return std::nullopt;
        return say("Cut", "The next word, “%1”, is kept whole; the room left is %2.")(
            excerpt(toUtf8(m_text.text().substr(m_at.character, end - m_at.character))),
            unitCount(alphabet(), m_free / m_text.codec().bitsPerUnit()));
    }

    Phrase describeFullSegment() const {
        const std::size_t header =
            (m_parameters.segmentBits - m_free - m_text.bits(m_start, m_at.character)) / 8;
        const std::size_t characters = m_at.character - m_start;
        Phrase text = alphabet() == Alphabet::Gsm7   ? sayN("Cut", "%n septet(s) of text")(m_data.body.size())
                      : alphabet() == Alphabet::Ucs2 ? sayN("Cut", "%n character(s) of 16 bits")(characters)
                                                     : sayN("Cut", "%n octet(s) of data")(characters);
        if (header == 0)
            return say("Cut", "Full: there is room for %1.")(std::move(text));
        return sayN("Cut", "Full: a header of %n octet(s) leaves room for %1.")(header, std::move(text));
    }

    const Envelope& m_envelope;
    const FlattenedContent& m_flattened;
    const SegmentParameters& m_parameters;
    const ContentArrangement& m_arrangement;
    const EncodedText& m_text;
    SegmentLayout& m_layout;
    SegmentBoundary m_at;
    Bytes m_octets;  ///< Of the splittable object being sent.

    // The state of the segment that is being filled.
    UserData m_data;
    std::size_t m_start = 0;
    std::size_t m_free = 0;
    std::optional<std::size_t> m_format;
};

}  // namespace

void fillSegments(const Envelope& envelope, const FlattenedContent& flattened, const SearchResult& solution,
                  SegmentLayout& layout) {
    SegmentFiller filler(envelope, flattened, solution, layout);
    layout.segments.reserve(solution.boundaries.size());
    for (const SegmentBoundary& boundary : solution.boundaries)
        layout.segments.push_back(filler.fill(boundary));
}

}  // namespace ems
