#include "core/sms/reassembly/directory_numbers.h"
#include "tests/support/pdu_helpers.h"

namespace ems::test {
namespace {

TEST(DirectoryNumbers, AreNumbersInInvertedCommas) {
    const auto found = directoryNumbersOf({text(u"\"Hi\" 5550100 \"12\" "), object(PredefinedSound{1}),
                                           text(u"\"+1 555", kBold), text(u" 0100\" \"999")});
    ASSERT_EQ(found.size(), 1U);
    EXPECT_EQ(found[0].number, "+1 555 0100");
    EXPECT_EQ(found[0].range, (ContentRange{20, 31}));
}

}  // namespace
}  // namespace ems::test
