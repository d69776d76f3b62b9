// Each limit gives a refusal that names it, within 2 GB of address space.
#include "core/base/bytes/bytes.h"
#include "tests/app/cli/emsc.h"
#include "tests/support/content.h"
#include "tests/support/files.h"

#include <QFile>

#include <gmock/gmock.h>

#include <algorithm>

namespace ems::test {
namespace {

class EmscLimit : public Emsc {
protected:
    EmscLimit() { limitMemory(2048); }

    /// A sparse file: zeros follow `start`.
    void putLarge(const char* name, std::string_view start, qint64 size) const {
        put(name, start);
        EXPECT_TRUE(QFile::resize(path(name), size));
    }

    std::string refusalOfItems(const std::string& items) const {
        return runFailing(1, "encode -", R"({"content": [)" + items + "]}");
    }

    /// Of converting the file `name` to one with `suffix`.
    std::string refusalOfFile(const std::string& name, std::string_view contents, const char* suffix) const {
        put(name.c_str(), contents);
        return runFailing(1, "convert " + name + " out." + suffix);
    }

    static std::string listOf(const std::string& entry, std::size_t count) {
        return repeated(entry + ',', count - 1) + entry;
    }

    static std::string octetsOf(std::string_view digits) { return std::string(asText(hex(digits))); }

    static constexpr qint64 kFileLimit = 64 << 20;
};

TEST_F(EmscLimit, Segments) {
    const auto text = [](std::size_t size) {
        return R"({"type": "text", "text": ")" + std::string(size, 'a') + "\"}";
    };
    constexpr std::size_t kMax = 255UZ * 153;
    EXPECT_EQ(std::ranges::count(runOk("encode -", R"({"content": [)" + text(kMax) + "]}"), '\n'), 255);
    for (const std::size_t size : {kMax + 1, 100 * kMax})
        EXPECT_THAT(refusalOfItems(text(size)), HasSubstr("255")) << size;
}

TEST_F(EmscLimit, PixelsOfAnObject) {
    for (const std::string& rows : {'"' + std::string(256, '#') + '"', listOf("\"#\"", 256)})
        EXPECT_THAT(refusalOfItems(R"({"type": "picture", "coding": "extended", "pixels": [)" + rows + "]}"),
                    HasSubstr("255×255"));
    EXPECT_THAT(refusalOfFile("wide.ngg", octetsOf("4E474700 0100 FFFF FFFF 0100 0100 0000"), "png"),
                HasSubstr("limit of 255"));
}

TEST_F(EmscLimit, Frames) {
    EXPECT_THAT(refusalOfItems(R"({"type": "animation", "frames": [)" + listOf(R"(["#"])", 256) + "]}"),
                testing::ContainsRegex("256 frames.*255"));
}

TEST_F(EmscLimit, PixelsOfAnImage) {
    // Headers that claim 8001 by 8000 pixels.
    const std::string bmp = octetsOf("424D 46000000 00000000 36000000 28000000 411F0000 401F0000 0100 1800") +
                            std::string(40, '\0');
    const std::string gif =
        "GIF89a" + octetsOf("411F 401F 80 00 00 000000FFFFFF 2C 0000 0000 0100 0100 00 02 024401 00 3B");
    for (const auto& [name, contents] : {std::pair<const char*, std::string>{"huge.bmp", bmp},
                                         {"huge.gif", gif},
                                         {"huge.pbm", "P4 8001 8000\n0"}})
        EXPECT_THAT(refusalOfFile(name, contents, "png"), HasSubstr("64 megapixels")) << name;
}

TEST_F(EmscLimit, BytesOfADocumentOrObject) {
    putLarge("large.ems.json", "{", kFileLimit + 1);
    for (const char* command :
         {"encode large.ems.json", "check large.ems.json", "render large.ems.json -o out.png",
          "encode - < large.ems.json", "adapt - < /dev/zero"})
        EXPECT_THAT(runFailing(1, command), HasSubstr("limit of 64 MB")) << command;
    for (const auto& [name, suffix] : {std::pair{"large.png", "gif"},
                                       {"large.imy", "mid"},
                                       {"large.mid", "imy"},
                                       {"large.vcf", "vcf"},
                                       {"large.svg", "wvg"}}) {
        putLarge(name, "", kFileLimit + 1);
        EXPECT_THAT(runFailing(1, std::string("convert ") + name + " out." + suffix),
                    HasSubstr("limit of 64 MB"));
    }
    EXPECT_THAT(refusalOfItems(R"({"type": "data", "file": "large.png"})"), HasSubstr("limit of 64 MB"));
}

TEST_F(EmscLimit, BytesOfTheFilesThatADocumentNames) {
    putLarge("part", "", kFileLimit / 8);
    EXPECT_THAT(refusalOfItems(listOf(R"({"type": "data", "file": "part"})", 1000)),
                testing::ContainsRegex("content.8.: error: .*limit of 64 MB"));
}

TEST_F(EmscLimit, BytesOfALog) {
    putLarge("large.txt", kHelloPdu, (1 << 30) + 1);
    putLarge("large.pcap", octetsOf("D4C3B2A1 02000400 00000000 00000000 FFFF0000 FC000000"), (1 << 30) + 1);
    for (const char* command : {"decode ", "inspect ", "check ", "render -o out.png "})
        for (const char* name : {"large.txt", "large.pcap"})
            EXPECT_THAT(runFailing(1, std::string(command) + name), HasSubstr("limit of 1024 MB"))
                << command << name;
}

TEST_F(EmscLimit, Nesting) {
    EXPECT_THAT(refusalOfItems(std::string(100'000, '[')), HasSubstr("limit of 64 levels"));
    EXPECT_THAT(
        refusalOfFile("deep.vcf", repeated("BEGIN:VCARD\n", 10'000) + repeated("END:VCARD\n", 10'000), "vcf"),
        HasSubstr("limit of 64 levels"));
    EXPECT_THAT(refusalOfFile("deep.svg", "<svg>" + repeated("<g>", 100'000), "wvg"),
                HasSubstr("limit of 64 levels"));
}

TEST_F(EmscLimit, DrawingElements) {
    std::string svg =
        R"(<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 9 9"><rect id="a" width="1" height="1"/>)";
    for (char level = 'a'; level < 'k'; ++level) {
        svg.append("<g id=\"").append(1, static_cast<char>(level + 1)).append("\">");
        svg.append(repeated(std::string("<use href=\"#") + level + "\"/>", 10)).append("</g>");
    }
    EXPECT_THAT(refusalOfFile("many.svg", svg + "</svg>", "wvg"), HasSubstr("1000000"));
    // A dot, and four arrays of 16 by 16 that each reuse the one before.
    EXPECT_THAT(refusalOfFile("many.wvg",
                              octetsOf("8008C02E00643BE091222001400209001F21E2023E43C4087C878818F90F00"),
                              "svg"),
                HasSubstr("limit of 1000000 elements"));
}

TEST_F(EmscLimit, Notes) {
    EXPECT_THAT(refusalOfFile("long.imy", "MELODY:(c5d5@500001)", "mid"), HasSubstr("1000000"));
    EXPECT_THAT(refusalOfFile("long.rtttl", "Long:l=14:" + listOf("c", 70'000), "imy"), HasSubstr("1000000"));
}

TEST_F(EmscLimit, LinesOfAMelody) {
    EXPECT_THAT(
        refusalOfFile("long.imy", "MELODY:c1\n" + repeated("X:\n", 1'000'001), "mid"),
        HasSubstr("line 1000001, column 1: error: The text has more lines than the limit of 1000000"));
}

TEST_F(EmscLimit, NotesOfAMidiFile) {
    const std::string head =
        "MThd" + octetsOf("00000006 0000 0001 0060") + "MTrk" + octetsOf("002DC6C8 00903C40");
    EXPECT_THAT(refusalOfFile("long.mid",
                              head + repeated(octetsOf("003C40"), 1'000'000) + octetsOf("00FF2F00"), "imy"),
                HasSubstr("1000000"));
}

TEST_F(EmscLimit, ValuesOfADocument) {
    EXPECT_THAT(refusalOfItems(listOf(listOf("0", 1000), 8001)), HasSubstr("limit of 8000000"));
    const std::string commas = R"({"received": "\")" + std::string(8'000'001, ',') + "\",";
    EXPECT_EQ(runOk("encode -", commas + std::string(kHelloDocument.substr(1))), kHelloPdu);
}

TEST_F(EmscLimit, AFloodOfProblemsIsCutButHidesNoError) {
    const std::string warned = listOf(R"({"type": "text", "text": "a", "odd": 1})", 1500);
    EXPECT_EQ(emsc("encode -", R"({"content": [)" + warned + "]}").status, 0);
    const std::string told = refusalOfItems(warned + ",0,0");
    EXPECT_EQ(std::ranges::count(told, '\n'), 1002);
    EXPECT_THAT(told, testing::AllOf(HasSubstr("content[1500]: error"), HasSubstr("after the first 1000")));
}

}  // namespace
}  // namespace ems::test
