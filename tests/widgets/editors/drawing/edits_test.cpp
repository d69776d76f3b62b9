#include "core/content/wvg/rounding.h"
#include "tests/widgets/editors/drawing/drawing_editor_fixture.h"
#include "widgets/editors/drawing/arrange.h"
#include "widgets/editors/drawing/element_transform.h"
#include "widgets/editors/drawing/open_group.h"
#include "widgets/editors/drawing/path_edit.h"
#include "widgets/editors/drawing/repeat.h"

#include <random>

namespace ems::ui::drawing_editor {
namespace {

wvg::WvgElement solid(wvg::Geometry geometry, wvg::ElementId id = 0) {
    return {wvg::Shape{std::move(geometry), {.width = wvg::LineWidth::None, .filled = true}}, id};
}

const wvg::Path kArcs{{{{30, 50}}, {{60, 45}, true, 0.4}, {{50, 70}, true, -0.2}}, true};
const wvg::Path kCurves{{{{30, 30}},
                         {{50, 10}, false},
                         {{70, 40}},
                         {{80, 70}, false},
                         {{50, 80}, false},
                         {{40, 60}},
                         {{10, 50}, false}},
                        true};

/// One of each kind, and reuse of a shape, of a group, and of a reuse. All is black, so order does not show.
DrawingState menagerie() {
    wvg::WvgElement pulsing = solid(wvg::Star{{80, 80}, 25, 10});
    pulsing.animations.emplace_back(
        wvg::SimpleAnimation{{.end = {{-9, 4}, 45, 1.5, 1.5, wvg::Point{80, 80}}}});
    DrawingState made;
    made.elements() = {
        solid(wvg::Rectangle{{12, 12}, 14, 8, 20}, 1),
        {wvg::Reuse{1, {{0, 14}}, {3, 1, 60, 0}}, 2},
        {wvg::Reuse{1, {{60, 0}, 45, 1, 1, wvg::Point{12, 12}}}, 3},
        {wvg::Group{
             {solid(wvg::Ellipse{{12, 50}, 12, 6}, 4), {wvg::Reuse{4, {{0, 9}}}}, {wvg::Reuse{2, {{0, 10}}}}},
             {{2, 0}}},
         5},
        {wvg::Reuse{5, {{10, 30}}}, 6},
        solid(kArcs),
        solid(wvg::RegularPolygon{{85, 45}, 20, 0, 3}),
        solid(wvg::TextShape{{60, 88}, 10, 0, u"F7"}),
        pulsing,
        {wvg::ExtendedElement{9, {1, 2}}},
    };
    made.normalize();
    return made;
}

TEST(DrawingEdits, ReshapingLooksLikeTheTransform) {
    const std::array changes{QTransform::fromTranslate(7, -3), QTransform().rotate(30),
                             QTransform::fromScale(-1, 1),     QTransform::fromScale(1, -1),
                             QTransform::fromScale(0.8, 0.8),  QTransform::fromScale(1.3, 0.6)};
    for (const QTransform& change : changes) {
        EditHistory history;
        DrawingDocument document(menagerie(), history);
        const QTransform whole = transformAbout({50, 50}, change);
        document.select({document.hitTestIndex().ids().begin(), document.hitTestIndex().ids().end()});
        document.edit({}, [&](DrawingState& sheet) { transformSelection(sheet, whole, {50, 50}); });

        const bool turned = change.isRotating();
        const wvg::Transform same{{change.dx(), change.dy()},
                                  turned ? 30.0 : 0,
                                  turned ? 1 : change.m11(),
                                  turned ? 1 : change.m22(),
                                  wvg::Point{50, 50}};
        const wvg::WvgDrawing expected{.pages = {{{{wvg::Group{menagerie().elements(), same}}}}}};
        const drawing::PlaybackPosition moment{
            drawing::DrawingTime(std::abs(same.scaleX) == std::abs(same.scaleY) ? 600 : 0)};
        EXPECT_LT(pixelDifference(document.state().drawing, expected, moment), 0.001)
            << &change - changes.data();
    }
}

TEST(DrawingEdits, CopiesStayWhenTheirOriginalGoes) {
    EditHistory history;
    DrawingDocument document(menagerie(), history);
    document.select({1});
    document.edit({}, removeSelection);
    DrawingState expected = menagerie();
    expected.elements()[0] = {wvg::Group{.elements = {expected.elements()[0]}, .shown = false}};
    EXPECT_EQ(pixelDifference(document.state().drawing, expected.drawing), 0);
    EXPECT_EQ(std::get<wvg::Reuse>(wvg::elementsById(document.state().drawing).at(2)->content).array.columns,
              3);

    document.select({document.hitTestIndex().ids().begin(), document.hitTestIndex().ids().end()});
    document.edit({}, removeSelection);
    ASSERT_EQ(document.state().elements().size(), 1U);
    EXPECT_EQ(std::get<wvg::ExtendedElement>(document.state().elements()[0].content),
              (wvg::ExtendedElement{9, {1, 2}}));
}

TEST(DrawingEdits, ArrangingNeverChangesTheLookOrBreaksAReuse) {
    const std::vector<DrawingDocument::Change> changes{
        groupSelection, ungroupSelection, [](DrawingState& sheet) { reorder(sheet, StackingOrder::Front); },
        [](DrawingState& sheet) { reorder(sheet, StackingOrder::Backward); },
        [](DrawingState& sheet) {
            const DrawingState cut = sheet;
            removeSelection(sheet);
            addCopies(sheet, cut, {});
        }};
    std::mt19937 random(5);
    for (int round = 0; round < 20; ++round) {
        EditHistory history;
        DrawingDocument document(menagerie(), history);
        for (int step = 0; step < 6; ++step) {
            ElementIdSet some;
            std::ranges::sample(document.hitTestIndex().ids(), std::inserter(some, some.end()),
                                1 + static_cast<int>(random() % 3), random);
            document.select(some);
            document.edit({}, changes[random() % changes.size()]);
        }
        const wvg::WvgDrawing& result = document.state().drawing;
        EXPECT_LT(pixelDifference(result, menagerie().drawing, {drawing::DrawingTime(600)}), 0.001) << round;
        const Result<Bytes> stream = wvg::writeDrawing(
            wvg::roundToGrid(result, wvg::FlatGrid{400, 400}).drawing, wvg::RepeatHandling::Keep);
        EXPECT_TRUE(stream) << round << toEnglish(stream.error().cause);
    }
}

TEST(DrawingEdits, EnteringAndLeavingGroupsNeverChangesTheLook) {
    std::mt19937 random(11);
    int deepest = 0;
    for (int round = 0; round < 30; ++round) {
        EditHistory history;
        DrawingDocument document(menagerie(), history);
        for (int step = 0; step < 10; ++step) {
            const std::vector<wvg::ElementId> ids = document.hitTestIndex().ids();
            document.select({ids[random() % ids.size()]});
            const auto choice = random() % 6;
            if (choice == 0 && document.state().openGroup())
                document.leaveOpenGroup();
            else if (choice == 1)
                document.edit({}, ungroupSelection);
            else if (choice == 2)
                document.edit({}, [](DrawingState& sheet) { reorder(sheet, StackingOrder::Back); });
            else if (hasMembersToEdit(document.state()))
                document.enterSelectedGroup();
            else
                document.edit({}, groupSelection);
            deepest = std::max(deepest, static_cast<int>(document.state().openGroups.size()));
        }
        const wvg::WvgDrawing& result = document.state().drawing;
        EXPECT_LT(pixelDifference(result, menagerie().drawing, {drawing::DrawingTime(600)}), 0.001) << round;
        const Result<Bytes> stream =
            wvg::writeDrawing(wvg::roundToGrid(result, wvg::FlatGrid{400, 400}).drawing);
        EXPECT_TRUE(stream) << round << toEnglish(stream.error().cause);
    }
    EXPECT_GE(deepest, 2);
}

TEST(DrawingEdits, AnyRunOfRepeatsAndDeletionsCanBeSentAndLeavesNothingHidden) {
    std::mt19937 random(13);
    for (int round = 0; round < 40; ++round) {
        EditHistory history;
        DrawingDocument document(menagerie(), history);
        for (int step = 0; step < 12 && !document.hitTestIndex().ids().empty(); ++step) {
            ElementIdSet some;
            std::ranges::sample(document.hitTestIndex().ids(), std::inserter(some, some.end()),
                                1 + static_cast<int>(random() % 2), random);
            document.select(some);
            const ArrayLayout layout{1 + static_cast<int>(random() % 2), 1, {9, 9}};
            const std::vector<DrawingDocument::Change> changes{
                removeSelection, groupSelection, [&](DrawingState& sheet) { setArrayLayout(sheet, layout); },
                [](DrawingState& sheet) { addCopies(sheet, sheet, {3, 3}); }};
            if (hasMembersToEdit(document.state()) && random() % 2 == 0)
                document.enterSelectedGroup();
            else
                document.edit({}, changes[random() % changes.size()]);
            const Result<Bytes> stream =
                wvg::writeDrawing(wvg::roundToGrid(document.state().drawing, wvg::FlatGrid{100, 100}).drawing,
                                  wvg::RepeatHandling::Keep);
            ASSERT_TRUE(stream) << round << ' ' << step << toEnglish(stream.error().cause);
        }
        while (!document.hitTestIndex().ids().empty()) {
            document.select({document.hitTestIndex().ids().front()});
            document.edit({}, removeSelection);
        }
        EXPECT_EQ(document.state().drawing.pages[0].elements.size(), 1U) << round;
    }
}

TEST(DrawingEdits, AddingAPointKeepsTheCourse) {
    for (const wvg::Path& path : {kArcs, kCurves}) {
        for (const PathHandle grip : pathHandlesOf(path, 0)) {
            wvg::Path split = path;
            const PathHandle added = splitAt(split, grip);
            EXPECT_TRUE(split.nodes.at(added.node).onCurve);
            EXPECT_GT(split.nodes.size(), path.nodes.size());
            EXPECT_EQ(pixelDifference({.pages = {{{solid(split)}}}}, {.pages = {{{solid(path)}}}}), 0)
                << grip.node;
        }
    }
}

TEST(DrawingEdits, DeletingPointsLeavesAValidPath) {
    std::mt19937 random(3);
    for (int round = 0; round < 60; ++round) {
        wvg::Path path = round % 2 == 0 ? kArcs : kCurves;
        if (round % 3 == 0) {
            path.nodes.push_back({{20, 20}});
            path.closed = false;
        }
        for (int step = 0; step < 20 && !path.nodes.empty(); ++step) {
            std::string marks;
            for (const wvg::PathNode& node : path.nodes)
                marks += node.onCurve ? 'o' : '-';
            ASSERT_TRUE(marks.front() == 'o' && !marks.contains("---") &&
                        (path.closed || marks.back() == 'o'))
                << marks;
            removePathHandle(path, {random() % path.nodes.size()});
        }
        EXPECT_TRUE(path.nodes.empty());
    }
}

}  // namespace
}  // namespace ems::ui::drawing_editor
