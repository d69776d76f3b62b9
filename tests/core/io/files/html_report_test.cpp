#include "core/io/files/html_report.h"
#include "core/platform/translation/language.h"
#include "core/sms/reassembly/read_back.h"

#include <QXmlStreamReader>

#include <gmock/gmock.h>

#include <set>

namespace ems {
namespace {

TEST(HtmlReport, ShowsEachSegmentAndKeepsTheUsersTextAsText) {
    const std::u16string markup = u"<script>\"&amp;</title>\f";
    const Plan plan = planMessage(
        {.content = {TextRun{markup + std::u16string(160, u'a'), {}}, Object{PredefinedSound{3}}}});
    ASSERT_EQ(plan.segments.size(), 2U);
    QXmlStreamReader page(htmlReport(readBack(plan, Explain::Yes), &plan, Bytes{1, 2, 3}));
    std::set<std::string> tags;
    QStringList texts;
    int screens = 0;
    while (!page.atEnd()) {
        if (page.readNext() == QXmlStreamReader::Characters)
            texts << page.text().toString();
        if (!page.isStartElement())
            continue;
        tags.insert(page.name().toString().toStdString());
        if (page.name() == u"img" && page.attributes().value("src") == u"data:image/png;base64,AQID") {
            ++screens;
            EXPECT_TRUE(page.attributes().value("alt").startsWith(u"<script>\"&amp;</title>␌a"));
        }
    }
    EXPECT_EQ(screens, 1);
    EXPECT_FALSE(page.hasError()) << page.errorString().toStdString();
    EXPECT_THAT(tags, testing::ElementsAre("b", "body", "code", "details", "div", "h1", "h2", "head", "html",
                                           "img", "meta", "p", "pre", "small", "span", "style", "summary",
                                           "table", "td", "th", "title", "tr"));
    for (const Segment& segment : plan.segments) {
        EXPECT_TRUE(texts.contains(QString::fromStdString(toHex(segment.pdu))));
        EXPECT_TRUE(texts.contains(translated(segment.endReason)));
    }
    EXPECT_TRUE(texts.contains("9.2.3.24.10.1.2"));
}

}  // namespace
}  // namespace ems
