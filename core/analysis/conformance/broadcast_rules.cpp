// Rules that only Cell Broadcast pages and USSD strings have.
#include "core/analysis/conformance/rules.h"
#include "core/sms/tpdu/broadcast.h"

#include <utility>

namespace ems::conformance {

namespace {

constexpr auto kReservedCbsCoding = should(
    "reserved-coding", "GSM 03.38 5",
    say("Check", "The coding scheme, hex %1, is reserved; a handset takes it as the default alphabet."));

}  // namespace

void checkBroadcastOrUssd(const CheckedPdu& part) {
    if (isReservedCbsDcs(part.pdu().dcs))
        part.reportAt("DCS", kReservedCbsCoding(toHex(part.pdu().dcs)));
    if (part.decoded().type != PduType::Broadcast)
        return;
    for (std::size_t index = 0; index < part.header().size(); ++index)
        if (const Iei iei = ieiOf(part.header()[index]); !isAllowedInPages(iei))
            part.report(problem::kNotInPages(nameOf(iei), toHex(std::to_underlying(iei))),
                        part.bitsOfElement(index));
}

}  // namespace ems::conformance
