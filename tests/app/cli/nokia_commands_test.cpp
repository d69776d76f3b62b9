// Nokia's files in emsc convert, and passwords in emsc inspect and render.
#include "tests/app/cli/emsc.h"

namespace ems::test {
namespace {

using namespace std::string_view_literals;
using testing::Not;

/// Two pixels for network 244 05.
constexpr std::string_view kTwoPixelNol = "NOL\0\1\0\xF4\0\5\0\2\0\1\0\1\0\1\0\0\0"
                                          "10"sv;

constexpr std::string_view kSettingsWithPassword = R"({"options": {"profile": "nokia"}, "content": [],
    "smart": {"kind": "internet-settings", "fields": {"Iname": "Home", "Ipwd": "sesame"}}})";

TEST_F(Emsc, ALogoKeepsItsKindAndNetwork) {
    put("a.nol", kTwoPixelNol);
    runOk("convert a.nol b.nol");
    EXPECT_EQ(get("b.nol"), kTwoPixelNol);
    runOk("convert a.nol a.ems.json");
    EXPECT_THAT(emsc("encode a.ems.json").out, HasSubstr("0605041582000042F4500002010180"));
    runOk("convert a.nol c.nol --network 262-01");
    EXPECT_EQ(get("c.nol").substr(6, 4), "\6\1\1\0"sv);
}

TEST_F(Emsc, ALogoThatLosesItsNetworkSaysSo) {
    put("a.nol", kTwoPixelNol);
    EXPECT_THAT(emsc("convert a.nol a.png").err, HasSubstr("244 05"));
    EXPECT_THAT(emsc("convert a.nol a.ngg").err, HasSubstr("the network"));
    EXPECT_THAT(emsc("convert a.nol a.ems.json --profile basic").err, HasSubstr("244 05"));
    EXPECT_THAT(get("a.ems.json"), Not(HasSubstr("smart")));
    EXPECT_THAT(runFailing(2, "convert a.nol b.nol --network 24"), HasSubstr("244-05"));
    put("a.rtttl", "a:d=4:c");
    EXPECT_THAT(runFailing(1, "convert a.rtttl b.ems.json --network 24405"), HasSubstr("needs a picture"));
}

TEST_F(Emsc, PasswordsAreMaskedUntilAskedFor) {
    const std::string pdus = emsc("encode -", kSettingsWithPassword).out;
    for (const std::string command : {"inspect -", "inspect - --json", "inspect - --characters"}) {
        EXPECT_THAT(emsc(command, pdus).out, testing::AllOf(HasSubstr("••••••"), Not(HasSubstr("sesame"))));
        EXPECT_THAT(emsc(command + " --show-passwords", pdus).out, HasSubstr("sesame"));
    }
    emsc("render - -o masked.html", pdus);
    emsc("render - -o shown.html --show-passwords", pdus);
    EXPECT_THAT(get("masked.html"), testing::AllOf(HasSubstr("••••••"), Not(HasSubstr("sesame"))));
    EXPECT_THAT(get("shown.html"), HasSubstr("sesame"));
}

}  // namespace
}  // namespace ems::test
