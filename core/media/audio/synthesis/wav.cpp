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

/// The gap from the nominal end of one sound to the start of the next. It includes the release tail.
constexpr AudioTime kGap = std::chrono::milliseconds(250);
static_assert(kGap >= kReleaseTail);

constexpr std::size_t kWavHeaderBytes = 44;

/// The line and column refer to the melody's text, so they go into the message instead of the location.
Phrase causeWithLocation(const Problem& problem) {
    Phrase place = describe(problem.place);
    return place.empty() ? problem.cause : SourceText{.source = "%1 (%2)"}(problem.cause, std::move(place));
}

Result<std::vector<Score>> playableScores(std::span<const Media> sounds, Problems& notes) {
    std::vector<Score> scores;
    Phrase firstFailure;
    AudioTime total = -kGap;
    for (std::size_t i = 0; i < sounds.size(); ++i) {
        auto score = scoreOf(sounds[i], notes, kEndlessPassesInFile);
        if (!score) {
            const Phrase cause = causeWithLocation(score.error());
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

Bytes wavHeader(std::size_t dataBytes, std::size_t channels, std::size_t sampleRate) {
    const std::size_t frameBytes = channels * sizeof(std::int16_t);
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
    add(channels, 2);
    add(sampleRate, 4);
    add(sampleRate * frameBytes, 4);
    add(frameBytes, 2);
    add(16, 2);  // bits a sample
    append(header, asBytes(std::string_view("data")));
    add(dataBytes, 4);
    return header;
}

void renderInto(std::uint8_t* octets, ScoreRenderer renderer) {
    constexpr std::int64_t kChunkFrames = 4096;
    std::vector<AudioFrame> chunk;
    for (std::int64_t left = *renderer.totalFrames(); left > 0; left -= kChunkFrames) {
        chunk.resize(std::min(left, kChunkFrames));
        renderer.render(chunk);
        qToLittleEndian<qint16>(chunk.data(), 2 * std::ssize(chunk), octets);
        octets += chunk.size() * sizeof(AudioFrame);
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
    AudioTime start{};
    for (Score& score : *scores) {
        const std::size_t offset = kWavHeaderBytes + framesIn(start) * sizeof(AudioFrame);
        start += score.length + kGap;
        ScoreRenderer renderer(**synthesizer, std::move(score));
        wav.resize(offset + *renderer.totalFrames() * sizeof(AudioFrame));
        renderInto(wav.data() + offset, std::move(renderer));
    }
    std::ranges::copy(wavHeader(wav.size() - kWavHeaderBytes, 2, kSampleRate), wav.begin());
    return wav;
}

Bytes renderSmallWav(Synthesizer& synthesizer, Score score, AudioTime limit) {
    ScoreRenderer renderer(synthesizer, std::move(score));
    std::vector<AudioFrame> frames(std::min(*renderer.totalFrames(), framesIn(limit)));
    renderer.render(frames);
    Bytes wav = wavHeader(frames.size() / 2 * sizeof(std::int16_t), 1, kSampleRate / 2);
    for (std::size_t i = 1; i < frames.size(); i += 2) {
        const auto mean = static_cast<std::uint16_t>(
            (frames[i - 1].left + frames[i - 1].right + frames[i].left + frames[i].right) / 4);
        wav.push_back(octet(mean));
        wav.push_back(octet(mean >> 8));
    }
    return wav;
}

}  // namespace ems::audio
