#include "core/media/vector/svg/unsupported.h"

#include <QColor>
#include <QRegularExpression>

#include <algorithm>
#include <array>

namespace ems::svg {

namespace {

constexpr ProblemKind kImage{"svg-image", Severity::Warning, "G.2",
                             say("Svg", "WVG has no pixel images, so they are left out.")};
constexpr ProblemKind kAnimation{
    "svg-animation", Severity::Warning, "",
    say("Svg", "Animations and scripts are not imported; the picture is taken still.")};
constexpr ProblemKind kUnknownElement{"svg-element", Severity::Warning, "",
                                      say("Svg", "The element <%1> cannot be imported, and is left out.")};
constexpr ProblemKind kClip{"svg-clip", Severity::Warning, "G.2",
                            say("Svg", "WVG has no clipping or masks, so the shapes are drawn whole.")};
constexpr ProblemKind kFilter{
    "svg-filter", Severity::Warning, "G.2",
    say("Svg", "WVG has no filters or blend modes, so the shapes are drawn without them.")};
constexpr ProblemKind kPattern{"svg-pattern", Severity::Warning, "G.3",
                               say("Svg", "WVG has no patterns, so what is painted with one is left out.")};
constexpr ProblemKind kProperty{"svg-property", Severity::Warning, "",
                                say("Svg", "The property \"%1\" cannot be imported, and is ignored.")};
constexpr ProblemKind kBadColor{"svg-colour", Severity::Warning, "",
                                say("Svg", "The colour \"%1\" is not understood, and is ignored.")};

struct UnsupportedFeature {
    QStringView names;  ///< Each between spaces.
    const ProblemKind* kind;
};

constexpr std::array kSkippedElements{
    UnsupportedFeature{
        u" defs symbol style title desc metadata view cursor linearGradient radialGradient solidColor "
        u"clipPath "
        u"mask filter marker pattern ",
        nullptr},
    UnsupportedFeature{u" image ", &kImage},
    UnsupportedFeature{u" animate animateColor animateMotion animateTransform set discard script ",
                       &kAnimation},
};

constexpr std::array kIgnoredProperties{
    UnsupportedFeature{u" clip-path mask ", &kClip},
    UnsupportedFeature{u" filter mix-blend-mode ", &kFilter},
    UnsupportedFeature{u" animation animation-name ", &kAnimation},
    UnsupportedFeature{
        u" marker marker-start marker-mid marker-end paint-order transform transform-origin letter-spacing "
        u"word-spacing text-decoration dominant-baseline baseline-shift writing-mode textLength rotate dx dy "
        u"pathLength ",
        &kProperty},
};

const UnsupportedFeature* findUnsupported(std::span<const UnsupportedFeature> table, const QString& name) {
    const auto found =
        std::ranges::find_if(table, [&](const UnsupportedFeature& row) { return isOneOf(name, row.names); });
    return found == table.end() ? nullptr : &*found;
}

std::optional<Problem> checkPaint(const QString& paint,
                                  const std::function<QString(const QString&)>& kindOf) {
    static const QRegularExpression reference(uR"(^url\(\s*["']?(#?)([^"')\s]*))"_qs);
    if (const auto match = reference.match(paint); match.hasMatch()) {
        if (match.captured(1).isEmpty())
            return problem::kExternal();
        const QString kind = kindOf(match.captured(2));
        if (kind.isEmpty())
            return problem::kMissingTarget(match.captured(2).left(80).toStdString());
        return kind == u"pattern" ? std::optional(kPattern()) : std::nullopt;
    }
    if (paint == u"currentColor" || QColor::isValidColorName(paint))
        return std::nullopt;
    return kBadColor(paint.left(80).toStdString());
}

}  // namespace

void noteSkipped(const XmlNode& node, Problems& notes) {
    const UnsupportedFeature* known = findUnsupported(kSkippedElements, node.name);
    if (!known)
        noteOnce(notes, kUnknownElement(node.name.toStdString()).at(node.place()));
    else if (known->kind)
        noteOnce(notes, (*known->kind)().at(node.place()));
}

void noteProperties(const QString& css, const Place& place,
                    const std::function<QString(const QString&)>& kindOf, Problems& notes) {
    static const QRegularExpression declaration(uR"((?<![\w-])([\w-]++)\s*+:([^;{}!]*))"_qs);
    static const QStringList neutral{u""_qs,  u"none"_qs, u"inherit"_qs,  u"normal"_qs, u"auto"_qs,
                                     u"0"_qs, u"0px"_qs,  u"baseline"_qs, u"lr-tb"_qs};
    if (css.contains(u"@import"))
        noteOnce(notes, problem::kExternal().at(place));
    for (const QRegularExpressionMatch& match : declaration.globalMatch(css)) {
        const QString name = match.captured(1);
        const QString value = match.captured(2).trimmed();
        if (neutral.contains(value))
            continue;
        std::optional<Problem> fault;
        if (const UnsupportedFeature* known = findUnsupported(kIgnoredProperties, name))
            fault = known->kind == &kProperty ? kProperty(name.toStdString()) : (*known->kind)();
        else if (name == u"fill" || name == u"stroke")
            fault = checkPaint(value, kindOf);
        if (fault)
            noteOnce(notes, std::move(*fault).at(place));
    }
}

}  // namespace ems::svg
