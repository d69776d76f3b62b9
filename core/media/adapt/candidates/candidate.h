#pragma once

#include "core/media/adapt/master_data.h"
#include "core/media/adapt/target.h"

/// The things that an object could become for a target.
namespace ems {

struct AdaptCandidate {
    AdaptMethod method = AdaptMethod::LeftOut;
    Content content;
    /// How much of the master it keeps, from 0 to 1. It rises ever more slowly with the octets, so that two
    /// smaller objects are worth more than a large one alone.
    double quality = 0;
    int octets = 0;
    Phrase loss;  ///< A sentence on what is lost, where describe() of the result does not tell.
};

/// Gathers those candidates of one object that the target presents and that can be sent.
class CandidateList {
public:
    CandidateList(const Object& master, const AdaptTarget& target) : m_master(master), m_target(target) {}

    const Object& master() const { return m_master; }
    const AdaptTarget& target() const { return m_target; }

    /// These return whether it was added.
    bool add(AdaptMethod method, Media media, double quality, Phrase loss = {});
    bool add(AdaptCandidate candidate);

    std::vector<AdaptCandidate> take() && { return std::move(m_candidates); }

private:
    const Object& m_master;
    const AdaptTarget& m_target;
    std::vector<AdaptCandidate> m_candidates;
};

/// The first leaves the object out. Too slow for the UI thread.
std::vector<AdaptCandidate> candidatesFor(const Object& master, const AdaptTarget& target);

/// How much a whole object of this kind counts beside the others. A picture counts 1.
double importanceOf(const Media& media);

void addPictureCandidates(CandidateList& list);
void addDrawingCandidates(CandidateList& list);
void addSoundCandidates(CandidateList& list);
void addCardCandidates(CandidateList& list);

/// The best picture or drawing of a method in at most `octets`. This search is too slow to make a candidate
/// of each size, so it is run only for the room that an object is given.
std::optional<Media> fitPicture(const Object& master, AdaptMethod method, const AdaptTarget& target,
                                int octets, const std::function<bool()>& isCancelled);
std::optional<Media> fitDrawing(const Object& master, int octets);

}  // namespace ems
