#include "core/io/logs/report_links.h"

#include "core/sms/tpdu/outcomes.h"
#include "core/sms/wrappers/smpp.h"

#include <algorithm>
#include <array>
#include <map>
#include <utility>

namespace ems {

namespace {

/// A centre may report in international form a number that was dialled in national form, so only the end of
/// a number is compared.
constexpr std::size_t kComparedDigits = 7;

/// The reference is the lowest octet.
std::uint64_t submitKey(std::uint8_t reference, const Address& address) {
    const std::string_view digits = address.value;
    std::uint64_t key = 0;
    for (const char digit : digits.substr(digits.size() - std::min(digits.size(), kComparedDigits)))
        key = key << 8 | octet(digit);
    return key << 8 | reference;
}

std::optional<std::uint8_t> linkReferenceOf(const DecodedPdu& decoded, const CaptureMetadata& metadata) {
    if (decoded.wrapper() == Wrapper::Smpp)
        return decoded.type == PduType::Submit ? octet(smppHeaderOf(decoded.octets).value().sequence)
                                               : metadata.answeredSequence;
    const auto own = [](const auto& kind) -> std::optional<std::uint8_t> {
        if constexpr (requires { kind.messageReference; })
            return kind.messageReference;
        return std::nullopt;
    };
    return std::visit(own, decoded.pdu->head.kind);
}

DeliveryStatus deliveryStatusOf(const StatusReport& report) {
    switch (classOfStatus(report.status)) {
    case StatusClass::Completed:
        return report.status == 0 ? DeliveryStatus::Delivered : DeliveryStatus::Unconfirmed;
    case StatusClass::StillTrying: return DeliveryStatus::StillTrying;
    default: return DeliveryStatus::Failed;
    }
}

}  // namespace

SourceText nameOf(DeliveryStatus status) {
    constexpr std::array kNames{say("Log", "Refused"),          say("Log", "Failed"),
                                say("Log", "Still trying"),     say("Log", "Accepted"),
                                say("Log", "Partly delivered"), say("Log", "Unconfirmed"),
                                say("Log", "Delivered")};
    return kNames[std::to_underlying(status)];
}

std::optional<DeliveryStatus> statusIn(const PduHead& head) {
    if (const auto* report = std::get_if<StatusReport>(&head.kind))
        return deliveryStatusOf(*report);
    const auto answer = [](const auto& kind) -> std::optional<DeliveryStatus> {
        if constexpr (requires { kind.failureCause; })
            return kind.failureCause ? DeliveryStatus::Refused : DeliveryStatus::Accepted;
        return std::nullopt;
    };
    return std::visit(answer, head.kind);
}

std::optional<DeliveryStatus> statusOfMessage(std::span<const ReportLink> reports, std::size_t totalParts) {
    if (reports.empty())
        return std::nullopt;
    std::map<std::uint8_t, DeliveryStatus> parts;
    for (const ReportLink& link : reports) {
        // Refusing a repeated SUBMIT does not take back the first.
        const auto [known, isNew] = parts.try_emplace(link.part, link.status);
        if (!isNew && (link.isStatusReport || known->second == DeliveryStatus::Refused))
            known->second = link.status;
    }
    DeliveryStatus worst = parts.size() < totalParts ? DeliveryStatus::Accepted : DeliveryStatus::Delivered;
    bool anyDelivered = false;
    for (const auto& [part, status] : parts) {
        worst = std::min(worst, status);
        anyDelivered = anyDelivered || status > DeliveryStatus::Accepted;
    }
    return worst == DeliveryStatus::Accepted && anyDelivered ? DeliveryStatus::PartlyDelivered : worst;
}

ReportLinks::ReportLinks(std::vector<ReportLink> links)
    : m_byReport(std::move(links)), m_byMessage(m_byReport) {
    std::ranges::stable_sort(m_byMessage, {}, &ReportLink::message);
}

const ReportLink* ReportLinks::linkOf(std::size_t report) const {
    const auto link = std::ranges::lower_bound(m_byReport, report, std::less(), &ReportLink::report);
    return link != m_byReport.end() && link->report == report ? &*link : nullptr;
}

std::span<const ReportLink> ReportLinks::reportsOn(std::size_t message) const {
    const auto links = std::ranges::equal_range(m_byMessage, message, std::less(), &ReportLink::message);
    return {links.begin(), links.end()};
}

void ReportMatcher::addPdu(std::size_t number, const DecodedPdu& decoded, const CaptureMetadata& metadata) {
    rememberPreviousSubmit();
    const SentPdu current{static_cast<std::uint32_t>(number), octet(decoded.sequence())};
    if (decoded.pdu) {
        const PduHead& head = decoded.pdu->head;
        const auto reference = linkReferenceOf(decoded, metadata);
        if (head.type() == PduType::Submit)
            m_previousKey = submitKey(reference.value(), head.address);
        else if (const auto sent = answeredBy(head, reference))
            m_links.push_back({current.number, sent->number, sent->part, *statusIn(head),
                               head.type() == PduType::StatusReport});
    }
    m_previous = current;
    m_previousType = decoded.pdu ? std::optional(decoded.type) : std::nullopt;
}

void ReportMatcher::assignReference(std::uint8_t reference) {
    m_previousKey = m_previousKey >> 8 << 8 | reference;
}

void ReportMatcher::rememberPreviousSubmit() {
    if (m_previousType != PduType::Submit)
        return;
    if (m_submits.size() == kRememberedSubmits)
        m_olderSubmits = std::exchange(m_submits, {});
    m_submits.insert_or_assign(m_previousKey, m_previous);
}

std::optional<ReportMatcher::SentPdu> ReportMatcher::answeredBy(const PduHead& report,
                                                                std::optional<std::uint8_t> reference) const {
    if (report.type() == PduType::StatusReport && reference) {
        for (const SubmitMap* submits : {&m_submits, &m_olderSubmits})
            if (const auto found = submits->find(submitKey(*reference, report.address));
                found != submits->end())
                return found->second;
        return std::nullopt;
    }
    const bool answersSender = m_previousType == PduType::Submit || m_previousType == PduType::Command;
    const bool answersCenter = m_previousType == PduType::Deliver || m_previousType == PduType::StatusReport;
    if ((report.type() == PduType::SubmitReport && answersSender) ||
        (report.type() == PduType::DeliverReport && answersCenter))
        return m_previous;
    return std::nullopt;
}

void ReportMatcher::addToMessage(std::size_t pdu, std::size_t message, std::size_t part) {
    m_memberships.push_back(
        {static_cast<std::uint32_t>(pdu), static_cast<std::uint32_t>(message), octet(part)});
}

ReportLinks ReportMatcher::finish(const std::function<bool(std::size_t)>& isMessage) {
    if (m_links.empty())
        return {};
    std::ranges::sort(m_memberships, {}, &Membership::pdu);
    for (ReportLink& link : m_links) {
        const auto member = std::ranges::lower_bound(m_memberships, link.message, {}, &Membership::pdu);
        if (member == m_memberships.end() || member->pdu != link.message)
            continue;
        link.message = member->message;
        link.part = member->part == 0 ? link.part : member->part;
    }
    std::erase_if(
        m_links, [&](const ReportLink& link) { return !isMessage(link.report) || !isMessage(link.message); });
    return ReportLinks(std::move(m_links));
}

}  // namespace ems
