#include "core/sms/planner/segment_parameters.h"

#include "core/base/text/unicode.h"
#include "core/sms/planner/broadcast_plan.h"
#include "core/sms/planner/plan_problems.h"
#include "core/sms/planner/word_breaks.h"

#include <algorithm>

namespace ems {

namespace {

/// Apart from blocks, the largest unsplittable item is a coloured format element with a surrogate pair.
constexpr std::size_t kMinRoom = 10;

/// 9.2.3.24.12. The first character of the text is number 1.
BasicForm linkForm(const Link& link, std::size_t character) {
    const Hyperlink element{static_cast<std::uint16_t>(character + 1), octet(titleLengthOf(link)),
                            octet(link.url.size())};
    return {{{element}}, {}};
}

Result<std::uint8_t> schemeFor(const Envelope& envelope, Alphabet alphabet, bool hasHeader) {
    if (!isTpdu(envelope.head.type()))
        return cbsSchemeFor(envelope, alphabet, hasHeader);
    MessageHandling handling = envelope.handling;
    if (needsAutoDelete(envelope)) {
        handling.autoDelete = true;
        handling.classGroup = false;
    }
    if (const auto dcs = envelope.dcs ? envelope.dcs : encodeDcs({alphabet, handling}))
        return *dcs;
    return fail(problem::kNoCodingScheme(nameOf(alphabet)));
}

}  // namespace

std::size_t SegmentParameters::sharedOctets(std::size_t plannedObject, std::size_t group) const {
    const BasicForm& form = *forms[plannedObject];
    const bool laterPart = columns && group + form.parts > form.groups.size();
    return laterPart && ieiOf(form.groups[group].back()) == Iei::VariablePicture ? kVariablePictureOverhead
                                                                                 : 0;
}

std::vector<Element> commonElementsOf(const Envelope& envelope, const TextCodec& codec,
                                      ConcatReference concatReference) {
    std::vector<Element> elements;
    if (concatReference != ConcatReference::None)
        elements.emplace_back(Concatenation{.wide = concatReference == ConcatReference::Bits16});
    if (envelope.ports)
        elements.emplace_back(*envelope.ports);
    if (codec.tables().single != 0)
        elements.emplace_back(NationalShift{Iei::SingleShift, codec.tables().single});
    if (codec.tables().locking != 0)
        elements.emplace_back(NationalShift{Iei::LockingShift, codec.tables().locking});
    for (const ExtraElement& extra : envelope.elements)
        if (!extra.once)
            elements.emplace_back(extra.element);
    return elements;
}

std::size_t roomForElements(std::span<const Element> commonElements, std::size_t segmentBits) {
    return segmentBits / 8 - std::min(segmentBits / 8, 1 + sizeOf(commonElements));
}

SegmentParametersFactory::SegmentParametersFactory(const Message& message, const FlattenedContent& flattened,
                                                   const Bearer& bearer)
    : m_message(message), m_flattened(flattened), m_bearer(bearer), m_whole(flattened.objects.size()) {}

Result<std::optional<SegmentParameters>>
SegmentParametersFactory::make(const std::shared_ptr<const EncodedText>& text,
                               ConcatReference concatReference) {
    const Envelope& envelope = m_message.envelope;
    const Alphabet alphabet = text->codec().alphabet();
    std::vector<Element> commonElements = commonElementsOf(envelope, text->codec(), concatReference);
    const std::size_t shared = sizeOf(commonElements);
    const bool hasHeader = shared > 0 || hasElements();
    const auto dcs = schemeFor(envelope, alphabet, hasHeader);
    if (!dcs)
        return fail(dcs.error());
    const CbsPrefix prefix = isTpdu(envelope.head.type()) ? CbsPrefix::None : decodeCbsDcs(*dcs).prefix;
    const std::size_t bits =
        m_bearer.bitsIn(alphabet) - (prefix == CbsPrefix::Language ? languageBitsIn(alphabet) : 0);
    if (concatReference == ConcatReference::None && m_bearer.concatenates &&
        text->bits(0, text->text().size()) > bits)
        return std::nullopt;

    SegmentParameters parameters{text, *dcs, concatReference, std::move(commonElements), bits};
    parameters.freeBits =
        bits - std::min(bits, hasHeader || prefix == CbsPrefix::Header ? 8 * (1 + shared) : 0);
    // Extended objects call for the 16-bit reference (9.2.3.24.10.1.13).
    parameters.extendedObjects = concatReference != ConcatReference::Bits8;
    parameters.forms.reserve(m_flattened.objects.size());
    for (std::size_t index = 0; index < m_flattened.objects.size(); ++index) {
        auto form = formOf(index, parameters.room());
        if (!form)
            return fail(std::move(form.error()).at({.position = m_flattened.objects[index].position}));
        if (!*form && !parameters.extendedObjects)
            return std::nullopt;
        parameters.forms.push_back(std::move(*form));
    }
    if (auto lack = findRoomProblem(parameters))
        return fail(std::move(*lack));
    parameters.extendedObjects = parameters.extendedObjects && parameters.room() >= kMinRoom;
    if (m_message.options.cutAtWords)
        parameters.wordBreaks = wordBreaksOf(m_flattened, *text, parameters.freeBits);
    return parameters;
}

/// Pages share their coding scheme, so all of them have a header if one has.
bool SegmentParametersFactory::hasElements() const {
    return !m_flattened.objects.empty() || !m_message.envelope.elements.empty() ||
           std::ranges::any_of(m_flattened.spans,
                               [](const StyledSpan& each) { return !each.style.isPlain(); });
}

Result<std::shared_ptr<const BasicForm>> SegmentParametersFactory::formOf(std::size_t index,
                                                                          std::size_t room) {
    const PlannedObject& plannedObject = m_flattened.objects[index];
    const Object& object = *plannedObject.object;
    if (const auto* link = std::get_if<Link>(&object.media))
        return std::make_shared<const BasicForm>(linkForm(*link, plannedObject.textPosition));
    if (plannedObject.packed && (object.coding == CodingPreference::Extended ||
                                 plannedObject.packed->data().octets.size() > room + 4))
        return nullptr;
    std::shared_ptr<const BasicForm>& whole = m_whole[index];
    if (whole && sizeOf(whole->groups.front()) <= room)
        return whole;

    auto form =
        basicFormOf(object, room, plannedObject.packed ? LongMelodyPolicy::Refuse : LongMelodyPolicy::Split);
    if (plannedObject.packed && (!form || !form->deviations.empty()))
        return nullptr;
    if (!form)
        return fail(std::move(form.error()));
    auto made = std::make_shared<const BasicForm>(std::move(*form));
    if (made->groups.size() == 1 && made->deviations.empty())
        whole = made;
    return made;
}

/// Text alone needs only the room for one character and its format.
bool SegmentParametersFactory::hasRoomForEachPiece(const SegmentParameters& parameters) const {
    if (parameters.room() >= kMinRoom)
        return true;
    const auto fits = [&](const StyledSpan& span) {
        for (std::size_t at = span.begin; at < span.end; at += unitsAt(m_flattened.text, at))
            if (8 * m_flattened.formatOctetsOf(span.style) +
                    parameters.text->bits(at, at + unitsAt(m_flattened.text, at)) >
                parameters.freeBits)
                return false;
        return true;
    };
    return parameters.freeBits > 0 && m_flattened.objects.empty() && m_flattened.defaultStyle.isPlain() &&
           std::ranges::all_of(m_flattened.spans, fits);
}

/// Returns a problem if something would not fit even in an otherwise empty segment.
std::optional<Problem> SegmentParametersFactory::findRoomProblem(const SegmentParameters& parameters) const {
    const std::size_t shared = sizeOf(parameters.commonElements);
    const bool canSplit = parameters.concatReference != ConcatReference::None || !m_bearer.concatenates ||
                          std::ranges::count(parameters.forms, nullptr) > 0;
    if (canSplit ? !hasRoomForEachPiece(parameters) : shared >= m_bearer.userDataOctets)
        return problem::kHeaderFull(shared);
    for (const ExtraElement& extra : m_message.envelope.elements)
        if (extra.once && sizeOf(extra.element) > parameters.room())
            return problem::kElementTooLarge(sizeOf(extra.element), parameters.room());
    return std::nullopt;
}

}  // namespace ems
