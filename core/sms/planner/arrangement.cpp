#include "core/sms/planner/arrangement.h"

#include "core/sms/planner/plan_problems.h"

#include <algorithm>
#include <utility>

namespace ems {

namespace {

constexpr std::size_t kMaxExtendedObjects = 256;
constexpr std::size_t kReuseOctets = 3;

bool continuesFormat(const FlattenedContent& flattened, std::size_t spanIndex) {
    return spanIndex > 0 && flattened.spans[spanIndex].style == flattened.spans[spanIndex - 1].style;
}

class ContentArranger {
public:
    ContentArranger(const FlattenedContent& flattened, const SegmentParameters& parameters,
                    const EncodingAssignment& assignment)
        : m_flattened(flattened), m_parameters(parameters), m_references(assignment.size()) {
        m_result.assignment = assignment;
        m_result.records.resize(assignment.size());
        m_result.chunks.reserve(flattened.spans.size() + assignment.size());
    }

    Result<ContentArrangement> run(const Envelope& envelope) && {
        addEnvelopeElements(envelope);
        if (!m_flattened.defaultStyle.isPlain())
            addDefaultFormat(0, m_flattened.defaultStyle);
        // These may be indicators, which apply to the elements that follow them.
        m_tiedUntil = m_result.chunks.size();
        for (std::size_t index = 0; index < m_flattened.objects.size(); ++index) {
            const PlannedObject& plannedObject = m_flattened.objects[index];
            addCutsBefore(index);
            addTextUntil(plannedObject.textPosition);
            // An extended object carries its position, and need not wait for the format.
            const bool aligned = m_flattened.alignedObject == index;
            if (aligned && m_result.assignment[index] == ObjectEncoding::Basic)
                alignLastLine();
            if (m_result.assignment[index] == ObjectEncoding::Basic)
                addBasic(index);
            else if (auto added = addExtended(index); !added)
                return fail(std::move(added.error()).at({.position = plannedObject.position}));
        }
        addCutsBefore(m_flattened.objects.size());
        addTextUntil(m_flattened.text.size());
        if (const auto aligned = m_flattened.alignedObject;
            aligned && m_result.assignment[*aligned] != ObjectEncoding::Basic)
            alignLastLine();
        return std::move(m_result);
    }

private:
    /// If they do not all fit in the first segment, those that must be there go first.
    void addEnvelopeElements(const Envelope& envelope) {
        std::size_t octets = 0;
        for (std::size_t index = 0; index < envelope.elements.size(); ++index) {
            if (!envelope.elements[index].once)
                continue;
            m_result.chunks.push_back({.octets = sizeOf(envelope.elements[index].element), .group = index});
            octets += m_result.chunks.back().octets;
        }
        if (octets > m_parameters.room())
            std::ranges::stable_partition(m_result.chunks, [&](const InlineChunk& chunk) {
                const Iei iei = ieiOf(envelope.elements[chunk.group].element);
                return isOnlyForFirstSegment(iei) || iei == Iei::MessageWaiting;
            });
    }

    void addDefaultFormat(std::size_t character, const TextStyle& style) {
        m_result.chunks.push_back({.begin = character,
                                   .end = character,
                                   .octets = sizeOf(TextFormat{.style = style}),
                                   .style = style,
                                   .group = InlineChunk::kDefaultFormat});
    }

    void alignLastLine() {
        addDefaultFormat(m_flattened.text.size(), {.align = m_flattened.lastLineAlignment});
    }

    void addCutsBefore(std::size_t object) {
        for (const PlannedCut& cut : std::span(m_flattened.cuts).subspan(m_result.cuts.size())) {
            if (cut.objects > object)
                return;
            addTextUntil(cut.character);
            m_result.cuts.push_back({m_result.chunks.size(), cut.character, m_result.splittables.size()});
        }
    }

    void addTextUntil(std::size_t character) {
        const std::vector<StyledSpan>& spans = m_flattened.spans;
        for (; m_nextSpan < spans.size() && spans[m_nextSpan].begin < character; ++m_nextSpan) {
            const auto& [begin, end, style] = spans[m_nextSpan];
            const std::size_t octets = m_flattened.formatOctetsOf(style);
            m_result.chunks.push_back(
                {begin, end, octets, style, continuesFormat(m_flattened, m_nextSpan) ? octets : 0});
        }
    }

    void addBasic(std::size_t index) {
        const std::size_t character = m_flattened.objects[index].textPosition;
        const auto& groups = m_parameters.forms[index]->groups;
        for (std::size_t group = 0; group < groups.size(); ++group)
            m_result.chunks.push_back({.begin = character,
                                       .end = character,
                                       .octets = sizeOf(groups[group]),
                                       .sharedOctets = m_parameters.sharedOctets(index, group),
                                       .tiedToNext = group + 1 < groups.size(),
                                       .objectIndex = index,
                                       .group = group});
        if (groups.size() > 1)
            m_tiedUntil = m_result.chunks.size();
    }

    Result<void> addExtended(std::size_t index) {
        const PlannedObject& plannedObject = m_flattened.objects[index];
        const std::size_t size = plannedObject.packed->data().octets.size();
        m_unpackedSize += maxUnpackedSize(size);
        if (m_unpackedSize > limits::kFileBytes)
            return fail(problem::kUnpacksTooLarge());
        std::optional<std::uint8_t>& reference = m_references[plannedObject.firstIdentical];
        const bool reuse = reference.has_value();
        if (!reuse && m_defined == kMaxExtendedObjects)
            return fail(problem::kTooManyObjects());
        if (!reuse)
            reference = octet(m_defined++);
        m_result.records[index] = {*reference, reuse};

        if (m_result.assignment[index] == ObjectEncoding::Compressed) {
            if (!std::exchange(m_hasStream, true))
                addSplittable({SplittableObject::Kind::Stream, index, 0, kCompressionHeaderOctets});
        } else if (reuse) {
            addSplittable({SplittableObject::Kind::Reuse, index, kReuseOctets, kReuseOctets});
        } else {
            addSplittable(
                {SplittableObject::Kind::Object, index, kExtendedHeaderOctets + size, kExtendedHeaderOctets});
        }
        return {};
    }

    /// Objects with no text between them are displayed in the order of arrival, so that order must be
    /// preserved.
    void addSplittable(SplittableObject splittable) {
        const std::vector<InlineChunk>& chunks = m_result.chunks;
        splittable.chunksBefore = chunks.size();
        splittable.requiredChunks = !chunks.empty() && !chunks.back().isText() ? chunks.size() : m_tiedUntil;
        if (!m_result.splittables.empty())
            splittable.requiredChunks =
                std::max(splittable.requiredChunks, m_result.splittables.back().requiredChunks);
        m_result.splittables.push_back(splittable);
    }

    const FlattenedContent& m_flattened;
    const SegmentParameters& m_parameters;
    ContentArrangement m_result;
    std::vector<std::optional<std::uint8_t>> m_references;
    std::size_t m_nextSpan = 0;
    std::size_t m_tiedUntil = 0;
    std::size_t m_defined = 0;
    std::size_t m_unpackedSize = 0;
    bool m_hasStream = false;
};

}  // namespace

// The single compressed stream is sent at the position of its first object. So it cannot include an object
// that directly follows a later uncompressed one, because their order would be swapped. Also, a reuse inside
// the stream can refer only to an object in the stream, and the stream holds nothing from behind a cut.
bool repairAssignment(const FlattenedContent& flattened, EncodingAssignment& assignment) {
    std::vector<ObjectEncoding> defined(assignment.size(), ObjectEncoding::Basic);
    std::optional<std::size_t> lastUncompressedAt;
    std::optional<std::size_t> streamSection;
    bool repaired = false;
    for (std::size_t index = 0; index < assignment.size(); ++index) {
        const PlannedObject& plannedObject = flattened.objects[index];
        ObjectEncoding& encoding = assignment[index];
        ObjectEncoding& original = defined[plannedObject.firstIdentical];
        if (encoding == ObjectEncoding::Compressed &&
            (lastUncompressedAt == plannedObject.textPosition || original == ObjectEncoding::Extended ||
             streamSection.value_or(plannedObject.section) != plannedObject.section)) {
            encoding = ObjectEncoding::Extended;
            repaired = true;
        }
        if (original == ObjectEncoding::Basic)
            original = encoding;
        if (encoding == ObjectEncoding::Compressed)
            streamSection = plannedObject.section;
        else if (streamSection)
            lastUncompressedAt = plannedObject.textPosition;
    }
    return repaired;
}

Result<ContentArrangement> arrange(const Envelope& envelope, const FlattenedContent& flattened,
                                   const SegmentParameters& parameters,
                                   const EncodingAssignment& assignment) {
    return ContentArranger(flattened, parameters, assignment).run(envelope);
}

void writeRecord(const PlannedObject& plannedObject, ExtendedObjectRecord record, Bytes& out) {
    if (record.reuse) {
        out.push_back(record.reference);
        append16(out, plannedObject.textPosition);
        return;
    }
    const ExtendedObjectData& data = plannedObject.packed->data();
    writeExtendedHeader({record.reference, data.octets.size(), plannedObject.object->prompt,
                         plannedObject.object->forward, data.format, plannedObject.textPosition},
                        out);
    append(out, data.octets);
}

CompressionInput compressionInputOf(const FlattenedContent& flattened,
                                    const ContentArrangement& arrangement) {
    CompressionInput input;
    for (std::size_t index = 0; index < flattened.objects.size(); ++index) {
        if (arrangement.assignment[index] != ObjectEncoding::Compressed)
            continue;
        const PlannedObject& plannedObject = flattened.objects[index];
        const ExtendedObjectRecord record = arrangement.records[index];
        // Within the stream an object has its identifier but no element length (9.2.3.24.10.1.15).
        input.octets.push_back(std::to_underlying(record.reuse ? Iei::ReusedObject : Iei::ExtendedObject));
        writeRecord(plannedObject, record, input.octets);
        input.ends.push_back(input.octets.size());
        if (const std::size_t size = plannedObject.packed->data().octets.size();
            !record.reuse && size > kMaxSliceOffset + kMaxSlice)
            input.known.push_back({input.octets.size() - size, plannedObject.packed->slices()});
    }
    return input;
}

void setStream(ContentArrangement& arrangement, std::shared_ptr<CompressedStream> stream) {
    std::ranges::find(arrangement.splittables, SplittableObject::Kind::Stream, &SplittableObject::kind)
        ->octets = kCompressionHeaderOctets + stream->size();
    arrangement.stream = std::move(stream);
}

std::size_t textBitsOf(const FlattenedContent& flattened, const EncodedText& text) {
    std::size_t bits = text.bits(0, flattened.text.size());
    for (std::size_t index = 0; index < flattened.spans.size(); ++index)
        if (!continuesFormat(flattened, index))
            bits += 8 * flattened.formatOctetsOf(flattened.spans[index].style);
    return bits;
}

std::size_t repeatedFormatBitsOf(const FlattenedContent& flattened, const SegmentParameters& parameters) {
    const std::vector<StyledSpan>& spans = flattened.spans;
    std::size_t bits = 0;
    for (std::size_t first = 0, last = 0; first < spans.size(); first = ++last) {
        while (last + 1 < spans.size() && continuesFormat(flattened, last + 1))
            ++last;
        const std::size_t format = 8 * flattened.formatOctetsOf(spans[first].style);
        if (format > 0 && format < parameters.freeBits)
            bits += format * ((parameters.text->bits(spans[first].begin, spans[last].end) - 1) /
                              (parameters.freeBits - format));
    }
    return bits;
}

std::size_t fragmentsFor(std::size_t octets, const SegmentParameters& parameters) {
    const std::size_t share = parameters.room() - kElementHeaderOctets;
    return (octets + share - 1) / share;
}

std::size_t minBitsOf(const ContentArrangement& arrangement, const SegmentParameters& parameters) {
    std::size_t octets = 0;
    for (const InlineChunk& chunk : arrangement.chunks)
        octets += chunk.octets - chunk.sharedOctets;
    for (const SplittableObject& splittable : arrangement.splittables)
        octets += splittable.octets + kElementHeaderOctets * fragmentsFor(splittable.octets, parameters);
    return 8 * octets + parameters.text->bits(0, parameters.text->text().size());
}

}  // namespace ems
