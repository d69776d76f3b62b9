#include "core/media/adapt/adapt.h"

#include "core/analysis/handsets/handset_simulation.h"
#include "core/media/adapt/changes.h"
#include "core/media/adapt/draft_search.h"
#include "core/sms/message/cuts.h"
#include "core/sms/nokia/conversion.h"
#include "core/sms/planner/plan.h"

#include <algorithm>

namespace ems {

namespace {

constexpr ProblemKind kOverBudget{
    "over-budget", Severity::Error, "",
    sayN("Adapt", "The message needs at least %n segment(s), but the budget is %1. Its words are never "
                  "shortened, and what you have locked or chosen is kept.")};
constexpr ProblemKind kNoRoomForObjects{
    "over-budget", Severity::Error, "",
    sayN("Adapt",
         "Nothing of the message would be left: it needs at least %n segment(s), but the budget is %1.")};
constexpr ProblemKind kNothingLeft{"nothing-left", Severity::Error, "",
                                   say("Adapt", "Nothing of the message would be left: it has no text, and "
                                                "the target “%1” presents none of its objects.")};
constexpr ProblemKind kVariantUnfit{
    "variant-unfit", Severity::Error, "",
    say("Adapt", "The target “%1” cannot present the objects as you have locked or chosen them.")};
constexpr ProblemKind kTablesDropped{
    "adapted", Severity::Note, "",
    say("Adapt", "The text goes without national tables, which the target lacks.")};

/// The master with an envelope and options that its profile has. A Nokia message's name and fields become
/// text, of which `lead` characters stand before the master's content.
struct SuitedMaster {
    Message message;
    Problems changes;
    std::size_t lead = 0;
};

SuitedMaster withSuitedSettings(const Message& master) {
    SuitedMaster suited{master};
    auto& [envelope, options, content] = suited.message;
    if (envelope.nokia && !options.profile->nokiaMessaging) {
        nokia::NokiaConversion converted = nokia::toEms(content, envelope.nokia);
        suited.lead = envelope.nokia->name.empty() ? 0 : lengthOf(converted.content.front());
        suited.changes = std::move(converted.changes);
        content = std::move(converted.content);
        envelope.nokia.reset();
        envelope.ports.reset();
    }
    if (options.alphabet == AlphabetChoice::National &&
        !handsetOf(*options.profile).has(HandsetFeature::NationalTables)) {
        options.alphabet = AlphabetChoice::Auto;
        suited.changes.push_back(kTablesDropped());
    }
    return suited;
}

bool showsNothing(const Content& content) {
    return objectsOf(withoutCuts(content)).empty() && nokia::isBlank(plainText(content));
}

void explainFailure(Adaptation& result, DraftSearch& search, const AdaptDraft& least, int budget) {
    const TargetProfile& profile = *result.message.options.profile;
    const bool empty = showsNothing(result.message.content);
    const std::optional<int> segments = empty ? search.leastWithAnObject() : search.segmentsOf(least);
    if (segments > budget) {
        result.failure = (empty ? kNoRoomForObjects : kOverBudget)(*segments, budget);
        result.leastSegments = segments;
    } else if (empty) {
        result.failure = kNothingLeft(profile.title);
    } else {
        const Problems problems = planMessage(result.message).problems;
        const auto error = std::ranges::find(problems, Severity::Error, &Problem::severity);
        result.failure = error == problems.end() ? kVariantUnfit(profile.title) : *error;
        if (std::optional<std::size_t>& position = result.failure->place.position)
            position = result.positions.toMaster({*position, *position}).begin;
    }
}

}  // namespace

Problems Adaptation::changes() const {
    Problems all = otherChanges;
    for (const AdaptedObject& object : objects)
        append(all, object.changes);
    return all;
}

int segmentBudgetOf(const Message& message) {
    const auto limit = static_cast<int>(segmentLimit(message.options, bearerOf(message.envelope)));
    return std::min(message.options.budget.value_or(limit), limit);
}

Adaptation adaptMessage(const Message& master, AdaptCache& cache, const AdaptEffort& effort) {
    const SuitedMaster suited = withSuitedSettings(master);
    const int budget = segmentBudgetOf(master);
    DraftSearch search(suited.message, budget, cache);
    Adaptation result{.otherChanges = suited.changes};

    std::optional<AdaptDraft> found = search.unchanged();
    const bool derived = !found;
    if (derived)
        found = search.best();
    if (found && derived)
        result.isFinal = search.fillRoom(*found, effort);
    const AdaptDraft draft = found ? *found : search.least();

    result.message = messageOf(suited.message, draft, &result.positions);
    result.message.options.budget = master.options.budget;
    result.positions.removeLead(suited.lead);
    append(result.otherChanges, textChangesOf(suited.message, draft));
    for (const PlacedObject& placed : objectsOf(master.content)) {
        const AdaptCandidate& chosen = draft.objects[result.objects.size()];
        AdaptedObject object{placed.position, *placed.object, chosen.method, chosen.content, chosen.quality};
        if (derived)
            object.methods = search.methodsFor(object.master);
        object.changes = changesOf(object, chosen, draft.route);
        result.objects.push_back(std::move(object));
    }
    if (!found || (showsNothing(result.message.content) && !showsNothing(suited.message.content)))
        explainFailure(result, search, draft, budget);
    return result;
}

Adaptation adaptMessage(const Message& master) {
    AdaptCache cache;
    return adaptMessage(master, cache);
}

}  // namespace ems
