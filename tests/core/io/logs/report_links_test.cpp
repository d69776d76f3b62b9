#include "core/io/logs/message_order.h"
#include "tests/core/io/logs/logs.h"

namespace ems::test {
namespace {

std::string lineOf(const Pdu& pdu) {
    return toHex(writePdu(pdu).value()) + '\n';
}

std::string submitLine(int reference, const char* to, std::optional<Concatenation> part = {}) {
    Pdu pdu{.head = {.kind = Submit{octet(reference)}, .address = parseAddress(to)},
            .userData = {.body = {'a'}}};
    if (part)
        pdu.userData.header.emplace_back(*part);
    return lineOf(pdu);
}

std::string statusLine(int reference, const char* to, int status) {
    return lineOf(
        {.head = {.kind = StatusReport{octet(reference), octet(status), {2026, 1, 1, 8}, {2026, 1, 1, 9}},
                  .address = parseAddress(to)}});
}

std::string statusOfFirst(const std::string& log) {
    const auto status = LogIndex(*deviceWith(log)).summaryOf(0).status;
    return status ? toEnglish(nameOf(*status)()) : "";
}

/// Each link as "report>message.part".
std::string linksIn(const LogIndex& index) {
    QStringList links;
    index.find({}).forEach([&](std::size_t message) {
        if (const ReportLink* link = index.reportLinks().linkOf(message))
            links << QString("%1>%2.%3").arg(message).arg(link->message).arg(int{link->part});
    });
    return links.join(u' ').toStdString();
}

TEST(ReportLinks, TiesEveryReportOfAJourney) {
    const LogIndex index(*deviceWith(contentsOf(sourcePath("tests/cases/logs/traffic.txt"))));
    EXPECT_EQ(linksIn(index),
              "1>0.1 3>0.2 5>0.3 7>6.1 8>0.1 9>8.1 11>6.2 12>0.2 13>12.1 15>6.3 16>0.3 17>16.1");
    EXPECT_EQ(index.summaryOf(0).status, DeliveryStatus::Delivered);
    EXPECT_EQ(index.summaryOf(6).status, DeliveryStatus::Accepted);
    EXPECT_EQ(toString(index.summaryOf(0).time.value()), "2026-01-01T12:00:00+00:00");
    EXPECT_EQ(toString(index.summaryOf(8).time.value()), "2026-01-01T12:00:07+00:00");
    EXPECT_EQ(index.find("received by the recipient").size(), 3U);
}

TEST(ReportLinks, TakesTheLastSubmitWithTheReferenceAndTheNumber) {
    const LogIndex index(*deviceWith(statusLine(7, "+491715550100", 0) + submitLine(7, "01715550100") +
                                     submitLine(7, "01715550100") + submitLine(7, "01715550101") +
                                     submitLine(8, "01715550100") + statusLine(7, "+491715550100", 0x41) +
                                     statusLine(9, "+491715550100", 0) + statusLine(7, "50100", 0)));
    EXPECT_EQ(linksIn(index), "5>2.1");
    EXPECT_EQ(index.summaryOf(1).status, std::nullopt);
    EXPECT_EQ(index.summaryOf(2).status, DeliveryStatus::Failed);
    EXPECT_EQ(index.summaryOf(6).status, DeliveryStatus::Delivered);
}

TEST(ReportLinks, GoesByTheReferenceThatTheModemChose) {
    const auto sent = [](const std::string& reference) {
        return "AT+CMGS=10\n> " + submitLine(0, "1234") + "+CMGS: " + reference + "\nOK\n";
    };
    const auto reported = [](int reference) { return "+CDS: 21\n" + statusLine(reference, "1234", 0); };
    const LogIndex index(
        *deviceWith(sent("255") + sent("0") + sent("1") + reported(0) + reported(255) + reported(1)));
    EXPECT_EQ(linksIn(index), "3>1.1 4>0.1 5>2.1");
}

TEST(ReportLinks, SumsUpTheReportsOnAllParts) {
    const std::string sent = submitLine(1, "1234", {{9, 2, 1}}) + submitLine(2, "1234", {{9, 2, 2}});
    const auto on = [](int reference, int status) { return statusLine(reference, "1234", status); };
    EXPECT_EQ(statusOfFirst(sent), "");
    EXPECT_EQ(statusOfFirst(sent + on(2, 0)), "Partly delivered");
    EXPECT_EQ(statusOfFirst(sent + on(2, 0) + on(1, 0x22)), "Still trying");
    EXPECT_EQ(statusOfFirst(sent + on(2, 0) + on(1, 0x22) + on(1, 0)), "Delivered");
    EXPECT_EQ(statusOfFirst(sent + on(2, 1) + on(1, 0)), "Unconfirmed");
    EXPECT_EQ(statusOfFirst(sent + on(2, 0x62) + on(1, 0)), "Failed");

    const std::string accepted = lineOf({.head = {SubmitReport{}}});
    const std::string refused = lineOf({.head = {SubmitReport{0xC5}}});
    const std::string first = submitLine(1, "1234", {{9, 2, 1}});
    EXPECT_EQ(statusOfFirst(sent + refused), "Refused");
    EXPECT_EQ(statusOfFirst(first + accepted + first + refused), "Accepted");
}

TEST(MessageOrder, SortsByTheInstantAndPutsMessagesWithoutAValueLast) {
    const auto delivered = [](const char* from, Timestamp time, char letter) {
        return lineOf({.head = {.kind = Deliver{time}, .address = parseAddress(from)},
                       .userData = {.body = {octet(letter)}}});
    };
    const LogIndex index(*deviceWith(delivered("30", {2026, 1, 1, 10}, 'B') + submitLine(1, "20") +
                                     delivered("10", {2026, 1, 1, 11, 0, 0, 8}, 'c') +
                                     statusLine(5, "40", 0x41)));
    const auto by = [&](MessageSortKey key, bool descending) {
        return sortMessages(index, index.find({}), {key, descending});
    };
    EXPECT_THAT(by(MessageSortKey::Time, false), ElementsAre(2, 3, 0, 1));
    EXPECT_THAT(by(MessageSortKey::Time, true), ElementsAre(0, 2, 3, 1));
    EXPECT_THAT(by(MessageSortKey::Type, false), ElementsAre(1, 0, 2, 3));
    EXPECT_THAT(by(MessageSortKey::Address, false), ElementsAre(2, 1, 0, 3));
    EXPECT_THAT(by(MessageSortKey::Status, true), ElementsAre(3, 0, 1, 2));
    EXPECT_THAT(by(MessageSortKey::Text, false), ElementsAre(1, 0, 2, 3));
    EXPECT_THAT(by(MessageSortKey::Position, true), ElementsAre(3, 2, 1, 0));
}

}  // namespace
}  // namespace ems::test
