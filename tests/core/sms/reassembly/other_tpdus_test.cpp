// Planning what is no SMS-SUBMIT or SMS-DELIVER, and headers that each part has its share of.
#include "tests/support/pdu_helpers.h"

namespace ems::test {
namespace {

Plan planAs(PduHead::Kind kind, Content content = {}) {
    return planMessage(
        {.envelope = {.head = {std::move(kind), {}, parseAddress("1")}}, .content = std::move(content)});
}

TEST(OtherTpdus, ArePlannedAndReadBackAsWhatTheyAre) {
    const std::string time = "00101000000000";
    const std::vector<std::pair<PduHead::Kind, std::string>> cases{
        {StatusReport{7, 0x46}, "00 06 07 0181F1" + time + time + "46"},
        {SmsCommand{8, CommandType::Delete, 7}, "00 02 08 00 02 07 0181F1 00"},
        {SubmitReport{0xC5}, "00 01 C5 00" + time},
        {DeliverReport{}, "00 00 00"}};
    for (const auto& [kind, octets] : cases) {
        const Plan plan = planAs(kind);
        ASSERT_EQ(plan.segments.size(), 1U) << problemTextOf(plan.problems);
        EXPECT_EQ(toHex(plan.segments[0].pdu), unspaced(octets));
        const DecodedMessage back = readBack(plan, Explain::Yes);
        EXPECT_EQ(back.message.envelope.head.type(), PduHead{kind}.type());
        EXPECT_EQ(problemTextOf(back.problems), "");
    }
}

TEST(OtherTpdus, HoldWhatTheirFieldsLeaveAndAreNeverConcatenated) {
    const auto data = [](std::size_t size) { return Content{object(BinaryData{Bytes(size, 1)})}; };
    EXPECT_EQ(readBack(planAs(DeliverReport{}, data(159))).message.content, data(159));
    EXPECT_THAT(problemTextOf(planAs(DeliverReport{}, data(160)).problems),
                HasSubstr("159 octets of this SMS-DELIVER-REPORT"));
    EXPECT_EQ(readBack(planAs(SmsCommand{}, data(155))).message.content, data(155));
    EXPECT_THAT(idsOf(planAs(SmsCommand{}, {text(u"a")}).problems), ElementsAre("command-text"));
    EXPECT_THAT(idsOf(planAs(StatusReport{.dischargeTime = {.month = 13}}).problems),
                ElementsAre("impossible-time"));
}

TEST(EmailHeader, EachPartGivesItsOwnShare) {
    const Plan plan = planMessage(
        {{.reference = 7, .elements = {{EmailHeader{200}}}}, {}, {text(std::u16string(320, u'a'))}});
    // A header of 9 octets leaves 149 septets.
    EXPECT_THAT(headersOf(plan), ElementsAre("0003070301200195", "0003070302200133", "0003070303200100"));
}

}  // namespace
}  // namespace ems::test
