#include "widgets/editors/drawing/drawing_editor.h"

#include "core/content/wvg/reader.h"
#include "widgets/common/colors.h"
#include "widgets/common/dialog_helpers.h"
#include "widgets/common/elided_label.h"
#include "widgets/common/tool_buttons.h"
#include "widgets/editors/drawing/animation_panel.h"
#include "widgets/editors/drawing/artwork_loader.h"
#include "widgets/editors/drawing/drawing_menu_bar.h"
#include "widgets/editors/drawing/drawing_player_bar.h"
#include "widgets/editors/drawing/layout_panel.h"
#include "widgets/editors/drawing/open_group.h"
#include "widgets/editors/drawing/page_strip.h"
#include "widgets/editors/drawing/picture_panel.h"
#include "widgets/editors/drawing/style_panel.h"
#include "widgets/panes/problems/problem_list.h"

#include <QKeyEvent>
#include <QSlider>
#include <QTabBar>
#include <QTabWidget>

namespace ems::ui {

using namespace drawing_editor;

namespace {

constexpr ProblemKind kErrorsDroppedOnEdit{"drawing-faults-go", Severity::Note, "",
                                           say("DrawingEditor",
                                               "Unedited, the drawing is sent as it came, with its "
                                               "faults. After an edit, only what shows here is sent.")};

/// Higher than for an import, so that a curve that was just drawn does not visibly change.
constexpr int kNewDrawingDetail = 60;

QScrollArea* inScrollArea(QWidget* panel) {
    QScrollArea* area = formScrollArea();
    area->setWidget(panel);
    area->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    return area;
}

}  // namespace

struct DrawingEditor::InitialContent {
    DrawingState state;
    Bytes stream;
    Problems notes;
    bool isNew = false;
    std::shared_ptr<const svg::SvgArtwork> artwork;

    /// What fitting loses is noted again at each detail.
    static InitialContent of(svg::FittedDrawing imported) {
        Problems notes = imported.artwork ? imported.artwork->notes : imported.notes;
        return {
            .state = {std::move(imported.drawing)}, .notes = std::move(notes), .artwork = imported.artwork};
    }

    static InitialContent of(const Bytes& stream) {
        if (stream.empty())
            return {.state = {{.width = 96, .height = 96}, {kNewDrawingDetail}}, .isNew = true};
        wvg::WvgReadResult decoded = wvg::readDrawing(stream);
        DrawingState state{std::move(decoded.drawing).value_or(wvg::WvgDrawing{})};
        state.detail.keepsGrid = state.drawing.grid.has_value();
        if (hasError(decoded.problems))
            decoded.problems.push_back(kErrorsDroppedOnEdit());
        return {std::move(state), stream, std::move(decoded.problems)};
    }
};

DrawingEditor::DrawingEditor(const Drawing& drawing, const CostFunction& cost, QWidget* parent)
    : DrawingEditor(InitialContent::of(drawing.stream), cost, parent) {}

DrawingEditor::DrawingEditor(svg::FittedDrawing imported, const CostFunction& cost, QWidget* parent)
    : DrawingEditor(InitialContent::of(std::move(imported)), cost, parent) {
    setWindowTitle(tr("Import Drawing[*]"));
}

DrawingEditor::DrawingEditor(InitialContent initial, const CostFunction& cost, QWidget* parent)
    : EditorDialog(cost, parent), m_document(new DrawingDocument(std::move(initial.state), history(), this)),
      m_encoder(new BackgroundEncoder(*m_document, std::move(initial.stream), std::move(initial.artwork),
                                      cost, this)),
      m_canvas(new DrawingCanvas(*m_document, *m_encoder)),
      m_menus(new DrawingMenuBar(*m_canvas, historyActions())), m_panels(new QTabWidget),
      m_notes(new ProblemList(tr("Notes"), tr("Nothing is lost or changed."))),
      m_statusLabel(new ElidedLabel), m_initialNotes(std::move(initial.notes)), m_isNew(initial.isNew) {
    setWindowTitle(tr("Drawing Editor[*]"));
    setWindowFlag(Qt::WindowMaximizeButtonHint);
    addPanels();
    auto* layout = new QVBoxLayout(this);
    layout->setMenuBar(m_menus);
    layout->setContentsMargins(10, 2, 10, 10);
    layout->addLayout(makeTopBar());
    auto* middle = new QGridLayout;
    layout->addLayout(middle, 1);
    middle->addLayout(makeToolBox(), 0, 0, 2, 1);
    middle->addWidget(m_canvas, 0, 1);
    middle->addWidget(m_panels, 0, 2, 2, 1);
    middle->addLayout(makePageBar(), 1, 1);
    middle->setColumnStretch(1, 1);
    layout->addLayout(makeStatusBar());
    addFitControl(tr("Find the most detail that takes this many segments"), m_canvas);
    addFooter(layout, makeDetailBar());
    resizeTo(1100, 670);

    connect(m_menus, &DrawingMenuBar::artworkRequested, new ArtworkLoader(*m_canvas),
            &ArtworkLoader::chooseFile);
    connect(m_encoder, &BackgroundEncoder::encodingFinished, this, &DrawingEditor::showEncoded);
    connect(m_document, &DrawingDocument::contentChanged, this, [this] { resultChanged(!isBlank()); });
    resultChanged(!isBlank());
    showNotes();
    if (!m_initialNotes.empty())
        m_panels->setCurrentWidget(m_notes);
    m_canvas->setTool(m_isNew ? ToolKind::Pen : ToolKind::Select);
    m_canvas->setFocus();
}

Media DrawingEditor::media() const {
    const auto& encoded = m_encoder->encoded();
    return Drawing{encoded ? encoded->stream : Bytes()};
}

bool DrawingEditor::showsImportedArtwork() const {
    return m_encoder->uneditedArtwork() != nullptr;
}

bool DrawingEditor::isEdited() const {
    return m_document->isEdited();
}

bool DrawingEditor::isBusy() const {
    return !m_encoder->isCurrent();
}

bool DrawingEditor::confirmAccept() {
    if (!m_encoder->encoded())
        m_panels->setCurrentWidget(m_notes);
    return m_encoder->encoded().has_value();
}

void DrawingEditor::undo() {
    if (!m_canvas->cancelGesture())
        EditorDialog::undo();
}

void DrawingEditor::fitTo(int segments) {
    m_encoder->fitTo(segments);
}

void DrawingEditor::keyPressEvent(QKeyEvent* event) {
    const bool escape = event->matches(QKeySequence::Cancel);
    const bool inPanel = m_panels->isAncestorOf(focusWidget());
    QAction* play = m_menus->buttons().play;
    if (event->key() == Qt::Key_F6 && m_canvas->hasFocus())
        m_panels->tabBar()->setFocus();
    else if (event->key() == Qt::Key_F6 || (escape && inPanel))
        m_canvas->setFocus();
    else if (escape && play->isChecked())
        play->setChecked(false);
    else if (escape && m_canvas->cancelGesture())
        return;
    else if (escape && !m_document->state().selection.empty())
        m_document->select({});
    else if (escape && m_document->state().openGroup())
        m_document->leaveOpenGroup();
    // Enter finishes shapes and field entries, so an extra Enter must not close the editor.
    else if (isEnter(event->key()) && event->modifiers().testFlag(Qt::ControlModifier))
        accept();
    else if (!isEnter(event->key()) || (!inPanel && (!m_canvas->hasFocus() || history().count() == 0)))
        EditorDialog::keyPressEvent(event);
}

QLayout* DrawingEditor::makeTopBar() const {
    const DrawingMenuBar::Buttons& buttons = m_menus->buttons();
    auto* row = new QHBoxLayout;
    row->setSpacing(1);
    for (const auto& actions :
         {historyActions(), buttons.edits, buttons.order, buttons.grouping, buttons.transforms}) {
        addToolButtons(row, actions);
        row->addSpacing(16);
    }
    row->addStretch();
    addToolButtons(row, buttons.zoom);
    row->addSpacing(16);
    addToolButtons(row, buttons.overlays);
    return row;
}

QLayout* DrawingEditor::makeToolBox() const {
    auto* grid = new QGridLayout;
    grid->setSpacing(2);
    for (QAction* tool : m_menus->buttons().tools)
        grid->addWidget(toolButton(tool, 26), grid->count() / 2, grid->count() % 2);
    grid->setRowStretch(grid->rowCount(), 1);
    return grid;
}

QLayout* DrawingEditor::makePageBar() const {
    auto* row = new QHBoxLayout;
    row->setSpacing(1);
    row->addWidget(new PageStrip(*m_document, *m_encoder), 3);
    row->addSpacing(4);
    addToolButtons(row, m_menus->buttons().pages);
    row->addSpacing(12);
    row->addWidget(new DrawingPlayerBar(*m_canvas, *m_menus->buttons().play), 2);
    return row;
}

void DrawingEditor::addPanels() {
    auto* styles = new StylePanel(*m_canvas);
    auto* motion = new AnimationPanel(*m_document);
    m_panels->addTab(inScrollArea(styles), tr("St&yle"));
    addLayoutPanel();
    m_panels->addTab(inScrollArea(motion), tr("&Motion"));
    m_panels->addTab(inScrollArea(new PicturePanel(*m_document)), tr("&Picture"));
    m_panels->addTab(m_notes, tr("&Notes"));
    m_panels->setAccessibleName(tr("Settings"));
    m_panels->setFixedWidth(
        std::max(fontMetrics().horizontalAdvance(u'0') * 38, m_panels->tabBar()->sizeHint().width() + 30));
    connect(m_canvas, &DrawingCanvas::textEditRequested, this, [this, styles] {
        m_panels->setCurrentIndex(0);
        styles->editText();
    });
    connect(motion, &AnimationPanel::statusMessage, m_statusLabel, &QLabel::setText);
    connect(motion, &AnimationPanel::effectChosen, this,
            [this] { m_menus->buttons().play->setChecked(true); });
}

void DrawingEditor::addLayoutPanel() {
    auto* panel = new LayoutPanel(*m_document, m_menus->buttons().aligning, m_menus->buttons().spacing);
    const int tab = m_panels->addTab(inScrollArea(panel), tr("&Layout"));
    connect(m_menus, &DrawingMenuBar::positionRequested, panel, [this, panel, tab] {
        m_panels->setCurrentIndex(tab);
        panel->editPosition();
    });
    connect(m_menus, &DrawingMenuBar::repetitionRequested, panel, [this, panel, tab] {
        m_panels->setCurrentIndex(tab);
        panel->editRepetition();
    });
}

QLayout* DrawingEditor::makeStatusBar() {
    m_statusLabel->setObjectName("remark");
    const auto showHint = [this] {
        const bool offersGroup =
            m_canvas->tool() == ToolKind::Select && hasMembersToEdit(m_document->state());
        m_statusLabel->setText(offersGroup ? tr("Drag to move; the handles scale and rotate. A double click "
                                                "or Enter edits what is inside.")
                                           : m_menus->hintFor(m_canvas->tool()));
    };
    connect(m_canvas, &DrawingCanvas::toolChanged, this, showHint);
    connect(m_document, &DrawingDocument::changed, this, showHint);
    connect(m_canvas, &DrawingCanvas::statusMessage, m_statusLabel, &QLabel::setText);
    connect(m_encoder, &BackgroundEncoder::statusMessage, m_statusLabel, &QLabel::setText);
    auto* zoom = new QLabel;
    connect(m_canvas, &DrawingCanvas::viewChanged, zoom, [this, zoom] {
        const int percent = qRound(m_canvas->zoom() * 100);
        zoom->setText(percent == 100 ? QString() : tr("Zoom %1 %").arg(percent));
    });

    auto* row = new QHBoxLayout;
    row->addWidget(m_statusLabel, 1);
    row->addWidget(zoom);
    return row;
}

/// The controls that trade detail against encoded size.
QWidget* DrawingEditor::makeDetailBar() {
    auto* level = new QSlider(Qt::Horizontal);
    level->setRange(0, svg::kMaxDetail);
    level->setMinimumWidth(130);
    level->setAccessibleName(tr("Detail"));
    level->setToolTip(tr("The original is kept until you close the editor, so you can always slide back."));
    auto* keepGrid = new QCheckBox(tr("&Keep its grid"));
    keepGrid->setToolTip(
        tr("Round edits onto the grid that the drawing came on, and leave the rest as it is"));
    auto* bar = new QWidget;
    addRowTo(bar, {labelFor(tr("&Smaller"), level), level, new QLabel(tr("More detail")), keepGrid})
        ->setStretchFactor(level, 1);

    const DrawingState& now = m_document->state();
    const auto set = [this](const DetailSettings& detail) {
        m_document->edit(
            tr("Change Detail"), [&](DrawingState& state) { state.detail = detail; }, UndoMerge::Continuous);
    };
    m_detailForm.bindNumber(level, {[&now] { return now.detail.level; }, [set](int value) { set({value}); }});
    m_detailForm.bindChecked(keepGrid, {[&now] { return now.detail.keepsGrid; },
                                        [set, &now](bool on) { set({now.detail.level, {}, on}); }});
    m_detailForm.showWhen(
        keepGrid, [&now, hasOwnGrid = now.detail.keepsGrid] { return hasOwnGrid && now.drawing.grid; });
    connect(m_document, &DrawingDocument::contentChanged, this, [this] { m_detailForm.refresh(); });
    m_detailForm.refresh();
    return bar;
}

void DrawingEditor::showEncoded() {
    if (const auto& encoded = m_encoder->encoded()) {
        costLabel().showCostOf(Drawing{encoded->stream});
        m_draft = isBlank() ? std::vector<Media>{} : std::vector{media()};
    } else {
        costLabel().showText(tr("Cannot be sent: see the notes."));
    }
    showNotes();
    resultChanged(!isBlank());
}

void DrawingEditor::showNotes() {
    Problems notes = m_initialNotes;
    append(notes, m_document->state().importNotes);
    const auto& encoded = m_encoder->encoded();
    for (const Problem& note : encoded ? encoded->notes : Problems{encoded.error()})
        if (std::ranges::count(m_initialNotes, note.id, &Problem::id) == 0 ||
            note.severity == Severity::Error)
            notes.push_back(note);
    std::ranges::stable_sort(notes, std::greater(), &Problem::severity);
    std::vector<ProblemList::Row> rows;
    for (const Problem& note : notes)
        rows.push_back({note});
    m_notes->setRows(rows);
    const bool hasWarningOrError = !notes.empty() && notes.front().severity != Severity::Note;
    m_panels->setTabIcon(m_panels->indexOf(m_notes),
                         hasWarningOrError ? severityIcon(notes.front().severity, 16, devicePixelRatioF())
                                           : QIcon());
}

bool DrawingEditor::isBlank() const {
    return m_isNew && m_document->state().drawing == InitialContent::of(Bytes()).state.drawing;
}

}  // namespace ems::ui
