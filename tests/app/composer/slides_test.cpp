#include "app/composer/slide_sources.h"
#include "core/platform/translation/language.h"
#include "tests/app/composer/files_fixture.h"
#include "widgets/panes/segments/segments_panel.h"

#include <QFileInfo>
#include <QPainter>
#include <QScrollBar>
#include <QSvgRenderer>
#include <QXmlStreamReader>

namespace ems::ui {
namespace {

class Slides : public ComposerWithFiles {
protected:
    /// The offscreen platform's screen is small, so the window has opened maximised.
    void SetUp() override {
        window.setWindowState(Qt::WindowNoState);
        ComposerWithFiles::SetUp();
    }

    static Message textOf(std::size_t characters) {
        return {.content = {TextRun{std::u16string(characters, u'a'), {}}}};
    }

    QString savedBy(const QString& item, const QString& suffix) {
        const QString path = answerWithFile(item + suffix);
        choose(item + u'…');
        EXPECT_TRUE(eventually([&] { return QFileInfo::exists(path); }));
        return path;
    }

    QImage imageOf(SlideView view) {
        return std::get<QImage>(
            renderSlide(slideSourceOf(window.workspace(), view), SlideFormat::Png).value());
    }

    static bool isBlank(const QImage& picture) {
        QImage blank = picture;
        blank.fill(picture.pixel(picture.rect().center()));
        return picture == blank;
    }
};

TEST_F(Slides, EveryViewIsSavedAsPngAndSvg) {
    load({.content = {TextRun{u"A picture", {}}, Object{Picture{Bitmap(16, 16, Depth::Mono)}}}});
    for (const QString item :
         {"Editor", "Handset", "Segments", "Octets", "Fields", "Problems", "Steps", "Journey Chart"}) {
        const QImage picture(savedBy(item, ".png"));
        EXPECT_FALSE(isBlank(picture)) << item.toStdString();
        const QByteArray text = readFile(savedBy(item, ".svg")).value();
        QXmlStreamReader xml(text);
        while (!xml.atEnd())
            xml.readNext();
        EXPECT_FALSE(xml.hasError()) << item.toStdString();
        QSvgRenderer svg(text);
        ASSERT_EQ(svg.viewBox().size() * kSlideScale, picture.size()) << item.toStdString();
        QImage painted(svg.viewBox().size(), QImage::Format_RGB32);
        painted.fill(Qt::white);
        QPainter painter(&painted);
        svg.render(&painter);
        EXPECT_FALSE(isBlank(painted)) << item.toStdString();
    }
    EXPECT_EQ(QImage(savedBy("Whole Window", ".png")).size(), QSize(3840, 2160));
}

TEST_F(Slides, AViewGoesToTheClipboard) {
    load(textOf(20));
    choose("Current Tab of the Inspector");
    EXPECT_EQ(QGuiApplication::clipboard()->image().size(), imageOf(SlideView::Fields).size());
}

TEST_F(Slides, HoldAllOfAViewAndLeaveItAsItWas) {
    load(textOf(3UZ * 153));
    const QSize oneRow = imageOf(SlideView::Octets).size();
    load(textOf(9UZ * 153));
    SegmentsView& view = window.workspace().segments().view();
    view.verticalScrollBar()->setValue(40);
    const QRect before = view.geometry();
    const QSize threeRows = imageOf(SlideView::Octets).size();
    EXPECT_EQ(threeRows.width(), oneRow.width());
    EXPECT_GT(threeRows.height(), 2.5 * oneRow.height());
    EXPECT_EQ(view.geometry(), before);
    EXPECT_EQ(view.verticalScrollBar()->value(), 40);
    EXPECT_TRUE(eventually([&view] { return view.verticalScrollBar()->isVisible(); }));
}

TEST_F(Slides, HaveAKeyOfTheColoursThatOccur) {
    const auto names = [this] {
        QStringList all;
        for (const ColorKeyEntry& entry : slideSourceOf(window.workspace(), SlideView::Segments).key)
            all << entry.name;
        return all;
    };
    load(textOf(20));
    EXPECT_EQ(names(), QStringList{"Text"});
    load(textOf(200));
    EXPECT_EQ(names(), (QStringList{"Header", "Text"}));
}

TEST_F(Slides, ArePaintedAnewAndNotEnlarged) {
    load({.content = {TextRun{u"Sharp", {}}}});
    const QImage picture = imageOf(SlideView::Editor);
    int edgesWithinAPixel = 0;
    for (int y = 0; y < 120; ++y)
        for (int x = 30; x < 300; x += kSlideScale)
            edgesWithinAPixel +=
                std::abs(qGray(picture.pixel(x, y)) - qGray(picture.pixel(x + 2, y))) > 230 ? 1 : 0;
    EXPECT_GT(edgesWithinAPixel, 20);
}

TEST_F(Slides, ThatCannotBeMadeOrWrittenSayWhy) {
    const auto steps = journey::simulateJourney(textOf(4000), {}).value();
    EXPECT_EQ(renderSlide(steps, SlideFormat::Png).error().id, "journey-too-long");
    load({.content = {TextRun{std::u16string(3000, u'\n'), {}}}});
    EXPECT_EQ(renderSlide(slideSourceOf(window.workspace(), SlideView::Editor), SlideFormat::Svg).error().id,
              "view-too-long");
    const QString path = folder.filePath("no/such/folder.png");
    EXPECT_TRUE(translated(saveSlide(imageOf(SlideView::Problems), path).error()).contains(path));
}

}  // namespace
}  // namespace ems::ui
