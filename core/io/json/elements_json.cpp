#include "core/io/json/elements_json.h"

#include <utility>

namespace ems {

namespace {

/// In the order of the alternatives of Element.
constexpr auto kControlWords = names::wordList(
    "message-waiting", "smsc-control", "source-indicator", "wcmp", "toolkit-security", "email-header",
    "hyperlink", "reply-address", "voice-mail", "filler", "data-request", "data-formats");
static_assert(kControlWords.size() == kControlKinds);

constexpr auto kSourceWords = names::wordList("", "sender", "receiver", "smsc");

template <typename Enum>
void bindWord(KeyBinder& keys, std::string_view key, Enum& value, std::span<const std::string_view> words,
              int maximum) {
    std::uint8_t code = std::to_underlying(value);
    keys.enumCode(key, code, words, maximum);
    value = Enum{code};
}

void bindElement(KeyBinder& keys, MessageWaiting& waiting) {
    bindWord(keys, "kind", waiting.kind, names::kWaitingWords, 3);
    keys.number("extendedKind", waiting.extendedKind, 0, 7);
    keys.explicitNumber("count", waiting.count);
    keys.flag("store", waiting.store, true);
    keys.number("profile", waiting.profile, 1, kSubscriberProfiles);
}

void bindElement(KeyBinder& keys, SmscControl& control) {
    keys.flag("completed", control.completed);
    keys.flag("permanentError", control.permanentError);
    keys.flag("givenUp", control.givenUp);
    keys.flag("stillTrying", control.stillTrying);
    keys.flag("cancelRest", control.cancelRest);
    keys.flag("includeHeader", control.includeHeader);
}

void bindElement(KeyBinder& keys, SourceIndicator& indicator) {
    bindWord(keys, "source", indicator.source, kSourceWords, 255);
}

void bindElement(KeyBinder& keys, Wcmp& wcmp) {
    keys.hex("hex", wcmp.message);
}

void bindElement(KeyBinder& keys, ToolkitSecurity& security) {
    keys.number("number", security.number, 0, 15);
}

void bindElement(KeyBinder& keys, EmailHeader& header) {
    keys.number("length", header.length);
}

void bindElement(KeyBinder& keys, Hyperlink& link) {
    keys.explicitNumber("position", link.position, Hyperlink{}.position);
    keys.explicitNumber("titleLength", link.titleLength);
    keys.explicitNumber("urlLength", link.urlLength);
}

void bindElement(KeyBinder& keys, ReplyAddress& reply) {
    keys.address("address", reply.address);
}

void bindElement(KeyBinder& keys, VoiceMail& mail) {
    keys.flag("deleted", mail.deleted);
    keys.address("mailbox", mail.mailbox);
    keys.explicitNumber("unread", mail.unread);
    keys.flag("almostFull", mail.almostFull);
    keys.flag("full", mail.full);
    keys.flag("store", mail.store, true);
    keys.number("profile", mail.profile, 1, kSubscriberProfiles);
    keys.hex("extension", mail.extension);
    keys.list("messages", mail.messages, [&](KeyBinder& inner, VoiceMessage& message) {
        inner.number("id", message.id);
        if (!mail.deleted) {
            inner.address("caller", message.caller);
            inner.number("seconds", message.seconds);
            inner.number("retentionDays", message.retentionDays, 0, VoiceMessage::kMaxRetentionDays);
            inner.flag("urgent", message.urgent);
        }
        inner.hex("extension", message.extension);
    });
}

void bindElement(KeyBinder& keys, FillerElement& filler) {
    keys.number("length", filler.length);
}

void bindElement(KeyBinder&, DataRequest&) {}

void bindElement(KeyBinder& keys, DataFormats& answer) {
    keys.numbers("formats", answer.formats, 255);
    keys.explicitNumber("reference", answer.reference, DataFormats{}.reference);
}

void bindElement(KeyBinder& keys, RawElement& raw) {
    std::uint8_t iei = std::to_underlying(raw.iei);
    std::optional<Bytes> data = raw.data;
    keys.explicitNumber("iei", iei);
    keys.hex("hex", data);
    raw = {Iei{iei}, data.value_or(Bytes{})};
}

/// An envelope lists none of these.
void bindElement(KeyBinder&, PlannedKind auto&) {}

void bindKeys(KeyBinder& keys, Element& element, bool& once) {
    std::visit([&](auto& each) { bindElement(keys, each); }, element);
    keys.flag("once", once, !std::holds_alternative<RawElement>(element) && isSentOnce(element));
}

void readExtra(KeyBinder& keys, JsonObjectReader& reader, ExtraElement& extra) {
    Element given;
    if (reader.find("iei") || !reader.find("type"))
        reader.require("iei");
    else if (const auto index = reader.enumValue("type", names::EnumNames<std::size_t>{kControlWords}))
        given = allControls()[*index];
    else
        return reader.ignoreRemainingKeys();
    bindKeys(keys, given, extra.once);
    // The length of a whole e-mail header need not fit the element.
    if (std::holds_alternative<EmailHeader>(given))
        extra.element = given;
    else if (auto raw = rawOf(given))
        extra.element = elementOf(*raw);
    else
        reader.report(std::move(raw.error()));
}

}  // namespace

void bindExtraElement(KeyBinder& keys, ExtraElement& extra) {
    if (JsonObjectReader* reader = keys.reader())
        return readExtra(keys, *reader, extra);
    if (std::uint8_t index = octet(extra.element.index() - 1); index < kControlKinds)
        keys.enumCode("type", index, kControlWords);
    bindKeys(keys, extra.element, extra.once);
}

}  // namespace ems
