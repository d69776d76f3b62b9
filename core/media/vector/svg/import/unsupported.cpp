#include "core/media/vector/svg/import/unsupported.h"

#include <QRegularExpression>

namespace ems::svg {

namespace {

constexpr qsizetype kShownCharacters = 80;

constexpr ProblemKind kAnimation{
    "svg-animation", Severity::Warning, "",
    say("Svg", "Animations and scripts are not imported; the picture is taken still.")};
constexpr ProblemKind kUnknownElement{"svg-element", Severity::Warning, "",
                                      say("Svg", "The element <%1> cannot be imported, and is left out.")};
constexpr ProblemKind kTextOnPath{"svg-text-path", Severity::Warning, "",
                                  say("Svg", "The element <%1> cannot be imported, and is left out.")};
constexpr ProblemKind kMissingTarget{
    "svg-missing-target", Severity::Warning, "",
    say("Svg", "No element has the id \"%1\", so what refers to it is left out.")};
constexpr ProblemKind kBadColor{"svg-colour", Severity::Warning, "",
                                say("Svg", "The colour \"%1\" is not understood, and is ignored.")};
constexpr ProblemKind kBadValue{"svg-length", Severity::Warning, "",
                                say("Svg", "The value \"%1\" of %2 is not understood, and is ignored.")};
constexpr ProblemKind kBadPath{
    "svg-path", Severity::Warning, "",
    say("Svg", "The data of a path is broken, so it is drawn only up to the fault.")};

std::optional<Problem> checkReference(const QString& target, const SvgIndex& index) {
    if (target.isEmpty() || target.startsWith(u"data:"))
        return std::nullopt;
    if (!target.startsWith(u'#'))
        return problem::kExternal();
    return index.find(target.mid(1))
               ? std::nullopt
               : std::optional(kMissingTarget(target.mid(1, kShownCharacters).toStdString()));
}

void noteCss(const QString& css, const Place& place, const SvgIndex& index, Problems& notes) {
    static const QRegularExpression reference(uR"(url\(\s*["']?([^"')\s]*))"_qs);
    if (css.contains(u"@import"))
        noteOnce(notes, problem::kExternal().at(place));
    if (css.contains(u"@keyframes"))
        noteOnce(notes, kAnimation().at(place));
    if (!css.contains(u"url("))
        return;
    for (const QRegularExpressionMatch& match : reference.globalMatch(css))
        if (auto fault = checkReference(match.captured(1), index))
            noteOnce(notes, std::move(*fault).at(place));
}

}  // namespace

void noteUnsupported(const XmlNode& node, const SvgIndex& index, Problems& notes) {
    if (isOneOf(node.name, u" animate animateColor animateMotion animateTransform set discard script "))
        noteOnce(notes, kAnimation().at(node.place()));
    else if (isOneOf(node.name, u" foreignObject flowRoot video audio meshgradient hatch "))
        noteOnce(notes, kUnknownElement(node.name.toStdString()).at(node.place()));
    else if (node.name == u"textPath")
        noteOnce(notes, kTextOnPath(node.name.toStdString()).at(node.place()));
    if (auto fault = node.name == u"a" ? std::nullopt
                                       : checkReference(node.attributes.value(u"href"_qs).trimmed(), index))
        noteOnce(notes, std::move(*fault).at(node.place()));
    for (const QString& value : node.attributes)
        noteCss(value, node.place(), index, notes);
    for (const XmlNode& child : node.children) {
        noteCss(child.text, node.place(), index, notes);
        noteUnsupported(child, index, notes);
    }
}

void noteLoggedFaults(const QString& log, Problems& notes) {
    static const QRegularExpression invalid(
        uR"re(ignoring invalid presentation attribute (\S+)\s+value="([^"\n]*)")re"_qs);
    if (log.contains(u"could not parse path"))
        noteOnce(notes, kBadPath());

    for (const QRegularExpressionMatch& match : invalid.globalMatch(log)) {
        const std::string value = match.captured(2).left(kShownCharacters).toStdString();
        noteOnce(notes, isOneOf(match.captured(1), u" fill stroke color stop-color ")
                            ? kBadColor(value)
                            : kBadValue(value, match.captured(1).toStdString()));
    }
}

}  // namespace ems::svg
