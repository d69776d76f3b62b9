#include "core/media/adapt/changes.h"

#include "core/base/text/strings.h"
#include "core/base/text/unicode.h"
#include "core/sms/message/link.h"

#include <algorithm>
#include <array>

namespace ems {

namespace {

constexpr ProblemKind kBecomes{"adapted", Severity::Note, "", say("Adapt", "“%1” becomes “%2”, %3.")};
constexpr ProblemKind kBecomesPlainText{"adapted", Severity::Note, "",
                                        say("Adapt", "“%1” becomes text, %2.")};
constexpr ProblemKind kSharesPicture{
    "adapted", Severity::Note, "",
    say("Adapt", "“%1” goes into the message's one picture, of %2×%3 pixels.")};
constexpr ProblemKind kFlagsLost{
    "adapted", Severity::Note, "",
    say("Adapt", "“%1” loses its prompt, its ban on forwarding or its coding, which the target lacks.")};
constexpr ProblemKind kLeftOut{"left-out", Severity::Warning, "", say("Adapt", "“%1” is left out, %2.")};
constexpr ProblemKind kStylesChanged{"adapted", Severity::Note, "",
                                     say("Adapt", "The text loses these styles, %2: %1.")};
constexpr ProblemKind kVariantOutdated{
    "variant-outdated", Severity::Warning, "",
    say("Adapt", "“%1” has changed since its variant was locked. The variant is still sent.")};

constexpr SourceText kForBudget = say("Adapt", "to fit the budget");
constexpr SourceText kForTarget = say("Adapt", "to suit the target");

Phrase noPlaceIn(const nokia::NokiaFormat& format) {
    return say("Adapt", "since Nokia's format “%1” has no place for it")(format.title);
}

Phrase reasonFor(const AdaptedObject& object, const AdaptRoute& route) {
    const auto offers = [&object](AdaptMethod method) {
        return std::ranges::count(object.methods, method) > 0;
    };
    if (const ObjectVariant* variant = variantOf(object.master, route.target.profile()))
        return variant->content ? say("Adapt", "as you locked it")() : say("Adapt", "as you chose")();
    if (object.method != AdaptMethod::LeftOut)
        return offers(AdaptMethod::AsIs) || route.target.profile().extendedObjects ? kForBudget()
                                                                                   : kForTarget();
    const Media& media = object.master.media;
    const Media kind = isSound(media)                                 ? Media(Melody{})
                       : traitsOf(media).family == MediaFamily::Image ? Picture{}
                                                                      : media;
    if (route.format && !route.accepts({Object{kind}}))
        return noPlaceIn(*route.format);
    if (object.methods.size() <= 1)
        return say("Adapt", "since the target has nothing like it")();
    return route.format ? say("Adapt", "since the Nokia message has no room for it")()
                        : say("Adapt", "since the budget has no room for it")();
}

std::optional<Problem> mainChangeOf(const AdaptedObject& object, const AdaptRoute& route) {
    const Phrase name = describe(object.master.media);
    if (object.result.empty())
        return kLeftOut(name, reasonFor(object, route));
    const auto* result = std::get_if<Object>(&object.result.front());
    if (!result || object.method == AdaptMethod::Text)
        return kBecomesPlainText(name, reasonFor(object, route));
    if (result->media != object.master.media)
        return kBecomes(name, describe(result->media), reasonFor(object, route));
    const auto* picture = std::get_if<Picture>(&result->media);
    if (const QSize canvas = route.target.canvas;
        route.format && picture && QSize(picture->bitmap.width(), picture->bitmap.height()) != canvas)
        return kSharesPicture(name, canvas.width(), canvas.height());
    return std::nullopt;
}

bool losesFlags(const AdaptedObject& object) {
    const Object& master = object.master;
    return std::ranges::any_of(objectsOf(object.result), [&](const PlacedObject& each) {
        return object.method != AdaptMethod::Text &&
               (each.object->prompt != master.prompt || each.object->forward != master.forward ||
                each.object->coding != master.coding);
    });
}

struct StyleFeature {
    SourceText name;
    bool (*isIn)(const TextStyle&);
};

constexpr auto kStyleFeatures = std::to_array<StyleFeature>({
    {say("Adapt", "colours"), [](const TextStyle& style) { return style.isColored(); }},
    {say("Adapt", "bold"), [](const TextStyle& style) { return style.bold; }},
    {say("Adapt", "italic"), [](const TextStyle& style) { return style.italic; }},
    {say("Adapt", "strikethrough"), [](const TextStyle& style) { return style.strikethrough; }},
    {say("Adapt", "underline"), [](const TextStyle& style) { return style.underline; }},
    {say("Adapt", "sizes"), [](const TextStyle& style) { return style.size != FontSize::Normal; }},
    {say("Adapt", "alignment"), [](const TextStyle& style) { return style.align != TextAlignment::Default; }},
});

std::vector<TextStyle> stylesIn(const Content& content) {
    std::vector<TextStyle> styles;
    for (const ContentItem& item : content) {
        if (const auto* run = std::get_if<TextRun>(&item)) {
            styles.push_back(run->style);
        } else if (const auto* link = mediaIf<Link>(item)) {
            std::ranges::copy(stylesIn(sentContentOf(*link)), std::back_inserter(styles));
        } else if (const auto align = std::get<Object>(item).align) {
            styles.push_back({.align = *align});
        }
    }
    return styles;
}

}  // namespace

Problems changesOf(const AdaptedObject& object, const AdaptCandidate& chosen, const AdaptRoute& route) {
    Problems changes;
    if (auto change = mainChangeOf(object, route)) {
        if (!chosen.loss.empty())
            change->cause = say("Adapt", "%1 %2")(std::move(change->cause), chosen.loss);
        changes.push_back(std::move(*change));
    }
    if (losesFlags(object))
        changes.push_back(kFlagsLost(describe(object.master.media)));
    if (const ObjectVariant* variant = variantOf(object.master, route.target.profile());
        variant && variant->content && variant->digest != digestOf(object.master.media))
        changes.push_back(kVariantOutdated(describe(object.master.media)));
    for (Problem& change : changes)
        change.place.position = object.position;
    return changes;
}

Problems textChangesOf(const Message& master, const AdaptDraft& draft) {
    if (const std::u16string text = plainText(master.content); !draft.route.accepts({TextRun{}}))
        return nokia::isBlank(text)
                   ? Problems{}
                   : Problems{kLeftOut(excerpt(toUtf8(text)), noPlaceIn(*draft.route.format))};
    const std::vector<TextStyle> styles = stylesIn(master.content);
    const auto loses = [&](const StyleFeature& feature, KeptStyles kept) {
        return std::ranges::any_of(styles, [&](const TextStyle& style) {
            return feature.isIn(style) && !feature.isIn(keptStyle(style, *master.options.profile, kept));
        });
    };
    Phrase forTarget;
    Phrase forBudget;
    for (const StyleFeature& feature : kStyleFeatures) {
        Phrase& list = loses(feature, KeptStyles::All) ? forTarget : forBudget;
        if (loses(feature, draft.styles))
            list = list.empty() ? feature.name() : say("Adapt", "%1, %2")(std::move(list), feature.name);
    }
    Problems changes;
    if (!forTarget.empty())
        changes.push_back(kStylesChanged(forTarget, kForTarget));
    if (!forBudget.empty())
        changes.push_back(kStylesChanged(forBudget, kForBudget));
    return changes;
}

SourceText nameOf(AdaptMethod method) {
    constexpr std::array kNames{say("Adapt", "As it is"),         say("Adapt", "Reduced"),
                                say("Adapt", "Still picture"),    say("Adapt", "Line art"),
                                say("Adapt", "Dithered picture"), say("Adapt", "Four frames"),
                                say("Adapt", "Melody"),           say("Adapt", "Text"),
                                say("Adapt", "Left out")};
    static_assert(kNames.size() == std::to_underlying(AdaptMethod::LeftOut) + 1);
    return kNames[std::to_underlying(method)];
}

}  // namespace ems
