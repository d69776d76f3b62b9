#include "tests/app/cli/emsc.h"
#include "tests/support/file_size_limit.h"

#include <QDir>

namespace ems::test {
namespace {

using FullDisk = Emsc;

TEST_F(FullDisk, LeavesTheOldFileWholeAndSaysWhy) {
    put("a.ems.json", kHelloDocument);
    put("a.txt", kHelloPdu);
    put("a.pbm", "P1 3 2 1 0 1 0 1 0\n");
    put("a.rtttl", "a:d=4,o=5,b=120:a\n");
    for (const auto& [command, out] :
         std::vector<std::pair<std::string, const char*>>{{"encode a.ems.json -o ", "out.txt"},
                                                          {"encode a.ems.json --format pcap -o ", "out.pcap"},
                                                          {"decode a.txt -o ", "out.json"},
                                                          {"inspect a.txt -o ", "out.log"},
                                                          {"render a.txt -o ", "out.png"},
                                                          {"render a.txt -o ", "out.gif"},
                                                          {"render a.txt -o ", "out.html"},
                                                          {"convert a.pbm ", "out.bmp"},
                                                          {"convert a.rtttl ", "out.mid"}}) {
        put(out, "old");
        const std::string said = [this, line = command + out] {
            const FileSizeLimit limit(8);
            return runFailing(1, line);
        }();
        EXPECT_THAT(said, testing::AllOf(HasSubstr(out), HasSubstr("File too large")));
        EXPECT_EQ(get(out), "old") << out;
        EXPECT_EQ(QDir(path(".")).entryList({QString::fromUtf8(out) + u'*'}).size(), 1) << out;
    }
}

}  // namespace
}  // namespace ems::test
