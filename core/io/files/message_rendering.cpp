#include "core/io/files/message_rendering.h"

#include "core/analysis/handsets/handset_simulation.h"
#include "core/io/files/html_report.h"
#include "core/media/audio/synthesis/wav.h"
#include "core/media/render/message_image.h"
#include "core/platform/files/files.h"

#include <QBuffer>
#include <QFileInfo>

namespace ems {

namespace {

constexpr ProblemKind kCannotRender{"cannot-render", Severity::Error, "",
                                    say("Problem", "A message cannot be rendered as “.%1”, only as: %2.")};
constexpr ProblemKind kNoSoundInMessage{"no-sound", Severity::Error, "",
                                        say("Problem", "The message has no sound.")};

Result<Bytes> encodePng(const Result<QImage>& image) {
    if (!image)
        return fail(image.error());
    QBuffer buffer;
    image->save(&buffer, "png");
    return toBytes(asBytes(buffer.data()));
}

/// A message too long for a picture still has its segments and fields.
Bytes renderReport(const std::shared_ptr<const DecodedMessage>& decoded, const Plan* plan, qint64 timeMs,
                   PasswordDisplay passwords, Problems& notes) {
    auto png = encodePng(renderImage(decoded, timeMs));
    if (!png) {
        png.error().severity = Severity::Warning;
        notes.push_back(png.error());
    }
    return toBytes(asBytes(htmlReport(*decoded, plan, png.value_or(Bytes{}), passwords)));
}

Result<Bytes> renderContentWav(const Content& content, Problems& notes, const QString& soundFont) {
    std::vector<Media> sounds;
    for (const PlacedObject& placed : objectsOf(content))
        if (isSound(placed.object->media))
            sounds.push_back(placed.object->media);
    return sounds.empty() ? fail(kNoSoundInMessage()) : audio::renderWav(sounds, notes, soundFont);
}

}  // namespace

Result<void> saveHandsetScreen(const DecodedMessage& decoded, const Handset& handset, const QString& path,
                               qint64 timeMs, Problems& notes) {
    HandsetSimulation arrival = simulateHandset(handset, decoded);
    append(notes, arrival.losses);
    const auto png = encodePng(
        renderImage(std::make_shared<const DecodedMessage>(std::move(arrival.shown)), timeMs, handset));
    return png ? writeFile(path, *png) : fail(png.error());
}

QStringList renderSuffixes() {
    return {QStringLiteral("png"), QStringLiteral("gif"), QStringLiteral("wav"), QStringLiteral("html")};
}

Result<void> saveRenderedMessage(const std::shared_ptr<const DecodedMessage>& decoded, const QString& path,
                                 qint64 timeMs, Problems& notes, const QString& soundFont, const Plan* plan,
                                 PasswordDisplay passwords) {
    const QString suffix = QFileInfo(path).suffix().toLower();
    Result<Bytes> bytes;
    if (suffix == u"png")
        bytes = encodePng(renderImage(decoded, timeMs));
    else if (suffix == u"gif")
        bytes = renderGif(decoded, notes);
    else if (suffix == u"html")
        bytes = renderReport(decoded, plan, timeMs, passwords, notes);
    else if (suffix == u"wav")
        bytes = renderContentWav(decoded->message.content, notes, soundFont);
    else
        return fail(
            inFile(kCannotRender(suffix.toStdString(), renderSuffixes().join(u", ").toStdString()), path));
    return bytes ? writeFile(path, *bytes) : fail(bytes.error());
}

}  // namespace ems
