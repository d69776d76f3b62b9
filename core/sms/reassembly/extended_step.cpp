// The step of assembly that finds extended objects: plain, compressed and reused.
#include "core/base/bytes/limits.h"
#include "core/sms/ems/extended_object.h"
#include "core/sms/ems/lzss.h"
#include "core/sms/planner/plan_problems.h"
#include "core/sms/reassembly/mapping.h"
#include "core/sms/tpdu/element_kinds.h"

#include <algorithm>
#include <array>
#include <map>
#include <utility>

namespace ems {

namespace {

constexpr ProblemKind kNoSuchObject{
    "no-such-object", Severity::Error, "9.2.3.24.10.1.14",
    say("Problem", "Extended object %1 is reused, but the message has no object with that reference.")};
constexpr ProblemKind kReusedLost{"reused-object-missing", Severity::Warning, "9.2.3.24.10.1.14",
                                  say("Problem", "Extended object %1 is reused, but has not arrived.")};
constexpr ProblemKind kUnknownAlgorithm{
    "unknown-compression", Severity::Error, "9.2.3.24.10.1.15",
    say("Problem", "Compression algorithm %1 is reserved; the stream is not read.")};
constexpr ProblemKind kForeignInStream{
    "foreign-in-stream", Severity::Error, "9.2.3.24.10.1.15",
    say("Problem",
        "The compressed stream holds element %1, but can hold only extended objects and their reuses.")};
constexpr ProblemKind kObjectPastStream{
    "object-past-stream", Severity::Error, "9.2.3.24.10.1.15",
    sayN("Problem", "The compressed stream ends %n octet(s) before the end of its last object.")};
constexpr ProblemKind kPastWholeText{
    "past-the-text", Severity::Warning, "9.2.3.24.10.1.13",
    sayN("Problem", "Position %1 lies past the message's %n character(s); the end of the text is used.")};

/// An object gets a field for each row only if it is at most this many times as long as its received parts.
constexpr std::size_t kMaxRowExpansion = 4;

constexpr std::array kAlgorithms{say("Field", "LZSS")};

constexpr FieldSpec kWholeObject{"object", say("Field", "Object"), "9.2.3.24.10.1.13", 0,
                                 nullptr,  FieldRole::Object};
constexpr FieldSpec kWholeReuse{"reuse", say("Field", "Reused object"), "9.2.3.24.10.1.14"};
constexpr FieldSpec kCompressed{
    "stream", say("Field", "Compressed stream"), "9.2.3.24.10.1.15", 0, nullptr, FieldRole::Object};
constexpr FieldSpec kAlgorithm{"algorithm", say("Field", "Algorithm"), "", 4, nameFromList<kAlgorithms>};
constexpr FieldSpec kCompressedLength{"length", say("Field", "Length of the stream"), "", 16, inOctets};
constexpr FieldSpec kInnerIei{"IEI", say("Field", "Identifier"), "", 8,
                              [](unsigned iei) { return nameOf(Iei{octet(iei)})(); }};

class ExtendedObjectFinder {
public:
    explicit ExtendedObjectFinder(AssemblyState& assembly) : m_assembly(assembly) {}

    void run() {
        for (const JoinedStream& stream : joinStreams(m_assembly, Iei::ExtendedObject))
            readPlain(stream);
        for (const JoinedStream& stream : joinStreams(m_assembly, Iei::Compression))
            readCompressed(stream);
        for (std::size_t part = 0; part < m_assembly.partCount(); ++part) {
            const std::vector<Element>& header = m_assembly.userData(part).header;
            for (std::size_t index = 0; index < header.size(); ++index)
                if (const auto* reuse = std::get_if<ReusedObject>(&header[index]))
                    m_reuses.push_back({*reuse, {part, index, 0}, m_assembly.elementBits(part, index)});
        }
        for (const Reuse& reuse : m_reuses)
            resolve(reuse);
    }

private:
    using ArrivalOrder = decltype(FoundObject::arrival);

    struct Reuse {
        ReusedObject element;
        ArrivalOrder arrival;
        PartBits place;
    };

    struct Definition {
        std::size_t object = 0;
        std::size_t length = 0;
    };

    bool explaining() const { return m_assembly.explain == Explain::Yes; }

    /// Counts an object towards the limit on a message's unpacked size. Returns false once that is exceeded.
    bool chargeUnpackedSize(std::size_t length, const PartBits& place) {
        const bool wasWithin = m_unpackedSize <= limits::kFileBytes;
        m_unpackedSize += maxUnpackedSize(length);
        if (wasWithin && m_unpackedSize > limits::kFileBytes)
            m_assembly.report(problem::kUnpacksTooLarge(), place);
        return m_unpackedSize <= limits::kFileBytes;
    }

    /// Positions count the text of lost parts too, which cannot be known. After a loss an object is therefore
    /// put no later than the end of the part in which it starts.
    std::size_t characterFor(std::size_t position, const PartBits& place) {
        const DecodedMessage& decoded = m_assembly.result;
        if (decoded.parts[place.part].sequence() > place.part + 1)
            return std::min(position, m_assembly.textStarts[place.part + 1]);
        if (position > m_assembly.text.size() && decoded.parts.size() == decoded.totalParts)
            m_assembly.report(kPastWholeText(m_assembly.text.size(), position), place);
        return std::min(position, m_assembly.text.size());
    }

    /// A list of data formats (E.12) is no content, and goes into the envelope wherever it is found.
    bool readDataFormats(FieldReader& in, std::size_t intact) {
        const ByteSpan rest = in.rest().first(std::min(intact, in.octetsLeft()));
        const ByteSpan list =
            rest.first(rest.size() < kExtendedHeaderOctets
                           ? 0
                           : std::min<std::size_t>(rest.size(), kExtendedHeaderOctets + rest[2]));
        if (!holdsDataFormats(list))
            return false;
        const FieldReader::Window window(in, list.size());
        DataFormats formats;
        ElementBinder data(in);
        bindData(data, formats);
        m_assembly.dataFormats.push_back(elementOf({Iei::ExtendedObject, toBytes(list)}));
        return true;
    }

    /// `in` is positioned at an object's header. For formats with pixels it must hold the whole object.
    void readObject(FieldReader& in, std::span<const OctetMapping> mappings, ArrivalOrder arrival,
                    RowFields rows, std::size_t intact) {
        const std::size_t begin = in.position() / 8;
        const FieldReader::Group group(in, kWholeObject);
        if (readDataFormats(in, intact - begin))
            return;
        const ExtendedObjectHeader head = readExtendedHeader(in);
        if (!in.ok())
            return;
        const PartBits place = mappingsFrom(mappings, begin).front().place;
        if (!chargeUnpackedSize(head.length, place)) {
            in.stop();
            return;
        }
        m_assembly.result.extendedOctets += kExtendedHeaderOctets + head.length;
        const std::size_t data = in.position() / 8;
        const std::size_t end = data + head.length;
        const FieldReader::Window window(in, head.length);
        const bool damaged = intact < end;
        FoundObject found{{damaged ? readDamagedData(in, head.format, rows, intact - data)
                                   : readExtendedData(in, head.format, rows),
                           head.prompt, head.forward, CodingPreference::Auto, damaged},
                          characterFor(head.position, place),
                          arrival,
                          {}};
        const auto frames = framesOf(found.object.media);
        if (explaining())
            found.origins = originsIn(mappings, begin,
                                      frames.empty() ? end : data + pixelOffsetOf(head.format), end, frames);
        if (explaining() && hasDataOrigin(found.object.media))
            found.data = {{0, toBytes(octetsOf(found.object.media)), mappingsWithin(mappings, data, end)}};
        if (explaining() && !frames.empty())
            m_pixels.push_back({begin - std::min(begin, 1UZ),
                                data + pixelOffsetOf(head.format),
                                {frames[0].width(), frames[0].height(), frames[0].depth()},
                                frames.size()});
        m_definitions[head.reference] = {m_assembly.objects.size(), head.length};
        m_assembly.objects.push_back(std::move(found));
    }

    void readPlain(const JoinedStream& stream) {
        const StreamFragment& first = stream.fragments.front();
        const auto white = whiteOctetOf(ExtendedFormat{first.octets[4]});
        const Bytes octets = stream.octets(white ? stream.size : stream.intactOctets(), white.value_or(0));
        Problems problems;
        FieldTree fields;
        FieldReader in(octets, problems, explaining() ? &fields : nullptr);
        // A few octets that announce an object must not cost the inspector tens of thousands of rows.
        const RowFields rows{stream.fragments.size() * kUserDataOctets * kMaxRowExpansion >= stream.size};
        const std::size_t index = m_assembly.objects.size();
        const std::size_t lists = m_assembly.dataFormats.size();
        readObject(in, mappingsOf(stream), {first.part, first.element, 0}, rows, stream.intactOctets());
        reportIn(stream, problems);
        if (!explaining())
            return;
        const Phrase summary =
            index < m_assembly.objects.size()       ? describe(m_assembly.objects[index].object.media)
            : lists < m_assembly.dataFormats.size() ? summaryOf(m_assembly.dataFormats.back())
                                                    : Phrase{};
        attachFields(m_assembly, stream, fields, summary);
    }

    void readCompressed(const JoinedStream& stream) {
        const Bytes octets = stream.octets(stream.intactOctets(), 0);
        Problems problems;
        FieldTree fields;
        FieldReader in(octets, problems, explaining() ? &fields : nullptr);
        LzssExpansion expansion;
        {
            const FieldReader::Group group(in, kCompressed);
            in.read(kSpareBits, 4);
            if (const unsigned algorithm = in.read(kAlgorithm); algorithm != 0) {
                in.report(kUnknownAlgorithm(algorithm));
                in.stop();
            }
            in.read(kCompressedLength);
            expansion = expandLzss(in);
        }
        // A damaged stream is expected to end within a token, so that is not reported.
        const bool whole = stream.intactOctets() == stream.size;
        if (!whole)
            std::erase_if(problems, [](const Problem& each) { return each.id == problem::kTruncated.id; });
        const Phrase summary = sayN("Field", "%n octet(s) that expand to %1")(
            stream.size - kCompressionHeaderOctets, expansion.output.size());
        ExpandedStream record{explaining() ? expansion : LzssExpansion{}, {}, {}, whole && in.ok()};
        m_pixels.clear();
        FieldTree expanded = readExpanded(stream, std::move(expansion), record.whole);
        reportIn(stream, problems);
        if (explaining()) {
            record.mappings = mappingsOf(stream);
            record.pixels = std::move(m_pixels);
            m_assembly.result.expandedStreams.push_back(std::move(record));
            fields.front().expanded = std::move(expanded);
            attachFields(m_assembly, stream, fields, summary);
        }
    }

    FieldTree readExpanded(const JoinedStream& stream, LzssExpansion expansion, bool whole) {
        const std::vector<OctetMapping> mappings = mappingsOf(stream, expansion.tokens);
        const StreamFragment& first = stream.fragments.front();
        const std::size_t intact = expansion.output.size();
        const std::size_t lacking = completeLastObject(expansion.output);
        if (lacking > 0 && whole)
            m_assembly.report(kObjectPastStream(lacking), mappings.back().place);
        Problems problems;
        FieldTree fields;
        FieldReader in(expansion.output, problems, explaining() ? &fields : nullptr);
        while (in.ok() && in.position() / 8 < intact) {
            const ArrivalOrder arrival{first.part, first.element, in.position()};
            const PartBits place = mappingsFrom(mappings, in.position() / 8).front().place;
            const Iei iei{in.readOctet(kInnerIei)};
            if (iei == Iei::ExtendedObject) {
                readObject(in, mappings, arrival, RowFields::No, intact);
            } else if (iei == Iei::ReusedObject) {
                readInnerReuse(in, arrival, place);
            } else {
                in.report(kForeignInStream(toHex(std::to_underlying(iei))));
                in.stop();
            }
            for (Problem& problem : std::exchange(problems, {}))
                if (problem.id != problem::kTruncated.id)
                    m_assembly.report(std::move(problem), place);
        }
        return fields;
    }

    void readInnerReuse(FieldReader& in, ArrivalOrder arrival, const PartBits& place) {
        const FieldReader::Group group(in, kWholeReuse);
        ReusedObject reuse;
        ElementBinder data(in);
        bindData(data, reuse);
        if (in.ok())
            m_reuses.push_back({reuse, arrival, place});
        // This many reuses exceed the limit whatever they refer to.
        if (m_reuses.size() * maxUnpackedSize(0) > limits::kFileBytes)
            in.stop();
    }

    /// Returns how many octets the last object of an expanded stream lacks, and pads it if it has pixels.
    static std::size_t completeLastObject(Bytes& stream) {
        for (std::size_t at = 0; at < stream.size();) {
            const bool reuse = Iei{stream[at]} == Iei::ReusedObject;
            if (!reuse && Iei{stream[at]} != Iei::ExtendedObject)
                return 0;
            const std::size_t data = at + 1 + (reuse ? 3 : kExtendedHeaderOctets);
            if (data > stream.size())
                return data - stream.size();
            const std::size_t end = data + (reuse ? 0 : stream[at + 2] << 8 | stream[at + 3]);
            if (const std::size_t size = stream.size(); end > size) {
                if (const auto white = whiteOctetOf(ExtendedFormat{stream[at + 5]}))
                    stream.resize(end, *white);
                return end - size;
            }
            at = end;
        }
        return 0;
    }

    void reportIn(const JoinedStream& stream, Problems& problems) {
        for (Problem& problem : problems) {
            const PartBits place = stream.locate(*problem.place.bits);
            m_assembly.report(std::move(problem), place);
        }
    }

    void resolve(const Reuse& reuse) {
        const auto known = m_definitions.find(reuse.element.reference);
        if (known == m_definitions.end()) {
            const bool whole = m_assembly.partCount() == m_assembly.result.totalParts;
            m_assembly.report((whole ? kNoSuchObject : kReusedLost)(reuse.element.reference), reuse.place);
            return;
        }
        if (!chargeUnpackedSize(known->second.length, reuse.place))
            return;
        FoundObject copy{m_assembly.objects[known->second.object].object,
                         characterFor(reuse.element.position, reuse.place),
                         reuse.arrival,
                         {}};
        copy.original = known->second.object;
        m_assembly.result.extendedOctets += sizeOf(reuse.element);
        if (explaining())
            copy.origins.push_back({ContentOrigin::Kind::Object, {}, reuse.place, {}});
        m_assembly.objects.push_back(std::move(copy));
    }

    AssemblyState& m_assembly;
    std::map<std::uint8_t, Definition> m_definitions;
    std::vector<Reuse> m_reuses;
    std::vector<ExpandedPixels> m_pixels;  ///< Those read since the last compressed stream began.
    std::size_t m_unpackedSize = 0;
};

}  // namespace

void findExtendedObjects(AssemblyState& assembly) {
    ExtendedObjectFinder(assembly).run();
}

}  // namespace ems
