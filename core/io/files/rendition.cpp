#include "core/io/files/rendition.h"

#include "core/analysis/handsets/arrival.h"
#include "core/io/files/html_report.h"
#include "core/media/audio/synthesis/wav.h"
#include "core/media/render/snapshot.h"
#include "core/platform/files/files.h"

#include <QBuffer>
#include <QFileInfo>

namespace ems {

namespace {

constexpr ProblemKind kCannotRender{"cannot-render", Severity::Error, "",
                                    say("Problem", "A message cannot be rendered as “.%1”, only as: %2.")};
constexpr ProblemKind kNothingToHear{"no-sound", Severity::Error, "",
                                     say("Problem", "The message has no sound.")};

Result<Bytes> pngOf(const Result<QImage>& image) {
    if (!image)
        return fail(image.error());
    QBuffer buffer;
    image->save(&buffer, "png");
    return toBytes(asBytes(buffer.data()));
}

/// A message too long for a picture still has its segments and fields.
Bytes reportOf(const std::shared_ptr<const Received>& received, const Plan* plan, qint64 timeMs,
               Passwords passwords, Problems& notes) {
    auto png = pngOf(renderImage(received, timeMs));
    if (!png) {
        png.error().severity = Severity::Warning;
        notes.push_back(png.error());
    }
    return toBytes(asBytes(htmlReport(*received, plan, png.value_or(Bytes{}), passwords)));
}

Result<Bytes> wavOf(const Content& content, Problems& notes, const QString& soundFont) {
    std::vector<Media> sounds;
    for (const PlacedObject& placed : objectsOf(content))
        if (isSound(placed.object->media))
            sounds.push_back(placed.object->media);
    return sounds.empty() ? fail(kNothingToHear()) : audio::renderWav(sounds, notes, soundFont);
}

}  // namespace

Result<void> saveHandsetScreen(const Received& received, const Handset& handset, const QString& path,
                               qint64 timeMs, Problems& notes) {
    HandsetArrival arrival = arrivalOn(handset, received);
    append(notes, arrival.losses);
    const auto png =
        pngOf(renderImage(std::make_shared<const Received>(std::move(arrival.shown)), timeMs, handset));
    return png ? writeFile(path, *png) : fail(png.error());
}

QStringList renditionSuffixes() {
    return {QStringLiteral("png"), QStringLiteral("gif"), QStringLiteral("wav"), QStringLiteral("html")};
}

Result<void> saveRendition(const std::shared_ptr<const Received>& received, const QString& path,
                           qint64 timeMs, Problems& notes, const QString& soundFont, const Plan* plan,
                           Passwords passwords) {
    const QString suffix = QFileInfo(path).suffix().toLower();
    Result<Bytes> bytes;
    if (suffix == u"png")
        bytes = pngOf(renderImage(received, timeMs));
    else if (suffix == u"gif")
        bytes = renderGif(received, notes);
    else if (suffix == u"html")
        bytes = reportOf(received, plan, timeMs, passwords, notes);
    else if (suffix == u"wav")
        bytes = wavOf(received->message.content, notes, soundFont);
    else
        return fail(
            inFile(kCannotRender(suffix.toStdString(), renditionSuffixes().join(u", ").toStdString()), path));
    return bytes ? writeFile(path, *bytes) : fail(bytes.error());
}

}  // namespace ems
