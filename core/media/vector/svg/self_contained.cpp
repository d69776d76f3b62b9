#include "core/media/vector/svg/self_contained.h"

#include "core/media/imaging/source.h"
#include "core/media/vector/svg/xml_tree.h"
#include "core/platform/files/files.h"

#include <QXmlStreamReader>

namespace ems::svg {

namespace {

constexpr ProblemKind kNamesOtherFile{
    "svg-other-file", Severity::Error, "",
    say("Svg", "The picture takes an image from “%1”, and other files are never read. Embed it in the SVG "
               "file as pixels.")};

bool goesToSvgPlugin(const QByteArray& contents) {
    return imaging::detectImageFormat(contents).startsWith("svg");
}

/// An embedded SVG picture could name a file in its turn.
bool isEmbeddedRaster(QStringView link) {
    constexpr QStringView kMark = u"base64,";
    const QStringView data = link.mid(link.lastIndexOf(kMark) + kMark.size());
    return link.isEmpty() || (link.startsWith(u"data:") &&
                              !goesToSvgPlugin(toByteArray(fromBase64(data.toLatin1().toStdString()))));
}

}  // namespace

/// Reads as the plugin does, without namespaces, so that both see the same elements.
Result<void> checkSelfContained(const QByteArray& contents) {
    constexpr qsizetype kShownCharacters = 80;
    if (!goesToSvgPlugin(contents))
        return {};
    const Result<QByteArray> plain = uncompressed(contents);
    if (!plain)
        return fail(plain.error());
    QXmlStreamReader xml(*plain);
    xml.setNamespaceProcessing(false);
    while (!xml.atEnd()) {
        if (xml.readNext() != QXmlStreamReader::StartElement || !xml.qualifiedName().endsWith(u"image"))
            continue;
        for (const QXmlStreamAttribute& attribute : xml.attributes())
            if (attribute.qualifiedName().endsWith(u"href") && !isEmbeddedRaster(attribute.value().trimmed()))
                return fail(kNamesOtherFile(attribute.value().left(kShownCharacters).toString().toStdString())
                                .at({.line = static_cast<std::size_t>(xml.lineNumber())}));
    }
    // The plugin would read on into a second gzip member.
    if (xml.hasError() && *plain != contents)
        return fail(problem::kBadGzip());
    return {};
}

}  // namespace ems::svg
