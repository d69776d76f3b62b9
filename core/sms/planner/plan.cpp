#include "core/sms/planner/plan.h"

#include "core/sms/message/cuts.h"
#include "core/sms/planner/alphabet_choice.h"
#include "core/sms/planner/broadcast_plan.h"
#include "core/sms/planner/coding_choices.h"
#include "core/sms/planner/email_plan.h"
#include "core/sms/planner/nokia_route.h"
#include "core/sms/planner/plan_problems.h"
#include "core/sms/planner/segment_filler.h"
#include "core/sms/planner/segment_writer.h"
#include "core/sms/planner/send_check.h"

namespace ems {

namespace {

/// Returns the codecs to choose from, or none if the message cannot be sent.
std::vector<TextCodec> validate(const Message& message, const Bearer& bearer, PlanSummary& summary) {
    const std::vector<Element> commonElements =
        commonElementsOf(message.envelope, summary.codec, ConcatReference::None);
    summary.problems = checkBroadcastOrUssd(message);
    if (hasError(summary.problems))
        return {};
    append(summary.problems,
           checkSendable(message, roomForElements(commonElements, 8 * bearer.userDataOctets)));
    if (auto overruled = findOverruledAlphabet(message))
        summary.problems.push_back(std::move(*overruled));
    auto codecs = codecsFor(message);
    if (!codecs) {
        summary.problems.push_back(std::move(codecs.error()));
        return {};
    }
    summary.codec = codecs->front();
    return hasError(summary.problems) ? std::vector<TextCodec>{} : std::move(*codecs);
}

Problem tooLong(PduType type, const Bearer& bearer, std::size_t segments, std::size_t limit) {
    if (type == PduType::Broadcast)
        return problem::kTooManyPages(segments, limit);
    if (type == PduType::Ussd)
        return problem::kUssdTooLong();
    return bearer.maxSegments == 1 ? problem::kOnlyOneTpdu(bearer.userDataOctets, nameOf(type))
                                   : problem::kTooManySegments(segments, limit);
}

DecodeOptions decodeOptionsFor(const PduHead& head, std::uint8_t dcs) {
    DecodeOptions decodeOptions{.smsc = isTpdu(head.type()), .type = head.type()};
    if (head.type() == PduType::Ussd)
        decodeOptions.dcs = dcs;
    std::visit(
        [&decodeOptions](const auto& kind) {
            if constexpr (requires { kind.failureCause; })
                decodeOptions.rpError = kind.failureCause.has_value();
        },
        head.kind);
    return decodeOptions;
}

Plan planAsGiven(const Message& message, PlanCache& cache) {
    if (message.envelope.emailChain)
        return planEmailChain(message);
    const bool tpdus = isTpdu(message.envelope.head.type());
    if (auto nokia = tpdus ? planNokiaMessage(message) : std::nullopt)
        return std::move(*nokia);
    SegmentLayout layout = message.envelope.head.type() == PduType::Broadcast
                               ? layOutPages(message, cache)
                               : layOut(message, bearerOf(message.envelope), cache);
    auto segments = tpdus ? writeSegments(message.envelope, layout.dcs, std::move(layout.segments))
                          : writeBroadcastOrUssd(message.envelope, layout);
    if (!segments)
        layout.problems.push_back(std::move(segments.error()));
    const DecodeOptions decodeOptions = decodeOptionsFor(message.envelope.head, layout.dcs);
    return {std::move(static_cast<PlanSummary&>(layout)),
            std::move(segments).value_or(std::vector<Segment>{}), decodeOptions};
}

/// For a message that cannot be sent: the limit on its split without which it could be.
std::optional<Problem> findConstraintAtFault(const Message& message, PlanCache& cache) {
    const bool hasCuts = message.options.cutAtWords || std::ranges::any_of(message.content, isCut);
    const bool isLimited = message.options.segmentOctets < kUserDataOctets;
    if (!hasCuts && !isLimited)
        return std::nullopt;
    Message free = message;
    free.options.segmentOctets = kUserDataOctets;
    if (isLimited && !planAsGiven(free, cache).segments.empty())
        return problem::kSegmentsTooSmall(message.options.segmentOctets).at({.key = "options.segmentOctets"});
    free.options.cutAtWords = false;
    free.content = withoutCuts(message.content);
    if (hasCuts && !planAsGiven(free, cache).segments.empty())
        return problem::kCutsTooCostly();
    return std::nullopt;
}

}  // namespace

SegmentLayout layOut(const Message& message, const Bearer& wholeBearer, PlanCache& cache) {
    const Bearer bearer = wholeBearer.limitedBy(message.options);
    SegmentLayout layout;
    const std::vector<TextCodec> codecs = validate(message, bearer, layout);
    if (codecs.empty())
        return layout;
    cache.beginCall();
    const FlattenedContent flattened = flattenContent(message, cache);
    auto solution = findFewestSegments(message, flattened, codecs, bearer, cache);
    if (solution)
        layout.codec = solution->parameters.text->codec();
    if (const std::size_t limit = segmentLimit(message.options, bearer);
        solution && solution->boundaries.size() > limit)
        solution = fail(tooLong(message.envelope.head.type(), bearer, solution->boundaries.size(), limit));
    if (!solution) {
        layout.problems.push_back(std::move(solution.error()));
        return layout;
    }
    layout.dcs = solution->parameters.dcs;
    layout.provedMinimal = solution->provedMinimal;
    explainChoices(flattened, *solution, layout);
    fillSegments(message.envelope, flattened, *solution, layout);
    if (!message.envelope.elements.empty())
        shareOutEmailHeader(layout.segments, layout.codec);
    return layout;
}

std::optional<std::size_t> countSegments(const Message& message, PlanCache& cache,
                                         const Bearer& wholeBearer) {
    const Bearer bearer = wholeBearer.limitedBy(message.options);
    PlanSummary summary;
    const std::vector<TextCodec> codecs = validate(message, bearer, summary);
    if (codecs.empty())
        return std::nullopt;
    cache.beginCall();
    const FlattenedContent flattened = flattenContent(message, cache);
    const auto solution = findFewestSegments(message, flattened, codecs, bearer, cache);
    return solution ? std::optional(solution->boundaries.size()) : std::nullopt;
}

Plan planMessage(const Message& message) {
    PlanCache cache;
    return planMessage(message, cache);
}

Plan planMessage(const Message& message, PlanCache& cache) {
    Plan plan = planAsGiven(message, cache);
    if (plan.segments.empty() &&
        std::ranges::count(plan.problems, problem::kCutImpossible.id, &Problem::id) == 0)
        if (auto constraint = findConstraintAtFault(message, cache))
            plan.problems.push_back(std::move(*constraint));
    return plan;
}

}  // namespace ems
