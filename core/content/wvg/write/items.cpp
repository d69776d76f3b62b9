#include "core/content/wvg/write/items.h"

#include "core/base/bytes/overloaded.h"
#include "core/content/wvg/round/mend.h"
#include "core/content/wvg/structure.h"

namespace ems::wvg {

namespace {

constexpr ProblemKind kUnknownTarget{
    "wvg-bad-reference", Severity::Error, "G.2.7",
    say("Problem", "A reuse refers to the element named %1, and none before it has that name.")};
constexpr ProblemKind kMixedAnimations{
    "wvg-mixed-animations", Severity::Error, "G.2.8",
    say("Problem", "A drawing can have simple animations or standard ones, but not both.")};
constexpr ProblemKind kTooManyItems{
    "wvg-limit", Severity::Error, "G.6",
    say("Problem", "The drawing has %1 elements, markers and animations; the limit is %2.")};

class Lister {
public:
    Lister(const Uncovered& uncovered, Envelopes envelopes)
        : m_uncovered(uncovered), m_envelopes(envelopes) {}

    Result<Items> list(const Drawing& drawing) {
        m_timed.resize(drawing.pages.size());
        for (; m_page < drawing.pages.size(); ++m_page) {
            if (m_page > 0)
                add({&drawing.pages[m_page]});
            for (const Element& element : drawing.pages[m_page].elements)
                addElement(element, false);
            for (const auto& [animation, target] : m_timed[m_page]) {
                enter(animation->envelope);
                add({.content = animation, .target = target});
            }
        }
        enter(std::nullopt);
        if (m_unknown)
            return fail(kUnknownTarget(*m_unknown));
        if (m_simple && m_standard)
            return fail(kMixedAnimations());
        return std::move(m_items);
    }

private:
    void add(Item item) {
        item.envelope = m_envelope;
        m_items.push_back(item);
    }

    void enter(const std::optional<LocalEnvelope>& envelope) {
        if (m_envelopes == Envelopes::Ignore || envelope == m_envelope)
            return;
        if (m_envelope)
            add({EnvelopeEnd{}});
        m_envelope = envelope;
        if (envelope)
            add({*envelope});
    }

    /// The shape that `leads` a group is its reference point, and so stays a shape.
    void addElement(const Element& element, bool leads) {
        for (const Animation& animation : element.animations) {
            if (const auto* simple = std::get_if<SimpleAnimation>(&animation)) {
                m_simple = true;
                enter(simple->envelope);
                add({simple});
            }
        }
        enter(element.envelope);
        const std::size_t index = m_items.size();
        for (const Animation& animation : element.animations) {
            if (const auto* timed = std::get_if<StandardAnimation>(&animation)) {
                m_standard = true;
                m_timed[m_page + timed->pagesLater].emplace_back(timed, index);
            }
        }
        std::visit(Overloaded{[&](const Shape& shape) { addShape(shape, element.animations.empty(), leads); },
                              [&](const Group& group) { addGroup(group); },
                              [&](const Reuse& reuse) { addReuse(reuse); },
                              [&](const Extended& extended) { add({&extended}); }},
                   element.content);
        if (element.id != 0)
            m_indices.emplace(element.id, index);
    }

    void addShape(const Shape& shape, bool still, bool leads) {
        const bool uncovered = m_uncovered.lines.contains(&shape) || m_uncovered.fills.contains(&shape);
        add({.content = &shape, .repeatable = still, .replaceable = still && !leads && !uncovered});
    }

    void addGroup(const Group& group) {
        add({&group});
        for (const Element& member : group.elements)
            addElement(member, &member == &group.elements.front());
        add({GroupEnd{}});
    }

    void addReuse(const Reuse& reuse) {
        if (const auto found = m_indices.find(reuse.target); found != m_indices.end())
            add({.content = reuse, .target = found->second});
        else
            m_unknown = reuse.target;
    }

    const Uncovered& m_uncovered;
    Envelopes m_envelopes;
    Items m_items;
    std::size_t m_page = 0;
    std::optional<LocalEnvelope> m_envelope;
    std::map<ElementId, std::size_t> m_indices;  ///< Of the elements that have ended.
    std::vector<std::vector<std::pair<const StandardAnimation*, std::size_t>>> m_timed;  ///< By page.
    std::optional<ElementId> m_unknown;
    bool m_simple = false;
    bool m_standard = false;
};

}  // namespace

Result<Items> listItems(const Drawing& drawing, const Uncovered& uncovered, Envelopes envelopes) {
    Result<Items> items = Lister(uncovered, envelopes).list(drawing);
    if (!items)
        return items;
    if (const Result<void> checked = checkLimits(*items); !checked)
        return fail(checked.error());
    return items;
}

Result<void> checkLimits(const Items& items) {
    if (items.size() > kMostElements)
        return fail(kTooManyItems(items.size(), kMostElements));
    Structure structure;
    std::size_t firstAnimation = 0;  // Of the simple ones in a row, as the reader counts them.
    for (const Item& item : items) {
        structure.next();
        Result<void> checked = std::visit(
            Overloaded{[&](const Shape* shape) { return structure.addShape(shape->geometry); },
                       [&](const Group*) { return structure.openGroup(); },
                       [&](GroupEnd) {
                           structure.closeGroup();
                           return Result<void>{};
                       },
                       [&](const Reuse& reuse) {
                           const int copies = reuse.array.columns * reuse.array.rows;
                           return structure.addReuse(item.target, static_cast<std::size_t>(copies));
                       },
                       [&](const SimpleAnimation*) { return structure.addAnimation(firstAnimation); },
                       [&](const StandardAnimation*) {
                           const Result<void> found = structure.checkTarget(item.target);
                           return found ? structure.addAnimation(item.target) : found;
                       },
                       [](const auto&) { return Result<void>{}; }},
            item.content);
        if (!checked)
            return checked;
        if (!std::holds_alternative<const SimpleAnimation*>(item.content))
            firstAnimation = structure.index() + 1;
    }
    return {};
}

Scope scopeOf(const Item& item, const Scope& global) {
    return item.envelope ? localScope(*item.envelope, global) : global;
}

}  // namespace ems::wvg
