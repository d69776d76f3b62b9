#include "widgets/editors/drawing/reshape.h"

#include "core/base/bytes/overloaded.h"
#include "core/media/vector/painting/geometry.h"

#include <QtMath>

namespace ems::ui::sketch {

using drawing::toQt;
using drawing::toWvg;

namespace {

constexpr double kNegligible = 1e-9;

/// The linear part of a transform as a stream has it: scale, then turn.
struct ScaleAndTurn {
    double x = 1;
    double y = 1;
    double angle = 0;

    bool isEven() const { return std::abs(std::abs(x) - std::abs(y)) <= kNegligible * std::abs(x); }
    bool mirrors() const { return x * y < 0; }
    bool isUpright() const { return x > 0 && y > 0 && angle == 0; }
};

/// Sums of turns should come back to a plain 0 or 1, which costs no bits.
double settled(double value) {
    return std::abs(value - std::round(value)) < kNegligible ? std::round(value) : value;
}

/// Nothing if it shears.
std::optional<ScaleAndTurn> partsOf(const QTransform& transform) {
    const QPointF across(transform.m11(), transform.m12());
    const QPointF down(transform.m21(), transform.m22());
    const double width = drawing::lengthOf(across);
    if (std::abs(QPointF::dotProduct(across, down)) > kNegligible * width * drawing::lengthOf(down))
        return std::nullopt;
    const QPointF heading = width > 0 ? across : drawing::leftOf(down);
    const double angle = std::atan2(heading.y(), heading.x());
    const ScaleAndTurn parts{settled(width),
                             settled(drawing::cross({std::cos(angle), std::sin(angle)}, down)),
                             settled(qRadiansToDegrees(angle))};
    if (parts.mirrors() && std::abs(parts.angle) > 90)
        return ScaleAndTurn{-parts.x, -parts.y, std::remainder(parts.angle + 180, 360)};
    return parts;
}

wvg::Point mapped(wvg::Point point, const QTransform& change) {
    return toWvg(change.map(toQt(point)));
}

/// Makes `own` do `change` as well, if one transform can.
bool compose(wvg::Transform& own, const QTransform& change, QPointF near) {
    const QTransform whole = toQt(own) * change;
    const auto parts = partsOf(whole);
    if (!parts)
        return false;
    if (parts->x == 1 && parts->y == 1 && parts->angle == 0)
        own.centre.reset();
    else if (!own.centre && change.type() > QTransform::TxTranslate)
        own.centre = toWvg(toQt(own).inverted().map(near));
    const QPointF centre = toQt(own.centre.value_or(wvg::Point{}));
    own = {toWvg(whole.map(centre) - centre), parts->angle, parts->x, parts->y, own.centre};
    return true;
}

bool absorb(wvg::Path& path, const QTransform& change) {
    const ScaleAndTurn parts = partsOf(change).value();
    if (!parts.isEven() &&
        std::ranges::any_of(path.nodes, [](const wvg::Node& node) { return node.bulge != 0; }))
        return false;
    for (wvg::Node& node : path.nodes) {
        node.at = mapped(node.at, change);
        node.bulge *= parts.mirrors() ? -1 : 1;
    }
    return true;
}

bool absorb(wvg::Text& text, const QTransform& change) {
    const auto parts = partsOf(QTransform().rotate(text.angle) * change);
    if (!parts || !parts->isEven() || parts->mirrors())
        return false;
    text.corner = mapped(text.corner, change);
    text.size *= parts->x;
    text.angle = parts->angle;
    return true;
}

/// Each of these shapes is its own mirror image, left to right.
template <typename Figure>
bool absorb(Figure& figure, const QTransform& change) {
    const auto parts = partsOf(QTransform().rotate(figure.angle) * change);
    if (!parts)
        return false;
    if constexpr (requires { figure.diameter; }) {
        if (!parts->isEven())
            return false;
        figure.diameter *= std::abs(parts->x);
        figure.angle = std::remainder(parts->angle + (parts->y < 0 ? 180 : 0), 360);
    } else {
        figure.width *= std::abs(parts->x);
        figure.height *= std::abs(parts->y);
        figure.angle = std::remainder(parts->angle, 180);
    }
    figure.centre = mapped(figure.centre, change);
    return true;
}

bool reshapeContent(wvg::Shape& shape, const QTransform& change, QPointF /*near*/) {
    if (std::visit([&](auto& geometry) { return absorb(geometry, change); }, shape.geometry))
        return true;
    auto path = tracedPath(shape.geometry);
    if (!path || !absorb(*path, change))
        return false;
    shape.geometry = std::move(*path);
    return true;
}

bool reshapeContent(wvg::Group& group, const QTransform& change, QPointF near) {
    bool reuses = false;
    wvg::forEachIn(group.elements, [&](const wvg::Element& member) {
        reuses |= std::holds_alternative<wvg::Reuse>(member.content);
    });
    if (reuses || !toQt(group.transform).isIdentity())
        return compose(group.transform, change, near);
    for (wvg::Element& member : group.elements)
        reshape(member, change, near);
    return true;
}

bool reshapeContent(wvg::Reuse& reuse, const QTransform& change, QPointF near) {
    const ScaleAndTurn parts = partsOf(change).value();
    // An array runs along the picture's axes.
    if ((reuse.array != wvg::Array{} && !parts.isUpright()) || !compose(reuse.transform, change, near))
        return false;
    reuse.array.width *= std::abs(parts.x);
    reuse.array.height *= std::abs(parts.y);
    return true;
}

bool reshapeContent(wvg::Extended& /*extended*/, const QTransform& /*change*/, QPointF /*near*/) {
    return true;
}

void carryAlong(wvg::Motion& motion, const QTransform& change) {
    const bool mirrors = change.determinant() < 0;
    const bool turnsAboutOrigin = !motion.fullTurn && (toQt(motion.begin).type() > QTransform::TxTranslate ||
                                                       toQt(motion.end).type() > QTransform::TxTranslate);
    for (wvg::Transform* state : {&motion.begin, &motion.end}) {
        state->translation = toWvg(change.map(toQt(state->translation)) - change.map(QPointF()));
        state->angle *= mirrors ? -1 : 1;
        if (state->centre || turnsAboutOrigin)
            state->centre = mapped(state->centre.value_or(wvg::Point{}), change);
    }
    motion.clockwise = motion.clockwise != (mirrors && motion.fullTurn);
}

}  // namespace

void reshape(wvg::Element& element, const QTransform& change, QPointF near) {
    if (change.isIdentity())
        return;
    if (!std::visit([&](auto& content) { return reshapeContent(content, change, near); }, element.content)) {
        wvg::Group wrapper{{{std::move(element.content)}}};
        compose(wrapper.transform, change, near);
        element.content = std::move(wrapper);
    }
    for (wvg::Animation& animation : element.animations)
        std::visit([&](auto& kind) { carryAlong(kind.motion, change); }, animation);
}

QTransform about(QPointF pivot, const QTransform& change) {
    return QTransform::fromTranslate(-pivot.x(), -pivot.y()) * change *
           QTransform::fromTranslate(pivot.x(), pivot.y());
}

std::optional<wvg::Path> tracedPath(const wvg::Geometry& geometry) {
    if (std::holds_alternative<wvg::Text>(geometry))
        return std::nullopt;
    const QPainterPath outline = drawing::outlineOf({geometry});
    drawing::Curve curve{outline.elementAt(0)};
    for (int index = 1; index < outline.elementCount(); ++index) {
        const QPainterPath::Element step = outline.elementAt(index);
        if (step.isMoveTo())
            return std::nullopt;
        if (step.isLineTo())
            curve.pieces.push_back({step});
        else if (step.isCurveTo())
            curve.pieces.push_back({outline.elementAt(index + 2), 0, {step, outline.elementAt(index + 1)}});
    }
    const auto* path = std::get_if<wvg::Path>(&geometry);
    return toWvg(curve, !path || path->closed);
}

void restyle(wvg::Element& element, const wvg::Override& change) {
    const auto either = [](const auto& first, const auto& second) { return first ? first : second; };
    std::visit(Overloaded{[&](wvg::Shape& shape) { shape.style = wvg::overridden(shape.style, change); },
                          [&](wvg::Group& group) {
                              for (wvg::Element& member : group.elements)
                                  restyle(member, change);
                          },
                          [&](wvg::Reuse& reuse) {
                              const wvg::Override& own = reuse.style;
                              reuse.style = {either(change.type, own.type), either(change.width, own.width),
                                             either(change.line, own.line), either(change.filled, own.filled),
                                             either(change.fill, own.fill)};
                          },
                          [](wvg::Extended&) {}},
               element.content);
}

wvg::Element namelessCopy(wvg::Element element) {
    const std::span one(&element, 1);
    wvg::forEachIn(one, [](wvg::Element& each) { each.id = 0; });
    return element;
}

}  // namespace ems::ui::sketch
