#include "widgets/editors/drawing/courier.h"

#include "core/content/wvg/rounding.h"
#include "core/platform/translation/language.h"

#include <ranges>

namespace ems::ui::sketch {

namespace {

Result<svg::Fitted> fittedWith(const wvg::Drawing& drawing, const Detail& detail) {
    if (detail.mostOctets)
        return svg::fitToOctets(drawing, *detail.mostOctets);
    if (!detail.keepsGrid)
        return svg::fitAtDetail(drawing, detail.level);
    wvg::Rounded rounded = wvg::roundOnto(drawing, drawing.grid.value());
    const Result<Bytes> stream = wvg::writeDrawing(rounded.drawing);
    if (!stream)
        return fail(stream.error());
    return svg::Fitted{std::move(rounded.drawing), *stream, detail.level, std::move(rounded.changes)};
}

/// Segments are not octets over a constant, so each try asks `cost`.
Result<Detail> detailWithin(int segments, const wvg::Drawing& drawing, const CostFunction& cost,
                            const std::atomic_bool& abandoned) {
    const auto fits = [&](const Result<svg::Fitted>& fitted) {
        const Result<Cost> price = fitted ? cost(Drawing{fitted->stream}) : fail(fitted.error());
        return price && price->segments <= segments;
    };
    const auto levels = std::views::iota(0, svg::kMostDetail + 1);
    const auto tooMuch = std::ranges::partition_point(
        levels, [&](int level) { return !abandoned && fits(svg::fitAtDetail(drawing, level)); });
    if (tooMuch != levels.begin())
        return Detail{*(tooMuch - 1)};

    constexpr std::size_t kMostOctetsInSegment = 140;
    Detail detail{0, kMostOctetsInSegment * segments};
    while (!abandoned) {
        const Result<svg::Fitted> fitted = fittedWith(drawing, detail);
        if (!fitted)
            return fail(fitted.error());
        if (fits(fitted))
            break;
        detail.mostOctets = fitted->stream.size() * 97 / 100;
    }
    return detail;
}

}  // namespace

Courier::Courier(Document& document, Bytes given, CostFunction cost, QObject* parent)
    : QObject(parent), m_document(document), m_given(std::move(given)), m_cost(std::move(cost)),
      m_job([this](Delivery delivery) {
          m_last = std::move(delivery);
          Q_EMIT arrived();
      }),
      m_fitJob([this](const Result<Detail>& detail) { takeFit(detail); }) {
    connect(&document, &Document::contentChanged, this, &Courier::send);
    send();
}

Courier::~Courier() {
    *m_fitAbandoned = true;
}

wvg::Drawing Courier::foreseen(const wvg::Drawing& drawing) const {
    if (!m_last.fitted)
        return drawing;
    if (drawing == m_last.source)
        return m_last.fitted->drawing;
    const auto sent = wvg::elementsById(m_last.source);
    const auto received = wvg::elementsById(m_last.fitted->drawing);
    wvg::Drawing mixed = drawing;
    for (wvg::Page& page : mixed.pages) {
        for (wvg::Element& element : std::exchange(page.elements, {})) {
            if (!sent.contains(element.id) || *sent.at(element.id) != element)
                page.elements.push_back(std::move(element));
            else if (received.contains(element.id))
                page.elements.push_back(*received.at(element.id));
        }
    }
    return mixed;
}

void Courier::fitTo(int segments) {
    *m_fitAbandoned = true;
    m_fitAbandoned = std::make_shared<std::atomic_bool>();
    m_fitJob.run([segments, drawing = m_document.sheet().drawing, cost = m_cost, abandoned = m_fitAbandoned] {
        return detailWithin(segments, drawing, cost, *abandoned);
    });
}

void Courier::send() {
    *m_fitAbandoned = true;
    const Sheet& sheet = m_document.sheet();
    m_job.run([drawing = sheet.drawing, detail = sheet.detail,
               given = m_document.isEdited() ? Bytes() : m_given] {
        return Delivery{drawing, given.empty() ? fittedWith(drawing, detail) : svg::Fitted{drawing, given}};
    });
}

void Courier::takeFit(const Result<Detail>& detail) {
    if (!m_fitJob.isCurrent())
        return;
    if (!*m_fitAbandoned) {
        if (detail)
            m_document.edit(tr("Fit"), [&](Sheet& sheet) { sheet.detail = *detail; });
        if (!detail || detail->mostOctets)
            Q_EMIT remarked(
                detail ? tr("Even the least detail is too long, so the smallest elements are left out.")
                       : translated(detail.error().cause));
    }
    Q_EMIT arrived();
}

}  // namespace ems::ui::sketch
