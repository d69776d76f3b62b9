#include "core/sms/tpdu/pdu.h"

#include "core/base/bytes/overloaded.h"
#include "core/sms/tpdu/broadcast.h"

#include <algorithm>
#include <array>
#include <utility>

namespace ems {

namespace {

constexpr std::size_t kMaxSmscOctets = 12;
constexpr std::size_t kMaxTpduOctets = 164;
constexpr std::size_t kTimeOctets = 7;
constexpr std::uint8_t kNoMti = 0xFF;

constexpr ProblemKind kNoRoom{"no-room", Severity::Error, "9.2.2",
                              say("Problem", "The user data takes %1 octets, but this %2 holds at most %3.")};
constexpr ProblemKind kCommandText{
    "command-text", Severity::Error, "9.2.3.21",
    say("Problem", "An SMS-COMMAND has no coding scheme and carries only 8-bit data, not text in %1.")};
constexpr ProblemKind kUnannounced{
    "unannounced-octets", Severity::Error, "9.2.3.27",
    say("Problem",
        "Octets may follow the user data only when a reserved bit of the parameter indicator is set.")};
constexpr ProblemKind kLongIndicator{
    "indicator-too-long", Severity::Error, "9.2.3.27",
    say("Problem",
        "The parameter indicator and what it announces make a TPDU of %1 octets; at most 164 fit.")};

// clang-format off
constexpr auto kPduTraits = std::to_array<PduTraits>({
    {say("Field", "SMS-SUBMIT"),         "9.2.2.2",  1, Direction::FromHandset, 0x00, true,  true,  true},
    {say("Field", "SMS-DELIVER"),        "9.2.2.1",  0, Direction::ToHandset,   0x10, true,  true,  true},
    {say("Field", "SMS-STATUS-REPORT"),  "9.2.2.3",  2, Direction::ToHandset,   0x90, true,  false, false},
    {say("Field", "SMS-COMMAND"),        "9.2.2.4",  2, Direction::FromHandset, 0x9C, true,  true,  false},
    {say("Field", "SMS-SUBMIT-REPORT"),  "9.2.2.2a", 1, Direction::ToHandset,   0xBC, false, false, false},
    {say("Field", "SMS-DELIVER-REPORT"), "9.2.2.1a", 0, Direction::FromHandset, 0xBC, false, false, false},
    {say("Field", "Cell Broadcast"),     "TS 23.041 9.4.1.2", kNoMti, Direction::ToHandset},
    {say("Field", "USSD"),               "GSM 03.38 6.1.2.3", kNoMti, Direction::FromHandset},
});
// clang-format on
static_assert(kPduTraits.size() == std::variant_size_v<PduHead::Kind>);

std::size_t flag(bool set, int bit) {
    return set ? std::size_t{1} << bit : 0;
}

std::uint8_t firstOctetOf(const Pdu& pdu) {
    const PduTraits& traits = traitsOf(pdu.head.type());
    const auto queued = [](const auto& kind) {
        return flag(kind.loopPrevention, 3) | flag(!kind.moreMessages, 2);
    };
    const std::size_t own = std::visit(
        Overloaded{[](const Submit& submit) {
                       return submit.validity.index() << 3 | flag(submit.rejectDuplicates, 2);
                   },
                   [&](const Deliver& deliver) { return queued(deliver); },
                   [&](const StatusReport& report) { return flag(report.ofCommand, 5) | queued(report); },
                   [](const auto&) { return 0UZ; }},
        pdu.head.kind);
    return octet(flag(traits.isMessage && pdu.head.replyPath, 7) | flag(!pdu.userData.header.empty(), 6) |
                 flag(traits.hasStatusReportFlag && pdu.head.statusReport, 5) | own | traits.mti);
}

/// Appends what follows the first octet.
class TpduWriter {
public:
    TpduWriter(const Pdu& pdu, ByteSpan address, Bytes& out) : m_pdu(pdu), m_address(address), m_out(out) {}

    void operator()(const Submit& submit) {
        m_out.push_back(submit.messageReference);
        append(m_out, m_address);
        m_out.insert(m_out.end(), {m_pdu.head.protocol, m_pdu.dcs});
        writeValidity(submit.validity, m_out);
        putUserData();
    }

    void operator()(const Deliver& deliver) {
        append(m_out, m_address);
        m_out.insert(m_out.end(), {m_pdu.head.protocol, m_pdu.dcs});
        writeTimestamp(deliver.timestamp, m_out);
        putUserData();
    }

    void operator()(const StatusReport& report) {
        m_out.push_back(report.messageReference);
        append(m_out, m_address);
        writeTimestamp(report.timestamp, m_out);
        writeTimestamp(report.dischargeTime, m_out);
        m_out.push_back(report.status);
        const ParameterIndicator present = completed(report.parameters.value_or(ParameterIndicator{}));
        if (!report.parameters && present == ParameterIndicator{})
            return;
        putIndicator(present);
        putOptional(present);
    }

    void operator()(const SmsCommand& command) {
        m_out.insert(m_out.end(), {command.messageReference, m_pdu.head.protocol,
                                   std::to_underlying(command.type), command.messageNumber});
        append(m_out, m_address);
        putUserData();
    }

    void operator()(const SubmitReport& report) {
        putReport(report.failureCause, report.parameters, &report.timestamp);
    }
    void operator()(const DeliverReport& report) {
        putReport(report.failureCause, report.parameters, nullptr);
    }

    // These are not TPDUs: see writeBroadcastOrUssdPdu().
    void operator()(const Broadcast&) {}
    void operator()(const Ussd&) {}

private:
    ParameterIndicator completed(ParameterIndicator given) const {
        given.protocol = given.protocol || m_pdu.head.protocol != 0;
        given.dcs = given.dcs || m_pdu.dcs != 0;
        given.userData = given.userData || m_pdu.userData != UserData{};
        return given;
    }

    void putReport(std::optional<std::uint8_t> cause, const ParameterIndicator& given,
                   const Timestamp* time) {
        if (cause)
            m_out.push_back(*cause);
        const ParameterIndicator present = completed(given);
        putIndicator(present);
        if (time)
            writeTimestamp(*time, m_out);
        putOptional(present);
    }

    void putIndicator(const ParameterIndicator& present) {
        m_out.push_back(octet((present.reserved & 0xFU) << 3 | flag(present.userData, 2) |
                              flag(present.dcs, 1) | flag(present.protocol, 0)));
        for (const std::uint8_t further : present.extension) {
            m_out.back() |= 0x80;
            m_out.push_back(further & 0x7F);
        }
    }

    void putOptional(const ParameterIndicator& present) {
        if (present.protocol)
            m_out.push_back(m_pdu.head.protocol);
        if (present.dcs)
            m_out.push_back(m_pdu.dcs);
        if (present.userData)
            putUserData();
        append(m_out, present.additional);
    }

    void putUserData() { writeUserData(m_pdu.userData, m_pdu.alphabet(), m_out); }

    const Pdu& m_pdu;
    ByteSpan m_address;
    Bytes& m_out;
};

std::optional<Problem> findUserDataProblem(const Pdu& pdu) {
    const PduType type = pdu.head.type();
    const Alphabet coded = payloadAlphabetOf(decodeDcs(pdu.dcs));
    if (coded != pdu.alphabet() && !pdu.userData.body.empty())
        return kCommandText(nameOf(coded));
    if (const auto* given = pdu.head.parameters();
        given && !given->additional.empty() && !given->announcesMore())
        return kUnannounced();
    const std::size_t octets = usageOf(pdu.userData, pdu.alphabet()).octets();
    const std::size_t room = userDataRoom(pdu.head, pdu.dcs);
    if (octets <= room)
        return std::nullopt;
    Problem dataProblem = kNoRoom(octets, nameOf(type), room);
    dataProblem.clause = traitsOf(type).clause;
    return dataProblem;
}

}  // namespace

bool ParameterIndicator::announcesMore() const {
    return reserved != 0 ||
           std::ranges::any_of(extension, [](std::uint8_t further) { return (further & 0x7F) != 0; });
}

const PduTraits& traitsOf(PduType type) {
    return kPduTraits[std::to_underlying(type)];
}

SourceText nameOf(PduType type) {
    return traitsOf(type).name;
}

const ParameterIndicator* PduHead::parameters() const {
    if (const auto* report = std::get_if<StatusReport>(&kind))
        return report->parameters ? &*report->parameters : nullptr;
    if (const auto* report = std::get_if<SubmitReport>(&kind))
        return &report->parameters;
    const auto* report = std::get_if<DeliverReport>(&kind);
    return report ? &report->parameters : nullptr;
}

PduHead::Kind kindOf(PduType type) {
    return defaultAlternatives<PduHead::Kind>()[std::to_underlying(type)];
}

std::size_t userDataRoom(const PduHead& head, std::optional<std::uint8_t> dcs) {
    if (!isTpdu(head.type()))
        return head.type() == PduType::Broadcast ? kPageContentOctets : kUssdOctets;
    const ParameterIndicator* given = head.parameters();
    // Each sum includes the first octet and the length. A report gains no room by omitting TP-PID and TP-DCS.
    std::size_t taken = std::visit(
        Overloaded{[&](const StatusReport&) {
                       return 5 + sizeOf(head.address) + 2 * kTimeOctets +
                              flag(head.protocol != 0 || (given && given->protocol), 0) +
                              flag(dcs != 0 || (given && given->dcs), 0);
                   },
                   [&](const SmsCommand&) { return 6 + sizeOf(head.address); },
                   [](const SubmitReport& report) {
                       return 5 + kTimeOctets + flag(report.failureCause.has_value(), 0);
                   },
                   [](const DeliverReport& report) { return 5 + flag(report.failureCause.has_value(), 0); },
                   [](const auto&) { return kMaxTpduOctets - kUserDataOctets; }},
        head.kind);
    if (given)
        taken += given->extension.size() + given->additional.size();
    return kMaxTpduOctets - std::min(taken, kMaxTpduOctets);
}

Result<Bytes> writePdu(const Pdu& pdu) {
    for (const Element& element : pdu.userData.header)
        if (!isPlanned(element))
            if (auto raw = rawOf(element); !raw)
                return fail(std::move(raw.error()));
    if (!isTpdu(pdu.head.type()))
        return writeBroadcastOrUssdPdu(pdu);
    Bytes out;
    out.reserve(kMaxSmscOctets + kMaxTpduOctets);
    if (const auto written = writeSmsc(pdu.head.smsc, out); !written)
        return fail(written.error());
    Bytes address;
    if (traitsOf(pdu.head.type()).hasAddress)
        if (const auto written = writeAddress(pdu.head.address, address); !written)
            return fail(written.error());
    if (auto dataProblem = findUserDataProblem(pdu))
        return fail(std::move(*dataProblem));
    const std::size_t start = out.size();
    out.push_back(firstOctetOf(pdu));
    std::visit(TpduWriter(pdu, address, out), pdu.head.kind);
    if (out.size() - start > kMaxTpduOctets)
        return fail(kLongIndicator(out.size() - start));
    return out;
}

}  // namespace ems
