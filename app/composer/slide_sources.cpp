#include "app/composer/slide_sources.h"

#include "app/composer/shared_selection.h"
#include "app/composer/workspace.h"
#include "core/media/render/field_roles.h"
#include "core/platform/translation/language.h"
#include "widgets/learn/steps/steps_view.h"
#include "widgets/panes/editor/message_editor.h"
#include "widgets/panes/fields/fields_panel.h"
#include "widgets/panes/preview/preview_panel.h"
#include "widgets/panes/segments/overview_panel.h"
#include "widgets/panes/segments/segments_panel.h"

#include <QCoreApplication>
#include <QTabWidget>
#include <QTreeView>

#include <algorithm>
#include <set>
#include <utility>

namespace ems::ui {

namespace {

/// The least size of a step, in heights of a line: about 16 to 9.
constexpr QSize kStepSlideLines(60, 34);

/// Of the roles that occur in these parts.
std::vector<ColorKeyEntry> keyOfFields(const MessageSnapshot& snapshot, std::span<const std::size_t> parts) {
    std::set<FieldRole> roles;
    for (const std::size_t part : parts)
        if (part < snapshot.arrivalOrder.size())
            forEachLeaf(snapshot.pdu(part).fields,
                        [&roles](const Field& field) { roles.insert(field.role); });
    std::vector<ColorKeyEntry> key;
    key.reserve(roles.size());
    for (const FieldRole role : roles)
        key.push_back({colorOf(role), translated(nameOf(role))});
    return key;
}

std::vector<ColorKeyEntry> keyOfBlocks(const MessageSnapshot& snapshot) {
    constexpr std::array kRoles{FieldRole::Header, FieldRole::Format, FieldRole::Text};
    std::vector<ColorKeyEntry> key;
    for (const SegmentOverview& segment : snapshot.overview) {
        for (const SegmentBlock& block : segment.blocks) {
            QString name = translated(block.object ? traitsOf(block.object->media).name
                                                   : nameOf(kRoles.at(std::to_underlying(block.kind))));
            name = name.first(1).toUpper() + name.sliced(1);
            const ColorKeyEntry entry{colorOf(block), name};
            if (std::ranges::find(key, entry) == key.end())
                key.push_back(entry);
        }
    }
    return key;
}

/// As wide as it is, and no higher than its content.
SlideSource trimmed(QWidget& view, std::vector<ColorKeyEntry> key = {}) {
    return {&view, {view.width(), 0}, std::move(key)};
}

SlideSource sourceOfInspectorTab(Workspace& workspace) {
    workspace.panes().setShown(PaneId::Inspector, true);
    QWidget* page = workspace.inspector().currentWidget();
    QCoreApplication::sendPostedEvents(nullptr, QEvent::LayoutRequest);
    if (auto* steps = qobject_cast<StepsView*>(page))
        return {&steps->figure(),
                steps->figure().size().expandedTo(kStepSlideLines * page->fontMetrics().height()),
                {}};
    if (page != &workspace.fields())
        return trimmed(*page);
    return trimmed(
        *page->findChild<QTreeView*>(),
        keyOfFields(*workspace.document().snapshot(), std::array{workspace.selection().current().part}));
}

}  // namespace

SlideSource slideSourceOf(Workspace& workspace, SlideView view) {
    const SnapshotPtr snapshot = workspace.document().upToDateSnapshot();
    const auto show = [&workspace](PaneId pane) {
        workspace.panes().setShown(pane, true);
        QCoreApplication::sendPostedEvents(nullptr, QEvent::LayoutRequest);
    };
    switch (view) {
    case SlideView::Editor: show(PaneId::Editor); return trimmed(workspace.editor());
    case SlideView::Handset: {
        show(PaneId::Handset);
        HandsetView& handset = workspace.preview().handset();
        return {&handset, handset.wholeSize(), {}};
    }
    case SlideView::Segments:
        show(PaneId::Overview);
        return {&workspace.overview().view(), workspace.overview().view().wholeSize(),
                keyOfBlocks(*snapshot)};
    case SlideView::Octets:
        show(PaneId::Octets);
        return {&workspace.segments().view(), workspace.segments().view().wholeSize(),
                keyOfFields(*snapshot, snapshot->arrivalOrder)};
    case SlideView::Fields: workspace.showFields(); break;
    case SlideView::Problems: workspace.showProblems(); break;
    case SlideView::Steps: workspace.showInInspector(&workspace.steps()); break;
    case SlideView::InspectorTab: break;
    case SlideView::Window: return {.view = workspace.window()};
    }
    return sourceOfInspectorTab(workspace);
}

}  // namespace ems::ui
