#include "core/sms/planner/broadcast_plan.h"

#include "core/sms/message/cuts.h"
#include "core/sms/planner/packer.h"
#include "core/sms/tpdu/broadcast.h"

#include <algorithm>
#include <utility>

namespace ems {

namespace {

constexpr ProblemKind kUssdStyles{"no-styles", Severity::Error, "GSM 03.38 6.1.2.3",
                                  say("Problem", "A USSD string has no header, and so no text styles.")};
constexpr ProblemKind kUssdObject{"not-in-ussd", Severity::Error, "GSM 03.38 6.1.2.3",
                                  say("Problem", "A USSD string has no header, and so cannot carry the %1.")};
constexpr ProblemKind kUssdHeader{
    "not-in-ussd", Severity::Error, "GSM 03.38 6.1.2.3",
    say("Problem", "A USSD string has no header, and so no ports, national tables or other elements.")};
constexpr ProblemKind kNokiaNeedsSms{
    "smart-needs-sms", Severity::Error, "",
    say("Problem", "Nokia's formats travel only in short messages, not by %1.")};
constexpr ProblemKind kSmsHandling{
    "no-coding-scheme", Severity::Error, "GSM 03.38 5",
    say("Problem", "%1 has no waiting indication and no deletion after reading.")};
constexpr ProblemKind kSmsFieldsUnsent{
    "not-carried", Severity::Warning, "",
    say("Problem", "%1 has no address, service centre, protocol identifier or reference; what is given of "
                   "these is not sent.")};
constexpr ProblemKind kBadLanguage{
    "language-code", Severity::Error, "GSM 03.38 5",
    say("Problem", "“%1” is not a language code of two letters, such as “en”.")};
constexpr ProblemKind kLanguageUnsent{
    "language-not-sent", Severity::Warning, "GSM 03.38 5",
    say("Problem", "The language is not sent: the coding scheme, hex %1, has no place for it. Only text "
                   "without styles, objects or a class can name one.")};
constexpr ProblemKind kLanguageOverruled{
    "language-not-sent", Severity::Warning, "GSM 03.38 5",
    say("Problem", "The given data coding scheme means %1, so the chosen language is not sent.")};
constexpr ProblemKind kAcrossPages{
    "object-across-pages", Severity::Warning, "TS 23.038 5",
    say("Problem", "This object does not fit page %1, which holds 82 octets, and goes on in the next. The "
                   "standard does not say that handsets join an object from several pages.")};
constexpr ProblemKind kEndLikePadding{
    "end-like-padding", Severity::Warning, "GSM 03.38 6.1.2.2",
    say("Problem", "A page has no length, so a receiver cannot tell where this one's content ends: carriage "
                   "returns (hex 0D) at its end are taken for padding, or the padding for content.")};
constexpr ProblemKind kReturnDoubled{
    "return-doubled", Severity::Note, "GSM 03.38 6.1.2.3",
    say("Problem", "The final carriage return ends an octet and would be taken for padding, so it is sent "
                   "twice.")};

void checkUssdContent(const Content& content, Problems& problems) {
    std::size_t position = 0;
    for (const ContentItem& item : content) {
        const auto* run = std::get_if<TextRun>(&item);
        const auto* object = std::get_if<Object>(&item);
        if (run && !run->style.isPlain() && !run->text.empty())
            problems.push_back(kUssdStyles().at({.position = position}));
        if (object && !mediaIf<BinaryData>(item) && !isCut(item))
            problems.push_back(kUssdObject(kindOf(object->media)).at({.position = position}));
        position += lengthOf(item);
    }
}

void checkPageElements(const Envelope& envelope, Problems& problems) {
    for (std::size_t index = 0; index < envelope.elements.size(); ++index)
        if (const Element& element = envelope.elements[index].element; !isAllowedInPages(ieiOf(element)))
            problems.push_back(
                problem::kNotInPages(nameOf(element), toHex(std::to_underlying(ieiOf(element))))
                    .at({.key = "envelope.elements[" + std::to_string(index) + ']'}));
}

std::optional<Problem> findLostLanguage(std::string_view language, std::uint8_t dcs) {
    const CbsCoding scheme = decodeCbsDcs(dcs);
    if (language.empty() || scheme.prefix == CbsPrefix::Language)
        return std::nullopt;
    if (scheme.language.empty())
        return kLanguageUnsent(toHex(dcs));
    if (findCbsLanguage(scheme.language) != findCbsLanguage(language))
        return kLanguageOverruled(cbsLanguageName(scheme.language));
    return std::nullopt;
}

void warnAboutSplitObjects(SegmentLayout& layout) {
    std::optional<std::size_t> warned;
    for (std::size_t index = 0; index < layout.segments.size(); ++index)
        if (const auto cut = layout.segments[index].splitObject; cut && std::exchange(warned, cut) != cut)
            layout.problems.push_back(kAcrossPages(index + 1).at({.position = cut}));
}

}  // namespace

Problems checkBroadcastOrUssd(const Message& message) {
    const Envelope& envelope = message.envelope;
    const PduHead& head = envelope.head;
    if (isTpdu(head.type()))
        return {};
    const SourceText name = nameOf(head.type());
    if (envelope.nokia || (message.options.profile->nokiaMessaging && !objectsOf(message.content).empty()))
        return {kNokiaNeedsSms(name)};
    Problems problems;
    if (head.type() == PduType::Ussd)
        checkUssdContent(message.content, problems);
    else
        checkPageElements(envelope, problems);
    if (envelope.handling.waiting || envelope.handling.autoDelete)
        problems.push_back(kSmsHandling(name));
    if (const std::string_view language = languageOf(head); !language.empty() && !isLanguageCode(language))
        problems.push_back(kBadLanguage(language).at({.key = "envelope.language"}));
    if (!head.address.value.empty() || head.smsc || head.protocol != 0 || envelope.reference)
        problems.push_back(kSmsFieldsUnsent(name));
    return problems;
}

Result<std::uint8_t> cbsSchemeFor(const Envelope& envelope, Alphabet alphabet, bool hasHeader) {
    if (hasHeader && envelope.head.type() == PduType::Ussd)
        return fail(kUssdHeader());
    if (!envelope.dcs)
        return encodeCbsDcs({alphabet, envelope.handling}, languageOf(envelope.head), hasHeader);
    if (hasHeader && decodeCbsDcs(*envelope.dcs).prefix != CbsPrefix::Header)
        return fail(problem::kSchemeWithoutHeader(toHex(*envelope.dcs)).at({.key = "envelope.dcs"}));
    return *envelope.dcs;
}

SegmentLayout layOutPages(const Message& message, PlanCache& cache) {
    const Bearer bearer = bearerOf(message.envelope);
    SegmentLayout layout = layOut(message, bearer, cache);
    if (decodeCbsDcs(layout.dcs).prefix != CbsPrefix::Header)
        return layout;
    const Element filler = FillerElement{};
    const auto lacksRoom = [&](const PackedSegment& page) {
        return page.userData.header.empty() &&
               UserDataUsage{layout.codec.alphabet(), sizeOf(filler), page.userData.body.size(),
                             bearer.limitedBy(message.options).userDataOctets}
                       .freeUnits() < 0;
    };
    if (std::ranges::any_of(layout.segments, lacksRoom)) {
        Message padded = message;
        padded.envelope.elements.insert(padded.envelope.elements.begin(), {filler});
        layout = layOut(padded, bearer, cache);
        layout.provedMinimal = false;
        for (PackedSegment& page : layout.segments)
            page.userData.header.erase(std::ranges::find(page.userData.header, filler));
    }
    for (PackedSegment& page : layout.segments) {
        if (!page.userData.header.empty())
            continue;
        page.userData.header.push_back(filler);
        if (&page == &layout.segments.back())
            layout.charactersLeft = charactersLeft(
                {layout.codec.alphabet(), sizeOf(filler), page.userData.body.size(), kPageContentOctets});
    }
    return layout;
}

Result<std::vector<Segment>> writeBroadcastOrUssd(const Envelope& envelope, SegmentLayout& layout) {
    std::vector<Segment> segments;
    if (layout.segments.empty())
        return segments;
    if (auto lost = findLostLanguage(languageOf(envelope.head), layout.dcs))
        layout.problems.push_back(std::move(*lost).at({.key = "envelope.language"}));
    warnAboutSplitObjects(layout);
    Pdu pdu{envelope.head, layout.dcs, {}};
    auto* page = std::get_if<Broadcast>(&pdu.head.kind);
    for (PackedSegment& each : layout.segments) {
        pdu.userData = std::move(each.userData);
        if (page) {
            page->page = octet(segments.size() + 1);
            page->pages = octet(layout.segments.size());
        }
        auto written = writePdu(pdu);
        if (!written)
            return fail(std::move(written.error()));
        const DecodedPdu read = readPdu(*written, {.type = pdu.head.type(), .dcs = pdu.dcs});
        if (read.pdu.value().userData.body != pdu.userData.body)
            layout.problems.push_back(page ? kEndLikePadding().at({.segment = page->page})
                                           : kReturnDoubled());
        segments.push_back({std::move(*written), usedOctetsOf(pdu), std::move(each.endReason)});
    }
    return segments;
}

}  // namespace ems
