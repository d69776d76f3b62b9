#include "core/media/audio/synthesis/wav.h"

#include "core/media/audio/synthesis/renderer.h"
#include "core/media/audio/synthesis/scoring.h"

#include <QtEndian>

#include <algorithm>

namespace ems::audio {
namespace {

constexpr ProblemKind kNoSounds{"no-sound", Severity::Error, "", say("Audio", "There is no sound to play")};
constexpr ProblemKind kNonePlayable{"no-playable-sound", Severity::Error, "",
                                    say("Audio", "No sound can be played: %1")};
constexpr ProblemKind kSoundSkipped{"sound-skipped", Severity::Warning, "",
                                    say("Audio", "Sound %1 is left out: %2")};
constexpr ProblemKind kWavTooLong{"wav-too-long", Severity::Error, "",
                                  sayN("Audio", "The sound passes the limit of %n minute(s) for a WAV file")};

/// From the written end of one sound to the start of the next. The release tail lies within it.
constexpr Time kGap = std::chrono::milliseconds(250);
static_assert(kGap >= kReleaseTail);

constexpr std::size_t kWavHeaderBytes = 44;

/// A line and column are the melody's own, so they go into the sentence and not into the place.
Phrase causeWithPlace(const Problem& problem) {
    Phrase place = describe(problem.place);
    return place.empty() ? problem.cause : Wording{.source = "%1 (%2)"}(problem.cause, std::move(place));
}

Result<std::vector<Score>> playableScores(std::span<const Media> sounds, Problems& notes) {
    std::vector<Score> scores;
    Phrase firstFailure;
    Time total = -kGap;
    for (std::size_t i = 0; i < sounds.size(); ++i) {
        auto score = scoreOf(sounds[i], notes, kEndlessPassesInFile);
        if (!score) {
            const Phrase cause = causeWithPlace(score.error());
            notes.push_back(kSoundSkipped(i + 1, cause));
            if (firstFailure.empty())
                firstFailure = cause;
            continue;
        }
        total += kGap + score->length;
        if (total > std::chrono::minutes(kWavLimitMinutes))
            return fail(kWavTooLong(kWavLimitMinutes));
        scores.push_back(std::move(*score));
    }
    if (scores.empty())
        return fail(sounds.empty() ? kNoSounds() : kNonePlayable(firstFailure));
    return scores;
}

Bytes wavHeader(std::size_t dataBytes) {
    Bytes header;
    const auto add = [&header](std::size_t value, int octets) {
        for (int i = 0; i < octets; ++i)
            header.push_back(octet(value >> 8 * i));
    };
    append(header, asBytes(std::string_view("RIFF")));
    add(kWavHeaderBytes - 8 + dataBytes, 4);
    append(header, asBytes(std::string_view("WAVEfmt ")));
    add(16, 4);  // the size of this chunk
    add(1, 2);   // PCM
    add(2, 2);   // channels
    add(kSampleRate, 4);
    add(kSampleRate * sizeof(Frame), 4);
    add(sizeof(Frame), 2);
    add(16, 2);  // bits a sample
    append(header, asBytes(std::string_view("data")));
    add(dataBytes, 4);
    return header;
}

void renderInto(std::uint8_t* octets, Renderer renderer) {
    constexpr std::int64_t kPieceFrames = 4096;
    std::vector<Frame> piece;
    for (std::int64_t left = *renderer.totalFrames(); left > 0; left -= kPieceFrames) {
        piece.resize(std::min(left, kPieceFrames));
        renderer.render(piece);
        qToLittleEndian<qint16>(piece.data(), 2 * std::ssize(piece), octets);
        octets += piece.size() * sizeof(Frame);
    }
}

}  // namespace

Result<Bytes> renderWav(std::span<const Media> sounds, Problems& notes, const QString& soundFont) {
    auto scores = playableScores(sounds, notes);
    if (!scores)
        return fail(scores.error());
    const auto synthesizer = Synthesizer::load(soundFont);
    if (!synthesizer)
        return fail(synthesizer.error());

    Bytes wav;
    Time start{};
    for (Score& score : *scores) {
        const std::size_t offset = kWavHeaderBytes + framesIn(start) * sizeof(Frame);
        start += score.length + kGap;
        Renderer renderer(**synthesizer, std::move(score));
        wav.resize(offset + *renderer.totalFrames() * sizeof(Frame));
        renderInto(wav.data() + offset, std::move(renderer));
    }
    std::ranges::copy(wavHeader(wav.size() - kWavHeaderBytes), wav.begin());
    return wav;
}

}  // namespace ems::audio
