#include "core/document/advice/object_advice.h"

#include "core/document/advice/special_characters.h"

#include <algorithm>
#include <ranges>

namespace ems {

namespace {

constexpr std::size_t kMaxAdvisedObjects = 3;
/// A smaller object is worth a look if it keeps this share of the quality.
constexpr double kQualityToKeep = 0.75;

std::size_t segmentCountOf(const Adaptation& adapted) {
    return adapted.failure ? 0 : planMessage(adapted.message).segments.size();
}

/// Repeats on the master what `advice` did to the adapted message.
Message appliedToMaster(const Advice& advice, Message master) {
    const EncodingOptions& changed = advice.changedMessage->options;
    if (advice.id == "plain-punctuation")
        replaceSpecialCharacters(master.content, findTypographicPunctuation);
    else if (advice.id == "invisible-characters")
        replaceSpecialCharacters(master.content, findInvisibleCharacters);
    else if (advice.id == "plain-characters")
        replaceSpecialCharacters(master.content, findAllSpecialCharacters);
    else if (advice.id == "national-tables")
        master.options.alphabet = changed.alphabet;
    master.options.compress = changed.compress;
    master.options.defaultFormat = changed.defaultFormat;
    return master;
}

std::vector<Advice> adviceForAdapted(const Message& master, const Adaptation& adapted) {
    const bool reducedToFit =
        !adapted.failure && std::cmp_equal(segmentCountOf(adapted), segmentBudgetOf(master)) &&
        !std::ranges::all_of(adapted.objects, [](const AdaptedObject& each) { return each.changes.empty(); });
    const std::optional<Handset>& model = master.options.profile->handset;
    std::vector<Advice> all = adviceFor(adapted.message);
    std::erase_if(all, [&](const Advice& each) {
        // The room that fewer characters leave would go to the objects.
        return each.id == "basic-coding" || (each.id == "fewer-characters" && reducedToFit) ||
               (each.id == "national-tables" && model && !model->has(HandsetFeature::NationalTables));
    });
    for (Advice& each : all) {
        if (each.changedMessage)
            each.changedMessage = appliedToMaster(each, master);
        for (AdvicePlace& place : each.places)
            place.range = adapted.positions.toMaster(place.range);
    }
    return all;
}

Message withVariant(Message master, std::size_t position, ObjectVariant variant) {
    setVariant(std::get<Object>(master.content[itemAt(master.content, position).value_or(0)]),
               std::move(variant));
    master.options.adapt = true;
    return master;
}

/// A picture that was fitted with loss takes fewer octets than any candidate of nearly its size, so it is
/// fitted again, into about a quarter less.
std::optional<AdaptCandidate> refitted(const AdaptedObject& object, int octets, const AdaptTarget& target,
                                       AdaptCache& cache) {
    const int room =
        (octets - std::max(kOctetsPerSegment, octets / 4)) / kOctetsPerSegment * kOctetsPerSegment;
    if (!target.profile().extendedObjects || framesOf(object.master.media).empty() ||
        room < 2 * kOctetsPerSegment)
        return std::nullopt;
    return cache.fit(object.master, target, {AdaptMethod::Reduced, room})
        .value()
        .transform([&](const Media& media) {
            return AdaptCandidate{
                AdaptMethod::Reduced, {target.objectWith(media, object.master)}, 0.9 * object.quality, room};
        });
}

/// Of the candidates that save the most segments, the best.
std::optional<Advice> adviseOnObject(const Message& master, const AdaptedObject& object, std::size_t segments,
                                     AdaptCache& cache) {
    const AdaptTarget target = adaptTargetOf(master.options, segmentBudgetOf(master));
    const int octets = target.octetsFor(object.result).value_or(0);
    std::vector<AdaptCandidate> candidates = *cache.candidates(object.master, target);
    std::erase_if(candidates, [&](const AdaptCandidate& each) {
        return each.quality < kQualityToKeep * object.quality || each.octets >= octets ||
               objectsOf(each.content).size() != 1;
    });
    if (auto fitted = candidates.empty() ? refitted(object, octets, target, cache) : std::nullopt)
        candidates.push_back(std::move(*fitted));
    std::ranges::stable_sort(candidates, std::greater(), &AdaptCandidate::quality);
    std::optional<Advice> best;
    for (const AdaptCandidate& candidate : candidates) {
        Message changed = withVariant(
            master, object.position,
            {&target.profile(), candidate.method, candidate.content, digestOf(object.master.media)});
        const std::size_t fewer = segmentCountOf(adaptMessage(changed, cache, {.quick = true}));
        if (fewer == 0 || fewer + (best ? best->saving : 0) >= segments)
            continue;
        const Media& media = objectsOf(candidate.content).front().object->media;
        const Phrase text = sayN("Advice", "%n segment(s) fewer at this size: “%1” in place of “%2”.")(
            segments - fewer, describe(media), describe(object.master.media));
        best = Advice{.id = "smaller-object",
                      .text = candidate.loss.empty() ? text : say("Advice", "%1 %2")(text, candidate.loss),
                      .saving = segments - fewer,
                      .places = {{{object.position, object.position + 1}, describe(object.master.media)}},
                      .changedMessage = std::move(changed),
                      .action = say("Advice", "Send It Smaller"),
                      .preview = media};
    }
    return best;
}

/// The largest objects for which the user has not decided already.
std::vector<const AdaptedObject*> objectsWorthAdvice(const Adaptation& adapted) {
    const auto sizeOf = [](const AdaptedObject* object) {
        const Media& media = object->master.media;
        const auto frames = framesOf(media);
        return frames.empty() ? octetsOf(media).size()
                              : octetsFor(frames.size() * frames.front().pixels().size() *
                                          bitsPerPixel(frames.front().depth()));
    };
    std::vector<const AdaptedObject*> objects;
    for (const AdaptedObject& each : adapted.objects)
        if (!each.result.empty() && sizeOf(&each) > 0 &&
            !variantOf(each.master, *adapted.message.options.profile))
            objects.push_back(&each);
    std::ranges::stable_sort(objects, std::greater(), sizeOf);
    objects.resize(std::min(objects.size(), kMaxAdvisedObjects));
    return objects;
}

}  // namespace

std::vector<Advice> adviceForMaster(const Message& master, AdaptCache& cache) {
    const bool adapts = master.options.adapt;
    const std::size_t planned =
        adapts || objectsOf(master.content).empty() ? 0 : planMessage(master).segments.size();
    if (!adapts && planned < 2)
        return adviceFor(master);
    const Adaptation adapted = adaptMessage(master, cache, {.quick = true});
    std::vector<Advice> all = adapts ? adviceForAdapted(master, adapted) : adviceFor(master);
    // Nokia's picture takes the same segments whatever it shows.
    const std::size_t segments = master.options.profile->nokiaMessaging ? 0 : segmentCountOf(adapted);
    if (segments > 1 && (adapts || segments == planned))
        for (const AdaptedObject* object : objectsWorthAdvice(adapted))
            if (auto advice = adviseOnObject(master, *object, segments, cache))
                all.push_back(std::move(*advice));
    std::ranges::stable_sort(all, std::greater(), &Advice::saving);
    return all;
}

}  // namespace ems
