#include "app/composer/shared_selection.h"
#include "tests/app/composer/composer_fixture.h"
#include "widgets/learn/gallery/examples.h"
#include "widgets/learn/steps/alphabet_chart.h"
#include "widgets/learn/steps/steps_view.h"

#include <QComboBox>
#include <QSignalSpy>

#include <gmock/gmock.h>

namespace ems::ui {
namespace {

class Stepping : public Composer {
protected:
    void loadExample(const char* name) { load(readExample({.name = name}).message); }
    StepsView& steps() { return window.workspace().steps(); }
    const MessageSelection& selection() { return window.workspace().selection().current(); }

    void selectFirstObject() {
        const std::size_t position = objectsOf(shownMessage().message.content).front().position;
        editor().select({position, position + 1});
    }
};

TEST_F(Stepping, ComesUpWithWhatIsSelectedAndSelectsEachStep) {
    loadExample("cat");
    selectFirstObject();
    press(Qt::Key_F4);
    ASSERT_EQ(window.workspace().currentView(), ViewName::Picture);
    EXPECT_EQ(window.workspace().currentStep(), 1 + 32 * 32 / 8);
    press(Qt::Key_Home);
    for (int step = 0; step < 6; ++step)
        press(Qt::Key_Right);
    ASSERT_EQ(selection().pixels.size(), 8U);
    EXPECT_EQ(selection().pixels.front(), (PixelPosition{0, 8, 1}));

    const std::size_t end = editor().toPlainText().size();
    editor().select({end - 1, end});
    EXPECT_EQ(window.workspace().currentView(), ViewName::Packing);
}

TEST_F(Stepping, AViewIsBroughtUpByNameAndStep) {
    loadExample("postcard");
    window.workspace().showView(ViewName::Compression, 3);
    EXPECT_EQ(window.workspace().currentStep(), 3U);
    EXPECT_EQ(selection().focus, steps().chart().sequence()->placeOf(2));
    window.workspace().showView(ViewName::Melody, 3);
    EXPECT_EQ(window.workspace().currentStep(), std::nullopt);
    EXPECT_THAT(steps().findChild<QLabel*>("explanation")->text().toStdString(),
                testing::StartsWith("No melody"));
}

TEST_F(Stepping, AMelodySoundsANoteAtATimeOrAllInPlaying) {
    loadExample("ringtone");
    window.workspace().showView(ViewName::Melody);
    QObject::disconnect(&steps(), &StepsView::soundRequested, nullptr, nullptr);
    std::vector<std::size_t> lengths;
    QObject::connect(&steps(), &StepsView::soundRequested, &steps(),
                     [&lengths](const Melody& melody) { lengths.push_back(melody.imelody.size()); });
    const QSignalSpy silenced(&steps(), &StepsView::silenceRequested);
    steps().setFocus();
    for (int step = 0; step < 20 && lengths.empty(); ++step)
        press(Qt::Key_Right);
    const std::size_t firstNote = steps().chart().current();
    press(Qt::Key_Space);
    ASSERT_EQ(lengths.size(), 2U);
    EXPECT_GT(lengths[1], lengths[0] + 10);
    ASSERT_TRUE(eventually([&] { return steps().chart().current() > firstNote; }));
    press(Qt::Key_Space);
    EXPECT_EQ(silenced.size(), 1);
}

TEST_F(Stepping, TheAlphabetLightsTheCharacterInAnyTable) {
    load({.content = {TextRun{u"ç€", {}}}});
    editor().select({1, 2});
    window.workspace().showView(ViewName::Alphabet);
    const AlphabetChart& chart = pane<AlphabetChart>();
    EXPECT_EQ(chart.litCell(), 0x65);
    auto* tables = window.findChild<QComboBox*>("characterTable");
    tables->setCurrentText("Turkish: locking shift table");
    EXPECT_EQ(chart.litCell(), 0x04);
    tables->setCurrentText("GSM default alphabet");
    EXPECT_EQ(chart.litCell(), std::nullopt);
}

TEST_F(Stepping, EachStepOfEachKindLooksDifferent) {
    for (const auto& [name, view] : {std::pair("turkish", ViewName::Alphabet),
                                     {"aquarium", ViewName::Picture},
                                     {"nokia-logo", ViewName::Picture},
                                     {"postcard", ViewName::Compression},
                                     {"medal", ViewName::Drawing},
                                     {"handwriting", ViewName::Drawing},
                                     {"ringtone", ViewName::Melody},
                                     {"nokia-ringtone", ViewName::Melody}}) {
        loadExample(name);
        std::vector<QImage> seen;
        for (const std::size_t step : {1, 2, 100'000}) {
            window.workspace().showView(view, step);
            seen.push_back(steps().figure().grab(steps().chart().geometry()).toImage());
        }
        EXPECT_NE(seen[0], seen[1]) << name;
        EXPECT_NE(seen[0], seen[2]) << name;
    }
}

}  // namespace
}  // namespace ems::ui
