#pragma once

#include "core/base/problems/problem.h"

#include <QMap>
#include <QString>

/// Conversion between SVG and WVG, and reduction of a drawing's size.
namespace ems::svg {

struct XmlNode {
    QString name;  ///< Without a prefix; empty for a run of text.
    QMap<QString, QString> attributes;
    std::vector<XmlNode> children;
    QString text;
    std::size_t line = 0;
    std::size_t column = 0;

    Place place() const { return {.line = line, .column = column}; }
};

/// The text of an SVG file, compressed or not and in any encoding that decodeText() knows.
Result<QString> decodeSvg(const QByteArray& file);

/// Elements of other namespaces, such as an editor's own, are left out.
Result<XmlNode> readXml(const QString& text, Problems& notes);

/// Whether `name` is in a list such as u" rect circle ", with a space at each end.
inline bool isOneOf(const QString& name, QStringView spacedNames) {
    return spacedNames.contains(QString(u' ' + name + u' '));
}

/// Adds a note unless one with the same text is there already.
void noteOnce(Problems& notes, Problem note);

namespace problem {
constexpr ProblemKind kBadGzip{"svg-compression", Severity::Error, "",
                               say("Svg", "The compressed file is damaged or cut short.")};
constexpr ProblemKind kTooDeep{
    "too-deep", Severity::Error, "",
    say("Svg", "The elements are nested more deeply than the limit of %1 levels.")};
constexpr ProblemKind kTooMany{"too-many-elements", Severity::Error, "",
                               say("Svg", "The picture expands to more than the limit of %1 elements.")};
constexpr ProblemKind kTooLarge{"file-too-large", Severity::Error, "",
                                say("Svg", "The picture expands to more than the limit of %1 MB.")};
constexpr ProblemKind kExternal{
    "svg-other-file", Severity::Warning, "",
    say("Svg", "Other files are never read, so what the picture takes from them is left out.")};
}  // namespace problem

}  // namespace ems::svg
