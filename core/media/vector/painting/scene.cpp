#include "core/media/vector/painting/scene.h"

#include "core/base/bytes/limits.h"

#include <QPainterPathStroker>
#include <QPen>

#include <algorithm>

namespace ems::drawing {

namespace {

/// A drawing at the limit takes a step for each element, each copy of an array and each animation.
constexpr std::size_t kMaxSteps = 3 * limits::kExpandedElements;
/// The limit for one element's outline, which is only used for display and hit testing.
constexpr int kMaxOutlinePoints = 200'000;

/// The state that an element inherits from its ancestors.
struct InheritedState {
    QTransform transform;
    wvg::StyleOverride style;
    std::size_t page = 0;
    std::size_t depth = 0;
    bool visible = true;
};

wvg::Color blended(wvg::Color from, wvg::Color to, double progress) {
    const auto channel = [progress](double first, double last) {
        return octet(std::lround(std::lerp(first, last, progress)));
    };
    return {channel(from.red, to.red), channel(from.green, to.green), channel(from.blue, to.blue)};
}

bool touches(const PlacedShape& placed, QPointF point, double tolerance) {
    const QPainterPath outline = placed.transform.map(outlineOf({placed.shape.geometry, placed.style}));
    if (!outline.controlPointRect().adjusted(-tolerance, -tolerance, tolerance, tolerance).contains(point))
        return false;
    const bool solid = placed.style.filled || std::holds_alternative<wvg::TextShape>(placed.shape.geometry);
    if (outline.isEmpty() || (solid && outline.contains(point)))
        return true;
    const QPen pen(Qt::black, 2 * tolerance, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin);
    return QPainterPathStroker(pen).createStroke(outline).contains(point);
}

}  // namespace

wvg::StyleOverride mergeOverrides(const wvg::StyleOverride& outer, const wvg::StyleOverride& inner) {
    const auto either = [](const auto& first, const auto& second) { return first ? first : second; };
    return {either(outer.type, inner.type), either(outer.width, inner.width), either(outer.line, inner.line),
            either(outer.filled, inner.filled), either(outer.fill, inner.fill)};
}

std::vector<QTransform> copiesOf(const wvg::Reuse& reuse) {
    const auto& [columns, rows, width, height] = reuse.array;
    const QTransform own = toQt(reuse.transform);
    std::vector<QTransform> copies;
    for (int row = 0; row < rows; ++row) {
        for (int column = 0; column < columns; ++column)
            copies.push_back(own * QTransform::fromTranslate(column * width / columns, row * height / rows));
    }
    return copies;
}

/// One pass over elements. Each function returns whether to go on.
class DrawingScene::Walk {
public:
    explicit Walk(const DrawingScene& scene, Visitor visit = {})
        : m_scene(scene), m_visit(std::move(visit)) {}

    bool element(const wvg::WvgElement& element, InheritedState inherited) {
        animate(element, inherited);
        const auto* group = std::get_if<wvg::Group>(&element.content);
        if (!inherited.visible || (group && !group->shown))
            return step(inherited.depth);
        return content(element, inherited);
    }

    /// The inherited state of an element anywhere in the drawing.
    InheritedState find(const wvg::WvgElement& wanted) {
        for (std::size_t page = 0; page < m_scene.m_drawing.pages.size(); ++page) {
            if (auto found = findAmong(m_scene.m_drawing.pages[page].elements, wanted, {.page = page}))
                return *found;
        }
        return {.page = m_scene.m_position.page};
    }

    void animate(const wvg::WvgElement& element, InheritedState& inherited) {
        m_steps += element.animations.size();
        for (const wvg::ElementAnimation& animation : element.animations) {
            const auto phase = phaseOf(animation, inherited.page, m_scene.m_position);
            if (!phase)
                continue;
            const wvg::Motion& motion = motionOf(animation);
            const QPointF pivot = motion.fullTurn ? reference(element, 0).value_or(QPointF()) : QPointF();
            inherited.transform =
                toQt(transformAt(motion, phase->progress, toWvg(pivot))) * inherited.transform;
            inherited.visible = inherited.visible && phase->visible;
            const auto* standard = std::get_if<wvg::StandardAnimation>(&animation);
            if (standard && standard->colors) {
                const wvg::ColorChange& change = *standard->colors;
                inherited.style = mergeOverrides(
                    inherited.style, {.line = blended(change.beginLine, change.endLine, phase->progress),
                                      .fill = blended(change.beginFill, change.endFill, phase->progress)});
            }
        }
    }

    std::optional<QPointF> reference(const wvg::WvgElement& element, std::size_t depth) {
        if (!step(depth))
            return std::nullopt;
        if (const auto* shape = std::get_if<wvg::Shape>(&element.content))
            return toQt(wvg::referencePoint(shape->geometry));
        if (const auto* group = std::get_if<wvg::Group>(&element.content)) {
            for (const wvg::WvgElement& member : group->elements) {
                if (const auto point = reference(member, depth + 1))
                    return toQt(group->transform).map(*point);
            }
        }
        const auto* reuse = std::get_if<wvg::Reuse>(&element.content);
        const ElementLocation* target = reuse ? m_scene.targetOf(*reuse) : nullptr;
        const auto point = target ? reference(*target->element, depth + 1) : std::nullopt;
        return point ? std::optional(toQt(reuse->transform).map(*point)) : std::nullopt;
    }

private:
    /// A stream that was read keeps to the limits, but a drawing that is being edited need not.
    bool step(std::size_t depth) { return ++m_steps <= kMaxSteps && depth <= limits::kNesting + 1; }

    bool content(const wvg::WvgElement& holder, InheritedState inherited) {
        if (!step(inherited.depth++))
            return false;
        if (const auto* shape = std::get_if<wvg::Shape>(&holder.content))
            return m_visit({*shape, wvg::overridden(shape->style, inherited.style), inherited.transform});
        if (const auto* reuse = std::get_if<wvg::Reuse>(&holder.content))
            return copies(*reuse, inherited);
        const auto* group = std::get_if<wvg::Group>(&holder.content);
        if (!group)
            return true;
        inherited.transform = toQt(group->transform) * inherited.transform;
        return std::ranges::all_of(group->elements,
                                   [&](const wvg::WvgElement& member) { return element(member, inherited); });
    }

    bool copies(const wvg::Reuse& reuse, const InheritedState& inherited) {
        const ElementLocation* target = m_scene.targetOf(reuse);
        if (!target)
            return true;
        InheritedState inner{{}, mergeOverrides(inherited.style, reuse.style), target->page, inherited.depth};
        return std::ranges::all_of(copiesOf(reuse), [&](const QTransform& copy) {
            inner.transform = copy * inherited.transform;
            return content(*target->element, inner);
        });
    }

    std::optional<InheritedState> findAmong(const std::vector<wvg::WvgElement>& elements,
                                            const wvg::WvgElement& wanted, const InheritedState& inherited) {
        for (const wvg::WvgElement& candidate : elements) {
            if (&candidate == &wanted)
                return inherited;
            if (const auto* group = std::get_if<wvg::Group>(&candidate.content)) {
                InheritedState inner = inherited;
                animate(candidate, inner);
                inner.transform = toQt(group->transform) * inner.transform;
                if (auto found = findAmong(group->elements, wanted, inner))
                    return found;
            }
        }
        return std::nullopt;
    }

    const DrawingScene& m_scene;
    Visitor m_visit;
    std::size_t m_steps = 0;
};

DrawingScene::DrawingScene(const wvg::WvgDrawing& drawing, PlaybackPosition position)
    : m_drawing(drawing), m_position(position) {
    for (std::size_t page = 0; page < drawing.pages.size(); ++page) {
        wvg::forEachIn(drawing.pages[page].elements, [&](const wvg::WvgElement& element) {
            if (element.id != 0)
                m_byId[element.id] = {&element, page};
        });
    }
}

bool DrawingScene::forEachShape(const Visitor& visit) const {
    Walk walk(*this, visit);
    const std::size_t end = std::min(m_position.page + 1, m_drawing.pages.size());
    for (std::size_t page = firstPageOn(m_drawing, m_position.page); page < end; ++page) {
        for (const wvg::WvgElement& element : m_drawing.pages[page].elements) {
            if (!walk.element(element, {.page = page}))
                return false;
        }
    }
    return true;
}

bool DrawingScene::forEachShape(const wvg::WvgElement& element, const Visitor& visit) const {
    Walk walk(*this, visit);
    return walk.element(element, walk.find(element));
}

QPainterPath DrawingScene::outlineOf(const wvg::WvgElement& element) const {
    QPainterPath all;
    all.setFillRule(Qt::WindingFill);
    forEachShape(element, [&](const PlacedShape& placed) {
        QPainterPath one = placed.transform.map(drawing::outlineOf({placed.shape.geometry, placed.style}));
        // Qt drops a subpath that is only a point.
        if (one.isEmpty())
            one.lineTo(one.currentPosition() + QPointF(m_drawing.width * 1e-6, 0));
        all.addPath(one);
        return all.elementCount() < kMaxOutlinePoints;
    });
    return all;
}

const wvg::WvgElement* DrawingScene::elementAt(QPointF point, double tolerance) const {
    if (m_position.page >= m_drawing.pages.size())
        return nullptr;
    const double shorter = std::min(m_drawing.width, m_drawing.height);
    bool hit = false;
    Walk walk(*this, [&](const PlacedShape& placed) {
        hit = touches(placed, point, tolerance + relativeWidthOf(placed.style.width) * shorter / 2);
        return !hit;
    });
    const std::vector<wvg::WvgElement>& elements = m_drawing.pages[m_position.page].elements;
    const auto found =
        std::ranges::find_if(elements.rbegin(), elements.rend(), [&](const wvg::WvgElement& element) {
            return !walk.element(element, {.page = m_position.page});
        });
    return hit ? &*found : nullptr;
}

const DrawingScene::ElementLocation* DrawingScene::targetOf(const wvg::Reuse& reuse) const {
    const auto found = m_byId.find(reuse.target);
    return found == m_byId.end() ? nullptr : &found->second;
}

QPointF DrawingScene::referencePointOf(const wvg::WvgElement& element) const {
    return Walk(*this).reference(element, 0).value_or(QPointF());
}

}  // namespace ems::drawing
