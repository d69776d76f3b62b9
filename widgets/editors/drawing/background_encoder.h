#pragma once

#include "widgets/editors/drawing/drawing_document.h"
#include "widgets/editors/kit/cost.h"

namespace ems::ui::drawing_editor {

/// Rounds and encodes each state of the document off the UI thread.
class BackgroundEncoder : public QObject {
    Q_OBJECT

public:
    /// `originalStream` is the stream that the document was read from, if there was one. `artwork` is what it
    /// was imported from,
    /// if it was: until the drawing is edited, each detail is fitted to that, as on the command line.
    BackgroundEncoder(DrawingDocument& document, Bytes originalStream,
                      std::shared_ptr<const svg::SvgArtwork> artwork, CostFunction cost,
                      QObject* parent = nullptr);

    /// The latest encoding, or the reason why it failed.
    const Result<svg::FittedDrawing>& encoded() const { return m_last.fitted; }
    /// Whether encoded() matches the current document and no fitting is in progress.
    bool isCurrent() const { return m_job.isCurrent() && m_fitJob.isCurrent(); }

    /// Returns `drawing` with the rounded version of each element that is unchanged since the last encoding.
    /// This stops the other elements from jumping back to their unrounded positions during a drag or an edit.
    wvg::WvgDrawing withKnownRounding(const wvg::WvgDrawing& drawing) const;

    /// Sets the highest detail that fits in `segments`. After an edit in the meantime, its result is dropped.
    void fitTo(int segments);

    /// Null once the drawing differs from it by more than its detail.
    std::shared_ptr<const svg::SvgArtwork> uneditedArtwork() const;

Q_SIGNALS:
    void encodingFinished();
    void statusMessage(const QString& text);

private:
    struct EncodeResult {
        wvg::WvgDrawing source;
        Result<svg::FittedDrawing> fitted;
    };

    void startEncoding();
    void applyFitResult(const Result<DetailSettings>& detail);

    DrawingDocument& m_document;
    Bytes m_originalStream;
    std::shared_ptr<const svg::SvgArtwork> m_artwork;
    wvg::WvgDrawing m_imported;
    CostFunction m_cost;
    EncodeResult m_last;
    bool m_fitIsOutdated = false;
    LatestJob<EncodeResult> m_job;
    LatestJob<Result<DetailSettings>> m_fitJob;
};

}  // namespace ems::ui::drawing_editor
