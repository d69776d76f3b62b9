#include "tests/app/cli/emsc.h"

namespace ems::test {
namespace {

TEST_F(Emsc, SpeaksTheUsersLanguageButWritesJsonInEnglish) {
    put("cut", kHelloPdu.substr(0, 22));
    put("document", kHelloDocument);
    const auto commands = {"inspect --json cut", "check --json cut", "decode cut", "journey --json document",
                           "encode --format json document"};
    std::vector<std::string> english;
    for (const char* command : commands)
        english.push_back(emsc(command).out);

    setLocale("de_DE.UTF-8");
    EXPECT_THAT(emsc("inspect cut").out, HasSubstr("Zeile 1"));
    for (std::size_t index = 0; const char* command : commands) {
        EXPECT_THAT(english[index], StartsWith("{")) << command;
        EXPECT_EQ(emsc(command).out, english[index++]) << command;
    }
}

}  // namespace
}  // namespace ems::test
