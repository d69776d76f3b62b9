#include "core/content/wvg/walk.h"
#include "tests/core/content/wvg/support.h"

namespace ems::wvg::test {

namespace {

class DrawingMaker {
public:
    explicit DrawingMaker(std::mt19937& random) : m_random(random) {}

    WvgDrawing make() {
        constexpr std::array<Point, 5> kPictures{{{100, 100}, {120, 90}, {90, 160}, {24, 24}, {333, 71.5}}};
        m_picture = kPictures[below(kPictures.size())];
        m_timed = chance(2);
        m_overhang = chance(4) ? 0.2 : 0;
        for (unsigned count = 1 + below(6); count > 0; --count)
            m_colors.push_back({octet(m_random()), octet(m_random()), octet(m_random())});
        WvgDrawing drawing{chance(6) ? DrawingSize::Character : DrawingSize::Standard, m_picture.x,
                           m_picture.y, chance(2) ? color() : kWhite};
        if (chance(4))
            drawing.info = {words(), words(), maybe(TimeStamp{-44, 3, 15, 23, 59, 1})};
        drawing.pages.front().elements = elements(0);
        while (chance(4))
            drawing.pages.push_back({elements(0), chance(2), maybe(color())});
        return drawing;
    }

private:
    unsigned below(std::size_t count) { return static_cast<unsigned>(m_random() % count); }
    int between(int least, int most) { return least + static_cast<int>(below(most - least + 1)); }
    bool chance(unsigned oneIn) { return below(oneIn) == 0; }
    double real(double least, double most) { return least + (most - least) * below(100'001) / 100'000; }
    Color color() { return m_colors[below(m_colors.size())]; }
    double angle() { return chance(2) ? 0 : real(-400, 400); }
    double length() { return real(0, std::min(m_picture.x, m_picture.y) / 2); }
    Point point() { return {m_picture.x * real(-m_overhang, 1), m_picture.y * real(0, 1 + m_overhang)}; }
    std::u16string words() { return std::array{u"", u"Ann", u"5€ {x}\rΩ", u"Привет 🙂"}[below(4)]; }

    template <typename Value>
    std::optional<Value> maybe(Value value) {
        return chance(2) ? std::optional(value) : std::nullopt;
    }

    Path path() {
        Path made{{{point()}}, chance(3)};
        const unsigned kind = below(7);
        const bool small = chance(2);
        for (unsigned count = below(9); count > 0; --count) {
            const Point last = made.nodes.back().at;
            const Point near{std::abs(last.x + m_picture.x * real(-0.06, 0.04)),
                             std::abs(last.y + m_picture.y * real(-0.06, 0.04))};
            made.nodes.push_back({small ? near : point(), kind < 4 || chance(2),
                                  kind % 4 == 3 || (kind == 6 && chance(2)) ? real(-0.6, 0.6) : 0});
        }
        return made;
    }

    Geometry geometry() {
        const double width = length();
        switch (below(14)) {
        case 0: return Rectangle{point(), width, chance(2) ? width : length(), angle(), chance(2)};
        case 1: return Ellipse{point(), width, chance(2) ? width : length(), angle()};
        case 2: return RegularPolygon{point(), width, angle(), between(3, 10)};
        case 3: return Star{point(), width, angle(), between(3, 10), between(0, 90)};
        case 4: return GridShape{point(), width, length(), angle(), between(1, 16), between(1, 16)};
        case 5: return TextShape{point(), width, angle(), words()};
        default: return path();
        }
    }

    ShapeStyle style() {
        if (chance(2))
            return {.line = m_colors.front()};
        return {static_cast<LineType>(below(3)), static_cast<LineWidth>(below(4)), color(), chance(2),
                color()};
    }

    Transform transform() {
        Transform made{chance(3) ? Point{} : Point{length() - length(), length() - length()}};
        if (chance(2))
            return made;
        const double scale = chance(2) ? 1 : real(-3, 3);
        return {made.translation, angle(), scale, chance(2) ? scale : real(-3, 3),
                maybe(chance(4) ? Point{} : point())};
    }

    ElementAnimation animation() {
        const Motion motion{transform(), transform(), chance(2), chance(2)};
        if (!m_timed)
            return SimpleAnimation{motion, chance(2), octet(chance(2) ? 0xFF : m_random()), chance(2)};
        return StandardAnimation{motion,
                                 maybe(ColorChange{color(), color(), color(), color()}),
                                 std::chrono::milliseconds(below(5000)),
                                 std::chrono::milliseconds(below(40'000)),
                                 static_cast<AnimationEndMode>(below(4)),
                                 below(2)};
    }

    Reuse reuse() {
        Reuse made{m_targets[below(m_targets.size())], transform()};
        if (chance(2))
            made.array = {between(1, 3), between(1, 3), length(), length()};
        if (chance(2))
            made.style = {maybe(LineType::Dotted), maybe(static_cast<LineWidth>(below(4))), maybe(color()),
                          maybe(chance(2)), maybe(color())};
        return made;
    }

    Shape shape() {
        if (m_shapes.empty() || !chance(4))
            return m_shapes.emplace_back(geometry(), style());
        Shape copy = m_shapes[below(m_shapes.size())];
        if (chance(2))
            copy.style = style();
        forEachPoint(copy.geometry, [&](Point& at) { at.x = m_picture.x - at.x; });
        return m_shapes.emplace_back(copy);
    }

    std::vector<WvgElement> elements(int depth) {
        std::vector<WvgElement> made(below(depth == 0 ? 10 : 4));
        for (WvgElement& element : made) {
            const unsigned kind = below(12);
            if (kind == 0 && depth < 3)
                element.content = Group{elements(depth + 1), transform(), !chance(3)};
            else if (kind == 1)
                element.content = ExtendedElement{octet(m_random()), Bytes(below(5), 0xA5)};
            else if (kind < 4 && !m_targets.empty())
                element.content = reuse();
            else
                element.content = shape();
            if (kind == 1)
                continue;
            element.id = m_targets.emplace_back(static_cast<ElementId>(7 * m_targets.size() + 3));
            while (chance(9))
                element.animations.push_back(animation());
        }
        return made;
    }

    std::mt19937& m_random;
    Point m_picture;
    bool m_timed = false;
    double m_overhang = 0;
    std::vector<Color> m_colors;
    std::vector<ElementId> m_targets;
    std::vector<Shape> m_shapes;
};

}  // namespace

WvgDrawing randomDrawing(std::mt19937& random) {
    return DrawingMaker(random).make();
}

}  // namespace ems::wvg::test
