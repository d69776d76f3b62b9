#include "core/sms/planner/arrangement.h"

#include "core/sms/planner/plan_problems.h"

#include <algorithm>
#include <utility>

namespace ems {

namespace {

constexpr std::size_t kMaxExtendedObjects = 256;
constexpr std::size_t kReuseOctets = 3;

std::size_t formatOctetsOf(const TextStyle& style) {
    return style.isPlain() ? 0 : sizeOf(TextFormat{.style = style});
}

bool lengthensFormat(const Manuscript& manuscript, std::size_t passage) {
    return passage > 0 && manuscript.passages[passage].style == manuscript.passages[passage - 1].style;
}

class Arranger {
public:
    Arranger(const Manuscript& manuscript, const Setting& setting, const Assignment& assignment)
        : m_manuscript(manuscript), m_setting(setting), m_references(assignment.size()) {
        m_result.assignment = assignment;
        m_result.records.resize(assignment.size());
        m_result.pieces.reserve(manuscript.passages.size() + assignment.size());
    }

    Result<Arrangement> run(const Envelope& envelope) && {
        for (std::size_t index = 0; index < envelope.elements.size(); ++index)
            if (envelope.elements[index].once)
                m_result.pieces.push_back(
                    {.octets = sizeOf(envelope.elements[index].element), .group = index});
        // These may be indicators, which count on what follows them.
        m_tiedUntil = m_result.pieces.size();
        for (std::size_t index = 0; index < m_manuscript.subjects.size(); ++index) {
            const Subject& subject = m_manuscript.subjects[index];
            addTextUntil(subject.character);
            if (m_result.assignment[index] == Carriage::Basic)
                addBasic(index);
            else if (auto added = addExtended(index); !added)
                return fail(std::move(added.error()).at({.position = subject.position}));
        }
        addTextUntil(m_manuscript.text.size());
        return std::move(m_result);
    }

private:
    void addTextUntil(std::size_t character) {
        const std::vector<Passage>& passages = m_manuscript.passages;
        for (; m_passage < passages.size() && passages[m_passage].begin < character; ++m_passage) {
            const auto& [begin, end, style] = passages[m_passage];
            m_result.pieces.push_back({begin, end, formatOctetsOf(style), style,
                                       lengthensFormat(m_manuscript, m_passage) ? formatOctetsOf(style) : 0});
        }
    }

    void addBasic(std::size_t index) {
        const std::size_t character = m_manuscript.subjects[index].character;
        const auto& groups = m_setting.forms[index]->groups;
        for (std::size_t group = 0; group < groups.size(); ++group)
            m_result.pieces.push_back({.begin = character,
                                       .end = character,
                                       .octets = sizeOf(groups[group]),
                                       .shared = m_setting.sharedOctets(index, group),
                                       .tied = group + 1 < groups.size(),
                                       .subject = index,
                                       .group = group});
        if (groups.size() > 1)
            m_tiedUntil = m_result.pieces.size();
    }

    Result<void> addExtended(std::size_t index) {
        const Subject& subject = m_manuscript.subjects[index];
        const std::size_t size = subject.packed->data().octets.size();
        m_weight += unpackedWeight(size);
        if (m_weight > limits::kFileBytes)
            return fail(problem::kUnpacksTooLarge());
        std::optional<std::uint8_t>& reference = m_references[subject.first];
        const bool reuse = reference.has_value();
        if (!reuse && m_defined == kMaxExtendedObjects)
            return fail(problem::kTooManyObjects());
        if (!reuse)
            reference = octet(m_defined++);
        m_result.records[index] = {*reference, reuse};

        if (m_result.assignment[index] == Carriage::Compressed) {
            if (!std::exchange(m_hasStream, true))
                addCargo({Cargo::Kind::Stream, index, 0, kCompressionHeadOctets});
        } else if (reuse) {
            addCargo({Cargo::Kind::Reuse, index, kReuseOctets, kReuseOctets});
        } else {
            addCargo({Cargo::Kind::Object, index, kExtendedHeadOctets + size, kExtendedHeadOctets});
        }
        return {};
    }

    /// Objects with no text between them show in the order that they arrive.
    void addCargo(Cargo cargo) {
        const std::vector<Piece>& pieces = m_result.pieces;
        cargo.before = pieces.size();
        cargo.after = !pieces.empty() && !pieces.back().isText() ? pieces.size() : m_tiedUntil;
        if (!m_result.cargo.empty())
            cargo.after = std::max(cargo.after, m_result.cargo.back().after);
        m_result.cargo.push_back(cargo);
    }

    const Manuscript& m_manuscript;
    const Setting& m_setting;
    Arrangement m_result;
    std::vector<std::optional<std::uint8_t>> m_references;
    std::size_t m_passage = 0;
    std::size_t m_tiedUntil = 0;
    std::size_t m_defined = 0;
    std::size_t m_weight = 0;
    bool m_hasStream = false;
};

}  // namespace

// The one stream goes where its first object stands. So it cannot take an object that directly follows a
// later outsider, which would arrive after it; and a reuse within it can refer only to its own.
bool mendAssignment(const Manuscript& manuscript, Assignment& assignment) {
    std::vector<Carriage> defined(assignment.size(), Carriage::Basic);
    std::optional<std::size_t> outsiderAt;
    bool hasStream = false;
    bool mended = false;
    for (std::size_t index = 0; index < assignment.size(); ++index) {
        const Subject& subject = manuscript.subjects[index];
        Carriage& carriage = assignment[index];
        Carriage& original = defined[subject.first];
        if (carriage == Carriage::Compressed &&
            (outsiderAt == subject.character || original == Carriage::Plain)) {
            carriage = Carriage::Plain;
            mended = true;
        }
        if (original == Carriage::Basic)
            original = carriage;
        if (carriage == Carriage::Compressed)
            hasStream = true;
        else if (hasStream)
            outsiderAt = subject.character;
    }
    return mended;
}

Result<Arrangement> arrange(const Envelope& envelope, const Manuscript& manuscript, const Setting& setting,
                            const Assignment& assignment) {
    return Arranger(manuscript, setting, assignment).run(envelope);
}

void writeRecord(const Subject& subject, Record record, Bytes& out) {
    if (record.reuse) {
        out.push_back(record.reference);
        append16(out, subject.character);
        return;
    }
    const ExtendedData& data = subject.packed->data();
    writeExtendedHead({record.reference, data.octets.size(), subject.object->prompt, subject.object->forward,
                       data.format, subject.character},
                      out);
    append(out, data.octets);
}

StreamInput streamInputOf(const Manuscript& manuscript, const Arrangement& arrangement) {
    StreamInput input;
    for (std::size_t index = 0; index < manuscript.subjects.size(); ++index) {
        if (arrangement.assignment[index] != Carriage::Compressed)
            continue;
        const Subject& subject = manuscript.subjects[index];
        const Record record = arrangement.records[index];
        // Within the stream an object has its identifier but no element length (9.2.3.24.10.1.15).
        input.octets.push_back(std::to_underlying(record.reuse ? Iei::ReusedObject : Iei::ExtendedObject));
        writeRecord(subject, record, input.octets);
        input.ends.push_back(input.octets.size());
        if (const std::size_t size = subject.packed->data().octets.size();
            !record.reuse && size > kMaxSliceOffset + kMaxSlice)
            input.known.push_back({input.octets.size() - size, subject.packed->slices()});
    }
    return input;
}

void setStream(Arrangement& arrangement, std::shared_ptr<CompressedStream> stream) {
    std::ranges::find(arrangement.cargo, Cargo::Kind::Stream, &Cargo::kind)->octets =
        kCompressionHeadOctets + stream->size();
    arrangement.stream = std::move(stream);
}

std::size_t textBitsOf(const Manuscript& manuscript, const CodedText& text) {
    std::size_t bits = text.bits(0, manuscript.text.size());
    for (std::size_t index = 0; index < manuscript.passages.size(); ++index)
        if (!lengthensFormat(manuscript, index))
            bits += 8 * formatOctetsOf(manuscript.passages[index].style);
    return bits;
}

std::size_t repeatedFormatBitsOf(const Manuscript& manuscript, const Setting& setting) {
    const std::vector<Passage>& passages = manuscript.passages;
    std::size_t bits = 0;
    for (std::size_t first = 0, last = 0; first < passages.size(); first = ++last) {
        while (last + 1 < passages.size() && lengthensFormat(manuscript, last + 1))
            ++last;
        const std::size_t format = 8 * formatOctetsOf(passages[first].style);
        if (format > 0 && format < setting.freeBits)
            bits += format * ((setting.text->bits(passages[first].begin, passages[last].end) - 1) /
                              (setting.freeBits - format));
    }
    return bits;
}

std::size_t fragmentsFor(std::size_t octets, const Setting& setting) {
    const std::size_t share = setting.room() - kElementHeadOctets;
    return (octets + share - 1) / share;
}

std::size_t leastBitsOf(const Arrangement& arrangement, const Setting& setting) {
    std::size_t octets = 0;
    for (const Piece& piece : arrangement.pieces)
        octets += piece.octets - piece.shared;
    for (const Cargo& cargo : arrangement.cargo)
        octets += cargo.octets + kElementHeadOctets * fragmentsFor(cargo.octets, setting);
    return 8 * octets + setting.text->bits(0, setting.text->text().size());
}

}  // namespace ems
