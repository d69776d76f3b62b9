#include "core/tpdu/pdu.h"

#include "core/bits/overloaded.h"

namespace ems {

namespace {

constexpr std::size_t kLongestPdu = 12 + 164;

std::size_t flag(bool set, int bit) {
    return set ? std::size_t{1} << bit : 0;
}

std::uint8_t firstOctetOf(const Pdu& pdu) {
    const std::size_t own =
        std::visit(Overloaded{[](const Submit& submit) {
                                  return submit.validity.index() << 3 | flag(submit.rejectDuplicates, 2) | 1;
                              },
                              [](const Deliver& deliver) {
                                  return flag(deliver.loopPrevention, 3) | flag(!deliver.moreMessages, 2);
                              }},
                   pdu.head.kind);
    return octet(flag(pdu.head.replyPath, 7) | flag(!pdu.userData.header.empty(), 6) |
                 flag(pdu.head.statusReport, 5) | own);
}

}  // namespace

Wording nameOf(PduType type) {
    return type == PduType::Submit ? say("Field", "SMS-SUBMIT") : say("Field", "SMS-DELIVER");
}

Result<Bytes> writePdu(const Pdu& pdu) {
    const auto* submit = std::get_if<Submit>(&pdu.head.kind);
    Bytes out;
    out.reserve(kLongestPdu);
    if (const auto written = writeSmsc(pdu.head.smsc, out); !written)
        return fail(written.error());
    out.push_back(firstOctetOf(pdu));
    if (submit)
        out.push_back(submit->messageReference);
    if (const auto written = writeAddress(pdu.head.address, out); !written)
        return fail(written.error());
    out.push_back(pdu.head.protocol);
    out.push_back(pdu.dcs);
    if (submit)
        writeValidity(submit->validity, out);
    else
        writeTimestamp(std::get<Deliver>(pdu.head.kind).timestamp, out);
    writeUserData(pdu.userData, pdu.alphabet(), out);
    return out;
}

}  // namespace ems
