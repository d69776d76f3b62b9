#include "widgets/editors/drawing/motion_panel.h"

#include <QComboBox>
#include <QDoubleSpinBox>
#include <QLabel>
#include <QToolButton>

namespace ems::ui::sketch {

using Simple = wvg::SimpleAnimation;
using Standard = wvg::StandardAnimation;

template <typename Kind>
Kind MotionPanel::shownAs() const {
    const Kind* animation = std::get_if<Kind>(shown());
    return animation ? *animation : Kind{};
}

template <typename Kind>
void MotionPanel::editAs(const QString& label, const std::function<void(Kind&)>& change) {
    document().edit(
        tr("Change %1").arg(label),
        [&](Sheet& edited) {
            for (wvg::Element* element : edited.selected())
                if (auto* animation =
                        element->animations.empty() ? nullptr : std::get_if<Kind>(element->animations.data()))
                    change(*animation);
        },
        Document::Step::Continued);
}

MotionPanel::MotionPanel(Document& document, QWidget* parent) : Form(document, parent) {
    auto* remark = new QLabel;
    remark->setWordWrap(true);
    const auto others = [this] {
        const auto selected = sheet().selected();
        return selected.size() == 1 ? static_cast<int>(selected.front()->animations.size()) - 1 : 0;
    };
    onRefresh([remark, others] {
        remark->setText(
            others() > 0 ? tr("It keeps its %n other animation(s).", nullptr, others())
                         : tr("Select something to animate it. Group several shapes to move them as one."));
    });
    when([this, others] { return sheet().selection.empty() || others() > 0; });
    addRow({}, remark);
    addKindAndEffects();
    addMotion();
    addSimple();
    addStandard();
    addColours();
    refresh();
}

void MotionPanel::addKindAndEffects() {
    when([this] { return !sheet().selection.empty(); });
    QList<QWidget*> buttons;
    for (const QString& name : {tr("Spin"), tr("Pulse"), tr("Slide"), tr("Blink")}) {
        const auto effect = static_cast<Effect>(buttons.size());
        QToolButton* button = outlinedButton();
        button->setText(name);
        connect(button, &QToolButton::clicked, this, [this, effect] { apply(effect); });
        buttons << button;
    }
    onRefresh([this, blink = buttons.back()] {
        blink->setEnabled(animationKindOf(sheet().drawing) != AnimationKind::Standard);
    });
    buttons.back()->setToolTip(tr("Only simple animations can blink."));
    addRow({}, sideBySide(buttons));
    QComboBox* kinds =
        choice({tr("None"), tr("Simple"), tr("Standard")},
               {[this] { return shown() ? 1 + std::to_underlying(animationKindOf(*shown())) : 0; },
                [this](int index) {
                    setKind(index > 0 ? std::optional(static_cast<AnimationKind>(index - 1)) : std::nullopt);
                }});
    kinds->setToolTip(
        tr("A simple animation repeats for ever and can blink. A standard one has its own times and can "
           "change colour. All in a drawing are of one kind."));
    addRow(tr("Kind"), kinds);
}

void MotionPanel::addMotion() {
    when([this] { return shown() != nullptr; });
    addRow(QStringLiteral(" "), sideBySide({new QLabel(tr("From")), new QLabel(tr("To"))}));
    const Range share{-400, 400, tr(" %")};
    addStates(
        tr("Right"), share, [](wvg::Transform& state) -> double& { return state.translation.x; },
        [this] { return sheet().drawing.width / 100; });
    addStates(
        tr("Down"), share, [](wvg::Transform& state) -> double& { return state.translation.y; },
        [this] { return sheet().drawing.height / 100; });
    addStates(tr("Angle"), {-360, 360, tr("°")}, &wvg::Transform::angle, [] { return 1; });
    addStates(tr("Width"), share, &wvg::Transform::scaleX, [] { return 0.01; });
    addStates(tr("Height"), share, &wvg::Transform::scaleY, [] { return 0.01; });
    addRow(tr("Full turn"),
           choice({tr("None"), tr("Clockwise"), tr("Anticlockwise")},
                  {[this] { return int{shownMotion().fullTurn} * (shownMotion().clockwise ? 1 : 2); },
                   [this](int index) {
                       editMotion(tr("Full Turn"), [&](wvg::Motion& motion) {
                           motion.fullTurn = index > 0;
                           motion.clockwise = index < 2;
                       });
                   }}));
}

void MotionPanel::addStates(const QString& label, const Range& range,
                            const std::function<double&(wvg::Transform&)>& value,
                            const std::function<double()>& unit) {
    QList<QWidget*> boxes;
    for (const auto state : {&wvg::Motion::begin, &wvg::Motion::end}) {
        const QString name = (boxes.empty() ? tr("%1 From") : tr("%1 To")).arg(label);
        boxes << number(
            range, {[=, this] {
                        wvg::Motion motion = shownMotion();
                        return value(motion.*state) / unit();
                    },
                    [=, this](double given) {
                        editMotion(name, [&](wvg::Motion& motion) { value(motion.*state) = given * unit(); });
                    }});
        boxes.back()->setAccessibleName(name);
    }
    addRow(label, sideBySide(boxes));
}

void MotionPanel::addSimple() {
    when([this] { return std::get_if<Simple>(shown()) != nullptr; });
    addRow(tr("Cycle"), choice({tr("1 second"), tr("2 seconds")},
                               {[this] { return shownAs<Simple>().longCycle; },
                                [this](int index) {
                                    editAs<Simple>(tr("Cycle"), [&](Simple& simple) {
                                        if (!std::exchange(simple.longCycle, index == 1))
                                            simple.visibility = octet((simple.visibility >> 4) * 0x11);
                                    });
                                }}));
    QList<QWidget*> steps;
    for (int step = 0; step < 8; ++step) {
        const int bit = 0x80 >> step;
        QAbstractButton* button =
            toggle(outlinedButton(), {[this, bit] { return (shownAs<Simple>().visibility & bit) != 0; },
                                      [this, bit](bool on) {
                                          editAs<Simple>(tr("Blinking"), [&](Simple& simple) {
                                              simple.visibility = octet(on ? simple.visibility | bit
                                                                           : simple.visibility & ~bit);
                                          });
                                      }});
        button->setText(locale().toString(step + 1));
        button->setToolTip(tr("Shows in quarter second %1").arg(step + 1));
        button->setAccessibleName(button->toolTip());
        onRefresh([this, button, step] { button->setHidden(step >= 4 && !shownAs<Simple>().longCycle); });
        steps << button;
    }
    addRow(tr("Shows in"), sideBySide(steps));
    addRow({}, check(tr("There and back"), {[this] { return shownAs<Simple>().bounce; },
                                            [this](bool on) {
                                                editAs<Simple>(tr("Bounce"),
                                                               [&](Simple& simple) { simple.bounce = on; });
                                            }}));
}

void MotionPanel::addStandard() {
    when([this] { return std::get_if<Standard>(shown()) != nullptr; });
    const auto addTime = [this](const QString& label, std::chrono::milliseconds Standard::* time) {
        addRow(label,
               number({0, 40.95, tr(" s"), 2},
                      {[=, this] { return std::chrono::duration<double>(shownAs<Standard>().*time).count(); },
                       [=, this](double seconds) {
                           editAs<Standard>(label, [&](Standard& standard) {
                               standard.*time = std::chrono::milliseconds(10 * qRound(seconds * 100));
                           });
                       }}));
    };
    addTime(tr("Start"), &Standard::start);
    addTime(tr("Duration"), &Standard::duration);
    addRow(tr("Then it"), choice({tr("Vanishes"), tr("Stays"), tr("Repeats"), tr("Goes back and forth")},
                                 {[this] { return std::to_underlying(shownAs<Standard>().ending); },
                                  [this](int index) {
                                      editAs<Standard>(tr("Ending"), [&](Standard& standard) {
                                          standard.ending = static_cast<wvg::Ending>(index);
                                      });
                                  }}));
}

void MotionPanel::addColours() {
    using Change = wvg::ColourChange;
    addRow({}, check(tr("Change colour"),
                     {[this] { return shownAs<Standard>().colours.has_value(); },
                      [this](bool on) {
                          const auto style =
                              document().survey().styleOf(*sheet().selection.begin()).value_or(wvg::Style{});
                          editAs<Standard>(tr("Colours"), [&](Standard& standard) {
                              standard.colours =
                                  on ? std::optional(Change{style.line, style.fill, style.line, style.fill})
                                     : std::nullopt;
                          });
                      }}));
    when([this] { return shownAs<Standard>().colours.has_value(); });
    const auto field = [this](const QString& name, wvg::Colour Change::* member) {
        QComboBox* box = colour({[=, this] { return shownAs<Standard>().colours.value_or(Change{}).*member; },
                                 [=, this](wvg::Colour chosen) {
                                     editAs<Standard>(name, [&](Standard& standard) {
                                         if (standard.colours)
                                             (*standard.colours).*member = chosen;
                                     });
                                 }});
        box->setAccessibleName(name);
        return box;
    };
    addRow(tr("Line"),
           sideBySide({field(tr("Line From"), &Change::beginLine), field(tr("Line To"), &Change::endLine)}));
    addRow(tr("Fill"),
           sideBySide({field(tr("Fill From"), &Change::beginFill), field(tr("Fill To"), &Change::endFill)}));
}

const wvg::Animation* MotionPanel::shown() const {
    for (const wvg::Element& element : sheet().elements())
        if (!element.animations.empty() && sheet().isSelected(element))
            return element.animations.data();
    return nullptr;
}

wvg::Motion MotionPanel::shownMotion() const {
    return shown() ? drawing::motionOf(*shown()) : wvg::Motion{};
}

void MotionPanel::setKind(std::optional<AnimationKind> kind) {
    const auto before = animationKindOf(sheet().drawing);
    document().edit(tr("Change Animation"), [&](Sheet& edited) {
        for (wvg::Element* element : edited.selected()) {
            if (!kind)
                element->animations.clear();
            else if (element->animations.empty())
                element->animations.emplace_back();
        }
        if (kind)
            convertAnimations(edited.drawing, *kind);
    });
    if (kind && before && kind != before)
        Q_EMIT remarked(kind == AnimationKind::Simple
                            ? tr("All the drawing's animations are now simple: they have no times or colours "
                                 "of their own.")
                            : tr("All the drawing's animations are now standard: they do not blink."));
}

void MotionPanel::apply(Effect effect) {
    const AnimationKind kind = animationKindOf(sheet().drawing).value_or(AnimationKind::Simple);
    document().edit(tr("Animate"), [&](Sheet& edited) {
        for (wvg::Element* element : edited.selected()) {
            element->animations.resize(std::max<std::size_t>(element->animations.size(), 1));
            element->animations.front() =
                animationFor(effect, kind, document().survey().pivotOf({element->id}), edited.drawing.width);
        }
    });
    Q_EMIT effectChosen();
}

void MotionPanel::editMotion(const QString& label, const std::function<void(wvg::Motion&)>& change) {
    document().edit(
        tr("Change %1").arg(label),
        [&](Sheet& edited) {
            for (wvg::Element* element : edited.selected())
                if (!element->animations.empty())
                    changeMotion(motionIn(element->animations.front()),
                                 document().survey().pivotOf({element->id}), change);
        },
        Document::Step::Continued);
}

}  // namespace ems::ui::sketch
