#pragma once

#include "widgets/editors/drawing/animation_edit.h"
#include "widgets/editors/drawing/drawing_panel.h"

namespace ems::ui::drawing_editor {

/// Edits the first animation of each selected element.
class AnimationPanel : public DrawingPanel {
    Q_OBJECT

public:
    explicit AnimationPanel(DrawingDocument& document, QWidget* parent = nullptr);

Q_SIGNALS:
    void effectChosen();
    void statusMessage(const QString& text);

private:
    void addKindAndEffects();
    void addMotion();
    void addSimple();
    void addStandard();
    void addColors();

    /// Adds a row of two spin boxes, for the begin and the end state. `unit` is the model value that shows as
    /// 1.
    void addStates(const QString& label, const Range& range,
                   const std::function<double&(wvg::Transform&)>& value, const std::function<double()>& unit);

    /// The first animation of the lowest selected element that has one.
    const wvg::ElementAnimation* shownAnimation() const;
    template <typename Kind>
    Kind shownAs() const;
    wvg::Motion shownMotion() const;

    void setKind(std::optional<AnimationKind> kind);
    void apply(AnimationEffect effect);
    void editMotion(const QString& label, const std::function<void(wvg::Motion&)>& change);
    template <typename Kind>
    void editAs(const QString& label, const std::function<void(Kind&)>& change);
};

}  // namespace ems::ui::drawing_editor
