#pragma once

#include "core/io/files/proof/proof.h"
#include "core/media/audio/synthesis/score.h"

/// What moves and sounds in a proof, in formats that every browser plays.
namespace ems {

/// Lies over the still screen. Each object has its own, so that each keeps its own speed and repeats.
struct ProofAnimation {
    QRect area;
    Bytes gif;
};

/// Objects past 64 megapixels of frames in all stay still, which `notes` says.
std::vector<ProofAnimation> proofAnimations(const Proof& proof, int zoom, Problems& notes);

struct ProofSwitchChange {
    audio::AudioTime time{};
    audio::DeviceSwitches switches;
};

struct ProofSound {
    QString name;
    Bytes wav;
    std::vector<ProofSwitchChange> switchChanges;
};

struct ProofSounds {
    struct Use {
        std::size_t sound = 0;
        QRect area;
    };

    std::vector<ProofSound> sounds;  ///< Each only once.
    std::vector<Use> uses;           ///< In the order of the message.
};

/// About 10 MB of a page.
constexpr int kMaxProofSoundMinutes = 3;

/// What cannot be played, or passes the limit, is left out with a warning.
ProofSounds proofSounds(const Proof& proof, const QString& soundFont, Problems& notes);

}  // namespace ems
