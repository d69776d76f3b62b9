#include "core/ems/plan/packer.h"

#include "core/bits/unicode.h"

#include <algorithm>

namespace ems {

namespace {

Phrase unitCount(Alphabet alphabet, std::size_t units) {
    return alphabet == Alphabet::Gsm7 ? sayN("Cut", "%n septet(s)")(units)
                                      : sayN("Cut", "%n octet(s)")(units);
}

Phrase fullBecause(const Occupancy& used, std::size_t characters) {
    const Phrase text = used.alphabet == Alphabet::Gsm7 ? sayN("Cut", "%n septet(s) of text")(used.bodyUnits)
                        : used.alphabet == Alphabet::Ucs2
                            ? sayN("Cut", "%n character(s) of 16 bits")(characters)
                            : sayN("Cut", "%n octet(s) of data")(characters);
    return sayN("Cut", "Full: a header of %n octet(s) leaves room for %1.")(used.headerOctets(), text);
}

class Packer {
public:
    Packer(std::span<const Element> everySegment, const TextCodec& codec, std::size_t most)
        : m_everySegment(everySegment), m_codec(codec), m_most(most) {
        open();
    }

    bool overflowed() const { return m_segments.size() > m_most; }

    void operator()(const TextRun& run) {
        for (std::u16string_view rest = run.text; !rest.empty() && !overflowed();) {
            rest.remove_prefix(addWhatFits(rest, run.style));
            if (!rest.empty())
                cut(whyNot(rest.substr(0, unitsAt(rest, 0)), run.style));
        }
    }

    void operator()(const Block& block) {
        const std::size_t size = sizeOf(block.elements);
        if (size > m_used.freeElementOctets())
            cut(sayN("Cut", "The %1 cannot be split and needs %n octet(s); the room left is %2.")(
                size, block.what, m_used.freeElementOctets()));
        for (Element element : block.elements) {
            if (auto* object = std::get_if<BasicObject>(&element))
                object->position = octet(m_characters);
            add(std::move(element));
        }
    }

    void operator()(const Stream& stream) {
        if (2 + stream.head > m_used.freeElementOctets())
            cut(sayN("Cut", "The start of the %1 needs %n octet(s); the room left is %2.")(
                2 + stream.head, stream.what, m_used.freeElementOctets()));
        for (ByteSpan rest = stream.octets; !rest.empty() && !overflowed();) {
            const std::size_t share = std::min(rest.size(), m_used.freeElementOctets() - 2);
            add(Fragment{stream.iei, toBytes(rest.first(share))});
            rest = rest.subspan(share);
            if (!rest.empty())
                cut(sayN("Cut", "Full: the %1 goes on for %n more octet(s).")(rest.size(), stream.what));
        }
    }

    std::vector<PackedSegment> finish() && {
        const std::size_t left = charactersLeft(m_used);
        m_segments.back().endsBecause =
            left == 0 ? say("Cut", "The message ends here, with no room to spare.")()
                      : sayN("Cut", "The message ends here, with room for %n more character(s).")(left);
        return std::move(m_segments);
    }

private:
    UserData& current() { return m_segments.back().userData; }

    void open() {
        m_segments.push_back({{{m_everySegment.begin(), m_everySegment.end()}, {}}, {}});
        m_used = occupancyOf(current(), m_codec.alphabet());
        m_characters = 0;
        m_lastFormat.reset();
    }

    void cut(Phrase because) {
        m_segments.back().endsBecause = std::move(because);
        open();
    }

    void add(Element element) {
        m_used.elementOctets += sizeOf(element);
        current().header.push_back(std::move(element));
    }

    /// The format element that text in `style` can lengthen: objects do not break a run.
    TextFormat* openFormat(const TextStyle& style) {
        auto* format = m_lastFormat ? &std::get<TextFormat>(current().header[*m_lastFormat]) : nullptr;
        return format && format->style == style &&
                       format->start + format->length == static_cast<int>(m_characters)
                   ? format
                   : nullptr;
    }

    std::size_t octetsToStart(const TextStyle& style) {
        return style.isPlain() || openFormat(style) ? 0 : sizeOf(TextFormat{.style = style});
    }

    int unitsOf(std::u16string_view character) const {
        return static_cast<int>(m_codec.unitsFor(character.front()) * character.size());
    }

    std::size_t addWhatFits(std::u16string_view text, const TextStyle& style) {
        const std::size_t formatOctets = octetsToStart(style);
        Occupancy withFormat = m_used;
        withFormat.elementOctets += formatOctets;
        std::size_t count = 0;
        for (int room = withFormat.freeUnits(); count < text.size(); count += unitsAt(text, count)) {
            room -= unitsOf(text.substr(count, unitsAt(text, count)));
            if (room < 0)
                break;
        }
        if (count == 0)
            return 0;
        if (formatOctets > 0) {
            m_lastFormat = current().header.size();
            add(TextFormat{octet(m_characters), 0, style});
        }
        if (TextFormat* format = openFormat(style))
            format->length = octet(format->length + count);
        m_codec.encode(text.substr(0, count), current().body);
        m_used.bodyUnits = current().body.size();
        m_characters += count;
        return count;
    }

    Phrase whyNot(std::u16string_view character, const TextStyle& style) {
        const Alphabet alphabet = m_codec.alphabet();
        if (charactersLeft(m_used) == 0)
            return fullBecause(m_used, m_characters);
        if (unitsOf(character) > m_used.freeUnits())
            return say("Cut", "The next character, “%1”, takes %2 and cannot be split; the room left is %3.")(
                toUtf8(character), unitCount(alphabet, unitsOf(character)), m_used.freeUnits());
        return sayN("Cut", "The next style needs %n header octet(s) and a character; the room left is %1.")(
            octetsToStart(style), unitCount(alphabet, m_used.freeUnits()));
    }

    std::span<const Element> m_everySegment;
    TextCodec m_codec;
    std::size_t m_most;
    std::vector<PackedSegment> m_segments;
    Occupancy m_used;
    std::size_t m_characters = 0;
    std::optional<std::size_t> m_lastFormat;
};

}  // namespace

std::optional<std::vector<PackedSegment>> pack(std::span<const Piece> pieces,
                                               std::span<const Element> everySegment, const TextCodec& codec,
                                               std::size_t most) {
    Packer packer(everySegment, codec, most);
    for (const Piece& piece : pieces) {
        std::visit(packer, piece);
        if (packer.overflowed())
            return std::nullopt;
    }
    return std::move(packer).finish();
}

std::size_t charactersLeft(const Occupancy& occupancy) {
    return static_cast<std::size_t>(std::max(0, occupancy.freeUnits())) /
           (occupancy.alphabet == Alphabet::Ucs2 ? 2 : 1);
}

}  // namespace ems
