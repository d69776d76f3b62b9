#include "widgets/editors/drawing/drawing_menu_bar.h"

#include "widgets/editors/drawing/align.h"
#include "widgets/editors/drawing/arrange.h"
#include "widgets/editors/drawing/element_transform.h"
#include "widgets/editors/drawing/open_group.h"

#include <QActionGroup>
#include <QClipboard>
#include <QMimeData>

namespace ems::ui::drawing_editor {

namespace {

/// Holds the DrawingState itself, for editors in this process, because encoding would round the shapes.
class ShapesMimeData final : public QMimeData {
public:
    explicit ShapesMimeData(DrawingState copied) : state(std::move(copied)) {
        setData(QStringLiteral("application/x-ems-shapes"), {});
    }

    const DrawingState state;
};

bool hasSelection(const DrawingState& state) {
    return !state.selection.empty();
}

bool hasPages(const DrawingState& state) {
    return state.drawing.pages.size() > 1;
}

/// The offset that stops a copy from hiding its original.
QPointF copyOffset(const DrawingState& state) {
    return QPointF(1, 1) * state.longerEdge() / 24;
}

}  // namespace

DrawingMenuBar::DrawingMenuBar(DrawingCanvas& canvas, const ActionList& history)
    : EditorMenuBar(canvas.document()), m_canvas(canvas) {
    QMenu* edit = addMenu(tr("&Edit"));
    edit->addActions(history);
    addEditing(edit);
    addSelecting(edit);
    addTools(addMenu(tr("&Tools")));
    QMenu* arrange = addMenu(tr("&Arrange"));
    addArranging(arrange);
    addGrouping(arrange);
    arrange->addSeparator();
    addAligning(arrange->addMenu(tr("Alig&n")));
    add(
        arrange, "", tr("&Position and Size…"), {tr("Ctrl+L")}, [this] { Q_EMIT positionRequested(); },
        hasSelection);
    add(arrange, "", tr("Repea&t…"), {tr("Ctrl+R")}, [this] { Q_EMIT repetitionRequested(); }, hasSelection);
    addTransforms(arrange);
    addPages(addMenu(tr("&Frames")));
    addView(addMenu(tr("&View")));
}

QString DrawingMenuBar::hintFor(ToolKind tool) const {
    return m_buttons.tools[std::to_underlying(tool)]->data().toString();
}

void DrawingMenuBar::addEditing(QMenu* menu) {
    menu->addSeparator();
    const auto cut = [this](DrawingState& state) {
        copy();
        removeSelection(state);
    };
    addEdit(menu, "", tr("Cu&t"), {tr("Ctrl+X")}, cut, hasSelection);
    m_buttons.edits << add(
                           menu, "copy", tr("&Copy"), {tr("Ctrl+C")}, [this] { copy(); }, hasSelection)
                    << add(menu, "paste", tr("&Paste"), {tr("Ctrl+V")}, [this] { paste(); })
                    << addEdit(
                           menu, "duplicate", tr("Dupl&icate"), {tr("Ctrl+D")},
                           [](DrawingState& state) { addCopies(state, state, copyOffset(state)); },
                           hasSelection)
                    << addEdit(menu, "bin", tr("&Delete"), {Qt::Key_Delete, Qt::Key_Backspace},
                               removeSelection, hasSelection);
    menu->addSeparator();
    m_buttons.edits << add(menu, "open", tr("Add S&VG File…"), {tr("Ctrl+I")},
                           [this] { Q_EMIT artworkRequested(); });
}

void DrawingMenuBar::addSelecting(QMenu* menu) {
    menu->addSeparator();
    add(menu, "", tr("Select &All"), {tr("Ctrl+A")}, [this] {
        m_canvas.setTool(ToolKind::Select);
        const auto& ids = m_document.hitTestIndex().ids();
        m_document.select({ids.begin(), ids.end()});
    });
    const auto extend = [this] {
        const auto& ids = m_document.hitTestIndex().ids();
        ElementIdSet selection = m_document.state().selection;
        const auto above = std::ranges::find(ids, m_document.state().selected().back()->id) + 1;
        if (above != ids.end())
            selection.insert(*above);
        m_document.select(selection);
    };
    add(menu, "", tr("E&xtend Selection Upwards"), {tr("X")}, extend, hasSelection);
    add(menu, "", tr("Dese&lect"), {tr("Ctrl+Shift+A")}, [this] { m_document.select({}); }, hasSelection);
}

void DrawingMenuBar::copy() const {
    QGuiApplication::clipboard()->setMimeData(new ShapesMimeData(m_document.state()));
}

void DrawingMenuBar::paste() {
    const auto* clip = dynamic_cast<const ShapesMimeData*>(QGuiApplication::clipboard()->mimeData());
    if (!clip) {
        Q_EMIT m_canvas.statusMessage(tr("The clipboard holds no shapes from a drawing."));
        return;
    }
    m_canvas.setTool(ToolKind::Select);
    const wvg::WvgElement& first = *clip->state.selected().front();
    m_document.edit(tr("Paste"), [&](DrawingState& state) {
        const bool coversOriginal =
            std::ranges::any_of(state.elements(), [&](const wvg::WvgElement& element) {
                return copyWithoutIds(element) == copyWithoutIds(first);
            });
        addCopies(state, clip->state, coversOriginal ? copyOffset(state) : QPointF());
    });
}

void DrawingMenuBar::addTools(QMenu* menu) {
    const QString fromCenter = tr("Drag from the centre outwards.");
    const std::array<std::tuple<const char*, QString, QString, QString>, 12> tools{{
        {"pointer", tr("Sele&ct"), tr("S"),
         tr("Click, drag a band or press Tab to select. Drag to move; the handles scale and rotate.")},
        {"points", tr("Edit Poi&nts"), tr("N"),
         tr("Drag a point, or a diamond to bend. Double-click adds a point, Delete takes it, C makes a "
            "curve.")},
        {"pencil", tr("&Pen"), tr("P"), tr("Draw with the mouse, or hold Space and use the arrow keys.")},
        {"line", tr("&Line"), tr("L"), tr("Drag, or click both ends. Shift keeps it to steps of 15°.")},
        {"arc", tr("&Arc"), tr("A"), tr("Drag from end to end, then bend it and click.")},
        {"bezier", tr("&Bezier Curve"), tr("B"),
         tr("Click for a corner, drag for a smooth point. Enter ends it; a click on its start closes it.")},
        {"polygon", tr("Pol&ygon"), tr("Y"),
         tr("Click each corner, then the first again or Enter. Backspace takes one back.")},
        {"text", tr("&Text"), tr("T"),
         tr("Click where the text starts, then type. Escape returns to the drawing.")},
        {"rectangle", tr("&Rectangle"), tr("R"), tr("Drag, or click two corners. Shift makes a square.")},
        {"ellipse", tr("&Ellipse"), tr("O"), tr("Drag, or click two corners. Shift makes a circle.")},
        {"pentagon", tr("Re&gular Polygon"), tr("Shift+Y"), fromCenter},
        {"star", tr("&Star"), tr("Shift+S"), fromCenter},
    }};
    auto* group = new QActionGroup(this);
    for (const auto& [iconName, text, key, hint] : tools) {
        const auto tool = static_cast<ToolKind>(m_buttons.tools.size());
        QAction* action = add(menu, iconName, text, {key}, [this, tool] {
            m_canvas.setTool(tool);
            m_canvas.setFocus();
        });
        action->setCheckable(true);
        action->setData(hint);
        m_buttons.tools << group->addAction(action);
    }
    connect(&m_canvas, &DrawingCanvas::toolChanged, this,
            [this] { m_buttons.tools[std::to_underlying(m_canvas.tool())]->setChecked(true); });
}

void DrawingMenuBar::addArranging(QMenu* menu) {
    const auto addOrder = [&](const char* iconName, const QString& text, const QString& key,
                              StackingOrder order) {
        m_buttons.order << addEdit(
            menu, iconName, text, {key}, [order](DrawingState& state) { reorder(state, order); },
            hasSelection);
    };
    addOrder("to-front", tr("Bring to &Front"), tr("Ctrl+Home"), StackingOrder::Front);
    addOrder("move-up", tr("Bring F&orward"), tr("Ctrl+PgUp"), StackingOrder::Forward);
    addOrder("move-down", tr("Send Back&ward"), tr("Ctrl+PgDown"), StackingOrder::Backward);
    addOrder("to-back", tr("Send to &Back"), tr("Ctrl+End"), StackingOrder::Back);
}

void DrawingMenuBar::addGrouping(QMenu* menu) {
    menu->addSeparator();
    m_buttons.grouping << addEdit(menu, "group", tr("&Group"), {tr("Ctrl+G")}, groupSelection,
                                  [](const DrawingState& state) { return state.selection.size() > 1; })
                       << addEdit(menu, "ungroup", tr("&Ungroup"), {tr("Ctrl+Shift+G")}, ungroupSelection,
                                  [](const DrawingState& state) {
                                      return std::ranges::any_of(state.selected(), [](const auto* each) {
                                          return canUngroup(*each);
                                      });
                                  });
    m_buttons.grouping << add(
        menu, "group-enter", tr("Edit &Inside Group"), {tr("E")}, [this] { m_canvas.enterSelectedGroup(); },
        hasMembersToEdit);
    m_buttons.grouping << add(
        menu, "group-leave", tr("Le&ave Group"), {tr("Shift+E")}, [this] { m_document.leaveOpenGroup(); },
        [](const DrawingState& state) { return !state.openGroups.empty(); });
}

void DrawingMenuBar::addAligning(QMenu* menu) {
    const auto addAlign = [&](const char* iconName, const QString& text, Qt::Key key,
                              Qt::AlignmentFlag edge) {
        m_buttons.aligning << addEdit(
            menu, iconName, text, {key},
            [this, edge](DrawingState& state) { alignSelection(state, m_document.hitTestIndex(), edge); },
            hasSelection);
    };
    addAlign("shapes-left", tr("Align &Left"), Qt::Key_1, Qt::AlignLeft);
    addAlign("shapes-center", tr("Centre &Horizontally"), Qt::Key_2, Qt::AlignHCenter);
    addAlign("shapes-right", tr("Align &Right"), Qt::Key_3, Qt::AlignRight);
    addAlign("shapes-top", tr("Align &Top"), Qt::Key_4, Qt::AlignTop);
    addAlign("shapes-middle", tr("Centre &Vertically"), Qt::Key_5, Qt::AlignVCenter);
    addAlign("shapes-bottom", tr("Align &Bottom"), Qt::Key_6, Qt::AlignBottom);
    menu->addSeparator();
    const auto addSpace = [&](const char* iconName, const QString& text, Qt::Key key,
                              Qt::Orientation direction) {
        m_buttons.spacing << addEdit(
            menu, iconName, text, {key},
            [this, direction](DrawingState& state) {
                spaceSelectionEvenly(state, m_document.hitTestIndex(), direction);
            },
            [](const DrawingState& state) { return state.selection.size() > 2; });
    };
    addSpace("space-across", tr("Space Evenly &Across"), Qt::Key_7, Qt::Horizontal);
    addSpace("space-down", tr("Space Evenly &Down"), Qt::Key_8, Qt::Vertical);
    m_buttons.spacing << addEdit(
        menu, "center-in-picture", tr("&Centre in the Picture"), {Qt::Key_9},
        [this](DrawingState& state) { centerSelection(state, m_document.hitTestIndex()); }, hasSelection);
}

void DrawingMenuBar::addTransforms(QMenu* menu) {
    const auto addTransform = [&](const char* iconName, const QString& text, const QString& key,
                                  const QTransform& change) {
        const auto turn = [this, change](DrawingState& state) {
            const QPointF center = m_document.selectionPivot();
            transformSelection(state, transformAbout(center, change), center);
        };
        return addEdit(menu, iconName, text, {key}, turn, hasSelection);
    };
    menu->addSeparator();
    m_buttons.transforms
        << addTransform("rotate-left", tr("Rotate &Left by 15°"), tr("["), QTransform().rotate(-15))
        << addTransform("rotate-right", tr("Rotate &Right by 15°"), tr("]"), QTransform().rotate(15))
        << addTransform("flip-horizontal", tr("Flip &Horizontally"), tr("H"), QTransform::fromScale(-1, 1))
        << addTransform("flip-vertical", tr("Flip &Vertically"), tr("V"), QTransform::fromScale(1, -1));
    addTransform("", tr("&Enlarge"), tr(">"), QTransform::fromScale(1.125, 1.125));
    addTransform("", tr("&Shrink"), tr("<"), QTransform::fromScale(1 / 1.125, 1 / 1.125));
}

void DrawingMenuBar::addPages(QMenu* menu) {
    const Condition notFirst = [](const DrawingState& state) { return state.page > 0; };
    const Condition notLast = [](const DrawingState& state) {
        return state.page + 1 < state.drawing.pages.size();
    };
    m_buttons.pages << addEdit(menu, "add", tr("&Add Frame"), {tr("F")}, addPage)
                    << addEdit(menu, "duplicate", tr("&Duplicate Frame"), {tr("D")}, duplicatePage)
                    << addEdit(menu, "remove", tr("De&lete Frame"), {tr("Shift+D")}, removePage, hasPages)
                    << addEdit(
                           menu, "move-left", tr("Move Frame &Earlier"), {tr("Shift+PgUp")},
                           [](DrawingState& state) { movePage(state, -1); }, notFirst)
                    << addEdit(
                           menu, "move-right", tr("Move Frame La&ter"), {tr("Shift+PgDown")},
                           [](DrawingState& state) { movePage(state, 1); }, notLast);
    menu->addSeparator();
    add(
        menu, "", tr("&Previous Frame"), {Qt::Key_Comma, Qt::Key_PageUp},
        [this] { m_document.goToPage(m_document.state().page - 1); }, notFirst);
    add(
        menu, "", tr("&Next Frame"), {Qt::Key_Period, Qt::Key_PageDown},
        [this] { m_document.goToPage(m_document.state().page + 1); }, notLast);
    m_buttons.play = addToggle(menu, "play", tr("Pla&y"), tr("K"), [](bool) {});
}

void DrawingMenuBar::addView(QMenu* menu) {
    m_buttons.zoom = addZoom(menu, m_canvas, "resize");
    menu->addSeparator();
    m_buttons.overlays << addToggle(menu, "grid", tr("&Snap to Grid and Points"), tr("G"), [this](bool on) {
        m_canvas.toolSettings().snapEnabled = on;
        m_canvas.update();
    }) << addToggle(menu, "eye", tr("Show the O&riginal, Before Rounding"), tr("U"), [this](bool on) {
        m_canvas.showOriginal(on);
    });
}

}  // namespace ems::ui::drawing_editor
