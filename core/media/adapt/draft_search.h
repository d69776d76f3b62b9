#pragma once

#include "core/media/adapt/adapt.h"
#include "core/media/adapt/draft.h"
#include "core/sms/planner/plan_cache.h"

namespace ems {

/// Finds the most valuable draft of a master within a budget.
class DraftSearch {
public:
    /// The master's envelope must already suit its profile.
    DraftSearch(const Message& master, int budget, AdaptCache& cache);

    /// The master's objects as they are, if they have no variants, the target presents them, and they fit.
    std::optional<AdaptDraft> unchanged();
    std::optional<AdaptDraft> best();
    /// Gives the room that is left to the pictures and drawings that had to be reduced. Returns false if a
    /// search was left out.
    bool fillRoom(AdaptDraft& draft, const AdaptEffort& effort);

    /// Only what must be sent: the words, and what the user has locked.
    AdaptDraft least();
    /// The fewest segments in which any object can go, if any can.
    std::optional<int> leastWithAnObject();
    /// Also above the budget. Nothing if the draft cannot be sent for another reason.
    std::optional<int> segmentsOf(const AdaptDraft& draft);

    /// Those that any route offers.
    std::vector<AdaptMethod> methodsFor(const Object& object);

private:
    /// The candidates of each object that a route and the user's variants allow.
    using Offers = std::vector<std::vector<AdaptCandidate>>;

    Offers offersOn(const AdaptRoute& route);
    std::vector<AdaptCandidate> offersFor(const Object& object, const AdaptRoute& route);
    std::optional<AdaptDraft> bestOn(const AdaptRoute& route);
    double valueOf(const AdaptDraft& draft) const;
    bool fits(const AdaptDraft& draft);
    int roomFor(AdaptDraft draft, std::size_t index);
    bool replaceIfItFits(AdaptDraft& draft, std::size_t index, const Media& media);
    void useEarlierFit(AdaptDraft& draft, std::size_t index, int octets);
    bool fillRoomOf(AdaptDraft& draft, std::size_t index, const AdaptEffort& effort);

    Message m_master;
    int m_budget;
    AdaptCache& m_cache;
    std::vector<PlacedObject> m_objects;
    std::vector<AdaptRoute> m_routes;
    PlanCache m_planCache;
};

}  // namespace ems
