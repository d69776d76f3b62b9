#include "widgets/editors/drawing/size_bar.h"

#include "widgets/common/dialog_helpers.h"

#include <QBoxLayout>
#include <QLabel>
#include <QSlider>

namespace ems::ui::drawing_editor {

SizeBar::SizeBar(DrawingDocument& document) {
    auto* level = new QSlider(Qt::Horizontal);
    level->setRange(0, svg::kMaxDetail);
    level->setMinimumWidth(130);
    level->setAccessibleName(tr("Detail"));
    level->setToolTip(tr("The original is kept until you close the editor, so you can always slide back."));
    auto* keepGrid = new QCheckBox(tr("&Keep its grid"));
    keepGrid->setToolTip(
        tr("Round edits onto the grid that the drawing came on, and leave the rest as it is"));
    addRowTo(this, {labelFor(tr("&Smaller"), level), level, new QLabel(tr("More detail")), keepGrid})
        ->setStretchFactor(level, 1);

    const DrawingState& now = document.state();
    const auto set = [&document](const DetailSettings& detail) {
        document.edit(
            tr("Change Detail"), [&](DrawingState& state) { state.detail = detail; }, UndoMerge::Continuous);
    };
    m_context.bindNumber(level, {[&now] { return now.detail.level; }, [set](int value) { set({value}); }});
    m_context.bindChecked(keepGrid, {[&now] { return now.detail.keepsGrid; },
                                     [set, &now](bool on) { set({now.detail.level, {}, on}); }});
    m_context.showWhen(keepGrid,
                       [&now, hasOwnGrid = now.detail.keepsGrid] { return hasOwnGrid && now.drawing.grid; });
    connect(&document, &DrawingDocument::contentChanged, this, [this] { m_context.refresh(); });
    m_context.refresh();
}

}  // namespace ems::ui::drawing_editor
