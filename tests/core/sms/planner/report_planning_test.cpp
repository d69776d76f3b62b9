// Reports and commands through the planner.
#include "tests/support/pdu_helpers.h"

namespace ems::test {
namespace {

TEST(ReportPlanning, GivesADecodedPduAgain) {
    for (const char* digits :
         {"00 06 2A 038121F3 62304151906240 62304151010040 46",
          "00 2A 2A 038121F3 62304151906240 62304151010040 21 07 41 11 05 E8329BFD06",
          "00 46 2A 038121F3 62304151906240 62304151010040 00 06 04 0D 0C 070101 0003070201 0B020501",
          "00 02 07 00 02 2A 038121F3 00", "00 62 07 41 E1 00 0000 05 03 C00109 AB", "00 00 00",
          "00 00 D3 06 08 02 0436", "00 40 06 04 0B 0A 1408 FF 0001 00 FF 0000 83",
          "00 01 C5 04 62304151906240 05 E8329BFD06"}) {
        const DecodedMessage received = receive({hex(digits)});
        EXPECT_EQ(problemTextOf(received.problems), "");
        EXPECT_THAT(pdusOf(planMessage(received.message)), ElementsAre(hex(digits))) << digits;
    }
}

TEST(ReportPlanning, FillsTheRoomOfOnePduAndNoMore) {
    const auto planned = [](PduHead::Kind kind, std::size_t octets) {
        return planMessage({{{std::move(kind)}}, {}, {object(BinaryData{Bytes(octets)})}});
    };
    EXPECT_EQ(planned(DeliverReport{}, 159).segments.size(), 1U);
    EXPECT_THAT(idsOf(planned(DeliverReport{}, 160).problems), ElementsAre("too-many-segments"));
    EXPECT_EQ(planned(SmsCommand{}, 156).segments.size(), 1U);
    EXPECT_THAT(idsOf(planned(StatusReport{}, 143).problems), ElementsAre("too-many-segments"));
}

}  // namespace
}  // namespace ems::test
