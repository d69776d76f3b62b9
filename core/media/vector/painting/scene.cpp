#include "core/media/vector/painting/scene.h"

#include "core/base/bytes/limits.h"

#include <QPainterPathStroker>
#include <QPen>

#include <algorithm>

namespace ems::drawing {

namespace {

/// A drawing at the limit takes a step for each element, each copy of an array and each animation.
constexpr std::size_t kMostSteps = 3 * limits::kExpandedElements;
/// Of one element's outline, which is for the eye and the pointer.
constexpr int kMostOutlinePoints = 200'000;

/// What the elements around one pass on to it.
struct Surroundings {
    QTransform transform;
    wvg::Override style;
    std::size_t page = 0;
    std::size_t depth = 0;
    bool visible = true;
};

wvg::Colour blended(wvg::Colour from, wvg::Colour to, double progress) {
    const auto channel = [progress](double first, double last) {
        return octet(std::lround(std::lerp(first, last, progress)));
    };
    return {channel(from.red, to.red), channel(from.green, to.green), channel(from.blue, to.blue)};
}

bool touches(const PlacedShape& placed, QPointF point, double reach) {
    const QPainterPath outline = placed.transform.map(outlineOf({placed.shape.geometry, placed.style}));
    if (!outline.controlPointRect().adjusted(-reach, -reach, reach, reach).contains(point))
        return false;
    const bool solid = placed.style.filled || std::holds_alternative<wvg::Text>(placed.shape.geometry);
    if (outline.isEmpty() || (solid && outline.contains(point)))
        return true;
    const QPen pen(Qt::black, 2 * reach, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin);
    return QPainterPathStroker(pen).createStroke(outline).contains(point);
}

}  // namespace

wvg::Override outermostOf(const wvg::Override& outer, const wvg::Override& inner) {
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
class Scene::Walk {
public:
    explicit Walk(const Scene& scene, Visit visit = {}) : m_scene(scene), m_visit(std::move(visit)) {}

    bool element(const wvg::Element& element, Surroundings around) {
        animate(element, around);
        const auto* group = std::get_if<wvg::Group>(&element.content);
        if (!around.visible || (group && !group->shown))
            return step(around.depth);
        return content(element, around);
    }

    /// The surroundings of an element anywhere in the drawing.
    Surroundings find(const wvg::Element& wanted) {
        for (std::size_t page = 0; page < m_scene.m_drawing.pages.size(); ++page) {
            if (auto found = findAmong(m_scene.m_drawing.pages[page].elements, wanted, {.page = page}))
                return *found;
        }
        return {.page = m_scene.m_moment.page};
    }

    void animate(const wvg::Element& element, Surroundings& around) {
        m_steps += element.animations.size();
        for (const wvg::Animation& animation : element.animations) {
            const auto phase = phaseOf(animation, around.page, m_scene.m_moment);
            if (!phase)
                continue;
            const wvg::Motion& motion = motionOf(animation);
            const QPointF pivot = motion.fullTurn ? reference(element, 0).value_or(QPointF()) : QPointF();
            around.transform = toQt(transformAt(motion, phase->progress, toWvg(pivot))) * around.transform;
            around.visible = around.visible && phase->visible;
            const auto* standard = std::get_if<wvg::StandardAnimation>(&animation);
            if (standard && standard->colours) {
                const wvg::ColourChange& change = *standard->colours;
                around.style = outermostOf(
                    around.style, {.line = blended(change.beginLine, change.endLine, phase->progress),
                                   .fill = blended(change.beginFill, change.endFill, phase->progress)});
            }
        }
    }

    std::optional<QPointF> reference(const wvg::Element& element, std::size_t depth) {
        if (!step(depth))
            return std::nullopt;
        if (const auto* shape = std::get_if<wvg::Shape>(&element.content))
            return toQt(wvg::referencePoint(shape->geometry));
        if (const auto* group = std::get_if<wvg::Group>(&element.content)) {
            for (const wvg::Element& member : group->elements) {
                if (const auto point = reference(member, depth + 1))
                    return toQt(group->transform).map(*point);
            }
        }
        const auto* reuse = std::get_if<wvg::Reuse>(&element.content);
        const Home* target = reuse ? m_scene.targetOf(*reuse) : nullptr;
        const auto point = target ? reference(*target->element, depth + 1) : std::nullopt;
        return point ? std::optional(toQt(reuse->transform).map(*point)) : std::nullopt;
    }

private:
    /// A stream that was read keeps to the limits, but a drawing that is being edited need not.
    bool step(std::size_t depth) { return ++m_steps <= kMostSteps && depth <= limits::kNesting + 1; }

    bool content(const wvg::Element& holder, Surroundings around) {
        if (!step(around.depth++))
            return false;
        if (const auto* shape = std::get_if<wvg::Shape>(&holder.content))
            return m_visit({*shape, wvg::overridden(shape->style, around.style), around.transform});
        if (const auto* reuse = std::get_if<wvg::Reuse>(&holder.content))
            return copies(*reuse, around);
        const auto* group = std::get_if<wvg::Group>(&holder.content);
        if (!group)
            return true;
        around.transform = toQt(group->transform) * around.transform;
        return std::ranges::all_of(group->elements,
                                   [&](const wvg::Element& member) { return element(member, around); });
    }

    bool copies(const wvg::Reuse& reuse, const Surroundings& around) {
        const Home* target = m_scene.targetOf(reuse);
        if (!target)
            return true;
        Surroundings inner{{}, outermostOf(around.style, reuse.style), target->page, around.depth};
        return std::ranges::all_of(copiesOf(reuse), [&](const QTransform& copy) {
            inner.transform = copy * around.transform;
            return content(*target->element, inner);
        });
    }

    std::optional<Surroundings> findAmong(const std::vector<wvg::Element>& elements,
                                          const wvg::Element& wanted, const Surroundings& around) {
        for (const wvg::Element& candidate : elements) {
            if (&candidate == &wanted)
                return around;
            if (const auto* group = std::get_if<wvg::Group>(&candidate.content)) {
                Surroundings inner = around;
                animate(candidate, inner);
                inner.transform = toQt(group->transform) * inner.transform;
                if (auto found = findAmong(group->elements, wanted, inner))
                    return found;
            }
        }
        return std::nullopt;
    }

    const Scene& m_scene;
    Visit m_visit;
    std::size_t m_steps = 0;
};

Scene::Scene(const wvg::Drawing& drawing, Moment moment) : m_drawing(drawing), m_moment(moment) {
    for (std::size_t page = 0; page < drawing.pages.size(); ++page) {
        wvg::forEachIn(drawing.pages[page].elements, [&](const wvg::Element& element) {
            if (element.id != 0)
                m_named[element.id] = {&element, page};
        });
    }
}

bool Scene::forEachShape(const Visit& visit) const {
    Walk walk(*this, visit);
    const std::size_t end = std::min(m_moment.page + 1, m_drawing.pages.size());
    for (std::size_t page = firstPageOn(m_drawing, m_moment.page); page < end; ++page) {
        for (const wvg::Element& element : m_drawing.pages[page].elements) {
            if (!walk.element(element, {.page = page}))
                return false;
        }
    }
    return true;
}

bool Scene::forEachShape(const wvg::Element& element, const Visit& visit) const {
    Walk walk(*this, visit);
    return walk.element(element, walk.find(element));
}

QPainterPath Scene::outlineOf(const wvg::Element& element) const {
    QPainterPath all;
    all.setFillRule(Qt::WindingFill);
    forEachShape(element, [&](const PlacedShape& placed) {
        QPainterPath one = placed.transform.map(drawing::outlineOf({placed.shape.geometry, placed.style}));
        // Qt drops a subpath that is only a point.
        if (one.isEmpty())
            one.lineTo(one.currentPosition() + QPointF(m_drawing.width * 1e-6, 0));
        all.addPath(one);
        return all.elementCount() < kMostOutlinePoints;
    });
    return all;
}

const wvg::Element* Scene::elementAt(QPointF point, double reach) const {
    if (m_moment.page >= m_drawing.pages.size())
        return nullptr;
    const double shorter = std::min(m_drawing.width, m_drawing.height);
    bool hit = false;
    Walk walk(*this, [&](const PlacedShape& placed) {
        hit = touches(placed, point, reach + shareOf(placed.style.width) * shorter / 2);
        return !hit;
    });
    const std::vector<wvg::Element>& elements = m_drawing.pages[m_moment.page].elements;
    const auto found =
        std::ranges::find_if(elements.rbegin(), elements.rend(), [&](const wvg::Element& element) {
            return !walk.element(element, {.page = m_moment.page});
        });
    return hit ? &*found : nullptr;
}

const Scene::Home* Scene::targetOf(const wvg::Reuse& reuse) const {
    const auto found = m_named.find(reuse.target);
    return found == m_named.end() ? nullptr : &found->second;
}

QPointF Scene::referencePointOf(const wvg::Element& element) const {
    return Walk(*this).reference(element, 0).value_or(QPointF());
}

}  // namespace ems::drawing
