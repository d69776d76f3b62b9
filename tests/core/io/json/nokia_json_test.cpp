#include "core/io/json/document_parts.h"
#include "tests/core/io/json/json_of.h"
#include "tests/support/content.h"

#include <boost/json/parse.hpp>
#include <boost/json/serialize.hpp>

namespace ems::test {
namespace {

std::optional<NokiaMessageInfo> nokiaIn(std::string_view source, Problems& problems) {
    const json::value value = json::parse(source);
    JsonObjectReader keys(value, "smart", problems);
    return readNokia(keys);
}

TEST(SmartJson, EveryKeyIsWrittenAndRead) {
    const NokiaMessageInfo all{NokiaKind::EmailNotification,
                               NokiaAddressing::TextHeader,
                               NokiaLogoHeader::Full,
                               "244",
                               "05",
                               "Ö",
                               true,
                               true,
                               true,
                               true,
                               {{"a", "1"}, {"a", ""}}};
    const std::string source =
        R"({"kind":"email-notification","mcc":"244","mnc":"05","name":"Ö","header":"full",)"
        R"("addressing":"text-header","temporary":true,"patterns":true,"unicode":true,"planes":true,)"
        R"("fields":[{"key":"a","value":"1"},{"key":"a","value":""}]})";
    Problems problems;
    EXPECT_EQ(jsonOf(all), source);
    EXPECT_EQ(nokiaIn(source, problems), all);
    EXPECT_EQ(problemTextOf(problems), "");
    EXPECT_EQ(jsonOf(NokiaMessageInfo{.kind = NokiaKind::CliIcon}), R"({"kind":"cli-icon"})");
}

TEST(SmartJson, TakesNumbersAndAnObjectOfFields) {
    Problems problems;
    EXPECT_EQ(nokiaIn(R"({"kind": "Operator-Logo", "mcc": 1, "mnc": 5, "fields": {"count": 3, "to": "me"}})",
                      problems),
              (NokiaMessageInfo{.kind = NokiaKind::OperatorLogo,
                                .mcc = "001",
                                .mnc = "05",
                                .fields = {{"count", "3"}, {"to", "me"}}}));
    EXPECT_EQ(problemTextOf(problems), "");
}

TEST(SmartJson, FaultsNameTheirKey) {
    for (const auto& [source, expected] : std::vector<std::pair<std::string_view, std::string_view>>{
             {R"({"mcc": "244"})", "missing-key smart"},
             {R"({"kind": "logo"})", "wrong-value smart.kind"},
             {R"({"kind": "profile", "mnc": -1})", "wrong-value smart.mnc"},
             {R"({"kind": "profile", "title": "x"})", "unknown-key smart"},
             {R"({"kind": "profile", "fields": 1})", "wrong-value smart.fields"},
             {R"({"kind": "profile", "fields": [{"key": "a"}, {"value": "b"}]})",
              "missing-key smart.fields[1]"}}) {
        Problems problems;
        nokiaIn(source, problems);
        ASSERT_EQ(problems.size(), 1U) << source;
        EXPECT_EQ(std::string(problems[0].id) + ' ' + problems[0].place.key, expected);
    }
}

}  // namespace
}  // namespace ems::test
