#include "core/io/files/message_rendering.h"

#include "core/analysis/handsets/handset_simulation.h"
#include "core/io/files/html_report.h"
#include "core/io/files/pdf/pdf_file.h"
#include "core/io/files/pdf/printed_proof.h"
#include "core/io/files/pdf/printed_report.h"
#include "core/io/files/proof/html_proof.h"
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
constexpr ProblemKind kCannotPrint{"cannot-print", Severity::Error, "",
                                   say("Problem", "The pages could not be printed.")};

Proof proofFor(const RenderJob& job, Problems& notes) {
    return makeProof(job.decoded, job.model ? job.model : job.target, job.title, notes);
}

}  // namespace

Result<Bytes> renderPngFile(const RenderJob& job, Problems& notes) {
    Result<QImage> image;
    if (job.model) {
        HandsetSimulation simulation = simulateHandset(*job.model->handset, *job.decoded);
        append(notes, simulation.losses);
        image = renderImage(std::make_shared<const DecodedMessage>(std::move(simulation.shown)), job.timeMs,
                            *job.model->handset);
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
    if (job.proof)
        return toBytes(asBytes(htmlProof(proofFor(job, notes), job.soundFont, notes)));
    auto png = renderPngFile(job, notes);
    if (!png) {
        png.error().severity = Severity::Warning;
        notes.push_back(png.error());
    }
    return toBytes(
        asBytes(htmlReport(*job.decoded, job.plan, png.value_or(Bytes{}), job.passwords, job.faultyPdus)));
}

Result<Bytes> renderPdfFile(const RenderJob& job, Problems& notes) {
    return writePdf(job.title, [&](QPagedPaintDevice& device) { return printMessage(job, device, notes); });
}

QStringList proofSuffixes() {
    return {QStringLiteral("html"), QStringLiteral("pdf")};
}

Result<void> printMessage(const RenderJob& job, QPagedPaintDevice& device, Problems& notes) {
    const Proof proof = proofFor(job, notes);
    PageWriter pages(device, proof.title);
    if (!pages.isActive())
        return fail(kCannotPrint());
    printProof(pages, proof);
    if (job.proof)
        printApproval(pages);
    else
        printReport(pages, *job.decoded, job.plan, job.passwords);
    if (!pages.finish())
        return fail(kCannotPrint());
    return {};
}

Result<void> saveRenderedMessage(const RenderJob& job, const QString& path, Problems& notes) {
    const QString suffix = suffixOf(path);
    if (const QStringList known = renderSuffixes(); !known.contains(suffix))
        return fail(inFile(kCannotRender(suffix.toStdString(), known.join(u", ").toStdString()), path));
    const auto bytes = findFileFormat(suffix)->render(job, notes);
    return bytes ? writeFile(path, *bytes) : fail(bytes.error());
}

}  // namespace ems
