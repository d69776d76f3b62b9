#include "widgets/editors/pixel/pixel_actions.h"

#include "core/base/bytes/limits.h"
#include "core/content/bitmap/transform.h"
#include "core/media/render/icons.h"
#include "widgets/editors/pixel/palette_view.h"
#include "widgets/editors/pixel/pixel_canvas.h"

#include <QActionGroup>
#include <QMenuBar>

namespace ems::ui::pixel {

PixelActions::PixelActions(PixelDocument& document, PixelCommands& commands, PixelCanvas& canvas,
                           PaletteView& palette, QMenuBar& menus)
    : QObject(&menus), m_document(document), m_commands(commands), m_canvas(canvas), m_palette(palette) {
    addEditing(menus.addMenu(tr("&Edit")));
    QMenu* tools = menus.addMenu(tr("&Tools"));
    addTools(tools);
    addPenOptions(tools);
    addTransforms(menus.addMenu(tr("&Picture")));
    addFrames(menus.addMenu(tr("&Frames")));
    addView(menus.addMenu(tr("&View")));
    connect(&palette, &PaletteView::colorsChanged, this, &PixelActions::updatePen);
    updatePen();
}

void PixelActions::setBrushSize(int size) {
    m_pen.size = std::clamp(size, 1, kLargestBrush);
    updatePen();
    Q_EMIT brushSizeChanged(m_pen.size);
}

QAction* PixelActions::add(QMenu* menu, const char* iconName, const QString& text,
                           const QList<QKeySequence>& keys, const std::function<void()>& work) {
    QAction* action = menu->addAction(text);
    if (iconName)
        action->setIcon(icon(QLatin1String(iconName)));
    action->setShortcuts(keys);
    action->setToolTip(
        tr("%1 (%2)").arg(action->iconText(), action->shortcut().toString(QKeySequence::NativeText)));
    if (work)
        connect(action, &QAction::triggered, this, work);
    return action;
}

QAction* PixelActions::addToggle(QMenu* menu, const char* iconName, const QString& text,
                                 const QKeySequence& key, const std::function<void(bool)>& work) {
    QAction* action = add(menu, iconName, text, {key}, {});
    action->setCheckable(true);
    action->setIconVisibleInMenu(false);
    if (work)
        connect(action, &QAction::toggled, this, work);
    return action;
}

void PixelActions::addEditing(QMenu* menu) {
    QUndoStack* history = &m_document.history();
    QAction* undo = add(menu, "undo", tr("&Undo"), {tr("Ctrl+Z")}, [history] { history->undo(); });
    QAction* redo =
        add(menu, "redo", tr("&Redo"), {tr("Ctrl+Shift+Z"), tr("Ctrl+Y")}, [history] { history->redo(); });
    undo->setEnabled(false);
    redo->setEnabled(false);
    connect(history, &QUndoStack::canUndoChanged, undo, &QAction::setEnabled);
    connect(history, &QUndoStack::canRedoChanged, redo, &QAction::setEnabled);
    connect(history, &QUndoStack::undoTextChanged, undo,
            [undo](const QString& step) { undo->setText(tr("&Undo %1").arg(step).trimmed()); });
    connect(history, &QUndoStack::redoTextChanged, redo,
            [redo](const QString& step) { redo->setText(tr("&Redo %1").arg(step).trimmed()); });
    m_buttons.history = {undo, redo};

    menu->addSeparator();
    add(menu, nullptr, tr("Cu&t"), {QKeySequence::Cut}, [this] { m_commands.cut(); });
    m_buttons.clipboard << add(menu, "copy", tr("&Copy"), {QKeySequence::Copy},
                               [this] { m_commands.copy(); });
    m_buttons.clipboard << add(menu, "paste", tr("&Paste"), {QKeySequence::Paste}, [this] {
        if (m_commands.paste(m_canvas.firstVisiblePixel()))
            choose(PixelTool::Select);
    });
    add(menu, nullptr, tr("C&lear"), {Qt::Key_Delete, Qt::Key_Backspace}, [this] { m_commands.clear(); });
    menu->addSeparator();
    add(menu, nullptr, tr("Select &All"), {tr("Ctrl+A")}, [this] {
        choose(PixelTool::Select);
        m_document.select(m_document.state().rect());
    });
    enableWhen(add(menu, nullptr, tr("&Deselect"), {tr("Ctrl+Shift+A")}, [this] { m_document.select({}); }),
               [](const PixelState& state) { return state.selection.has_value(); });
}

void PixelActions::addTools(QMenu* menu) {
    auto* group = new QActionGroup(this);
    const auto addTool = [&](PixelTool tool, const char* iconName, const QString& text, const QString& key,
                             const QString& hint) {
        QAction* action = add(menu, iconName, text, {key}, [this, tool, hint] {
            choose(tool);
            if (tool != PixelTool::Select)
                m_document.select({});
            Q_EMIT toolChosen(hint);
        });
        action->setCheckable(true);
        action->setChecked(tool == m_pen.tool);
        action->setToolTip(action->toolTip() + u'\n' + hint);
        m_buttons.tools << group->addAction(action);
    };
    // In the order of Tool.
    const QString square = tr("Drag from corner to corner. Shift makes a square.");
    const QString circle = tr("Drag from corner to corner. Shift makes a circle.");
    addTool(PixelTool::Pencil, "pencil", tr("&Pencil"), tr("P"),
            tr("The right button draws in the second colour."));
    addTool(PixelTool::Eraser, "eraser", tr("&Eraser"), tr("E"), tr("Makes pixels white."));
    addTool(PixelTool::Line, "line", tr("&Line"), tr("L"), tr("Shift keeps it level, upright or diagonal."));
    addTool(PixelTool::Fill, "fill", tr("&Fill"), tr("F"), tr("Fills an area of one colour."));
    addTool(PixelTool::Rectangle, "rectangle", tr("&Rectangle"), tr("R"), square);
    addTool(PixelTool::FilledRectangle, "rectangle-filled", tr("Filled Rect&angle"), tr("Shift+R"), square);
    addTool(PixelTool::Ellipse, "ellipse", tr("Ell&ipse"), tr("O"), circle);
    addTool(PixelTool::FilledEllipse, "ellipse-filled", tr("Fille&d Ellipse"), tr("Shift+O"), circle);
    addTool(PixelTool::Select, "select", tr("&Select and Move"), tr("S"),
            tr("Drag to select, then drag the selection. Ctrl moves a copy."));
    addTool(PixelTool::Picker, "picker", tr("&Colour Picker"), tr("I"),
            tr("Takes a colour from the picture."));
}

void PixelActions::addPenOptions(QMenu* menu) {
    menu->addSeparator();
    m_buttons.mirrors << addToggle(menu, "mirror-horizontal", tr("&Mirror Left and Right"), tr("M"),
                                   [this](bool on) {
                                       m_pen.symmetry.leftRight = on;
                                       updatePen();
                                   });
    m_buttons.mirrors << addToggle(menu, "mirror-vertical", tr("Mirror &Top and Bottom"), tr("Shift+M"),
                                   [this](bool on) {
                                       m_pen.symmetry.topBottom = on;
                                       updatePen();
                                   });
    add(menu, nullptr, tr("Larger &Brush"), {tr("]")}, [this] { setBrushSize(m_pen.size + 1); });
    add(menu, nullptr, tr("Smaller Br&ush"), {tr("[")}, [this] { setBrushSize(m_pen.size - 1); });
    menu->addSeparator();
    add(menu, nullptr, tr("&Next Colour"), {tr("C")}, [this] { m_palette.stepColor(1); });
    add(menu, nullptr, tr("Pre&vious Colour"), {tr("Shift+C")}, [this] { m_palette.stepColor(-1); });
    add(menu, nullptr, tr("S&wap Colours"), {tr("X")}, [this] { m_palette.swapColors(); });
}

void PixelActions::addTransforms(QMenu* menu) {
    const auto addTransform = [&](const char* iconName, const QString& text, const QString& key,
                                  const BitmapTransform& transform) {
        QAction* action = add(menu, iconName, text, {key}, {});
        connect(action, &QAction::triggered, this, [this, action, transform] {
            using enum PixelCommands::FrameScope;
            m_commands.transform(action->iconText(), transform,
                                 m_buttons.allFrames->isChecked() ? AllFrames : CurrentFrame);
        });
        m_buttons.transforms << action;
    };
    addTransform("flip-horizontal", tr("Flip &Horizontally"), tr("H"), raster::flippedLeftRight);
    addTransform("flip-vertical", tr("Flip &Vertically"), tr("V"), raster::flippedTopBottom);
    addTransform("rotate-left", tr("Rotate &Left"), tr("Shift+T"), raster::rotatedCounterclockwise);
    addTransform("rotate-right", tr("Rotate &Right"), tr("T"), raster::rotatedClockwise);
    addTransform("invert", tr("&Invert"), tr("Ctrl+I"), raster::inverted);
    m_buttons.allFrames = addToggle(menu, nullptr, tr("Flip, Rotate and Invert &All Frames"), tr("A"), {});
    enableWhen(m_buttons.allFrames,
               [](const PixelState& state) { return state.frameCount() > 1 && !state.selection; });
    menu->addSeparator();
    m_buttons.resize = add(menu, "resize", tr("Re&size…"), {tr("Ctrl+R")}, [this] { m_commands.resize(); });
}

void PixelActions::addFrames(QMenu* menu) {
    const auto hasRoom = [](const PixelState& state) { return state.frames.size() < limits::kFrames; };
    const auto isAnimated = [](const PixelState& state) { return state.frameCount() > 1; };
    const auto addEdit = [&](const char* iconName, const QString& text, const QString& key,
                             const std::function<void()>& work, bool (*condition)(const PixelState&)) {
        m_buttons.frames << add(menu, iconName, text, {key}, work);
        enableWhen(m_buttons.frames.back(), condition);
    };
    const auto shift = [this](int by) {
        return [this, by] { m_commands.moveFrameTo(m_document.state().current + by); };
    };
    addEdit("add", tr("&Add Frame"), tr("N"), [this] { m_commands.addFrame(); }, hasRoom);
    addEdit("duplicate", tr("&Duplicate Frame"), tr("D"), [this] { m_commands.duplicateFrame(); }, hasRoom);
    addEdit("remove", tr("De&lete Frame"), tr("Shift+D"), [this] { m_commands.deleteFrame(); }, isAnimated);
    addEdit("move-left", tr("Move Frame &Earlier"), tr("Shift+PgUp"), shift(-1),
            [](const PixelState& state) { return state.current > 0; });
    addEdit("move-right", tr("Move Frame La&ter"), tr("Shift+PgDown"), shift(1),
            [](const PixelState& state) { return state.current + 1 < state.frameCount(); });

    menu->addSeparator();
    const auto step = [this](int by) {
        return [this, by] {
            const PixelState& state = m_document.state();
            m_document.goToFrame((state.current + by + state.frameCount()) % state.frameCount());
        };
    };
    enableWhen(add(menu, nullptr, tr("&Previous Frame"), {Qt::Key_Comma, Qt::Key_PageUp}, step(-1)),
               isAnimated);
    enableWhen(add(menu, nullptr, tr("&Next Frame"), {Qt::Key_Period, Qt::Key_PageDown}, step(1)),
               isAnimated);
    m_buttons.play = addToggle(menu, "play", tr("Pla&y"), tr("K"), [this](bool on) {
        m_buttons.play->setIcon(icon(on ? QStringLiteral("pause") : QStringLiteral("play")));
    });
    enableWhen(m_buttons.play, isAnimated);
}

void PixelActions::addView(QMenu* menu) {
    m_buttons.zoom << add(menu, "zoom-out", tr("Zoom &Out"), {Qt::Key_Minus, tr("Ctrl+-")},
                          [this] { m_canvas.zoomBy(-1); });
    m_buttons.zoom << add(menu, nullptr, tr("Zoom to &Fit"), {Qt::Key_0}, [this] { m_canvas.zoomToFit(); });
    m_buttons.zoom << add(menu, "zoom-in", tr("Zoom &In"), {Qt::Key_Plus, Qt::Key_Equal, tr("Ctrl++")},
                          [this] { m_canvas.zoomBy(1); });
    QAction* fit = m_buttons.zoom[1];
    connect(&m_canvas, &PixelCanvas::viewChanged, fit,
            [this, fit] { fit->setIconText(tr("%1×").arg(m_canvas.zoom())); });
    menu->addSeparator();
    m_buttons.overlays << addToggle(menu, "grid", tr("&Grid"), tr("G"),
                                    [this](bool on) { m_canvas.showGrid(on); });
    m_buttons.overlays.back()->setChecked(true);
    m_buttons.overlays << addToggle(menu, "onion-skin", tr("Onion &Skin"), tr("U"),
                                    [this](bool on) { m_canvas.showOnionSkin(on); });
}

void PixelActions::enableWhen(QAction* action, const std::function<bool(const PixelState&)>& condition) {
    const auto check = [this, action, condition] { action->setEnabled(condition(m_document.state())); };
    connect(&m_document, &PixelDocument::changed, action, check);
    check();
}

void PixelActions::choose(PixelTool tool) {
    m_pen.tool = tool;
    m_buttons.tools[std::to_underlying(tool)]->setChecked(true);
    updatePen();
}

void PixelActions::updatePen() {
    m_pen.first = m_palette.color(ColorSlot::First);
    m_pen.second = m_palette.color(ColorSlot::Second);
    m_canvas.setPen(m_pen, m_buttons.tools[std::to_underlying(m_pen.tool)]->iconText());
}

}  // namespace ems::ui::pixel
