#include "core/exchange/document/envelope_json.h"

#include "core/bits/overloaded.h"

#include <limits>
#include <utility>

namespace ems {

namespace {

using Form = EnhancedValidity::Form;

constexpr ProblemKind kTwoValidities{
    "two-validities", Severity::Error, "9.2.3.3",
    say("Problem", "A message has one validity period; give only one of these keys.")};
constexpr ProblemKind kDcsAndHandling{
    "dcs-and-handling", Severity::Error, "GSM 03.38 4",
    say("Problem",
        "“dcs” is sent as it is; it cannot be joined with a class, deletion or waiting indication.")};

constexpr int kAnyMinutes = std::numeric_limits<int>::max();

std::optional<Address> readAddressKeys(JsonKeys& keys, std::string_view key, std::string_view typeKey) {
    const auto text = keys.text(key);
    const auto type = keys.octetNumber(typeKey);
    if (!type && text.value_or("").empty())
        return std::nullopt;
    return parseAddress(text.value_or(""), type);
}

void putAddress(json::object& out, std::string_view key, std::string_view typeKey, const Address& address) {
    const std::string text = toString(address);
    putUnless(out, key, text);
    if (parseAddress(text) != address)
        out[typeKey] = address.type;
}

std::optional<Timestamp> readTimeKey(JsonKeys& keys, std::string_view key) {
    const auto text = keys.text(key);
    if (!text)
        return std::nullopt;
    auto time = parseTimestamp(*text);
    if (time)
        return *time;
    keys.report(std::move(time.error()), key);
    return std::nullopt;
}

EnhancedValidity readEnhancedKeys(JsonKeys& keys) {
    EnhancedValidity validity{.singleShot = keys.flag("singleShot").value_or(false)};
    for (const auto& [form, period] :
         {std::pair(Form::Relative, keys.number("minutes", 0, kAnyMinutes)),
          std::pair(Form::Seconds, keys.number("seconds", 0, 255)),
          std::pair(Form::Clock, keys.number("clockSeconds", 0, EnhancedValidity::kMaxClockSeconds))}) {
        if (period && validity.form != Form::None)
            keys.report(kTwoValidities());
        if (period)
            validity = {validity.singleShot, form, *period};
    }
    return validity;
}

json::object enhancedToJson(const EnhancedValidity& validity) {
    constexpr auto kPeriodKeys = names::wordList("", "minutes", "seconds", "clockSeconds");
    json::object out;
    putUnless(out, "singleShot", validity.singleShot);
    if (validity.form != Form::None)
        out[kPeriodKeys[std::to_underlying(validity.form)]] = validity.period;
    return out;
}

Submit readSubmitKeys(JsonKeys& keys) {
    Submit submit{
        keys.octetNumber("messageReference").value_or(0), keys.flag("rejectDuplicates").value_or(false), {}};
    const auto set = [&](Validity validity) {
        if (submit.validity.index() != 0)
            keys.report(kTwoValidities());
        submit.validity = validity;
    };
    if (const auto minutes = keys.number("validityMinutes", 0, kAnyMinutes))
        set(RelativeValidity{*minutes});
    if (const auto until = readTimeKey(keys, "validUntil"))
        set(*until);
    if (auto enhanced = keys.object("enhancedValidity"))
        set(readEnhancedKeys(*enhanced));
    return submit;
}

void putKind(json::object& out, const Submit& submit) {
    putUnless(out, "messageReference", submit.messageReference);
    putUnless(out, "rejectDuplicates", submit.rejectDuplicates);
    std::visit(
        Overloaded{[](std::monostate) {},
                   [&](const RelativeValidity& each) { out["validityMinutes"] = each.minutes; },
                   [&](const Timestamp& each) { out["validUntil"] = toString(each); },
                   [&](const EnhancedValidity& each) { out["enhancedValidity"] = enhancedToJson(each); }},
        submit.validity);
}

Deliver readDeliverKeys(JsonKeys& keys) {
    return {readTimeKey(keys, "timestamp").value_or(Timestamp{}), keys.flag("moreMessages").value_or(false),
            keys.flag("loopPrevention").value_or(false)};
}

void putKind(json::object& out, const Deliver& deliver) {
    if (deliver.timestamp != Timestamp{})
        out["timestamp"] = toString(deliver.timestamp);
    putUnless(out, "moreMessages", deliver.moreMessages);
    putUnless(out, "loopPrevention", deliver.loopPrevention);
}

Handling readHandlingKeys(JsonKeys& keys) {
    Handling handling{keys.octetNumber("class", 3),
                      keys.flag("autoDelete").value_or(false),
                      keys.flag("classGroup").value_or(false),
                      {}};
    if (auto waiting = keys.object("waiting"))
        handling.waiting = {waiting->word("kind", names::kWaiting).value_or(WaitingKind::Voicemail),
                            waiting->flag("active").value_or(true), waiting->flag("store").value_or(true)};
    return handling;
}

void putHandling(json::object& out, const Handling& handling) {
    if (handling.messageClass)
        out["class"] = *handling.messageClass;
    putUnless(out, "autoDelete", handling.autoDelete);
    putUnless(out, "classGroup", handling.classGroup);
    if (const auto& waiting = handling.waiting)
        out["waiting"] = {
            {"kind", names::kWaiting(waiting->kind)}, {"active", waiting->active}, {"store", waiting->store}};
}

Ports readPortKeys(JsonKeys& keys) {
    const auto port = [&](std::string_view key) {
        return static_cast<std::uint16_t>(keys.number(key, 0, 0xFFFF).value_or(0));
    };
    keys.require("destination");
    return {port("destination"), port("source"), !keys.flag("narrow").value_or(false)};
}

ExtraElement readExtraElement(JsonKeys& keys) {
    keys.require("iei");
    const auto data = fromHex(keys.text("hex").value_or(""));
    if (!data)
        keys.expected("hex", say("Problem", "pairs of hex digits")());
    return {{Iei{keys.octetNumber("iei").value_or(0)}, data.value_or(Bytes{})},
            keys.flag("once").value_or(false)};
}

json::array extrasToJson(std::span<const ExtraElement> extras) {
    json::array list;
    for (const ExtraElement& extra : extras) {
        json::object out{{"iei", std::to_underlying(extra.element.iei)}, {"hex", toHex(extra.element.data)}};
        putUnless(out, "once", extra.once);
        list.push_back(std::move(out));
    }
    return list;
}

}  // namespace

Envelope readEnvelope(JsonKeys& keys) {
    Envelope envelope;
    PduHead& head = envelope.head;
    if (keys.word("type", names::kPduType) == PduType::Deliver)
        head.kind = readDeliverKeys(keys);
    else
        head.kind = readSubmitKeys(keys);
    head.address = readAddressKeys(keys, "address", "addressType").value_or(Address{});
    head.smsc = readAddressKeys(keys, "smsc", "smscType");
    head.statusReport = keys.flag("statusReport").value_or(false);
    head.replyPath = keys.flag("replyPath").value_or(false);
    head.protocol = keys.octetNumber("protocol").value_or(0);
    envelope.handling = readHandlingKeys(keys);
    envelope.dcs = keys.octetNumber("dcs");
    if (envelope.dcs && envelope.handling != Handling{})
        keys.report(kDcsAndHandling(), "dcs");
    if (const auto reference = keys.number("reference", 0, 0xFFFF))
        envelope.reference = static_cast<std::uint16_t>(*reference);
    envelope.wideReference = keys.flag("wideReference").value_or(false);
    if (auto ports = keys.object("ports"))
        envelope.ports = readPortKeys(*ports);
    if (const json::array* elements = keys.list("elements")) {
        for (std::size_t index = 0; index < elements->size(); ++index) {
            JsonKeys element((*elements)[index], keys.pathOf("elements") + '[' + std::to_string(index) + ']',
                             keys.problems());
            envelope.elements.push_back(readExtraElement(element));
        }
    }
    return envelope;
}

json::object toJson(const Envelope& envelope) {
    const PduHead& head = envelope.head;
    json::object out;
    out["type"] = names::kPduType(head.type());
    putAddress(out, "address", "addressType", head.address);
    if (head.smsc)
        putAddress(out, "smsc", "smscType", *head.smsc);
    if (head.smsc == Address{})  // Empty, which is not the same as none.
        out["smscType"] = head.smsc->type;
    std::visit([&](const auto& kind) { putKind(out, kind); }, head.kind);
    putUnless(out, "statusReport", head.statusReport);
    putUnless(out, "replyPath", head.replyPath);
    putUnless(out, "protocol", head.protocol);
    if (envelope.dcs)
        out["dcs"] = *envelope.dcs;
    else
        putHandling(out, envelope.handling);
    if (envelope.reference)
        out["reference"] = *envelope.reference;
    putUnless(out, "wideReference", envelope.wideReference);
    if (const auto& ports = envelope.ports) {
        json::object numbers{{"destination", ports->destination}, {"source", ports->source}};
        putUnless(numbers, "narrow", !ports->wide);
        out["ports"] = std::move(numbers);
    }
    if (!envelope.elements.empty())
        out["elements"] = extrasToJson(envelope.elements);
    return out;
}

Options readOptions(JsonKeys& keys) {
    return {&profiles()[keys.word("profile", names::profileIndex()).value_or(0)],
            keys.word("alphabet", names::kAlphabetChoice).value_or(AlphabetChoice::Auto),
            keys.flag("compress").value_or(true)};
}

json::object toJson(const Options& options) {
    const Options usual;
    json::object out;
    putUnless(out, "profile", options.profile->name, usual.profile->name);
    putUnless(out, "alphabet", names::kAlphabetChoice(options.alphabet),
              names::kAlphabetChoice(usual.alphabet));
    putUnless(out, "compress", options.compress, usual.compress);
    return out;
}

}  // namespace ems
