#include "app/cli/commands.h"
#include "app/cli/pdu_stream.h"
#include "core/base/bytes/overloaded.h"
#include "core/io/json/problem_json.h"
#include "core/platform/translation/field_text.h"
#include "core/platform/translation/language.h"

#include <boost/json/serialize.hpp>

#include <algorithm>

namespace ems::cli {

namespace {

struct Source {
    std::size_t index = 0;
    PduClues clues;
};

/// What the options ask to be shown.
struct Disclosure {
    bool characters = false;
    Passwords passwords = Passwords::Masked;
};

json::array fieldsToJson(const FieldTree& fields, Passwords passwords) {
    json::array list;
    for (const Field& field : fields) {
        json::object out{{"name", field.spec->name}, {"bit", field.range.bit}, {"bits", field.range.bits}};
        std::visit(Overloaded{[&](std::monostate) { out["value"] = nullptr; },
                              [&](const auto& value) { out["value"] = value; }},
                   field.value);
        if (isMasked(field, passwords)) {
            out["value"] = kPasswordMask;
            out["masked"] = true;
        }
        out["clause"] = field.clause;
        out["title"] = english(field.spec->title());
        putUnless(out, "meaning", english(field.meaning));
        putUnless(out, "lowBitFirst", field.range.order == BitOrder::LowFirst);
        out["fields"] = fieldsToJson(field.children, passwords);
        if (!field.expanded.empty())
            out["expanded"] = fieldsToJson(field.expanded, passwords);
        list.push_back(std::move(out));
    }
    return list;
}

std::string pduToJson(const DecodedPdu& pdu, bool packet, Passwords passwords) {
    return json::serialize(json::object{{packet ? "packet" : "line", pdu.line.value_or(0)},
                                        {"pdu", toHex(pdu.octets)},
                                        {"fields", fieldsToJson(pdu.fields, passwords)},
                                        {"problems", toJson(pdu.problems)}}) +
           '\n';
}

/// Within a text, the characters are left out unless asked for; the fields of a Nokia format are not.
void appendOutline(const FieldTree& fields, int depth, Disclosure detail, QString& out, bool inText = false) {
    constexpr int kNameColumns = 52;
    for (const Field& field : fields) {
        if (inText && field.role == FieldRole::Text && !detail.characters)
            continue;
        const QString name = QString(2 * qsizetype{depth}, u' ') + labelOf(field);
        const QString value = valueOf(field, detail.passwords);
        const QString meaning = translated(field.meaning);
        out += QStringLiteral("%1 %2  ").arg(field.range.bit, 5).arg(field.range.bits, 4) +
               name.leftJustified(kNameColumns) + value +
               (value.isEmpty() || meaning.isEmpty() ? QString() : QStringLiteral("  ")) + meaning +
               QStringLiteral("  [%1]\n").arg(QString::fromUtf8(field.clause));
        appendOutline(field.children, depth + 1, detail, out, field.role == FieldRole::Text);
        if (!field.expanded.empty()) {
            out += QString(12 + 2 * qsizetype{depth}, u' ') +
                   Invocation::tr("Expanded, with bits counted anew:") + u'\n';
            appendOutline(field.expanded, depth + 1, detail, out);
        }
    }
}

std::string pduToOutline(const DecodedPdu& pdu, bool packet, Disclosure detail) {
    QString out = QString::fromStdString(toHex(pdu.octets));
    if (pdu.line)
        out = (packet ? Invocation::tr("Packet %1: %2") : Invocation::tr("Line %1: %2"))
                  .arg(*pdu.line)
                  .arg(out);
    out += u'\n' + Invocation::tr("  bit bits  field") + u'\n';
    appendOutline(pdu.fields, 0, detail, out);
    for (const Problem& problem : pdu.problems)
        out += QStringLiteral("  ! ") + translated(problem) + u'\n';
    return (out + u'\n').toStdString();
}

}  // namespace

Exit inspect(Invocation& call, const QString& summary) {
    call.addOption("json", Invocation::tr("Write one line of JSON for each PDU."));
    call.addOption("characters", Invocation::tr("List each character of the text, as JSON always does."));
    call.addOption("show-passwords",
                   Invocation::tr("Show the passwords of Internet settings among the fields."));
    PduStream stream(call);
    if (const auto exit = stream.parse(summary))
        return *exit;

    const bool asJson = call.has("json");
    const Disclosure detail{call.has("characters"), Passwords{call.has("show-passwords")}};
    const auto show = [&](const Source& source, DecodedPdu pdu, LogPipeline::Output& output) {
        const bool packet = source.clues.packet;
        for (Problem& problem : pdu.problems)
            problem = locatedAt(std::move(problem), pdu.line, source.clues);
        output.put(source.index,
                   asJson ? pduToJson(pdu, packet, detail.passwords) : pduToOutline(pdu, packet, detail),
                   pdu.problems);
    };
    const auto showAlone = [&](const Arrival& each, LogPipeline::Output& output) {
        show({each.index, each.clues}, explained(each, stream.hints()), output);
    };
    // A message is explained as a whole, since an object can span its parts.
    const auto showMessage = [&](Gathered message, LogPipeline::Output& output) {
        for (const Arrival& copy : message.faulty)
            showAlone(copy, output);
        std::vector<Source> sources;
        sources.reserve(message.parts.size());
        for (const Arrival& part : message.parts)
            sources.push_back({part.index, part.clues});
        Received received = assembleGathered(std::move(message), stream.hints(), Explain::Yes);
        for (std::size_t part = 0; part < sources.size(); ++part)
            show(sources[part], std::move(received.parts[part]), output);
    };
    return stream.run({showMessage, showAlone});
}

}  // namespace ems::cli
