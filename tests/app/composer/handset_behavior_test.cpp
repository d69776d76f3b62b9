#include "tests/app/composer/composer_fixture.h"
#include "widgets/panes/preview/handset_view.h"

namespace ems::ui {
namespace {

using Reacting = Composer;

TEST_F(Reacting, ThePreviewSaysWhatAHandsetDoesAndMakesRoomForIt) {
    const HandsetView& handset = pane<HandsetView>();
    load({.content = {TextRun{u"a", {}}}});
    const double usualTop = handset.rectOf(0).top();
    EXPECT_EQ(handset.accessibleDescription(), u"");

    load({.envelope = {.dcs = 0x10}, .content = {TextRun{u"a", {}}}});
    EXPECT_TRUE(handset.accessibleDescription().contains(u"flash", Qt::CaseInsensitive));
    EXPECT_GT(handset.rectOf(0).top(), usualTop + 10);

    load({.envelope = {.dcs = 0xD8}, .content = {TextRun{u"a", {}}}});
    EXPECT_TRUE(handset.accessibleDescription().contains(u"Voicemail"));
}

}  // namespace
}  // namespace ems::ui
