#include "core/io/merge/batch_record.h"
#include "core/io/merge/merge.h"
#include "core/platform/files/files.h"
#include "tests/support/content.h"

#include <QTemporaryDir>

namespace ems::test {
namespace {

class RecordOfBatch : public testing::Test {
protected:
    /// Ann's message has two segments, and the others one.
    Result<std::unique_ptr<BatchRecord>> open(const QByteArray& rows, char16_t filler = u'x') const {
        const Message message{.content = {text(std::u16string(158, filler) + u"{{name}}")}};
        return BatchRecord::open(path, mergeMessages(message, "to,name\n" + rows, ""));
    }

    void record(const QByteArray& rows, std::initializer_list<std::size_t> segments) const {
        const auto opened = open(rows).value();
        for (const std::size_t segment : segments)
            EXPECT_TRUE(opened->markSent(segment));
    }

    std::string sentOf(const QByteArray& rows, std::size_t segments) const {
        const auto opened = open(rows).value();
        std::string marks;
        for (std::size_t segment = 0; segment < segments; ++segment)
            marks += opened->isSent(segment) ? 'x' : '-';
        return marks;
    }

    QTemporaryDir folder;
    QString path = folder.filePath("list.csv.sent");
};

TEST_F(RecordOfBatch, KnowsAMessageAfterItsRowHasMoved) {
    record("0100,Bo\n0101,Ann\n0102,Cy", {0, 1});
    EXPECT_EQ(sentOf("0100,Bo\n0101,Ann\n0102,Cy", 4), "xx--");
    EXPECT_EQ(sentOf("0109,Di\n0101,Ann\n0100,Bo", 4), "-x-x");
}

TEST_F(RecordOfBatch, TellsEqualRowsApart) {
    record("0100,Bo\n0100,Bo", {0});
    EXPECT_EQ(sentOf("0100,Bo\n0100,Bo", 2), "x-");
}

TEST_F(RecordOfBatch, CountsTheRowsThatHadAnotherText) {
    record("0100,Bo\n0102,Cy", {0});
    EXPECT_EQ(open("0100,Bo\n0102,Cy").value()->rowsThatHadAnotherMessage(), 0U);
    const auto changed = open("0100,Bo\n0102,Cy", u'y').value();
    EXPECT_FALSE(changed->isSent(0));
    EXPECT_EQ(changed->rowsThatHadAnotherMessage(), 1U);
}

TEST_F(RecordOfBatch, StartsOver) {
    record("0100,Bo\n0102,Cy", {0});
    open("0100,Bo\n0102,Cy").value()->startOver();
    EXPECT_EQ(sentOf("0100,Bo\n0102,Cy", 2), "x-") << "nothing was sent, so the record is as it was";
    {
        const auto again = open("0100,Bo\n0102,Cy").value();
        again->startOver();
        EXPECT_TRUE(again->markSent(1));
    }
    EXPECT_EQ(sentOf("0100,Bo\n0102,Cy", 2), "-x");
}

TEST_F(RecordOfBatch, GoesOnBehindALineThatWasCutShort) {
    record("0100,Bo\n0102,Cy\n0103,Di", {0, 1});
    ASSERT_TRUE(writeFile(path, asBytes(readFile(path)->chopped(9))));
    record("0100,Bo\n0102,Cy\n0103,Di", {2});
    EXPECT_EQ(sentOf("0100,Bo\n0102,Cy\n0103,Di", 3), "x-x");
}

TEST_F(RecordOfBatch, RefusesASecondSenderAnotherFileAndAMissingFolder) {
    {
        const auto first = open("0100,Bo");
        EXPECT_EQ(open("0100,Bo").error().id, "merge-record-in-use");
    }
    ASSERT_TRUE(writeFile(path, asBytes(std::string_view("to,name\n"))));
    EXPECT_EQ(open("0100,Bo").error().id, "merge-not-a-record");
    path = folder.filePath("missing/list.csv.sent");
    EXPECT_EQ(open("0100,Bo").error().id, "cannot-write");
}

}  // namespace
}  // namespace ems::test
