#include "tests/app/composer/composer_fixture.h"
#include "widgets/panes/fields/fields_panel.h"
#include "widgets/panes/preview/handset_view.h"
#include "widgets/panes/segments/segments_view.h"

#include <QTreeView>

namespace ems::ui {
namespace {

/// With no address the user data of a SUBMIT starts at octet 8.
constexpr std::size_t kUserDataOctet = 8;

class Selecting : public Composer {
protected:
    void clickOctet(std::size_t part, std::size_t index) {
        auto& view = pane<SegmentsView>();
        QTest::mouseClick(view.viewport(), Qt::LeftButton, {}, view.octetRect(part, index).center());
    }

    const Field& field() { return *pane<FieldsPanel>().currentField(); }
};

TEST_F(Selecting, ACharacterLightsItsSevenBitsAndItsField) {
    load({.content = {TextRun{u"hello", {}}}});
    editor().select({1, 2});
    EXPECT_EQ(toString(field().value), "e");
    const MessageSelection selection = selectContent(shownMessage(), {1, 2});
    EXPECT_EQ(highlightMask(selection, 0, kUserDataOctet), 0x80);
    EXPECT_EQ(highlightMask(selection, 0, kUserDataOctet + 1), 0x3F);
}

TEST_F(Selecting, AnOctetSelectsTheCharactersThatShareIt) {
    load({.content = {TextRun{u"hello", {}}}});
    clickOctet(0, kUserDataOctet + 1);
    EXPECT_EQ(editor().selectedRange(), (ContentRange{1, 3}));
    EXPECT_EQ(toString(field().value), "e");
}

TEST_F(Selecting, ABitSelectsItsOneCharacterOrFlag) {
    load({.content = {TextRun{u"hello", {}}}});
    BitStrip& bits = pane<FieldsPanel>().bits();
    clickOctet(0, kUserDataOctet + 1);
    QTest::mouseClick(&bits, Qt::LeftButton, {}, bits.bitRect((kUserDataOctet + 1) * 8).center());
    EXPECT_EQ(editor().selectedRange(), (ContentRange{2, 3}));
    clickOctet(0, 1);
    QTest::mouseClick(&bits, Qt::LeftButton, {}, bits.bitRect(9).center());
    EXPECT_EQ(field().spec->name, "TP-UDHI");
}

TEST_F(Selecting, AFormatInTheTreeSelectsItsRun) {
    load({.content = {TextRun{u"ab", {}}, TextRun{u"cd", {.bold = true}}}});
    auto& tree = pane<QTreeView>();
    tree.setCurrentIndex(
        tree.model()
            ->match(tree.model()->index(0, 0), Qt::DisplayRole, "Text formatting", 1, Qt::MatchRecursive)
            .at(0));
    EXPECT_EQ(editor().selectedRange(), (ContentRange{2, 4}));
}

TEST_F(Selecting, AnObjectInThePreviewSelectsItAndItsElement) {
    load({.content = {TextRun{u"ab", {}}, Object{Picture{Bitmap(16, 16, Depth::Mono)}}}});
    auto& handset = pane<HandsetView>();
    QTest::mouseClick(handset.viewport(), Qt::LeftButton, {}, handset.rectOf(2).center().toPoint());
    EXPECT_EQ(editor().selectedRange(), (ContentRange{2, 3}));
    EXPECT_EQ(field().spec->name, "small-picture");
}

TEST_F(Selecting, AnOctetOfAPictureOutlinesItsPixelsAndKeepsTheirColor) {
    load({.content = {Object{Picture{Bitmap(16, 16, Depth::Mono)}}}});
    auto& handset = pane<HandsetView>();
    // After the header length, identifier, length and position: the right half of the second row.
    clickOctet(0, kUserDataOctet + 4 + 3);
    const QImage image = handset.viewport()->grab().toImage();
    const QRectF box = handset.rectOf(0);
    const double side = box.width() / 16;
    const QRect cells = QRectF(box.center().x(), box.top() + side, 8 * side, side).toAlignedRect();
    QRect outline;
    for (int y = 0; y < image.height(); ++y)
        for (int x = 0; x < image.width(); ++x)
            if (image.pixelColor(x, y) == QColor(0xFF, 0x00, 0x80))
                outline |= QRect(x, y, 1, 1);
    EXPECT_NEAR(outline.center().x(), cells.center().x(), 1);
    EXPECT_TRUE(outline.contains(cells));
    EXPECT_LE(outline.height(), cells.height() + 6);
    EXPECT_GT(image.pixelColor(cells.center()).lightness(), 240);
}

}  // namespace
}  // namespace ems::ui
