#include "app/cli/commands.h"
#include "app/cli/pdu_stream.h"
#include "core/base/bytes/overloaded.h"
#include "core/io/json/problem_json.h"
#include "core/platform/translation/field_text.h"
#include "core/platform/translation/language.h"
#include "core/sms/wrappers/wrappers.h"

#include <QDateTime>

#include <algorithm>

namespace ems::cli {

namespace {

struct PduOrigin {
    std::size_t index = 0;
    CaptureMetadata metadata;
};

/// The options that control how much is shown.
struct InspectOptions {
    bool characters = false;
    PasswordDisplay passwords = PasswordDisplay::Masked;
};

void putFields(JsonWriter& out, std::string_view key, const FieldTree& fields, PasswordDisplay passwords) {
    out.putObjects(key, fields, [&](const Field& field) {
        const bool masked = isMasked(field, passwords);
        out.put("name", field.spec->name);
        out.put("bit", field.range.bit);
        out.put("bits", field.range.bits);
        std::visit(Overloaded{[&](std::monostate) { out.key("value").rawJson("null"); },
                              [&](const auto& value) { out.put("value", value); }},
                   masked ? FieldValue(std::string(kPasswordMask)) : field.value);
        out.putUnlessDefault("masked", masked);
        out.put("clause", field.clause);
        out.put("title", toEnglish(field.spec->title()));
        out.putUnlessDefault("meaning", toEnglish(field.meaning));
        out.putUnlessDefault("lowBitFirst", field.range.order == BitOrder::LowFirst);
        putFields(out, "fields", field.children, passwords);
        if (!field.expanded.empty())
            putFields(out, "expanded", field.expanded, passwords);
    });
}

/// In UTC; empty if the file does not say when the PDU was seen.
QString captureTimeText(const CaptureMetadata& metadata) {
    if (!metadata.captured)
        return {};
    return QDateTime::fromSecsSinceEpoch(metadata.captured->time_since_epoch().count())
        .toUTC()
        .toString(Qt::ISODate);
}

std::string pduToJson(const DecodedPdu& pdu, const CaptureMetadata& metadata, PasswordDisplay passwords) {
    const auto putKeys = [&](JsonWriter& out) {
        out.put(metadata.packet ? "packet" : "line", pdu.line.value_or(0));
        out.putUnlessDefault("captured", captureTimeText(metadata).toStdString());
        if (pdu.wrapping)
            out.put("wrapper", wordOf(pdu.wrapper()));
        out.put("pdu", toHex(pdu.octets));
        putFields(out, "fields", pdu.fields, passwords);
        putProblems(out, "problems", pdu.problems);
    };
    return jsonObject(putKeys) + '\n';
}

/// Within a text, the characters are left out unless asked for; the fields of a Nokia format are not.
void appendOutline(const FieldTree& fields, int depth, InspectOptions inspectOptions, QString& out,
                   bool inText = false) {
    constexpr int kNameColumns = 52;
    for (const Field& field : fields) {
        if (inText && field.role == FieldRole::Text && !inspectOptions.characters)
            continue;
        const QString name = QString(2 * qsizetype{depth}, u' ') + labelOf(field);
        const QString value = valueOf(field, inspectOptions.passwords);
        const QString meaning = translated(field.meaning);
        out += QStringLiteral("%1 %2  ").arg(field.range.bit, 5).arg(field.range.bits, 4) +
               name.leftJustified(kNameColumns) + value +
               (value.isEmpty() || meaning.isEmpty() ? QString() : QStringLiteral("  ")) + meaning +
               QStringLiteral("  [%1]\n").arg(QString::fromUtf8(field.clause));
        appendOutline(field.children, depth + 1, inspectOptions, out, field.role == FieldRole::Text);
        if (!field.expanded.empty()) {
            out += QString(12 + 2 * qsizetype{depth}, u' ') +
                   Invocation::tr("After decompression, with bits counted from 0 again:") + u'\n';
            appendOutline(field.expanded, depth + 1, inspectOptions, out);
        }
    }
}

std::string pduToOutline(const DecodedPdu& pdu, const CaptureMetadata& metadata,
                         InspectOptions inspectOptions) {
    QString out = QString::fromStdString(toHex(pdu.octets));
    if (pdu.line)
        out = (metadata.packet ? Invocation::tr("Packet %1: %2") : Invocation::tr("Line %1: %2"))
                  .arg(*pdu.line)
                  .arg(out);
    if (metadata.captured)
        out += u'\n' + Invocation::tr("Captured at %1").arg(captureTimeText(metadata));
    out += u'\n' + Invocation::tr("  bit bits  field") + u'\n';
    appendOutline(pdu.fields, 0, inspectOptions, out);
    for (const Problem& problem : pdu.problems)
        out += QStringLiteral("  ! ") + translated(problem) + u'\n';
    return (out + u'\n').toStdString();
}

}  // namespace

ExitCode inspect(Invocation& invocation, const QString& summary) {
    invocation.addOption("json", Invocation::tr("Write one line of JSON for each PDU."));
    invocation.addOption("characters",
                         Invocation::tr("List each character of the text, as JSON always does."));
    invocation.addOption("show-passwords",
                         Invocation::tr("Show the passwords of Internet settings among the fields."));
    PduStream stream(invocation);
    if (const auto exit = stream.parse(summary))
        return *exit;

    const bool asJson = invocation.has("json");
    if (asJson)
        stream.writeBadLinesAs([](const Problem& problem) {
            return pduToJson({.problems = {problem}, .line = problem.place.line}, {},
                             PasswordDisplay::Masked);
        });
    const InspectOptions inspectOptions{invocation.has("characters"),
                                        PasswordDisplay{invocation.has("show-passwords")}};
    const auto show = [&](const PduOrigin& origin, DecodedPdu pdu, LogPipeline::Output& output) {
        for (Problem& problem : pdu.problems)
            problem = locatedAt(std::move(problem), pdu.line, origin.metadata);
        output.put(origin.index,
                   asJson ? pduToJson(pdu, origin.metadata, inspectOptions.passwords)
                          : pduToOutline(pdu, origin.metadata, inspectOptions),
                   pdu.problems);
    };
    const auto showSinglePdu = [&](const IndexedPdu& each, LogPipeline::Output& output) {
        show({each.index, each.metadata}, readWithFields(each, stream.decodeOptions()), output);
    };
    // A message is explained as a whole, since an object can span its parts.
    const auto showMessage = [&](PduGroup message, LogPipeline::Output& output) {
        for (const IndexedPdu& copy : message.faultyCopies)
            showSinglePdu(copy, output);
        std::vector<PduOrigin> origins;
        origins.reserve(message.parts.size());
        for (const IndexedPdu& part : message.parts)
            origins.push_back({part.index, part.metadata});
        DecodedMessage decoded = output.assembleAndDiagnose(std::move(message), Explain::Yes);
        for (std::size_t part = 0; part < origins.size(); ++part)
            show(origins[part], std::move(decoded.parts[part]), output);
    };
    return stream.run({showMessage, showSinglePdu});
}

}  // namespace ems::cli
