#include "widgets/editors/drawing/size_bar.h"

#include "core/base/bytes/limits.h"
#include "widgets/editors/drawing/drawing_tool.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QKeyEvent>
#include <QPushButton>
#include <QSlider>
#include <QSpinBox>

namespace ems::ui::drawing_editor {

SizeBar::SizeBar(DrawingDocument& document, BackgroundEncoder& encoder, QWidget* parent)
    : QWidget(parent), m_document(document), m_encoder(encoder),
      m_hasOwnGrid(document.state().detail.keepsGrid), m_level(new QSlider(Qt::Horizontal)),
      m_keepGrid(new QCheckBox(tr("&Keep its grid"))), m_fit(new QPushButton(tr("F&it to"))),
      m_segments(new QSpinBox) {
    m_level->setRange(0, svg::kMaxDetail);
    m_level->setMinimumWidth(130);
    m_level->setAccessibleName(tr("Detail"));
    m_level->setToolTip(tr("The original is kept until you close the editor, so you can always slide back."));
    m_keepGrid->setToolTip(
        tr("Round edits onto the grid that the drawing came on, and leave the rest as it is"));
    m_fit->setAutoDefault(false);
    m_fit->setAccessibleName(tr("Fit to segments"));
    m_fit->setToolTip(tr("Find the most detail that takes this many segments"));
    m_segments->setAccessibleName(tr("Segments to fit to"));
    m_segments->setRange(1, limits::kSegments);
    const auto updateSuffix = [this] {
        m_segments->setSuffix(tr(" segment(s)", nullptr, m_segments->value()));
    };
    updateSuffix();
    auto* smaller = new QLabel(tr("&Smaller"));
    smaller->setBuddy(m_level);

    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->addWidget(smaller);
    row->addWidget(m_level, 1);
    row->addWidget(new QLabel(tr("More detail")));
    row->addSpacing(10);
    row->addWidget(m_keepGrid);
    row->addWidget(m_fit);
    row->addWidget(m_segments);

    connect(m_segments, &QSpinBox::valueChanged, this, updateSuffix);
    connect(m_level, &QSlider::valueChanged, this, [this](int level) { setDetail({level}); });
    connect(m_keepGrid, &QCheckBox::clicked, this,
            [this](bool on) { setDetail({m_level->value(), {}, on}); });
    connect(m_fit, &QPushButton::clicked, this, [this] {
        m_encoder.fitTo(m_segments->value());
        refresh();
    });
    connect(&document, &DrawingDocument::contentChanged, this, &SizeBar::refresh);
    connect(&encoder, &BackgroundEncoder::encodingFinished, this, &SizeBar::refresh);
    refresh();
}

void SizeBar::keyPressEvent(QKeyEvent* event) {
    if (isEnter(event->key()) && (m_segments->hasFocus() || m_fit->hasFocus()))
        m_fit->click();
    else
        event->ignore();
}

void SizeBar::setDetail(const DetailSettings& detail) {
    m_document.edit(
        tr("Change Detail"), [&](DrawingState& state) { state.detail = detail; },
        DrawingDocument::UndoMerge::MergeWithPrevious);
}

void SizeBar::refresh() {
    const DrawingState& state = m_document.state();
    const QSignalBlocker blocker(m_level);
    m_level->setValue(state.detail.level);
    m_keepGrid->setChecked(state.detail.keepsGrid);
    m_keepGrid->setHidden(!m_hasOwnGrid || !state.drawing.grid);
    m_fit->setText(m_encoder.isFitting() ? tr("Fitting…") : tr("F&it to"));
}

}  // namespace ems::ui::drawing_editor
