#include "core/io/json/document_parts.h"

#include <utility>

namespace ems {

namespace {

constexpr ProblemKind kTwoValidities{
    "two-validities", Severity::Error, "9.2.3.3",
    say("Problem", "A message has one validity period; give only one of these keys.")};

constexpr auto kCommandWords =
    names::wordList("enquiry", "cancel-status-report", "delete", "enable-status-report");

template <typename Form>
std::optional<Form> validityIf(const Validity& validity) {
    const auto* form = std::get_if<Form>(&validity);
    return form ? std::optional(*form) : std::nullopt;
}

void bindEnhanced(KeyBinder& keys, EnhancedValidity& validity) {
    using Form = EnhancedValidity::Form;
    keys.flag("singleShot", validity.singleShot);
    int given = 0;
    for (const auto& [form, key, maximum] :
         {std::tuple(Form::Relative, "minutes", std::numeric_limits<int>::max()),
          std::tuple(Form::Seconds, "seconds", 255),
          std::tuple(Form::Clock, "clockSeconds", EnhancedValidity::kMaxClockSeconds)}) {
        std::optional<int> period = validity.form == form ? std::optional(validity.period) : std::nullopt;
        keys.number(key, period, 0, maximum);
        if (period)
            validity = {validity.singleShot, form, *period};
        if (period && ++given == 2)
            keys.reader()->report(kTwoValidities());
    }
}

void bindValidity(KeyBinder& keys, Validity& validity) {
    auto minutes =
        validityIf<RelativeValidity>(validity).transform([](RelativeValidity each) { return each.minutes; });
    auto until = validityIf<Timestamp>(validity);
    auto enhanced = validityIf<EnhancedValidity>(validity).value_or(EnhancedValidity{});
    keys.number("validityMinutes", minutes);
    keys.time("validUntil", until);
    const bool isEnhanced =
        keys.object("enhancedValidity", std::holds_alternative<EnhancedValidity>(validity),
                    [&](KeyBinder& inner) { bindEnhanced(inner, enhanced); });
    if ((minutes && until) || ((minutes || until) && isEnhanced))
        keys.reader()->report(kTwoValidities());
    if (minutes)
        validity = RelativeValidity{*minutes};
    else if (until)
        validity = *until;
    else if (isEnhanced)
        validity = enhanced;
}

bool bindParameters(KeyBinder& keys, ParameterIndicator& parameters, bool present) {
    return keys.object("parameters", present, [&](KeyBinder& inner) {
        inner.flag("protocol", parameters.protocol);
        inner.flag("dcs", parameters.dcs);
        inner.flag("userData", parameters.userData);
        inner.number("reserved", parameters.reserved, 0, 15);
        inner.hex("extension", parameters.extension);
        inner.hex("additional", parameters.additional);
        if (std::ranges::any_of(parameters.extension, [](std::uint8_t each) { return each > 0x7F; }) &&
            inner.reader())
            inner.reader()->reportExpected("extension", say("Problem", "octets from 00 to 7F")());
    });
}

void bindKind(KeyBinder& keys, Submit& submit) {
    keys.number("messageReference", submit.messageReference);
    keys.flag("rejectDuplicates", submit.rejectDuplicates);
    bindValidity(keys, submit.validity);
}

void bindKind(KeyBinder& keys, Deliver& deliver) {
    keys.time("timestamp", deliver.timestamp);
    keys.flag("moreMessages", deliver.moreMessages);
    keys.flag("loopPrevention", deliver.loopPrevention);
}

void bindKind(KeyBinder& keys, StatusReport& report) {
    keys.explicitNumber("status", report.status);
    keys.explicitNumber("messageReference", report.messageReference);
    keys.time("timestamp", report.timestamp);
    keys.time("dischargeTime", report.dischargeTime);
    keys.flag("ofCommand", report.ofCommand);
    keys.flag("moreMessages", report.moreMessages);
    keys.flag("loopPrevention", report.loopPrevention);
    ParameterIndicator parameters = report.parameters.value_or(ParameterIndicator{});
    if (bindParameters(keys, parameters, report.parameters.has_value()))
        report.parameters = std::move(parameters);
}

void bindKind(KeyBinder& keys, SmsCommand& command) {
    std::uint8_t type = std::to_underlying(command.type);
    keys.enumCode("command", type, kCommandWords);
    command.type = CommandType{type};
    keys.number("messageNumber", command.messageNumber);
    keys.number("messageReference", command.messageReference);
}

void bindKind(KeyBinder& keys, SubmitReport& report) {
    keys.number("failureCause", report.failureCause);
    keys.time("timestamp", report.timestamp);
    bindParameters(keys, report.parameters, report.parameters != ParameterIndicator{});
}

void bindKind(KeyBinder& keys, DeliverReport& report) {
    keys.number("failureCause", report.failureCause);
    bindParameters(keys, report.parameters, report.parameters != ParameterIndicator{});
}

void bindLanguage(KeyBinder& keys, std::string& language) {
    keys.text("language", language);
    if (keys.reader() && !language.empty() && !isLanguageCode(language))
        keys.reader()->reportExpected("language",
                                      say("Problem", "a language code of two letters, such as “en”")());
}

void bindKind(KeyBinder& keys, Broadcast& page) {
    keys.explicitNumber("messageIdentifier", page.messageIdentifier);
    keys.explicitNumber("serialNumber", page.serialNumber);
    bindLanguage(keys, page.language);
}

void bindKind(KeyBinder& keys, Ussd& string) {
    bindLanguage(keys, string.language);
}

}  // namespace

void bindHead(KeyBinder& keys, PduHead& head) {
    std::uint8_t type = std::to_underlying(head.type());
    if (JsonObjectReader* reader = keys.reader())
        head.kind = kindOf(reader->enumValue("type", names::kPduType).value_or(PduType::Submit));
    else
        keys.enumCode("type", type, names::kPduTypeWords);
    const PduTraits& traits = traitsOf(head.type());
    const auto* command = std::get_if<SmsCommand>(&head.kind);
    if (traits.hasAddress)
        keys.address("address", head.address, command ? Address{kNoAddressType, {}} : Address{});
    if (isTpdu(head.type()))
        keys.address("smsc", head.smsc);
    std::visit([&](auto& kind) { bindKind(keys, kind); }, head.kind);
    // An enquiry is answered by a status report, and so asks for one (9.2.3.19).
    if (traits.hasStatusReportFlag)
        keys.flag("statusReport", head.statusReport, command && command->type == CommandType::Enquiry);
    if (traits.isMessage)
        keys.flag("replyPath", head.replyPath);
    if (isTpdu(head.type()))
        keys.number("protocol", head.protocol);
}

}  // namespace ems
