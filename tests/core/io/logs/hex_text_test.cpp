#include "core/io/logs/hex_text.h"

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

TEST(HexText, ReadsEveryDigitOfALineOfAnyLength) {
    Bytes octets;
    for (int count = 1; count <= 50; ++count) {
        octets.push_back(octet(count * 37));
        const std::string line = toHex(octets);
        ASSERT_EQ(fromPlainHex(line), octets);
        for (std::size_t at = 0; at < line.size(); ++at)
            ASSERT_FALSE(fromPlainHex(std::string(line).replace(at, 1, "g"))) << line << ' ' << at;
    }
}

}  // namespace
}  // namespace ems::test
