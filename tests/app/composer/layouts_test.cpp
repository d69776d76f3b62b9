// The three layouts, and what the user can do to the panes.
#include "tests/app/composer/composer_fixture.h"
#include "tests/support/content.h"
#include "widgets/panes/problems/notice_bar.h"
#include "widgets/panes/segments/overview_panel.h"
#include "widgets/panes/segments/segments_panel.h"

#include <QSettings>

namespace ems::ui {
namespace {

std::vector<PaneId> shownPanesOf(MainWindow& window) {
    std::vector<PaneId> shown;
    for (std::size_t index = 0; index < kPaneCount; ++index)
        if (window.workspace().panes().isShown(static_cast<PaneId>(index)))
            shown.push_back(static_cast<PaneId>(index));
    return shown;
}

class Layouts : public Composer {
protected:
    using enum PaneId;

    void SetUp() override {
        Composer::SetUp();
        // What a window manager leaves of 1366x768.
        window.resize(1366, 740);
        press(Qt::Key_1, Qt::AltModifier);
    }

    PaneArea& panes() { return window.workspace().panes(); }
    QRect rectOf(PaneId id) {
        QApplication::processEvents();
        return panes().pane(id).geometry();
    }
    void loadSegments(std::size_t count) {
        load({.content = {test::text(std::u16string(count * 153, u'a'))}});
        QApplication::processEvents();
    }
};

TEST_F(Layouts, ANewUserStartsWithEditorHandsetAndOverview) {
    QSettings().clear();
    MainWindow fresh;
    EXPECT_EQ(shownPanesOf(fresh), (std::vector{Editor, Handset, Overview}));
}

TEST_F(Layouts, ComposeShowsTwelveSegmentsAtOnceAndReachesTheLastOf255) {
    OverviewView& view = window.workspace().overview().view();
    loadSegments(12);
    for (std::size_t part = 0; part < 12; ++part)
        EXPECT_TRUE(view.viewport()->rect().contains(view.barRect(part))) << part;
    loadSegments(255);
    view.setFocus();
    for (const auto& [key, part] : {std::pair(Qt::Key_Home, 0UZ), std::pair(Qt::Key_End, 254UZ)}) {
        press(key);
        EXPECT_TRUE(view.viewport()->rect().contains(view.barRect(part))) << part;
    }
}

TEST_F(Layouts, InspectShowsFourFullSegmentsSideBySide) {
    press(Qt::Key_2, Qt::AltModifier);
    loadSegments(12);
    editor().select({0, 1});
    const SegmentsView& view = window.workspace().segments().view();
    for (std::size_t part = 0; part < 4; ++part) {
        const QRect first = view.octetRect(part, 0);
        const QRect last = view.octetRect(part, shownMessage().parts[part].octets.size() - 1);
        EXPECT_EQ(first.top(), view.octetRect(0, 0).top());
        EXPECT_TRUE(view.viewport()->rect().contains(first | last | view.octetRect(part, 15))) << part;
    }
}

TEST_F(Layouts, LessonsComeWithTeachAndLeaveForTheLayoutBefore) {
    press(Qt::Key_F12);
    EXPECT_EQ(panes().currentLayout(), Layout::Teach);
    EXPECT_TRUE(panes().isShown(Lessons));
    press(Qt::Key_F12);
    EXPECT_EQ(shownPanesOf(window), (std::vector{Editor, Handset, Overview}));
}

TEST_F(Layouts, MaximisingAndRestoringLeavesTheArrangementAsItWas) {
    const QRect before = rectOf(Handset);
    press(Qt::Key_F6);
    EXPECT_TRUE(panes().pane(Handset).isActive());
    EXPECT_FALSE(panes().pane(Editor).isActive());
    press(Qt::Key_M, Qt::ControlModifier);
    EXPECT_EQ(rectOf(Handset), panes().rect());
    press(Qt::Key_M, Qt::ControlModifier);
    EXPECT_EQ(rectOf(Handset), before);
}

TEST_F(Layouts, ANoticeShowsWhileTheEditorIsHidden) {
    panes().toggleMaximized(Overview);
    EXPECT_FALSE(window.workspace().notices().isVisible());
    window.open("/no/such/file");
    EXPECT_TRUE(eventually([this] { return window.workspace().notices().isVisible(); }));
}

TEST_F(Layouts, TheLastPaneCannotBeHidden) {
    for (const PaneId id : {Editor, Handset, Overview})
        panes().setShown(id, false);
    EXPECT_EQ(shownPanesOf(window), std::vector{Editor});
}

TEST_F(Layouts, TheArrangementIsRememberedAndCanBeReset) {
    const QRect preset = rectOf(Editor);
    press(Qt::Key_Left, Qt::AltModifier | Qt::ShiftModifier);
    EXPECT_NEAR(rectOf(Editor).width(), preset.width() - 48, 8);
    panes().moveNextTo(Overview, Qt::Horizontal);
    panes().setShown(Handset, false);
    EXPECT_GT(rectOf(Editor).left(), rectOf(Overview).right());
    ASSERT_TRUE(window.close());

    MainWindow next;
    next.show();
    ASSERT_TRUE(QTest::qWaitForWindowActive(&next));
    PaneArea& restored = next.workspace().panes();
    EXPECT_EQ(shownPanesOf(next), (std::vector{Editor, Overview}));
    EXPECT_GT(restored.pane(Editor).x(), restored.pane(Overview).x());
    restored.resetLayout();
    QApplication::processEvents();
    EXPECT_EQ(shownPanesOf(next), (std::vector{Editor, Handset, Overview}));
    EXPECT_EQ(restored.pane(Editor).pos(), QPoint());
}

TEST_F(Layouts, DamagedSettingsGiveThePreset) {
    QSettings().setValue("layout", -3);
    QSettings().setValue("layouts/compose/panes", QByteArray("rubbish"));
    MainWindow next;
    EXPECT_EQ(shownPanesOf(next), (std::vector{Editor, Handset, Overview}));
}

TEST_F(Layouts, F11IsFullScreen) {
    press(Qt::Key_F11);
    EXPECT_TRUE(window.isFullScreen());
    press(Qt::Key_F11);
    EXPECT_FALSE(window.isFullScreen());
}

}  // namespace
}  // namespace ems::ui
