#include "core/io/merge/batch.h"

#include "core/base/text/unicode.h"
#include "core/io/merge/placeholders.h"
#include "core/io/merge/recipient_sheet.h"

#include <algorithm>

namespace ems {

namespace {

constexpr std::size_t kListedRemarksOfAKind = 10;

constexpr SourceText kMoreRowsLikeThis = sayN("Problem", "%1 There are similar remarks on %n more row(s).");

}  // namespace

bool Batch::isSendable() const {
    return !rows.empty() && !hasError(problems) &&
           std::ranges::none_of(rows, [](const BatchRow& row) { return hasError(row.problems); });
}

std::size_t Batch::segmentCount() const {
    std::size_t count = 0;
    for (const BatchRow& row : rows)
        count += row.pdus.size();
    return count;
}

Message Batch::messageOf(const BatchRow& row) const {
    const auto cellFor = [&](const std::string& name) {
        return fromUtf8(row.cells.at(columnOfPlaceholder.at(name)));
    };
    Message message{master.envelope, master.options, fillPlaceholders(master.content, cellFor)};
    Envelope& envelope = message.envelope;
    envelope.head.address = row.address.value_or(Address{});
    if (row.reference)
        envelope.reference = row.reference;
    if (auto* submit = std::get_if<Submit>(&envelope.head.kind))
        submit->messageReference += row.messageReferenceOffset;
    return message;
}

std::vector<DecodedPdu> Batch::readPdus() const {
    std::vector<DecodedPdu> pdus;
    pdus.reserve(segmentCount());
    for (const BatchRow& row : rows)
        for (const Bytes& pdu : row.pdus)
            pdus.push_back(readPdu(pdu, decodeOptions));
    return pdus;
}

Problem Batch::inRow(Problem problem, const BatchRow& row) const {
    problem.place = placeOfRow(row.number, row.line);
    problem.place.file = file;
    return problem;
}

Problems Batch::allProblems() const {
    struct Kind {
        std::size_t count = 0;
        std::size_t lastListed = 0;
    };
    std::map<std::string_view, Kind> kinds;
    Problems all = problems;
    for (const BatchRow& row : rows) {
        for (const Problem& problem : row.problems) {
            if (problem.severity != Severity::Error) {
                Kind& kind = kinds[problem.id];
                if (++kind.count > kListedRemarksOfAKind)
                    continue;
                kind.lastListed = all.size();
            }
            all.push_back(inRow(problem, row));
        }
    }
    for (const auto& [id, kind] : kinds) {
        if (kind.count > kListedRemarksOfAKind) {
            Phrase& cause = all[kind.lastListed].cause;
            cause = kMoreRowsLikeThis(kind.count - kListedRemarksOfAKind, Phrase(cause));
        }
    }
    return all;
}

}  // namespace ems
