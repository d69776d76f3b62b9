#include "widgets/editors/drawing/background_encoder.h"

#include "core/content/wvg/rounding.h"
#include "core/platform/translation/language.h"

#include <ranges>

namespace ems::ui::drawing_editor {

namespace {

Result<svg::FittedDrawing> encodeWithDetail(const wvg::WvgDrawing& drawing, const DetailSettings& detail) {
    if (detail.maxOctets)
        return svg::fitToOctets(drawing, *detail.maxOctets);
    if (!detail.keepsGrid)
        return svg::fitAtDetail(drawing, detail.level);
    wvg::RoundedDrawing rounded = wvg::roundToGrid(drawing, drawing.grid.value());
    const Result<Bytes> stream = wvg::writeDrawing(rounded.drawing);
    if (!stream)
        return fail(stream.error());
    return svg::FittedDrawing{std::move(rounded.drawing), *stream, detail.level, std::move(rounded.changes)};
}

/// The segment count is not proportional to the octet count, so each attempt calls `cost`.
Result<DetailSettings> findDetailForSegments(int segments, const wvg::WvgDrawing& drawing,
                                             const CostFunction& cost, const std::atomic_bool& cancelled) {
    const auto fits = [&](const Result<svg::FittedDrawing>& fitted) {
        const Result<ObjectCost> fittedCost = fitted ? cost(Drawing{fitted->stream}) : fail(fitted.error());
        return fittedCost && fittedCost->segments <= segments;
    };
    const auto levels = std::views::iota(0, svg::kMaxDetail + 1);
    const auto tooMuch = std::ranges::partition_point(
        levels, [&](int level) { return !cancelled && fits(svg::fitAtDetail(drawing, level)); });
    if (tooMuch != levels.begin())
        return DetailSettings{*(tooMuch - 1)};

    constexpr std::size_t kMaxOctetsInSegment = 140;
    DetailSettings detail{0, kMaxOctetsInSegment * segments};
    while (!cancelled) {
        const Result<svg::FittedDrawing> fitted = encodeWithDetail(drawing, detail);
        if (!fitted)
            return fail(fitted.error());
        if (fits(fitted))
            break;
        detail.maxOctets = fitted->stream.size() * 97 / 100;
    }
    return detail;
}

}  // namespace

BackgroundEncoder::BackgroundEncoder(DrawingDocument& document, Bytes originalStream, CostFunction cost,
                                     QObject* parent)
    : QObject(parent), m_document(document), m_originalStream(std::move(originalStream)),
      m_cost(std::move(cost)), m_job([this](EncodeResult encodeResult) {
          m_last = std::move(encodeResult);
          Q_EMIT encodingFinished();
      }),
      m_fitJob([this](const Result<DetailSettings>& detail) { applyFitResult(detail); }) {
    connect(&document, &DrawingDocument::contentChanged, this, &BackgroundEncoder::startEncoding);
    startEncoding();
}

BackgroundEncoder::~BackgroundEncoder() {
    *m_fitCancelled = true;
}

wvg::WvgDrawing BackgroundEncoder::withKnownRounding(const wvg::WvgDrawing& drawing) const {
    if (!m_last.fitted)
        return drawing;
    if (drawing == m_last.source)
        return m_last.fitted->drawing;
    const auto sourceById = wvg::elementsById(m_last.source);
    const auto roundedById = wvg::elementsById(m_last.fitted->drawing);
    wvg::WvgDrawing mixed = drawing;
    for (wvg::Page& page : mixed.pages) {
        for (wvg::WvgElement& element : std::exchange(page.elements, {})) {
            if (!sourceById.contains(element.id) || *sourceById.at(element.id) != element)
                page.elements.push_back(std::move(element));
            else if (roundedById.contains(element.id))
                page.elements.push_back(*roundedById.at(element.id));
        }
    }
    return mixed;
}

void BackgroundEncoder::fitTo(int segments) {
    *m_fitCancelled = true;
    m_fitCancelled = std::make_shared<std::atomic_bool>();
    m_fitJob.run([segments, drawing = m_document.state().drawing, cost = m_cost, cancelled = m_fitCancelled] {
        return findDetailForSegments(segments, drawing, cost, *cancelled);
    });
}

void BackgroundEncoder::startEncoding() {
    *m_fitCancelled = true;
    const DrawingState& state = m_document.state();
    m_job.run([drawing = state.drawing, detail = state.detail,
               originalStream = m_document.isEdited() ? Bytes() : m_originalStream] {
        return EncodeResult{drawing, originalStream.empty() ? encodeWithDetail(drawing, detail)
                                                            : svg::FittedDrawing{drawing, originalStream}};
    });
}

void BackgroundEncoder::applyFitResult(const Result<DetailSettings>& detail) {
    if (!m_fitJob.isCurrent())
        return;
    if (!*m_fitCancelled) {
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
