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

QJsonValue jsonOfFlag(std::optional<bool> flag) {
    return flag ? QJsonValue(*flag) : QJsonValue();
}

std::optional<bool> flagOfJson(const QJsonValue& value) {
    return value.isBool() ? std::optional(value.toBool()) : std::nullopt;
}

QJsonValue jsonOfDirection(std::optional<Direction> direction) {
    return direction ? QJsonValue(direction == Direction::ToHandset) : QJsonValue();
}

std::optional<Direction> directionOfJson(const QJsonValue& toHandset) {
    if (!toHandset.isBool())
        return std::nullopt;
    return toHandset.toBool() ? Direction::ToHandset : Direction::FromHandset;
}

/// With all that decides how it is read, but not its place in the log that it came from.
QJsonObject jsonOfPdu(const WirePdu& pdu) {
    QString touched;
    for (const bool each : pdu.touched)
        touched += each ? u'1' : u'0';
    const ReadHints& hints = pdu.hints;
    const PduClues& clues = pdu.raw.clues;
    return {{"hex", QString::fromStdString(toHex(pdu.raw.octets))},
            {"touched", touched},
            {"type", QString::fromStdString(hints.type ? std::string(names::kPduType(*hints.type)) : "")},
            {"smsc", jsonOfFlag(hints.smsc)},
            {"toHandset", jsonOfDirection(hints.direction)},
            {"rpError", jsonOfFlag(hints.rpError)},
            {"logSaysSmsc", jsonOfFlag(clues.smsc)},
            {"logSaysToHandset", jsonOfDirection(clues.direction)},
            {"logSaysBroadcast", clues.broadcast}};
}

std::optional<WirePdu> pduOfJson(const QJsonValue& json) {
    auto octets = fromHex(json["hex"].toString().toStdString());
    const QString touched = json["touched"].toString();
    if (!octets || octets->empty() || (!touched.isEmpty() && touched.size() != std::ssize(*octets)))
        return std::nullopt;
    WirePdu pdu{.raw = {.octets = std::move(*octets),
                        .clues = {.smsc = flagOfJson(json["logSaysSmsc"]),
                                  .direction = directionOfJson(json["logSaysToHandset"]),
                                  .broadcast = json["logSaysBroadcast"].toBool()}},
                .hints = {.smsc = flagOfJson(json["smsc"]),
                          .type = names::kPduType.find(json["type"].toString().toStdString()),
                          .direction = directionOfJson(json["toHandset"]),
                          .rpError = flagOfJson(json["rpError"])}};
    for (const QChar each : touched)
        pdu.touched.push_back(each == u'1');
    return pdu;
}

QJsonValue jsonOfWire(const std::shared_ptr<const Wire>& wire) {
    if (!wire)
        return {};
    QJsonArray list;
    for (const WirePdu& pdu : *wire)
        list << jsonOfPdu(pdu);
    return list;
}

Result<std::shared_ptr<const Wire>> wireOfJson(const QJsonValue& list) {
    if (list.isNull())
        return nullptr;
    Wire wire;
    for (const auto& each : list.toArray()) {
        auto pdu = pduOfJson(each);
        if (!pdu)
            return fail(kNotRecovery());
        wire.push_back(std::move(*pdu));
    }
    if (wire.empty())
        return fail(kNotRecovery());
    return std::make_shared<const Wire>(std::move(wire));
}

Result<Message> messageOfJson(const QJsonValue& text) {
    Document document = readDocument(text.toString().toStdString(), std::nullopt);
    const auto error = std::ranges::find(document.problems, Severity::Error, &Problem::severity);
    if (error != document.problems.end())
        return fail(*error);
    return std::move(document.message);
}

Result<std::optional<PendingEdit>> pendingEditOfJson(const QJsonValue& json) {
    if (!json.isObject())
        return std::nullopt;
    auto objects = messageOfJson(json["document"]);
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
                     {"openedPdus", jsonOfWire(work.openedPdus)},
                     {"handMadePdus", jsonOfWire(work.handMadePdus)}};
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
    auto message = messageOfJson(json["document"]);
    auto pending = pendingEditOfJson(json["openEditor"]);
    if (!message || !pending)
        return fail(message ? pending.error() : message.error());
    auto opened = wireOfJson(json["openedPdus"]);
    auto handMade = wireOfJson(json["handMadePdus"]);
    if (!opened || !handMade)
        return fail(kNotRecovery());
    return UnsavedWork{{json["path"].toString(), json["fingerprint"].toString().toLatin1()},
                       json["title"].toString(),
                       std::move(*message),
                       json["edited"].toBool(),
                       std::move(*pending),
                       std::move(*opened),
                       std::move(*handMade)};
}

}  // namespace ems::ui
