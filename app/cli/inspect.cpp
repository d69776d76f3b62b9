#include "app/cli/commands.h"
#include "app/cli/inputs.h"
#include "core/bits/overloaded.h"
#include "core/exchange/document/problem_json.h"
#include "core/qt/field_text.h"
#include "core/qt/language.h"

#include <boost/json/serialize.hpp>

#include <map>

namespace ems::cli {

namespace {

json::array fieldsToJson(const FieldTree& fields) {
    json::array list;
    for (const Field& field : fields) {
        json::object out{{"name", field.spec->name}, {"bit", field.range.bit}, {"bits", field.range.bits}};
        std::visit(Overloaded{[&](std::monostate) { out["value"] = nullptr; },
                              [&](const auto& value) { out["value"] = value; }},
                   field.value);
        out["clause"] = field.clause;
        out["title"] = translated(field.spec->title).toStdString();
        putUnless(out, "meaning", translated(field.meaning).toStdString());
        putUnless(out, "lowBitFirst", field.range.order == BitOrder::LowFirst);
        out["fields"] = fieldsToJson(field.children);
        if (!field.expanded.empty())
            out["expanded"] = fieldsToJson(field.expanded);
        list.push_back(std::move(out));
    }
    return list;
}

std::string pduToJson(const DecodedPdu& pdu) {
    return json::serialize(json::object{{"line", pdu.line.value_or(0)},
                                        {"pdu", toHex(pdu.octets)},
                                        {"fields", fieldsToJson(pdu.fields)},
                                        {"problems", toJson(pdu.problems)}}) +
           '\n';
}

void appendOutline(const FieldTree& fields, int depth, bool characters, QString& out) {
    constexpr int kNameColumns = 52;
    for (const Field& field : fields) {
        const QString name = QString(2 * qsizetype{depth}, u' ') + labelOf(field);
        const QString value = valueOf(field);
        const QString meaning = translated(field.meaning);
        out += QStringLiteral("%1 %2  ").arg(field.range.bit, 5).arg(field.range.bits, 4) +
               name.leftJustified(kNameColumns) + value +
               (value.isEmpty() || meaning.isEmpty() ? QString() : QStringLiteral("  ")) + meaning +
               QStringLiteral("  [%1]\n").arg(QString::fromUtf8(field.clause));
        if (characters || field.role != FieldRole::Text)
            appendOutline(field.children, depth + 1, characters, out);
        if (!field.expanded.empty()) {
            out += QString(12 + 2 * qsizetype{depth}, u' ') +
                   Invocation::tr("Expanded, with bits counted anew:") + u'\n';
            appendOutline(field.expanded, depth + 1, characters, out);
        }
    }
}

std::string pduToOutline(const DecodedPdu& pdu, bool characters) {
    QString out = Invocation::tr("Line %1: %2")
                      .arg(pdu.line.value_or(0))
                      .arg(QString::fromStdString(toHex(pdu.octets))) +
                  u'\n' + Invocation::tr("  bit bits  field") + u'\n';
    appendOutline(pdu.fields, 0, characters, out);
    for (const Problem& problem : pdu.problems)
        out += QStringLiteral("  ! ") + translated(problem) + u'\n';
    return (out + u'\n').toStdString();
}

/// Gives the PDUs in the order of the file. A message is explained as a whole, when its first PDU comes up.
void forEachExplained(const Inbox& inbox, const std::function<void(const DecodedPdu&)>& visit) {
    std::vector<const PartGroup*> groupOf(inbox.pduCount());
    for (const PartGroup& group : inbox.groups())
        for (const std::size_t index : group.parts)
            groupOf[index] = &group;
    std::map<std::size_t, DecodedPdu> waiting;
    for (std::size_t index = 0; index < inbox.pduCount(); ++index) {
        if (const PartGroup* group = groupOf[index]; group && !waiting.contains(index)) {
            Received received = inbox.message(*group, Explain::Yes);
            for (std::size_t part = 0; part < group->parts.size(); ++part)
                waiting.emplace(group->parts[part], std::move(received.parts[part]));
        }
        if (const auto ready = waiting.extract(index))
            visit(ready.mapped());
        else
            visit(inbox.explained(index));
    }
}

}  // namespace

Exit inspect(Invocation& call, const QString& summary) {
    call.addOperand("PDUS", Invocation::tr("A file with one PDU a line, or - for standard input."));
    call.addOption("json", Invocation::tr("Write one line of JSON for each PDU."));
    call.addOption("characters", Invocation::tr("List each character of the text, as JSON always does."));
    addHintOptions(call);
    call.addOutputOption();
    if (const auto exit = call.parse(summary, 1))
        return *exit;
    const ReadHints hints = hintsOf(call);
    if (call.misused())
        return Exit::Usage;

    const QString path = call.operands().front();
    if (const auto inbox = openPdus(call, path, hints)) {
        forEachExplained(*inbox, [&](const DecodedPdu& pdu) {
            call.write(call.has("json") ? pduToJson(pdu) : pduToOutline(pdu, call.has("characters")));
            for (Problem problem : pdu.problems) {
                problem.place.line = pdu.line;
                call.report(problem, path);
            }
        });
    }
    return call.finish();
}

}  // namespace ems::cli
