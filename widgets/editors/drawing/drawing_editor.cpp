#include "widgets/editors/drawing/drawing_editor.h"

#include "core/content/wvg/reader.h"
#include "core/platform/translation/language.h"
#include "widgets/common/dialog_parts.h"
#include "widgets/common/shades.h"
#include "widgets/editors/drawing/menus.h"
#include "widgets/editors/drawing/motion_panel.h"
#include "widgets/editors/drawing/page_strip.h"
#include "widgets/editors/drawing/picture_panel.h"
#include "widgets/editors/drawing/player.h"
#include "widgets/editors/drawing/size_bar.h"
#include "widgets/editors/drawing/style_panel.h"
#include "widgets/panes/problems/problem_list.h"

#include <QBoxLayout>
#include <QDialogButtonBox>
#include <QKeyEvent>
#include <QPushButton>
#include <QScreen>
#include <QTabBar>
#include <QTabWidget>

namespace ems::ui {

using namespace sketch;

namespace {

constexpr ProblemKind kFaultsGo{"drawing-faults-go", Severity::Note, "",
                                say("DrawingEditor", "Unedited, the drawing is sent as it came, with its "
                                                     "faults. After an edit, only what shows here is sent.")};

/// Above that of an import: a curve that one has just drawn should not be seen to change.
constexpr int kDetailByHand = 60;

QScrollArea* scrolling(QWidget* panel) {
    auto* area = new QScrollArea;
    area->setWidget(panel);
    area->setWidgetResizable(true);
    area->setFrameShape(QFrame::NoFrame);
    area->setFocusPolicy(Qt::NoFocus);
    area->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    return area;
}

void addIconButtons(QBoxLayout* row, const Menus::Actions& actions) {
    for (QAction* action : actions)
        row->addWidget(iconButton(action));
}

}  // namespace

struct DrawingEditor::Opening {
    Sheet sheet;
    Bytes stream;
    Problems notes;
    bool isNew = false;

    static Opening of(const Bytes& stream) {
        if (stream.empty())
            return {.sheet = {{.width = 96, .height = 96}, {kDetailByHand}}, .isNew = true};
        wvg::Decoded decoded = wvg::readDrawing(stream);
        Sheet sheet{std::move(decoded.drawing).value_or(wvg::Drawing{})};
        sheet.detail.keepsGrid = sheet.drawing.grid.has_value();
        if (hasError(decoded.problems))
            decoded.problems.push_back(kFaultsGo());
        return {std::move(sheet), stream, std::move(decoded.problems)};
    }
};

DrawingEditor::DrawingEditor(const Drawing& drawing, const CostFunction& cost, QWidget* parent)
    : DrawingEditor(Opening::of(drawing.stream), cost, parent) {}

DrawingEditor::DrawingEditor(wvg::Drawing original, Problems notes, const CostFunction& cost, QWidget* parent)
    : DrawingEditor(Opening{{std::move(original)}, {}, std::move(notes)}, cost, parent) {
    setWindowTitle(tr("Import Drawing[*]"));
}

DrawingEditor::DrawingEditor(Opening opening, const CostFunction& cost, QWidget* parent)
    : ObjectDialog(parent), m_document(new Document(std::move(opening.sheet), this)),
      m_courier(new Courier(*m_document, std::move(opening.stream), cost, this)),
      m_canvas(new Canvas(*m_document, *m_courier)), m_menus(new Menus(*m_canvas)), m_panels(new QTabWidget),
      m_notes(new ProblemList(tr("Notes"), tr("Nothing is lost or changed."))), m_remark(new QLabel),
      m_cost(new CostLabel(cost)), m_buttons(okAndCancel(*this)), m_givenNotes(std::move(opening.notes)),
      m_isNew(opening.isNew) {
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
    layout->addLayout(makeFooter());
    resize(QSize(1100, 670).boundedTo(screen()->availableSize()));

    connect(m_courier, &Courier::arrived, this, &DrawingEditor::showArrival);
    connect(m_document, &Document::contentChanged, this, [this] {
        m_accepting = false;
        setWindowModified(m_document->isEdited());
        m_buttons->button(QDialogButtonBox::Ok)->setEnabled(!isBlank());
    });
    m_buttons->button(QDialogButtonBox::Ok)->setEnabled(!isBlank());
    showNotes();
    if (!m_givenNotes.empty())
        m_panels->setCurrentWidget(m_notes);
    m_canvas->setTool(m_isNew ? ToolKind::Pen : ToolKind::Select);
    m_canvas->setFocus();
}

Media DrawingEditor::media() const {
    const auto& arrival = m_courier->arrival();
    return Drawing{arrival ? arrival->stream : Bytes()};
}

void DrawingEditor::accept() {
    m_accepting = !m_courier->isCurrent();
    if (m_accepting || isBlank())
        return;
    if (m_courier->arrival())
        ObjectDialog::accept();
    else
        m_panels->setCurrentWidget(m_notes);
}

void DrawingEditor::reject() {
    m_accepting = false;
    if (!m_document->isEdited() || confirm(*this, tr("Discard the changes to this drawing?")))
        ObjectDialog::reject();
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
    else if (escape && !m_document->sheet().selection.empty())
        m_document->select({});
    // Enter ends shapes and entries, so once too often must not close the editor.
    else if (isEnter(event->key()) && event->modifiers().testFlag(Qt::ControlModifier))
        accept();
    else if (!isEnter(event->key()) ||
             (!inPanel && (!m_canvas->hasFocus() || m_document->history().count() == 0)))
        ObjectDialog::keyPressEvent(event);
}

QLayout* DrawingEditor::makeTopBar() const {
    const Menus::Buttons& buttons = m_menus->buttons();
    auto* row = new QHBoxLayout;
    row->setSpacing(1);
    for (const auto& actions :
         {buttons.history, buttons.edits, buttons.order, buttons.grouping, buttons.turns}) {
        addIconButtons(row, actions);
        row->addSpacing(16);
    }
    row->addStretch();
    addIconButtons(row, buttons.zoom);
    row->addSpacing(16);
    addIconButtons(row, buttons.overlays);
    return row;
}

QLayout* DrawingEditor::makeToolBox() const {
    auto* grid = new QGridLayout;
    grid->setSpacing(2);
    for (QAction* tool : m_menus->buttons().tools)
        grid->addWidget(iconButton(tool, 26), grid->count() / 2, grid->count() % 2);
    grid->setRowStretch(grid->rowCount(), 1);
    return grid;
}

QLayout* DrawingEditor::makePageBar() const {
    auto* row = new QHBoxLayout;
    row->setSpacing(1);
    row->addWidget(new PageStrip(*m_document, *m_courier), 3);
    row->addSpacing(4);
    addIconButtons(row, m_menus->buttons().pages);
    row->addSpacing(12);
    row->addWidget(new Player(*m_canvas, *m_menus->buttons().play), 2);
    return row;
}

void DrawingEditor::addPanels() {
    auto* styles = new StylePanel(*m_canvas);
    auto* motion = new MotionPanel(*m_document);
    m_panels->addTab(scrolling(styles), tr("St&yle"));
    m_panels->addTab(scrolling(motion), tr("&Motion"));
    m_panels->addTab(scrolling(new PicturePanel(*m_document)), tr("&Picture"));
    m_panels->addTab(m_notes, tr("&Notes"));
    m_panels->setAccessibleName(tr("Settings"));
    m_panels->setFixedWidth(
        std::max(fontMetrics().horizontalAdvance(u'0') * 38, m_panels->tabBar()->sizeHint().width() + 30));
    connect(m_canvas, &Canvas::textWanted, this, [this, styles] {
        m_panels->setCurrentIndex(0);
        styles->editText();
    });
    connect(motion, &MotionPanel::remarked, m_remark, &QLabel::setText);
    connect(motion, &MotionPanel::effectChosen, this, [this] { m_menus->buttons().play->setChecked(true); });
}

QLayout* DrawingEditor::makeFooter() {
    m_remark->setObjectName("remark");
    m_remark->setTextFormat(Qt::PlainText);
    m_remark->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    const auto showHint = [this] { m_remark->setText(m_menus->hintFor(m_canvas->tool())); };
    connect(m_canvas, &Canvas::toolChanged, this, showHint);
    connect(m_document, &Document::changed, this, showHint);
    connect(m_canvas, &Canvas::remarked, m_remark, &QLabel::setText);
    connect(m_courier, &Courier::remarked, m_remark, &QLabel::setText);
    auto* zoom = new QLabel;
    connect(m_canvas, &Canvas::viewChanged, zoom, [this, zoom] {
        const int percent = qRound(m_canvas->zoom() * 100);
        zoom->setText(percent == 100 ? QString() : tr("Zoom %1 %").arg(percent));
    });

    auto* footer = new QGridLayout;
    footer->setHorizontalSpacing(20);
    footer->addWidget(m_remark, 0, 0, 1, 2);
    footer->addWidget(zoom, 0, 2, Qt::AlignTrailing);
    m_cost->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    m_cost->setMinimumWidth(fontMetrics().horizontalAdvance(u'0') * 27);
    footer->addWidget(m_cost, 1, 0);
    footer->addWidget(new SizeBar(*m_document, *m_courier), 1, 1);
    footer->addWidget(m_buttons, 1, 2);
    footer->setColumnStretch(0, 1);
    footer->setColumnStretch(1, 3);
    return footer;
}

void DrawingEditor::showArrival() {
    if (const auto& arrival = m_courier->arrival()) {
        m_cost->showCostOf(Drawing{arrival->stream});
        m_draft = isBlank() ? std::vector<Media>{} : std::vector{media()};
        Q_EMIT draftChanged();
    } else {
        m_cost->setText(tr("Cannot be sent: see the notes."));
    }
    showNotes();
    if (m_accepting)
        accept();
}

void DrawingEditor::showNotes() {
    Problems notes = m_givenNotes;
    const auto& arrival = m_courier->arrival();
    append(notes, arrival ? arrival->notes : Problems{arrival.error()});
    std::ranges::stable_sort(notes, std::greater(), &Problem::severity);
    std::vector<ProblemList::Row> rows;
    for (const Problem& note : notes)
        rows.push_back({note});
    m_notes->setRows(rows);
    const bool grave = !notes.empty() && notes.front().severity != Severity::Note;
    m_panels->setTabIcon(m_panels->indexOf(m_notes),
                         grave ? markOf(notes.front().severity, 16, devicePixelRatioF()) : QIcon());
}

bool DrawingEditor::isBlank() const {
    return m_isNew && m_document->sheet().drawing == Opening::of({}).sheet.drawing;
}

}  // namespace ems::ui
