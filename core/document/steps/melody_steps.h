#pragma once

#include "core/content/melody/tune.h"
#include "core/document/snapshot/message_snapshot.h"
#include "core/document/steps/step_sequence.h"

namespace ems::ui {

struct MelodyStep {
    melody::SourceRange source;  ///< In the text of the steps.
    std::optional<melody::MelodyCommand> command;
    Phrase sentence;  ///< If it has no command.
    int volume = 0;   ///< That in force before the step.
    int startTicks = 0;
};

/// How an iMelody is read: a step for each header line, and one for each command in the order of playing.
class MelodySteps : public StepSequence {
public:
    /// Repeats that would take the steps past this are gone through once.
    static constexpr std::size_t kMaxRepeatedSteps = 10'000;

    /// There must be a melody at `position`.
    MelodySteps(const MessageSnapshot& snapshot, std::size_t position);

    /// The octets as sent. Those of a melody in pieces follow each other.
    const std::string& text() const { return m_text; }
    std::span<const MelodyStep> steps() const { return m_steps; }

    std::optional<Melody> soundOf(std::size_t first, std::size_t end) const override;
    std::vector<Phrase> explain(std::size_t step) const override;
    std::chrono::milliseconds durationOf(std::size_t step) const override;

private:
    void addPiece(const ObjectDataOrigin& piece);
    void addBlock(const ObjectDataOrigin& piece, const melody::MelodyBlock& block);
    void add(const ObjectDataOrigin& piece, melody::SourceRange source,
             std::optional<melody::MelodyCommand> command, Phrase sentence = {});
    void placeNokiaNotes(const DecodedMessage& decoded, std::size_t position);
    std::string quote(melody::SourceRange source) const;
    int millisecondsOf(int ticks) const;

    std::string m_text;
    std::vector<MelodyStep> m_steps;
    melody::Tune m_settings;  ///< The tempo and style, and the volume after the last step.
    int m_ticks = 0;
    bool m_nokia = false;
};

}  // namespace ems::ui
