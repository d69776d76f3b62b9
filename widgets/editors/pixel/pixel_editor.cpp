#include "widgets/editors/pixel/pixel_editor.h"

#include "widgets/common/dialog_helpers.h"
#include "widgets/common/tool_buttons.h"
#include "widgets/editors/pixel/animation_preview.h"
#include "widgets/editors/pixel/combo_boxes.h"
#include "widgets/editors/pixel/frame_strip.h"
#include "widgets/editors/pixel/palette_view.h"
#include "widgets/editors/pixel/pixel_actions.h"
#include "widgets/editors/pixel/pixel_canvas.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QKeyEvent>
#include <QMenuBar>
#include <QPainter>
#include <QToolButton>

namespace ems::ui {

using namespace pixel;

namespace {

void addButtons(QBoxLayout* row, const PixelActions::Group& actions) {
    for (QAction* action : actions)
        row->addWidget(toolButton(action));
}

QGridLayout* buttonGrid(const PixelActions::Group& actions, int columns, int iconSide) {
    auto* grid = new QGridLayout;
    grid->setSpacing(2);
    for (int index = 0; index < actions.size(); ++index)
        grid->addWidget(toolButton(actions[index], iconSide), index / columns, index % columns);
    return grid;
}

QLabel* labelFor(QWidget* buddy, const QString& text) {
    auto* label = new QLabel(text);
    label->setBuddy(buddy);
    return label;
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
    : ObjectDialog(parent), m_originalMedia(std::move(media)),
      m_document(new PixelDocument(PixelState::from(m_originalMedia), this)),
      m_commands(new PixelCommands(*m_document, this)), m_canvas(new PixelCanvas(*m_document)),
      m_palette(new PaletteView(m_document->state().depth())) {
    setWindowTitle(tr("Pixel Editor[*]"));
    setWindowFlag(Qt::WindowMaximizeButtonHint);
    auto* menus = new QMenuBar;
    menus->setNativeMenuBar(false);
    m_actions = new PixelActions(*m_document, *m_commands, *m_canvas, *m_palette, *menus);

    auto* layout = new QVBoxLayout(this);
    layout->setMenuBar(menus);
    layout->setContentsMargins(10, 4, 10, 10);
    layout->addLayout(makeTopBar());
    auto* middle = new QHBoxLayout;
    layout->addLayout(middle, 1);
    middle->setSpacing(10);
    middle->addLayout(makeToolBox());
    auto* center = new QVBoxLayout;
    middle->addLayout(center, 1);
    center->addWidget(m_canvas, 1);
    center->addLayout(makeFrameBar());
    middle->addWidget(makeSidePanel());
    layout->addLayout(makeFooter(std::move(cost)));

    connect(m_canvas, &PixelCanvas::colorPicked, m_palette, &PaletteView::setColor);
    connect(m_document, &PixelDocument::changed, this, &ObjectDialog::draftChanged);
    connect(m_document, &PixelDocument::changed, this, [this] {
        m_palette->setDepth(m_document->state().depth());
        setWindowModified(m_document->isEdited());
    });
    resize(1000, 640);
    m_canvas->setFocus();
}

Media PixelEditor::media() const {
    return m_document->isEdited() ? m_document->state().toMedia() : m_originalMedia;
}

void PixelEditor::reject() {
    if (!m_document->isEdited() || confirm(*this, tr("Discard the changes to this picture?")))
        ObjectDialog::reject();
}

void PixelEditor::keyPressEvent(QKeyEvent* event) {
    if (!event->matches(QKeySequence::Cancel) || !m_canvas->cancelGestureOrSelection())
        ObjectDialog::keyPressEvent(event);
}

QLayout* PixelEditor::makeTopBar() {
    constexpr int kGap = 16;
    const PixelActions::Buttons& buttons = m_actions->buttons();
    auto* row = new QHBoxLayout;
    row->setSpacing(2);
    for (const auto& group : {buttons.history, buttons.clipboard}) {
        addButtons(row, group);
        row->addSpacing(kGap);
    }
    addButtons(row, buttons.transforms);
    row->addSpacing(4);
    row->addWidget(checkBoxFor(buttons.allFrames, tr("&All frames")));
    row->addSpacing(kGap);

    QToolButton* resizing = toolButton(buttons.resize);
    resizing->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    const auto showSize = [this, action = buttons.resize] {
        const QSize size = m_document->state().size();
        action->setIconText(tr("%1×%2").arg(size.width()).arg(size.height()));
    };
    connect(m_document, &PixelDocument::changed, this, showSize);
    showSize();
    row->addWidget(resizing);
    row->addStretch();
    addButtons(row, buttons.zoom);
    // The zoom label has a fixed width, so that the buttons beside it do not move from under the pointer.
    row->itemAt(row->count() - 2)->widget()->setFixedWidth(fontMetrics().horizontalAdvance(u'0') * 6);
    row->addSpacing(kGap);
    addButtons(row, buttons.overlays);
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
    column->addWidget(labelFor(brush, tr("&Brush")));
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

    QComboBox* depth = makeDepthChoice(*m_document, *m_commands);
    QComboBox* delay = makeDelayChoice(*m_document, *m_commands);
    delay->setToolTip(tr("How long each frame shows. Basic EMS has only the handset's pace."));
    auto* panel = new QWidget;
    auto* column = new QVBoxLayout(panel);
    column->setContentsMargins({});
    auto* colors = new QFormLayout;
    column->addLayout(colors);
    colors->addRow(tr("&Depth"), depth);
    column->addWidget(m_palette, 0, Qt::AlignHCenter);
    column->addLayout(heading);
    column->addWidget(preview, 1);
    auto* timing = new QFormLayout;
    column->addLayout(timing);
    timing->addRow(tr("De&lay"), delay);
    timing->addRow(tr("&Repeat"), makeRepeatChoice(*m_document, *m_commands));
    return panel;
}

QLayout* PixelEditor::makeFrameBar() {
    auto* strip = new FrameStrip(*m_document);
    connect(strip, &FrameStrip::dropped, m_commands, &PixelCommands::moveFrameTo);
    auto* row = new QHBoxLayout;
    row->addWidget(strip, 1);
    row->addLayout(buttonGrid(m_actions->buttons().frames, 3, 20));
    return row;
}

QLayout* PixelEditor::makeFooter(CostFunction cost) {
    auto* position = new QLabel;
    position->setFixedWidth(fontMetrics().horizontalAdvance(u'0') * 28);
    connect(m_canvas, &PixelCanvas::viewChanged, position,
            [this, position] { position->setText(m_canvas->position()); });

    auto* statusLabel = new QLabel(tr("Draw with the mouse, or with the arrow keys and Space."));
    statusLabel->setObjectName("remark");
    statusLabel->setTextFormat(Qt::PlainText);
    statusLabel->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    connect(m_commands, &PixelCommands::statusMessage, statusLabel, &QLabel::setText);
    connect(m_actions, &PixelActions::toolChosen, statusLabel, &QLabel::setText);
    connect(&m_document->history(), &QUndoStack::indexChanged, statusLabel, &QLabel::clear);

    auto* buttons = makeOkCancelButtons(*this);

    auto* status = new QHBoxLayout;
    status->addWidget(statusLabel, 1);
    status->addWidget(position);
    position->setAlignment(Qt::AlignTrailing | Qt::AlignVCenter);
    auto* last = new QHBoxLayout;
    last->addWidget(makeCostLabel(std::move(cost)), 1);
    last->addWidget(buttons);
    auto* footer = new QVBoxLayout;
    footer->addLayout(status);
    footer->addLayout(last);
    return footer;
}

QWidget* PixelEditor::makeCostLabel(CostFunction cost) {
    auto* label = new CostLabel(std::move(cost));
    const auto updateCost = [this, label] {
        // For a large object the answer takes a while, and the old one would mislead.
        constexpr int kMaxPixelsWithoutPlaceholder = 20'000;
        const PixelState& state = m_document->state();
        if (std::ssize(state.bitmap().pixels()) * state.frameCount() > kMaxPixelsWithoutPlaceholder)
            label->setText(tr("Working out the cost…"));
        label->showCostOf(media());
    };
    updateCost();
    // Computing the cost copies every frame, so it waits for a pause in the edits.
    auto* pause = new QTimer(label);
    pause->setSingleShot(true);
    pause->setInterval(100);
    connect(&m_document->history(), &QUndoStack::indexChanged, pause, qOverload<>(&QTimer::start));
    connect(pause, &QTimer::timeout, label, updateCost);
    return label;
}

}  // namespace ems::ui
