#include "core/io/csv/csv.h"

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <random>

namespace ems {
namespace {

using Cells = std::vector<std::vector<std::string>>;

std::vector<CsvRow> csvRows(std::string_view text) {
    CsvReader reader(text, detectCsvDelimiter(text));
    std::vector<CsvRow> rows;
    while (auto row = reader.next())
        rows.push_back(std::move(*row));
    return rows;
}

Cells csvCells(std::string_view text) {
    Cells cells;
    for (const CsvRow& row : csvRows(text))
        cells.push_back(row.cells);
    return cells;
}

TEST(Csv, ReadsEachDelimiterAndLineEnd) {
    for (const char* text : {"to,name\n1,Ann\n", "to;name\r\n1;Ann", "to\tname\r1\tAnn\r",
                             "sep=|\nto|name\n1|Ann", "\"sep=;\"\r\nto;name\r\n1;Ann",
                             "SEP=;;\nto;name\n;\n \n1;Ann\n;\n", "\"to\", \"name\" \n\"1\",\"Ann\""})
        EXPECT_EQ(csvCells(text), (Cells{{"to", "name"}, {"1", "Ann"}})) << text;
}

TEST(Csv, OtherDelimitersWithinCellsDoNotMislead) {
    EXPECT_EQ(detectCsvDelimiter("to;name\n1;Doe, Jane, Dr\n2;Roe, Rick, Mr\n"), ';');
    EXPECT_EQ(detectCsvDelimiter("Guests, 2027\nto;name\n1;Doe, Jane\n"), ';');
    EXPECT_EQ(detectCsvDelimiter("to,name\n1,a;b;c\n2,d;e;f\n"), ',');
    EXPECT_EQ(detectCsvDelimiter("to\tname\n1\ta,b;c\n"), '\t');
    EXPECT_EQ(detectCsvDelimiter("to\n1\n"), ',');
}

TEST(Csv, QuotesHoldDelimitersQuotesAndLineBreaks) {
    EXPECT_EQ(csvCells("a,b,c\n\"x,y\",\"say \"\"hi\"\"\",\"one\r\ntwo\"\n\"\",5\" disk,\"Bob\" Smith"),
              (Cells{{"a", "b", "c"}, {"x,y", "say \"hi\"", "one\ntwo"}, {"", "5\" disk", "\"Bob\" Smith"}}));
}

TEST(Csv, RowsAreNumberedAsInASpreadsheet) {
    const std::vector<CsvRow> rows = csvRows("sep=,\na,b\n\n1,\"x\ny\"\n2,z\n");
    ASSERT_EQ(rows.size(), 3U);
    EXPECT_EQ(std::pair(rows[0].number, rows[0].line), std::pair(1UZ, 2UZ));
    EXPECT_EQ(std::pair(rows[1].number, rows[1].line), std::pair(3UZ, 4UZ));
    EXPECT_EQ(std::pair(rows[2].number, rows[2].line), std::pair(4UZ, 6UZ));
}

TEST(Csv, AnUnclosedQuoteSpoilsOnlyItsRow) {
    for (const char* text : {"a,b\n1,\"Ann\n2,Bob\n3,Cy\n", "a,b\n1,\"Ann\n2,Bob\n3,\"Cy\"\n"}) {
        const std::vector<CsvRow> rows = csvRows(text);
        ASSERT_EQ(rows.size(), 4U);
        EXPECT_EQ(rows[1].fault, CsvFault::UnclosedQuote);
        EXPECT_EQ(rows[3].fault, CsvFault::None);
        EXPECT_THAT(rows[3].cells, testing::ElementsAre("3", "Cy"));
    }
}

TEST(Csv, ColumnsAreLimited) {
    const std::vector<CsvRow> rows = csvRows(std::string(kMaxCsvColumns, ',') + "x\n1,2");
    ASSERT_EQ(rows.size(), 2U);
    EXPECT_EQ(problemOf(rows[0].fault).value().id, "csv-too-large");
    EXPECT_EQ(rows[0].cells.size(), kMaxCsvColumns);
}

TEST(Csv, AnyQuotedCellComesBack) {
    constexpr std::string_view kCharacters = "a ,;\t\"\n";
    std::mt19937 random(1);
    for (int round = 0; round < 300; ++round) {
        const char delimiter = kCsvDelimiters[round % kCsvDelimiters.size()];
        std::vector<std::string> cells{"x"};
        std::string text = "x";
        while (cells.size() < 4) {
            std::string& cell = cells.emplace_back();
            text += {delimiter, '"'};
            while (random() % 6 != 0) {
                cell += kCharacters[random() % kCharacters.size()];
                text.append(cell.back() == '"' ? 2 : 1, cell.back());
            }
            text += '"';
        }
        EXPECT_EQ(CsvReader(text, delimiter).next().value().cells, cells) << text;
    }
}

}  // namespace
}  // namespace ems
