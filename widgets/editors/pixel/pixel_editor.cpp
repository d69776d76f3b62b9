#include "widgets/editors/pixel/pixel_editor.h"

#include "widgets/common/dialog_helpers.h"
#include "widgets/common/elided_label.h"
#include "widgets/common/tool_buttons.h"
#include "widgets/editors/pixel/animation_preview.h"
#include "widgets/editors/pixel/combo_boxes.h"
#include "widgets/editors/pixel/frame_strip.h"
#include "widgets/editors/pixel/palette_view.h"
#include "widgets/editors/pixel/pixel_actions.h"
#include "widgets/editors/pixel/pixel_canvas.h"
#include "widgets/editors/pixel/pixel_text_bar.h"

#include <QKeyEvent>

namespace ems::ui {

using namespace pixel;

namespace {

QGridLayout* buttonGrid(const QList<QAction*>& actions, int columns, int iconSide) {
    auto* grid = new QGridLayout;
    grid->setSpacing(2);
    for (int index = 0; index < actions.size(); ++index)
        grid->addWidget(toolButton(actions[index], iconSide), index / columns, index % columns);
    return grid;
}

QCheckBox* checkBoxFor(QAction* action, const QString& text) {
    auto* box = new QCheckBox(text);
    box->setToolTip(action->toolTip());
    box->setFocusPolicy(Qt::TabFocus);
    box->setEnabled(action->isEnabled());
    QObject::connect(box, &QCheckBox::toggled, action, &QAction::setChecked);
    QObject::connect(action, &QAction::toggled, box, &QCheckBox::setChecked);
    QObject::connect(action, &QAction::enabledChanged, box, &QWidget::setEnabled);
    return box;
}

}  // namespace

PixelEditor::PixelEditor(Media media, CostFunction cost, QWidget* parent)
    : EditorDialog(std::move(cost), parent), m_originalMedia(std::move(media)),
      m_document(new PixelDocument(PixelState::from(m_originalMedia), history(), this)),
      m_commands(new PixelCommands(*m_document, this)), m_canvas(new PixelCanvas(*m_document)),
      m_palette(new PaletteView(m_document->state().depth())),
      m_actions(new PixelActions(*m_document, *m_commands, *m_canvas, *m_palette, historyActions())),
      m_textBar(new PixelTextBar) {
    setWindowTitle(tr("Pixel Editor[*]"));
    setWindowFlag(Qt::WindowMaximizeButtonHint);
    auto* layout = new QVBoxLayout(this);
    layout->setMenuBar(m_actions);
    layout->setContentsMargins(10, 4, 10, 10);
    layout->addLayout(makeTopBar());
    auto* middle = new QHBoxLayout;
    layout->addLayout(middle, 1);
    middle->setSpacing(10);
    middle->addLayout(makeToolBox());
    auto* center = new QVBoxLayout;
    middle->addLayout(center, 1);
    center->addWidget(m_textBar);
    center->addWidget(m_canvas, 1);
    center->addLayout(makeFrameBar());
    middle->addWidget(makeSidePanel());
    layout->addLayout(makeStatusBar());
    addFooter(layout);

    connectTextBar();
    connect(m_canvas, &PixelCanvas::drawnOnAllFrames, m_commands, &PixelCommands::drawOnAllFrames);
    connect(m_canvas, &PixelCanvas::colorPicked, m_palette, &PaletteView::setColor);
    connect(&history(), &QUndoStack::indexChanged, this, &PixelEditor::showCost);
    connect(m_document, &PixelDocument::changed, this, [this] {
        m_palette->setDepth(m_document->state().depth());
        m_formContext.refresh();
    });
    m_formContext.refresh();
    showCost();
    resizeTo(1000, 640);
    m_canvas->setFocus();
}

Media PixelEditor::media() const {
    return isEdited() ? m_document->state().toMedia() : m_originalMedia;
}

bool PixelEditor::isEdited() const {
    return m_document->isEdited();
}

bool PixelEditor::confirmAccept() {
    return !m_hasUnplacedText || m_actions->tool() != PixelTool::Text ||
           confirm(tr("The text is not in the picture yet. A click in the picture places it."),
                   tr("&Leave It Out"));
}

void PixelEditor::keyPressEvent(QKeyEvent* event) {
    if (!event->matches(QKeySequence::Cancel) || !m_canvas->cancelGestureOrSelection())
        EditorDialog::keyPressEvent(event);
}

QLayout* PixelEditor::makeTopBar() {
    constexpr int kGap = 16;
    const PixelActions::Buttons& buttons = m_actions->buttons();
    auto* row = new QHBoxLayout;
    row->setSpacing(2);
    for (const auto& group : {historyActions(), buttons.clipboard}) {
        addToolButtons(row, group);
        row->addSpacing(kGap);
    }
    addToolButtons(row, buttons.transforms);
    row->addSpacing(4);
    row->addWidget(checkBoxFor(buttons.allFrames, tr("&All frames")));
    row->addSpacing(kGap);

    const auto showSize = [this, action = buttons.resize] {
        const QSize size = m_document->state().size();
        action->setIconText(tr("%1×%2").arg(size.width()).arg(size.height()));
    };
    connect(m_document, &PixelDocument::changed, this, showSize);
    showSize();
    row->addWidget(toolButton(buttons.resize, 20, Qt::ToolButtonTextBesideIcon));
    row->addStretch();
    addToolButtons(row, buttons.zoom);
    // The zoom label has a fixed width, so that the buttons beside it do not move from under the pointer.
    row->itemAt(row->count() - 2)->widget()->setFixedWidth(fontMetrics().horizontalAdvance(u'0') * 6);
    row->addSpacing(kGap);
    addToolButtons(row, buttons.overlays);
    return row;
}

QLayout* PixelEditor::makeToolBox() {
    constexpr int kToolIconSide = 26;
    auto* brush = new QComboBox;
    brush->setFocusPolicy(Qt::TabFocus);
    brush->setToolTip(tr("Brush size ([ and ])"));
    for (int size = 1; size <= PixelActions::kLargestBrush; ++size)
        brush->addItem(tr("%1 px").arg(size));
    connect(brush, &QComboBox::activated, this, [this](int index) { m_actions->setBrushSize(index + 1); });
    connect(m_actions, &PixelActions::brushSizeChanged, brush,
            [brush](int size) { brush->setCurrentIndex(size - 1); });

    auto* column = new QVBoxLayout;
    column->setSpacing(4);
    column->addLayout(buttonGrid(m_actions->buttons().tools, 2, kToolIconSide));
    column->addSpacing(8);
    column->addWidget(new QLabel(tr("Mirror")));
    column->addLayout(buttonGrid(m_actions->buttons().mirrors, 2, kToolIconSide));
    column->addSpacing(8);
    column->addWidget(labelFor(tr("&Brush"), brush));
    column->addWidget(brush);
    column->addStretch();
    return column;
}

QWidget* PixelEditor::makeSidePanel() {
    auto* preview = new AnimationPreview(*m_document);
    QAction* play = m_actions->buttons().play;
    connect(play, &QAction::toggled, preview, &AnimationPreview::setPlaying);
    connect(preview, &AnimationPreview::finished, play, [play] { play->setChecked(false); });
    play->setChecked(true);
    auto* heading = new QHBoxLayout;
    heading->addWidget(new QLabel(tr("Preview")), 1);
    heading->addWidget(toolButton(play));

    auto* colors = new QWidget;
    auto* timing = new QWidget;
    FormBuilder colorForm(colors, m_formContext);
    FormBuilder timingForm(timing, m_formContext);
    addDepthRow(colorForm, *m_document, *m_commands);
    addTimingRows(timingForm, *m_document);
    auto* panel = new QWidget;
    auto* column = new QVBoxLayout(panel);
    for (const QWidget* each : {panel, colors, timing})
        each->layout()->setContentsMargins({});
    column->addWidget(colors);
    column->addWidget(m_palette, 0, Qt::AlignHCenter);
    column->addLayout(heading);
    column->addWidget(preview, 1);
    column->addWidget(timing);
    return panel;
}

void PixelEditor::connectTextBar() {
    m_textBar->hide();
    connect(m_actions, &PixelActions::toolChosen, this, [this] {
        const bool isText = m_actions->tool() == PixelTool::Text;
        if (m_textBar->isAncestorOf(focusWidget()))
            m_canvas->setFocus();
        m_textBar->setVisible(isText);
        if (isText)
            m_textBar->startTyping();
    });
    connect(m_textBar, &PixelTextBar::textChanged, this, [this] {
        m_actions->setText(m_textBar->text());
        m_hasUnplacedText = !m_textBar->text().shape.empty();
    });
    connect(m_textBar, &PixelTextBar::finished, m_canvas, &PixelCanvas::focusOnText);
    connect(m_canvas, &PixelCanvas::textPlaced, this, [this] { m_hasUnplacedText = false; });
    const auto takeSize = [this] { m_textBar->setPictureSize(m_document->state().size()); };
    connect(m_document, &PixelDocument::changed, this, takeSize);
    takeSize();
}

QLayout* PixelEditor::makeFrameBar() {
    auto* row = new QHBoxLayout;
    row->addWidget(new FrameStrip(*m_document), 1);
    row->addLayout(buttonGrid(m_actions->buttons().frames, 3, 20));
    return row;
}

QLayout* PixelEditor::makeStatusBar() {
    auto* position = new QLabel;
    position->setFixedWidth(fontMetrics().horizontalAdvance(u'0') * 28);
    connect(m_canvas, &PixelCanvas::viewChanged, position,
            [this, position] { position->setText(m_canvas->position()); });

    QLabel* remark = new ElidedLabel(tr("Draw with the mouse, or with the arrow keys and Space."));
    remark->setObjectName("remark");
    connect(m_commands, &PixelCommands::statusMessage, remark, &QLabel::setText);
    connect(m_actions, &PixelActions::hintChanged, remark, &QLabel::setText);
    connect(&history(), &QUndoStack::indexChanged, remark, &QLabel::clear);

    auto* status = new QHBoxLayout;
    status->addWidget(remark, 1);
    status->addWidget(position);
    position->setAlignment(Qt::AlignTrailing | Qt::AlignVCenter);
    return status;
}

void PixelEditor::showCost() {
    // Making the media copies every frame, which copying the state does not.
    if (isEdited())
        costLabel().showCostOf([state = m_document->state()] { return state.toMedia(); });
    else
        costLabel().showCostOf(m_originalMedia);
    resultChanged(true);
}

}  // namespace ems::ui
