#include "core/sms/planner/setting.h"

#include "core/sms/planner/broadcast_plan.h"
#include "core/sms/planner/plan_problems.h"

#include <algorithm>

namespace ems {

namespace {

/// A coloured style with a surrogate pair is the largest thing besides a block that cannot be cut.
constexpr std::size_t kLeastRoom = 10;

/// 9.2.3.24.12. The first character of the text is number 1.
BasicForm linkForm(const Link& link, std::size_t character) {
    RawElement element{Iei{0x21}, {}};
    append16(element.data, character + 1);
    element.data.insert(element.data.end(), {octet(link.title.size()), octet(link.url.size())});
    return {{{std::move(element)}}, {}};
}

Result<std::uint8_t> schemeFor(const Envelope& envelope, Alphabet alphabet, bool hasHeader) {
    if (!isTpdu(envelope.head.type()))
        return cbsSchemeFor(envelope, alphabet, hasHeader);
    if (const auto dcs = envelope.dcs ? envelope.dcs : encodeDcs({alphabet, envelope.handling}))
        return *dcs;
    return fail(problem::kNoCodingScheme(nameOf(alphabet)));
}

}  // namespace

std::size_t Setting::sharedOctets(std::size_t subject, std::size_t group) const {
    const BasicForm& form = *forms[subject];
    const bool laterPart = columns && group + form.parts > form.groups.size();
    return laterPart && ieiOf(form.groups[group].back()) == Iei::VariablePicture ? kVariablePictureHead : 0;
}

std::vector<Element> everySegmentOf(const Envelope& envelope, const TextCodec& codec, Joining joining) {
    std::vector<Element> elements;
    if (joining != Joining::None)
        elements.emplace_back(Concatenation{.wide = joining == Joining::Wide});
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

std::size_t roomForElements(std::span<const Element> everySegment, std::size_t segmentBits) {
    return segmentBits / 8 - std::min(segmentBits / 8, 1 + sizeOf(everySegment));
}

SettingMaker::SettingMaker(const Message& message, const Manuscript& manuscript, const Bearer& bearer)
    : m_message(message), m_manuscript(manuscript), m_bearer(bearer), m_whole(manuscript.subjects.size()) {}

Result<std::optional<Setting>> SettingMaker::make(const std::shared_ptr<const CodedText>& text,
                                                  Joining joining) {
    const Envelope& envelope = m_message.envelope;
    const Alphabet alphabet = text->codec().alphabet();
    std::vector<Element> everySegment = everySegmentOf(envelope, text->codec(), joining);
    const std::size_t shared = sizeOf(everySegment);
    const bool hasHeader = shared > 0 || hasElements();
    const auto dcs = schemeFor(envelope, alphabet, hasHeader);
    if (!dcs)
        return fail(dcs.error());
    const CbsLead lead = isTpdu(envelope.head.type()) ? CbsLead::None : decodeCbsDcs(*dcs).lead;
    const std::size_t bits =
        m_bearer.bitsIn(alphabet) - (lead == CbsLead::Language ? languageBitsIn(alphabet) : 0);
    if (joining == Joining::None && m_bearer.concatenates && text->bits(0, text->text().size()) > bits)
        return std::nullopt;

    Setting setting{text, *dcs, joining, std::move(everySegment), bits};
    setting.freeBits = bits - std::min(bits, hasHeader || lead == CbsLead::Header ? 8 * (1 + shared) : 0);
    // Extended objects call for the 16-bit reference (9.2.3.24.10.1.13).
    setting.extendedObjects = joining != Joining::Narrow;
    setting.forms.reserve(m_manuscript.subjects.size());
    for (std::size_t index = 0; index < m_manuscript.subjects.size(); ++index) {
        auto form = formOf(index, setting.room());
        if (!form)
            return fail(std::move(form.error()).at({.position = m_manuscript.subjects[index].position}));
        if (!*form && !setting.extendedObjects)
            return std::nullopt;
        setting.forms.push_back(std::move(*form));
    }
    if (auto lack = findLackOfRoom(setting))
        return fail(std::move(*lack));
    setting.extendedObjects = setting.extendedObjects && setting.room() >= kLeastRoom;
    return setting;
}

/// Pages share their coding scheme, so all of them have a header if one has.
bool SettingMaker::hasElements() const {
    return !m_manuscript.subjects.empty() || !m_message.envelope.elements.empty() ||
           std::ranges::any_of(m_manuscript.passages,
                               [](const Passage& each) { return !each.style.isPlain(); });
}

Result<std::shared_ptr<const BasicForm>> SettingMaker::formOf(std::size_t index, std::size_t room) {
    const Subject& subject = m_manuscript.subjects[index];
    const Object& object = *subject.object;
    if (const auto* link = std::get_if<Link>(&object.media))
        return std::make_shared<const BasicForm>(linkForm(*link, subject.character));
    if (subject.packed &&
        (object.coding == Coding::Extended || subject.packed->data().octets.size() > room + 4))
        return nullptr;
    std::shared_ptr<const BasicForm>& whole = m_whole[index];
    if (whole && sizeOf(whole->groups.front()) <= room)
        return whole;

    auto form = basicFormOf(object, room, subject.packed ? LongMelodies::Refuse : LongMelodies::Split);
    if (subject.packed && (!form || !form->departures.empty()))
        return nullptr;
    if (!form)
        return fail(std::move(form.error()));
    auto made = std::make_shared<const BasicForm>(std::move(*form));
    if (made->groups.size() == 1 && made->departures.empty())
        whole = made;
    return made;
}

/// Why not everything can be placed, even given a fresh segment for each piece.
std::optional<Problem> SettingMaker::findLackOfRoom(const Setting& setting) const {
    const std::size_t shared = sizeOf(setting.everySegment);
    const bool cuts = setting.joining != Joining::None || !m_bearer.concatenates ||
                      std::ranges::count(setting.forms, nullptr) > 0;
    if (cuts ? setting.room() < kLeastRoom : shared >= m_bearer.userDataOctets)
        return problem::kHeaderFull(shared);
    for (const ExtraElement& extra : m_message.envelope.elements)
        if (extra.once && sizeOf(extra.element) > setting.room())
            return problem::kElementTooLarge(sizeOf(extra.element), setting.room());
    return std::nullopt;
}

}  // namespace ems
