#include "core/media/vector/svg/import/librsvg.h"

#include "core/media/imaging/image.h"
#include "core/media/vector/svg/import/svg_index.h"
#include "core/media/vector/svg/import/unsupported.h"
#include "core/platform/system/process.h"

#include <QProcess>
#include <QRegularExpression>

namespace ems::svg {

namespace {

constexpr int kMostSeconds = 20;
constexpr int kStatusOfBadSize = 2;

constexpr ProblemKind kUnreadable{"svg-unreadable", Severity::Error, "",
                                  say("Svg", "librsvg cannot draw the picture: %1")};
constexpr ProblemKind kNoRenderer{"svg-unreadable", Severity::Error, "",
                                  say("Svg", "SVG cannot be read, because the program %1 does not start.")};
constexpr ProblemKind kTooSlow{
    "svg-too-intricate", Severity::Error, "",
    say("Svg",
        "Drawing the picture passes the limit of %1 seconds or 2 GB of memory, or makes librsvg fail.")};
constexpr ProblemKind kBadSize{
    "svg-size", Severity::Error, "",
    say("Svg", "The picture has no area, or one edge is over %1 times as long as the other.")};

/// The text is UTF-8 by now, whatever it declares. librsvg would refuse the whole file for a style sheet or
/// an entity in another.
QByteArray withoutDeclarations(QString text) {
    static const QRegularExpression instruction(uR"(\A\s+|<\?xml(-stylesheet)?\s[^>]*>)"_qs);
    static const QRegularExpression otherFile(uR"((<!ENTITY\s+\S+\s+)(SYSTEM|PUBLIC)\s[^>]*>)"_qs);
    return text.remove(instruction).replace(otherFile, uR"(\1"">)"_qs).toUtf8();
}

/// A line with the width and the height, and then Cairo's pixels.
QImage readPixels(QIODevice& in) {
    const QList<QByteArray> sides = in.readLine().trimmed().split(' ');
    QImage image(sides.value(0).toInt(), sides.value(1).toInt(), QImage::Format_ARGB32_Premultiplied);
    if (image.isNull() ||
        in.read(reinterpret_cast<char*>(image.bits()), image.sizeInBytes()) != image.sizeInBytes())
        return {};
    return imaging::flattened(std::move(image));
}

/// The program takes the file on standard input. It writes a line with the size and the units, the reference,
/// and then the picture or the outlines. Its standard error has librsvg's log.
Result<void> runRenderer(const QByteArray& text, RenderingKind kind, SvgRendering& rendering) {
    QProcess process;
    QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
    environment.insert(u"RSVG_LOG"_qs, u"1"_qs);
    process.setProcessEnvironment(environment);
    process.start(installedHelperPath(u"render-svg"_qs),
                  {kind == RenderingKind::Picture ? u"picture"_qs : u"outlines"_qs});
    if (!process.waitForStarted())
        return fail(kNoRenderer(process.program().toStdString()));
    process.write(text);
    process.closeWriteChannel();
    if (!process.waitForFinished(kMostSeconds * 1000)) {
        process.kill();
        process.waitForFinished();
    }
    const QString log = QString::fromUtf8(process.readAllStandardError());
    if (process.exitStatus() == QProcess::CrashExit)
        return fail(kTooSlow(kMostSeconds));
    if (process.exitCode() == kStatusOfBadSize)
        return fail(kBadSize(1000));

    const QList<QByteArray> numbers = process.readLine().trimmed().split(' ');
    rendering.size = {numbers.value(0).toDouble(), numbers.value(1).toDouble()};
    rendering.units = numbers.value(2).toDouble();
    rendering.reference = readPixels(process);
    if (kind == RenderingKind::Picture)
        rendering.picture = readPixels(process);
    rendering.outlines = process.readAll();
    if (process.exitCode() != 0 || rendering.reference.isNull())
        return fail(kUnreadable(log.section(u"failed: "_qs, -1).simplified().left(200).toStdString()));
    noteLoggedFaults(log, rendering.notes);
    return {};
}

}  // namespace

Result<SvgRendering> renderSvg(const QByteArray& file, RenderingKind kind) {
    SvgRendering rendering;
    const Result<QString> text = decodeSvg(file);
    const Result<XmlNode> root = text ? readXml(*text, rendering.notes) : fail(text.error());
    if (!root)
        return fail(root.error());
    SvgIndex index(*root);
    if (const auto expanded = index.expandedSizeOf(*root); !expanded)
        return fail(expanded.error());
    noteUnsupported(*root, index, rendering.notes);
    if (auto drawn = runRenderer(withoutDeclarations(*text), kind, rendering); !drawn)
        return fail(drawn.error().id == kBadSize.id ? std::move(drawn.error()).at(root->place())
                                                    : drawn.error());
    return rendering;
}

}  // namespace ems::svg
