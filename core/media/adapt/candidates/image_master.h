#pragma once

#include "core/content/wvg/drawing.h"
#include "core/media/adapt/master_data.h"

namespace ems {

/// A picture, an animation or a drawing at the best quality that the document has of it.
class ImageMaster {
public:
    /// Nothing for a drawing that cannot be read.
    static std::optional<ImageMaster> of(const Object& master);

    const imaging::SourceImage& source() const { return m_source; }
    /// The crop and the tones that the user chose. The size, depth, dithering and frames are unset.
    const imaging::ImageSettings& settings() const { return m_settings; }

    /// Of few colours and sharp edges, unlike a photo.
    bool isFlat() const { return m_flat; }
    /// Drawn pixel by pixel, so that it suffers much from any scaling.
    bool isPixelArt() const { return m_pixelArt; }
    /// What the figure measures in the master, without white margins.
    QSizeF figureSize() const { return m_figureSize; }

    bool moves() const { return m_source.frames.size() > 1; }
    /// The frame that shows the most.
    std::size_t bestFrame() const { return m_bestFrame; }
    /// That frame alone.
    imaging::SourceImage still() const;

    /// These show the figure alone, in black and white.
    Bitmap lineArt(std::size_t frame, QSize size) const;
    Bitmap dithered(std::size_t frame, QSize size) const;

private:
    ImageMaster() = default;

    bool readDrawing(const Drawing& drawn);
    void readPixels(const Object& master);
    void analyze(QSizeF shownSize);
    QImage samplesOf(std::size_t frame, QSize size) const;

    imaging::SourceImage m_source;
    imaging::ImageSettings m_settings;
    std::optional<wvg::WvgDrawing> m_drawing;  ///< `m_source` then has renderings of it.
    QRect m_figure;                            ///< In `m_source`.
    QSizeF m_figureSize;
    std::size_t m_bestFrame = 0;
    bool m_flat = true;
    bool m_pixelArt = false;
};

}  // namespace ems
