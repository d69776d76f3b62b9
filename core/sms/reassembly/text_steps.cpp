// The steps of assembly that concern text: joining the parts' characters, and styling them.
#include "core/base/text/unicode.h"
#include "core/sms/reassembly/assembly.h"
#include "core/sms/reassembly/email_chain.h"

#include <algorithm>

namespace ems {

namespace {

constexpr ProblemKind kHalfCharacter{
    "half-character", Severity::Warning, "9.2.3.24.1",
    say("Problem", "Half of a character stands here without its other half; it is shown as “�”.")};

class TextJoiner {
public:
    explicit TextJoiner(AssemblyState& assembly) : m_assembly(assembly) {}

    void run() {
        m_assembly.text.reserve(unitsInAll());
        if (m_assembly.explain == Explain::Yes)
            m_assembly.result.origins.reserve(unitsInAll());
        m_assembly.textStarts.reserve(m_assembly.partCount() + 1);
        for (std::size_t part = 0; part < m_assembly.partCount(); ++part) {
            const Alphabet alphabet = m_assembly.result.parts[part].pdu->alphabet();
            if (m_assembly.lostBefore(part) > 0 || alphabet != m_alphabet)
                endUnbrokenText();
            m_alphabet = alphabet;
            m_assembly.textStarts.push_back(m_assembly.text.size());
            addPart(part);
            if (m_assembly.result.parts[part].layout.truncated)
                endUnbrokenText();
        }
        endUnbrokenText();
        m_assembly.textStarts.push_back(m_assembly.text.size());
    }

private:
    /// The first half of an escape pair or a 16-bit unit, which another sender left at the end of a part.
    struct PendingUnit {
        std::uint8_t unit = 0;
        PartBits place;
    };

    std::size_t unitsInAll() const {
        std::size_t units = 0;
        for (const DecodedPdu& part : m_assembly.result.parts)
            units += part.pdu->userData.body.size();
        return units;
    }

    void addPart(std::size_t part) {
        const UserData& data = m_assembly.userData(part);
        const TextCodec codec = data.codec(m_alphabet);
        const BitRange& body = m_assembly.result.parts[part].layout.body;
        const std::size_t unitBits = bitsPerUnit(m_alphabet, m_assembly.result.parts[part].layout.text);
        const auto bitsOf = [&](std::size_t first, std::size_t units) {
            return PartBits{part, {body.bit + first * unitBits, units * unitBits, body.order}};
        };
        const ChainMarks marks =
            m_assembly.isEmailChain ? chainMarksOf(*m_assembly.result.parts[part].pdu) : ChainMarks{};
        const ByteSpan text = ByteSpan(data.body).first(data.body.size() - marks.closing);
        std::size_t unit = marks.opening;
        if (m_pendingUnit && unit < text.size()) {
            rejoin(codec.decodeFirst(Bytes{m_pendingUnit->unit, text[unit]}).value, bitsOf(unit, 1));
            ++unit;
        }
        if (m_alphabet == Alphabet::Gsm7 && m_assembly.explain == Explain::No)
            unit += codec.gsm7().decodeUntilEscape(text.subspan(unit), m_assembly.text);
        if (m_alphabet == Alphabet::Ucs2 && m_assembly.explain == Explain::No && !m_highSurrogate)
            unit += addUntilSurrogate(text.subspan(unit));
        while (unit < text.size()) {
            const auto [character, units] = codec.decodeFirst(text.subspan(unit));
            if (units == 0)
                m_pendingUnit = PendingUnit{text[unit], bitsOf(unit, 1)};
            else
                addCharacter(character, bitsOf(unit, units));
            unit += std::max<std::size_t>(units, 1);
        }
    }

    /// Returns the number of octets consumed.
    std::size_t addUntilSurrogate(ByteSpan octets) {
        std::u16string& text = m_assembly.text;
        const std::size_t start = text.size();
        text.resize(start + octets.size() / 2);
        std::size_t count = 0;
        for (char16_t& character : std::span(text).subspan(start)) {
            character = static_cast<char16_t>(octets[2 * count] << 8 | octets[2 * count + 1]);
            if (isHighSurrogate(character) || isLowSurrogate(character))
                break;
            ++count;
        }
        text.resize(start + count);
        return 2 * count;
    }

    void rejoin(char16_t character, const PartBits& second) {
        addOrigin(m_pendingUnit->place);
        m_pendingUnit.reset();
        addCharacter(character, second);
        if (Field* field = fieldAt(m_assembly.result.parts[second.part].fields, second.bits);
            field && field->range == second.bits) {
            field->value = toUtf8({&character, 1});
            field->meaning = say("Field", "The second half of a character that began in the part before")();
        }
    }

    void addCharacter(char16_t character, const PartBits& place) {
        const bool completesPair = m_highSurrogate && isLowSurrogate(character);
        if (!completesPair)
            replaceLoneHighSurrogate();
        m_highSurrogate = isHighSurrogate(character) ? std::optional(place) : std::nullopt;
        if (isLowSurrogate(character) && !completesPair) {
            m_assembly.report(kHalfCharacter(), place);
            character = kReplacementCharacter;
        }
        addOrigin(place);
        m_assembly.text += character;
    }

    void addOrigin(const PartBits& place) {
        const std::size_t index = m_assembly.text.size();
        if (m_assembly.explain == Explain::Yes)
            m_assembly.result.origins.push_back(
                {ContentOrigin::Kind::Character, {index, index + 1}, place, {}});
    }

    void replaceLoneHighSurrogate() {
        if (!m_highSurrogate)
            return;
        m_assembly.report(kHalfCharacter(), *m_highSurrogate);
        m_assembly.text.back() = kReplacementCharacter;
        m_highSurrogate.reset();
    }

    void endUnbrokenText() {
        replaceLoneHighSurrogate();
        if (!m_pendingUnit)
            return;
        m_assembly.report(kHalfCharacter(), m_pendingUnit->place);
        addCharacter(kReplacementCharacter, m_pendingUnit->place);
        m_pendingUnit.reset();
    }

    AssemblyState& m_assembly;
    Alphabet m_alphabet = Alphabet::Gsm7;
    std::optional<PendingUnit> m_pendingUnit;
    std::optional<PartBits> m_highSurrogate;
};

}  // namespace

void joinText(AssemblyState& assembly) {
    TextJoiner(assembly).run();
}

void applyFormats(AssemblyState& assembly) {
    struct Run {
        ContentRange characters;
        const TextFormat* format;
    };
    std::vector<Run> runs;
    for (std::size_t part = 0; part < assembly.partCount(); ++part) {
        const std::vector<Element>& header = assembly.userData(part).header;
        for (std::size_t index = 0; index < header.size(); ++index) {
            const auto* format = std::get_if<TextFormat>(&header[index]);
            if (!format)
                continue;
            if (format->length == 0)
                assembly.lastDefaultAlignment = format->style.align;
            const PartBits place = assembly.elementBits(part, index);
            const std::size_t end = assembly.characterAt(format->start + format->length, place);
            const std::size_t begin = std::min(assembly.textStarts[part] + format->start, end);
            runs.push_back({{begin, format->length == 0 ? assembly.text.size() : end}, format});
            if (assembly.explain == Explain::Yes && !runs.back().characters.empty())
                assembly.result.origins.push_back(
                    {ContentOrigin::Kind::Format, runs.back().characters, place, {}});
        }
    }
    if (runs.empty())
        return;
    // Default formats are applied first. Where formats overlap, the later wins (9.2.3.24.10.1.1).
    std::ranges::stable_partition(runs, [](const Run& run) { return run.format->length == 0; });
    assembly.styles.resize(assembly.text.size());
    for (const Run& run : runs)
        std::ranges::fill(std::span(assembly.styles).first(run.characters.end).subspan(run.characters.begin),
                          run.format->style);
}

}  // namespace ems
