#include "core/sms/planner/plan.h"

#include "core/sms/planner/alphabet_choice.h"
#include "core/sms/planner/broadcast_plan.h"
#include "core/sms/planner/coding_choices.h"
#include "core/sms/planner/plan_problems.h"
#include "core/sms/planner/segment_filler.h"
#include "core/sms/planner/segment_writer.h"
#include "core/sms/planner/send_check.h"
#include "core/sms/planner/smart_route.h"

namespace ems {

namespace {

/// Gives the codecs to choose from; none where the message cannot be sent.
std::vector<TextCodec> vet(const Message& message, const Bearer& bearer, PlanFacts& facts) {
    const std::vector<Element> everySegment = everySegmentOf(message.envelope, facts.codec, Joining::None);
    facts.problems = checkPagesOrString(message);
    if (hasError(facts.problems))
        return {};
    append(facts.problems, checkSendable(message, roomForElements(everySegment, 8 * bearer.userDataOctets)));
    if (auto overruled = findOverruledAlphabet(message))
        facts.problems.push_back(std::move(*overruled));
    auto codecs = codecsFor(message);
    if (!codecs) {
        facts.problems.push_back(std::move(codecs.error()));
        return {};
    }
    facts.codec = codecs->front();
    return hasError(facts.problems) ? std::vector<TextCodec>{} : std::move(*codecs);
}

Problem tooLong(PduType type, const Bearer& bearer, std::size_t segments, std::size_t limit) {
    if (type == PduType::Broadcast)
        return problem::kTooManyPages(segments, limit);
    if (type == PduType::Ussd)
        return problem::kUssdTooLong();
    return bearer.mostSegments == 1 ? problem::kOnlyOneTpdu(bearer.userDataOctets, nameOf(type))
                                    : problem::kTooManySegments(segments, limit);
}

ReadHints hintsFor(const PduHead& head, std::uint8_t dcs) {
    ReadHints hints{.smsc = isTpdu(head.type()), .type = head.type()};
    if (head.type() == PduType::Ussd)
        hints.dcs = dcs;
    std::visit(
        [&hints](const auto& kind) {
            if constexpr (requires { kind.failureCause; })
                hints.rpError = kind.failureCause.has_value();
        },
        head.kind);
    return hints;
}

}  // namespace

Layout layOut(const Message& message, const Bearer& bearer, PlanCache& cache) {
    Layout layout;
    const std::vector<TextCodec> codecs = vet(message, bearer, layout);
    if (codecs.empty())
        return layout;
    cache.age();
    const Manuscript manuscript = manuscriptOf(message, cache);
    auto solution = findFewestSegments(message, manuscript, codecs, bearer, cache);
    if (solution)
        layout.codec = solution->setting.text->codec();
    if (const std::size_t limit = segmentLimit(message.options, bearer);
        solution && solution->cuts.size() > limit)
        solution = fail(tooLong(message.envelope.head.type(), bearer, solution->cuts.size(), limit));
    if (!solution) {
        layout.problems.push_back(std::move(solution.error()));
        return layout;
    }
    layout.dcs = solution->setting.dcs;
    layout.provedLeast = solution->provedLeast;
    explainChoices(manuscript, *solution, layout);
    fillSegments(message.envelope, manuscript, *solution, layout);
    return layout;
}

std::optional<std::size_t> countSegments(const Message& message, PlanCache& cache, const Bearer& bearer) {
    PlanFacts facts;
    const std::vector<TextCodec> codecs = vet(message, bearer, facts);
    if (codecs.empty())
        return std::nullopt;
    cache.age();
    const Manuscript manuscript = manuscriptOf(message, cache);
    const auto solution = findFewestSegments(message, manuscript, codecs, bearer, cache);
    return solution ? std::optional(solution->cuts.size()) : std::nullopt;
}

Plan planMessage(const Message& message) {
    PlanCache cache;
    return planMessage(message, cache);
}

Plan planMessage(const Message& message, PlanCache& cache) {
    const bool tpdus = isTpdu(message.envelope.head.type());
    if (auto nokia = tpdus ? planSmartMessage(message) : std::nullopt)
        return std::move(*nokia);
    Layout layout = layOut(message, bearerOf(message.envelope), cache);
    auto segments = tpdus ? writeSegments(message.envelope, layout.dcs, std::move(layout.segments))
                          : writePagesOrString(message.envelope, layout);
    if (!segments)
        layout.problems.push_back(std::move(segments.error()));
    const ReadHints hints = hintsFor(message.envelope.head, layout.dcs);
    return {std::move(static_cast<PlanFacts&>(layout)), std::move(segments).value_or(std::vector<Segment>{}),
            hints};
}

}  // namespace ems
