#include "widgets/editors/glyph/glyph_pad.h"

#include "core/content/wvg/reader.h"
#include "core/platform/translation/language.h"
#include "widgets/common/actions.h"
#include "widgets/common/dialog_helpers.h"
#include "widgets/common/tool_buttons.h"
#include "widgets/editors/glyph/glyph_sample.h"
#include "widgets/editors/glyph/ink_pad.h"

#include <QRadioButton>

#include <ranges>

namespace ems::ui {

using namespace drawing_editor;

namespace {

Handwriting openGlyph(const Bytes& stream, Problems& decodeProblems) {
    if (stream.empty())
        return {};
    wvg::WvgReadResult decoded = wvg::readDrawing(stream);
    decodeProblems = std::move(decoded.problems);
    return handwritingOf(std::move(decoded.drawing).value_or(wvg::WvgDrawing{}));
}

/// The cost function takes one object. As basic elements several share a header, and none is split between
/// segments. The planner may do better, by reuse or compression.
Result<ObjectCost> combinedCost(const std::vector<Glyph>& glyphs, const CostFunction& cost) {
    constexpr int kUserData = 140;
    constexpr int kConcatenation = 5;
    ObjectCost sum{1, 0};
    int room = 0;
    for (const Glyph& glyph : glyphs) {
        Result<ObjectCost> alone = cost(Drawing{glyph.stream});
        if (!alone || glyphs.size() == 1)
            return alone;
        const int octets =
            alone->segments > 1 ? alone->octets : static_cast<int>(kGlyphOverhead + glyph.stream.size());
        sum.octets += octets;
        if (octets > room) {
            sum.segments += alone->segments;
            room = kUserData - 1 - kConcatenation;
        }
        room -= octets;
    }
    // Fill bits after a header may take one more octet.
    if (sum.octets <= kUserData)
        return ObjectCost{std::min(sum.octets + 1, kUserData), 1};
    sum.octets += sum.segments * (2 + kConcatenation) - 1;
    return sum;
}

}  // namespace

GlyphPad::GlyphPad(Drawing glyph, CostFunction cost, QWidget* parent)
    : EditorDialog(std::move(cost), parent), m_originalDrawing(std::move(glyph)),
      m_original(openGlyph(m_originalDrawing.stream, m_decodeProblems)),
      m_pad(new InkPad(m_original, history())), m_sample(new GlyphSample),
      m_notes(plainLabel(QStringLiteral(" "))),
      m_job([this](EncodeResult encodeResult) { showEncoded(std::move(encodeResult)); }) {
    setWindowTitle(tr("Handwriting[*]"));
    m_notes->setObjectName("remark");
    auto* layout = new QVBoxLayout(this);
    layout->addLayout(makeTopBar());
    layout->addWidget(m_pad, 1);
    layout->addWidget(m_sample);
    layout->addWidget(m_notes);
    addFooter(layout);
    resize(layout->sizeHint());

    connect(m_pad, &InkPad::changed, this, &GlyphPad::startEncoding);
    startEncoding();
    m_pad->setFocus();
}

std::vector<Media> GlyphPad::glyphs() const {
    if (m_original.editedGlyph)
        return {media()};
    std::vector<Media> all;
    all.reserve(m_encoded.glyphs.size());
    for (const Glyph& glyph : m_encoded.glyphs)
        all.emplace_back(Drawing{glyph.stream});
    return all;
}

Media GlyphPad::media() const {
    return isEdited() ? Drawing{m_encoded.joined} : m_originalDrawing;
}

QLayout* GlyphPad::makeTopBar() {
    auto* row = new QHBoxLayout;
    QAction* undoAction = historyActions().front();
    undoAction->setShortcuts(undoAction->shortcuts() << Qt::Key_Backspace);
    QAction* eraser = makeAction(this, tr("Erase Strokes"), "eraser", tr("E"), [] {});
    eraser->setCheckable(true);
    connect(eraser, &QAction::toggled, m_pad, &InkPad::setErasing);
    QAction* clear = makeAction(this, tr("Clear"), "bin", Qt::Key_Delete, [this] { m_pad->clear(); });
    addToolButtons(row, historyActions() + QList{eraser, clear});
    row->addStretch();

    auto* words = new QRadioButton(tr("A glyph for each &word"));
    auto* letters = new QRadioButton(tr("A glyph for each &letter"));
    words->setToolTip(
        tr("Each line of the pad becomes one wide glyph. This takes fewer octets, and keeps your spacing."));
    letters->setToolTip(tr("Each box is one square glyph, which can be moved and deleted like a character."));
    for (QRadioButton* choice : {words, letters}) {
        row->addWidget(choice);
        choice->setHidden(m_original.editedGlyph.has_value());
        connect(choice, &QRadioButton::clicked, this, [this, letters] {
            m_pad->setGrouping(letters->isChecked() ? GlyphGrouping::Letters : GlyphGrouping::Words);
            m_pad->setFocus();
        });
    }
    const auto updateActions = [=, this] {
        clear->setEnabled(!m_pad->writing().strokes.empty());
        (m_pad->writing().grouping == GlyphGrouping::Words ? words : letters)->setChecked(true);
    };
    connect(m_pad, &InkPad::changed, this, updateActions);
    updateActions();
    return row;
}

void GlyphPad::startEncoding() {
    m_job.run([writing = m_pad->writing(), cost = costLabel().costFunction(),
               given = isEdited() ? Drawing{} : m_originalDrawing] {
        EncodeResult encodeResult{encodeHandwriting(writing)};
        if (!given.stream.empty())
            encodeResult.cost = cost(given);
        else
            encodeResult.cost = encodeResult.encoded ? combinedCost(encodeResult.encoded->glyphs, cost)
                                                     : fail(encodeResult.encoded.error());
        return encodeResult;
    });
    resultChanged(!m_pad->writing().strokes.empty());
}

void GlyphPad::showEncoded(EncodeResult encodeResult) {
    if (!m_job.isCurrent())
        return;
    m_encoded = std::move(encodeResult.encoded).value_or(EncodedGlyphs{});
    m_pad->showGlyphs(m_encoded.glyphs);
    m_sample->setGlyphs(m_encoded.glyphs);
    const bool hasResult = !std::get<Drawing>(media()).stream.empty();
    if (hasResult || m_pad->writing().strokes.empty())
        m_draft = hasResult ? glyphs() : std::vector<Media>{};

    QStringList notes;
    for (const Problems* problems : {&m_decodeProblems, &m_encoded.warnings})
        for (const Problem& problem : *problems | std::views::take(2))
            notes << translated(problem);
    m_notes->setText(notes.empty()
                         ? tr("Write on the heavy line with the mouse, or hold Space and use the arrow keys.")
                         : notes.join(u'\n'));
    if (encodeResult.cost && !hasResult)
        costLabel().showText({});
    else if (const int count = static_cast<int>(glyphs().size()); count > 1)
        costLabel().showCost(encodeResult.cost, tr("%n glyph(s) · at most %1 · %2", nullptr, count));
    else
        costLabel().showCost(encodeResult.cost);
    resultChanged(hasResult);
}

bool GlyphPad::isEdited() const {
    return m_pad->writing().strokes != m_original.strokes;
}

}  // namespace ems::ui
