#pragma once

#include "core/document/snapshot/message_snapshot.h"
#include "core/document/steps/step_sequence.h"

namespace ems::ui {

/// How the pixels of a picture or an animation are read. Step 0 is its header. Each other step is an octet
/// or, in colour, where pixels do not keep to octets, one pixel.
class PictureSteps : public StepSequence {
public:
    /// There must be a picture or an animation at `position`.
    PictureSteps(const MessageSnapshot& snapshot, std::size_t position);

    std::span<const Bitmap> frames() const { return m_frames; }

    /// Empty for the header.
    std::vector<PixelPosition> pixelsOfStep(std::size_t step) const;
    /// None for a pixel that was lost.
    std::optional<std::size_t> stepOfPixel(const PixelPosition& pixel) const;
    /// Such as "1" or "110100".
    std::string bitsOfPixel(const PixelPosition& pixel) const;

    std::vector<Phrase> explain(std::size_t step) const override;
    std::chrono::milliseconds durationOf(std::size_t step) const override;

private:
    /// Pixels that follow each other within a frame or a strip.
    struct PixelRun {
        const PixelSource* source = nullptr;
        int frame = 0;
        int first = 0;
        int count = 0;
        bool copied = false;  ///< By a slice of a compressed stream.

        PixelPosition at(int index) const;
    };

    void addRuns(const ContentOrigin& origin);
    std::size_t indexOf(const PixelPosition& pixel) const;
    std::vector<Phrase> explainHeader() const;
    Phrase explainPixels(std::size_t step) const;
    std::optional<Phrase> explainStart(std::size_t step) const;

    std::span<const Bitmap> m_frames;
    std::vector<PixelRun> m_runs;             ///< By step.
    std::vector<std::uint32_t> m_pixelSteps;  ///< 0 where a pixel was lost.
};

}  // namespace ems::ui
