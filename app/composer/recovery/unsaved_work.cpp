#include "app/composer/recovery/unsaved_work.h"

#include "core/io/json/document.h"
#include "core/io/json/names.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

#include <algorithm>

namespace ems::ui {

namespace {

constexpr int kRecoveryFormat = 1;

constexpr ProblemKind kNotRecovery{"not-recovery", Severity::Error, "",
                                   say("Problem", "It is damaged, or from a newer EMS Composer.")};

QJsonValue flagToJson(std::optional<bool> flag) {
    return flag ? QJsonValue(*flag) : QJsonValue();
}

std::optional<bool> flagFromJson(const QJsonValue& value) {
    return value.isBool() ? std::optional(value.toBool()) : std::nullopt;
}

QJsonValue directionToJson(std::optional<Direction> direction) {
    return direction ? QJsonValue(direction == Direction::ToHandset) : QJsonValue();
}

std::optional<Direction> directionFromJson(const QJsonValue& toHandset) {
    if (!toHandset.isBool())
        return std::nullopt;
    return toHandset.toBool() ? Direction::ToHandset : Direction::FromHandset;
}

/// Includes everything that affects decoding, but not the PDU's position in its log.
QJsonObject editablePduToJson(const EditablePdu& pdu) {
    QString touched;
    for (const bool each : pdu.edited)
        touched += each ? u'1' : u'0';
    const DecodeOptions& decodeOptions = pdu.decodeOptions;
    const CaptureMetadata& metadata = pdu.raw.metadata;
    return {{"hex", QString::fromStdString(toHex(pdu.raw.octets))},
            {"touched", touched},
            {"type", QString::fromStdString(
                         decodeOptions.type ? std::string(names::kPduType(*decodeOptions.type)) : "")},
            {"smsc", flagToJson(decodeOptions.smsc)},
            {"toHandset", directionToJson(decodeOptions.direction)},
            {"rpError", flagToJson(decodeOptions.rpError)},
            {"logSaysSmsc", flagToJson(metadata.smsc)},
            {"logSaysToHandset", directionToJson(metadata.direction)},
            {"logSaysBroadcast", metadata.broadcast}};
}

std::optional<EditablePdu> editablePduFromJson(const QJsonValue& json) {
    auto octets = fromHex(json["hex"].toString().toStdString());
    const QString touched = json["touched"].toString();
    if (!octets || octets->empty() || (!touched.isEmpty() && touched.size() != std::ssize(*octets)))
        return std::nullopt;
    EditablePdu pdu{.raw = {.octets = std::move(*octets),
                            .metadata = {.smsc = flagFromJson(json["logSaysSmsc"]),
                                         .direction = directionFromJson(json["logSaysToHandset"]),
                                         .broadcast = json["logSaysBroadcast"].toBool()}},
                    .decodeOptions = {.smsc = flagFromJson(json["smsc"]),
                                      .type = names::kPduType.find(json["type"].toString().toStdString()),
                                      .direction = directionFromJson(json["toHandset"]),
                                      .rpError = flagFromJson(json["rpError"])}};
    for (const QChar each : touched)
        pdu.edited.push_back(each == u'1');
    return pdu;
}

QJsonValue pduSequenceToJson(const std::shared_ptr<const PduSequence>& pdus) {
    if (!pdus)
        return {};
    QJsonArray list;
    for (const EditablePdu& pdu : *pdus)
        list << editablePduToJson(pdu);
    return list;
}

Result<std::shared_ptr<const PduSequence>> pduSequenceFromJson(const QJsonValue& list) {
    if (list.isNull())
        return nullptr;
    PduSequence pdus;
    for (const auto& each : list.toArray()) {
        auto pdu = editablePduFromJson(each);
        if (!pdu)
            return fail(kNotRecovery());
        pdus.push_back(std::move(*pdu));
    }
    if (pdus.empty())
        return fail(kNotRecovery());
    return std::make_shared<const PduSequence>(std::move(pdus));
}

Result<Message> messageFromJson(const QJsonValue& text) {
    ParsedDocument document = readDocument(text.toString().toStdString(), std::nullopt);
    const auto error = std::ranges::find(document.problems, Severity::Error, &Problem::severity);
    if (error != document.problems.end())
        return fail(*error);
    return std::move(document.message);
}

Result<std::optional<PendingEdit>> pendingEditFromJson(const QJsonValue& json) {
    if (!json.isObject())
        return std::nullopt;
    auto objects = messageFromJson(json["document"]);
    const qint64 begin = json["begin"].toInteger(-1);
    const qint64 end = json["end"].toInteger(-1);
    if (!objects || begin < 0 || end < begin)
        return fail(objects ? kNotRecovery() : objects.error());
    return PendingEdit{{static_cast<std::size_t>(begin), static_cast<std::size_t>(end)},
                       std::move(objects->content)};
}

}  // namespace

QByteArray writeUnsavedWork(const UnsavedWork& work) {
    QJsonObject json{{"recovery", kRecoveryFormat},
                     {"path", work.file.path},
                     {"fingerprint", QString::fromLatin1(work.file.fingerprint)},
                     {"title", work.title},
                     {"document", QString::fromStdString(writeDocument(work.message))},
                     {"edited", work.messageEdited},
                     {"openedPdus", pduSequenceToJson(work.openedPdus)},
                     {"handMadePdus", pduSequenceToJson(work.editedPdus)}};
    if (work.pending)
        json["openEditor"] = QJsonObject{
            {"begin", static_cast<qint64>(work.pending->range.begin)},
            {"end", static_cast<qint64>(work.pending->range.end)},
            {"document", QString::fromStdString(writeDocument({.content = work.pending->content}))}};
    return QJsonDocument(json).toJson();
}

Result<UnsavedWork> readUnsavedWork(const QByteArray& file) {
    const QJsonObject json = QJsonDocument::fromJson(file).object();
    if (json["recovery"].toInt() != kRecoveryFormat)
        return fail(kNotRecovery());
    auto message = messageFromJson(json["document"]);
    auto pending = pendingEditFromJson(json["openEditor"]);
    if (!message || !pending)
        return fail(message ? pending.error() : message.error());
    auto opened = pduSequenceFromJson(json["openedPdus"]);
    auto edited = pduSequenceFromJson(json["handMadePdus"]);
    if (!opened || !edited)
        return fail(kNotRecovery());
    return UnsavedWork{{json["path"].toString(), json["fingerprint"].toString().toLatin1()},
                       json["title"].toString(),
                       std::move(*message),
                       json["edited"].toBool(),
                       std::move(*pending),
                       std::move(*opened),
                       std::move(*edited)};
}

}  // namespace ems::ui
