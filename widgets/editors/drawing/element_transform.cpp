#include "widgets/editors/drawing/element_transform.h"

#include "core/base/bytes/overloaded.h"
#include "core/media/vector/painting/geometry.h"

#include <QtMath>

namespace ems::ui::drawing_editor {

using drawing::toQt;
using drawing::toWvg;

namespace {

constexpr double kEpsilon = 1e-9;

/// The linear part of a transform as WVG encodes it: scale, then rotate.
struct ScaleAndRotation {
    double x = 1;
    double y = 1;
    double angle = 0;

    bool isUniform() const { return std::abs(std::abs(x) - std::abs(y)) <= kEpsilon * std::abs(x); }
    bool mirrors() const { return x * y < 0; }
    bool isUpright() const { return x > 0 && y > 0 && angle == 0; }
};

/// Removes floating-point error, so that repeated rotations return to exactly 0 or 1, which costs no bits.
double snapToInteger(double value) {
    return std::abs(value - std::round(value)) < kEpsilon ? std::round(value) : value;
}

/// Nothing if it shears.
std::optional<ScaleAndRotation> decompose(const QTransform& transform) {
    const QPointF across(transform.m11(), transform.m12());
    const QPointF down(transform.m21(), transform.m22());
    const double width = drawing::lengthOf(across);
    if (std::abs(QPointF::dotProduct(across, down)) > kEpsilon * width * drawing::lengthOf(down))
        return std::nullopt;
    const QPointF heading = width > 0 ? across : drawing::leftOf(down);
    const double angle = std::atan2(heading.y(), heading.x());
    const ScaleAndRotation parts{snapToInteger(width),
                                 snapToInteger(drawing::cross({std::cos(angle), std::sin(angle)}, down)),
                                 snapToInteger(qRadiansToDegrees(angle))};
    if (parts.mirrors() && std::abs(parts.angle) > 90)
        return ScaleAndRotation{-parts.x, -parts.y, std::remainder(parts.angle + 180, 360)};
    return parts;
}

wvg::Point mapped(wvg::Point point, const QTransform& change) {
    return toWvg(change.map(toQt(point)));
}

/// Appends `change` to `own`. Returns false if a single WVG transform cannot express the result.
bool compose(wvg::Transform& own, const QTransform& change, QPointF near) {
    const QTransform whole = toQt(own) * change;
    const auto parts = decompose(whole);
    if (!parts)
        return false;
    if (parts->x == 1 && parts->y == 1 && parts->angle == 0)
        own.center.reset();
    else if (!own.center && change.type() > QTransform::TxTranslate)
        own.center = toWvg(toQt(own).inverted().map(near));
    const QPointF center = toQt(own.center.value_or(wvg::Point{}));
    own = {toWvg(whole.map(center) - center), parts->angle, parts->x, parts->y, own.center};
    return true;
}

bool applyToGeometry(wvg::Path& path, const QTransform& change) {
    const ScaleAndRotation parts = decompose(change).value();
    if (!parts.isUniform() &&
        std::ranges::any_of(path.nodes, [](const wvg::PathNode& node) { return node.bulge != 0; }))
        return false;
    for (wvg::PathNode& node : path.nodes) {
        node.at = mapped(node.at, change);
        node.bulge *= parts.mirrors() ? -1 : 1;
    }
    return true;
}

bool applyToGeometry(wvg::TextShape& text, const QTransform& change) {
    const auto parts = decompose(QTransform().rotate(text.angle) * change);
    if (!parts || !parts->isUniform() || parts->mirrors())
        return false;
    text.corner = mapped(text.corner, change);
    text.size *= parts->x;
    text.angle = parts->angle;
    return true;
}

/// Each of these shapes is its own mirror image, left to right.
template <typename Figure>
bool applyToGeometry(Figure& figure, const QTransform& change) {
    const auto parts = decompose(QTransform().rotate(figure.angle) * change);
    if (!parts)
        return false;
    if constexpr (requires { figure.diameter; }) {
        if (!parts->isUniform())
            return false;
        figure.diameter *= std::abs(parts->x);
        figure.angle = std::remainder(parts->angle + (parts->y < 0 ? 180 : 0), 360);
    } else {
        figure.width *= std::abs(parts->x);
        figure.height *= std::abs(parts->y);
        figure.angle = std::remainder(parts->angle, 180);
    }
    figure.center = mapped(figure.center, change);
    return true;
}

bool transformContent(wvg::Shape& shape, const QTransform& change, QPointF /*near*/) {
    if (std::visit([&](auto& geometry) { return applyToGeometry(geometry, change); }, shape.geometry))
        return true;
    auto path = convertToPath(shape.geometry);
    if (!path || !applyToGeometry(*path, change))
        return false;
    shape.geometry = std::move(*path);
    return true;
}

bool transformContent(wvg::Group& group, const QTransform& change, QPointF near) {
    bool reuses = false;
    wvg::forEachIn(group.elements, [&](const wvg::WvgElement& member) {
        reuses |= std::holds_alternative<wvg::Reuse>(member.content);
    });
    if (reuses || !toQt(group.transform).isIdentity())
        return compose(group.transform, change, near);
    for (wvg::WvgElement& member : group.elements)
        transformElement(member, change, near);
    return true;
}

bool transformContent(wvg::Reuse& reuse, const QTransform& change, QPointF near) {
    const ScaleAndRotation parts = decompose(change).value();
    // An array runs along the picture's axes.
    if ((reuse.array != wvg::ReuseArray{} && !parts.isUpright()) || !compose(reuse.transform, change, near))
        return false;
    reuse.array.width *= std::abs(parts.x);
    reuse.array.height *= std::abs(parts.y);
    return true;
}

bool transformContent(wvg::ExtendedElement& /*extended*/, const QTransform& /*change*/, QPointF /*near*/) {
    return true;
}

void transformMotion(wvg::Motion& motion, const QTransform& change) {
    const bool mirrors = change.determinant() < 0;
    const bool rotatesAboutOrigin =
        !motion.fullTurn && (toQt(motion.begin).type() > QTransform::TxTranslate ||
                             toQt(motion.end).type() > QTransform::TxTranslate);
    for (wvg::Transform* state : {&motion.begin, &motion.end}) {
        state->translation = toWvg(change.map(toQt(state->translation)) - change.map(QPointF()));
        state->angle *= mirrors ? -1 : 1;
        if (state->center || rotatesAboutOrigin)
            state->center = mapped(state->center.value_or(wvg::Point{}), change);
    }
    motion.clockwise = motion.clockwise != (mirrors && motion.fullTurn);
}

}  // namespace

void transformElement(wvg::WvgElement& element, const QTransform& change, QPointF near) {
    if (change.isIdentity())
        return;
    if (!std::visit([&](auto& content) { return transformContent(content, change, near); },
                    element.content)) {
        wvg::Group wrapper{{{std::move(element.content)}}};
        compose(wrapper.transform, change, near);
        element.content = std::move(wrapper);
    }
    for (wvg::ElementAnimation& animation : element.animations)
        std::visit([&](auto& kind) { transformMotion(kind.motion, change); }, animation);
}

QTransform transformAbout(QPointF pivot, const QTransform& change) {
    return QTransform::fromTranslate(-pivot.x(), -pivot.y()) * change *
           QTransform::fromTranslate(pivot.x(), pivot.y());
}

std::optional<wvg::Path> convertToPath(const wvg::Geometry& geometry) {
    if (std::holds_alternative<wvg::TextShape>(geometry))
        return std::nullopt;
    const QPainterPath outline = drawing::outlineOf({geometry});
    drawing::Curve curve{outline.elementAt(0)};
    for (int index = 1; index < outline.elementCount(); ++index) {
        const QPainterPath::Element step = outline.elementAt(index);
        if (step.isMoveTo())
            return std::nullopt;
        if (step.isLineTo())
            curve.segments.push_back({step});
        else if (step.isCurveTo())
            curve.segments.push_back({outline.elementAt(index + 2), 0, {step, outline.elementAt(index + 1)}});
    }
    const auto* path = std::get_if<wvg::Path>(&geometry);
    return toWvg(curve, !path || path->closed);
}

void applyStyleOverride(wvg::WvgElement& element, const wvg::StyleOverride& change) {
    const auto either = [](const auto& first, const auto& second) { return first ? first : second; };
    std::visit(Overloaded{[&](wvg::Shape& shape) { shape.style = wvg::overridden(shape.style, change); },
                          [&](wvg::Group& group) {
                              for (wvg::WvgElement& member : group.elements)
                                  applyStyleOverride(member, change);
                          },
                          [&](wvg::Reuse& reuse) {
                              const wvg::StyleOverride& own = reuse.style;
                              reuse.style = {either(change.type, own.type), either(change.width, own.width),
                                             either(change.line, own.line), either(change.filled, own.filled),
                                             either(change.fill, own.fill)};
                          },
                          [](wvg::ExtendedElement&) {}},
               element.content);
}

wvg::WvgElement copyWithoutIds(wvg::WvgElement element) {
    const std::span one(&element, 1);
    wvg::forEachIn(one, [](wvg::WvgElement& each) { each.id = 0; });
    return element;
}

}  // namespace ems::ui::drawing_editor
