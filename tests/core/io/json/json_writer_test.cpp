#include "core/base/text/json_writer.h"

#include <boost/json/serialize.hpp>
#include <gmock/gmock.h>

#include <cstdint>
#include <limits>
#include <random>

namespace ems::test {
namespace {

TEST(JsonWriter, PutsCommasOnlyBetweenEntries) {
    JsonWriter out;
    {
        const auto whole = out.object();
        out.put("text", "[:{");
        out.putUnlessDefault("usual", 0);
        {
            const auto list = out.key("list").list();
            out.value(std::numeric_limits<std::int64_t>::min());
            out.value(std::uint8_t{65});
            const auto empty = out.object();
        }
        out.put("flag", false);
    }
    EXPECT_EQ(std::move(out).take(), R"({"text":"[:{","list":[-9223372036854775808,65,{}],"flag":false})");
}

void putNested(JsonWriter& out, int depth, const std::string& text) {
    const auto list = out.list();
    depth > 1 ? putNested(out, depth - 1, text) : out.value(text);
}

TEST(JsonWriter, HasRoomToCloseAnyNumberOfScopes) {
    for (std::size_t size = 300; size < 500; ++size) {
        JsonWriter out;
        putNested(out, 60, std::string(size, 'a'));
        ASSERT_EQ(std::move(out).take(),
                  std::string(60, '[') + '"' + std::string(size, 'a') + '"' + std::string(60, ']'));
    }
}

TEST(JsonWriter, EscapesAsBoostDoes) {
    std::mt19937 random(1);
    for (int round = 0; round < 200; ++round) {
        std::string text(random() % 1000, ' ');
        for (char& character : text)
            character = static_cast<char>(random() % (round % 2 == 0 ? 256 : 32));
        // Unlike Boost, we also escape DEL and the controls of Latin-1, which a terminal would act on.
        std::erase_if(text, [](char each) { return each == '\x7F' || each == '\xC2'; });
        JsonWriter out;
        out.value(text);
        ASSERT_EQ(std::move(out).take(), boost::json::serialize(boost::json::string_view(text)));
    }
}

TEST(JsonWriter, FindsALoneEscapeAtAnyPlace) {
    for (std::size_t size = 1; size <= 40; ++size) {
        for (std::size_t place = 0; place < size; ++place) {
            const std::string before(place, 'a');
            const std::string after(size - place - 1, 'b');
            JsonWriter out;
            out.value(std::string(before).append("\"").append(after));
            ASSERT_EQ(std::move(out).take(),
                      std::string("\"").append(before).append("\\\"").append(after).append("\""));
        }
    }
}

}  // namespace
}  // namespace ems::test
