#include "core/content/wvg/write/stream_elements.h"

#include "core/base/bytes/overloaded.h"
#include "core/content/wvg/round/steps.h"
#include "core/content/wvg/structure_validator.h"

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

class StreamElementLister {
public:
    StreamElementLister(const ExposedColors& exposed, EnvelopeHandling envelopes)
        : m_exposed(exposed), m_envelopes(envelopes) {}

    Result<StreamElements> list(const WvgDrawing& drawing) {
        m_standardAnimations.resize(drawing.pages.size());
        for (; m_page < drawing.pages.size(); ++m_page) {
            if (m_page > 0)
                add({&drawing.pages[m_page]});
            for (const WvgElement& element : drawing.pages[m_page].elements)
                addElement(element, false);
            for (const auto& [animation, target] : m_standardAnimations[m_page]) {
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
    void add(StreamElement item) {
        item.envelope = m_envelope;
        m_items.push_back(item);
    }

    void enter(const std::optional<LocalEnvelope>& envelope) {
        if (m_envelopes == EnvelopeHandling::Ignore || envelope == m_envelope)
            return;
        if (m_envelope)
            add({EnvelopeEnd{}});
        m_envelope = envelope;
        if (envelope)
            add({*envelope});
    }

    /// The first shape of a group gives the group's reference point, so it is never replaced by a reuse.
    void addElement(const WvgElement& element, bool isFirstInGroup) {
        for (const ElementAnimation& animation : element.animations) {
            if (const auto* simple = std::get_if<SimpleAnimation>(&animation)) {
                m_simple = true;
                enter(simple->envelope);
                add({simple});
            }
        }
        enter(element.envelope);
        const std::size_t index = m_items.size();
        for (const ElementAnimation& animation : element.animations) {
            if (const auto* standard = std::get_if<StandardAnimation>(&animation)) {
                m_standard = true;
                m_standardAnimations[m_page + standard->pagesLater].emplace_back(standard, index);
            }
        }
        std::visit(Overloaded{[&](const Shape& shape) {
                                  addShape(shape, element.animations.empty(), isFirstInGroup);
                              },
                              [&](const Group& group) { addGroup(group); },
                              [&](const Reuse& reuse) { addReuse(reuse); },
                              [&](const ExtendedElement& extended) { add({&extended}); }},
                   element.content);
        if (element.id != 0)
            m_indices.emplace(element.id, index);
    }

    void addShape(const Shape& shape, bool isStatic, bool isFirstInGroup) {
        const bool exposed = m_exposed.lines.contains(&shape) || m_exposed.fills.contains(&shape);
        add({.content = &shape,
             .repeatable = isStatic,
             .replaceable = isStatic && !isFirstInGroup && !exposed});
    }

    void addGroup(const Group& group) {
        add({&group});
        for (const WvgElement& member : group.elements)
            addElement(member, &member == &group.elements.front());
        add({GroupEnd{}});
    }

    void addReuse(const Reuse& reuse) {
        if (const auto found = m_indices.find(reuse.target); found != m_indices.end())
            add({.content = reuse, .target = found->second});
        else
            m_unknown = reuse.target;
    }

    const ExposedColors& m_exposed;
    EnvelopeHandling m_envelopes;
    StreamElements m_items;
    std::size_t m_page = 0;
    std::optional<LocalEnvelope> m_envelope;
    std::map<ElementId, std::size_t> m_indices;  ///< Of the elements that have ended.
    std::vector<std::vector<std::pair<const StandardAnimation*, std::size_t>>>
        m_standardAnimations;  ///< By page.
    std::optional<ElementId> m_unknown;
    bool m_simple = false;
    bool m_standard = false;
};

}  // namespace

Result<StreamElements> listStreamElements(const WvgDrawing& drawing, const ExposedColors& exposed,
                                          EnvelopeHandling envelopes) {
    Result<StreamElements> items = StreamElementLister(exposed, envelopes).list(drawing);
    if (!items)
        return items;
    if (const Result<void> checked = checkLimits(*items); !checked)
        return fail(checked.error());
    return items;
}

Result<void> checkLimits(const StreamElements& items) {
    if (items.size() > kMaxElements)
        return fail(kTooManyItems(items.size(), kMaxElements));
    StructureValidator validator;
    std::size_t firstAnimation = 0;  // Start of a run of simple animations, as in the reader.
    for (const StreamElement& item : items) {
        validator.next();
        Result<void> checked = std::visit(
            Overloaded{[&](const Shape* shape) { return validator.addShape(shape->geometry); },
                       [&](const Group*) { return validator.openGroup(); },
                       [&](GroupEnd) {
                           validator.closeGroup();
                           return Result<void>{};
                       },
                       [&](const Reuse& reuse) {
                           const int copies = reuse.array.columns * reuse.array.rows;
                           return validator.addReuse(item.target, static_cast<std::size_t>(copies));
                       },
                       [&](const SimpleAnimation*) { return validator.addAnimation(firstAnimation); },
                       [&](const StandardAnimation*) {
                           const Result<void> found = validator.checkTarget(item.target);
                           return found ? validator.addAnimation(item.target) : found;
                       },
                       [](const auto&) { return Result<void>{}; }},
            item.content);
        if (!checked)
            return checked;
        if (!std::holds_alternative<const SimpleAnimation*>(item.content))
            firstAnimation = validator.index() + 1;
    }
    return {};
}

GridScope scopeOf(const StreamElement& item, const GridScope& global) {
    return item.envelope ? localScope(*item.envelope, global) : global;
}

}  // namespace ems::wvg
