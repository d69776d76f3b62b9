#include "core/content/wvg/reader.h"

#include "core/content/wvg/read/parts.h"
#include "core/content/wvg/structure.h"

#include <utility>

namespace ems::wvg {

namespace {

constexpr std::string_view kNestingId = "wvg-bad-nesting";

constexpr ProblemKind kStrayEnd{kNestingId, Severity::Warning, "G.6",
                                say("Problem", "“%1” ends here, but none has started.")};
constexpr ProblemKind kNeverEnded{kNestingId, Severity::Warning, "G.6",
                                  say("Problem", "“%1” has started, but does not end.")};
constexpr ProblemKind kFrameInGroup{
    kNestingId, Severity::Warning, "G.2.9",
    say("Problem", "A frame starts inside a group, which is taken to end here.")};
constexpr ProblemKind kAnimationInGroup{
    kNestingId, Severity::Warning, "G.2.8.2",
    say("Problem", "A standard animation is not allowed inside a group.")};
constexpr ProblemKind kNothingToAnimate{
    "wvg-bad-reference", Severity::Warning, "G.2.8",
    say("Problem", "No element follows a simple animation, which is left out.")};
constexpr ProblemKind kFlatEnvelope{"wvg-reserved", Severity::Error, "G.6",
                                    say("Problem", "A local envelope has no meaning in flat coordinates.")};
constexpr ProblemKind kNoKinds{
    "wvg-reserved", Severity::Error, "G.6",
    say("Problem", "The drawing has elements, but its mask allows no kind of element.")};
constexpr ProblemKind kTrailingOctets{
    "wvg-trailing-data", Severity::Warning, "G.6",
    sayN("Problem", "The drawing's last element is followed by %n more octet(s).")};

constexpr std::array kMarkerNames{say("Field", "Start"), say("Field", "End")};

constexpr FieldSpec kElementTypeField{"element-type", say("Field", "Element type"), "G.6"};
constexpr FieldSpec kMarkerField{"marker", say("Field", "Marker"), "", 1, oneOf<kMarkerNames>};
constexpr FieldSpec kIndexField{"element-index", say("Field", "Element index")};
constexpr FieldSpec kPaddingField{
    .name = "padding", .title = say("Field", "Fill bits"), .clause = "G.6", .role = FieldRole::Padding};

ElementId idAt(std::size_t index) {
    return static_cast<ElementId>(index + 1);
}

/// Turns the stream's list of elements and markers into the drawing's tree.
class TreeReader {
public:
    TreeReader(Input& in, Drawing& drawing) : m_in(in), m_drawing(drawing) {}

    void readElement() {
        m_start = m_in.fields.position();
        m_structure.next();
        m_pageOf.push_back(m_drawing.pages.size() - 1);
        const std::optional<Kind> kind = peekKind();
        if (!kind)
            return refuseType();
        {
            const FieldReader::Group group(m_in.fields, specOf(*kind));
            m_in.number(kElementTypeField, m_in.coding.typeBits());
            m_in.explain(m_start, [&] { return specOf(*kind).title(); });
            readBody(*kind);
        }
        m_in.fields.annotate(
            [&](Field& field) { field.meaning = say("Field", "Element %1")(m_structure.index()); });
    }

    void finish() {
        dropWaiting();
        if (!m_groups.empty())
            faultHere(kNeverEnded(specOf(Kind::Group).title));
        if (m_envelope)
            faultHere(kNeverEnded(specOf(Kind::Envelope).title));
        closeAllGroups();
        forEachElement(m_drawing, [&](Element& element) {
            if (const auto found = m_timed.find(element.id); found != m_timed.end())
                element.animations = std::move(found->second);
        });
    }

private:
    std::optional<Kind> peekKind() const {
        const unsigned type = m_in.peek(m_in.coding.typeBits());
        for (unsigned each = 0; each < kKindCount; ++each)
            if (const auto kind = static_cast<Kind>(each);
                m_in.coding.has(kind) && m_in.coding.typeOf(kind) == type)
                return kind;
        return std::nullopt;
    }

    void refuseType() {
        const unsigned type = m_in.number(kElementTypeField, m_in.coding.typeBits());
        m_in.abandon(m_in.coding.kinds == 0 ? kNoKinds() : kReservedValue(kElementTypeField.title, type));
    }

    void readBody(Kind kind) {
        switch (kind) {
        case Kind::Envelope: return readEnvelopeMarker();
        case Kind::Group: return m_in.flag(kMarkerField) ? endGroup() : startGroup();
        case Kind::Reuse: return readReuseElement();
        case Kind::AnimationElement:
            return m_in.coding.standardAnimation ? readTimedAnimation() : readCyclicAnimation();
        case Kind::Frame: return startPage();
        case Kind::Extended:
            if (Extended extended = readExtended(m_in); m_in.fields.ok())
                siblings().push_back(element(std::move(extended)));
            return;
        default:
            if (auto shape = readShape(m_in, kind);
                shape && passes(m_structure.addShape(shape->geometry), here()))
                siblings().push_back(element(std::move(*shape)));
        }
    }

    void readEnvelopeMarker() {
        if (m_in.scope.flat)
            return m_in.abandon(kFlatEnvelope());
        const bool ends = m_in.flag(kMarkerField);
        if (ends != m_envelope.has_value())
            m_in.fault((ends ? kStrayEnd : kNeverEnded)(specOf(Kind::Envelope).title));
        m_envelope = ends ? std::nullopt : std::optional(readEnvelopeStart(m_in));
        m_in.scope = m_envelope ? localScope(*m_envelope, m_in.global) : m_in.global;
    }

    void startGroup() {
        if (Group group = readGroupStart(m_in); m_in.fields.ok() && passes(m_structure.openGroup(), here()))
            m_groups.push_back(element(std::move(group)));
    }

    void endGroup() {
        dropWaiting();
        if (m_groups.empty())
            m_in.fault(kStrayEnd(specOf(Kind::Group).title));
        else
            closeGroup();
    }

    void closeGroup() {
        Element group = std::move(m_groups.back());
        m_groups.pop_back();
        m_structure.closeGroup();
        siblings().push_back(std::move(group));
    }

    void closeAllGroups() {
        while (!m_groups.empty())
            closeGroup();
    }

    void readReuseElement() {
        const std::size_t target = m_in.number(kIndexField, m_in.coding.indexBits);
        const BitRange bits = m_in.fields.lastRange();
        Reuse reuse = readReuse(m_in);
        reuse.target = idAt(target);
        const int copies = reuse.array.columns * reuse.array.rows;
        if (m_in.fields.ok() && passes(m_structure.addReuse(target, static_cast<std::size_t>(copies)), bits))
            siblings().push_back(element(reuse));
        m_waiting.clear();
    }

    void readCyclicAnimation() {
        SimpleAnimation animation = readSimpleAnimation(m_in);
        animation.envelope = m_envelope;
        if (m_waiting.empty())
            m_firstWaiting = m_structure.index();
        if (m_in.fields.ok() && passes(m_structure.addAnimation(m_firstWaiting), here()))
            m_waiting.emplace_back(animation);
    }

    void readTimedAnimation() {
        const std::size_t target = m_in.number(kIndexField, m_in.coding.indexBits);
        const BitRange bits = m_in.fields.lastRange();
        StandardAnimation animation = readStandardAnimation(m_in);
        if (!m_in.fields.ok() || !passes(m_structure.checkTarget(target), bits) ||
            !passes(m_structure.addAnimation(target), bits))
            return;
        if (!m_groups.empty())
            faultHere(kAnimationInGroup());
        animation.pagesLater = m_pageOf.back() - m_pageOf[target];
        animation.envelope = m_envelope;
        m_timed[idAt(target)].emplace_back(animation);
    }

    void startPage() {
        Page page = readFrame(m_in);
        if (!m_in.fields.ok())
            return;
        dropWaiting();
        if (!m_groups.empty())
            faultHere(kFrameInGroup());
        closeAllGroups();
        m_drawing.pages.push_back(std::move(page));
    }

    void dropWaiting() {
        if (!std::exchange(m_waiting, {}).empty())
            faultHere(kNothingToAnimate());
    }

    Element element(decltype(Element::content) content) {
        return {std::move(content), idAt(m_structure.index()), std::exchange(m_waiting, {}), m_envelope};
    }

    std::vector<Element>& siblings() {
        return m_groups.empty() ? m_drawing.pages.back().elements
                                : std::get<Group>(m_groups.back().content).elements;
    }

    BitRange here() const { return {m_start, m_in.fields.position() - m_start}; }
    void faultHere(Problem problem) { m_in.fault(std::move(problem), here()); }

    bool passes(const Result<void>& check, BitRange bits) {
        if (!check && isLimit(check.error()))
            m_in.abandon(check.error(), here());
        else if (!check)
            m_in.fault(check.error(), bits);
        return check.has_value();
    }

    Input& m_in;
    Drawing& m_drawing;
    Structure m_structure;
    std::size_t m_start = 0;
    std::vector<std::size_t> m_pageOf;  ///< By element index.
    std::vector<Element> m_groups;      ///< Those that are open.
    std::optional<LocalEnvelope> m_envelope;
    std::vector<Animation> m_waiting;  ///< Simple animations, for the next element.
    std::size_t m_firstWaiting = 0;
    std::map<ElementId, std::vector<Animation>> m_timed;
};

void readPadding(Input& in) {
    FieldReader& fields = in.fields;
    in.number(kPaddingField, static_cast<unsigned>(fields.bitsLeft() % 8));
    if (fields.ok() && fields.bitsLeft() > 0)
        fields.report(kTrailingOctets(fields.octetsLeft()), {fields.position(), fields.bitsLeft()});
}

}  // namespace

std::optional<Drawing> readDrawing(FieldReader& reader) {
    // The window records what a fault leaves unread, and lets the caller read on.
    const FieldReader::Window window(reader, octetsFor(reader.bitsLeft()));
    Input in(reader);
    std::optional<Header> header = readHeader(in);
    if (!header)
        return std::nullopt;
    TreeReader tree(in, header->drawing);
    for (std::size_t index = 0; index < header->elements && reader.ok(); ++index)
        tree.readElement();
    tree.finish();
    readPadding(in);
    return std::move(header->drawing);
}

Decoded readDrawing(ByteSpan stream, FieldTree* fields) {
    Decoded decoded;
    FieldReader reader(stream, decoded.problems, fields);
    decoded.drawing = readDrawing(reader);
    return decoded;
}

std::optional<Summary> summaryOf(ByteSpan stream) {
    Problems ignored;
    FieldReader reader(stream, ignored);
    Input in(reader);
    const std::optional<Header> header = readHeader(in);
    if (!header)
        return std::nullopt;
    const Drawing& drawing = header->drawing;
    return Summary{drawing.size,
                   drawing.width,
                   drawing.height,
                   header->elements,
                   in.coding.has(Kind::AnimationElement),
                   in.coding.has(Kind::Frame),
                   drawing.info.title};
}

}  // namespace ems::wvg
