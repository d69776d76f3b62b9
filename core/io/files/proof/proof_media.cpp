#include "core/io/files/proof/proof_media.h"

#include "core/base/bytes/limits.h"
#include "core/media/audio/synthesis/scoring.h"
#include "core/media/audio/synthesis/wav.h"
#include "core/media/imaging/gif_writer.h"

#include <algorithm>

namespace ems {

namespace {

/// An object with more frames than this is drawn at half the zoom, to keep the page small.
constexpr int kMostSharpFrames = 32;

constexpr ProblemKind kProofObjectsStill{
    "proof-objects-still", Severity::Warning, "",
    sayN("Proof", "%n object(s) stay still in the proof, which holds 64 megapixels of frames.")};
constexpr ProblemKind kProofSoundSkipped{"sound-skipped", Severity::Warning, "",
                                         say("Audio", "Sound %1 is left out: %2")};
constexpr ProblemKind kProofSoundCut{"proof-sound-cut", Severity::Warning, "",
                                     sayN("Proof", "The proof holds only the first %n minute(s) of sound.")};

Result<Bytes> gifOfArea(const Proof& proof, const QRect& area, AnimationTiming timing, int zoom) {
    std::vector<imaging::GifFrame> frames;
    for (int frame = 0; frame < timing.frames; ++frame) {
        QImage image = proof.render(area, zoom, qint64{frame} * timing.delayMs);
        if (!frames.empty() && frames.back().image == image)
            frames.back().delayMs += timing.delayMs;
        else
            frames.push_back({std::move(image), timing.delayMs});
    }
    return imaging::writeGif(frames, timing.repeat);
}

std::vector<ProofSwitchChange> switchChangesOf(const audio::Score& score, audio::AudioTime limit) {
    std::vector<ProofSwitchChange> changes;
    for (const audio::ScoreEvent& event : score.scoreEvents)
        if (const auto* switches = std::get_if<audio::DeviceSwitches>(&event.action);
            switches && event.time < limit)
            changes.push_back({event.time, *switches});
    return changes;
}

/// Renders sounds until the limit is used up. The SoundFont is loaded for the first.
class ProofSoundRenderer {
public:
    ProofSoundRenderer(QString soundFont, Problems& notes)
        : m_soundFont(std::move(soundFont)), m_notes(notes) {}

    bool isFull() const { return m_room < audio::AudioTime::zero(); }

    Result<ProofSound> render(const Media& media) {
        auto score = audio::scoreOf(media, m_notes, audio::kEndlessPassesInFile);
        if (!score)
            return fail(score.error());
        if (!m_synthesizer)
            m_synthesizer = audio::Synthesizer::load(m_soundFont);
        if (!*m_synthesizer)
            return fail(m_synthesizer->error());
        const audio::AudioTime room = std::exchange(m_room, m_room - score->length);
        if (isFull())
            m_notes.push_back(kProofSoundCut(kMaxProofSoundMinutes));
        ProofSound sound{.name = proofNameOf(media), .switchChanges = switchChangesOf(*score, room)};
        sound.wav = audio::renderSmallWav(***m_synthesizer, std::move(*score), room);
        return sound;
    }

private:
    QString m_soundFont;
    Problems& m_notes;
    std::optional<Result<std::unique_ptr<audio::Synthesizer>>> m_synthesizer;
    audio::AudioTime m_room = std::chrono::minutes(kMaxProofSoundMinutes);
};

}  // namespace

std::vector<ProofAnimation> proofAnimations(const Proof& proof, int zoom, Problems& notes) {
    std::vector<ProofAnimation> animations;
    std::size_t room = limits::kImportedPixels;
    std::size_t still = 0;
    for (const PlacedObject& placed : objectsOf(proof.shown->message.content)) {
        const AnimationTiming timing = timingOf(placed.object->media);
        const QRect area = timing.frames > 1 ? proof.areaOf(placed) : QRect();
        if (area.isEmpty())
            continue;
        const int ownZoom = timing.frames > kMostSharpFrames ? (zoom + 1) / 2 : zoom;
        const QSize size = area.size() * ownZoom;
        const std::size_t pixels = static_cast<std::size_t>(size.width()) * size.height() * timing.frames;
        auto gif = pixels <= room ? gifOfArea(proof, area, timing, ownZoom).value_or(Bytes{}) : Bytes{};
        if (gif.empty()) {
            ++still;
            continue;
        }
        room -= pixels;
        animations.push_back({area, std::move(gif)});
    }
    if (still > 0)
        notes.push_back(kProofObjectsStill(still));
    return animations;
}

ProofSounds proofSounds(const Proof& proof, const QString& soundFont, Problems& notes) {
    ProofSounds found;
    ProofSoundRenderer renderer(soundFont, notes);
    std::vector<Media> rendered;
    std::size_t number = 0;
    for (const PlacedObject& placed : objectsOf(proof.shown->message.content)) {
        const Media& media = placed.object->media;
        if (!isSound(media))
            continue;
        ++number;
        const std::size_t index = std::ranges::find(rendered, media) - rendered.begin();
        if (index == rendered.size()) {
            if (renderer.isFull())
                continue;
            auto sound = renderer.render(media);
            if (!sound) {
                notes.push_back(kProofSoundSkipped(number, sound.error().cause));
                continue;
            }
            rendered.push_back(media);
            found.sounds.push_back(std::move(*sound));
        }
        const auto& button = proof.layout.playButton();
        found.uses.push_back({index, button ? button->toAlignedRect() : proof.areaOf(placed)});
    }
    return found;
}

}  // namespace ems
