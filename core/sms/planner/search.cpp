// Branch and bound over settings and assignments; docs/planner.md tells the whole of it.
#include "core/sms/planner/search.h"

#include "core/sms/planner/codings.h"
#include "core/sms/planner/packer.h"
#include "core/sms/planner/plan_problems.h"
#include "core/sms/planner/stream_floor.h"
#include "core/sms/planner/strips.h"
#include "core/sms/planner/weaver.h"

#include <algorithm>
#include <array>
#include <ranges>

namespace ems {

namespace {

/// Segments are counted this far past the limit, to tell the user how much has to go.
constexpr std::size_t kCountedSegments = 2000;

struct Extent {
    std::size_t choices = 0;
    std::size_t segments = 0;
};

/// A message within one of these is searched to the end, however long that takes. Each further choice triples
/// the worst time, and twice the segments make it three or four times as long.
constexpr std::array kSmallExtents{Extent{6, 20}, Extent{4, 40}};
/// With more choices than this there is no hope of trying all assignments.
constexpr std::size_t kMostChoices = 24;
constexpr std::size_t kMostSubjects = 500;

// Any other message gets so much work, in steps of about ten nanoseconds. No clock is read, and work that the
// cache spares is counted too, so the result is always the same.
constexpr std::size_t kWorkForAny = 30'000;
constexpr std::size_t kWorkPerSegment = 3'000;
constexpr std::size_t kWorkPerTry = 60;
constexpr std::size_t kWorkPerPiece = 6;
constexpr std::size_t kWorkPerMatchedOctet = 4;

/// Less is better.
struct Rank {
    std::size_t segments = 0;
    std::size_t setting = 0;  ///< Codec and joining.
    std::size_t extended = 0;
    std::size_t compressed = 0;
    std::size_t branch = 0;  ///< Of two with one codec and joining, the first has the widest strips.
    auto operator<=>(const Rank&) const = default;

    Rank with(Carriage carriage) const {
        return {segments, setting, extended + (carriage == Carriage::Basic ? 0 : 1),
                compressed + (carriage == Carriage::Compressed ? 1 : 0), branch};
    }
};

/// A setting, with what has been learnt of it.
struct Branch {
    Rank rank;  ///< Before any object is counted.
    Setting setting;
    std::optional<Codings> codings;
    /// Assignments, with the segments that each is known to need at least.
    std::map<Assignment, std::size_t> needs;
};

/// Whether a candidate with as many segments as the best can still be better.
enum class Ties : bool { Ignore, Settle };
enum class Effort : bool { InOrder, Woven };

class Search {
public:
    Search(const Message& message, const Manuscript& manuscript, const Bearer& bearer, PlanCache& cache)
        : m_message(message), m_manuscript(manuscript), m_bearer(bearer), m_cache(cache) {}

    Result<Solution> run(std::span<const TextCodec> codecs) && {
        SettingMaker maker(m_message, m_manuscript, m_bearer);
        for (const TextCodec& codec : codecs)
            if (!m_best || m_rank.segments > 1)
                tryJoinings(maker, std::make_shared<const CodedText>(m_manuscript.text, codec));
        if (!m_best)
            return fail(m_failure.value_or(problem::kFarTooLong(limit())));
        m_work = 0;
        m_budget = kWorkForAny + kWorkPerSegment * std::min(m_rank.segments, limit());
        m_ties = Ties::Ignore;
        for (Branch& branch : m_branches)
            weaveLikelyOnes(branch);
        for (Branch& branch : m_branches)
            tryAll(branch);
        const bool proved = m_rank.segments <= m_leastUnrefuted;
        if (m_rank.segments <= limit())
            settleTies();
        Solution solution{std::move(m_branches[m_rank.branch].setting), std::move(*m_best), std::move(m_cuts),
                          proved};
        if (solution.setting.columns)
            joinColumns(m_manuscript, solution);
        return solution;
    }

private:
    std::size_t limit() const { return segmentLimit(m_message.options, m_bearer); }
    bool isSingle(const Branch& branch) const {
        return m_bearer.concatenates && branch.setting.joining == Joining::None;
    }
    bool allowsNarrow() const {
        return !m_message.envelope.wideReference && m_message.envelope.reference.value_or(0) <= 0xFF;
    }
    bool isSmall(Branch& branch) {
        return std::ranges::any_of(kSmallExtents, [&](const Extent& extent) {
            return m_rank.segments <= extent.segments && codingsOf(branch).choices() <= extent.choices;
        });
    }
    bool mayWork(Branch& branch) { return m_work < m_budget || isSmall(branch); }

    /// The most segments with which a candidate would be better than the best; 0 where it cannot be.
    std::size_t mostFor(const Branch& branch, Rank rank) const {
        rank.segments = m_rank.segments;
        const std::size_t most =
            !m_best ? kCountedSegments : rank.segments - (m_ties == Ties::Settle && rank < m_rank ? 0 : 1);
        if (isSingle(branch))
            return std::min<std::size_t>(most, 1);
        return m_bearer.concatenates && most == 1 ? 0 : most;
    }

    bool isHopeful(Branch& branch) {
        const std::size_t most = mostFor(branch, branch.rank);
        return most > 0 && codingsOf(branch).leastSegments() <= most;
    }

    const Codings& codingsOf(Branch& branch) {
        if (!branch.codings) {
            const bool compresses = branch.setting.extendedObjects && mayCompress();
            if (compresses && m_floors.empty())
                m_floors = streamFloorsOf(m_manuscript);
            branch.codings.emplace(m_manuscript, branch.setting,
                                   std::span(m_floors).first(compresses ? m_floors.size() : 0));
        }
        return *branch.codings;
    }

    /// At best two octets of LZSS stand for 63; past that the objects fit in no way.
    bool mayCompress() const {
        std::size_t octets = 0;
        for (std::size_t index = 0; index < m_manuscript.subjects.size(); ++index)
            if (const Subject& subject = m_manuscript.subjects[index];
                subject.packed && subject.first == index)
                octets += kExtendedHeadOctets + subject.packed->data().octets.size();
        return allowsCompression(m_message.options) && octets > 0 &&
               octets <= limit() * m_bearer.userDataOctets * kMaxSlice / 2;
    }

    void tryJoinings(SettingMaker& maker, const std::shared_ptr<const CodedText>& text) {
        const bool narrow = allowsNarrow();
        const bool extends = std::ranges::any_of(m_manuscript.subjects,
                                                 [](const Subject& each) { return each.packed != nullptr; });
        for (const Joining joining : {Joining::None, Joining::Narrow, Joining::Wide}) {
            if (joining != Joining::None && (!m_bearer.concatenates || (m_best && m_rank.segments <= 2)))
                return;
            if (joining == Joining::Narrow ? !narrow : joining == Joining::Wide && narrow && !extends)
                continue;
            auto setting = maker.make(text, joining);
            if (!setting)
                noteFailure(std::move(setting.error()));
            else if (*setting)
                addBranches(std::move(**setting));
        }
    }

    void addBranches(Setting setting) {
        auto columns = withColumns(m_manuscript, setting);
        const std::size_t first = m_branches.size();
        packLikelyOnes(
            m_branches.emplace_back(Branch{{.setting = first, .branch = first}, std::move(setting)}));
        if (columns)
            packLikelyOnes(m_branches.emplace_back(
                Branch{{.setting = first, .branch = first + 1}, std::move(*columns)}));
    }

    /// The first attempt is the plainest, and so is its reason.
    void noteFailure(Problem problem) {
        if (!m_failure)
            m_failure = std::move(problem);
    }

    void packLikelyOnes(Branch& branch) {
        attempt(branch, plainestIn(branch.setting), Effort::InOrder);
        if (!branch.setting.extendedObjects || !isHopeful(branch))
            return;
        for (const Assignment& assignment : codingsOf(branch).likelyOnes() | std::views::drop(1))
            if (codingsOf(branch).leastSegments(assignment) <= mostFor(branch, rankOf(branch, assignment)))
                attempt(branch, assignment, Effort::InOrder);
    }

    /// Those that take the fewest octets first.
    void weaveLikelyOnes(Branch& branch) {
        if (isSingle(branch) || !branch.setting.extendedObjects || !isHopeful(branch))
            return;
        const Codings& codings = codingsOf(branch);
        std::vector<Assignment> likely = codings.likelyOnes();
        std::ranges::stable_sort(likely, {},
                                 [&](const Assignment& each) { return codings.leastSegments(each); });
        for (const Assignment& assignment : likely)
            if (mayWork(branch) && codings.leastSegments(assignment) < m_rank.segments)
                attempt(branch, assignment, Effort::Woven);
    }

    void tryAll(Branch& branch) {
        if (!isHopeful(branch))
            return;
        const Codings& codings = codingsOf(branch);
        Assignment assignment = plainestIn(branch.setting);
        std::vector<std::size_t> sent(assignment.size());
        if (codings.choices() == 0)
            attempt(branch, assignment, Effort::Woven);
        else if (codings.choices() > kMostChoices || assignment.size() > kMostSubjects)
            leaveOpen(codings.leastSegments());
        else
            descend(branch, assignment, sent, 0, 0, branch.rank);
    }

    /// Tries all ways for the subjects from `next` on. `sent` counts how often each has gone as an extended
    /// object.
    void descend(Branch& branch, Assignment& assignment, std::vector<std::size_t>& sent, std::size_t next,
                 std::size_t octets, Rank rank) {
        const Codings& codings = codingsOf(branch);
        const std::size_t least = std::max<std::size_t>(codings.leastSegments(next, octets), 1);
        m_work += 2;
        if (least > mostFor(branch, rank))
            return;
        if (!mayWork(branch)) {
            leaveOpen(least);
        } else if (next == assignment.size()) {
            m_work += next;
            if (Assignment mended = assignment; !mendAssignment(m_manuscript, mended))
                attempt(branch, assignment, Effort::Woven);
        } else {
            std::size_t& times = sent[m_manuscript.subjects[next].first];
            const std::size_t before = times;
            for (const Carriage carriage : {Carriage::Basic, Carriage::Plain, Carriage::Compressed}) {
                if (!codings.allows(next, carriage))
                    continue;
                assignment[next] = carriage;
                times = before + (carriage == Carriage::Basic ? 0 : 1);
                descend(branch, assignment, sent, next + 1,
                        octets + codings.leastOctets(next, carriage, before > 0), rank.with(carriage));
            }
            times = before;
        }
    }

    void settleTies() {
        m_ties = Ties::Settle;
        m_budget = m_work + m_budget / 2;
        simplify(m_branches[m_rank.branch]);
        for (Branch& branch : m_branches)
            if (branch.rank.setting <= m_rank.setting &&
                (branch.rank.branch != m_rank.branch || !isPlainest(branch)))
                tryAll(branch);
    }

    bool isPlainest(const Branch& branch) const { return m_best->assignment == plainestIn(branch.setting); }

    /// Gives ever smaller groups of objects their plainest coding back, wherever that costs no segment.
    void simplify(Branch& branch) {
        const Assignment plainest = plainestIn(branch.setting);
        for (std::size_t size = plainest.size(); size > 0 && m_best->assignment != plainest; size /= 2) {
            for (std::size_t first = 0; first < plainest.size() && m_work < m_budget; first += size) {
                Assignment simpler = m_best->assignment;
                std::copy_n(&plainest[first], std::min(size, plainest.size() - first), &simpler[first]);
                mendAssignment(m_manuscript, simpler);
                m_work += plainest.size();
                if (simpler != m_best->assignment &&
                    codingsOf(branch).leastSegments(simpler) <= m_rank.segments)
                    attempt(branch, simpler, Effort::InOrder);
            }
        }
    }

    static Rank rankOf(const Branch& branch, const Assignment& assignment) {
        Rank rank = branch.rank;
        for (const Carriage carriage : assignment)
            rank = rank.with(carriage);
        return rank;
    }

    void leaveOpen(std::size_t leastSegments) {
        m_leastUnrefuted = std::min(m_leastUnrefuted, leastSegments);
    }

    /// Takes an assignment as the best if it is better.
    void attempt(Branch& branch, const Assignment& assignment, Effort effort) {
        Rank rank = rankOf(branch, assignment);
        if (branch.setting.joining == Joining::Wide && rank.extended == 0 && allowsNarrow())
            return;
        const std::size_t most = mostFor(branch, rank);
        std::size_t& needs = branch.needs.try_emplace(assignment, 1).first->second;
        if (needs > most)
            return;
        auto arrangement = arrange(m_message.envelope, m_manuscript, branch.setting, assignment);
        if (!arrangement) {
            needs = kCountedSegments + 1;
            noteFailure(std::move(arrangement.error()));
            return;
        }
        m_work += kWorkPerTry + kWorkPerPiece * (arrangement->pieces.size() + assignment.size());
        if (rank.compressed > 0)
            compress(*arrangement);
        if (auto cuts = cut(branch, *arrangement, most, effort, needs)) {
            rank.segments = cuts->size();
            m_rank = rank;
            m_best = std::move(*arrangement);
            m_cuts = std::move(*cuts);
        }
    }

    /// Cargo leaves its place in the content only where that saves a segment. Raises `needs` by what it
    /// learns.
    std::optional<Cuts> cut(Branch& branch, const Arrangement& arrangement, std::size_t most, Effort effort,
                            std::size_t& needs) {
        const Setting& setting = branch.setting;
        auto cuts = packInOrder(arrangement.pieces, arrangement.cargo, setting, most);
        most = cuts ? cuts->size() - 1 : most;
        if (arrangement.cargo.empty() || arrangement.pieces.empty() || most <= 1) {
            needs = most + 1;
            return cuts;
        }
        const std::size_t bits =
            leastBitsOf(arrangement, setting) + repeatedFormatBitsOf(m_manuscript, setting);
        needs = std::max(needs, (bits + setting.freeBits - 1) / setting.freeBits);
        if (needs <= most && !packInOrder(arrangement.pieces, {}, setting, most))
            needs = most + 1;
        if (needs > most || effort == Effort::InOrder)
            return cuts;
        if (needs > limit()) {
            leaveOpen(needs);
            return cuts;
        }
        const std::size_t allowance =
            isSmall(branch) ? std::numeric_limits<std::size_t>::max() : m_budget - std::min(m_budget, m_work);
        Weave woven = weave(arrangement, setting, most, allowance);
        m_work += woven.work;
        if (woven.exact)
            needs = woven.cuts ? woven.cuts->size() : most + 1;
        else
            leaveOpen(needs);
        return woven.cuts ? std::move(woven.cuts) : std::move(cuts);
    }

    void compress(Arrangement& arrangement) {
        StreamInput input = streamInputOf(m_manuscript, arrangement);
        m_work += input.octets.size() / 16;
        const auto [entry, fresh] = m_streams.try_emplace(std::string(asText(input.octets)));
        if (fresh) {
            std::size_t matched = input.octets.size();
            for (const KnownSlices& part : input.known)
                matched -= part.longest.size() - kMaxSliceOffset - kMaxSlice;
            m_work += input.octets.size() + kWorkPerMatchedOctet * matched;
            entry->second = m_cache.compressed(input.octets, input.known);
        }
        setStream(arrangement, entry->second);
    }

    const Message& m_message;
    const Manuscript& m_manuscript;
    const Bearer& m_bearer;
    PlanCache& m_cache;
    std::vector<std::size_t> m_floors;
    std::map<std::string, std::shared_ptr<CompressedStream>> m_streams;
    std::vector<Branch> m_branches;

    std::optional<Arrangement> m_best;
    Cuts m_cuts;
    Rank m_rank;
    std::optional<Problem> m_failure;
    Ties m_ties = Ties::Settle;
    std::size_t m_work = 0;
    std::size_t m_budget = 0;
    /// The fewest segments that anything left untried might take.
    std::size_t m_leastUnrefuted = std::numeric_limits<std::size_t>::max();
};

}  // namespace

Result<Solution> findFewestSegments(const Message& message, const Manuscript& manuscript,
                                    std::span<const TextCodec> codecs, const Bearer& bearer,
                                    PlanCache& cache) {
    return Search(message, manuscript, bearer, cache).run(codecs);
}

}  // namespace ems
