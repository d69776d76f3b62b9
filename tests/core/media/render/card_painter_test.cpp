#include "core/media/render/card_painter.h"
#include "core/media/render/object_painter.h"
#include "core/platform/translation/language.h"
#include "tests/core/content/vcard/samples.h"

#include <QPainter>

#include <gmock/gmock.h>

#include <future>

namespace ems {
namespace {

constexpr int kCardSurround = 10;

QImage paintedCard(const Media& media) {
    const QSize size = 2 * naturalSize(media);
    QImage image(size + 2 * QSize(kCardSurround, kCardSurround), QImage::Format_ARGB32_Premultiplied);
    image.fill(Qt::transparent);
    QPainter painter(&image);
    paintObject(painter, {media}, QRect({kCardSurround, kCardSurround}, size), {});
    return image;
}

TEST(CardPainter, ShowsTheFactsOfEachKind) {
    const VCard contact{card::samples::contact("2.1", "N:Lee;<b>Ann\nTEL:555\nEMAIL:ann@example.com\n")};
    EXPECT_EQ(cardTextOf(contact).title.toStdString(), "<b>Ann Lee");
    EXPECT_EQ(cardTextOf(contact).details.join(u'|').toStdString(), "555|ann@example.com");
    EXPECT_EQ(toEnglish(describe(contact)), "Contact: <b>Ann Lee");

    const VCalendar event{card::samples::event(
        "1.0",
        "SUMMARY:Choir\nLOCATION:Hall\nDTSTART:20040123T120000\nDTEND:20040123T123000\nRRULE:W1 FR #9\n")};
    EXPECT_EQ(cardTextOf(event).details.join(u'|').toStdString(), "Fri 23 Jan 2004|12:00–12:30|Hall|Weekly");
    EXPECT_EQ(toEnglish(describe(event)), "Event: Choir");
    EXPECT_GT(naturalSize(event).height(), naturalSize(contact).height());

    EXPECT_EQ(cardTextOf(VCard{"hello"}).details.join(u'|').toStdString(), "Unreadable, 5 octets");
    EXPECT_EQ(toEnglish(describe(VCard{"hello"})), "Contact card, 5 octets");
}

TEST(CardPainter, LongTextStaysInsideTheCard) {
    const std::string wide(300, 'W');
    const VCard contact{card::samples::contact("2.1", "N:" + wide + "\nTEL:" + wide + '\n')};
    EXPECT_EQ(naturalSize(contact).width(), 150);
    const QImage image = paintedCard(contact);
    for (int y = 0; y < image.height(); ++y)
        ASSERT_EQ(qAlpha(image.pixel(image.width() - kCardSurround + 1, y)), 0) << y;
    EXPECT_NE(image, paintedCard(VCard{card::samples::contact("2.1", "N:" + wide + "\nTEL:1\n")}));
}

TEST(CardPainter, PaintsAlikeInAnyThread) {
    const Media contact = VCard{card::samples::contact("2.1", "N:Lee;Ann\nTEL:555\n")};
    auto other = std::async(std::launch::async, paintedCard, contact);
    EXPECT_EQ(paintedCard(contact), other.get());
}

}  // namespace
}  // namespace ems
