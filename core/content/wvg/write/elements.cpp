#include "core/content/wvg/write/output.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace ems::wvg {

namespace {

class ItemWriter {
public:
    ItemWriter(Output& out, const Item& item, const ShapeCoding& how, const Scope& global)
        : m_out(out), m_target(item.target), m_how(how), m_global(global), m_scope(scopeOf(item, global)) {}

    void operator()(const Shape* shape) { putShape(m_out, *shape, m_how, m_scope); }

    void operator()(const Group* group) {
        marker(Kind::Group, false);
        optionalTransform(group->transform);
        m_out.flag(group->shown);
    }

    void operator()(GroupEnd) { marker(Kind::Group, true); }

    void operator()(const LocalEnvelope& envelope) {
        marker(Kind::Envelope, false);
        m_out.put(envelope.resolution, 3);
        m_out.put(envelope.bits - 3, 2);
        m_out.point(envelope.origin, m_global);
    }

    void operator()(EnvelopeEnd) { marker(Kind::Envelope, true); }

    void operator()(const Reuse& reuse) {
        putType(m_out, Kind::Reuse);
        m_out.put(m_target, m_out.coding.indexBits);
        transform(reuse.transform);
        if (m_out.flag(reuse.array.columns > 1 || reuse.array.rows > 1))
            array(reuse.array);
        if (m_out.flag(reuse.style != Override{}))
            overrides(reuse.style);
    }

    void operator()(const SimpleAnimation* animation) {
        putType(m_out, Kind::AnimationElement);
        const unsigned steps = m_out.flag(animation->longCycle) ? 8 : 4;
        const unsigned shown = animation->visibility >> (8 - steps);
        if (m_out.flag(shown != (1U << steps) - 1))
            m_out.put(shown, steps);
        const Motion& motion = animation->motion;
        if (m_out.flag(motion.begin != Transform{} || motion.end == Transform{}))  // One is required.
            transform(motion.begin);
        optionalTransform(motion.end);
        m_out.flag(animation->bounce);
        m_out.flag(motion.clockwise);
        m_out.flag(motion.fullTurn);
    }

    void operator()(const StandardAnimation* animation) {
        putType(m_out, Kind::AnimationElement);
        m_out.put(m_target, m_out.coding.indexBits);
        optionalTransform(animation->motion.begin);
        optionalTransform(animation->motion.end);
        m_out.flag(animation->motion.clockwise);
        m_out.flag(animation->motion.fullTurn);
        if (const auto& change = animation->colours; m_out.flag(change.has_value())) {
            const ColourCoding& usual = m_out.coding.colours;
            m_out.colourUnless(change->beginLine, usual.line);
            m_out.colourUnless(change->beginFill, usual.fill);
            m_out.colourUnless(change->endLine, usual.line);
            m_out.colourUnless(change->endFill, usual.fill);
        }
        m_out.put(animation->start / kTimeUnit, kTimeBits);
        m_out.put(animation->duration / kTimeUnit, kTimeBits);
        if (m_out.flag(animation->ending != Ending::Vanish) && m_out.flag(animation->ending != Ending::Stay))
            m_out.flag(animation->ending == Ending::Bounce);
    }

    void operator()(const Page* page) {
        putType(m_out, Kind::Frame);
        m_out.flag(page->keepsPrevious);
        m_out.optionalColour(page->background);
    }

    void operator()(const Extended* extended) {
        putType(m_out, Kind::Extended);
        const unsigned sizeBits = unsignedBits(extended->payload.size());
        m_out.put(sizeBits, 5);
        m_out.put(extended->payload.size(), sizeBits);
        m_out.put(extended->type, 8);
        for (const std::uint8_t each : extended->payload)
            m_out.put(each, 8);
    }

private:
    void marker(Kind kind, bool ends) {
        putType(m_out, kind);
        m_out.flag(ends);
    }

    std::int64_t steps(double length, std::size_t direction) {
        return m_out.exact(multipleOf(length, m_scope.rulers[direction].step()));
    }

    void translation(std::int64_t value) {
        m_out.needs.translationBits = std::max(m_out.needs.translationBits, signedBits(value));
        m_out.put(value, m_out.coding.translationBits);
    }

    void scaleUnless(double value, double usual) {
        const Quantity scales = m_out.coding.scales;
        if (m_out.flag(value != usual))
            m_out.put(std::lround(value / kScaleUnits[scales.unit]), scales.bits);
    }

    bool canName(double at, std::size_t direction) const {
        const std::int64_t line = m_scope.rulers[direction].lineAt(at).value_or(-1);
        return line >= 0 && (m_scope.flat || line <= m_scope.lastLine(direction));
    }

    void centre(const std::optional<Point>& at) {
        std::array given{at && at->x != 0, at && at->y != 0};
        if (at == Point{})  // That there is one matters to a full turn.
            given[canName(0, kX) ? kX : kY] = true;
        for (const std::size_t direction : {kX, kY}) {
            if (!m_out.flag(given[direction]))
                continue;
            const std::int64_t line = m_out.exact(m_scope.rulers[direction].lineAt(along(*at, direction)));
            if (m_scope.flat)
                translation(line);
            else
                m_out.coordinate(line, direction, m_scope);
        }
    }

    void transform(const Transform& value) {
        for (const std::size_t direction : {kX, kY})
            if (const std::int64_t shift = steps(along(value.translation, direction), direction);
                m_out.flag(shift != 0))
                translation(shift);
        if (!m_out.flag(value != Transform{value.translation}))
            return;
        m_out.angle(value.angle);
        scaleUnless(value.scaleX, 1);
        scaleUnless(value.scaleY, std::abs(value.scaleX));
        centre(value.centre);
    }

    void optionalTransform(const Transform& value) {
        if (m_out.flag(value != Transform{}))
            transform(value);
    }

    void array(const Array& value) {
        m_out.put(value.columns - 1, 4);
        if (value.columns > 1)
            m_out.coordinate(steps(value.width, kX), kX, m_scope);
        m_out.put(value.rows - 1, 4);
        if (value.rows > 1 && m_out.flag(value.columns == 1 || !same(value.width, value.height)))
            m_out.coordinate(steps(value.height, kY), kY, m_scope);
    }

    void overrides(const Override& style) {
        if (m_out.flag(style.type.has_value()))
            m_out.put(std::to_underlying(*style.type), 2);
        if (m_out.flag(style.width.has_value()))
            m_out.put(std::to_underlying(*style.width), 2);
        m_out.optionalColour(style.line);
        if (m_out.flag(style.filled.has_value()))
            m_out.flag(*style.filled);
        m_out.optionalColour(style.fill);
    }

    Output& m_out;
    std::size_t m_target;
    const ShapeCoding& m_how;
    const Scope& m_global;
    Scope m_scope;
};

}  // namespace

void putItem(Output& out, const Item& item, const ShapeCoding& how, const Scope& global) {
    std::visit(ItemWriter(out, item, how, global), item.content);
}

}  // namespace ems::wvg
