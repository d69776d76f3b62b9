#include "app/cli/commands.h"
#include "app/cli/inputs.h"
#include "app/cli/whole_input.h"
#include "core/analysis/compare/moved_cuts.h"
#include "core/base/text/json_writer.h"
#include "core/base/text/strings.h"
#include "core/io/files/comparison_text.h"
#include "core/platform/translation/field_text.h"
#include "core/platform/translation/language.h"

#include <algorithm>

namespace ems::cli {

namespace {

/// A field that differs, or a group that differs as one.
struct FieldDifference {
    std::size_t segment = 1;
    QString path;
    const ComparedField* compared = nullptr;
};

void collectDifferences(std::span<const ComparedField> fields, std::size_t segment, const QString& parent,
                        std::vector<FieldDifference>& found) {
    for (const ComparedField& each : fields) {
        if (each.status == DiffStatus::Same)
            continue;
        const QString path = parent + QString::fromUtf8(each.fields[each.fields[0] ? 0 : 1]->spec->name);
        const std::size_t before = found.size();
        if (each.status == DiffStatus::Differs && !each.differsAsOne())
            collectDifferences(each.children, segment, path + u'/', found);
        if (found.size() == before)
            found.push_back({segment, path, &each});
    }
}

std::vector<NumberedPdu> numberedPartsOf(const DecodedMessage& decoded) {
    std::vector<NumberedPdu> parts;
    parts.reserve(decoded.parts.size());
    for (const DecodedPdu& part : decoded.parts)
        parts.push_back({part.sequence(), &part});
    return parts;
}

/// Two messages, of which one may have no parts. They must outlive this.
class MessageComparison {
public:
    MessageComparison(const DecodedMessage& first, const DecodedMessage& second)
        : m_counts{first.parts.size(), second.parts.size()},
          m_cuts(compareCuts({first, overviewOf(first, nullptr)}, {second, overviewOf(second, nullptr)})),
          m_comparison(compare(numberedPartsOf(first), numberedPartsOf(second))) {
        std::erase_if(m_cuts,
                      [](const ComparedCut& cut) { return !cut.moved && cut.parts[0] && cut.parts[1]; });
        for (const ComparedPdu& pdu : m_comparison.pdus)
            if (const auto index = pdu.indices[0]; index && pdu.indices[1])
                collectDifferences(pdu.fields, first.parts[*index].sequence(), {}, m_fields);
    }

    bool differs() const { return m_comparison.differences > 0; }

    QStringList lines() const {
        QStringList lines{Invocation::tr("Segments: %1 in A, %2 in B.").arg(m_counts[0]).arg(m_counts[1])};
        if (m_cuts.empty() && m_counts[0] > 1)
            lines << Invocation::tr("No cut has moved.");
        for (const ComparedCut& cut : m_cuts)
            lines << Invocation::tr("Segment %1: %2")
                         .arg(QString::number(cut.number), translated(cut.description));
        for (const auto& [segment, path, compared] : m_fields)
            lines << Invocation::tr("Segment %1, %2").arg(QString::number(segment), path)
                  << QStringLiteral("  A: ") + comparedValue(*compared, 0)
                  << QStringLiteral("  B: ") + comparedValue(*compared, 1);
        return lines;
    }

    void put(JsonWriter& out) const {
        out.put("segmentsOfA", m_counts[0]);
        out.put("segmentsOfB", m_counts[1]);
        out.putObjects("cuts", m_cuts, [&out](const ComparedCut& cut) {
            out.put("segment", cut.number);
            out.putIfSet("shift", cut.shift);
            out.put("message", toEnglish(cut.description));
        });
        out.putObjects("fields", m_fields, [&out](const FieldDifference& each) {
            out.put("segment", each.segment);
            out.put("field", each.path.toStdString());
            for (const std::size_t side : {0UZ, 1UZ})
                if (const Field* field = each.compared->fields[side])
                    out.put(side == 0 ? "a" : "b", valueOf(*field).toStdString() + each.compared->bits[side]);
        });
    }

private:
    std::array<std::size_t, 2> m_counts;
    std::vector<ComparedCut> m_cuts;
    Comparison m_comparison;
    std::vector<FieldDifference> m_fields;
};

/// Pairs the messages in their order. Returns whether any differ.
bool writeComparisons(Invocation& invocation, const std::array<Reassembler, 2>& sides) {
    const std::size_t count = std::max(sides[0].groups().size(), sides[1].groups().size());
    bool differ = false;
    for (std::size_t index = 0; index < count; ++index) {
        const auto messageOf = [index](const Reassembler& side) {
            return index < side.groups().size() ? side.message(side.groups()[index], Explain::Yes)
                                                : DecodedMessage{};
        };
        const std::array messages{messageOf(sides[0]), messageOf(sides[1])};
        const MessageComparison comparison(messages[0], messages[1]);
        if (!comparison.differs())
            continue;
        differ = true;
        if (invocation.has("json")) {
            invocation.write(jsonObject([&](JsonWriter& out) {
                                 out.put("message", index + 1);
                                 comparison.put(out);
                             }) +
                             '\n');
            continue;
        }
        QStringList lines = comparison.lines();
        if (count > 1)
            lines.prepend(Invocation::tr("Message %1").arg(index + 1));
        for (const QString& line : std::as_const(lines))
            invocation.write(withVisibleControls(line.toStdString()) + '\n');
    }
    return differ;
}

}  // namespace

ExitCode compareInputs(Invocation& invocation, const QString& summary) {
    invocation.addOperand("A", Invocation::tr("A file of PDUs or a document, or - for standard input."));
    invocation.addOperand("B", Invocation::tr("The document or file of PDUs to compare it with."));
    invocation.addOption("json", Invocation::tr("Write one line of JSON for each message that differs."));
    addLogOptions(invocation);
    invocation.addOutputOption();
    if (const auto exit = invocation.parse(summary, 2))
        return *exit;
    const LogOptions logOptions = parseLogOptions(invocation);
    if (invocation.operands().count(u"-") > 1)
        invocation.reportUsageError(Invocation::tr("Only one of the two can be standard input."));
    if (invocation.hasUsageError())
        return ExitCode::UsageError;

    auto first = openWhole(invocation, invocation.operands().front(), logOptions);
    auto second = openWhole(invocation, invocation.operands().back(), logOptions);
    if (!first || !second || first->pdus.empty() || second->pdus.empty())
        return invocation.finish();
    const bool same = std::ranges::equal(first->pdus, second->pdus, {}, &RawPdu::octets, &RawPdu::octets);
    const bool explained =
        !same && writeComparisons(invocation, {Reassembler(std::move(first->pdus), first->decodeOptions),
                                               Reassembler(std::move(second->pdus), second->decodeOptions)});
    if (!explained && !invocation.has("json"))
        invocation.write(
            (same ? Invocation::tr("The PDUs are the same.")
                  : Invocation::tr(
                        "The messages are the same, but their PDUs come in another order or number."))
                .toStdString() +
            '\n');
    const ExitCode exit = invocation.finish();
    return same ? exit : ExitCode::Failure;
}

}  // namespace ems::cli
