#include "core/base/text/json_writer.h"
#include "core/document/recovery/recovery_file.h"
#include "core/io/json/document.h"
#include "core/io/json/json_object_reader.h"
#include "core/platform/files/files.h"
#include "core/sms/wrappers/wrappers.h"

#include <boost/json/parse.hpp>

namespace ems::ui {

namespace {

constexpr int kRecoveryFormat = 1;

constexpr ProblemKind kNotRecovery{"not-recovery", Severity::Error, "",
                                   say("Problem", "It is damaged, or from a newer EMS Composer.")};

void putFlag(JsonWriter& out, std::string_view key, std::optional<bool> flag) {
    if (flag)
        out.put(key, *flag);
    else
        out.key(key).rawJson("null");
}

bool isToHandset(Direction direction) {
    return direction == Direction::ToHandset;
}

Direction directionFrom(bool toHandset) {
    return toHandset ? Direction::ToHandset : Direction::FromHandset;
}

/// Includes everything that affects decoding, but not the PDU's position in its log.
void putPdu(JsonWriter& out, const EditablePdu& pdu) {
    std::string touched;
    for (const bool each : pdu.edited)
        touched += each ? '1' : '0';
    const DecodeOptions& options = pdu.decodeOptions;
    const auto object = out.object();
    out.put("hex", toHex(pdu.raw.octets));
    out.put("touched", touched);
    out.put("type", options.type.transform(names::kPduType).value_or(""));
    putFlag(out, "smsc", options.smsc);
    putFlag(out, "toHandset", options.direction.transform(isToHandset));
    putFlag(out, "rpError", options.rpError);
    putFlag(out, "logSaysSmsc", pdu.raw.metadata.smsc);
    putFlag(out, "logSaysToHandset", pdu.raw.metadata.direction.transform(isToHandset));
    putFlag(out, "logSaysBroadcast", pdu.raw.metadata.broadcast);
    if (const Wrapper wrapper = options.wrapper.value_or(pdu.raw.metadata.wrapper); wrapper != Wrapper::None)
        out.put("wrapper", wordOf(wrapper));
    out.putUnlessDefault("page", pdu.raw.metadata.page);
    if (options.smppAlphabet)
        out.put("smppAlphabet", names::kSmppAlphabet(*options.smppAlphabet));
}

EditablePdu readEditablePdu(JsonObjectReader& keys) {
    EditablePdu pdu{.raw = {.octets = fromHex(keys.text("hex").value_or("")).value_or(Bytes{}),
                            .metadata = {.smsc = keys.flag("logSaysSmsc"),
                                         .direction = keys.flag("logSaysToHandset").transform(directionFrom),
                                         .broadcast = keys.flag("logSaysBroadcast").value_or(false)}},
                    .decodeOptions = {.smsc = keys.flag("smsc"),
                                      .type = names::kPduType.find(keys.text("type").value_or("")),
                                      .direction = keys.flag("toHandset").transform(directionFrom),
                                      .rpError = keys.flag("rpError")}};
    pdu.raw.metadata.wrapper = findWrapper(keys.text("wrapper").value_or("")).value_or(Wrapper::None);
    pdu.raw.metadata.page = octet(keys.number("page", 0, 14).value_or(0));
    pdu.decodeOptions.smppAlphabet = names::kSmppAlphabet.find(keys.text("smppAlphabet").value_or(""));
    for (const char each : keys.text("touched").value_or(""))
        pdu.edited.push_back(each == '1');
    if (pdu.raw.octets.empty() || (!pdu.edited.empty() && pdu.edited.size() != pdu.raw.octets.size()))
        keys.report(kNotRecovery());
    return pdu;
}

void putPdus(JsonWriter& out, const std::shared_ptr<const PduSequence>& pdus) {
    if (!pdus)
        return out.rawJson("null");
    const auto list = out.list();
    for (const EditablePdu& pdu : *pdus)
        putPdu(out, pdu);
}

std::shared_ptr<const PduSequence> readPdus(JsonObjectReader& keys, std::string_view key) {
    const json::array* list = keys.list(key);
    if (!list)
        return nullptr;
    if (list->empty())
        keys.report(kNotRecovery());
    PduSequence pdus;
    for (const json::value& each : *list) {
        JsonObjectReader pduKeys(each, keys.pathOf(key), keys.problems());
        pdus.push_back(readEditablePdu(pduKeys));
    }
    return std::make_shared<const PduSequence>(std::move(pdus));
}

/// QString replaces invalid UTF-8, which would make the whole file unreadable.
void putDocument(JsonWriter& out, const Message& message) {
    out.put("document", QString::fromStdString(writeDocument(message)).toStdString());
}

Message readEmbeddedDocument(JsonObjectReader& keys) {
    ParsedDocument document = readDocument(keys.text("document").value_or(""), std::nullopt);
    append(keys.problems(), document.problems);
    return std::move(document.message);
}

std::optional<PendingEdit> readPendingEdit(JsonObjectReader& work) {
    constexpr int kMaxPosition = std::numeric_limits<int>::max();
    auto keys = work.object("openEditor");
    if (!keys || !keys->require("begin") || !keys->require("end"))
        return std::nullopt;
    const int begin = keys->number("begin", 0, kMaxPosition).value_or(0);
    const int end = keys->number("end", begin, kMaxPosition).value_or(begin);
    return PendingEdit{{static_cast<std::size_t>(begin), static_cast<std::size_t>(end)},
                       readEmbeddedDocument(*keys).content};
}

void putWork(JsonWriter& out, const UnsavedWork& work) {
    const auto whole = out.object();
    out.put("recovery", kRecoveryFormat);
    out.put("path", work.file.path.toStdString());
    out.put("fingerprint", work.file.fingerprint.toStdString());
    out.put("title", work.title.toStdString());
    putDocument(out, work.message);
    out.put("edited", work.messageEdited);
    putPdus(out.key("openedPdus"), work.openedPdus);
    putPdus(out.key("handMadePdus"), work.editedPdus);
    if (!work.pending)
        return;
    const auto editor = out.key("openEditor").object();
    out.put("begin", work.pending->range.begin);
    out.put("end", work.pending->range.end);
    putDocument(out, {.content = work.pending->content});
}

}  // namespace

QByteArray writeUnsavedWork(const UnsavedWork& work) {
    JsonWriter out;
    putWork(out, work);
    return QByteArray::fromStdString(std::move(out).take() + '\n');
}

Result<UnsavedWork> readUnsavedWork(const QByteArray& file) {
    boost::system::error_code syntaxError;
    const json::value root = json::parse(asText(asBytes(file)), syntaxError);
    Problems problems;
    JsonObjectReader keys(root, {}, problems);
    if (syntaxError || !keys.number("recovery", kRecoveryFormat, kRecoveryFormat))
        return fail(kNotRecovery());
    const auto text = [&keys](std::string_view key) {
        return QString::fromStdString(keys.text(key).value_or(""));
    };
    UnsavedWork work{.file = {text("path"), text("fingerprint").toLatin1()},
                     .title = text("title"),
                     .message = readEmbeddedDocument(keys),
                     .messageEdited = keys.flag("edited").value_or(false),
                     .pending = readPendingEdit(keys),
                     .openedPdus = readPdus(keys, "openedPdus"),
                     .editedPdus = readPdus(keys, "handMadePdus")};
    if (const auto error = std::ranges::find(problems, Severity::Error, &Problem::severity);
        error != problems.end())
        return fail(*error);
    return work;
}

}  // namespace ems::ui
