#include "core/base/bytes/limits.h"
#include "core/io/json/document_parts.h"
#include "core/io/json/elements_json.h"

#include <utility>

namespace ems {

namespace {

constexpr ProblemKind kDcsAndHandling{
    "dcs-and-handling", Severity::Error, "GSM 03.38 4",
    say("Problem",
        "“dcs” is sent as it is; it cannot be combined with a class, deletion or waiting indication.")};

void bindHandling(KeyBinder& keys, MessageHandling& handling) {
    keys.number("class", handling.messageClass, 0, 3);
    keys.flag("autoDelete", handling.autoDelete);
    keys.flag("classGroup", handling.classGroup);
    keys.object("waiting", handling.waiting.has_value(), [&](KeyBinder& inner) {
        WaitingIndication& waiting = handling.waiting ? *handling.waiting : handling.waiting.emplace();
        std::uint8_t kind = std::to_underlying(waiting.kind);
        inner.enumCode("kind", kind, names::kWaitingWords, 3);
        waiting.kind = WaitingKind{kind};
        inner.explicitFlag("active", waiting.active, true);
        inner.explicitFlag("store", waiting.store, true);
    });
}

void bindCoding(KeyBinder& keys, Envelope& envelope) {
    keys.number("dcs", envelope.dcs);
    if (keys.reader() || !envelope.dcs)
        bindHandling(keys, envelope.handling);
    if (keys.reader() && envelope.dcs && envelope.handling != MessageHandling{})
        keys.reader()->report(kDcsAndHandling(), "dcs");
}

void bindPorts(KeyBinder& keys, Ports& ports) {
    if (JsonObjectReader* reader = keys.reader())
        reader->require("destination");
    keys.explicitNumber("destination", ports.destination);
    keys.explicitNumber("source", ports.source);
    bool narrow = !ports.wide;
    keys.flag("narrow", narrow);
    ports.wide = !narrow;
}

/// A key that does not apply to the PDU type is never read, and so is reported as unknown.
void bindEnvelope(KeyBinder& keys, Envelope& envelope) {
    bindHead(keys, envelope.head);
    if (envelope.head.type() != PduType::Command)
        bindCoding(keys, envelope);
    if (traitsOf(envelope.head.type()).isMessage) {
        keys.number("reference", envelope.reference);
        keys.flag("wideReference", envelope.wideReference);
        keys.flag("emailChain", envelope.emailChain);
    }
    keys.object("ports", envelope.ports.has_value(), [&](KeyBinder& inner) {
        bindPorts(inner, envelope.ports ? *envelope.ports : envelope.ports.emplace());
    });
    keys.list("elements", envelope.elements, bindExtraElement);
}

}  // namespace

Envelope readEnvelope(JsonObjectReader& keys) {
    Envelope envelope;
    KeyBinder binder(keys);
    bindEnvelope(binder, envelope);
    return envelope;
}

void writeJson(JsonWriter& out, const Envelope& envelope) {
    Envelope bound = envelope;
    const auto whole = out.object();
    KeyBinder binder(out);
    bindEnvelope(binder, bound);
}

EncodingOptions readOptions(JsonObjectReader& keys) {
    return {
        &profiles()[keys.enumValue("profile", names::profileIndex()).value_or(0)],
        keys.enumValue("alphabet", names::kAlphabetChoice).value_or(AlphabetChoice::Auto),
        keys.flag("compress").value_or(true),
        keys.flag("defaultFormat").value_or(false),
        static_cast<std::size_t>(keys.number("segmentOctets", 1, kUserDataOctets).value_or(kUserDataOctets)),
        keys.flag("cutAtWords").value_or(false),
        keys.flag("adapt").value_or(false),
        keys.number("budget", 1, limits::kSegments)};
}

void writeJson(JsonWriter& out, const EncodingOptions& options) {
    const EncodingOptions defaultValue;
    const auto whole = out.object();
    out.putUnlessDefault("profile", options.profile->name, defaultValue.profile->name);
    out.putUnlessDefault("alphabet", names::kAlphabetChoice(options.alphabet),
                         names::kAlphabetChoice(defaultValue.alphabet));
    out.putUnlessDefault("compress", options.compress, defaultValue.compress);
    out.putUnlessDefault("defaultFormat", options.defaultFormat);
    out.putUnlessDefault("segmentOctets", options.segmentOctets, defaultValue.segmentOctets);
    out.putUnlessDefault("cutAtWords", options.cutAtWords);
    out.putUnlessDefault("adapt", options.adapt);
    out.putIfSet("budget", options.budget);
}

}  // namespace ems
