#include "core/io/json/envelope_json.h"

#include "core/io/json/elements_json.h"
#include "core/io/json/head_json.h"

#include <utility>

namespace ems {

namespace {

constexpr ProblemKind kDcsAndHandling{
    "dcs-and-handling", Severity::Error, "GSM 03.38 4",
    say("Problem",
        "“dcs” is sent as it is; it cannot be joined with a class, deletion or waiting indication.")};

void bindHandling(KeyBinder& keys, Handling& handling) {
    keys.number("class", handling.messageClass, 0, 3);
    keys.flag("autoDelete", handling.autoDelete);
    keys.flag("classGroup", handling.classGroup);
    keys.object("waiting", handling.waiting.has_value(), [&](KeyBinder& inner) {
        WaitingIndication& waiting = handling.waiting ? *handling.waiting : handling.waiting.emplace();
        std::uint8_t kind = std::to_underlying(waiting.kind);
        inner.code("kind", kind, names::kWaitingWords, 3);
        waiting.kind = WaitingKind{kind};
        inner.shownFlag("active", waiting.active, true);
        inner.shownFlag("store", waiting.store, true);
    });
}

void bindCoding(KeyBinder& keys, Envelope& envelope) {
    keys.number("dcs", envelope.dcs);
    if (keys.reader() || !envelope.dcs)
        bindHandling(keys, envelope.handling);
    if (keys.reader() && envelope.dcs && envelope.handling != Handling{})
        keys.reader()->report(kDcsAndHandling(), "dcs");
}

void bindPorts(KeyBinder& keys, Ports& ports) {
    if (JsonKeys* reader = keys.reader())
        reader->require("destination");
    keys.shownNumber("destination", ports.destination);
    keys.shownNumber("source", ports.source);
    bool narrow = !ports.wide;
    keys.flag("narrow", narrow);
    ports.wide = !narrow;
}

/// A key that the type has no field for is not asked for, and so is reported.
void bindEnvelope(KeyBinder& keys, Envelope& envelope) {
    bindHead(keys, envelope.head);
    if (envelope.head.type() != PduType::Command)
        bindCoding(keys, envelope);
    if (traitsOf(envelope.head.type()).isMessage) {
        keys.number("reference", envelope.reference);
        keys.flag("wideReference", envelope.wideReference);
    }
    keys.object("ports", envelope.ports.has_value(), [&](KeyBinder& inner) {
        bindPorts(inner, envelope.ports ? *envelope.ports : envelope.ports.emplace());
    });
    keys.list("elements", envelope.elements, bindExtraElement);
}

}  // namespace

Envelope readEnvelope(JsonKeys& keys) {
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

Options readOptions(JsonKeys& keys) {
    return {&profiles()[keys.word("profile", names::profileIndex()).value_or(0)],
            keys.word("alphabet", names::kAlphabetChoice).value_or(AlphabetChoice::Auto),
            keys.flag("compress").value_or(true)};
}

void writeJson(JsonWriter& out, const Options& options) {
    const Options usual;
    const auto whole = out.object();
    out.putUnless("profile", options.profile->name, usual.profile->name);
    out.putUnless("alphabet", names::kAlphabetChoice(options.alphabet),
                  names::kAlphabetChoice(usual.alphabet));
    out.putUnless("compress", options.compress, usual.compress);
}

}  // namespace ems
