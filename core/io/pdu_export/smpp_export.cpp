#include "core/io/pdu_export/smpp_export.h"

#include "core/base/text/json_writer.h"
#include "core/io/pdu_export/export_formats.h"
#include "core/io/pdu_export/loss_reporter.h"
#include "core/sms/wrappers/smpp_user_data.h"

#include <utility>

namespace ems {

namespace {

constexpr ProblemKind kSmppSchemeAsIs{
    "smpp-coding", Severity::Warning, "",
    say("Problem",
        "data_coding holds the coding scheme as it is (hex %1); since SMPP 3.4 a service centre may "
        "read that differently.")};
constexpr ProblemKind kSmppLastSeptet{
    "smpp-padding", Severity::Warning, "",
    say("Problem", "The packed text ends in “@” or a carriage return that exactly fills its last octet; a "
                   "receiver may take that character for padding.")};
constexpr ProblemKind kSmppSenderUnused{
    "not-carried", Severity::Warning, "",
    say("Problem", "The given sender is not used, since an %1 names its own.")};
constexpr ProblemKind kSmppName{"address-character", Severity::Error, "",
                                say("Problem", "SMPP cannot carry the name “%1”; it has only Latin-1.")};

/// Reads the message back as its receiver would, and reports what has changed.
void reportSmppLosses(const Pdu& pdu, Bytes written, const SmppStyle& style, LossReporter& losses) {
    const DecodedPdu read =
        readWrapped(std::move(written),
                    {.type = pdu.head.type(),
                     .wrapper = Wrapper::Smpp,
                     .smppAlphabet = style.packed ? SmppAlphabet::PackedSeptets : SmppAlphabet::Septets});
    Pdu exported = read.pdu.value();
    if (pdu.head.type() == PduType::StatusReport) {
        if (std::get<StatusReport>(pdu.head.kind).status != std::get<StatusReport>(exported.head.kind).status)
            losses.reportField(say("Format", "the exact status"));
        if (pdu.userData != UserData{})
            losses.reportField(say("Format", "the user data of a status report"));
        return;
    }
    if (const auto* deliver = std::get_if<Deliver>(&pdu.head.kind)) {
        if (deliver->timestamp != Timestamp{})
            losses.reportField(say("Format", "the time stamp"));
        std::get<Deliver>(exported.head.kind).timestamp = deliver->timestamp;
    }
    if (style.packed && exported.userData.body.size() + 1 == pdu.userData.body.size()) {
        losses.report(kSmppLastSeptet());
        exported.userData.body = pdu.userData.body;
    }
    losses.compare(pdu, exported);
    if (pdu.dcs >= 0x10 && pdu.dcs < 0xC0)
        losses.report(kSmppSchemeAsIs(toHex(pdu.dcs)));
}

/// `from` is the sender, so it cannot stand for the recipient that a message to a handset lacks.
Address otherPartyOf(const DecodedPdu& pdu, const Address& from, LossReporter& losses) {
    if (!from.value.empty() && pdu.type == PduType::Submit)
        return from;
    if (!from.value.empty())
        losses.report(kSmppSenderUnused(nameOf(pdu.type)));
    return pdu.wrapping ? pdu.wrapping->otherParty.value_or(Address{}) : Address{};
}

std::vector<SmppMessage> smppMessagesOf(std::span<const DecodedPdu> pdus, const Address& from,
                                        const SmppStyle& style, std::initializer_list<PduType> types,
                                        Problems& problems) {
    LossReporter losses(problems);
    std::vector<SmppMessage> messages;
    for (const DecodedPdu& given : pdus) {
        // SMPP can carry what does not fit a TPDU.
        const auto plain = given.wrapper() == Wrapper::Smpp ? given : withoutWrapper(given).value_or(given);
        const Pdu* pdu = losses.beginFields(plain, types);
        if (!pdu)
            continue;
        const Address otherParty = otherPartyOf(given, from, losses);
        for (const Address& address : {pdu->head.address, otherParty})
            if (latin1ToUtf8(toSmppAddress(address).value) != address.value)
                losses.report(kSmppName(address.value));
        SmppMessage message = toSmppMessage(plain, otherParty, style);
        message.sequence = static_cast<std::uint32_t>(messages.size() + 1);
        auto written = writeSmppMessage(message);
        if (!written) {
            losses.report(std::move(written.error()));
            continue;
        }
        if (given.wrapper() != Wrapper::Smpp)
            reportSmppLosses(*pdu, std::move(*written), style, losses);
        messages.push_back(std::move(message));
    }
    return messages;
}

void putSmppAddress(JsonWriter& out, std::string_view prefix, std::string_view key,
                    const SmppAddress& address) {
    out.put(std::string(prefix) + "_addr_ton", address.ton);
    out.put(std::string(prefix) + "_addr_npi", address.npi);
    out.put(key, latin1ToUtf8(address.value));
}

void putSmppFields(JsonWriter& out, const SmppMessage& message) {
    if (!message.source.value.empty())
        putSmppAddress(out, "source", "source_addr", message.source);
    putSmppAddress(out, "dest", "destination_addr", message.destination);
    out.put("esm_class", message.esmClass);
    out.put("protocol_id", message.protocolId);
    out.put("validity_period", message.validityPeriod);
    out.put("registered_delivery", message.registeredDelivery);
    out.put("data_coding", message.dataCoding);
    out.put("sm_length", message.shortMessage.size());
    out.put("short_message", toHex(message.shortMessage));
}

}  // namespace

std::vector<SmppMessage> toSmppMessages(std::span<const DecodedPdu> pdus, const Address& from,
                                        const SmppStyle& style, Problems& problems) {
    return smppMessagesOf(pdus, from, style, {PduType::Submit, PduType::Deliver, PduType::StatusReport},
                          problems);
}

std::string writeSmppFields(std::span<const DecodedPdu> pdus, const PduExportOptions& options,
                            Problems& problems) {
    std::string lines;
    for (const SmppMessage& message :
         smppMessagesOf(pdus, options.from.value_or(Address{}), {}, {PduType::Submit}, problems))
        lines += jsonObject([&message](JsonWriter& out) { putSmppFields(out, message); }) + '\n';
    return lines;
}

std::string writeSmppHex(std::span<const DecodedPdu> pdus, const PduExportOptions& options,
                         Problems& problems) {
    std::string lines;
    for (const SmppMessage& message :
         toSmppMessages(pdus, options.from.value_or(Address{}), options.smppStyle, problems))
        lines += toHex(writeSmppMessage(message).value()) + '\n';
    return lines;
}

}  // namespace ems
