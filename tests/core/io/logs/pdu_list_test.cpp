#include "core/io/logs/pdu_list.h"
#include "tests/support/content.h"

namespace ems::test {
namespace {

/// Each PDU as "line:hex", then the problems.
std::string listed(std::string_view lines) {
    const PduList list = readPduList(lines);
    std::string all;
    for (const RawPdu& pdu : list.pdus)
        all += std::to_string(pdu.line.value()) + ':' + toHex(pdu.octets) + ' ';
    return all + problemTextOf(list.problems);
}

TEST(PduList, TakesAnyCaseSpacingAndLineEnd) {
    EXPECT_EQ(listed("00ab\r\n\r\n  00 AB\t\r\"00:ab\",\n\uFEFF00\u00A0AB"), "1:00AB 3:00AB 4:00AB 5:00AB ");
}

TEST(PduList, PassesOverCommentsAndTheRestOfAModemLog) {
    EXPECT_EQ(listed("# one\n0001 # first\n// two\n0002 // second"), "2:0001 4:0002 ");
    EXPECT_EQ(listed("AT+CMGL=4\r\n+CMGL: 1,1,,1\r\n0001\r\nOK\r\nRING\r\nAT+CMGS=1\r\n> 0002\x1A"),
              "3:0001 7:0002 ");
}

TEST(PduList, NotesATitle) {
    EXPECT_EQ(listed("Cafe\n0001"), "2:0001 line 1: note: This line is not a PDU; it is taken as a title.\n");
}

TEST(PduList, NamesABadLineAndReadsTheOthers) {
    EXPECT_EQ(listed("0001\n00O2\n0003"),
              "1:0001 3:0003 line 2, column 3: error: “O” is not a hex digit; the line is not read.\n");
    EXPECT_THAT(listed("00012"), testing::StartsWith("1:0001 line 1: error: The line has an odd number"));
    EXPECT_THAT(listed(std::string(4000, '0')),
                testing::StartsWith("line 1: error: The line holds 2000 octets"));
}

TEST(PduList, DoesNotTakeAPduWithWordsBesideItForATitle) {
    EXPECT_THAT(listed("this is the one: 0001000081000005E8329BFD06\n0002"),
                testing::StartsWith("1:0001000081000005E8329BFD06 2:0002 line 1: note: Recognised form"));
}

TEST(PduList, WithoutAnyPduIsAnError) {
    EXPECT_EQ(problemBitsOf(readPduList("").problems), "no-pdus");
    EXPECT_EQ(problemBitsOf(readPduList("Dear all,\nhow are you?").problems), "no-pdus");
}

}  // namespace
}  // namespace ems::test
