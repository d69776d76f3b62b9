#include "core/base/bytes/bytes.h"

#include <gmock/gmock.h>

#include <cctype>

namespace ems::test {
namespace {

TEST(Hex, TakesExactlyTheHexDigitsAnywhereInALine) {
    for (int code = 0; code < 256; ++code) {
        for (const std::size_t at : {0UZ, 33UZ, 69UZ}) {
            std::string line(70, '0');
            line[at] = static_cast<char>(code);
            const auto octets = fromHex(line);
            ASSERT_EQ(octets.has_value(), std::isxdigit(code) != 0) << code;
            if (octets) {
                EXPECT_EQ(octets->at(at / 2), std::stoi(line.substr(at / 2 * 2, 2), nullptr, 16));
            }
        }
    }
}

TEST(Hex, ReadsEveryDigitOfALineOfAnyLength) {
    Bytes octets;
    for (int count = 1; count <= 50; ++count) {
        octets.push_back(octet(count * 37));
        const std::string line = toHex(octets);
        ASSERT_EQ(fromHex(line), octets);
        for (std::size_t at = 0; at < line.size(); ++at)
            ASSERT_FALSE(fromHex(std::string(line).replace(at, 1, "g"))) << line << ' ' << at;
    }
}

TEST(Base64, CodesTheVectorsOfRfc4648) {
    const std::string_view word = "foobar";
    std::size_t size = 0;
    for (const char* digits : {"", "Zg==", "Zm8=", "Zm9v", "Zm9vYg==", "Zm9vYmE=", "Zm9vYmFy"}) {
        EXPECT_EQ(toBase64(asBytes(word.substr(0, size))), digits);
        EXPECT_EQ(asText(fromBase64(digits)), word.substr(0, size++));
        EXPECT_TRUE(isBase64(digits));
    }
    EXPECT_EQ(toBase64(Bytes{0xFB, 0xFF, 0xFE}), "+//+");
}

TEST(Base64, PaddingIsOptionalButMustBeRight) {
    EXPECT_TRUE(isBase64("Zg"));
    for (const char* digits : {"Zg=", "Z===", "Zg=v", "Zg==Zg==", "Zm-v", "Zm 9v"})
        EXPECT_FALSE(isBase64(digits)) << digits;
    EXPECT_EQ(asText(fromBase64("Zm\r\n 9v\xFF")), "foo");
}

}  // namespace
}  // namespace ems::test
