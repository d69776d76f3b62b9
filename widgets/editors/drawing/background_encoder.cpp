#include "widgets/editors/drawing/background_encoder.h"

#include "core/content/wvg/rounding.h"
#include "core/platform/translation/language.h"

namespace ems::ui::drawing_editor {

namespace {

Result<svg::FittedDrawing> encodeWithDetail(const wvg::WvgDrawing& drawing, const svg::SvgArtwork* artwork,
                                            const DetailSettings& detail) {
    if (detail.maxOctets)
        return artwork ? svg::fitToOctets(*artwork, *detail.maxOctets)
                       : svg::fitToOctets(drawing, *detail.maxOctets);
    if (artwork)
        return svg::fitAtDetail(*artwork, detail.level);
    if (!detail.keepsGrid)
        return svg::fitAtDetail(drawing, detail.level);
    wvg::RoundedDrawing rounded = wvg::roundToGrid(drawing, drawing.grid.value());
    const Result<Bytes> stream = wvg::writeDrawing(rounded.drawing);
    if (!stream)
        return fail(stream.error());
    return svg::FittedDrawing{std::move(rounded.drawing), *stream, detail.level, std::move(rounded.changes)};
}

Result<DetailSettings> findDetail(const imaging::FitBudget& budget, const wvg::WvgDrawing& drawing,
                                  const svg::SvgArtwork* artwork) {
    const std::size_t room = svg::roomForDrawing(budget, drawing.size == wvg::DrawingSize::Character);
    const Result<svg::FittedDrawing> fitted = encodeWithDetail(drawing, artwork, {0, room});
    if (!fitted)
        return fail(fitted.error());
    return DetailSettings{fitted->detail, fitted->losesShapes ? std::optional(room) : std::nullopt};
}

using ElementsById = std::map<wvg::ElementId, const wvg::WvgElement*>;

void takeKnownRounding(DrawingElements& elements, const ElementsById& source, const ElementsById& rounded) {
    for (wvg::WvgElement& element : std::exchange(elements, {})) {
        if (!source.contains(element.id) || *source.at(element.id) != element) {
            if (auto* group = std::get_if<wvg::Group>(&element.content))
                takeKnownRounding(group->elements, source, rounded);
            elements.push_back(std::move(element));
        } else if (rounded.contains(element.id)) {
            elements.push_back(*rounded.at(element.id));
        }
    }
}

}  // namespace

BackgroundEncoder::BackgroundEncoder(DrawingDocument& document, Bytes originalStream,
                                     std::shared_ptr<const svg::SvgArtwork> artwork, CostFunction cost,
                                     QObject* parent)
    : QObject(parent), m_document(document), m_originalStream(std::move(originalStream)),
      m_artwork(std::move(artwork)), m_imported(m_artwork ? document.state().drawing : wvg::WvgDrawing{}),
      m_cost(std::move(cost)), m_job([this](EncodeResult encodeResult) {
          m_last = std::move(encodeResult);
          Q_EMIT encodingFinished();
      }),
      m_fitJob([this](const Result<DetailSettings>& detail) { applyFitResult(detail); }) {
    connect(&document, &DrawingDocument::contentChanged, this, &BackgroundEncoder::startEncoding);
    startEncoding();
}

wvg::WvgDrawing BackgroundEncoder::withKnownRounding(const wvg::WvgDrawing& drawing) const {
    if (!m_last.fitted)
        return drawing;
    if (drawing == m_last.source)
        return m_last.fitted->drawing;
    const ElementsById source = wvg::elementsById(m_last.source);
    const ElementsById rounded = wvg::elementsById(m_last.fitted->drawing);
    wvg::WvgDrawing mixed = drawing;
    for (wvg::Page& page : mixed.pages)
        takeKnownRounding(page.elements, source, rounded);
    return mixed;
}

std::shared_ptr<const svg::SvgArtwork> BackgroundEncoder::uneditedArtwork() const {
    return m_document.state().drawing == m_imported ? m_artwork : nullptr;
}

void BackgroundEncoder::fitTo(int segments) {
    m_fitIsOutdated = false;
    m_fitJob.run([budget = budgetOf(segments, m_cost), drawing = m_document.state().drawing,
                  artwork = uneditedArtwork()] { return findDetail(budget, drawing, artwork.get()); });
}

void BackgroundEncoder::startEncoding() {
    m_fitIsOutdated = true;
    const DrawingState& state = m_document.state();
    m_job.run([drawing = state.drawing, detail = state.detail, artwork = uneditedArtwork(),
               originalStream = m_document.isEdited() ? Bytes() : m_originalStream] {
        return EncodeResult{drawing, originalStream.empty() ? encodeWithDetail(drawing, artwork.get(), detail)
                                                            : svg::FittedDrawing{drawing, originalStream}};
    });
}

void BackgroundEncoder::applyFitResult(const Result<DetailSettings>& detail) {
    if (!m_fitJob.isCurrent())
        return;
    if (!m_fitIsOutdated) {
        if (detail)
            m_document.edit(tr("Fit"), [&](DrawingState& state) { state.detail = *detail; });
        if (!detail || detail->maxOctets)
            Q_EMIT statusMessage(
                detail ? tr("Even the least detail is too long, so the smallest elements are left out.")
                       : translated(detail.error().cause));
    }
    Q_EMIT encodingFinished();
}

}  // namespace ems::ui::drawing_editor
