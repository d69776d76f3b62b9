#include "core/content/wvg/write/output.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace ems::wvg {

namespace {

class StreamElementWriter {
public:
    StreamElementWriter(WvgOutput& out, const StreamElement& item, const ShapeCoding& shapeCoding,
                        const GridScope& global)
        : m_out(out), m_target(item.target), m_shapeCoding(shapeCoding), m_global(global),
          m_scope(scopeOf(item, global)) {}

    void operator()(const Shape* shape) { putShape(m_out, *shape, m_shapeCoding, m_scope); }

    void operator()(const Group* group) {
        marker(WvgElementKind::Group, false);
        optionalTransform(group->transform);
        m_out.flag(group->shown);
    }

    void operator()(GroupEnd) { marker(WvgElementKind::Group, true); }

    void operator()(const LocalEnvelope& envelope) {
        marker(WvgElementKind::Envelope, false);
        m_out.put(envelope.resolution, 3);
        m_out.put(envelope.bits - 3, 2);
        m_out.point(envelope.origin, m_global);
    }

    void operator()(EnvelopeEnd) { marker(WvgElementKind::Envelope, true); }

    void operator()(const Reuse& reuse) {
        putType(m_out, WvgElementKind::Reuse);
        m_out.put(m_target, m_out.coding.indexBits);
        transform(reuse.transform);
        if (m_out.flag(reuse.array.columns > 1 || reuse.array.rows > 1))
            array(reuse.array);
        if (m_out.flag(reuse.style != StyleOverride{}))
            overrides(reuse.style);
    }

    void operator()(const SimpleAnimation* animation) {
        putType(m_out, WvgElementKind::AnimationElement);
        const unsigned steps = m_out.flag(animation->longCycle) ? 8 : 4;
        const unsigned shown = animation->visibility >> (8 - steps);
        if (m_out.flag(shown != (1U << steps) - 1))
            m_out.put(shown, steps);
        const Motion& motion = animation->motion;
        if (m_out.flag(motion.begin != Transform{} || motion.end == Transform{}))  // One is required.
            transform(motion.begin);
        optionalTransform(motion.end);
        m_out.flag(animation->bounce);
        m_out.flag(motion.turnsClockwise());
        m_out.flag(motion.fullTurn);
    }

    void operator()(const StandardAnimation* animation) {
        putType(m_out, WvgElementKind::AnimationElement);
        m_out.put(m_target, m_out.coding.indexBits);
        optionalTransform(animation->motion.begin);
        optionalTransform(animation->motion.end);
        m_out.flag(animation->motion.turnsClockwise());
        m_out.flag(animation->motion.fullTurn);
        if (const auto& change = animation->colors; m_out.flag(change.has_value())) {
            const ColorCoding& byDefault = m_out.coding.colors;
            m_out.colorUnless(change->beginLine, byDefault.line);
            m_out.colorUnless(change->beginFill, byDefault.fill);
            m_out.colorUnless(change->endLine, byDefault.line);
            m_out.colorUnless(change->endFill, byDefault.fill);
        }
        m_out.put(animation->start / kTimeUnit, kTimeBits);
        m_out.put(animation->duration / kTimeUnit, kTimeBits);
        if (m_out.flag(animation->endMode != AnimationEndMode::Disappear) &&
            m_out.flag(animation->endMode != AnimationEndMode::Stay))
            m_out.flag(animation->endMode == AnimationEndMode::Bounce);
    }

    void operator()(const Page* page) {
        putType(m_out, WvgElementKind::Frame);
        m_out.flag(page->keepsPrevious);
        m_out.optionalColor(page->background);
    }

    void operator()(const ExtendedElement* extended) {
        putType(m_out, WvgElementKind::ExtendedElement);
        const unsigned sizeBits = unsignedBits(extended->payload.size());
        m_out.put(sizeBits, 5);
        m_out.put(extended->payload.size(), sizeBits);
        m_out.put(extended->type, 8);
        for (const std::uint8_t each : extended->payload)
            m_out.put(each, 8);
    }

private:
    void marker(WvgElementKind kind, bool ends) {
        putType(m_out, kind);
        m_out.flag(ends);
    }

    std::int64_t steps(double length, std::size_t direction) {
        return m_out.exact(multipleOf(length, m_scope.gridLines[direction].step()));
    }

    void translation(std::int64_t value) {
        m_out.required.translationBits = std::max(m_out.required.translationBits, signedBits(value));
        m_out.put(value, m_out.coding.translationBits);
    }

    void scaleUnless(double value, double byDefault) {
        const ValueCoding scales = m_out.coding.scales;
        if (m_out.flag(value != byDefault))
            m_out.put(std::lround(value / kScaleUnits[scales.unit]), scales.bits);
    }

    bool isAddressable(double at, std::size_t direction) const {
        const std::int64_t line = m_scope.gridLines[direction].lineAt(at).value_or(-1);
        return line >= 0 && (m_scope.flat || line <= m_scope.lastLine(direction));
    }

    void center(const std::optional<Point>& at) {
        std::array given{at && at->x != 0, at && at->y != 0};
        if (at == Point{})  // A full turn depends on whether a centre is given.
            given[isAddressable(0, kX) ? kX : kY] = true;
        for (const std::size_t direction : {kX, kY}) {
            if (!m_out.flag(given[direction]))
                continue;
            const std::int64_t line =
                m_out.exact(m_scope.gridLines[direction].lineAt(componentOf(*at, direction)));
            if (m_scope.flat)
                translation(line);
            else
                m_out.coordinate(line, direction, m_scope);
        }
    }

    void transform(const Transform& value) {
        for (const std::size_t direction : {kX, kY})
            if (const std::int64_t shift = steps(componentOf(value.translation, direction), direction);
                m_out.flag(shift != 0))
                translation(shift);
        if (!m_out.flag(value != Transform{value.translation}))
            return;
        m_out.angle(value.angle);
        scaleUnless(value.scaleX, 1);
        scaleUnless(value.scaleY, std::abs(value.scaleX));
        center(value.center);
    }

    void optionalTransform(const Transform& value) {
        if (m_out.flag(value != Transform{}))
            transform(value);
    }

    void array(const ReuseArray& value) {
        m_out.put(value.columns - 1, 4);
        if (value.columns > 1)
            m_out.coordinate(steps(value.width, kX), kX, m_scope);
        m_out.put(value.rows - 1, 4);
        if (value.rows > 1 && m_out.flag(value.columns == 1 || !fuzzyEqual(value.width, value.height)))
            m_out.coordinate(steps(value.height, kY), kY, m_scope);
    }

    void overrides(const StyleOverride& style) {
        if (m_out.flag(style.type.has_value()))
            m_out.put(std::to_underlying(*style.type), 2);
        if (m_out.flag(style.width.has_value()))
            m_out.put(std::to_underlying(*style.width), 2);
        m_out.optionalColor(style.line);
        if (m_out.flag(style.filled.has_value()))
            m_out.flag(*style.filled);
        m_out.optionalColor(style.fill);
    }

    WvgOutput& m_out;
    std::size_t m_target;
    const ShapeCoding& m_shapeCoding;
    const GridScope& m_global;
    GridScope m_scope;
};

}  // namespace

void putStreamElement(WvgOutput& out, const StreamElement& item, const ShapeCoding& shapeCoding,
                      const GridScope& global) {
    std::visit(StreamElementWriter(out, item, shapeCoding, global), item.content);
}

}  // namespace ems::wvg
