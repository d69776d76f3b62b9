#include "widgets/editors/pixel/pixel_actions.h"

#include "core/base/bytes/limits.h"
#include "core/content/bitmap/transform.h"
#include "widgets/editors/pixel/palette_view.h"
#include "widgets/editors/pixel/pixel_canvas.h"

#include <QActionGroup>

namespace ems::ui::pixel {

PixelActions::PixelActions(PixelDocument& document, PixelCommands& commands, PixelCanvas& canvas,
                           PaletteView& palette, const ActionList& history)
    : EditorMenuBar(document), m_commands(commands), m_canvas(canvas), m_palette(palette) {
    QMenu* edit = addMenu(tr("&Edit"));
    edit->addActions(history);
    addEditing(edit);
    QMenu* tools = addMenu(tr("&Tools"));
    addTools(tools);
    addPenOptions(tools);
    addTransforms(addMenu(tr("&Picture")));
    addFrames(addMenu(tr("&Frames")));
    addView(addMenu(tr("&View")));
    connect(&palette, &PaletteView::colorsChanged, this, &PixelActions::updatePen);
    updatePen();
}

void PixelActions::setBrushSize(int size) {
    m_pen.size = std::clamp(size, 1, kLargestBrush);
    updatePen();
    Q_EMIT brushSizeChanged(m_pen.size);
}

void PixelActions::setText(const raster::PixelText& text) {
    m_pen.text = text;
    updatePen();
}

void PixelActions::addEditing(QMenu* menu) {
    menu->addSeparator();
    addEdit(menu, "", tr("Cu&t"), {QKeySequence::Cut}, [this](PixelState& state) {
        m_commands.copy();
        state.clearSelected();
    });
    m_buttons.clipboard << add(menu, "copy", tr("&Copy"), {QKeySequence::Copy},
                               [this] { m_commands.copy(); });
    m_buttons.clipboard << add(menu, "paste", tr("&Paste"), {QKeySequence::Paste}, [this] {
        if (m_commands.paste(m_canvas.firstVisiblePixel()))
            choose(PixelTool::Select);
    });
    addEdit(menu, "", tr("C&lear"), {Qt::Key_Delete, Qt::Key_Backspace}, &PixelState::clearSelected);
    menu->addSeparator();
    add(menu, "", tr("Select &All"), {tr("Ctrl+A")}, [this] {
        choose(PixelTool::Select);
        m_document.select(m_document.state().rect());
    });
    add(
        menu, "", tr("&Deselect"), {tr("Ctrl+Shift+A")}, [this] { m_document.select({}); },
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
            Q_EMIT hintChanged(hint);
        });
        action->setCheckable(true);
        action->setChecked(tool == m_pen.tool);
        action->setToolTip(action->toolTip() + u'\n' + hint);
        m_buttons.tools << group->addAction(action);
    };
    // In the order of PixelTool.
    const QString square = tr("Drag from corner to corner. Shift makes a square.");
    const QString circle = tr("Drag from corner to corner. Shift makes a circle.");
    addTool(PixelTool::Pencil, "pencil", tr("&Pencil"), tr("P"),
            tr("Shift+click draws a line from the last point. The right button draws in the second colour."));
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
    addTool(PixelTool::ReplaceColor, "replace-color", tr("Replace C&olour"), tr("Shift+F"),
            tr("Click a colour to give all of its pixels the chosen colour."));
    addTool(PixelTool::Text, "text", tr("Te&xt"), tr("W"),
            tr("Type, then click to place the text. Or press Enter, the arrow keys and Enter again."));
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
    add(menu, "", tr("Larger &Brush"), {tr("]")}, [this] { setBrushSize(m_pen.size + 1); });
    add(menu, "", tr("Smaller Br&ush"), {tr("[")}, [this] { setBrushSize(m_pen.size - 1); });
    menu->addSeparator();
    add(menu, "", tr("&Next Colour"), {tr("C")}, [this] { m_palette.stepColor(1); });
    add(menu, "", tr("Pre&vious Colour"), {tr("Shift+C")}, [this] { m_palette.stepColor(-1); });
    add(menu, "", tr("S&wap Colours"), {tr("X")}, [this] { m_palette.swapColors(); });
}

void PixelActions::addTransforms(QMenu* menu) {
    const auto addTransform = [&](const char* iconName, const QString& text, const QString& key,
                                  const BitmapTransform& transform) {
        m_buttons.transforms << add(
            menu, iconName, text, {key}, [this, label = QAction(text).iconText(), transform] {
                using enum PixelCommands::FrameScope;
                m_commands.transform(label, transform,
                                     m_buttons.allFrames->isChecked() ? AllFrames : CurrentFrame);
            });
    };
    addTransform("flip-horizontal", tr("Flip &Horizontally"), tr("H"), raster::flippedLeftRight);
    addTransform("flip-vertical", tr("Flip &Vertically"), tr("V"), raster::flippedTopBottom);
    addTransform("rotate-left", tr("Rotate &Left"), tr("Shift+T"), raster::rotatedCounterclockwise);
    addTransform("rotate-right", tr("Rotate &Right"), tr("T"), raster::rotatedClockwise);
    addTransform("invert", tr("&Invert"), tr("Ctrl+I"), raster::inverted);
    m_buttons.allFrames = addToggle(
        menu, "", tr("Draw on and Transform &All Frames"), tr("A"),
        [this](bool on) {
            m_pen.allFrames = on;
            updatePen();
            Q_EMIT hintChanged(on ? tr("Drawing, flipping, rotating and inverting now change every frame.")
                                  : QString());
        },
        [](const PixelState& state) { return state.frameCount() > 1 && !state.selection; });
    menu->addSeparator();
    m_buttons.resize = add(menu, "resize", tr("Re&size…"), {tr("Ctrl+R")}, [this] { m_commands.resize(); });
}

void PixelActions::addFrames(QMenu* menu) {
    const auto hasRoom = [](const PixelState& state) { return state.frames.size() < limits::kFrames; };
    const auto isAnimated = [](const PixelState& state) { return state.frameCount() > 1; };
    const auto notFirst = [](const PixelState& state) { return state.current > 0; };
    const auto notLast = [](const PixelState& state) { return state.current + 1 < state.frameCount(); };
    const auto addBlank = [](PixelState& state) {
        state.insertFrame(makeFrame({state.size().width(), state.size().height(), state.depth()}));
    };
    const auto duplicate = [](PixelState& state) { state.insertFrame(state.frames[state.current]); };
    const auto shift = [](int by) {
        return [by](PixelState& state) { state.moveFrameTo(state.current + by); };
    };
    m_buttons.frames = {
        addEdit(menu, "add", tr("&Add Frame"), {tr("N")}, addBlank, hasRoom),
        addEdit(menu, "duplicate", tr("&Duplicate Frame"), {tr("D")}, duplicate, hasRoom),
        addEdit(menu, "remove", tr("De&lete Frame"), {tr("Shift+D")}, &PixelState::removeFrame, isAnimated),
        addEdit(menu, "move-left", tr("Move Frame &Earlier"), {tr("Shift+PgUp")}, shift(-1), notFirst),
        addEdit(menu, "move-right", tr("Move Frame La&ter"), {tr("Shift+PgDown")}, shift(1), notLast)};

    menu->addSeparator();
    const auto step = [this](int by) {
        return [this, by] {
            const PixelState& state = m_document.state();
            m_document.goToFrame((state.current + by + state.frameCount()) % state.frameCount());
        };
    };
    add(menu, "", tr("&Previous Frame"), {Qt::Key_Comma, Qt::Key_PageUp}, step(-1), isAnimated);
    add(menu, "", tr("&Next Frame"), {Qt::Key_Period, Qt::Key_PageDown}, step(1), isAnimated);
    m_buttons.play = addToggle(
        menu, "play", tr("Pla&y"), tr("K"),
        [this](bool on) {
            m_buttons.play->setIcon(icon(on ? QStringLiteral("pause") : QStringLiteral("play")));
        },
        isAnimated);
}

void PixelActions::addView(QMenu* menu) {
    m_buttons.zoom = addZoom(menu, m_canvas, "");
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

void PixelActions::choose(PixelTool tool) {
    m_pen.tool = tool;
    m_buttons.tools[std::to_underlying(tool)]->setChecked(true);
    updatePen();
    Q_EMIT toolChosen();
}

void PixelActions::updatePen() {
    m_pen.first = m_palette.color(ColorSlot::First);
    m_pen.second = m_palette.color(ColorSlot::Second);
    m_canvas.setPen(m_pen, m_buttons.tools[std::to_underlying(m_pen.tool)]->iconText());
}

}  // namespace ems::ui::pixel
