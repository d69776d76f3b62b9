#include "core/content/wvg/reader.h"

#include "core/content/wvg/read/productions.h"
#include "core/content/wvg/structure_validator.h"

#include <utility>

namespace ems::wvg {

namespace {

constexpr std::string_view kNestingId = "wvg-bad-nesting";

constexpr ProblemKind kUnmatchedEnd{kNestingId, Severity::Warning, "G.6",
                                    say("Problem", "“%1” ends here, but none has started.")};
constexpr ProblemKind kMissingEnd{kNestingId, Severity::Warning, "G.6",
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
constexpr FieldSpec kMarkerField{"marker", say("Field", "Marker"), "", 1, nameFromList<kMarkerNames>};
constexpr FieldSpec kIndexField{"element-index", say("Field", "Element index")};
constexpr FieldSpec kPaddingField{
    .name = "padding", .title = say("Field", "Fill bits"), .clause = "G.6", .role = FieldRole::Padding};

ElementId idAt(std::size_t index) {
    return static_cast<ElementId>(index + 1);
}

/// Turns the stream's list of elements and markers into the drawing's tree.
class ElementTreeReader {
public:
    ElementTreeReader(WvgInput& in, WvgDrawing& drawing) : m_in(in), m_drawing(drawing) {}

    void readElement() {
        m_start = m_in.fields.position();
        m_validator.next();
        m_pageOf.push_back(m_drawing.pages.size() - 1);
        const std::optional<WvgElementKind> kind = peekKind();
        if (!kind)
            return rejectElementType();
        {
            const FieldReader::Group group(m_in.fields, specOf(*kind));
            m_in.number(kElementTypeField, m_in.coding.typeBits());
            m_in.setMeaning(m_start, [&] { return specOf(*kind).title(); });
            readBody(*kind);
        }
        m_in.fields.annotate(
            [&](Field& field) { field.meaning = say("Field", "Element %1")(m_validator.index()); });
    }

    void finish() {
        dropPendingAnimations();
        if (!m_groups.empty())
            reportAtElement(kMissingEnd(specOf(WvgElementKind::Group).title));
        if (m_envelope)
            reportAtElement(kMissingEnd(specOf(WvgElementKind::Envelope).title));
        closeAllGroups();
        forEachElement(m_drawing, [&](WvgElement& element) {
            if (const auto found = m_standardAnimations.find(element.id); found != m_standardAnimations.end())
                element.animations = std::move(found->second);
        });
    }

private:
    std::optional<WvgElementKind> peekKind() const {
        const unsigned type = m_in.peek(m_in.coding.typeBits());
        for (unsigned each = 0; each < kKindCount; ++each)
            if (const auto kind = static_cast<WvgElementKind>(each);
                m_in.coding.has(kind) && m_in.coding.typeOf(kind) == type)
                return kind;
        return std::nullopt;
    }

    void rejectElementType() {
        const unsigned type = m_in.number(kElementTypeField, m_in.coding.typeBits());
        m_in.reportFatal(m_in.coding.kinds == 0 ? kNoKinds() : kReservedValue(kElementTypeField.title, type));
    }

    void readBody(WvgElementKind kind) {
        switch (kind) {
        case WvgElementKind::Envelope: return readEnvelopeMarker();
        case WvgElementKind::Group: return m_in.flag(kMarkerField) ? endGroup() : startGroup();
        case WvgElementKind::Reuse: return readReuseElement();
        case WvgElementKind::AnimationElement:
            return m_in.coding.standardAnimation ? readStandardAnimationElement()
                                                 : readSimpleAnimationElement();
        case WvgElementKind::Frame: return startPage();
        case WvgElementKind::ExtendedElement:
            if (ExtendedElement extended = readExtended(m_in); m_in.fields.ok())
                siblings().push_back(element(std::move(extended)));
            return;
        default:
            if (auto shape = readShape(m_in, kind);
                shape && checkResult(m_validator.addShape(shape->geometry), elementBits()))
                siblings().push_back(element(std::move(*shape)));
        }
    }

    void readEnvelopeMarker() {
        if (m_in.scope.flat)
            return m_in.reportFatal(kFlatEnvelope());
        const bool ends = m_in.flag(kMarkerField);
        if (ends != m_envelope.has_value())
            m_in.reportError((ends ? kUnmatchedEnd : kMissingEnd)(specOf(WvgElementKind::Envelope).title));
        m_envelope = ends ? std::nullopt : std::optional(readEnvelopeStart(m_in));
        m_in.scope = m_envelope ? localScope(*m_envelope, m_in.global) : m_in.global;
    }

    void startGroup() {
        if (Group group = readGroupStart(m_in);
            m_in.fields.ok() && checkResult(m_validator.openGroup(), elementBits()))
            m_groups.push_back(element(std::move(group)));
    }

    void endGroup() {
        dropPendingAnimations();
        if (m_groups.empty())
            m_in.reportError(kUnmatchedEnd(specOf(WvgElementKind::Group).title));
        else
            closeGroup();
    }

    void closeGroup() {
        WvgElement group = std::move(m_groups.back());
        m_groups.pop_back();
        m_validator.closeGroup();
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
        if (m_in.fields.ok() &&
            checkResult(m_validator.addReuse(target, static_cast<std::size_t>(copies)), bits))
            siblings().push_back(element(reuse));
        m_pendingAnimations.clear();
    }

    void readSimpleAnimationElement() {
        SimpleAnimation animation = readSimpleAnimation(m_in);
        animation.envelope = m_envelope;
        if (m_pendingAnimations.empty())
            m_firstPendingIndex = m_validator.index();
        if (m_in.fields.ok() && checkResult(m_validator.addAnimation(m_firstPendingIndex), elementBits()))
            m_pendingAnimations.emplace_back(animation);
    }

    void readStandardAnimationElement() {
        const std::size_t target = m_in.number(kIndexField, m_in.coding.indexBits);
        const BitRange bits = m_in.fields.lastRange();
        StandardAnimation animation = readStandardAnimation(m_in);
        if (!m_in.fields.ok() || !checkResult(m_validator.checkTarget(target), bits) ||
            !checkResult(m_validator.addAnimation(target), bits))
            return;
        if (!m_groups.empty())
            reportAtElement(kAnimationInGroup());
        animation.pagesLater = m_pageOf.back() - m_pageOf[target];
        animation.envelope = m_envelope;
        m_standardAnimations[idAt(target)].emplace_back(animation);
    }

    void startPage() {
        Page page = readFrame(m_in);
        if (!m_in.fields.ok())
            return;
        dropPendingAnimations();
        if (!m_groups.empty())
            reportAtElement(kFrameInGroup());
        closeAllGroups();
        m_drawing.pages.push_back(std::move(page));
    }

    void dropPendingAnimations() {
        if (!std::exchange(m_pendingAnimations, {}).empty())
            reportAtElement(kNothingToAnimate());
    }

    WvgElement element(decltype(WvgElement::content) content) {
        return {std::move(content), idAt(m_validator.index()), std::exchange(m_pendingAnimations, {}),
                m_envelope};
    }

    std::vector<WvgElement>& siblings() {
        return m_groups.empty() ? m_drawing.pages.back().elements
                                : std::get<Group>(m_groups.back().content).elements;
    }

    BitRange elementBits() const { return {m_start, m_in.fields.position() - m_start}; }
    void reportAtElement(Problem problem) { m_in.reportError(std::move(problem), elementBits()); }

    bool checkResult(const Result<void>& check, BitRange bits) {
        if (!check && isLimitError(check.error()))
            m_in.reportFatal(check.error(), elementBits());
        else if (!check)
            m_in.reportError(check.error(), bits);
        return check.has_value();
    }

    WvgInput& m_in;
    WvgDrawing& m_drawing;
    StructureValidator m_validator;
    std::size_t m_start = 0;
    std::vector<std::size_t> m_pageOf;  ///< By element index.
    std::vector<WvgElement> m_groups;   ///< Those that are open.
    std::optional<LocalEnvelope> m_envelope;
    std::vector<ElementAnimation> m_pendingAnimations;  ///< Simple animations, for the next element.
    std::size_t m_firstPendingIndex = 0;
    std::map<ElementId, std::vector<ElementAnimation>> m_standardAnimations;
};

void readPadding(WvgInput& in) {
    FieldReader& fields = in.fields;
    in.number(kPaddingField, static_cast<unsigned>(fields.bitsLeft() % 8));
    if (fields.ok() && fields.bitsLeft() > 0)
        fields.report(kTrailingOctets(fields.octetsLeft()), {fields.position(), fields.bitsLeft()});
}

}  // namespace

std::optional<WvgDrawing> readDrawing(FieldReader& reader) {
    // The window records what a fault leaves unread, and lets the caller read on.
    const FieldReader::Window window(reader, octetsFor(reader.bitsLeft()));
    WvgInput in(reader);
    std::optional<WvgHeader> header = readHeader(in);
    if (!header)
        return std::nullopt;
    ElementTreeReader tree(in, header->drawing);
    for (std::size_t index = 0; index < header->elements && reader.ok(); ++index)
        tree.readElement();
    tree.finish();
    readPadding(in);
    return std::move(header->drawing);
}

WvgReadResult readDrawing(ByteSpan stream, FieldTree* fields) {
    WvgReadResult decoded;
    FieldReader reader(stream, decoded.problems, fields);
    decoded.drawing = readDrawing(reader);
    return decoded;
}

std::optional<WvgDrawing> readDrawingHeader(ByteSpan stream) {
    Problems ignored;
    FieldReader reader(stream, ignored);
    WvgInput in(reader);
    std::optional<WvgHeader> header = readHeader(in);
    return header ? std::optional(std::move(header->drawing)) : std::nullopt;
}

}  // namespace ems::wvg
