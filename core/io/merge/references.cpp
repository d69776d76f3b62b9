#include "core/io/merge/references.h"

#include "core/sms/planner/plan_cache.h"
#include "core/sms/reassembly/read_back.h"

#include <set>

namespace ems {

namespace {

constexpr ProblemKind kReferenceWidened{
    "merge-wide-reference", Severity::Note, "9.2.3.24.8",
    say("Problem", "Earlier messages to this number have taken all 256 short references, so this one has a "
                   "16-bit reference.")};
constexpr ProblemKind kReferenceRepeated{
    "merge-reference-repeats", Severity::Warning, "9.2.3.24.1",
    say("Problem", "Earlier messages to this number have taken every reference, so they repeat from here.")};

constexpr unsigned kNarrowReferences = 0x100;
constexpr unsigned kWideReferences = 0x10000;

/// The same handset may be written with and without its country code.
std::string handsetKeyOf(const Address& address) {
    constexpr std::size_t kComparedDigits = 8;
    return address.value.substr(address.value.size() - std::min(address.value.size(), kComparedDigits));
}

/// The concatenation references that the messages to one handset have.
class TakenReferences {
public:
    /// False if it is taken already.
    bool take(std::uint16_t reference) {
        const bool isNew = m_taken.insert(reference).second;
        m_last = isNew ? reference : m_last;
        return isNew;
    }

    std::optional<std::uint16_t> nextFree(bool wide) const {
        const auto narrow = wide ? std::nullopt : nextFreeIn(0, kNarrowReferences);
        return narrow ? narrow : nextFreeIn(kNarrowReferences, kWideReferences);
    }

private:
    std::optional<std::uint16_t> nextFreeIn(unsigned begin, unsigned end) const {
        const unsigned size = end - begin;
        const unsigned start = m_last >= begin ? m_last - begin + 1 : 0;
        for (unsigned step = 0; step < size; ++step)
            if (const auto each = static_cast<std::uint16_t>(begin + (start + step) % size);
                !m_taken.contains(each))
                return each;
        return std::nullopt;
    }

    std::set<std::uint16_t> m_taken;
    std::uint16_t m_last = 0;
};

std::optional<Concatenation> concatenationOfRow(const Batch& batch, const BatchRow& row) {
    if (row.pdus.size() < 2 || batch.master.envelope.emailChain)
        return std::nullopt;
    DecodedPdu first = readPdu(row.pdus.front(), batch.decodeOptions);
    if (first.concatenation())
        return *first.concatenation();
    // A Nokia text header is found only by reading the message.
    const DecodedMessage decoded = assemble({std::move(first)}, Explain::No);
    const Concatenation* inText = decoded.parts.empty() ? nullptr : decoded.parts.front().concatenation();
    return inText ? std::optional(*inText) : std::nullopt;
}

void encodeRowAgain(const Batch& batch, BatchRow& row, PlanCache& cache) {
    Plan plan = planMessage(batch.messageOf(row), cache);
    row.pdus.clear();
    for (Segment& segment : plan.segments)
        row.pdus.push_back(std::move(segment.pdu));
    if (row.pdus.empty())
        append(row.problems, plan.problems);
}

void takeReference(const Batch& batch, BatchRow& row, TakenReferences& taken, PlanCache& cache) {
    const std::optional<Concatenation> own = concatenationOfRow(batch, row);
    if (!own || taken.take(own->reference))
        return;
    row.reference = taken.nextFree(own->wide);
    encodeRowAgain(batch, row, cache);
    const std::optional<Concatenation> given = concatenationOfRow(batch, row);
    if (given && !taken.take(given->reference)) {
        row.problems.push_back(kReferenceRepeated());
        taken = {};
        taken.take(given->reference);
    } else if (given && given->wide && !own->wide) {
        row.problems.push_back(kReferenceWidened());
    }
}

/// TP-MR tells messages to one number apart for rejecting duplicates and in status reports (9.2.3.6).
bool needsOwnMessageReference(const PduHead& head) {
    const auto* submit = std::get_if<Submit>(&head.kind);
    return submit && (submit->rejectDuplicates || head.statusReport);
}

}  // namespace

void separateReferences(Batch& batch) {
    struct SentToHandset {
        TakenReferences references;
        std::size_t segments = 0;
    };
    std::map<std::string, SentToHandset> handsets;
    PlanCache cache;
    for (BatchRow& row : batch.rows) {
        if (row.pdus.empty() || !row.address)
            continue;
        SentToHandset& earlier = handsets[handsetKeyOf(*row.address)];
        if (earlier.segments > 0 && needsOwnMessageReference(batch.master.envelope.head)) {
            row.messageReferenceOffset = octet(earlier.segments);
            encodeRowAgain(batch, row, cache);
        }
        takeReference(batch, row, earlier.references, cache);
        earlier.segments += row.pdus.size();
    }
}

}  // namespace ems
