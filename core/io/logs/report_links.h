#pragma once

#include "core/sms/reassembly/grouping.h"

#include <unordered_map>

/// Ties the reports in a log to what they report on. PDUs and messages have the numbers of LogIndex.
namespace ems {

/// What reports say of a message, in the order in which a list sorts: the worst first.
enum class DeliveryStatus : std::uint8_t {
    Refused,  ///< By an SMS-SUBMIT-REPORT or SMS-DELIVER-REPORT.
    Failed,
    StillTrying,
    Accepted,  ///< By an SMS-SUBMIT-REPORT or SMS-DELIVER-REPORT.
    PartlyDelivered,
    Unconfirmed,  ///< The centre is done with it, but does not say that it arrived.
    Delivered,
};

SourceText nameOf(DeliveryStatus status);

/// Nothing for a PDU that is no report.
std::optional<DeliveryStatus> statusIn(const PduHead& head);

struct ReportLink {
    std::uint32_t report = 0;
    std::uint32_t message = 0;
    std::uint8_t part = 1;
    DeliveryStatus status = DeliveryStatus::Accepted;
    bool isStatusReport = false;
};

/// Sums up the reports on a message, which are in the log's order. For each part the last status report
/// counts.
std::optional<DeliveryStatus> statusOfMessage(std::span<const ReportLink> reports, std::size_t totalParts);

class ReportLinks {
public:
    ReportLinks() = default;
    /// `links` are sorted by report.
    explicit ReportLinks(std::vector<ReportLink> links);

    /// Null unless `report` is tied to a message.
    const ReportLink* linkOf(std::size_t report) const;
    std::span<const ReportLink> reportsOn(std::size_t message) const;

private:
    std::vector<ReportLink> m_byReport;
    std::vector<ReportLink> m_byMessage;
};

/// A status report belongs to the last SMS-SUBMIT before it with its TP-MR and its address (9.2.3.6). The
/// other two reports name nothing, so they belong to the PDU just before them if that is of a type they
/// answer. In SMPP the sequence number stands for TP-MR.
class ReportMatcher {
public:
    /// A status report finds at least this many SUBMITs before it.
    static constexpr std::size_t kRememberedSubmits = 100'000;

    /// Call this for each PDU in turn.
    void addPdu(std::size_t number, const DecodedPdu& decoded, const CaptureMetadata& metadata = {});
    /// If the last PDU is an SMS-SUBMIT, it went with this TP-MR.
    void assignReference(std::uint8_t reference);
    /// For each PDU of a message of several. A `part` of 0 keeps the number that the PDU itself has.
    void addToMessage(std::size_t pdu, std::size_t message, std::size_t part);

    /// Links of PDUs for which `isMessage` fails, such as uncounted duplicates, are left out.
    ReportLinks finish(const std::function<bool(std::size_t)>& isMessage);

private:
    struct SentPdu {
        std::uint32_t number = 0;
        std::uint8_t part = 1;
    };
    struct Membership {
        std::uint32_t pdu = 0;
        std::uint32_t message = 0;
        std::uint8_t part = 0;
    };
    using SubmitMap = std::unordered_map<std::uint64_t, SentPdu>;

    void rememberPreviousSubmit();
    std::optional<SentPdu> answeredBy(const PduHead& report, std::optional<std::uint8_t> reference) const;

    SubmitMap m_submits;
    SubmitMap m_olderSubmits;
    SentPdu m_previous;
    std::optional<PduType> m_previousType;
    std::uint64_t m_previousKey = 0;  ///< Of an SMS-SUBMIT. A modem may still change its reference.
    std::vector<ReportLink> m_links;  ///< Until finish(), `message` is the number of a PDU.
    std::vector<Membership> m_memberships;
};

}  // namespace ems
