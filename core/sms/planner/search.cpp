// Branch and bound over segment parameters and encoding assignments; see docs/algorithms.md.
#include "core/sms/planner/search.h"

#include "core/sms/planner/compression_bounds.h"
#include "core/sms/planner/encoding_candidates.h"
#include "core/sms/planner/packer.h"
#include "core/sms/planner/plan_problems.h"
#include "core/sms/planner/sections.h"
#include "core/sms/planner/strips.h"

#include <algorithm>
#include <array>
#include <ranges>

namespace ems {

namespace {

/// Segments are counted up to this number, beyond the limit, to tell the user how much to remove.
constexpr std::size_t kMaxCountedSegments = 2000;

struct SearchSize {
    std::size_t choices = 0;
    std::size_t segments = 0;
};

/// A message within one of these limits is searched exhaustively, however long that takes. Each additional
/// choice triples the worst-case time, and doubling the segments multiplies it by three or four.
constexpr std::array kExhaustiveSearchLimits{SearchSize{6, 20}, SearchSize{4, 40}};
/// With more choices than this there is no hope of trying all assignments.
constexpr std::size_t kMaxChoices = 24;
constexpr std::size_t kMaxObjects = 500;

// The work budget for all other messages, in steps of about ten nanoseconds. No clock is read, and work saved
// by the cache is counted too, so the result is deterministic.
constexpr std::size_t kBaseWork = 30'000;
constexpr std::size_t kWorkPerSegment = 3'000;
constexpr std::size_t kWorkPerTry = 60;
constexpr std::size_t kWorkPerChunk = 6;
constexpr std::size_t kWorkPerMatchedOctet = 4;

/// Less is better.
struct SolutionRank {
    std::size_t segments = 0;
    std::size_t parameterSet = 0;  ///< Codec and concatenation reference.
    std::size_t extended = 0;
    std::size_t compressed = 0;
    std::size_t branch = 0;  ///< Of two with the same parameter set, the first has the widest strips.
    auto operator<=>(const SolutionRank&) const = default;

    SolutionRank with(ObjectEncoding encoding) const {
        return {segments, parameterSet, extended + (encoding == ObjectEncoding::Basic ? 0 : 1),
                compressed + (encoding == ObjectEncoding::Compressed ? 1 : 0), branch};
    }
};

/// One set of segment parameters, and what the search has found out about it.
struct SearchBranch {
    SolutionRank rank;  ///< Before any object is counted.
    SegmentParameters parameters;
    std::optional<EncodingCandidates> candidates;
    /// For each assignment tried, a lower bound on its number of segments.
    std::map<EncodingAssignment, std::size_t> segmentsNeeded;
};

/// Whether a candidate with as many segments as the best can still be better.
enum class TiePolicy : bool { Ignore, Break };
enum class PackingMode : bool { InOrder, Interleaved };

class SegmentSearch {
public:
    SegmentSearch(const Message& message, const FlattenedContent& flattened, const Bearer& bearer,
                  PlanCache& cache)
        : m_message(message), m_flattened(flattened), m_bearer(bearer), m_cache(cache) {}

    Result<SearchResult> run(std::span<const TextCodec> codecs) && {
        SegmentParametersFactory factory(m_message, m_flattened, m_bearer);
        for (const TextCodec& codec : codecs)
            if (!m_best || m_rank.segments > 1)
                tryConcatReferences(factory, std::make_shared<const EncodedText>(m_flattened.text, codec));
        if (!m_best)
            return fail(m_failure.value_or(problem::kFarTooLong(limit())));
        m_work = 0;
        m_budget = kBaseWork + kWorkPerSegment * std::min(m_rank.segments, limit());
        m_ties = TiePolicy::Ignore;
        for (SearchBranch& branch : m_branches)
            interleaveLikelyAssignments(branch);
        for (SearchBranch& branch : m_branches)
            tryAll(branch);
        const bool proved = m_rank.segments <= m_minUnexplored;
        if (m_rank.segments <= limit())
            breakTies();
        SearchResult solution{std::move(m_branches[m_rank.branch].parameters), std::move(*m_best),
                              std::move(m_boundaries), proved};
        if (solution.parameters.columns)
            joinColumns(m_flattened, solution);
        return solution;
    }

private:
    std::size_t limit() const { return segmentLimit(m_message.options, m_bearer); }
    bool isSingle(const SearchBranch& branch) const {
        return m_bearer.concatenates && branch.parameters.concatReference == ConcatReference::None;
    }
    bool allows8BitReference() const {
        const Envelope& envelope = m_message.envelope;
        // A list of data formats is an extended object too (9.2.3.24.10.1.13).
        const auto isExtended = [](const ExtraElement& extra) {
            return std::holds_alternative<DataFormats>(extra.element);
        };
        return !envelope.wideReference && envelope.reference.value_or(0) <= 0xFF &&
               std::ranges::none_of(envelope.elements, isExtended);
    }
    bool isSmall(SearchBranch& branch) {
        return std::ranges::any_of(kExhaustiveSearchLimits, [&](const SearchSize& searchSize) {
            return m_rank.segments <= searchSize.segments &&
                   candidatesOf(branch).choiceCount() <= searchSize.choices;
        });
    }
    bool hasBudget(SearchBranch& branch) { return m_work < m_budget || isSmall(branch); }

    /// The most segments that a candidate may have and still beat the best; 0 if it cannot.
    std::size_t maxSegmentsFor(const SearchBranch& branch, SolutionRank rank) const {
        rank.segments = m_rank.segments;
        const std::size_t maxSegments =
            !m_best ? kMaxCountedSegments
                    : rank.segments - (m_ties == TiePolicy::Break && rank < m_rank ? 0 : 1);
        if (isSingle(branch))
            return std::min<std::size_t>(maxSegments, 1);
        return m_bearer.concatenates && maxSegments == 1 ? 0 : maxSegments;
    }

    bool canImprove(SearchBranch& branch) {
        const std::size_t maxSegments = maxSegmentsFor(branch, branch.rank);
        return maxSegments > 0 && candidatesOf(branch).minSegments() <= maxSegments;
    }

    const EncodingCandidates& candidatesOf(SearchBranch& branch) {
        if (!branch.candidates) {
            const bool compresses = branch.parameters.extendedObjects && mayCompress();
            if (compresses && m_lowerBounds.empty())
                m_lowerBounds = compressedLowerBoundsOf(m_flattened);
            branch.candidates.emplace(m_flattened, branch.parameters,
                                      std::span(m_lowerBounds).first(compresses ? m_lowerBounds.size() : 0));
        }
        return *branch.candidates;
    }

    /// LZSS compresses at best 63 octets to two. Objects too large even at that ratio cannot fit.
    bool mayCompress() const {
        std::size_t octets = 0;
        for (std::size_t index = 0; index < m_flattened.objects.size(); ++index)
            if (const PlannedObject& plannedObject = m_flattened.objects[index];
                plannedObject.packed && plannedObject.firstIdentical == index)
                octets += kExtendedHeaderOctets + plannedObject.packed->data().octets.size();
        return allowsCompression(m_message.options) && octets > 0 &&
               octets <= limit() * m_bearer.userDataOctets * kMaxSlice / 2;
    }

    void tryConcatReferences(SegmentParametersFactory& factory,
                             const std::shared_ptr<const EncodedText>& text) {
        const bool narrow = allows8BitReference();
        const bool extends = std::ranges::any_of(
            m_flattened.objects, [](const PlannedObject& each) { return each.packed != nullptr; });
        for (const ConcatReference concatReference :
             {ConcatReference::None, ConcatReference::Bits8, ConcatReference::Bits16}) {
            if (concatReference != ConcatReference::None &&
                (!m_bearer.concatenates || (m_best && m_rank.segments <= 2)))
                return;
            if (concatReference == ConcatReference::Bits8
                    ? !narrow
                    : concatReference == ConcatReference::Bits16 && narrow && !extends)
                continue;
            auto parameters = factory.make(text, concatReference);
            if (!parameters)
                recordFailure(std::move(parameters.error()));
            else if (*parameters)
                addBranches(std::move(**parameters));
        }
    }

    void addBranches(SegmentParameters parameters) {
        auto columns = withColumns(m_flattened, parameters);
        const std::size_t first = m_branches.size();
        packLikelyAssignments(m_branches.emplace_back(
            SearchBranch{{.parameterSet = first, .branch = first}, std::move(parameters)}));
        if (columns)
            packLikelyAssignments(m_branches.emplace_back(
                SearchBranch{{.parameterSet = first, .branch = first + 1}, std::move(*columns)}));
    }

    /// Keeps only the first failure: it comes from the simplest attempt and is the easiest to understand.
    void recordFailure(Problem problem) {
        if (!m_failure)
            m_failure = std::move(problem);
    }

    void packLikelyAssignments(SearchBranch& branch) {
        attempt(branch, simplestAssignment(branch.parameters), PackingMode::InOrder);
        if (!branch.parameters.extendedObjects || !canImprove(branch))
            return;
        for (const EncodingAssignment& assignment :
             candidatesOf(branch).likelyAssignments() | std::views::drop(1))
            if (candidatesOf(branch).minSegments(assignment) <=
                maxSegmentsFor(branch, rankOf(branch, assignment)))
                attempt(branch, assignment, PackingMode::InOrder);
    }

    /// Tries the smallest assignments first.
    void interleaveLikelyAssignments(SearchBranch& branch) {
        if (isSingle(branch) || !branch.parameters.extendedObjects || !canImprove(branch))
            return;
        const EncodingCandidates& candidates = candidatesOf(branch);
        std::vector<EncodingAssignment> likely = candidates.likelyAssignments();
        std::ranges::stable_sort(
            likely, {}, [&](const EncodingAssignment& each) { return candidates.minSegments(each); });
        for (const EncodingAssignment& assignment : likely)
            if (hasBudget(branch) && candidates.minSegments(assignment) < m_rank.segments)
                attempt(branch, assignment, PackingMode::Interleaved);
    }

    void tryAll(SearchBranch& branch) {
        if (!canImprove(branch))
            return;
        const EncodingCandidates& candidates = candidatesOf(branch);
        EncodingAssignment assignment = simplestAssignment(branch.parameters);
        std::vector<std::size_t> sent(assignment.size());
        if (candidates.choiceCount() == 0)
            attempt(branch, assignment, PackingMode::Interleaved);
        else if (candidates.choiceCount() > kMaxChoices || assignment.size() > kMaxObjects)
            recordUnexplored(candidates.minSegments());
        else
            descend(branch, assignment, sent, 0, 0, branch.rank);
    }

    /// Tries all encodings for the objects from `next` on. `sent` counts how often each has been sent as an
    /// extended object.
    void descend(SearchBranch& branch, EncodingAssignment& assignment, std::vector<std::size_t>& sent,
                 std::size_t next, std::size_t octets, SolutionRank rank) {
        const EncodingCandidates& candidates = candidatesOf(branch);
        const std::size_t minimum = std::max<std::size_t>(candidates.minSegments(next, octets), 1);
        m_work += 2;
        if (minimum > maxSegmentsFor(branch, rank))
            return;
        if (!hasBudget(branch)) {
            recordUnexplored(minimum);
        } else if (next == assignment.size()) {
            m_work += next;
            if (EncodingAssignment repaired = assignment; !repairAssignment(m_flattened, repaired))
                attempt(branch, assignment, PackingMode::Interleaved);
        } else {
            std::size_t& times = sent[m_flattened.objects[next].firstIdentical];
            const std::size_t before = times;
            for (const ObjectEncoding encoding :
                 {ObjectEncoding::Basic, ObjectEncoding::Extended, ObjectEncoding::Compressed}) {
                if (!candidates.allows(next, encoding))
                    continue;
                assignment[next] = encoding;
                times = before + (encoding == ObjectEncoding::Basic ? 0 : 1);
                descend(branch, assignment, sent, next + 1,
                        octets + candidates.minOctets(next, encoding, before > 0), rank.with(encoding));
            }
            times = before;
        }
    }

    void breakTies() {
        m_ties = TiePolicy::Break;
        m_budget = m_work + m_budget / 2;
        simplify(m_branches[m_rank.branch]);
        for (SearchBranch& branch : m_branches)
            if (branch.rank.parameterSet <= m_rank.parameterSet &&
                (branch.rank.branch != m_rank.branch || !isSimplest(branch)))
                tryAll(branch);
    }

    bool isSimplest(const SearchBranch& branch) const {
        return m_best->assignment == simplestAssignment(branch.parameters);
    }

    /// Resets progressively smaller groups of objects to their simplest encoding, wherever that adds no
    /// segment.
    void simplify(SearchBranch& branch) {
        const EncodingAssignment simplest = simplestAssignment(branch.parameters);
        for (std::size_t size = simplest.size(); size > 0 && m_best->assignment != simplest; size /= 2) {
            for (std::size_t first = 0; first < simplest.size() && m_work < m_budget; first += size) {
                EncodingAssignment simpler = m_best->assignment;
                std::copy_n(&simplest[first], std::min(size, simplest.size() - first), &simpler[first]);
                repairAssignment(m_flattened, simpler);
                m_work += simplest.size();
                if (simpler != m_best->assignment &&
                    candidatesOf(branch).minSegments(simpler) <= m_rank.segments)
                    attempt(branch, simpler, PackingMode::InOrder);
            }
        }
    }

    static SolutionRank rankOf(const SearchBranch& branch, const EncodingAssignment& assignment) {
        SolutionRank rank = branch.rank;
        for (const ObjectEncoding encoding : assignment)
            rank = rank.with(encoding);
        return rank;
    }

    void recordUnexplored(std::size_t minSegments) {
        m_minUnexplored = std::min(m_minUnexplored, minSegments);
    }

    /// Evaluates an assignment and keeps it if it beats the best so far.
    void attempt(SearchBranch& branch, const EncodingAssignment& assignment, PackingMode mode) {
        SolutionRank rank = rankOf(branch, assignment);
        if (branch.parameters.concatReference == ConcatReference::Bits16 && rank.extended == 0 &&
            allows8BitReference())
            return;
        const std::size_t maxSegments = maxSegmentsFor(branch, rank);
        std::size_t& segmentsNeeded = branch.segmentsNeeded.try_emplace(assignment, 1).first->second;
        if (segmentsNeeded > maxSegments)
            return;
        auto arrangement = arrange(m_message.envelope, m_flattened, branch.parameters, assignment);
        if (!arrangement) {
            segmentsNeeded = kMaxCountedSegments + 1;
            recordFailure(std::move(arrangement.error()));
            return;
        }
        m_work += kWorkPerTry + kWorkPerChunk * (arrangement->chunks.size() + assignment.size());
        if (rank.compressed > 0)
            compress(*arrangement);
        if (auto boundaries = splitIntoSegments(branch, *arrangement, maxSegments, mode, segmentsNeeded)) {
            rank.segments = boundaries->size();
            m_rank = rank;
            m_best = std::move(*arrangement);
            m_boundaries = std::move(*boundaries);
        }
    }

    /// Splittable objects are moved out of content order only if that saves a segment. Raises
    /// `segmentsNeeded` when it finds a better lower bound.
    std::optional<SegmentBoundaries> splitIntoSegments(SearchBranch& branch,
                                                       const ContentArrangement& arrangement,
                                                       std::size_t maxSegments, PackingMode mode,
                                                       std::size_t& segmentsNeeded) {
        const SegmentParameters& parameters = branch.parameters;
        auto boundaries = packInOrder(arrangement.chunks, arrangement.splittables, parameters, maxSegments,
                                      arrangement.cuts);
        maxSegments = boundaries ? boundaries->size() - 1 : maxSegments;
        if (arrangement.splittables.empty() || arrangement.chunks.empty() || maxSegments <= 1) {
            segmentsNeeded = maxSegments + 1;
            return boundaries;
        }
        const std::size_t bits =
            minBitsOf(arrangement, parameters) + repeatedFormatBitsOf(m_flattened, parameters);
        segmentsNeeded = std::max(segmentsNeeded, (bits + parameters.freeBits - 1) / parameters.freeBits);
        if (segmentsNeeded <= maxSegments && !packInOrder(arrangement.chunks, {}, parameters, maxSegments))
            segmentsNeeded = maxSegments + 1;
        if (segmentsNeeded > maxSegments || mode == PackingMode::InOrder)
            return boundaries;
        if (segmentsNeeded > limit()) {
            recordUnexplored(segmentsNeeded);
            return boundaries;
        }
        const std::size_t workLimit =
            isSmall(branch) ? std::numeric_limits<std::size_t>::max() : m_budget - std::min(m_budget, m_work);
        Segmentation segmentation = segmentSections(arrangement, parameters, maxSegments, workLimit);
        m_work += segmentation.work;
        if (segmentation.exact)
            segmentsNeeded = segmentation.boundaries ? segmentation.boundaries->size() : maxSegments + 1;
        else
            recordUnexplored(segmentsNeeded);
        return segmentation.boundaries ? std::move(segmentation.boundaries) : std::move(boundaries);
    }

    void compress(ContentArrangement& arrangement) {
        CompressionInput input = compressionInputOf(m_flattened, arrangement);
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
    const FlattenedContent& m_flattened;
    const Bearer& m_bearer;
    PlanCache& m_cache;
    std::vector<std::size_t> m_lowerBounds;
    std::map<std::string, std::shared_ptr<CompressedStream>> m_streams;
    std::vector<SearchBranch> m_branches;

    std::optional<ContentArrangement> m_best;
    SegmentBoundaries m_boundaries;
    SolutionRank m_rank;
    std::optional<Problem> m_failure;
    TiePolicy m_ties = TiePolicy::Break;
    std::size_t m_work = 0;
    std::size_t m_budget = 0;
    /// A lower bound on the segments of all candidates that were not explored.
    std::size_t m_minUnexplored = std::numeric_limits<std::size_t>::max();
};

}  // namespace

Result<SearchResult> findFewestSegments(const Message& message, const FlattenedContent& flattened,
                                        std::span<const TextCodec> codecs, const Bearer& bearer,
                                        PlanCache& cache) {
    return SegmentSearch(message, flattened, bearer, cache).run(codecs);
}

}  // namespace ems
