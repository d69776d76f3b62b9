#include "widgets/editors/drawing/animation_panel.h"

#include "widgets/common/dialog_helpers.h"
#include "widgets/common/tool_buttons.h"

namespace ems::ui::drawing_editor {

using SimpleAnim = wvg::SimpleAnimation;
using StandardAnim = wvg::StandardAnimation;

template <typename Kind>
Kind AnimationPanel::shownAs() const {
    const Kind* animation = std::get_if<Kind>(shownAnimation());
    return animation ? *animation : Kind{};
}

template <typename Kind>
void AnimationPanel::editAs(const QString& label, const std::function<void(Kind&)>& change) {
    document().edit(
        tr("Change %1").arg(label),
        [&](DrawingState& edited) {
            for (wvg::WvgElement* element : edited.selected())
                if (auto* animation =
                        element->animations.empty() ? nullptr : std::get_if<Kind>(element->animations.data()))
                    change(*animation);
        },
        UndoMerge::Continuous);
}

AnimationPanel::AnimationPanel(DrawingDocument& document, QWidget* parent) : DrawingPanel(document, parent) {
    QLabel* hintLabel = plainLabel();
    const auto others = [this] {
        const auto selected = state().selected();
        return selected.size() == 1 ? static_cast<int>(selected.front()->animations.size()) - 1 : 0;
    };
    onRefresh([hintLabel, others] {
        hintLabel->setText(
            others() > 0 ? tr("It keeps its %n other animation(s).", nullptr, others())
                         : tr("Select something to animate it. Group several shapes to move them as one."));
    });
    form().showRowsWhen([this, others] { return state().selection.empty() || others() > 0; });
    form().addRow({}, hintLabel);
    addKindAndEffects();
    addMotion();
    addSimple();
    addStandard();
    addColors();
    refresh();
}

void AnimationPanel::addKindAndEffects() {
    form().showRowsWhen([this] { return !state().selection.empty(); });
    QList<QWidget*> buttons;
    for (const QString& name : {tr("Spin"), tr("Pulse"), tr("Slide"), tr("Blink")}) {
        const auto effect = static_cast<AnimationEffect>(buttons.size());
        QToolButton* button = toolButton("", name);
        button->setAutoRaise(false);
        connect(button, &QToolButton::clicked, this, [this, effect] { apply(effect); });
        buttons << button;
    }
    onRefresh([this, blink = buttons.back()] {
        blink->setEnabled(animationKindOf(state().drawing) != AnimationKind::Standard);
    });
    buttons.back()->setToolTip(tr("Only simple animations can blink."));
    form().addRow({}, sideBySide(buttons));
    QComboBox* kinds = form().addComboBox(
        tr("Kind"), {tr("None"), tr("Simple"), tr("Standard")},
        {[this] { return shownAnimation() ? 1 + std::to_underlying(animationKindOf(*shownAnimation())) : 0; },
         [this](int index) {
             setKind(index > 0 ? std::optional(static_cast<AnimationKind>(index - 1)) : std::nullopt);
         }});
    kinds->setToolTip(
        tr("A simple animation repeats for ever and can blink. A standard one has its own times and can "
           "change colour. All in a drawing are of one kind."));
}

void AnimationPanel::addMotion() {
    form().showRowsWhen([this] { return shownAnimation() != nullptr; });
    form().addRow(QStringLiteral(" "), sideBySide({new QLabel(tr("From")), new QLabel(tr("To"))}));
    const Range share{-400, 400, tr(" %")};
    addStates(
        tr("Right"), share, [](wvg::Transform& state) -> double& { return state.translation.x; },
        [this] { return state().drawing.width / 100; });
    addStates(
        tr("Down"), share, [](wvg::Transform& state) -> double& { return state.translation.y; },
        [this] { return state().drawing.height / 100; });
    addStates(tr("Angle"), {-360, 360, tr("°")}, &wvg::Transform::angle, [] { return 1; });
    addStates(tr("Width"), share, &wvg::Transform::scaleX, [] { return 0.01; });
    addStates(tr("Height"), share, &wvg::Transform::scaleY, [] { return 0.01; });
    form().addComboBox(tr("Full turn"), {tr("None"), tr("Clockwise"), tr("Anticlockwise")},
                       {[this] { return int{shownMotion().fullTurn} * (shownMotion().clockwise ? 1 : 2); },
                        [this](int index) {
                            editMotion(tr("Full Turn"), [&](wvg::Motion& motion) {
                                motion.fullTurn = index > 0;
                                motion.clockwise = index < 2;
                            });
                        }});
}

void AnimationPanel::addStates(const QString& label, const Range& range,
                               const std::function<double&(wvg::Transform&)>& value,
                               const std::function<double()>& unit) {
    QList<QWidget*> boxes;
    for (const auto state : {&wvg::Motion::begin, &wvg::Motion::end}) {
        const QString name = (boxes.empty() ? tr("%1 From") : tr("%1 To")).arg(label);
        boxes << makeSpinBox(
            range, {[=, this] {
                        wvg::Motion motion = shownMotion();
                        return value(motion.*state) / unit();
                    },
                    [=, this](double given) {
                        editMotion(name, [&](wvg::Motion& motion) { value(motion.*state) = given * unit(); });
                    }});
        boxes.back()->setAccessibleName(name);
    }
    form().addRow(label, sideBySide(boxes));
}

void AnimationPanel::addSimple() {
    form().showRowsWhen([this] { return std::get_if<SimpleAnim>(shownAnimation()) != nullptr; });
    form().addComboBox(tr("Cycle"), {tr("1 second"), tr("2 seconds")},
                       {[this] { return shownAs<SimpleAnim>().longCycle; },
                        [this](int index) {
                            editAs<SimpleAnim>(tr("Cycle"), [&](SimpleAnim& simple) {
                                if (!std::exchange(simple.longCycle, index == 1))
                                    simple.visibility = octet((simple.visibility >> 4) * 0x11);
                            });
                        }});
    QList<QWidget*> steps;
    for (int step = 0; step < 8; ++step) {
        const int bit = 0x80 >> step;
        QToolButton* button = toolButton("", locale().toString(step + 1));
        button->setAutoRaise(false);
        form().context().bindChecked(
            button, {[this, bit] { return (shownAs<SimpleAnim>().visibility & bit) != 0; },
                     [this, bit](bool on) {
                         editAs<SimpleAnim>(tr("Blinking"), [&](SimpleAnim& simple) {
                             simple.visibility =
                                 octet(on ? simple.visibility | bit : simple.visibility & ~bit);
                         });
                     }});
        button->setToolTip(tr("Shows in quarter second %1").arg(step + 1));
        button->setAccessibleName(button->toolTip());
        onRefresh([this, button, step] { button->setHidden(step >= 4 && !shownAs<SimpleAnim>().longCycle); });
        steps << button;
    }
    form().addRow(tr("Shows in"), sideBySide(steps));
    form().addCheckBox(tr("There and back"),
                       {[this] { return shownAs<SimpleAnim>().bounce; },
                        [this](bool on) {
                            editAs<SimpleAnim>(tr("Bounce"), [&](SimpleAnim& simple) { simple.bounce = on; });
                        }});
}

void AnimationPanel::addStandard() {
    form().showRowsWhen([this] { return std::get_if<StandardAnim>(shownAnimation()) != nullptr; });
    const auto addTime = [this](const QString& label, std::chrono::milliseconds StandardAnim::* time) {
        form().addRow(
            label,
            makeSpinBox(
                {0, 40.95, tr(" s"), 2},
                {[=, this] { return std::chrono::duration<double>(shownAs<StandardAnim>().*time).count(); },
                 [=, this](double seconds) {
                     editAs<StandardAnim>(label, [&](StandardAnim& standard) {
                         standard.*time = std::chrono::milliseconds(10 * qRound(seconds * 100));
                     });
                 }}));
    };
    addTime(tr("Start"), &StandardAnim::start);
    addTime(tr("Duration"), &StandardAnim::duration);
    form().addComboBox(tr("Then it"), {tr("Vanishes"), tr("Stays"), tr("Repeats"), tr("Goes back and forth")},
                       {[this] { return std::to_underlying(shownAs<StandardAnim>().endMode); },
                        [this](int index) {
                            editAs<StandardAnim>(tr("Ending"), [&](StandardAnim& standard) {
                                standard.endMode = static_cast<wvg::AnimationEndMode>(index);
                            });
                        }});
}

void AnimationPanel::addColors() {
    using Change = wvg::ColorChange;
    form().addCheckBox(
        tr("Change colour"),
        {[this] { return shownAs<StandardAnim>().colors.has_value(); },
         [this](bool on) {
             const auto style =
                 document().hitTestIndex().styleOf(*state().selection.begin()).value_or(wvg::ShapeStyle{});
             editAs<StandardAnim>(tr("Colours"), [&](StandardAnim& standard) {
                 standard.colors = on ? std::optional(Change{style.line, style.fill, style.line, style.fill})
                                      : std::nullopt;
             });
         }});
    form().showRowsWhen([this] { return shownAs<StandardAnim>().colors.has_value(); });
    const auto field = [this](const QString& name, wvg::Color Change::* member) {
        QComboBox* box = makeColorComboBox(
            {[=, this] { return shownAs<StandardAnim>().colors.value_or(Change{}).*member; },
             [=, this](wvg::Color chosen) {
                 editAs<StandardAnim>(name, [&](StandardAnim& standard) {
                     if (standard.colors)
                         (*standard.colors).*member = chosen;
                 });
             }});
        box->setAccessibleName(name);
        return box;
    };
    form().addRow(tr("Line"), sideBySide({field(tr("Line From"), &Change::beginLine),
                                          field(tr("Line To"), &Change::endLine)}));
    form().addRow(tr("Fill"), sideBySide({field(tr("Fill From"), &Change::beginFill),
                                          field(tr("Fill To"), &Change::endFill)}));
}

const wvg::ElementAnimation* AnimationPanel::shownAnimation() const {
    for (const wvg::WvgElement& element : state().elements())
        if (!element.animations.empty() && state().isSelected(element))
            return element.animations.data();
    return nullptr;
}

wvg::Motion AnimationPanel::shownMotion() const {
    return shownAnimation() ? drawing::motionOf(*shownAnimation()) : wvg::Motion{};
}

void AnimationPanel::setKind(std::optional<AnimationKind> kind) {
    const auto before = animationKindOf(state().drawing);
    document().edit(tr("Change Animation"), [&](DrawingState& edited) {
        for (wvg::WvgElement* element : edited.selected()) {
            if (!kind)
                element->animations.clear();
            else if (element->animations.empty())
                element->animations.emplace_back();
        }
        if (kind)
            convertAnimations(edited.drawing, *kind);
    });
    if (kind && before && kind != before)
        Q_EMIT statusMessage(
            kind == AnimationKind::Simple
                ? tr("All the drawing's animations are now simple: they have no times or colours "
                     "of their own.")
                : tr("All the drawing's animations are now standard: they do not blink."));
}

void AnimationPanel::apply(AnimationEffect effect) {
    const AnimationKind kind = animationKindOf(state().drawing).value_or(AnimationKind::Simple);
    document().edit(tr("Animate"), [&](DrawingState& edited) {
        for (wvg::WvgElement* element : edited.selected()) {
            element->animations.resize(std::max<std::size_t>(element->animations.size(), 1));
            element->animations.front() = animationFor(
                effect, kind, document().hitTestIndex().pivotOf({element->id}), edited.drawing.width);
        }
    });
    Q_EMIT effectChosen();
}

void AnimationPanel::editMotion(const QString& label, const std::function<void(wvg::Motion&)>& change) {
    document().edit(
        tr("Change %1").arg(label),
        [&](DrawingState& edited) {
            for (wvg::WvgElement* element : edited.selected())
                if (!element->animations.empty())
                    changeMotion(motionIn(element->animations.front()),
                                 document().hitTestIndex().pivotOf({element->id}), change);
        },
        UndoMerge::Continuous);
}

}  // namespace ems::ui::drawing_editor
