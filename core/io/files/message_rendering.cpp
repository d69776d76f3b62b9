#include "core/io/files/message_rendering.h"

#include "core/analysis/handsets/handset_simulation.h"
#include "core/io/files/html_report.h"
#include "core/media/audio/synthesis/wav.h"
#include "core/media/imaging/export.h"
#include "core/media/render/message_image.h"
#include "core/platform/files/files.h"

namespace ems {

namespace {

constexpr ProblemKind kCannotRender{"cannot-render", Severity::Error, "",
                                    say("Problem", "A message cannot be rendered as “.%1”, only as: %2.")};
constexpr ProblemKind kNoSoundInMessage{"no-sound", Severity::Error, "",
                                        say("Problem", "The message has no sound.")};

}  // namespace

Result<Bytes> renderPngFile(const RenderJob& job, Problems& notes) {
    Result<QImage> image;
    if (job.handset) {
        HandsetSimulation simulation = simulateHandset(*job.handset, *job.decoded);
        append(notes, simulation.losses);
        image = renderImage(std::make_shared<const DecodedMessage>(std::move(simulation.shown)), job.timeMs,
                            *job.handset);
    } else {
        image = renderImage(job.decoded, job.timeMs);
    }
    return image ? imaging::encodeImage(*image, "png") : fail(image.error());
}

Result<Bytes> renderGifFile(const RenderJob& job, Problems& notes) {
    return renderGif(job.decoded, notes);
}

Result<Bytes> renderWavFile(const RenderJob& job, Problems& notes) {
    std::vector<Media> sounds;
    for (const PlacedObject& placed : objectsOf(job.decoded->message.content))
        if (isSound(placed.object->media))
            sounds.push_back(placed.object->media);
    return sounds.empty() ? fail(kNoSoundInMessage()) : audio::renderWav(sounds, notes, job.soundFont);
}

/// A message too long for a picture still has its segments and fields.
Result<Bytes> renderHtmlFile(const RenderJob& job, Problems& notes) {
    auto png = renderPngFile(job, notes);
    if (!png) {
        png.error().severity = Severity::Warning;
        notes.push_back(png.error());
    }
    return toBytes(asBytes(htmlReport(*job.decoded, job.plan, png.value_or(Bytes{}), job.passwords)));
}

Result<void> saveRenderedMessage(const RenderJob& job, const QString& path, Problems& notes) {
    const QString suffix = suffixOf(path);
    if (const QStringList known = renderSuffixes(); !known.contains(suffix))
        return fail(inFile(kCannotRender(suffix.toStdString(), known.join(u", ").toStdString()), path));
    const auto bytes = findFileFormat(suffix)->render(job, notes);
    return bytes ? writeFile(path, *bytes) : fail(bytes.error());
}

}  // namespace ems
