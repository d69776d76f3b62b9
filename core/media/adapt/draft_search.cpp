#include "core/media/adapt/draft_search.h"

#include "core/media/adapt/knapsack.h"
#include "core/sms/planner/plan.h"

#include <algorithm>
#include <array>

namespace ems {

namespace {

/// By KeptStyles, beside importanceOf() the objects.
constexpr std::array kValueOfStyles{0.0, 0.12, 0.3};

AdaptRoute nokiaRoute(AdaptTarget target, NokiaKind kind, std::optional<int> height = {}) {
    const nokia::NokiaFormat& format = nokia::formatOf(kind);
    target.canvas = {format.screen.width, height.value_or(format.screen.height)};
    return {target, &format};
}

/// Of Nokia's kinds, only the picture message has a place for the user's words.
std::vector<AdaptRoute> routesFor(const Message& master, const AdaptTarget& target) {
    using enum NokiaKind;
    if (!target.isNokia())
        return {{target}};
    const std::optional<NokiaMessageInfo>& given = master.envelope.nokia;
    std::vector routes{nokiaRoute(target, given ? given->kind : PictureMessage)};
    if (!given && nokia::isBlank(plainText(master.content)))
        for (const NokiaKind kind : {Ringtone, Profile, VCard, VCalendar})
            routes.push_back(nokiaRoute(target, kind));
    // A lower picture than the standard one, for a small budget or a long text.
    if (!given || given->kind == PictureMessage)
        for (const int height : {21, 14})
            routes.push_back(nokiaRoute(target, PictureMessage, height));
    return routes;
}

/// A text format takes five octets (9.2.3.24.10.1.1), and six with colours.
KnapsackGroup styleOptionsOf(const Message& master) {
    KnapsackGroup options;
    for (const KeptStyles kept : {KeptStyles::None, KeptStyles::Alignment, KeptStyles::All}) {
        int octets = 0;
        TextStyle last;
        for (const ContentItem& item : master.content) {
            if (const auto* run = std::get_if<TextRun>(&item)) {
                const TextStyle style = keptStyle(run->style, *master.options.profile, kept);
                octets += std::exchange(last, style) == style || style.isPlain() ? 0
                          : style.isColored()                                    ? 6
                                                                                 : 5;
            }
        }
        options.push_back({octets, kValueOfStyles[std::to_underlying(kept)]});
    }
    return options;
}

/// Nokia's one picture always takes the same octets, so pictures compete for its width.
int costOn(const AdaptRoute& route, const AdaptCandidate& candidate) {
    if (!route.format)
        return candidate.octets;
    const auto* picture = candidate.content.empty() ? nullptr : mediaIf<Picture>(candidate.content.front());
    return picture ? picture->bitmap.width() + kGapBetweenPictures : 0;
}

int capacityOn(const AdaptRoute& route, int budget) {
    return route.format ? route.target.canvas.width() + kGapBetweenPictures : budget * int{kUserDataOctets};
}

AdaptCandidate asItIs(const Object& object, const AdaptTarget& target) {
    return {AdaptMethod::AsIs, {target.objectWith(object.media, object)}, 1};
}

/// A link holds words, a payload is the whole message, and a cut is the user's decision.
bool mayBeLeftOut(const Object& object, const AdaptRoute& route) {
    return traitsOf(object.media).transport != MediaTransport::Body ||
           (route.format && !std::holds_alternative<BinaryData>(object.media) &&
            (std::holds_alternative<SegmentCut>(object.media) || !route.accepts({TextRun{}})));
}

}  // namespace

DraftSearch::DraftSearch(const Message& master, int budget, AdaptCache& cache)
    : m_master(master), m_budget(budget), m_cache(cache), m_objects(objectsOf(m_master.content)),
      m_routes(routesFor(master, adaptTargetOf(master.options, budget))) {
    // A mistyped address is no reason to leave anything out.
    m_master.envelope.head.address = {};
}

std::optional<int> DraftSearch::segmentsOf(const AdaptDraft& draft) {
    Message message = messageOf(m_master, draft);
    if (!draft.route.format && !message.envelope.emailChain &&
        traitsOf(message.envelope.head.type()).isMessage)
        return countSegments(message, m_planCache).transform([](std::size_t count) {
            return static_cast<int>(count);
        });
    if (draft.route.format)
        message.options.profile = findProfile("nokia");
    const Plan plan = planMessage(message, m_planCache);
    return plan.segments.empty() ? std::nullopt : std::optional(static_cast<int>(plan.segments.size()));
}

bool DraftSearch::fits(const AdaptDraft& draft) {
    int cost = 0;
    for (const AdaptCandidate& each : draft.objects)
        cost += costOn(draft.route, each);
    if (draft.route.format && cost > capacityOn(draft.route, m_budget))
        return false;
    const std::optional<int> segments = segmentsOf(draft);
    return segments && *segments <= m_budget;
}

std::optional<AdaptDraft> DraftSearch::unchanged() {
    AdaptDraft draft{m_routes.front()};
    // What was made for Nokia goes as it is, also as an animation or in a size of its own.
    const bool madeForNokia = m_master.envelope.nokia.has_value();
    if (madeForNokia)
        draft.route.format = nullptr;
    for (const PlacedObject& placed : m_objects) {
        const Object& object = *placed.object;
        if (variantOf(object, *m_master.options.profile) ||
            !(madeForNokia || (draft.route.target.presents(object.media) && draft.route.accepts({object}))))
            return std::nullopt;
        draft.objects.push_back(asItIs(object, draft.route.target));
    }
    if (!madeForNokia)
        return fits(draft) ? std::optional(std::move(draft)) : std::nullopt;
    const std::size_t segments = planMessage(messageOf(m_master, draft), m_planCache).segments.size();
    return segments > 0 && std::cmp_less_equal(segments, m_budget) ? std::optional(std::move(draft))
                                                                   : std::nullopt;
}

std::vector<AdaptCandidate> DraftSearch::offersFor(const Object& object, const AdaptRoute& route) {
    const ObjectVariant* variant = variantOf(object, route.target.profile());
    if (variant && variant->content) {
        AdaptCandidate locked{variant->method, *variant->content, 1};
        for (ContentItem& item : locked.content)
            if (auto* each = std::get_if<Object>(&item))
                *each = route.target.objectWith(std::move(each->media), object);
        locked.octets = route.target.octetsFor(locked.content).value_or(0);
        return {locked};
    }
    std::vector<AdaptCandidate> offers = *m_cache.candidates(object, route.target);
    std::erase_if(offers, [&](const AdaptCandidate& each) {
        if (variant)
            return each.method != variant->method;
        return !route.accepts(each.content) ||
               (each.method == AdaptMethod::LeftOut && !mayBeLeftOut(object, route));
    });
    // The planner will say why this cannot be sent.
    if (offers.empty())
        offers.push_back(asItIs(object, route.target));
    return offers;
}

DraftSearch::Offers DraftSearch::offersOn(const AdaptRoute& route) {
    Offers offers;
    for (const PlacedObject& placed : m_objects)
        offers.push_back(offersFor(*placed.object, route));
    return offers;
}

double DraftSearch::valueOf(const AdaptDraft& draft) const {
    // Some receivers garble a picture that is not of the standard size.
    constexpr double kInOddSize = 0.25;
    double value = 0;
    for (std::size_t index = 0; index < m_objects.size(); ++index)
        value += importanceOf(m_objects[index].object->media) * draft.objects[index].quality;
    const AdaptRoute& route = draft.route;
    return route.format && route.target.canvas.height() != route.format->screen.height ? kInOddSize * value
                                                                                       : value;
}

std::optional<AdaptDraft> DraftSearch::bestOn(const AdaptRoute& route) {
    const Offers offers = offersOn(route);
    std::vector<KnapsackGroup> groups(offers.size());
    for (std::size_t index = 0; index < offers.size(); ++index)
        for (const AdaptCandidate& each : offers[index])
            groups[index].push_back(
                {costOn(route, each), importanceOf(m_objects[index].object->media) * each.quality});
    groups.push_back(styleOptionsOf(m_master));
    const auto draftOf = [&](const KnapsackChoice& choice) {
        AdaptDraft draft{route, static_cast<KeptStyles>(choice.back())};
        for (std::size_t index = 0; index < offers.size(); ++index)
            draft.objects.push_back(offers[index][choice[index]]);
        return draft;
    };
    const auto accepted = [&route](const AdaptCandidate& each) {
        return route.accepts(each.content) &&
               std::ranges::all_of(objectsOf(each.content), [&route](const PlacedObject& placed) {
                   return route.target.presents(placed.object->media);
               });
    };
    const auto fitting = [&](const KnapsackChoice& choice) {
        const AdaptDraft draft = draftOf(choice);
        return std::ranges::all_of(draft.objects, accepted) && fits(draft);
    };
    return chooseMostValuable(groups, capacityOn(route, m_budget), fitting).transform(draftOf);
}

std::optional<AdaptDraft> DraftSearch::best() {
    std::optional<AdaptDraft> best;
    for (const AdaptRoute& route : m_routes)
        if (auto draft = bestOn(route); draft && (!best || valueOf(*draft) > valueOf(*best)))
            best = std::move(draft);
    return best;
}

AdaptDraft DraftSearch::least() {
    AdaptDraft draft{m_routes.front(), KeptStyles::None};
    for (const std::vector<AdaptCandidate>& offers : offersOn(draft.route))
        draft.objects.push_back(std::ranges::min(offers, {}, &AdaptCandidate::octets));
    return draft;
}

std::optional<int> DraftSearch::leastWithAnObject() {
    std::optional<int> fewest;
    const AdaptDraft bare = least();
    for (const AdaptRoute& route : m_routes) {
        Offers offers = offersOn(route);
        for (std::size_t index = 0; index < offers.size(); ++index) {
            std::erase_if(offers[index], [](const AdaptCandidate& each) { return each.content.empty(); });
            if (offers[index].empty())
                continue;
            AdaptDraft draft{route, bare.styles, bare.objects};
            draft.objects[index] = std::ranges::min(offers[index], {}, &AdaptCandidate::octets);
            if (const auto segments = segmentsOf(draft); segments && (!fewest || segments < fewest))
                fewest = segments;
        }
    }
    return fewest;
}

std::vector<AdaptMethod> DraftSearch::methodsFor(const Object& object) {
    std::vector<AdaptMethod> methods;
    for (const AdaptRoute& route : m_routes)
        for (const AdaptCandidate& each : *m_cache.candidates(object, route.target))
            if (route.accepts(each.content) &&
                (each.method != AdaptMethod::LeftOut || mayBeLeftOut(object, route)))
                methods.push_back(each.method);
    std::ranges::sort(methods);
    methods.erase(std::ranges::unique(methods).begin(), methods.end());
    return methods;
}

}  // namespace ems
