#include "core/io/json/elements_json.h"

#include "core/sms/tpdu/control_elements.h"

#include <utility>

namespace ems {

namespace {

/// In the order of the alternatives of udh::Control.
constexpr auto kControlWords = names::wordList(
    "message-waiting", "smsc-control", "source-indicator", "wcmp", "toolkit-security", "email-header",
    "hyperlink", "reply-address", "voice-mail", "filler", "data-request", "data-formats");
static_assert(kControlWords.size() == std::variant_size_v<udh::ControlElement>);

constexpr auto kSourceWords = names::wordList("", "sender", "receiver", "smsc");

template <typename Enum>
void bindWord(KeyBinder& keys, std::string_view key, Enum& value, std::span<const std::string_view> words,
              int maximum) {
    std::uint8_t code = std::to_underlying(value);
    keys.enumCode(key, code, words, maximum);
    value = Enum{code};
}

void bindControl(KeyBinder& keys, udh::MessageWaiting& waiting) {
    bindWord(keys, "kind", waiting.kind, names::kWaitingWords, 3);
    keys.number("extendedKind", waiting.extendedKind, 0, 7);
    keys.explicitNumber("count", waiting.count);
    keys.flag("store", waiting.store, true);
    keys.number("profile", waiting.profile, 1, udh::kSubscriberProfiles);
}

void bindControl(KeyBinder& keys, udh::SmscControl& control) {
    keys.flag("completed", control.completed);
    keys.flag("permanentError", control.permanentError);
    keys.flag("givenUp", control.givenUp);
    keys.flag("stillTrying", control.stillTrying);
    keys.flag("cancelRest", control.cancelRest);
    keys.flag("includeHeader", control.includeHeader);
}

void bindControl(KeyBinder& keys, udh::SourceIndicator& indicator) {
    bindWord(keys, "source", indicator.source, kSourceWords, 255);
}

void bindControl(KeyBinder& keys, udh::Wcmp& wcmp) {
    keys.hex("hex", wcmp.message);
}

void bindControl(KeyBinder& keys, udh::ToolkitSecurity& security) {
    keys.number("number", security.number, 0, 15);
}

void bindControl(KeyBinder& keys, udh::EmailHeader& header) {
    keys.explicitNumber("length", header.length);
}

void bindControl(KeyBinder& keys, udh::Hyperlink& link) {
    keys.explicitNumber("position", link.position, udh::Hyperlink{}.position);
    keys.explicitNumber("titleLength", link.titleLength);
    keys.explicitNumber("urlLength", link.urlLength);
}

void bindControl(KeyBinder& keys, udh::ReplyAddress& reply) {
    keys.address("address", reply.address);
}

void bindControl(KeyBinder& keys, udh::VoiceMail& mail) {
    keys.flag("deleted", mail.deleted);
    keys.address("mailbox", mail.mailbox);
    keys.explicitNumber("unread", mail.unread);
    keys.flag("almostFull", mail.almostFull);
    keys.flag("full", mail.full);
    keys.flag("store", mail.store, true);
    keys.number("profile", mail.profile, 1, udh::kSubscriberProfiles);
    keys.hex("extension", mail.extension);
    keys.list("messages", mail.messages, [&](KeyBinder& inner, udh::VoiceMessage& message) {
        inner.number("id", message.id);
        if (!mail.deleted) {
            inner.address("caller", message.caller);
            inner.number("seconds", message.seconds);
            inner.number("retentionDays", message.retentionDays, 0, udh::VoiceMessage::kMaxRetentionDays);
            inner.flag("urgent", message.urgent);
        }
        inner.hex("extension", message.extension);
    });
}

void bindControl(KeyBinder& keys, udh::FillerElement& filler) {
    keys.number("length", filler.length);
}

void bindControl(KeyBinder&, udh::DataRequest&) {}

void bindControl(KeyBinder& keys, udh::DataFormats& answer) {
    keys.numbers("formats", answer.formats, 255);
    keys.explicitNumber("reference", answer.reference, udh::DataFormats{}.reference);
}

void bindRaw(KeyBinder& keys, ExtraElement& extra) {
    std::uint8_t iei = std::to_underlying(extra.element.iei);
    std::optional<Bytes> data = extra.element.data;
    keys.explicitNumber("iei", iei);
    keys.hex("hex", data);
    keys.flag("once", extra.once);
    extra.element = {Iei{iei}, data.value_or(Bytes{})};
}

void bindTyped(KeyBinder& keys, udh::ControlElement& control, bool& once) {
    std::visit([&](auto& each) { bindControl(keys, each); }, control);
    keys.flag("once", once, udh::isSentOnce(control));
}

void readExtra(KeyBinder& keys, JsonObjectReader& reader, ExtraElement& extra) {
    if (reader.find("iei") || !reader.find("type")) {
        reader.require("iei");
        return bindRaw(keys, extra);
    }
    const auto index = reader.enumValue("type", names::EnumNames<std::size_t>{kControlWords});
    if (!index)
        return reader.ignoreRemainingKeys();
    udh::ControlElement control = udh::allControls()[*index];
    bindTyped(keys, control, extra.once);
    if (auto element = udh::elementOf(control))
        extra.element = std::move(*element);
    else
        reader.report(std::move(element.error()));
}

}  // namespace

void bindExtraElement(KeyBinder& keys, ExtraElement& extra) {
    if (JsonObjectReader* reader = keys.reader())
        return readExtra(keys, *reader, extra);
    auto control = udh::exactControlOf(extra.element);
    if (!control)
        return bindRaw(keys, extra);
    std::uint8_t index = octet(control->index());
    keys.enumCode("type", index, kControlWords);
    bindTyped(keys, *control, extra.once);
}

}  // namespace ems
