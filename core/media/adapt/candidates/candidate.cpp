#include "core/media/adapt/candidates/candidate.h"

#include "core/base/bytes/overloaded.h"
#include "core/sms/message/link.h"

#include <algorithm>

namespace ems {

namespace {

/// A link's words are the user's, so it is never left out. The pictures of its title may be.
void addLinkCandidates(CandidateList& list, const Link& link) {
    constexpr double kAsText = 0.5;
    Content words;
    Content withPictures;
    for (const ContentItem& item : sentContentOf(link)) {
        if (const auto* inner = std::get_if<Object>(&item)) {
            appendContent(withPictures, list.target().isNokia()
                                            ? Content{}
                                            : std::ranges::max(candidatesFor(*inner, list.target()), {},
                                                               &AdaptCandidate::quality)
                                                  .content);
        } else {
            appendContent(words, {item});
            appendContent(withPictures, {item});
        }
    }
    const auto lossIn = [&link](const Content& content) {
        return objectsOf(content).size() < objectsOf(link.title).size()
                   ? say("Adapt", "Its title loses its pictures.")()
                   : Phrase{};
    };
    if (withPictures != words)
        list.add({AdaptMethod::Text, withPictures, kAsText + 0.2, 0, lossIn(withPictures)});
    list.add({AdaptMethod::Text, words, kAsText, 0, lossIn(words)});
}

}  // namespace

bool CandidateList::add(AdaptMethod method, Media media, double quality, Phrase loss) {
    return m_target.presents(media) &&
           add({method, {m_target.objectWith(std::move(media), m_master)}, quality, 0, std::move(loss)});
}

bool CandidateList::add(AdaptCandidate candidate) {
    const std::optional<int> octets = m_target.octetsFor(candidate.content);
    if (!octets || (*octets > m_target.maxOctets && candidate.method != AdaptMethod::AsIs))
        return false;
    candidate.octets = *octets;
    if (std::ranges::find(m_candidates, candidate.content, &AdaptCandidate::content) == m_candidates.end())
        m_candidates.push_back(std::move(candidate));
    return true;
}

std::vector<AdaptCandidate> candidatesFor(const Object& master, const AdaptTarget& target) {
    CandidateList list(master, target);
    list.add(AdaptCandidate{});
    list.add(AdaptMethod::AsIs, master.media, 1);
    std::visit(Overloaded{[&](const OneOf<Picture, Animation, PredefinedAnimation> auto&) {
                              addPictureCandidates(list);
                          },
                          [&](const Drawing&) {
                              addDrawingCandidates(list);
                              addPictureCandidates(list);
                          },
                          [&](const OneOf<Melody, Midi> auto&) { addSoundCandidates(list); },
                          [&](const OneOf<VCard, VCalendar> auto&) { addCardCandidates(list); },
                          [&](const Link& link) { addLinkCandidates(list, link); },
                          [](const OneOf<PredefinedSound, OpaqueObject, BinaryData, SegmentCut> auto&) {}},
               master.media);
    return std::move(list).take();
}

double importanceOf(const Media& media) {
    if (traitsOf(media).transport == MediaTransport::Number)
        return 0.3;
    switch (traitsOf(media).family) {
    case MediaFamily::Sound: return 0.7;
    case MediaFamily::Card: return 1.5;
    case MediaFamily::Link: return 0.4;
    case MediaFamily::Image:
    case MediaFamily::Raw: break;
    }
    return 1;
}

}  // namespace ems
