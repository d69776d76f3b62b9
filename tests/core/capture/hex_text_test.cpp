#include "core/capture/hex_text.h"

#include <gmock/gmock.h>

#include <cctype>

namespace ems::test {
namespace {

TEST(HexText, TakesExactlyTheHexDigitsAnywhereInALine) {
    for (int code = 0; code < 256; ++code) {
        for (const std::size_t at : {0UZ, 33UZ, 69UZ}) {
            std::string line(70, '0');
            line[at] = static_cast<char>(code);
            const auto octets = fromPlainHex(line);
            ASSERT_EQ(octets.has_value(), std::isxdigit(code) != 0) << code;
            if (octets) {
                EXPECT_EQ(octets->at(at / 2), std::stoi(line.substr(at / 2 * 2, 2), nullptr, 16));
            }
        }
    }
}

}  // namespace
}  // namespace ems::test
