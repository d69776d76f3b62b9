#pragma once

#include "widgets/editors/drawing/form.h"
#include "widgets/editors/drawing/motions.h"

namespace ems::ui::sketch {

/// The first animation of each selected element.
class MotionPanel : public Form {
    Q_OBJECT

public:
    explicit MotionPanel(Document& document, QWidget* parent = nullptr);

Q_SIGNALS:
    void effectChosen();
    void remarked(const QString& text);

private:
    void addKindAndEffects();
    void addMotion();
    void addSimple();
    void addStandard();
    void addColours();

    /// Adds a row of two numbers, for the begin and the end state. `unit` is the model's value of a shown 1.
    void addStates(const QString& label, const Range& range,
                   const std::function<double&(wvg::Transform&)>& value, const std::function<double()>& unit);

    /// That of the lowest selected element that has one.
    const wvg::Animation* shown() const;
    template <typename Kind>
    Kind shownAs() const;
    wvg::Motion shownMotion() const;

    void setKind(std::optional<AnimationKind> kind);
    void apply(Effect effect);
    void editMotion(const QString& label, const std::function<void(wvg::Motion&)>& change);
    template <typename Kind>
    void editAs(const QString& label, const std::function<void(Kind&)>& change);
};

}  // namespace ems::ui::sketch
